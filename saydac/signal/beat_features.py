"""Each beat's timing and shape, set against its neighbours'."""

import numpy as np

from saydac.signal.stages import Beats, CleanSignal, Columns, Shapes


def describe_beats(clean: CleanSignal, beats: Beats, shapes: Shapes) -> Columns:
    """One value a beat for each measurement."""
    rr_ms = np.where(beats.after_gap, np.nan, 1000 * np.diff(beats.time_s, prepend=np.nan))
    return {"rr_ms": rr_ms}
