"""Which steps a note works, and in which load case of which support."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from calcs.core import trace
from calcs.core.grammar import names

_LEADING_TO_LOADS = ("member", "combination")
# Where only some supports have such a step, it does not hold in every case.
_OF_ITS_SUPPORT = ("combination", "fixing")
_ON_THE_FIXING = "H_fix"


def operands(step: trace.Step) -> tuple[str, ...]:
    return (*names(step["formula"] or "0"), *(names(step["band"]["on"]) if "band" in step else ()))


def greatest_load(support: trace.Support) -> float:
    load = support["hand_over"]["values"].get("greatest") if "hand_over" in support else None
    return load["value"] if load else 0


class Situation:
    """One load case of one support. Both numbers count from 1 within the note."""

    def __init__(self, support: trace.Support, case: trace.Case, support_number: int, number: int) -> None:
        self.support, self.case, self.support_number, self.number = support, case, support_number, number
        self.steps = {step["id"]: step for step in trace.printed_steps(case)}

    def weight(self, check: str) -> tuple[float, int]:
        """Of states that tie, the heaviest is worked. A support's states come with the most loaded first."""
        if "factors" not in self.case:
            return greatest_load(self.support), 0
        # `uplift` has factors of its own, so the state's name should not say that the permanent load is raised.
        return greatest_load(self.support), self.number if check == "uplift" else -self.number

    def working_of(self, name: str) -> tuple[object, ...]:
        """Equal where a step prints the same line for the same support."""
        step = self.steps[name]
        values = [self.steps[operand]["value"] for operand in operands(step)]
        return self.support_number, name, step["formula"], step["value"], *values

    def leading_to(self, wanted: Iterable[str]) -> set[str]:
        found = set(wanted)
        for name, step in reversed(self.steps.items()):
            found.update(operands(step) if name in found else ())
        return found

    @property
    def results(self) -> list[trace.Step]:
        """The steps that are there for their own sake, such as the transverse tension."""
        used = {name for step in self.steps.values() for name in operands(step)}
        used |= {name for check in self.case["checks"] for name in trace.compared(check)}
        # Its known part would read as the whole force.
        if "fixing_H" in self.support.get("hand_over", {}).get("undetermined", ()):
            used.add(_ON_THE_FIXING)
        formulas = (step for step in self.steps.values() if step["formula"] and step["id"] not in used)
        return [step for step in formulas if step.get("section") not in _LEADING_TO_LOADS]


class Part(NamedTuple):
    situation: Situation
    steps: set[str]
    checks: list[trace.Check]
    # It holds in every situation of the note.
    general: bool = False


