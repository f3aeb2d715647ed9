import unicodedata

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.phonetics import CLASSES, features, nearest, phone_class, split_ipa

KNOWN = ["", "i", "a", "u", "j", "l", "m", "n", "s", "z", "ʃ", "x", "p", "b", "t", "k", "t͡s", "ɾ"]


@pytest.mark.parametrize(
    ("phone", "expected"),
    [("ũː", "u"), ("ɓ", "b"), ("ɓ̥", "p"), ("qʼ", "k"), ("χ", "x"), ("ɱ", "m"), ("ɕ", "ʃ"),
     ("t͡sʰ", "t͡s"), ("ɽ", "ɾ"), ("ɭ", "l"), ("ɑ", "a"), ("y", "i"), ("zʲː", "z")],
)  # fmt: skip
def test_an_unknown_phone_is_nearest_to_the_one_it_sounds_like(phone, expected):
    assert nearest(phone, KNOWN) == expected


@pytest.mark.parametrize(
    ("phone", "kind"),
    [("", "silence"), ("aɪ", "vowel"), ("t͡ɬʼ", "affricate"), ("dʒ", "affricate"),
     ("t̚", "closure"), ("k͡p", "stop"), ("u̯", "approximant"), ("ç", "fricative"), ("r", "tap")],
)  # fmt: skip
def test_phones_fall_into_their_classes(phone, kind):
    assert phone_class(phone) == kind


def test_spellings_of_one_sound_have_the_same_features():
    for one, other in [("g", "ɡ"), ("a:", "aː"), ("ẽ", unicodedata.normalize("NFD", "ẽ"))]:
        assert np.array_equal(features(one), features(other))


def test_a_diphthong_starts_as_one_vowel_and_ends_as_another():
    assert np.array_equal(features("aɪ"), [features("a")[0], features("ɪ")[1]])


def test_running_ipa_is_split_with_marks_and_ties_kept():
    assert split_ipa("ˈt͡ʃʰãː.kʷʼa ŋ") == ["t͡ʃʰ", "ãː", "kʷʼ", "a", "ŋ"]


@given(st.text(max_size=6))
def test_any_text_has_a_class_and_finite_features(text):
    assert phone_class(text) in CLASSES
    assert np.isfinite(features(text)).all()


@pytest.mark.parametrize("phone", ["r", "rʲ", "ɾ", "ʀ", "ɽ"])
def test_an_r_is_nearest_to_another_r_however_that_is_made(phone):
    assert nearest(phone, ["m", "n", "ŋ", "l", "d", "ɹ"]) == "ɹ"
