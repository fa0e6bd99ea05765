"""Which checks a fixing makes needless, and when it holds a member that nothing presses down."""

from typing import NamedTuple

from calcs.methods.method import Resting
from calcs.model.support import Fixing
from calcs.states import uplift


class Circumstances(NamedTuple):
    """Of one load case."""

    pressed: bool = True
    # A short-term action lifts in it.
    lifted: bool = False
    # It has a horizontal force from outside.
    pushed: bool = False


class _Needless(NamedTuple):
    """For each of the three kinds of check that a resting bearing needs."""

    contact: bool
    least_stress: bool
    friction: bool


def _needless(fixing: Fixing, case: Circumstances) -> _Needless:
    holds = bool(fixing.holds)
    tie_acts = fixing.ties_down and case.lifted
    return _Needless(
        contact=tie_acts,
        least_stress=fixing.pad_stays and (holds or tie_acts),
        friction=holds or (tie_acts and fixing.pad_stays and not case.pushed),
    )


def hangs(fixing: Fixing, case: Circumstances) -> bool:
    return not case.pressed and all(_needless(fixing, case))


def lapsed(fixing: Fixing, resting: Resting, case: Circumstances) -> list[str]:
    """A check that is of two kinds lapses only with both."""
    needless = _needless(fixing, case)
    needed: list[str] = []
    if not needless.contact:
        needed += resting.contact
    if not needless.least_stress:
        needed += resting.least_stress
    if not needless.friction:
        needed += resting.friction
    checks = []
    for check in (*resting.contact, *resting.least_stress, *resting.friction):
        if check not in needed and check not in checks:
            checks.append(check)
    if fixing.ties_down and (case.pressed or hangs(fixing, case)):
        checks.append(uplift.CHECK)
    return checks


def failure(fixing: Fixing, case: Circumstances) -> str:
    """The message of a load case that has no compression, unless it hangs."""
    if hangs(fixing, case):
        return ""
    return "loose_when_lifted" if fixing.ties_down and case.lifted else "uplift"
