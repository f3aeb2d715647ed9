"""Which interval of one labelling stands for which of another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from algorithms.arrays import FloatArray, IntArray
from algorithms.compiled import kernel
from algorithms.methods.protocol import Segment

#: How many intervals from its own time a partner is looked for. It keeps long tiers linear.
REACH = 250

_PAIR, _MISSING, _EXTRA = 0, 1, 2


def pair_by_label(reference: Sequence[Segment], found: Sequence[Segment]) -> list[tuple[int, int]]:
    """Index pairs by least edit distance; an empty label is never replaced by another.

    Ties go to the pairing with more equal labels, and then to the one with more time in common.
    """
    if [each.label for each in reference] == [each.label for each in found]:
        return [(index, index) for index in range(len(reference))]
    codes = {"": 0}
    left, right = (
        np.array([codes.setdefault(each.label, len(codes)) for each in tier], dtype=np.int64)
        for tier in (reference, found)
    )
    return _pair(reference, found, left, right, edit=1.0)


def pair_by_time(reference: Sequence[Segment], found: Sequence[Segment]) -> list[tuple[int, int]]:
    """Index pairs, in order, that have the most time in common."""
    left, right = (np.zeros(len(tier), dtype=np.int64) for tier in (reference, found))
    return _pair(reference, found, left, right, edit=0.0)


def _pair(
    reference: Sequence[Segment],
    found: Sequence[Segment],
    left: IntArray,
    right: IntArray,
    *,
    edit: float,
) -> list[tuple[int, int]]:
    if not reference or not found:
        return []
    true, got = (np.array([each[:2] for each in tier], dtype=float) for tier in (reference, found))
    at = np.concatenate([[0], np.searchsorted(got[:, 0], true[:, 1]), [len(got)]])
    first = np.maximum(np.concatenate([[0], at[:-2]]) - REACH, 0)
    last = np.minimum(at[1:] + REACH, len(got))
    match = 0.5 / (len(true) + 1)
    second = 0.5 * match / max(true[-1, 1] - true[0, 0], 1e-9)
    pairs = _cheapest_edits(left, right, true, got, first, last, edit, edit * match, second)
    return [(i, j) for i, j in pairs.tolist()]


@kernel
def _cheapest_edits(
    left: IntArray,
    right: IntArray,
    true: FloatArray,
    got: FloatArray,
    first: IntArray,
    last: IntArray,
    edit: float,
    match: float,
    second: float,
) -> IntArray:
    """Row i spans columns `first[i]` to `last[i]`. A `match` and each shared `second` pay back."""
    offsets = np.cumsum(last - first + 1) - last - 1
    moves = np.full(offsets[-1] + last[-1] + 1, _EXTRA, np.int8)
    above = np.arange(len(right) + 1) * edit
    row = above.copy()
    for i in range(1, len(left) + 1):
        for j in range(first[i], last[i] + 1):
            best, move = above[j] + edit if j <= last[i - 1] else np.inf, _MISSING
            if j > first[i] and row[j - 1] + edit < best:
                best, move = row[j - 1] + edit, _EXTRA
            if first[i - 1] < j <= last[i - 1] + 1 and (left[i - 1] == 0) == (right[j - 1] == 0):
                shared = min(true[i - 1, 1], got[j - 1, 1]) - max(true[i - 1, 0], got[j - 1, 0])
                cost = -match if left[i - 1] == right[j - 1] else edit
                cost += above[j - 1] - second * max(shared, 0.0)
                if cost < best:
                    best, move = cost, _PAIR
            row[j], moves[offsets[i] + j] = best, move
        above, row = row, above
    pairs = np.empty((len(left), 2), np.int64)
    i, j, count = len(left), len(right), 0
    while i > 0 and j > 0:
        move = moves[offsets[i] + j]
        i, j = i - (move != _EXTRA), j - (move != _MISSING)
        if move == _PAIR:
            pairs[count, 0], pairs[count, 1] = i, j
            count += 1
    return pairs[:count][::-1]
