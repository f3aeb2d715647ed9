"""Formants by linear prediction."""

from __future__ import annotations

import numpy as np

from algorithms.analysis.frames import batches, cut, frame_starts, frame_times, power_spectra
from algorithms.analysis.lpc import resonances
from algorithms.analysis.resampling import resample
from algorithms.analysis.spectrogram import gaussian_window
from algorithms.arrays import FloatArray


def track(samples: FloatArray, rate: float, step: float) -> FloatArray:
    """F1 to F4 (frames, 4) in Hz."""
    starts = frame_starts(frame_times(len(samples), rate, step), 11_000, 550)
    samples = resample(samples, rate, 11_000)
    samples = np.diff(samples, prepend=samples[:1])
    lags = np.zeros((len(starts), 11))
    for batch in batches(len(starts), 1024):
        powers = power_spectra(cut(samples, starts[batch], 550), gaussian_window(550), 1024)
        lags[batch] = np.fft.irfft(powers)[:, :11]
    frequencies = resonances(lags, 5500.0)[0][:, :4]
    frequencies[lags[:, 0] <= 1e-3 * lags[:, 0].max(initial=0)] = np.nan
    return frequencies
