"""Reads the supports, each on top of its type and the project's defaults."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from calcs.core.calculation import Given
from calcs.core.said import listed, said
from calcs.model import keys
from calcs.model.codes import ALWAYS
from calcs.model.project import Context
from calcs.model.spec import InputSpec, Values, bearing_fields
from calcs.model.support import Assigned, CriteriaLayer, LoadCase, Reactions, Support
from calcs.project import criteria
from calcs.project.actions import Declared, read_declared
from calcs.project.bearing import read_bearing
from calcs.project.covered import check_covered
from calcs.project.ends import End, from_defaults
from calcs.project.fixing import fixing_over, read_fixing
from calcs.project.idle import idle_keys
from calcs.project.inherited import Inherited, part
from calcs.project.loads import LoadsReader
from calcs.project.reactions import ReactionsReader
from calcs.project.seat import read_seat
from calcs.project.types import BearingType, Types
from calcs.text.fields import Choice, Field, as_compared
from calcs.text.nodes import Entries, Items, Node, Place, Scalar
from calcs.text.problems import Problems, quote, shorten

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
        self.bearing_fields = bearing_fields(context.methods.values())
        self.reactions = ReactionsReader(problems)
        self.nothing = Entries({}, {}, defaults.place)
        own = problems.mapping(defaults, "defaults", keys.SUPPORT_KEYS[1:])
        self.defaults = self._inherit(Inherited.nothing(self.nothing, declared, layers), own, "defaults")
        self.default_bearing = part(own, "bearing", "defaults", self.bearing_fields, problems)
        self._check_cases(own, "defaults")
        self._by_type: dict[str, Inherited] = {}
        self._renamed: dict[str, str] = {}
        self._fixed: dict[tuple[str, str], dict[str, Any]] = {}
        self._in_force: dict[tuple[Inherited, str], Values] = {}

    def _inherit(self, lower: Inherited, upper: Entries, path: str) -> Inherited:
        node = upper.entries.get("criteria")
        return lower.under(upper, self.read_criteria(node, f"{path}.criteria") if node else (), path, self.problems)

    def _check_cases(self, shared: Entries, path: str) -> None:
        loads = shared.entries.get("loads", self.nothing)
        known = dict.fromkeys(
            ["name", "lifts", *(key for method in self.context.methods.values() for key in method.loads)]
        )
        for case in loads.items if isinstance(loads, Items) else [loads]:
            self.problems.mapping(case, f"{path}.loads", known)

    def read(self, nodes: list[Node], types: Node | None) -> tuple[Support, ...]:
        named = []
        first_places: dict[str, Place] = {}
        for number, node in enumerate(nodes, 1):
            id_node = node.entries.get("id") if isinstance(node, Entries) else None
            shown = shorten(id_node.text) if isinstance(id_node, Scalar) and id_node.text else number
            path = f"supports[{shown}]"
            own = self.problems.mapping(node, path, (*keys.SUPPORT_KEYS, "was", "from_defaults", "assigned"))
            name = keys.NAME.read(id_node, f"{path}.id", self.problems) if id_node else None
            if not id_node and isinstance(node, Entries | Scalar):
                self.problems.error(
                    node.place,
                    path,
                    said("missing_id", "id is missing; name the support, as in id: A1", keys=listed(["id"])),
                )
            elif name in first_places:
                text = said(
                    "id_taken",
                    "this id is already used on line {line}; give each support its own",
                    line=first_places[name].line,
                )
                self.problems.error(own.place_of("id"), f"{path}.id", text)
            elif name:
                first_places[name] = own.place_of("id")
            named += [(name or "", own, path)] if own.entries else []

        self.types = Types(types, first_places, self.problems)
        for name, declared in self.types.declared.items():
            self._check_cases(declared.entries, declared.path)
            self._by_type[name] = self._inherit(self.defaults, declared.entries, declared.path)
        supports = self._with_their_ends([end for entry in named if (end := self._support(*entry))])
        check_covered(self.defaults.entries, self.context.methods, "defaults", self.problems)
        for declared in self.types.declared.values():
            check_covered(declared.entries, self.context.methods, declared.path, self.problems)
        self._mention_idle_defaults(supports)
        all_are_read = not self.problems.count
        for name, declared in self.types.declared.items():
            sharing = [support for support in supports if support.type == name]
            if sharing and all_are_read:
                self._mention_idle_in_type(declared, sharing)
        self.types.mention_idle()
        self._refuse_inverted_table(supports, nodes)
        self._mention_shared_chart(supports)
        return tuple(supports)

    def _with_their_ends(self, ends: list[End]) -> list[Support]:
        free_end_of = next((e.support.id for e in ends if e.support.fixing.given.get("other_end") == "free"), None)
        supports = []
        for end in ends:
            inherited = from_defaults(end, self.context.methods[end.support.method], free_end_of, self.problems)
            supports.append(replace(end.support, from_defaults=inherited) if inherited else end.support)
        return supports

    def _refuse_inverted_table(self, supports: list[Support], nodes: list[Node]) -> None:
        """Some programs give the force on the support, with the opposite sign."""
        forces = [support.reactions.force(*ALWAYS) if support.reactions else math.inf for support in supports]
        # A support with no load has no sign.
        if forces and nodes[0].place.cell and min(forces) < 0 and max(forces) <= 0:
            text = said(
                "permanent_loads_lift",
                "the permanent loads lift every support; if the table has compression negative, give negate: [F]",
            )
            self.problems.error(nodes[0].place, "supports", text)

    def _mention_shared_chart(self, supports: list[Support]) -> None:
        """Each product has a chart of its own."""
        methods_of: dict[Given, set[str]] = {}
        for support in supports:
            if readings := support.criteria.get("shear_stiffness"):
                methods_of.setdefault(readings[0]["c_s"], set()).add(support.method)
        for methods in (sorted(methods) for methods in methods_of.values() if len(methods) > 1):
            text = said(
                "shared_chart",
                "the same readings serve {methods}, whose charts differ; put them under {first}:",
                methods=listed(methods, "and"),
                first=methods[0],
            )
            self.problems.warn(self.nothing.place, "criteria.shear_stiffness", text)

    def _mention_idle_defaults(self, supports: list[Support]) -> None:
        """A default may be meant for another method. If no support takes it, it was likely meant for these."""
        acting = {name for support in supports if support.reactions for name in support.reactions.values}
        for name, place in self.defaults.declared.places.items():
            if name not in acting:
                self.problems.warn(place, f"actions.{shorten(name)}", said("idle_action", "no support has this action"))
        for idle in idle_keys(self.defaults.entries, supports, self.context.methods):
            self.problems.warn(
                idle.place, f"defaults.{idle.path}", said("idle_default", "no support has a use for this")
            )

    def _mention_idle_in_type(self, declared: BearingType, supports: list[Support]) -> None:
        """A type has one method, so a load that this does not take is refused, as on a support."""
        method = self.context.methods[supports[0].method]
        for idle in idle_keys(declared.entries, supports, self.context.methods):
            path = f"{declared.path}.{idle.path}"
            if idle.acts:
                self.problems.error(
                    idle.place,
                    path,
                    said("idle_here", "of no use to this {method} bearing; remove it", method=method.name),
                )
            else:
                self.problems.warn(idle.place, path, said("idle_in_type", "no support of this type has a use for this"))
        if "criteria" in declared.entries.entries:
            self._mention_idle_criteria(declared.entries.entries["criteria"], method, declared.path)

    def _mention_idle_criteria(self, node: Node, method: InputSpec, path: str) -> None:
        """A support's own criterion was meant for it, unlike those of a file that many share."""
        for layer in node.items if isinstance(node, Items) else [node]:
            if isinstance(layer, Entries):
                for key in [key for key in layer.entries if key not in method.criteria and key != method.name]:
                    text = said(
                        "idle_criterion",
                        "of no use to {method}, and left out; calcs criteria {method} lists its own",
                        method=method.name,
                    )
                    self.problems.warn(layer.place_of(key), f"{path}.criteria.{key}", text)

    def _optional(self, merged: Entries, key: str, field: Field, path: str) -> Any:
        node = merged.entries.get(key)
        if node is None or (isinstance(node, Scalar) and not node.text):
            return None
        return field.read(node, f"{path}.{key}", self.problems)

    def _loads(
        self,
        own: Entries,
        inherited: Inherited,
        member: Entries,
        method: InputSpec,
        shape: str,
        in_force: Values,
        path: str,
    ) -> tuple[tuple[LoadCase, ...], Reactions | None]:
        """The support's own key says which of the two it has, and failing that what it inherits does."""
        speaks = own if own.entries.keys() & {"loads", "reactions"} else inherited.entries
        nothing = Entries({}, {}, own.place)
        declared = read_declared(own, inherited.declared, path, self.problems)
        if speaks.entries.keys() >= {"loads", "reactions"}:
            text = said(
                "loads_and_reactions",
                "loads stands beside reactions; give finished load cases, or else reactions by action",
            )
            self.problems.error(speaks.place_of("loads"), f"{path}.loads", text)
            return (), None
        if "reactions" not in speaks.entries:
            if "member" in own.entries and member.entries.keys() - {"span"}:
                text = said("only_span_used", "with loads, only its span is used, for the seat")
                self.problems.warn(own.place_of("member"), f"{path}.member", text)
            reader = LoadsReader(method, self.context.methods, shape, in_force, self.problems)
            return reader.read(own.entries.get("loads", nothing), inherited.loads, f"{path}.loads"), None
        layers = [*inherited.reactions, own.entries.get("reactions", nothing)]
        return (), self.reactions.read(layers, member, declared, method, shape, path)

    def _criteria(
        self, own: Entries, inherited: Inherited, method: InputSpec, path: str
    ) -> tuple[tuple[CriteriaLayer, ...], Values]:
        if "criteria" in own.entries:
            layers = inherited.criteria + self.read_criteria(own.entries["criteria"], f"{path}.criteria")
            self._mention_idle_criteria(own.entries["criteria"], method, path)
            return layers, criteria.resolve(layers, method)
        if (inherited, method.name) not in self._in_force:
            self._in_force[inherited, method.name] = criteria.resolve(inherited.criteria, method)
        return inherited.criteria, self._in_force[inherited, method.name]

    def _fixed_by(self, declared: BearingType, method: InputSpec) -> dict[str, Any]:
        """The method and the bearing that a type gives. What it leaves open, its supports need only agree on."""
        if declared.name not in self._by_type:
            return {}
        quiet, node = Problems(), self._by_type[declared.name].entries.entries.get("method")
        fixed = {"method": self.method_field.read(node, "", quiet)} if node else {}
        stated = part(declared.entries, "bearing", "", self.bearing_fields, quiet)
        shape, whole = read_bearing(stated, self.default_bearing, method, self.context.methods, "", quiet)
        if whole:
            values = dict.fromkeys(self.bearing_fields) | {"shape": shape, **whole.values, **whole.free}
        else:
            read = {key: self.bearing_fields[key].read(node, "", quiet) for key, node in stated.entries.items()}
            values = {key: value for key, value in read.items() if value}
        return fixed | {f"bearing.{key}": as_compared(value) for key, value in values.items() if key != "length"}

    def _was(self, name: str, own: Entries, path: str) -> str | None:
        was: str | None = self._optional(own, "was", keys.NAME, path)
        if was and self._renamed.setdefault(was, name) != name:
            text = said(
                "was_taken",
                "{other} was {was} already; keep it on one of the two",
                other=quote(self._renamed[was]),
                was=quote(was),
            )
            self.problems.error(own.place_of("was"), f"{path}.was", text)
        return was

    def _support(self, name: str, own: Entries, path: str) -> End | None:
        problems, methods = self.problems, self.context.methods
        before = problems.count
        declared = self.types.of(name, own, self.defaults.entries, path)
        if problems.count > before:
            return None
        inherited = self._by_type.get(declared.name, self.defaults) if declared else self.defaults
        merged = own.over(inherited.entries)
        title = self._optional(merged, "title", keys.TITLE, path)
        remarks = self._optional(merged, "remarks", keys.REMARKS, path)
        quantity = self._optional(merged, "quantity", keys.QUANTITY, path)
        was = self._was(name, own, path)
        assigned = self._optional(own, "assigned", keys.ASSIGNED, path)
        if "method" not in merged.entries:
            text = said(
                "missing_method",
                "method is missing; give {methods}, here or in the project's defaults",
                methods=listed(methods),
                keys=listed(["method"]),
            )
            problems.error(own.place, path, text)
            return None
        method = methods.get(self.method_field.read(merged.entries["method"], f"{path}.method", problems))
        if method is None:
            return None
        layers, in_force = self._criteria(own, inherited, method, path)

        stated = part(own, "bearing", path, self.bearing_fields, problems)
        if declared:
            stated = stated.over(part(declared.entries, "bearing", declared.path, self.bearing_fields, problems))
        shape, bearing = read_bearing(stated, self.default_bearing, method, methods, f"{path}.bearing", problems)
        member = part(own, "member", path, keys.MEMBER, problems).over(inherited.member)
        cases, reactions = self._loads(own, inherited, member, method, shape, in_force, path)
        seat, own_seat = None, part(own, "seat", path, keys.SEAT, problems)
        # Defaults may hold the edge rule alone; a support has a seat only once its size is given.
        if own_seat.entries or inherited.seat.entries.keys() & {"length", "width"}:
            span = member.without(set(keys.MEMBER) - {"span"})
            seat = read_seat(own_seat, inherited.seat.over(span), shape, in_force, f"{path}.seat", problems)
        if bearing is None or problems.count > before:
            return None
        own_fixing = fixing_over(own, self.nothing, path, problems)
        fixing = read_fixing(
            fixing_over(own, inherited.fixing, path, problems),
            own_fixing,
            {**bearing.values, **bearing.free},
            shape,
            in_force,
            f"{path}.fixing",
            problems,
        )
        if problems.count > before:
            return None

        support = Support(
            id=name,
            method=method.name,
            quantity=int(quantity.value) if quantity else 1,
            title=title,
            remarks=remarks,
            shape=shape,
            bearing={key: value for key, value in bearing.values.items() if key != "length"},
            free=bearing.free,
            seat=seat,
            cases=cases,
            criteria=in_force,
            criteria_layers=layers,
            reactions=reactions,
            type=declared and declared.name,
            length=bearing.values.get("length"),
            fixing=fixing,
            was=was,
            assigned=assigned and Assigned(assigned.pop("why"), assigned),
        )
        if declared:
            if (declared.name, method.name) not in self._fixed:
                self._fixed[declared.name, method.name] = self._fixed_by(declared, method)
            self.types.hold(support, own, self._fixed[declared.name, method.name], method, path)
        for fault in self.context.vet(support):
            outer, _, key = fault.key.partition(".")
            inside = {"bearing": stated.over(self.default_bearing), "seat": own_seat.over(inherited.seat)}
            problems.error(
                inside[outer].place_of(key) if outer in inside else own.place, f"{path}.{fault.key}", fault.text
            )
        share = member.entries.get("share")
        return End(support, own, path, inherits_share=share is self.defaults.member.entries.get("share"))
