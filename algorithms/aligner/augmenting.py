"""Make a recording sound as if another voice, room and microphone had made it."""

from __future__ import annotations

from functools import cache

import numpy as np
import scipy
import soxr

from algorithms.aligner.frontend import RATE
from algorithms.arrays import FloatArray


def faster(samples: FloatArray, factor: float) -> FloatArray:
    """Played `factor` times as fast, which also shortens the vocal tract and raises the pitch."""
    changed: FloatArray = soxr.resample(samples, RATE * factor, RATE, "LQ")
    return changed


@cache
def _octaves(size: int) -> FloatArray:
    """The frequencies of a transform, in octaves above 62.5 Hz."""
    hertz = np.maximum(np.fft.rfftfreq(size, 1 / RATE), 31.25)
    return np.asarray(np.log2(hertz / 62.5), np.float32)


def _colour(size: int, decibels: float, tilt: float, random: np.random.Generator) -> FloatArray:
    """A smooth random gain with this deviation, that falls by `tilt` decibels an octave."""
    knots = np.arange(-1, 8)
    gains = random.normal(0, decibels, len(knots)) - tilt * (knots - 3)
    return np.interp(_octaves(size), knots, 10 ** (gains / 20)).astype(np.float32)


def _room(size: int, random: np.random.Generator) -> FloatArray:
    """The response of a room whose echo is 0 to 20 dB weaker than the direct sound."""
    decay = random.uniform(0.15, 0.7) * RATE
    echo = random.standard_normal(RATE // 3) * 10 ** (-3 * np.arange(RATE // 3) / decay)
    echo[: random.integers(30, 200)] = 0
    echo *= 10 ** (-random.uniform(0, 20) / 20) / np.linalg.norm(echo)
    echo[0] = 1
    response: FloatArray = scipy.fft.rfft(echo.astype(np.float32), size)
    return response


def roughened(
    samples: FloatArray, level: float, random: np.random.Generator, *, echo: bool
) -> FloatArray:
    """`samples`, whose speech has the power `level`, through a random channel, room and noise."""
    size = 1 << len(samples).bit_length()
    spectrum = scipy.fft.rfft(samples, size)
    before = np.vdot(spectrum, spectrum).real
    if echo:
        spectrum *= _room(size, random)
    spectrum *= _colour(size, 4, random.normal(0, 1.5), random)
    spectrum *= np.sqrt(before / (np.vdot(spectrum, spectrum).real + 1e-20))
    if random.random() < 0.65:
        noise = random.standard_normal(2 * len(spectrum), np.float32).view(np.complex64)
        noise *= _colour(size, 5, random.uniform(0, 7), random)
        power = level * 10 ** (-random.uniform(8, 45) / 10)
        spectrum += noise * np.float32(size * np.sqrt(power / 2 / np.vdot(noise, noise).real))
    hertz = 62.5 * 2 ** _octaves(size)
    if random.random() < 0.25:
        top = random.uniform(3400, 4000) if random.random() < 0.7 else random.uniform(4000, 7500)
        spectrum *= np.clip((top - hertz) / 300, 0, 1)
    if random.random() < 0.2:
        spectrum *= np.clip(hertz / random.uniform(100, 400), 0, 1) ** 3
    rough: FloatArray = scipy.fft.irfft(spectrum, size)[: len(samples)]
    return rough
