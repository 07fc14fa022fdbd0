"""Numbers and times as people's spreadsheets write them."""

import contextlib
import math
import re
import unicodedata
from collections.abc import Sequence
from datetime import UTC, datetime

import numpy as np
from numpy.typing import NDArray

_MISSING = {"", "nan", "na", "n/a", "#n/a", "null", "none", "-", "--", ".", "?", "inf", "-inf"}
_DIGITS = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}\b)")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_THREE_DIGITS = re.compile(r"^ *-?\d{3} *$", re.MULTILINE)
_SURE_DECIMAL_MARK = re.compile(r"[.,](?!\d{3}\b)|(?<!\d)0?[.,](?<!\d[.,])|\b0[.,]|\d{4}[.,]")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d[T ]\d")
_CLOCK = re.compile(
    r"(?:\w{1,9}[-/. ]\w{1,9},?[-/. ]\d{1,4},?[T ]+)?(?:(\d{1,4}):)?(\d{1,4}):(\d\d(?:[.,]\d+)?)"
    r" ?([AP]M)?(?:Z| ?[-+]\d\d:?\d\d| UTC)?(?: \d\d/\d\d/\d{4})?",
    re.IGNORECASE,
)


def bare(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip().strip("'\"").strip()


def number(cell: str) -> float | None:
    """NaN for a missing value; None for text."""
    text = bare(cell).replace("−", "-")
    if text.lower() in _MISSING:
        return math.nan
    text = _SPACED_THOUSANDS.sub("", text)
    if not _DIGITS.fullmatch(text):
        return None
    if text.count(",") + text.count(".") > 1 and (grouped := _GROUPED.fullmatch(text)):
        text = text.replace(grouped[1], "")
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None


def moment(cell: str) -> datetime | None:
    """A date and time, if written year first: 01/02/2024 could be either of two days."""
    if _ISO_DATE.match(text := bare(cell)):
        with contextlib.suppress(ValueError):
            return datetime.fromisoformat(re.sub(r" (?=[-+]\d)", "", text))
    return None


def seconds(cell: str) -> float | None:
    """A time stamp as seconds from some origin: from midnight, where the date is absent or ambiguous."""
    if stamp := moment(cell):
        return (stamp.replace(tzinfo=stamp.tzinfo or UTC) - datetime(2000, 1, 1, tzinfo=UTC)).total_seconds()
    if not (clock := _CLOCK.fullmatch(bare(cell).strip("[]"))):
        return None
    hours = int(clock[1] or 0)
    if clock[4]:
        hours = hours % 12 + 12 * (clock[4].upper() == "PM")
    return hours * 3600 + int(clock[2]) * 60 + float(clock[3].replace(",", "."))


def groups_thousands(cells: Sequence[str]) -> bool:
    """Whether 1,020 in this column is a thousand and twenty, as it is among 985 and 940."""
    text = "\n".join(cells)
    return ("," in text or "." in text) and not _SURE_DECIMAL_MARK.search(text) and bool(_THREE_DIGITS.search(text))


def numbers(cells: Sequence[str], *, grouped: bool) -> tuple[NDArray[np.float64], list[int]]:
    """A column's values, and the places of the cells that hold text."""
    if grouped:
        cells = [cell.replace(",", "").replace(".", "") if _GROUPED.fullmatch(bare(cell)) else cell for cell in cells]
    with contextlib.suppress(ValueError):
        return np.array([float(cell.replace(",", ".") or "nan") for cell in cells]), []
    return with_text_places([number(cell) for cell in cells])


def with_text_places(values: list[float | None]) -> tuple[NDArray[np.float64], list[int]]:
    return np.array(values, dtype=float), [place for place, value in enumerate(values) if value is None]
