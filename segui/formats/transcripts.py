"""What was said: a recording's transcript, a table of transcripts, a pronouncing dictionary."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from algorithms.errors import SeguiError
from segui.formats import limits
from segui.formats.decoding import Decoded, read_text
from segui.formats.source import Source, shown, to_number
from segui.formats.tables import Header, Row, find_header, read_rows

Dictionary = dict[str, list[tuple[str, ...]]]

_SAMPLE_NUMBERS = re.compile(r"\s*+([0-9]{1,12})[^\S\n]++([0-9]{4,12})\s++(?=\S)")
_AUDIO_SUFFIX = re.compile(r"\.(wav|flac|ogg|oga|opus|mp3|aiff?|aifc|sph|nist)\Z", re.IGNORECASE)
_TABLE_COLUMNS = {
    "name": (
        *("path", "file", "filename", "filepath", "audio", "audiofile", "audiopath", "wav"),
        *("wavfilename", "recording", "name", "id", "uttid", "utteranceid"),
        *("файл", "имя", "имяфайла", "назва", "імя", "запис", "запись"),
    ),
    "text": (
        *("text", "transcript", "transcription", "sentence", "words", "prompt", "utterance"),
        *("текст", "речення", "предложение"),
    ),
}
_DICTIONARY_COLUMNS = {
    "word": ("word", "words", "слово"),
    "phones": ("phones", "phonemes", "pronunciation", "ipa", "transcription", "транскрипция",
               "транскрипція", "вимова", "произношение"),
}  # fmt: skip
_FESTIVAL_PROMPT = re.compile(r'\s*\(\s*(\S+)\s+"(.*)"\s*\)\s*')
_COMMENT = re.compile(r"\s*(;;;|#(\s|$)|//)")


def read_transcript(path: Path, *, encoding: str | None = None) -> Decoded:
    """The text as written, less TIMIT's two sample numbers and any space around it."""
    decoded = read_text(path, encoding=encoding, limit=limits.TRANSCRIPT_BYTES)
    text = decoded.text
    if (found := _SAMPLE_NUMBERS.match(text)) and _is_sample_range(int(found[1]), int(found[2])):
        text = text[found.end() :]
    return decoded._replace(text=text.strip())


def _is_sample_range(first: int, last: int) -> bool:
    """A sentence may begin with numbers too, such as two years."""
    return first == 0 or last - first >= 4000


def read_dictionary(
    path: Path, *, encoding: str | None = None, warnings: list[str] | None = None
) -> Dictionary:
    """Each word as written, with its pronunciations in the file's order.

    A line is a word, optional probabilities, then phones. Remarks are appended to `warnings`.
    """
    source = _source(path, encoding, warnings)
    entries: dict[str, dict[tuple[str, ...], None]] = {}
    bare: list[tuple[int, str]] = []
    for line, word, rest in _dictionary_rows(source):
        phones = re.sub(r"\s#\s.*", "", rest).split()
        while len(phones) > 1 and _is_probability(phones[0]):
            del phones[0]
        if word and phones:
            word = re.sub(r"(?<=.)\([0-9]+\)\Z", "", word)  # CMUdict numbers its variants
            entries.setdefault(word, {})[tuple(phones)] = None
        elif entries:
            cause = f"{shown(word or rest)} lacks its {'phones' if word else 'word'}"
            raise source.error(line, cause, "Write the word, then its phones with spaces between.")
        else:
            bare.append((line, word or rest))
    if not entries:
        cause = "there is no word with phones after it"
        raise source.error(1, cause, "Write on each line a word, then its phones.")
    for line, title in bare:
        source.warn(line, f"{shown(title)} has no phones, and was taken for a title")
    return {word: list(variants) for word, variants in entries.items()}


def _is_probability(word: str) -> bool:
    # Bare digits are vowels in X-SAMPA.
    return ("." in word or "," in word) and to_number(word) is not None


def _dictionary_rows(source: Source) -> Iterator[tuple[int, str, str]]:
    header = find_header(source, _DICTIONARY_COLUMNS, _DICTIONARY_COLUMNS)
    if header:
        yield from _pairs(source, header, "word", "phones")
        return
    lines = [(number, line) for number, line in source.lines() if not _COMMENT.match(line)]
    # A comma or semicolon parts the columns only if it follows the word on nearly every line.
    for delimiter in ";,|":
        parted = re.compile(rf'(?:"[^"]*"|[^\s{delimiter}]*)\s*[{delimiter}]')
        if _is_usual([bool(parted.match(line)) for _, line in lines[:200]]):
            for number, (word, *rest) in _rows(source, delimiter):
                if not _COMMENT.match(word):
                    yield number, word.strip(), " ".join(rest)
            return
    tabbed = _is_usual(["\t" in line.strip() for _, line in lines[:200]])
    for i, (number, line) in enumerate(lines):
        if tabbed and i == 0 and "\t" not in line.strip():
            yield number, line.strip(), ""
        else:
            word, *rest = line.strip().split("\t" if "\t" in line.strip() else None, 1)
            yield number, word.strip(), "".join(rest)


def _is_usual(marks: list[bool]) -> bool:
    """Whether most lines have a mark, not counting a title."""
    marks = marks[1:] or marks
    return sum(marks) > 0.7 * len(marks)


