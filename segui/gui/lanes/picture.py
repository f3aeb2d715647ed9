"""The view as a picture for a paper: on white, without the selection."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtCore import QBuffer, QRect, QSize
from PySide6.QtGui import QColor, QImage, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from segui.gui.lanes.lane import Lane
from segui.gui.lanes.stack import LaneStack
from segui.gui.theme import LIGHT

_PAPER = replace(LIGHT, window=LIGHT.paper, muted=LIGHT.text)
_PNG_SCALE = 3


def encode_view(stack: LaneStack, *, vector: bool) -> bytes:
    """The lanes in view, as SVG if `vector` and otherwise as PNG."""
    lanes = [lane for lane in stack.lanes if lane.isVisible() and lane is not stack.overview]
    size = QSize(stack.width(), sum(lane.height() + 1 for lane in lanes))
    buffer = QBuffer()
    if vector:
        drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        drawing.setOutputDevice(buffer)
        drawing.setResolution(stack.logicalDpiX())
        drawing.setSize(size)
        drawing.setViewBox(QRect(0, 0, size.width(), size.height()))
        _draw(lanes, drawing)
    else:
        image = QImage(size * _PNG_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_PNG_SCALE)
        _draw(lanes, image)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def _draw(lanes: list[Lane], device: QPaintDevice) -> None:
    with QPainter(device) as painter:
        for lane in lanes:
            painter.save()
            lane.draw_picture(painter, _PAPER)
            painter.restore()
            painter.fillRect(0, lane.height(), lane.width(), 1, QColor(_PAPER.line))
            painter.translate(0, lane.height() + 1)
