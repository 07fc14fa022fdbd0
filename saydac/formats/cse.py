"""Records of the CSE multilead database: 3,000 bytes of identification, then 15 leads of 10 s at 500 Hz.

The published description gives neither the byte order nor whether the leads are interleaved, so III = II - I decides.
Nor does it give the unit, or the place of age and sex in the identification: those are left to the user.
"""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydac.errors import SaydacError
from saydac.formats.contents import Contents, Hints
from saydac.leads import TWELVE_LEADS

FILE_BYTES = 153_000

_IDENTIFICATION_BYTES = 3_000
_LEADS = (*TWELVE_LEADS, "VX", "VY", "VZ")
_RATE_HZ = 500
_LARGEST_MISFIT = 0.2


def recognises(head: bytes) -> bool:
    identification, samples = head[:_IDENTIFICATION_BYTES], head[_IDENTIFICATION_BYTES:]
    return len(head) == FILE_BYTES and identification.isascii() and not samples.isascii() and b"\0" in samples


def read(path: Path, hints: Hints) -> Contents:
    data = path.read_bytes()[_IDENTIFICATION_BYTES:]
    readings = [
        np.frombuffer(data, kind).reshape((len(_LEADS), -1), order=order).astype(np.float32)
        for kind in ("<i2", ">i2")
        for order in ("C", "F")
    ]
    fitting = [samples for samples in readings if _misfit(samples) < _LARGEST_MISFIT]
    if not fitting:
        raise SaydacError("it has the size of a CSE record, but no layout gives III = II - I: is it still encrypted?")
    # Swapped bytes can obey the law too, but they make a far rougher signal.
    samples = min(fitting, key=lambda samples: float(np.abs(np.diff(samples)).mean()))
    recorded = len(_LEADS) if np.ptp(samples[len(TWELVE_LEADS) :]) else len(TWELVE_LEADS)
    return Contents(
        samples=samples[:recorded], sampling_rate_hz=_RATE_HZ, names=_LEADS[:recorded], units=[""] * recorded
    )


def _misfit(samples: NDArray[np.float32]) -> float:
    limbs = samples[:3] - samples[:3].mean(axis=1, keepdims=True)
    size = float(np.abs(limbs).mean())
    return float(np.abs(limbs[1] - limbs[0] - limbs[2]).mean()) / size if size else np.inf
