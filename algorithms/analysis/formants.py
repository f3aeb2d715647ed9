"""Formant tracks, by a choice of tracker."""

from __future__ import annotations

from importlib import import_module
from typing import NamedTuple

import numpy as np

from algorithms.analysis.frames import frame_times
from algorithms.analysis.sonority import sonorous
from algorithms.arrays import FloatArray
from algorithms.errors import SeguiError

#: Each tracker's name, and the module whose `track(samples, rate, step)` gives its frequencies.
_MODULES = {"auto": "lpc_formants", "gaussian": "gaussian_formants"}

TRACKERS = tuple(_MODULES)


class Tracks(NamedTuple):
    """`frequencies` (times, formants) are in Hz, F1 first, and NaN where there is none."""

    times: FloatArray
    frequencies: FloatArray


def track_formants(
    samples: FloatArray, rate: float, *, tracker: str = "auto", step: float = 0.01
) -> Tracks:
    """The formants every `step` seconds; none in silence."""
    if tracker not in _MODULES:
        raise SeguiError(f"There is no tracker {tracker!r}. Trackers: {', '.join(TRACKERS)}.")
    frequencies = import_module(f"{__package__}.{_MODULES[tracker]}").track(samples, rate, step)
    frequencies[~sonorous(samples, rate, step)] = np.nan
    return Tracks(frame_times(len(samples), rate, step), frequencies)
