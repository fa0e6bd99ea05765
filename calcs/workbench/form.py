"""The form of a support, of a type, or of what all supports inherit."""

from collections.abc import Iterator, Mapping
from typing import Any

from calcs.methods import METHODS
from calcs.methods.method import Method
from calcs.model import codes, keys
from calcs.model.spec import for_shape, load_fields
from calcs.project.reactions import fields_of_kind
from calcs.project.seat import seat_keys
from calcs.text.fields import Amount, Choice, Field, Text
from calcs.wording.voice import Voice
from calcs.workbench.basis import action_inputs, code_inputs, criteria_inputs
from calcs.workbench.data import (
    Data,
    Path,
    at,
    chosen,
    in_force,
    layers_under,
    list_at,
    mapping_at,
    text_at,
    texts_in,
    type_of,
)
from calcs.workbench.draft import Draft
from calcs.workbench.inputs import Group, Input, Inputs, by_path
from calcs.workbench.labels import choice_label

_USUAL = {("bearing", "shape"): "rectangle", ("seat", "kind"): "column", ("seat", "edge_rule"): "fixed"}


def method_of(layers: list[Data]) -> Method:
    return METHODS[chosen(in_force(layers, ("method",)), METHODS, next(iter(METHODS)))]


def shape_of(layers: list[Data]) -> str:
    """The nearest layer that says anything of it."""
    for bearing in (mapping_at(layer, ("bearing",)) for layer in layers):
        if "shape" in bearing:
            return chosen(bearing["shape"], keys.SHAPES, "rectangle")
        if "diameter" in bearing and "a" not in bearing:
            return "round"
        if "b" in bearing:
            break
    return "rectangle"


def kinds_of_actions(data: Data, layers: list[Data]) -> dict[str, str]:
    kinds = {}
    for layer in (data, *reversed(layers)):
        for name in mapping_at(layer, ("actions",)):
            kinds[name] = chosen(at(layer, ("actions", name, "kind")), codes.KINDS)
    return kinds


def has_reactions(data: Data, layers: list[Data]) -> bool:
    for layer in layers:
        if "reactions" in layer or "loads" in layer:
            return "reactions" in layer
    return bool(kinds_of_actions(data, layers))


