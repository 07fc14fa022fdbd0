"""The result of reading a recording."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from importlib.metadata import version

import numpy as np
from numpy.typing import NDArray

from saydac.engine.findings import GRAVITIES, Finding, Unassessed, collect_findings, collect_unassessed
from saydac.engine.inference import Inference
from saydac.engine.schema import Gravity, Rule
from saydac.engine.verdict import PROBABLE
from saydac.engine.wording import Wording
from saydac.recording import Recording
from saydac.signal.stages import Observations

VERSION = version("saydac")

# What an ECG cart prints at the top of its sheet.
HEADLINE_MEASUREMENTS = (
    "heart_rate_bpm",
    "pr_ms",
    "qrs_ms",
    "qt_ms",
    "qtc_ms",
    "qtc_fridericia_ms",
    "p_axis_deg",
    "qrs_axis_deg",
    "t_axis_deg",
)


@dataclass(frozen=True, eq=False)
class TypedBeats:
    time_s: NDArray[np.floating]
    type: NDArray[np.str_]  # the AAMI class: N, S, V, F or Q
    row: NDArray[np.intp]  # in the columns of the signal layer, which also hold detections that were no beats

    def __len__(self) -> int:
        return len(self.time_s)


@dataclass(frozen=True, eq=False)
class Interpretation:
    """What SAYDAC says of a recording, and why. `saydac.interpret` makes one.

    `observations`, `inference` and `wording` serve SAYDAC's own reports, and are not part of the public API.
    """

    recording: Recording
    observations: Observations = field(repr=False)
    inference: Inference = field(repr=False)
    wording: Wording = field(repr=False)

    @property
    def criteria(self) -> str:
        return self.inference.program.criteria

    @property
    def knowledge_digest(self) -> str:
        return self.inference.program.knowledge.digest

    @cached_property
    def _findings(self) -> list[Finding]:
        return collect_findings(self.inference, self.wording)

    @cached_property
    def diagnoses(self) -> tuple[Finding, ...]:
        """The diagnoses that stand, urgent ones first."""
        return tuple(finding for finding in self._findings if not finding.suppressed_by)

    @cached_property
    def suppressed(self) -> tuple[Finding, ...]:
        """Diagnoses whose criteria are met, but which another explains or makes unreliable."""
        return tuple(finding for finding in self._findings if finding.suppressed_by)

    @cached_property
    def not_assessed(self) -> tuple[Unassessed, ...]:
        return tuple(collect_unassessed(self.inference, self.wording))

    @property
    def overall(self) -> Gravity:
        """The gravest class among the diagnoses. A record of which nothing could be said is unreadable."""
        return max((finding.effective_gravity for finding in self.diagnoses), key=GRAVITIES.index, default="unreadable")

    @cached_property
    def measurements(self) -> dict[str, float | None]:
        """Rate, intervals and axes; None where not measured."""
        return {name: self._measurement(name) for name in HEADLINE_MEASUREMENTS}

    def _measurement(self, name: str) -> float | None:
        if name not in self.inference.program.knowledge.entries:
            return None
        value = float(self.inference.named(name, "record")[0])
        return None if math.isnan(value) else value

    @cached_property
    def beats(self) -> TypedBeats:
        times_s = self.observations.beats.time_s
        types, firmest = np.full(len(times_s), "Q"), np.full(len(times_s), PROBABLE - 1)
        real = np.ones(len(times_s), bool)
        for rule in self.inference.program.knowledge.every(Rule):
            if rule.symbol == "none":
                real &= self.inference.named(rule.id, "beat") < PROBABLE
            elif rule.symbol:
                verdicts = self.inference.named(rule.id, "beat")
                types[verdicts > firmest] = rule.symbol
                firmest = np.maximum(firmest, verdicts)
        return TypedBeats(times_s[real], types[real], np.flatnonzero(real))

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        recording = self.recording
        notes = {
            "age_unknown": recording.age_years is None,
            "sex_unknown": recording.sex is None,
            "not_simultaneous": not recording.simultaneous,
        }
        assumed = [self.wording.phrase(key) for key, applies in notes.items() if applies]
        return tuple(dict.fromkeys([*recording.warnings, *self.observations.warnings, *assumed]))
