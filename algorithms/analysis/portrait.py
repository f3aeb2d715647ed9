"""The autocorrelation portrait: how each block of sound resembles what follows it."""

from __future__ import annotations

import numpy as np

from algorithms.analysis.frames import batches, cut, fft_size
from algorithms.arrays import FloatArray


def portrait(samples: FloatArray, block: int) -> FloatArray:
    """Float32 correlations (len(samples) // block - 2, block).

    With i the sample of greatest magnitude in block j, entry (j, k - 1) is Pearson's correlation
    of `samples[i : i + block]` with the same stretch k samples later; 0 if either is constant.
    """
    rows = max(len(samples) // block - 2, 0)
    image = np.empty((rows, block), np.float32)
    for batch in batches(rows, 8 * block):
        blocks = samples[batch.start * block : batch.stop * block].reshape(-1, block)
        peaks = np.arange(batch.start, batch.stop) * block + np.abs(blocks).argmax(axis=1)
        image[batch] = _correlations(cut(samples, peaks, 2 * block).astype(np.float64))
    return image


def _correlations(stretches: FloatArray) -> FloatArray:
    """Of the first half of each row with the same length at lags from 1 to that length."""
    block = stretches.shape[1] // 2
    size = fft_size(2 * block)
    stretches = stretches - stretches[:, :block].mean(axis=1, keepdims=True)
    head = stretches[:, :block]
    cross = np.fft.rfft(stretches, size) * np.fft.rfft(head, size).conj()
    covariance = np.fft.irfft(cross, size)[:, 1 : block + 1]

    sums, squares = np.cumsum(stretches, axis=1), np.cumsum(stretches**2, axis=1)
    lagged_sums = sums[:, block:] - sums[:, :block]
    lagged_spread = squares[:, block:] - squares[:, :block] - lagged_sums**2 / block
    head_spread = squares[:, block - 1 : block]

    rounding = 1e-13 * squares[:, -1:]
    varies = (lagged_spread > rounding) & (head_spread > rounding)
    scale = np.sqrt(np.where(varies, head_spread * lagged_spread, np.inf))
    return np.asarray(np.clip(covariance / scale, -1, 1))
