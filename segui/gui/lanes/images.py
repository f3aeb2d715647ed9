"""Arrays of values shown as coloured pictures along the time axis."""

from __future__ import annotations

import functools
import math

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from algorithms.arrays import FloatArray
from segui.gui.lanes.canvas import Canvas
from segui.gui.lanes.tiles import Stretch


class Picture:
    """`values` (columns, rows) with row 0 lowest; column i begins at `start + i * step`.

    A tile should reach a column beyond each of its ends, or smoothing shows its seams.
    """

    def __init__(self, values: FloatArray, start: float, step: float) -> None:
        self._values = np.ascontiguousarray(values.T[::-1])
        self._start, self._step = start, step
        self.highest = float(values.max(initial=-math.inf))
        self._look: object = None
        self._image = QImage()

    def draw(
        self, canvas: Canvas, within: Stretch, shades: tuple[str, ...], low: float, high: float
    ) -> None:
        """Draw in `shades` that run from `low` to `high`."""
        axis, painter = canvas.axis, canvas.painter
        start, end = max(within.start, axis.start), min(within.end, axis.end)
        rows, columns = self._values.shape
        first = max(math.floor((start - self._start) / self._step) - 1, 0)
        last = min(math.ceil((end - self._start) / self._step) + 1, columns)
        if first >= last or start >= end:
            return
        if self._look != (shades, low, high):
            self._look, self._image = (shades, low, high), self._coloured(shades, low, high)
        left, right = (axis.x(self._start + column * self._step) for column in (first, last))
        painter.save()
        painter.setClipRect(canvas.band(start, end))
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        target = QRectF(left, 0, right - left, canvas.height)
        # Qt's SVG writer ignores a source rectangle, so the part is cut out first.
        painter.drawImage(target, self._image.copy(first, 0, last - first, rows))
        painter.restore()

    def _coloured(self, shades: tuple[str, ...], low: float, high: float) -> QImage:
        levels = ((self._values - low) * (255 / (high - low))).clip(0, 255).astype(np.uint8)
        pixels = _ramp(shades).take(levels)
        rows, columns = pixels.shape
        return QImage(pixels.data, columns, rows, 4 * columns, QImage.Format.Format_RGB32).copy()


@functools.cache
def _ramp(shades: tuple[str, ...]) -> NDArray[np.uint32]:
    stops = np.array([QColor(shade).getRgb() for shade in shades])
    places = np.linspace(0, len(shades) - 1, 256)
    red, green, blue = (
        np.interp(places, range(len(shades)), stops[:, part]).round().astype(np.uint32)
        for part in range(3)
    )
    return np.asarray(0xFF000000 | red << 16 | green << 8 | blue, np.uint32)
