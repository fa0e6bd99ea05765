"""Reads the supports, each on top of the project's defaults."""

from collections.abc import Callable
from typing import Any

from calcs.project import criteria, keys
from calcs.project.actions import Declared, read_declared
from calcs.project.bearing import read_bearing
from calcs.project.codes import PERMANENT
from calcs.project.fields import Choice, Field
from calcs.project.loads import LoadsReader
from calcs.project.model import Context, CriteriaLayer, InputSpec, LoadCase, Reactions, Support, Values
from calcs.project.nodes import Entries, Items, Node, Place, Scalar
from calcs.project.problems import Problems, listed, shorten
from calcs.project.reactions import ReactionsReader, read_member
from calcs.project.seat import read_seat

ReadCriteria = Callable[[Node, str], tuple[CriteriaLayer, ...]]


class SupportsReader:
    def __init__(
        self,
        defaults: Node,
        layers: tuple[CriteriaLayer, ...],
        declared: Declared,
        read_criteria: ReadCriteria,
        context: Context,
        problems: Problems,
    ) -> None:
        self.context, self.problems, self.read_criteria = context, problems, read_criteria
        self.method_field = Choice(tuple(context.methods))
        self.defaults = problems.mapping(defaults, "defaults", keys.SUPPORT_KEYS[1:])
        self.default_bearing = self._part(self.defaults, "bearing", "defaults", keys.BEARING)
        self.default_seat = self._part(self.defaults, "seat", "defaults", keys.SEAT)
        self.default_loads = self.defaults.entries.get("loads", Entries({}, {}, defaults.place))
        load_keys = dict.fromkeys(["name", *(key for method in context.methods.values() for key in method.loads)])
        cases = self.default_loads.items if isinstance(self.default_loads, Items) else [self.default_loads]
        self.default_cases = [problems.mapping(case, "defaults.loads", load_keys) for case in cases]
        self.default_member = self._part(self.defaults, "member", "defaults", keys.MEMBER)
        self.declared = read_declared(self.defaults, declared, "defaults", problems)
        self.reactions = ReactionsReader(problems)
        self.layers = layers
        if "criteria" in self.defaults.entries:
            self.layers += read_criteria(self.defaults.entries["criteria"], "defaults.criteria")
        self.shared_criteria = {name: criteria.resolve(self.layers, spec) for name, spec in context.methods.items()}

    def read(self, nodes: list[Node]) -> tuple[Support, ...]:
        supports = []
        first_places: dict[str, Place] = {}
        for number, node in enumerate(nodes, 1):
            id_node = node.entries.get("id") if isinstance(node, Entries) else None
            shown = shorten(id_node.text) if isinstance(id_node, Scalar) and id_node.text else number
            path = f"supports[{shown}]"
            own = self.problems.mapping(node, path, keys.SUPPORT_KEYS)
            name = keys.NAME.read(id_node, f"{path}.id", self.problems) if id_node else None
            if not id_node and isinstance(node, Entries | Scalar):
                self.problems.error(node.place, path, "id is missing; name the support, as in id: A1")
            elif name in first_places:
                text = f"this id is already used on line {first_places[name].line}; give each support its own"
                self.problems.error(own.place_of("id"), f"{path}.id", text)
            elif name:
                first_places[name] = own.place_of("id")
            if own.entries and (support := self._support(name or "", own, path)):
                supports.append(support)
        self._mention_idle_defaults(supports)
        self._refuse_inverted_table(supports, nodes)
        return tuple(supports)

    def _refuse_inverted_table(self, supports: list[Support], nodes: list[Node]) -> None:
        """Some programs give the force on the support, with the opposite sign."""

        def is_lifted(support: Support) -> bool:
            given = support.reactions
            forces = [given.values[a.name].get("F") for a in given.actions if a.kind == PERMANENT] if given else []
            return sum(force.value for force in forces if force) < 0

        if supports and nodes[0].place.cell and all(map(is_lifted, supports)):
            text = "the permanent loads lift every support; if the table has compression negative, give negate: [F]"
            self.problems.error(nodes[0].place, "supports", text)

    def _mention_idle_defaults(self, supports: list[Support]) -> None:
        """A default may be meant for another method. If no support takes it, it was likely meant for these."""
        loads = {
            "name",
            *(key for name in {s.method for s in supports if s.cases} for key in self.context.methods[name].loads),
        }
        bearing = {"shape", *(key for s in supports for key in (*s.bearing, *s.free))}
        seat = {key for s in supports for key in s.seat or ()}
        parts = [("bearing", self.default_bearing, bearing), ("seat", self.default_seat, seat)]
        combined = [support.reactions for support in supports if support.reactions]
        acting = {name for reactions in combined for name in reactions.values}
        parts.append(("reactions", self._part(self.defaults, "reactions", "defaults", None), acting))
        parts.append(("member", self.default_member, {"span", *(key for r in combined for key in r.member)}))
        parts += [("loads", case, loads) for case in self.default_cases]
        for name in (name for name in self.declared.actions if name not in acting):
            self.problems.warn(self.declared.places[name], f"actions.{shorten(name)}", "no support has this action")
        for part, entries, taken in parts:
            for key in (key for key in entries.entries if key not in taken):
                self.problems.warn(entries.place_of(key), f"defaults.{part}.{key}", "no support has a use for this")

    def _mention_idle_criteria(self, node: Node, method: InputSpec, path: str) -> None:
        """A support's own criterion was meant for it, unlike those of a file that many share."""
        for layer in node.items if isinstance(node, Items) else [node]:
            if isinstance(layer, Entries):
                for key in [key for key in layer.entries if key not in method.criteria and key != method.name]:
                    text = f"of no use to {method.name}, and left out; calcs criteria {method.name} lists its own"
                    self.problems.warn(layer.place_of(key), f"{path}.criteria.{key}", text)

    def _part(self, parent: Entries, key: str, path: str, fields: Values | None) -> Entries:
        node = parent.entries.get(key, Entries({}, {}, parent.place))
        return self.problems.mapping(node, f"{path}.{key}", fields)

    def _optional(self, merged: Entries, key: str, field: Field, path: str) -> Any:
        node = merged.entries.get(key)
        if node is None or (isinstance(node, Scalar) and not node.text):
            return None
        return field.read(node, f"{path}.{key}", self.problems)

    def _loads(
        self, own: Entries, member: Entries, method: InputSpec, shape: str, in_force: Values, path: str
    ) -> tuple[tuple[LoadCase, ...], Reactions | None]:
        """The support's own key says which of the two it has, and failing that the defaults do."""
        speaks = own if own.entries.keys() & {"loads", "reactions"} else self.defaults
        nothing = Entries({}, {}, own.place)
        if speaks.entries.keys() >= {"loads", "reactions"}:
            text = "loads stands beside reactions; give finished load cases, or else reactions by action"
            self.problems.error(speaks.place_of("loads"), f"{path}.loads", text)
            return (), None
        if "reactions" not in speaks.entries:
            if "member" in own.entries and member.entries.keys() - {"span"}:
                self.problems.warn(
                    own.place_of("member"), f"{path}.member", "with loads, only its span is used, for the seat"
                )
            reader = LoadsReader(method, self.context.methods, shape, in_force, self.problems)
            return reader.read(own.entries.get("loads", nothing), self.default_loads, f"{path}.loads"), None
        layers = [entries.entries.get("reactions", entries._replace(entries={})) for entries in (self.defaults, own)]
        declared = read_declared(own, self.declared, path, self.problems)
        values = read_member(member, shape, f"{path}.member", self.problems)
        return (), self.reactions.read(layers, values, declared, method, shape, f"{path}.reactions")

    def _support(self, name: str, own: Entries, path: str) -> Support | None:
        problems, methods = self.problems, self.context.methods
        before = problems.count
        merged = own.over(self.defaults)
        title = self._optional(merged, "title", keys.TITLE, path)
        remarks = self._optional(merged, "remarks", keys.REMARKS, path)
        quantity = self._optional(merged, "quantity", keys.QUANTITY, path)
        if "method" not in merged.entries:
            problems.error(
                own.place, path, f"method is missing; give {listed(methods)}, here or in the project's defaults"
            )
            return None
        method = methods.get(self.method_field.read(merged.entries["method"], f"{path}.method", problems))
        if method is None:
            return None

        layers, in_force = self.layers, self.shared_criteria[method.name]
        if "criteria" in own.entries:
            layers += self.read_criteria(own.entries["criteria"], f"{path}.criteria")
            in_force = criteria.resolve(layers, method)
            self._mention_idle_criteria(own.entries["criteria"], method, path)
        own_bearing = self._part(own, "bearing", path, keys.BEARING)
        shape, bearing = read_bearing(own_bearing, self.default_bearing, method, methods, f"{path}.bearing", problems)
        member = self._part(own, "member", path, keys.MEMBER).over(self.default_member)
        cases, reactions = self._loads(own, member, method, shape, in_force, path)
        seat = None
        own_seat = self._part(own, "seat", path, keys.SEAT)
        # Defaults may hold the edge rule alone; a support has a seat only once its size is given.
        if own_seat.entries or self.default_seat.entries.keys() & {"length", "width"}:
            span = member.without(set(keys.MEMBER) - {"span"})
            seat = read_seat(own_seat, self.default_seat.over(span), shape, in_force, f"{path}.seat", problems)
        if bearing is None or problems.count > before:
            return None

        count = int(quantity.value) if quantity else 1
        support = Support(
            name,
            method.name,
            count,
            title,
            remarks,
            shape,
            bearing.values,
            bearing.free,
            seat,
            cases,
            in_force,
            layers,
            reactions,
        )
        for fault in self.context.vet(support):
            part, _, key = fault.key.partition(".")
            inside = {"bearing": own_bearing.over(self.default_bearing), "seat": own_seat.over(self.default_seat)}
            place = inside[part].place_of(key) if part in inside else own.place
            problems.error(place, f"{path}.{fault.key}", fault.text)
        return support
