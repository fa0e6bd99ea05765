"""The dialog's answers, and the questions that are still open."""

from collections.abc import Mapping
from typing import NamedTuple

# By the name of a field. A box that is ticked is "yes".
Answers = Mapping[str, str]

# What the loads are: characteristic by action, finished design combinations, or characteristic totals.
BY_ACTION, DESIGN, TOTALS = "actions", "design", "totals"
LOADS = (BY_ACTION, DESIGN, TOTALS)
# For a column or an action.
LEFT_OUT = "-"


class Question(NamedTuple):
    field: str
    # Its words stand under import.ask. Those with the same words are one line, which lists what each is about.
    words: str
    about: str = ""


def is_ticked(answers: Answers, field: str, otherwise: bool = False) -> bool:
    return answers[field] == "yes" if field in answers else otherwise


def ticked(is_so: bool) -> str:
    return "yes" if is_so else ""
