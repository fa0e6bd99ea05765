"""The bare member on its bearings: which checks lapse then, and what the note says of it."""

from calcs.combining.member import BEAM_THEORY, Effects
from calcs.core.calculation import Message
from calcs.core.units import at_most
from calcs.methods.loads import added
from calcs.methods.method import Method
from calcs.model import codes
from calcs.model.support import Reactions
from calcs.states.enumeration import is_erected

# In kN. An edge that lifts for a while under less than this, and under a third of the permanent load, does no harm.
_LIGHT = 100


def _is_light(reactions: Reactions) -> bool:
    weight, permanent = reactions.force(codes.SELF_WEIGHT), reactions.force(*codes.ALWAYS)
    is_heavy = at_most(_LIGHT, weight) or at_most(permanent, 3 * weight)
    return not is_heavy


def lapsed(reactions: Reactions, method: Method) -> frozenset[str]:
    contact = method.resting.contact if _is_light(reactions) else ()
    return frozenset((*method.resting.least_stress, *contact, *method.finished_only))


def describe(effects: Effects, method: Method, unit: str) -> None:
    """Among the actions' own steps, so that it stands in the note whichever states govern."""
    calc, reactions, resting = effects.calc, effects.reactions, method.resting
    weights = [part.values["F"] for part in effects.having("F", codes.SELF_WEIGHT)]
    if weights and calc.has("member_span"):
        calc.section("erection", BEAM_THEORY)
        per_length = "kN/m" if unit == "kN" else "kN/m^2"
        calc.step("g_self", 2 * added(weights) / calc.given("member_span"), per_length)
    calc.note("omitted", "other_situations")
    if not is_erected([action.kind for action in reactions.actions]):
        calc.note("omitted", "no_erection", not reactions.of_kind(codes.SELF_WEIGHT))
        return
    calc.note("assumption", "erection")
    if resting.least_stress and not (effects.fixing.holds and effects.fixing.pad_stays):
        calc.messages.append(Message("omitted", "erection_least_stress", (), checks=resting.least_stress))
    if resting.contact and _is_light(reactions):
        calc.messages.append(Message("omitted", "erection_contact", (("most", _LIGHT, "kN"),), checks=resting.contact))
