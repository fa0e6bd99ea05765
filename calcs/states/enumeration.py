"""Every state that a set of actions can be in, as the factors on each."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from calcs.combining import factors, families
from calcs.combining.families import Acting
from calcs.combining.member import senses
from calcs.core.said import said
from calcs.core.trace import ERECTION, FINISHED
from calcs.model import codes
from calcs.model.support import Reactions

MAX_STATES = 30_000
# With these, and the variable actions that can act together, a sum stays within the grammar of a trace's formula.
MAX_PERMANENT = 20
_AT_ERECTION = (codes.SELF_WEIGHT, codes.PRESTRESS, codes.TEMPERATURE)


class State(NamedTuple):
    # For each part of an action, its partial factor and its ψ; both 0 where it is absent.
    gammas: tuple[float, ...]
    psis: tuple[float, ...]
    # The code's expression, and its factor on a permanent action that harms.
    expression: str
    unfavourable: float
    stage: str


class Enumeration:
    """The states one by one, and the same as arrays with an entry for each state."""

    def __init__(self, states: Sequence[State]) -> None:
        self.states = states
        # A row for each part of an action, and a column for each state.
        self.gammas: Any = np.array([state.gammas for state in states]).T.copy()
        self.psis: Any = np.array([state.psis for state in states]).T.copy()
        self.unfavourable = np.array([state.unfavourable for state in states])
        self.actions_present = np.count_nonzero(self.gammas, axis=0)
        self.at_erection = np.array([state.stage == ERECTION for state in states])


class TooMany(ValueError):
    pass


def is_erected(kinds: Sequence[str]) -> bool:
    """Whether the member stands bare on its bearings before more permanent load comes."""
    return codes.SELF_WEIGHT in kinds and (codes.PERMANENT in kinds or codes.SURFACING in kinds)


def _choices(kind: str, unfavourable: float, favourable: float) -> list[float]:
    """The factors that a permanent action can take; 0 is for absent."""
    if kind == codes.PRESTRESS:
        return [codes.GAMMA_P]
    if kind == codes.SHRINKAGE:
        return [unfavourable, 0.0]
    choices = [unfavourable] if unfavourable == favourable else [unfavourable, favourable]
    if kind == codes.SURFACING:
        choices.append(0.0)
    return choices


def _variable_sets(
    actions: Sequence[Acting], variable: Sequence[int], code: str, expression: codes.Expression
) -> Iterator[dict[int, float]]:
    if not code:
        return families.at_full_value(actions, variable)
    if expression.leading:
        return families.each_family_leading(actions, variable)
    return families.accompanying(actions, variable)


def _states(actions: Sequence[Acting], code: str, gamma: Mapping[str, float], stage: str) -> Iterator[State]:
    """Each set of variable actions, with each choice of factors on the permanent ones. With no code, every γ is 1."""
    present = [n for n, action in enumerate(actions) if stage == FINISHED or action.kind in _AT_ERECTION]
    permanent = [n for n in present if actions[n].kind in codes.LASTING]
    variable = [n for n in present if actions[n].kind in codes.VARIABLE]
    favourable, gamma_Q = gamma.get("gamma_G_inf", 1.0), gamma.get("gamma_Q", 1.0)
    expressions = codes.CODES[code].expressions if code else [codes.Expression("")]
    for expression in expressions:
        unfavourable = gamma.get(expression.gamma_G, 1.0)
        choices = [_choices(actions[n].kind, unfavourable, favourable) for n in permanent]
        for variable_psis in _variable_sets(actions, variable, code, expression):
            for permanent_gammas in product(*choices):
                gammas, psis = [0.0] * len(actions), [0.0] * len(actions)
                for n, gamma_G in zip(permanent, permanent_gammas, strict=True):
                    if gamma_G:
                        gammas[n], psis[n] = gamma_G, 1.0
                for n, psi in variable_psis.items():
                    gammas[n], psis[n] = gamma_Q, psi
                yield State(tuple(gammas), tuple(psis), expression.name, unfavourable, stage)


@lru_cache(maxsize=128)
def _enumerate(actions: tuple[Acting, ...], code: str, gamma: tuple[tuple[str, float], ...]) -> Enumeration | None:
    """None if they are too many. States that come out the same count once."""
    variable = [n for n, action in enumerate(actions) if action.kind in codes.VARIABLE]
    if 2 ** families.most_together(actions, variable, bool(code)) > MAX_STATES:
        return None
    stages = [FINISHED]
    if is_erected([action.kind for action in actions]):
        stages.append(ERECTION)
    distinct: dict[tuple[str, tuple[float, ...]], State] = {}
    for stage in stages:
        for state in _states(actions, code, dict(gamma), stage):
            totals = tuple(round(factor * psi, 12) for factor, psi in zip(state.gammas, state.psis, strict=True))
            distinct.setdefault((stage, totals), state)
            if len(distinct) > MAX_STATES:
                return None
    return Enumeration(list(distinct.values()))


def enumerate_states(reactions: Reactions) -> Enumeration:
    """Raises TooMany."""
    if (count := len(reactions.of_kind(*codes.LASTING))) > MAX_PERMANENT:
        raise TooMany(
            said(
                "too_many_permanent",
                "has {count} permanent actions, over the limit of {most}; add some together",
                count=count,
                most=MAX_PERMANENT,
            )
        )
    actions = []
    for action in reactions.actions:
        acting = Acting(action.name, action.kind, action.group, factors.psi_0(action, reactions) or 0.0)
        actions.append(acting)
        if len(senses(reactions, action)) == 2:  # a temperature that acts both ways is two parts
            actions.append(acting)
    code = reactions.combinations.get("code", "")
    gamma = factors.partial_factors(reactions) if code else {}
    if found := _enumerate(tuple(actions), code, tuple(gamma.items())):
        return found
    raise TooMany(
        said(
            "too_many_states",
            "its actions make more than {most:,} states; add together the permanent actions of one kind, and the "
            "variable ones that act together, or give those that exclude each other one group",
            most=MAX_STATES,
        )
    )
