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


def _needless(fixing: Fixing, case: Circumstances) -> set[str]:
    """Of the three kinds of check that a resting bearing needs."""
    needless = set()
    if fixing.holds:
        needless.add("friction")
    if fixing.holds and fixing.pad_stays:
        needless.add("least_stress")
    if fixing.ties_down and case.lifted:
        needless.add("contact")
        if fixing.pad_stays:
            needless.add("least_stress")
        if fixing.pad_stays and not case.pushed:
            needless.add("friction")
    return needless


def hangs(fixing: Fixing, case: Circumstances) -> bool:
    return not case.pressed and _needless(fixing, case) == set(Resting._fields)


def lapsed(fixing: Fixing, resting: Resting, case: Circumstances) -> list[str]:
    """A check that is of two kinds lapses only with both."""
    needless, kinds = _needless(fixing, case), resting._asdict()
    needed = {check for kind, checks in kinds.items() if kind not in needless for check in checks}
    checks = [check for checks in kinds.values() for check in checks if check not in needed]
    if fixing.ties_down and (case.pressed or hangs(fixing, case)):
        checks.append(uplift.CHECK)
    return list(dict.fromkeys(checks))


def failure(fixing: Fixing, case: Circumstances) -> str:
    """The message of a load case that has no compression, unless it hangs."""
    if hangs(fixing, case):
        return ""
    return "loose_when_lifted" if fixing.ties_down and case.lifted else "uplift"