def read_transcript_table(
    path: Path, *, encoding: str | None = None, warnings: list[str] | None = None
) -> dict[str, str]:
    """Each recording's text, by its name: composed, with `/` after folders and no audio suffix.

    The table is CSV, TSV, `name|text`, `name text` or Festival's prompts, with a header or not.
    Remarks are appended to `warnings`.
    """
    source = _source(path, encoding, warnings)
    texts: dict[str, str] = {}
    for line, name, text in _table_rows(source):
        name = unicodedata.normalize("NFC", name).replace("\\", "/").removeprefix("./")
        name = _AUDIO_SUFFIX.sub("", name)
        if not name:
            raise source.error(line, f"{shown(text)} has no recording's name")
        if not text:
            source.warn(line, f"{shown(name)} has no text, and was skipped")
        elif texts.setdefault(name, text) != text:
            raise source.error(line, f"{shown(name)} has another text above", "Keep one of them.")
    if not texts:
        cause = "there is no row with a recording's name and its text"
        raise source.error(1, cause, "Use two columns, name and text, or lines of name|text.")
    return texts


def _table_rows(source: Source) -> Iterator[tuple[int, str, str]]:
    if header := find_header(source, _TABLE_COLUMNS, _TABLE_COLUMNS):
        yield from _pairs(source, header, "name", "text")
        return
    sample = [line for _, line in islice(source.lines(), 200)]
    delimiter = _delimiter(sample)
    if delimiter is None:
        for number, line in source.lines():
            prompt = _FESTIVAL_PROMPT.fullmatch(line)
            name, *text = prompt.groups() if prompt else line.split(None, 1)
            yield number, name, "".join(text).strip()
        return
    yield from _unheaded(source, delimiter)


def _unheaded(source: Source, delimiter: str) -> Iterator[tuple[int, str, str]]:
    """With no header, the text is the wordiest column, and the name the first of the others."""
    rows = _rows(source, delimiter)
    if delimiter in ",;":  # a sentence's own commas, left unquoted, come before a space
        rows = [(line, _rejoined(row, delimiter)) for line, row in rows]
    sample = [row for _, row in rows[:200] if len(row) > 1]
    width = min(map(len, sample), default=2)
    spaces = [sum(row[i].strip().count(" ") for row in sample) for i in range(width)]
    key = 1 if width == 2 and spaces[0] >= len(sample) and not spaces[1] else 0
    weights = {
        i: 5 * spaces[i] + sum(sum(map(str.isalpha, row[i])) for row in sample)
        for i in range(width)
        if i != key
    }
    # Of two texts about as long, as in LJSpeech, the later is the spoken form.
    enough = 0.8 * max(weights.values())
    value = max(i for i, weight in weights.items() if weight >= enough)
    if width > 2:
        source.warn(0, f"there is no header, so column {value + 1} was taken for the text")
    for line, row in rows:
        row += [""] * (width - len(row))
        yield line, row[key].strip(), _cell(row, value, width, delimiter)


def _rejoined(row: list[str], delimiter: str) -> list[str]:
    cells = row[:2]
    for cell in row[2:]:
        if cell[:1].isspace():
            cells[-1] += delimiter + cell
        else:
            cells.append(cell)
    return cells


def _cell(row: list[str], index: int, width: int, delimiter: str) -> str:
    """The last column runs to the end of the row, whatever delimiters it holds."""
    if index < width - 1:
        return row[index].strip()
    return delimiter.join(row[index:]).strip().rstrip(delimiter)


def _delimiter(lines: list[str]) -> str | None:
    """The mark that follows the name on most lines, if it is not a space."""
    # A sentence has commas of its own, but after a word and before a space.
    for delimiters, pattern in (
        ("\t|", r"\s*+[^{0}]++{0}"),
        (",;", r'\s*+(?:"[^"]*+"|[^\s,;]++)\s*+{0}'),
        (",;", r"[^,;]*+{0}(?!\s)"),
    ):
        for delimiter in delimiters:
            marked = re.compile(pattern.format(re.escape(delimiter)))
            if 2 * sum(bool(marked.match(line)) for line in lines) >= max(len(lines), 1):
                return delimiter
    return None


def _rows(source: Source, delimiter: str, *, spaced: bool = False) -> list[Row]:
    """Rows, with quotation marks read as CSV's unless they are plainly part of the text."""
    try:
        rows = list(read_rows(source, delimiter, spaced=spaced))
    except SeguiError:
        if delimiter not in "\t|":
            raise
    else:
        # A quotation that opens in one row and closes in another would swallow those between.
        if delimiter not in "\t|" or not any(
            "\n" in cell and delimiter in cell for _, row in rows for cell in row
        ):
            return rows
    return list(read_rows(source, delimiter, quoted=False))


def _pairs(source: Source, header: Header, key: str, value: str) -> Iterator[tuple[int, str, str]]:
    first, second, width = header.columns[key], header.columns[value], len(header.cells)
    for line, row in header.body(_rows(source, header.delimiter, spaced=header.spaced)):
        while len(row) > width and not row[-1].strip():
            row.pop()
        if len(row) > width and second < width - 1:
            raise source.error(
                line,
                f"this row has {len(row)} cells, and the header {width}",
                f"Put quotation marks around any cell that holds {header.delimiter!r}.",
            )
        row += [""] * (width - len(row))
        yield line, row[first].strip(), _cell(row, second, width, header.delimiter)


def _source(path: Path, encoding: str | None, warnings: list[str] | None) -> Source:
    data = limits.read_bytes(Path(path))
    return Source(Path(path), data, encoding, warnings=[] if warnings is None else warnings)
