"""A written word, with whatever digits, signs and scripts it mixes, as the sounds said for it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from algorithms.errors import SeguiError
from segui.text import english, espeak, russian, ukrainian
from segui.text.borrowing import respellings
from segui.text.languages import OWN_RULES, reader_of
from segui.text.numbers import NUMBER, number_readings, roman_readings, sign_readings
from segui.text.pronunciation import UNSAYABLE, Pronunciation, any_of, in_turn
from segui.text.spelling import STRESS, is_cyrillic, script_runs

_LATIN = "a-zß-öø-ɏ"
_CYRILLIC = "\u0400-\u052f"
_PIECE = re.compile(
    rf"""(?P<number>{NUMBER.replace(" ", "[ ]")})
    | (?P<latin>'?[{_LATIN}][{_LATIN}\u0300-\u036f']*)
    | (?P<cyrillic>[{_CYRILLIC}](?:[{_CYRILLIC}\u0300-\u036f'"]|-(?=[{_CYRILLIC}]))*)
    | (?P<foreign>[^\W0-9_][^\x00-\x7f{_CYRILLIC}]*)
    | (?<=\w\w)\.(?=\w) | \.(?=\w\w) | (?<=[0-9])\.(?=[0-9]) | [^\s.-]""",
    re.VERBOSE,
)
_ABBREVIATIONS = {
    "ru": {
        "сша": "сэ шэ а", "км": "километров|километра", "кг": "килограммов|килограмма",
        "см": "сантиметров|смотри", "млн": "миллионов|миллиона", "млрд": "миллиардов|миллиарда",
        "тыс": "тысяч|тысячи", "руб": "рублей|рубля", "т.д": "так далее|тэ дэ", "т.е": "то есть",
        "т.п": "тому подобное|тэ пэ", "т.к": "так как", "др": "другие", "ул": "улица|улице",
        "г": "года|году|город|гэ",
    },
    "uk": {
        "сша": "се ше а", "км": "кілометрів|кілометри", "кг": "кілограмів|кілограми",
        "см": "сантиметрів|сантиметри", "млн": "мільйонів|мільйони", "млрд": "мільярдів|мільярди",
        "тис": "тисяч|тисячі|тис", "грн": "гривень|гривні", "т.д": "так далі|те де",
        "вул": "вулиця|вулиці", "р": "року|році|ер",
    },
}  # fmt: skip


@lru_cache(maxsize=1 << 15)
def say(word: str, language: str, before: str = "", after: str = "") -> Pronunciation:
    """The sounds of `word` between its neighbours, all in normal spelling."""
    if language not in OWN_RULES:
        return _by_script(word, language)
    if language == "en" and (found := english.listed(word) or english.listed(word + ".")):
        numerals = _any_reading(roman_readings(word, language, after), language)
        return any_of([*found, *numerals.variants])
    if short := _ABBREVIATIONS.get(language, {}).get(word):
        return _any_reading(short.split("|"), language, after)._replace(guessed=True)
    if numeral := roman_readings(word, language, after):
        return _any_reading(numeral, language, after)._replace(guessed=True)
    pieces = list(_PIECE.finditer(word))
    around = [before, *(piece[0] for piece in pieces), after]
    return in_turn(
        [
            _piece(piece, language, around[place], around[place + 2])
            for place, piece in enumerate(pieces)
        ]
    )


def _piece(piece: re.Match[str], language: str, before: str, after: str) -> Pronunciation:
    text = piece[0]
    if piece["number"]:
        return _any_reading(number_readings(piece, language, after), language, after)
    if piece["latin"] and language != "en":
        return _any_reading(respellings(text), language)._replace(guessed=True)
    if piece["latin"] or (piece["cyrillic"] and language != "en"):
        return _native(text, language, before, _first_spoken(after, language))
    if piece["cyrillic"] or piece["foreign"]:
        try:
            return _by_script(text, language)._replace(guessed=True)
        except SeguiError:
            return UNSAYABLE
    names = sign_readings(text, language)
    said = _any_reading(filter(None, names), language)
    # An empty reading, as for a dot, lets the sign go unsaid.
    return Pronunciation(said.variants + ((),) * ("" in names), guessed=bool(names))


def _first_spoken(word: str, language: str) -> str:
    """A preposition leans on the first word that is said for a number."""
    piece = _PIECE.match(word)
    if language != "en" and piece and piece["number"]:
        return number_readings(piece, language, "")[0].split()[0]
    return word


def _native(word: str, language: str, before: str, after: str) -> Pronunciation:
    if language == "en":
        return english.pronounce(word)
    pronounce = russian.pronounce if language == "ru" else ukrainian.pronounce
    return pronounce(word, before, after if is_cyrillic(after) or not after else "а")


def _by_script(word: str, language: str) -> Pronunciation:
    """Each script of `word` in a language that uses it. espeak-ng can crash on a mixture."""
    parts = []
    for run in script_runs(word):
        reader = reader_of(run, language)
        if reader in OWN_RULES:
            said = _native(run, reader, "", "")
        else:
            said = any_of([espeak.sounds(run.replace(STRESS, ""), reader)]) if reader else UNSAYABLE
        parts.append(said if reader == language else said._replace(guessed=True))
    return in_turn(parts)


def _any_reading(readings: Iterable[str], language: str, after: str = "") -> Pronunciation:
    """Each of `readings`, which are phrases, in its likeliest pronunciation; then in the others."""
    phrases = []
    for reading in dict.fromkeys(readings):
        pairs = pairwise([*reading.split(), after])
        said = [_native(word, language, "", following) for word, following in pairs]
        phrases.append(in_turn(said).variants)
    firsts = [variant for variants in phrases for variant in variants[:1]]
    return any_of(firsts + [variant for variants in phrases[:1] for variant in variants[1:2]])
