"""Lists with an entry on each row, as dictionaries and tables of transcripts are."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from algorithms.errors import SeguiError
from segui.formats import limits
from segui.formats.source import Source
from segui.formats.tables import Header, Row, read_rows


def open_list(path: Path, encoding: str | None, warnings: list[str] | None) -> Source:
    """The file as a source whose remarks are appended to `warnings`."""
    data = limits.read_bytes(Path(path))
    return Source(Path(path), data, encoding, warnings=[] if warnings is None else warnings)


def lenient_rows(source: Source, delimiter: str, *, spaced: bool = False) -> list[Row]:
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


def headed_pairs(
    source: Source, header: Header, key: str, value: str
) -> Iterator[tuple[int, str, str]]:
    """The line of each row below `header`, and its cells in the columns `key` and `value`."""
    first, second, width = header.columns[key], header.columns[value], len(header.cells)
    for line, row in header.body(lenient_rows(source, header.delimiter, spaced=header.spaced)):
        while len(row) > width and not row[-1].strip():
            row.pop()
        if len(row) > width and second < width - 1:
            raise header.outgrown(source, line, row)
        row += [""] * (width - len(row))
        yield line, row[first].strip(), cell_at(row, second, width, header.delimiter)


def cell_at(row: list[str], index: int, width: int, delimiter: str) -> str:
    """The last column runs to the end of the row, whatever delimiters it holds."""
    if index < width - 1:
        return row[index].strip()
    return delimiter.join(row[index:]).strip().rstrip(delimiter)
