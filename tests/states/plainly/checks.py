"""The checks of one state.

`by_formula` takes one set of loads for all the checks of a method. Where a check takes a force, a rotation or a
displacement of its own, the formulas are run again on those, and that check alone is kept.
"""

from math import atan, hypot, inf, tan

from tests.methods.by_formula import aashto, calenberg, en_1337, nbr
from tests.methods.by_formula.plans import net_area

from .effects import effects
from .states import CODES, DESIGN, PERMANENT, states

INCH, KIP, KSI = 25.4, 4.4482216152605, 6.894757293168361
LEAST_STRESS = ("slip", "min_stress")
CONTACT = ("lift_off_g", "lift_off", "restraint", "restraint_b")


def only(found, *names):
    return {name: found[name] for name in names if name in found}


def greater_displacement(state, u):
    """With all the swings that count only where they harm, or with none."""
    return max(abs(u), abs(u + state.total("swing")))


def signed_rotation(lasting, passing, k):
    return max(abs(lasting + passing), abs(lasting + k * passing))


def shear_stiffness(support):
    """The one that displacements take, in kN/mm."""
    if "c_s" in support.bearing:
        return support.bearing["c_s"]
    (reading,) = (each for each in support.criteria["shear_stiffness"] if each["t"] == support.bearing["t"])
    return reading.get("c_s_min", reading["c_s"])


def calenberg_displacement(support, state):
    u = greater_displacement(state, state.total("u"))
    if state.short("H"):
        reference = 20_000 if support.method == "s70" else 10_000
        u += abs(state.short("H")) * reference / (shear_stiffness(support) * net_area(support.bearing))
    return u


def calenberg_checks(support, state):
    loads = {"F_Ed": state.total("F"), "alpha": state.total("alpha"), "alpha_b": state.total("alpha_b")}
    u = calenberg_displacement(support, state)
    if u:
        loads["u"] = u
    return calenberg.utilisations(support.method, support.bearing, loads, {"sheared elsewhere": True})


def least_permanent_load(support, state):
    total = 0
    for part in state.parts:
        force = part.values["F"]
        if part.kind == "prestress":
            total += force
        elif part.kind in PERMANENT and force < 0:
            total += state.gamma_G * force
        elif part.kind in ("self-weight", "permanent"):
            total += CODES[support.code].favourable * force
    return total


def en_1337_checks(support, state):
    bearing, criteria = support.bearing, en_1337.DEFAULTS | (support.criteria or {})
    T_q = bearing.get("t") or bearing["layers"] * bearing["t_layer"]
    if "layers" in bearing and criteria["cover_top"] > 2.5:
        T_q += 2 * criteria["cover_top"]
    stiffness = criteria["G"] * bearing["a"] * bearing["b"] / T_q / 1000
    H_long, H_short = abs(state.long("H")), abs(state.short("H"))
    u, F_perm = greater_displacement(state, state.total("u")), least_permanent_load(support, state)

    loads = {key: state.total(key) for key in ("alpha", "alpha_b", "u_b")}
    loads |= {"F_Ed": state.total("F"), "F_min": state.total("F"), "F_perm": F_perm if F_perm > 0 else 1}
    loads["u"] = u + (2 * H_long + H_short) / (2 * stiffness)
    found = en_1337.utilisations("en-1337", bearing, loads, criteria)
    sliding = loads | {"H_Ed": H_long + H_short + stiffness * hypot(u, loads["u_b"])}
    found |= only(en_1337.utilisations("en-1337", bearing, sliding, criteria), "friction")
    return found if F_perm > 0 else found | {"min_stress": None}


def magnitudes(state):
    """The loads of the Brazilian methods, for a check that limits a stress, a strain or a deflection."""
    return {
        "N_g": state.long("F"),
        "N_q": max(state.short("F"), 0),
        "H_g": abs(state.long("H")),
        "H_q": abs(state.short("H")),
        "theta_g": abs(state.long("alpha")),
        "theta_q": abs(state.short("alpha")),
        "u_g": greater_displacement(state, state.long("u")),
        "u_q": abs(state.short("u")),
    }


def nbr_checks(support, state):
    def under(**changes):
        return nbr.utilisations(support.method, support.bearing, magnitudes(state) | changes, support.criteria or {})

    angles = state.long("alpha") / 1000, state.short("alpha") / 1000
    if support.method == "el-debs":
        tilt = signed_rotation(*angles, 1.5)
    else:
        tilt = atan(signed_rotation(*map(tan, angles), 1.5))
    in_contact = under(N_g=state.total("F"), N_q=0, theta_g=1000 * tilt, theta_q=0)
    displaced = under(u_g=greater_displacement(state, state.total("u")), u_q=0)
    return under() | only(in_contact, "lift_off", "friction", "min_stress") | only(displaced, "shear")


