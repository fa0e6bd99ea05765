"""Runs rendering jobs, in this process or in a pool."""

import contextlib
import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from itertools import chain, islice
from typing import Any, NamedTuple

from calcs.core.said import said
from calcs.errors import CalcsError, OutputError

# Each worker loads the fonts and the style sheets for itself, which takes longer than a note and its overview do.
_TOO_FEW_FOR_A_POOL = 2


class Job(NamedTuple):
    name: str
    function: Callable[..., Any]
    arguments: tuple[Any, ...]


def all_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 61)  # the most that Windows can wait for


def _follow_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _start_worker() -> None:
    """The parent handles Ctrl+C, and a worker ends when its parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_follow_parent, daemon=True).start()
    gc.freeze()


def stop_if_starting_as_worker() -> None:
    """A new worker first runs the user's script. One with no __main__ guard must not start a build of its own."""
    if getattr(multiprocessing.current_process(), "_inheriting", False):
        raise SystemExit(1)


@contextlib.contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile inherits this, so Ctrl+C cannot reach it before it has learnt to ignore it."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _attempt(job: Job) -> Any:
    try:
        return job.function(*job.arguments)
    except CalcsError as error:
        return error
    except Exception as error:
        return OutputError(
            said("not_rendered", "could not be rendered ({kind}: {cause})", kind=type(error).__name__, cause=str(error))
        )


class Workers:
    """Only the parent writes files, so a worker that dies leaves nothing behind."""

    # Pango's threads do not survive a fork.
    _rendered_here = False

    def __init__(self, count: int, threaded: bool = False, sparing: bool = False) -> None:
        """A `threaded` parent cannot fork safely either. A `sparing` one starts no pool for very few jobs."""
        self.count, self._threaded, self._sparing = count, threaded, sparing
        self._pool: ProcessPoolExecutor | None = None
        self._warming: list[Future[Any]] = []

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool, self._warming = None, []

    def warm_up(self, job: Job, jobs_to_come: int) -> None:
        """Starts the pool now, so that each worker runs this job while the parent does something else."""
        if self._pool is None and not self._works_alone(jobs_to_come):
            self._warming = [self._submit(job) for _ in range(min(self.count, jobs_to_come))]

    def is_warm(self) -> bool:
        """Whether a worker finished its warm-up with no error. Waits for the first."""
        done = wait(self._warming, return_when=FIRST_COMPLETED).done
        return any(not (future.exception() or isinstance(future.result(), CalcsError)) for future in done)

    def _works_alone(self, jobs: int) -> bool:
        too_few = self._sparing and jobs <= _TOO_FEW_FOR_A_POOL and self._pool is None
        return (self.count == 1 or too_few) and not self._threaded

    def run(self, jobs: Iterable[Job]) -> Iterator[tuple[Job, Any]]:
        """Each job with its result or its CalcsError, as they finish."""
        waiting = iter(jobs)
        first = list(islice(waiting, _TOO_FEW_FOR_A_POOL + 1))
        if not first:
            return
        jobs = chain(first, waiting)
        if self._works_alone(len(first)):
            Workers._rendered_here = True
            yield from ((job, _attempt(job)) for job in jobs)
            return
        running: dict[Future[Any], Job] = {}
        for job in jobs:
            # A short queue keeps the memory flat, however many notes there are.
            while len(running) >= 2 * self.count:
                yield from self._finished(running)
            running[self._submit(job)] = job
        while running:
            yield from self._finished(running)

    def _start(self) -> ProcessPoolExecutor:
        context = multiprocessing.get_context("spawn" if Workers._rendered_here or self._threaded else None)
        pool = self._pool = ProcessPoolExecutor(self.count, context, _start_worker)
        with _interrupts_held():
            started = [pool.submit(int) for _ in range(self.count)]
        if isinstance(started[0].exception(), BrokenExecutor):
            raise OutputError(
                said(
                    "workers_failed",
                    'the worker processes could not start. In a script, call render under if __name__ == "__main__": '
                    "since each worker runs the script again; or use one job",
                )
            )
        return pool

    def _submit(self, job: Job) -> Future[Any]:
        pool = self._pool or self._start()
        try:
            with _interrupts_held():
                return pool.submit(_attempt, job)
        except BrokenExecutor:
            self.__exit__()
            return self._submit(job)

    @staticmethod
    def _finished(running: dict[Future[Any], Job]) -> Iterator[tuple[Job, Any]]:
        for future in wait(running, return_when=FIRST_COMPLETED).done:
            try:
                result = future.result()
            except BrokenExecutor:
                result = OutputError(
                    said(
                        "workers_failed",
                        "a worker process died before it was rendered; run again, with fewer --jobs if memory is short",
                    )
                )
            yield running.pop(future), result
