"""What a viewer can paint over a page, or in place of it."""

from collections.abc import Collection
from typing import Any, NamedTuple

from pypdf import PdfReader

from calcs.text.problems import shorten


class Overlays(NamedTuple):
    # Those that are a difference, and those, such as a stamp, that can only be mentioned.
    forged: list[str]
    unseen: list[str]


def _paints(link: Any) -> bool:
    border = link["/BS"].get("/W", 1) if "/BS" in link else (link.get("/Border") or [0, 0, 0])[2]
    return "/AP" in link or float(border) > 0


def _inherited(field: Any, key: str) -> Any:
    """A field and its box on a page are one entry, or a parent and its child."""
    if key not in field and "/Parent" in field:
        field = field["/Parent"]
    return field.get(key)


def _has_no_size(annotation: Any) -> bool:
    """A viewer fits an annotation's appearance into its rectangle."""
    left, bottom, right, top = (edge.get_object() for edge in annotation["/Rect"])
    return bool(left == right and bottom == top)


def _can_show(annotation: Any) -> bool:
    if annotation.get("/Subtype") == "/Link":
        return _paints(annotation)
    is_signature = annotation.get("/Subtype") == "/Widget" and _inherited(annotation, "/FT") == "/Sig"
    return not (is_signature and _has_no_size(annotation))


def _holds(root: Any, outer: str, inner: str) -> bool:
    return outer in root and inner in root[outer]


def is_signed(reader: PdfReader) -> bool:
    root: Any = reader.root_object
    entries = [entry for page in reader.pages for entry in page.annotations or ()]
    if _holds(root, "/AcroForm", "/Fields"):
        entries += root["/AcroForm"]["/Fields"]
    fields = (entry.get_object() for entry in entries)
    return any(field and _inherited(field, "/FT") == "/Sig" and _inherited(field, "/V") for field in fields)


def overlays(reader: PdfReader, verdicts: Collection[str], in_front: int) -> Overlays:
    """The pages `in_front` are not ours."""
    forged, annotated, unseen = [], [], []
    for number, page in enumerate(reader.pages[in_front:], in_front + 1):
        for annotation in (entry.get_object() for entry in page.annotations or ()):
            kind, text = annotation.get("/Subtype"), str(annotation.get("/Contents", ""))
            if kind == "/Link" and "/AP" in annotation:
                forged.append(f"page {number}: a link annotation paints over the page")
            elif kind == "/FreeText" and any(word in text for word in verdicts):
                forged.append(f'page {number}: an annotation over the page says "{shorten(text)}"')
            elif _can_show(annotation):
                annotated.append(str(number))
    if annotated:
        unseen.append(f"the annotations on page {', '.join(dict.fromkeys(annotated))}, which may cover the text")
    root = reader.root_object
    if "/OCProperties" in root:
        unseen.append("layers that a viewer or a printer may switch on")
    if _holds(root, "/Names", "/JavaScript") or _holds(root, "/AcroForm", "/XFA"):
        unseen.append("scripts, which can change what is shown")
    return Overlays(forged, unseen)
