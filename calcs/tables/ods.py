"""The cells of an OpenDocument spreadsheet."""

import html
import io
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from calcs.tables import cells
from calcs.tables.cells import Cell, Run
from calcs.tables.formats import Shown
from calcs.tables.grid import Budget, Row, Sheet, Wanted, count_rows, is_unnamed
from calcs.text.nodes import clean

_TABLE, _OFFICE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "datastyle")
)
_LIBREOFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_MOST_COLUMNS = 20_000
_TABLE_START = re.compile(rb'<table:table(?: [\w:-]+="[^"]*")*? table:name="([^"]*)"(?: [\w:-]+="[^"]*")* ?>')

Span = tuple[int, int, int, int]


class _Format(NamedTuple):
    divisor: float = 1.0
    # Whether it shows more than the bare number.
    dressed: bool = False
    coloured: bool = False
    # What it puts beside the digits, and whether it puts anything among them.
    label: str = ""
    embedded: bool = False


class _Styles:
    """The properties of every style by its name, each with those of its parents."""

    def __init__(self) -> None:
        self._properties: dict[str, dict[str, str]] = {}
        self._formats: dict[str, _Format] = {}
        self.conditional: dict[str | None, list[str | None]] = {}

    def take(self, element: Element) -> None:
        name = element.get(f"{_STYLE}name", "")
        if element.tag == f"{_STYLE}style":
            self._properties[name] = {key: value for part in (element, *element) for key, value in part.attrib.items()}
            self._properties.setdefault(element.get(f"{_STYLE}display-name", name), self._properties[name])
            self.conditional[name] = [rule.get(f"{_STYLE}apply-style-name") for rule in element.findall(f"{_STYLE}map")]
        elif name and element.tag.startswith(_NUMBER):
            factors = [float(factor) for part in element if (factor := part.get(f"{_NUMBER}display-factor"))]
            text = any((part.text or "").strip(" %") or part.tag == f"{_STYLE}map" for part in element)
            coloured = any(part.tag == f"{_STYLE}text-properties" for part in element)
            label = "".join("".join(element.itertext()).split())
            embedded = any((part.text or "").strip() for part in element.iter(f"{_NUMBER}embedded-text"))
            self._formats[name] = _Format(max([1, *factors]), text or bool(factors), coloured, label, embedded)

    def get(self, name: str | None, key: str) -> str | None:
        for _ in range(20):
            properties = self._properties.get(name or "", {})
            if key in properties or not properties:
                return properties.get(key)
            name = properties.get(f"{_STYLE}parent-style-name")
        return None

    def format(self, name: str | None) -> _Format:
        return self._formats.get(self.get(name, f"{_STYLE}data-style-name") or "", _Format())

    def doubted(self, cell: Cell, applied: Iterable[str | None]) -> Cell:
        """The file stores what a cell shows without its conditional styles, and we do not evaluate conditions."""
        own = "%" if cell.text.endswith("%") else "".join(cell.label.split())
        formats = (self.format(name) for name in applied if self.get(name, f"{_STYLE}data-style-name"))
        other = any(f.embedded or f.divisor != 1 or cell.scaled or f.label.strip("-()") != own for f in formats)
        return cell._replace(unreadable=cells.CONDITIONAL) if cell.exact and other else cell

    def font(self, name: str | None, outer: Run) -> Run:
        line = self.get(name, f"{_STYLE}text-line-through-type") or self.get(name, f"{_STYLE}text-line-through-style")
        position = self.get(name, f"{_STYLE}text-position")
        shift = 0 if not position or position[0] == "0" else -1 if position.startswith(("sub", "-")) else 1
        return Run("", outer.struck if line is None else line != "none", shift if position else outer.shift)


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{attribute}", 1)), 1)


