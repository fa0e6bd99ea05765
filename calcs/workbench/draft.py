"""A part of the project as it is being edited: read and calculated as if it were saved."""

from copy import deepcopy
from dataclasses import replace
from functools import cached_property, reduce
from pathlib import Path as File
from typing import Any

from calcs.core import trace
from calcs.engine.calculating import calculate_project
from calcs.engine.loading import load_nodes
from calcs.errors import InputError
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.project import Project
from calcs.model.support import Support, likeness
from calcs.project.types import matches
from calcs.sizing.grid import with_size
from calcs.text.fields import ListOf
from calcs.text.nodes import Entries, Items, Node, Place, Scalar, Source, clean
from calcs.text.numbers import split
from calcs.text.problems import Problem, located
from calcs.text.yamlfile import ODD_SPACES
from calcs.wording.voice import Voice
from calcs.workbench.editing import Path, data_of
from calcs.workbench.form import Form, at
from calcs.workbench.session import Conflict, OwnFiles, Session

_OF_THE_PROJECT = ("project", "languages", *keys.SETTINGS)


def _tidy(value: Any) -> Any:
    """As the reader would take it from a file."""
    if isinstance(value, dict):
        return {clean(key): _tidy(item) for key, item in value.items()}
    return list(map(_tidy, value)) if isinstance(value, list) else clean(ODD_SPACES.sub(" ", str(value)))


def _child(node: Any, key: str | int) -> Any:
    return at(getattr(node, "entries", None) or getattr(node, "items", None), (key,))


def _listed(bearing_type: Any) -> list[str]:
    listed = at(bearing_type, ("supports",))
    return [each for each in (listed if isinstance(listed, list) else [listed]) if isinstance(each, str)]


def _size(bearing: trace.Bearing) -> dict[str, float]:
    return {
        key: entry["value"] if isinstance(entry, dict) else entry
        for key, entry in bearing.items()
        if key in keys.SIZE_KEYS
    }


