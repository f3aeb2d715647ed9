"""Mel-frequency cepstra."""

from __future__ import annotations

import numpy as np

from algorithms.analysis.frames import (
    batches,
    cut,
    fft_size,
    frame_starts,
    frame_times,
    power_spectra,
)
from algorithms.arrays import FloatArray
from algorithms.progress import QUIET, Progress

#: Bands are heard down to this share of the strongest one's power in the recording, so that
#: digital silence has a finite logarithm at any recording level.
_FLOOR = 1e-10


def mel(hertz: FloatArray) -> FloatArray:
    return 1127 * np.log1p(hertz / 700)


def mel_filters(rate: float, size: int, bands: int) -> FloatArray:
    """Weights (bins, bands) of triangles equally spaced in mel from 0 to half of `rate`."""
    bins = mel(np.fft.rfftfreq(size, 1 / rate))
    position = bins / bins[-1] * (bands + 1)
    distance = np.abs(position[:, None] - np.arange(1, bands + 1))
    return np.asarray(np.maximum(1 - distance, 0), np.float32)


def mel_powers(
    samples: FloatArray,
    rate: float,
    *,
    window: float,
    step: float,
    bands: int = 24,
    progress: Progress = QUIET,
) -> FloatArray:
    """Power (frames, bands) under a Hamming window of `window` seconds, every `step` seconds."""
    width = max(2, round(window * rate))
    size = fft_size(width)
    taper, filters = np.hamming(width), mel_filters(rate, size, bands)
    starts = frame_starts(frame_times(len(samples), rate, step), rate, width)
    powers = np.empty((len(starts), bands), np.float32)
    for batch in batches(len(starts), size):
        progress(batch.start / len(starts))
        frames = cut(samples, starts[batch], width)
        frames -= frames.mean(axis=1, keepdims=True)
        powers[batch] = power_spectra(frames, taper, size) @ filters
    return powers


def cepstra_of(powers: FloatArray, *, count: int, floor: float) -> FloatArray:
    """The first `count` terms of the orthonormal cosine transform of the logarithm of `powers`.

    The power `floor` is added to every band first.
    """
    bands = powers.shape[1]
    cosines = np.cos(np.pi / bands * np.outer(np.arange(bands) + 0.5, np.arange(count)))
    cosines /= np.linalg.norm(cosines, axis=0)
    return np.asarray(np.log(powers + np.float32(max(floor, 1e-30))) @ cosines.astype(np.float32))


def cepstra(
    samples: FloatArray,
    rate: float,
    *,
    window: float,
    step: float,
    count: int,
    bands: int = 24,
    progress: Progress = QUIET,
) -> FloatArray:
    """Coefficients (frames, count), of which the first is the level. Times are seconds."""
    powers = mel_powers(samples, rate, window=window, step=step, bands=bands, progress=progress)
    return cepstra_of(powers, count=count, floor=_FLOOR * float(powers.max(initial=0)))
