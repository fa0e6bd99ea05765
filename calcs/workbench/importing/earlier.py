"""The matching that the project has, as the starting point for a revised spreadsheet.

It speaks only of what the earlier files held. A column, a sheet or an action that is new is never left out on its word.
"""

import re
from collections.abc import Sequence
from pathlib import Path, PurePath
from typing import Any

from calcs.errors import InputError
from calcs.tables.columns import Columns, find_column
from calcs.tables.grid import fold
from calcs.text.files import Files
from calcs.text.problems import single_spaced
from calcs.workbench.data import Data, chosen, list_at
from calcs.workbench.importing.asking import BY_ACTION, LEFT_OUT, ticked
from calcs.workbench.importing.basis import in_full, mapping
from calcs.workbench.importing.guessing import JOINED, UNDECIDED
from calcs.workbench.importing.matching import BY_FILE, BY_SHEET, LIST, MAIN_LOADS
from calcs.workbench.importing.sources import Table, Upload, tables_of


def _texts(value: Any) -> list[str]:
    return [item for item in list_at(value, ()) if isinstance(item, str) and item]


def _labelled(value: Any) -> dict[str, str]:
    """Each file or sheet, with the action that it is for, if any."""
    if isinstance(value, dict):
        return {name: label for label, names in value.items() for name in _texts(names)}
    return dict.fromkeys(_texts(value), "")


def named_files(project: Data) -> list[str]:
    return list(_labelled(in_full(project.get("supports"), "file").get("file")))


def present_files(project: Data, folder: Path, files: Files, opened: Sequence[Upload] = ()) -> list[Upload]:
    """Those that can still be read. One that was `opened` before and is unchanged is not taken apart again."""
    found = []
    for name in named_files(project):
        try:
            data = files.read(folder / name.replace("\\", "/"))
            unchanged = [file for file in opened if (file.name, file.data) == (name, data)]
            file = unchanged[0] if unchanged else Upload(name, data, is_kept=True)
            if file.sheets:
                found.append(file)
        except (OSError, InputError):
            continue
    return found


def _without_copy_number(name: str) -> str:
    return re.sub("-[0-9]+$", "", PurePath(name).stem)


def _is_revision(name: str, of: str) -> bool:
    """Our copy may have been numbered."""
    return PurePath(name).stem in (PurePath(of).stem, _without_copy_number(of))


def not_revised(present: Sequence[Upload], dropped: Sequence[Upload]) -> list[Upload]:
    """If only some of the project's files are dropped anew, the others stay. Their loads would be lost otherwise."""
    others = [old for old in present if not any(_is_revision(new.name, of=old.name) for new in dropped)]
    return others if len(others) < len(present) else []


