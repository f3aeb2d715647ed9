import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from algorithms.analysis.portrait import portrait
from tests.algorithms.analysis.signals import noise, tone


def by_definition(samples, block):
    image = np.zeros((max(len(samples) // block - 2, 0), block))
    for j, row in enumerate(image):
        i = j * block + np.abs(samples[j * block : (j + 1) * block]).argmax()
        for k in range(1, block + 1):
            here, later = samples[i : i + block], samples[i + k : i + k + block]
            if np.ptp(here) and np.ptp(later):
                row[k - 1] = np.corrcoef(here, later)[0, 1]
    return image


@given(st.lists(st.integers(-3, 3), max_size=80), st.integers(2, 12), st.sampled_from([0, 1000]))
def test_portrait_agrees_with_its_definition(values, block, offset):
    samples = (np.array(values, np.float32) + offset) / 1024
    np.testing.assert_allclose(portrait(samples, block), by_definition(samples, block), atol=1e-5)


def test_late_rows_of_a_long_sound_agree_with_the_definition():
    samples = np.r_[noise(3, 16_000), np.zeros(640, np.float32)]
    expected = by_definition(samples[-1280:], 160)
    np.testing.assert_allclose(portrait(samples, 160)[-6:], expected, atol=1e-5)


def test_a_tone_matches_itself_a_period_later():
    image = portrait(tone(200, 0.1, 16_000), 160)
    np.testing.assert_allclose(image[:, 79], 1, atol=1e-5)
    np.testing.assert_allclose(image[:, 39], -1, atol=1e-5)
