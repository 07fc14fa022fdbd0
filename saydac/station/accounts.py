"""Who may use the station: passwords, logins, tokens, and the limit on guessing."""

import hashlib
import math
import re
import secrets
import threading
import time
import unicodedata
from datetime import UTC, datetime, timedelta
from functools import cached_property

import argon2

from saydac.errors import UsageError
from saydac.station.database import Database, timestamp
from saydac.station.refusal import RefusalError

LOGIN_HOURS = 12
SHORTEST_PASSWORD = 10
LONGEST_PASSWORD = 200
ATTEMPT_WINDOW_S = 900
# Failures in that time. A name alone has the loosest limit, so that one stranger cannot lock its owner out.
MOST_FAILURES = {"name at address": 5, "address": 30, "name": 50}


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._hasher = argon2.PasswordHasher()
        self._checking = threading.Lock()  # one guess at a time: each takes 64 MB, and none slips past the limit
        self._failures: list[tuple[float, str, str]] = []  # when, name and address

    def names(self) -> list[str]:
        return [row[0] for row in self._database.rows("SELECT name FROM accounts ORDER BY name")]

    def add(self, name: str, password: str) -> None:
        name = _normal(name).strip()
        if not re.fullmatch(r"\w[-\w .@']{0,59}", name):
            raise UsageError("an account's name has 1 to 60 letters, digits, spaces and - _ . @ '")
        password_hash = self._hash(password)
        with self._database.transaction() as connection:
            if not connection.execute("INSERT OR IGNORE INTO accounts VALUES (?, ?)", (name, password_hash)).rowcount:
                raise UsageError(f"the account {name} exists; `saydac accounts password` changes its password")

    def set_password(self, name: str, password: str) -> None:
        """Its logins end. Its API tokens stay."""
        name, password_hash = self.existing(name), self._hash(password)
        with self._database.transaction() as connection:
            connection.execute("UPDATE accounts SET password_hash = ? WHERE name = ?", (password_hash, name))
            connection.execute("DELETE FROM tokens WHERE account = ? AND expires_at IS NOT NULL", (name,))

    def remove(self, name: str) -> None:
        name = self.existing(name)
        with self._database.transaction() as connection:
            connection.execute("DELETE FROM accounts WHERE name = ?", (name,))

    def existing(self, name: str) -> str:
        if rows := self._database.rows("SELECT name FROM accounts WHERE name = ?", _normal(name).strip()):
            return str(rows[0][0])
        raise UsageError(f"there is no account {name!r}; see `saydac accounts list`")

    def new_token(self, name: str, lasts: timedelta | None = None) -> str:
        """Only its digest is kept, so a copy of the store lets nobody in."""
        name, token = self.existing(name), secrets.token_urlsafe(32)
        expires_at = timestamp(datetime.now(UTC) + lasts) if lasts else None
        with self._database.transaction() as connection:
            connection.execute("DELETE FROM tokens WHERE expires_at < ?", (timestamp(),))
            connection.execute("INSERT INTO tokens VALUES (?, ?, ?)", (_digest(token), name, expires_at))
        return token

    def revoke_all(self, name: str) -> int:
        name = self.existing(name)
        with self._database.transaction() as connection:
            return connection.execute("DELETE FROM tokens WHERE account = ?", (name,)).rowcount

    def holder(self, token: str) -> str | None:
        query = "SELECT account FROM tokens WHERE digest = ? AND (expires_at IS NULL OR expires_at > ?)"
        return next((row[0] for row in self._database.rows(query, _digest(token), timestamp())), None)

    def log_in(self, name: str, password: str, address: str) -> str:
        name = _normal(name).strip()
        with self._checking:
            self._check_attempts(name.casefold(), address)
            rows = self._database.rows("SELECT password_hash FROM accounts WHERE name = ?", name)
            try:
                # An unknown name takes as long to refuse as a wrong password.
                self._hasher.verify(rows[0][0] if rows else self._decoy, _normal(password))
            except argon2.exceptions.VerificationError:
                self._failures.append((time.monotonic(), name.casefold(), address))
                raise RefusalError(401, "wrong_password") from None
        return self.new_token(name, timedelta(hours=LOGIN_HOURS))

    def log_out(self, token: str) -> None:
        with self._database.transaction() as connection:
            connection.execute("DELETE FROM tokens WHERE digest = ? AND expires_at IS NOT NULL", (_digest(token),))

    @cached_property
    def _decoy(self) -> str:
        return self._hasher.hash(secrets.token_hex())

    def _hash(self, password: str) -> str:
        if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
            raise UsageError(f"a password has {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters")
        return self._hasher.hash(_normal(password))

    def _check_attempts(self, name: str, address: str) -> None:
        forgotten_s = time.monotonic() - ATTEMPT_WINDOW_S
        self._failures = failures = [failure for failure in self._failures if failure[0] > forgotten_s]
        counted = {
            "name at address": [when for when, who, where in failures if (who, where) == (name, address)],
            "address": [when for when, _, where in failures if where == address],
            "name": [when for when, who, _ in failures if who == name],
        }
        for kind, times_s in counted.items():
            if len(times_s) >= MOST_FAILURES[kind]:
                raise RefusalError(429, "too_many_attempts", minutes=math.ceil((times_s[0] - forgotten_s) / 60))


def _normal(typed: str) -> str:
    """Keyboards spell an accented letter in either of two ways."""
    return unicodedata.normalize("NFC", typed.encode(errors="replace").decode())


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