class Governing:
    def __init__(self, supports: Sequence[trace.Support]) -> None:
        pairs = [(n, support, case) for n, support in enumerate(supports, 1) for case in support["cases"]]
        self.situations = [Situation(support, case, n, number) for number, (n, support, case) in enumerate(pairs, 1)]
        # For a step that is left out of a state, the earlier state that has it.
        self.worked_in: dict[tuple[Situation, str], Situation] = {}
        self._chosen: set[Situation] = set()
        made: dict[str, list[tuple[Situation, trace.Check]]] = {}
        for situation in sorted(self.situations, key=lambda situation: -len(situation.case["checks"])):
            for check in situation.case["checks"]:
                made.setdefault(check["id"], []).append((situation, check))
        self._everywhere = {name for name, pairs in made.items() if len(pairs) == len(self.situations)}
        rated = {name: {s: trace.severity(check["utilisation"]) for s, check in pairs} for name, pairs in made.items()}
        # Those with no equal first, so that the others can join them.
        order = sorted(rated, key=lambda name: list(rated[name].values()).count(max(rated[name].values())))
        worst = {name: self._highest(rated[name], name) for name in order}
        self.checks = [pair for name, pairs in made.items() for pair in pairs if pair[0] is worst[name]]

    def _highest(self, rated: dict[Situation, float], check: str = "") -> Situation:
        """Of equals, for a check the most loaded; and then one that is worked anyway."""
        found = max(rated, key=lambda s: (rated[s], s.weight(check) if check else (), s in self._chosen))
        self._chosen.add(found)
        return found

    @cached_property
    def varying(self) -> set[str]:
        """The steps that are not the same in every situation, with all that follows from them."""
        forms: dict[str, list[tuple[object, ...]]] = {}
        for step in (step for situation in self.situations for step in situation.steps.values()):
            forms.setdefault(step["id"], []).append((step["formula"], step["value"], step.get("absent")))
        varying = {name for name, seen in forms.items() if len(set(seen)) > 1}
        # A criterion is recorded only where a formula takes it. Any other value is missing where it was not given.
        having: dict[str, set[int]] = {}
        for situation in self.situations:
            for name, step in situation.steps.items():
                if step.get("role", "criterion") == "load" and len(forms[name]) < len(self.situations):
                    varying.add(name)
                elif step.get("role", "criterion") != "criterion" or step.get("section") in _OF_ITS_SUPPORT:
                    having.setdefault(name, set()).add(situation.support_number)
        varying |= {name for name, supports in having.items() if len(supports) < self.situations[-1].support_number}
        while True:
            steps = (step for situation in self.situations for step in situation.steps.values())
            if not (more := {s["id"] for s in steps if s["id"] not in varying and varying.intersection(operands(s))}):
                return varying
            varying |= more

    def is_general(self, check: trace.Check) -> bool:
        return check["id"] in self._everywhere and self.varying.isdisjoint(trace.compared(check))

    def in_full(self) -> list[Part]:
        """Every step of each situation that governs a check."""
        worked = [s for s in self.situations if any(s is situation for situation, _ in self.checks)]
        return [Part(situation, set(situation.steps), situation.case["checks"]) for situation in worked]

    def each_once(self) -> list[Part]:
        """Each check in the situation that governs it, each other result where it is greatest, and no step twice."""
        if not self.checks:
            return []
        wanted: dict[Situation, set[str]] = {situation: set() for situation, _ in self.checks}
        for situation, check in self.checks:
            wanted[situation].update(trace.compared(check))
        results: dict[str, dict[Situation, float]] = {}
        for situation in self.situations:
            for step in situation.results:
                results.setdefault(step["id"], {})[situation] = -1 if step.get("void") else step["value"] or 0
        for name, values in results.items():
            wanted.setdefault(self._highest(values), set()).add(name)
        parts = [
            Part(s, s.leading_to(own), [check for at, check in self.checks if at is s]) for s, own in wanted.items()
        ]
        return parts if len(parts) < 2 else self._without_repeats(parts)

    def _without_repeats(self, parts: list[Part]) -> list[Part]:
        steps = set().union(*(part.steps for part in parts)) - self.varying
        checks = {check["id"] for _, check in self.checks if self.is_general(check)}
        general, own, done = [], [], set[tuple[int, str]]()
        for situation, *_ in sorted(parts, key=lambda part: -len(part.situation.steps)):
            made = [check for check in situation.case["checks"] if check["id"] in checks]
            general.append(Part(situation, steps & situation.steps.keys(), made, general=True))
            steps, checks = steps - situation.steps.keys(), set()
        first_with: dict[tuple[object, ...], Situation] = {}
        for situation, needed, made, _ in parts:
            # What the member makes of an action is the same in all of a support's combinations.
            left = {name for name in needed & self.varying if (situation.support_number, name) not in done}
            done |= {(situation.support_number, name) for name in left if "action" in situation.steps[name]}
            for name in [name for name in left if "factors" in situation.case and situation.steps[name]["formula"]]:
                earlier = first_with.setdefault(situation.working_of(name), situation)
                if earlier is not situation:
                    self.worked_in[situation, name] = earlier
                    left.remove(name)
            own.append(Part(situation, left, [check for check in made if not self.is_general(check)]))
        return [p for p in (*general, *own) if p.checks or any(p.situation.steps[name]["formula"] for name in p.steps)]

    def anchor(self, situation: Situation, name: str, in_full: bool = False) -> str:
        step = situation.steps[name]
        if step["formula"] and in_full:
            return f"case{situation.number}-{name}"
        if name not in self.varying:
            return name
        situation = self.worked_in.get((situation, name), situation)
        of_the_support = "action" in step or step.get("role", "load") != "load"
        return f"support{situation.support_number}-{name}" if of_the_support else f"case{situation.number}-{name}"
