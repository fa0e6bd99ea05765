"""The cells of an XLSX workbook."""

import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from calcs.project.nodes import clean
from calcs.project.schedule.grid import NO_VALUE, Budget, Cell, Sheet, count_rows, date_cell, error_cell, number_cell

_BUILT_IN_FORMATS = {"2": "0.00", "9": "0%", "10": "0%"} | {str(code): "d" for code in (*range(14, 23), 45, 46, 47)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General', re.IGNORECASE)
_TEXT = r'(?:"[^"]*"|[\\_*].|[ ‰°-])*'
_SIMPLE_FORMAT = re.compile(
    rf"(?P<before>{_TEXT})(?P<digits>General|[#0][#0,.]*)(?P<after>{_TEXT})(?:;|$)", re.IGNORECASE
)
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]+)")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


class _Book(NamedTuple):
    strings: list[str]
    formats: list[str]
    # Written by a program that does not calculate, and that stores 0 for every formula.
    uncalculated: bool


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _finished(stream: IO[bytes], *names: str) -> Iterator[Element]:
    for _, element in ElementTree.iterparse(stream):
        if _name(element) in names:
            yield element
            element.clear()


def _text(element: Element) -> str:
    text = "".join(part.text or "" for part in (*element.iterfind("{*}t"), *element.iterfind("{*}r/{*}t")))
    return clean(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text))


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _formats(styles: Element) -> list[str]:
    """Each cell style's number format."""
    codes = _BUILT_IN_FORMATS | {
        entry.attrib["numFmtId"]: entry.attrib["formatCode"] for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return [codes.get(style.get("numFmtId", "0"), "") for style in styles.iterfind("{*}cellXfs/{*}xf")]


def _shown(value: float, code: str) -> str:
    """As the simple formats display it, those that pad an id with zeros or put a unit behind a load."""
    match = _SIMPLE_FORMAT.match(code[:200])
    if not match:
        return ""
    before, after = (
        re.sub(r'[_*].|\\(.)|"', lambda found: found[1] or "", match[part]) for part in ("before", "after")
    )
    if match["digits"].lower() == "general":
        return clean(f"{before}{value:.15g}{after}")
    whole, point, decimals = match["digits"].partition(".")
    width = whole.count("0") + len(point + decimals)
    return clean(f"{before}{value:0{width}.{len(decimals.rstrip(','))}f}{after}")


def _cell(element: Element, book: _Book) -> Cell:
    parts = {_name(child): child for child in element}
    kind = element.get("t", "n")
    stored = (parts["v"].text or "") if "v" in parts else ""
    if "f" in parts:
        empty_text = kind == "str" and "v" in parts and not book.uncalculated
        if (not stored and not empty_text) or (book.uncalculated and stored == "0"):
            return NO_VALUE
    if "is" in parts:
        return Cell(_text(parts["is"]))
    if not stored or kind == "str":
        return Cell(clean(stored))
    if kind == "s":
        return Cell(book.strings[int(stored)])
    if kind == "e":
        return error_cell(clean(stored))
    if kind == "b":
        return Cell("TRUE" if stored == "1" else "FALSE")
    style = int(element.get("s", 0))
    code = book.formats[style] if style < len(book.formats) else ""
    pattern = _LITERALS.sub("", code).lower()
    if kind == "d" or re.search("[dmyhs]", pattern):
        return date_cell(clean(stored))
    return number_cell(stored, "%" in pattern, _shown(float(stored), code))


def _fill(sheet: Sheet, stream: IO[bytes], book: _Book, budget: Budget) -> None:
    number = 0
    for element in _finished(stream, "row", "mergeCell"):
        if _name(element) == "mergeCell":
            corners = [(int(row), _column(letters)) for letters, row in _REFERENCE.findall(element.attrib["ref"])]
            sheet.spread(*corners[0], *corners[-1], budget)
            continue
        number = int(element.get("r", number + 1))
        row, column = {}, 0
        for child in element:
            column = _column(child.get("r", "").rstrip("0123456789")) or column + 1
            if len(child) and (cell := _cell(child, book)).text:
                row[column] = cell
        if row:
            budget.spend(1, len(row))
            sheet.rows[number] = row


def read_xlsx(archive: ZipFile, budget: Budget) -> list[Sheet]:
    workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    members = {r.attrib["Id"]: posixpath.join("/xl", r.attrib["Target"]).lstrip("/") for r in relations}
    by_type = {r.attrib["Type"].rpartition("/")[2]: members[r.attrib["Id"]] for r in relations}
    entries = [
        (entry, members[next(value for key, value in entry.attrib.items() if key.endswith("}id"))])
        for entry in workbook.iterfind("{*}sheets/{*}sheet")
    ]
    for _, member in entries:
        count_rows(archive.read(member), b"</row>", (b"</v>", b"</is>"), budget.source)
    book = _Book(
        [_text(item) for item in _finished(archive.open(by_type["sharedStrings"]), "si")]
        if by_type.get("sharedStrings") in archive.namelist()
        else [],
        _formats(ElementTree.fromstring(archive.read(by_type["styles"]))) if "styles" in by_type else [],
        any(entry.get("fullCalcOnLoad") in ("1", "true") for entry in workbook.iterfind("{*}calcPr")),
    )
    sheets = []
    for entry, member in entries:
        sheets.append(Sheet(clean(entry.attrib["name"]), hidden=entry.get("state", "visible") != "visible"))
        _fill(sheets[-1], archive.open(member), book, budget)
    return sheets
