"""How the P waves relate to each QRS and to one another."""

import numpy as np

from saydac.signal.cancellation import AtrialSignal
from saydac.signal.neighbours import around, mean_of_rows, median_of_rows
from saydac.signal.p_waves import PWaves
from saydac.signal.stages import Beats, Floats, Shapes

_LONGEST_PR_S = 0.6


def measure_conduction(atrial: AtrialSignal, p_waves: PWaves, beats: Beats, shapes: Shapes) -> dict[str, Floats]:
    onset_s = atrial.qrs_onset_s
    passed = np.searchsorted(p_waves.time_s, onset_s - 0.02)
    p_count = np.diff(passed, prepend=0)
    p_s, likeness, size = (np.append(np.nan, v)[passed] for v in (p_waves.time_s, p_waves.likeness, p_waves.size))
    found = (p_count > 0) & (onset_s - p_s < _LONGEST_PR_S)
    pr_ms = np.where(found, 1000 * (onset_s - p_s + 0.05), np.nan)
    near = around(pr_ms, 8)
    return {
        "p_wave": found.astype(float),
        "p_count": np.where(beats.after_gap, np.nan, p_count),
        "p_likeness": np.where(found, likeness, 0),
        "p_size": np.where(found, size, 0),
        "beat_pr_ms": pr_ms,
        "pr_deviation_ms": pr_ms - median_of_rows(near),
        "p_wave_share": mean_of_rows((abs(near - median_of_rows(near)[:, None]) < 20).astype(float)),
    }
