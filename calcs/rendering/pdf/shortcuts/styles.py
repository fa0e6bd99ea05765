"""Keeps computed styles from one document to the next, since every note is made of the same few kinds of element."""

from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

from weasyprint.css import StyleFor
from weasyprint.formatting_structure.boxes import Box, PageBox
from weasyprint.layout.page import PageType
from weasyprint.layout.percent import resolve_percentages

_KINDS_KEPT = 3000
# No rule selects by these.
_CONTENT = {"data-footer", "d", "x", "y", "transform"}


def _keep(style: Any) -> Any:
    for each in (style, style.anonymous_style, style.anonymous_style.anonymous_style):
        each.lengths = {}
    return style


class _KeptStyles(StyleFor):  # type: ignore[misc]
    """Elements are alike if their tags and attributes are, and their ancestors': our rules never look at siblings."""

    def __init__(self, html: Any, sheets: Any, hints: bool, fonts: Any, targets: Any) -> None:
        kept = fonts.styles
        if len(kept) > _KINDS_KEPT:
            kept.clear()
        # For each element: the styles of its kind, by pseudo-element.
        kinds: dict[Any, dict[str | None, Any]] = {}

        def new_kinds(wrapper: Any, parent: object) -> Iterator[Any]:
            element = wrapper.etree_element
            attributes = tuple(item for item in element.items() if item[0] not in _CONTENT)
            kind = kinds[element] = kept.setdefault((id(parent), element.tag, attributes), {})
            # An anchor is registered while its style is computed.
            if not kind or "id" in element.attrib:
                yield wrapper
                kind.setdefault(None, _keep(self._computed_styles[element, None]))
            self._computed_styles[element, None] = kind[None]
            for child in wrapper.iter_children() if len(element) else ():
                yield from new_kinds(child, kind)

        subtree = SimpleNamespace(iter_subtree=lambda: new_kinds(html.wrapper_element, None))
        part = SimpleNamespace(etree_element=html.etree_element, base_url=html.base_url, wrapper_element=subtree)
        super().__init__(part, sheets, hints, fonts, targets)
        for (element, pseudo), style in self._computed_styles.items():
            if pseudo:
                kinds[element].setdefault(pseudo, _keep(style))
        self._computed_styles.update(
            ((element, pseudo), style) for element, kind in kinds.items() for pseudo, style in kind.items()
        )

    def set_computed_styles(
        self, element: Any, parent: Any, root: Any = None, pseudo_type: Any = None, **more: Any
    ) -> None:
        super().set_computed_styles(element, parent, root, pseudo_type, **more)
        if isinstance(element, PageType):
            new = self._computed_styles[element, pseudo_type]
            kind = (id(new.parent_style), pseudo_type, repr(new.cascaded))
            kept = self.font_config.styles
            self._computed_styles[element, pseudo_type] = kept.get(kind) or kept.setdefault(kind, _keep(new))


def style_for(html: Any, sheets: Any, hints: bool, fonts: Any, targets: Any) -> Any:
    kind = StyleFor if getattr(fonts, "styles", None) is None else _KeptStyles
    return kind(html, sheets, hints, fonts, targets)


def is_kept(box: Any) -> bool:
    """Then its style comes from our own sheet: no rounded corner, shadow, broken rule or background image.

    A page has rules of its own, and a list's marker is a placeholder that only looks like a box.
    """
    return "lengths" in box.style.__dict__ and isinstance(box, Box) and not isinstance(box, PageBox)


def resolve_lengths(box: Any, containing_block: Any) -> None:
    """Stands in for `resolve_percentages`: a kept style gives the same margins and sizes in the same room."""
    if not is_kept(box):
        resolve_percentages(box, containing_block)
        return
    known, around = box.style.lengths, containing_block
    room = (around.width, around.height) if isinstance(around, Box) else tuple(around)
    if room not in known:
        blank = Box.__new__(Box)
        blank.style = box.style
        resolve_percentages(blank, room)
        known[room] = vars(blank)
    box.__dict__.update(known[room])
