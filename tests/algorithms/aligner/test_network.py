import numpy as np
import pytest

from algorithms.aligner import network
from algorithms.aligner.acoustic import Hearing, restored
from algorithms.aligner.fitting import loss_and_slope
from algorithms.aligner.frontend import HOP, WIDTH, spectra, speech_level
from algorithms.aligner.lessons import Batch
from tests.algorithms.aligner.speech import ENGLISH, shipped


def test_the_gradient_agrees_with_finite_differences():
    random = np.random.default_rng(0)
    parameters = {k: v.astype(float) for k, v in network.initial(5, 7, random).items()}
    shape = (30, 2, 2)
    batch = Batch(
        random.normal(size=(30, 2, WIDTH)), random.integers(-1, 6, shape), random.random(shape)
    )

    def loss(name, nudge):
        changed = parameters | {name: parameters[name] + nudge}
        return loss_and_slope(network.forward(changed, batch.spectra), batch)[0]

    tape = []
    _, slope = loss_and_slope(network.forward(parameters, batch.spectra, tape), batch)
    for name, gradient in network.backward(parameters, tape, slope).items():
        nudge = 1e-7 * random.normal(size=gradient.shape)
        measured = (loss(name, nudge) - loss(name, -nudge)) / 2
        assert np.sum(gradient * nudge) == pytest.approx(measured, rel=1e-4), name


def test_the_input_does_not_depend_on_gain_or_offset():
    faint = ENGLISH / 200 + 0.01
    one, other = (spectra(each, speech_level(each)) for each in (ENGLISH, faint))
    assert np.abs(one - other).max() < 0.02


def test_a_click_shows_in_the_short_window_of_its_own_frame():
    samples = np.zeros(100 * HOP, np.float32)
    samples[41 * HOP + HOP // 2] = 1
    short = spectra(samples, 1.0)[:, 40:].reshape(100, -1)
    assert short.sum(axis=1).argmax() == 41


def test_blocks_of_a_long_recording_join_without_a_seam():
    period = ENGLISH[: 500 * HOP]
    _, edge = Hearing(restored(shipped()), np.tile(period, 12)).between(1000, 5000)
    repeats = edge.reshape(-1, 500)
    assert np.abs(repeats - repeats[0]).max() < 0.1
