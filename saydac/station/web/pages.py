"""The pages. They only show: whatever changes something goes through the API."""

import math
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Query, Response

from saydac.acquisition.placements import placements
from saydac.engine.schema import Measurement
from saydac.station.comparison import comparisons
from saydac.station.live.devices import is_simulated
from saydac.station.live.feed import KEPT_S
from saydac.station.models import Entry, Summary
from saydac.station.panel import signed_answers
from saydac.station.reviews import Review, changes_of, reviews_from
from saydac.station.store import Show
from saydac.station.web.recordings_api import FARTHEST_OFFSET
from saydac.station.web.reviews_api import export_panel
from saydac.station.web.visit import Visit, Visiting

router = APIRouter()

PAGE_SIZE = 50


@router.get("/")
def worklist(
    visit: Visiting,
    q: Annotated[str, Query(max_length=200)] = "",
    show: Show = "all",
    page: Annotated[int, Query(ge=1, le=FARTHEST_OFFSET)] = 1,
) -> Response:
    entries, total = visit.station.store.worklist(q, show, PAGE_SIZE, (page - 1) * PAGE_SIZE)
    entries = [visit.station.with_progress(entry) for entry in entries]
    pages = max(math.ceil(total / PAGE_SIZE), 1)
    return visit.page("worklist", entries=entries, total=total, q=q, show=show, page=page, pages=pages)


@router.get("/upload")
def upload(visit: Visiting) -> Response:
    return visit.page("upload")


@router.get("/recordings/{recording}")
def reading(visit: Visiting, recording: str) -> Response:
    store = visit.station.store
    entry = visit.station.with_progress(store.entry(recording))
    history = store.same_patient(entry)
    review = _review_context(visit, entry, entry.summary) if entry.summary else {}
    return visit.page("recording", entry=entry, history=history, change=comparisons(history).get(entry.id), **review)


@router.get("/recordings/{recording}/patient")
def patient(visit: Visiting, recording: str) -> Response:
    entry = visit.station.store.entry(recording)
    history = visit.station.store.same_patient(entry)
    return visit.page("patient", entry=entry, history=history, changes=comparisons(history))


@router.get("/panel")
def panel(visit: Visiting) -> Response:
    reviewers = signed_answers(visit.station.store.database)[1]
    return visit.page("panel", counts={name: len(answers) for name, answers in reviewers.items()})


# The same download as the API's, here so that a refusal is shown as a page.
router.get("/panel/export")(export_panel)


@router.get("/monitor")
def monitor(visit: Visiting) -> Response:
    return visit.page("monitor", devices=_device_groups(visit), kept_s=KEPT_S)


@router.get("/guided")
def guided(visit: Visiting) -> Response:
    return visit.page("guided_start")


@router.get("/guided/{session_id}")
def guided_steps(visit: Visiting, session_id: str) -> Response:
    session = visit.station.sessions.get(session_id)
    steps = placements(session.reference)
    return visit.page("guided", devices=_device_groups(visit), session=session, placements=steps)


def _device_groups(visit: Visit) -> dict[str, list[tuple[str, str]]]:
    """Each device's name and label. A simulated heart is named by the diagnosis that it shows, where there is one."""
    groups: dict[str, list[tuple[str, str]]] = {"devices_real": [], "devices_simulated": []}
    for port in visit.station.devices.choices():
        if is_simulated(port.name):
            rhythm = port.name.partition(":")[2] or "sinus"
            shown = visit.station.catalogue.get(rhythm) or visit.station.catalogue.get(f"{rhythm}_rhythm")
            label = visit.wording.text(shown.labels) if shown else rhythm.replace("_", " ").capitalize()
            groups["devices_simulated"].append((port.name, label))
        else:
            groups["devices_real"].append((port.name, f"{port.name} {port.description}".strip()))
    return groups


def _review_context(visit: Visit, entry: Entry, machine: Summary) -> dict[str, Any]:
    station, wording = visit.station, visit.wording
    station.helpers.prepare()  # a correction or a download may follow
    changes = changes_of(station.store.database, entry.id)
    reviews = reviews_from(machine, changes)
    review = reviews.pop(visit.reviewer, None) or Review(visit.reviewer, machine)
    rules_changed = (machine.knowledge_digest, machine.criteria) != (
        station.knowledge.digest,
        station.settings.analysis.criteria,
    )
    # Under other rules only the stored report, in its own language, is still the reading that was made.
    query = {"lang": entry.lang if rules_changed and not review.corrections else visit.lang}
    measurements = [one for one in station.knowledge.every(Measurement) if one.level in ("record", "family", "lead")]
    return {
        "review": review,
        "others": list(reviews.values()),
        "changes": changes,
        "rules_changed": rules_changed,
        "report_query": urlencode(query | ({"reviewer": review.reviewer} if review.corrections else {})),
        "addable": sorted(station.catalogue.values(), key=lambda found: wording.text(found.labels).casefold()),
        "correctable": sorted(measurements, key=lambda one: wording.label(one.id).casefold()),
    }
