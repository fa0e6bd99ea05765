"""The cells of an XLSX workbook."""

import io
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from calcs.tables import cells, formats
from calcs.tables.cells import Cell, Run
from calcs.tables.grid import Budget, Sheet, Wanted, column_number, corners, count_rows, is_unnamed
from calcs.text.nodes import clean
from calcs.text.problems import quote

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_SHIFTS = {"superscript": 1, "subscript": -1}


class _Style(NamedTuple):
    # None for a format that the workbook names and does not define.
    code: str | None = "General"
    struck: bool = False


class _Book(NamedTuple):
    # Those of all sheets, so each is looked into only when a cell asks for it.
    strings: list[Element]
    styles: list[_Style]
    # The number format of each conditional style that has one.
    conditional: dict[str, str]
    # Written by a program that does not calculate, and that may store 0 for every formula.
    uncalculated: bool
    manual: bool


class _Package:
    """A part's name may be in any letter case, and is found through the relations that lead to it."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._names = {unquote(name).replace("\\", "/").lstrip("/").casefold(): name for name in archive.namelist()}

    def __contains__(self, name: str) -> bool:
        return name.casefold() in self._names

    def read(self, name: str) -> bytes:
        return self._archive.read(self._names[name.casefold()])

    def relations(self, part: str) -> list[tuple[str, str, str]]:
        """Each with its id, its kind and its target."""
        folder, name = posixpath.split(part)
        path = posixpath.join(folder, "_rels", f"{name}.rels")
        return [
            (
                entry.attrib["Id"],
                entry.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(
                    posixpath.join("/", folder, unquote(entry.attrib["Target"]).replace("\\", "/"))
                ).lstrip("/"),
            )
            for entry in (ElementTree.fromstring(self.read(path)) if path in self else ())
        ]


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _finished(xml: bytes, *names: str) -> Iterator[Element]:
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if _name(element) in names:
            yield element
            element.clear()


def _is_struck(font: Element) -> bool:
    return any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike"))


def _unescaped(text: str | None) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text or "")


def _runs(element: Element) -> list[Run]:
    """A run with no font of its own has the cell's, which `_text_cell` knows."""
    runs = [Run(_unescaped(part.text)) for part in element.iterfind("{*}t")]
    for run in element.iterfind("{*}r"):
        font, text = run.find("{*}rPr"), _unescaped(run.findtext("{*}t"))
        shift = next((_SHIFTS.get(entry.get("val", ""), 0) for entry in run.iterfind("{*}rPr/{*}vertAlign")), 0)
        runs.append(Run(text) if font is None else Run(text, _is_struck(font), shift, True))
    return runs


