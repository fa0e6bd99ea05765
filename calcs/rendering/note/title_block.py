"""The title block and the heading."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calcs.core import trace
from calcs.rendering.fonts.metrics import clip
from calcs.wording.voice import Voice

# The room for each value of the title block, in ems.
_ROOM = {
    "name": 20.7,
    "client": 20.7,
    "support": 20.7,
    "number": 8.2,
    "author": 8.2,
    "checker": 8.2,
    "revision": 7.5,
    "date": 7.5,
}


class TitleBlock(NamedTuple):
    full: dict[str, str]
    # Each value cut to its field; a page gives in full those that were cut.
    fitted: dict[str, str]

    @property
    def cut(self) -> dict[str, str]:
        return {key: text for key, text in self.full.items() if text != self.fitted[key] and key != "support"}


def title_block(details: Mapping[str, Any], support: str, voice: Voice) -> TitleBlock:
    full = {key: voice.pick(details.get(key)) for key in _ROOM} | {"support": support}
    full["date"] = voice.date(full["date"])
    return TitleBlock(full, {key: clip(text, _ROOM[key]) for key, text in full.items()})


def heading(supports: Sequence[trace.Support], voice: Voice) -> str:
    """Of a note. A type has a title only if its supports agree on one."""
    titles, type_name = {voice.pick(support["input"].get("title")) for support in supports}, supports[0].get("type")
    name = f"{voice.texts['types.type']} {trace.printed_name(supports[0])}" if type_name else supports[0]["id"]
    return " · ".join(filter(None, (name, *(titles if len(titles) == 1 else ()))))
