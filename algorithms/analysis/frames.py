"""Cutting sound into frames. In every analysis, frame i is centred on `(i + 0.5) * step`."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from algorithms.arrays import FloatArray, IntArray

#: Samples in one batch of frames: few enough to stay in the processor's cache.
_BATCH_SAMPLES = 1 << 17


def frame_times(length: int, rate: float, step: float) -> FloatArray:
    """The centres, in seconds, of the frames that cover `length` samples."""
    count = math.ceil(round(length / rate / step, 6))
    return (np.arange(count) + 0.5) * step


def frame_starts(times: FloatArray, rate: float, width: int) -> IntArray:
    """The first sample of each frame of `width` samples centred on `times`; it may be negative."""
    return np.floor(times * rate - width / 2 + 0.5 + 1e-6).astype(np.int64)


def cut(samples: FloatArray, starts: IntArray, width: int) -> FloatArray:
    """A new float32 array (frames, width) for ascending `starts`, silent beyond either end."""
    first, last = int(starts[0]), int(starts[-1]) + width
    span = samples[max(first, 0) : max(last, 0)]
    if len(span) < last - first:
        before = min(max(-first, 0), last - first)
        padded = np.zeros(last - first, np.float32)
        padded[before : before + len(span)] = span
        span = padded
    return sliding_window_view(span, width)[starts - first].astype(np.float32, copy=False)


def batches(count: int, width: int) -> Iterator[slice]:
    """Runs of `count` frames of `width` samples, short enough that memory stays flat."""
    size = max(1, _BATCH_SAMPLES // width)
    return (slice(first, min(first + size, count)) for first in range(0, count, size))


def fft_size(width: int) -> int:
    """The least power of two that holds `width` samples."""
    return 1 << max(width - 1, 1).bit_length()


def power_spectra(frames: FloatArray, taper: FloatArray, size: int) -> FloatArray:
    """Squared magnitudes (frames, size // 2 + 1) of the tapered frames' Fourier transforms."""
    # numpy transforms several rows at once only if it need not pad them itself, and stays in
    # single precision only if it scales them.
    padded = np.zeros((len(frames), size), np.float32)
    np.multiply(frames, (taper * size).astype(np.float32), out=padded[:, : len(taper)])
    parts = np.fft.rfft(padded, norm="forward").view(np.float32)
    np.square(parts, out=parts)
    return parts[:, ::2] + parts[:, 1::2]
