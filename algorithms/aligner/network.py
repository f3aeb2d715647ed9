"""A small residual network of dilated convolutions, and its gradient, in plain numpy.

Signals have the shape (rows, batch, channels), so that a shift in time is a contiguous slice and a
convolution is three matrix products.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from algorithms.aligner.frontend import WIDTH
from algorithms.arrays import FloatArray

Parameters = dict[str, FloatArray]

#: Of the residual layers; the first layer's is 1.
DILATIONS = (1, 2, 4, 8, 3, 1)
#: Rows on each side that an output depends on.
CONTEXT = 1 + sum(DILATIONS)


def initial(channels: int, outputs: int, random: np.random.Generator) -> Parameters:
    """Random weights for a network that gives `outputs` numbers for each frame."""
    shapes = {"input": (3, WIDTH, channels), "output": (channels, 2 * outputs)}
    shapes |= {f"layer{i}": (3, channels, channels) for i in range(len(DILATIONS))}
    parameters = {}
    for name, shape in shapes.items():
        gain = {"input": 1.4, "output": 0.1}.get(name, 0.5) / np.sqrt(np.prod(shape[:-1]))
        parameters[name] = random.normal(0, gain, shape).astype(np.float32)
        parameters[f"{name}_bias"] = np.zeros(shape[-1], np.float32)
    return parameters


def _convolve(x: FloatArray, weights: FloatArray, shift: int) -> FloatArray:
    y: FloatArray = x @ weights[1]
    y[shift:] += x[:-shift] @ weights[0]
    y[:-shift] += x[shift:] @ weights[2]
    return y


def _weight_gradient(x: FloatArray, slope: FloatArray, shift: int) -> FloatArray:
    return np.stack([x[:-shift].T @ slope[shift:], x.T @ slope, x[shift:].T @ slope[:-shift]])


def _layers() -> list[tuple[str, int]]:
    return [("input", 1), *((f"layer{i}", dilation) for i, dilation in enumerate(DILATIONS))]


def forward(
    parameters: Mapping[str, FloatArray],
    spectra: FloatArray,
    tape: list[FloatArray] | None = None,
) -> FloatArray:
    """Outputs (rows, batch, 2 frames, outputs). A `tape` is filled with what `backward` needs."""
    rows, batch, _ = spectra.shape
    x = spectra.reshape(rows * batch, -1)
    for name, dilation in _layers():
        y = _convolve(x, parameters[name], dilation * batch)
        y += parameters[f"{name}_bias"]
        np.maximum(y, 0, out=y)
        if tape is not None:
            tape += [x, (y > 0).astype(np.float32)]
        if name != "input":
            y += x
        x = y
    if tape is not None:
        tape.append(x)
    outputs = x @ parameters["output"]
    outputs += parameters["output_bias"]
    return outputs.reshape(rows, batch, 2, -1)


def backward(
    parameters: Mapping[str, FloatArray], tape: list[FloatArray], slope: FloatArray
) -> Parameters:
    """The gradient of a loss whose `slope` along the outputs of `forward` is given."""
    rows, batch = slope.shape[:2]
    slope = slope.reshape(rows * batch, -1)
    gradient = {"output": tape.pop().T @ slope, "output_bias": slope.sum(axis=0)}
    slope = slope @ parameters["output"].T
    for name, dilation in reversed(_layers()):
        inner = tape.pop()
        inner *= slope
        gradient[name] = _weight_gradient(tape.pop(), inner, dilation * batch)
        gradient[f"{name}_bias"] = inner.sum(axis=0)
        if name != "input":
            slope += _convolve(inner, parameters[name][::-1].transpose(0, 2, 1), dilation * batch)
    return gradient
