"""What every kind of input file is first read into: text, lists and mappings that know their place."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

DecimalMark = Literal["comma", "point"]

# Control and direction characters, which could disguise text in a terminal or a note.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]"
)
_LINE_END = re.compile("\r\n|[\r\x0b\x0c\x85]")


def clean(text: str) -> str:
    if text.isascii() and text.isprintable():  # as nearly every cell is
        return text.strip()
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _LINE_END.sub("\n", text))).strip()


@dataclass(eq=False)
class Source:
    """An input file. `shown` names it in errors; `name`, the same from any folder, names it in the trace."""

    shown: str
    name: str
    decimal_mark: DecimalMark | None = None
    # A schedule takes the mark from its project, but only if its own numbers do not contradict it.
    mark_is_inherited: bool = False
    # A table that another program wrote, whose headings the project describes.
    imported: bool = False
    # Not UTF-8, so that its encoding is a guess.
    guessed_encoding: bool = False
    # The parts of the file that hold numbers, and the decimal marks found in them.
    numeric: list[Node] = field(default_factory=list)
    marks_seen: set[DecimalMark] | None = None


class Place(NamedTuple):
    source: Source
    line: int
    column: int = 0
    # In a table: as the terminal says it, and the sheet's name alone.
    cell: str = ""
    sheet: str = ""

    def __str__(self) -> str:
        if not self.line:  # the defaults, which stand in no file
            return self.source.name
        return f"{self.source.name}, {self.cell}" if self.cell else f"{self.source.name}:{self.line}"


class Scalar(NamedTuple):
    """A value as typed. In a schedule, `unit` comes from its column, and a stored number is `exact`."""

    text: str
    place: Place
    unit: str = ""
    exact: bool = False
    # Its table has the opposite sign to ours.
    negated: bool = False


class Items(NamedTuple):
    items: list[Node]
    place: Place


class Entries(NamedTuple):
    entries: dict[str, Node]
    key_places: dict[str, Place]
    place: Place

    def place_of(self, key: str) -> Place:
        return self.key_places.get(key, self.place)

    def over(self, lower: Entries) -> Entries:
        return Entries(lower.entries | self.entries, lower.key_places | self.key_places, self.place)

    def without(self, keys: set[str] | frozenset[str]) -> Entries:
        kept = {key: node for key, node in self.entries.items() if key not in keys}
        return Entries(kept, self.key_places, self.place)


Node = Scalar | Items | Entries


def scalars(node: Node, skipping: frozenset[str]) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
        return
    children = node.items if isinstance(node, Items) else (v for k, v in node.entries.items() if k not in skipping)
    for child in children:
        yield from scalars(child, skipping)


def from_data(data: object, place: Place) -> Node:
    """Nodes for plain JSON data, such as the input that a trace records."""
    if isinstance(data, dict):
        return Entries({str(key): from_data(value, place) for key, value in data.items()}, {}, place)
    if isinstance(data, list):
        return Items([from_data(item, place) for item in data], place)
    return Scalar("" if data is None else clean(str(data)), place)


def to_data(node: Node) -> Any:
    if isinstance(node, Scalar):
        return node.text
    return (
        list(map(to_data, node.items)) if isinstance(node, Items) else {k: to_data(v) for k, v in node.entries.items()}
    )


def one_or_many(node: Node | None) -> list[Node]:
    """For a key that takes a value or a list of them."""
    if node is None:
        return []
    return node.items if isinstance(node, Items) else [node]
