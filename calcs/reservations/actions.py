"""Reactions that leave out something which every such support meets. Each rule is for a support that has them."""

from collections.abc import Iterator

from calcs.combining.member import Effects, Part
from calcs.core.terms import Q
from calcs.core.units import scale
from calcs.model import codes, keys
from calcs.reservations.findings import Checked, Finding
from calcs.states.loads import states_of

# These do not bend a member by their weight.
_NO_WEIGHT = (codes.PRESTRESS, codes.SHRINKAGE, codes.TEMPERATURE, "wind")


def _effects(checked: Checked) -> Effects:
    return states_of(checked.support).effects


def _figure(effects: Effects, part: Part, key: str) -> Q:
    unit = effects.calc.unit(part.values[key].text)
    return Q(effects.value(part, key) / scale(unit), unit)


def missing_rotation(checked: Checked) -> Iterator[Finding]:
    effects = _effects(checked)
    if not any("alpha" in part.values for part in effects.parts):
        return
    tenth = 0.1 * effects.reactions.force(*codes.ALWAYS, codes.SURFACING)
    for part in effects.parts:
        if "F" in part.values and "alpha" not in part.values and part.action.kind not in _NO_WEIGHT:
            load = _figure(effects, part, "F")
            if abs(load.value) > max(tenth, 0):
                yield Finding({"load": load}, actions=(part.action.name,))


def nothing_moves(checked: Checked) -> Iterator[Finding]:
    effects = _effects(checked)
    reactions = effects.reactions
    is_displaced = any(reactions.gives(action, *keys.DISPLACING, "u_b") for action in reactions.actions)
    is_restrained = effects.having("H", codes.SHRINKAGE, codes.TEMPERATURE)
    if effects.fixing.holds_member or is_displaced or is_restrained:
        return
    states = states_of(checked.support)
    swings = sum(states.arrays[name].max() for name in states.takes.sums["u"] if name in states.arrays)
    yield Finding({"value": Q(float(swings), "mm")})


def one_way_temperature(checked: Checked) -> Iterator[Finding]:
    effects = _effects(checked)
    parts = effects.having("u", codes.TEMPERATURE)
    for part in parts:
        typed = effects.reactions.values[part.action.name]
        # A delta_T acts both ways, and a typed 0 is the other way.
        if "delta_T" in typed or any(key in typed and not typed[key].value for key in keys.DISPLACING):
            return
    moves = [effects.value(part, "u") for part in parts]
    if moves and (min(moves) > 0 or max(moves) < 0):
        names = tuple(part.action.name for part in parts)
        yield Finding({"value": Q(max(map(abs, moves)), "mm")}, actions=names)


def no_later_permanent(checked: Checked) -> Iterator[Finding]:
    effects = _effects(checked)
    reactions, weights = effects.reactions, effects.having("F", codes.SELF_WEIGHT)
    if reactions.of_kind(codes.SELF_WEIGHT) and not reactions.of_kind(codes.PERMANENT, codes.SURFACING):
        unit = _figure(effects, weights[0], "F").unit if weights else "kN"
        names = tuple(action.name for action in reactions.of_kind(codes.SELF_WEIGHT))
        yield Finding({"load": Q(reactions.force(codes.SELF_WEIGHT), unit)}, actions=names)


def no_camber_growth(checked: Checked) -> Iterator[Finding]:
    reactions = _effects(checked).reactions
    prestress, height = reactions.of_kind(codes.PRESTRESS), reactions.member.get("axis_height")
    grows = any(reactions.gives(action, *keys.TURNING) for action in reactions.of_kind(codes.SHRINKAGE))
    if prestress and height and height.value and not grows and not checked.support.fixing.holds_member:
        yield Finding({"height": Q(height.value, "mm")}, actions=tuple(action.name for action in prestress))


def opposed_rotations(checked: Checked) -> Iterator[Finding]:
    effects = _effects(checked)
    parts = sorted(effects.having("alpha", *codes.ALWAYS), key=lambda part: effects.value(part, "alpha"))
    if not parts or effects.reactions.of_kind(codes.SELF_WEIGHT):
        return
    camber, sag = _figure(effects, parts[0], "alpha"), _figure(effects, parts[-1], "alpha")
    if camber.value < 0 < sag.value:
        yield Finding({"camber": camber, "sag": sag}, actions=(parts[0].action.name, parts[-1].action.name))


def not_static(checked: Checked) -> Iterator[Finding]:
    if not checked.method.static_only:
        return
    effects = _effects(checked)
    for part in effects.parts:
        if part.action.kind in ("crane", "traffic"):
            load = _figure(effects, part, "F") if "F" in part.values else Q(0, "kN")
            yield Finding({"load": load}, actions=(part.action.name,))
