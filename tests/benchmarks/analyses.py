"""The analyses beside Praat's, at the same settings, in processor time on one core.

python -m tests.benchmarks.analyses [RECORDING]
"""

import sys
import time
import tracemalloc
from functools import partial

import numpy as np
import parselmouth
import soundfile
from threadpoolctl import threadpool_limits

from algorithms.analysis.formants import track_formants
from algorithms.analysis.pitch import track_pitch
from algorithms.analysis.portrait import portrait
from algorithms.analysis.resampling import resample
from algorithms.analysis.spectrogram import Settings, spectrogram
from algorithms.methods import stm
from algorithms.methods.protocol import Job
from algorithms.progress import QUIET
from segui.bundled import RESOURCES

SECONDS = 20


def seconds_taken(work, repeats=5):
    def once():
        start = time.process_time()
        work()
        return time.process_time() - start

    return min(once() for _ in range(repeats))


def beside_praat(samples, rate):
    sound = parselmouth.Sound(samples.astype(float), rate)
    pairs = {
        "spectrogram, 5 ms": (
            lambda: spectrogram(samples, rate, step=0.002),
            lambda: sound.to_spectrogram(0.005, 5000, 0.002),
        ),
        "spectrogram, 30 ms": (
            lambda: spectrogram(samples, rate, Settings(window=0.03), step=0.004),
            lambda: sound.to_spectrogram(0.03, 5000, 0.004, 7.4),
        ),
        "formants": (lambda: track_formants(samples, rate), lambda: sound.to_formant_burg(0.01)),
        "pitch": (lambda: track_pitch(samples, rate), lambda: sound.to_pitch(0.01)),
    }
    for name, (ours, praat) in pairs.items():
        taken = seconds_taken(ours)
        print(
            f"{name} at {rate} Hz: {seconds_taken(praat) / taken:.1f} times Praat's speed, "
            f"{SECONDS / taken:.0f} times real time"
        )


def growth(name, work, samples, rate):
    short, long = (np.resize(samples, minutes * 60 * rate) for minutes in (6, 60))
    work(samples)
    taken = [seconds_taken(partial(work, sound), repeats=3) for sound in (short, long)]
    tracemalloc.start()
    work(long)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(
        f"{name} on an hour: {3600 / taken[1]:.0f} times real time, {taken[1] / taken[0]:.1f} "
        f"times the time of six minutes, {peak / 1e6:.0f} MB beside the sound"
    )


def main(path=RESOURCES / "samples" / "english.wav"):
    recording, own_rate = soundfile.read(path, dtype="float32", always_2d=True)
    speech = {
        rate: np.resize(resample(recording[:, 0], own_rate, rate), SECONDS * rate)
        for rate in (16_000, 44_100)
    }
    for rate, samples in speech.items():
        beside_praat(samples, rate)
    rate = 16_000
    for name, work in {
        "portrait": lambda sound: portrait(sound, rate // 100),
        "formants": lambda sound: track_formants(sound, rate),
        "stm": lambda sound: stm.run(Job(sound, rate), stm.Options(), QUIET),
    }.items():
        growth(name, work, speech[rate], rate)


if __name__ == "__main__":
    with threadpool_limits(1):
        main(*sys.argv[1:])
