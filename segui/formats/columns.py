"""Lines of `start end label`, which TIMIT, HTK and Audacity files share."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from segui.formats.source import NUMBER, Item, Source, shown

_TIMED = re.compile(rf"\s*+({NUMBER})(?:\s*+;\s*+|\s++)({NUMBER})(?:[\s;](.*))?")
#: How many lines of titles and column names may stand above the first label.
_TITLES = 3


def is_timed(line: str) -> bool:
    return _TIMED.fullmatch(line) is not None


def starts_timed(source: Source) -> bool:
    """Whether the file opens with timed lines, perhaps under a title."""
    timed = [is_timed(line) for _, line in islice(source.lines(), _TITLES + 2)]
    return any(timed[: _TITLES + 1])


def timed_items(source: Source, lines: Iterable[tuple[int, str]]) -> Iterator[Item]:
    """An item for each line, in the file's own units; its label is all the rest of the line."""
    titles: list[tuple[int, str]] = []
    started = False
    for number, line in lines:
        if found := _TIMED.fullmatch(line):
            if not started:
                started = True
                for place, title in titles:
                    source.warn(place, f"{shown(title)} has no times, and was taken for a title")
            start, end = source.number(found[1], number), source.number(found[2], number)
            yield Item(start, end, found[3] or "", number)
        elif line.lstrip().startswith("#"):
            source.warn(number, f"the comment {shown(line)} was skipped")
        elif started:
            raise source.error(number, _expected(line))
        else:
            titles.append((number, line))
            if len(titles) > _TITLES or line.lstrip()[0].isdigit():
                break
    if titles and not started:
        raise source.error(titles[0][0], _expected(titles[0][1]))


def _expected(line: str) -> str:
    return f"expected a start, an end and a label, found {shown(line)}"
