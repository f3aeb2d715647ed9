"""Sound as a row of parameters for each segment of 14 ms."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from algorithms.analysis.frames import batches, cut, frame_starts, frame_times, power_spectra
from algorithms.arrays import FloatArray, IntArray
from algorithms.progress import QUIET, Progress

RATE = 20_000
STEP = 0.014

_OCTAVES = 900 * 2.0 ** np.arange(4)
_THIRDS = 7200 * 2.0 ** (np.arange(-17, 1) / 3)
_NEIGHBOURS = np.arange(-2, 3)
_MIXTURES = 32

OCTAVE_COLUMNS = 1 + len(_OCTAVES)
LEARNED_COLUMNS = 1 + _MIXTURES
PROJECTION_SHAPE = (len(_NEIGHBOURS) * len(_THIRDS), _MIXTURES)

#: A Hann window of this many samples weighs about as many as a segment has.
_WIDTH = 440
_FFT_SIZE = 512
_FLOOR = 1e-7
_SILENT = 1e-7
_RIDGE = 0.01

#: The mean squared distance of a segment from the middle of its class, on the scale of similarity.
_SCATTER = 1.7


def band_levels(samples: FloatArray, progress: Progress = QUIET) -> FloatArray:
    """ln E of the whole band, the octaves and the thirds, against the recording's loud parts."""
    gains = np.hstack(
        [np.ones((_FFT_SIZE // 2 + 1, 1)), _gains(_OCTAVES, 1), _gains(_THIRDS, 1 / 3)]
    )
    starts = frame_starts(frame_times(len(samples), RATE, STEP), RATE, _WIDTH)
    energies = np.empty((len(starts), gains.shape[1]))
    for batch in batches(len(starts), _FFT_SIZE):
        progress(batch.start / len(starts))
        frames = cut(samples, starts[batch], _WIDTH)
        frames -= frames.mean(axis=1, keepdims=True)
        energies[batch] = power_spectra(frames, np.hanning(_WIDTH), _FFT_SIZE) @ gains
    # Weighted by energy, the mean does not depend on how much silence there is.
    loud = max(energies[:, 0] @ energies[:, 0] / (energies[:, 0].sum() + _SILENT), _SILENT)
    return np.asarray(np.log(energies / loud + _FLOOR * gains.mean(axis=0)), np.float32)


def octaves(levels: FloatArray) -> FloatArray:
    """The paper's parameters: ln E0, then ln(Ei / E0) of the four octaves."""
    return np.hstack([levels[:, :1], levels[:, 1:OCTAVE_COLUMNS] - levels[:, :1]])


def learned(levels: FloatArray, projection: FloatArray) -> FloatArray:
    """Mixtures of the third-octave levels in a segment and its neighbours.

    They hold what is useful of loudness, so the first column, which is kept for it, is 0.
    """
    return np.hstack([np.zeros_like(levels[:, :1]), _in_context(levels) @ projection])


def learn_projection(pieces: Sequence[tuple[FloatArray, IntArray]]) -> FloatArray:
    """The mixtures that best tell classes apart (Fisher's), from (levels, class of each row)."""
    size = PROJECTION_SHAPE[0]
    counts = np.bincount(np.concatenate([classes for _, classes in pieces]))
    sums, products = np.zeros((len(counts), size)), np.zeros((size, size))
    for levels, classes in pieces:
        rows = _in_context(levels).astype(np.float64)
        np.add.at(sums, classes, rows)
        products += rows.T @ rows
    means, total = sums / np.maximum(counts, 1)[:, None], counts.sum()
    within = (products - sums.T @ means) / total + (_RIDGE + size / total) * np.eye(size)
    whitening = np.linalg.inv(np.linalg.cholesky(within)).T
    offsets = (means - sums.sum(axis=0) / total) @ whitening
    _, axes = np.linalg.eigh(offsets.T @ (offsets * counts[:, None]))
    return np.asarray(whitening @ axes[:, -_MIXTURES:] * np.sqrt(_SCATTER / _MIXTURES), np.float32)


def _in_context(levels: FloatArray) -> FloatArray:
    around = np.arange(len(levels))[:, None] + _NEIGHBOURS
    return levels[:, OCTAVE_COLUMNS:].take(around, axis=0, mode="clip").reshape(len(levels), -1)


def _gains(centres: FloatArray, width: float) -> FloatArray:
    """Power gains (bins, filters) of Butterworth band-passes `width` octaves wide."""
    hertz = np.maximum(np.fft.rfftfreq(_FFT_SIZE, 1 / RATE), 1)[:, None]
    detuning = (hertz / centres - centres / hertz) / (2 ** (width / 2) - 2 ** (-width / 2))
    return np.asarray(1 / (1 + detuning**8))
