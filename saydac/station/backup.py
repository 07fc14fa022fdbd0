"""A consistent copy of a store, also while its station runs. The copy is itself a store."""

import secrets
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from saydac.errors import SaydacError, UsageError
from saydac.station.database import FILE_NAME
from saydac.station.folders import sync
from saydac.station.store import Store


def back_up(folder: Path, target: Path) -> tuple[int, list[str]]:
    """How many recordings the copy holds, and those among them whose files were already missing from the store."""
    target = target.resolve()
    if target.exists():
        raise UsageError(f"{target}: exists; a backup goes to a new folder, so that it never damages an earlier one")
    if target.is_relative_to(folder.resolve()):
        raise UsageError(f"{target}: is inside the store; choose a folder outside it")
    draft = target.with_name(f".{secrets.token_hex(8)}.part")
    with closing(Store(folder, create=False)) as store:
        try:
            draft.mkdir(mode=0o700, parents=True)
            with closing(store.database.connect()) as source, closing(sqlite3.connect(draft / FILE_NAME)) as snapshot:
                source.backup(snapshot)
            with closing(Store(draft)) as copy:
                outcome = _copy_files(store, copy)
            for path in (*draft.rglob("*"), draft):
                sync(path)
            draft.rename(target)
            sync(target.parent)
        except (OSError, sqlite3.Error) as error:
            raise SaydacError(f"{target}: no backup was made: {getattr(error, 'strerror', None) or error}") from error
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    return outcome


def _copy_files(store: Store, copy: Store) -> tuple[int, list[str]]:
    """Files are written before their row and never change, so only a deletion can come between the two copies."""
    count, missing = 0, []
    for (recording,) in copy.database.rows("SELECT id FROM recordings"):
        folder = copy.folders.of(recording)
        folder.mkdir(parents=True)
        try:
            for file in store.folders.of(recording).iterdir():
                shutil.copyfile(file, folder / file.name)
        except FileNotFoundError:
            if store.has(recording):
                missing.append(recording)
        if store.has(recording):
            count += 1
        else:
            copy.delete(recording)
    return count, missing
