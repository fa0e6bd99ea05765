"""What a viewer can paint over a page, or in place of it."""

from collections.abc import Iterable
from typing import Any

from pypdf import PdfReader

from calcs.text.problems import shorten


def _paints(link: Any) -> bool:
    border = link["/BS"].get("/W", 1) if "/BS" in link else (link.get("/Border") or [0, 0, 0])[2]
    return "/AP" in link or float(border) > 0


def overlays(reader: PdfReader, verdicts: Iterable[str]) -> tuple[list[str], list[str]]:
    """Those that are a difference, and those, such as a signature, that can only be mentioned."""
    words, forged, annotated = list(verdicts), [], []
    for number, page in enumerate(reader.pages, 1):
        for annotation in (entry.get_object() for entry in page.annotations or ()):
            kind, text = annotation.get("/Subtype"), str(annotation.get("/Contents", ""))
            if kind == "/Link" and "/AP" in annotation:
                forged.append(f"page {number}: a link annotation paints over the page")
            elif kind == "/FreeText" and any(word in text for word in words):
                forged.append(f'page {number}: an annotation over the page says "{shorten(text)}"')
            elif kind != "/Link" or _paints(annotation):
                annotated.append(str(number))
    unseen = [f"the annotations on page {', '.join(dict.fromkeys(annotated))}, which may cover the text"] * bool(
        annotated
    )
    root: Any = reader.root_object
    if "/OCProperties" in root:
        unseen.append("layers that a viewer or a printer may switch on")
    if any(
        outer in root and inner in root[outer] for outer, inner in (("/Names", "/JavaScript"), ("/AcroForm", "/XFA"))
    ):
        unseen.append("scripts, which can change what is shown")
    return forged, unseen
