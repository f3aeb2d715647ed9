"""Formant tracks of whole recordings, and tables of them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from algorithms.analysis.formants import Tracks, track_formants
from algorithms.arrays import FloatArray
from algorithms.progress import QUIET, Progress
from segui.audio.recording import Recording, open_recording
from segui.corpus.parallel import Report, Result
from segui.corpus.sidecars import Files
from segui.formats.atomic import write_atomically

_RATE = 16_000
#: A long recording is tracked this many seconds at a time, each with a margin on both sides.
_BLOCK, _MARGIN = 120, 1


def formants_of(recording: Recording, tracker: str = "auto", progress: Progress = QUIET) -> Tracks:
    rate = min(recording.rate, _RATE)
    times, frequencies = [], []
    for start in progress.over(range(0, math.ceil(recording.duration), _BLOCK)):
        first, last = max(start - _MARGIN, 0), min(start + _BLOCK + _MARGIN, recording.duration)
        tracks = track_formants(recording.resampled(rate, first, last), rate, tracker=tracker)
        own = (tracks.times + first >= start) & (tracks.times + first < start + _BLOCK)
        times.append(tracks.times[own] + first)
        frequencies.append(tracks.frequencies[own])
    return Tracks(np.concatenate(times), np.concatenate(frequencies))


def formants_at(recording: Recording, times: FloatArray, progress: Progress = QUIET) -> FloatArray:
    """The formants (times, 4) of the frame nearest to each of `times`; NaN where there is none."""
    found = np.full((len(times), 4), np.nan)
    if len(times) and len((tracks := formants_of(recording, progress=progress)).times):
        nearest = np.searchsorted((tracks.times[:-1] + tracks.times[1:]) / 2, times)
        inside = (times >= 0) & (times <= recording.duration)
        found[inside] = tracks.frequencies[nearest[inside]]
    return found


@dataclass(frozen=True)
class FormantTables:
    """The task of writing NAME.csv under `out`: time in seconds, formants in hertz."""

    out: Path
    tracker: str = "auto"
    channel: int | None = None

    def __call__(self, files: Files, progress: Progress) -> Report:
        recording = open_recording(files.audio, self.channel)
        times, frequencies = formants_of(recording, self.tracker, progress)
        lines = [",".join(["time", *(f"f{k + 1}" for k in range(frequencies.shape[1]))])]
        for time, row in zip(times.tolist(), frequencies.tolist(), strict=True):
            lines.append(
                ",".join([f"{time:.3f}", *("" if math.isnan(f) else f"{f:.1f}" for f in row)])
            )
        target = self.out / files.inside / f"{files.stem}.csv"
        write_atomically(target, "\n".join([*lines, ""]).encode(), durable=False)
        return Report(files, Result.WRITTEN, (str(target),), tuple(recording.warnings))
