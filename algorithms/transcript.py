"""What was said, in the form that methods take."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple


class Phone(NamedTuple):
    """`label` is written to the tier; `ipa` is how it sounds, and is empty for silence."""

    label: str
    ipa: str


SILENCE = Phone("", "")

#: The `ipa` of a stretch that may hold anything: laughter, noise, a word with no pronunciation.
ANY_SOUND = "*"


class Ending(Enum):
    WORD = "word"
    PHRASE = "phrase"
    SENTENCE = "sentence"


@dataclass(frozen=True)
class Word:
    """A word as written, with its pronunciations, the likeliest first. None of them is empty.

    `ending` says what the punctuation after it closes, which makes a pause likelier.
    """

    text: str
    variants: tuple[tuple[Phone, ...], ...]
    guessed: bool = False
    ending: Ending = field(default=Ending.WORD, compare=False)


@dataclass(frozen=True)
class Transcript:
    """Words in order. A string of given phones is `verbatim`: one word with no text."""

    words: tuple[Word, ...]
    verbatim: bool = False
    language: str | None = None

    @classmethod
    def of_phones(cls, phones: tuple[Phone, ...]) -> Transcript:
        return cls((Word("", (phones,)),), verbatim=True)

    @property
    def phones(self) -> tuple[Phone, ...]:
        """The likeliest pronunciation of the whole."""
        return tuple(phone for word in self.words for phone in word.variants[0])

    @property
    def has_silences(self) -> bool:
        """Whether the user placed the silences, so that a method must add none."""
        return self.verbatim and any(not phone.ipa for phone in self.phones)
