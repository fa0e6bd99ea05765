"""What each action does to the bearing: as given, or from a simply supported member under uniform load."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from calcs.core.calculation import Calculation, Given
from calcs.core.terms import Q, Symbol, Term
from calcs.core.trace import COOLING, DEFAULT, WARMING
from calcs.model import codes
from calcs.model.support import Action, Fixing, Reactions

BEAM_THEORY = "Beam theory"
_DEFAULTS = {
    "share": Given(0.5, "", "0.5", DEFAULT, "member"),
    "expansion": Given(1e-5, "1/K", "0.00001 1/K", DEFAULT, "member"),
}
# The methods' own ids end in a small letter, a digit or one of these.
_TAKEN = ("Ed", "Ek", "Rd", "Rdu")
# The member lands already bent by these, so their rotation displaces nothing.
_BEFORE_LANDING = (codes.SELF_WEIGHT, codes.PRESTRESS)


class Part(NamedTuple):
    """An action as it stands in a state. A temperature that acts both ways is two parts."""

    action: Action
    # Cooling or warming, if the action has both.
    sense: str
    # By key. `u` is without the swing that the rotation causes, and `u_net` is with it.
    values: dict[str, Symbol]


class Owner(NamedTuple):
    action: str
    key: str
    sense: str = ""


def _tags(names: Iterable[str]) -> list[str]:
    """What stands for each action in an id, as PesoPropio does in F_PesoPropio."""
    tags: list[str] = []
    for name in names:
        without_accents = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        words = re.findall("[A-Za-z0-9]+", without_accents)
        stem = "".join(word[0].upper() + word[1:] for word in words)[:12]
        if not stem[:1].isalpha():
            stem = f"A{stem}"
        tag, number = stem, 1
        while tag in tags or tag in _TAKEN:
            number += 1
            tag = f"{stem}{number}"
        tags.append(tag)
    return tags


def senses(reactions: Reactions, action: Action) -> list[str]:
    """The ways in which a temperature acts. Its other values, such as an H, are those of the first."""
    own = reactions.values[action.name]
    if action.kind != codes.TEMPERATURE:
        return []
    if "delta_T" not in own:
        return [sense for sense in (COOLING, WARMING) if sense in own and own[sense].value]
    if not own["delta_T"].value:
        return []
    typed, reverse = (COOLING, WARMING) if own["delta_T"].value > 0 else (WARMING, COOLING)
    temperatures = [reactions.values[other.name] for other in reactions.of_kind(codes.TEMPERATURE)]
    changes = [values["delta_T"].value for values in temperatures if "delta_T" in values]
    # Engineers differ on the sign of a warming, so one sign alone tells nothing of the way.
    return [typed] if min(changes) < 0 < max(changes) else [typed, reverse]


class Effects:
    """`calc` has the steps, and `owners` tells whose each one is."""

    def __init__(self, reactions: Reactions, fixing: Fixing, rotation_unit: str) -> None:
        self.reactions, self.fixing, self._rotation_unit = reactions, fixing, rotation_unit
        self._tags = dict(zip(reactions.values, _tags(reactions.values), strict=True))
        self.owners: dict[str, Owner] = {}
        self.calc = Calculation(self._inputs())
        # What the user gave stands in the trace, whether or not a formula takes it.
        for name, given in self.calc.inputs.items():
            if given.source != DEFAULT:
                self.calc.given(name)
        self.calc.section("member", BEAM_THEORY)
        self.parts: list[Part] = []
        for action in reactions.actions:
            self.parts += self._parts(action)
        loading = [part for part in self.parts if "F" in part.values]
        turning = [part for part in loading if "alpha" in part.values]
        self.calc.note("assumption", "some_actions_do_not_turn", 0 < len(turning) < len(loading))

    def value(self, part: Part, key: str) -> float:
        """In newtons and millimetres; 0 if the action has none."""
        return float(self.calc.value(part.values[key])) if key in part.values else 0.0

    def having(self, key: str, *kinds: str) -> list[Part]:
        """The parts of these kinds that have a value for the key."""
        return [part for part in self.parts if part.action.kind in kinds and key in part.values]

    def _inputs(self) -> dict[str, Given]:
        """By their ids: the member's values, those of each action, and the height of a fixing."""
        inputs = {}
        if self.reactions.member:
            for key, given in {**_DEFAULTS, **self.reactions.member}.items():
                inputs["member_span" if key == "span" else key] = given
        for action, values in self.reactions.values.items():
            for key, given in values.items():
                inputs[self._new_id(Owner(action, key))] = given
        if self.fixing.holds_member:
            inputs["fixing_height"] = self.fixing.given["height"]
        return inputs

    def _id(self, owner: Owner) -> str:
        """As F_Wind, or u_warming_Temp."""
        tag = self._tags[owner.action]
        return f"{owner.key}_{owner.sense}_{tag}" if owner.sense else f"{owner.key}_{tag}"

    def _new_id(self, owner: Owner) -> str:
        """The same, and `owners` learns of it."""
        name = self._id(owner)
        self.owners[name] = owner
        return name

    def _add_value(self, part: Part, key: str, term: Term, unit: str) -> None:
        """Makes a step of the term, which becomes the part's value for this key."""
        name = self._new_id(Owner(part.action.name, key, part.sense))
        part.values[key] = self.calc.step(name, term, unit)

    def _parts(self, action: Action) -> list[Part]:
        given = {}
        for key in self.reactions.values[action.name]:
            given[key] = self.calc.given(self._id(Owner(action.name, key)))
        ways = senses(self.reactions, action)
        acts_both_ways = len(ways) == 2
        first = Part(action, ways[0] if acts_both_ways else "", given)
        self._add_rotation(first)
        if self.fixing.holds_member:  # it moves at its other end, or not at all
            first.values.pop("u", None)
            first.values.pop("u_b", None)
        else:
            self._add_displacement(first, ways)
        parts = [first]
        if acts_both_ways:
            parts.append(self._other_way(first, ways[1]))
        for part in parts:
            self._add_swing(part)
        return parts

    def _span(self) -> Symbol:
        self.calc.note("assumption", "simply_supported")
        return self.calc.given("member_span")

    def _add_rotation(self, part: Part) -> None:
        own, calc = part.values, self.calc
        if "deflection" in own:
            self._add_value(part, "alpha", 3.2 * own["deflection"] / self._span(), self._rotation_unit)
        elif "alpha" not in own and "F" in own and calc.has("EI"):
            self._add_value(part, "alpha", own["F"] * self._span() ** 2 / (12 * calc.given("EI")), self._rotation_unit)

    def _shortening(self, strain: Term) -> Term:
        return strain * self._span() * self.calc.given("share")

    def _thermal(self, change: Symbol) -> Term:
        return self._shortening(self.calc.given("expansion") * change)

    def _add_displacement(self, part: Part, ways: list[str]) -> None:
        own = part.values
        if "strain" in own:
            self._add_value(part, "u", self._shortening(own["strain"]), "mm")
        elif "delta_T" in own:
            self._add_value(part, "u", self._thermal(own["delta_T"]), "mm")
        elif COOLING in own and ways != [WARMING]:
            self._add_value(part, "u", self._thermal(own[COOLING]), "mm")
        elif WARMING in own:
            self._add_value(part, "u", Q(0, "mm") - self._thermal(own[WARMING]), "mm")

    def _other_way(self, first: Part, sense: str) -> Part:
        """Every value reversed, and in proportion to the warming where that is given."""
        own, other = first.values, Part(first.action, sense, {})
        for key in ("F", "H", "alpha", "alpha_b", "u", "u_b"):
            if key in own:
                size = own[key] * own[WARMING] / own[COOLING] if WARMING in own else own[key]
                unit = self.calc.unit(own[key].text)
                self._add_value(other, key, Q(0, unit) - size, unit)
        return other

    def _add_swing(self, part: Part) -> None:
        """The underside moves as the end turns about the axis. A free end beside a held one takes that end's too."""
        own, calc = part.values, self.calc
        if "alpha" not in own or part.action.kind in _BEFORE_LANDING:
            return
        if self.fixing.holds_member:  # it turns about its fixing
            if calc.nonzero("fixing_height"):
                self._add_value(part, "u_net", own["alpha"] * calc.given("fixing_height"), "mm")
            return
        if not calc.has("axis_height"):
            calc.note("omitted", "no_axis_height")
            return
        swing = 2 * calc.given("share") * own["alpha"] * calc.given("axis_height")
        self._add_value(part, "u_net", own.get("u", Q(0, "mm")) - swing, "mm")
