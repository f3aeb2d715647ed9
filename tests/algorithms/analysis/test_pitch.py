import numpy as np
import parselmouth
import pytest
import soundfile

from algorithms.analysis.pitch import track_pitch
from algorithms.errors import SeguiError
from segui.bundled import RESOURCES
from tests.algorithms.analysis.signals import noise, tract, vowel

TRACT = tract((600, 1200, 2500), 1000)


@pytest.mark.parametrize("rate", [8000, 44_100])
@pytest.mark.parametrize("hertz", [80, 123, 240, 520])
def test_the_pitch_of_a_vowel_is_recovered(hertz, rate):
    found = track_pitch(vowel(hertz, TRACT, 0.3, rate), rate).frequencies
    assert found[4:-4] == pytest.approx(hertz, rel=0.005)


@pytest.mark.parametrize("name", ["english", "russian"])
def test_speech_gets_the_pitch_that_praat_finds(name):
    samples, rate = soundfile.read(RESOURCES / "samples" / f"{name}.wav")
    times, ours = track_pitch(samples, rate)
    track = parselmouth.Sound(samples, rate).to_pitch(0.002)
    praat = np.array([track.get_value_at_time(time) for time in times])

    both = np.isfinite(ours * praat)
    assert np.mean(np.isnan(ours) == np.isnan(praat)) > 0.95
    assert np.mean(np.abs(ours / praat - 1)[both] < 0.03) > 0.97


@pytest.mark.parametrize("samples", [np.zeros(0), np.zeros(160), np.ones(8000), noise(1, 16_000)])
def test_silence_and_noise_have_no_pitch(samples):
    assert np.isnan(track_pitch(samples, 16_000).frequencies).all()


def test_a_faint_hum_is_silence_against_the_whole_recording():
    hum = vowel(100, TRACT, 0.3, 16_000) / 200
    assert np.isnan(track_pitch(hum, 16_000, peak=0.8).frequencies).all()


def test_a_floor_above_the_ceiling_is_refused():
    with pytest.raises(SeguiError, match="floor below the ceiling"):
        track_pitch(np.zeros(99), 16_000, floor=300, ceiling=200)
