"""Values that are more likely typed in the wrong unit than meant."""

from collections.abc import Iterator

from calcs.core.terms import Q
from calcs.core.units import at_most
from calcs.methods.geometry import is_slender
from calcs.reservations.findings import Checked, Finding, as_read, figure
from calcs.states.loads import states_of
from calcs.text.spellings import LENGTH, ROTATION

# In radians and millimetres.
_LEAST_MEANT = {ROTATION: 0.05e-3, LENGTH: 0.05}
_THINNEST_PAD = 5
_LEAST_COMPRESSION = 0.01


def _deformations(checked: Checked) -> Iterator[tuple[str, str, Q]]:
    """Each one's load case, key and value. Of the actions only the greatest: a small one beside it is ordinary."""
    method = checked.method
    for case, calc in checked.typed_cases():
        for key in method.loads:
            if calc.has(key) and calc.inputs[key].typed:
                yield case, key, as_read(calc.inputs[key])
    if checked.support.reactions:
        effects = states_of(checked.support).effects
        for key in ("alpha", "alpha_b", "u", "u_b"):
            values = [figure(effects.calc, part.values[key].text) for part in effects.parts if key in part.values]
            if values:
                greatest = max(values, key=lambda value: abs(value.base))
                yield "", method.takes.sums[key][0], greatest


def tiny_value(checked: Checked) -> Iterator[Finding]:
    for case, key, value in _deformations(checked):
        kind = checked.method.loads[key].kind
        if kind in _LEAST_MEANT and value.value and not at_most(_LEAST_MEANT[kind], abs(value.base)):
            yield Finding({"value": value}, key, case=case)
    thickness = checked.support.bearing.get("t")
    if thickness and not at_most(_THINNEST_PAD, thickness.value):
        yield Finding({"value": as_read(thickness)}, "t")


def slender_plan(checked: Checked) -> Iterator[Finding]:
    bearing = checked.support.bearing
    if any(is_slender(calc) for calc in checked.calculations.values()):
        yield Finding({"a": as_read(bearing["a"]), "b": as_read(bearing["b"])})


def no_cover(checked: Checked) -> Iterator[Finding]:
    if not checked.support.laminated:
        return
    criteria = checked.support.criteria
    for key in ("cover_top", "cover_side"):
        if key in criteria and not criteria[key].value:
            yield Finding(subject=key)


def barely_loaded(checked: Checked) -> Iterator[Finding]:
    highest, demand = -1.0, None
    for calc in checked.calculations.values():
        for check in calc.checks:
            if check.id != "compression":
                continue
            if check.utilisation is None or check.utilisation >= _LEAST_COMPRESSION:
                return
            if check.utilisation > highest:
                highest, demand = check.utilisation, figure(calc, check.demand)
    if demand is not None:
        yield Finding({"value": demand})
