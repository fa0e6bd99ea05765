"""The spellings of units, for each kind of quantity."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcs.text.problems import Refusal, quote


class Kind(NamedTuple):
    name: str
    usual: str
    # pint's name for a unit, and the other ways to write it
    units: tuple[tuple[str, str], ...]
    # Whether a bare number means something, as a strain of 0.0004 does.
    bare: str | None = None


def _kind(name: str, usual: str, units: dict[str, str], bare: str | None = None) -> Kind:
    return Kind(name, usual, tuple(units.items()), bare)


# Word processors curl the marks.
INCHES = "inches inch in \" ″ ” “ '' ′′ ’’"
FEET = "feet foot ft ' ′ ’ ‘"
LENGTH = _kind("a length", "mm, cm, m or in", {"mm": "", "cm": "", "m": "", "in": INCHES, "ft": FEET})
FORCE = _kind(
    "a force",
    "kN, N, MN, tf, kgf or kip",
    {"kN": "", "N": "", "MN": "", "daN": "", "tf": "tonf tnf", "kgf": "kp", "kip": "kips k", "lbf": ""},
)
LINE_FORCE = _kind(
    "a force per length",
    "kN/m, N/mm, kN/mm or tf/m",
    {"kN/m": "kN/m1 kN/m¹"}
    | dict.fromkeys(("N/mm", "kN/mm", "kN/cm", "N/m", "MN/m", "kgf/m", "kgf/cm", "tf/cm"), "")
    | {"tf/m": "tonf/m", "kip/ft": "kips/ft k/ft klf", "kip/in": "kips/in k/in"},
)
STRESS = _kind(
    "a stress",
    "MPa, N/mm² or kgf/cm²",
    {"kgf/cm^2": "kp/cm2", "kip/ft^2": "ksf"}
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
_STIFFNESSES = (
    "kN*m^2",
    "MN*m^2",
    "N*m^2",
    "N*mm^2",
    "kN*mm^2",
    "kN*cm^2",
    "tf*m^2",
    "kgf*cm^2",
    "kip*in^2",
    "kip*ft^2",
)
STIFFNESS = _kind("a bending stiffness", "kN·m², MN·m², N·mm² or tf·m²", dict.fromkeys(_STIFFNESSES, ""))
LINE_STIFFNESS = _kind(
    "a bending stiffness per width",
    "kN·m²/m",
    dict.fromkeys([*(f"{unit}/m" for unit in _STIFFNESSES), "kip*in^2/ft"], ""),
)
TEMPERATURE = _kind("a difference of temperature", "K or °C", {"K": "°C ºC ˚C ℃ degC", "delta_degF": "°F ºF ℉ degF"})
EXPANSION = _kind(
    "a coefficient of expansion", "1/K", {"1/K": "/K K⁻¹ K-1 1/°C /°C 1/ºC /ºC", "1/delta_degF": "1/°F /°F"}, "1/K"
)
STRAIN = _kind("a strain", "‰, mm/m or %", {"permille": ROTATION.units[0][1], "percent": "%", "ppm": "µm/m µε"}, "")
# A spelling that two kinds share is the later one's, unless the other is asked for.
KINDS = (STRAIN, LENGTH, FORCE, LINE_FORCE, STRESS, ROTATION, STIFFNESS, LINE_STIFFNESS, TEMPERATURE, EXPANSION)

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

_TONNES = ("t", "ton", "tons", "tonne", "tonnes", "tonelada", "toneladas")
_MASSES = {**dict.fromkeys(_TONNES, "tf"), "kg": "kgf", "lb": "lbf"}


def _fold(spelling: str) -> str:
    return re.sub(r"[ ^*·⋅]|(?<=[a-z])[.-](?=[a-z])", "", spelling.casefold().replace("²", "2")).rstrip(".")


_SPELLINGS = {
    kind: {_fold(spelling): unit for unit, others in kind.units for spelling in (unit, *others.split())}
    for kind in KINDS
}
_UNITS = {spelling: (kind, unit) for kind in KINDS for spelling, unit in _SPELLINGS[kind].items()}


@lru_cache(maxsize=1024)
def find_unit(spelling: str) -> tuple[Kind, str] | None:
    # Any letter case will do, except where it spells a thousandth in place of a million.
    return None if spelling.startswith(("mN", "mPa")) else _UNITS.get(_fold(spelling))


@lru_cache(maxsize=1024)
def read_unit(spelling: str, kind: Kind) -> str:
    found = find_unit(spelling)
    if found and _fold(spelling) in _SPELLINGS[kind]:
        return _SPELLINGS[kind][_fold(spelling)]
    if found:
        raise Refusal(f"{quote(spelling)} is {found[0].name}, not {kind.name}; use {kind.usual}")
    if force := force_for(spelling):
        cure = force if kind in (FORCE, LINE_FORCE, STRESS) else kind.usual
        raise Refusal(f"{quote(spelling.partition('/')[0])} is a mass, and this is {kind.name}; use {cure}")
    raise Refusal(f"{quote(spelling)} is not a unit; give one number and {kind.usual}")


def force_for(spelling: str) -> str:
    """What a table means that gives its loads as masses: tf/m for t/m. Empty for any other text."""
    mass, slash, rest = spelling.partition("/")
    return f"{_MASSES[mass.casefold()]}{slash}{rest}" if mass.casefold() in _MASSES else ""


def is_unit(spelling: str) -> bool:
    """One that we read, or a mass that stands for one."""
    return bool(find_unit(spelling) or force_for(spelling))
