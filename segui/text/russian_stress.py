"""Where a Russian word is stressed, and whether its е stands for ё."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from segui.text.lexicon import Lexicon, shipped
from segui.text.spelling import STRESS

VOWELS = "аеёиоуыэюя"

_PREFIX = re.compile("не|по|за|на|пере|при|про|под|раз|рас|от|до|полу|сверх|анти|об|из|ис|у|с|в")
LONGEST_ENDING = 8


class Stressed(NamedTuple):
    """A spelling with its ё, and which of its vowels are stressed, counted from 0."""

    spelling: str
    stresses: frozenset[int]


def vowel_places(word: str) -> list[int]:
    return [place for place, letter in enumerate(word) if letter in VOWELS]


def is_listed(word: str) -> bool:
    return _lexicon().get(word.replace("ё", "е")) is not None


def stressed(word: str) -> tuple[list[Stressed], bool]:
    """The ways to stress `word`, likeliest first, and whether they are a guess."""
    plain = word.replace(STRESS, "")
    entry = _lexicon().get(plain.replace("ё", "е"))
    listed = [_read(plain, code) for code in entry.split(",")] if entry else []
    count = len(vowel_places(plain))
    marks = {len(vowel_places(word[: mark.start()])) - 1 for mark in re.finditer(STRESS, word)}
    if marks - {-1}:
        return [way for way in listed if way.stresses == marks] or [_at(plain, *marks)], False
    if "ё" in plain and not re.match("(трёх|четырёх)...", plain):
        return [_at(plain, len(vowel_places(plain[: plain.rindex("ё")])))], False
    if listed or count < 2:
        return listed or [_at(plain, 0)], False
    return [_read(plain, guess_stress(plain, _lexicon(), shipped("russian-endings.txt").get))], True


def _lexicon() -> Lexicon:
    return shipped("russian.txt.gz")


def _at(word: str, *stresses: int) -> Stressed:
    return Stressed(word, frozenset(stresses))


def _read(word: str, code: str) -> Stressed:
    """`code` is the stressed vowel's number, from 1, followed by ё if that is the vowel."""
    vowel = int(code.rstrip("ё")) - 1
    if code.endswith("ё"):
        place = vowel_places(word)[vowel]
        word = word[:place] + "ё" + word[place + 1 :]
    return _at(word, vowel)


def guess_stress(word: str, lexicon: Lexicon, endings: Callable[[str], str | None]) -> str:
    """A code for `word` from its other forms, else its root, else words that end alike."""
    count = len(vowel_places(word))
    for cut in range(4):
        stem = word[: len(word) - cut]
        if len(stem) < 5:
            break
        codes = Counter(
            entry.split(",")[0]
            for other, entry in lexicon.starting_with(stem)
            if len(other) <= len(stem) + 4
        )
        for code, _ in codes.most_common(1):
            if int(code.rstrip("ё")) <= len(vowel_places(stem)):
                return code
    prefix = _PREFIX.match(word)
    if prefix and len(word) - prefix.end() > 4 and (entry := lexicon.get(word[prefix.end() :])):
        code = entry.split(",")[0]
        return f"{int(code.rstrip('ё')) + len(vowel_places(prefix[0]))}{'ё' * code.endswith('ё')}"
    for size in range(min(len(word), LONGEST_ENDING), 0, -1):
        after = endings(word[-size:])
        if after and int(after) < count:
            return str(count - int(after))
    return str(count - 1)
