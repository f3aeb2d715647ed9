"""Telling the 8-bit code pages apart by how much each reading looks like writing.

General detectors need a paragraph, while a label file may hold three Cyrillic words among
thousands of digits. So each reading is scored here by the log-probability of its words alone.
"""

from __future__ import annotations

import math
import re

#: Each with the log of how likely it is before any text is seen. KOI8-U has all of KOI8-R's
#: letters, and CP1252 all of Latin-1's.
_PRIORS = {"cp1251": 0.0, "koi8-u": -1.0, "cp1252": -0.5, "cp866": -4.0}
#: Readings within this much of the best one are offered to the user.
_MARGIN = 4.0
#: A mean score for each byte below which the text is in none of these code pages.
_GIBBERISH = -6.0
_WORDS_SCORED = 400

# Rough per cent of the letters in Russian and Ukrainian, and of the accented ones in western Europe.
_SHARES = {
    "о": 10, "аеин": 7, "тсрв": 5, "лкмдупі": 3, "язьыбгч": 1.7, "йхжшюц": 0.9, "щэєїёф": 0.4,
    "ъґў": 0.05,
    "é": 20, "àáäíóöüèñ": 5, "çãåêøúßæ": 2.5, "âôîõìòùûëïœšžðþý": 0.6,
}  # fmt: skip
_LETTERS = {letter: math.log(share / 100) for group, share in _SHARES.items() for letter in group}
_SIGNS = dict.fromkeys("\xa0«»—–…‘’“”„№´¿¡°", -4.0)
_RARE = -11.0

_LOOK_ALIKES = "aceiopxyABCEHIKMOPTX"
_CYRILLIC = re.compile("[\u0400-\u04ff]")
_VOWELS, _CONSONANTS = "аеёиоуыэюяієї", "бвгґджзйклмнпрстфхцчшщ"
_ODD_SPELLING = re.compile(
    f"^[ьъы]|[{_VOWELS}ьъй][ьъы]|[{_CONSONANTS}ьъ]й|(?<=[{_VOWELS}])[аиоуэ]|[жшчщц][юяэ]|[кгхчщ]ы"
    f"|(?<=[{_CONSONANTS}]{{2}})[{_CONSONANTS}](?![{_VOWELS}])|[{_CONSONANTS}]э|ъ[^еёюя]"
    f"|[щйх](?=[бгджзпфхцчшщ])|^й[^оо]|^[{_CONSONANTS}]{{2,}}$"
    "|(?<=[à-ÿ])[à-ÿ]"
)
_AMONG_LATIN = re.compile("[A-Za-z]{2} [\u0400-\u04ff]\\b|\\b[\u0400-\u04ff] [A-Za-z]{2}")


def likely_code_pages(data: bytes) -> list[str]:
    """The likeliest encoding of `data`, then others that read differently and about as well."""
    sample = _sample(data)
    readings: dict[str, tuple[float, str]] = {}
    for encoding, prior in _PRIORS.items():
        try:
            data.decode(encoding)
        except UnicodeDecodeError:
            continue
        text = sample.decode(encoding)
        readings.setdefault(text, (prior + _score(text), encoding))
    ranked = sorted(readings.values(), reverse=True)
    best = ranked[0][0]
    if best < _GIBBERISH * sum(byte > 127 for byte in sample) - _MARGIN:
        return list(dict.fromkeys([*_foreign(data, sample), *(name for _, name in ranked[:2])]))
    return [encoding for score, encoding in ranked if score > best - _MARGIN]


def _sample(data: bytes) -> bytes:
    """Distinct words with bytes past ASCII, each with a little of its neighbours."""
    words: dict[bytes, bytes] = {}
    for found in re.finditer(rb"[\x80-\xff][A-Za-z\x80-\xff]{0,40}( [A-Za-z]{2})?", data):
        before = data[max(found.start() - 12, 0) : found.start()]
        lead = re.search(rb"(?:[A-Za-z]{2} )?[A-Za-z]*\Z", before)
        word = (lead[0] if lead else b"") + found[0]
        words.setdefault(max(word.split(), key=max), word)
        if len(words) == _WORDS_SCORED or found.start() > 2**22:
            break
    return b"\n".join(words.values())


def _score(text: str) -> float:
    score = sum(_LETTERS.get(c.lower(), _SIGNS.get(c, _RARE)) for c in text if not c.isascii())
    words = [word for word in re.findall(r"[^\W\d_]+", text) if not word.isascii()]
    for word in words:
        score -= 3.5 * len(_ODD_SPELLING.findall(word.lower()))
        if _CYRILLIC.search(word):
            latin = [c for c in word if c.isascii()]
            score -= sum(2.5 if c in _LOOK_ALIKES else 7 for c in latin)
        elif not re.search("[A-Za-z]", word):
            score -= 1.5
    return score + _case_score(words) - 3 * len(_AMONG_LATIN.findall(text))


def _case_score(words: list[str]) -> float:
    """A text is either in capitals throughout, or has few of them and those at the front."""
    usual = sum(0 if w.islower() else 1 if w.istitle() else 4 if w.isupper() else 9 for w in words)
    capitals = 3 + sum(0 if word.isupper() else 9 for word in words)
    return -min(usual, capitals)


def _foreign(data: bytes, sample: bytes) -> list[str]:
    """A general detector's guess, for Greek, Japanese and the like."""
    import charset_normalizer

    guess = charset_normalizer.from_bytes(sample, preemptive_behaviour=False).best()
    if guess is None or guess.encoding.startswith("utf"):
        return []
    try:
        data.decode(guess.encoding)
    except UnicodeError:
        return []
    return [guess.encoding]
