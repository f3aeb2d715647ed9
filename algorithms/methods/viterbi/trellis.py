"""The trellis of frames and the phrase's phones, filled one phone at a time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from algorithms.arrays import FloatArray, IntArray
from algorithms.compiled import kernel
from algorithms.progress import QUIET, Progress


class Node(NamedTuple):
    """A phone of the phrase: each frame's cost in it, and its usual durations in frames."""

    costs: FloatArray
    shortest: float = 1.0
    longest: float = np.inf
    optional: bool = False
    toll: float = 0.0


def trace_back(
    nodes: Sequence[Node], advance: FloatArray, lean: float, progress: Progress = QUIET
) -> list[tuple[int, int]]:
    """(first frame, node) along the best path, corrected by the paper's rule on the way back.

    Entering a node at frame t costs `advance[t]`. A node is not left before its shortest
    duration; after its longest, leaving gains `lean` for each frame more.
    """
    entry = _start(len(advance))
    margins, passed = [], []
    for node in progress.over(nodes):
        leaving, margin = _stay_or_advance(entry[:-1] + advance + node.toll, node.costs)
        margins.append(margin)
        passed.append(node.optional & (entry < leaving))
        entry = np.where(passed[-1], entry, leaving)
    starts, end = [], len(advance)
    for index in reversed(range(len(nodes))):
        if not passed[index][end]:
            node = nodes[index]
            end = _leave(margins[index], end, float(node.shortest), float(node.longest), lean)
            starts.append((end, index))
    return starts[::-1]


def search(
    nodes: Sequence[Node], advance: FloatArray, weight: float, progress: Progress = QUIET
) -> list[tuple[int, int]]:
    """(first frame, node) along the best path, where durations cost their `penalties`."""
    entry = _start(len(advance))
    firsts = []
    for node in progress.over(nodes):
        entering = entry[:-1] + advance + node.toll
        leaving, first = _best_stretches(entering, node.costs, weight * penalties(node))
        passed = node.optional & (entry < leaving)
        first[passed] = -1
        firsts.append(first)
        entry = np.where(passed, entry, leaving)
    starts, end = [], len(advance)
    for index in reversed(range(len(nodes))):
        if firsts[index][end] >= 0:
            end = int(firsts[index][end])
            starts.append((end, index))
    return starts[::-1]


def unusual(durations: IntArray, node: Node) -> FloatArray:
    """The squared log-ratio of `durations` to the node's usual range."""
    return np.square(np.log(durations / np.clip(durations, node.shortest, node.longest)))


def penalties(node: Node) -> FloatArray:
    """How `unusual` 1, 2, ... frames are; past the last, the search goes on in a straight line."""
    reach = 2.5 * node.longest if np.isfinite(node.longest) else node.shortest
    return unusual(np.arange(1, int(reach) + 3), node)


def _start(frames: int) -> FloatArray:
    """The cost of having used 0, 1, ... `frames` frames before the first node."""
    return np.concatenate([[0.0], np.full(frames, np.inf)])


@kernel
def _stay_or_advance(entering: FloatArray, costs: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The cost of leaving before each frame, and how much dearer entering is than staying."""
    leaving = np.full(len(costs) + 1, np.inf)
    margins = np.empty(len(costs), np.float32)
    for t in range(len(costs)):
        margins[t] = entering[t] - leaving[t] if leaving[t] < np.inf else -np.inf
        leaving[t + 1] = min(leaving[t], entering[t]) + costs[t]
    return leaving, margins


@kernel
def _leave(margins: FloatArray, end: int, shortest: float, longest: float, lean: float) -> int:
    for t in range(end - 1, 0, -1):
        duration = end - t
        if margins[t] == -np.inf:
            return t
        if duration >= shortest and margins[t] < lean * max(duration - longest, 0.0):
            return t
    return 0


@kernel
def _best_stretches(
    entering: FloatArray, costs: FloatArray, penalties: FloatArray
) -> tuple[FloatArray, IntArray]:
    """The cost of leaving before each frame, and the first frame of the stretch that gives it."""
    frames, reach = len(costs), len(penalties)
    slope = penalties[-1] - penalties[-2]
    leaving = np.full(frames + 1, np.inf)
    firsts = np.zeros(frames + 1, np.int32)
    opened = np.empty(frames)
    total, overlong, overlong_first = 0.0, np.inf, 0
    for end in range(1, frames + 1):
        opened[end - 1] = entering[end - 1] - total
        total += costs[end - 1]
        overlong += slope
        if end >= reach and opened[end - reach] + penalties[-1] < overlong:
            overlong, overlong_first = opened[end - reach] + penalties[-1], end - reach
        best, first = overlong, overlong_first
        for duration in range(1, min(reach, end + 1)):
            cost = opened[end - duration] + penalties[duration - 1]
            if cost < best:
                best, first = cost, end - duration
        leaving[end], firsts[end] = best + total, first
    return leaving, firsts
