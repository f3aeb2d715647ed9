import shutil

import parselmouth
import pytest
from parselmouth.praat import call
from PySide6.QtTest import QTest

from tests.gui.user import LEFT, speech


def read_by_praat(path, tier):
    grid = parselmouth.read(str(path))
    asked = ("Get start time of interval", "Get end time of interval", "Get label of interval")
    count = call(grid, "Get number of intervals", tier)
    return [tuple(call(grid, each, tier, i + 1) for each in asked) for i in range(count)]


def test_speech_is_opened_segmented_heard_nudged_and_exported_for_praat(user, tmp_path):
    user.press("Ctrl+Shift+O")
    user.name_file(speech(tmp_path, suffixes=[".wav"]))
    user.settle()
    QTest.mouseClick(user.window.transcript.words.viewport(), LEFT)
    user.type("He was not an ill disposed young man.")
    user.push("Segment")
    user.settle()
    words = [each for each in user.tier("words") if each.label]
    assert " ".join(word.label for word in words) == "He was not an ill disposed young man"

    user.double_click("words", (words[5].start + words[5].end) / 2)
    assert user.heard == [words[5][:2]]
    user.press("Ctrl+Right", "Right", "Right", "Right")
    user.wait_until(lambda: len(user.heard) == 2)
    user.settle()
    user.press("Ctrl+E")
    user.name_file(tmp_path / "out.TextGrid")

    for number, name in enumerate(("words", "phones"), 1):
        assert read_by_praat(tmp_path / "out.TextGrid", number) == list(user.tier(name))
    ends = {label: end for _, end, label in read_by_praat(tmp_path / "out.TextGrid", 1)}
    assert ends["disposed"] == pytest.approx(words[5].end + 0.003)


def test_a_timit_file_opened_and_exported_comes_back_byte_for_byte(user, tmp_path, shared_data):
    labels = next(p for p in sorted(shared_data.glob("timit/test/**/*")) if p.suffix == ".phn")
    for path in labels.parent.glob(f"{labels.stem}.*"):
        shutil.copy(path, tmp_path)
    user.open(tmp_path / labels.name)
    user.press("Ctrl+E")
    user.name_file(tmp_path / "out.phn")
    assert (tmp_path / "out.phn").read_bytes() == labels.read_bytes()
