"""Labelled units as what the network should say for each frame, and as statistics of the units."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from algorithms.aligner.frontend import STEP
from algorithms.aligner.inventory import EDGE, STATES, Inventory
from algorithms.arrays import FloatArray, IntArray

#: The state of a frame that teaches nothing.
UNKNOWN = -1


class Labelled(NamedTuple):
    """Samples at the model's rate; unit i lies from `edges[i]` to `edges[i + 1]` seconds."""

    samples: FloatArray
    edges: FloatArray
    units: tuple[str, ...]


def unit_numbers(units: Sequence[str], known: Sequence[str]) -> IntArray:
    numbers = {unit: number for number, unit in enumerate(known)}
    return np.array([numbers.get(unit, UNKNOWN) for unit in units])


def frame_states(edges: FloatArray, numbers: IntArray, known: int, frames: int) -> IntArray:
    """`state * known + unit` for each frame, given `edges` in frames."""
    centres = np.arange(frames) + 0.5
    inside = np.clip(np.searchsorted(edges, centres) - 1, 0, len(numbers) - 1)
    start, end = edges[inside], edges[inside + 1]
    rim = np.minimum((end - start) / 3, EDGE)
    # Where the recording begins or ends, no unit does.
    begun = (centres >= start + rim) | (inside == 0)
    ending = (centres > end - rim) & (inside < len(numbers) - 1)
    unlabelled = (numbers[inside] == UNKNOWN) | (centres < edges[0]) | (centres > edges[-1])
    return np.where(unlabelled, UNKNOWN, (begun * 1 + ending) * known + numbers[inside])


def frame_edges(edges: FloatArray, frames: int) -> FloatArray:
    """For the start of each frame, a bell that is 1 at an inner edge and about a frame wide."""
    inner = np.concatenate([[-np.inf], edges[1:-1], [np.inf]])
    times = np.arange(frames)
    after = np.searchsorted(inner, times)
    distance = np.minimum(times - inner[after - 1], inner[after] - times)
    bell: FloatArray = np.exp(-0.5 * distance**2).astype(np.float32)
    return bell


def take_inventory(
    recordings: Sequence[Labelled], units: Sequence[str], reach: float, usual: Inventory | None
) -> Inventory:
    """Count `units` in `recordings`. A rare unit's length leans on what `usual` expects of it."""
    counts = np.full(STATES * len(units), 3.0)
    lengths: list[list[float]] = [[] for _ in units]
    for recording in recordings:
        edges, numbers = recording.edges / STEP, unit_numbers(recording.units, units)
        states = frame_states(edges, numbers, len(units), int(edges[-1]))
        counts += np.bincount(states[states != UNKNOWN], minlength=len(counts))
        for number, length in zip(numbers, np.log(np.maximum(np.diff(edges), 1)), strict=True):
            if number != UNKNOWN:
                lengths[number].append(length)
    fitted = []
    for unit, seen in zip(units, lengths, strict=True):
        mean, spread = usual.likeness(unit)[1:] if usual and unit else (2.6, 0.6)
        logs = np.array(seen + [mean - spread, mean + spread] * 2)
        fitted.append((logs.mean(), logs.std()))
    priors = (counts / counts.sum()).reshape(STATES, -1)
    return Inventory(tuple(units), priors, np.array(fitted), reach)
