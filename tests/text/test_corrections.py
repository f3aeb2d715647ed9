import pytest

from algorithms.errors import SeguiError
from algorithms.transcript import Phone, Word
from segui.text.corrections import read_phones, show_phones
from segui.text.phonesets import PHONESETS, parse_phones
from segui.text.transcribe import transcribe


def test_each_word_has_a_line_with_its_variants_and_guesses_are_flagged():
    assert show_phones(transcribe("read blorf [a: b]", language="en")).splitlines() == [
        "read: ɹ ɛ d | ɹ i d",
        "? blorf: b l ɔ ɹ f",
        "[a: b]: spn",
    ]


@pytest.mark.parametrize("phoneset", PHONESETS)
def test_untouched_text_gives_the_same_transcript_back(phoneset):
    transcript = transcribe(
        "В 10:30 щука [шум\nдвери] 10\xa0000 бармаглот", language="ru", phoneset=phoneset
    )
    assert read_phones(show_phones(transcript), transcript, phoneset) == transcript


def test_a_corrected_line_changes_its_word_alone_and_clears_the_flag():
    transcript = transcribe("the blorf 10:30", language="en", phoneset="timit")
    first, *_ = show_phones(transcript).splitlines()
    text = f"{first}\n\n? blorf: b l ow|b ow |\n10:30: t eh n\n"
    kept, corrected, time = read_phones(text, transcript, "timit").words
    b, ow = Phone("b", "b"), Phone("ow", "oʊ")
    assert kept == transcript.words[0]
    assert corrected == Word("blorf", ((b, Phone("l", "l"), ow), (b, ow)))
    assert time.text == "10:30"


def test_given_phones_are_corrected_as_one_line():
    transcript = parse_phones("h# sh iy", "timit")
    assert show_phones(transcript) == "h# sh iy"
    assert read_phones("sh ix", transcript, "timit") == parse_phones("sh ix", "timit")


@pytest.mark.parametrize(
    ("line", "cause"), [("cat k ae t", "a colon"), ("cat:", "no phones"), ("cat: k aee", "aee")]
)
def test_a_faulty_line_is_named_with_its_cause(line, cause):
    with pytest.raises(SeguiError, match=f"Line 2: .*{cause}"):
        read_phones(f"a: ax\n{line}", transcribe("a cat"), "timit")
