"""The report for a terminal: what a cardiologist wants at a glance."""

import textwrap
from collections import Counter
from collections.abc import Iterator

from saydac.engine.findings import Finding
from saydac.engine.tracing import Step
from saydac.engine.verdict import Verdict
from saydac.engine.wording import Wording
from saydac.interpretation import Interpretation
from saydac.report import sentences

WIDTH = 110
MOST_REASONS = 12
MOST_EPISODES = 4
MOST_UNASSESSED = 5


def render(interpretation: Interpretation) -> str:
    phrase = interpretation.wording.phrase
    sections = {
        "measurements": _measurements(interpretation),
        "diagnoses": _diagnoses(interpretation),
        "suppressed": _suppressed(interpretation),
        "not_assessed": _not_assessed(interpretation),
        "warnings": (line for warning in interpretation.warnings for line in wrapped(warning, 2)),
    }
    about = [*sentences.patient_facts(interpretation), *sentences.recording_facts(interpretation)]
    lines = [
        *wrapped(" · ".join([interpretation.recording.name, *about]), 0),
        f"{phrase('overall')}: {phrase(f'class_{interpretation.overall}').upper()}",
    ]
    for heading, section in sections.items():
        if body := list(section):
            lines += ["", phrase(heading), *body]
    return "\n".join([*lines, "", sentences.made_by(interpretation), phrase("not_a_device"), ""])


def wrapped(text: str, indent: int) -> list[str]:
    """A file's own text may hold control characters, which a terminal would obey."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return textwrap.wrap(
        printable, WIDTH, initial_indent=" " * indent, subsequent_indent=" " * (indent + 4), break_on_hyphens=False
    )


def _measurements(interpretation: Interpretation) -> Iterator[str]:
    cells = [f"{name} {value}" for name, value in sentences.headline_measurements(interpretation)]
    yield from ("  " + "   ".join(row) for row in (cells[:6], cells[6:]) if row)
    if counts := Counter(interpretation.beats.type.tolist()):
        types = ", ".join(f"{counts[kind]} {kind}" for kind in "NSVFQ" if counts[kind])
        yield f"  {counts.total()} {interpretation.wording.phrase('beats')}: {types}"


def heading(finding: Finding, wording: Wording) -> str:
    urgent = f"{wording.phrase('class_urgent').upper()}: " if finding.urgent else ""
    code = f" [{finding.code}]" if finding.code else ""
    return f"{urgent}{sentences.capitalised(finding.label)}{code}: {wording.phrase(finding.certainty)}"


def _diagnoses(interpretation: Interpretation) -> Iterator[str]:
    wording = interpretation.wording
    for index, finding in enumerate(interpretation.diagnoses):
        if index:
            yield ""
        yield from wrapped(heading(finding, wording), 2)
        if finding.episodes and (len(finding.episodes) > 1 or (finding.burden or 0) < 0.75):
            spans = [sentences.span(episode.start_s, episode.end_s) for episode in finding.episodes[:MOST_EPISODES]]
            if more := len(finding.episodes) - len(spans):
                spans.append(wording.phrase("and_more", count=more))
            yield from wrapped(f"{sentences.episode_summary(finding, wording)}: {', '.join(spans)}", 4)
        because = wording.phrase("because")
        for number, (depth, text) in enumerate(_short_chain(finding.trace, wording)):
            lines = wrapped(text, 5 + len(because) + 2 * depth)
            yield from [f"    {because}{lines[0][4 + len(because) :]}", *lines[1:]] if number == 0 else lines
        yield from wrapped(wording.phrase("rule_and_source", id=finding.id, source=finding.trace.source or "–"), 4)


def _short_chain(trace: Step, wording: Wording) -> list[tuple[int, str]]:
    """The supporting steps, opened level by level for as long as they fit."""
    shown = {id(step) for step in _reasons(trace)}
    frontier = _reasons(trace)
    while frontier:
        step = frontier.pop(0)
        if len(shown) + len(inner := _reasons(step)) <= MOST_REASONS:
            shown |= set(map(id, inner))
            frontier += inner

    def lines(parent: Step, depth: int, said_when: str) -> Iterator[tuple[int, str]]:
        for step in _reasons(parent):
            if id(step) in shown:
                when = sentences.when(step)
                text = wording.phrase("not_ruled_out", what=step.text) if step.role == "unless" else step.text
                yield depth, f"{text} ({when})" if when and when != said_when else text
                yield from lines(step, depth + 1, when or said_when)

    return list(lines(trace, 0, ""))


def _reasons(step: Step) -> list[Step]:
    """What a step rests on, without the groups that only hold others together."""
    reasons = []
    for inner in step.steps if step.kind != "not" and step.role != "unless" else ():
        if inner.role == "unless":
            reasons += [inner] if inner.verdict != Verdict.ABSENT and inner.kind != "group" else []
        elif inner.supports and inner.role != "needs":
            reasons += _reasons(inner) if inner.kind in ("group", "leads") else [inner]
    return reasons


def _suppressed(interpretation: Interpretation) -> Iterator[str]:
    wording = interpretation.wording
    by_cause: dict[str, list[str]] = {}
    for finding in interpretation.suppressed:
        by_cause.setdefault(finding.suppressed_by[0].text, []).append(_named(finding.label, finding.code))
    for cause, names in by_cause.items():
        yield from wrapped(f"{wording.phrase('suppressed_by', what=cause)}: {'; '.join(names)}", 2)


def _not_assessed(interpretation: Interpretation) -> Iterator[str]:
    for reason, entries in sentences.unassessed_by_reason(interpretation).items():
        names = [_named(entry.label, entry.code) for entry in entries[:MOST_UNASSESSED]]
        if more := len(entries) - len(names):
            names.append(interpretation.wording.phrase("and_more", count=more))
        yield from wrapped(f"{reason}: {'; '.join(names)}", 2)


def _named(label: str, code: str | None) -> str:
    return f"{label} [{code}]" if code else label
