"""Progress on standard error. A short run shows none."""

import sys
import time
from typing import Self

from saydac.cli.output import tell

_BAR_WIDTH = 30
_FIRST_S = {True: 1, False: 10}  # by whether it goes to a terminal, where it is one line that redraws itself
_EVERY_S = {True: 0.2, False: 30}


class Progress:
    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._started_s = time.monotonic()
        self._due_s = self._started_s + _FIRST_S[self._live]
        self._drawn = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def show(self, done: float, total: int) -> None:
        """`done` of `total` records; within a single one, its share."""
        now_s = time.monotonic()
        if now_s < self._due_s or not 0 < done < total:
            return
        self._due_s = now_s + _EVERY_S[self._live]
        minutes, seconds = divmod(round(now_s - self._started_s), 60)
        text = (f"{done:.0f} of {total} records" if total > 1 else f"{done:.0%}") + f" after {minutes}:{seconds:02}"
        if self._live:
            line = f"[{'#' * round(_BAR_WIDTH * done / total):{_BAR_WIDTH}}] {text}"
            self._draw(line.ljust(self._drawn))
        else:
            tell(text)

    def tell(self, message: object) -> None:
        self.clear()
        tell(message)

    def clear(self) -> None:
        if self._drawn:
            self._draw(" " * self._drawn)
            self._drawn = 0

    def _draw(self, line: str) -> None:
        print(line, end="\r", file=sys.stderr, flush=True)
        self._drawn = len(line)
