"""X-SAMPA, the IPA in ASCII, with the habits of Russian SAMPA."""

from __future__ import annotations

import re
import unicodedata

from algorithms.phonetics import TIE

# Pairs of X-SAMPA and IPA. Where two spellings share a sound, the first is the one written.
_PAIRS = r"""
    A ɑ  B β  C ç  D ð  E ɛ  F ɱ  G ɣ  H ɥ  I ɪ  J ɲ  K ɬ  L ʎ  M ɯ  N ŋ  O ɔ  P ʋ  Q ɒ  R ʁ  S ʃ
    T θ  U ʊ  V ʌ  W ʍ  X χ  Y ʏ  Z ʒ  g ɡ  @ ə  { æ  } ʉ  1 ɨ  2 ø  3 ɜ  4 ɾ  5 ɫ  6 ɐ  7 ɤ  8 ɵ
    9 œ  & ɶ  ? ʔ  @` ɚ  3` ɝ  d` ɖ  l` ɭ  n` ɳ  r` ɽ  s` ʂ  t` ʈ  z` ʐ  r\` ɻ  h\ ɦ  j\ ʝ  l\ ɺ
    p\ ɸ  r\ ɹ  s\ ɕ  v\ ʋ  x\ ɧ  z\ ʑ  B\ ʙ  G\ ɢ  H\ ʜ  I\ ᵻ  J\ ɟ  K\ ɮ  L\ ʟ  M\ ɰ  N\ ɴ  O\ ʘ
    R\ ʀ  U\ ᵿ  X\ ħ  @\ ɘ  3\ ɞ  ?\ ʕ  <\ ʢ  >\ ʡ  !\ ǃ  |\ ǀ  |\|\ ǁ  =\ ǂ  b_< ɓ  d_< ɗ  g_< ɠ
    J\_< ʄ  G\_< ʛ  : ː  :\ ˑ  ' ʲ  _j ʲ  _h ʰ  _w ʷ  _G ˠ  _?\ ˤ  _> ʼ  _n ⁿ  _l ˡ  ` ˞
"""
_MARKS = {
    "~": "\u0303", "_~": "\u0303", "=": "\u0329", "_=": "\u0329", "_0": "\u0325", "_v": "\u032c",
    "_^": "\u032f", "_}": "\u031a", "_d": "\u032a", "_t": "\u0324", "_k": "\u0330", "_o": "\u031e",
    "_r": "\u031d", "_+": "\u031f", "_-": "\u0320", '_"': "\u0308", "_X": "\u0306", "_a": "\u033a",
    "_m": "\u033b", "_A": "\u0318", "_q": "\u0319", "_O": "\u0339", "_c": "\u031c", "_e": "\u0334",
    "_x": "\u033d", "_N": "\u033c", "_H": "\u0301", "_L": "\u0300", "_M": "\u0304", "_T": "\u030b",
    "_B": "\u030f", "_F": "\u0302", "_R": "\u030c",
}  # fmt: skip
_TO_IPA = {
    **{letter: letter for letter in "abcdefhijklmnopqrstuvwxyz"},
    **dict(zip(_PAIRS.split()[::2], _PAIRS.split()[1::2], strict=True)),
    **_MARKS,
} | {"S'": "ɕ", "Z'": "ʑ", "_": TIE, '"': "", "%": "", ".": ""}
_FROM_IPA = {ipa: sign for sign, ipa in reversed(_TO_IPA.items()) if ipa} | {TIE: ""}
_SIGN = re.compile("|".join(map(re.escape, sorted(_TO_IPA, key=len, reverse=True))))


def from_xsampa(label: str) -> str | None:
    """The IPA for `label`, or None if it is not X-SAMPA."""
    signs = _SIGN.findall(label)
    return "".join(_TO_IPA[sign] for sign in signs) if "".join(signs) == label else None


def to_xsampa(ipa: str) -> str:
    """`ipa` in X-SAMPA, less any sign that X-SAMPA lacks."""
    signs = unicodedata.normalize("NFD", ipa).replace("c\u0327", "ç")
    return "".join(_FROM_IPA.get(sign, "") for sign in signs)
