"""A support's combinations as load cases: one at a time with its steps, or all at once as arrays."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache, partial, reduce
from operator import add
from typing import Any

import numpy as np

from calcs.combining import factors
from calcs.combining.member import effects_of
from calcs.core.calculation import Calculation, Given
from calcs.core.terms import ARRAYS, Operation, Q, Symbol, Term, maximum, minimum
from calcs.core.trace import OWN, combination_name
from calcs.core.units import at_most, scale
from calcs.project import codes
from calcs.project.loads import left_out, load_fields
from calcs.project.model import InputSpec, LoadCase, Reactions, Support

_LONG_TERM = (codes.PERMANENT, codes.SHRINKAGE, "temperature")

# For each action, what it is multiplied by; None where it does not act.
Multipliers = Sequence[tuple[Term, ...] | None]


def _constants(*values: float) -> tuple[Term, ...]:
    return tuple(Q(value) for value in values if value != 1)


class Combined:
    def __init__(self, reactions: Reactions, method: InputSpec, shape: str, unfactored: bool) -> None:
        """`unfactored` leaves the partial factors off the rotations and the displacements."""
        self.reactions, self.takes, self.unfactored = reactions, method.takes, unfactored
        self.fields = load_fields(method, shape)
        self.combinations = factors.combinations(reactions)
        self.effects = effects_of(reactions, self.fields[method.takes.sums["alpha"][0]].unit)
        given = {key for values in self.effects.values for key in values}
        self.sums = {key: names for key, names in method.takes.sums.items() if key in given}
        lacking = (name for key, names in method.takes.sums.items() if key not in given for name in names)
        self.absent = {name: left_out(self.fields[name]) for name in lacking if name not in method.derived_loads}

    def _sum(self, key: str, multipliers: Multipliers, long_term: bool | None = None) -> Term | None:
        terms = []
        for action, values, by in zip(self.reactions.actions, self.effects.values, multipliers, strict=True):
            if by is not None and key in values and long_term in (None, action.kind in _LONG_TERM):
                thermal = action.kind == "temperature" and key in ("u", "u_b")
                terms.append(
                    reduce(Term.__mul__, (*by, *_constants(self.takes.thermal_factor if thermal else 1), values[key]))
                )
        return reduce(add, terms) if terms else None

    def _formulas(self, full: Multipliers, bare: Multipliers) -> Iterator[tuple[str, Term]]:
        """Each load of the method. Values are summed with their signs, and all but the force then count by size."""
        takes, (main, *short) = self.takes, self.sums["F"]
        zero = Q(0, self.fields[main].unit)
        yield main, self._sum("F", full, True if short else None) or zero
        if short and (passing := self._sum("F", full, False)):
            yield short[0], maximum(passing, zero)
            yield takes.least, Symbol(main) + minimum(passing, zero)
        else:
            yield from ((name, zero) for name in short)
            yield takes.least, Symbol(main)
        if takes.permanent:
            favourable = _constants(factors.partial_factors(self.reactions)["gamma_G_inf"])
            kinds = [favourable if action.kind == codes.PERMANENT else None for action in self.reactions.actions]
            yield takes.permanent, self._sum("F", kinds) or zero
        for key, names in self.sums.items():
            for name, long_term in zip(names, (True, False) if short else (None,), strict=True) if key != "F" else ():
                total = self._sum(key, bare if self.unfactored and key != "H" else full, long_term)
                yield name, Operation("abs", total) if total else Q(0, self.fields[name].unit)

    @cached_property
    def arrays(self) -> dict[str, Any]:
        """Each load over all the combinations, in newtons and millimetres."""
        values = {s.text: self.effects.calc.value(s) for own in self.effects.values for s in own.values()}
        count = len(self.reactions.actions)
        gammas, psis = (np.array([row[part] for row in self.combinations]).T for part in (0, 1))
        values |= {f"γ{n}": gammas[n] for n in range(count)} | {f"ψ{n}": psis[n] for n in range(count)}
        full = [(Symbol(f"γ{n}"), Symbol(f"ψ{n}")) for n in range(count)]
        arrays = {}
        for name, term in self._formulas(full, [pair[1:] for pair in full]):
            arrays[name] = values[name] = term.evaluate(values, ARRAYS) + np.zeros(len(self.combinations))
        return arrays

    @cached_property
    def alike(self) -> list[Any]:
        """The combinations, in groups for which a method takes the same branches: it asks only what is zero or less."""
        arrays, main = self.arrays, self.sums["F"][0]
        marks = [values != 0 for values in arrays.values()] + [at_most(arrays[main], arrays[self.takes.least])]
        code = sum(mark.astype(np.int64) << place for place, mark in enumerate(marks))
        return [np.flatnonzero(code == each) for each in np.unique(code)]

    @cached_property
    def extremes(self) -> list[int]:
        """Where a search starts: the combinations with the most of some load, and with the least force."""
        least = self.arrays[self.takes.least]
        return sorted({int(least.argmin()), *(int(values.argmax()) for values in self.arrays.values())})

    def _factors(self, index: int) -> dict[str, float]:
        gammas, psis, _ = self.combinations[index]
        pairs = zip(self.reactions.actions, gammas, psis, strict=True)
        return {action.name: round(gamma * psi, 12) for action, gamma, psi in pairs if gamma}

    def as_given(self, index: int) -> LoadCase:
        """With its loads as plain values, for a search."""
        units = {name: self.fields[name].unit for name in self.arrays}
        loads = {
            name: Given(float(self.arrays[name][index]) / scale(unit), unit, "", "", "load")
            for name, unit in units.items()
        }
        return LoadCase(combination_name(self._factors(index)), self.absent | loads)

    def together(self, group: Any) -> tuple[LoadCase, dict[str, Any]]:
        """Combinations that are `alike`, for one sweep: a case that picks the branches, and the loads of them all."""
        return self.as_given(group[0]), {name: values[group] for name, values in self.arrays.items()}

    def worked(self, index: int) -> LoadCase:
        applied, expression = self._factors(index), self.combinations[index].expression
        return LoadCase(combination_name(applied), self.absent, partial(self._derive, index), applied, expression)

    def _derive(self, index: int, calc: Calculation) -> None:
        gammas, psis, expression = self.combinations[index]
        calc.adopt(self.effects.calc)
        code = self.reactions.combinations.get("code")
        calc.section("combination", f"{codes.CODES[code].source}, {expression}" if code else OWN)
        full = [_constants(gamma, psi) if gamma else None for gamma, psi in zip(gammas, psis, strict=True)]
        bare = [_constants(psi) if psi else None for psi in psis]
        for name, term in self._formulas(full, bare):
            pressing = name == self.sums["F"][0] or (name == self.takes.least and self.takes.by_duration)
            calc.derive(name, term, self.fields[name].unit, positive="uplift" * pressing)
        calc.note("assumption", "sums_by_duration", self.takes.by_duration)


@lru_cache(maxsize=600)
def _combined(reactions: Reactions, method: InputSpec, shape: str, unfactored: bool) -> Combined:
    return Combined(reactions, method, shape, unfactored)


def combined(support: Support, method: InputSpec) -> Combined:
    assert support.reactions is not None
    return _combined(support.reactions, method, support.shape, support.criteria.get("deformations") == "characteristic")
