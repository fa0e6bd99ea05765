"""Which sheets are read, which column is which, and where the names of the actions come from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from calcs.model import keys
from calcs.tables.columns import Column, Columns, find_column
from calcs.tables.grid import fold
from calcs.tables.guess import Heading, label_in
from calcs.text.numbers import is_number, split
from calcs.text.problems import single_spaced
from calcs.text.spellings import FORCE, LINE_FORCE, Kind, find_unit
from calcs.workbench.importing.asking import BY_ACTION, DESIGN, LEFT_OUT, TOTALS, Answers, Question, is_ticked
from calcs.workbench.importing.guessing import JOINED, UNDECIDED, guessed_columns, likely_tables
from calcs.workbench.importing.sources import Table, Upload

# Several tables are parts of one list, or else each file or each sheet is for one action or combination.
LIST, BY_FILE, BY_SHEET = "list", "file", "sheet"
MAIN_LOADS = {BY_ACTION: ("F",), DESIGN: ("F_Ed",), TOTALS: ("F_Ek", "N_g", "P_st")}
_VERTICAL = ("F", "F_Ed", "F_Ek", "F_min", "F_perm", "N_g", "N_q", "N_min", "P_st", "P_cy", "P_min")


@dataclass
class Match:
    heading: Heading
    samples: list[str]
    # The heading of our column, or else JOINED, LEFT_OUT or UNDECIDED.
    ours: str
    column: Column | None
    # In a table with a column for each action.
    needs_action: bool = False
    action: str = ""
    needs_unit: bool = False
    unit: str = ""
    negated: bool = False

    @property
    def name(self) -> str:
        return self.heading.name

    @property
    def key(self) -> str:
        """As the project names our column."""
        if self.ours == JOINED:
            return "id"
        return f"{self.ours} {self.action}" if self.needs_action else self.ours

    @property
    def is_load(self) -> bool:
        return bool(self.column and self.column.part == "loads" and self.column.is_amount)

    @property
    def is_vertical(self) -> bool:
        return self.ours in _VERTICAL

    @property
    def is_per_length(self) -> bool:
        units = [self.unit or self.heading.unit, *(split(text).unit for text in self.samples if is_number(text))]
        return any(found[0] is LINE_FORCE for unit in units if (found := find_unit(unit)))

    @property
    def sign_field(self) -> str:
        return f"{'compression' if self.is_vertical else 'negate'}:{self.name}"

    @property
    def kinds(self) -> list[Kind]:
        """Of the units that it takes. A strip's forces are per length."""
        if not self.column or not self.column.kind:
            return []
        return [FORCE, LINE_FORCE] if self.column.kind is FORCE else [self.column.kind]


@dataclass
class Label:
    """The action or the combination that a whole file or sheet is for."""

    name: str
    field: str
    text: str


def is_offered(column: Column, loads: str) -> bool:
    """The answer on the loads decides which of our columns make sense."""
    if column.part != "loads":
        return not column.action
    is_of_an_action = column.key in keys.REACTION or column.key == "action"
    if loads == BY_ACTION:
        return is_of_an_action and not column.action
    if column.key in MAIN_LOADS[TOTALS if loads == DESIGN else DESIGN]:
        return False
    return not column.action and (not is_of_an_action or column.key in ("alpha", "alpha_b", "u", "u_b"))


