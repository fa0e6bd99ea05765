"""Every combination, by plain enumeration that shares no code with `calcs`. In kN, mrad and mm."""

from itertools import combinations, product

from tests.kit import support
from tests.methods import at_random
from tests.methods.jobs import Job, typed

# By code: each expression's γ_G and whether an action leads; the favourable γ_G; γ_Q; ψ0.
RECOMMENDED = {"offices": 0.7, "light-vehicles": 0.7, "roof": 0, "snow": 0.5, "wind": 0.6, "temperature": 0.6}
DUTCH = dict.fromkeys(RECOMMENDED, 0) | {"offices": 0.5, "light-vehicles": 0.7}
CODES = {
    ("en-1990", None): ([(1.35, True)], 1.0, 1.5, RECOMMENDED),
    ("cte", None): ([(1.35, True)], 0.8, 1.5, RECOMMENDED),
    ("en-1990-nl", "CC1"): ([(1.2, False), (1.1, True)], 0.9, 1.35, DUTCH),
    ("en-1990-nl", "CC3"): ([(1.5, False), (1.3, True)], 0.9, 1.65, DUTCH),
}
KINDS = {"G": "permanent", "G2": "permanent", "SH": "shrinkage", "Q": "offices", "V": "light-vehicles", "R": "roof"}
KINDS |= {"S": "snow", "W1": "wind", "W2": "wind", "T": "temperature"}
GROUPED = {"Q", "V"}
ACTIONS = {name: {"kind": kind, "group": "floor"} if name in GROUPED else kind for name, kind in KINDS.items()}
DESIGN = ("s70", "type-z", "en-1337")


def admissible(names):
    variable = [name for name in names if KINDS[name] not in ("permanent", "shrinkage")]
    for chosen in (set(chosen) for size in range(len(variable) + 1) for chosen in combinations(variable, size)):
        if not (chosen >= {"W1", "W2"} or chosen >= GROUPED or ("R" in chosen and chosen & {"S", "W1", "W2"})):
            yield chosen


def design_factors(names, code):
    expressions, favourable, gamma_Q, psi = CODES[code]
    lasting = [name for name in names if KINDS[name] in ("permanent", "shrinkage")]
    for (gamma_G, leads), chosen in product(expressions, list(admissible(names))):
        for gammas in product(*((gamma_G, favourable if KINDS[name] == "permanent" else 0) for name in lasting)):
            for leader in chosen if leads and chosen else [None]:
                variable = {name: gamma_Q * (1 if name == leader else psi[KINDS[name]]) for name in chosen}
                yield {name: f for name, f in (dict(zip(lasting, gammas, strict=True)) | variable).items() if f}


def total(reactions, factors, key):
    return sum(factor * reactions[name].get(key, 0) for name, factor in factors.items())


def load_cases(method, reactions, code):
    given = {key for values in reactions.values() for key in values}
    if method in DESIGN:
        permanent = {name: CODES[code][1] for name in reactions if KINDS[name] == "permanent"}
        for factors in design_factors(reactions, code):
            case = {"H_Ed" if key == "H" else key: abs(total(reactions, factors, key)) for key in given - {"F"}}
            case |= dict.fromkeys(("F_Ed", "F_min"), total(reactions, factors, "F"))
            yield case | ({"F_perm": total(reactions, permanent, "F")} if method == "en-1337" else {})
        return
    for chosen in admissible(reactions):
        long = {name: 1 for name in reactions if KINDS[name] in ("permanent", "shrinkage") or name in chosen & {"T"}}
        short = dict.fromkeys(chosen - {"T"}, 1)
        N_g, N_q = total(reactions, long, "F"), total(reactions, short, "F")
        case = {"N_g": N_g, "N_q": max(N_q, 0), "N_min": N_g + min(N_q, 0)}
        for key, name in (("alpha", "theta"), ("u", "u"), ("H", "H")):
            case |= {f"{name}_g": abs(total(reactions, long, key)), f"{name}_q": abs(total(reactions, short, key))}
        yield case


def random_reactions(rng, method, bearing, actions=5):
    """In proportion to the bearing, so that some pass."""
    load = next(iter(at_random.loads(rng, method, bearing).values())) * (0.45 if method in DESIGN else 0.9)
    keys = {"alpha": 1.5, "u": 1.2} | ({} if method in ("s70", "type-z") else {"H": 0.02 * load})
    keys |= {"alpha_b": 0.4} if method in DESIGN and bearing.get("shape") != "strip" and rng.random() < 0.5 else {}
    keys |= {"u_b": 1} if method == "en-1337" else {}
    reactions = {}
    for name in ["G", *rng.sample(list(KINDS)[1:], actions)]:
        force = load if name == "G" else rng.uniform(-0.15, 0.25) * load
        reactions[name] = {"F": round(force, 2)} | at_random.some(rng, {k: (-most, most) for k, most in keys.items()})
    return reactions


def as_typed(method, bearing, reactions, code, **more):
    force = "kN/m" if bearing.get("shape") == "strip" else "kN"
    units = {"F": force, "H": force, "alpha": "mrad", "alpha_b": "mrad"}
    entry = support(method, typed(bearing), reactions=typed(reactions, units), **more)
    del entry["loads"]
    return entry | {"actions": ACTIONS, "combinations": {"code": code[0]} | ({"class": code[1]} if code[1] else {})}


def as_job(method, bearing, reactions, code, **more):
    return Job(method, bearing, list(load_cases(method, reactions, code)), **more)
