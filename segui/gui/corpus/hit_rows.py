"""The hits of a search as a table, with what a replacement would make of each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from segui.corpus.searching import Hit
from segui.gui.corpus.rows import Index

_ROLE = Qt.ItemDataRole


class HitRows(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.hits: Sequence[Hit] = ()
        self._spared: set[int] = set()
        self._replace: Callable[[str], str] | None = None

    @property
    def ticked(self) -> list[Hit]:
        return [hit for row, hit in enumerate(self.hits) if row not in self._spared]

    def show(self, hits: Sequence[Hit]) -> None:
        self.beginResetModel()
        self.hits, self._spared = hits, set()
        self.endResetModel()

    def preview(self, replace: Callable[[str], str] | None) -> None:
        self._replace = replace
        if self.hits:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.hits) - 1, 0))

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.hits)

    def columnCount(self, parent: Index | None = None) -> int:
        return 2

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole
    ) -> str | None:
        titles = (self.tr("Label"), self.tr("Recording"))
        return (
            titles[section]
            if role == _ROLE.DisplayRole and orientation == Qt.Orientation.Horizontal
            else None
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        hit, spared = self.hits[index.row()], index.row() in self._spared
        if index.column() == 1:
            return hit.files.shown if role == _ROLE.DisplayRole else None
        if role == _ROLE.CheckStateRole and self._replace:
            return Qt.CheckState.Unchecked if spared else Qt.CheckState.Checked
        if role != _ROLE.DisplayRole:
            return None
        new = f" → {self._replace(hit.label)}" if self._replace and not spared else ""
        return " ".join(f"{hit.before[-12:]} ‹{hit.label}{new}› {hit.after[:12]}".split())

    def setData(self, index: Index, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role != _ROLE.CheckStateRole:
            return False
        self._spared ^= {index.row()}
        self.dataChanged.emit(index, index)
        return True
