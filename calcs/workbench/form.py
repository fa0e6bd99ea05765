"""The fields of a form, from the declarations that the reader goes by."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from calcs.methods import METHODS
from calcs.model import codes, keys
from calcs.model.spec import default_criteria, for_shape, load_fields, project_field
from calcs.project.reactions import fields_of_kind
from calcs.project.seat import seat_keys
from calcs.text.fields import Amount, Choice, Field, ListOf, Text, as_typed, squash
from calcs.text.numbers import is_number, split
from calcs.wording.numbers import unit_sign
from calcs.wording.voice import Voice
from calcs.workbench.editing import Path, flow

# A change of these changes which fields there are.
_SHAPING = ("method", "shape", "edge_rule", "type")
_WORDS = {"method": "methods.{}.name", "code": "codes.{}"}


class Input(NamedTuple):
    path: Path
    field: Field
    label: Markup
    symbol: Markup
    value: str
    # What holds while it is left empty.
    inherited: str
    # What a bare number is taken to be in.
    unit: str
    choices: list[tuple[str, str]]

    @property
    def reshapes(self) -> bool:
        return self.path[-1] in _SHAPING

    @property
    def has_lines(self) -> bool:
        return self.field is keys.REMARKS


class Group(NamedTuple):
    title: str
    inputs: list[Input]
    folded: bool = False
    # What its button removes.
    removable: Path = ()
    kind: str = ""


def at(data: Any, path: Path) -> Any:
    for key in path:
        if isinstance(data, list) and isinstance(key, int) and key < len(data):
            data = data[key]
        elif isinstance(data, dict):
            data = data.get(key)
        else:
            return None
    return data


def _choose(value: Any, choices: Iterable[str], default: str) -> str:
    return next((choice for choice in choices if isinstance(value, str) and squash(choice) == squash(value)), default)


def _as_text(value: Any) -> str:
    return "" if not value else value if isinstance(value, str) else flow(value)


class Form:
    def __init__(
        self, kind: str, own: dict[str, Any], project: Mapping[str, Any], below: list[Any], voice: Voice
    ) -> None:
        """`below` holds what the edited part inherits from, the nearest first."""
        self.kind, self.own, self.project, self.below, self.voice = kind, own, project, below, voice
        self.method = METHODS[_choose(self._in_force("method"), METHODS, next(iter(METHODS)))]
        round_one = self._in_force("bearing", "diameter") and not at(own, ("bearing", "a"))
        self.shape = _choose(
            self._in_force("bearing", "shape"),
            self.method.shapes,
            "round" if round_one and "round" in self.method.shapes else "rectangle",
        )
        speaks = next(
            (layer for layer in (own, *below) if isinstance(layer, dict) and layer.keys() & {"loads", "reactions"}), {}
        )
        self.has_reactions = "reactions" in speaks
        self.groups = list(self._of_the_project() if kind == "project" else self._of_a_support())
        self.inputs = {each.path: each for group in self.groups for each in group.inputs}

    def hidden(self) -> list[Path]:
        """The values of the bearing, the seat and the loads that have no field."""
        parts: dict[Path, Any] = {(outer,): self.own.get(outer) for outer in ("bearing", "seat")}
        if isinstance(loads := None if self.has_reactions else self.own.get("loads"), list):
            parts |= {("loads", number): case for number, case in enumerate(loads)}
        else:
            parts["loads",] = loads
        given = ((*path, key) for path, part in parts.items() if isinstance(part, dict) for key in part)
        return [path for path in given if path not in self.inputs]

    def add_strays(self, paths: list[Path]) -> None:
        for path in paths:
            label, value = escape(".".join(map(str, path))), at(self.own, path)
            self.inputs[path] = Input(path, Text(), label, Markup(), _as_text(value), "", "", [])
        if paths:
            self.groups.insert(1, Group(self.voice.texts["workbench.strays"], [self.inputs[path] for path in paths]))

    def _in_force(self, *path: str) -> Any:
        return next((value for layer in (self.own, *self.below) if (value := at(layer, path))), None)

    def _input(self, path: Path, field: Field, label: str, default: Any = None) -> Input:
        key, value, texts = str(path[-1]), at(self.own, path), self.voice.texts
        if isinstance(field, keys.Translated) and isinstance(value, dict):
            language = self.voice.language.partition("-")[0]
            path, value = (*path, language), value.get(language)
        # A bare force is F, and the loads that lie under every case have no number.
        short, shared = (path[:2] if key == "F" else path), tuple(part for part in path if isinstance(part, str))
        value = value or (at(self.own, short) if isinstance(at(self.own, short), str) else None)
        found = (at(layer, each) for layer in self.below for each in (shared, short))
        inherited = next(
            (each for each in found if each and (isinstance(each, str) or isinstance(field, ListOf))), default
        )
        unit, symbol, choices = "", Markup(), []
        if isinstance(field, Amount):
            typed_bare = field.kind and field.kind.bare is not None and isinstance(value, str) and value[-1:].isdigit()
            unit = "" if typed_bare else unit_sign(self.voice.numbers.unit(field.unit))
            unit = "mrad" if unit == "rad" else "1/K" if unit == "/K" else unit
            # A bare number that replaces 80 ft is in feet.
            if isinstance(text := value or inherited, str) and is_number(text):
                unit = split(text).unit or unit
            symbol = self.voice.symbol(self.method.symbol(key)) if path[0] in ("bearing", "loads") else symbol
        if isinstance(field, Choice):
            choices = [(word, texts.get(_WORDS.get(key, "choices.{}").format(word), word)) for word in field.choices]
            if key == "method":
                choices = [(word, f"{texts[f'methods.{word}.short']} – {name}") for word, name in choices]
            value = _choose(value, field.choices, value or "")
            inherited = dict(choices).get(_choose(inherited, field.choices, ""), "")
        return Input(path, field, self.voice.say(label), symbol, _as_text(value), _as_text(inherited), unit, choices)

    def _part(self, path: Path, fields: Mapping[str, Field], labels: str = "steps", **defaults: Any) -> list[Input]:
        special = {("bearing", "length"): "steps.strip_length", ("member", "span"): "steps.member_span"}
        special |= {("fixing", key): f"steps.fixing_{key}" for key in keys.FIXING if not key.endswith("_Rd")}
        return [
            self._input((*path, key), field, special.get((str(path[0]), key), f"{labels}.{key}"), defaults.get(key))
            for key, field in fields.items()
        ]

    def _group(self, title: str, path: Path, inputs: list[Input], optional: bool = False, **more: Any) -> Group:
        return Group(self.voice.texts[title], inputs, optional and not at(self.own, path), **more)

    def _of_the_project(self) -> Iterator[Group]:
        fields = {key: f for key, f in project_field(METHODS.values()).fields.items() if not isinstance(f, ListOf)}
        labels = {key: f"block.{key}" if f"block.{key}" in self.voice.texts else f"workbench.{key}" for key in fields}
        inputs = [self._input(("project", key), field, labels[key]) for key, field in fields.items()]
        yield self._group("workbench.title_block", (), inputs)
        settings = {"languages": ListOf(Text()), **keys.SETTINGS}
        yield self._group(
            "workbench.settings", (), [self._input((key,), f, f"workbench.{key}") for key, f in settings.items()]
        )

    def _of_a_support(self) -> Iterator[Group]:
        types = self.project.get("types")
        general = [self._input(("id",), keys.NAME, "block.support")] * (self.kind in ("support", "row"))
        if isinstance(types, dict) and general:
            general.append(self._input(("type",), Choice(tuple(types)), "types.type"))
        general += [
            self._input(("method",), Choice(tuple(METHODS)), "workbook.method"),
            self._input(("title",), keys.TITLE, "submission.description"),
            self._input(("quantity",), keys.QUANTITY, "submission.quantity", "1"),
        ]
        yield self._group("workbench.general", (), general)
        method, shape = self.method, self.shape
        main = [
            *["shape"] * (len(method.shapes) > 1),
            *keys.SIDES[shape],
            *["t"] * method.plain,
            *(k for k in method.bearing_keys if k in keys.LAMINATE_KEYS),
        ]
        yield self._group(
            "summary.bearing",
            (),
            self._part(("bearing",), {key: keys.BEARING[key] for key in main}, shape="rectangle"),
            kind="bearing",
        )
        yield from self._reactions() if self.has_reactions else self._loads()
        more = [*(key for key in method.bearing_keys if key not in main), *["length"] * (shape == "strip")]
        if inputs := self._part(("bearing",), {key: keys.BEARING[key] for key in more} | dict(method.bearing_fields)):
            yield Group(self.voice.texts["workbench.more"], inputs, not any(each.value for each in inputs))
        rule = _choose(self._in_force("seat", "edge_rule"), getattr(keys.SEAT["edge_rule"], "choices", ()), "fixed")
        seat = {key: keys.SEAT[key] for key in seat_keys(rule)}
        yield self._group("inputs.seat", ("seat",), self._part(("seat",), seat, kind="column", edge_rule="fixed"), True)
        # `fixing: none` is left to the file.
        if isinstance(self.own.get("fixing", {}), dict):
            fixing = {key: for_shape(f, shape) if isinstance(f, Amount) else f for key, f in keys.FIXING.items()}
            yield self._group("inputs.fixing", ("fixing",), self._part(("fixing",), fixing), True)
        # Criteria that name a file are left to the file.
        if isinstance(self.own.get("criteria", {}), dict):
            fields = {key: criterion.field for key, criterion in method.criteria.items()}
            usual = as_typed(dict(default_criteria(method))) if "criteria" not in self.project else {}
            folded = not self.own.get("criteria") and not method.column_criteria
            yield Group(self.voice.texts["inputs.criterion"], self._part(("criteria",), fields, **usual), folded)
        yield self._group("note.remarks", ("remarks",), [self._input(("remarks",), keys.REMARKS, "note.remarks")], True)

    def _loads(self) -> Iterator[Group]:
        fields, cases = load_fields(self.method, self.shape), self.own.get("loads")
        if not isinstance(cases, list):
            yield self._group("inputs.load", (), self._part(("loads",), fields), kind="loads")
            return
        for number in range(len(cases)):
            inputs = [self._input(("loads", number, "name"), keys.NAME, "submission.name", str(number + 1))]
            title, last = f"{self.voice.texts['summary.load_case']} {number + 1}", number == len(cases) - 1
            removable = ("loads", number) if len(cases) > 1 else ()
            yield Group(title, inputs + self._part(("loads", number), fields), False, removable, "loads" * last)

    def _reactions(self) -> Iterator[Group]:
        layers = [self.project, *reversed(self.below), self.own]
        actions = {
            name: kind
            for layer in layers
            if isinstance(at(layer, ("actions",)), dict)
            for name, kind in layer["actions"].items()
        }
        for name, kind in actions.items():
            kind = kind if isinstance(kind, str) else at(kind, ("kind",))
            title = f"{name} · {self.voice.texts.get(f'kinds.{kind}', kind)}"
            inputs = self._part(
                ("reactions", name),
                fields_of_kind(self.method, self.shape, _choose(kind, codes.KINDS, "")),
                "reactions",
            )
            removable = ("actions", name) if at(self.own, ("actions", name)) else ()
            yield Group(title, inputs, not removable and not at(self.own, ("reactions", name)), removable)
        code = {key: keys.COMBINATIONS.fields[key] for key in ("code", "class")}
        needs_code = not self.method.takes.by_duration and not any(
            at(layer, ("combinations",)) for layer in layers[:-1]
        )
        inputs = (
            self._part(("combinations",), code)
            if needs_code and not isinstance(self.own.get("combinations"), str)
            else []
        )
        yield self._group("actions.title", (), inputs, kind="reactions")
        member = {key: for_shape(field, self.shape) for key, field in keys.MEMBER.items()}
        yield self._group("inputs.member", ("member",), self._part(("member",), member), True)
