"""Compares a PDF's pages, as pictures, with a fresh rendering of its trace."""

from functools import partial
from typing import Any

import numpy as np
import pypdfium2

from calcs.core import trace
from calcs.rendering.pdf.joining import submission_pdf
from calcs.rendering.pdf.notes import Joined, note_pdf, overview_pdf
from calcs.wording.voice import Voice

# In pixels to a millimetre: for pages that are the same to the last bit, and for those that another program rewrote.
_COARSE, _FINE = 4.0, 12.0
# Of 255: the difference in a colour that is put down to smoothing, and that on bare paper, where there is none.
_SHADE, _TINT = 48, 2
# Stray pixels that rounding leaves on a rewritten page. The tail of a comma makes over ten.
_SPECKS = 3
# The logo is not in the trace. Its box, in mm from the top left: left, top, right, bottom.
_LOGO, _COVER_LOGO = (20.6, 12.6, 44.0, 26.2), (19.8, 19.8, 80.2, 44.2)


def _fresh(whole: trace.Trace, voice: Voice, submission: bool) -> bytes:
    notes = [note_pdf(one, voice) for one in trace.notes(whole).values()]
    if not submission:
        return notes[0].data
    joined = [Joined(note.pages, partial(bytes, note.data)) for note in notes]
    return submission_pdf(whole, voice, "", overview_pdf(whole, voice, ""), joined).data


def _picture(page: Any, per_mm: float, logo: tuple[float, ...]) -> Any:
    pixels = np.array(
        page.render(scale=per_mm * 25.4 / 72, draw_annots=False, may_draw_forms=False).to_numpy()[..., :3]
    )
    left, top, right, bottom = (round(edge * per_mm) for edge in logo)
    pixels[top:bottom, left:right] = 255
    return pixels


def _strays(picture: Any, other: Any) -> Any:
    """The rows of the pixels that match nothing within one pixel of their place in the other picture."""
    rows, columns = np.nonzero((np.maximum(picture, other) - np.minimum(picture, other) > _TINT).any(axis=2))
    height, width = other.shape[:2]
    around = np.stack(
        [
            other[np.clip(rows + y, 0, height - 1), np.clip(columns + x, 0, width - 1)]
            for y in (-1, 0, 1)
            for x in (-1, 0, 1)
        ]
    )
    own, darkest = picture[rows, columns].astype(int), around.min(axis=0)
    slack = np.where((darkest == 255).all(axis=1, keepdims=True), _TINT, _SHADE)
    return rows[((own + slack < darkest) | (own - slack > around.max(axis=0))).any(axis=1)]


def _difference(page: Any, fresh: Any, logo: tuple[float, ...]) -> str | None:
    if not np.allclose(page.get_size(), fresh.get_size(), atol=0.1):
        return "has another size"
    if np.array_equal(_picture(page, _COARSE, logo), _picture(fresh, _COARSE, logo)):
        return None
    pictures = [_picture(each, _FINE, logo) for each in (page, fresh)]
    height, width = np.min([picture.shape[:2] for picture in pictures], axis=0)
    first, second = (picture[:height, :width] for picture in pictures)
    rows = np.concatenate([_strays(first, second), _strays(second, first)])
    return f"differs from a fresh rendering, {rows.min() / _FINE:.0f} mm from its top" if rows.size > _SPECKS else None


def picture_difference(data: bytes, whole: trace.Trace, voice: Voice, submission: bool, in_front: int) -> str | None:
    """The pages `in_front` are not ours."""
    received, fresh = pypdfium2.PdfDocument(data), pypdfium2.PdfDocument(_fresh(whole, voice, submission))
    try:
        if len(received) - in_front != len(fresh):
            return f"the PDF has {len(received)} pages, and a fresh rendering {len(fresh)}"
        for index in range(len(fresh)):
            page, ours = received[in_front + index], fresh[index]
            if text := _difference(page, ours, _COVER_LOGO if submission and not index else _LOGO):
                return f"page {in_front + index + 1} {text}"
            page.close()
            ours.close()
        return None
    finally:
        received.close()
        fresh.close()
