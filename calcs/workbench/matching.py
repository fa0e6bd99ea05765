"""A schedule that was dropped on the page, and the choices that match its headings to ours."""

import hashlib
from collections.abc import Iterator, Mapping
from itertools import chain, count
from pathlib import Path
from typing import Any, NamedTuple

from calcs.digests import sha256_of
from calcs.errors import InputError
from calcs.methods import METHODS
from calcs.model import codes
from calcs.tables import SUFFIXES, read_sheets
from calcs.tables.columns import Column, Columns, find_column, known_columns
from calcs.tables.grid import Row, Sheet, fold
from calcs.tables.guess import Heading, guessed_headings
from calcs.text.nodes import Source
from calcs.text.numbers import is_number
from calcs.text.problems import Problems, closest, listed, quote, shorten
from calcs.wording.catalogue import Catalogue
from calcs.workbench.editing import as_comment
from calcs.workbench.form import at
from calcs.workbench.session import Session, plain_name

_MOST_ACTIONS = 200
UNDECIDED = "?"
_LABELS = {"id": "block.support", "type": "types.type", "method": "workbook.method", "quantity": "submission.quantity"}
_LABELS |= {
    "title": "submission.description",
    "remarks": "note.remarks",
    "case": "summary.load_case",
    "action": "actions.action",
}
_PARTS = {"": "workbench.general", "bearing": "summary.bearing", "loads": "inputs.load", "criteria": "inputs.criterion"}
_PARTS |= {"seat": "inputs.seat", "member": "inputs.member"}


def _label(column: Column, texts: Catalogue) -> str:
    key = _LABELS.get(column.heading) or next(
        key
        for key in (f"steps.{column.key}", f"reactions.{column.key}")[
            :: -1 if column.action or column.key in ("F", "H") else 1
        ]
        if key in texts
    )
    return f"{texts.plain(key)} ({column.heading})"


class _Table(NamedTuple):
    name: str
    headings: list[Heading]
    rows: list[Row]

    def column(self, name: str) -> int:
        return next((heading.column for heading in self.headings if fold(heading.name) == fold(name)), 0)


def _table(sheet: Sheet, known: Columns) -> _Table:
    header, headings = guessed_headings(sheet, known)
    rows = [row for n, row in sheet.rows.items() if n > header and any(is_number(c.text) for c in row.values())]
    return _Table(sheet.name, headings, rows)


