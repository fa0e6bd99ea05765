"""The table for whoever designs the corbels."""

from collections.abc import Sequence
from typing import NamedTuple

from calcs.core import trace
from calcs.wording.voice import Voice

_COLUMNS = ("greatest", "least", "horizontal", "Z_a", "Z_b", "A_s_a", "A_s_b")


class HandOverLine(NamedTuple):
    support: trace.Support
    level: str
    values: list[trace.Measure | None]


class HandOverTable(NamedTuple):
    # The catalogue's keys, for the columns that some support has a value in.
    headings: list[str]
    lines: list[HandOverLine]


def hand_over(supports: Sequence[trace.Support], voice: Voice) -> HandOverTable:
    keys = [key for key in _COLUMNS if any(key in support["hand_over"]["values"] for support in supports)]
    lines = [
        HandOverLine(
            s, voice.texts[f"choices.{s['hand_over']['level']}"], [s["hand_over"]["values"].get(key) for key in keys]
        )
        for s in supports
    ]
    return HandOverTable([f"hand_over.{key}" for key in keys], lines)
