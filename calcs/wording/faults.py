"""Errors, warnings and cures as the workbench says them: in the page's language, and in its labels' words."""

from collections.abc import Hashable
from typing import Protocol

from calcs.core import trace


class Problem(Protocol):
    @property
    def path(self) -> str: ...
    @property
    def text(self) -> str: ...


def worded(text: str, language: str) -> str:
    """An error or a warning, without its place. A plain text comes back as it is."""
    problem = getattr(text, "problem", None)
    return str(problem.text if problem else text)


def cure_in_words(message: trace.Message, language: str) -> str:
    return message["id"]


def sameness(problem: Problem) -> Hashable:
    """Equal for the same error on different rows."""
    return problem.path.rpartition(".")[2], getattr(problem.text, "id", problem.text)
