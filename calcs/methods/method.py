"""What a method is, and how it is run on a load case."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calcs.core.calculation import Calculation, Given, Siblings
from calcs.core.recording import Notation, notation
from calcs.core.terms import Symbol
from calcs.methods import seat
from calcs.project.fields import Numbered
from calcs.project.model import Fault, InputSpec, LoadCase, Support

_SYMBOLS = {
    "diameter": "D",
    "holes": "n",
    "hole_diameter": "d",
    "hole_edge": "e",
    "layers": "n",
    "t_layer": "t_i",
    "t_plate": "t_s",
    "t_plate_min": "t_s_min",
    "cover_top": "c_v",
    "cover_side": "c_h",
    "a_plate": "a′",
    "b_plate": "b′",
    "shore": "Sh",
    "member_span": "L",
    "share": "k_u",
    "axis_height": "e_z",
    "expansion": "alpha_th",
}


def symbols(special: Mapping[str, str] | None = None, subscripts: Mapping[str, str] | None = None) -> Notation:
    return notation({**_SYMBOLS, **seat.SYMBOLS, **(special or {})}, subscripts or {})


class HandOver(NamedTuple):
    """The steps that hold what the bearing passes on to the concrete."""

    # What its loads are: design, characteristic or service values.
    level: str
    # Their sum.
    greatest: tuple[str, ...]
    least: str
    # The first of these that a load case has.
    horizontal: tuple[str, ...]
    # The first of these stands in for the least load, in a case that has none beside one that has.
    lightest: tuple[str, ...] = ()
    # With any of these, the horizontal force is not the whole of it, and is not stated.
    beyond_horizontal: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Method(InputSpec):
    # Both are run on single bearings and, when sizing, on arrays of them. So they branch on a
    # dimension only through `banded`, `require` and `note`, never with `if`.
    scope: Callable[[Calculation], None]
    checks: Callable[[Calculation], None]
    symbol: Notation
    hand_over: HandOver
    # Symbols that depend on the bearing.
    renamed: Callable[[Support], Mapping[str, str]] = lambda support: {}
    # Reservations that a size itself raises, and that a search avoids where it can.
    size_reservations: tuple[str, ...] = ()
    # Input that reads well, but that it cannot take.
    faults: Callable[[Support], Iterable[Fault]] = lambda support: ()
    # The load on the concrete, for a method whose checks have no F_Ed. None if it has no design load at all.
    design_load: Callable[[Calculation], Symbol] | None = lambda calc: Symbol("F_Ed")

    def run(self, calc: Calculation) -> None:
        """A formula means nothing outside its scope, so there no check is made."""
        self.scope(calc)
        if calc.in_scope:
            self.checks(calc)
            seat.check_seat(calc, self.design_load)


def split_inputs(support: Support, case: LoadCase) -> tuple[dict[str, Given], dict[str, str], Siblings]:
    """A load case's numbers by step id, in the order of the trace; its choices; and what it knows of the others."""
    inputs: dict[str, Given] = {}
    options = {"shape": support.shape}
    for part in (support.bearing, support.seat or {}, case.loads, support.criteria):
        for key, value in part.items():
            if isinstance(value, Given):
                inputs.setdefault("f_ck" if key == "concrete" else key, value)
            elif isinstance(value, str):
                options[key] = value
            elif isinstance(value, Numbered):
                inputs |= value.inputs(key)
    return inputs, options, support.siblings
