"""Every state of a support and every check in it, by plain enumeration that shares no code with `calcs`.

Values have the project file's keys, in kN (kN/m for a strip), mm, mrad, MPa and K; a strain is in ‰. A check with no
finite ratio has the utilisation `inf`.
"""

from typing import NamedTuple

from tests.methods import by_formula

from .checks import checks_by_state


def highest(cases):
    """Each check's highest utilisation."""
    found = {}
    for case in cases:
        for check, utilisation in case.items():
            found[check] = max(utilisation, found.get(check, 0))
    return found


class Support(NamedTuple):
    """It answers as a `Job` does, so the exhaustive searches take it too."""

    method: str
    bearing: dict
    # By name: the kind, and perhaps a group and psi_0.
    actions: dict
    reactions: dict
    # The code and its class.
    code: tuple = ("en-1990", None)
    member: dict | None = None
    criteria: dict | None = None

    def kind(self, name):
        return self.actions[name]["kind"]

    def named(self, *kinds):
        return [name for name in self.reactions if self.kind(name) in kinds]

    def cases(self):
        """Each action as if it were a load case: a search asks only whether they all turn across the span."""
        return [self.reactions[name] for name in self.named("self-weight", "permanent")[:1]]

    def highest(self):
        return highest(checks for _, checks in checks_by_state(self))

    def should_pass(self):
        if self.method in by_formula.METHODS and not by_formula.in_scope(self.method, self.bearing):
            return False
        return all(by_formula.holds(max(checks.values())) for _, checks in checks_by_state(self))
