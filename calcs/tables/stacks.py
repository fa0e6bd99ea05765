"""Headings that take several rows: the names that a column goes by, and the unit that they give it."""

import re
from collections.abc import Sequence

from calcs.tables.columns import split_heading, unbracketed
from calcs.tables.grid import Row, fold
from calcs.text.spellings import FORCE, find_unit, force_for, is_unit

# How many rows a header may take, and how far down it may start.
DEEPEST, SEARCHED = 4, 200
_BRACKETED = re.compile(r"[\[(] ?([^\[\]()]{1,40}?) ?[\])]")


def _plain(name: str) -> str:
    """P_z is how a subscript is read, and Pz how it is typed."""
    return fold(name).replace("_", "")


def goes_by(stack: list[str], name: str) -> bool:
    """A column goes by any run of its texts, with or without their units."""
    for texts in (stack, [split_heading(text)[0] for text in stack]):
        for start in range(len(texts)):
            for end in range(start + 1, len(texts) + 1):
                run = " ".join(texts[start:end])
                if _plain(name) in (_plain(run), _plain(split_heading(run)[0])):
                    return True
    return False


def _names_a_force(text: str) -> bool:
    """As "tonne-force" does, and "characteristic" does not. One letter may be a compass point."""
    for word in re.findall(r"[^\W\d]{2,}", text):
        found = find_unit(force_for(word) or word)
        if found and found[0] is FORCE:
            return True
    return False


def unit_of(stack: list[str]) -> str:
    """The lowest that it states, known or not."""
    for text in reversed(stack):
        bare = unbracketed(text)
        if (is_unit(bare) and len(stack) > 1 and text != stack[0]) or (bare != text and text[0] in "[("):
            return bare
        if (unit := split_heading(text)[1]) and (is_unit(unit) or len(unit) < 5):
            return unit
        if " " in text and force_for(last := text.rpartition(" ")[2]) and last != "T":
            return last
        for bracketed in _BRACKETED.findall(text):
            if is_unit(bracketed) or _names_a_force(bracketed):
                return str(bracketed)
    return ""


def _stacked(rows: Sequence[Row]) -> dict[int, list[str]]:
    """Each column's texts from the top down. A merged cell counts once."""
    stacks: dict[int, list[str]] = {}
    for row in rows:
        for column, cell in row.items():
            stack = stacks.setdefault(column, [])
            if (text := cell.shown or cell.text) not in stack:
                stack.append(text)
    return dict(sorted(stacks.items()))


def _spread(row: Row, below: Row) -> Row:
    """A group's heading is written once, and covers the headings under it as far as the next group."""
    spread = dict(row)
    for column, cell in row.items():
        further = column + 1
        while column in below and further in below and further not in row:
            spread[further] = cell
            further += 1
    return spread


class Stacks:
    def __init__(self, rows: Sequence[Row]) -> None:
        self.own = _stacked(rows)
        spread = [_spread(row, below) for row, below in zip(rows, [*rows[1:], {}], strict=False)]
        self.grouped = _stacked(spread)

    def _is_sibling(self, column: int, other: int) -> bool:
        """As P_z is of P_x."""
        names = [[_plain(split_heading(text)[0]) for text in self.own[each]] for each in (column, other)]
        return any(
            a != b and a[:-1] == b[:-1] and {a[-1:], b[-1:]} <= set("xyz123") for a in names[0] for b in names[1]
        )

    def find(self, name: str) -> list[int]:
        own = [column for column, stack in self.own.items() if goes_by(stack, name)]
        grouped = [column for column, stack in self.grouped.items() if goes_by(stack, name)]
        if not own:
            return grouped
        # The heading of a group does not mean its first column.
        return own + [column for column in grouped if column not in own and self._is_sibling(own[0], column)]
