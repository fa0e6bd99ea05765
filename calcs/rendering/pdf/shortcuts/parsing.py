"""Our own pages are well-formed, so the standard library's XML parser reads them, twenty times as fast."""

from typing import Any
from xml.etree import ElementTree

from weasyprint import HTML

# Only blocks stand in these, so the space between them would make boxes to no purpose.
_FRAMES = {"html", "body", "section", "table", "thead", "tbody"}


def _parsed(string: str) -> ElementTree.Element | None:
    try:
        root = ElementTree.fromstring(string)
    except ElementTree.ParseError:
        return None
    for frame in (element for element in root.iter() if element.tag in _FRAMES):
        frame.text = (frame.text or "").lstrip("\n")
        for child in frame:
            child.tail = (child.tail or "").lstrip("\n")
    return root if root.tag == "html" else None


class Page(HTML):  # type: ignore[misc]
    def __init__(self, string: str, **options: Any) -> None:
        root = _parsed(string)
        super().__init__(string=string if root is None else "", **options)
        if root is not None:
            self.etree_element = root
            self.wrapper_element: Any = self.wrapper_element.from_html_root(root, content_language=None)
            # WeasyPrint searches the whole page, twice, for what we put in its head.
            self.wrapper_element.query_all = next(self.wrapper_element.iter_children()).query_all
