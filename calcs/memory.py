"""Two ways to keep CPython's memory management out of the way of heavy work."""

import gc
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")


def _in_large_frame(function: Callable[P, R], /, *arguments: P.args, **options: P.kwargs) -> R:
    return function(*arguments, **options)


# CPython keeps its frames in 16 kB chunks, and maps and unmaps one each time a call crosses an edge:
# 3,000 times for a note, as layout recurses deeply. A frame just over 512 kB gets a chunk of 1 MB,
# and the calls under it have the other half to themselves.
_in_large_frame.__code__ = _in_large_frame.__code__.replace(co_stacksize=66_000)


def heavy(function: Callable[P, R]) -> Callable[P, R]:
    """For work that makes many objects which all live to its end, so that collecting meanwhile is a waste."""

    @wraps(function)
    def run(*arguments: P.args, **options: P.kwargs) -> R:
        collecting = gc.isenabled()
        gc.disable()
        try:
            return _in_large_frame(function, *arguments, **options)
        finally:
            if collecting:
                gc.enable()

    return run
