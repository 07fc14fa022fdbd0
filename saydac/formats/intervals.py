"""Lists of RR intervals, in ms or s, as heart-rate monitors and spreadsheets save them."""

import csv
import re
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydac.errors import SaydacError
from saydac.formats.small_text import read_small_text

_POSSIBLE_MS = (100, 2500)
_USUAL_MS = (200, 2500)
_MOST_IMPOSSIBLE = 0.2
_HEADING = re.compile(r"(?<![a-z])(?:r-?r|rri|ibi|nn|interval)", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?", re.IGNORECASE)
_ASIDE = re.compile(r"[\t;, ]*$|#(?!N/A|[A-Z/0]+[!?])")  # an empty row or a comment, but not a spreadsheet's error
_MISSING = ("", "nan", "na", "n/a")
_HEADING_LINES = 30


class NoIntervalListError(SaydacError):
    """The file is something else, perhaps a recording."""


def read_intervals(path: Path) -> NDArray[np.float64]:
    """The intervals in ms. One that is missing, zero or shorter than any heart's is NaN."""
    lines = [(number, line.strip(" ")) for number, line in enumerate(read_small_text(path).splitlines(), 1)]
    cells = _column(path, [(number, line) for number, line in lines if not _ASIDE.match(line)])
    for number, cell in cells:
        if not _NUMBER.fullmatch(cell) and cell.lower() not in _MISSING:
            raise SaydacError(f"{path}: line {number} has {cell[:40]!r}; expected an RR interval in ms or s")
    values = np.array([np.nan if cell.lower() in _MISSING else float(cell.replace(",", ".")) for _, cell in cells])
    known = values[np.isfinite(values)]
    fault = f"{path}: these cannot be RR intervals"
    if not known.size or (known < 0).any():
        raise SaydacError(f"{fault}: {'some are negative' if known.size else 'there is no number'}")
    if len(known) > 20 and (np.diff(known) > 0).all():
        raise SaydacError(f"{fault}: they only grow, as the times of beats do; give their differences")
    median = float(np.median(known))
    scale = next((scale for scale in (1, 1000) if _USUAL_MS[0] <= median * scale <= _USUAL_MS[1]), None)
    if scale is None:
        raise SaydacError(f"{fault}: their median is {median:g}; expected 200 to 2500 ms, or 0.2 to 2.5 s")
    if scale == 1 and (in_seconds := np.flatnonzero((values > 0) & (values < 3) & (values % 1 > 0))).size:
        number, cell = cells[in_seconds[0]]
        raise SaydacError(
            f"{path}: line {number} has {cell} among intervals in ms; use one unit, and no thousands mark"
        )
    rr_ms = values * scale
    impossible = 1 - np.mean((rr_ms >= _POSSIBLE_MS[0]) & (rr_ms <= _POSSIBLE_MS[1]))
    if impossible > _MOST_IMPOSSIBLE:
        raise SaydacError(f"{fault}: {impossible:.0%} of them are missing or outside 100 to 2500 ms")
    return np.where(rr_ms >= _POSSIBLE_MS[0], rr_ms, np.nan)


def _column(path: Path, lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """The column that is headed as intervals, or the only one, or all of a single line."""
    if len(lines) == 1:
        number, line = lines[0]
        return [(number, cell.strip(",")) for cell in re.split(r"[\s;]+" if re.search(r"[\s;]", line) else ",", line)]
    for position, (_, line) in enumerate(lines[:_HEADING_LINES]):
        for separator in "\t;,":
            headings = _cells(line, separator)
            found = [index for index, heading in enumerate(headings) if _HEADING.search(heading)]
            rows = lines[position + 1 :]
            if found and len(headings) > 1 and rows and len(_cells(rows[0][1], separator)) == len(headings):
                return [(number, [*_cells(row, separator), *[""] * found[-1]][found[-1]]) for number, row in rows]
    single = [(number, line.strip("\t;,\"' \xa0")) for number, line in lines]
    first = next((index for index, (_, cell) in enumerate(single[:_HEADING_LINES]) if _NUMBER.fullmatch(cell)), None)
    if first is None:
        raise NoIntervalListError(f"{path}: holds no column of RR intervals; head it 'RR', or keep it alone")
    return single[first:]


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([line[:10_000]], delimiter=separator))]
