"""A few items that stand for many."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from algorithms.arrays import FloatArray

_MOST_CANDIDATES = 400
_OUTLINE_ROWS = 6


def squared_distances(left: FloatArray, right: FloatArray) -> FloatArray:
    """Squared Euclidean distances between rows, shape (len(left), len(right))."""
    distances: FloatArray = left @ (-2 * right.T)
    distances += np.sum(left**2, axis=1)[:, None]
    distances += np.sum(right**2, axis=1)
    return np.maximum(distances, 0, out=distances)


def centroids(points: FloatArray, count: int, *, rounds: int = 10) -> FloatArray:
    """At most `count` k-means centres, grown by splitting the widest cluster, with no chance."""
    centres: FloatArray = points.mean(axis=0, keepdims=True)
    owners = np.zeros(len(points), dtype=np.intp)
    for _ in range(count - 1):
        offsets = points - centres[owners]
        widest = np.argmax(np.bincount(owners, np.sum(offsets**2, axis=1)))
        inside = offsets[owners == widest]
        variances, axes = np.linalg.eigh(inside.T @ inside / len(inside))
        nudge = np.sqrt(max(variances[-1], 0)) * axes[:, -1] / 2
        centres = np.vstack([centres, centres[widest] + nudge])
        centres[widest] -= nudge
        for _ in range(rounds):
            nearest = np.argmin(squared_distances(points, centres), axis=1)
            _, owners = np.unique(nearest, return_inverse=True)
            members = (owners == np.arange(owners.max() + 1)[:, None]).astype(points.dtype)
            centres = members @ points / members.sum(axis=1, keepdims=True)
    return centres


def typical(sequences: Sequence[FloatArray], count: int, *, length_weight: float) -> list[int]:
    """The indices of up to `count` sequences (rows, columns) that lie nearest to all the others.

    Sequences are compared stretched to one length, and by the logarithm of their own length.
    """
    candidates = range(0, len(sequences), 1 + len(sequences) // _MOST_CANDIDATES)
    points = np.array([_outline(sequences[index], length_weight) for index in candidates])
    distances = np.sqrt(squared_distances(points, points))
    chosen: list[int] = []
    least = np.full(len(points), np.inf)
    for _ in range(min(count, len(points))):
        totals = np.minimum(distances, least).sum(axis=1)
        totals[chosen] = np.inf
        chosen.append(int(np.argmin(totals)))
        least = np.minimum(least, distances[chosen[-1]])
    return [candidates[index] for index in chosen]


def _outline(sequence: FloatArray, length_weight: float) -> FloatArray:
    rows = (np.arange(_OUTLINE_ROWS) + 0.5) * len(sequence) / _OUTLINE_ROWS
    return np.append(sequence[rows.astype(int)], length_weight * np.log(len(sequence)))
