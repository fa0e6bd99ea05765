"""The extremes and sums under a table's supports. No row that could be a support's is taken for one of them."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from typing import NamedTuple

from calcs.core.trace import Why
from calcs.tables.grid import Row, fold, has_figures, text_at
from calcs.tables.header import Header
from calcs.tables.labels import is_subtotal, label, mentioned
from calcs.tables.layout import Layout
from calcs.text.numbers import is_number, split

# A sum of rounded numbers may be off by this share.
_ROUNDING = 0.002


def outline(name: str) -> str:
    """Alike for A1, B1 and C12."""
    return re.sub("[0-9]+", "0", re.sub("^[A-Za-z]{1,2}(?=[-.]?[0-9])", "A", name))


def _value(row: Row, column: int, in_thousands: bool = False) -> float:
    """`in_thousands` takes 1.250 for 1250."""
    if not is_number(text := text_at(row, column)):
        return 0.0
    typed = split(text)
    return float(typed.grouped if in_thousands and typed.grouped and not row[column].exact else typed.value)


class Foot(NamedTuple):
    # By row, why it is left out.
    rows: dict[int, Why]
    # The rows in it that could be a support's, each with the row in which its foot starts.
    doubtful: dict[int, int]


class _Walk:
    """Goes down the rows, and remembers those that are the supports'."""

    def __init__(self, rows: dict[int, Row], header: Header, heads: list[Row], layout: Layout) -> None:
        self.id_column, self.amounts, self.is_foreign = header.id_column, header.amounts, bool(header.foreign)
        self.is_split = -self.id_column in header.columns
        self.heads, self.layout = heads, layout
        self.read_columns = [at for at, column in header.columns.items() if column and at != self.id_column]
        # By support, what each of its rows has in the columns that are read.
        self.known: dict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.in_column: set[tuple[int, str]] = set()
        self.outlines: set[str] = set()
        self.since_last_sum: list[Row] = []
        # How many rows of values each id has, with those that continue it.
        self.row_counts: Counter[str] = Counter()
        name = ""
        for row in rows.values():
            name = self.name(row) or name
            self.row_counts[name] += any(self.amounts_of(row))

    def name(self, row: Row) -> str:
        return text_at(row, self.id_column)

    def amounts_of(self, row: Row) -> tuple[str, ...]:
        return tuple(text_at(row, at) for at in self.amounts)

    def contents(self, row: Row) -> tuple[str, ...]:
        return tuple(text_at(row, at) for at in self.read_columns)

    def remember(self, row: Row, name: str) -> None:
        if any(amounts := self.amounts_of(row)):
            self.known[name].add(self.contents(row))
            self.in_column.update(enumerate(amounts))
            self.outlines.add(outline(name))
            self.since_last_sum.append(row)

    def has_new_amount(self, row: Row) -> bool:
        """One that no row above has in its column, so that it is no extreme of them."""
        amounts = enumerate(self.amounts_of(row))
        return any(is_number(text) and (index, text) not in self.in_column for index, text in amounts)

    def adds_up(self, row: Row) -> bool:
        """Whether it holds the sums of the rows since the last sum. A row that equals one other proves nothing."""
        columns = [at for at in self.amounts if _value(row, at)]
        if not columns or len(self.since_last_sum) < 2:
            return False
        # The decimal mark is not settled yet.
        return any(all(self.is_sum(row, at, in_thousands) for at in columns) for in_thousands in (False, True))

    def is_sum(self, row: Row, column: int, in_thousands: bool) -> bool:
        total = sum(_value(above, column, in_thousands) for above in self.since_last_sum)
        return abs(total - _value(row, column, in_thousands)) <= _ROUNDING * abs(total)

    def is_named_sum(self, row: Row) -> bool:
        """A name such as "Total level 2" may be a support's, so it needs the proof of its numbers."""
        name = self.name(row)
        if label(name) or mentioned(name) != "sums":
            return label(name) == "sums"
        return self.row_counts[name] == 1 and self.adds_up(row)

    def could_be_support(self, row: Row, within: Why | None = None) -> bool:
        name = self.name(row)
        has_amount = any(map(is_number, self.amounts_of(row)))
        if not name:
            # It may be a further load case of the support above.
            if within == "extremes":
                return self.has_new_amount(row)
            return within == "sums" and has_amount and not self.is_foreign and not self.layout.fill_down
        if self.is_split and -self.id_column not in row:
            return False
        if name in self.known:
            return self.contents(row) not in self.known[name]  # an extreme repeats a row
        if label(name) == "extremes":
            return self.has_new_amount(row)
        if self.is_named_sum(row):
            return False
        return has_amount or outline(name) in self.outlines

    def is_second_header(self, row: Row) -> bool:
        """The header again with no id, under which some programs print the sums."""
        if not self.is_foreign or not self.amounts or self.name(row) or row in self.heads:
            return False
        return all(self.amounts_of(row)) and self.amounts_of(row) in map(self.amounts_of, self.heads)

    def is_sum_without_id(self, row: Row) -> bool:
        """A load case may be called Total too, so in a column that is read the word needs proof."""
        if self.layout.fill_down or not has_figures(row):
            return False
        labelled = [at for at, cell in row.items() if label(cell.text) == "sums"]
        return any(at not in self.read_columns or self.adds_up(row) for at in labelled)

    def summary(self, row: Row) -> Why | None:
        """Of a row that says itself that it holds sums or extremes."""
        if not self.name(row):
            return "sums" if self.is_sum_without_id(row) or self.is_second_header(row) else None
        if self.could_be_support(row):
            return None
        return "sums" if self.is_named_sum(row) else label(self.name(row))

    def title(self, row: Row) -> Why | None:
        """What follows a row that has one text alone."""
        text, *others = {cell.text for cell in row.values()}
        if others or (self.name(row) and self.layout.loaded and not label(text)):
            return None
        return mentioned(text)

    def opens(self, row: Row, following: Row, next_named: Row) -> Why | None:
        if not self.known:
            return None
        if has_figures(row) or self.is_second_header(row):
            why = self.summary(row)
            # Among the supports, Min is one of them.
            return None if why == "extremes" and self.could_be_support(next_named) else why
        # A row of words belongs to the foot only if the next row does.
        why = self.title(row)
        if not following or self.could_be_support(row) or self.could_be_support(following, why):
            return None
        if why:
            # Values with no id may belong to the support above, unless the title leaves no doubt.
            may_go_on = has_figures(following) and not self.name(following)
            return label(next(iter(row.values())).text) if may_go_on else why
        may_be_id = self.name(row) and not (self.is_split and -self.id_column not in row)
        return None if may_be_id else self.summary(following)


