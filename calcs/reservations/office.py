"""Limits and factors that the office has made looser than their defaults."""

from collections.abc import Iterator
from typing import NamedTuple

from calcs.combining.factors import code_factors, partial_factors
from calcs.core.calculation import Calculation, Given
from calcs.core.grammar import names
from calcs.core.terms import Q
from calcs.core.trace import OFFICE
from calcs.core.units import at_most
from calcs.model.codes import CODES
from calcs.model.keys import Loose
from calcs.model.spec import default_criteria
from calcs.model.support import Reactions
from calcs.reservations.findings import Checked, Finding, as_read


class _Loosened(NamedTuple):
    step: str
    own: Given
    usual: Given
    # The checks that it loosens without standing in their formulas.
    steers: tuple[str, ...]


def _is_looser(own: Given, usual: Given, loose: Loose) -> bool:
    if loose is Loose.ABOVE:
        return not at_most(own.value, usual.value)
    return not at_most(usual.value, own.value)


def _loosened_criteria(checked: Checked) -> Iterator[_Loosened]:
    for key, default in default_criteria(checked.method).items():
        criterion, value = checked.method.criteria[key], checked.support.criteria.get(key, default)
        if value is default or criterion.loose is Loose.NEITHER:
            continue
        if isinstance(value, Given):
            entries = [(key, value, default)]
        else:  # a list, whose entries are the steps key_1, key_2 and so on
            entries = [(f"{key}_{n + 1}", value[n], default[n]) for n in range(len(default))]
        for step, own, usual in entries:
            if _is_looser(own, usual, criterion.loose):
                yield _Loosened(step, own, usual, criterion.steers)


def _touched_checks(calc: Calculation, criterion: _Loosened) -> list[int]:
    """The indices of the checks that it enters, through any number of steps."""
    if criterion.step not in calc.used:
        return []
    entered = {criterion.step}
    for step in calc.steps:
        if any(name in entered for name in names(step.term.text)):
            entered.add(step.id)
    touched = []
    for n, check in enumerate(calc.checks):
        if check.id in criterion.steers or check.demand in entered or check.limit in entered:
            touched.append(n)
    return touched


def cite_the_office(checked: Checked) -> None:
    """A check that a loosened criterion enters is no longer its source's."""
    for criterion in _loosened_criteria(checked):
        for calc in checked.calculations.values():
            for n in _touched_checks(calc, criterion):
                calc.checks[n] = calc.checks[n]._replace(reference=OFFICE)


def _loosened_factors(reactions: Reactions) -> Iterator[Finding]:
    usual, code = code_factors(reactions), CODES[reactions.combinations["code"]]
    for key, value in partial_factors(reactions).items():
        # The factor on a load that helps is looser when it is higher.
        is_looser = value > usual[key] if key == "gamma_G_inf" else value < usual[key]
        if is_looser:
            yield Finding({"value": Q(value), "default": Q(usual[key])}, key)
    for action in reactions.actions:
        default = code.psi_0.get(action.kind, 0)
        if action.psi_0 and action.psi_0.value < default:
            yield Finding({"value": as_read(action.psi_0), "default": Q(default)}, "psi_0")


def loosened(checked: Checked) -> Iterator[Finding]:
    reactions = checked.support.reactions
    if reactions and reactions.combinations:
        yield from _loosened_factors(reactions)
    for criterion in _loosened_criteria(checked):
        if any(_touched_checks(calc, criterion) for calc in checked.calculations.values()):
            yield Finding({"value": as_read(criterion.own), "default": as_read(criterion.usual)}, criterion.step)


def unfactored_deformations(checked: Checked) -> Iterator[Finding]:
    if checked.support.criteria.get("deformations") == "characteristic":
        yield Finding()
