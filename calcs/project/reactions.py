"""Reads a support's `reactions` and its `member`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

from calcs.core.calculation import Given
from calcs.core.said import followed, listed, said
from calcs.model import codes, keys
from calcs.model.spec import InputSpec, Values, for_shape
from calcs.model.support import Action, Reactions
from calcs.project.actions import Declared
from calcs.text.fields import Amount
from calcs.text.nodes import Entries, Node, Place, Scalar
from calcs.text.numbers import is_number, split
from calcs.text.problems import Problems, closest, quote, shorten, single_spaced

_FROM_THE_MEMBER = ("deflection", "strain", "delta_T", *keys.TEMPERATURES)
# An action gives its rotation one way only, and its displacement one way only. A cooling and a warming are one way.
_WAYS = {
    "alpha": (("alpha",), ("deflection",)),
    "u": (("u",), ("strain",), ("delta_T",), keys.TEMPERATURES),
}
# Shrinkage and creep shorten, whichever sign is typed.
_BY_MAGNITUDE = {codes.SHRINKAGE: ("strain", "u", "delta_T"), codes.PRESTRESS: ("strain",)}


@cache
def reaction_fields(method: InputSpec, shape: str) -> dict[str, Amount]:
    fields = {}
    for key, field in keys.REACTION.items():
        if key in ("alpha", "alpha_b") and method.loads[method.takes.sums["alpha"][0]].unit == "permille":
            field = replace(field, unit="permille", least=-200, most=200)
        if key in _FROM_THE_MEMBER or (key in method.takes.sums and (shape, key) != ("strip", "alpha_b")):
            fields[key] = for_shape(field, shape)
    return fields


@cache
def fields_of_kind(method: InputSpec, shape: str, kind: str) -> dict[str, Amount]:
    fields = reaction_fields(method, shape)
    if kind != codes.TEMPERATURE:
        fields = {key: field for key, field in fields.items() if key not in keys.TEMPERATURES}
    return fields | {key: replace(fields[key], magnitude=True) for key in _BY_MAGNITUDE.get(kind, ())}


def _other_ways(given: Entries) -> set[str]:
    """The keys that what is given takes the place of."""
    replaced = set()
    for ways in _WAYS.values():
        if any(given.entries.keys() & way for way in ways):
            replaced |= {key for way in ways if not given.entries.keys() & way for key in way}
    return replaced


class ReactionsReader:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems

    def _merged(self, layers: Sequence[Node], method: InputSpec, shape: str, path: str) -> dict[str, Entries]:
        """By action and key. The last layer is the support's own, which may hold nothing that it has no use for."""
        fields = reaction_fields(method, shape)
        merged: dict[str, Entries] = {}
        for layer in layers:
            actions = self.problems.mapping(layer, path)
            self.problems.refuse_repeats(actions, path)
            for typed, node in actions.entries.items():
                name, at = single_spaced(typed), f"{path}.{shorten(typed)}"
                node = Entries({"F": node}, {"F": node.place}, node.place) if isinstance(node, Scalar) else node
                entries = self.problems.mapping(node, at, keys.REACTION)._replace(place=actions.place_of(typed))
                idle = {key for key in entries.entries if key not in fields}
                for key in idle if layer is layers[-1] else ():
                    text = said(
                        "idle_here",
                        "of no use to this {method} bearing, which takes {taken}; remove it",
                        method=method.name,
                        taken=listed(fields, "and"),
                    )
                    self.problems.error(entries.place_of(key), f"{at}.{key}", text)
                lower = merged.get(name, Entries({}, {}, node.place))
                merged[name] = entries.without(idle).over(lower.without(_other_ways(entries)))
        return merged

    def _values(self, entries: Entries, fields: dict[str, Amount], has_member: bool, path: str) -> dict[str, Given]:
        for effect, ways in _WAYS.items():
            given = [next(key for key in way if key in entries.entries) for way in ways if entries.entries.keys() & way]
            if len(given) > 1:
                text = said(
                    "two_ways",
                    "has {given}, which each give its {effect}; keep one",
                    given=listed(given, "and"),
                    effect=effect,
                )
                self.problems.error(entries.place_of(given[1]), path, text)
        for key in entries.entries:
            if key not in fields:
                text = said(
                    "only_temperature",
                    "only a temperature has a {key}; give this action the kind temperature, or give its strain",
                    key=key,
                )
                self.problems.error(entries.place_of(key), f"{path}.{key}", text)
            elif key in _FROM_THE_MEMBER and not has_member:
                text = said("needs_span", "needs the member's span; add member: {{span: ...}}, or a column member_span")
                self.problems.error(entries.place_of(key), f"{path}.{key}", text)
        values = {
            key: field.read(entries.entries[key], f"{path}.{key}", self.problems, "load")
            for key, field in fields.items()
            if key in entries.entries
        }
        if all(values.get(key) and values[key].value for key in ("H", "u")):
            text = said(
                "both_force_and_movement",
                "has both H and u, and their effects are added; if they are one effect, as a model with springs "
                "reports it, keep one",
            )
            self.problems.warn(entries.place_of("H"), path, text)
        return values

    def _member(self, entries: Entries, shape: str, values: Mapping[str, Values], path: str) -> Values:
        if entries.entries and "span" not in entries.entries:
            self.problems.error(entries.place, f"{path}.span", said("missing", "missing; give the member's span"))
        member = {}
        for key, field in keys.MEMBER.items():
            if key not in entries.entries:
                continue
            node = entries.entries[key]
            if key == "expansion":
                node = self._with_its_degrees(node, values, f"{path}.{key}")
            member[key] = for_shape(field, shape).read(node, f"{path}.{key}", self.problems, "member")
        return member

    def _with_its_degrees(self, expansion: Node, values: Mapping[str, Values], path: str) -> Node:
        """A bare coefficient is per the degree in which the temperatures are typed."""
        if not isinstance(expansion, Scalar) or not is_number(expansion.text):
            return expansion
        if expansion.unit or split(expansion.text).unit:
            return expansion
        temperatures = [own.get(key) for own in values.values() for key in ("delta_T", *keys.TEMPERATURES)]
        in_fahrenheit = {given.typed.endswith("degF") for given in temperatures if given and given.value}
        if in_fahrenheit == {True}:
            text = said(
                "read_per_fahrenheit",
                "read as {typed} per °F, as the temperatures are in °F; write 1/°F or 1/K to confirm it",
                typed=expansion.text,
            )
            self.problems.warn(expansion.place, path, text)
            return expansion._replace(unit="1/°F")
        if True in in_fahrenheit:
            text = said(
                "mixed_degrees",
                "the temperatures are in both °F and K, so this can be read two ways; write 1/°F or 1/K behind it",
            )
            self.problems.error(expansion.place, path, text)
        return expansion

    def _report_undeclared(self, name: str, place: Place, declared: Declared, path: str) -> None:
        match = closest(name, declared.actions)
        if match:
            text = said(
                "undeclared_near",
                "the action {action} is not declared; did you mean {match}? Or else give its kind under actions: in "
                "the project",
                action=quote(name),
                match=match,
            )
        else:
            text = said(
                "undeclared",
                "the action {action} is not declared; give its kind under actions: in the project",
                action=quote(name),
            )
        if place.cell:
            text = followed(text, ", ", said("or_leave_rows_out", "or leave its rows out with only:"))
        self.problems.error(place, path, text, once=f"undeclared {name}")

    def _code(
        self, actions: Sequence[Action], declared: Declared, method: InputSpec, place: Place, path: str
    ) -> Values:
        if declared.combinations is None:
            self.problems.count += 1  # reported where it stands
        elif not declared.combinations:
            text = said(
                "needs_code",
                "{method} takes design loads; add combinations: {{code: ...}} with {codes}",
                method=method.name,
                codes=listed(codes.CODES),
            )
            self.problems.error(place, path, text, once="no code")
        else:
            code = declared.combinations["code"]
            for action in actions:
                if action.kind in codes.VARIABLE and not action.psi_0 and action.kind not in codes.CODES[code].psi_0:
                    text = said(
                        "needs_psi",
                        "{code} has no ψ0 for {kind}; give it, as in {{kind: {kind}, psi_0: ...}}",
                        code=code,
                        kind=action.kind,
                    )
                    self.problems.error(declared.places[action.name], f"actions.{shorten(action.name)}", text)
        return declared.combinations or {}

    def read(
        self,
        layers: Sequence[Node],
        stated_member: Entries,
        declared: Declared,
        method: InputSpec,
        shape: str,
        support: str,
    ) -> Reactions:
        """`support` is the support's path in an error."""
        path = f"{support}.reactions"
        merged, place = self._merged(layers, method, shape, path), layers[-1].place
        for name, entries in merged.items():
            if name not in declared.actions:
                self._report_undeclared(name, entries.place, declared, path)
            elif declared.actions[name] is None:
                self.problems.count += 1  # reported where it stands
            elif not entries.entries:
                self.problems.warn(
                    entries.place,
                    f"{path}.{shorten(name)}",
                    said("action_is_zero", "this action has no value, and counts as zero"),
                )
        actions = tuple(a for name, a in declared.actions.items() if a and name in merged and merged[name].entries)
        values = {}
        for action in actions:
            fields, at = fields_of_kind(method, shape, action.kind), f"{path}.{shorten(action.name)}"
            values[action.name] = self._values(merged[action.name], fields, bool(stated_member.entries), at)
        member = self._member(stated_member, shape, values, f"{support}.member")
        if not any("F" in entries.entries for entries in merged.values()):
            self.problems.error(
                place, path, said("no_force", "no action has a force; give at least the permanent one, as in G: 320 kN")
            )
        if method.takes.by_duration:
            return Reactions(tuple(action._replace(psi_0=None) for action in actions), values, member, {})
        return Reactions(actions, values, member, self._code(actions, declared, method, place, path))
