"""A transcript's phones as text that a person can correct, a line for each word.

    read: ɹ ɛ d | ɹ i d
    ? Skyles: s k aɪ l z

Bars part a word's variants, and a question mark flags a guess.
"""

from __future__ import annotations

import re
from dataclasses import replace

from algorithms.errors import SeguiError
from algorithms.transcript import Phone, Transcript, Word
from segui.text.phonesets import parse_phones, split_labels, to_phone
from segui.text.tokens import NOTE

_LINE = re.compile(rf"(?:\?\s*)?(?P<word>{NOTE}|.+?)\s*:(?:\s+|$)(?P<phones>.*)")


def show_phones(transcript: Transcript) -> str:
    """`transcript` as editable text. Given phones, which have no words, are one plain line."""
    if transcript.verbatim:
        return _labels(transcript.phones)
    return "\n".join(map(_line, transcript.words))


def read_phones(text: str, transcript: Transcript, phoneset: str) -> Transcript:
    """`transcript` as corrected in `text`, which began as `show_phones(transcript)`."""
    if transcript.verbatim:
        return replace(parse_phones(text, phoneset), language=transcript.language)
    # A label may stand for a sound that it only comes near, so untouched lines are not read again.
    untouched = {_line(word): word for word in transcript.words}
    words = []
    for number, line in enumerate(map(_one_line, text.splitlines()), 1):
        try:
            words += [untouched.get(line) or _word(line, phoneset)] if line else []
        except SeguiError as error:
            raise SeguiError(f"Line {number}: {error}") from None
    return replace(transcript, words=tuple(words))


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _labels(phones: tuple[Phone, ...]) -> str:
    return " ".join(phone.label for phone in phones)


def _line(word: Word) -> str:
    return f"{'? ' * word.guessed}{_one_line(word.text)}: {' | '.join(map(_labels, word.variants))}"


def _word(line: str, phoneset: str) -> Word:
    parts = _LINE.fullmatch(line)
    if not parts:
        raise SeguiError("write the word, a colon, a space and its phones, as in cat: k æ t")
    ways = [split_labels(way) for way in re.split(r"\|(?!\\)", parts["phones"])]
    variants = [tuple(to_phone(label, phoneset) for label in way) for way in ways if way]
    if not variants:
        raise SeguiError(f'"{parts["word"]}" has no phones. Write them, or spn for any sound.')
    return Word(parts["word"], tuple(dict.fromkeys(variants)))
