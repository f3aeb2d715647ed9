"""The languages that can be transcribed, and which of them a text is in."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter

from algorithms.errors import SeguiError
from segui.text import english, espeak
from segui.text.language_clues import COMMON_WORDS, CYRILLIC, OWN_LETTERS, SCRIPTS, SPELLINGS
from segui.text.russian_stress import is_listed
from segui.text.spelling import STRESS, normal
from segui.text.tokens import tokens

#: The languages that segui pronounces itself; espeak-ng has the others.
OWN_RULES = {"en": "English", "ru": "Russian", "uk": "Ukrainian"}

_ALIASES = {"ua": "uk", "en-us": "en", "eng": "en", "rus": "ru", "ukr": "uk"}
#: By how many points a language must lead the usual one. A common word is worth two.
_CLEAR_LEAD = 4
_ENOUGH_TEXT = 3000


def languages() -> dict[str, str]:
    """Each language's code and name: segui's own, then the others by name."""
    try:
        voices = espeak.voices()
    except SeguiError:
        voices = {}
    named = {name: code for code, (name, _) in voices.items() if code not in OWN_RULES | _ALIASES}
    return OWN_RULES | {named[name]: name for name in sorted(named)}


def language_code(language: str) -> str:
    """The code for `language`, which may also be given as en_US, RU or German."""
    code = language.strip().lower().replace("_", "-")
    code = _ALIASES.get(code, code)
    if code in OWN_RULES:
        return code
    for known in (code, code.partition("-")[0]):
        if known in OWN_RULES or known in espeak.voices():
            return known
    for known, name in languages().items():
        if name.lower().partition(" (")[0] == code:
            return known
    raise SeguiError(
        f'There is no language "{language}". Give a code such as en, uk, ru, de or fr, or give '
        "the phones instead of the words."
    )


def guess_language(text: str, *, usual: str | None = None) -> str:
    """The language of `text`. Where the text leaves room for doubt, `usual` settles it.

    So a short transcript is best guessed with the language of its folder's pooled text as `usual`.
    """
    written = [token.text for token in tokens(text[:_ENOUGH_TEXT]) if not token.is_note]
    script = _script(" ".join(written))
    if script not in ("LATIN", "CYRILLIC"):
        likeliest = SCRIPTS.get(script, [usual or "en"])
        return usual if usual and usual in likeliest else likeliest[0]
    cyrillic = script == "CYRILLIC"
    words = [normal(word, cyrillic=cyrillic).replace(STRESS, "") for word in written]
    scores = _scores(words, cyrillic=cyrillic)
    best = max(scores, key=scores.__getitem__)
    if not usual or (cyrillic and usual not in CYRILLIC):
        return best
    family = usual.partition("-")[0]
    if cyrillic or family not in CYRILLIC:
        # A language of which we have no clues cannot score, and yields only to a long text.
        lead = scores[best] - scores.get(family, len(words) / 2)
    else:
        # Latin names and acronyms are common in Cyrillic corpora; sentences are not.
        lead = scores[best] - 1
    return best if lead >= _CLEAR_LEAD else usual


def language_of_script(word: str) -> str | None:
    """The likeliest language of a word in a script other than Latin, if espeak-ng reads it."""
    script = _script(word)
    return guess_language(word) if script == "CYRILLIC" or script in SCRIPTS else None


def _script(text: str) -> str:
    """The script of most of the letters, by the first word of its letters' Unicode names."""
    if text.isascii():
        return "LATIN" if re.search("[A-Za-z]", text) else ""
    scripts: Counter[str] = Counter()
    for sign, count in Counter(text).items():
        if unicodedata.category(sign) in ("Ll", "Lu", "Lo"):
            script = unicodedata.name(sign, "?").split()[0]
            # Latin letters stray into other scripts far more than the other way round.
            scripts[script] += count if script == "LATIN" else 4 * count
    if scripts["HIRAGANA"] or scripts["KATAKANA"]:
        return "HIRAGANA"
    return scripts.most_common(1)[0][0] if scripts else ""


def _scores(words: list[str], *, cyrillic: bool) -> dict[str, float]:
    """Points for each language of the script. Ties go to the earlier one."""
    distinct = {word for word in words if word[:1].isalpha()}
    scores = {
        code: 2.0 * len(distinct & common)
        for code, common in COMMON_WORDS.items()
        if (code in CYRILLIC) == cyrillic
    }
    for word in distinct:
        if not word.isascii():
            for code in scores:
                scores[code] += _spelling_points(word, code, cyrillic=cyrillic)
        if cyrillic and not word.isascii():
            scores["ru"] += 1 if is_listed(word) else -1
        elif not cyrillic and len(word) > 3 and english.listed(word):
            scores["en"] += 1
    if not cyrillic:
        scores["en"] += 1.5
    return scores


def _spelling_points(word: str, code: str, *, cyrillic: bool) -> float:
    if cyrillic:
        strange = set(re.findall("[\u0400-\u052f]", word)) - set(OWN_LETTERS[code])
        typical = code in SPELLINGS and re.search(SPELLINGS[code], word)
        return -5 if strange else 2 if typical else 0
    accented = {letter for letter in word if letter.isalpha() and not letter.isascii()}
    return 0 if not accented else 2 if accented <= set(OWN_LETTERS[code]) else -1
