"""The parts of a PDF that were each printed from one HTML document."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcs.core import trace

OVERVIEW = "the overview"


class Page(NamedTuple):
    number: int
    text: str
    # The running page number of a submission.
    stamp: str


class Piece(NamedTuple):
    """A note, or a part of a submission's front matter."""

    name: str
    pages: Sequence[Page]
    fingerprint: str
    html: Callable[[], str]
    support: trace.Support | None = None


def users_text(whole: trace.Trace, supports: Sequence[trace.Support]) -> str:
    """Everything on these supports' pages that a user wrote, to search in."""
    return str([whole["project"], *(support["input"] for support in supports)])
