"""IPA symbols as articulatory features, so that any two phones can be compared."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from algorithms.arrays import FloatArray

TIE = "\u0361"
UNRELEASED = "\u031a"

CLASSES = (
    "silence", "vowel", "approximant", "nasal", "fricative", "affricate", "stop", "closure", "tap",
)  # fmt: skip

# The consonant chart. Each cell is a place, from the lips (0) to the glottis (10), with its
# voiceless and voiced letters; a dash stands where the IPA has none.
_CHART = {
    "stop": "0:pb 3:td 5:ʈɖ 6:cɟ 7:kɡ 8:qɢ 9:ʡ- 10:ʔ- 0:-ɓ 3:-ɗ 6:-ʄ 7:-ɠ 8:-ʛ"
    " 0:ʘ- 2:ǀ- 4:ǃ- 6:ǂ- 3:ǁ-",
    "nasal": "0:-m 1:-ɱ 3:-n 5:-ɳ 6:-ɲ 7:-ŋ 8:-ɴ",
    "tap": "0:-ʙ 1:-ⱱ 3:-ɾ 3:-r 3:-ɺ 5:-ɽ 8:-ʀ",
    "fricative": "0:ɸβ 1:fv 2:θð 3:sz 3:ɬɮ 4:ʃʒ 5:ʂʐ 6:ɕʑ 6:çʝ 7:xɣ 7:ɧ- 7:ʍ- 8:χʁ 9:ħʕ 9:ʜʢ 10:hɦ",
    "approximant": "1:-ʋ 3:-l 3:-ɫ 4:-ɹ 5:-ɻ 5:-ɭ 6:-j 6:-ɥ 6:-ʎ 7:-w 7:-ɰ 7:-ʟ",
}
# The vowel chart: height (1 is close) and backness, with the unrounded and the rounded letter.
_VOWELS = (
    "1,0:iy 1,.5:ɨʉ 1,1:ɯu .82,.15:ɪʏ .82,.5:ᵻᵿ .82,.8:-ʊ .65,0:eø .65,.5:ɘɵ .65,1:ɤo .5,.5:ə-"
    " .5,.5:ɚ- .35,.1:ɛœ .4,.5:ɜɞ .45,.5:ɝ- .3,.7:ʌ- .3,1:-ɔ .12,.15:æ- .22,.55:ɐ- 0,.5:aɶ 0,.85:ɑɒ"
)
# The vowel that an approximant sounds like.
_COLOURS = {"j": "i", "ɥ": "y", "w": "u", "ʍ": "u", "ɰ": "ɯ", "ʋ": "ʊ", "ɹ": "ɝ", "ɻ": "ɝ",
            "l": "ɤ", "ɫ": "ɤ", "ʟ": "ɤ", "ɭ": "ə", "ʎ": "i"}  # fmt: skip
# Traits that a letter has of itself, or that a mark gives it.
_TRAITS = {
    "sibilant": "szʃʒʂʐɕʑ",
    "lateral": "lɫɭʎʟɬɮɺǁˡ",
    "rhotic": "ɹɻɚɝ˞",
    "trill": "rʀʙ",
    "nasalised": "\u0303ⁿ",
    "palatal": "ʲɕʑ",
    "aspirated": "ʰʱ\u0324",
    "glottal": "ʼˀɓɗʄɠʛ\u0330",
    "syllabic": "\u0329\u030d",
    "long": "ːˑ",
}
_SPELLINGS = str.maketrans(
    {"g": "ɡ", ":": "ː", "'": "ʲ", "’": "ʼ", "\u035c": TIE, "ʧ": "t͡ʃ", "ʤ": "d͡ʒ", "ʦ": "t͡s",
     "ʣ": "d͡z", "ʨ": "t͡ɕ", "ʥ": "d͡ʑ", "ˢ": TIE + "s", "ε": "ɛ", "ǝ": "ə", "ɩ": "ɪ", "ɷ": "ʊ",
     "ł": "ɫ", "ɿ": "ɨ", "ʅ": "ɨ", "ȵ": "ɲ", "φ": "ɸ", "γ": "ɣ"}
)  # fmt: skip
_PROSODY = "ˈˌ.|‖‿˥˦˧˨˩"

# Manners lie along three axes: how open the tract is, how noisy the sound, and how brief.
_MANNERS = {
    "silence": (-0.4, 0.0, 0.0),
    "closure": (0.0, 0.0, 0.2),
    "stop": (0.3, 0.7, 1.0),
    "affricate": (0.3, 1.0, 0.4),
    "fricative": (0.3, 1.0, 0.0),
    "nasal": (0.9, 0.0, 0.0),
    "tap": (1.0, 0.15, 0.6),
    "approximant": (1.45, 0.0, 0.0),
    "vowel": (2.0, 0.0, 0.0),
}
_TRAIT_WEIGHTS = {
    "sibilant": 1.3, "lateral": 0.9, "rhotic": 1.1, "trill": 0.3, "nasalised": 0.4,
    "palatal": 0.5, "aspirated": 0.6, "glottal": 0.2, "syllabic": 0.2, "long": 0.1,
}  # fmt: skip


@dataclass(frozen=True)
class Articulation:
    """How one letter with its marks is made. `quality` is height, backness and rounding."""

    manner: str
    voiced: bool = False
    place: int = 5
    quality: tuple[float, float, float] = (0.5, 0.5, 0.0)
    traits: frozenset[str] = frozenset()


def _letters() -> dict[str, Articulation]:
    letters = {}
    for cell in _VOWELS.split():
        position, pair = cell.split(":")
        height, backness = map(float, position.split(","))
        for rounded, letter in enumerate(pair):
            letters[letter] = Articulation("vowel", True, quality=(height, backness, rounded))
    for manner, row in _CHART.items():
        for cell in row.split():
            place, pair = cell.split(":")
            for voiced, letter in enumerate(pair):
                quality = letters[_COLOURS.get(letter, "ə")].quality
                letters[letter] = Articulation(manner, bool(voiced), int(place), quality)
    del letters["-"]
    return letters


_LETTERS = _letters()


def _spelled_out(ipa: str) -> str:
    """`ipa` with its marks apart from their letters, and older spellings brought up to date."""
    return unicodedata.normalize("NFD", ipa).replace("c\u0327", "ç").translate(_SPELLINGS)


def _marked(letter: str, marks: str) -> Articulation:
    sound = _LETTERS[letter]
    traits = {name for name, signs in _TRAITS.items() if set(signs) & {letter, *marks}}
    sound = replace(sound, traits=frozenset(traits))
    if set(marks) & {"\u0325", "\u030a"}:
        sound = replace(sound, voiced=False)
    if "\u032c" in marks:
        sound = replace(sound, voiced=True)
    if "ʲ" in marks and sound.manner == "approximant":
        sound = replace(sound, quality=_LETTERS["ɪ"].quality)
    if UNRELEASED in marks and sound.manner == "stop":
        return replace(sound, manner="closure")
    if "\u032f" in marks and sound.manner == "vowel":
        return replace(sound, manner="approximant", place=6 + round(sound.quality[1]))
    if "\u031e" in marks and sound.manner == "fricative":
        return replace(sound, manner="approximant")
    return sound


@lru_cache(maxsize=4096)
def articulations(ipa: str) -> tuple[Articulation, ...]:
    """The parts of a phone, one a letter: two for t͡ʃ or aɪ. Empty if no letter is IPA's."""
    if not ipa:
        return (Articulation("silence"),)
    parts: list[tuple[str, list[str]]] = []
    for sign in _spelled_out(ipa):
        letter = sign if sign in _LETTERS else sign.lower().translate(_SPELLINGS)
        if letter in _LETTERS:
            parts.append((letter, []))
        elif parts:
            parts[-1][1].append(sign)
    return tuple(_marked(letter, "".join(marks)) for letter, marks in parts)


