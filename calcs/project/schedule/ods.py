"""The cells of an OpenDocument spreadsheet."""

import io
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from calcs.project.nodes import clean
from calcs.project.schedule.grid import (
    NO_VALUE,
    Budget,
    Cell,
    Row,
    Sheet,
    count_rows,
    date_cell,
    error_cell,
    number_cell,
)

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_LIBREOFFICE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"

Span = tuple[int, int, int, int]


def _text(element: Element) -> str:
    gap = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}.get(element.tag, "")
    return gap + (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)


def _cell(element: Element) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    paragraphs = element.findall(f"{_TEXT}p")
    shown = clean("\n".join(map(_text, paragraphs)))
    stored = element.get(f"{_OFFICE}value")
    if element.get(_LIBREOFFICE_TYPE) == "error":
        return error_cell(shown)
    if kind in ("float", "percentage", "currency") and stored:
        return number_cell(stored, kind == "percentage", shown)
    if kind in ("date", "time"):
        return date_cell(shown)
    if element.get(f"{_TABLE}formula") and not paragraphs and kind != "string":
        return NO_VALUE
    return Cell(shown or clean(element.get(f"{_OFFICE}string-value", "")))


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{attribute}", 1)), 1)


def _row(element: Element, number: int, spans: list[Span], budget: Budget) -> Row:
    row: Row = {}
    column = 1
    for child in element:
        repeated = _count(child, "columns-repeated")
        if child.tag == f"{_TABLE}table-cell" and (cell := _cell(child)).text:
            budget.spend(0, repeated)
            row |= dict.fromkeys(range(column, column + repeated), cell)
            down, across = _count(child, "rows-spanned"), _count(child, "columns-spanned")
            if down * across > 1:
                spans += [
                    (number, left, number + down - 1, left + across - 1) for left in range(column, column + repeated)
                ]
        column += repeated
    return row


def read_ods(archive: ZipFile, budget: Budget) -> list[Sheet]:
    content = archive.read("content.xml")
    count_rows(content, b"</table:table-row>", (b"value-type",), budget.source)
    sheets: list[Sheet] = []
    hidden_styles: set[str | None] = set()
    rows: dict[int, Row] = {}
    spans: list[Span] = []
    number = 1
    for _, element in ElementTree.iterparse(io.BytesIO(content)):
        if element.tag == f"{_TABLE}table-row":
            repeated = _count(element, "rows-repeated")
            if row := _row(element, number, spans, budget):
                budget.spend(repeated, (repeated - 1) * len(row))
                rows |= {number + offset: dict(row) for offset in range(repeated)}
            number += repeated
            element.clear()
        elif element.tag == f"{_STYLE}style" and any(child.get(f"{_TABLE}display") == "false" for child in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table":
            hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            sheets.append(Sheet(clean(element.get(f"{_TABLE}name", "")), hidden, rows))
            for span in spans:
                sheets[-1].spread(*span, budget)
            rows, spans, number = {}, [], 1
    return sheets
