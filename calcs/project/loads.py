"""Reads a support's load cases."""

from collections.abc import Mapping
from dataclasses import replace

from calcs.core.calculation import Given
from calcs.core.said import listed, said
from calcs.core.units import at_most, same
from calcs.model.keys import LIFTS, NAME
from calcs.model.spec import InputSpec, Values, left_out, load_fields
from calcs.model.support import LoadCase
from calcs.text.fields import LARGEST
from calcs.text.nodes import Entries, Items, Node
from calcs.text.problems import Problems, shorten

MAX_CASES = 1000


def _why_no_use(key: str, method: InputSpec, methods: Mapping[str, InputSpec]) -> str:
    owners = listed((name for name, other in methods.items() if key in other.loads), "and")
    return said(
        "idle_here",
        "a load of {owners}, of no use to {method}, which takes {taken}",
        owners=owners,
        method=method.name,
        taken=listed(method.loads, "and"),
    )


class LoadsReader:
    def __init__(
        self, method: InputSpec, methods: Mapping[str, InputSpec], shape: str, criteria: Values, problems: Problems
    ) -> None:
        self.method, self.methods, self.shape, self.criteria, self.problems = (
            method,
            methods,
            shape,
            criteria,
            problems,
        )
        self.fields = load_fields(method, shape)

    def read(self, own: Node, inherited: Node, path: str) -> tuple[LoadCase, ...]:
        """`inherited` comes from the defaults: a mapping lies under every case, a list stands in for none."""
        nothing = Entries({}, {}, own.place)
        pairs: list[tuple[Node, Node]]
        if isinstance(inherited, Items) and isinstance(own, Entries) and not own.entries:
            pairs = [(nothing, case) for case in inherited.items]
        elif isinstance(inherited, Items):
            self.problems.error(
                own.place, path, said("cases_twice", "the defaults list load cases too; give the cases in one place")
            )
            return ()
        else:
            pairs = [(case, inherited) for case in (own.items if isinstance(own, Items) else [own])]
        if not 1 <= len(pairs) <= MAX_CASES:
            self.problems.error(
                own.place,
                path,
                said("case_count", "has {count} load cases; give 1 to {most}", count=len(pairs), most=MAX_CASES),
            )
            return ()
        cases: dict[str, LoadCase] = {}
        for number, (node, lower) in enumerate(pairs, 1):
            entries = self.problems.mapping(node, path)
            under = self.problems.mapping(lower, "defaults.loads")
            merged = entries.over(under)
            name = str(number)
            if "name" in merged.entries:
                name = NAME.read(merged.entries["name"], f"{path}.name", self.problems) or name
            case_path = f"{path}[{shorten(name)}]" if len(pairs) > 1 else path
            if name in cases:
                self.problems.error(
                    merged.place_of("name"),
                    case_path,
                    said("case_name_taken", "two load cases have this name; rename one"),
                )
            loads = self._case(entries, under, case_path)
            cases[name] = LoadCase(name, loads, pressed=self._is_pressed(loads))
        return tuple(cases.values())

    def _case(self, own: Entries, inherited: Entries, path: str) -> dict[str, Given]:
        before = self.problems.count
        for key in own.entries:
            if key in self.fields or key in ("name", "lifts"):
                continue
            if any(key in other.loads for other in self.methods.values()):
                self.problems.error(own.place_of(key), f"{path}.{key}", _why_no_use(key, self.method, self.methods))
            else:
                self.problems.unknown_key(own, key, path, [*self.fields, "name"])
        misspelt = self.problems.count > before
        for group in self.method.required_loads:
            if own.entries.keys() & group:
                inherited = inherited.without(set(group))
        merged = own.over(inherited)
        for group in self.method.required_loads:
            given = [key for key in group if key in merged.entries]
            if len(given) > 1:
                self.problems.error(
                    merged.place_of(given[1]),
                    path,
                    said("has_both", "has both {given}; keep one", given=listed(given, "and")),
                )
            elif not given and not misspelt:
                self.problems.error(
                    own.place,
                    path,
                    said(
                        "missing_load",
                        "{keys} is missing; {method} needs it",
                        keys=listed(group),
                        method=self.method.name,
                    ),
                )
        loads = {}
        for key, field in self.fields.items():
            if key in merged.entries:
                if key in self.method.required_loads[0] and self._may_lift(merged, key, path):
                    field = replace(field, least=-LARGEST)
                loads[key] = field.read(merged.entries[key], f"{path}.{key}", self.problems, "load")
            elif key not in self.method.derived_loads and all(key not in group for group in self.method.required_loads):
                loads[key] = left_out(field)
        if self.problems.count == before and self._is_pressed(loads):
            self._check_together(loads, merged, path)
        return loads

    def _may_lift(self, case: Entries, key: str, path: str) -> bool:
        """A table's finished combination may. Typed, a load of 0 or less is more likely a slip of the sign."""
        if "lifts" in case.entries:
            return bool(LIFTS.read(case.entries["lifts"], f"{path}.lifts", self.problems) == "yes")
        return case.entries[key].place.source.imported

    def _is_pressed(self, loads: Mapping[str, Given | None]) -> bool:
        main = [loads.get(key) for key in self.method.required_loads[0]]
        return all(load.value > 0 for load in main if load)

    def _check_together(self, loads: Mapping[str, Given], merged: Entries, path: str) -> None:
        if self.shape == "strip" and "alpha_b" in loads and loads["alpha_b"].value:
            text = said(
                "strip_turns_across",
                "a strip takes no rotation across its length; remove it, or give the bearing as a rectangle",
            )
            self.problems.error(merged.place_of("alpha_b"), f"{path}.alpha_b", text)
        greatest = self.method.greatest_load(loads, self.criteria)
        for key in self.method.least_loads:
            # A case that is its own least load, as one with suction is, may lie below the permanent load.
            least = loads.get(self.method.takes.least)
            lightened = key == self.method.takes.permanent and least and same(least.value, greatest)
            if key in loads and not lightened and not at_most(loads[key].value, greatest):
                text = said(
                    "above_greatest",
                    "is above the greatest load, {value:g} {unit}; a least load cannot exceed it",
                    value=greatest,
                    unit=loads[key].unit,
                )
                self.problems.error(merged.place_of(key), f"{path}.{key}", text)