def phone_class(ipa: str) -> str:
    """One of `CLASSES`. A symbol that is not IPA counts as a fricative, the class of noises."""
    manners = [part.manner for part in articulations(ipa)] or ["fricative"]
    if manners[0] == "stop" and manners[-1] == "fricative":
        return "affricate"
    return next((manner for manner in ("vowel", "stop") if manner in manners), manners[0])


def _vector(part: Articulation, manner: str) -> list[float]:
    height, backness, rounded = part.quality
    consonant = manner not in ("vowel", "approximant", "silence")
    # Place is heard best in noise, and hardly at all in a closure.
    audible = {"closure": 0.07, "nasal": 0.13}.get(manner, 0.25) if consonant else 0.0
    return [
        *(2.0 * axis for axis in _MANNERS[manner]),
        1.1 * part.voiced,
        1.3 * (manner == "nasal"),
        audible * (part.place - 5),
        0.9 * (consonant and part.place >= 9),
        2.4 * (height - 0.5),
        1.8 * (backness - 0.5),
        0.6 * rounded,
        *(weight * (name in part.traits) for name, weight in _TRAIT_WEIGHTS.items()),
    ]


@lru_cache(maxsize=4096)
def features(ipa: str) -> FloatArray:
    """Features at the phone's start and end, shape (2, features); distance follows how it sounds.

    The two rows differ in a diphthong. An affricate is described by its noise.
    """
    parts = articulations(ipa) or articulations("h")
    if phone_class(ipa) == "affricate":
        rows = [_vector(parts[-1], "affricate")] * 2
    else:
        rows = [_vector(part, part.manner) for part in (parts[0], parts[-1])]
    vector = np.array(rows, dtype=np.float32)
    vector.flags.writeable = False
    return vector


def nearest(ipa: str, known: Sequence[str]) -> str:
    """The phone of `known` that sounds most like `ipa`; itself if it is there."""
    if ipa in known:
        return ipa
    # By features alone, a trill or tap lies nearer to a nasal than to the r of English.
    if phone_class(ipa) == "tap" and not any(phone_class(other) == "tap" for other in known):
        known = [other for other in known if other in ("ɹ", "ɻ")] or known
    return min(known, key=lambda other: float(np.sum((features(other) - features(ipa)) ** 2)))


def split_ipa(text: str) -> list[str]:
    """Phones of running IPA: a letter with its marks, or letters under a tie. Stress is dropped."""
    phones: list[str] = []
    joinable = False
    for sign in text:
        if sign.isspace() or sign in _PROSODY:
            joinable = False
            continue
        is_mark = unicodedata.category(sign) in ("Mn", "Lm", "Sk") or sign in ":'’"
        if joinable and (is_mark or phones[-1][-1] in (TIE, "\u035c")):
            phones[-1] += sign
        else:
            phones.append(sign)
        joinable = True
    return phones
