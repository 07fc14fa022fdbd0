"""Processes that do the heavy work, so that neither a long recording nor a fatal one holds up the station.

The standard pools report no progress, and their processes outlive a parent that is killed. These end with their pipe.
"""

import contextlib
import logging
import multiprocessing
import queue
import signal
import threading
import warnings
from collections.abc import Callable
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from saydac.cohort.analysis import Analysis
from saydac.cohort.attempt import attempt
from saydac.errors import SaydacError

Result = TypeVar("Result")
Progress = Callable[[float], None]
Job = Callable[[Analysis, Progress], Result]  # picklable, as a partial of a module's function is

SILENCE_S = 600


class WorkerLostError(Exception):
    """The worker died, hung or was stopped. The job may not be to blame."""


def _attempt(job: Job[Result], analysis: Analysis, progress: Progress) -> Result | SaydacError:
    return attempt(lambda _: job(analysis, progress), "the recording")


def _serve(pipe: Any, analysis: Analysis, warm_up: Job[object] | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    warnings.simplefilter("ignore")  # libraries quote a file's fields, and those name patients
    logging.disable()
    if warm_up:
        _attempt(warm_up, analysis, lambda _: None)
    with contextlib.suppress(EOFError, OSError):  # the parent is gone
        while True:
            pipe.send(("result", _attempt(pipe.recv(), analysis, lambda share: pipe.send(("progress", share)))))


class _Worker:
    def __init__(self, analysis: Analysis, warm_up: Job[object] | None) -> None:
        self._arguments = analysis, warm_up
        self._process: BaseProcess | None = None
        self._retired = False
        self._changing = threading.Lock()

    def start(self) -> None:
        with self._changing:
            if self._retired:
                raise WorkerLostError
            if self._process and self._process.is_alive():
                return
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            with theirs:
                process = context.Process(target=_serve, args=(theirs, *self._arguments), daemon=True)
                process.start()
            self._process = process

    def run(self, job: Job[Any], progress: Progress, silence_s: float) -> Any:
        with contextlib.suppress(EOFError, OSError):
            self.start()
            self._pipe.send(job)
            while self._pipe.poll(silence_s):
                kind, value = self._pipe.recv()
                if kind == "result":
                    return value
                progress(value)
        self.stop()
        raise WorkerLostError

    def stop(self, *, for_good: bool = False) -> None:
        with self._changing:
            self._retired |= for_good
            if self._process:
                self._process.kill()
                self._process.join()


class Workers:
    """`count` processes, each started when first needed. With none, jobs run in the caller's thread."""

    def __init__(self, count: int, analysis: Analysis, warm_up: Job[object] | None = None) -> None:
        self._analysis = analysis
        self._all = [_Worker(analysis, warm_up) for _ in range(count)]
        self._idle: queue.LifoQueue[_Worker] = queue.LifoQueue()  # the one used last is running, and remembers
        for worker in reversed(self._all):
            self._idle.put(worker)

    def prepare(self) -> None:
        """Start the first one now, so that its first job does not wait for it."""
        for worker in self._all[:1]:
            worker.start()

    def run(self, job: Job[Result], progress: Progress = lambda _: None, silence_s: float = SILENCE_S) -> Result:
        """Raises the job's SaydacError, or WorkerLostError after `silence_s` with no word from the worker."""
        result: Result | SaydacError
        if self._all:
            worker = self._idle.get()
            try:
                result = worker.run(job, progress, silence_s)
            finally:
                self._idle.put(worker)
        else:
            result = _attempt(job, self._analysis, progress)
        if isinstance(result, SaydacError):
            raise result
        return result

    def close(self) -> None:
        for worker in self._all:
            worker.stop(for_good=True)
