import math

import pytest

import segui
from segui import Annotation, IntervalTier, PointTier, SeguiError
from tests.corpus.folders import add_sample, add_tones, annotation_of, tier

LABELS = annotation_of(tier("phones", 0, "a", 1))


@pytest.mark.parametrize(
    "wrong",
    [
        IntervalTier("mine", (0, 0.7, 0.3, 1), ("a", "b", "c")),
        IntervalTier("mine", (0, math.nan, 1), ("a", "b")),
        IntervalTier("mine", (0, 2), ("a",)),
        PointTier("mine", (0.5, 0.5), ("a", "b")),
    ],
)
def test_a_tier_whose_times_are_out_of_place_is_not_written(tmp_path, wrong):
    with pytest.raises(SeguiError, match="Tier 'mine': the time"):
        segui.write_labels(Annotation(0, 1, (wrong,)), tmp_path / "a.TextGrid")
    assert not (tmp_path / "a.TextGrid").exists()


def test_a_rate_must_be_above_zero(tmp_path):
    with pytest.raises(SeguiError, match="not a sample rate"):
        segui.write_labels(LABELS, tmp_path / "a.phn", rate=-1)


@pytest.mark.parametrize(
    "call",
    [
        segui.segment,
        segui.formants,
        segui.read_labels,
        lambda path: segui.write_labels(LABELS, path),
        lambda path: segui.evaluate(path, path),
        lambda path: segui.train(path, path),
    ],
)
def test_a_path_that_the_system_refuses_raises_our_own_error(tmp_path, call):
    with pytest.raises(SeguiError):
        call(tmp_path / ("a" * 300 + ".phn"))


def test_a_guessed_encoding_is_a_warning_at_the_callers_line(tmp_path):
    audio = add_sample(tmp_path / "a.wav")
    audio.with_suffix(".txt").write_bytes("He was not é".encode("latin-1"))
    with pytest.warns(UserWarning) as warned:
        segui.segment(audio, method="stm")
    assert "it may be cp1251" in str(warned[0].message) and warned[0].filename == __file__


def test_formants_of_a_damaged_recording_come_with_a_warning(tmp_path):
    audio = add_tones(tmp_path / "a.wav")
    audio.write_bytes(audio.read_bytes()[:20_000])
    with pytest.warns(UserWarning, match="shorter than its header says"):
        segui.formants(audio)
