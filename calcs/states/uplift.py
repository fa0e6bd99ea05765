"""The check `uplift`: what lifts ≤ what holds down, with the factors of equilibrium."""

from collections.abc import Sequence

from calcs.combining import factors
from calcs.combining.member import Effects
from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Term, magnitude
from calcs.model import codes
from calcs.model.spec import Takes
from calcs.states.sums import Factor, Load, Weights, weighted

CHECK, LIFTING, HOLDING = "uplift", "F_lift", "F_hold"
# Under a code, a permanent action holds down with its favourable factor, and with no more than this.
_EQUILIBRIUM = 0.9


def _factors(effects: Effects, takes: Takes, weights: Weights, n: int, lifts: bool) -> Sequence[Factor]:
    """On part n, without its ψ. A method on characteristic loads has a table of them; the others take the code's."""
    kind, table = effects.parts[n].action.kind, takes.design
    if table is None:
        if kind in codes.VARIABLE:
            return (weights.gammas[n],)
        favourable = factors.partial_factors(effects.reactions)["gamma_G_inf"]
        return (weights.unfavourable if lifts else min(favourable, _EQUILIBRIUM),)
    if lifts and kind in table.by_kind:
        return table.by_kind[kind]
    if kind in codes.VARIABLE:
        return (table.wind if kind == "wind" else table.variable,)
    return (table.lifting if lifts else table.holding,)


def loads(effects: Effects, takes: Takes, weights: Weights, unit: str) -> list[Load]:
    lifting: list[tuple[Sequence[Factor], Term]] = []
    holding: list[tuple[Sequence[Factor], Term]] = []
    for n, part in enumerate(effects.parts):
        force = effects.value(part, "F")
        if force == 0:
            continue
        its_factors = (*_factors(effects, takes, weights, n, lifts=force < 0), weights.psis[n])
        if force < 0:
            lifting.append((its_factors, magnitude(part.values["F"])))
        else:
            holding.append((its_factors, part.values["F"]))
    return [Load(LIFTING, weighted(lifting) or Q(0, unit), unit), Load(HOLDING, weighted(holding) or Q(0, unit), unit)]


def check(calc: Calculation) -> None:
    if calc.has(LIFTING) and calc.makes(CHECK):
        calc.check(CHECK, calc.given(LIFTING), calc.given(HOLDING))
