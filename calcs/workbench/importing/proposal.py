"""The project as it will be. It is written from the very values that the dialog shows."""

from copy import deepcopy
from pathlib import Path
from typing import Any, NamedTuple

from calcs.methods import METHODS
from calcs.project.types import matches
from calcs.tables.columns import find_column, known_columns
from calcs.tables.header import NotOurs, find_header
from calcs.text.nodes import Source
from calcs.text.problems import Problems, single_spaced
from calcs.workbench.data import Data
from calcs.workbench.importing.basis import Basis, mapping
from calcs.workbench.importing.earlier import named_files
from calcs.workbench.importing.guessing import JOINED
from calcs.workbench.importing.matching import BY_FILE, BY_SHEET, Matching
from calcs.workbench.importing.sources import with_free_names


class Notice(NamedTuple):
    """Something that the import changes or keeps besides the table. Its words stand under import.notice."""

    words: str
    about: str = ""


def _one_or_list(names: list[str]) -> Any:
    return names[0] if len(names) == 1 else names


def _by_label(pairs: list[tuple[str, str]]) -> Data:
    names: dict[str, list[str]] = {}
    for label, name in pairs:
        names.setdefault(label, []).append(name)
    return {label: _one_or_list(own) for label, own in names.items()}


def _has_our_headings(matching: Matching, actions: list[str]) -> bool:
    """Then the project need not list them, and a column that is added to the spreadsheet later is read too."""
    known = known_columns(METHODS.values(), actions)
    for match in matching.matches:
        column = find_column(match.name, known)
        if match.column and (match.ours == JOINED or not column or column.heading != match.key):
            return False
        if not match.column and not match.name.startswith("#"):
            return False
    try:
        return all(find_header(table.sheet, Source("", ""), known, Problems()) for table in matching.tables)
    except NotOurs:
        return False


class Proposal:
    def __init__(self, basis: Basis, folder: Path) -> None:
        self.basis, self.matching, self.rows = basis, basis.matching, basis.rows
        self.names = with_free_names(self.matching.files, folder)
        self.files = {name: file.data for file, name in self.names.items() if not file.is_kept}
        self.notices: list[Notice] = []

        self.data = deepcopy(basis.project)
        self.defaults = mapping(self.data.get("defaults"))
        self.types = {name: mapping(entry) for name, entry in mapping(self.data.get("types")).items()}
        self._write_method()
        self._write_code()
        self._write_actions()
        self._write_bearing()
        if basis.mark != basis.present_mark:
            self.data["decimal_mark"] = basis.mark
        if self.defaults:
            self.data["defaults"] = self.defaults
        self._release_lost_supports()
        self._write_supports()

    def _write_in_types(self, key: str, value: Any, is_changed: bool) -> None:
        """A new choice holds for every support. Otherwise a type keeps its own, and the dialog says so."""
        for name, entry in self.types.items():
            if key in entry and entry[key] != value:
                self.notices.append(Notice(f"type_{'takes' if is_changed else 'keeps'}.{key}", name))
                if is_changed:
                    entry[key] = deepcopy(value)

    def _write_method(self) -> None:
        basis = self.basis
        if basis.method_is_changed and basis.method:
            self.defaults["method"] = basis.method
        elif basis.method_is_changed:
            self.defaults.pop("method", None)
        if basis.method:
            self._write_in_types("method", self.defaults["method"], basis.method_is_changed)

    def _write_code(self) -> None:
        basis = self.basis
        if not basis.takes_code or not basis.code:
            return
        if basis.code_is_changed:
            # Factors that were set for the earlier class would overrule the new one, and so would the defaults.
            self.defaults.pop("combinations", None)
            self.data["combinations"] = {"code": basis.code}
            if basis.level:
                self.data["combinations"]["class"] = basis.level
        holder = self.defaults if "combinations" in self.defaults else self.data
        if basis.own_factors:
            factors = "; ".join(f"{key.replace('gamma_', 'γ')} = {value}" for key, value in basis.own_factors.items())
            self.notices.append(Notice("factors_go" if basis.code_is_changed else "factors_stay", factors))
        self._write_in_types("combinations", holder["combinations"], basis.code_is_changed)

    def _write_actions(self) -> None:
        for action in self.basis.kept_actions:
            for name, entry in self.types.items():
                if action.name in map(single_spaced, mapping(entry.get("actions"))):
                    self.notices.append(Notice(f"type_{'takes' if action.is_changed else 'keeps'}.actions", name))
            if not action.is_changed:
                continue
            if not action.present:
                self.data["actions"] = mapping(self.data.get("actions")) | {action.name: action.written()}
            for holder in (self.data, self.defaults, *self.types.values()):
                for typed in mapping(holder.get("actions")):
                    if single_spaced(typed) == action.name:
                        holder["actions"][typed] = action.written()

    def _write_bearing(self) -> None:
        if self.basis.is_sized:
            self.defaults["bearing"] = self.basis.sized_bearing()

    def _release_lost_supports(self) -> None:
        """A type may not list a support that the new table lacks."""
        ids = self.rows.ids
        for entry in self.types.values():
            listed = entry.get("supports", [])
            patterns = [str(pattern) for pattern in (listed if isinstance(listed, list) else [listed])]
            lost = [pattern for pattern in patterns if not any(matches(name, pattern) for name in ids)]
            if ids and lost:
                self.notices += [Notice("leaves_type", pattern) for pattern in lost]
                entry["supports"] = [pattern for pattern in patterns if pattern not in lost]
                if not entry["supports"]:
                    del entry["supports"]

    def _where(self) -> Data:
        matching = self.matching
        files = [self.names[file] for file in matching.files]
        labels = [label.text for label in matching.labels]
        sheets = [name for name, is_read in matching.sheets.items() if is_read]
        where = {"file": _one_or_list(files)}
        if matching.arrangement == BY_FILE:
            where["file"] = _by_label(list(zip(labels, files, strict=True)))
        if matching.arrangement == BY_SHEET:
            where["sheet"] = _by_label(list(zip(labels, sheets, strict=True)))
        elif len(sheets) < len(matching.sheets):
            where["sheet"] = _one_or_list(sheets)
        return where

    def _write_supports(self) -> None:
        matching, described = self.matching, self._where()
        if not _has_our_headings(matching, self.rows.kept_actions):
            described["columns"] = matching.columns
        if only := self.rows.only:
            described["only"] = only
        if units := {match.key: match.unit for match in matching.used if match.unit}:
            described["units"] = units
        if negated := [match.key for match in matching.used if match.negated]:
            described["negate"] = negated
        if matching.fill_down:
            described["fill_down"] = "true"
        if matching.until:
            described["until"] = matching.until

        for file, name in self.names.items():
            if name != file.name:
                self.notices.append(Notice("renamed", name))
        if isinstance(listed := self.data.get("supports"), list) and listed:
            self.notices.append(Notice("replaces_list", str(len(listed))))
        elif self.files:
            replaced = [name for name in named_files(self.data) if name not in self.names.values()]
            self.notices += [Notice("replaces_table", name) for name in replaced]
        self.data["supports"] = described
