"""What libsndfile does not tell: why a file cannot be read, and whether its header lies."""

from __future__ import annotations

import io
import re
from pathlib import Path
from typing import BinaryIO, Literal, NamedTuple

_CHUNK_NAME = re.compile(rb"[A-Za-z_][ -~]{3}")
_CHUNKS_SEARCHED = 200
#: A tail shorter than this after the sound is padding or a tag.
_TAIL = 256
_LARGEST_CHUNK = 2**32 - 2

CUT_SHORT = "it is shorter than its header says, so its end may be missing"
_RUNS_ON = "it is longer than its header says; all of it was read"


class Inspection(NamedTuple):
    """What is wrong with the stated length, and bytes that put it right, by their position."""

    fault: str = ""
    patches: tuple[tuple[int, bytes], ...] = ()


def inspect_length(path: Path) -> Inspection:
    """Compare the length that a WAV, AIFF or SPHERE header states with the file's own."""
    with path.open("rb") as file:
        head = file.read(12)
        size = file.seek(0, io.SEEK_END)
        if head[:4] == b"RIFF" and head[8:] == b"WAVE":
            return _inspect_chunks(file, size, b"data", "little")
        if head[:4] == b"FORM" and head[8:11] == b"AIF":
            return _inspect_chunks(file, size, b"SSND", "big")
        if head.startswith(b"NIST_1A"):
            file.seek(0)
            return _inspect_sphere(file.read(1024), size)
    return Inspection()


def _inspect_chunks(
    file: BinaryIO, size: int, sound: bytes, order: Literal["little", "big"]
) -> Inspection:
    position = 12
    for _ in range(_CHUNKS_SEARCHED):
        file.seek(position)
        head = file.read(8)
        if len(head) < 8:
            break
        stated, room = int.from_bytes(head[4:], order), size - position - 8
        if head[:4] != sound:
            position += 8 + stated + stated % 2
            continue
        if stated > room:
            return Inspection(CUT_SHORT)
        if room - stated < (_TAIL if stated else 1) or _chunk_at(file, size, room - stated, order):
            break
        # A recorder that stopped abruptly leaves the length that it last wrote, often zero.
        whole, data = (min(n, _LARGEST_CHUNK).to_bytes(4, order) for n in (size - 8, room))
        return Inspection(_RUNS_ON, ((4, whole), (position + 4, data)))
    return Inspection()


def _chunk_at(file: BinaryIO, size: int, tail: int, order: Literal["little", "big"]) -> bool:
    """Whether the last `tail` bytes are a chunk or a tag, perhaps after a byte of padding."""
    file.seek(size - tail)
    data = file.read(9)
    return any(
        head.startswith(b"ID3")
        or (bool(_CHUNK_NAME.match(head)) and int.from_bytes(head[4:8], order) <= tail)
        for head in (data, data[1:])
    )


def _inspect_sphere(header: bytes, size: int) -> Inspection:
    stated = 1
    for name in (b"sample_count", b"sample_n_bytes", b"channel_count"):
        found = re.search(name + rb" -i ([0-9]{1,18})", header)
        if not found:
            return Inspection()
        stated *= int(found[1])
    own = header[8:16].strip()
    room = size - (int(own) if own.isdigit() else 1024)
    return Inspection(CUT_SHORT if stated > room else _RUNS_ON if room - stated > _TAIL else "")


class PatchedFile(io.FileIO):
    """A file read as if it had other bytes in a few places. The one on disk is not touched."""

    def __init__(self, path: Path, patches: tuple[tuple[int, bytes], ...]) -> None:
        super().__init__(path)
        self._patches = {at + i: byte for at, data in patches for i, byte in enumerate(data)}

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        start = self.tell()
        count = super().readinto(buffer) or 0
        for position, byte in self._patches.items():
            if start <= position < start + count:
                memoryview(buffer)[position - start] = byte
        return count


def why_unreadable(path: Path) -> str:
    """The cause and the way out, for a file that libsndfile refuses."""
    try:
        with path.open("rb") as file:
            head = file.read(1024)
    except FileNotFoundError:
        return (
            "there is no such file; it may have been moved or its drive unplugged. Open it again."
        )
    except OSError as error:
        return f"cannot be read ({error.strerror}). Check that it is a file that you may read."
    convert = f'Convert it first: ffmpeg -i "{path.name}" out.wav'
    if not head:
        return "the file is empty. Copy or record it again."
    if head.startswith(b"NIST_1A") and b"shorten" in head:
        return (
            "this SPHERE file is compressed with shorten. "
            f"Convert it first: sph2pipe -f wav {path.name} out.wav"
        )
    if head.startswith(b"version https://git-lfs"):
        return "this is a Git LFS pointer, not the recording. Fetch it with: git lfs pull"
    if head[4:8] == b"ftyp" or head.startswith((b"\x1aE\xdf\xa3", b"0&\xb2u", b"#!AMR")):
        return f"MP4, M4A, WebM, WMA and AMR files cannot be read. {convert}"
    if head.startswith((b"RIFF", b"FORM", b"fLaC", b"OggS", b"NIST_1A", b"ID3")):
        return f"the audio is damaged, cut short or in an unusual coding. {convert}"
    return "this is not audio in a known format. Use WAV, FLAC, Ogg, MP3, AIFF or SPHERE."
