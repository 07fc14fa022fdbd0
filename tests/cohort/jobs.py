"""Work for the tests' worker processes, which must be able to import it."""

import os
from pathlib import Path

from saydac.errors import SaydacError


def square(item):
    """Numbers are squared. Words fail in their own ways, and a path kills only the first worker that takes it."""
    if item == "refused":
        raise SaydacError("refused: no ECG")
    if item == "fatal":
        os._exit(1)
    if isinstance(item, Path):
        if not item.exists():
            item.touch()
            os._exit(1)
        return "survived"
    return item * item
