"""The keys for what an engineer reads from the maker's charts."""

from itertools import pairwise
from typing import Any

from calcs.core.said import said
from calcs.core.trace import Role
from calcs.model import keys
from calcs.text.fields import Amount, Field, ListOf, Numbered, Record
from calcs.text.nodes import Node
from calcs.text.problems import Problems
from calcs.text.spellings import LINE_FORCE, STRESS


class _Curve(ListOf):
    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        points = super().read(node, path, problems, role)
        values = [(point["stress"].value, point["deflection"].value) for point in points or ()]
        if any(s2 <= s1 or d2 < d1 for (s1, d1), (s2, d2) in pairwise(values)):
            problems.error(
                node.place,
                path,
                said("curve_order", "list the points by rising stress, with a deflection that does not fall"),
            )
        return points


class _Stiffnesses(ListOf):
    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        if (readings := super().read(node, path, problems, role)) is None:
            return None
        if any(not reading.keys() >= {"t", "c_s"} for reading in readings):
            problems.error(
                node.place,
                path,
                said("reading_incomplete", "each entry needs t and c_s, as in {{t: 15 mm, c_s: 2 kN/mm}}"),
            )
        elif len({reading["t"].value for reading in readings}) < len(readings):
            problems.error(node.place, path, said("same_thickness", "two entries have the same t; keep one"))
        elif any(reading.get("c_s_min", reading["c_s"]).value > reading["c_s"].value for reading in readings):
            problems.error(node.place, path, said("stiffnesses_swapped", "c_s_min is above c_s; swap them"))
        else:
            return Numbered(sorted(readings, key=lambda reading: reading["t"].value))
        return None


_STIFFNESS = Amount(LINE_FORCE, "kN/mm")
STIFFNESSES = _Stiffnesses(
    Record({"t": keys.length(most=200), "c_s": _STIFFNESS, "c_s_min": _STIFFNESS}, optional=True), most=50
)
_POINT = Record({"stress": Amount(STRESS, "N/mm^2", 0, 1000), "deflection": keys.length(0, 1000)})
FIELDS: dict[str, Field] = {
    "c_s": _STIFFNESS,
    "deflection_curve": _Curve(_POINT, fewest=2, numbered=True),
}
