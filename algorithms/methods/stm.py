"""The spectral transition measure: boundaries are where the cepstrum changes fastest."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from algorithms.analysis.cepstra import cepstra_of, mel_powers
from algorithms.arrays import FloatArray
from algorithms.methods.options import option
from algorithms.methods.protocol import Curve, Job, Method, Result, Segment
from algorithms.progress import Progress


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
    import scipy.signal

    step = options.step / 1000
    powers = mel_powers(
        job.samples, job.rate, window=options.window / 1000, step=step, progress=progress
    )
    curve = np.sqrt(
        transition_measure(cepstra_of(powers, count=options.coefficients), reach=options.reach)
    )
    peaks, found = scipy.signal.find_peaks(curve, prominence=0, wlen=201)
    times, strengths = (peaks + 0.5) * step, found["prominences"] / (curve.std() or 1)

    def retune(options: Options) -> Result:
        least = 0.2 * 100 ** (0.5 - options.sensitivity)
        edges = [0.0, *times[strengths >= least].tolist(), job.duration]
        phones = tuple(Segment(start, end) for start, end in pairwise(edges))
        return Result(phones, curves=(Curve("stm", step / 2, step, curve),), retune=retune)

    return retune(options)


METHOD = Method(
    name="stm",
    summary="Marks where the spectrum changes fastest. Needs no transcript and no model.",
    options=Options,
    run=run,
)
