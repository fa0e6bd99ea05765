"""The pint registry, and the one tolerance of every comparison.

Values are computed in newtons and millimetres, a coherent system in which a stress is in MPa.
"""

from functools import cache
from typing import Any

import pint

TOLERANCE = 1e-9
# A length in mm or an area in mm² below this is what rounding leaves of zero.
NEXT_TO_NOTHING = 1e-6

# pint's full registry takes a quarter of a second to build. These names mean the same in both.
_DEFINITIONS = """
mm = [length]
N = [force]
K = [temperature]
rad = []
cm = 10 * mm
m = 1000 * mm
inch = 25.4 * mm = in
ft = 12 * inch
l = 1e6 * mm ** 3
daN = 10 * N
kN = 1000 * N
MN = 1000 * kN
kgf = 9.80665 * N
tf = 1000 * kgf
lbf = 0.45359237 * kgf
kip = 1000 * lbf
MPa = N / mm ** 2
kPa = MPa / 1000
Pa = kPa / 1000
GPa = 1000 * MPa
psi = lbf / inch ** 2
ksi = 1000 * psi
delta_degF = 5 / 9 * K
percent = 0.01
ppm = 1e-6
permille = 0.001
mrad = 0.001 * rad
deg = 0.017453292519943295 * rad
"""

# The units that a step or a constant may have. A trace from elsewhere is held to this list.
TRACE_UNITS = frozenset(
    {"", "mm", "mm^2", "mm^2/m", "kN", "kN/m", "kN/mm", "N/mm^2", "MPa", "rad", "permille", "permille*mm"}
    | {"kN/m^2", "kN*m^2", "kN*m^2/m", "K", "1/K", "in", "ksi"}
)


@cache
def registry() -> Any:
    units: Any = pint.UnitRegistry(None)
    units.load_definitions(_DEFINITIONS.strip().splitlines())
    return units


def force_unit(shape: object) -> str:
    """A strip is calculated per metre."""
    return "kN/m" if shape == "strip" else "kN"


def quantity(value: float, unit: str) -> Any:
    """A pint quantity. `unit` is one of our own names, never a user's text."""
    return registry().Quantity(value, unit)


@cache
def scale(unit: str) -> float:
    """The size of a unit in newtons and millimetres."""
    return float(quantity(1.0, unit).to_root_units().magnitude)


def convert(value: float, unit: str, to: str) -> float:
    """A value in another unit of its kind, without the binary noise that makes 0.16 m 160.00000000000003 mm."""
    if unit == to:
        return value
    return float(f"{value * scale(unit) / scale(to):.14g}")


def at_most(value: Any, limit: Any) -> Any:
    """value ≤ limit within the tolerance, for numbers or arrays. False when either is not a number."""
    return value <= limit + TOLERANCE * abs(limit)


def same(first: float, second: float) -> bool:
    return bool(at_most(first, second) and at_most(second, first))
