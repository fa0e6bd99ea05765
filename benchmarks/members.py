"""Seeded precast members, with what each action does to a support. In kN and m, and by beam theory."""

from random import Random
from typing import Any, NamedTuple

CONCRETE_WEIGHT = 25
CONCRETE_MODULUS = 33e6


class Action(NamedTuple):
    kind: str
    force: float = 0
    rotation: float = 0
    horizontal: float = 0


class Member(NamedTuple):
    span: float
    depth: float
    # The part of the movement that this end takes.
    share: float
    actions: dict[str, Action]
    shrinkage: float
    cooling: float
    warming: float
    seat: dict[str, Any]

    def total(self, effect: str, *kinds: str) -> float:
        return sum(getattr(action, effect) for action in self.actions.values() if action.kind in kinds)


def _uniform(kind: str, load: float, span: float, stiffness: float) -> Action:
    return Action(kind, load * span / 2, load * span**3 / (24 * stiffness))


def _long_term(chance: Random, actions: dict[str, Action], prestressed: bool) -> dict[str, Action]:
    """A prestress balances most of the permanent load. Creep adds to what sag or camber is left."""
    sag = actions["SW"].rotation + actions["G"].rotation
    if not prestressed:
        return {"SH": Action("shrinkage", rotation=chance.uniform(0.5, 1) * sag)}
    camber = -chance.uniform(0.8, 1.2) * sag
    growth = chance.uniform(0.2, 0.5) * (camber + actions["SW"].rotation)
    return {"P": Action("prestress", rotation=camber), "SH": Action("shrinkage", rotation=growth)}


def _seat(length: float, width: float) -> dict[str, Any]:
    return {"length": f"{length:.2f} m", "width": f"{width:.2f} m", "front": "40 mm", "side": "30 mm"}


def beam(chance: Random, spans: tuple[float, float], carried_widths: tuple[float, float]) -> Member:
    """Under a floor or a roof. It is prestressed from 10 m on, and deep enough to keep its sag to about L/400."""
    span, carried, roof = chance.uniform(*spans), chance.uniform(*carried_widths), chance.random() < 0.3
    if roof:
        pressures = {"G": ("permanent", 0.5, 3), "R": ("roof", 0.4, 0.4), "S": ("snow", 0.4, 1)}
        pressures |= {"W1": ("wind", 0.1, 0.3), "W2": ("wind", -0.7, -0.3)}
    else:
        use = chance.choice([("offices", 2.5, 4), ("light-vehicles", 2, 2.5), ("shops", 4, 5), ("dwellings", 2, 2.5)])
        pressures = {"G": ("permanent", 3.5, 6), "DW": ("surfacing", 0.5, 1.5), "Q": use}
    loads = {name: (kind, chance.uniform(low, high) * carried) for name, (kind, low, high) in pressures.items()}

    prestressed, weight = span > 10, sum(max(load, 0) for _, load in loads.values())
    width = min(0.25 + 0.004 * weight, 0.6)
    # Cracks halve the stiffness of a beam with no prestress.
    modulus = CONCRETE_MODULUS if prestressed else CONCRETE_MODULUS / 2
    needed = (5 * 400 * 12 * weight * span**3 / (384 * modulus * width)) ** (1 / 3)
    depth = max(span / 20, needed) * chance.uniform(1.1, 1.4)
    loads = {"SW": ("self-weight", CONCRETE_WEIGHT * width * depth)} | loads
    actions = {name: _uniform(*load, span, modulus * width * depth**3 / 12) for name, load in loads.items()}
    actions |= _long_term(chance, actions, prestressed)

    change = (15, 30) if roof else (10, 20)
    movements = chance.uniform(0.2e-3, 0.4e-3), chance.uniform(*change), chance.uniform(*change)
    seat = _seat(chance.uniform(0.3, 0.45), width + 0.1) | {"kind": "corbel"}
    return Member(span, depth, chance.choice([0.5, 0.5, 0.5, 1]), actions, *movements, seat)


def girder(chance: Random, spans: tuple[float, float]) -> Member:
    """A prestressed I-girder of a road bridge, which is stiffer once its deck has set."""
    span, spacing = chance.uniform(*spans), chance.uniform(1.8, 3)
    depth = max(span / chance.uniform(17, 22), 0.7)
    area = 0.37 * depth
    bare = CONCRETE_MODULUS * 0.115 * area * depth**2
    lanes = spacing / 3.3
    truck_and_lane = (270 + 9.3 * span / 2) * lanes
    # At midspan, the truck turns the ends by P·L²/(16·EI).
    rotation = lanes * (270 * span**2 / 16 + 9.3 * span**3 / 24) / (2.7 * bare)
    actions = {
        "SW": _uniform("self-weight", CONCRETE_WEIGHT * area, span, bare),
        "G": _uniform("permanent", CONCRETE_WEIGHT * 0.2 * spacing + 2, span, bare),
        "DW": _uniform("surfacing", chance.uniform(1, 2) * spacing, span, 2.7 * bare),
        "LL": Action("traffic", truck_and_lane, rotation, horizontal=chance.uniform(0.02, 0.05) * truck_and_lane),
    }
    actions |= _long_term(chance, actions, prestressed=True)
    movements = chance.uniform(0.2e-3, 0.4e-3), chance.uniform(20, 35), chance.uniform(15, 25)
    return Member(span, depth, chance.choice([0.5, 0.5, 0.5, 1]), actions, *movements, _seat(0.6, 0.8))
