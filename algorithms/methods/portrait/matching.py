"""Distances between templates and a window that slides along a portrait, and who wins where."""

from __future__ import annotations

import numpy as np

from algorithms.arrays import FloatArray, IntArray
from algorithms.clustering import squared_distances
from algorithms.compiled import kernel
from algorithms.progress import QUIET, Progress

_PLACES_AT_ONCE = 256


def nearest_templates(
    rows: FloatArray, templates: FloatArray, offsets: IntArray, progress: Progress = QUIET
) -> tuple[FloatArray, IntArray]:
    """The nearest template and its distance, for the window of each height less 1 at each row.

    Template i is `templates[offsets[i] : offsets[i + 1]]`. With none, the distance is inf.
    """
    tallest = int(np.diff(offsets).max())
    distances = np.full((tallest, len(rows)), np.inf, np.float32)
    winners = np.zeros((tallest, len(rows)), np.int32)
    for first in progress.over(range(0, len(rows), _PLACES_AT_ONCE)):
        apart = squared_distances(templates, rows[first : first + _PLACES_AT_ONCE + tallest - 1])
        _slide(apart, offsets, first, distances, winners)
    return distances, winners


@kernel
def _slide(
    apart: FloatArray, offsets: IntArray, first: int, distances: FloatArray, winners: IntArray
) -> None:
    """Each template row takes the window row of the one before, or one of the next two (c = 3)."""
    # sums[w, p]: the smallest sum so far in the window at p, with the last match at its row w.
    sums = np.empty((len(distances), apart.shape[1]), np.float32)
    for template in range(len(offsets) - 1):
        top, height = offsets[template], offsets[template + 1] - offsets[template]
        places = apart.shape[1] - height + 1
        sums[:height] = np.inf
        sums[0] = apart[top]
        for k in range(1, height):
            lowest = max(0, height - 1 - 2 * (height - 1 - k))
            for w in range(min(height - 1, 2 * k), lowest - 1, -1):
                same, one, two = sums[w], sums[max(w - 1, 0)], sums[max(w - 2, 0)]
                step = apart[top + k, w:]
                for p in range(places):
                    same[p] = min(same[p], one[p], two[p]) + step[p]
        for p in range(places):
            distance = np.sqrt(sums[height - 1, p] / height)
            if distance < distances[height - 1, first + p]:
                distances[height - 1, first + p] = distance
                winners[height - 1, first + p] = template


@kernel
def lay_windows(distances: FloatArray, unit_cost: float, gap_cost: float) -> IntArray:
    """The (row, height) of windows laid end to end whose distances, over all rows, sum least.

    Each window adds `unit_cost`, and each row that none covers adds `gap_cost`.
    """
    tallest, rows = distances.shape
    totals = np.zeros(rows + 1)
    heights = np.zeros(rows + 1, np.int64)
    for end in range(1, rows + 1):
        totals[end] = totals[end - 1] + gap_cost
        for height in range(1, min(tallest, end) + 1):
            total = totals[end - height] + height * distances[height - 1, end - height] + unit_cost
            if total < totals[end]:
                totals[end], heights[end] = total, height
    windows = np.empty((rows, 2), np.int64)
    end, count = rows, 0
    while end > 0:
        if heights[end]:
            windows[count, 0], windows[count, 1] = end - heights[end], heights[end]
            count += 1
        end -= max(heights[end], 1)
    return windows[:count][::-1]
