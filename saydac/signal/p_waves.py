"""Find P waves anywhere in the cycle, by matching the recording's own usual P wave."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import correlate1d, uniform_filter1d
from scipy.signal import find_peaks

from saydac.signal.cancellation import ATRIAL_HZ, AtrialSignal, cut_out, to_samples
from saydac.signal.neighbours import median_of_rows
from saydac.signal.stages import Floats

HALF_WIDTH = 11  # samples on either side of a P wave's middle: 88 ms
WIDTH = 2 * HALF_WIDTH + 1
_MOST_CANDIDATES = 200
_CLOSEST_S = 0.2
_LEAST_SIZE = 0.45
_LEAST_LIKENESS = 0.6
_QUIETEST_MV = 0.003


@dataclass(frozen=True, eq=False)
class PWaves:
    time_s: Floats  # the middle of each
    likeness: Floats  # its correlation with the template
    size: Floats  # its amplitude over the template's
    template: Floats  # leads by WIDTH, mV
    weights: Floats  # by lead: the inverse of its noise
    match: Floats  # by sample: how much of the template is there


def find_p_waves(atrial: AtrialSignal) -> PWaves:
    """Learn the commonest wave between T and QRS, whatever its distance from the QRS, then look for it everywhere."""
    weights = _lead_weights(atrial)
    signal = atrial.residual * weights[:, None]
    template = _commonest_wave(signal, _strongest_in_each_cycle(signal, atrial))
    time_s, likeness, size, match = _match(signal, template, atrial)
    return PWaves(time_s, likeness, size, template / weights[:, None], weights, match)


def level(windows: Floats) -> Floats:
    """Windows less their mean and their slope, which belong to the baseline."""
    ramp = _unit_ramp(windows.shape[-1])
    levelled: Floats = windows - windows.mean(axis=-1, keepdims=True) - (windows @ ramp)[..., None] * ramp
    return levelled


def unit_rows(windows: Floats) -> Floats:
    """Each window, all its leads end to end, scaled so that a dot product is a correlation."""
    rows = windows.reshape(len(windows), windows.shape[1] * windows.shape[2])
    scaled: Floats = rows / (np.linalg.norm(rows, axis=1, keepdims=True) + 1e-9)
    return scaled


def _unit_ramp(width: int) -> Floats:
    ramp = np.linspace(-1, 1, width, dtype=np.float32)
    return ramp / np.linalg.norm(ramp)


def _lead_weights(atrial: AtrialSignal) -> Floats:
    """A lead counts for less the more that the stretch before its QRS differs from one beat to the next."""
    onsets_s = atrial.qrs_onset_s[:: 1 + len(atrial.qrs_onset_s) // _MOST_CANDIDATES]
    seen = np.take(atrial.usable, to_samples(onsets_s), axis=1, mode="clip")
    changes = np.diff(level(cut_out(atrial.residual, onsets_s - 0.25, 30)), axis=0).std(axis=2).T
    noise_mv = np.nan_to_num(median_of_rows(np.where(seen[:, 1:] & seen[:, :-1], changes, np.nan)), nan=1.0)
    return (1 / np.hypot(noise_mv, _QUIETEST_MV)).astype(np.float32)


def _strongest_in_each_cycle(signal: Floats, atrial: AtrialSignal) -> Floats:
    """The time of the steepest wave before each of a sample of the beats."""
    onsets_s = atrial.qrs_onset_s[:: 1 + len(atrial.qrs_onset_s) // _MOST_CANDIDATES]
    places = to_samples(onsets_s)[:, None] + np.arange(-round(0.6 * ATRIAL_HZ), -3)
    slopes = np.diff(np.take(signal, places, axis=1, mode="clip"), axis=2, prepend=0)
    slopes[..., 0] = 0
    open_to_view = np.where(np.take(atrial.resting, places, mode="clip"), 1, 0.3)
    open_to_view *= ~np.take(atrial.hidden, places, mode="clip")
    energy = uniform_filter1d((slopes**2).sum(axis=0) * open_to_view, 7, mode="constant")
    energy = uniform_filter1d(energy, 11, mode="constant")
    strongest: Floats = places[np.arange(len(places)), energy.argmax(axis=1)] / ATRIAL_HZ
    return strongest[strongest > 0.05]


def _commonest_wave(signal: Floats, candidates_s: Floats) -> Floats:
    if not len(candidates_s):
        return np.zeros((len(signal), WIDTH), np.float32)
    slack = 4
    wide = cut_out(signal, candidates_s - (HALF_WIDTH + slack) / ATRIAL_HZ, WIDTH + 2 * slack)
    shifted = np.stack([level(wide[..., shift : shift + WIDTH]) for shift in range(2 * slack + 1)])
    units = np.stack([unit_rows(windows) for windows in shifted])
    likeness = units @ units[slack].T  # shifts by candidates by the candidates as models
    model = (likeness.max(axis=0).clip(0) ** 3).sum(axis=0).argmax()
    best = likeness[..., model].max(axis=0)
    alike = np.flatnonzero(best >= min(np.median(best), 0.8))
    template: Floats = np.median(shifted[likeness[:, alike, model].argmax(axis=0), alike], axis=0)
    return level(template)


def _match(signal: Floats, template: Floats, atrial: AtrialSignal) -> tuple[Floats, Floats, Floats, Floats]:
    shared = sum(correlate1d(lead, wave, mode="constant") for lead, wave in zip(signal, template, strict=True))
    match = shared / ((template**2).sum(axis=1) @ atrial.usable + 1e-9)
    peaks = find_peaks(match * ~atrial.hidden, height=_LEAST_SIZE, distance=_CLOSEST_S * ATRIAL_HZ)[0]
    before, at, after = (match[peaks + side] for side in (-1, 0, 1))
    time_s = (peaks + ((after - before) / np.maximum(2 * (2 * at - before - after), 1e-9)).clip(-1, 1)) / ATRIAL_HZ
    likeness = likeness_to(template, level(cut_out(signal, time_s - HALF_WIDTH / ATRIAL_HZ, WIDTH)))
    kept = likeness >= _LEAST_LIKENESS
    return time_s[kept], likeness[kept], at[kept], match


def likeness_to(template: Floats, windows: Floats) -> Floats:
    """The correlation of each window with the template, each lead counting as much as it shows of the template."""
    share = np.linalg.norm(template, axis=1, keepdims=True) * windows.any(axis=2, keepdims=True)
    share = np.sqrt(share)
    likeness: Floats = (unit_rows(windows * share) * unit_rows(template * share)).sum(axis=1)
    return likeness
