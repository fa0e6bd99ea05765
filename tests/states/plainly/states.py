"""Which actions act together, and with what factors."""

from itertools import combinations, product
from typing import NamedTuple

from .effects import effects

DESIGN = ("s70", "type-z", "en-1337")
PERMANENT = ("self-weight", "prestress", "permanent", "surfacing", "shrinkage")
IMPOSED = ("dwellings", "offices", "assembly", "shops", "storage", "light-vehicles", "heavy-vehicles")


class Code(NamedTuple):
    # Each expression's γ_G, and whether a family leads in it.
    expressions: list
    favourable: float
    gamma_Q: float
    psi_0: dict


RECOMMENDED = dict.fromkeys(IMPOSED, 0.7) | {"storage": 1, "crane": 1, "roof": 0, "snow": 0.5, "snow-high": 0.7}
RECOMMENDED |= {"wind": 0.6, "temperature": 0.6}
DUTCH = RECOMMENDED | {"dwellings": 0.4, "offices": 0.5, "assembly": 0.4, "shops": 0.4}
DUTCH |= {"snow": 0, "wind": 0, "temperature": 0}
CODES = {
    ("en-1990", None): Code([(1.35, True)], 1.0, 1.5, RECOMMENDED),
    ("cte", None): Code([(1.35, True)], 0.8, 1.5, RECOMMENDED),
    ("en-1990-nl", "CC1"): Code([(1.2, False), (1.1, True)], 0.9, 1.35, DUTCH),
    ("en-1990-nl", "CC2"): Code([(1.35, False), (1.2, True)], 0.9, 1.5, DUTCH),
    ("en-1990-nl", "CC3"): Code([(1.5, False), (1.3, True)], 0.9, 1.65, DUTCH),
}


class Part(NamedTuple):
    """An action that is present in a state."""

    name: str
    kind: str
    factor: float
    sense: str | None
    values: dict


class State(NamedTuple):
    stage: str
    # The factor of its expression on a permanent action that is unfavourable.
    gamma_G: float
    parts: list

    def factors(self):
        return {part.name: round(part.factor, 9) for part in self.parts}

    def total(self, key):
        return self.long(key) + self.short(key)

    def long(self, key):
        return sum(part.factor * counted(part, key) for part in self.parts if is_long_term(part.kind))

    def short(self, key):
        return sum(part.factor * counted(part, key) for part in self.parts if not is_long_term(part.kind))


def counted(part, key):
    return abs(part.values[key]) if key == "H" else part.values[key]


def is_long_term(kind):
    return kind in PERMANENT or kind == "temperature"


def family(kind):
    return "imposed" if kind in IMPOSED else kind.removesuffix("-high")


def group(support, name):
    if "group" in support.actions[name]:
        return "named", support.actions[name]["group"]
    own = family(support.kind(name))
    return ("family", own) if own in ("wind", "snow", "temperature") else ("alone", name)


def may_act_together(support, names):
    families = {family(support.kind(name)) for name in names}
    if support.method in DESIGN and "roof" in families and families & {"snow", "wind"}:
        return False
    return len({group(support, name) for name in names}) == len(names)


def variable_factors(support, names, leads):
    """Each admissible set; under a code, with each of its families leading in turn."""
    code = CODES[support.code]
    for size in range(len(names) + 1):
        for chosen in combinations(names, size):
            if not may_act_together(support, chosen):
                continue
            if support.method not in DESIGN:
                yield dict.fromkeys(chosen, 1)
                continue
            families = {name: family(support.kind(name)) for name in chosen}
            psi = {name: support.actions[name].get("psi_0", code.psi_0.get(support.kind(name))) for name in chosen}
            for leader in sorted(set(families.values())) if leads and chosen else [None]:
                yield {name: code.gamma_Q * (1 if families[name] == leader else psi[name]) for name in chosen}


def permanent_factors(support, names, gamma_G):
    favourable = CODES[support.code].favourable if support.method in DESIGN else 1
    either = {gamma_G, favourable}
    by_kind = {"prestress": {1}, "surfacing": either | {0}, "shrinkage": {gamma_G, 0}}
    for chosen in product(*(sorted(by_kind.get(support.kind(name), either)) for name in names)):
        yield dict(zip(names, chosen, strict=True))


def stages(support):
    """The actions that each stage can have."""
    found = {"finished": list(support.reactions)}
    if support.named("self-weight") and support.named("permanent", "surfacing"):
        found["erection"] = support.named("self-weight", "prestress", "temperature")
    return found


def states(support):
    """All of them; some come out the same."""
    expressions = CODES[support.code].expressions if support.method in DESIGN else [(1, False)]
    ways = effects(support)
    for (stage, names), (gamma_G, leads) in product(stages(support).items(), expressions):
        lasting = [name for name in names if support.kind(name) in PERMANENT]
        passing = [name for name in names if name not in lasting]
        choices = product(permanent_factors(support, lasting, gamma_G), variable_factors(support, passing, leads))
        for permanent, variable in choices:
            each_way = [
                [Part(name, support.kind(name), factor, sense, values) for sense, values in ways[name].items()]
                for name, factor in (permanent | variable).items()
                if factor
            ]
            for parts in product(*each_way):
                yield State(stage, gamma_G, list(parts))
