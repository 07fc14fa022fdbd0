"""From a recording as it was stored to leads that are fit to measure."""

import numpy as np

from saydac.leads import LIMB_WEIGHTS
from saydac.recording import Recording
from saydac.signal import filters
from saydac.signal.stages import COARSE_HZ, CleanSignal, Floats


def clean_signal(recording: Recording) -> CleanSignal:
    """Bridge gaps, remove hum and wander, derive the missing limb leads, and judge each second of each lead."""
    rate_hz = recording.sampling_rate_hz
    raw = recording.samples()
    missing = np.isnan(raw)
    leads = np.array(raw)
    for lead, lost in zip(leads, missing, strict=True):
        if lost.any():
            lead[lost] = 0 if lost.all() else np.interp(np.flatnonzero(lost), np.flatnonzero(~lost), lead[~lost])
    starts = (np.arange(np.ceil(recording.duration_s)) * rate_hz).astype(np.intp)
    usable = np.add.reduceat(missing, starts, axis=1) < 0.04 * rate_hz
    usable &= np.maximum.reduceat(leads, starts, axis=1) > np.minimum.reduceat(leads, starts, axis=1)
    leads -= leads[:, :1]
    fine = filters.remove_baseline(filters.to_fine_rate(filters.remove_hum(leads, rate_hz), rate_hz))
    if not recording.calibrated:
        fine /= np.percentile(np.abs(fine), 99.5) or 1
    names, standard = recording.leads, recording.standard_leads
    if "I" in standard and "II" in standard and recording.simultaneous:
        pair = [standard.index("I"), standard.index("II")]
        derived = tuple(lead for lead in LIMB_WEIGHTS if lead not in standard)
        weights = np.array([LIMB_WEIGHTS[lead] for lead in derived], np.float32).reshape(-1, 2)
        fine = np.vstack([fine, weights @ fine[pair]])
        usable = np.vstack([usable, *[usable[pair].all(axis=0)] * len(derived)])
        names, standard = (*names, *derived), (*standard, *derived)
    coarse = filters.to_rhythm_band(fine)
    return CleanSignal(
        leads=tuple(names),
        standard_leads=standard,
        fine=fine,
        coarse=coarse,
        usable=usable,
        noise_mv=_noise(coarse, usable.shape[1]),
        spikes_s=np.empty(0),
        duration_s=recording.duration_s,
        calibrated=recording.calibrated,
        warnings=(),
    )


def _noise(coarse: Floats, seconds: int) -> Floats:
    padded = np.pad(coarse, ((0, 0), (3, 3 + seconds * COARSE_HZ - coarse.shape[1])), mode="symmetric")
    rough = np.abs(padded[:, 3:-3] - (padded[:, :-6] + padded[:, 6:]) / 2)
    return np.asarray(1.48 * np.median(filters.in_blocks(rough, COARSE_HZ), axis=2))
