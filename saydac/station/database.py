"""The store's SQLite file: its schema, its migrations and its transactions."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from saydac.errors import SaydacError

FILE_NAME = "station.sqlite"
APPLICATION_ID = 0x53594443  # "SYDC"

# Entry N takes a store from schema version N to N + 1. Stores out there were built by these: append, never edit.
MIGRATIONS: tuple[tuple[str, ...], ...] = (
    (
        """CREATE TABLE recordings (
            number INTEGER PRIMARY KEY AUTOINCREMENT,
            id TEXT NOT NULL UNIQUE,
            name TEXT NOT NULL,
            main_file TEXT,
            details TEXT NOT NULL,
            lang TEXT NOT NULL,
            received_at TEXT NOT NULL,
            received_from TEXT,
            taken_at TEXT NOT NULL,
            patient_key TEXT,
            status TEXT NOT NULL CHECK (status IN ('waiting', 'done', 'failed')),
            failure TEXT,
            priority INTEGER NOT NULL,
            reviewed INTEGER NOT NULL DEFAULT 0,
            search TEXT NOT NULL
        )""",
        "CREATE INDEX worklist ON recordings (reviewed, priority, number DESC)",
        "CREATE INDEX by_patient ON recordings (patient_key, taken_at, number)",
        "CREATE INDEX queue ON recordings (number) WHERE status = 'waiting'",
        """CREATE TABLE readings (
            recording TEXT PRIMARY KEY REFERENCES recordings (id) ON DELETE CASCADE,
            summary TEXT NOT NULL,
            json BLOB NOT NULL,
            html BLOB NOT NULL
        )""",
        """CREATE TABLE changes (
            number INTEGER PRIMARY KEY AUTOINCREMENT,
            recording TEXT NOT NULL REFERENCES recordings (id) ON DELETE CASCADE,
            reviewer TEXT NOT NULL,
            made_at TEXT NOT NULL,
            change TEXT NOT NULL
        )""",
        "CREATE INDEX by_recording ON changes (recording, number)",
        """CREATE TRIGGER readings_stand BEFORE UPDATE ON readings
            BEGIN SELECT RAISE(ABORT, 'a reading is never overwritten'); END""",
        """CREATE TRIGGER changes_stand BEFORE UPDATE ON changes
            BEGIN SELECT RAISE(ABORT, 'a change is never overwritten'); END""",
        "CREATE TABLE accounts (name TEXT PRIMARY KEY COLLATE NOCASE, password_hash TEXT NOT NULL)",
        """CREATE TABLE tokens (
            digest TEXT PRIMARY KEY,
            account TEXT NOT NULL REFERENCES accounts (name) ON DELETE CASCADE,
            expires_at TEXT
        )""",
    ),
)


def timestamp(moment: datetime | None = None) -> str:
    """In UTC, and spelled so that text order is time order."""
    return (moment or datetime.now(UTC)).isoformat(timespec="seconds")


class Database:
    """Any thread may use it: each use has a connection of its own."""

    def __init__(self, folder: Path, *, create: bool = True) -> None:
        self.path = folder.absolute() / FILE_NAME
        self._writing = threading.Lock()  # SQLite's own wait for a writer polls, and is slow
        if not create and not self.path.is_file():
            raise SaydacError(f"{folder}: holds no station's store; check --store")
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self.path.exists():
                self.path.touch(mode=0o600)
            self._migrate()
            # While one connection is open the write-ahead log stays, so reading needs no room on the disk.
            self._keeper = self.connect()
            self._keeper.execute("PRAGMA journal_mode = WAL")
            self._keeper.execute("SELECT count(*) FROM accounts").fetchall()
        except OSError as error:
            raise SaydacError(f"{folder}: cannot be used as a store: {error.strerror}") from error
        except sqlite3.Error as error:
            raise SaydacError(f"{self.path}: cannot be opened: {error}") from error

    def close(self) -> None:
        self._keeper.close()

    def connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(self.path, timeout=30, isolation_level=None, check_same_thread=False)
        connection.row_factory = sqlite3.Row
        try:
            connection.executescript("PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    def rows(self, query: str, *values: Any) -> list[sqlite3.Row]:
        with closing(self.connect()) as connection:
            return connection.execute(query, values).fetchall()

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All of it is on disk when the block ends, or none of it."""
        with self._writing, closing(self.connect()) as connection:
            connection.execute("BEGIN IMMEDIATE")
            yield connection
            connection.execute("COMMIT")

    def _migrate(self) -> None:
        if self._version() == len(MIGRATIONS):
            return
        with self.transaction() as connection:
            for statements in MIGRATIONS[self._version() :]:  # asked again, now that no other process can migrate
                for statement in statements:
                    connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")

    def _version(self) -> int:
        ((version, application, tables),) = self.rows(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
        )
        if tables and application != APPLICATION_ID:
            raise SaydacError(f"{self.path}: is some other program's database; choose another --store")
        if version > len(MIGRATIONS):
            raise SaydacError(
                f"{self.path}: has schema version {version}, and this SAYDAC reads up to {len(MIGRATIONS)}; upgrade it"
            )
        return int(version)
