"""The onset, peak and offset of every wave of every beat, lead by lead."""

import numpy as np

from saydac.signal.stages import AtrialActivity, Beats, CleanSignal, Floats, Shapes


def mark_waves(
    clean: CleanSignal, beats: Beats, shapes: Shapes, atrial: AtrialActivity
) -> dict[str, dict[str, Floats]]:
    waves: dict[str, dict[str, Floats]] = {}
    for index, lead in enumerate(clean.leads):
        waves[lead] = {}
        for wave, bounds_s in shapes.lead_bounds_s.items():
            marks = beats.time_s[:, None] + bounds_s[beats.family, index]
            waves[lead][wave] = marks[(marks[:, 0] >= 0) & (marks[:, 2] <= clean.duration_s)]
    return waves