def neoprex_checks(support, state):
    criteria = support.criteria or {}

    def under(**changes):
        return en_1337.utilisations("neoprex", support.bearing, magnitudes(state) | changes, criteria)

    found = under() | only(under(N_g=state.total("F"), N_q=0), "friction", "min_stress")
    k = criteria.get("gamma_q", 1.5) / criteria.get("gamma_g", 1.35)
    force = state.long("F") + k * state.short("F")
    if force <= 0:
        return found | {"rotation": None}
    theta = signed_rotation(state.long("alpha"), state.short("alpha"), k)
    return found | only(under(N_g=force, N_q=0, theta_g=theta, theta_q=0), "rotation")


def aashto_checks(support, state):
    given = {key: value if key == "layers" else value / INCH for key, value in support.bearing.items()}
    given |= {key: value / KSI if key == "G" else value for key, value in (support.criteria or {}).items()}
    P_st, P_cy = state.long("F") / KIP, state.short("F") / KIP
    given |= {"P_st": P_st, "P_cy": max(P_cy, 0), "P_min": P_st + P_cy}
    given |= {"u_st": greater_displacement(state, state.long("u")) / INCH, "u_cy": abs(state.short("u")) / INCH}
    given |= {"u_b_st": abs(state.long("u_b")) / INCH, "u_b_cy": abs(state.short("u_b")) / INCH}
    in_contact = {"P_st": P_st + min(P_cy, 0)}
    for key, theta in (("alpha", "theta"), ("alpha_b", "theta_b")):
        static, cyclic = state.long(key) / 1000, state.short(key) / 1000
        given |= {f"{theta}_st": abs(static), f"{theta}_cy": abs(cyclic)}
        in_contact |= {f"{theta}_st": signed_rotation(static, cyclic, 1.75), f"{theta}_cy": 0}
    found = aashto.utilisations(support.method, given)
    found |= only(aashto.utilisations(support.method, given | in_contact), "restraint", "restraint_b")

    H_long, H_short = abs(state.long("H")) / KIP, abs(state.short("H")) / KIP
    if "slip" in found:
        found["slip"] += (H_long + H_short) / (0.2 * given["P_min"])
    if H_long or H_short:
        G_min = 0.85 * given["G"] if "G" in given else aashto.HARDNESS[given.get("shore", 60)][0]
        h_rt = given.get("t") or given["layers"] * given["t_layer"] + 2 * aashto.DEFAULTS["cover_top"]
        pushed = (2 * H_long + H_short) * h_rt / (2 * G_min * given["a"] * given["b"])
        found["shear_force"] = aashto.utilisations(support.method, given | {"u_st": given["u_st"] + pushed})["shear"]
    return found


CHECKS = {
    "s70": calenberg_checks,
    "type-z": calenberg_checks,
    "en-1337": en_1337_checks,
    "nbr-9062": nbr_checks,
    "el-debs": nbr_checks,
    "neoprex": neoprex_checks,
    "aashto-a": aashto_checks,
    "aashto-b": aashto_checks,
}


def factor_in_uplift(support, state, part):
    permanent, lifts = part.kind in PERMANENT, part.values["F"] < 0
    if support.method in DESIGN:
        if not permanent:
            return part.factor
        return state.gamma_G if lifts else min(CODES[support.code].favourable, 0.9)
    if not support.method.startswith("aashto"):
        return 1.0 if permanent and not lifts else 1.4
    if permanent:
        return (1.5 if part.kind == "surfacing" else 1.25) if lifts else 0.9
    if part.kind == "wind":
        return 1.4
    return 1.75 * 1.33 if part.kind == "traffic" and lifts else 1.75


def uplift(support, state):
    forces = [factor_in_uplift(support, state, part) * part.values["F"] for part in state.parts]
    lifting, holding = -sum(min(force, 0) for force in forces), sum(max(force, 0) for force in forces)
    return lifting / holding if holding else inf


def is_pressed(support, state):
    return state.total("F") > 0 and (support.method in DESIGN or state.long("F") > 0)


def not_made_in_erection(support):
    def load(*kinds):
        return sum(support.reactions[name].get("F", 0) for name in support.named(*kinds))

    left_out = set(LEAST_STRESS) - ({"slip"} if support.method.startswith("aashto") else set())
    if load("self-weight") < min(100, load("self-weight", "prestress", "permanent") / 3):
        left_out |= {*CONTACT, "rotation"} if support.method in ("en-1337", "neoprex") else set(CONTACT)
    return left_out


def checks_by_state(support):
    """Each state, with the utilisation of each check that is made in it."""
    every = list(states(support))
    lifts = any(values["F"] < 0 for ways in effects(support).values() for values in ways.values())
    left_out = {"finished": set(), "erection": not_made_in_erection(support)}
    if support.method in ("s70", "type-z") and not any(calenberg_displacement(support, state) for state in every):
        left_out["finished"] = {"slip"}
    for state in every:
        pressed = is_pressed(support, state)
        found = CHECKS[support.method](support, state) if pressed else {}
        if lifts or not pressed:
            found["uplift"] = uplift(support, state)
        made = {check: value for check, value in found.items() if check not in left_out[state.stage]}
        yield state, {check: inf if value is None else value for check, value in made.items()}
