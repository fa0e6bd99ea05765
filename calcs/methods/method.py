"""What a method is, and how it is run on a load case."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calcs.core.calculation import Calculation
from calcs.core.recording import Notation, notation
from calcs.core.terms import Symbol
from calcs.methods import seat
from calcs.model.spec import InputSpec, Values
from calcs.model.support import Fault, Support

_ROTATIONS = ("theta_g", "theta_q", "theta_st", "theta_cy", "theta_b_st", "theta_b_cy")
_SYMBOLS = {
    "diameter": "D",
    "holes": "n",
    "hole_diameter": "d",
    "hole_edge": "e",
    "hole_spacing_a": "s_a",
    "hole_spacing_b": "s_b",
    "hole_distance": "e_0",
    "fixing_height": "h_f",
    "H_held": "H_f_k",
    "H_fix": "H_f_d",
    "T_fix": "T_f_d",
    "H_Rd": "H_f_Rd",
    "T_Rd": "T_f_Rd",
    "eta_fix": "η_f",
    "eta_max": "η_lim",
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
    "g_self": "g_0",
    "F_lift": "F_dst",
    "F_hold": "F_stb",
    "H_long": "H_g",
    "H_short": "H_q",
    "u_force": "u_H",
    "u_total": "u_tot",
    "N_state": "N_k",
    "P_state": "P_k",
    "u_joint": "u_g_q",
    **{f"{name}_signed": "Σθ" + name.removeprefix("theta") for name in _ROTATIONS},
}


def symbols(special: Mapping[str, str] | None = None, subscripts: Mapping[str, str] | None = None) -> Notation:
    return notation({**_SYMBOLS, **seat.SYMBOLS, **(special or {})}, subscripts or {})


class HandOver(NamedTuple):
    """The steps that hold what the bearing passes on to the concrete."""

    # What its loads are: design, characteristic or service values.
    level: str
    # Their sum.
    greatest: tuple[str, ...]
    # Of each, the first that a load case has.
    least: tuple[str, ...]
    horizontal: tuple[str, ...]
    # The first of these stands in for the least load, in a case that has none beside one that has.
    lightest: tuple[str, ...] = ()
    # With any of these, the horizontal force is not the whole of it, and is not stated.
    beyond_horizontal: tuple[str, ...] = ()


class Resting(NamedTuple):
    """The checks that a bearing needs because it only rests on its seat, pressed by the member."""

    # That its edge does not lift, that it does not wander, and that it does not slide.
    contact: tuple[str, ...] = ()
    least_stress: tuple[str, ...] = ()
    friction: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Method(InputSpec):
    # Both are run on single bearings and, when sizing, on arrays of them. So they branch on a
    # dimension only through `banded`, `require` and `note`, never with `if`.
    scope: Callable[[Calculation], None]
    checks: Callable[[Calculation], None]
    symbol: Notation
    hand_over: HandOver
    resting: Resting
    # Rules that are meant for the finished structure, and say nothing of erection.
    finished_only: tuple[str, ...] = ()
    # Its source covers static, mainly permanent loads only.
    static_only: bool = False
    # Symbols that depend on the bearing.
    renamed: Callable[[Support], Mapping[str, str]] = lambda support: {}
    # Input that reads well, but that it cannot take.
    faults: Callable[[Support], Iterable[Fault]] = lambda support: ()
    # The load on the concrete, for a method whose checks have no F_Ed. None if it has no design load at all.
    design_load: Callable[[Calculation], Symbol] | None = lambda calc: Symbol("F_Ed")
    # The same as factors on its loads, to find the greatest of all load cases.
    design_factors: Callable[[Values], Mapping[str, float]] = lambda criteria: {"F_Ed": 1}
    # The rule for the pressure on the seat.
    concrete: str = seat.EN_PRESSURE
    # The whole horizontal force of a bearing that is fixed at its faces, where that is not the hand-over's.
    on_a_fixing: tuple[str, ...] = ()
