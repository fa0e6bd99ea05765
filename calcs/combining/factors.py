"""Every combination of a set of actions, as the factors on each."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from calcs.core import trace
from calcs.project import codes
from calcs.project.model import Action, Reactions

MAX_COMBINATIONS = 20_000
# A formula of a trace nests at most 40 deep.
MAX_PERMANENT = 20


class Acting(NamedTuple):
    """An action, as far as its combinations depend on it."""

    kind: str
    group: str | None
    psi_0: float


class Combination(NamedTuple):
    """For each action, its partial factor and its ψ; both 0 where it does not act."""

    gammas: tuple[float, ...]
    psis: tuple[float, ...]
    expression: str


class TooMany(ValueError):
    pass


def psi_0(action: Action, reactions: Reactions) -> float | None:
    if action.kind not in codes.VARIABLE or not reactions.combinations:
        return None
    return action.psi_0.value if action.psi_0 else codes.CODES[reactions.combinations["code"]].psi_0[action.kind]


def code_factors(reactions: Reactions) -> dict[str, float]:
    given = reactions.combinations
    return dict(codes.CODES[given["code"]].factors[given.get("class", "")])


def partial_factors(reactions: Reactions) -> dict[str, float]:
    """A gamma_G of the office's holds in every expression that is not given one of its own."""
    given = reactions.combinations
    own = {
        key: given.get(key) or (given.get("gamma_G") if key == "gamma_G_b" else None) for key in code_factors(reactions)
    }
    return code_factors(reactions) | {key: factor.value for key, factor in own.items() if factor}


def basis(reactions: Reactions) -> trace.Basis:
    given, usual = reactions.combinations, code_factors(reactions)
    code, level = codes.CODES[given["code"]], given.get("class")

    def factor(name: str, value: float, default: float | None, key: str) -> trace.Factor:
        standing = "office" if value != default else "single" if key in code.single else "code"
        return {"name": name, "value": value, "standing": standing}

    factors = [factor(key, value, usual[key], f"{level} {key}") for key, value in partial_factors(reactions).items()]
    for action in reactions.actions:
        if (psi := psi_0(action, reactions)) is not None:
            factors.append(factor(f"psi_0 {action.name}", psi, code.psi_0.get(action.kind), action.kind))
    return {"code": given["code"], "consequence_class": level, "factors": factors}


def _exclude(first: Acting, second: Acting) -> bool:
    families = [codes.VARIABLE[first.kind], codes.VARIABLE[second.kind]]
    on_the_roof = "roof" in (first.kind, second.kind) and not {"snow", "wind"}.isdisjoint(families)
    return on_the_roof or families[0] == families[1] != "" or (first.group is not None and first.group == second.group)


def _sets(actions: Sequence[Acting], free: Sequence[int], chosen: tuple[int, ...] = ()) -> Iterator[tuple[int, ...]]:
    """`chosen`, with each admissible set of the `free` ones added."""
    yield chosen
    for place, index in enumerate(free):
        if not any(_exclude(actions[index], actions[other]) for other in chosen):
            yield from _sets(actions, free[place + 1 :], (*chosen, index))


def _variable_parts(actions: Sequence[Acting], leading: bool) -> Iterator[dict[int, float]]:
    """The ψ of each variable action that acts. One that accompanies at 0 adds nothing to the set without it."""
    variable = [index for index, action in enumerate(actions) if action.kind in codes.VARIABLE]
    accompanying = [index for index in variable if actions[index].psi_0]
    if not leading:
        yield from ({index: actions[index].psi_0 for index in chosen} for chosen in _sets(actions, accompanying))
        return
    yield {}
    for leader in variable:
        for chosen in _sets(actions, [index for index in accompanying if index != leader], (leader,)):
            yield {index: 1.0 if index == leader else actions[index].psi_0 for index in chosen}


@lru_cache(maxsize=64)
def _enumerate(
    actions: tuple[Acting, ...], code: str, factors: tuple[tuple[str, float], ...]
) -> tuple[Combination, ...]:
    gamma = dict(factors)
    permanent = [index for index, action in enumerate(actions) if action.kind not in codes.VARIABLE]
    if len(permanent) > MAX_PERMANENT:
        raise TooMany(f"has {len(permanent)} permanent actions, over the limit of {MAX_PERMANENT}; add some together")
    found: dict[tuple[float, ...], Combination] = {}
    for name, key, leading in codes.CODES[code].expressions if code else [codes.Expression("", leading=False)]:
        either = [
            (gamma[key], gamma["gamma_G_inf"] if actions[index].kind == codes.PERMANENT else 0.0) if code else (1.0,)
            for index in permanent
        ]
        for psis, choice in ((p, c) for p in _variable_parts(actions, leading) for c in product(*either)):
            gammas = dict(zip(permanent, choice, strict=True)) | dict.fromkeys(psis, gamma.get("gamma_Q", 1.0))
            row = tuple(gammas.get(index, 0.0) for index in range(len(actions)))
            shares = tuple(psis.get(index, 1.0) if factor else 0.0 for index, factor in enumerate(row))
            found.setdefault(tuple(g * p for g, p in zip(row, shares, strict=True)), Combination(row, shares, name))
            if len(found) > MAX_COMBINATIONS:
                raise TooMany(
                    f"its actions make more than {MAX_COMBINATIONS:,} combinations; give those that exclude each "
                    "other one group, or add together those that act together"
                )
    return tuple(found.values())


def combinations(reactions: Reactions) -> tuple[Combination, ...]:
    """Each distinct one, once. With no code, every admissible set at its full value. Raises TooMany."""
    code = reactions.combinations.get("code", "")
    actions = tuple(Acting(a.kind, a.group, (psi_0(a, reactions) or 0.0) if code else 1.0) for a in reactions.actions)
    return _enumerate(actions, code, tuple(partial_factors(reactions).items()) if code else ())
