"""Texts of errors and warnings that can be said again in another language.

Each is the terminal's English, and remembers what it was made from. `wording/faults.py` words it for the page.
"""

from collections.abc import Iterable, Mapping


class Said(str):
    """`id` is its entry in templates/faults/."""

    id: str
    values: Mapping[str, object]


class Listed(str):
    items: tuple[str, ...]
    # What stands before the last item: "and", "or", or nothing for one more comma.
    last: str


def said(id: str, english: str, /, **values: object) -> str:
    text = Said(english.format_map(values))
    text.id, text.values = id, values
    return text


def listed(words: Iterable[str], last: str = "or") -> str:
    items = tuple(words)
    text = Listed(f"{', '.join(items[:-1])} {last} {items[-1]}" if last and len(items) > 1 else ", ".join(items))
    text.items, text.last = items, last
    return text


def followed(first: str, joint: str, second: str) -> str:
    """Two texts in a row. The terminal parts them by `joint`; on the page each is a sentence."""
    return said("followed", "{first}{joint}{second}", first=first, joint=joint, second=second) if second else first


def cause_of(error: Exception) -> str:
    """Unlike str(), this keeps the id."""
    return error.args[0] if error.args and isinstance(error.args[0], Said) else str(error)
