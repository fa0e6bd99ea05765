"""Supports written in the plain floats of `by_formula`, and their way through the program."""

from typing import NamedTuple

from tests.kit import checks, refusal, support, trace_of
from tests.methods import by_formula

FORCES = {"F_Ed", "F_Ek", "F_min", "F_perm", "H_Ed", "N_g", "N_q", "N_min", "H_g", "H_q"}
FORCES |= {"H_ext", "T_Ed", "H_Rd", "T_Rd"}
ROTATIONS = {"alpha", "alpha_b", "theta_g", "theta_q", "theta_0", "alpha_0"}
STRESSES = {"G", "E", "f_yk", "stress", "stress_limit_plain", "stress_limit_laminated"}
COUNTS = {"holes", "layers", "min_layers", "max_layers", "shore", "settlement_exponent"}
FACTORS = ("gamma_", "k1_", "k2_", "K_", "shear_", "settlement_limit", "alpha_cc", "max_aspect", "max_utilisation")
UNITS = {
    **dict.fromkeys(FORCES, "kN"),
    **dict.fromkeys(ROTATIONS, "mrad"),
    **dict.fromkeys(STRESSES, "MPa"),
    "c_s": "kN/mm",
}


def typed(value, units=UNITS, key=""):
    """With the unit that each key takes; words, and numbers that have their unit already, stay as they are."""
    if isinstance(value, dict):
        return {name: typed(item, units, name) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [typed(item, units, key) for item in value]
    if isinstance(value, str) or key in COUNTS or key.startswith(FACTORS):
        return value
    return f"{value} {units.get(key, 'mm')}"


class Job(NamedTuple):
    """One support. `loads` is a load case or a list of them."""

    method: str
    bearing: dict
    loads: dict | list
    criteria: dict | None = None
    seat: dict | None = None
    fixing: dict | None = None

    def but(self, **changes):
        """The same with other values for keys of the bearing or of its one load case; None removes a key."""
        bearing, loads = dict(self.bearing), dict(self.loads)
        for key, value in changes.items():
            part = loads if key in FORCES | ROTATIONS | {"u", "u_b", "u_g", "u_q", "u_once"} else bearing
            part[key] = value
            if value is None:
                del part[key]
        return self._replace(bearing=bearing, loads=loads)

    def under(self, **criteria):
        return self._replace(criteria=(self.criteria or {}) | criteria)

    def on(self, **seat):
        return self._replace(seat=(self.seat or {}) | seat)

    def fixed(self, **fixing):
        return self._replace(fixing=(self.fixing or {}) | fixing)

    def cases(self):
        return self.loads if isinstance(self.loads, list) else [self.loads]

    def expected(self):
        """The utilisations by formula, for each load case."""
        criteria = (self.criteria or {}) | {"sheared elsewhere": any(case.get("u") for case in self.cases())}
        return [
            by_formula.utilisations(self.method, self.bearing, case, criteria, self.seat, self.cases())
            for case in self.cases()
        ]

    def should_pass(self):
        return by_formula.in_scope(self.method, self.bearing) and all(
            by_formula.holds(utilisation) for case in self.expected() for utilisation in case.values()
        )

    def as_typed(self):
        units = UNITS | dict.fromkeys(FORCES, "kN/m") if self.bearing.get("shape") == "strip" else UNITS
        return typed({key: part for key, part in self._asdict().items() if part}, units)

    def entry(self, suggest=False):
        return entries([self], suggest)[0]

    def refusal(self):
        return refusal(**self.as_typed())


def entries(jobs, suggest=False):
    """The trace's entries, from one project."""
    supports = [support(**job.as_typed(), id=f"S{number}") for number, job in enumerate(jobs)]
    return trace_of(*supports, suggest=suggest)["supports"]


def utilisations(entry, case=0):
    return {name: check["utilisation"] for name, check in checks(entry, case).items()}


def failing(entry, case=0):
    return {name for name, check in checks(entry, case).items() if check["verdict"] == "fail"}


def plain_bearing(bearing):
    """A bearing of the trace, in plain floats."""
    plain = {key: value["value"] if isinstance(value, dict) else value for key, value in bearing.items()}
    return {key: value for key, value in plain.items() if key != "shape" or value == "strip"}
