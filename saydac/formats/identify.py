"""Telling a file's format from its first bytes."""

import os
from pathlib import Path
from typing import Protocol

from saydac.errors import SaydacError
from saydac.formats import carts, cse, dicom, edf, fm_audio, ishne, table, wfdb_record
from saydac.formats.contents import Contents, Hints, NoEcgError

_HEAD_BYTES = cse.FILE_BYTES + 1  # enough to tell a file of just that size
_ECG_SUFFIXES = {".edf": "EDF", ".bdf": "BDF", ".dcm": "DICOM", ".scp": "SCP-ECG", ".ecg": "ISHNE"}


class Format(Protocol):
    def recognises(self, head: bytes) -> bool: ...

    def read(self, path: Path, hints: Hints) -> Contents: ...


# The first that recognises a file reads it.
FORMATS: tuple[Format, ...] = (
    dicom,
    ishne,
    carts.SCP,
    carts.AECG,
    carts.MUSE,
    carts.PHILIPS,
    edf,
    fm_audio,
    cse,
    table,
)


def is_header(path: Path) -> bool:
    """WFDB fixes this suffix: a record's name leads to its header by it."""
    return path.suffix.lower() == ".hea"


def main_file(path: str | os.PathLike[str]) -> Path:
    """The file to open for `path`, which may be a WFDB record's name or its signal file."""
    path = Path(path)
    if is_header(path) or not path.name:
        return path
    if os.path.isfile(header := path.with_name(f"{path.name}.hea")):  # noqa: PTH113 (Path.is_file raises on long names)
        return header
    header = path.with_suffix(".hea")
    return header if os.path.isfile(header) and path in wfdb_record.files_of(header) else path  # noqa: PTH113


def read_contents(path: Path, hints: Hints) -> Contents:
    head = _head(path)
    if not head:
        raise SaydacError("the file is empty")
    if is_header(path):
        return wfdb_record.read(path, hints)
    if found := _format_of(head):
        return found.read(path, hints)
    suffix = path.suffix.lower()
    if suffix in _ECG_SUFFIXES:
        raise SaydacError(f"it does not begin as {_ECG_SUFFIXES[suffix]} does, nor as any other format that is read")
    if suffix in (".dat", ".mat"):
        raise NoEcgError(f"it cannot be read without a WFDB header, {path.stem}.hea, beside it")
    if head.startswith((b"PK\3\4", b"\x1f\x8b", b"\xd0\xcf\x11\xe0")):
        raise NoEcgError("it is an archive or a workbook: unpack it, or save the sheet as CSV")
    raise NoEcgError("no ECG here: the file is in none of the formats that are read")


def resembles_ecg(path: Path, *, trust_suffix: bool) -> bool:
    """Whether a file in a folder is to be opened. A damaged ECG is, so that its fault is reported."""
    try:
        head = _head(path)
    except SaydacError:
        return False
    except OSError:
        return True
    found = _format_of(head) if head else None
    if found is dicom:
        return dicom.is_waveform(head)
    if found is table and table.resembles_ecg(head):
        return True
    return found not in (None, table) or (trust_suffix and path.suffix.lower() in _ECG_SUFFIXES)


def _head(path: Path) -> bytes:
    if path.is_dir():
        next(path.iterdir(), None)  # a locked folder is reported as that
        raise SaydacError("it is a folder, not one recording")
    if path.exists() and not path.is_file():
        raise SaydacError("it is not an ordinary file")
    with path.open("rb") as file:
        return file.read(_HEAD_BYTES)


def _format_of(head: bytes) -> Format | None:
    return next((found for found in FORMATS if found.recognises(head)), None)
