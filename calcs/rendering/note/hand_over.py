"""The tables for whoever designs the corbels: forces, fixings, and where each pad lies."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from calcs.core import trace
from calcs.wording.messages import mid_sentence
from calcs.wording.voice import Voice

FORCES = ("greatest", "least", "horizontal", "Z_along", "Z_across", "A_s_along", "A_s_across")
OF_THE_FIXING = ("fixing_H", "fixing_T")
EDGES = ("front", "back", "side")


def force(support: trace.Support, key: str, voice: Voice) -> trace.Measure | str:
    """In words where it has no value: a force that is not known must not read as none."""
    handed_over = support["hand_over"]
    if key in handed_over["values"]:
        return handed_over["values"][key]
    # The steel follows its force, which a strip does not have across the span.
    its_force = key.replace("A_s_", "Z_")
    exists = its_force in handed_over["values"] or its_force in handed_over.get("undetermined", [its_force])
    return voice.texts["hand_over.undetermined" if exists else "hand_over.none"]


def distance(support: trace.Support, edge: str, voice: Voice) -> trace.Measure | str:
    place = support["hand_over"].get("place")
    if not place or not place["distances"]:
        return voice.texts["hand_over.undetermined"]
    return place["distances"].get(edge) or voice.texts["hand_over.none"]


def hole_distances(support: trace.Support, voice: Voice) -> list[str]:
    if "holes" not in support["bearing"]:
        return []
    place, numbers = support["hand_over"].get("place"), voice.numbers
    if not place or not place["holes"]:
        return [voice.texts["hand_over.undetermined"]]
    figures = [[numbers.bare(edge["value"], "mm", 4) for edge in hole.values()] for hole in place["holes"]]
    return [f"{' / '.join(of_a_hole)} {numbers.unit('mm')}" for of_a_hole in figures]


def fixing_description(support: trace.Support, voice: Voice) -> str:
    return voice.pick(support["input"].get("fixing", {}).get("description"))


class PlaceLine(NamedTuple):
    size: str
    # One for each of the edges, or a single reason why there are none.
    distances: tuple[str, ...]
    holes: str


class ForceLine(NamedTuple):
    support: trace.Support
    level: str
    values: list[trace.Measure | None]


class HandOver:
    def __init__(self, supports: Sequence[trace.Support], voice: Voice) -> None:
        self.supports, self.voice = supports, voice
        # A column that would be empty gives way to one sentence.
        self.forces = [key for key in FORCES if any(key in s["hand_over"]["values"] for s in supports)]
        self.fixed = [support for support in supports if support.get("fixing")]
        self.levels = list(dict.fromkeys(map(self.level, supports)))
        self.has_seats = any("seat" in support["input"] for support in supports)
        self.has_holes = any("holes" in support["bearing"] for support in supports)

    def level(self, support: trace.Support) -> str:
        return self.voice.texts[f"choices.{support['hand_over']['level']}"]

    @property
    def headings(self) -> list[str]:
        """This and `lines` are for house templates that were written for version 0.2.0."""
        return [f"hand_over.{key}" for key in self.forces]

    @property
    def lines(self) -> list[ForceLine]:
        return [
            ForceLine(support, self.level(support), [support["hand_over"]["values"].get(key) for key in self.forces])
            for support in self.supports
        ]

    @property
    def lifts(self) -> bool:
        least = (support["hand_over"]["values"].get("least") for support in self.supports)
        return any(load and load["value"] < 0 for load in least)

    @property
    def undetermined_for_all(self) -> str:
        undetermined = {key for support in self.supports for key in support["hand_over"].get("undetermined", ())}
        keys = [key for key in FORCES if key in undetermined and key not in self.forces]
        return "; ".join(mid_sentence(self.voice.texts.plain(f"hand_over.{key}")) for key in keys)

    def _printed(self, value: trace.Measure | str) -> str:
        return value if isinstance(value, str) else self.voice.numbers.measure(value["value"], value["unit"])

    def force(self, support: trace.Support, key: str) -> str:
        return self._printed(force(support, key, self.voice))

    def description(self, support: trace.Support) -> str:
        return fixing_description(support, self.voice)

    def _place(self, support: trace.Support) -> PlaceLine:
        place, size = support["hand_over"].get("place"), self.voice.numbers.size(support["bearing"])
        if not place or not place["distances"]:
            reason = "no_room" if place else "undetermined" if "seat" in support["input"] else "no_seat"
            return PlaceLine(size, (self.voice.texts[f"hand_over.{reason}"],), "")
        distances = tuple(self._printed(distance(support, edge, self.voice)) for edge in EDGES)
        return PlaceLine(size, distances, "\n".join(hole_distances(support, self.voice)))

    @property
    def places(self) -> dict[PlaceLine, list[str]]:
        """Each place once, with its supports."""
        found: dict[PlaceLine, list[str]] = defaultdict(list)
        for support in self.supports:
            found[self._place(support)].append(support["id"])
        return found
