"""Heart rate variability in the time domain, as the Task Force of the ESC and NASPE (1996) defines it."""

from collections.abc import Callable

import numpy as np

from saydac.engine.facts import Values

# These two are part of what SDANN and pNN50 mean, and so are no thresholds.
SEGMENT_S = 300
LARGE_STEP_MS = 50


def time_domain(nn_ms: Values, time_s: Values, limit: Callable[[str], float]) -> dict[str, float]:
    """`nn_ms` is NaN for an interval that does not count. `limit` gives a threshold by its id.

    With too few intervals there are no figures.
    """
    nn_ms = np.where((nn_ms >= limit("shortest_nn_ms")) & (nn_ms <= limit("longest_nn_ms")), nn_ms, np.nan)
    rows = np.flatnonzero(~np.isnan(nn_ms))
    if len(rows) < max(limit("fewest_nn_intervals"), limit("least_nn_share") * len(nn_ms), 1):
        return {}
    usual_ms = np.median(np.lib.stride_tricks.sliding_window_view(np.pad(nn_ms[rows], 2, "reflect"), 5), axis=1)
    nn_ms[rows[np.abs(nn_ms[rows] - usual_ms) > limit("most_nn_departure") * usual_ms]] = np.nan
    kept_ms, steps_ms = known(nn_ms), known(np.diff(nn_ms))
    if len(steps_ms) < 2:
        return {}
    figures = {
        "nn_intervals": len(kept_ms),
        "mean_nn_ms": kept_ms.mean(),
        "sdnn_ms": kept_ms.std(ddof=1),
        "rmssd_ms": np.sqrt(np.mean(steps_ms**2)),
        "pnn50": np.mean(np.abs(steps_ms) > LARGE_STEP_MS),
    }
    segments = map(known, np.split(nn_ms, np.searchsorted(time_s, np.arange(SEGMENT_S, time_s[-1], SEGMENT_S))))
    if len(filled := [segment for segment in segments if segment.sum() >= 1000 * SEGMENT_S / 2]) > 1:
        figures["sdann_ms"] = np.std([segment.mean() for segment in filled], ddof=1)
        figures["sdnn_index_ms"] = np.mean([segment.std(ddof=1) for segment in filled])
    return {name: np.asarray(value).item() for name, value in figures.items()}


def known(values: Values) -> Values:
    return values[~np.isnan(values)]
