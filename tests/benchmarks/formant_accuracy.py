"""The default formant tracker beside Praat's Burg at its defaults, on Hillenbrand's vowels.

Usage: python -m tests.benchmarks.formant_accuracy FOLDER

FOLDER holds name.flac for each row of formants.csv: name,time,f1,f2,f3, with 0 where not measured.
"""

import csv
import sys
from pathlib import Path

import numpy as np
import parselmouth

import segui


def measured(folder, row):
    """F1 to F3 by the people who published the vowels, by us and by Praat."""
    audio, time = folder / f"{row['name']}.flac", float(row["time"])
    tracks, burg = segui.formants(audio), parselmouth.Sound(str(audio)).to_formant_burg()
    return (
        [float(row[name]) for name in ("f1", "f2", "f3")],
        tracks.frequencies[np.abs(tracks.times - time).argmin(), :3],
        [burg.get_value_at_time(number, time) for number in (1, 2, 3)],
    )


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    rows = csv.DictReader((folder / "formants.csv").read_text().splitlines())
    true, *found = np.stack([measured(folder, row) for row in rows], axis=1)
    for name, hertz in zip(("segui", "Praat"), found, strict=True):
        shares = np.sum(np.abs(hertz - true) <= true / 10, axis=0) / np.sum(true > 0, axis=0)
        print(f"{name}: F1, F2 and F3 within 10 % in {np.round(100 * shares, 1)} % of vowels")
