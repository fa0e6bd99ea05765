"""Keeps CPython's garbage collector out of the way of heavy work."""

import gc
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")


def heavy(function: Callable[P, R]) -> Callable[P, R]:
    """For work that makes many objects which all live to its end, so that collecting meanwhile is a waste."""

    @wraps(function)
    def run(*arguments: P.args, **options: P.kwargs) -> R:
        collecting = gc.isenabled()
        gc.disable()
        try:
            return function(*arguments, **options)
        finally:
            if collecting:
                gc.enable()

    return run
