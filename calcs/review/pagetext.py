"""The text of a PDF's pages and of the HTML that they were printed from, in forms that can be compared."""

import re
import unicodedata
from html.parser import HTMLParser
from typing import Any

from pypdf import PageObject

from calcs.render import glyphs

MAX_PAGE_BYTES = 5_000_000
_MM = 72 / 25.4
# An SVG logo may hold text, which no trace knows of. It lies this far from the top at most, in mm.
_LOGO_ZONE, _COVER_LOGO_ZONE = 28, 50
# Where the title block's first field ends, which holds the logo or else the kind of document.
_LOGO_FIELD = 44
_IGNORED = re.compile("[^0-9A-Za-zΑ-ω.,<>≤=+−/%‰]")


def essence(text: str) -> str:
    """Letters, digits and signs: what survives any line breaking and any font."""
    return _IGNORED.sub("", unicodedata.normalize("NFKC", text.translate(glyphs.PLAIN)))


def page_text(page: PageObject, cover: bool = False) -> str:
    contents = page.get_contents()
    if contents is not None and len(contents.get_data()) > MAX_PAGE_BYTES:
        raise ValueError("the page is too large")
    top = float(page.mediabox.top)
    lowest = top - (_COVER_LOGO_ZONE if cover else _LOGO_ZONE) * _MM

    def drop_logo(operator: bytes, operands: list[Any], cm: list[float], tm: list[float]) -> None:
        x, y = tm[4] * cm[0] + tm[5] * cm[2] + cm[4], tm[4] * cm[1] + tm[5] * cm[3] + cm[5]
        # The page's own text is set from the page's left edge. An image's is not, and may run past its field.
        if operator == b"TJ" and y > lowest and (abs(cm[4]) > 1 or (x < _LOGO_FIELD * _MM and not cover)):
            operands[0] = []

    return page.extract_text(visitor_operand_before=drop_logo)


class Wording(HTMLParser):
    """A document's text: its body, its title block without the logo, its footer, and its tables' headings."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self._parts: dict[str, list[str]] = {"body": [], "header": [], "unseen": []}
        self._into = "unseen"
        self._heading_from = 0
        self.table_headings: set[str] = set()
        self.footer = self.of = ""
        self.feed(html)
        self.body, self.header = ("".join(self._parts[part]) for part in ("body", "header"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        self.footer = attributes.get("data-footer", self.footer)
        self.of = attributes.get("data-of", self.of)
        if tag in ("body", "header") or "labels" in attributes.get("class", ""):
            self._into = {"body": "body", "header": "unseen"}.get(tag, "header")
        if tag == "thead":
            self._heading_from = len(self._parts["body"])
        if tag not in ("b", "em", "strong"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag == "header":
            self._into = "body"
        if tag == "thead":
            self.table_headings.add(essence("".join(self._parts["body"][self._heading_from :])))

    def handle_data(self, data: str) -> None:
        self._parts[self._into].append(data.translate(glyphs.PLAIN))