class _Reader:
    def __init__(self, budget: Budget, wanted: Wanted) -> None:
        self.budget, self.wanted, self.styles = budget, wanted, _Styles()
        self.sheets: list[Sheet] = []
        self.spans: list[Span] = []
        self.column_styles: list[str | None] = []
        self.number = 1

    def runs(self, element: Element, font: Run) -> Iterator[Run]:
        font = self.styles.font(element.get(f"{_TEXT}style-name"), font)
        font = font._replace(shift=1) if element.tag == f"{_TEXT}note" else font
        spaces = " " * min(int(element.get(f"{_TEXT}c", 1)), 2)
        gap = {f"{_TEXT}s": spaces, f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(element.tag, "")
        yield font._replace(text=gap + (element.text or ""))
        for child in element:
            yield from self.runs(child, font)
            yield font._replace(text=child.tail or "")

    def cell(self, element: Element, style: str | None) -> Cell:
        kind, stored = element.get(f"{_OFFICE}value-type"), element.get(f"{_OFFICE}value")
        paragraphs, font = element.findall(f"{_TEXT}p"), self.styles.font(style, Run(""))
        shown = cells.text_cell(
            run for part in paragraphs for run in (*self.runs(part, font), font._replace(text="\n"))
        )
        if element.get(f"{_LIBREOFFICE}value-type") == "error":
            return cells.error_cell(shown.text)
        if kind in ("float", "percentage", "currency") and stored:
            value, (divisor, dressed, coloured, _, embedded) = float(stored), self.styles.format(style)
            if not paragraphs and (dressed or kind == "currency"):
                return cells.unreadable_cell(value, "", "the file does not store what its number format shows")
            if embedded:
                return cells.unreadable_cell(value, shown.text, "its number format puts text among the digits")
            divisor /= 100 if kind == "percentage" else 1
            text = shown.text if paragraphs else f"{value / divisor:.15g}{'%' * (kind == 'percentage')}"
            cell = cells.number_cell(value, Shown(text, divisor, coloured))._replace(struck=font.struck)
            return self.styles.doubted(cell, self.styles.conditional.get(style, ()))
        if kind in ("date", "time"):
            return cells.date_cell(shown.text)
        if element.get(f"{_TABLE}formula") and not paragraphs and kind != "string":
            return cells.NO_VALUE
        return shown if shown.text else Cell(clean(element.get(f"{_OFFICE}string-value", "")))

    def row(self, element: Element) -> Row:
        row: Row = {}
        column, number = 1, self.number
        for child in element:
            repeated = _count(child, "columns-repeated")
            inherited = self.column_styles[column - 1] if column <= len(self.column_styles) else None
            style = child.get(f"{_TABLE}style-name") or element.get(f"{_TABLE}default-cell-style-name") or inherited
            if child.tag == f"{_TABLE}table-cell" and (cell := self.cell(child, style)).text:
                self.budget.spend(0, repeated)
                lefts = range(column, column + repeated)
                row |= dict.fromkeys(lefts, cell)
                down, across = _count(child, "rows-spanned"), _count(child, "columns-spanned")
                if down * across > 1:
                    self.spans += [(number, left, number + down - 1, left + across - 1) for left in lefts]
            column += repeated
        return row

    def start(self, table: Element) -> None:
        hidden = self.styles.get(table.get(f"{_TABLE}style-name"), f"{_TABLE}display") == "false"
        name = clean(table.get(f"{_TABLE}name", ""))
        self.sheets.append(Sheet(name, hidden, is_unnamed(name, self.wanted)))
        self.spans, self.column_styles, self.number = [], [], 1

    def doubt_ranges(self, element: Element) -> None:
        """LibreOffice keeps some kinds of condition here alone, and not in the cells' styles."""
        applied = [rule.get(f"{_LIBREOFFICE}apply-style-name") for rule in element]
        ranges = re.sub("'[^']*'", "", element.get(f"{_LIBREOFFICE}target-range-address", "")).split()
        for reference in ranges:
            for row, column, cell in self.sheets[-1].within(re.sub(r"[^:.]*\.", "", reference)):
                row[column] = self.styles.doubted(cell, applied)

    def end(self, element: Element) -> None:
        if element.tag == f"{_TABLE}table-row":
            repeated = _count(element, "rows-repeated")
            if self.sheets[-1].is_read and (row := self.row(element)):
                self.budget.spend(repeated, (repeated - 1) * len(row))
                self.sheets[-1].rows |= {self.number + offset: dict(row) for offset in range(repeated)}
            self.number += repeated
            element.clear()
        elif element.tag == f"{_TABLE}table-column" and len(self.column_styles) < _MOST_COLUMNS:
            repeated = min(_count(element, "columns-repeated"), _MOST_COLUMNS)
            self.column_styles += [element.get(f"{_TABLE}default-cell-style-name")] * repeated
        elif element.tag == f"{_LIBREOFFICE}conditional-format":
            self.doubt_ranges(element)
        elif element.tag == f"{_TABLE}table":
            for span in self.spans:
                self.sheets[-1].spread(*span, self.budget)
        else:
            self.styles.take(element)


def _without_unnamed(content: bytes, wanted: Wanted) -> bytes:
    """All sheets share one XML part. Emptying those that are not wanted spares us parsing them."""
    kept, position = [], 0
    while wanted and (start := _TABLE_START.search(content, position)):
        end = content.index(b"</table:table>", start.end())
        is_simple = content.find(b"<table:table ", start.end(), end) < 0
        is_emptied = is_simple and is_unnamed(clean(html.unescape(start[1].decode())), wanted)
        kept.append(content[position : start.end() if is_emptied else end])
        position = end
    return b"".join([*kept, content[position:]])


def read_ods(archive: ZipFile, budget: Budget, wanted: Wanted) -> list[Sheet]:
    content, reader = _without_unnamed(archive.read("content.xml"), wanted), _Reader(budget, wanted)
    if not re.search(rb"table:display=.false", content):
        count_rows(content, b"</table:table-row>", (b"value-type",), budget.source)
    if "styles.xml" in archive.namelist():
        for element in ElementTree.fromstring(archive.read("styles.xml")).iter():
            reader.styles.take(element)
    for event, element in ElementTree.iterparse(io.BytesIO(content), ("start", "end")):
        if event == "end":
            reader.end(element)
        elif element.tag == f"{_TABLE}table":
            reader.start(element)
    return reader.sheets
