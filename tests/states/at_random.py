"""Seeded supports with reactions, of every method and kind of action, and their way through the program."""

from math import inf
from random import Random

from tests.kit import trace_of
from tests.methods import at_random, by_formula
from tests.methods.by_formula.plans import net_area
from tests.methods.jobs import UNITS, typed
from tests.states.plainly import Support, highest
from tests.states.plainly.states import CODES, DESIGN, PERMANENT

KINDS = [*at_random.KINDS, ("aashto-a", "plain"), ("aashto-a", "laminated"), ("aashto-b", "laminated")]
ACTIONS = {
    "SW": {"kind": "self-weight"},
    "P": {"kind": "prestress"},
    "G": {"kind": "permanent"},
    "G2": {"kind": "permanent"},
    "DW": {"kind": "surfacing"},
    "SH": {"kind": "shrinkage"},
    "Q": {"kind": "offices"},
    "Q2": {"kind": "storage", "psi_0": 1},
    "V": {"kind": "light-vehicles", "group": "deck"},
    "LL": {"kind": "traffic", "psi_0": 0.75, "group": "deck"},
    "K": {"kind": "crane"},
    "R": {"kind": "roof"},
    "S": {"kind": "snow"},
    "S2": {"kind": "snow-high", "psi_0": 0.7},
    "W": {"kind": "wind"},
    "W2": {"kind": "wind"},
    "Wi": {"kind": "wind", "group": "inside"},
    "T": {"kind": "temperature"},
    "T2": {"kind": "temperature"},
    "Tg": {"kind": "temperature", "group": "gradient"},
}
VARIABLE = [name for name, action in ACTIONS.items() if action["kind"] not in PERMANENT]
SI = UNITS | {"F": "kN", "H": "kN", "strain": "‰", "EI": "kN·m²", "c_s_min": "kN/mm", "share": "", "expansion": "1/K"}
SI |= dict.fromkeys(("delta_T", "cooling", "warming"), "K")


def bearing(rng, method, form):
    if not method.startswith("aashto"):
        return at_random.bearing(rng, method, form)
    plan = {"a": rng.randrange(150, 300, 10), "b": rng.randrange(200, 400, 10)}
    if form == "plain":
        return plan | {"t": rng.choice([13, 19])}
    return plan | {"layers": rng.randint(3, 4 if method == "aashto-a" else 7), "t_layer": 12, "t_plate": 3}


def criteria(rng, method, bearing):
    if method in by_formula.CALENBERG:
        reading = {"t": bearing["t"], "c_s": 2} | at_random.some(rng, {"c_s_min": (1, 2)}, 0.5)
        return {"shear_stiffness": [reading]}
    if method == "aashto-b":
        return {"G": 0.9}
    return {} if method == "aashto-a" else at_random.criteria(rng, method)


def permanent_load(rng, method, bearing):
    """A stress that the bearing may well take, times its area."""
    stresses = {"s70": (3.5, 8), "type-z": (8, 14)}.get(method, (3, 6.5) if "layers" in bearing else (1.7, 3))
    return rng.uniform(*stresses) * net_area(bearing) / 1000


def movement(rng, kind, member, most):
    """One of the ways to give a displacement, or none."""
    ways = [{}, {"u": (-most, most)}]
    if member and kind in ("shrinkage", "prestress"):
        ways += [{"strain": (-0.15 * most, 0.15 * most)}] * 2
    if member and kind == "shrinkage":
        ways.append({"delta_T": (-10 * most, 10 * most)})
    if member and kind == "temperature":
        change = (most, 12 * most)
        ways += [{"delta_T": (-12 * most, 12 * most)}] * 3 + [{"cooling": change, "warming": change}] * 2
        ways += [{"cooling": change}, {"warming": change}, {"cooling": [0], "warming": change}]
    return at_random.some(rng, rng.choice(ways), 1)


def reaction(rng, support, name, load, severity):
    """One action's values, in proportion to the permanent `load`."""
    method, kind = support.method, ACTIONS[name]["kind"]
    spreads = {"F": (-0.25 * severity * load, 0.25 * load), "alpha": (-2.5 * severity, 2.5 * severity)}
    if kind in ("prestress", "shrinkage", "temperature"):
        spreads["F"] = (-0.05 * load, 0.05 * load)
    found = at_random.some(rng, spreads, 0.8) or {"alpha": 0}
    if support.member and rng.random() < 0.1:
        found = {"F": found.get("F", 1), "deflection": round(rng.uniform(-5, 5) * severity, 2)}

    seldom = {}
    if method not in by_formula.CALENBERG or kind not in (*PERMANENT, "temperature"):
        seldom["H"] = (-0.03 * severity * load, 0.03 * severity * load)
    if method not in ("nbr-9062", "el-debs", "neoprex") and support.bearing.get("shape") != "strip":
        seldom["alpha_b"] = (-0.5 * severity, 0.5 * severity)
    if method in ("en-1337", "aashto-a", "aashto-b"):
        seldom["u_b"] = (-severity, severity)
    return found | at_random.some(rng, seldom, 0.3) | movement(rng, kind, support.member, 1.5 * severity)


def member(rng):
    if rng.random() < 0.2:
        return None
    spreads = {"share": [0.3, 0.7, 1], "axis_height": (100, 600), "expansion": [8e-6, 1.2e-5]}
    return {"span": rng.randrange(6000, 16000, 500)} | at_random.some(rng, spreads, 0.6)


def support(rng, method, form, variable=4):
    drawn = bearing(rng, method, form)
    code = rng.choice(list(CODES))
    found = Support(method, drawn, ACTIONS, {}, code, member(rng), criteria(rng, method, drawn))
    load, severity = permanent_load(rng, method, drawn), rng.choice([0.2, 0.5, 1, 2])
    bare = rng.choice([0.15, 0.3, 0.6])
    weights = rng.choice([{"G": 1}, {"G": 1}, {"SW": bare, "G": 1 - bare}, {"SW": bare, "G": 1 - bare}, {"SW": 1}])
    others = [*rng.sample(["P", "G2", "DW", "SH"], rng.randint(1, 2)), *rng.sample(VARIABLE, variable)]
    reactions = {name: reaction(rng, found, name, load, severity) for name in [*weights, *others]}
    for name, weight in weights.items():
        reactions[name]["F"] = round(weight * load, 2)
    return found._replace(reactions=reactions)


def seeded(purpose, method, form, count, variable=4):
    rng = Random(f"{purpose} {method} {form}")
    return [support(rng, method, form, variable) for _ in range(count)]


def as_typed(support, units=SI):
    if support.bearing.get("shape") == "strip":
        units = units | {"F": units["F"] + "/m", "H": units["H"] + "/m"}
    parts = {key: getattr(support, key) for key in ("bearing", "reactions", "member", "criteria")}
    entry = typed({key: part for key, part in parts.items() if part}, units)
    entry |= {"method": support.method, "actions": {name: support.actions[name] for name in support.reactions}}
    if support.method in DESIGN:
        code, level = support.code
        entry["combinations"] = {"code": code, "class": level} if level else {"code": code}
    return entry


def entries(supports, suggest=False, units=SI):
    """The trace's entries, from one project."""
    rows = [as_typed(each, units) | {"id": f"S{number}"} for number, each in enumerate(supports)]
    return trace_of(*rows, suggest=suggest)["supports"]


def rated(case):
    return {check["id"]: inf if check["utilisation"] is None else check["utilisation"] for check in case["checks"]}


def highest_in(entry):
    return highest(map(rated, entry["cases"]))
