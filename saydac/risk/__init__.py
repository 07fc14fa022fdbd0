"""mu and DR of a recording, of beat annotations, of a list of intervals, or of a live stream."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from saydac.engine.facts import Facts
from saydac.engine.inference import Inference
from saydac.engine.program import Program
from saydac.engine.wording import Wording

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


def judge_live(program: Program, values: Mapping[str, float], lang: str = "en") -> LiveDensity | None:
    """The live DR and its warning, from `signal.risk.live_values` of the intervals so far; None while there is none."""
    if _LIVE_RULE not in program.knowledge.entries or np.isnan(values.get("live_dr", np.nan)):
        return None
    wording = Wording(program.knowledge, lang)
    return LiveDensity(
        value=values["live_dr"],
        warning=infer_from_values(program, values).verdict(_LIVE_RULE).holds,
        label=wording.label(_LIVE_RULE),
        why=wording.text(program.knowledge.rule(_LIVE_RULE).why),
    )
