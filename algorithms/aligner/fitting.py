"""Train the network by gradient descent, to name each frame's state and to mark boundaries."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from algorithms.aligner.lessons import Batch
from algorithms.aligner.network import Parameters, backward, forward
from algorithms.aligner.targets import UNKNOWN
from algorithms.arrays import FloatArray
from algorithms.progress import Progress

_EDGE_WEIGHT = 3.0
_DECAY = 0.05
_MOMENTUM, _MEMORY = 0.9, 0.98


def loss_and_slope(outputs: FloatArray, batch: Batch) -> tuple[float, FloatArray]:
    """Mean cross-entropy of states and of edges, and its slope, which overwrites `outputs`.

    A frame's last output is the log odds of an edge; the others are its states'.
    """
    flat, states, wanted = (
        outputs.reshape(batch.states.size, -1),
        batch.states.ravel(),
        batch.edges.ravel(),
    )
    edge = 1 / (1 + np.exp(-np.clip(flat[:, -1], -15, 15)))
    flat[:, -1] = -np.inf
    flat -= flat.max(axis=1, keepdims=True)
    # Chances so small that they are denormal would slow every product that follows.
    np.exp(np.maximum(flat, -25, out=flat), out=flat)
    flat /= flat.sum(axis=1, keepdims=True)
    frames, taught = np.arange(len(flat)), states != UNKNOWN
    losses = -np.log(flat[frames, states]) - _EDGE_WEIGHT * (
        wanted * np.log(edge) + (1 - wanted) * np.log1p(-edge)
    )
    flat[frames, states] -= 1
    flat[:, -1] = _EDGE_WEIGHT * (edge - wanted)
    flat *= (taught / len(flat)).astype(flat.dtype)[:, None]
    return float(np.mean(losses * taught)), outputs


def fit(
    start: Mapping[str, FloatArray],
    batches: Callable[[], Batch],
    *,
    steps: int,
    rate: float,
    progress: Progress,
) -> Parameters:
    """Take `steps` of AdamW, at a rate that rises quickly to `rate` and falls to nothing."""
    parameters = {name: array.astype(np.float32) for name, array in start.items()}
    means = {name: np.zeros_like(array) for name, array in parameters.items()}
    squares = {name: np.zeros_like(array) for name, array in parameters.items()}
    for step in progress.over(range(1, steps + 1)):
        batch, tape = batches(), list[FloatArray]()
        _, slope = loss_and_slope(forward(parameters, batch.spectra, tape), batch)
        pace = rate * min(step / min(100, steps / 10), 1) * (1 - (step - 1) / steps)
        unbiased = (1 - _MEMORY**step) ** 0.5 / (1 - _MOMENTUM**step)
        for name, gradient in backward(parameters, tape, slope).items():
            means[name] += (1 - _MOMENTUM) * (gradient - means[name])
            squares[name] += (1 - _MEMORY) * (gradient**2 + 1e-16 - squares[name])
            parameters[name] *= 1 - pace * _DECAY
            parameters[name] -= pace * unbiased * means[name] / np.sqrt(squares[name])
    return parameters
