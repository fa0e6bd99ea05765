"""Markdown that stays text: no HTML, no images and no live links."""

from functools import lru_cache
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import SimpleTextInlineProcessor
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup

_DEEPEST = 20
# In 2*3*4 the asterisks multiply.
_TIMES = r"(?<=[^\W_]|\))(\*)(?=[^\W_]|\()"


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
            elif element.tag == "ol":
                # Written out, so that the numbers in the PDF are those in the HTML.
                for number, item in enumerate(element, int(element.get("start", 1))):
                    first = item[0] if len(item) and not (item.text or "").strip() and item[0].tag == "p" else item
                    first.text = f"{number}. {first.text or ''}"
            heading = element.tag in ("h1", "h2", "h3", "h4", "h5", "h6")
            element.attrib.clear()
            if heading:
                element.tag = "h4"


@lru_cache(maxsize=64)
def remarks_html(text: str) -> Markup:
    markdown = Markdown(extensions=["tables", "sane_lists"])
    markdown.preprocessors.deregister("html_block")
    for pattern in ("html", "entity", "autolink", "automail"):
        markdown.inlinePatterns.deregister(pattern)
    markdown.inlinePatterns.register(SimpleTextInlineProcessor(_TIMES), "times", 75)
    markdown.treeprocessors.register(_Inert(markdown), "inert", 5)
    try:
        return Markup(markdown.convert(text))
    except RecursionError:
        return Markup("<p>{}</p>").format(text)