class Draft:
    """`kind` is support, type, defaults or project; or row or group, for what is only looked at.

    A support with no `name` is a new one.
    """

    def __init__(self, session: Session, kind: str, name: str | None, own: dict[str, Any] | None, voice: Voice) -> None:
        self.session, self.saved, self.kind, self.name, self.voice = session, session.saved, kind, name, voice
        self.path = self._find()
        self.base = self._base()
        self.own = _tidy(self.base if own is None else own)
        self.types = self._types(str(self.own.get("id")))
        self.form = self._form(self.own)
        if kind == "support" and (hidden := self.form.hidden()):
            # What the file holds in vain is shown, so that only the user takes it out.
            in_file = {(path[0], path[-1]) for path in self._form(_tidy(self.base)).hidden()}
            self.form.add_strays([path for path in hidden if (path[0], path[-1]) in in_file])
        self._paths: dict[Place, Path] = {}

    def _find(self) -> Path:
        if self.kind != "support":
            return {"type": ("types", self.name or ""), "defaults": ("defaults",)}.get(self.kind, ())
        listed = self.saved.data.get("supports", [])
        if not isinstance(listed, list):
            raise InputError("the supports come from a schedule; add this one there")
        ids = [at(entry, ("id",)) for entry in listed]
        if self.name is not None and self.name not in ids:
            raise Conflict(self.name)
        return "supports", len(listed) if self.name is None else ids.index(self.name)

    @cached_property
    def as_saved(self) -> list[trace.Support]:
        """The support, or those of the type, as they were last calculated."""
        supports = self.saved.whole["supports"] if self.saved.whole and self.name else []
        return [s for s in supports if self.name == (s.get("type") if self.kind in ("type", "group") else s["id"])]

    @property
    def typed_values(self) -> list[trace.Step]:
        """Each once, though several load cases may hold it."""
        steps = (step for entry in self.as_saved for case in entry["cases"] for step in case["steps"])
        typed = (step for step in steps if step.get("source") not in (None, trace.DEFAULT, trace.SIZED))
        return list({(step["id"], step["source"]): step for step in typed}.values())

    def _base(self) -> dict[str, Any]:
        if self.kind == "project":
            return {key: value for key, value in self.saved.data.items() if key in _OF_THE_PROJECT}
        found = at(self.saved.data, self.path) if self.path else None
        return found if isinstance(found, dict) else {}

    def _types(self, new_id: str | None) -> dict[str, Any]:
        """A type that lists the support by its id follows it when it is renamed, or removed."""
        types = self.saved.data.get("types")
        followed = dict(types) if isinstance(types, dict) else {}
        for name, entry in followed.items():
            if self.kind == "support" and new_id != self.name and self.name in (listed := _listed(entry)):
                listed = [new for each in listed if (new := new_id if each == self.name else each)]
                followed[name] = {key: value for key, value in (entry | {"supports": listed}).items() if value != []}
        return followed

    def _lists_it(self, type_name: str) -> bool:
        return any(matches(str(self.own.get("id")), each) for each in _listed(self.types.get(type_name)))

    @cached_property
    def type_name(self) -> str | None:
        if self.kind != "support":
            return None
        named = self.own.get("type")
        return named if isinstance(named, str) and named else next(filter(self._lists_it, self.types), None)

    def _form(self, own: dict[str, Any]) -> Form:
        below = [self.types.get(self.type_name or ""), self.saved.data.get("defaults")]
        return Form(self.kind, own, self.saved.data, below if self.kind in ("support", "type") else [], self.voice)

    @cached_property
    def content(self) -> dict[str, Any]:
        """Without what was typed for another method, shape or rule, which the page keeps in case it is wanted again."""
        own, shown = deepcopy(self.own), self.form.inputs
        for path in self.form.hidden() if self.kind == "support" else ():
            del at(own, path[:-1])[path[-1]]
        for path, each in shown.items():
            if isinstance(each.field, ListOf) and isinstance(text := at(own, path), str) and text.startswith("["):
                at(own, path[:-1])[path[-1]] = data_of(text)
        return {key: value for key, value in own.items() if value != {} or key in self.base}

    def whole_content(self, remove: bool = False) -> dict[str, Any]:
        data = deepcopy(self.saved.data)
        if self.kind == "project":
            return {
                key: value
                for key, value in (data | self.content).items()
                if key in self.content or key not in self.base
            }
        if self.kind == "support" and self.types:
            data["types"] = deepcopy(self._types(None) if remove else self.types)
        *outer, last = self.path
        parent: Any = data.setdefault(str(outer[0]), []) if outer else data
        if remove and len(parent) == 1:
            raise InputError("a project needs a support; add another before you remove this one")
        if remove:
            del parent[last]
        elif isinstance(parent, list) and last == len(parent):
            parent.append(self.content)
        else:
            parent[last] = self.content
        return data

    def _node(self, value: Any, original: Node | None, path: Path, source: Source) -> Node:
        """What was not edited keeps its place in the file, and with that the file's decimal mark."""
        place = Place(source, len(self._paths) + 1)
        if isinstance(original, Scalar) and original.text == value:
            place = original.place
        self._paths[place] = path
        if isinstance(value, dict):
            before = original.entries if isinstance(original, Entries) else {}
            entries = {key: self._node(item, before.get(key), (*path, key), source) for key, item in value.items()}
            return Entries(entries, {key: node.place for key, node in entries.items()}, place)
        if isinstance(value, list):
            items = dict(enumerate(original.items)) if isinstance(original, Items) else {}
            return Items([self._node(item, items.get(n), (*path, n), source) for n, item in enumerate(value)], place)
        return Scalar(value, place)

    def _root(self) -> Entries:
        root = self.saved.root
        original = reduce(_child, self.path, root)
        own = self._node(self.content, original, (), Source("form", "form", root.place.source.decimal_mark))
        assert isinstance(own, Entries)
        if self.kind == "project":
            return own.over(root.without(set(self.base)))._replace(place=root.place)
        entries = dict(root.entries)
        types = entries.get("types")
        if self.kind == "support":
            # Read alone, and so as quickly in a project of any size.
            entries["supports"] = Items([own], own.place)
            if isinstance(types, Entries):
                entries["types"] = types._replace(
                    entries={name: self._for_this_one(name, node) for name, node in types.entries.items()}
                )
            if isinstance(details := entries.get("project"), Entries):
                entries["project"] = details.without({"logo", "supersedes"})
        elif self.kind == "type" and isinstance(types, Entries):
            entries["types"] = types._replace(entries=types.entries | {str(self.name): own})
        else:
            entries["defaults"] = own
        return root._replace(entries=entries)

    def _for_this_one(self, name: str, node: Node) -> Node:
        if not isinstance(node, Entries):
            return node
        listing: dict[str, Node] = (
            {"supports": Scalar(str(self.own.get("id")), node.place)} if self._lists_it(name) else {}
        )
        return node._replace(entries=node.without({"supports"}).entries | listing)

    def read(self) -> Project:
        """Raises InputError."""
        return load_nodes(self._root(), self.session.path or File("project.yaml"), OwnFiles(self.session))

    def field_of(self, problem: Problem) -> Path | None:
        """A missing value is reported at what should hold it, with its key last in the path or first in the text."""
        if (path := self._paths.get(problem.place)) is None:
            return None
        *_, outer, inner = ("", *problem.path.split("."))
        word = problem.text.partition(" ")[0]
        tried = (
            path,
            (*path, "F"),
            (*path, inner),
            (*path, outer, inner),
            (*path, word),
            (*path, inner, word),
            path[:2],
        )
        return next((each for each in tried if each in self.form.inputs), None)

    def described(self, problem: Problem) -> str:
        return f"{problem.path}: {problem.text}" if problem.place in self._paths else located(*problem)

    def _on_its_types_bearing(self, support: Support) -> Support | None:
        """Sizing a type takes all its supports, so until it is saved the type keeps the size that it has."""
        project, whole = self.saved.project, self.saved.whole
        if not (support.free and project and whole):
            return None
        name = support.type or next((entry.get("type") for entry in self.as_saved), None)
        entry = next((entry for entry in whole["supports"] if name and entry.get("type") == name), None)
        before = next((each for each in project.supports if entry and each.id == entry["id"]), None)
        if not (entry and before) or likeness(before, METHODS[before.method]) != likeness(
            support, METHODS[support.method]
        ):
            return None
        return with_size(support, _size(entry["bearing"]))

    def calculated(self) -> tuple[trace.Trace | None, bool]:
        """The trace of its note, if it has one, and whether that is on its type's present bearing."""
        if self.kind in ("row", "group"):
            if not (self.as_saved and self.saved.whole):
                return None, False
            alone = [entry | {"type": None} for entry in self.as_saved] if self.kind == "row" else self.as_saved
            return next(iter(trace.notes(self.saved.whole | {"supports": alone}).values())), False
        project = self.read()
        supports = [each for each in project.supports if self.kind == "support" or each.type == self.name]
        if self.kind not in ("support", "type") or not supports:
            return None, False
        fixed = self._on_its_types_bearing(supports[0]) if self.kind == "support" else None
        if self.kind == "support":
            supports = [replace(fixed or supports[0], type=None)]
        return calculate_project(replace(project, supports=tuple(supports))), fixed is not None

    def to_be_sized(self) -> "Draft":
        stated = {
            key: self.form.inputs["bearing", key] for key in keys.SIZE_KEYS if ("bearing", key) in self.form.inputs
        }
        t, layers = stated.get("t"), stated.get("layers")
        laminated = layers and (layers.value or not (t and (t.value or t.inherited)))
        sides = {key: (each.value or each.inherited).lower() for key, each in stated.items() if key in keys.MAY_BE_MAX}
        # A side that is given beside one that is auto was meant to stay.
        kept = sides.values() if "auto" in sides.values() else ["max"]
        free = [key for key, side in sides.items() if not side or side not in kept]
        bearing = {
            key: value for key, value in self.own.get("bearing", {}).items() if key not in ("t", *keys.LAMINATE_KEYS)
        }
        bearing |= dict.fromkeys([*free, "layers" if laminated else "t"], "auto")
        return Draft(self.session, self.kind, self.name, self.own | {"bearing": bearing}, self.voice)

    def as_typed(self, bearing: trace.Bearing) -> dict[str, str]:
        """A size as one would type it, so that it cannot be read two ways."""
        numbers, typed = self.voice.numbers, {}
        for key, value in _size(bearing).items():
            # 130 mm has no exact figure in inches.
            is_exact = numbers.bare(value, "mm", 6) == numbers.bare(value, "mm", 12)
            digits = numbers.bare(value, "mm") if is_exact else numbers.digits(f"{value:.12g}")
            digits += "0" * (split(digits).grouped is not None)
            typed[key] = str(value) if key == "layers" else f"{digits} {numbers.unit('mm') if is_exact else 'mm'}"
        return typed
