"""How a support is held, in words."""

from collections.abc import Iterator

from calcs.core import trace
from calcs.rendering.note.hand_over import fixing_description
from calcs.wording.messages import check_names
from calcs.wording.voice import Voice


def _sentences(support: trace.Support, voice: Voice) -> Iterator[str]:
    texts, fixing = voice.texts, support.get("fixing")
    if not fixing:
        yield texts["fixing.anchored" if support["input"]["criteria"].get("anchored") == "yes" else "fixing.free"]
        return
    if fixing["holds"] == "member":
        yield texts[f"fixing.other_end_{fixing['other_end']}"]
    if fixing["holds"] == "pad":
        yield texts["fixing.pad"]
    if fixing["tie_down"]:
        yield texts["fixing.tie_down"]
    if fixing["pad_kept"]:
        yield texts["fixing.pad_kept"]
    if description := fixing_description(support, voice):
        yield texts.plain("fixing.description", text=description.removesuffix("."))
    if fixing["lapsed"]:
        yield texts.plain("fixing.lapsed", checks=check_names(fixing["lapsed"], texts))
    if fixing["lapsed_when_lifted"]:
        yield texts.plain("fixing.lapsed_when_lifted", checks=check_names(fixing["lapsed_when_lifted"], texts))


def how_held(supports: list[trace.Support], voice: Voice) -> list[str]:
    """Each way once, with its supports unless it is that of them all."""
    ways: dict[str, list[str]] = {}
    for support in supports:
        ways.setdefault(" ".join(_sentences(support, voice)), []).append(support["id"])
    if len(ways) == 1:
        return list(ways)
    return [f"{', '.join(ids)}: {way}" for way, ids in ways.items()]
