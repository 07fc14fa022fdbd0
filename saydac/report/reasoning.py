"""A trace, arranged for reading: each line says what was asked, what was found, and whether that is met."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from saydac.engine.steps import Step
from saydac.engine.verdict import NEGATION, Verdict
from saydac.engine.wording import SIGNS, Wording
from saydac.report import sentences

State = Literal["met", "weak", "failed", "open", "fact"]

MARKS: dict[State, str] = {"met": "✓", "weak": "≈", "failed": "✗", "open": "?", "fact": "·"}

_STATES: tuple[State, ...] = ("failed", "open", "weak", "weak", "met")  # by verdict
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "≠"}


@dataclass
class Line:
    state: State
    text: str
    value: str = ""
    limit: str = ""
    note: str = ""
    when: str = ""
    step: Step | None = None  # None for a line that only sums up others
    lines: "list[Line]" = field(default_factory=list)
    opened: bool = False  # whether the lines beneath it are worth the room
    minor: bool = False  # it tells what is not so, and is opened only on request

    @property
    def mark(self) -> str:
        return MARKS[self.state]

    def sentence(self, wording: Wording) -> str:
        if self.limit and self.state in ("failed", "open"):
            text = wording.phrase("comparison_failed", what=self.text, value=self.value, sign="", limit=self.limit)
        else:
            text = f"{self.text} {self.value} {self.limit}"
        asides = ", ".join(filter(None, (self.note, self.when)))
        return " ".join(text.split()) + (f" ({asides})" if asides else "")


def outline(
    trace: Step, wording: Wording, room: int, argued: set[str] | None = None, *, reasons_only: bool = False
) -> list[Line]:
    """The lines beneath a conclusion, opened level by level for as long as they fit in `room`.

    `argued` holds the rules that the report has opened so far, which are not opened again; it is added to.
    `reasons_only` leaves out the needs that were met and the exceptions that did not arise.
    """
    lines = _Outliner(wording, reasons_only).beneath(trace, negated=False, said_when="")
    fails = trace.verdict is not None and trace.verdict < Verdict.POSSIBLE
    argued = set() if argued is None else argued
    room -= len(lines)
    waiting, rules = list(lines), {trace.id}
    while waiting:
        line = waiting.pop(0)
        rule = line.step.id if line.step and line.step.kind == "rule" else None
        beside_the_point = line.minor or rule in argued or (fails and line.state in ("met", "weak"))
        if line.lines and len(line.lines) <= room and not beside_the_point:
            line.opened = True
            room -= len(line.lines)
            waiting += line.lines
            rules.add(rule)
    argued.update(filter(None, rules))
    return lines


def flattened(lines: list[Line], depth: int = 0) -> Iterator[tuple[int, Line]]:
    for line in lines:
        yield depth, line
        yield from flattened(line.lines if line.opened else [], depth + 1)


@dataclass(frozen=True)
class _Outliner:
    """`negated` is for what must not hold: it is worded as its opposite, so that a tick always speaks in favour."""

    wording: Wording
    reasons_only: bool

    def beneath(self, parent: Step, *, negated: bool, said_when: str) -> list[Line]:
        lines: list[Line] = []
        alternatives: list[Line] = []
        given = [step for step in parent.steps if step.role == "needs" and step.supports]
        excluded = [step for step in parent.steps if step.role == "unless" and step.verdict == Verdict.ABSENT]
        for step in _firmest(parent) if not negated else parent.steps:
            if not any(step is other for other in (*given, *excluded)):
                found = self._lines(step, negated != (step.role == "unless"), said_when)
                (alternatives if step.role == "any" and not step.supports and not negated else lines).extend(found)
                said_when = next((line.when for line in found if line.when), said_when)
        if len(alternatives) > 1 and parent.kind not in ("group", "leads"):
            state: State = "open" if any(line.state == "open" for line in alternatives) else "failed"
            alternatives = [Line(state, self.wording.phrase("one_of"), lines=alternatives)]
        lines = list({line.sentence(self.wording): line for line in lines}.values()) + alternatives
        if not negated and _is_capped(parent):
            certainty = self.wording.phrase(Verdict(parent.verdict or 0).word)
            lines.append(Line("weak", self.wording.phrase("at_most", certainty=certainty)))
        return lines if self.reasons_only or negated else lines + self._formalities(given, excluded, said_when)

    def _formalities(self, given: list[Step], excluded: list[Step], said_when: str) -> list[Line]:
        phrase, lines = self.wording.phrase, []
        if excluded:
            named = [step.text for step in excluded if step.kind in ("rule", "flag", "term")]
            text = phrase("ruled_out", what="; ".join(named)) if named else phrase("no_exception")
            others = [
                line for step in excluded if step.steps or step.cells for line in self._lines(step, True, said_when)
            ]
            lines.append(Line("met", text, lines=others, minor=True))
        if given:
            lines.append(Line("met", phrase("role_needs", what="; ".join(step.text for step in given))))
        return lines

    def _lines(self, step: Step, negated: bool, said_when: str) -> list[Line]:
        """The line for a step; or, for a group that is met, the lines of its members."""
        if step.kind == "not" and step.steps:
            return self._lines(replace(step.steps[0], role=step.role), not negated, said_when)
        when = sentences.when(step)
        line = Line(self._state(step, negated), step.text, when="" if when == said_when else when, step=step)
        said_when = when or said_when
        if step.kind in ("comparison", "value"):
            return [self._measured(line, step, negated, said_when)]
        favours = line.state in ("met", "weak")
        if step.kind == "rule" and negated:
            line.lines = [] if favours else self.beneath(step, negated=False, said_when=said_when)
            for inner in _all(line.lines):
                inner.state = "fact"
        else:
            line.lines = self.beneath(step, negated=negated, said_when=said_when)
        line.minor = (negated or step.kind == "not") and favours
        if line.minor:
            line.lines = [inner for inner in line.lines if inner.state != "failed"]
        if step.kind in ("group", "leads") and line.lines:
            return line.lines if favours else [replace(line, text=self._group_text(step, negated))]
        if step.kind == "pattern" and step.cells and len(line.lines) == 1:
            return [self._run(line, step)]
        return [self._named(line, step, negated)]

    def _run(self, line: Line, step: Step) -> Line:
        """A run of one kind of row takes the place of the row that stands for it."""
        (row,), (text, length, least) = line.lines, step.cells
        reasons = [replace(row, text=row.text.removeprefix(f"{text}: "))] if row.limit else row.lines
        if reasons:
            reasons[0].when = reasons[0].when or row.when
        note = self.wording.phrase("at_least", count=least) if int(least) > 1 else ""
        return replace(line, text=text, value=length, note=note, step=row.step, lines=reasons)

    def _state(self, step: Step, negated: bool) -> State:
        return "fact" if step.verdict is None else _STATES[NEGATION[step.verdict] if negated else step.verdict]

    def _group_text(self, step: Step, negated: bool) -> str:
        if step.kind == "leads":
            return self.wording.phrase("not", what=step.cells[0]) if negated else step.cells[0]
        either = all(inner.role == "any" for inner in step.steps) != negated
        return f"{f'{step.lead}: ' if step.lead else ''}{self.wording.phrase('one_of' if either else 'all_of')}"

    def _measured(self, line: Line, step: Step, negated: bool, said_when: str) -> Line:
        if step.cells:
            line.text, line.value = step.cells[:2]
        if step.operator:
            operator = _OPPOSITE[step.operator] if negated else step.operator
            line.limit = f"{SIGNS.get(operator, operator)} {step.cells[2]}"
        notes = {"within_error_note": step.verdict == Verdict.PROBABLE, "overridden": step.overridden}
        line.note = ", ".join(self.wording.phrase(key) for key, applies in notes.items() if applies)
        line.lines = self.beneath(step, negated=False, said_when=said_when)
        return line

    def _named(self, line: Line, step: Step, negated: bool) -> Line:
        if negated:
            line.text = self.wording.phrase(
                "not_ruled_out" if line.state in ("open", "weak") else "not", what=step.text
            )
        elif step.role == "needs":
            line.text = self.wording.phrase("role_needs", what=step.text)
        if step.kind == "term" and len(line.lines) == 1 and (only := line.lines[0]).limit:
            # A term and the one comparison that defines it share a line, and name their lead once.
            suffix = self.wording.phrase("in_leads", what="", leads=step.lead) if step.lead else ""
            return replace(only, text=f"{line.text}: {only.text.removesuffix(suffix)}", when=line.when or only.when)
        return line


def _all(lines: list[Line]) -> Iterator[Line]:
    for line in lines:
        yield line
        yield from _all(line.lines)


def _firmest(parent: Step) -> list[Step]:
    """Its steps, without the alternatives that a firmer one makes needless. Every lead that shows a sign is kept."""
    best = max((step.verdict or 0 for step in parent.steps if step.role == "any"), default=0)
    keeps_all = parent.kind == "leads" or best < Verdict.POSSIBLE
    return [step for step in parent.steps if keeps_all or step.role != "any" or step.verdict == best]


def _is_capped(parent: Step) -> bool:
    """Whether it is less certain than its conditions are, because the rule itself claims no more."""
    verdict = parent.verdict
    if verdict not in (Verdict.POSSIBLE, Verdict.PROBABLE) or parent.kind not in ("rule", "group") or not parent.steps:
        return False
    return all(
        step.verdict == Verdict.ABSENT if step.role == "unless" else step.verdict is None or step.verdict > verdict
        for step in _firmest(parent)
    )
