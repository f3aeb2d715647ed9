"""Accuracy of `align` and `detect` on hand-labelled speech.

Usage: python -m tests.benchmarks.aligner_accuracy DATA [words phones languages detect doubt learn]

DATA holds timit/train and timit/test, with a folder for each speaker, and voxangeles, with one for
each language. TIMIT's two sentences that every speaker says are left out of the test.
"""

import sys
import tempfile
import time
from functools import cache
from pathlib import Path

import numpy as np
import soundfile
import soxr

import segui
from algorithms.evaluation import evaluate
from algorithms.methods.protocol import Segment
from tests.benchmarks.sphinx import sphinx_words

SILENCE = {"", "h#", "pau"}
TOLERANCE = 0.020 + 1e-6


def timit(path):
    rows = (line.split() for line in path.read_text().splitlines())
    return [Segment(int(start) / 16_000, int(end) / 16_000, label) for start, end, label in rows]


def spoken(tier):
    return [each for each in tier if each.label.strip() not in SILENCE]


def text_of(tier):
    return " ".join(each.label for each in tier)


def sentences(data):
    return sorted(data.glob("timit/test/*/s[ix]*.wav"))


def phone_errors(true, found):
    """Of each phone's start, and of its end before a pause."""
    true, errors = spoken(true), []
    for i, (wanted, got) in enumerate(zip(true, spoken(found), strict=True)):
        errors.append(got.start - wanted.start)
        if i + 1 == len(true) or true[i + 1].start > wanted.end + 1e-6:
            errors.append(got.end - wanted.end)
    return errors


def show(name, errors):
    errors = np.abs(np.concatenate(errors))
    shares = (f"{100 * np.mean(errors <= ms / 1000 + 1e-6):.1f}" for ms in (10, 20, 50))
    print(f"{name}: {' / '.join(shares)} % of {len(errors)} within 10 / 20 / 50 ms", flush=True)


def given_phones(audio, true, model=None):
    found = segui.segment(audio, phones=text_of(true), phoneset="timit", model=model)
    return found.intervals("phones")


@cache
def timit_phones(data, model=None):
    pairs = ((audio, timit(audio.with_suffix(".phn"))) for audio in sentences(data))
    return [(true, given_phones(audio, true, model)) for audio, true in pairs]


def scores(pairs):
    return evaluate((true, [Segment(*each) for each in found]) for true, found in pairs)


def words(data):
    ours, theirs = [], []
    for audio in sentences(data):
        true = timit(audio.with_suffix(".wrd"))
        times = np.array([word[:2] for word in true])
        found = segui.segment(audio, text=text_of(true), language="en").intervals("words")
        ours.append(np.ravel([word[:2] for word in spoken(found)] - times))
        theirs.append(np.ravel(sphinx_words(audio, text_of(true)) - times))
    show("words from text", ours)
    show("words from text, PocketSphinx", theirs)


def phones(data):
    show("phones given", [phone_errors(*pair) for pair in timit_phones(data)])
    random = np.random.default_rng(0)

    def noisy(samples):
        return samples + random.normal(0, samples.std() / 10**0.5, len(samples)), 16_000

    def narrow(samples):
        return soxr.resample(samples, 16_000, 8000), 8000

    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, "copy.wav")
        for name, change in (("at 8 kHz", narrow), ("in white noise at 10 dB", noisy)):
            errors = []
            for audio in sentences(data):
                soundfile.write(copy, *change(soundfile.read(audio)[0]), subtype="FLOAT")
                true = timit(audio.with_suffix(".phn"))
                errors.append(phone_errors(true, given_phones(copy, true)))
            show(f"phones given, {name}", errors)


def languages(data):
    errors = {}
    for grid in sorted(data.glob("voxangeles/*/*.TextGrid")):
        true = segui.read_labels(grid).intervals("phones")
        found = segui.segment(grid.with_suffix(".flac"), phones=text_of(spoken(true)))
        errors.setdefault(grid.parent, []).extend(phone_errors(true, found.intervals("phones")))
    show(f"{len(errors)} languages, phones given", list(errors.values()))
    show("of those, every second language from the second", list(errors.values())[1::2])


def detect(data, model=None):
    found = scores(
        (timit(audio.with_suffix(".phn")), blind.intervals("phones"))
        for audio in sentences(data)
        for blind in [segui.segment(audio, method="detect", model=model)]
    )
    print(f"detect: R-value {found.r_value:.3f}, F1 {found.f1:.3f}")


def doubt(data):
    ranked = sorted(
        (-found.doubt[got.start], abs(got.start - wanted.start) > TOLERANCE)
        for true, found in timit_phones(data)
        for wanted, got in list(zip(true, found, strict=True))[1:]
    )
    quarters = np.array_split(np.array(ranked), 4)
    caught = quarters[0][:, 1].sum() / sum(wrong for _, wrong in ranked)
    print(f"doubt: {100 * caught:.1f} % of the errors are in the most doubted quarter")
    for quarter in quarters:
        print(
            f"  doubt {-100 * quarter[:, 0].mean():.1f} %, wrong {100 * quarter[:, 1].mean():.1f} %"
        )


def learn(data):
    every = sorted(data.glob("timit/train/*/*.wav"))
    varied = [audio for audio in every if not audio.stem.startswith("sa")]
    for recordings in (varied[:: len(varied) // 10][:10], every):
        with tempfile.TemporaryDirectory() as scratch:
            for number, audio in enumerate(recordings):
                for suffix in (".wav", ".phn"):
                    Path(scratch, f"{number}{suffix}").symlink_to(audio.with_suffix(suffix))
            model, began = Path(scratch, "learned.model"), time.perf_counter()
            before, after = segui.train(scratch, model, method="align", phoneset="timit")
            print(f"on those set aside: {before:.1f} % before, {after:.1f} % after")
            name = f"after {len(recordings)} recordings ({time.perf_counter() - began:.0f} s)"
            show(name, [phone_errors(*pair) for pair in timit_phones(data, model)])
            found = scores(timit_phones(data, model))
            print(f"CS {found.cs:.1f}, BC {found.bc:.1f}")
            detect(data, model)


if __name__ == "__main__":
    for benchmark in (words, phones, languages, detect, doubt, learn):
        if benchmark.__name__ in sys.argv[2:] or not sys.argv[2:]:
            benchmark(Path(sys.argv[1]).resolve())
