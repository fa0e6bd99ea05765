"""A support's states as load cases: one at a time with its steps, or all at once as arrays."""

from functools import cached_property, lru_cache, partial
from typing import Any

import numpy as np

from calcs.combining.member import Effects
from calcs.core.calculation import Calculation, Given, Siblings
from calcs.core.terms import ARRAYS, Symbol
from calcs.core.trace import ERECTION, OWN, state_name
from calcs.core.units import NEXT_TO_NOTHING, at_most, scale
from calcs.methods import METHODS
from calcs.methods.method import Method
from calcs.model import codes
from calcs.model.spec import left_out, load_fields
from calcs.model.support import Derivation, Fixing, LoadCase, Reactions, Support
from calcs.states import erection, lapses, uplift
from calcs.states.enumeration import enumerate_states
from calcs.states.sums import Load, Sums, Weights


class States:
    """A state goes by its place in `each`, which is also its place in every array."""

    def __init__(self, reactions: Reactions, fixing: Fixing, method: Method, shape: str, unfactored: bool) -> None:
        self.reactions, self.fixing, self.method, self.takes = reactions, fixing, method, method.takes
        fields = load_fields(method, shape)
        force = fields[self.takes.sums["F"][0]].unit
        rotation = fields[self.takes.sums["alpha"][0]].unit
        self._force_unit = force
        self._enumeration = enumerate_states(reactions)
        self.each, self.actions_present = self._enumeration.states, self._enumeration.actions_present
        self.effects = Effects(reactions, fixing, rotation)
        erection.describe(self.effects, method, force)
        self._lapsed_at_erection = erection.lapsed(reactions, method)
        units = {"F": force, "H": force, "alpha": rotation, "alpha_b": rotation, "u": "mm", "u_b": "mm"}
        self._sums = Sums(self.effects, self.takes, units, unfactored)
        # The method's loads to which no action adds.
        self._absent: dict[str, Given] = {}
        for key, names in self.takes.sums.items():
            if key not in self._sums.keys:
                self._absent |= {name: left_out(fields[name]) for name in names if name in fields}
        self._any_lifts = any(self.effects.value(part, "F") < 0 for part in self.effects.parts)

    @cached_property
    def _over_all(self) -> list[tuple[Load, Any]]:
        """Each load with its value in every state, in newtons and millimetres.

        Its formula is written once, with symbols for the factors, and each of those stands for an array.
        """
        table = self._enumeration
        values: dict[str, Any] = {"γ_sup": table.unfavourable}
        gammas, psis = [], []
        for n, part in enumerate(self.effects.parts):
            for symbol in part.values.values():
                values[symbol.text] = self.effects.calc.value(symbol)
            values[f"γ{n}"], values[f"ψ{n}"] = table.gammas[n], table.psis[n]
            gammas.append(Symbol(f"γ{n}"))
            psis.append(Symbol(f"ψ{n}"))
        weights = Weights(gammas, psis, Symbol("γ_sup"))
        loads = [*self._sums.loads(weights), *uplift.loads(self.effects, self.takes, weights, self._force_unit)]
        for load in loads:
            # Adding zeros makes an array also of a load that is the same in every state.
            values[load.name] = load.term.evaluate(values, ARRAYS) + np.zeros(len(self.each))
        return [(load, values[load.name]) for load in loads]

    @cached_property
    def arrays(self) -> dict[str, Any]:
        return {load.name: values for load, values in self._over_all}

    @cached_property
    def _sizes(self) -> dict[str, Any]:
        """The loads that a method can ask about."""
        others = (uplift.LIFTING, uplift.HOLDING)
        return {load.name: values for load, values in self._over_all if not load.signed and load.name not in others}

    @cached_property
    def force(self) -> Any:
        return self.arrays[self.takes.pressing]

    @property
    def _main_load(self) -> Any:
        """The design load, or the long-term one under a method that goes by duration."""
        return self.arrays[self.takes.sums["F"][0]]

    @cached_property
    def pressed(self) -> Any:
        return (self.force > NEXT_TO_NOTHING) & (self._main_load > NEXT_TO_NOTHING)

    @cached_property
    def _lifted(self) -> Any:
        """Where a short-term action lifts."""
        lifting = [n for n in self._sums.short if self.effects.value(self.effects.parts[n], "F") < 0]
        return self._enumeration.psis[lifting].any(axis=0)

    def _circumstances(self, index: int) -> lapses.Circumstances:
        pushed = any(self.arrays[name][index] for name in self.takes.sums["H"] if name in self.arrays)
        return lapses.Circumstances(bool(self.pressed[index]), bool(self._lifted[index]), pushed)

    @cached_property
    def siblings(self) -> Siblings:
        acting = [name for name, values in self._sizes.items() if values.any()]
        return Siblings(frozenset(self._sizes), frozenset(acting), combined=True)

    @cached_property
    def alike(self) -> list[Any]:
        """The states, in groups for which a method takes the same branches: it asks only what is zero, or lifts."""
        is_lightened = ~at_most(self._main_load, self.force)
        marks = [self.pressed, self._enumeration.at_erection, is_lightened]
        if self.fixing.ties_down:
            marks.append(self._lifted)
        marks += [values != 0 for values in self._sizes.values()]
        # A state's marks are the binary digits of its group's number.
        group = np.zeros(len(self.each), np.int64)
        for mark in marks:
            group = 2 * group + mark
        return [np.flatnonzero(group == each) for each in np.unique(group)]

    @cached_property
    def extremes(self) -> list[int]:
        """Where a search starts: the states with the most of some load, and with the least force."""
        found = {int(values.argmax()) for values in self._sizes.values()}
        found.add(int(self.force.argmin()))
        return sorted(found)

    def _derivation(self, index: int) -> Derivation:
        state, factors, senses = self.each[index], {}, {}
        for part, gamma, psi in zip(self.effects.parts, state.gammas, state.psis, strict=True):
            if gamma:
                factors[part.action.name] = round(gamma * psi, 12)
                if part.sense:
                    senses[part.action.name] = part.sense
        bind_loads, bind_uplift = partial(self._bind_loads, index), partial(self._bind_uplift, index)
        return Derivation(bind_loads, bind_uplift, factors, senses, state.expression, state.stage)

    def worked(self, index: int) -> LoadCase:
        """With the steps that lead to its loads."""
        derivation = self._derivation(index)
        at_erection = derivation.stage == ERECTION
        name = state_name(derivation.factors, derivation.senses, ERECTION if at_erection else "")
        its = self._circumstances(index)
        lapsed = frozenset(lapses.lapsed(self.fixing, self.method.resting, its))
        if at_erection:
            lapsed |= self._lapsed_at_erection
        return LoadCase(
            name, self._absent, its.pressed, lapses.hangs(self.fixing, its), lapsed, self.siblings, derivation
        )

    def _checks_uplift(self, index: int) -> bool:
        return self._any_lifts or not self.pressed[index]

    def as_given(self, index: int) -> LoadCase:
        """With its loads as plain values, for a search."""
        loads = dict(self._absent)
        for load, values in self._over_all:
            loads[load.name] = Given(float(values[index]) / scale(load.unit), load.unit, "", "", "load")
        if not self._checks_uplift(index):
            del loads[uplift.LIFTING], loads[uplift.HOLDING]
        return self.worked(index)._replace(loads=loads, derivation=None)

    def together(self, group: Any) -> tuple[LoadCase, dict[str, Any]]:
        """States that are `alike`, for one sweep: a case that picks the branches, and the loads of them all."""
        case = self.as_given(group[0])
        return case, {name: values[group] for name, values in self.arrays.items() if name in case.loads}

    def _weights(self, index: int) -> Weights:
        state = self.each[index]
        return Weights(state.gammas, state.psis, state.unfavourable)

    def _bind_loads(self, index: int, calc: Calculation) -> None:
        calc.adopt(self.effects.calc)
        code = self.reactions.combinations.get("code")
        reference = codes.CODES[code].reference(self.each[index].expression) if code else self.takes.reference
        calc.section("combination", reference)
        # These must be above zero. Under a code, the load that presses only repeats the design load.
        compressions = (self.takes.sums["F"][0], self.takes.pressing) if not code else self.takes.sums["F"]
        failure = lapses.failure(self.fixing, self._circumstances(index))
        for load in self._sums.loads(self._weights(index)):
            calc.derive(load.name, load.term, load.unit, positive=failure if load.name in compressions else "")
        calc.note("assumption", "sums_by_duration", self.takes.by_duration)
        calc.note("assumption", "permanent_swing", self._sums.swing_is_unknown)

    def _bind_uplift(self, index: int, calc: Calculation) -> None:
        if self._checks_uplift(index):
            calc.section("uplift", self.takes.design.reference if self.takes.design else OWN)
            calc.note("assumption", self.takes.design.assumption if self.takes.design else "uplift_under_a_code")
            for load in uplift.loads(self.effects, self.takes, self._weights(index), self._force_unit):
                calc.derive(load.name, load.term, load.unit)


@lru_cache(maxsize=600)
def _states(reactions: Reactions, fixing: Fixing, method: str, shape: str, unfactored: bool) -> States:
    return States(reactions, fixing, METHODS[method], shape, unfactored)


def states_of(support: Support) -> States:
    assert support.reactions is not None
    unfactored = support.criteria.get("deformations") == "characteristic"
    return _states(support.reactions, support.fixing, support.method, support.shape, unfactored)