class Earlier:
    def __init__(self, project: Data, files: Sequence[Upload], tables: Sequence[Table], known: Columns) -> None:
        self.described = in_full(project.get("supports"), "file")
        self.known = known
        self.sheets = {fold(name): label for name, label in _labelled(self.described.get("sheet")).items()}
        self.old_tables = tables_of(files, known)
        self.columns = self._columns()
        self.all_tables = tables
        self.tables = [table for table in tables if self._fits(table)]
        self.old_read = [table for table in self.old_tables if self._was_read(table)]

    def _columns(self) -> dict[str, str]:
        """By our column, the table's heading. A table with our own headings needed no such list."""
        stated = mapping(self.described.get("columns"))
        if not stated:
            stated = {heading.name: heading.name for table in self.old_tables for heading in table.headings}
        columns = {}
        for ours, heading in stated.items():
            if (column := find_column(ours, self.known)) and _texts(heading):
                columns[column.heading] = _texts(heading)[0]
        return columns

    def _fits(self, table: Table) -> bool:
        needed = self.columns.values() if "columns" in self.described else ["id"]
        return "id" in self.columns and all(map(table.heading, needed))

    def _was_read(self, table: Table) -> bool:
        return self._fits(table) and (not self.sheets or fold(table.sheet.name) in self.sheets)

    def __bool__(self) -> bool:
        return bool(self.tables)

    @property
    def loads(self) -> str:
        """What they were said to be. It is told, and the question is asked again."""
        ours = {name.split()[0] for name in self.columns}
        return next((loads for loads, names in MAIN_LOADS.items() if ours & set(names)), "")

    def _name(self, heading: str) -> str | None:
        """As the dialog calls it."""
        return next((found.name for table in self.tables if (found := table.heading(heading))), None)

    def _sheet_answers(self) -> dict[str, str]:
        answers = {}
        old_names = {fold(table.sheet.name) for table in self.old_tables}
        for table in self.all_tables:
            is_new = fold(table.sheet.name) not in old_names
            if not is_new:
                was_read = not self.sheets or fold(table.sheet.name) in self.sheets
                was_a_table = any(fold(old.sheet.name) == fold(table.sheet.name) for old in self.old_read)
                answers[f"sheet:{table.sheet.name}"] = ticked(was_read and (was_a_table or self._fits(table)))
            elif self._fits(table):
                answers[f"sheet:{table.sheet.name}"] = ticked(True)
        return answers

    def _label_answers(self) -> dict[str, str]:
        files = _labelled(self.described.get("file"))
        answers: dict[str, str] = {}
        for table in self.tables:
            if label := self.sheets.get(fold(table.sheet.name)):
                answers |= {"arrangement": BY_SHEET, f"label:{BY_SHEET}:{table.sheet.name}": label}
            alike = [name for name in files if _is_revision(table.file.name, of=name)]
            same = [table.file.name] if table.file.name in files else alike
            if len(same) == 1 and files[same[0]]:
                answers[f"label:{BY_FILE}:{table.file.name}"] = files[same[0]]
        if any(files.values()):
            answers["arrangement"] = BY_FILE
        elif len(self.old_read) > 1:
            answers.setdefault("arrangement", LIST)
        return answers

    def _column_answers(self) -> dict[str, str]:
        answers = {}
        unmatched = [found for table in self.tables for found in table.headings] if "columns" in self.described else []
        for found in unmatched:
            if any(table.heading(found.name) for table in self.old_read):
                answers[f"column:{found.name}"] = LEFT_OUT
            elif not found.guess:
                answers[f"column:{found.name}"] = UNDECIDED
        units = {self._ours(name): unit for name, unit in mapping(self.described.get("units")).items()}
        negated = {self._ours(name) for name in _texts(self.described.get("negate"))}
        is_joined = any(self.columns.get(key) == self.columns["id"] for key in ("action", "case"))
        for ours, heading in self.columns.items():
            key, _, action = ours.partition(" ")
            if not (name := self._name(heading)):
                continue
            answers[f"column:{name}"] = JOINED if is_joined and heading == self.columns["id"] else key
            if action:
                answers[f"action:{name}"] = action
            for unit in _texts(units.get(ours, units.get(key))):
                answers[f"unit:{name}"] = unit
            is_negated = ours in negated or key in negated
            answers[f"compression:{name}"] = answers[f"negate:{name}"] = ticked(is_negated)
            if any(key in names for names in MAIN_LOADS.values()):
                answers.setdefault("compression", ticked(is_negated))
        return answers

    def _ours(self, name: str) -> str:
        column = find_column(name, self.known)
        return column.heading if column else name

    def _row_answers(self) -> dict[str, str]:
        answers = {}
        for heading, values in mapping(self.described.get("only")).items():
            if not (name := self._name(heading)):
                continue
            kept = {fold(value) for value in _texts(values)}
            is_joined = any(self.columns.get(key) == heading == self.columns["id"] for key in ("action", "case"))
            names_actions = name == self._name(self.columns.get("action", ""))
            for text in {text for table in self.old_read for text in table.texts(heading)}:
                value = single_spaced(text.partition("/")[2] if is_joined else text)
                answers[f"keep:{name}:{value}"] = ticked(fold(value) in kept)
                if names_actions and fold(value) not in kept:
                    answers[f"kind:{value}"] = LEFT_OUT
        return answers

    def answers(self, loads: str) -> dict[str, str]:
        if not self:
            return {}
        answers = self._sheet_answers() | self._label_answers() | self._column_answers()
        # The rows that held actions are not those that hold combinations.
        if (loads == BY_ACTION) == (self.loads == BY_ACTION):
            answers |= self._row_answers()
        answers["fill_down"] = ticked(chosen(self.described.get("fill_down"), ("yes", "no")) == "yes")
        for text in _texts(self.described.get("until")):
            answers["until"] = text
        return answers