def _named_start(rows: dict[int, Row], text: str) -> int | None:
    """The first row with this text in a cell, or else with a cell that starts with these words."""
    for number, row in rows.items():
        if any(fold(cell.text) == fold(text) for cell in row.values()):
            return number
    start = re.compile(r"\s*".join(map(re.escape, text.split())) + r"(?!\w)", re.IGNORECASE)
    for number, row in rows.items():
        if any(start.match(cell.text) for cell in row.values()):
            return number
    return None


def _next_named(rows: dict[int, Row], id_column: int) -> dict[int, Row]:
    """For each row, the next with values whose id is no label."""
    found: dict[int, Row] = {}
    below: Row = {}
    for number, row in reversed(rows.items()):
        found[number] = below
        if id_column in row and len(row) > 1 and not label(row[id_column].text):
            below = row
    return found


def find_foot(rows: dict[int, Row], header: Header, heads: list[Row], layout: Layout) -> Foot:
    walk, foot = _Walk(rows, header, heads, layout), Foot({}, {})
    until = _named_start(rows, layout.until.text) if layout.until else None
    last_sum = max((number for number, row in rows.items() if mentioned(walk.name(row)) == "sums"), default=0)
    next_named = _next_named(rows, header.id_column)
    why: Why | None = None
    above, start, has_ended = "", 0, False
    for number, (row, following) in zip(rows, pairwise([*rows.values(), {}]), strict=True):
        name = walk.name(row)
        if until and number >= until:
            foot.rows[number] = "until"
            if name not in walk.known and outline(name) in walk.outlines and walk.could_be_support(row):
                foot.doubtful[number] = until
            continue

        is_doubtful = bool(why) and row not in heads and walk.could_be_support(row, why)
        if why and not has_ended and (is_doubtful or row in heads):
            why, is_doubtful = None, False  # those were sub-totals, and the table goes on
        if why:
            why = walk.title(row) or walk.summary(row) or why
        else:
            why, start = walk.opens(row, following, next_named[number]), number
        if not why:
            above = name or above
            walk.remember(row, above)
            continue

        foot.rows[number] = why
        if is_doubtful:
            foot.doubtful[number] = start
        if has_figures(row):
            walk.since_last_sum.clear()
            is_partial = why == "sums" and (number < last_sum or is_subtotal(name))
            has_ended = has_ended or bool(name and not is_partial)
    return foot
