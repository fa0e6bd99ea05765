"""Reads a support's `reactions` and its `member`."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from calcs.core.calculation import Given
from calcs.project import codes, keys
from calcs.project.actions import Declared
from calcs.project.fields import Amount
from calcs.project.loads import for_shape
from calcs.project.model import Action, InputSpec, Reactions, Values
from calcs.project.nodes import Entries, Node, Place, Scalar
from calcs.project.problems import Problems, closest, listed, quote, shorten

_FROM_THE_MEMBER = ("deflection", "strain", "delta_T")


@cache
def reaction_fields(method: InputSpec, shape: str) -> dict[str, Amount]:
    fields = {}
    for key, field in keys.REACTION.items():
        if key in ("alpha", "alpha_b") and method.loads[method.takes.sums["alpha"][0]].unit == "permille":
            field = replace(field, unit="permille", least=-200, most=200)
        if key in _FROM_THE_MEMBER or (key in method.takes.sums and (shape, key) != ("strip", "alpha_b")):
            fields[key] = for_shape(field, shape)
    return fields


def read_member(entries: Entries, shape: str, path: str, problems: Problems) -> Values:
    if entries.entries and "span" not in entries.entries:
        problems.error(entries.place, f"{path}.span", "missing; give the member's span")
    return {
        key: for_shape(field, shape).read(entries.entries[key], f"{path}.{key}", problems, "member")
        for key, field in keys.MEMBER.items()
        if key in entries.entries
    }


class ReactionsReader:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems

    def _merged(self, layers: Sequence[Node], method: InputSpec, shape: str, path: str) -> dict[str, Entries]:
        """By action and key. The last layer is the support's own, which may hold nothing that it has no use for."""
        fields = reaction_fields(method, shape)
        merged: dict[str, Entries] = {}
        for layer in layers:
            actions = self.problems.mapping(layer, path)
            for typed, node in actions.entries.items():
                name, at = " ".join(typed.split()), f"{path}.{shorten(typed)}"
                node = Entries({"F": node}, {"F": node.place}, node.place) if isinstance(node, Scalar) else node
                entries = self.problems.mapping(node, at, keys.REACTION)._replace(place=actions.place_of(typed))
                idle = {key for key in entries.entries if key not in fields}
                for key in idle if layer is layers[-1] else ():
                    text = f"of no use to this {method.name} bearing, which takes {listed(fields, 'and')}; remove it"
                    self.problems.error(entries.place_of(key), f"{at}.{key}", text)
                lower = merged.get(name, Entries({}, {}, node.place))
                for ways in keys.WAYS:
                    lower = lower.without(set(ways)) if entries.entries.keys() & ways else lower
                merged[name] = entries.without(idle).over(lower)
        return merged

    def _values(self, entries: Entries, fields: dict[str, Amount], member: Values, path: str) -> dict[str, Given]:
        for ways in keys.WAYS:
            if len(given := [key for key in ways if key in entries.entries]) > 1:
                text = f"has {listed(given, 'and')}, which each give its {ways[0]}; keep one"
                self.problems.error(entries.place_of(given[1]), path, text)
        for key in _FROM_THE_MEMBER:
            if key in entries.entries and not member:
                text = "needs the member's span; add member: {span: ...}, or a column member_span"
                self.problems.error(entries.place_of(key), f"{path}.{key}", text)
        return {
            key: field.read(entries.entries[key], f"{path}.{key}", self.problems, "load")
            for key, field in fields.items()
            if key in entries.entries
        }

    def _report_undeclared(self, name: str, place: Place, declared: Declared, path: str) -> None:
        match = closest(name, declared.actions)
        hint = f"did you mean {match}? Or else " if match else ""
        text = f"the action {quote(name)} is not declared; {hint}give its kind under actions: in the project"
        text += ", or leave its rows out with only:" if place.cell else ""
        self.problems.error(place, path, text, once=f"undeclared {name}")

    def _code(
        self, actions: Sequence[Action], declared: Declared, method: InputSpec, place: Place, path: str
    ) -> Values:
        if declared.combinations is None:
            self.problems.count += 1  # reported where it stands
        elif not declared.combinations:
            text = f"{method.name} takes design loads; add combinations: {{code: ...}} with {listed(codes.CODES)}"
            self.problems.error(place, path, text, once="no code")
        else:
            code = declared.combinations["code"]
            for action in actions:
                if action.kind in codes.VARIABLE and not action.psi_0 and action.kind not in codes.CODES[code].psi_0:
                    text = f"{code} has no ψ0 for {action.kind}; give it, as in {{kind: {action.kind}, psi_0: ...}}"
                    self.problems.error(declared.places[action.name], f"actions.{shorten(action.name)}", text)
        return declared.combinations or {}

    def read(
        self, layers: Sequence[Node], member: Values, declared: Declared, method: InputSpec, shape: str, path: str
    ) -> Reactions:
        merged, place = self._merged(layers, method, shape, path), layers[-1].place
        for name, entries in merged.items():
            if name not in declared.actions:
                self._report_undeclared(name, entries.place, declared, path)
            elif declared.actions[name] is None:
                self.problems.count += 1  # reported where it stands
            elif not entries.entries:
                self.problems.warn(
                    entries.place, f"{path}.{shorten(name)}", "this action has no value, and counts as zero"
                )
        actions = tuple(a for name, a in declared.actions.items() if a and name in merged and merged[name].entries)
        fields = reaction_fields(method, shape)
        values = {a.name: self._values(merged[a.name], fields, member, f"{path}.{shorten(a.name)}") for a in actions}
        if not any("F" in entries.entries for entries in merged.values()):
            self.problems.error(place, path, "no action has a force; give at least the permanent one, as in G: 320 kN")
        if method.takes.by_duration:
            return Reactions(tuple(action._replace(psi_0=None) for action in actions), values, member, {})
        return Reactions(actions, values, member, self._code(actions, declared, method, place, path))
