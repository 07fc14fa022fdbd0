"""Finding the recordings in folders."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from saydac.formats import wfdb_record
from saydac.formats.identify import is_header, main_file, resembles_ecg


@dataclass(frozen=True)
class Found:
    """`passed_over` counts the files in folders that are no ECG and no part of one."""

    paths: tuple[Path, ...]
    passed_over: int


def files_of(path: str | os.PathLike[str]) -> list[Path]:
    """All the files that make up a recording, the main one first."""
    file = main_file(path)
    return wfdb_record.files_of(file) if is_header(file) else [file]


def find_recordings(paths: Iterable[str | os.PathLike[str]]) -> Found:
    """Each recording once. A file that is named outright is always kept, so that reading it says what is wrong."""
    found: dict[str, Path] = {}
    passed_over = 0
    visited: set[str] = set()
    for path in map(main_file, paths):
        recordings = [path]
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on long names)
            recordings = []
            for files in _folders(path, visited):
                in_folder, others = ([files], 0) if isinstance(files, Path) else _recordings_among(files)
                recordings += in_folder
                passed_over += others
        for recording in recordings:
            found.setdefault(os.path.join(os.path.realpath(recording.parent), recording.name), recording)  # noqa: PTH118
    return Found(tuple(found.values()), passed_over)


def _folders(top: Path, visited: set[str]) -> Iterator[list[Path] | Path]:
    """The files of each folder, or the folder itself if it is locked, so that reading it says so.

    Hidden ones are left out, and a link that leads back is followed once.
    """
    waiting = [top]
    while waiting:
        folder = waiting.pop()
        if (real := os.path.realpath(folder)) in visited:
            continue
        visited.add(real)
        try:
            entries = sorted(entry for entry in folder.iterdir() if not entry.name.startswith("."))
        except OSError:
            yield folder
            continue
        waiting += [entry for entry in reversed(entries) if os.path.isdir(entry)]  # noqa: PTH112
        yield [entry for entry in entries if not os.path.isdir(entry)]  # noqa: PTH112


def _recordings_among(files: list[Path]) -> tuple[list[Path], int]:
    headers = [file for file in files if is_header(file)]
    parts = {part for header in headers for part in wfdb_record.files_of(header) if part != header}
    records = {header.stem for header in headers}
    recordings, passed_over = [], 0
    for file in files:
        if file in parts:
            continue
        is_companion = file.stem in records  # annotations, unless their content says otherwise
        if is_header(file) or resembles_ecg(file, trust_suffix=not is_companion):
            recordings.append(file)
        elif not is_companion:
            passed_over += 1
    return recordings, passed_over
