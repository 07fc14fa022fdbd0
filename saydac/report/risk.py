"""The research indices mu and DR, with their verdicts or the reason why there is none."""

import math
from collections.abc import Iterator
from typing import Any

from saydac.engine.inference import Inference
from saydac.engine.shortfalls import Shortfalls
from saydac.engine.verdict import Verdict
from saydac.engine.wording import Wording

# The knowledge has a diagnosis for each, named as `dr_high_risk` is.
VERDICTS = ("high_risk", "intermediate", "low_risk")
_LONG_ENOUGH = "long_rr_series"


def is_verdict(diagnosis_id: str) -> bool:
    index, _, verdict = diagnosis_id.partition("_")
    return index in ("mu", "dr") and verdict in VERDICTS


def has_indices(inference: Inference) -> bool:
    return _LONG_ENOUGH in inference.program.knowledge.entries and inference.verdict(_LONG_ENOUGH).holds


def fact(inference: Inference, name: str) -> float | None:
    value = inference.named(name, "record")[0] if name in inference.program.knowledge.entries else math.nan
    return None if math.isnan(value) else int(value) if value % 1 == 0 else float(f"{value:.8g}")


def indices(inference: Inference, wording: Wording) -> dict[str, dict[str, Any]]:
    counts = {name: fact(inference, f"mu_{name}") for name in ("isolated", "overlapping", "max_overlap", "intervals")}
    return {"mu": _index(inference, wording, "mu") | counts, "dr": _index(inference, wording, "dr")}


def _index(inference: Inference, wording: Wording, name: str) -> dict[str, Any]:
    index = {"value": fact(inference, name), "verdict": None, "label": None, "reason": None}
    if not has_indices(inference):
        known = _LONG_ENOUGH in inference.program.knowledge.entries
        reason = wording.phrase("needs", what=wording.label(_LONG_ENOUGH) if known else _LONG_ENOUGH)
        return index | {"value": None, "reason": reason}
    if index["value"] is None:
        return index | {"reason": wording.phrase(f"{name}_undefined")}
    keys = {verdict: key for verdict in VERDICTS if (key := f"{name}_{verdict}") in inference.program.diagnoses}
    for verdict, key in keys.items():
        if inference.verdict(key) >= Verdict.POSSIBLE:
            return index | {"verdict": verdict, "label": wording.label(key)}
    unknown = [key for key in keys.values() if inference.verdict(key) == Verdict.UNKNOWN]
    reason = Shortfalls(inference, wording).reason(unknown) if unknown else wording.phrase("verdict_disabled")
    return index | {"reason": reason}


def index_lines(inference: Inference, wording: Wording) -> Iterator[str]:
    """A sentence for each index, and the caution that goes with both."""
    for name, index in zip(("mu", "DR"), indices(inference, wording).values(), strict=True):
        if index["value"] is None:
            yield f"{name}: {wording.phrase('no_value', reason=index['reason'])}"
        else:
            value = f"{index['value']:#.3g}".rstrip(".").replace(".", wording.phrase("decimal_mark"))
            yield f"{name} {value}: {index['label'] or wording.phrase('no_verdict', reason=index['reason'])}"
    yield wording.phrase("research_only")
