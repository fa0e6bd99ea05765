"""Mounir El Debs (2017), plain bearings: the checks of NBR 9062 with angles in place of their tangents."""

from calcs.core.calculation import Calculation
from calcs.methods import seat
from calcs.methods.method import Method, symbols
from calcs.methods.nbr import actions, rules
from calcs.model import keys


def checks(calc: Calculation) -> None:
    calc.note("assumption", "el_debs_variant")
    pad = rules.terms(calc, slope=lambda angle: angle)
    rules.compression(pad)
    rules.shear_stress(pad)
    rules.settlement(pad)
    rules.shear(pad, permanent_too=True)
    stresses = rules.pressing_stresses(pad)
    rules.friction(pad, *stresses)
    rules.least_stress(pad, on_displaced_area=False)
    calc.note("assumption", "lift_off_coefficients")
    rules.lift_off(pad, *stresses)
    rules.stability(pad)


EL_DEBS = Method(
    name="el-debs",
    scope=rules.scope,
    checks=checks,
    symbol=symbols(rules.SYMBOLS, subscripts={"g": "lon", "q": "cur"}),
    hand_over=actions.HAND_OVER,
    resting=rules.RESTING,
    design_load=actions.design_load,
    design_factors=actions.design_factors,
    concrete=seat.NBR_PRESSURE,
    bearing_keys=keys.HOLE_KEYS,
    criteria={
        **rules.criteria(shear_limit_total="0.7"),
        **keys.GENERAL_SIZING_CRITERIA,
        **keys.SEAT_CRITERIA,
    },
    **actions.LOADS,
)
