"""The model's own uncertainty about a boundary, turned into the chance that a person would move it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from algorithms.aligner.search import Step
from algorithms.arrays import FloatArray


def calibrated(path: Sequence[Step]) -> FloatArray:
    """The chance that each step's start is more than 20 ms off."""
    return np.array([step.unsure for step in path])


def calibrated_peaks(strengths: FloatArray) -> FloatArray:
    """The chance that a person would put no boundary within 20 ms of peaks this strong."""
    return np.clip(1 - strengths, 0.02, 1)
