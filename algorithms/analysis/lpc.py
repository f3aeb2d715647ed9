"""Linear prediction: from autocorrelations to the resonances of an all-pole filter."""

from __future__ import annotations

import cmath
import math

import numpy as np
from numpy.typing import NDArray

from algorithms.arrays import FloatArray
from algorithms.compiled import kernel


@kernel
def levinson(autocorrelation: FloatArray, predictor: FloatArray) -> None:
    """Fill `predictor` with the coefficients of A(z), of which the first is 1."""
    predictor[:] = 0.0
    predictor[0] = 1.0
    error = autocorrelation[0]
    for order in range(1, len(predictor)):
        if error <= 0:
            return
        residue = 0.0
        for k in range(order):
            residue += predictor[k] * autocorrelation[order - k]
        reflection = -residue / error
        for k in range(order // 2 + 1):
            low, high = predictor[k], predictor[order - k]
            predictor[k], predictor[order - k] = low + reflection * high, high + reflection * low
        error *= 1 - reflection * reflection


@kernel
def refine_roots(polynomial: FloatArray, roots: NDArray[np.complex128], rounds: int) -> bool:
    """Move `roots` toward those of the monic `polynomial` (Durand-Kerner); say if they arrived."""
    for _ in range(rounds):
        moved = 0.0
        for i in range(len(roots)):
            z = roots[i]
            value, spread = 1 + 0j, 1 + 0j
            for k in range(len(roots)):
                value = value * z + polynomial[k + 1]
                if k != i:
                    spread *= z - roots[k]
            move = value * spread.conjugate() * (1 / (spread.real**2 + spread.imag**2 + 1e-300))
            roots[i] = z - move
            moved += move.real**2 + move.imag**2
        if moved < 1e-6:
            return True
    return False


@kernel
def resonances(autocorrelations: FloatArray, ceiling: float) -> tuple[FloatArray, FloatArray]:
    """Frequencies, ascending, and bandwidths in Hz, both (frames, order // 2) and NaN-padded.

    `autocorrelations` (frames, order + 1) are those of the band from 0 to `ceiling` Hz.
    """
    frames, order = len(autocorrelations), autocorrelations.shape[1] - 1
    frequencies = np.full((frames, order // 2), np.nan)
    bandwidths = np.full((frames, order // 2), np.nan)
    predictor = np.empty(order + 1)
    circle = np.empty(order, np.complex128)
    for k in range(order):
        circle[k] = cmath.rect(0.9, 2 * math.pi * (k + 0.4) / order)
    roots = circle.copy()
    for frame in range(frames):
        if autocorrelations[frame, 0] <= 0:
            continue
        levinson(autocorrelations[frame], predictor)
        # The last frame's roots are close. Turning them a little lets a pair become real.
        for k in range(order):
            roots[k] *= 1 + 0.002j
        if not refine_roots(predictor, roots, 20):
            roots = circle.copy()
            refine_roots(predictor, roots, 200)
        found = 0
        for root in roots:
            if root.imag <= 0.01 or found == order // 2:
                continue
            frequency = cmath.phase(root) * ceiling / math.pi
            place = found
            while place and frequencies[frame, place - 1] > frequency:
                frequencies[frame, place] = frequencies[frame, place - 1]
                bandwidths[frame, place] = bandwidths[frame, place - 1]
                place -= 1
            frequencies[frame, place] = frequency
            bandwidths[frame, place] = -math.log(root.real**2 + root.imag**2) * ceiling / math.pi
            found += 1
    return frequencies, bandwidths
