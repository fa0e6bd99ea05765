"""A fixing that is not checked, and the ends of a member that is held."""

from collections.abc import Iterator

from calcs.core.holes import SPACINGS
from calcs.core.terms import Q
from calcs.core.units import NEXT_TO_NOTHING
from calcs.model import codes
from calcs.reservations.findings import Checked, Finding, as_read
from calcs.states.typed import horizontal_forces


def _unchecked(checked: Checked, force: str, resistance: str) -> Iterator[Finding]:
    greatest = checked.forces.get(force)
    if greatest and greatest["value"] > NEXT_TO_NOTHING and resistance not in checked.support.fixing.given:
        yield Finding({"force": Q(greatest["value"], greatest["unit"])})


def no_horizontal_resistance(checked: Checked) -> Iterator[Finding]:
    return _unchecked(checked, "fixing_H", "H_Rd")


def no_tension_resistance(checked: Checked) -> Iterator[Finding]:
    return _unchecked(checked, "fixing_T", "T_Rd")


def _restrained_with_no_force(checked: Checked) -> tuple[str, ...]:
    reactions = checked.support.reactions
    if reactions is None or checked.support.fixing.given.get("other_end") != "held":
        return ()
    moving = reactions.of_kind(codes.SHRINKAGE, codes.TEMPERATURE)
    restrained = [action for action in reactions.actions if action in moving or reactions.gives(action, "strain")]
    return tuple(action.name for action in restrained if not reactions.gives(action, "H"))


def restraint_not_determined(checked: Checked) -> Iterator[Finding]:
    if actions := _restrained_with_no_force(checked):
        yield Finding(actions=actions)


def no_force_on_fixing(checked: Checked) -> Iterator[Finding]:
    support, reactions = checked.support, checked.support.reactions
    if not support.fixing.holds_member or _restrained_with_no_force(checked):
        return
    if reactions is None and support.siblings.stated.isdisjoint(horizontal_forces(checked.method)):
        yield Finding(subject="H_ext")
    if reactions and not any(reactions.gives(action, "H") for action in reactions.actions):
        yield Finding(subject="H")


def no_uplift_given(checked: Checked) -> Iterator[Finding]:
    support = checked.support
    is_given = "T_Ed" in support.siblings.stated or not all(case.pressed for case in support.cases)
    if support.fixing.ties_down and support.reactions is None and not is_given:
        yield Finding()


def may_lift(checked: Checked) -> Iterator[Finding]:
    """With a pad that stays, no check of least stress is left to notice a member that lifts."""
    fixing = checked.support.fixing
    if not fixing.pad_stays or fixing.ties_down:
        return
    for case, calc in checked.typed_cases():
        if not calc.has("T_Ed") and checked.has_least_load_of_zero(calc):
            yield Finding(case=case)


def holes_not_placed(checked: Checked) -> Iterator[Finding]:
    bearing = checked.support.bearing
    are_several = "holes" in bearing and bearing["holes"].value > 1
    if checked.support.fixing and are_several and bearing.keys().isdisjoint(SPACINGS):
        yield Finding({"count": as_read(bearing["holes"])})


def share_from_defaults(checked: Checked) -> Iterator[Finding]:
    support = checked.support
    if support.reactions and "share" in support.from_defaults:
        yield Finding({"share": as_read(support.reactions.member["share"])})


def low_share(checked: Checked) -> Iterator[Finding]:
    support = checked.support
    share = support.reactions.member.get("share") if support.reactions else None
    if share and share.value < 0.5 and not support.fixing.holds_member:
        yield Finding({"share": as_read(share)})
