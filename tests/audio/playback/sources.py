"""Recordings held in memory, and a stand-in for PortAudio that can misbehave."""

import threading
import time
from types import SimpleNamespace

import numpy as np


class Sound:
    def __init__(self, samples, rate=16_000):
        self.samples, self.rate, self.frames = samples, rate, len(samples)
        self.reads = []

    def read(self, first, last):
        assert 0 <= first <= last <= self.frames
        self.reads.append(last - first)
        return np.array(self.samples[first:last], np.float32)


def wait_until(condition, seconds=20):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.002)


def find(part, whole):
    """Every place at which `part` occurs in `whole`, exactly."""
    starts = np.flatnonzero(whole == part[0])
    return [at for at in starts if np.array_equal(whole[at : at + len(part)], part)]


class PortAudio:
    """The part of sounddevice that the player uses. Its devices play about ten times too fast."""

    class PortAudioError(Exception):
        pass

    def __init__(self):
        self.connected = ["Speakers", "Headset"]
        self.rates = None
        self.streams = []
        self.default = SimpleNamespace(device=(-1, 0))
        self.answering = threading.Event()
        self.answering.set()
        self._initialize()

    def _initialize(self):
        self.listed = list(self.connected)

    def _terminate(self):
        self.listed = []

    def query_hostapis(self):
        return [{"name": "ALSA"}]

    def query_devices(self):
        common = {"hostapi": 0, "max_output_channels": 2, "default_samplerate": 48_000.0}
        return [{"name": name, "index": index, **common} for index, name in enumerate(self.listed)]

    def OutputStream(self, samplerate, device, channels, **_):
        if self.listed[device] not in self.connected:
            raise self.PortAudioError("Device unavailable")
        if self.rates and samplerate not in self.rates:
            raise self.PortAudioError("Invalid sample rate")
        self.streams.append(Stream(self, self.listed[device], samplerate, channels))
        return self.streams[-1]


class Stream:
    latency = 0.05
    time = 0.0

    def __init__(self, system, name, samplerate, channels):
        self.system, self.name, self.samplerate, self.channels = system, name, samplerate, channels
        self.blocks = [np.zeros((0, channels), np.float32)]
        self.closed = False

    @property
    def played(self):
        return np.concatenate(self.blocks)[:, 0]

    def write(self, block):
        self.system.answering.wait()
        if self.name not in self.system.connected:
            raise self.system.PortAudioError("Unanticipated host error")
        self.blocks.append(block)
        time.sleep(len(block) / self.samplerate / 10)

    def start(self):
        pass

    def stop(self):
        pass

    def close(self):
        self.closed = True
