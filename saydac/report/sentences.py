"""The pieces of wording that the text, HTML and PDF reports share."""

from collections import defaultdict

from saydac.engine.findings import Finding, Unassessed
from saydac.engine.schema import Measurement
from saydac.engine.tracing import Step
from saydac.engine.wording import Wording
from saydac.interpretation import VERSION, Interpretation


def clock(time_s: float) -> str:
    """A time from the start, as 4:22.1 or 13:04:22."""
    minutes, tenths = divmod(round(time_s * 10), 600)
    if minutes < 60:
        return f"{minutes}:{tenths / 10:04.1f}"
    return f"{minutes // 60}:{minutes % 60:02}:{tenths // 10:02}"


def span(start_s: float | None, end_s: float | None) -> str:
    return "–".join(clock(time_s) for time_s in (start_s, end_s) if time_s is not None)


def when(step: Step) -> str:
    return span(step.start_s, step.end_s)


def patient_facts(interpretation: Interpretation) -> list[str]:
    recording, wording = interpretation.recording, interpretation.wording
    facts = [
        recording.patient,
        None
        if recording.age_years is None
        else wording.quantity(recording.age_years, "years", recording.age_years < 2),
        recording.sex and wording.phrase(recording.sex),
        recording.start_time.strftime("%Y-%m-%d %H:%M") if recording.start_time else None,
    ]
    return [fact for fact in facts if fact]


def recording_facts(interpretation: Interpretation) -> list[str]:
    recording, wording = interpretation.recording, interpretation.wording
    length = wording.quantity(recording.duration_s, "s") if recording.duration_s < 120 else clock(recording.duration_s)
    return [length, wording.quantity(recording.sampling_rate_hz, "Hz"), " ".join(recording.leads)]


def headline_measurements(interpretation: Interpretation) -> list[tuple[str, str]]:
    """Short names with their values; a dash for what was not measured."""
    wording = interpretation.wording
    return [
        (wording.phrase(f"short_{name}"), "–" if value is None else wording.quantity(value, entry.unit))
        for name, value in interpretation.measurements.items()
        if isinstance(entry := wording.knowledge.entries.get(name), Measurement)
    ]


def episode_summary(finding: Finding, wording: Wording) -> str:
    burden = wording.quantity(finding.burden, "%", extra_decimals=(finding.burden or 0) < 0.1)
    key = "one_episode" if len(finding.episodes) == 1 else "episodes"
    return wording.phrase(key, count=len(finding.episodes), burden=burden)


def unassessed_by_reason(interpretation: Interpretation) -> dict[str, list[Unassessed]]:
    groups = defaultdict(list)
    for entry in interpretation.not_assessed:
        groups[entry.reason].append(entry)
    return dict(sorted(groups.items(), key=lambda group: -len(group[1])))


def made_by(interpretation: Interpretation) -> str:
    wording = interpretation.wording
    criteria = wording.text(wording.knowledge.settings.criteria[interpretation.criteria].label)
    return wording.phrase("made_by", version=VERSION, digest=interpretation.knowledge_digest, criteria=criteria)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