class Matching:
    def __init__(self, tables: Sequence[Table], known: Columns, answers: Answers, total_load: str) -> None:
        """`total_load` is the column in which the chosen method takes a characteristic total."""
        self.known, self.answers, self.loads = known, answers, answers["loads"]
        self.main_load = total_load if self.loads == TOTALS else MAIN_LOADS[self.loads][0]
        self.row_name = "action" if self.loads == BY_ACTION else "case"

        self.files: list[Upload] = list(dict.fromkeys(table.file for table in tables))
        self.sheets = self._sheets(tables)
        self.tables = [table for table in tables if self.sheets.get(table.sheet.name, True)]
        self.matches = self._matches()
        self.arrangement = self._arrangement()
        self.labels = self._labels()
        for match in self.matches:
            self._settle_action(match)
            self._settle_unit(match)
            self._settle_sign(match)
        self.fill_down = is_ticked(answers, "fill_down")
        self.until = answers.get("until", "").strip()

    def _sheets(self, tables: Sequence[Table]) -> dict[str, bool]:
        """By name, whether it is read. A name stands for that sheet in every file, as it does to the reader."""
        names = dict.fromkeys(table.sheet.name for table in tables if table.sheet.name)
        if len(names) < 2:
            return {}
        likely = {table.sheet.name for table in likely_tables(tables)}
        return {name: is_ticked(self.answers, f"sheet:{name}", name in likely) for name in names}

    def _matches(self) -> list[Match]:
        headings: dict[str, Heading] = {}
        for table in self.tables:
            for heading in table.headings:
                headings.setdefault(fold(heading.name), heading)
        guesses = guessed_columns(list(headings.values()), self.tables, self.known, self.loads)

        matches = []
        for heading in headings.values():
            guess, action = guesses[heading.name]
            ours = self._fitted(self.answers.get(f"column:{heading.name}", guess), heading)
            column = find_column("id" if ours == JOINED else ours, self.known)
            samples = dict.fromkeys(text for table in self.tables for text in table.texts(heading.name))
            matches.append(Match(heading, list(samples)[:4], ours, column, action=action))
        return matches

    def _fitted(self, ours: str, heading: Heading) -> str:
        """A column of forces stays one when the answer on the loads changes, unless its own heading says what it is."""
        if ours in (JOINED, LEFT_OUT, UNDECIDED):
            return ours
        column = find_column(ours, self.known)
        if not column or column.heading != ours:
            return UNDECIDED
        if is_offered(column, self.loads):
            return ours
        if ours in ("action", "case"):
            return self.row_name
        if ours != "F" and find_column(heading.name, self.known) == column:
            return ours
        is_main = any(ours in names for names in MAIN_LOADS.values())
        return self.main_load if is_main else UNDECIDED

    def having(self, *ours: str) -> list[Match]:
        return [match for match in self.matches if match.ours in ours]

    @property
    def used(self) -> list[Match]:
        return [match for match in self.matches if match.column]

    @property
    def rows_are_named(self) -> bool:
        return bool(self.having("action", "case", JOINED))

    @property
    def arrangements(self) -> list[str]:
        """Those that there is a choice between."""
        possible = [LIST]
        if len(self.files) > 1:
            possible.append(BY_FILE)
        if sum(self.sheets.values()) > 1:
            possible.append(BY_SHEET)
        return possible if len(possible) > 1 and not self.rows_are_named else []

    def _arrangement(self) -> str:
        if not self.arrangements:
            return LIST
        if self.answers.get("arrangement") in self.arrangements:
            return self.answers["arrangement"]
        if any(match.action for match in self.matches) or not (names := self.having("id")):
            return LIST
        # Tables that name the same supports can only be for different loads.
        first, second = (set(table.texts(names[0].name)) for table in self.tables[:2])
        return self.arrangements[-1] if first & second else LIST

    def _labels(self) -> list[Label]:
        if self.arrangement == BY_FILE:
            names = [file.name for file in self.files]
        elif self.arrangement == BY_SHEET:
            names = [name for name, is_read in self.sheets.items() if is_read]
        else:
            return []
        labels = []
        for name in names:
            field = f"label:{self.arrangement}:{name}"
            own = PurePath(name).stem if self.arrangement == BY_FILE else name
            guess = label_in(own, self.known)[0] or own
            labels.append(Label(name, field, single_spaced(self.answers.get(field, guess))))
        return labels

    def _settle_action(self, match: Match) -> None:
        if self.loads != BY_ACTION or match.ours not in keys.REACTION or self.labels:
            return
        # A table with a column of actions may have one such as "F G" beside it.
        match.needs_action = not self.rows_are_named or match.name == f"{match.ours} {match.action}"
        guess = match.action
        if not guess and len(self.having("F")) > 1:
            guess = match.name if match.ours == "F" else ""
        elif not guess:
            guess = label_in(self.files[0].name, self.known)[0]
        match.action = single_spaced(self.answers.get(f"action:{match.name}", guess))

    def _settle_unit(self, match: Match) -> None:
        if not match.kinds:
            return
        for table in self.tables:
            heading = table.heading(match.name)
            if heading and not find_unit(heading.unit):
                match.needs_unit |= any(is_number(text) and not split(text).unit for text in table.texts(match.name))
        if match.needs_unit:
            match.unit = self.answers.get(f"unit:{match.name}", "")

    def _settle_sign(self, match: Match) -> None:
        with_the_others = match.is_vertical and is_ticked(self.answers, "compression")
        match.negated = match.is_load and is_ticked(self.answers, match.sign_field, with_the_others)

    @property
    def compression_is_negative(self) -> bool:
        vertical = self.having(*_VERTICAL)
        return all(match.negated for match in vertical) if vertical else is_ticked(self.answers, "compression")

    @property
    def columns(self) -> dict[str, str]:
        """By our column, the table's heading."""
        columns = {}
        for match in self.used:
            columns[match.key] = match.name
            if match.ours == JOINED:
                columns[self.row_name] = match.name
        return columns

    def questions(self, project_has_loads: bool) -> Iterator[Question]:
        if not self.tables:
            yield Question(f"sheet:{next(iter(self.sheets))}", "sheet")
            return
        if not self.matches:
            yield Question("", "headings")
            return
        first = f"column:{self.matches[0].name}"
        if not self.having("id", JOINED):
            yield Question(first, "id")
        needs_load = not project_has_loads or any(match.is_vertical for match in self.matches)
        if needs_load and not self.having(*MAIN_LOADS[self.loads]):
            yield Question("", f"load.{self.loads}")

        keys_used = [match.key for match in self.used] + [self.row_name for _ in self.having(JOINED)]
        for match in self.matches:
            if match.ours == UNDECIDED:
                yield Question(f"column:{match.name}", "column", match.name)
            elif match.needs_action and not match.action:
                yield Question(f"action:{match.name}", "action", match.name)
            elif match.column and keys_used.count(match.key) > 1:
                is_a_total = match.is_vertical and self.loads != BY_ACTION
                yield Question(f"column:{match.name}", "one_force" if is_a_total else "twice", match.name)
            if match.needs_unit and not match.unit and match.kinds[0].bare is None:
                yield Question(f"unit:{match.name}", "unit", match.name)
        for label in self.labels:
            if not label.text:
                yield Question(label.field, "label", label.name)
