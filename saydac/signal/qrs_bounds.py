"""Where the QRS complex of a representative beat begins and ends."""

import numpy as np

from saydac.signal.stages import Floats
from saydac.signal.templates import ANCHOR, Template, samples


def find_qrs(template: Template, slopes: dict[int, Floats]) -> tuple[int, int]:
    speed = np.sqrt(np.mean(slopes[2] ** 2, axis=0))
    near = slice(ANCHOR - samples(0.06), ANCHOR + samples(0.06))
    top = near.start + int(np.argmax(speed[near]))
    limit = max(0.07 * speed[top], 2 * np.percentile(speed, 30))
    quiet = np.convolve(speed < limit, np.ones(5), "same") == 5
    before, after = np.flatnonzero(quiet[top - 80 : top]), np.flatnonzero(quiet[top : top + 90])
    return top - 80 + (before[-1] + 2 if len(before) else 40), top + (after[0] - 2 if len(after) else 50)
