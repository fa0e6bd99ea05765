"""A method's loads in one state, as formulas over the actions' values. Values are summed with their signs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.combining import factors
from calcs.combining.member import Effects, Part
from calcs.core.terms import Q, Symbol, Term, magnitude, maximum
from calcs.methods.loads import OUTSIDE, added
from calcs.model import codes
from calcs.model.spec import Takes

# A number for one state, or a symbol that stands for an array over them all.
Factor = float | Symbol


class Weights(NamedTuple):
    """As in a State."""

    gammas: Sequence[Factor]
    psis: Sequence[Factor]
    unfavourable: Factor


class Load(NamedTuple):
    name: str
    term: Term
    unit: str
    # It keeps its sign, and only the checks of contact take it.
    signed: bool = False


def _times(its_factors: Sequence[Factor], value: Term) -> Term:
    """The formula γ·ψ·value, without a factor that is 1."""
    written = [factor if isinstance(factor, Term) else Q(factor) for factor in its_factors if factor != 1]
    if not written:
        return value
    product: Term = written[0]
    for factor in written[1:]:
        product = product * factor
    return product * value


def weighted(terms: Sequence[tuple[Sequence[Factor], Term]]) -> Term | None:
    """The sum of values, each times its factors. None if every one is absent, which a factor of 0 says."""
    products = [_times(its_factors, value) for its_factors, value in terms if 0 not in its_factors]
    return added(products) if products else None


class Sums:
    def __init__(self, effects: Effects, takes: Takes, units: dict[str, str], unfactored: bool) -> None:
        """`units` goes by an action's key. `unfactored` leaves γ off the rotations and the displacements."""
        self.effects, self.takes, self.units, self.unfactored = effects, takes, units, unfactored
        parts = effects.parts
        # A part goes by its index, here and in the weights.
        self.all = list(range(len(parts)))
        self.long = [n for n in self.all if parts[n].action.kind in codes.LONG_TERM]
        self.short = [n for n in self.all if n not in self.long]
        given = set()
        for part in parts:
            given |= {"u" if key == "u_net" else key for key in part.values}
        if effects.fixing.holds_member:  # what the fixing takes from the pad is 0, and not left out
            given |= {"u", "u_b", "H"}
        self.keys = [key for key in takes.sums if key in given]
        # With no self-weight, a permanent action may have bent the member before it landed, or after.
        self.swing_is_unknown = not effects.reactions.of_kind(codes.SELF_WEIGHT) and any(
            part.action.kind == codes.PERMANENT and "u_net" in part.values for part in parts
        )
        self.opposed = {key for key in self.keys if self._has_both_signs(key)}

    def _has_both_signs(self, key: str) -> bool:
        values = [self.effects.value(part, key) for part in self.effects.parts]
        if key == "u":
            values += [self.effects.value(part, "u_net") for part in self.effects.parts]
        return min(values) < 0 < max(values)

    def _value(self, part: Part, key: str, permanent_swing: bool) -> Term | None:
        if key == "H" and key in part.values:  # engineers give these forces no common sign
            return magnitude(part.values[key])
        if key == "u" and "u_net" in part.values and (permanent_swing or part.action.kind != codes.PERMANENT):
            return part.values["u_net"]
        return part.values.get(key)

    def _sum(self, key: str, weights: Weights, among: Sequence[int], permanent_swing: bool = True) -> Term | None:
        terms = []
        for n in among:
            part = self.effects.parts[n]
            if value := self._value(part, key, permanent_swing):
                gamma = 1 if self.unfactored and key not in ("F", "H") else weights.gammas[n]
                is_thermal = part.action.kind == codes.TEMPERATURE and key in ("u", "u_b")
                thermal = self.takes.thermal_factor if is_thermal else 1
                terms.append(((gamma, weights.psis[n], thermal), value))
        return weighted(terms)

    def _size(self, name: str, key: str, weights: Weights, among: Sequence[int]) -> Load:
        """The sum's magnitude. A permanent swing that is not known counts only where it harms."""
        unit = self.units[key]
        total = self._sum(key, weights, among)
        if total is None:
            return Load(name, Q(0, unit), unit)
        if key == "H":  # a sum of magnitudes already
            return Load(name, total, unit)
        if key == "u" and self.swing_is_unknown:
            without_swing = self._sum(key, weights, among, permanent_swing=False)
            if without_swing and without_swing.text != total.text:
                return Load(name, maximum(magnitude(total), magnitude(without_swing)), unit)
        return Load(name, magnitude(total), unit)

    def _permanent_load(self, weights: Weights) -> Term | None:
        """The least that stays on the bearing: what may be absent counts only if it lifts."""
        favourable = factors.partial_factors(self.effects.reactions)["gamma_G_inf"]
        terms = []
        for part, psi in zip(self.effects.parts, weights.psis, strict=True):
            kind, lifts = part.action.kind, self.effects.value(part, "F") < 0
            counts = kind in codes.ALWAYS or (lifts and kind in codes.LASTING)
            if "F" not in part.values or not counts:
                continue
            gamma: Factor = favourable
            if kind == codes.PRESTRESS:
                gamma = codes.GAMMA_P
            elif lifts:
                gamma = weights.unfavourable
            terms.append(((gamma, psi), part.values["F"]))
        return weighted(terms)

    def _design_forces(self, weights: Weights) -> Iterator[Load]:
        (total,), unit = self.takes.sums["F"], self.units["F"]
        yield Load(total, self._sum("F", weights, self.all) or Q(0, unit), unit)
        yield Load(self.takes.pressing, Symbol(total), unit)
        if self.takes.permanent:
            yield Load(self.takes.permanent, self._permanent_load(weights) or Q(0, unit), unit)

    def _forces_by_duration(self, weights: Weights) -> Iterator[Load]:
        """A short-term sum that lifts lowers the load that presses, but no stress that a check limits."""
        (long, short), unit = self.takes.sums["F"], self.units["F"]
        passing = self._sum("F", weights, self.short)
        yield Load(long, self._sum("F", weights, self.long) or Q(0, unit), unit)
        yield Load(short, maximum(passing, Q(0, unit)) if passing else Q(0, unit), unit)
        yield Load(self.takes.pressing, Symbol(long) + passing if passing else Symbol(long), unit)

    def _by_duration(self, key: str, weights: Weights) -> Iterator[Load]:
        unit = self.units[key]
        for name, among in zip(self.takes.sums[key], (self.long, self.short), strict=True):
            if key in ("alpha", "alpha_b") and key in self.opposed:
                yield Load(f"{name}_signed", self._sum(key, weights, among) or Q(0, unit), unit, signed=True)
                yield Load(name, magnitude(Symbol(f"{name}_signed")), unit)
            else:
                yield self._size(name, key, weights, among)
        if key == "u" and key in self.opposed and self.takes.joint:
            yield self._size(self.takes.joint, key, weights, self.all)

    def _forces_on_the_fixing(self, weights: Weights) -> Iterator[Load]:
        for name, among in zip(OUTSIDE, (self.long, self.short), strict=True):
            yield self._size(name, "H", weights, among)
        for name in self.takes.sums["H"]:
            if name not in OUTSIDE:
                yield Load(name, Q(0, self.units["H"]), self.units["H"])

    def loads(self, weights: Weights) -> Iterator[Load]:
        if self.takes.by_duration:
            yield from self._forces_by_duration(weights)
        else:
            yield from self._design_forces(weights)
        for key in self.keys:
            if key == "F":
                continue
            if key == "H" and self.effects.fixing.holds_member:
                yield from self._forces_on_the_fixing(weights)
            elif len(self.takes.sums[key]) == 2:  # a long-term and a short-term one
                yield from self._by_duration(key, weights)
            else:
                yield self._size(self.takes.sums[key][0], key, weights, self.all)
