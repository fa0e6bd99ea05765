"""Seeded supports of every kind, loaded so that each check sometimes holds and sometimes does not."""

from tests.methods import by_formula
from tests.methods.by_formula.calenberg import THICKNESSES
from tests.methods.by_formula.plans import net_area, sides
from tests.methods.jobs import Job

KINDS = [
    *(("s70", form) for form in ("rectangle", "round", "strip")),
    *(("type-z", form) for form in ("rectangle", "round")),
    *((method, "plain") for method in by_formula.GENERAL),
    *((method, "laminated") for method in ("nbr-9062", "neoprex", "en-1337")),
]
EDGE_RULES = ("fixed", "nbr-9062", "en-1992")

# A pair is a range; a list holds the choices.
MODULUS = {"shore": (50, 70), "G": (0.7, 1.3)}
LAMINATE = {"f_yk": (180, 355), "cover_top": [0, 2, 4, 7], "cover_side": (0, 8)}
EN = {"E": (1500, 2500), "K_L": (1, 1.5), "K_f": [0.2, 0.4], "alpha_cc": (0.8, 1), **LAMINATE}
NBR = {
    **MODULUS,
    "stress_limit_plain": (5, 9),
    "shear_stress_factor": (4, 6),
    "settlement_limit": (0.1, 0.25),
    "shear_limit_permanent": (0.3, 0.6),
    "shear_limit_total": (0.4, 0.8),
    "k1_settlement": (3, 10),
    "k2_settlement": (1, 4),
    "k1_lift_off": (3, 12),
    "k2_lift_off": (1, 4),
    "theta_0": (0, 15),
    "stress_area": ["displaced"],
}
CALENBERG = {"gamma_F": (1.35, 1.5), "alpha_cc": (0.8, 1)}
CRITERIA = {
    "s70": CALENBERG,
    "type-z": CALENBERG,
    "nbr-9062": NBR | LAMINATE | {"settlement_exponent": [2], "stress_limit_laminated": [(7, 9, 10, 13)]},
    "el-debs": NBR,
    "neoprex": MODULUS | EN | {"gamma_g": (1.2, 1.5), "gamma_q": (1.3, 1.6), "bedding_in": (0, 3)},
    "en-1337": EN | {"G": (0.7, 1.15), "alpha_0": (0, 3)},
}


def draw(rng, spread):
    return rng.choice(spread) if isinstance(spread, list) else round(rng.uniform(*spread), 3)


def some(rng, spreads, chance=0.7):
    return {key: draw(rng, spread) for key, spread in spreads.items() if rng.random() < chance}


def criteria(rng, method):
    drawn = some(rng, CRITERIA[method], rng.choice([0, 0.6]))
    if "G" in drawn:
        drawn.pop("shore", None)
    return drawn


def bearing(rng, method, form):
    a, b = draw(rng, (140, 420)), draw(rng, (140, 520))
    if form == "laminated":
        return {
            "a": a,
            "b": b,
            "layers": rng.randint(1, 8),
            "t_layer": draw(rng, (5, 20)),
            "t_plate": draw(rng, (1.5, 5)),
        }
    if form == "plain":
        # Few thick pads pass EN 1337-3, so half are thin.
        return {"a": round(a / 2, 1), "b": b, "t": draw(rng, (8, rng.choice([10, 25])))}
    t = rng.choice(THICKNESSES[method])
    if form == "strip":
        return {"shape": "strip", "a": draw(rng, (5 * t, 200)), "t": t}
    plan = {"diameter": a} if form == "round" else {"a": round(a / 1.4 if method == "s70" else a, 1), "b": b}
    if rng.random() < 0.5:
        plan["holes"] = 1 if (method, form) == ("s70", "round") else rng.randint(1, 4)
        plan["hole_diameter"] = draw(rng, (10, 22))
    return plan | {"t": t}


def loads(rng, method, bearing, severity=1):
    """`severity` scales the rotations, the displacements and the horizontal forces."""
    per_mpa = net_area(bearing) / 1000
    rubber = bearing.get("t") or bearing["layers"] * bearing["t_layer"]

    def signed(**most):
        return some(rng, {key: (-severity * top, severity * top) for key, top in most.items()})

    if method in by_formula.CALENBERG:
        main = draw(rng, (3 * per_mpa, (22 if method == "s70" else 38) * per_mpa))
        across = {} if bearing.get("shape") == "strip" or rng.random() < 0.5 else signed(alpha_b=15)
        least = some(rng, {"F_min": (0.1 * main, main)}, 0.5)
        return {rng.choice(["F_Ed", "F_Ek"]): main, **least, **across, **signed(alpha=25, u=0.6 * rubber)}
    lowest, highest = (2, 14) if "layers" in bearing else (2.5, 5.5)
    main = draw(rng, (lowest * per_mpa, highest * per_mpa))
    if method == "en-1337":
        perm = draw(rng, (0.4 * main, main))
        least = some(rng, {"F_min": (0.7 * perm, perm), "H_Ed": (0, 0.3 * severity * perm)}, 0.4)
        return {"F_Ed": main, "F_perm": perm, **least, **signed(u=rubber, u_b=0.4 * rubber, alpha=10, alpha_b=3)}
    return {
        "N_g": round(0.7 * main, 3),
        **some(rng, {"N_q": (0, 0.5 * main), "N_min": (0.4 * main, 0.69 * main)}),
        **signed(H_g=0.3 * per_mpa, H_q=0.3 * per_mpa, u_g=0.3 * rubber, u_q=0.2 * rubber, theta_g=10, theta_q=4),
    }


def seat(rng, bearing, rule):
    a, b = sides(bearing)
    size = {"length": round(a + rng.uniform(40, 200)), "width": round(b + rng.uniform(40, 200))}
    concrete = ["C20/25", "C25/30", "C30/37", "C45/55", "C60/75"]
    if rule == "fixed":
        edges = some(rng, {"front": (10, 80), "side": (10, 60)}, 1)
    elif rule == "nbr-9062":
        anchorage = rng.choice(["welded-bar", "horizontal-loops", "vertical-loops"])
        ties = [10, 16] if anchorage == "vertical-loops" else [12.5, 16, 20, 25]
        edges = {"cover": draw(rng, (20, 45)), "tie_diameter": rng.choice(ties), "tie_anchorage": anchorage}
    else:
        edges = {"concrete": rng.choice(concrete), "span": rng.randrange(6000, 42000, 500)}
        edges |= some(rng, {"member": ["slab", "purlin", "beam"]})
    optional = {"back": (0, 40), "concrete": concrete, "kind": ["corbel", "column"]}
    return size | {"edge_rule": rule} | some(rng, optional, 0.5) | edges


def job(rng, method, form, edge_rule=None):
    drawn = bearing(rng, method, form)
    cases = [loads(rng, method, drawn, rng.choice([0.3, 1])) for _ in range(rng.choice([1, 1, 2]))]
    return Job(method, drawn, cases, criteria(rng, method), seat(rng, drawn, edge_rule) if edge_rule else None)
