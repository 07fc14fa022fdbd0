"""Group the complexes into families of one shape, and align the beats of each."""

import numpy as np

from saydac.signal.stages import COARSE_HZ, Beats, CleanSignal, Flags, Floats

HALF_WIDTH = round(0.1 * COARSE_HZ)
MOST_SHIFT = round(0.04 * COARSE_HZ)
MOST_FAMILIES = 24
SAME_SHAPE = 0.08


def group_beats(clean: CleanSignal, times_s: Floats) -> Beats:
    """Beats with their families, commonest first."""
    count = len(times_s)
    if not count:
        return Beats(np.empty(0), np.empty(0, np.intp), np.empty(0, bool))
    centres = np.rint(times_s * COARSE_HZ).astype(np.intp)
    reach = HALF_WIDTH + MOST_SHIFT
    at = np.clip(centres[:, None] + np.arange(-reach, reach + 1), 0, clean.coarse.shape[1] - 1)
    usable = clean.usable[:, np.minimum(times_s.astype(np.intp), clean.usable.shape[1] - 1)]
    wide = (clean.coarse[:, at] * usable[:, :, None]).transpose(1, 0, 2).astype(np.float32)
    shifted = np.lib.stride_tricks.sliding_window_view(wide, 2 * HALF_WIDTH + 1, axis=2)
    energy = (np.einsum("blsk,blsk->bs", shifted, shifted) - (shifted.sum(3) ** 2).sum(1) / shifted.shape[3]) + 1e-9
    family, shift = np.full(count, -1, np.intp), np.zeros(count, np.intp)
    for number in range(MOST_FAMILIES):
        left = np.flatnonzero(family < 0)
        if not len(left):
            break
        sample = shifted[left[:: -(-len(left) // 100)], :, MOST_SHIFT]
        flat = (sample - sample.mean(2, keepdims=True)).reshape(len(sample), -1)
        products = flat @ flat.T
        near = 2 * products >= (1 - SAME_SHAPE) * np.add.outer(products.diagonal(), products.diagonal())
        template = flat[near[near.sum(1).argmax()]].mean(0).reshape(sample.shape[1:])
        likeness = 2 * np.einsum("blsk,lk->bs", shifted[left], template) / (energy[left] + (template**2).sum())
        members = likeness.max(1) >= min(1 - 1.5 * SAME_SHAPE, likeness.max())
        family[left[members]] = number
        shift[left[members]] = likeness.argmax(1)[members] - MOST_SHIFT
    family[family < 0] = family.max() + 1
    rank = np.argsort(np.argsort(-np.bincount(family), kind="stable"))
    aligned_s = np.clip((centres + shift) / COARSE_HZ, 0, clean.duration_s)
    return Beats(aligned_s, rank[family], _after_gap(clean, aligned_s))


def _after_gap(clean: CleanSignal, times_s: Floats) -> Flags:
    blind = np.concatenate([[0], np.cumsum(~clean.usable.any(axis=0))])
    second = np.minimum(times_s.astype(np.intp), clean.usable.shape[1] - 1)
    return np.concatenate([[True], blind[second[1:] + 1] > blind[second[:-1]]])
