"""Finding and opening sound devices through PortAudio, which may be missing."""

from __future__ import annotations

import contextlib
import sys
import threading
from collections.abc import Iterator
from typing import Any

from algorithms.errors import SeguiError

#: Seconds of sound queued in the device: enough to ride out a busy window.
_LATENCY = 0.08
_COMMON_RATES = (48_000, 44_100)

_NO_DEVICE = "No sound: no output device was found. Connect speakers or headphones and play again."

_lock = threading.Lock()  # PortAudio must not be entered by two threads, but to write
_open_streams: set[Any] = set()


def sound_problem() -> str | None:
    """One line on how to get sound, or None if there is a device to play on."""
    try:
        with _lock:
            sounddevice = _portaudio()
            return None if _outputs(sounddevice) or _rescan(sounddevice) else _NO_DEVICE
    except SeguiError as error:
        return str(error)


def output_devices() -> list[str]:
    """The names of the devices that can play now; none where PortAudio is missing."""
    try:
        with _lock:
            return list(_rescan(_portaudio()))
    except SeguiError:
        return []


@contextlib.contextmanager
def open_output(name: str | None, rate: int) -> Iterator[Any]:
    """A started float32 stream, at `rate` if the device takes it.

    It is on the system's default device if `name` is None or not connected.
    """
    with _lock:
        sounddevice = _portaudio()
        try:
            stream = _start(sounddevice, _outputs(sounddevice), name, rate)
        except SeguiError:
            stream = _start(sounddevice, _rescan(sounddevice), name, rate)
        _open_streams.add(stream)
    try:
        yield stream
        stream.stop()
    except sounddevice.PortAudioError as error:
        raise SeguiError(
            f"The sound device stopped ({error.args[0]}). "
            "Connect it again or choose another, and play again."
        ) from error
    finally:
        with _lock:
            stream.close()
            _open_streams.discard(stream)


def _portaudio() -> Any:
    try:
        import sounddevice
    except Exception as error:  # OSError if the library is missing, its own type if it cannot start
        if isinstance(error, OSError) and sys.platform == "linux":
            remedy = "Install it (Debian, Ubuntu: sudo apt install libportaudio2)"
            raise SeguiError(f"No sound: PortAudio is missing. {remedy} and restart.") from error
        raise SeguiError(
            f"No sound: PortAudio did not start ({error}). Check the system's sound and restart."
        ) from error
    return sounddevice


def _outputs(sounddevice: Any) -> dict[str, Any]:
    """Devices by name, the system's default first."""
    default, systems = sounddevice.default.device[1], sounddevice.query_hostapis()
    devices = [each for each in sounddevice.query_devices() if each["max_output_channels"]]
    devices.sort(key=lambda each: bool(each["index"] != default))
    # Windows offers each device through several sound systems, under one name.
    several = len({each["hostapi"] for each in devices}) > 1
    return {
        each["name"] + (f" ({systems[each['hostapi']]['name']})" if several else ""): each
        for each in devices
    }


def _rescan(sounddevice: Any) -> dict[str, Any]:
    # PortAudio lists devices only as it starts, and restarting it would close open streams.
    if not _open_streams:
        with contextlib.suppress(sounddevice.PortAudioError):
            sounddevice._terminate()
        try:
            sounddevice._initialize()
        except sounddevice.PortAudioError as error:
            raise SeguiError(_NO_DEVICE) from error
    return _outputs(sounddevice)


def _start(sounddevice: Any, outputs: dict[str, Any], name: str | None, rate: int) -> Any:
    if not outputs:
        raise SeguiError(_NO_DEVICE)
    device = outputs.get(name or "") or next(iter(outputs.values()))
    cause = ""
    for tried in dict.fromkeys((rate, round(device["default_samplerate"]), *_COMMON_RATES)):
        stream = None
        try:
            stream = sounddevice.OutputStream(
                samplerate=tried,
                device=device["index"],
                # Some systems send a mono stream to the left ear alone.
                channels=min(2, device["max_output_channels"]),
                dtype="float32",
                latency=_LATENCY,
                dither_off=True,
            )
            stream.start()
        except sounddevice.PortAudioError as error:
            cause = error.args[0]
            if stream is not None:
                stream.close()
        else:
            return stream
    raise SeguiError(
        f"No sound: {device['name']} cannot be opened ({cause}). "
        "Close what is using it, or choose another device."
    )
