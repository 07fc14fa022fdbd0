"""What passes between a format's reader and the code that all formats share."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydac.errors import SaydacError
from saydac.recording import OLDEST_YEARS, SampleSource, Sex

MOST_CHANNELS = 1024

_OVER_89 = 300  # how PTB-XL, and the databases made from it, hide ages that could identify a patient
_SEXES: dict[str, Sex] = {"f": "female", "female": "female", "m": "male", "male": "male"}


class NoEcgError(SaydacError):
    """The file is sound, but what it holds is no ECG."""


@dataclass(frozen=True)
class Hints:
    """What the user says of a file, for where the file is silent."""

    sampling_rate_hz: float | None = None
    units: str | None = None
    leads: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Contents:
    """A file's channels, one a row, under the file's names and in the file's units ("" where it gives none).

    `counts_per_unit` are the gains that were applied, where the raw counts may be more trustworthy than they.
    """

    samples: NDArray[np.float32] | SampleSource
    sampling_rate_hz: float | None
    names: Sequence[str]
    units: Sequence[str]
    counts_per_unit: Sequence[float] = ()
    age_years: float | None = None
    sex: Sex | None = None
    patient: str | None = None
    start_time: datetime | None = None
    high_pass_hz: float | None = None
    simultaneous: bool = True
    warnings: tuple[str, ...] = ()


def sex_from(text: object) -> Sex | None:
    return _SEXES.get(str(text).strip().lower())


def age_from(text: object) -> float | None:
    """An age in years. Placeholders such as -1, NaN and 999 are unknown ages."""
    try:
        years = float(str(text))
    except ValueError:
        return None
    if years == _OVER_89:
        return 90
    return years if 0 <= years <= OLDEST_YEARS else None


def age_on(day: date | None, birth: date | None) -> float | None:
    """Completed years, with a fraction for infants."""
    if day is None or birth is None:
        return None
    years = day.year - birth.year - ((day.month, day.day) < (birth.month, birth.day))
    return age_from(years if years else round((day.toordinal() - birth.toordinal()) / 365.25, 3))


def check_size(path: Path, largest_mb: int) -> None:
    if (size_mb := path.stat().st_size / 1e6) > largest_mb:
        raise SaydacError(f"it is {size_mb:.0f} MB, over the limit of {largest_mb} MB for its format")


def check_channel_count(count: int) -> None:
    if count > MOST_CHANNELS:
        raise SaydacError(f"it has {count} channels, over the limit of {MOST_CHANNELS}")
