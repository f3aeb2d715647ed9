"""Words to phones."""

from __future__ import annotations

from functools import lru_cache

from algorithms.errors import SeguiError
from algorithms.transcript import Phone, Transcript, Word
from segui.text import english
from segui.text.phonesets import SPOKEN_NOISE, check_phoneset, to_label
from segui.text.spelling import normal
from segui.text.tokens import tokens
from segui.text.user_dictionary import Entries


def transcribe(
    text: str,
    *,
    language: str | None = None,
    phoneset: str = "ipa",
    dictionary: Entries | None = None,
) -> Transcript:
    """The words of `text` as written, each with its pronunciations in `phoneset`."""
    words = []
    for token in tokens(text):
        said = english.pronounce(normal(token.text))
        variants = tuple(tuple(Phone(to_label(s, phoneset), s) for s in v) for v in said.variants)
        if token.is_note or not variants:
            variants = ((SPOKEN_NOISE,),)
        words.append(Word(token.text, variants, said.guessed))
    return Transcript(tuple(words), language="en")
