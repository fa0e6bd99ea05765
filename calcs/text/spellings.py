"""The spellings of units, for each kind of quantity."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcs.core.said import listed, said
from calcs.text.problems import Refusal, quote


class Kind(NamedTuple):
    name: str
    usual: str
    # pint's name for a unit, and the other ways to write it
    units: tuple[tuple[str, str], ...]
    # Whether a bare number means something, as a strain of 0.0004 does.
    bare: str | None = None


def _kind(name: str, usual: str, units: dict[str, str], bare: str | None = None) -> Kind:
    return Kind(name, listed(usual.split()), tuple(units.items()), bare)


# Word processors curl the marks.
INCHES = "inches inch in \" ″ ” “ '' ′′ ’’"
FEET = "feet foot ft ' ′ ’ ‘"
LENGTH = _kind(said("a_length", "a length"), "mm cm m in", {"mm": "", "cm": "", "m": "", "in": INCHES, "ft": FEET})
FORCE = _kind(
    said("a_force", "a force"),
    "kN N MN tf kgf kip",
    {"kN": "", "N": "", "MN": "", "daN": "", "tf": "tonf tnf", "kgf": "kp", "kip": "kips k", "lbf": ""},
)
LINE_FORCE = _kind(
    said("a_line_force", "a force per length"),
    "kN/m N/mm kN/mm tf/m",
    {"kN/m": "kN/m1 kN/m¹"}
    | dict.fromkeys(("N/mm", "kN/mm", "kN/cm", "N/m", "MN/m", "kgf/m", "kgf/cm", "tf/cm"), "")
    | {"tf/m": "tonf/m", "kip/ft": "kips/ft k/ft klf", "kip/in": "kips/in k/in"},
)
STRESS = _kind(
    said("a_stress", "a stress"),
    "MPa N/mm² kgf/cm²",
    {"kgf/cm^2": "kp/cm2", "kip/ft^2": "ksf"}
    | dict.fromkeys(("MPa", "N/mm^2", "kPa", "Pa", "GPa", "psi", "ksi", "kN/m^2", "kN/cm^2", "kN/mm^2"), "")
    | dict.fromkeys(("MN/m^2", "daN/cm^2", "tf/m^2", "tf/cm^2", "kgf/mm^2"), ""),
)
ROTATION = _kind(
    said("a_rotation", "a rotation"),
    "‰ mrad rad % °",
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
STIFFNESS = _kind(
    said("a_stiffness", "a bending stiffness"), "kN·m² MN·m² N·mm² tf·m²", dict.fromkeys(_STIFFNESSES, "")
)
LINE_STIFFNESS = _kind(
    said("a_line_stiffness", "a bending stiffness per width"),
    "kN·m²/m",
    dict.fromkeys([*(f"{unit}/m" for unit in _STIFFNESSES), "kip*in^2/ft"], ""),
)
TEMPERATURE = _kind(
    said("a_temperature", "a difference of temperature"), "K °C", {"K": "°C ºC ˚C ℃ degC", "delta_degF": "°F ºF ℉ degF"}
)
EXPANSION = _kind(
    said("an_expansion", "a coefficient of expansion"),
    "1/K",
    {"1/K": "/K K⁻¹ K-1 1/°C /°C 1/ºC /ºC", "1/delta_degF": "1/°F /°F"},
    "1/K",
)
STRAIN = _kind(
    said("a_strain", "a strain"), "‰ mm/m %", {"permille": ROTATION.units[0][1], "percent": "%", "ppm": "µm/m µε"}, ""
)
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
        raise Refusal(
            said(
                "other_kind",
                "{unit} is {found}, not {wanted}; use {units}",
                unit=quote(spelling),
                found=found[0].name,
                wanted=kind.name,
                units=kind.usual,
            )
        )
    if force := force_for(spelling):
        cure = force if kind in (FORCE, LINE_FORCE, STRESS) else kind.usual
        raise Refusal(
            said(
                "a_mass",
                "{unit} is a mass, and this is {wanted}; use {units}",
                unit=quote(spelling.partition("/")[0]),
                wanted=kind.name,
                units=cure,
            )
        )
    raise Refusal(
        said("not_a_unit", "{unit} is not a unit; give one number and {units}", unit=quote(spelling), units=kind.usual)
    )


def force_for(spelling: str) -> str:
    """What a table means that gives its loads as masses: tf/m for t/m. Empty for any other text."""
    mass, slash, rest = spelling.partition("/")
    return f"{_MASSES[mass.casefold()]}{slash}{rest}" if mass.casefold() in _MASSES else ""


def is_unit(spelling: str) -> bool:
    """One that we read, or a mass that stands for one."""
    return bool(find_unit(spelling) or force_for(spelling))
