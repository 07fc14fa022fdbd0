"""Find the QRS complexes in all usable leads together."""

import numpy as np
from scipy import ndimage, signal

from saydac.signal.stages import COARSE_HZ, CleanSignal, Flags, Floats, Indices

QRS_BAND = signal.butter(2, (5, 25), "bandpass", fs=COARSE_HZ, output="sos")
REFRACTORY_S = 0.18
SMALLEST_MV = 0.008


def detect_beats(clean: CleanSignal) -> Floats:
    """The time of every complex, in seconds."""
    if clean.coarse.shape[1] < COARSE_HZ // 2 or not clean.usable.any():
        return np.empty(0)
    strength = _strength(clean)
    peaks, _ = signal.find_peaks(strength, height=0.15, distance=round(REFRACTORY_S * COARSE_HZ))
    times_s, heights = peaks / COARSE_HZ, strength[peaks]
    chosen = (heights > 0.4) & ~_overshadowed(times_s, heights)
    return times_s[_search_back(times_s, heights, chosen)]


def _strength(clean: CleanSignal) -> Floats:
    band = signal.sosfiltfilt(QRS_BAND, clean.coarse)
    envelope = np.sqrt(np.maximum(ndimage.uniform_filter1d(band**2, 25), 0))
    leads, samples = envelope.shape
    seconds = -(-samples // COARSE_HZ)
    blocks = np.pad(envelope, ((0, 0), (0, seconds * COARSE_HZ - samples)), "reflect").reshape(leads, seconds, -1)
    usable = clean.usable[:, np.minimum(np.arange(seconds), clean.usable.shape[1] - 1)]
    tops = ndimage.maximum_filter1d(blocks.max(axis=2), 2)
    level = np.maximum(ndimage.median_filter(tops, (1, 9), mode="mirror"), SMALLEST_MV * 3)
    noise = ndimage.uniform_filter1d(np.median(blocks[:, :, ::5], axis=2), 3)
    weight = usable / ((noise / level) ** 2 + 0.05**2)
    weight /= np.maximum(weight.sum(axis=0), 1e-9)
    strength: Floats = np.einsum("lsk,ls->sk", blocks, weight / level).ravel()[:samples]
    return strength


def _overshadowed(times_s: Floats, heights: Floats) -> Flags:
    shadow = np.zeros(len(times_s), bool)
    shadow[1:] = (np.diff(times_s) < 0.36) & (heights[1:] < 0.55 * heights[:-1])
    shadow[:-1] |= (np.diff(times_s) < 0.3) & (heights[:-1] < 0.5 * heights[1:])
    return shadow


def _search_back(times_s: Floats, heights: Floats, chosen: Flags) -> Indices:
    found = np.flatnonzero(chosen)
    if len(found) < 3:
        return found
    rr_s = np.diff(times_s[found])
    for gap in np.flatnonzero(rr_s > 1.5 * ndimage.median_filter(rr_s, 9, mode="mirror")):
        inner = np.arange(found[gap] + 1, found[gap + 1])
        inner = inner[(times_s[inner] > times_s[found[gap]] + 0.36) & (times_s[inner] < times_s[found[gap + 1]] - 0.3)]
        if len(inner) and heights[inner].max() > 0.22:
            chosen[inner[heights[inner].argmax()]] = True
    return np.flatnonzero(chosen)
