"""Load cases that leave something out, or that do not agree with themselves."""

from collections.abc import Iterator

from calcs.core.units import at_most
from calcs.reservations.findings import Checked, Finding, as_read
from calcs.text.spellings import LENGTH, ROTATION


def no_rotation(checked: Checked) -> Iterator[Finding]:
    """Of reactions too."""
    rotations = checked.method.rotations
    if not any(calc.stated(name) for calc in checked.calculations.values() for name in rotations):
        yield Finding(subject=rotations[0])


def no_movement(checked: Checked) -> Iterator[Finding]:
    support, movements = checked.support, checked.method.movements
    if support.reactions is None and not support.fixing.holds_member and support.siblings.stated.isdisjoint(movements):
        yield Finding(subject=movements[0])


def not_in_every_case(checked: Checked) -> Iterator[Finding]:
    method = checked.method
    for case, calc in checked.typed_cases():
        # A force may well act in one case only, but then this case needs some movement of its own.
        has_movement = any(calc.stated(key) for key in method.movements)
        for key, field in method.loads.items():
            if key not in calc.siblings.stated or calc.stated(key):
                continue
            if key in method.movements and checked.support.fixing.holds_member:
                continue
            is_deformation = field.kind in (ROTATION, LENGTH) and key not in method.derived_loads
            if is_deformation or (key in method.movements and not has_movement):
                yield Finding(subject=key, case=case)


def no_short_term_load(checked: Checked) -> Iterator[Finding]:
    takes = checked.method.takes
    if not takes.by_duration:
        return
    short_term = {key: names[-1] for key, names in takes.sums.items()}
    load = short_term["F"]
    rotations = [short_term[key] for key in ("alpha", "alpha_b") if key in short_term]
    for case, calc in checked.typed_cases():
        turns = any(calc.nonzero(rotation) for rotation in rotations)
        if turns and load not in calc.siblings.stated:
            yield Finding(subject=load, case=case)


def unloaded(checked: Checked) -> Iterator[Finding]:
    if checked.support.fixing.pad_stays:
        return
    for case, calc in checked.typed_cases():
        if checked.has_least_load_of_zero(calc):
            yield Finding(case=case)


def least_above_permanent(checked: Checked) -> Iterator[Finding]:
    takes = checked.method.takes
    permanent = takes.sums["F"][0] if takes.by_duration else takes.permanent
    for case, calc in checked.typed_cases():
        if calc.has(permanent) and not at_most(calc.peek(takes.least), calc.peek(permanent)):
            yield Finding(case=case)


def least_above_characteristic(checked: Checked) -> Iterator[Finding]:
    for case, calc in checked.typed_cases():
        if calc.has("F_Ek") and calc.has("F_min") and not at_most(calc.peek("F_min"), calc.peek("F_Ek")):
            yield Finding({"value": as_read(calc.inputs["F_min"])}, case=case)
