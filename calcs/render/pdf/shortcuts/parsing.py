"""Our own pages are well-formed, so the standard library's XML parser reads them, twenty times as fast."""

from typing import Any
from xml.etree import ElementTree

from weasyprint import HTML


class Page(HTML):  # type: ignore[misc]
    def __init__(self, string: str, **options: Any) -> None:
        try:
            root = ElementTree.fromstring(string)
        except ElementTree.ParseError:
            super().__init__(string=string, **options)
            return
        super().__init__(string="", **options)
        self.wrapper_element: Any = self.wrapper_element.from_html_root(root, content_language=None)
        self.etree_element = root
