"""One channel of a recording, read by range."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from algorithms.arrays import FloatArray
from algorithms.errors import SeguiError
from algorithms.progress import QUIET, Progress
from segui.audio.recording_file import AudioFile, open_file
from segui.audio.recording_survey import Survey, silence_invalid, survey

#: In lower case; compare with `path.suffix.lower()`.
AUDIO_SUFFIXES = (
    ".wav", ".flac", ".ogg", ".oga", ".opus", ".mp3", ".aiff", ".aif", ".aifc", ".sph", ".nist",
)  # fmt: skip

#: Sound read on each side of a range to resample, so that the filter does not ring at its ends.
_MARGIN_SECONDS = 0.05


class Recording:
    """A recording on disk. It holds no samples and needs no closing, and any thread may read it.

    `channel` counts from 0. Reading raises `SeguiError` if the file has gone or is damaged.
    """

    def __init__(self, file: AudioFile, found: Survey) -> None:
        self._file, self._survey = file, found
        self.path, self.rate, self.frames = file.path, file.rate, file.frames
        self.channels, self.channel = file.channels, found.channel
        self.duration = file.frames / file.rate
        remarks = filter(None, (file.inspection.fault, *found.remarks))
        self.warnings = tuple(f"{file.path}: {remark}." for remark in remarks)

    def read(self, first: int, last: int) -> FloatArray:
        """Those of the frames `first` up to `last` that exist, as float32 with full scale 1."""
        first, last = max(int(first), 0), min(int(last), self.frames)
        samples = np.empty(max(last - first, 0), np.float32)
        filled = 0
        for block in self._blocks(first, last):
            samples[filled : filled + len(block)] = block
            filled += len(block)
        return samples

    def resampled(
        self, rate: int, start: float = 0.0, end: float | None = None, progress: Progress = QUIET
    ) -> FloatArray:
        """The sound from `start` to `end` s at `rate`, as float32, for analysis.

        Sample i belongs to the time `start + i / rate`, to within half a sample of the file. A DC
        offset is removed and a very quiet recording amplified, as `warnings` then says.
        """
        start = max(start, 0.0)
        end = self.duration if end is None else min(end, self.duration)
        samples = np.zeros(max(round((end - start) * rate), 0), np.float32)
        if not len(samples):
            return samples
        filled = 0
        for block in self._levelled_at(rate, round(start * self.rate), math.ceil(end * self.rate)):
            progress(filled / len(samples))
            block = block[: len(samples) - filled]
            samples[filled : filled + len(block)] = block
            filled += len(block)
        return samples

    def _levelled_at(self, rate: int, first: int, last: int) -> Iterator[FloatArray]:
        """Blocks at `rate` that begin exactly at frame `first`, and reach at least to `last`."""
        if rate == self.rate:
            yield from map(self._levelled, self._blocks(first, last + 1))
            return
        import soxr

        # The run-up must be a whole number of samples at both rates.
        period = self.rate // math.gcd(self.rate, rate)
        margin = math.ceil(_MARGIN_SECONDS * self.rate / period) * period
        surplus = margin * rate // self.rate
        stream = soxr.ResampleStream(self.rate, rate, 1, dtype="float32")

        def converted() -> Iterator[FloatArray]:
            yield stream.resample_chunk(np.zeros(max(margin - first, 0), np.float32))
            for block in self._blocks(max(first - margin, 0), last + margin):
                yield stream.resample_chunk(self._levelled(block))
            yield stream.resample_chunk(np.zeros(period, np.float32), last=True)

        for block in converted():
            yield block[surplus:]
            surplus = max(surplus - len(block), 0)

    def _levelled(self, block: FloatArray) -> FloatArray:
        offset, gain = self._survey.offset, self._survey.gain
        return (block - offset) * gain if offset or gain != 1 else block

    def _blocks(self, first: int, last: int) -> Iterator[FloatArray]:
        last = min(last, self.frames)
        if first >= last:
            return
        for frames in self._file.blocks((first, last)):
            block = np.ascontiguousarray(frames[:, self.channel])
            if self._file.is_float:
                silence_invalid(block)
                block *= self._survey.scale
            yield block


def open_recording(path: Path, channel: int | None = None) -> Recording:
    """Open `channel`, counted from 0, or the one that has the speech."""
    file = open_file(Path(path))
    if channel is not None and not 0 <= channel < file.channels:
        choice = f"Choose from 1 to {file.channels}" if file.channels > 1 else "It has only one"
        raise SeguiError(f"{path}: there is no channel {channel + 1}. {choice}.")
    return Recording(file, survey(file, channel))


def read_duration(path: Path) -> float:
    """The length in seconds, without looking at the sound."""
    file = open_file(Path(path))
    return file.frames / file.rate
