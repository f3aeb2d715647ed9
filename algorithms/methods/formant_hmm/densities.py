"""A frame's formants, and a state's two conditional densities of them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from algorithms.analysis.gaussian_formants import tracked_formants
from algorithms.arrays import FloatArray, IntArray
from algorithms.progress import QUIET, Progress

STEP = 0.010

#: Regression needs the same formants in every frame: the strongest track of each band.
_BAND_EDGES = (0, 400, 1000, 2000, 3200, 5000, 8000)

#: How many frames back a track's own earlier values are taken.
_LAGS = (2, 4)

FORMANTS = len(_BAND_EDGES) - 1
VALUES = 2 * FORMANTS
COLUMNS = VALUES * (1 + len(_LAGS)) + 1
RESIDUALS = 2 * VALUES

_WINDOW = 0.015
_FLOOR_DB = -75.0
_OUTSIDE_DB_PER_HZ = 0.05
_RIDGE = 1e-4
_LEAST_VARIANCE = 1e-3


@dataclass(frozen=True, eq=False)
class Densities:
    """For each state, the `weights` (residuals, columns) that turn a frame into its errors of
    prediction, and those errors' standard `deviations`.
    """

    weights: FloatArray
    deviations: FloatArray

    def of_states(self, states: IntArray) -> Densities:
        return Densities(self.weights[states], self.deviations[states])

    def log_density(self, frames: FloatArray, combine: str) -> FloatArray:
        """(frames, states), but for a constant: the "product" or the "sum" over formants."""
        errors = frames @ self.weights.reshape(-1, COLUMNS).T / self.deviations.ravel()
        logs = -0.5 * errors**2 - np.log(self.deviations).ravel()
        if combine == "product":
            return np.asarray(np.einsum("fsr->fs", logs.reshape(len(frames), -1, RESIDUALS)))
        formants = logs.reshape(len(frames), -1, RESIDUALS // FORMANTS, FORMANTS).sum(axis=2)
        return np.asarray(np.logaddexp.reduce(formants, axis=2))


def describe(samples: FloatArray, progress: Progress = QUIET) -> FloatArray:
    """(frames, columns): amplitudes and frequencies now, the same at each lag, and a 1."""
    formants = tracked_formants(samples, STEP, window=_WINDOW, reach=1, progress=progress)
    if not len(formants):
        return np.empty((0, COLUMNS), np.float32)
    level, hertz = np.nan_to_num(formants[:, :, 0], nan=-1000), np.nan_to_num(formants[:, :, 1])
    level -= np.percentile(level.max(axis=1), 95, method="higher")
    bands = [_strongest(level, hertz, low, high) for low, high in pairwise(_BAND_EDGES)]
    values = np.stack(bands, axis=2).reshape(len(formants), VALUES)
    loudness = values[:, :FORMANTS].max(axis=1)
    values -= values[loudness >= np.percentile(loudness, 25)].mean(axis=0)
    now = np.arange(len(values))
    history = [values[np.maximum(now - lag, 0)] for lag in _LAGS]
    return np.hstack([values, *history, np.ones((len(values), 1), np.float32)])


def _strongest(level: FloatArray, hertz: FloatArray, low: float, high: float) -> FloatArray:
    """The band's amplitude in bels and frequency in quarters of it; a track nearby may stand in."""
    inside = np.clip(hertz, low, high)
    heard = level - _OUTSIDE_DB_PER_HZ * np.abs(hertz - inside)
    best = np.arange(len(level)), heard.argmax(axis=1)
    amplitude = np.maximum(heard[best], _FLOOR_DB) / 10
    return np.stack([amplitude, 4 * (inside[best] - low) / (high - low)], axis=1)


def least_squares(moments: FloatArray) -> Densities:
    """The likeliest densities for each state's mean products of columns (states, columns, columns).

    Each amplitude and frequency is predicted once from the same quantity of the frame's other
    formants, and once from its own earlier values.
    """
    across = [
        [
            other
            for other in range(VALUES)
            if other != value and other // FORMANTS == value // FORMANTS
        ]
        for value in range(VALUES)
    ]
    along = [list(range(value + VALUES, COLUMNS - 1, VALUES)) for value in range(VALUES)]
    weights = np.zeros((len(moments), RESIDUALS, COLUMNS))
    for residual, predictors in enumerate(across + along):
        value, known = residual % VALUES, [*predictors, COLUMNS - 1]
        normal = moments[:, known][:, :, known] + _RIDGE * np.eye(len(known))
        solved = np.linalg.solve(normal, moments[:, known, value, None])
        weights[:, residual, known] = -solved[..., 0]
        weights[:, residual, value] = 1
    variances = np.sum(weights @ moments * weights, axis=2)
    return Densities(weights, np.sqrt(np.maximum(variances, 0) + _LEAST_VARIANCE))
