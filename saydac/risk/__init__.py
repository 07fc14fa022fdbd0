"""mu and DR of a recording, of beat annotations, of a list of intervals, or of a live stream."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from saydac.engine.compiling import compile_knowledge
from saydac.engine.facts import Facts
from saydac.engine.inference import Inference
from saydac.engine.loading import load_knowledge
from saydac.engine.program import Program
from saydac.engine.wording import Wording
from saydac.signal.risk import live_values

_LIVE_RULE = "live_dr_warning"


@dataclass(frozen=True)
class LiveDensity:
    """`label` and `why` are the words of the rule, for showing a warning."""

    value: float
    warning: bool
    label: str
    why: str


def infer_from_values(program: Program, values: Mapping[str, float]) -> Inference:
    """Reason on facts of the record alone. What only a signal could show is unknown."""
    nothing: NDArray[np.intp] = np.zeros(0, np.intp)
    facts = Facts(
        columns={"record": {name: np.array([value], float) for name, value in values.items()}},
        leads=(),
        duration_s=1,
        beat_times_s=nothing.astype(float),
        beat_families=nothing,
        after_gap=nothing.astype(bool),
        family_count=0,
    )
    return Inference(program, facts)


def live_density(rr_ms: ArrayLike, *, knowledge: Path | None = None, lang: str = "en") -> LiveDensity | None:
    """The live DR, given the RR intervals so far, oldest first, with NaN across a gap. Call it after each beat.

    None, at almost no cost, unless the last ten intervals are all at most 500 ms.
    """
    if not (values := live_values(rr_ms)):
        return None
    return judge_live(compile_knowledge(load_knowledge(knowledge), "clinical"), values, lang)


def judge_live(program: Program, values: Mapping[str, float], lang: str = "en") -> LiveDensity | None:
    if _LIVE_RULE not in program.knowledge.entries or np.isnan(values.get("live_dr", np.nan)):
        return None
    wording = Wording(program.knowledge, lang)
    return LiveDensity(
        value=values["live_dr"],
        warning=infer_from_values(program, values).verdict(_LIVE_RULE).holds,
        label=wording.label(_LIVE_RULE),
        why=wording.text(program.knowledge.rule(_LIVE_RULE).why),
    )
