"""The spellings of units, for each kind of quantity."""

from functools import lru_cache
from typing import NamedTuple

from calcs.project.problems import Refusal, quote


class Kind(NamedTuple):
    name: str
    usual: str
    # pint's name for a unit, and the other ways to write it
    units: tuple[tuple[str, str], ...]


def _kind(name: str, usual: str, units: dict[str, str]) -> Kind:
    return Kind(name, usual, tuple(units.items()))


LENGTH = _kind("a length", "mm, cm, m or in", {"mm": "", "cm": "", "m": "", "in": 'inch inches " ″', "ft": ""})
FORCE = _kind(
    "a force",
    "kN, N, MN, tf, kgf or kip",
    {"kN": "", "N": "", "MN": "", "daN": "", "tf": "tonf tnf", "kgf": "kp", "kip": "kips", "lbf": ""},
)
LINE_FORCE = _kind(
    "a force per length",
    "kN/m, N/mm, kN/mm or tf/m",
    {"kN/m": "kN/m1 kN/m¹"}
    | dict.fromkeys(("N/mm", "kN/mm", "kN/cm", "N/m", "MN/m", "kgf/m", "kgf/cm", "tf/cm", "kip/ft", "kip/in"), "")
    | {"tf/m": "tonf/m"},
)
STRESS = _kind(
    "a stress",
    "MPa, N/mm² or kgf/cm²",
    {"kgf/cm^2": "kp/cm2"}
    | dict.fromkeys(("MPa", "N/mm^2", "kPa", "Pa", "GPa", "psi", "ksi", "kN/m^2", "kN/cm^2", "kN/mm^2"), "")
    | dict.fromkeys(("MN/m^2", "daN/cm^2", "tf/m^2", "tf/cm^2", "kgf/mm^2"), ""),
)
ROTATION = _kind(
    "a rotation",
    "‰, mrad, rad, % or °",
    {
        "permille": "‰ o/oo 0/00 %o mm/m promille permil",
        "mrad": "",
        "rad": "radian radians",
        "percent": "%",
        "deg": "° º ˚ degree degrees",
    },
)
KINDS = (LENGTH, FORCE, LINE_FORCE, STRESS, ROTATION)

# What offices write behind a count.
PIECES = frozenset(
    [
        "pcs",
        "pc",
        "pieces",
        "piece",
        "ea",
        "each",
        "off",
        "no",
        "nr",
        "x",
        "st",
        "stk",
        "stuks",
        "ud",
        "uds",
        "un",
        "und",
        "unid",
        "unidades",
        "pç",
        "pçs",
        "peças",
    ]
)

_MASSES = {"t": "tf", "ton": "tf", "tons": "tf", "tonne": "tf", "kg": "kgf", "lb": "lbf"}


def _fold(spelling: str) -> str:
    return spelling.casefold().replace(" ", "").replace("²", "2").replace("^", "").replace("**", "").rstrip(".")


_UNITS = {
    _fold(spelling): (kind, unit)
    for kind in KINDS
    for unit, others in kind.units
    for spelling in (unit, *others.split())
}


def find_unit(spelling: str) -> tuple[Kind, str] | None:
    # Any letter case will do, except where it spells a thousandth in place of a million.
    return None if spelling.startswith(("mN", "mPa")) else _UNITS.get(_fold(spelling))


@lru_cache(maxsize=1024)
def read_unit(spelling: str, kind: Kind) -> str:
    found = find_unit(spelling)
    if found and found[0] is kind:
        return found[1]
    if found:
        raise Refusal(f"{quote(spelling)} is {found[0].name}, not {kind.name}; use {kind.usual}")
    mass, slash, rest = spelling.partition("/")
    if force := _MASSES.get(mass.casefold()):
        cure = f"{force}{slash}{rest}" if kind in (FORCE, LINE_FORCE, STRESS) else kind.usual
        raise Refusal(f"{quote(mass)} is a mass, and this is {kind.name}; use {cure}")
    raise Refusal(f"{quote(spelling)} is not a unit; give one number and {kind.usual}")
