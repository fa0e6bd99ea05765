"""How version 0.2.0 made load cases from reactions. It serves only to tell whether a file of that version is intact."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from calcs.combining.factors import partial_factors, psi_0
from calcs.core.calculation import Given
from calcs.core.units import scale
from calcs.model.codes import CODES
from calcs.model.support import Action, Reactions, Support
from calcs.states.sweep import Array

IMPOSED = ("dwellings", "offices", "assembly", "shops", "storage", "light-vehicles", "heavy-vehicles")
SNOWS = ("snow", "snow-high")
LONG_TERM = ("permanent", "shrinkage", "temperature")
_PERMANENT = ("permanent", "shrinkage")
_KINDS = (*LONG_TERM, *IMPOSED, *SNOWS, "roof", "wind")
_FROM_THE_MEMBER = ("deflection", "strain", "delta_T")
_MOST = 20_000


class NeverWritten(ValueError):
    """That version would have refused the input."""


class _Sums(NamedTuple):
    # For each value of an action, the load that it summed to: a design value, or a long-term and a short-term one.
    loads: Mapping[str, tuple[str, ...]]
    least: str
    permanent: str = ""
    thermal_factor: float = 1.0


_CALENBERG = _Sums({"F": ("F_Ed",), "alpha": ("alpha",), "alpha_b": ("alpha_b",), "u": ("u",)}, "F_min")
_EN_1337 = _Sums({**_CALENBERG.loads, "u_b": ("u_b",), "H": ("H_Ed",)}, "F_min", "F_perm")
_BRAZILIAN = _Sums(
    {"F": ("N_g", "N_q"), "alpha": ("theta_g", "theta_q"), "u": ("u_g", "u_q"), "H": ("H_g", "H_q")}, "N_min"
)
_AASHTO = _Sums(
    {
        "F": ("P_st", "P_cy"),
        "alpha": ("theta_st", "theta_cy"),
        "alpha_b": ("theta_b_st", "theta_b_cy"),
        "u": ("u_st", "u_cy"),
        "u_b": ("u_b_st", "u_b_cy"),
    },
    "P_min",
    thermal_factor=1.2,
)
_SUMS = {
    **dict.fromkeys(("s70", "type-z"), _CALENBERG),
    "en-1337": _EN_1337,
    **dict.fromkeys(("nbr-9062", "el-debs", "neoprex"), _BRAZILIAN),
    **dict.fromkeys(("aashto-a", "aashto-b"), _AASHTO),
}


class _Part(NamedTuple):
    """What an action was multiplied by."""

    gamma: float
    psi: float


def _signed(given: Given) -> float:
    """In newtons and millimetres, with the sign as it was typed; today some values are read by magnitude."""
    size = abs(given.value) * scale(given.unit)
    return -size if given.typed.startswith("-") else size


def member_values(reactions: Reactions) -> dict[str, float]:
    return {"share": 0.5, "expansion": 1e-5} | {key: _signed(given) for key, given in reactions.member.items()}


def action_values(reactions: Reactions, name: str) -> dict[str, float]:
    """Those given, and those from the member. `u_net` is u with the swing."""
    member = member_values(reactions)
    own = {key: _signed(given) for key, given in reactions.values[name].items()}
    if "deflection" in own:
        own["alpha"] = 3.2 * own["deflection"] / member["span"]
    elif "alpha" not in own and "F" in own and "EI" in member:
        own["alpha"] = own["F"] * member["span"] ** 2 / (12 * member["EI"])
    if "strain" in own:
        own["u"] = own["strain"] * member["span"] * member["share"]
    elif "delta_T" in own:
        own["u"] = member["expansion"] * own["delta_T"] * member["span"] * member["share"]
    if "alpha" in own and "axis_height" in member:
        own["u_net"] = own.get("u", 0.0) - own["alpha"] * member["axis_height"]
    return own


def _exclude(first: Action, second: Action) -> bool:
    kinds = {"snow" if action.kind in SNOWS else action.kind for action in (first, second)}
    if kinds in ({"snow"}, {"wind"}, {"temperature"}, {"roof", "snow"}, {"roof", "wind"}):
        return True
    return first.group is not None and first.group == second.group


def _sets(free: Sequence[Action], chosen: tuple[Action, ...] = ()) -> Iterator[tuple[Action, ...]]:
    """`chosen`, with each admissible set of the `free` ones added."""
    yield chosen
    for place, action in enumerate(free):
        if not any(_exclude(action, other) for other in chosen):
            yield from _sets(free[place + 1 :], (*chosen, action))


def _variable_parts(reactions: Reactions, gamma: float, leading: bool) -> Iterator[dict[str, _Part]]:
    variable = [action for action in reactions.actions if action.kind not in _PERMANENT]
    psi = {action.name: psi_0(action, reactions) or 0.0 for action in variable}
    accompanying = [action for action in variable if psi[action.name]]
    if not leading:
        for chosen in _sets(accompanying):
            yield {action.name: _Part(gamma, psi[action.name]) for action in chosen}
        return
    yield {}
    for leader in variable:
        for chosen in _sets([action for action in accompanying if action is not leader], (leader,)):
            yield {action.name: _Part(gamma, 1.0 if action is leader else psi[action.name]) for action in chosen}


def _combinations(reactions: Reactions) -> Iterator[dict[str, _Part]]:
    """The actions that are present in each. Some come twice."""
    permanent = [action for action in reactions.actions if action.kind in _PERMANENT]
    if not reactions.combinations:
        variable = [action for action in reactions.actions if action.kind not in _PERMANENT]
        for chosen in _sets(variable):
            yield {action.name: _Part(1.0, 1.0) for action in (*permanent, *chosen)}
        return
    gamma = partial_factors(reactions)
    for expression in CODES[reactions.combinations["code"]].expressions:
        favourable = {"permanent": gamma["gamma_G_inf"], "shrinkage": 0.0}
        either = [{gamma[expression.gamma_G], favourable[action.kind]} for action in permanent]
        for parts in _variable_parts(reactions, gamma["gamma_Q"], expression.leading):
            for choice in product(*either):
                pairs = zip(permanent, choice, strict=True)
                yield {action.name: _Part(factor, 1.0) for action, factor in pairs if factor} | parts


def _name(factors: Mapping[str, float]) -> str:
    terms = []
    for action, factor in factors.items():
        term = f"({action})" if "+" in action or "·" in action else action
        terms.append(term if factor == 1 else f"{factor:.6g}·{term}")
    return " + ".join(terms) or "0"


class OldCombinations:
    """`factors` has each combination, and `loads` each load over them all, in newtons and millimetres."""

    def __init__(self, support: Support, reactions: Reactions) -> None:
        self._reactions, self._sums = reactions, _SUMS[support.method]
        self._unfactored = support.criteria.get("deformations") == "characteristic"
        self.least = self._sums.least
        self.main = self._sums.loads["F"][0]
        self._refuse_newer_input()
        self.values = {action.name: action_values(reactions, action.name) for action in reactions.actions}
        self._parts = self._distinct()
        self.factors = [self._in_order(parts) for parts in self._parts]
        self.names = [_name(factors) for factors in self.factors]
        self.loads = self._forces() | self._other_loads()

    def _refuse_newer_input(self) -> None:
        for action in self._reactions.actions:
            if action.kind not in _KINDS:
                raise NeverWritten(f"that version had no kind {action.kind}")
            for key in self._reactions.values[action.name]:
                if key not in self._sums.loads and key not in _FROM_THE_MEMBER:
                    raise NeverWritten(f"that version took no {key} under this method")

    def _distinct(self) -> list[dict[str, _Part]]:
        found: dict[frozenset[tuple[str, float]], dict[str, _Part]] = {}
        for parts in _combinations(self._reactions):
            found.setdefault(frozenset((name, gamma * psi) for name, (gamma, psi) in parts.items()), parts)
            if len(found) > _MOST:
                raise NeverWritten(f"that version made at most {_MOST:,} combinations")
        return list(found.values())

    def _in_order(self, parts: Mapping[str, _Part]) -> dict[str, float]:
        return {name: round(parts[name].gamma * parts[name].psi, 12) for name in self.values if name in parts}

    def _sum(self, key: str, kinds: Sequence[str] = _KINDS) -> Array:
        total = np.zeros(len(self._parts))
        bare = self._unfactored and key not in ("F", "H")
        for action in self._reactions.actions:
            own = self.values[action.name]
            value = own["u_net"] if key == "u" and "u_net" in own else own.get(key)
            if value is None or action.kind not in kinds:
                continue
            if action.kind == "temperature" and key in ("u", "u_b"):
                value *= self._sums.thermal_factor
            parts = [each.get(action.name, _Part(0.0, 0.0)) for each in self._parts]
            total += value * np.array([psi if bare else gamma * psi for gamma, psi in parts])
        return total

    def _by_duration(self, key: str) -> tuple[Array, Array]:
        return self._sum(key, LONG_TERM), self._sum(key, [kind for kind in _KINDS if kind not in LONG_TERM])

    def _forces(self) -> dict[str, Array]:
        names = self._sums.loads["F"]
        if len(names) == 2:
            lasting, passing = self._by_duration("F")
            return {names[0]: lasting, names[1]: np.maximum(passing, 0), self.least: lasting + np.minimum(passing, 0)}
        forces = dict.fromkeys((self.main, self.least), self._sum("F"))
        if self._sums.permanent:
            dead = sum(self.values[a.name].get("F", 0.0) for a in self._reactions.actions if a.kind == "permanent")
            favourable = partial_factors(self._reactions)["gamma_G_inf"]
            forces[self._sums.permanent] = np.full(len(self._parts), favourable * dead)
        return forces

    def _other_loads(self) -> dict[str, Array]:
        """Summed with their signs, they then counted by magnitude. One that no action has was left out."""
        given = {"u" if key == "u_net" else key for own in self.values.values() for key in own}
        loads = {}
        for key, names in self._sums.loads.items():
            if key != "F" and key in given:
                totals = self._by_duration(key) if len(names) == 2 else (self._sum(key),)
                for name, total in zip(names, totals, strict=True):
                    loads[name] = np.abs(total)
        return loads
