from itertools import pairwise

import numpy as np
import pytest
import soundfile

from algorithms.errors import Cancelled
from algorithms.methods import find_method, stm
from algorithms.methods.options import declared
from algorithms.methods.protocol import Job
from algorithms.progress import QUIET, Progress
from segui.bundled import RESOURCES
from tests.algorithms.analysis.signals import noise, tract, vowel

RATE = 16_000


def segment(samples, progress=QUIET, **options):
    job = Job(np.asarray(samples, np.float32), RATE)
    return find_method("stm").run(job, stm.Options(**options), progress)


def boundaries(result):
    return [phone.start for phone in result.phones[1:]]


@pytest.fixture(scope="module")
def speech():
    return soundfile.read(RESOURCES / "samples" / "english.wav", dtype="float32")[0]


def test_the_measure_is_the_mean_squared_slope_of_fitted_lines():
    cepstra = np.random.default_rng(0).normal(size=(20, 4))
    slopes = np.polyfit(np.arange(7), cepstra[7:14], 1)[0]
    assert stm.transition_measure(cepstra, reach=3)[10] == pytest.approx(np.mean(slopes**2))


def test_boundaries_fall_where_one_sound_gives_way_to_another():
    sounds = [
        vowel(100, tract((740, 1200, 2500), 1000), 0.2, RATE),
        vowel(100, tract((340, 2250, 2950), 1000), 0.15, RATE),
        noise(0.1, RATE, 0.05),
        vowel(100, tract((380, 950, 2350), 1000), 0.2, RATE),
    ]
    found = boundaries(segment(np.concatenate(sounds)))
    assert found == pytest.approx([0.2, 0.35, 0.45], abs=0.012)


def test_the_curve_peaks_at_each_boundary(speech):
    result = segment(speech)
    (curve,) = result.curves
    frames = np.round((np.array(boundaries(result)) - curve.start) / curve.step).astype(int)
    assert len(frames) > 15
    assert (
        curve.values[frames] > np.maximum(curve.values[frames - 1], curve.values[frames + 1])
    ).all()


def test_raising_the_sensitivity_only_adds_boundaries(speech):
    result = segment(speech)
    found = [set(boundaries(result.retune(stm.Options(each)))) for each in (0, 0.25, 0.5, 1)]
    assert all(fewer < more for fewer, more in pairwise(found))


def test_the_slider_gives_what_a_new_run_would(speech):
    assert [each.name for each in declared(stm.Options) if each.live] == ["sensitivity"]
    retuned = segment(speech).retune(stm.Options(0.1)).retune(stm.Options(0.8))
    assert retuned.phones == segment(speech, sensitivity=0.8).phones


def test_level_and_offset_do_not_move_boundaries(speech):
    faint = boundaries(segment(speech / 100 + 0.1))
    assert faint == pytest.approx(boundaries(segment(speech)), abs=1e-3)


def test_a_long_pause_does_not_change_how_speech_is_cut(speech):
    alone = boundaries(segment(speech))
    before_pause = boundaries(segment(np.r_[speech, noise(10, RATE, 1e-4)]))
    assert len(before_pause) == pytest.approx(len(alone), rel=0.1)


@pytest.mark.parametrize(
    "samples",
    [np.zeros(RATE), np.full(RATE, 0.3), noise(1, RATE), noise(0.01, RATE), np.ones(1)],
    ids=["silence", "offset", "hiss", "10 ms", "one sample"],
)
def test_sound_without_change_is_one_interval(samples):
    assert [phone[:3] for phone in segment(samples).phones] == [(0, len(samples) / RATE, "")]


@pytest.mark.parametrize("end", [0, 1])
@pytest.mark.parametrize("option", declared(stm.Options), ids=lambda option: option.name)
def test_intervals_cover_the_sound_at_the_limits_of_each_option(speech, option, end):
    phones = segment(speech[:20_001], **{option.name: option.limits[end]}).phones
    assert (phones[0].start, phones[-1].end) == (0, 20_001 / RATE)
    assert all(left.start < left.end == right.start < right.end for left, right in pairwise(phones))


def test_a_run_can_be_cancelled(speech):
    with pytest.raises(Cancelled):
        segment(speech, Progress(cancelled=lambda: True))
