"""Formants of single frames joined into tracks, with gaps bridged and jitter smoothed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from algorithms.arrays import BoolArray, FloatArray, IntArray
from algorithms.compiled import kernel

#: Standard deviations of the change between frames, in dB and Hz.
DEVIATIONS = (8.0, 70.0)

#: Links are made down to this share of the greatest possible similarity.
THRESHOLD = 0.01

#: The steepest tracks whose gap is bridged, in dB and Hz a second.
_STEEPEST = (400.0, 4000.0)


class Points(NamedTuple):
    """The points of all tracks, track after track; `values` are amplitude and frequency."""

    track: IntArray
    frame: IntArray
    values: FloatArray

    def ends(self) -> tuple[IntArray, IntArray]:
        """The index of each track's first point and of its last."""
        first = np.flatnonzero(np.diff(self.track, prepend=-1))
        return first, np.flatnonzero(np.diff(self.track, append=-1))

    def by_frame(self, frames: int, shortest: int = 1) -> FloatArray:
        """(frames, formants, 2), lowest first and then NaN, of tracks at least `shortest` long."""
        kept = np.flatnonzero(np.bincount(self.track)[self.track] >= shortest)
        kept = kept[np.lexsort((self.values[kept, 1], self.frame[kept]))]
        frame = self.frame[kept]
        column = np.arange(len(frame)) - np.searchsorted(frame, frame)
        table = np.full((frames, column.max(initial=0) + 1, 2), np.nan, np.float32)
        table[frame, column] = self.values[kept]
        return table


def linked(formants: FloatArray) -> Points:
    """Tracks through `formants` (frames, formants, 2), which are NaN where there is none."""
    tracks = _link(formants)
    frame, column = np.nonzero(tracks >= 0)
    return _in_order(tracks[frame, column], frame, formants[frame, column])


def bridged(points: Points, step: float, longest_gap: int) -> Points:
    """`points` with a line across each short gap between level tracks that continue each other."""
    first, last = points.ends()
    level = np.all(np.abs(_slopes(points)) < np.multiply(_STEEPEST, step), axis=1)
    level &= last > first
    ends, starts = ((points.frame[at], points.values[at]) for at in (last, first))
    heads = _join(*ends, *starts, level, longest_gap)
    joined = _in_order(heads[points.track], points.frame, points.values)
    same = np.diff(joined.track, append=-1) == 0
    spans = np.where(same, np.diff(joined.frame, append=0), 1)
    source = np.repeat(np.arange(len(spans)), spans)
    into = np.arange(len(source)) - (np.cumsum(spans) - spans)[source]
    rise = joined.values[source + same[source]] - joined.values[source]
    values = joined.values[source] + rise * (into / spans[source]).astype(np.float32)[:, None]
    return Points(joined.track[source], joined.frame[source] + into, values)


def averaged(points: Points, reach: int) -> Points:
    """`points` under a moving average over `reach` frames each way, fewer near a track's ends."""
    first, last = points.ends()
    at, lengths = np.arange(len(points.track)), last - first + 1
    room = np.minimum(at - np.repeat(first, lengths), np.repeat(last, lengths) - at).clip(max=reach)
    sums = np.cumsum(np.pad(points.values, ((1, 0), (0, 0))), axis=0, dtype=np.float64)
    means = (sums[at + room + 1] - sums[at - room]) / (2 * room + 1)[:, None]
    return points._replace(values=means.astype(np.float32))


def _in_order(track: IntArray, frame: IntArray, values: FloatArray) -> Points:
    order = np.argsort(track, kind="stable")
    return Points(track[order], frame[order], values[order])


def _slopes(points: Points) -> FloatArray:
    """Each track's least-squares change in a frame, (tracks, 2)."""
    first, last = points.ends()
    time = points.frame - ((points.frame[first] + points.frame[last]) / 2)[points.track]
    spread = np.maximum(np.bincount(points.track, time**2), 0.5)
    return np.stack(
        [np.bincount(points.track, time * each) / spread for each in points.values.T], 1
    )


@kernel
def _likeness(one: FloatArray, other: FloatArray) -> float:
    """The log of the product of the two normal densities, less its greatest possible value."""
    amplitude, frequency = (one[0] - other[0]) / DEVIATIONS[0], (one[1] - other[1]) / DEVIATIONS[1]
    return float(-0.5 * (amplitude**2 + frequency**2))


@kernel
def _link(formants: FloatArray) -> IntArray:
    """Each formant's track, numbered in order of their starts, or -1."""
    frames, most = formants.shape[:2]
    tracks = np.full((frames, most), -1, np.int32)
    entries, places = np.empty(most * most), np.empty(most * most, np.int64)
    count = 0
    for frame in range(frames):
        found = 0
        for place in range(most * most if frame else 0):
            entry = _likeness(formants[frame - 1, place // most], formants[frame, place % most])
            if entry > np.log(THRESHOLD):
                entries[found], places[found] = entry, place
                found += 1
        struck = np.zeros(most, np.bool_)
        for greatest in np.argsort(-entries[:found]):
            row, column = divmod(places[greatest], most)
            if not struck[row] and tracks[frame, column] < 0:
                struck[row], tracks[frame, column] = True, tracks[frame - 1, row]
        for column in range(most):
            if tracks[frame, column] < 0 and not np.isnan(formants[frame, column, 0]):
                tracks[frame, column] = count
                count += 1
    return tracks


@kernel
def _join(
    end: IntArray,
    final: FloatArray,
    start: IntArray,
    initial: FloatArray,
    level: BoolArray,
    gap: int,
) -> IntArray:
    """The first track of the chain that each track belongs to. Tracks are in order of `start`."""
    heads = np.arange(len(start))
    for track in np.flatnonzero(level):
        best, likeness = -1, np.log(THRESHOLD)
        first = np.searchsorted(start, end[track] + 2)
        for later in range(first, np.searchsorted(start, end[track] + gap + 2)):
            entry = _likeness(final[track], initial[later])
            if level[later] and heads[later] == later and entry > likeness:
                best, likeness = later, entry
        if best >= 0:
            heads[best] = heads[track]
    return heads
