"""The sources that a document cites, by name."""

from collections.abc import Sequence

from markupsafe import Markup

from calcs.core import trace
from calcs.core.sources import CONFIRMABLE, cited_in
from calcs.rendering.note.summary import said
from calcs.wording.messages import message_values
from calcs.wording.voice import Voice


def cited(reference: str, voice: Voice, after: str = "") -> str:
    """Without what it has in common with the reference that the reader has just seen."""
    source, comma, clause = reference.partition(", ")
    if reference == after:
        return ""
    if whole := voice.texts.get(f"citations.{reference}"):
        return whole
    if clause and after.partition(", ")[0] == source:
        return clause
    return voice.texts.get(f"sources.{source}.short", source) + comma + clause


def described(supports: Sequence[trace.Support], voice: Voice) -> list[Markup]:
    """Each source in full, with what the program's makers had of it. An engineer's confirmation comes first."""
    statements: dict[str, dict[Markup, None]] = {}
    for message in (message for support in supports for message in support["messages"] if "confirmed" in message):
        statement = said(message, message_values(message, voice.texts, voice.numbers), voice)
        statements.setdefault(CONFIRMABLE[message["confirmed"]["source"]], {})[statement] = None
    sources = dict.fromkeys([*statements, *cited_in(case for support in supports for case in support["cases"])])
    return [
        Markup(" ").join([*statements.get(source, ()), voice.texts.get(f"sources.{source}.full", source)])
        for source in sources
    ]
