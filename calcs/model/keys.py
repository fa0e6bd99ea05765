"""The keys that all methods share, and the fields from which a method declares its own."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

from calcs.core.said import said
from calcs.core.sources import CONFIRMABLE
from calcs.core.trace import Role
from calcs.model import codes
from calcs.text.fields import Amount, Choice, Concrete, Field, ListOf, Record, SteelThickness, Text, YesOrNo
from calcs.text.nodes import Entries, Node
from calcs.text.problems import Problems
from calcs.text.spellings import (
    EXPANSION,
    FORCE,
    LENGTH,
    ROTATION,
    STIFFNESS,
    STRAIN,
    STRESS,
    TEMPERATURE,
)

FORMAT = 1
SHAPES = ("rectangle", "strip", "round")


def length(least: float | None = None, most: float = 100_000) -> Amount:
    return Amount(LENGTH, "mm", least, most)


def stress(least: float | None, most: float) -> Amount:
    return Amount(STRESS, "MPa", least, most)


def number(least: float | None, most: float) -> Amount:
    return Amount(least=least, most=most)


def count(least: int, most: int) -> Amount:
    return Amount(least=least, most=most, whole=True)


def _language_code(typed: str) -> str:
    return typed[:2].lower() + typed[2:].upper().replace("_", "-")


@dataclass(frozen=True)
class Translated(Field):
    """A text, or a mapping from language to text."""

    text: Text

    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        if not isinstance(node, Entries):
            return self.text.read(node, path, problems)
        for key in node.entries:
            if not 2 <= len(key) <= 6 or key[2:3] not in "-_" or not key[:2].isalpha():
                problems.error(
                    node.place_of(key),
                    path,
                    said("not_a_language", "{typed} is not a language; use a code such as en or es", typed=key[:20]),
                )
        problems.refuse_repeats(node, path, _language_code)
        return {
            _language_code(key): self.text.read(item, f"{path}.{key}", problems) for key, item in node.entries.items()
        }

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "object"], "additionalProperties": {"type": "string"}}


_COMPRESSION = said("compression_positive", "compression is positive; give what lifts as T_Ed")
MAIN_LOAD = Amount(FORCE, "kN", hint=_COMPRESSION)
# Says that a load case's main load is meant when it is 0 or less. A table's row needs no such word.
LIFTS = YesOrNo()
VERTICAL_LOAD = Amount(FORCE, "kN", least=0, hint=_COMPRESSION)
HORIZONTAL_LOAD = Amount(FORCE, "kN", least=0, magnitude=True)
# What every method's load case may have: a short-term force from outside, and the design force that lifts.
FORCES_OF_A_CASE = {
    "H_ext": HORIZONTAL_LOAD,
    "T_Ed": Amount(FORCE, "kN", least=0, hint=said("uplift_positive", "what lifts is positive")),
}
DISPLACEMENT = Amount(LENGTH, "mm", least=0, most=100_000, magnitude=True)
# Up to 1 rad: past a right angle, a tangent would turn small again.
ROTATION_RAD = Amount(ROTATION, "rad", least=0, most=1, magnitude=True)
ROTATION_PERMILLE = Amount(ROTATION, "permille", least=0, most=1000, magnitude=True)

TEXT = Text()
NAME = Text(200)
TITLE = Translated(TEXT)
REMARKS = Translated(Text(20_000, lines=True))
QUANTITY = count(1, 1_000_000)
DECIMAL_MARK = Choice(("comma", "point"))
DISPLAY_UNITS = Choice(("si", "technical", "us"))
PAPER = Choice(("a4", "letter"))

_REVISION = Record(
    {"revision": NAME, "date": NAME, "description": TITLE, "author": NAME, "checker": NAME}, optional=True
)


def project(sources: Iterable[str]) -> Record:
    """`sources` are those of the methods. Whatever else a note cites can be confirmed too."""
    confirmation = Record({"source": Choice(tuple(dict.fromkeys((*sources, *CONFIRMABLE)))), "by": NAME, "date": NAME})
    fields = {
        "name": TITLE,
        **dict.fromkeys(("number", "client", "author", "checker", "revision", "date", "logo", "supersedes"), TEXT),
        "keep_bearings": YesOrNo(),
        "remarks": REMARKS,
        "revisions": ListOf(_REVISION, most=100),
        "rules_confirmed": ListOf(confirmation, most=50),
    }
    return Record(fields, optional=True)


TOP_KEYS = (
    *("format", "project", "languages", "decimal_mark", "display_units", "paper", "criteria"),
    *("actions", "combinations", "max_types", "types", "defaults", "supports"),
)
SUPPORT_KEYS = (
    *("id", "type", "title", "remarks", "quantity", "method", "bearing", "loads", "seat", "criteria"),
    *("member", "reactions", "actions", "combinations", "fixing"),
)
# What a recorded support took from the defaults, where that makes a difference.
FROM_DEFAULTS = ListOf(Choice(("movements", "share")), most=2)

TYPE_KEYS = ("supports", *SUPPORT_KEYS[2:])
# As the program names a type.
OWN_NAME = re.compile("T([0-9]+)", re.IGNORECASE)
MAX_TYPES = count(1, 1000)
SETTINGS: dict[str, Field] = {"display_units": DISPLAY_UNITS, "paper": PAPER, "max_types": MAX_TYPES}

ACTION_KIND = Choice(codes.KINDS)
ACTION = Record({"kind": ACTION_KIND, "psi_0": number(0, 1), "group": NAME, "title": TITLE}, optional=True)
COMBINATIONS = Record(
    {
        "code": Choice(tuple(codes.CODES)),
        "class": Choice(tuple({name: 0 for code in codes.CODES.values() for name in code.factors if name})),
        **dict.fromkeys(("gamma_G", "gamma_G_b", "gamma_Q"), number(1, 3)),
        "gamma_G_inf": number(None, 1),
    },
    optional=True,
)
MEMBER: dict[str, Amount] = {
    "span": length(most=500_000),
    "EI": Amount(STIFFNESS, "kN*m^2", most=1e12),
    "share": number(0, 1),
    "axis_height": length(0, 10_000),
    "expansion": Amount(EXPANSION, "1/K", most=1e-4),
}
_SIGNED_FORCE, _SIGNED_LENGTH = Amount(FORCE, "kN", -1e9), length(-100_000)
REACTION: dict[str, Amount] = {
    "F": _SIGNED_FORCE,
    **dict.fromkeys(("alpha", "alpha_b"), Amount(ROTATION, "rad", -0.2, 0.2)),
    **dict.fromkeys(("u", "u_b"), _SIGNED_LENGTH),
    "H": _SIGNED_FORCE,
    "deflection": _SIGNED_LENGTH,
    "strain": Amount(STRAIN, "permille", -10, 10),
    "delta_T": Amount(TEMPERATURE, "K", -200, 200),
    "cooling": Amount(TEMPERATURE, "K", 0, 200, hint=said("rise_is_warming", "give a rise of temperature as warming")),
    "warming": Amount(TEMPERATURE, "K", 0, 200, hint=said("fall_is_cooling", "give a fall of temperature as cooling")),
}
TEMPERATURES = ("cooling", "warming")
DISPLACING = ("u", "strain", "delta_T", *TEMPERATURES)
TURNING = ("alpha", "deflection")

BEARING: dict[str, Field] = {
    "shape": Choice(SHAPES),
    "a": length(),
    "b": length(),
    "diameter": length(),
    "t": length(),
    "holes": count(0, 100),
    "hole_diameter": length(),
    "hole_edge": length(0),
    "hole_spacing_a": length(),
    "hole_spacing_b": length(),
    "layers": count(1, 100),
    "t_layer": length(),
    "t_plate": SteelThickness(LENGTH, "mm", most=100_000),
    "length": length(most=1_000_000),
}
SIDES = {"rectangle": ("a", "b"), "strip": ("a",), "round": ("diameter",)}
HOLE_KEYS = ("holes", "hole_diameter", "hole_edge", "hole_spacing_a", "hole_spacing_b")
LAMINATE_KEYS = ("layers", "t_layer", "t_plate")
MAY_BE_AUTO = ("a", "b", "diameter", "t", "layers")
MAY_BE_MAX = ("a", "b", "diameter")
SIZE_KEYS = (*MAY_BE_MAX, "t", *LAMINATE_KEYS)

# What a recorded support was given in place of a search.
ASSIGNED = Record(
    {"why": Choice(("kept", "earlier", "shared")), **{key: BEARING[key] for key in SIZE_KEYS}}, may_lack=SIZE_KEYS
)

SEAT: dict[str, Field] = {
    "length": length(),
    "width": length(),
    "kind": Choice(("corbel", "column")),
    "edge_rule": Choice(("fixed", "nbr-9062", "en-1992")),
    "front": length(0),
    "side": length(0),
    "back": length(0),
    "cover": length(most=200),
    "tie_diameter": length(most=50),
    "tie_anchorage": Choice(("welded-bar", "horizontal-loops", "vertical-loops")),
    "concrete": Concrete(),
    "span": length(most=500_000),
    "member": Choice(("slab", "purlin", "beam")),
}

FIXING: dict[str, Field] = {
    "holds": Choice(("member", "pad")),
    "other_end": Choice(("free", "held")),
    "height": length(0, 10_000),
    "pad_kept": YesOrNo(),
    "tie_down": YesOrNo(),
    "H_Rd": Amount(FORCE, "kN"),
    "T_Rd": Amount(FORCE, "kN"),
    "description": Translated(Text(300)),
}
NO_FIXING = Choice(("none",))

_LAMINATE = Record(
    {
        "t_layer": length(most=100),
        "t_plate": SteelThickness(LENGTH, "mm", most=100),
        "min_layers": count(1, 100),
        "max_layers": count(1, 100),
    }
)
_FORMAT = Record({"name": NAME, "a": length(), "b": length(), "layers": count(1, 100)}, may_lack=("layers",))


class Loose(Enum):
    """Which way a criterion lets more pass."""

    ABOVE = auto()
    BELOW = auto()
    # A material, a dimension or a rule of the search: the office's choice either way.
    NEITHER = auto()


@dataclass(frozen=True)
class Criterion:
    """`default` is written as a user would type it; None where there is none."""

    field: Field
    loose: Loose
    default: Any = None
    # The checks that it loosens without standing in their formulas.
    steers: tuple[str, ...] = ()
    # It says what the bearing is made of, or how it is chosen, so the supports of a type must agree on it.
    of_the_bearing: bool = False


def choice(field: Field, default: Any = None) -> Criterion:
    return Criterion(field, Loose.NEITHER, default)


def made(field: Field, default: Any = None) -> Criterion:
    return Criterion(field, Loose.NEITHER, default, of_the_bearing=True)


def with_defaults(criteria: dict[str, Criterion], **defaults: Any) -> dict[str, Criterion]:
    return criteria | {key: replace(criteria[key], default=default) for key, default in defaults.items()}


SEAT_CRITERIA = {
    "front": choice(SEAT["front"]),
    "side": choice(SEAT["side"]),
    "back": choice(SEAT["back"], "20 mm"),
    "alpha_cc": choice(number(0.5, 1), "0.85"),
}
SHEAR_MODULUS = stress(0.3, 3)
SHORE = number(50, 70)
ALLOWANCE = Amount(ROTATION, "rad", least=0, most=0.1)


def laminate_criteria(f_yk: str) -> dict[str, Criterion]:
    table_3 = ((8, 3, 2, 7), (12, 4, 3, 10), (16, 5, 4, 10), (20, 5, 4, 11))  # of EN 1337-3
    laminates = [
        {"t_layer": f"{layer} mm", "t_plate": f"{plate} mm", "min_layers": fewest, "max_layers": most}
        for layer, plate, fewest, most in table_3
    ]
    return {
        "f_yk": made(stress(100, 1000), f_yk),
        "cover_top": made(length(0, 50), "2.5 mm"),
        "cover_side": made(length(0, 100), "4 mm"),
        "laminates": made(ListOf(_LAMINATE, most=50), laminates),
    }


def sizing_criteria(max_side: int, thicknesses: tuple[int, ...]) -> dict[str, Criterion]:
    return {
        "step": made(length(most=1000), "10 mm"),
        "min_side": made(length(most=10_000), "50 mm"),
        "max_side": made(length(most=10_000), f"{max_side} mm"),
        "max_aspect": made(number(1, 200), "2.5"),
        "max_utilisation": made(number(0.1, 1), "1"),
        "thicknesses": made(ListOf(length(most=200), most=50), [f"{t} mm" for t in thicknesses]),
        "formats": made(ListOf(_FORMAT)),
        "tolerance_a": made(length(0, 1000), "0 mm"),
        "tolerance_b": made(length(0, 1000), "0 mm"),
    }


GENERAL_SIZING_CRITERIA = sizing_criteria(900, (10, 15, 20, 25))
