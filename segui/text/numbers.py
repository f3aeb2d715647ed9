"""Numbers and symbols as the words that are said for them, in English, Russian and Ukrainian."""

from __future__ import annotations

import re

#: A number in normal spelling, with the sign of a currency or a minus, and an ending as in 21st.
NUMBER = (
    r"(?P<sign>[$€£₴₽]|^-)?"
    r"(?P<digits>[0-9]{1,3}(?: [0-9]{3})+|[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?(?![0-9])"
    r"|[0-9]{1,3}(?:\.[0-9]{3}){2,}(?:,[0-9]+)?(?![.0-9])"
    r"|[0-9]{1,2}:[0-9]{2}(?![0-9])|[0-9]+(?:[.,][0-9]+(?![.,]?[0-9]))?|^\.[0-9]+)"
    r"(?:(?P<ending>st|nd|rd|th|'?s|-?[оеиыіь]?(?:й|го|му|ми?|х|ма)|-[тшгрь]?[аеєиіоуыюя]{1,2})"
    r"(?![^\W\d]))?"
    r"(?P<unit>[%‰°$€£₴₽])?"
)

# Alternatives are parted by bars. A unit has its forms after 1, 2 and 5, parted by commas.
_SIGNS = {
    "%": ("percent", "процент,процента,процентов", "відсоток,відсотки,відсотків"),
    "‰": ("per mille", "промилле", "проміле"),
    "°": ("degree,degrees,degrees", "градус,градуса,градусов", "градус,градуси,градусів"),
    "$": ("dollar,dollars,dollars", "доллар,доллара,долларов", "долар,долари,доларів"),
    "€": ("euro,euros,euros", "евро", "євро"),
    "£": ("pound,pounds,pounds", "фунт,фунта,фунтов", "фунт,фунти,фунтів"),
    "₴": ("hryvnias", "гри́вна,гри́вны,гри́вен", "гривня,гривні,гривень"),
    "₽": ("rubles", "рубль,рубля,рублей", "рубль,рублі,рублів"),
    "#": ("number|pound|hash", "решётка|решётку|номер", "решітка|решітку|номер"),
    "*": ("star|times", "звёздочка|звёздочку", "зірочка|зірочку"),
    "&": ("and", "и", "і"),
    "+": ("plus", "плюс", "плюс"),
    "-": ("minus", "минус", "мінус"),
    "=": ("equals", "равно", "дорівнює"),
    "×": ("times|by", "на", "на"),
    "@": ("at", "собака", "равлик|собака"),
    "№": ("number", "номер", "номер"),
    "§": ("section", "параграф", "параграф"),
    ".": ("dot|", "точка|", "крапка|"),
}
_COLUMNS = {"en": 0, "ru": 1, "uk": 2}
_LONGEST = 15
_ORDINAL_ENDINGS = {
    "ru": "ого ом ая ое ую ой ому ым ые ых ыми",
    "uk": "ого ому а е у ій ої им і их ими ою",
}
_THIRD = {
    "ru": "ьего ьем ья ье ью ьей ьему ьим ьи ьих ьими",
    "uk": "ього ьому я є ю ій ьої ім і іх іми ьою",
}
# Words after which a number is a date, with the ending that each asks of it.
_DATES = {
    "года|року|века|століття|(январ|феврал|апрел|июн|июл|сентябр|октябр|ноябр|декабр|ма)я|марта"
    "|августа|(січ|берез|квіт|трав|черв|лип|серп|верес|жовт|груд)ня|лютого|листопада|г|р": "го",
    "году|веке": "м",
    "році|столітті": "му",
    "год|рік|век": "й",
}
_ROMAN = re.compile("(?=..)(x{0,3})(ix|iv|v?i{0,3})")
_ROMAN_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]


def sign_readings(sign: str, language: str, count: str = "5") -> list[str]:
    """The names of `sign`; for a unit, in the form that follows the digits `count`."""
    if sign not in _SIGNS:
        return []
    if language == "en":
        form = 0 if count == "1" else 2
    elif not count.isdigit():
        form = 1
    else:
        form = 2 if count[-2:-1] == "1" else {"1": 0, "2": 1, "3": 1, "4": 1}.get(count[-1], 2)
    return [(name.split(",") * 3)[form] for name in _SIGNS[sign][_COLUMNS[language]].split("|")]


def number_readings(number: re.Match[str], language: str, after: str) -> list[str]:
    """Ways to read a match of NUMBER that comes before the word `after`, the likeliest first."""
    digits, sign = number["digits"].replace(" ", ""), number["sign"]
    if digits.count(".") > 1:
        digits = digits.replace(".", "")
    elif language == "en" or digits.count(",") > 1:
        digits = re.sub(",(?=[0-9]{3}(?![0-9]))", "", digits)
    elif "." in digits:
        digits = digits.replace(",", "")
    mark = re.sub("[0-9]", "", digits)
    whole, _, part = digits.partition(mark or ".")
    if len(digits) > _LONGEST:
        ways = [_one_by_one(re.sub(r"\D", "", digits), language)]
    elif mark == ":":
        ways = _time(whole, part, language)
    elif mark:
        ways = _decimal(whole, part, language)
    elif number["ending"]:
        ways = _with_ending(int(whole), number["ending"].lstrip("-'"), language)
    else:
        ways = _dated(whole, language, after) + _whole(whole, language)
    if unit := number["unit"] or (sign != "-" and sign):
        name = sign_readings(unit, language, digits)[0]
        ways = [f"{way} {name}" for way in ways]
        if language == "en" and unit in "$€£" and mark == "." and whole and len(part) == 2:
            amount = f"{_cardinal(int(whole), 'en')} {sign_readings(unit, 'en', whole)[0]}"
            cents = _cardinal(int(part), "en")
            ways = (
                [amount] if part == "00" else [f"{amount} and {cents} cents", f"{amount} {cents}"]
            )
    if sign == "-":
        ways = [f"{sign_readings('-', language)[0]} {way}" for way in ways] + ways[:1]
    return ways


