"""Each action's values: as given, or from a simply supported member under uniform load."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calcs.core.calculation import Calculation, Given
from calcs.core.terms import Q, Symbol, Term
from calcs.core.trace import DEFAULT
from calcs.project.codes import PERMANENT
from calcs.project.model import Reactions

BEAM_THEORY = "Beam theory"
_DEFAULTS = {
    "share": Given(0.5, "", "0.5", DEFAULT, "member"),
    "expansion": Given(1e-5, "1/K", "0.00001 1/K", DEFAULT, "member"),
}
# The methods' own ids end in a small letter, a digit or one of these.
_TAKEN = ("Ed", "Ek", "Rd", "Rdu")


class Effects(NamedTuple):
    """`calc` has the steps. `values` holds each action's symbols by key, and `owners` each id's action and key."""

    calc: Calculation
    values: list[dict[str, Symbol]]
    owners: dict[str, tuple[str, str]]


def _tags(names: Iterable[str]) -> list[str]:
    """What stands for each action in an id, as PesoPropio does in F_PesoPropio."""
    tags: list[str] = []
    for name in names:
        words = re.findall("[A-Za-z0-9]+", unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode())
        stem = "".join(word[0].upper() + word[1:] for word in words)[:12]
        stem = stem if stem[:1].isalpha() else f"A{stem}"
        options = (f"{stem}{number or ''}" for number in (0, *range(2, len(tags) + 4)))
        tags.append(next(tag for tag in options if tag not in tags and tag not in _TAKEN))
    return tags


def _from_the_member(effects: Effects, name: str, tag: str, own: dict[str, Symbol], unit: str) -> None:
    calc = effects.calc

    def step(key: str, term: Term, unit: str) -> Symbol:
        effects.owners[f"{key}_{tag}"] = (name, key)
        calc.note("assumption", "simply_supported")
        return calc.step(f"{key}_{tag}", term, unit)

    L = "member_span"
    if "deflection" in own:
        own["alpha"] = step("alpha", 3.2 * own["deflection"] / calc.given(L), unit)
    elif "alpha" not in own and "F" in own and calc.has("EI"):
        own["alpha"] = step("alpha", own["F"] * calc.given(L) ** 2 / (12 * calc.given("EI")), unit)
    if "strain" in own:
        own["u"] = step("u", own["strain"] * calc.given(L) * calc.given("share"), "mm")
    elif "delta_T" in own:
        own["u"] = step("u", calc.given("expansion") * own["delta_T"] * calc.given(L) * calc.given("share"), "mm")
    if "alpha" in own and calc.has("axis_height"):
        swing = own["alpha"] * calc.given("axis_height")
        own["u"] = step("u_net", own["u"] - swing if "u" in own else Q(0, "mm") - swing, "mm")
    calc.note("omitted", "no_axis_height", "alpha" in own and not calc.has("axis_height"))


def effects_of(reactions: Reactions, rotation_unit: str) -> Effects:
    tags = _tags(action.name for action in reactions.actions)
    member: Mapping[str, Given] = {**_DEFAULTS, **reactions.member} if reactions.member else {}
    inputs = {"member_span" if key == "span" else key: given for key, given in member.items()}
    owners = {}
    for action, tag in zip(reactions.actions, tags, strict=True):
        for key, given in reactions.values[action.name].items():
            inputs[f"{key}_{tag}"], owners[f"{key}_{tag}"] = given, (action.name, key)
    effects = Effects(calc := Calculation(inputs), [], owners)
    calc.section("member", BEAM_THEORY)
    for action, tag in zip(reactions.actions, tags, strict=True):
        own = {key: calc.given(f"{key}_{tag}") for key in reactions.values[action.name]}
        if member:
            _from_the_member(effects, action.name, tag, own, rotation_unit)
        effects.values.append(own)
    turning = ["alpha" in own for own in effects.values if "F" in own]
    calc.note("assumption", "some_actions_do_not_turn", any(turning) and not all(turning))
    dead = [own for a, own in zip(reactions.actions, effects.values, strict=True) if a.kind == PERMANENT]
    heaviest = max((own for own in dead if "F" in own), key=lambda own: calc.value(own["F"]), default=None)
    if heaviest and any("alpha" in own for own in effects.values):
        # A permanent rotation may be given as an action of its own.
        turns = any("alpha" in own for own in dead if own is heaviest or "F" not in own)
        calc.note("warning", "no_permanent_rotation", not turns)
    return effects
