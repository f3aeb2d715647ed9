"""Speed and memory on large corpora, made from the bundled English sample.

Usage: python -m tests.benchmarks.folders [listing] [jobs] [hour]      (Linux and macOS)
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import soundfile

from segui.corpus.listing import list_recordings
from segui.corpus.summary import summarise
from tests.corpus.folders import SAMPLES, add_sample

SOUND, RATE = soundfile.read(SAMPLES / "english.wav", dtype="int16")
IN_AN_HOUR = round(3600 * RATE / len(SOUND))


def fill(folder, count):
    first = add_sample(folder / "0.wav")
    for number in range(1, count):
        for suffix in (".wav", ".txt"):
            (folder / f"{number}{suffix}").hardlink_to(first.with_suffix(suffix))
    return folder


def segment(folder, *flags):
    """Seconds by the clock, seconds of CPU, and the peak memory in MB of the whole command."""
    with tempfile.TemporaryDirectory() as out:
        began = time.perf_counter()
        command = [sys.executable, "-m", "segui", "segment", folder, "--out", out, *flags]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        assert status == 0
        peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return time.perf_counter() - began, usage.ru_utime + usage.ru_stime, peak


def listing(folder):
    for count in (2_000, 20_000):
        fill(folder / str(count), count)
        began = time.process_time()
        recordings = list_recordings(folder / str(count))
        listed = time.process_time()
        assert all(summarise(files).duration for files in recordings)
        filled = time.process_time() - listed
        print(f"{count} recordings: listed in {listed - began:.2f} s, filled in {filled:.1f} s")


def jobs(folder):
    segment(fill(folder / "few", 2), "--jobs", "1")  # fills the cache of compiled code
    tenth = segment(fill(folder / "tenth", IN_AN_HOUR // 10), "--jobs", "1")
    fill(folder / "hour", IN_AN_HOUR)
    one, two = (segment(folder / "hour", "--jobs", count) for count in ("1", "2"))
    print(f"an hour in {IN_AN_HOUR} files, one job: {one[0]:.1f} s ({one[1]:.1f} s of CPU)")
    print(f"two jobs: {two[0]:.1f} s ({two[1]:.1f} s of CPU), {one[0] / two[0]:.2f} times as fast")
    print(f"ten times the files take {one[1] / tenth[1]:.1f} times the CPU")


def hour(folder):
    text = (SAMPLES / "english.txt").read_text()
    for copies in (IN_AN_HOUR // 10, IN_AN_HOUR):
        soundfile.write(folder / "long.wav", np.tile(SOUND, copies), RATE)
        (folder / "long.txt").write_text(text * copies)
        _, seconds, peak = segment(folder)
        minutes = copies * len(SOUND) / RATE / 60
        print(f"{minutes:.0f} minutes as one file: {seconds:.1f} s of CPU, {peak:.0f} MB")


if __name__ == "__main__":
    for benchmark in (listing, jobs, hour):
        if benchmark.__name__ in sys.argv[1:] or not sys.argv[1:]:
            with tempfile.TemporaryDirectory() as scratch:
                benchmark(Path(scratch))
