"""The word lists that ship with segui, searched where they lie so that none needs loading."""

from __future__ import annotations

import mmap
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from algorithms.errors import SeguiError
from segui.bundled import RESOURCES


class Lexicon:
    """Lines of a key, a tab and a value, in UTF-8 and sorted; gzipped if the name says so."""

    def __init__(self, path: Path) -> None:
        self._lines: bytes | mmap.mmap
        with path.open("rb") as file:
            if path.suffix == ".gz":
                import gzip

                self._lines = gzip.decompress(file.read())
            else:
                self._lines = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)

    def get(self, key: str) -> str | None:
        return next((value for _, value in self.starting_with(key + "\t")), None)

    def starting_with(self, prefix: str) -> Iterator[tuple[str, str]]:
        """The key and value of each line that starts with `prefix`."""
        lines, wanted = self._lines, prefix.encode(errors="replace")
        size, low, high = len(wanted), 0, len(lines)
        while low < high:
            start = lines.rfind(b"\n", 0, (low + high) // 2) + 1
            if lines[start : start + size] < wanted:
                low = lines.find(b"\n", start) + 1
            else:
                high = start
        while lines[low : low + size] == wanted:
            end = lines.find(b"\n", low)
            key, _, value = lines[low:end].decode().rstrip().partition("\t")
            yield key, value
            low = end + 1


@cache
def shipped(name: str) -> Lexicon:
    path = RESOURCES / "lexicons" / name
    try:
        return Lexicon(path)
    except (OSError, ValueError, EOFError) as error:
        raise SeguiError(f"{path}: cannot be read ({error}). Install segui again.") from error
