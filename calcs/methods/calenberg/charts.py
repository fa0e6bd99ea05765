"""The keys for what an engineer reads from the maker's charts."""

from itertools import pairwise
from typing import Any

from calcs.core.trace import Role
from calcs.project import keys
from calcs.project.fields import Amount, Field, ListOf, Record
from calcs.project.nodes import Node
from calcs.project.problems import Problems
from calcs.project.spellings import LINE_FORCE, STRESS


class _Curve(ListOf):
    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        points = super().read(node, path, problems, role)
        values = [(point["stress"].value, point["deflection"].value) for point in points or ()]
        if any(s2 <= s1 or d2 < d1 for (s1, d1), (s2, d2) in pairwise(values)):
            problems.error(node.place, path, "list the points by rising stress, with a deflection that does not fall")
        return points


_POINT = Record({"stress": Amount(STRESS, "N/mm^2", 0, 1000), "deflection": keys.length(0, 1000)})
FIELDS: dict[str, Field] = {
    "c_s": Amount(LINE_FORCE, "kN/mm"),
    "deflection_curve": _Curve(_POINT, fewest=2, numbered=True),
}
