"""The checks of a support with reactions whose highest utilisation is no longer the one that 0.2.0 recorded."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from calcs.combining.factors import partial_factors, psi_0
from calcs.core import trace
from calcs.core.grammar import names
from calcs.model.support import Reactions
from calcs.review.arithmetic import close
from calcs.review.old_combinations import IMPOSED, LONG_TERM, SNOWS, action_values, member_values

_ROTATIONS, _DISPLACEMENTS = ("alpha", "alpha_b"), ("u", "u_net")


@dataclass(frozen=True)
class ChangedCheck:
    """Its methods tell what a corrected rule needs in order to have had a part in the change."""

    name: str
    reactions: Reactions
    rose: bool
    # The state that makes the difference: today's worst if the utilisation rose, and the recorded worst if it fell.
    state: trace.Case
    # Which of the actions' values enter the check, then or today.
    takes: frozenset[str]

    def _present(self, kinds: Sequence[str] | None = None) -> list[str]:
        acting = (action for action in self.reactions.actions if action.name in self.state.get("factors", {}))
        return [action.name for action in acting if kinds is None or action.kind in kinds]

    def _values(self, keys: Sequence[str], actions: Iterable[str]) -> list[float]:
        """Those that are not zero, with their signs as they were typed."""
        own = [action_values(self.reactions, name) for name in actions]
        return [values[key] for values in own for key in keys if values.get(key)]

    def _takes_displacement(self) -> bool:
        return not self.takes.isdisjoint(_DISPLACEMENTS)

    def family_leads(self) -> bool:
        if not self.reactions.combinations:
            return False
        leading = partial_factors(self.reactions)["gamma_Q"]
        for family in (IMPOSED, ("roof",)):
            factors = [self.state["factors"][name] for name in self._present(family)]
            if len(factors) > 1 and close(max(factors), leading):
                return True
        return False

    def groups_join(self) -> bool:
        return any(len(self._present(family)) > 1 for family in (("wind",), SNOWS, ("temperature",)))

    def roof_joins_weather(self) -> bool:
        return bool(self._present(("roof",)) and self._present((*SNOWS, "wind")))

    def shrinkage_is_absent(self) -> bool:
        absent = {action.name for action in self.reactions.actions if action.kind == "shrinkage"}
        absent -= set(self._present())
        return bool(self._values(sorted(self.takes), absent))

    def shrinkage_was_negative(self) -> bool:
        shortenings = self._values(("u",), self._present(("shrinkage",)))
        return self._takes_displacement() and min(shortenings, default=0) < 0

    def temperature_is_reversed(self) -> bool:
        for name, sense in self.state.get("senses", {}).items():
            typed = trace.COOLING if sum(self._values(("delta_T",), [name])) > 0 else trace.WARMING
            if sense != typed and self._values(sorted(self.takes), [name]):
                return True
        return False

    def _swings(self, kinds: Sequence[str] | None = None) -> bool:
        turning = self._values(("alpha",), self._present(kinds))
        return self._takes_displacement() and bool(turning and member_values(self.reactions).get("axis_height"))

    def swing_is_shared_unevenly(self) -> bool:
        return self._swings() and member_values(self.reactions)["share"] != 0.5

    def permanent_action_swings(self) -> bool:
        return self._swings(("permanent",)) and member_values(self.reactions)["share"] != 0

    def _short_term_sum(self, key: str) -> float:
        lasting = self._present(LONG_TERM)
        return sum(self._values((key,), [name for name in self._present() if name not in lasting]))

    def short_term_sum_lifts(self) -> bool:
        return self.rose and self._short_term_sum("F") < 0

    def short_term_sum_presses(self) -> bool:
        return not self.rose and self._short_term_sum("F") > 0

    def _terms_oppose(self, key: str) -> bool:
        return sum(self._values((key,), self._present(LONG_TERM))) * self._short_term_sum(key) < 0

    def rotations_oppose(self) -> bool:
        return any(self._terms_oppose(key) for key in _ROTATIONS)

    def displacements_oppose(self) -> bool:
        return self._takes_displacement() and self._terms_oppose("u")

    def permanent_action_lifts(self) -> bool:
        return min(self._values(("F",), self._present(("permanent",))), default=0) < 0

    def force_acts(self) -> bool:
        return "H" in self.takes and bool(self._values(("H",), self._present()))

    def forces_oppose(self) -> bool:
        forces = self._values(("H",), self._present())
        return "H" in self.takes and min(forces, default=0) < 0 < max(forces)

    def nothing_displaces(self) -> bool:
        """Nor can a displacement join the state at the same force, which 0.2.0 would have checked."""
        for action in self.reactions.actions:
            own = action_values(self.reactions, action.name)
            can_join = action.kind == "shrinkage" or psi_0(action, self.reactions)
            if can_join and own.get("u") and not own.get("F"):
                return False
        return not any(step["id"] == "u" and step["value"] for step in self.state["steps"])


def _keys_taken(case: trace.Case, check: trace.Check) -> Iterator[str]:
    needed = {check["demand"], check["limit"]}
    for step in reversed(case["steps"]):
        if step["id"] in needed:
            needed.update(names(step["formula"] or "0"))
            if "key" in step:
                yield step["key"]


def changed_check(name: str, reactions: Reactions, then: list[trace.Case], today: list[trace.Case]) -> ChangedCheck:
    """`today` makes the check, and `then` may."""
    old, new = ([pair for pair in trace.checks_of(cases) if pair[1]["id"] == name] for cases in (then, today))
    # Today's goes first among equals.
    worst = trace.worst([*new, *old])
    assert worst is not None
    takes = frozenset(key for case, check in (*old, *new) for key in _keys_taken(case, check))
    return ChangedCheck(name, reactions, worst in new, worst[0], takes)
