"""Runs calculations of which only the latest matters."""

import ctypes
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import cache
from importlib import import_module
from typing import Any, TypeVar

T = TypeVar("T")


class Overtaken(Exception):
    """A later calculation has taken this one's place."""


class _Stopped(BaseException):
    """No `except Exception` catches it."""


@cache
def import_the_slow_modules() -> None:
    """An import that is stopped halfway may not be repeatable, so calculations start after these."""
    for name in ("pint", "calcs.sizing.keeping", "calcs.review.changes", "calcs.review.earlier", "calcs.project.logo"):
        import_module(name)


class Latest:
    """Starting a calculation stops the one before, wherever it is, as Ctrl+C would. So it must change nothing."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._answer: Future[Any] | None = None
        self._thread: int | None = None

    @property
    def is_busy(self) -> bool:
        return self._answer is not None

    def start(self, work: Callable[[], T]) -> Future[T]:
        answer: Future[T] = Future()
        with self._lock:
            self._stop()
            self._answer = answer
        threading.Thread(target=self._run, args=[work, answer], daemon=True).start()
        return answer

    def stop(self) -> None:
        with self._lock:
            self._stop()

    def _stop(self) -> None:
        if self._thread is not None:
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(self._thread), ctypes.py_object(_Stopped))
        if self._answer is not None:
            self._answer.set_exception(Overtaken())
        self._answer = self._thread = None

    def _run(self, work: Callable[[], T], answer: Future[T]) -> None:
        import_the_slow_modules()
        with suppress(_Stopped):
            self._calculate(work, answer)

    def _calculate(self, work: Callable[[], T], answer: Future[T]) -> None:
        with self._lock:
            if self._answer is not answer:
                return
            self._thread = threading.get_ident()
        try:
            result = work()
        except Exception as error:
            if self._finish(answer):
                answer.set_exception(error)
        else:
            if self._finish(answer):
                answer.set_result(result)

    def _finish(self, answer: Future[T]) -> bool:
        with self._lock:
            if self._answer is not answer:
                return False
            self._answer = self._thread = None
            return True