def roman_readings(word: str, language: str, after: str) -> list[str]:
    """Ways to read `word` as a Roman numeral of two letters or more, up to 39."""
    numeral = _ROMAN.fullmatch(
        word if language == "en" else word.replace("х", "x").replace("і", "i")
    )
    if not numeral:
        return []
    value = 10 * len(numeral[1]) + _ROMAN_UNITS.index(numeral[2])
    if language == "en":
        return [_cardinal(value, "en"), "the " + _words(value, "en", to="ordinal")]
    return _dated(str(value), language, after) + _ordinals(value, language)[:4]


def _words(value: int, language: str, **form: str) -> str:
    from num2words import num2words

    return re.sub("[,-]", " ", num2words(value, lang=language, **form))


def _cardinal(value: int, language: str, **form: str) -> str:
    words = _words(value, language, **form).replace(" and ", " ")
    # num2words has двохста for двохсот, and so on.
    return (
        re.sub("(?<=[хи])ста$|(?<=[хи])ста ", "сот ", words) if form and language == "uk" else words
    )


def _one_by_one(digits: str, language: str) -> str:
    return " ".join(_cardinal(int(digit), language) for digit in digits)


def _whole(digits: str, language: str) -> list[str]:
    value, singly = int(digits), _one_by_one(digits, language)
    if digits[0] == "0":
        rest = [_cardinal(value, language)] if value else []
        return [singly, *([singly.replace("zero", "oh")] if language == "en" else []), *rest]
    plain = _cardinal(value, language)
    if language == "en":
        ways = [plain, _words(value, "en"), re.sub("^one (?=hun|thou|[mb]ill)", "a ", plain)]
        if len(digits) == 4:
            year = _words(value, "en", to="year")
            ways.insert(0 if 1100 <= value < 2000 or 2010 <= value < 2100 else 1, year)
    else:
        ways = [re.sub("^одна (?=т[иы]сяч)", "", plain), plain]
        ways += [_cardinal(value, language, gender="feminine")]
        ways += [_cardinal(value, language, case="genitive")]
    return [*ways, singly] if len(digits) > 2 and value % 1000 else ways


def _dated(digits: str, language: str, after: str) -> list[str]:
    """The ordinal that a day or a year is. Before "years", a small number is a count."""
    if language == "en" or (len(digits) < 3 and after in ("год", "года", "рік")):
        return []
    endings = [ending for words, ending in _DATES.items() if re.fullmatch(words, after)]
    return _with_ending(int(digits), endings[0], language)[:1] if endings else []


def _ordinals(value: int, language: str) -> list[str]:
    """Every form of a Russian or Ukrainian ordinal, the masculine nominative first."""
    first = _words(value, language, to="ordinal") if value else "нульовий"
    first = "нулевой" if not value and language == "ru" else re.sub("^одна ", "", first)
    endings = _THIRD if first.endswith(("третий", "третій")) else _ORDINAL_ENDINGS
    return [first, *(first[:-2] + ending for ending in endings[language].split())]


def _with_ending(value: int, ending: str, language: str) -> list[str]:
    if language == "en":
        if ending == "s":
            return [re.sub("y$", "ie", _whole(str(value), "en")[0]) + "s"]
        return [_words(value, "en", to="ordinal")]
    ordinals = _ordinals(value, language)
    cases = [_cardinal(value, language, case=case).strip() for case in ("genitive", "instrumental")]
    is_count = ending in ("ти", "ми") or (ending == "х" and value < 10)
    forms = [*cases, *ordinals] if is_count else [*ordinals, *cases]
    fitting = [form for form in forms if form.replace("ё", "е").endswith(ending)]
    return fitting or [f"{_cardinal(value, language)} {ending}"]


def _time(hours: str, minutes: str, language: str) -> list[str]:
    hour = _cardinal(int(hours), language)
    if language == "en":
        if minutes == "00":
            return [f"{hour} o'clock", hour]
        return [f"{hour} {'oh ' * (minutes[0] == '0')}{_cardinal(int(minutes), 'en')}"]
    names = [hour, _ordinals(int(hours), language)[3]] if language == "uk" else [hour]
    return [f"{name} {_whole(minutes, language)[0]}" for name in names] + names * (minutes == "00")


def _decimal(whole: str, part: str, language: str) -> list[str]:
    start = _cardinal(int(whole), language) if whole else ""
    rest = _whole(part, language)[0]
    if language == "en":
        return [
            f"{start} point {_one_by_one(part, 'en')}",
            f"{start} point {rest}",
            f"{start} {rest}",
        ]
    joints = ("и", "точка", "запятая", "") if language == "ru" else ("і", "крапка", "кома", "")
    ways = [f"{start} {joint} {rest}" for joint in joints]
    if not whole or len(part) > 3:
        return ways[1:]
    units, share = (_cardinal(int(count), language, gender="feminine") for count in (whole, part))
    one, many = ("ая", "ых") if language == "ru" else ("а", "их")
    stems = {"ru": ("цел", "десят", "со́т", "ты́сячн"), "uk": ("ціл", "десят", "сот", "тисячн")}
    names = [
        f"{count} {stems[language][place]}{one if count.endswith('одна') else many}"
        for count, place in ((units, 0), (share, len(part)))
    ]
    return [" ".join(names), *ways]