class Form:
    def __init__(self, draft: Draft, part: Path, voice: Voice, is_calculator: bool = False) -> None:
        self.data = draft.data | {"supports": draft.supports}
        self.part, self.voice, self.is_calculator, self.folder = part, voice, is_calculator, draft.folder
        self.own, self.kind = mapping_at(self.data, part), part[0]
        self.type_name = type_of(self.data, self.own) if self.kind == "supports" else ""
        self.below = [] if self.kind == "defaults" else layers_under(self.data, self.type_name)
        self.layers = [self.own, *self.below]
        self.method, self.shape = method_of(self.layers), shape_of(self.layers)
        if self.shape not in self.method.shapes:
            self.shape = "rectangle"
        self.has_reactions = has_reactions(self.data, self.layers)
        self._make, self._draft = Inputs(self.data, voice), draft
        self.groups = list(self._groups())
        self.inputs = by_path(self.groups)
        if strays := [self._make.one(path, Text()) for path in self.without_a_field()]:
            # So that only the user takes them out.
            self.groups.insert(1, Group("strays", voice.texts["workbench.strays"], strays))
        self.with_strays = by_path(self.groups)

    def without_a_field(self) -> list[Path]:
        given = (path for path, text in texts_in(self.own, self.part) if text)
        shown_otherwise = ("supports", "criteria", "assigned", "from_defaults")
        return [
            path
            for path in given
            if path not in self.inputs
            and path[len(self.part)] not in shown_otherwise
            and path[len(self.part) :] != ("fixing",)
        ]

    def _inputs(self, path: Path, fields: Mapping[str, Field]) -> list[Input]:
        # The loads that lie under every case have no number.
        shared = tuple(part for part in path if isinstance(part, str))
        below = self.below
        if path == ("fixing",):
            cut = next((n for n, layer in enumerate(self.layers) if text_at(layer, path)), len(self.layers))
            below = self.layers[1:cut]
        inherited = {key: in_force(below, (*shared, key)) or _USUAL.get((str(path[0]), key)) for key in fields}
        inputs = self._make.part((*self.part, *path), fields, inherited)
        if path[0] in ("bearing", "loads"):
            for each in inputs:
                if each.is_number:
                    each.symbol = self.voice.symbol(self.method.symbol(str(each.path[-1])))
        return inputs

    def _group(self, name: str, title: str, inputs: list[Input], optional: bool = False) -> Group:
        folded = optional and not any(each.value for each in inputs)
        return Group(name, self.voice.texts[title], inputs, folded)

    def _general(self) -> Group:
        fields: dict[str, Field] = {}
        if self.kind == "supports":
            fields["id"] = keys.NAME
            if at(self.data, ("project", "supersedes")) or "was" in self.own:
                fields["was"] = keys.NAME
        if self.kind != "types" and (types := mapping_at(self.data, ("types",))):
            fields["type"] = Choice(tuple(types))
        fields |= {"method": Choice(tuple(METHODS)), "title": keys.TITLE, "quantity": keys.QUANTITY}
        inherited: dict[str, Any] = {key: in_force(self.below, (key,)) for key in fields}
        inherited["quantity"] = inherited["quantity"] or "1"
        inherited["type"] = "" if "type" in self.own else self.type_name
        return self._group("general", "workbench.general", self._make.part(self.part, fields, inherited))

    def _groups(self) -> Iterator[Group]:
        method, shape = self.method, self.shape
        yield self._general()
        main = ["shape"] if len(method.shapes) > 1 else []
        main += keys.SIDES[shape]
        main += ["t"] if method.plain else []
        main += [key for key in method.bearing_keys if key in keys.LAMINATE_KEYS]
        main += ["length"] if shape == "strip" else []
        yield self._group("bearing", "summary.bearing", self._inputs(("bearing",), {k: keys.BEARING[k] for k in main}))
        yield from self._reactions() if self.has_reactions else self._loads()
        more = {key: keys.BEARING[key] for key in method.bearing_keys if key not in main} | dict(method.bearing_fields)
        if more:
            yield self._group("more", "bench.holes_and_charts", self._inputs(("bearing",), more), True)
        rule = chosen(in_force(self.layers, ("seat", "edge_rule")), ("nbr-9062", "en-1992"), "fixed")
        seat = {key: keys.SEAT[key] for key in seat_keys(rule)}
        yield self._group("seat", "inputs.seat", self._inputs(("seat",), seat), True)
        fixing = {key: for_shape(f, shape) if isinstance(f, Amount) else f for key, f in keys.FIXING.items()}
        yield self._group("fixing", "inputs.fixing", self._inputs(("fixing",), fixing), True)
        criteria = criteria_inputs(self._make, self._draft, self.part, method, [*self.below, self.data])
        is_needed = self.is_calculator and bool(method.column_criteria)
        yield self._group("criteria", "inputs.criterion", criteria, not is_needed)
        remarks = self._make.of((*self.part, "remarks"), keys.REMARKS, in_force(self.below, ("remarks",)))
        yield self._group("remarks", "note.remarks", remarks, True)

    @property
    def inherits_fixing(self) -> bool:
        return isinstance(in_force(self.below, ("fixing",)), dict)

    def _loads(self) -> Iterator[Group]:
        fields, cases = load_fields(self.method, self.shape), self.own.get("loads")
        if not isinstance(cases, list):
            yield self._group("loads", "inputs.load", self._inputs(("loads",), fields))
            return
        for number in range(len(cases)):
            path = (*self.part, "loads", number)
            inputs = [self._make.one((*path, "name"), keys.NAME, str(number + 1))]
            inputs += self._inputs(("loads", number), fields)
            if at(self.data, (*path, "lifts")):
                inputs.append(self._make.one((*path, "lifts"), keys.LIFTS))
            title = f"{self.voice.texts['summary.load_case']} {number + 1}"
            name = "loads" if number == len(cases) - 1 else "case"
            yield Group(name, title, inputs, removable=path if len(cases) > 1 else ())

    def _reactions(self) -> Iterator[Group]:
        for name, kind in kinds_of_actions(self.data, self.layers).items():
            inputs = self._inputs(("reactions", name), fields_of_kind(self.method, self.shape, kind))
            title = f"{name} · {choice_label('kind', kind, self.voice.texts)}"
            if self.kind != "defaults" and name in mapping_at(self.own, ("actions",)):
                inputs += action_inputs(self._make, (*self.part, "actions", name))
            if self.is_calculator:
                yield Group("action", title, inputs, removable=("actions", name))
            else:
                yield Group("action", title, inputs, folded=not any(each.value for each in inputs))
        code = []
        if self.is_calculator and not self.method.takes.by_duration:
            code = code_inputs(self._make, ("combinations",))
        elif self.kind != "defaults" and "combinations" in self.own:
            code = code_inputs(self._make, (*self.part, "combinations"), with_factors=True)
        yield self._group("reactions", "actions.title", code)
        member = {key: for_shape(field, self.shape) for key, field in keys.MEMBER.items()}
        yield self._group("member", "inputs.member", self._inputs(("member",), member), True)

    @property
    def criteria_files(self) -> list[str]:
        return [each for each in list_at(self.own, ("criteria",)) if isinstance(each, str)]
