"""The sampling rate and the gaps that a column of times implies."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from saydac.errors import SaydacError
from saydac.recording import LONGEST_DAYS

_FASTEST_UNSTATED_HZ = 10_000
_SAME_RATE = 0.005
_REMEDY = "mend that column, or remove it and give --sampling-rate HZ"


@dataclass(frozen=True, eq=False)
class Clock:
    """Each run of rows without a gap starts at `first_rows[n]`, which is sample `first_samples[n]`."""

    rate_hz: float
    first_rows: NDArray[np.int64]
    first_samples: NDArray[np.int64]


def unstated_unit_s(times: NDArray[np.float64]) -> float | None:
    """Seconds, milliseconds and their kin lie a thousand apart, so only one gives the rate of an ECG.

    None for steps of 1, which may be milliseconds or may only count the rows.
    """
    steps = np.diff(times)
    steps = steps[steps > 0]
    if not len(steps) or np.percentile(steps, 90) == np.median(steps) == 1:
        return None
    step = float(np.median(steps))
    return next((unit for unit in (1e-9, 1e-6, 1e-3) if step * unit >= 1 / _FASTEST_UNSTATED_HZ), 1.0)


def past_midnight(times_s: NDArray[np.float64]) -> NDArray[np.float64]:
    """Stamps without a date start again each day; those that a spreadsheet cut to minutes, each hour."""
    period_s = 3600 if times_s.max() < 3600 else 86_400
    return np.asarray(times_s + period_s * np.cumsum(np.diff(times_s, prepend=times_s[0]) < -period_s / 2))


def read_clock(times_s: NDArray[np.float64], expected_hz: float | None) -> Clock:
    """`expected_hz`, from the file's notes or the user, is taken where the times agree with it or are too coarse."""
    steps_s = np.diff(times_s)
    if (steps_s < 0).any():
        raise SaydacError(f"its times go backwards at row {np.argmax(steps_s < 0) + 2} of the numbers: {_REMEDY}")
    if times_s[-1] - times_s[0] > LONGEST_DAYS * 86_400:
        raise SaydacError(f"the recording is longer than the limit of {LONGEST_DAYS} days")
    ticks = np.flatnonzero(steps_s > 1e-12) + 1  # rows may share a stamp, if it is coarse or belongs to a packet
    if len(ticks) < 2:
        raise SaydacError(f"its times do not advance: {_REMEDY}")
    low_s, usual_s, high_s = np.percentile(steps_s[ticks - 1], [10, 50, 90])
    jitter_s = min(high_s - low_s, usual_s)
    is_gap = steps_s[ticks - 1] > max(1.6 * usual_s, usual_s + 3 * jitter_s)
    even = ~is_gap[1:]
    span_s = float(np.diff(times_s[ticks])[even].sum())
    if not span_s or (is_gap.sum() > 10 and is_gap.mean() > 0.005 and span_s < (times_s[-1] - times_s[0]) / 2):
        raise SaydacError(f"its times are too uneven to give a sampling rate: {_REMEDY}")
    rate_hz = float(np.diff(ticks)[even].sum()) / span_s
    doubt = (
        (is_gap.sum() + 1)
        * float(np.ptp(steps_s[ticks - 1][~is_gap]) + 1 / rate_hz * (len(ticks) < len(steps_s)))
        / span_s
    )
    if expected_hz and math.isclose(rate_hz, expected_hz, rel_tol=max(doubt, _SAME_RATE)):
        rate_hz = expected_hz
    elif math.isclose(rate_hz, round(rate_hz), rel_tol=doubt + 1e-7):
        rate_hz = round(rate_hz) or rate_hz
    first_rows = np.r_[0, ticks[is_gap]]
    # A run never starts before the one before it has ended, whatever the rounding of the times.
    missing = np.maximum.accumulate(np.rint((times_s[first_rows] - times_s[0]) * rate_hz).clip(0, 2**53) - first_rows)
    return Clock(float(rate_hz), first_rows, first_rows + missing.astype(np.int64))
