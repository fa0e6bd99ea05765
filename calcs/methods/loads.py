"""What several methods ask of a load case."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcs.core.calculation import Calculation
from calcs.core.terms import Symbol, Term, magnitude, maximum
from calcs.core.trace import OWN
from calcs.core.units import at_most

# The sums of the horizontal forces from outside in a state, long-term and short-term.
OUTSIDE = ("H_long", "H_short")


def added(terms: Sequence[Term]) -> Term:
    """The formula a + b + c, of one term or more."""
    total = terms[0]
    for term in terms[1:]:
        total = total + term
    return total


class Forces(NamedTuple):
    """Horizontal forces from outside; at least one of the two is there."""

    long: Symbol | None
    short: Symbol | None

    @property
    def total(self) -> Term:
        return added([force for force in (self.long, self.short) if force])

    @property
    def shearing(self) -> Term:
        """Over 2·G·A this gives the shear strain, as rubber is twice as stiff under a short-term force."""
        terms: list[Term] = []
        if self.long:
            terms.append(2 * self.long)
        if self.short:
            terms.append(self.short)
        return added(terms)


def is_held(calc: Calculation) -> bool:
    """Dowels or ties hold the member, and take every horizontal force."""
    return calc.option("holds", "nothing") == "member"


def outside_forces(calc: Calculation) -> Forces | None:
    """A state has both sums. A typed case has H_ext, which is short-term."""
    if is_held(calc):
        return None
    long = calc.given("H_long") if calc.nonzero("H_long") else None
    short = None
    if calc.nonzero("H_short"):
        short = calc.given("H_short")
    elif calc.nonzero("H_ext"):
        short = calc.given("H_ext")
    return Forces(long, short) if long or short else None


def least_load(calc: Calculation, in_state: str, least: str, permanent: str) -> Symbol:
    """In a state it is that state's own load. The arguments are the method's names for the three."""
    for name in (in_state, least):
        if calc.has(name):
            return calc.given(name)
    calc.note("assumption", "least_load_is_permanent")
    return calc.bound(least) or calc.step(least, calc.given(permanent), "kN", ref=OWN)


def is_lightened(calc: Calculation, long_term: str, least: str) -> bool:
    return calc.has(least) and not at_most(calc.peek(long_term), calc.peek(least))


def is_signed(calc: Calculation, rotation: str) -> bool:
    """A state keeps the signs of its rotations where some oppose each other."""
    return calc.has(f"{rotation}_signed")


def signed_rotation(
    calc: Calculation, long: str, short: str, k: Term | float, slope: Callable[[Term], Term] = lambda angle: angle
) -> Term:
    """For a check of contact. The factor k on the short-term rotation counts only where it harms."""
    g, q = slope(calc.given(f"{long}_signed")), slope(calc.given(f"{short}_signed"))
    return maximum(magnitude(g + q), magnitude(g + k * q))
