"""Whether the load cases that version 0.2.0 recorded are those that governed among its combinations."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from calcs.core import trace
from calcs.core.calculation import Given
from calcs.core.grammar import parse
from calcs.core.terms import Symbol, Term
from calcs.core.units import NEXT_TO_NOTHING, TOLERANCE, at_most, scale
from calcs.engine.calculating import calculate_support
from calcs.methods import METHODS
from calcs.model.spec import left_out, load_fields
from calcs.model.support import LoadCase, Reactions, Support
from calcs.review.arithmetic import shown
from calcs.review.cases import CasePair, highest_checks
from calcs.review.corrections import Correction
from calcs.review.old_combinations import OldCombinations, member_values
from calcs.states.sweep import Array, Dimensions, Sweep

# What is left of values that cancel, in newtons, millimetres or radians.
_NOISE = 1e-9


def _value_difference(step: trace.Step, expected: float | None) -> str | None:
    if expected is None:
        return "it is only in the trace"
    factor, value = scale(step["unit"]), step["value"]
    if value is None or not math.isclose(value * factor, expected, rel_tol=TOLERANCE, abs_tol=_NOISE):
        return f"the trace says {shown(value)}, but the recorded input gives {shown(expected / factor)}"
    return None


class _OldSweep(Sweep):
    """With the formulas that were replaced since, as another combination may be the worst under today's."""

    def __init__(self, support: Support, case: LoadCase, loads: Dimensions, corrections: list[Correction]) -> None:
        super().__init__(support, case, loads)
        self._corrections = corrections
        for correction in corrections:
            for criterion in correction.retired:
                self.given(criterion)

    def step(self, name: str, term: Term, unit: str = "", *, ref: str = "", positive: str = "") -> Symbol:
        formula = term.text
        for correction in reversed(self._corrections):
            formula = correction.undone(formula)
        return super().step(name, term if formula == term.text else parse(formula), unit, ref=ref, positive=positive)


