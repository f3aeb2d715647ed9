"""Boundaries and likely labels with no transcript, from the peaks of the network's edge output."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from algorithms.aligner.acoustic import Hearing
from algorithms.aligner.doubt import calibrated_peaks
from algorithms.aligner.frontend import STEP, seconds
from algorithms.arrays import FloatArray, IntArray
from algorithms.methods.protocol import Segment
from algorithms.progress import Progress

_CHUNK = 6000  # frames
_SMOOTHING = np.array([1, 2, 1]) / 4
# An edge that the network is sure of adds up to this much over the frames around it.
_FULL_MASS = np.sqrt(2 * np.pi)
_FAINTEST = 0.05


@dataclass(frozen=True, eq=False)
class Candidates:
    """Possible boundaries, from the start on. `heard` sums each unit's chance between them."""

    units: tuple[str, ...]
    times: FloatArray
    strengths: FloatArray
    heard: FloatArray
    end: float

    def segments(self, least: float) -> tuple[Segment, ...]:
        """The sound cut at the candidates of at least this strength, but not within silence."""
        kept = np.flatnonzero(self.strengths >= least)
        likeliest = np.add.reduceat(self.heard, kept).argmax(axis=1)
        silent = likeliest == self.units.index("")
        differs = np.append(True, ~(silent[1:] & silent[:-1]))
        kept, likeliest = kept[differs], likeliest[differs]
        edges = [*self.times[kept].tolist(), self.end]
        doubts = [0.0, *calibrated_peaks(self.strengths[kept[1:]]).tolist()]
        return tuple(map(Segment, edges, edges[1:], (self.units[i] for i in likeliest), doubts))


def _peaks(edge: FloatArray) -> tuple[IntArray, FloatArray, FloatArray]:
    """The frame, the exact place and the strength of each peak in the log odds `edge`."""
    curve = np.convolve(1 / (1 + np.exp(-np.clip(edge, -20, 20))), _SMOOTHING)[1:-1]
    rises, falls = curve[1:-1] - curve[:-2], curve[1:-1] - curve[2:]
    tops = np.flatnonzero((rises > 0) & (falls >= 0))
    valleys = np.flatnonzero((rises <= 0) & (falls < 0)) + 1
    shifts = (rises[tops] - falls[tops]) / (rises[tops] + falls[tops]) / 2
    tops += 1
    # A peak's strength is its area, out to the valleys beside it but no further than 20 ms.
    limits = np.concatenate([[0], valleys, [len(curve)]])
    after = np.searchsorted(limits, tops)
    first, last = np.maximum(limits[after - 1], tops - 4), np.minimum(limits[after], tops + 5)
    area = np.append(0, np.cumsum(curve))
    return tops, tops + shifts, (area[last] - area[first]) / _FULL_MASS


def find_candidates(hearing: Hearing, start: float, end: float, progress: Progress) -> Candidates:
    frames = range(round(start / STEP), min(round(end / STEP), hearing.frames))
    units = hearing.inventory.units
    times, strengths = [np.array([start])], [np.array([np.inf])]
    heard: list[FloatArray] = [np.zeros((1, len(units)))]
    for first in progress.over(frames[::_CHUNK]):
        last = min(first + _CHUNK, frames.stop)
        low = max(first - 8, frames.start)
        chances, edge = hearing.between(low, min(last + 8, frames.stop))
        tops, places, areas = _peaks(edge)
        own = (tops + low >= first) & (tops + low < last) & (areas > _FAINTEST)
        totals = np.cumsum(chances[: last - low].sum(axis=1), axis=0, dtype=float)
        totals = np.vstack([np.zeros(len(units)), totals])
        between = np.diff(totals[[first - low, *tops[own], last - low]], axis=0).astype(np.float32)
        heard[-1][-1] += between[0]
        if own.any():
            times.append(seconds(places[own] + low))
            strengths.append(areas[own])
            heard.append(between[1:])
    return Candidates(
        units, np.concatenate(times), np.concatenate(strengths), np.vstack(heard), end
    )