class Matching:
    def __init__(self, session: Session, name: str, data: bytes, choices: Mapping[str, str]) -> None:
        """`choices` are the fields of the page, by name. With none yet, our guesses stand."""
        self.session, self.name, self.data, self.choices = session, plain_name(name, SUFFIXES), data, choices
        self.project = session.saved.data
        self.declared = self.project["actions"] if isinstance(self.project.get("actions"), dict) else {}
        self.known = known_columns(METHODS.values(), self.declared)
        self.sheets = [
            s for s in read_sheets(data, Source(name, name), self.known, Problems()) if s.rows and not s.hidden
        ]
        if not self.sheets:
            raise InputError(f"{name}: holds no table")
        tables = [_table(sheet, self.known) for sheet in self.sheets]
        with_ids = (table for table in tables if any(heading.guess == "id" for heading in table.headings))
        self.sheet = next(chain((table for table in tables if table.name == choices.get("sheet")), with_ids, tables))
        self.headings, self.rows = self.sheet.headings, self.sheet.rows
        self.matched = {ours: heading for heading in self.headings if (ours := self.ours(heading))}
        # The other sheets that name supports, and so are read too.
        others = [table for table in tables if table is not self.sheet and not choices.get("one_sheet")]
        self.others = [table for table in others if "id" in self.matched and table.column(self.matched["id"].name)]

    def field(self, heading: Heading, what: str = "column") -> str:
        return f"{what}:{self.sheet.name}:{heading.column}"

    def ours(self, heading: Heading) -> str:
        return self.choices.get(self.field(heading), heading.guess or UNDECIDED * self.looks_misspelt(heading))

    def looks_misspelt(self, heading: Heading) -> bool:
        """In a table of ours, where leaving it out unasked would make a rotation count as zero."""
        is_ours = any(other.name.casefold() == "id" for other in self.headings)
        has_figures = any(is_number(row[heading.column].text) for row in self.rows if heading.column in row)
        near = has_figures and closest(heading.name, [c.heading for c in self.known.values() if c.is_amount])
        return bool(is_ours and near and not heading.guess and not heading.name.startswith("#"))

    def sample(self, heading: Heading) -> str:
        return "; ".join(shorten(row[heading.column].text, 12) for row in self.rows[:3] if heading.column in row)

    def needs_unit(self, heading: Heading) -> bool:
        column = find_column(self.ours(heading), self.known)
        cells = [row[heading.column].text for row in self.rows[:20] if heading.column in row]
        return bool(column and column.is_amount and not heading.unit and any(text[-1:].isdigit() for text in cells))

    def options(self, texts: Catalogue) -> dict[str, list[tuple[str, str]]]:
        by_part: dict[str, list[tuple[str, str]]] = {texts[title]: [] for title in _PARTS.values()}
        for column in self.known.values():
            by_part[texts[_PARTS[column.part]]].append((column.heading, _label(column, texts)))
        return by_part

    @property
    def actions(self) -> list[str]:
        """Those in the table that the project does not declare."""
        return [name for name in self._named_actions() if name not in self.declared][:_MOST_ACTIONS]

    def _named_actions(self) -> list[str]:
        tables = (self.sheet, *self.others) if "action" in self.matched else ()
        cells = (row.get(table.column(self.matched["action"].name)) for table in tables for row in table.rows)
        return list(dict.fromkeys(" ".join(cell.text.split()) for cell in cells if cell))

    @property
    def needs_method(self) -> bool:
        return "method" not in self.matched and not at(self.project, ("defaults", "method"))

    @property
    def needs_code(self) -> bool:
        return "action" in self.matched and "combinations" not in self.project

    @property
    def will_be_sized(self) -> bool:
        return not self.matched.keys() & {"a", "diameter", "type"} and not at(self.project, ("defaults", "bearing"))

    @property
    def codes(self) -> Iterator[tuple[str, str]]:
        return ((name, level) for name, code in codes.CODES.items() for level in code.factors)

    def _free_name(self) -> str:
        """Never over another file of the same name."""
        folder, name = self.session.path.parent if self.session.path else self.session.folder, Path(self.name)
        names = (name.with_stem(f"{name.stem}-{n}").name if n > 1 else name.name for n in count(1))
        return next(
            each
            for each in names
            if not (folder / each).exists() or sha256_of(folder / each) == hashlib.sha256(self.data).hexdigest()
        )

    def _supports(self, file: str) -> Any:
        if UNDECIDED in self.matched:
            raise InputError(f"choose what the column {quote(self.matched[UNDECIDED].name)} is, or leave it out")
        chosen = [self.ours(heading) for heading in self.headings if self.ours(heading)]
        if twice := next((ours for ours in chosen if chosen.count(ours) > 1), None):
            raise InputError(f"two columns are matched to {twice}; keep one")
        units = {
            ours: unit
            for ours, h in self.matched.items()
            if (unit := self.choices.get(self.field(h, "unit"), "").strip())
        }
        kept = [
            name for name in self._named_actions() if name in self.declared or self.choices.get(f"kind:{name}") != "-"
        ]
        # With no `columns`, a further sheet may have other columns of ours, and none is passed over.
        counted = (h for h in self.headings if self.ours(h) or not h.name.startswith("#"))
        as_they_are = all((c := find_column(h.name, self.known)) and c.heading == self.ours(h) for h in counted)
        for table in self.others if not as_they_are else ():
            if odd := {fold(h.name) for h in table.headings} ^ {fold(h.name) for h in self.headings}:
                names = listed((quote(h.name) for h in (*table.headings, *self.headings) if fold(h.name) in odd), "and")
                raise InputError(
                    f"the sheets {quote(self.sheet.name)} and {quote(table.name)} do not both have "
                    f"{shorten(names, 200)}; give them the same headings, or read this sheet only"
                )
        described = {
            "file": file,
            "sheet": self.sheet.name * bool(self.choices.get("one_sheet")),
            "columns": {} if as_they_are else {ours: heading.name for ours, heading in self.matched.items()},
            "units": units,
            "only": {self.matched["action"].name: kept} if len(kept) < len(self._named_actions()) else {},
            "negate": [key for key in self.matched if key in ("F", "F_Ed") and self.choices.get("negate")],
            "fill_down": "true" * bool(self.choices.get("fill_down")),
        }
        return {key: value for key, value in described.items() if value}

    def use(self, sha: str) -> None:
        """Writes the schedule beside the project, and names it there. Supports that it listed stay as comments."""
        file, data, added = self._free_name(), dict(self.project), dict[str, Any]()
        if kinds := {name: kind for name in self.actions if (kind := self.choices.get(f"kind:{name}", "")) != "-"}:
            data["actions"] = self.declared | kinds
        if self.needs_code and (code := self.choices.get("code", "").split()):
            data["combinations"] = dict(zip(("code", "class"), code, strict=False))
        if self.needs_method:
            added["method"] = self.choices.get("method", "")
        if self.will_be_sized:
            method = METHODS.get(added.get("method") or at(self.project, ("defaults", "method")) or "")
            added["bearing"] = dict.fromkeys(
                ("a", "b", "layers" if method and "layers" in method.bearing_keys else "t"), "auto"
            )
        if added:
            data["defaults"] = (data.get("defaults") or {}) | added
        data["supports"] = self._supports(file)
        tail = as_comment(self.session.saved.text, "supports") if isinstance(self.project.get("supports"), list) else ""
        self.session.save(data, sha, Path(file).with_suffix(".yaml").name, {file: self.data}, tail)
