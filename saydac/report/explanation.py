"""Why one diagnosis was made, or why not, as text."""

from collections.abc import Iterator

from saydac.engine.knowledge import applies
from saydac.engine.problems import suggestion
from saydac.engine.schema import Diagnosis
from saydac.engine.syntax import conclusion_key
from saydac.engine.tracing import trace
from saydac.engine.verdict import Verdict
from saydac.engine.wording import Wording
from saydac.errors import UsageError
from saydac.interpretation import Interpretation
from saydac.report import sentences
from saydac.report.reasoning import flattened, outline
from saydac.report.text import episode_lines, overridden_lines, wrapped

MOST_LINES = 36


def chosen_diagnoses(wording: Wording, code: str) -> list[Diagnosis]:
    knowledge = wording.knowledge
    if found := knowledge.select(code.strip()[:100]):
        return found
    valid = {name for diagnosis in knowledge.diagnoses for name in (diagnosis.id, diagnosis.code) if name}
    hint = suggestion(code.replace(".", "-"), valid) or "; `saydac rules list` names them all"
    raise UsageError(f"unknown diagnosis '{code[:80]}'{hint}")


def explain(interpretation: Interpretation, code: str, *, full: bool = False) -> str:
    """`full` gives every alternative that failed, not just the nearest, and opens every rule."""
    lines = []
    for diagnosis in chosen_diagnoses(interpretation.wording, code):
        lines += [*_diagnosis(interpretation, diagnosis, None if full else MOST_LINES), ""]
    if overridden := list(overridden_lines(interpretation)):
        lines += [interpretation.wording.phrase("overridden").upper(), *overridden, ""]
    return "\n".join([*lines, interpretation.wording.phrase("marks_legend"), sentences.made_by(interpretation), ""])


def _diagnosis(interpretation: Interpretation, diagnosis: Diagnosis, room: int | None) -> Iterator[str]:
    wording = interpretation.wording
    if not applies(diagnosis, interpretation.criteria):
        name = sentences.named(wording.label(diagnosis.id), diagnosis.code)
        others = wording.listed(diagnosis.criteria or [], "or")
        reason = wording.phrase("other_criteria", criteria=others) if diagnosis.enabled else wording.phrase("disabled")
        yield from wrapped(f"{sentences.capitalised(name)}: {reason}", 0)
        return
    for index, site in enumerate(diagnosis.sites or [None]):
        if index:
            yield ""
        yield from _at_site(interpretation, diagnosis, site, room)
    yield ""
    yield from wrapped(wording.text(diagnosis.why), 2)
    yield from wrapped(wording.phrase("rule_and_source", id=diagnosis.id, source=diagnosis.source or "–"), 2)


def _at_site(interpretation: Interpretation, diagnosis: Diagnosis, site: str | None, room: int | None) -> Iterator[str]:
    wording, inference = interpretation.wording, interpretation.inference
    key = conclusion_key(diagnosis.id, site)
    verdict = inference.certainty(key)
    made = (*interpretation.diagnoses, *interpretation.suppressed)
    finding = next((f for f in made if (f.id, f.site) == (diagnosis.id, site)), None)
    label = finding.label if finding else wording.label(diagnosis.id, site)
    name = sentences.capitalised(sentences.named(label, diagnosis.code))
    outcome = "met_but_suppressed" if finding and finding.suppressed_by else verdict.word
    yield from wrapped(f"{name}: {wording.phrase(outcome)}", 0)
    if finding:
        yield from episode_lines(finding, wording, 2)
        for cause in finding.suppressed_by:
            yield from wrapped(f"{wording.phrase('suppressed_by', what=cause.text)}. {cause.why}", 2)
        if hidden := sentences.suppressed_by(finding, interpretation):
            names = "; ".join(sentences.named(other.label, other.code) for other in hidden)
            yield from wrapped(f"{wording.phrase('suppresses')}: {names}", 2)
    for entry in interpretation.not_assessed if verdict == Verdict.UNKNOWN else ():
        if entry.id == diagnosis.id:
            yield from wrapped(entry.reason, 2)
    for miss in interpretation.near_misses:
        if (miss.id, miss.site) == (diagnosis.id, site):
            yield from wrapped(f"{wording.phrase('near_misses')}: {sentences.near_miss(miss, wording)}", 2)
    for depth, line in flattened(outline(finding.trace if finding else trace(inference, wording, key), wording, room)):
        yield from wrapped(f"{line.mark} {line.sentence(wording)}", 2 + 2 * depth)
