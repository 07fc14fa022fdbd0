"""The main job: recording -> observations -> facts -> Interpretation."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from saydac.engine.compiling import compile_knowledge
from saydac.engine.facts import Facts
from saydac.engine.inference import Inference
from saydac.engine.loading import load_knowledge
from saydac.engine.wording import Wording
from saydac.interpretation import Interpretation
from saydac.recording import Recording
from saydac.signal.measure import measure
from saydac.signal.stages import Observations


def interpret(
    recording: Recording,
    *,
    criteria: str = "clinical",
    knowledge: str | Path | None = None,
    lang: str = "en",
    waves: bool = False,
    progress: Callable[[float], None] | None = None,
) -> Interpretation:
    """Read an ECG.

    `criteria` is "clinical" or "minnesota". `knowledge` is a folder of rule files: a whole copy, or an overlay.
    `waves` also marks every wave of every beat. `progress` is called with the share that is done.
    """
    program = compile_knowledge(load_knowledge(knowledge), criteria)
    wording = Wording(program.knowledge, lang)
    observations = measure(recording, waves=waves, progress=progress)
    return Interpretation(recording, observations, Inference(program, facts_of(recording, observations)), wording)


def facts_of(recording: Recording, seen: Observations) -> Facts:
    record = {
        **seen.record_values,
        "age_years": recording.age_years,
        "female": None if recording.sex is None else recording.sex == "female",
        "high_pass_hz": recording.high_pass_hz,
        "simultaneous": recording.simultaneous,
    }
    return Facts(
        columns={
            "lead": seen.shapes.lead_columns,
            "family": seen.shapes.family_columns,
            "second": seen.second_columns,
            "beat": seen.beat_columns,
            "record": {name: np.array([value], float) for name, value in record.items()},
        },
        leads=tuple(standard or name for standard, name in zip(seen.standard_leads, seen.leads, strict=True)),
        duration_s=seen.duration_s,
        beat_times_s=seen.beats.time_s,
        beat_families=seen.beats.family,
        after_gap=seen.beats.after_gap,
        family_count=len(seen.shapes.templates),
    )
