"""Markdown that stays text: no HTML, no images, no live links, and no figure or sign other than was typed."""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import SimpleTagInlineProcessor
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup

_DEEPEST = 20
# What Markdown would renumber, or take the first sign from: 3. as a list, and - 5 mm, > 30 MPa or #3 as markup.
_AS_TYPED = re.compile(r"\s*(?:[0-9]+[.)]\s|[>+]|[-*#]+\s+[-+−±<>≤≥]?[.,]?[0-9]|#+[^\s#])")
# Control codes, which no input holds: one keeps a line from starting a block, and one stands for &.
_GUARD, _AMPERSAND = "\x10", "\x11"
_KEPT = re.compile(r"[^\W_]|[<>≤≥=+±%‰/\\&]")


def _emphasis(stars: int) -> str:
    """Only around whole words, as in 2*3*4 and 2**3 + 4**2 the asterisks are operators."""
    return rf"(?<![\w*)])(\*{{{stars}}})(?![\s*])(.+?)(?<![\s*])\1(?![\w*(])"


def _depth(element: Element) -> int:
    return 1 + max(map(_depth, element), default=0)


class _Inert(Treeprocessor):
    def run(self, root: Element) -> None:
        if _depth(root) > _DEEPEST:
            raise RecursionError("too deep to lay out")
        for element in root.iter():
            address = element.get("href") or element.get("src")
            if element.tag in ("a", "img"):
                element.tag, element.text = "span", element.get("alt", element.text)
                element.tail = (f" ({address})" if address else "") + (element.tail or "")
            element.attrib.clear()
            if element.tag in ("h1", "h2", "h3", "h4", "h5", "h6"):
                element.tag = "h4"


def _converted(text: str) -> Markup:
    markdown = Markdown(extensions=["tables"])
    markdown.preprocessors.deregister("html_block")
    markdown.parser.blockprocessors.deregister("reference")
    for pattern in ("html", "entity", "autolink", "automail", "escape", "em_strong", "em_strong2"):
        markdown.inlinePatterns.deregister(pattern, strict=False)
    for priority, (stars, tag) in enumerate(((1, "em"), (2, "strong")), 75):
        markdown.inlinePatterns.register(SimpleTagInlineProcessor(_emphasis(stars), tag), tag, priority)
    markdown.treeprocessors.register(_Inert(markdown), "inert", 5)
    lines = text.replace("&", _AMPERSAND).split("\n")
    for number, line in enumerate(lines):
        if _AS_TYPED.match(line):
            lines[number] = _GUARD + line
            if number and lines[number - 1].strip():
                lines[number - 1] += "  "  # keeps it on a line of its own
    return Markup(markdown.convert("\n".join(lines)).replace(_GUARD, "").replace(_AMPERSAND, "&amp;"))


@lru_cache(maxsize=64)
def remarks_html(text: str) -> Markup:
    """Where Markdown would still lose something, such as a table's surplus cell, all is printed as typed."""
    try:
        html = _converted(text)
        if _KEPT.findall(html.striptags()) == _KEPT.findall(text):
            return html
    except RecursionError:
        pass
    return Markup('<p class="typed">{}</p>').format(text)
