"""Phones found by matching autocorrelation portraits with those of labelled units."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from algorithms.methods.options import option
from algorithms.methods.portrait.matching import lay_windows, nearest_templates
from algorithms.methods.portrait.templates import (
    MEMORY_MS,
    NAME,
    RATE,
    STEP,
    Templates,
    add_template,
    describe,
    lag_weights,
    train,
)
from algorithms.methods.protocol import Job, Method, Result
from algorithms.progress import Progress

#: Distances are in units of the templates' spread, so rows picked by chance lie about 1.4 apart.
_GAP_COST = 3.0
_LEAST_SPREAD = 0.1


@dataclass(frozen=True)
class Options:
    memory: float = option(
        MEMORY_MS,
        "Lags longer than this count less, as they tell of pitch; 0 counts all alike, as the paper",
        unit="ms",
        limits=(0, 10),
    )
    unit_cost: float = option(
        0.6,
        "What each template laid down costs; more gives fewer boundaries",
        limits=(0, 5),
        live=True,
    )


def run(job: Job, options: Options, progress: Progress) -> Result:
    templates = Templates.of(job.model)
    rows = describe(job.samples, progress.part(0, 0.5))
    weights = lag_weights(options.memory)
    spread = np.linalg.norm(templates.rows[:, : len(weights)].std(axis=0) * weights)
    weights = weights / max(float(spread), _LEAST_SPREAD)
    known, heard = (each[:, : len(weights)] * weights for each in (templates.rows, rows))
    distances, winners = nearest_templates(heard, known, templates.offsets, progress.part(0.5, 1))
    sounding, duration = np.asarray(rows.any(axis=1)), job.duration

    def result(options: Options) -> Result:
        windows = lay_windows(distances, float(options.unit_cost), _GAP_COST)
        starts = [
            (
                row * STEP,
                templates.owners[winners[height - 1, row]] if sounding[row + height // 2] else None,
            )
            for row, height in windows.tolist()
        ]
        return Result(templates.inventory.segments(starts, duration), retune=result)

    return result(options)


METHOD = Method(
    name=NAME,
    summary="Phones without a transcript, by templates of autocorrelation portraits",
    options=Options,
    run=run,
    rate=RATE,
    model=NAME,
    train=train,
    add_template=add_template,
)
