"""Single rows of an inference's tables, and the ways from one to another."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from saydac.engine import syntax
from saydac.engine.inference import Inference
from saydac.engine.program import EPISODE
from saydac.engine.syntax import Node


@dataclass(frozen=True)
class Spot:
    """A row of a table; at the lead level, a family's row and a lead's column."""

    scope: str = "record"
    row: int = 0
    lead: int = 0


class Spots:
    def __init__(self, inference: Inference) -> None:
        self.inference = inference

    def cell(self, node: Node, spot: Spot) -> Any:
        return self.inference.full(node, spot.scope)[(spot.row, spot.lead) if spot.scope == "lead" else spot.row].item()

    def where(self, spot: Spot) -> dict[str, Any]:
        if spot.scope == "lead":
            return {"lead": self.inference.facts.leads[spot.lead], "family": spot.row}
        if spot.scope == "family":
            return {"family": spot.row}
        if spot.scope == "beat":
            return {"start_s": float(self.inference.facts.beat_times_s[spot.row])}
        if spot.scope == "second":
            return {"start_s": float(spot.row), "end_s": min(spot.row + 1.0, self.inference.facts.duration_s)}
        if spot.scope.startswith(EPISODE):
            episodes = self.inference.episodes(spot.scope)
            return {"start_s": float(episodes.start_s[spot.row]), "end_s": float(episodes.end_s[spot.row])}
        return {}

    def _family(self, spot: Spot) -> int:
        return spot.row if spot.scope in ("family", "lead") else int(self.inference.families(spot.scope)[spot.row])

    def moved(self, node: Node, spot: Spot) -> Spot | None:
        """Where the operand of `previous`, `next` or `LEAD.` is read; None if there is no such place."""
        if isinstance(node, syntax.Neighbour):
            row = int(self.inference.neighbours(spot.scope, node.step)[spot.row])
            return replace(spot, row=row) if row >= 0 else None
        assert isinstance(node, syntax.OfLead)
        if node.lead.endswith("_lead"):
            lead = self.inference.neighbouring_leads(1 if node.lead == "next_lead" else -1)[spot.lead]
        else:
            (lead,) = self.inference.lead_indices([node.lead])
        return Spot("lead", self._family(spot), int(lead)) if min(lead, self._family(spot)) >= 0 else None

    def home(self, key: str, scope: str, spot: Spot) -> Spot | None:
        """The row of its own table that a name was read from."""
        if scope in (spot.scope, "episode"):
            return spot
        if scope == "record":
            return Spot()
        if scope == "second":
            return Spot(scope, int(self.inference.beat_seconds[spot.row]))
        if scope == "family":
            return Spot(scope, self._family(spot)) if self._family(spot) >= 0 else None
        episodes = self.inference.episodes(scope)
        rows = np.arange(len(episodes))
        if spot.scope != "record":
            starts, stops = episodes.ranges(spot.scope)
            rows = rows[(starts <= spot.row) & (spot.row < stops)]
        firmest_then_longest = np.lexsort(
            ((episodes.end_s - episodes.start_s)[rows], self.inference.named(key, scope)[rows])
        )
        return Spot(scope, int(rows[firmest_then_longest[-1]])) if len(rows) else None

    def lead_spots(self, node: syntax.InLeads, spot: Spot) -> list[Spot]:
        family, leads = self._family(spot), self.inference.lead_indices(node.leads or self.inference.facts.leads)
        return [Spot("lead", family, int(lead)) for lead in leads if min(lead, family) >= 0]
