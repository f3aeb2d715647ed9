"""Bringing sound to the rate at which an analysis works."""

import numpy as np

from algorithms.arrays import FloatArray


def resample(samples: FloatArray, rate: float, wanted: float) -> FloatArray:
    """`samples` as float32 at the `wanted` rate; the same array if they already are."""
    samples = np.ascontiguousarray(samples, np.float32)
    if rate == wanted or not len(samples):
        return samples
    import soxr

    return np.asarray(soxr.resample(samples, rate, wanted))
