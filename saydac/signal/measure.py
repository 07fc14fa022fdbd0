"""The signal layer from end to end: a recording in, observations out."""

from collections.abc import Callable

from saydac.recording import Recording
from saydac.signal.atrial import measure_atria
from saydac.signal.beat_features import describe_beats
from saydac.signal.cleaning import clean_signal
from saydac.signal.families import group_beats
from saydac.signal.qrs import detect_beats
from saydac.signal.shapes import measure_shapes
from saydac.signal.stages import Observations
from saydac.signal.wave_marks import mark_waves

Progress = Callable[[float], None]  # is told the share of the work that is done, from 0 to 1


def measure(recording: Recording, *, waves: bool = False, progress: Progress | None = None) -> Observations:
    """Measure a recording. With `waves`, also mark every wave of every beat in every lead."""
    clean = clean_signal(recording)
    beats = group_beats(clean, detect_beats(clean))
    shapes = measure_shapes(clean, beats)
    atrial = measure_atria(clean, beats, shapes)
    if progress:
        progress(1)
    return Observations(
        leads=clean.leads,
        standard_leads=clean.standard_leads,
        duration_s=clean.duration_s,
        beats=beats,
        shapes=shapes,
        p_peaks_s=atrial.p_peaks_s,
        beat_columns={**describe_beats(clean, beats, shapes), **atrial.beat_columns},
        second_columns={"usable_leads": clean.usable.sum(axis=0).astype(float)},
        record_values={"duration_s": clean.duration_s, "calibrated": float(clean.calibrated)},
        waves=mark_waves(clean, beats, shapes, atrial) if waves else {},
        warnings=clean.warnings,
    )
