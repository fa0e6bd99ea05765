"""The extremes and sums at the foot of a table. No row that could be a support's is taken for one of them."""

import re
from collections import defaultdict
from typing import NamedTuple

from calcs.core.trace import Why
from calcs.tables.grid import Row, fold, has_figures
from calcs.tables.header import Header
from calcs.tables.layout import Layout
from calcs.text.numbers import is_number

_SUM = re.compile(
    r"[Σ∑]|(sub)?(sums?|summation|summe|suma|sumatori[oa]|soma|som|tota(a?l|ls|le|les|is)|gesamt)\b", re.I
)
_EXTREME = re.compile(r"(m[aáií][xn](im[a-z]+)?|extrem[a-z]+)\b", re.I)
# What some programs print under their sums.
_BALANCE = re.compile(r"(check|precis|verifica|control)", re.I)


def outline(name: str) -> str:
    """Alike for A1, B1 and C12."""
    return re.sub("[0-9]+", "0", re.sub("^[A-Za-z]{1,2}(?=[-.]?[0-9])", "A", name))


def _label(text: str) -> Why | None:
    """What a row holds that has this in place of an id. With a digit, it may be a support's mark."""
    if re.search("[0-9]", text):
        return None
    return "sums" if _SUM.match(text) else "extremes" if _EXTREME.match(text) else None


def _title(row: Row) -> Why | None:
    """What follows a row that has this one text alone."""
    text, *others = {cell.text for cell in row.values()}
    if others or not re.search(r"[^\W\d]{3}", text):
        return None
    return "extremes" if re.search(rf"\b{_EXTREME.pattern}", text, re.I) else "sums" if _SUM.match(text) else None


class Foot(NamedTuple):
    # By row, why it is left out.
    rows: dict[int, Why]
    # The rows in it that could be a support's.
    doubtful: list[int]


class _Walk:
    """Goes down the rows, and remembers those that are the supports'."""

    def __init__(self, header: Header, heads: list[Row], layout: Layout) -> None:
        self.id_column, self.amounts, self.is_foreign = header.id_column, header.amounts, bool(header.foreign)
        self.is_split = -self.id_column in header.columns
        self.heads, self.fill_down = heads, layout.fill_down
        self.values: dict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.in_column: set[tuple[int, str]] = set()
        self.outlines: set[str] = set()

    def name(self, row: Row) -> str:
        return row[self.id_column].text if self.id_column in row else ""

    def amounts_of(self, row: Row) -> tuple[str, ...]:
        return tuple(row[at].text if at in row else "" for at in self.amounts)

    def remember(self, row: Row, name: str) -> None:
        if any(amounts := self.amounts_of(row)):
            self.values[name].add(amounts)
            self.in_column.update(enumerate(amounts))
            self.outlines.add(outline(name))

    def could_be_support(self, row: Row) -> bool:
        name, amounts = self.name(row), self.amounts_of(row)
        if not name or (self.is_split and -self.id_column not in row):
            return False
        if name in self.values:
            return amounts not in self.values[name]  # an extreme repeats a row
        if _label(name) == "extremes":
            return any(is_number(text) and (n, text) not in self.in_column for n, text in enumerate(amounts))
        if _label(name) or (_BALANCE.match(name) and not re.search("[0-9]", name)):
            return False
        return any(map(is_number, amounts)) or outline(name) in self.outlines

    def is_second_header(self, row: Row) -> bool:
        """The header again with no id, under which some programs print the sums."""
        if not self.is_foreign or not self.amounts or self.name(row) or row in self.heads:
            return False
        return all(self.amounts_of(row)) and self.amounts_of(row) in map(self.amounts_of, self.heads)

    def summary(self, row: Row) -> Why | None:
        """Of a row that says itself that it holds sums or extremes."""
        if name := self.name(row):
            return None if self.could_be_support(row) else _label(name)
        if not self.fill_down and has_figures(row) and any(_label(cell.text) == "sums" for cell in row.values()):
            return "sums"
        return "sums" if self.is_second_header(row) else None

    def opens(self, row: Row, following: Row) -> Why | None:
        if not self.values:
            return None
        if has_figures(row) or self.is_second_header(row):
            return self.summary(row)
        # A row of words belongs to the foot only if the next row does.
        if self.could_be_support(row) or self.could_be_support(following) or not following:
            return None
        is_continued = self.fill_down and not self.name(following) and has_figures(following)
        return None if is_continued else _title(row) or self.summary(following)


def _named_start(rows: dict[int, Row], text: str) -> int | None:
    """The first row with this text in a cell, or else with a cell that starts with these words."""
    start = re.compile(r"\s*".join(map(re.escape, text.split())) + r"(?!\w)", re.I)
    whole = [n for n, row in rows.items() if any(fold(cell.text) == fold(text) for cell in row.values())]
    partly = [n for n, row in rows.items() if any(start.match(cell.text) for cell in row.values())]
    return next(iter(whole or partly), None)


def find_foot(rows: dict[int, Row], header: Header, heads: list[Row], layout: Layout) -> Foot:
    walk, foot = _Walk(header, heads, layout), Foot({}, [])
    until = _named_start(rows, layout.until.text) if layout.until else None
    why: Why | None = None
    above, is_closed = "", False
    for (number, row), following in zip(rows.items(), [*list(rows.values())[1:], {}], strict=False):
        name = walk.name(row)
        if until and number >= until:
            foot.rows[number] = "until"
            if name not in walk.values and outline(name) in walk.outlines and walk.could_be_support(row):
                foot.doubtful.append(number)
            continue
        if why and not is_closed and (walk.could_be_support(row) or row in heads):
            why = None  # sums with no id, between two parts of one table
        why = (_title(row) or walk.summary(row) or why) if why else walk.opens(row, following)
        if not why:
            above = name or above
            walk.remember(row, above)
            continue
        foot.rows[number] = why
        is_closed = is_closed or bool(name and has_figures(row))
        if walk.could_be_support(row) and row not in heads:
            foot.doubtful.append(number)
    return foot
