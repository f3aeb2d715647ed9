"""The recording that is open, and the work on it."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from algorithms.methods.protocol import Curve
from segui.annotation.history import History
from segui.annotation.tiers import Annotation
from segui.audio.recording import Recording, open_recording
from segui.corpus.sidecars import Files, locate
from segui.corpus.store import Opened, Store
from segui.corpus.work import Status, Work
from segui.gui.peaks import Peaks


@dataclass(frozen=True, eq=False)
class Source:
    """A recording with all that the window needs to show it at once."""

    recording: Recording
    store: Store
    opened: Opened
    peaks: Peaks


def load_source(
    files: Files | Path, *, channel: int | None = None, encoding: str | None = None
) -> Source:
    """Read a recording's header, first seconds, labels and transcript. Any thread may call it."""
    files = locate(files) if isinstance(files, Path) else files
    recording, store = open_recording(files.audio, channel), Store(files)
    peaks = Peaks(recording)
    peaks.fill(0)
    return Source(recording, store, store.load(recording, encoding), peaks)


class Document(QObject):
    """One object for the window's life; `source` is None until a recording is shown.

    `changed` tells of the annotation, `transcript_changed` of `words` and `phones`, and
    `work_changed` of all three and of saving. `rewound` follows an undo or a redo.
    `machine_made` is what methods alone have made of it: whatever differs is a person's work.
    """

    opened = Signal()
    sound_changed = Signal()
    changed = Signal()
    transcript_changed = Signal()
    work_changed = Signal()
    curves_changed = Signal()
    rewound = Signal()
    saved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.source: Source | None = None
        self.history = History(Annotation(0.0, 1.0))
        self.words = self.phones = ""
        self.curves: tuple[Curve, ...] = ()
        self.machine_made = self.annotation
        self._draft: Annotation | None = None
        self._saved = self.work
        self.changed.connect(self.work_changed)
        self.transcript_changed.connect(self.work_changed)

    @property
    def recording(self) -> Recording:
        assert self.source is not None
        return self.source.recording

    @property
    def annotation(self) -> Annotation:
        return self.history.current

    @property
    def work(self) -> Work:
        return Work(self.annotation, self.words, self.phones)

    @property
    def modified(self) -> bool:
        return self.work != self._saved

    @property
    def at_risk(self) -> Work | None:
        """What a crash would lose, with any label that is still being typed."""
        work = replace(self.work, annotation=self._draft or self.annotation)
        return None if work == self._saved else work

    def show(self, source: Source) -> None:
        """Take `source` in place of whatever is open, saved or not."""
        self.source, work = source, source.opened.work
        self.history, self._saved = History(work.annotation), work
        self.words, self.phones, self.curves = work.words, work.phones, ()
        untouched = source.opened.status in (Status.NEW, Status.AUTOMATIC)
        self.machine_made = work.annotation if untouched else replace(work.annotation, tiers=())
        for signal in (self.opened, self.sound_changed, self.changed, self.transcript_changed):
            signal.emit()

    def change_sound(self, source: Source) -> None:
        """Keep the work, but go on with `source`: another channel of the same recording."""
        self.source = source
        self.sound_changed.emit()

    def apply(self, title: str, annotation: Annotation, *, run: Hashable | None = None) -> bool:
        """Make an undo step, unless nothing changes; see `History.record`."""
        if changed := self.history.record(title, annotation, run=run):
            self.changed.emit()
        return changed

    def amend(self, annotation: Annotation) -> None:
        """Make `annotation` part of the last undo step."""
        self.history.amend(annotation)
        self.changed.emit()

    def undo(self) -> None:
        if self.history.undo():
            self.rewound.emit()
            self.changed.emit()

    def redo(self) -> None:
        if self.history.redo():
            self.rewound.emit()
            self.changed.emit()

    def set_transcript(self, words: str, phones: str) -> None:
        if (words, phones) != (self.words, self.phones):
            self.words, self.phones = words, phones
            self.transcript_changed.emit()

    def set_draft(self, annotation: Annotation | None) -> None:
        self._draft = annotation
        self.work_changed.emit()

    def set_curves(self, curves: tuple[Curve, ...]) -> None:
        self.curves = curves
        self.curves_changed.emit()

    def mark_saved(self) -> None:
        self._saved = self.work
        self.work_changed.emit()
        self.saved.emit()
