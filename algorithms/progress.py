"""The handle through which long work reports progress and learns that it should stop."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from algorithms.errors import Cancelled

T = TypeVar("T")


@dataclass(frozen=True)
class Progress:
    """`report` receives the share done, 0 to 1; `cancelled` is asked at each report."""

    report: Callable[[float], None] = lambda share: None
    cancelled: Callable[[], bool] = lambda: False

    def __call__(self, share: float) -> None:
        """Report `share`, or raise `Cancelled`."""
        if self.cancelled():
            raise Cancelled
        self.report(share)

    def part(self, start: float, end: float) -> Progress:
        """A handle for a step that takes this work from `start` to `end`."""
        return Progress(lambda share: self.report(start + share * (end - start)), self.cancelled)

    def over(self, items: Sequence[T]) -> Iterator[T]:
        """Yield `items`, reporting before each."""
        for done, item in enumerate(items):
            self(done / len(items))
            yield item


QUIET = Progress()
