"""`segui segment` beside PocketSphinx: whole processes, on one core, on ten minutes of sentences.

Usage: python -m tests.benchmarks.aligner_speed TIMIT_FOLDER      (Linux)
"""

import os
import subprocess
import sys
import tempfile
import time
from itertools import cycle
from pathlib import Path

import soundfile

from tests.benchmarks.folders import segment


def fill(folder, timit):
    seconds = 0
    for number, audio in enumerate(cycle(sorted(timit.rglob("s[ix]*.wav")))):
        samples, rate = soundfile.read(audio, dtype="int16")
        soundfile.write(folder / f"{number}.wav", samples, rate)
        words = audio.with_suffix(".wrd").read_text().split()[2::3]
        (folder / f"{number}.txt").write_text(" ".join(words))
        seconds += len(samples) / rate
        if seconds >= 600:
            return


if __name__ == "__main__":
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as scratch:
        fill(Path(scratch), Path(sys.argv[1]))
        # The first run fills the cache of compiled code.
        _, ours = (segment(scratch, "--language", "en", "--jobs", "1")[0] for _ in range(2))
        began = time.perf_counter()
        subprocess.run([sys.executable, "-m", "tests.benchmarks.sphinx", scratch], check=True)
        theirs = time.perf_counter() - began
    print(f"segui {ours:.2f} s, PocketSphinx {theirs:.1f} s: {theirs / ours:.1f} times as fast")
