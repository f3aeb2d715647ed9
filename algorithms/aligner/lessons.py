"""Batches for training: random excerpts of labelled recordings, varied in voice and channel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from algorithms.aligner.augmenting import faster, roughened
from algorithms.aligner.frontend import HOP, RATE, STEP, spectra, speech_level
from algorithms.aligner.targets import Labelled, frame_edges, frame_states, unit_numbers
from algorithms.arrays import FloatArray, IntArray

#: Rows in an excerpt: two seconds, just short of a power of two in samples.
ROWS = 200
_FRAMES = 2 * ROWS
# Frames of a room's echo that a listener counts as part of the last sound before a pause.
_ECHO = 4


class Batch(NamedTuple):
    """`spectra` is (rows, batch, width); `states` and `edges` are (rows, batch, 2 frames)."""

    spectra: FloatArray
    states: IntArray
    edges: FloatArray


@dataclass(frozen=True)
class Variety:
    """The widest change of speed, as a factor, and the share of excerpts that are roughened."""

    speed: float
    rough: float


class Lessons:
    """An endless, seeded supply of excerpts."""

    def __init__(
        self, recordings: Sequence[Labelled], units: Sequence[str], variety: Variety, seed: int
    ) -> None:
        self._recordings, self._known, self._variety = recordings, len(units), variety
        self._numbers = [unit_numbers(each.units, units) for each in recordings]
        self._pauses = [np.flatnonzero(np.array(each.units) == "") for each in recordings]
        self._levels = [speech_level(each.samples) for each in recordings]
        self._ends = np.cumsum([len(each.samples) for each in recordings])
        self._random = np.random.default_rng(seed)

    def batch(self, size: int) -> Batch:
        excerpts = zip(*(self._excerpt() for _ in range(size)), strict=True)
        return Batch(*(np.stack(parts, axis=1) for parts in excerpts))

    def _excerpt(self) -> tuple[FloatArray, IntArray, FloatArray]:
        random = self._random
        index = int(np.searchsorted(self._ends, random.integers(self._ends[-1]), side="right"))
        recording, level = self._recordings[index], self._levels[index]
        speed = self._variety.speed ** random.uniform(-1, 1)
        length = int(_FRAMES * HOP * speed) + 2
        # Starts are drawn past both ends, so that the ends are heard as often as the middle.
        spare = max(len(recording.samples) - length, 0)
        first = int(np.clip(random.integers(-length // 2, spare + length // 2), 0, spare))
        samples = faster(recording.samples[first : first + length], speed)[: _FRAMES * HOP]
        samples = np.pad(samples, (0, _FRAMES * HOP - len(samples)), mode="symmetric")
        edges = (recording.edges - first / RATE) / speed / STEP
        pauses = self._pauses[index]
        if random.random() < 0.05 * self._variety.rough:
            # Edited and gated recordings have no sound at all in their pauses.
            for start, end in zip(edges[pauses] + 6, edges[pauses + 1] - 2, strict=True):
                samples[int(max(start, 0) * HOP) : int(max(end, 0) * HOP)] = 0
        elif random.random() < self._variety.rough:
            echo = random.random() < 0.35
            samples = roughened(samples, level, random, echo=echo)
            if echo:
                edges[pauses] += np.minimum(_ECHO, np.diff(edges)[pauses] / 2) * (pauses > 0)
        return (
            spectra(samples, level * 10 ** random.normal(0, 0.3)),
            frame_states(edges, self._numbers[index], self._known, _FRAMES).reshape(ROWS, 2),
            frame_edges(edges, _FRAMES).reshape(ROWS, 2),
        )
