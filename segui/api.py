"""The functions that `segui` offers to programs. Notices come as Python warnings."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from algorithms.analysis.formants import Tracks
from algorithms.errors import SeguiError
from algorithms.evaluation import Scores
from algorithms.methods import NAMES, find_method
from segui.annotation.tiers import Annotation, IntervalTier, PointTier
from segui.audio.recording import open_recording
from segui.corpus import contents, training
from segui.corpus.formant_tables import formants_of
from segui.corpus.listing import list_all
from segui.corpus.running import run
from segui.corpus.scoring import score_paths
from segui.corpus.settings import Settings
from segui.corpus.sidecars import locate
from segui.formats import labels as label_files
from segui.formats.model import write_model

__all__ = ["Annotation", "IntervalTier", "PointTier", "SeguiError"]

AnyPath = str | PathLike[str]


def segment(
    audio: AnyPath,
    *,
    text: str | None = None,
    phones: str | None = None,
    method: str | None = None,
    model: AnyPath | None = None,
    language: str | None = None,
    phoneset: str | None = None,
    dictionary: AnyPath | None = None,
    channel: int | None = None,
    options: Mapping[str, object] | None = None,
) -> Annotation:
    """The `words` and `phones` tiers of a recording. Nothing is written.

    Given neither `text` nor `phones`, the transcript beside the recording is used if there is one.
    `channel` counts from 1, and `options` are those that `segui methods` lists.
    """
    recording = open_recording(Path(audio), None if channel is None else channel - 1)
    settings = Settings(method, language, phoneset, _path(dictionary), _path(model), options or {})
    if text is None and phones is None:
        files = locate(Path(audio))
        text, phones = contents.read_words(files).text, contents.read_phones(files).text
    outcome = run(recording, settings, words=text or "", phones=phones or "")
    _warn((*recording.warnings, *outcome.notices))
    return outcome.merged_into(Annotation(0.0, recording.duration))


def read_labels(
    path: AnyPath, *, rate: int | None = None, encoding: str | None = None
) -> Annotation:
    """A label file of any format. For TIMIT, `rate` defaults to that of the recording beside it."""
    path = Path(path)
    loaded = label_files.read_labels(
        path, rate=rate or contents.label_rate(path), encoding=encoding
    )
    _warn(loaded.warnings)
    return loaded.annotation


def write_labels(
    annotation: Annotation, path: AnyPath, *, format: str | None = None, rate: int | None = None
) -> list[Path]:
    """Write in `format`, or in the one that the suffix implies. Returns the files written."""
    path = Path(path)
    format, rate = label_files.format_of(path, format), rate or contents.label_rate(path)
    _warn(label_files.losses(annotation, format, rate=rate))
    return label_files.write_labels(annotation, path, format=format, rate=rate)


def train(
    folder: AnyPath, out: AnyPath, *, method: str | None = None, phoneset: str | None = None
) -> tuple[float | None, float | None]:
    """Learn from the labelled recordings under `folder`, and write the model to `out`.

    Returns the per cent of boundaries within 20 ms before and after, on recordings that were set
    aside; None where the method sets none aside.
    """
    trained = training.train(list_all([Path(folder)]), Settings(method, phoneset=phoneset))
    _warn(trained.notices)
    write_model(trained.model, Path(out))
    return trained.before, trained.after


def evaluate(reference: AnyPath, found: AnyPath, *, tier: str | None = None) -> Scores:
    """Score the phones, or another `tier`, of a label file or a folder against a reference."""
    scored = score_paths(Path(reference), Path(found), tier=tier)
    _warn((*scored.failures, *(f"{path} has no counterpart." for path in scored.unpaired)))
    return scored.scores


def formants(audio: AnyPath, *, tracker: str = "auto", channel: int | None = None) -> Tracks:
    """`times` in seconds, and `frequencies` (times, formants) in hertz: NaN where there is none."""
    return formants_of(
        open_recording(Path(audio), None if channel is None else channel - 1), tracker
    )


def methods() -> dict[str, str]:
    """Each method's name, and a line about it."""
    return {name: find_method(name).summary for name in NAMES}


def _path(path: AnyPath | None) -> Path | None:
    return None if path is None else Path(path)


def _warn(notices: Iterable[str]) -> None:
    for notice in notices:
        warnings.warn(notice, stacklevel=3)
