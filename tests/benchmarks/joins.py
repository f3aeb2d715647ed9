"""Where there are texts but no reference times: join recordings, and see where the joins fall.

Usage: python -m tests.benchmarks.joins FOLDER LANGUAGE

A join is right when it lies between the last word of one recording and the first of the next, give
or take 20 ms.
"""

import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import soundfile

import segui
from segui.corpus.contents import read_words
from segui.corpus.listing import list_recordings


def words_of(audio, text, language):
    found = segui.segment(audio, text=text, language=language).intervals("words")
    return [word for word in found if word.label]


def main(folder, language):
    recordings = list_recordings(folder)
    texts = [read_words(files).text for files in recordings]
    counts, suspect = [], []
    for files, text in zip(recordings, texts, strict=True):
        with warnings.catch_warnings(record=True) as notices:
            warnings.simplefilter("always")
            counts.append(len(words_of(files.audio, text, language)))
        suspect += [files.audio.name for each in notices if "badly" in str(each.message)]
    print(f"{len(counts)} recordings aligned; said to fit badly: {', '.join(suspect) or 'none'}")
    sounds, rates = zip(*(soundfile.read(files.audio) for files in recordings), strict=True)
    (rate,) = set(rates)
    with tempfile.TemporaryDirectory() as scratch:
        soundfile.write(Path(scratch, "joined.wav"), np.concatenate(sounds), rate)
        words = words_of(Path(scratch, "joined.wav"), "\n".join(texts), language)
    joins = np.cumsum([len(sound) / rate for sound in sounds])
    wrong = [
        f"{files.audio.name} ({off:.2f} s)"
        for files, join, next_word in zip(recordings[:-1], joins, np.cumsum(counts), strict=False)
        if (off := max(words[next_word - 1].end - join, join - words[next_word].start)) > 0.02
    ]
    print(
        f"{len(counts) - 1 - len(wrong)} of {len(counts) - 1} joins are right", *wrong, sep="\n  "
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
