"""Workers on this machine.

The standard pools either hang or give up all their work when one worker dies. Here each worker has a pipe of its own
and one item at a time, so a death is seen at once and points to its item.
"""

import contextlib
import multiprocessing
import signal
import sys
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.connection import Connection, wait
from typing import Any

from saydac.cohort.attempt import Item, Result, attempt, fatal_to_workers
from saydac.errors import SaydacError

_MOST_JOBS_ON_WINDOWS = 61  # it can wait on at most 63 handles
_TRIES = 2  # the first death may be no fault of the item's


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    with contextlib.suppress(EOFError, OSError):  # the parent is gone
        work = pipe.recv()
        while True:
            pipe.send(attempt(work, pipe.recv()))


class _Worker:
    def __init__(self, work: Callable[[Any], Any]) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self._process.start()
        theirs.close()
        self._unsent = [work]  # sending blocks until the process is up, so all are started first

    def give(self, item: object) -> None:
        with contextlib.suppress(OSError):  # a death shows when the answer is awaited
            while self._unsent:
                self.pipe.send(self._unsent.pop())
            self.pipe.send(item)

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


def run_in_processes(
    work: Callable[[Item], Result], items: Sequence[Item], jobs: int
) -> Iterator[tuple[Item, Result | SaydacError]]:
    jobs = min(jobs, _MOST_JOBS_ON_WINDOWS) if sys.platform == "win32" else jobs
    waiting = deque(range(len(items)))
    deaths: Counter[int] = Counter()
    idle = [_Worker(work) for _ in range(min(jobs, len(items)))]
    busy: dict[Any, tuple[_Worker, int]] = {}
    finished: list[tuple[Item, Result | SaydacError]] = []
    try:
        while waiting or busy:
            while waiting and len(busy) < jobs:
                worker, index = idle.pop() if idle else _Worker(work), waiting.popleft()
                busy[worker.pipe] = worker, index
                worker.give(items[index])
            yield from finished  # only now, so that the workers do not wait for the caller
            finished = []
            for pipe in wait(list(busy)):
                worker, index = busy.pop(pipe)
                try:
                    finished.append((items[index], worker.pipe.recv()))
                    idle.append(worker)
                except (EOFError, OSError):
                    worker.stop()
                    deaths[index] += 1
                    if deaths[index] < _TRIES:
                        waiting.appendleft(index)
                    else:
                        finished.append((items[index], fatal_to_workers(items[index])))
        yield from finished
    finally:
        for worker in idle + [worker for worker, _ in busy.values()]:
            worker.stop()
