import numpy as np
import pytest
import scipy.fft

from algorithms.analysis.cepstra import cepstra, mel_powers
from tests.algorithms.analysis.signals import noise, tone

RATE = 16_000
FRAMING = {"window": 0.025, "step": 0.01}


def test_a_frame_agrees_with_the_textbook_steps():
    samples = noise(0.2, RATE)
    frame = samples[1480:1880].astype(float)  # centred on 105 ms
    power = np.abs(np.fft.rfft((frame - frame.mean()) * np.hamming(400), 512)) ** 2
    mels = 1127 * np.log(1 + np.arange(257) * RATE / 512 / 700)
    corners = np.linspace(0, mels[-1], 26)
    bands = [np.interp(mels, corners[k : k + 3], [0, 1, 0]) @ power for k in range(24)]

    expected = scipy.fft.dct(np.log(bands), norm="ortho")[:16]
    np.testing.assert_allclose(cepstra(samples, RATE, count=16, **FRAMING)[10], expected, atol=1e-3)


def test_loudness_changes_only_the_first_coefficient():
    samples = np.r_[tone(440, 0.1, RATE), np.zeros(1600, np.float32)] + noise(0.2, RATE)
    loud, quiet = (cepstra(samples * gain, RATE, count=13, **FRAMING) for gain in (1, 1e-3))
    np.testing.assert_allclose(loud[:, 1:], quiet[:, 1:], atol=1e-3)
    assert (loud[:, 0] > quiet[:, 0] + 10).all()


def test_a_frame_is_centred_half_a_step_after_its_start():
    samples = np.zeros(RATE, np.float32)
    samples[round(0.305 * RATE)] = 1
    levels = mel_powers(samples, RATE, **FRAMING).sum(axis=1)
    assert levels.argmax() == 30
    assert levels[29] == pytest.approx(levels[31], rel=0.05)


@pytest.mark.parametrize(("length", "frames"), [(0, 0), (1, 1), (160, 1), (161, 2), (4800, 30)])
def test_finite_frames_cover_silence_of_any_length(length, frames):
    found = cepstra(np.zeros(length, np.float32), RATE, count=10, **FRAMING)
    assert found.shape == (frames, 10)
    assert np.isfinite(found).all()