class OldCases:
    """Each recorded combination is run again as a typed load case. `alterations` fills `pairs` with them."""

    def __init__(
        self, old: trace.Support, support: Support, reactions: Reactions, corrections: list[Correction]
    ) -> None:
        self.old, self.corrections = old, corrections
        self.combinations = OldCombinations(support, reactions)
        self.pairs: list[CasePair] = []
        self._support = replace(support, reactions=None)
        self._member = member_values(reactions)
        self._fields = load_fields(METHODS[support.method], support.shape)
        self._lifted = self.combinations.loads[self.combinations.least] <= NEXT_TO_NOTHING

    def alterations(self, details: dict[str, Any]) -> Iterator[str]:
        places = {name: place for place, name in enumerate(self.combinations.names)}
        for case in self.old["cases"]:
            if case["name"] not in places or case.get("factors") != self.combinations.factors[places[case["name"]]]:
                yield f"case {case['name']}: the recorded input has no such combination"
                return
            if text := next(self._load_differences(case, places[case["name"]]), None):
                yield f"case {case['name']}, {text}"
                return
        # A combination that lifted was a failure, whatever its checks said.
        pressing = [case for case in self.old["cases"] if not self._lifted[places[case["name"]]]]
        if pressing:
            yield from self._method_differences(pressing, details)
        if self.old["verdict"] == "out-of-scope":
            return
        if self._lifted.any() and (len(pressing) == len(self.old["cases"]) or self.old["verdict"] == "pass"):
            yield f"case {self.combinations.names[self._lifted.argmax()]}: it lifts, but is no failure in the trace"
        yield from self._dropped_cases()
        if self.old.get("combinations") != (count := len(self.combinations.factors)):
            yield f"combinations: the trace says {self.old.get('combinations')}, but the recorded input gives {count}"

    def _load_differences(self, case: trace.Case, place: int) -> Iterator[str]:
        steps = {step["id"]: step for step in case["steps"]}
        for step in case["steps"]:
            if "action" in step:
                expected = self.combinations.values.get(step["action"], {}).get(step.get("key", ""))
            elif step.get("role") == "member":
                expected = self._member.get(step["id"].removeprefix("member_"))
            else:
                continue
            if text := _value_difference(step, expected):
                yield f"step {step['id']}: {text}"
        for name, values in self.combinations.loads.items():
            if name not in steps:
                yield f"step {name}: it is missing from the trace"
            elif text := _value_difference(steps[name], float(values[place])):
                yield f"step {name}: {text}"

    def _typed(self, name: str, values: Mapping[str, float]) -> LoadCase:
        """`values` are in the loads' own units."""
        loads = {}
        for key, field in self._fields.items():
            if key in values:
                loads[key] = Given(values[key], field.unit, f"{values[key]:g} {field.unit}", "", "load")
            elif key not in METHODS[self._support.method].derived_loads and key != "F_Ek":
                loads[key] = left_out(field)
        return LoadCase(name, loads)

    def _as_recorded(self, case: trace.Case) -> LoadCase:
        """With the recorded figures, since a method tells 0 from what is left of values that cancel."""
        values = {}
        for step in case["steps"]:
            if step["id"] in self.combinations.loads:
                values[step["id"]] = (step["value"] or 0.0) * (scale(step["unit"]) / self._scale(step["id"]))
        return self._typed(case["name"], values)

    def _scale(self, load: str) -> float:
        return scale(self._fields[load].unit)

    def _steps_of_the_method(self, old: trace.Case, new: trace.Case) -> list[trace.Step]:
        """Without the loads and the steps that led to them, which were compared already."""
        typed_too = {step["id"] for step in new["steps"]}
        leading_up = {step["id"] for step in old["steps"] if "action" in step or step.get("role") == "member"}
        compared = (leading_up - typed_too) | self.combinations.loads.keys()
        return [step for step in old["steps"] if step["id"] not in compared]

    def _method_differences(self, cases: list[trace.Case], details: dict[str, Any]) -> Iterator[str]:
        typed = replace(self._support, cases=tuple(map(self._as_recorded, cases)))
        again = calculate_support(typed, details)
        if len(again["cases"]) != len(cases):
            yield "cases: one of them stands twice"
            return
        for old, new in zip(cases, again["cases"], strict=True):
            pair = CasePair({**old, "steps": self._steps_of_the_method(old, new)}, new, self.corrections, typed)
            self.pairs.append(pair)
            yield from (f"case {old['name']}, {text}" for text in pair.alterations())

    def _alike(self, loads: Mapping[str, Array]) -> Iterator[Array]:
        """The combinations that press, in groups for which a method takes the same branches."""
        marks = [values != 0 for values in loads.values()]
        marks.append(at_most(loads[self.combinations.main], loads[self.combinations.least]))
        branches = sum(mark.astype(np.int64) << place for place, mark in enumerate(marks))
        for branch in np.unique(np.asarray(branches)[~self._lifted]):
            yield np.flatnonzero((branches == branch) & ~self._lifted)

    def _dropped_cases(self) -> Iterator[str]:
        """Every combination is checked, and none may be worse than the recorded ones."""
        highest = highest_checks(pair.old for pair in self.pairs)
        recorded = {name: max(0.0, trace.severity(check["utilisation"])) for name, (_, check) in highest.items()}
        added_since = {name for correction in self.corrections for name in correction.checks}
        loads = {name: np.where(abs(values) < _NOISE, 0, values) for name, values in self.combinations.loads.items()}
        for group in self._alike(loads):
            first = {name: float(values[group[0]]) / self._scale(name) for name, values in loads.items()}
            case = self._typed("", first)
            arrays = {name: values[group] for name, values in loads.items()}
            sweep = _OldSweep(replace(self._support, cases=(case,)), case, arrays, self.corrections)
            sweep.run()
            for name, found in sweep.utilisations.items():
                utilisations = np.broadcast_to(found, group.shape)
                is_worse = utilisations.max() * (1 - _NOISE) > recorded.get(name, -1.0)
                if is_worse and name not in added_since:
                    worst = self.combinations.names[group[utilisations.argmax()]]
                    yield f"case {worst}: it is missing from the trace, though it is worse in {name} than those there"
