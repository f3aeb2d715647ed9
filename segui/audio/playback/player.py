"""The player: takes requests from the window and feeds the device from a thread of its own."""

from __future__ import annotations

import atexit
import contextlib
import logging
import math
import sys
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from algorithms.arrays import FloatArray
from algorithms.errors import SeguiError
from segui.audio.playback import sounds
from segui.audio.playback.clock import Clock, Cursor
from segui.audio.playback.devices import open_output
from segui.audio.playback.sounds import Block, Source

# Seconds. Devices lose the start of a stream while they wake, and its last buffers when it
# closes: either can be a whole phone.
_LEAD = 0.04
_TAIL = 0.3

_STALL = 3.0  # seconds without progress after which a device counts as lost
_SIDE = 0.3  # seconds of each side of a boundary
_TURN = 0.0002  # seconds that another thread may keep the interpreter while sound plays

_log = logging.getLogger(__name__)


@dataclass(eq=False)
class _Request:
    blocks: Iterator[Block]
    rate: int
    device: str | None
    cursor: Cursor
    clock: Clock | None = None
    ends: float = math.inf  # in the stream's time
    taken: bool = False


class Player:
    """Plays one thing at a time. No method waits for the device, and none raises for lack of one.

    Poll `position` to move a cursor; when it turns None, ask `take_problem` whether all went well.
    `device` is one of `output_devices()`, or None for the system's default.
    """

    def __init__(self, device: str | None = None) -> None:
        self.device = device
        self._lock = threading.Lock()
        self._request: _Request | None = None
        self._feeder: threading.Thread | None = None
        self._clock: Clock | None = None
        self._problem: str | None = None

    def play(
        self, source: Source, start: float, end: float, *, loop: bool = False, speed: float = 1.0
    ) -> None:
        """Play from `start` to `end`, in seconds, at `speed` times the pace and the same pitch."""
        sound = sounds.looped if loop else sounds.excerpt
        self._submit(sound(source, start, end, speed), source.rate, start)

    def audition(
        self,
        source: Source,
        boundary: float,
        start: float = -math.inf,
        end: float = math.inf,
        *,
        speed: float = 1.0,
    ) -> None:
        """Play up to `boundary`, a short gap, then on from it: at most 0.3 s of each side."""
        start, end = max(start, boundary - _SIDE, 0), min(end, boundary + _SIDE)
        self._submit(sounds.both_sides(source, start, boundary, end, speed), source.rate, start)

    def stop(self) -> None:
        with self._lock:
            self._request = None

    @property
    def playing(self) -> bool:
        return self.position is not None

    @property
    def position(self) -> float | None:
        """The time in the recording that is being heard; None once playing is over."""
        with self._lock:
            request = self._request
            if request is None:
                return None
            if self._clock and self._clock.idle > _STALL:
                # A write to an unplugged device may never return: leave its thread behind.
                self._fail("The sound device does not answer. Connect it again or choose another.")
                return None
            heard = request.clock.heard if request.clock else -math.inf
            return None if heard >= request.ends else request.cursor.position(heard)

    def take_problem(self) -> str | None:
        """Why playing last failed, in one line for the user. Each failure is told once."""
        with self._lock:
            problem, self._problem = self._problem, None
        return problem

    def close(self) -> None:
        """Stop, and wait briefly for the device to be let go."""
        self.stop()
        if feeder := self._feeder:
            feeder.join(timeout=1.0)

    def _submit(self, blocks: Iterator[Block], rate: int, start: float) -> None:
        with self._lock:
            self._request = _Request(blocks, rate, self.device, Cursor(start))
            if self._feeder is None:
                self._feeder = threading.Thread(target=self._feed, name="playback", daemon=True)
                self._feeder.start()

    def _fail(self, problem: str) -> None:
        self._problem = problem
        self._request = self._feeder = self._clock = None

    def _waiting(self) -> _Request | None:
        """The request that this thread should start on, if any."""
        request, ours = self._request, self._feeder is threading.current_thread()
        return request if ours and request and not request.taken else None

    def _feed(self) -> None:
        try:
            while True:
                with self._lock:
                    if self._feeder is not threading.current_thread():
                        return
                    self._clock = None
                    if (request := self._waiting()) is None:
                        self._request = self._feeder = None
                        return
                with open_output(request.device, request.rate) as stream, self._sounding():
                    self._serve(_Output(stream), request.device, request.rate)
        except Exception as error:
            foreseen = isinstance(error, SeguiError)
            _log.warning("Playback failed: %s", error, exc_info=not foreseen)
            with self._lock:
                if self._feeder is threading.current_thread():
                    self._fail(str(error) if foreseen else f"Playback failed: {error}")

    @contextlib.contextmanager
    def _sounding(self) -> Iterator[None]:
        # This thread waits out a busy one's turn after every call of numpy. With turns of the
        # usual 5 ms, the device would run dry whenever the window or a method is at work.
        usual = sys.getswitchinterval()
        sys.setswitchinterval(_TURN)
        # PortAudio is shut down at exit, which must not happen under a write.
        atexit.register(self.close)
        try:
            yield
        finally:
            atexit.unregister(self.close)
            if usual > 2 * _TURN:
                sys.setswitchinterval(usual)

    def _serve(self, output: _Output, device: str | None, rate: int) -> None:
        """Play requests for this device and rate, until none comes for the length of the tail."""
        self._clock = output.clock
        output.rest(_LEAD)
        quiet = 0.0
        while quiet < _TAIL:
            request = self._waiting()
            if request and (request.device, request.rate) == (device, rate):
                self._render(request, output)
                quiet = 0.0
            else:
                output.rest(sounds.BLOCK)
                quiet += sounds.BLOCK

    def _render(self, request: _Request, output: _Output) -> None:
        request.taken, request.clock = True, output.clock
        for samples, start, end in sounds.resampled(request.blocks, request.rate, output.rate):
            with self._lock:
                if self._request is not request:
                    break
                request.cursor.add(output.clock.written, len(samples) / output.rate, start, end)
            output.write(samples)
        request.ends = output.clock.written
        output.settle()


class _Output:
    """A stream that takes mono samples and keeps its clock."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        self._level = 0.0
        self.rate = round(stream.samplerate)
        self.clock = Clock(stream.latency)

    def write(self, samples: FloatArray) -> None:
        if len(samples):
            mono = np.clip(samples, -1, 1, dtype=np.float32)
            self._stream.write(np.repeat(mono[:, None], self._stream.channels, axis=1))
            self._level = float(mono[-1])
            self.clock.wrote(len(mono) / self.rate)

    def settle(self) -> None:
        """Return to zero without a click."""
        self.write(sounds.glide(self._level, self.rate))

    def rest(self, seconds: float) -> None:
        self.write(np.zeros(round(seconds * self.rate), np.float32))
