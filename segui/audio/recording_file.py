"""Frames out of an audio file, through libsndfile."""

from __future__ import annotations

import contextlib
import stat
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import soundfile

from algorithms.arrays import FloatArray
from algorithms.errors import SeguiError
from segui.audio.recording_header import CUT_SHORT, PatchedFile, inspect_length, why_unreadable

RATES = range(1_000, 768_001)
MOST_CHANNELS = 64
LONGEST_SECONDS = 48 * 3600

_BLOCK = 2**16
#: Formats whose stated length is only a claim until its last frame has been decoded.
_COMPRESSED = ("FLAC", "OGG", "MP3")
#: Lossy decoders need this many frames after a seek before their output is right.
_RUN_UP = {"MP3": 16 * 1152, "OGG": 2**14}


class _Stream(soundfile.SoundFile):  # type: ignore[misc]
    def seekable(self) -> bool:
        # soundfile seeks after each read of a seekable file, which resets a lossy decoder.
        return False


@dataclass(frozen=True)
class AudioFile:
    """A file's true size. It is opened anew for each read, so that threads share nothing."""

    path: Path
    rate: int
    frames: int
    channels: int
    format: str
    is_float: bool
    fault: str = ""
    patches: tuple[tuple[int, bytes], ...] = ()

    def blocks(self, first: int, last: int) -> Iterator[FloatArray]:
        """Frames `first` to `last`, which must lie in the file, as (frames, channels) float32."""
        with _opened(self.path, self.patches) as stream:
            if (stream.samplerate, stream.channels) != (self.rate, self.channels):
                raise SeguiError(f"{self.path}: the recording has been replaced. Open it again.")
            position = max(first - _RUN_UP.get(self.format, 0), 0)
            if position:
                stream.seek(position)
            while position < last:
                goal = first if position < first else last
                block = stream.read(min(goal - position, _BLOCK), "float32", always_2d=True)
                if not len(block):
                    raise SeguiError(
                        f"{self.path}: the sound stops at {position / self.rate:.2f} s; the file "
                        "is damaged there or has changed. Open it again, or copy it afresh."
                    )
                if position >= first:
                    yield block
                position += len(block)


def open_file(path: Path) -> AudioFile:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise SeguiError(f"{path}: this is not a file. Name a recording.")
        fault, patches = inspect_length(path)
    except OSError:
        raise SeguiError(f"{path}: {why_unreadable(path)}") from None
    with _opened(path, patches) as stream:
        file = AudioFile(
            path,
            stream.samplerate,
            stream.frames,
            stream.channels,
            stream.format,
            stream.subtype in ("FLOAT", "DOUBLE"),
            fault,
            patches,
        )
    if file.rate not in RATES or file.channels > MOST_CHANNELS:
        raise SeguiError(
            f"{path}: {file.channels} channels at {file.rate} Hz are outside the limits "
            f"({MOST_CHANNELS} channels, {RATES[0]} to {RATES[-1]} Hz). Convert it first."
        )
    if file.format in _COMPRESSED and not _decodes_to(file, file.frames):
        file = replace(file, frames=_decodable_frames(file), fault=CUT_SHORT)
    if file.frames <= 0:
        raise SeguiError(f"{path}: there is no sound after its header. Copy or record it again.")
    if file.frames > LONGEST_SECONDS * file.rate:
        hours = LONGEST_SECONDS // 3600
        raise SeguiError(f"{path}: it is longer than the limit of {hours} hours. Split it.")
    return file


def _decodes_to(file: AudioFile, last: int) -> bool:
    try:
        return last < 2**62 and any(len(block) for block in file.blocks(max(last - 1, 0), last))
    except SeguiError:
        return False


def _decodable_frames(file: AudioFile) -> int:
    count = 0
    with contextlib.suppress(SeguiError), _opened(file.path, file.patches) as stream:
        while count <= LONGEST_SECONDS * file.rate and (got := len(stream.read(1024, "int16"))):
            count += got
    return count


@contextlib.contextmanager
def _opened(path: Path, patches: tuple[tuple[int, bytes], ...]) -> Iterator[Any]:
    with contextlib.ExitStack() as stack:
        try:
            source = stack.enter_context(PatchedFile(path, patches)) if patches else str(path)
            stream = stack.enter_context(_Stream(source))
        except (soundfile.SoundFileError, OSError, TypeError, ValueError) as error:
            raise SeguiError(f"{path}: {why_unreadable(path)}") from error
        try:
            yield stream
        except soundfile.SoundFileError as error:
            raise SeguiError(
                f"{path}: the audio is damaged or has changed ({error}). "
                "Open it again, or copy it afresh."
            ) from error
