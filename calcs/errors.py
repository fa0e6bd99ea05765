"""The errors that reach a user. Each reads as whole lines, ready to print."""

from collections.abc import Iterable


class CalcsError(Exception):
    """Something the user can put right; `problems` holds one line for each cause."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = (problems,) if isinstance(problems, str) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(self.problems)


class InputError(CalcsError):
    """A file or an argument cannot be used as it stands."""


class OutputError(CalcsError):
    """A file could not be rendered or written."""
