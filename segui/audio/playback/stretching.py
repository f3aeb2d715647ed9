"""Changing speed but not pitch, by overlapping grains where their waveforms match (WSOLA)."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from algorithms.arrays import FloatArray

_HOP = 0.012  # seconds between grains, each twice as long
_SLACK = 0.008  # seconds that a grain may move either way: together, a period of a deep voice


def stretch(
    read: Callable[[int, int], FloatArray], length: int, rate: int, speed: float
) -> Iterator[FloatArray]:
    """Pieces that play `length` samples, got by `read(first, last)`, at `speed` times their pace.

    Nothing outside those samples is heard.
    """
    hop = max(1, min(round(_HOP * rate), length // 3))
    slack, total = round(_SLACK * rate), max(1, round(length / speed))
    latest = length - 2 * hop
    if latest < 0:
        yield np.resize(read(0, length), total)
        return
    rising = (np.sin(np.pi / 2 * (np.arange(hop) + 0.5) / hop) ** 2).astype(np.float32)
    fading = read(0, hop)
    for done in range(0, total, hop):
        aim = min(round(done * speed), latest)
        low = max(min(aim - slack, latest - 2 * slack), 0)
        high = min(low + 2 * slack, latest) if done else 0
        nearby = read(low, high + 2 * hop)
        at = _best_match(nearby[:-hop], fading)
        yield (fading + rising * (nearby[at : at + hop] - fading))[: total - done]
        fading = nearby[at + hop : at + 2 * hop]


def _best_match(samples: FloatArray, pattern: FloatArray) -> int:
    """Where in `samples` the stretch most like `pattern` starts."""
    squares = np.concatenate([[0], np.cumsum(np.square(samples, dtype=np.float64))])
    energies = squares[len(pattern) :] - squares[: -len(pattern)]
    return int(np.argmax(np.correlate(samples, pattern) / np.sqrt(energies + 1e-20)))
