"""The spectral transition measure: boundaries are where the cepstrum changes fastest."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from algorithms.analysis.cepstra import cepstra_of, mel_powers
from algorithms.arrays import FloatArray
from algorithms.methods.options import option
from algorithms.methods.protocol import Curve, Job, Method, Result, Segment
from algorithms.progress import Progress

#: Changes more than 50 dB under the loud frames are those of the background.
_FLOOR = 1e-5
#: The least prominence of a boundary at middle sensitivity, and the ratio between the extremes.
_PROMINENCE = 4.5
_SENSITIVITY_SPAN = 16
#: Steady noise makes low peaks, so a peak counts for no more than this share of its height.
_HEIGHT_SHARE = 0.14
#: Seconds on each side over which prominence is judged.
_OUTLOOK = 1.0


@dataclass(frozen=True)
class Options:
    sensitivity: float = option(
        0.5, "Higher values mark weaker changes too.", limits=(0, 1), live=True
    )
    window: float = option(25.0, "Length of a frame.", unit="ms", limits=(5, 100))
    step: float = option(10.0, "Time between frames.", unit="ms", limits=(1, 50))
    reach: int = option(
        2, "Frames on each side over which change is fitted.", unit="frames", limits=(1, 20)
    )
    coefficients: int = option(16, "Cepstral coefficients compared.", limits=(1, 24))


def transition_measure(cepstra: FloatArray, *, reach: int = 2) -> FloatArray:
    """Mean squared slope of `cepstra` (frames, coefficients) over `reach` frames each way."""
    padded = np.pad(cepstra, ((reach, reach), (0, 0)), mode="edge")
    slopes = np.zeros_like(cepstra)
    for lag in range(1, reach + 1):
        later, earlier = (padded[reach + shift :][: len(cepstra)] for shift in (lag, -lag))
        slopes += lag * (later - earlier)
    slopes /= 2 * sum(lag**2 for lag in range(1, reach + 1))
    return np.asarray(np.mean(slopes**2, axis=1))


def run(job: Job, options: Options, progress: Progress) -> Result:
    step = options.step / 1000
    curve = _change(job, options, progress)
    times, strengths = _peaks(curve, step)

    def retune(options: Options) -> Result:
        least = _PROMINENCE * _SENSITIVITY_SPAN ** (0.5 - options.sensitivity)
        edges = [0.0, *times[strengths >= least].tolist(), job.duration]
        phones = tuple(Segment(start, end) for start, end in pairwise(edges))
        return Result(phones, curves=(Curve("stm", step / 2, step, curve),), retune=retune)

    return retune(options)


def _change(job: Job, options: Options, progress: Progress) -> FloatArray:
    """The root of the transition measure at each frame, per second."""
    window, step = options.window / 1000, options.step / 1000
    powers = mel_powers(job.samples, job.rate, window=window, step=step, progress=progress)
    # Frames that reach past the sound would show its ends as changes.
    margin = math.ceil(window / step / 2)
    whole = powers[margin:-margin]
    if not len(whole):
        return np.zeros(len(powers), np.float32)
    loud = float(np.percentile(whole.max(axis=1), 99))
    cepstra = cepstra_of(whole, count=options.coefficients, floor=_FLOOR * loud)
    cepstra = np.pad(cepstra, ((margin, margin), (0, 0)), mode="edge")
    return np.sqrt(transition_measure(cepstra, reach=options.reach)) / np.float32(step)


def _peaks(curve: FloatArray, step: float) -> tuple[FloatArray, FloatArray]:
    """The time of each local maximum, read between the frames, and how far it stands out."""
    import scipy.signal

    frames, found = scipy.signal.find_peaks(curve, prominence=0, wlen=2 * _OUTLOOK / step)
    before, top, after = (curve[frames + shift].astype(float) for shift in (-1, 0, 1))
    shifts = (after - before) / (2 * (2 * top - before - after) + 1e-12)
    strengths = np.minimum(found["prominences"], top * _HEIGHT_SHARE)
    return (frames + 0.5 + shifts) * step, strengths


METHOD = Method(
    name="stm",
    summary="Marks where the spectrum changes fastest. Needs no transcript and no model.",
    options=Options,
    run=run,
)
