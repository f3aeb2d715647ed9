"""The true length of an MP3. libsndfile believes its tag, or guesses from the first bit rate."""

from __future__ import annotations

import functools
import io
import mmap
import re
from typing import BinaryIO, NamedTuple

_FRAME_START = re.compile(rb"\xff[\xe2\xe3\xf2\xf3\xfa\xfb]..", re.DOTALL)
_KILOBITS_MPEG1 = (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0)
_KILOBITS_MPEG2 = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0)
_RATES = (44_100, 48_000, 32_000, 0)
_LONGEST_FRAME = 1441


class Mp3Length(NamedTuple):
    """`packets` MPEG frames of `packet_size` samples, in `size` bytes, the first in `first_bytes`.

    If the file has a tag, that gives the count `stated`, at the position `count_at`.
    """

    packets: int
    packet_size: int
    size: int
    first_bytes: int
    stated: int | None = None
    count_at: int | None = None


def measure_mp3(file: BinaryIO) -> Mp3Length | None:
    """Count the frames of a layer III file, unless its tag agrees with its size."""
    size = file.seek(0, io.SEEK_END)
    with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        start = _after_id3(data, 0)
        length, packet_size = _frame(data[start : start + 4])
        if not length:
            return None
        first = data[start : start + length]
        if b"VBRI" in first[:48]:
            return None
        tag = re.search(
            rb"(?:Xing|Info)\0\0\0[\x03\x07\x0b\x0f](.{4})(.{4})", first[:64], re.DOTALL
        )
        if tag is None:
            return Mp3Length(_count(data, start), packet_size, size - start, length)
        if 0 <= size - start - int.from_bytes(tag[2]) < 256:
            return None
        packets, stated = _count(data, start + length), int.from_bytes(tag[1])
        return Mp3Length(packets, packet_size, size - start, length, stated, start + tag.start(1))


def _count(data: mmap.mmap, position: int) -> int:
    count = 0
    while position < len(data):
        length = _frame(data[position : position + 4])[0]
        if length:
            position += length
            count += position <= len(data)
        elif (after := _after_id3(data, position)) > position:  # joined files keep their tags
            position = after
        elif found := _FRAME_START.search(data, position + 1, position + _LONGEST_FRAME):
            position = found.start()
        else:
            break
    return count


@functools.lru_cache(maxsize=256)
def _frame(head: bytes) -> tuple[int, int]:
    """The bytes and the samples of the frame that has this header, or zeros if it is not one."""
    if not _FRAME_START.match(head):
        return 0, 0
    version = head[1] >> 3 & 3
    rate = _RATES[head[2] >> 2 & 3] // {3: 1, 2: 2, 0: 4}[version]
    kilobits = (_KILOBITS_MPEG1 if version == 3 else _KILOBITS_MPEG2)[head[2] >> 4]
    samples = 1152 if version == 3 else 576
    if not rate or not kilobits:
        return 0, 0
    return samples * 125 * kilobits // rate + (head[2] >> 1 & 1), samples


def _after_id3(data: mmap.mmap, position: int) -> int:
    head = data[position : position + 10]
    if len(head) < 10 or not head.startswith(b"ID3"):
        return position
    return position + 10 + sum(byte << 7 * i for i, byte in enumerate(reversed(head[6:])))
