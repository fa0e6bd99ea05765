"""A note as a PDF/A-3b file."""

from typing import Any, NamedTuple

from calcs.core import trace
from calcs.render import attachments
from calcs.render.pages import note_html
from calcs.render.printer import printer
from calcs.render.voice import Voice

ARCHIVAL = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb"}


class Rendered(NamedTuple):
    data: bytes
    pages: int = 0
    warnings: tuple[str, ...] = ()


def note_pdf(one: trace.Trace, voice: Voice, logo: str = "") -> Rendered:
    press = printer(voice.theme)
    document = press.lay_out(note_html(one, voice, logo))
    document.output_intent = ARCHIVAL["output_intent"]

    def finish(pdf: Any) -> None:
        attachments.attach(pdf, attachments.resolved_input(one, voice), attachments.printed("note", voice))

    data = attachments.with_trace(press.write(document, finish, **ARCHIVAL), one)
    return Rendered(data, len(document.pages), tuple(press.warnings()))
