"""Keeps computed styles from one document to the next, since every note is made of the same few kinds of element."""

from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

from weasyprint.css import StyleFor
from weasyprint.formatting_structure.boxes import Box
from weasyprint.layout.percent import resolve_percentages

_KINDS_KEPT = 3000
# No rule selects by these.
_CONTENT = {"data-footer", "d", "x", "y", "transform"}


class _KeptStyles(StyleFor):  # type: ignore[misc]
    """Elements are alike if their tags and attributes are, and their ancestors': our rules never look at siblings."""

    def __init__(self, html: Any, sheets: Any, hints: bool, fonts: Any, targets: Any) -> None:
        kept, new = fonts.styles, {}
        if len(kept) > _KINDS_KEPT:
            kept.clear()

        def unknown_elements() -> Iterator[Any]:
            kinds: dict[Any, Any] = {}
            for wrapper in html.wrapper_element.iter_subtree():
                element = wrapper.etree_element
                attributes = tuple(item for item in element.items() if item[0] not in _CONTENT)
                styles = kinds[wrapper] = kept.setdefault((id(kinds.get(wrapper.parent)), element.tag, attributes), {})
                # An anchor is registered while its style is computed.
                if styles and "id" not in element.attrib:
                    for pseudo, style in styles.items():
                        self._computed_styles[element, pseudo] = style
                else:
                    new[element] = styles
                    yield wrapper

        subtree = SimpleNamespace(iter_subtree=unknown_elements)
        part = SimpleNamespace(etree_element=html.etree_element, base_url=html.base_url, wrapper_element=subtree)
        super().__init__(part, sheets, hints, fonts, targets)
        for (element, pseudo), style in self._computed_styles.items():
            if element in new:
                new[element][pseudo] = style
                for each in (style, style.anonymous_style, style.anonymous_style.anonymous_style):
                    each.lengths = {}


def style_for(html: Any, sheets: Any, hints: bool, fonts: Any, targets: Any) -> Any:
    kind = StyleFor if getattr(fonts, "styles", None) is None else _KeptStyles
    return kind(html, sheets, hints, fonts, targets)


def resolve_lengths(box: Any, containing_block: Any) -> None:
    """Stands in for `resolve_percentages`: a kept style gives the same margins and sizes in the same room."""
    known = getattr(box.style, "lengths", None)
    if known is None:
        resolve_percentages(box, containing_block)
        return
    around = containing_block
    room = (around.width, around.height) if isinstance(around, Box) else tuple(around)
    if room not in known:
        blank = Box.__new__(Box)
        blank.style = box.style
        resolve_percentages(blank, room)
        known[room] = vars(blank)
    box.__dict__.update(known[room])
