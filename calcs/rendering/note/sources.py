"""The sources that a document cites, by name."""

from collections.abc import Iterable

from calcs.core import trace
from calcs.wording.voice import Voice


def cited(reference: str, voice: Voice, after: str = "") -> str:
    """Without what it has in common with the reference that the reader has just seen."""
    source, comma, clause = reference.partition(", ")
    if reference == after or (clause and after.partition(", ")[0] == source):
        return "" if reference == after else clause
    return voice.texts.get(f"sources.{source}.short", source) + comma + clause


def described(supports: Iterable[trace.Support], voice: Voice) -> list[str]:
    """Each source in full, with what was read of it."""
    cases = [case for support in supports for case in support["cases"]]
    references = [step["reference"] or "" for case in cases for step in case["steps"]]
    references += [check["reference"] for case in cases for check in case["checks"]]
    sources = dict.fromkeys(reference.partition(", ")[0] for reference in dict.fromkeys(references) if reference)
    return [voice.texts.get(f"sources.{source}.full", source) for source in sources]
