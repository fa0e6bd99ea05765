"""ABNT NBR 9062:2017, plain and laminated."""

from calcs.core.calculation import Calculation
from calcs.core.terms import tan
from calcs.methods import seat
from calcs.methods.method import Method, symbols
from calcs.methods.nbr import actions, rules
from calcs.model import keys
from calcs.model.keys import Criterion, Loose
from calcs.text.fields import ListOf


def checks(calc: Calculation) -> None:
    pad = rules.terms(calc, slope=tan)
    rules.compression(pad)
    rules.settlement(pad)
    rules.shear(pad, permanent_too=False)
    stresses = rules.pressing_stresses(pad)
    rules.friction(pad, *stresses)
    rules.least_stress(pad, on_displaced_area=True)
    calc.note("assumption", "lift_off_coefficients", not pad.laminated)
    calc.note("assumption", "misprint_tangent", not pad.laminated and calc.nonzero("theta_q"))
    rules.lift_off(pad, *stresses)
    rules.shear_stress(pad)
    rules.stability(pad)
    if pad.laminated:
        rules.plates(pad)


NBR_9062 = Method(
    name="nbr-9062",
    scope=rules.scope,
    checks=checks,
    symbol=symbols(rules.SYMBOLS),
    hand_over=actions.HAND_OVER,
    resting=rules.RESTING,
    design_load=actions.design_load,
    design_factors=actions.design_factors,
    concrete=seat.NBR_PRESSURE,
    bearing_keys=(*keys.LAMINATE_KEYS, *keys.HOLE_KEYS),
    criteria={
        **rules.criteria(shear_limit_total="0.5"),
        "stress_limit_laminated": Criterion(
            ListOf(rules.STRESS_LIMIT, 4, 4, numbered=True), Loose.ABOVE, ["8 MPa", "11 MPa", "12.5 MPa", "15 MPa"]
        ),
        "settlement_exponent": Criterion(keys.count(1, 2), Loose.ABOVE, "1", steers=("settlement",)),
        **keys.laminate_criteria(f_yk="210 MPa"),
        **keys.GENERAL_SIZING_CRITERIA,
        **keys.SEAT_CRITERIA,
    },
    **actions.LOADS,
)
