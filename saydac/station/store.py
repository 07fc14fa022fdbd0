"""Recordings and their readings: adding, listing, queueing and deleting."""

import gzip
import secrets
import sqlite3
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal

from saydac.station.database import Database, timestamp
from saydac.station.folders import Folders
from saydac.station.models import Details, Entry, Summary, folded
from saydac.station.refusal import RefusalError

Show = Literal["all", "unreviewed", "reviewed"]

# What has not been read yet may be urgent, and so stands next to it.
_PRIORITIES = {"urgent": 0, "waiting": 1, "abnormal": 2, "failed": 3, "unreadable": 3, "borderline": 4, "normal": 5}
_SHOWN = {"all": "TRUE", "unreviewed": "reviewed = 0", "reviewed": "reviewed = 1"}
_ENTRIES = "SELECT recordings.*, summary FROM recordings LEFT JOIN readings ON recording = id"
_MOST_WORDS = 10


@dataclass(frozen=True)
class Reading:
    """The machine's reading. `details` are those that were given, filled out from the file."""

    summary: Summary
    details: Details
    name: str
    start_time: datetime | None
    json_gzip: bytes
    html_gzip: bytes


class Store:
    def __init__(self, folder: Path, *, create: bool = True) -> None:
        self.database = Database(folder, create=create)
        self.folders = Folders(folder.absolute(), self.has)

    def close(self) -> None:
        self.database.close()

    def has(self, recording: str) -> bool:
        return bool(self.database.rows("SELECT 1 FROM recordings WHERE id = ?", recording))

    def add(
        self,
        write: Callable[[Path], object],
        details: Details,
        lang: str,
        sender: str | None = None,
        main_file: str | None = None,
    ) -> str:
        """`write` fills the new folder. When this returns, the files and their place in the queue are on disk."""
        recording = f"r{secrets.token_hex(8)}"  # the letter keeps a spreadsheet from taking it for a number
        with self.folders.changing(recording):
            files = self.folders.fill(recording, write)
            name = Path(main_file or files[0]).stem
            row = {
                "id": recording,
                "name": name,
                "main_file": main_file or (files[0].name if len(files) == 1 else None),
                "details": details.model_dump_json(),
                "lang": lang,
                "received_at": timestamp(),
                "received_from": sender,
                "taken_at": timestamp(datetime.now()),
                "patient_key": details.key,
                "status": "waiting",
                "priority": _PRIORITIES["waiting"],
                "search": _search_text(recording, name, details),
            }
            with self.database.transaction() as connection:
                connection.execute(f"INSERT INTO recordings ({', '.join(row)}) VALUES (:{', :'.join(row)})", row)
        return recording

    def delete(self, recording: str) -> None:
        with self.folders.changing(self.entry(recording).id), self.database.transaction() as connection:
            connection.execute("DELETE FROM recordings WHERE id = ?", (recording,))
        self.database.rows("PRAGMA wal_checkpoint(TRUNCATE)")  # the log would keep the patient's text for a while

    def entry(self, recording: str) -> Entry:
        if rows := self.database.rows(f"{_ENTRIES} WHERE id = ?", recording):
            return _entry(rows[0])
        raise RefusalError(404, "no_recording")

    def worklist(self, search: str, show: Show, limit: int, offset: int) -> tuple[list[Entry], int]:
        """One page, and how many there are in all: the unreviewed first, by urgency, and then the newest."""
        words = folded(search).split()[:_MOST_WORDS]
        matching = f"FROM recordings WHERE {_SHOWN[show]}" + " AND instr(search, ?)" * len(words)
        order = "ORDER BY reviewed, priority, number DESC"
        page = f"{_ENTRIES} WHERE number IN (SELECT number {matching} {order} LIMIT ? OFFSET ?) {order}"
        entries = [_entry(row) for row in self.database.rows(page, *words, limit, offset)]
        return entries, self.database.rows(f"SELECT count(*) {matching}", *words)[0][0]

    def same_patient(self, entry: Entry) -> list[Entry]:
        """Oldest first, with `entry` among them."""
        rows = self.database.rows(f"{_ENTRIES} WHERE patient_key = ? ORDER BY taken_at, number", entry.details.key)
        return [_entry(row) for row in rows] or [entry]

    def report(self, recording: str, format: Literal["json", "html"]) -> bytes:
        if rows := self.database.rows(f"SELECT {format} FROM readings WHERE recording = ?", recording):
            return gzip.decompress(rows[0][0])
        raise RefusalError(404, "no_recording")

    def waiting(self) -> list[str]:
        return [
            row[0] for row in self.database.rows("SELECT id FROM recordings WHERE status = 'waiting' ORDER BY number")
        ]

    def keep_reading(self, entry: Entry, reading: Reading) -> None:
        summary = reading.summary
        said = [text for found in summary.diagnoses for text in (found.code or "", *found.labels.values())]
        with self.database.transaction() as connection:
            updated = connection.execute(
                "UPDATE recordings SET status = 'done', name = ?, details = ?, patient_key = ?, taken_at = ?,"
                " priority = ?, search = ? WHERE id = ? AND status = 'waiting'",
                (
                    reading.name,
                    reading.details.model_dump_json(),
                    reading.details.key,
                    timestamp(reading.start_time) if reading.start_time else entry.taken_at,
                    _PRIORITIES[summary.overall],
                    _search_text(entry.id, reading.name, reading.details, *said),
                    entry.id,
                ),
            )
            if updated.rowcount:  # or it was deleted meanwhile
                connection.execute(
                    "INSERT INTO readings VALUES (?, ?, ?, ?)",
                    (entry.id, summary.model_dump_json(), reading.json_gzip, reading.html_gzip),
                )

    def keep_failure(self, entry: Entry, reason: str) -> None:
        with self.database.transaction() as connection:
            connection.execute(
                "UPDATE recordings SET status = 'failed', failure = ?, priority = ?"
                " WHERE id = ? AND status = 'waiting'",
                (reason, _PRIORITIES["failed"], entry.id),
            )


def _search_text(recording: str, name: str, details: Details, *more: str) -> str:
    return folded(" ".join([recording, name, details.patient or "", details.patient_id or "", *more]))


def _entry(row: sqlite3.Row) -> Entry:
    summary = row["summary"] and Summary.model_validate_json(row["summary"])
    return Entry.model_validate({**row, "details": Details.model_validate_json(row["details"]), "summary": summary})
