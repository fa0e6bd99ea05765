"""The reservations that every method shares: input left out, likely slips of a unit, and loosened criteria."""

from collections.abc import Iterator, Mapping

from calcs.combining.factors import code_factors, partial_factors
from calcs.core.calculation import Calculation, Given
from calcs.core.grammar import names
from calcs.core.terms import Q
from calcs.core.trace import OFFICE
from calcs.core.units import at_most, scale
from calcs.methods.geometry import SLENDER
from calcs.project import criteria
from calcs.project.codes import CODES
from calcs.project.keys import Loose
from calcs.project.model import InputSpec, Reactions, Support
from calcs.project.spellings import LENGTH, ROTATION
from calcs.states.loads import combined

# Values under these are more likely typed in the wrong unit than meant; in radians and millimetres.
_LEAST_MEANT = {ROTATION: 0.05e-3, LENGTH: 0.05}
_LEAST_COMPRESSION, _THINNEST_PAD = 0.01, 5


def _as_read(given: Given) -> Q:
    return Q(given.value, given.unit)


def _left_out(calc: Calculation, method: InputSpec) -> None:
    stated = frozenset(filter(calc.stated, method.loads)) if calc.siblings.combined else calc.siblings.stated
    calc.note("warning", "no_rotation", stated.isdisjoint(method.rotations), method.rotations[0])
    calc.note("warning", "no_movement", stated.isdisjoint(method.movements), method.movements[0])
    for key, field in method.loads.items():
        if key in stated and not calc.stated(key):
            # A force may well act in one case only, but then this case needs some movement of its own.
            lacks_all = key in method.movements and not any(map(calc.stated, method.movements))
            deformation = field.kind in _LEAST_MEANT and key not in method.derived_loads
            calc.note("warning", "not_in_every_case", deformation or lacks_all, key)
    for key in method.least_loads:
        calc.note("condition", "unloaded", calc.has(key) and not calc.nonzero(key) and not calc.siblings.combined)


def _greatest_effects(method: InputSpec, support: Support) -> dict[str, Given]:
    """Of each kind, typed or from the member: a small one beside a large one is ordinary."""
    effects, greatest = combined(support, method).effects, {}
    values = {step.id: Given(step.value, step.unit, "", "", "load") for step in effects.calc.steps}
    values |= effects.calc.inputs
    for key, loads in method.takes.sums.items():
        if found := [values[name] for name, (_, its) in effects.owners.items() if its == key]:
            greatest[loads[0]] = max(found, key=lambda given: abs(given.value))
    return greatest


def _loosened_factors(calc: Calculation, reactions: Reactions) -> None:
    usual, code = code_factors(reactions), CODES[reactions.combinations["code"]]
    for key, value in partial_factors(reactions).items():
        looser = value > usual[key] if key == "gamma_G_inf" else value < usual[key]
        calc.note("warning", "loosened", looser, key, value=Q(value), default=Q(usual[key]))
    for action in reactions.actions:
        if action.psi_0 and action.psi_0.value < (default := code.psi_0.get(action.kind, 0)):
            calc.note("warning", "loosened", True, "psi_0", value=_as_read(action.psi_0), default=Q(default))


def _slips(calc: Calculation, method: InputSpec, support: Support, loads: Mapping[str, Given]) -> None:
    for key, given in loads.items():
        kind = method.loads[key].kind
        if (
            kind in _LEAST_MEANT
            and given.value
            and not at_most(_LEAST_MEANT[kind], abs(given.value) * scale(given.unit))
        ):
            calc.note("warning", "tiny_value", True, key, value=_as_read(given))
    sides = sorted(support.bearing[key].value for key in "ab" if key in support.bearing)
    if len(sides) == 2 and not at_most(sides[1], SLENDER * sides[0]):
        calc.note("warning", "slender_plan", a=_as_read(support.bearing["a"]), b=_as_read(support.bearing["b"]))
    if support.laminated:
        for key in ("cover_top", "cover_side"):
            calc.note("warning", "no_cover", calc.has(key) and not calc.nonzero(key), key)
    elif not at_most(_THINNEST_PAD, calc.peek("t")):
        calc.note("warning", "tiny_value", True, "t", value=_as_read(calc.inputs["t"]))


def _barely_loaded(calculations: Mapping[str, Calculation]) -> None:
    checks = [(check, calc) for calc in calculations.values() for check in calc.checks if check.id == "compression"]
    if checks and all(check.utilisation is not None for check, _ in checks):
        check, calc = max(checks, key=lambda pair: pair[0].utilisation or 0)
        if demand := calc.bound(check.demand):
            calc.note("warning", "barely_loaded", (check.utilisation or 0) < _LEAST_COMPRESSION, value=demand)


def loosened(method: InputSpec, support: Support) -> Iterator[tuple[str, Given, Given, tuple[str, ...]]]:
    """Each criterion that lets more pass than its default: its step, both values, and the checks that it steers."""
    for key, default in criteria.defaults(method).items():
        criterion, value = method.criteria[key], support.criteria.get(key, default)
        if value is default or criterion.loose is Loose.NEITHER:
            continue
        pairs = [(key, value, default)]
        if not isinstance(value, Given):
            pairs = [(f"{key}_{n}", *pair) for n, pair in enumerate(zip(value, default, strict=True), 1)]
        for name, own, usual in pairs:
            looser, tighter = (own, usual) if criterion.loose is Loose.ABOVE else (usual, own)
            if not at_most(looser.value, tighter.value):
                yield name, own, usual, criterion.steers


def _cite_the_office(calc: Calculation, name: str, own: Given, usual: Given, steers: tuple[str, ...]) -> None:
    touched = {name}
    for step in calc.steps:
        if not touched.isdisjoint(names(step.term.text)):
            touched.add(step.id)
    for index, check in enumerate(calc.checks):
        if name in calc.used and (check.id in steers or touched & {check.demand, check.limit}):
            calc.checks[index] = check._replace(reference=OFFICE)
            calc.note("warning", "loosened", True, name, value=_as_read(own), default=_as_read(usual))


def raise_shared(method: InputSpec, support: Support, calculations: Mapping[str, Calculation]) -> None:
    loose = list(loosened(method, support))
    effects = _greatest_effects(method, support) if support.reactions else None
    for calc in (calc for calc in calculations.values() if calc.in_scope):
        _left_out(calc, method)
        _slips(calc, method, support, effects or {key: calc.inputs[key] for key in method.loads if calc.has(key)})
        if support.reactions and support.reactions.combinations:
            _loosened_factors(calc, support.reactions)
        for criterion in loose:
            _cite_the_office(calc, *criterion)
    _barely_loaded(calculations)
