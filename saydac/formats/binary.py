"""Helpers for the formats whose samples stay on disk."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydac.errors import SaydacError


def read_bytes(path: Path, offset: int, size: int) -> bytes:
    try:
        with path.open("rb") as file:
            file.seek(offset)
            data = file.read(size)
    except OSError as error:
        raise SaydacError(f"{path.name} cannot be read: {error.strerror}") from error
    if len(data) < size:
        raise SaydacError(f"{path.name} is cut short")
    return data


def int24(data: bytes) -> NDArray[np.int32]:
    """Little-endian signed integers of three bytes."""
    padded = np.zeros((len(data) // 3, 4), np.uint8)
    padded[:, 1:] = np.frombuffer(data, np.uint8).reshape(-1, 3)
    return np.asarray(padded.view("<i4").ravel() >> 8, np.int32)
