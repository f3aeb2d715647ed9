"""The spectrogram, with Praat's window, scale and defaults. Needs nothing but numpy."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from algorithms.analysis.frames import (
    batches,
    cut,
    fft_size,
    frame_starts,
    frame_times,
    power_spectra,
)
from algorithms.arrays import FloatArray, IntArray
from algorithms.progress import QUIET, Progress

#: The level given to digital silence, in dB.
SILENT = -80.0

_HEARING_THRESHOLD = 2e-5  # Pa; as in Praat, a full-scale sample counts as 1 Pa
_MOST_DIRECT_ROWS = 256  # past this, a fast transform beats a matrix product
_WORTH_SEEKING = 8192  # samples between columns, past which each is read by itself


@dataclass(frozen=True)
class Settings:
    """`window` is the effective length in seconds, `ceiling` the highest frequency in Hz,
    `emphasis` a tilt in dB per octave about 1 kHz, and `dynamic_range` the dB from black to white.
    """

    window: float = 0.005
    ceiling: float = 5000.0
    emphasis: float = 6.0
    dynamic_range: float = 70.0


DEFAULTS = Settings()


class Spectrogram(NamedTuple):
    """`decibels` (times, frequencies) is float32 power, on the scale that Praat shows.

    `frequencies` are the centres of equal rows that reach from 0 to the ceiling, or to half the
    sampling rate if that is lower.
    """

    times: FloatArray
    frequencies: FloatArray
    decibels: FloatArray

    @property
    def ceiling(self) -> float:
        """The upper edge of the last row, in Hz."""
        return float(self.frequencies[-1] + self.frequencies[0])

    def levels(self, dynamic_range: float = DEFAULTS.dynamic_range) -> tuple[float, float]:
        """The decibels to draw white and black. Digital silence comes out white."""
        black = float(self.decibels.max(initial=SILENT + dynamic_range))
        return black - dynamic_range, black


def spectrogram(
    samples: FloatArray, rate: float, settings: Settings = DEFAULTS, *, step: float = 0.002
) -> Spectrogram:
    """A column every `step` seconds of the whole sound."""
    times = frame_times(len(samples), rate, step)
    return columns(lambda first, last: samples[first:last], len(samples), rate, times, settings)


def columns(
    read: Callable[[int, int], FloatArray],
    length: int,
    rate: float,
    times: FloatArray,
    settings: Settings = DEFAULTS,
    progress: Progress = QUIET,
) -> Spectrogram:
    """Only the columns at the ascending `times`, such as one per pixel of a view.

    `read(first, last)` gives a range of the sound's `length` samples. It is asked for little more
    than the columns need, so a view of an hour costs about as much as a view of a minute.
    """
    analyser = _analyser(rate, settings.window, settings.ceiling, settings.emphasis)
    width = len(analyser.taper)
    starts = frame_starts(times, rate, width)
    stride = int(np.diff(starts).max(initial=0))

    def read_frames(starts: IntArray) -> FloatArray:
        first, last = (min(max(int(edge), 0), length) for edge in (starts[0], starts[-1] + width))
        span = read(first, last) if first < last else np.zeros(0, np.float32)
        return cut(span, starts - first, width)

    decibels = np.empty((len(times), len(analyser.frequencies)), np.float32)
    for batch in batches(len(times), max(width, min(stride, _WORTH_SEEKING) // 8)):
        progress(batch.start / len(times))
        if stride > width + _WORTH_SEEKING:
            frames = np.concatenate([read_frames(start) for start in starts[batch, None]])
        else:
            frames = read_frames(starts[batch])
        analyser.measure(frames, decibels[batch])
    return Spectrogram(times, analyser.frequencies, decibels)


def gaussian_window(width: int) -> FloatArray:
    """Praat's Gaussian, whose effective length is half of `width`."""
    phase = (np.arange(width) - (width - 1) / 2) / width
    edge = math.exp(-12)
    return np.asarray((np.exp(-48 * phase**2) - edge) / (1 - edge))


class _Analyser:
    """Turns frames into columns, for one sampling rate and one choice of settings."""

    def __init__(self, rate: float, window: float, ceiling: float, emphasis: float) -> None:
        width = 2 * max(2, round(window * rate))
        ceiling = min(ceiling, rate / 2)
        # As in Praat, eight rows to the window's bandwidth show all that there is to see.
        rows = min(max(math.ceil(8 * ceiling * window / math.sqrt(math.pi)), 16), 1024)
        self.frequencies = (np.arange(rows) + 0.5) * ceiling / rows
        self.taper = gaussian_window(width)
        scale = 1 / ((self.taper @ self.taper) * _HEARING_THRESHOLD**2)
        tilt = 10 ** (emphasis / 10 * np.log2(self.frequencies / 1000))
        self._gains = (scale * tilt).astype(np.float32)
        self._cycles = self.frequencies / rate
        self._powers = self._by_product if rows <= _MOST_DIRECT_ROWS else self._by_transform

    def measure(self, frames: FloatArray, out: FloatArray) -> None:
        """Write the decibels of `frames` into `out`."""
        np.maximum(self._powers(frames), np.float32(10 ** (SILENT / 10)), out=out)
        np.log(out, out=out)
        out *= np.float32(10 / math.log(10))

    @functools.cached_property
    def _waves(self) -> tuple[FloatArray, FloatArray]:
        half = len(self.taper) // 2
        angles = 2 * np.pi * np.outer(np.arange(half) + 0.5, self._cycles)
        weights = np.outer(self.taper[half:], np.sqrt(self._gains))
        cosines, sines = weights * np.cos(angles), weights * np.sin(angles)
        return cosines.astype(np.float32), sines.astype(np.float32)

    def _by_product(self, frames: FloatArray) -> FloatArray:
        # The window is symmetric: cosines see only a frame's even part and sines only its odd part.
        half = frames.shape[1] // 2
        after, before = frames[:, half:], frames[:, half - 1 :: -1]
        cosines, sines = self._waves
        real, imaginary = (after + before) @ cosines, (after - before) @ sines
        real *= real
        imaginary *= imaginary
        real += imaginary
        return real

    def _by_transform(self, frames: FloatArray) -> FloatArray:
        size = fft_size(frames.shape[1])
        powers = power_spectra(frames, self.taper, size)
        position = self._cycles * size
        below = position.astype(np.intp)
        share = (position - below).astype(np.float32)
        return np.asarray(
            (powers[:, below] * (1 - share) + powers[:, below + 1] * share) * self._gains
        )


_analyser = functools.lru_cache(maxsize=4)(_Analyser)
