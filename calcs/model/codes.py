"""The codes that combine actions, as data. No standard was read: docs/actions.md says where the values are from."""

from collections.abc import Mapping
from typing import NamedTuple

SELF_WEIGHT, PRESTRESS, PERMANENT = "self-weight", "prestress", "permanent"
SURFACING, SHRINKAGE = "surfacing", "shrinkage"
TEMPERATURE = "temperature"
# The permanent kinds that every finished state has. The other two may be present or absent.
ALWAYS = (SELF_WEIGHT, PRESTRESS, PERMANENT)
LASTING = (*ALWAYS, SURFACING, SHRINKAGE)
LONG_TERM = (*LASTING, TEMPERATURE)

_IMPOSED = ("dwellings", "offices", "assembly", "shops", "storage", "light-vehicles", "heavy-vehicles")
# Each variable kind with its family. A family is one action: its parts lead together, or accompany together.
VARIABLE = {
    **dict.fromkeys(_IMPOSED, "imposed"),
    **{"roof": "roof", "snow": "snow", "snow-high": "snow", "wind": "wind", TEMPERATURE: TEMPERATURE},
    **{"crane": "crane", "traffic": "traffic"},
}
KINDS = (*LASTING, *VARIABLE)
# The factor on prestress under every code; seen in one source only.
GAMMA_P = 1.0


class Expression(NamedTuple):
    name: str
    # The key of its factor on unfavourable permanent actions.
    gamma_G: str = "gamma_G"
    # Whether one variable action leads, at its full value.
    leading: bool = True
    # Where the code has it, if its number could be taken for that of a clause.
    clause: str = ""


class Code(NamedTuple):
    source: str
    expressions: tuple[Expression, ...]
    # By consequence class; under "" where the code has none.
    factors: Mapping[str, Mapping[str, float]]
    # A kind that is left out has no value in the code.
    psi_0: Mapping[str, float]
    # The factors (as class and key) and the kinds whose values were seen in one source only.
    single: frozenset[str] = frozenset()

    def reference(self, name: str) -> str:
        """Of the expression with this name."""
        (clause,) = (expression.clause for expression in self.expressions if expression.name == name)
        return f"{self.source}, {clause} ({name})" if clause else f"{self.source}, {name}"


_RECOMMENDED = {
    **dict.fromkeys(("dwellings", "offices", "assembly", "shops", "light-vehicles", "heavy-vehicles"), 0.7),
    **{"storage": 1.0, "roof": 0.0, "snow": 0.5, "snow-high": 0.7, "wind": 0.6, "temperature": 0.6},
    "crane": 1.0,
}

CODES = {
    "en-1990": Code(
        "EN 1990",
        (Expression("6.10"),),
        {"": {"gamma_G": 1.35, "gamma_G_inf": 1.0, "gamma_Q": 1.5}},
        _RECOMMENDED,
        frozenset({"crane"}),
    ),
    "en-1990-nl": Code(
        "NEN-EN 1990",
        (Expression("6.10a", leading=False), Expression("6.10b", "gamma_G_b")),
        {
            "CC1": {"gamma_G": 1.2, "gamma_G_b": 1.1, "gamma_G_inf": 0.9, "gamma_Q": 1.35},
            "CC2": {"gamma_G": 1.35, "gamma_G_b": 1.2, "gamma_G_inf": 0.9, "gamma_Q": 1.5},
            "CC3": {"gamma_G": 1.5, "gamma_G_b": 1.3, "gamma_G_inf": 0.9, "gamma_Q": 1.65},
        },
        {
            **{"dwellings": 0.4, "offices": 0.5, "assembly": 0.4, "shops": 0.4, "storage": 1.0},
            **{"light-vehicles": 0.7, "heavy-vehicles": 0.7, "roof": 0.0, "snow": 0.0, "wind": 0.0, "temperature": 0.0},
            "crane": 1.0,
        },
        frozenset({"CC1 gamma_G", "temperature", "crane"}),
    ),
    "cte": Code(
        "CTE DB-SE",
        (Expression("4.3", clause="4.2.2"),),
        {"": {"gamma_G": 1.35, "gamma_G_inf": 0.8, "gamma_Q": 1.5}},
        {kind: psi for kind, psi in _RECOMMENDED.items() if kind not in ("storage", "heavy-vehicles")},
        frozenset({"wind", "temperature", "crane"}),
    ),
}
