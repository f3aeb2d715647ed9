import subprocess
import sys

import numpy as np
import parselmouth
import pytest

from algorithms.analysis.spectrogram import Settings, columns, spectrogram
from tests.algorithms.analysis.signals import noise, tone, tract, vowel


def reader(samples):
    return lambda first, last: samples[first:last]


@pytest.mark.parametrize("rate", [16_000, 44_100])
@pytest.mark.parametrize("window", [0.005, 0.03])
def test_levels_are_those_that_praat_finds(rate, window):
    samples = vowel(120, tract((600, 1200, 2500), 1000), 0.3, rate) + noise(0.3, rate)
    praat = parselmouth.Sound(samples.astype(float), rate).to_spectrogram(window, 5000, 0.01, 1)
    ours = columns(reader(samples), len(samples), rate, praat.xs(), Settings(window, emphasis=0))

    levels = 10 * np.log10(praat.values.T / 4e-10)
    expected = [np.interp(ours.frequencies, praat.ys(), column) for column in levels]
    assert np.median(np.abs(ours.decibels - expected)) < 0.5


def test_emphasis_adds_six_decibels_an_octave_about_one_kilohertz():
    samples = noise(0.1, 16_000)
    tilted, flat = (spectrogram(samples, 16_000, Settings(emphasis=each)) for each in (6, 0))
    tilt = (tilted.decibels - flat.decibels)[10]
    assert np.interp([500, 1000, 4000], flat.frequencies, tilt) == pytest.approx(
        [-6, 0, 12], abs=0.1
    )


def test_a_click_is_drawn_at_its_time_and_a_tone_at_its_frequency():
    click = np.zeros(16_000, np.float32)
    click[8016] = 1
    found = spectrogram(click, 16_000)
    assert found.times[found.decibels[:, 50].argmax()] == pytest.approx(0.501)
    found = spectrogram(tone(3000, 0.1, 48_000), 48_000)
    assert found.frequencies[found.decibels[25].argmax()] == pytest.approx(3000, abs=25)


@pytest.mark.parametrize("every", [1, 7, 400])
def test_chosen_columns_equal_those_of_the_whole(every):
    samples = noise(5, 16_000)
    whole = spectrogram(samples, 16_000)
    part = columns(reader(samples), len(samples), 16_000, whole.times[::every])
    np.testing.assert_allclose(part.decibels, whole.decibels[::every], atol=0.05)


def test_a_view_of_an_hour_reads_only_what_its_columns_cover():
    asked = []

    def read(first, last):
        asked.append(last - first)
        return np.ones(last - first, np.float32)

    columns(read, 3600 * 48_000, 48_000, np.linspace(1, 3599, 1000))
    assert sum(asked) == 1000 * 480


def test_silence_and_time_outside_the_sound_are_white():
    samples = np.r_[np.zeros(800), np.ones(800)].astype(np.float32)
    found = columns(reader(samples), 1600, 16_000, np.array([-5.0, 0.02, 9.0]))
    white, black = found.levels()
    assert black - white == 70
    assert found.decibels.max() <= white + 1e-3


def test_rows_stop_at_what_telephone_speech_holds():
    assert spectrogram(noise(0.1, 8000), 8000).ceiling == pytest.approx(4000)


def test_no_sound_gives_no_columns():
    assert len(spectrogram(np.zeros(0, np.float32), 16_000).decibels) == 0


def test_the_first_picture_needs_neither_scipy_nor_numba(pytestconfig):
    program = (
        "import sys, numpy\n"
        "from algorithms.analysis import formants, pitch, portrait, spectrogram\n"
        "spectrogram.spectrogram(numpy.ones(999), 16000)\n"
        "portrait.portrait(numpy.ones(999), 160)\n"
        "print(sorted({'scipy', 'numba'} & set(sys.modules)))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=pytestconfig.rootpath)
    assert loaded.strip() == b"[]"