def _styles(root: Element) -> list[_Style]:
    codes = formats.BUILT_IN | {
        int(entry.attrib["numFmtId"]): entry.attrib["formatCode"] for entry in root.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {str(number) for number, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return [
        _Style(codes.get(int(style.get("numFmtId") or 0)), style.get("fontId", "0") in struck)
        for style in root.iterfind("{*}cellXfs/{*}xf")
    ]


def _text_cell(runs: list[Run], style: _Style) -> Cell:
    cell = cells.text_cell(run if run.own_font else run._replace(struck=style.struck) for run in runs)
    return cell._replace(text=clean(formats.show_text(cell.text, style.code or ""))) if cell.text else cell


def _number_cell(stored: float, code: str | None) -> Cell:
    if code == "General" and abs(stored) < 1e15:
        return Cell(text := f"{stored:.15g}", True, shown=text)
    try:
        if code is None:
            raise formats.NotUnderstood
        return cells.number_cell(stored, formats.show_number(stored, code))
    except formats.IsDate:
        return cells.date_cell(f"{stored:g}")
    except (ValueError, OverflowError):
        cause = f"its number format{f' {quote(code)}' if code else ''} is not one that we can read"
        cell = cells.unreadable_cell(stored, "", cause)
        return cell._replace(fault=cell.unreadable)


def _cell(element: Element, book: _Book) -> Cell:
    parts = {_name(child): child for child in element}
    kind, index = element.get("t") or "n", int(element.get("s") or 0)
    style = (
        book.styles[index] if 0 <= index < len(book.styles) else _Style(None if index and book.styles else "General")
    )
    stored = (parts["v"].text or "") if "v" in parts else ""
    if "f" in parts:
        empty_text = kind == "str" and "v" in parts and not book.uncalculated
        if (not stored and not empty_text) or (book.uncalculated and stored == "0"):
            return cells.NO_VALUE
    if "is" in parts:
        cell = _text_cell(_runs(parts["is"]), style)
    elif not stored or kind in ("s", "str", "inlineStr"):
        runs = _runs(book.strings[int(stored)]) if stored and kind == "s" else [Run(_unescaped(stored))]
        cell = _text_cell(runs, style)
    elif kind in ("e", "d"):
        cell = (cells.error_cell if kind == "e" else cells.date_cell)(clean(stored))
    elif kind == "b":
        cell = Cell("TRUE" if stored == "1" else "FALSE")
    else:
        cell = _number_cell(float(stored), style.code)
        cell = cell._replace(struck=True) if style.struck else cell
    return cell._replace(stale=True) if "f" in parts and (book.uncalculated or book.manual) else cell


def _doubt_conditional(sheet: Sheet, element: Element, book: _Book) -> None:
    """We do not evaluate conditions, so a conditional format may only dress a number as its own format does."""
    codes = [book.conditional[key] for rule in element if (key := rule.get("dxfId", "")) in book.conditional]
    for reference in element.get("sqref", "").split() if codes else ():
        for row, column, cell in sheet.within(reference):
            if cell.exact:
                others = [_number_cell(float(cell.text.strip("± %")), code) for code in codes]
                if any((c.text, c.label, c.fault, c.unreadable) != (cell.text, cell.label, "", "") for c in others):
                    row[column] = cell._replace(unreadable=cells.CONDITIONAL)


def _fill(sheet: Sheet, xml: bytes, book: _Book, budget: Budget) -> None:
    number = 0
    for element in _finished(xml, "row", "mergeCell", "conditionalFormatting"):
        if _name(element) == "mergeCell":
            sheet.spread(*corners(element.attrib["ref"]), budget)
        elif _name(element) == "conditionalFormatting":
            _doubt_conditional(sheet, element, book)
        else:
            number, column = int(element.get("r") or number + 1), 0
            for child in element:
                reference = child.get("r", "")
                letters = reference.rstrip("0123456789")
                number, column = int(reference[len(letters) :] or number), column_number(letters) or column + 1
                if len(child) and (cell := _cell(child, book)).text:
                    budget.spend(number not in sheet.rows, 1)
                    sheet.rows.setdefault(number, {})[column] = cell
    sheet.rows = {number: dict(sorted(row.items())) for number, row in sorted(sheet.rows.items())}


def _book(package: _Package, workbook: Element, parts: dict[str, str]) -> _Book:
    strings = package.read(parts["sharedStrings"]) if "sharedStrings" in parts else b"<none/>"
    styles = ElementTree.fromstring(package.read(parts["styles"]) if "styles" in parts else b"<none/>")
    calculation = [entry.attrib for entry in workbook.iterfind("{*}calcPr")]
    return _Book(
        ElementTree.fromstring(strings).findall("{*}si"),
        _styles(styles),
        {
            str(number): entry.get("formatCode", "")
            for number, style in enumerate(styles.iterfind("{*}dxfs/{*}dxf"))
            for entry in style.iterfind("{*}numFmt")
        },
        any(entry.get("fullCalcOnLoad") in ("1", "true") for entry in calculation),
        any(entry.get("calcMode") == "manual" or entry.get("calcCompleted") in ("0", "false") for entry in calculation),
    )


def read_xlsx(archive: ZipFile, budget: Budget, wanted: Wanted) -> list[Sheet]:
    package = _Package(archive)
    main = next((target for _, kind, target in package.relations("") if kind == "officeDocument"), "xl/workbook.xml")
    workbook, relations = ElementTree.fromstring(package.read(main)), package.relations(main)
    targets = {name: (kind, target) for name, kind, target in relations}
    sheets, contents = [], []
    for entry in workbook.iterfind("{*}sheets/{*}sheet"):
        title = clean(entry.attrib["name"])
        sheet = Sheet(title, (entry.get("state") or "visible") != "visible", is_unnamed(title, wanted))
        relation = next((value for key, value in entry.attrib.items() if key.endswith("}id")), "")
        # A macro module or a chart is listed as a sheet, and has no cells.
        if relation and targets[relation][0] == "worksheet":
            sheets.append(sheet)
            if sheet.is_read:
                contents.append((sheet, xml := package.read(targets[relation][1])))
                # A writer may give each cell a row element of its own, under the same number.
                if xml.count(b'<row r="1"') < 2:
                    count_rows(xml, b"</row>", (b"</v>", b"</is>"), budget.source)
    book = _book(package, workbook, {kind: target for _, kind, target in relations if target in package})
    for sheet, xml in contents:
        _fill(sheet, xml, book, budget)
    return sheets
