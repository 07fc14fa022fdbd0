"""Where the P and T waves of a representative beat begin, peak and end."""

import numpy as np

from saydac.signal.stages import Floats
from saydac.signal.templates import LENGTH, Template, samples


def _corner(signal, first, last, width):
    at = np.arange(first, max(last, first + 1))
    total = np.cumsum(signal, axis=1)
    far = np.clip(at - width, 0, LENGTH - 1)
    area = total[:, at] - total[:, far] - signal[:, at] * (at - far)
    return int(at[np.argmax((area**2).sum(axis=0))])


def find_t(template: Template, slopes: dict[int, Floats], onset: int, offset: int):
    last = min(onset + samples(min(0.7 * template.rr_after_s, 0.62)), LENGTH - 60)
    first = offset + samples(0.05)
    if last <= first + 5:
        return None
    peak = first + int(np.argmax((template.signal[:, first:last] ** 2).sum(axis=0)))
    return (
        _corner(template.signal, min(offset + 20, peak), peak, -40),
        peak,
        _corner(template.signal, peak + 15, last + 20, 50),
    )


def find_p(template: Template, slopes: dict[int, Floats], onset: int, t_end: int):
    first, last = max(t_end - samples(template.rr_before_s) + 20, onset - 170, 50), onset - 20
    if last <= first:
        return None
    x = template.signal
    at = np.arange(first, last)
    bump = ((x[:, at] - (x[:, at - 25] + x[:, np.minimum(at + 25, onset)]) / 2) ** 2).mean(axis=0)
    peak = first + int(np.argmax(bump))
    if bump.max() < 0.025**2:
        return None
    return _corner(x, peak - 45, peak - 8, -25), peak, _corner(x, peak + 8, min(peak + 45, onset), 25)
