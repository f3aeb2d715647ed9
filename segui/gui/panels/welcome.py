"""The window before a recording is open."""

from __future__ import annotations

import functools
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QPalette, QShowEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from segui.gui.actions.opening import Opening
from segui.gui.commands import literal
from segui.gui.panels.plain import plain_label, plain_tip
from segui.gui.session import Session

_NAME_WIDTH = 260


class Welcome(QWidget):
    def __init__(self, session: Session, opening: Opening) -> None:
        super().__init__()
        self._session, self._opening = session, opening
        self._card: QWidget | None = None
        self._layout = QGridLayout(self)
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)

    def showEvent(self, event: QShowEvent) -> None:
        if self._card is None:
            self._card = self._make_card()
            self._layout.addWidget(self._card, 0, 0, Qt.AlignmentFlag.AlignCenter)

    def _make_card(self) -> QWidget:
        card, commands = QWidget(), self._session.commands
        logo, name = QLabel(), QLabel("segui")
        logo.setPixmap(self.windowIcon().pixmap(56, 56))
        name.setFont(QFont(self.font().family(), 26, QFont.Weight.DemiBold))
        first = _button(self.tr("Open a recording…"), "primary", commands["open"].trigger)
        second = _button(self.tr("Open a folder…"), "", commands["open-folder"].trigger)
        column = QVBoxLayout(card, spacing=14)
        column.addLayout(_row(logo, name))
        column.addWidget(plain_label(self.tr("Cut speech into phones and words.")))
        column.addLayout(_row(first, second))
        column.addWidget(plain_label(self.tr("Or drop one here. F1 shows the keys."), "muted"))
        column.addSpacing(10)
        lists = QHBoxLayout(spacing=24)
        samples = [
            _button(title, "link", functools.partial(self._opening.open_sample, sample))
            for sample, title in self._opening.samples.items()
        ]
        lists.addLayout(_list(self.tr("Try it"), samples))
        if recent := [self._recent(Path(each)) for each in self._session.memory.now.recent]:
            lists.addLayout(_list(self.tr("Recent"), recent))
        column.addLayout(lists)
        first.setFocus()
        return card

    def _recent(self, path: Path) -> QPushButton:
        name = str(Path(path.parent.name, path.name))
        shown = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideLeft, _NAME_WIDTH)
        button = _button(literal(shown), "link", lambda: self._opening.open_path(path))
        button.setToolTip(plain_tip(str(path)))
        return button


def _button(title: str, style: str, call: Callable[[], object]) -> QPushButton:
    button = QPushButton(title, autoDefault=True)
    button.setObjectName(style)
    button.clicked.connect(lambda: call())
    return button


def _row(*parts: QWidget) -> QHBoxLayout:
    row = QHBoxLayout(spacing=10)
    for part in parts:
        row.addWidget(part)
    row.addStretch()
    return row


def _list(title: str, buttons: list[QPushButton]) -> QVBoxLayout:
    column = QVBoxLayout(spacing=1)
    heading = plain_label(title, "heading")
    heading.setContentsMargins(0, 0, 0, 4)
    for part in (heading, *buttons):
        column.addWidget(part)
    column.addStretch()
    return column
