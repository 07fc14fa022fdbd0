"""Files in, Recordings out."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from saydac.errors import SaydacError
from saydac.formats import wfdb_record
from saydac.formats.assemble import assemble
from saydac.formats.contents import Hints
from saydac.formats.wfdb_writer import write_wfdb
from saydac.recording import Recording, Sex

__all__ = ["Found", "files_of", "find_recordings", "read", "write_wfdb"]


@dataclass(frozen=True)
class Found:
    paths: tuple[Path, ...]
    passed_over: int


def _main_file(path: str | os.PathLike[str]) -> Path:
    header = Path(f"{os.fspath(path)}.hea")
    return header if header.is_file() else Path(path)


def read(
    path: str | os.PathLike[str],
    *,
    sampling_rate_hz: float | None = None,
    units: str | None = None,
    leads: Sequence[str] | None = None,
    age_years: float | None = None,
    sex: Sex | None = None,
) -> Recording:
    hints = Hints(sampling_rate_hz, units, tuple(leads or ()))
    file = _main_file(path)
    try:
        recording = assemble(wfdb_record.read(file, hints), hints, file.stem)
        return replace(
            recording, age_years=recording.age_years if age_years is None else age_years, sex=sex or recording.sex
        )
    except SaydacError as error:
        raise SaydacError(f"{file}: {error}") from error
    except OSError as error:
        raise SaydacError(f"{file}: {error.strerror}") from error


def files_of(path: str | os.PathLike[str]) -> list[Path]:
    return wfdb_record.files_of(_main_file(path))


def find_recordings(paths: Iterable[str | os.PathLike[str]]) -> Found:
    found: list[Path] = []
    passed_over = 0
    for path in map(_main_file, paths):
        if path.is_dir():
            files = sorted(file for file in path.rglob("*") if file.is_file())
            headers = [file for file in files if file.suffix == ".hea"]
            found += headers
            records = {header.with_suffix("") for header in headers}
            passed_over += sum(file.with_suffix("") not in records for file in files)
        else:
            found.append(path)
    return Found(tuple(dict.fromkeys(found)), passed_over)
