"""NEOPREX, reconstructed: the checks of EN 1337-3 on the loads and displacements of NBR 9062."""

from calcs.core.calculation import Calculation
from calcs.core.terms import Symbol
from calcs.core.trace import OWN
from calcs.methods import en_1337, seat
from calcs.methods.geometry import is_laminated
from calcs.methods.loads import is_signed, signed_rotation
from calcs.methods.method import HandOver, Method, symbols
from calcs.methods.nbr import actions
from calcs.model import keys
from calcs.model.keys import Criterion, Loose


def scope(calc: Calculation) -> None:
    calc.note("standing", "reconstruction")
    en_1337.scope(calc)


def checks(calc: Calculation) -> None:
    pad = en_1337.terms(calc)
    G = actions.shear_modulus(calc)

    calc.section("actions", OWN)
    area = pad.a_plate * pad.b_plate
    H = actions.horizontal_forces(calc, G, area, pad.T)
    a_h_g, a_h_q = actions.displacements(calc, H, G, area, pad.T)
    if calc.option("holds", "nothing") == "pad":
        calc.step("H_tot", H.H_g + H.H_q, "kN")
    gamma_g, gamma_q = calc.given("gamma_g"), calc.given("gamma_q")
    calc.note("assumption", "neoprex_design_values", g=gamma_g, q=gamma_q)
    calc.note("assumption", "neoprex_catalogue_values", is_laminated(calc))
    calc.note("assumption", "bedding_in", value=calc.given("bedding_in"))

    def design(name: str, g: Symbol, q: Symbol, unit: str) -> Symbol:
        return calc.step(name, gamma_g * g + gamma_q * q, unit)

    loads = en_1337.Actions(
        F_Ed=design("F_Ed", calc.given("N_g"), calc.given("N_q"), "kN"),
        F_perm=calc.step("F_perm", calc.given("N_state" if calc.siblings.combined else "N_g"), "kN"),
        F_min=calc.step("F_min", actions.least_load(calc), "kN"),
        H_Ed=design("H_Ed", H.H_g, H.H_q, "kN"),
        u=design("u", a_h_g, a_h_q, "mm"),
        alpha=design("alpha", calc.given("theta_g"), calc.given("theta_q"), "rad"),
    )
    if calc.siblings.combined and actions.is_lightened(calc):
        N_g = calc.given("N_g")
        loads = loads._replace(
            F_contact=calc.step("F_contact", gamma_g * N_g - gamma_q * (N_g - calc.given("N_state")), "kN")
        )
    if is_signed(calc, "theta_g"):
        rotation = gamma_g * signed_rotation(calc, "theta_g", "theta_q", gamma_q / gamma_g)
        loads = loads._replace(alpha_contact=calc.step("alpha_contact", rotation, "rad"))
    T = None
    if is_laminated(calc):
        T = calc.given("layers") * calc.given("t_layer") + 2.8 * calc.given("cover_top")
    en_1337.verify(calc, pad, G, loads, T_stability=T)
    en_1337.weigh_light_rotation(calc, calc.given("theta_g") / loads.alpha, loads.F_min)


NEOPREX = Method(
    name="neoprex",
    scope=scope,
    checks=checks,
    symbol=symbols(actions.SYMBOLS | en_1337.SYMBOLS | {"bedding_in": "v_0"}),
    # Its F_min is not factored, so it has no place among design values.
    hand_over=HandOver("design", ("F_Ed",), (), ("H_Ed",)),
    resting=en_1337.RESTING,
    design_factors=lambda criteria: {"N_g": criteria["gamma_g"].value, "N_q": criteria["gamma_q"].value},
    concrete=seat.NBR_PRESSURE,
    on_a_fixing=("H_tot",),
    standings={"reconstruction": "neoprex", "plain_pad_unconfirmed": "en-1337"},
    bearing_keys=keys.LAMINATE_KEYS,
    criteria={
        **actions.MODULUS_CRITERIA,
        "gamma_g": Criterion(keys.number(1, 3), Loose.BELOW, "1.35"),
        "gamma_q": Criterion(keys.number(1, 3), Loose.BELOW, "1.5"),
        "bedding_in": keys.choice(keys.length(0, 10), "2 mm"),
        **en_1337.criteria(E="20000 kgf/cm^2"),
        **keys.laminate_criteria(f_yk="210 MPa"),
        **keys.GENERAL_SIZING_CRITERIA,
        **keys.SEAT_CRITERIA,
    },
    **actions.LOADS,
)
