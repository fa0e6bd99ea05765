"""Reads a support's `bearing`, and refuses what its method or its shape has no use for."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from calcs.core.holes import SPACINGS
from calcs.core.said import followed, listed, said
from calcs.core.units import at_most
from calcs.model import keys
from calcs.model.spec import InputSpec, Values, bearing_fields
from calcs.text.nodes import Entries, Scalar
from calcs.text.problems import Problems
from calcs.text.words import meant


class Bearing(NamedTuple):
    values: Values
    free: Mapping[str, str]


def _shape(own: Entries, inherited: Entries, path: str, problems: Problems) -> str:
    """The support's own keys speak before those it inherits."""
    for entries in (own.entries, inherited.entries):
        if "shape" in entries:
            return keys.BEARING["shape"].read(entries["shape"], f"{path}.shape", problems) or ""
        if "diameter" in entries and "a" not in own.entries:
            return "round"
        if "b" in entries:
            return "rectangle"
    return "round" if "diameter" in own.entries else "rectangle"


def _covering(methods: Mapping[str, InputSpec], covers: Callable[[InputSpec], bool]) -> str:
    return listed(name for name, method in methods.items() if covers(method))


def _why_no_use(key: str, shape: str, method: InputSpec, methods: Mapping[str, InputSpec]) -> str:
    if key in keys.MAY_BE_MAX:
        return said(
            "side_of_other_shape",
            "a {shape} bearing is given by {sides}; remove {key} or change the shape",
            shape=shape,
            sides=listed(keys.SIDES[shape], "and"),
            key=key,
        )
    if key == "length":
        return said(
            "length_of_strip",
            "only a strip has a length; remove it, or write shape: strip. That of a seat goes under seat",
        )
    if key == "t" and not method.plain:
        same_loads = _covering(methods, lambda other: other.plain and other.loads == method.loads)
        return said(
            "laminated_only",
            "{method} covers laminated bearings only; for a plain pad use {others}",
            method=method.name,
            others=same_loads,
        )
    if key == "t":
        return said(
            "plain_or_laminated",
            "t is the thickness of a plain bearing; a laminated one has layers, t_layer and t_plate. Remove one",
        )
    others = _covering(methods, lambda other: key in (*other.bearing_keys, *other.bearing_fields))
    if key in keys.HOLE_KEYS and key in method.bearing_keys:
        return said(
            "holes_in_plain_only",
            "{method} covers holes in plain pads only; give t in place of layers, or remove the holes",
            method=method.name,
        )
    if key in keys.HOLE_KEYS:
        return said(
            "no_holes_covered",
            "{method} covers bearings without holes only; for holes use {others}",
            method=method.name,
            others=others,
        )
    if key in keys.LAMINATE_KEYS:
        return said(
            "plain_only",
            "{method} covers plain bearings only, given by t; for a laminated bearing use {others}",
            method=method.name,
            others=others,
        )
    return said(
        "idle_for_method", "of no use to {method}; remove it, or use {others}", method=method.name, others=others
    )


def _faults(values: Values, free: Mapping[str, str], needed: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    optional = ("t_layer", "t_plate") if "layers" in free else ()
    for key in needed:
        if key not in values and key not in free and key not in optional:
            yield (
                key,
                said("missing_or_auto", "missing; give it, or write auto")
                if key in keys.MAY_BE_AUTO
                else said("missing", "missing; give it"),
            )
    if "holes" in values and "hole_diameter" not in values:
        yield "hole_diameter", said("missing", "missing; give the diameter of the holes")
    for key in keys.HOLE_KEYS:
        if key in values and "holes" not in values:
            yield key, said("no_holes", "there are no holes; give their number as holes, or remove this key")
    if values.get("holes") and values.get("hole_diameter"):
        yield from _spacing_faults(values)


def _spacing_faults(values: Values) -> Iterator[tuple[str, str]]:
    count, given = values["holes"].value, [key for key in SPACINGS if values.get(key)]
    if count == 1 and given:
        yield given[0], said("one_hole", "one hole is at the centre; remove this key, or give more holes")
    elif count in (2, 3) and len(given) == 2:
        yield (
            given[0],
            said(
                "holes_in_a_row",
                "two or three holes stand in one row; keep hole_spacing_b, across the span, or hole_spacing_a",
            ),
        )
    elif count == 4 and len(given) == 1:
        yield given[0], said("four_holes", "four holes stand two by two; give both hole_spacing_a and hole_spacing_b")
    elif count > 4 and given:
        yield given[0], said("too_many_holes", "a spacing places two to four holes; give fewer holes")
    for key in given:
        if at_most(values[key].value, values["hole_diameter"].value):
            yield (
                key,
                said(
                    "holes_touch",
                    "the holes would touch; a spacing is between their centres, and must exceed hole_diameter",
                ),
            )


def read_bearing(
    own: Entries, inherited: Entries, method: InputSpec, methods: Mapping[str, InputSpec], path: str, problems: Problems
) -> tuple[str, Bearing | None]:
    """The shape, and the bearing unless an error was reported."""
    before = problems.count
    shape = _shape(own, inherited, path, problems)
    merged = own.over(inherited)
    if not shape:
        return "rectangle", None
    if shape not in method.shapes:
        key = "shape" if "shape" in merged.entries else "diameter"
        others = _covering(methods, lambda other: shape in other.shapes)
        text = said(
            "rectangular_only",
            "{method} covers rectangular bearings only; for a {shape} bearing use {others}",
            method=method.name,
            shape=shape,
            others=others,
        )
        problems.error(merged.place_of(key), f"{path}.{key}", text)
        return "rectangle", None

    speaks = own if own.entries.keys() & {"t", *keys.LAMINATE_KEYS} else inherited
    laminated = not method.plain or (
        "layers" in method.bearing_keys and bool(speaks.entries.keys() & keys.LAMINATE_KEYS)
    )
    needed = (*keys.SIDES[shape], *(keys.LAMINATE_KEYS if laminated else ("t",)))
    extras = [key for key in (*method.bearing_keys, *method.bearing_fields) if key not in keys.LAMINATE_KEYS]
    if laminated:
        extras = [key for key in extras if key not in keys.HOLE_KEYS]
    if shape == "strip":
        extras.append("length")

    values: dict[str, Any] = {}
    free: dict[str, str] = {}
    for key, field in bearing_fields(methods.values()).items():
        node = merged.entries.get(key)
        if node is None or key == "shape":
            continue
        text = node.text if isinstance(node, Scalar) else ""
        if key not in needed and key not in extras:
            # A schedule with mixed methods says "no holes" with a zero.
            if key in (speaks if key == "t" and not method.plain else own).entries and not (
                key == "holes" and text == "0"
            ):
                problems.error(merged.place_of(key), f"{path}.{key}", _why_no_use(key, shape, method, methods))
        elif word := meant(text, ("auto", "max")):
            free[key] = word
            allowed = keys.MAY_BE_AUTO if word == "auto" else keys.MAY_BE_MAX
            if key not in allowed:
                cure = said("leave_to_layers", "with layers: auto, leave it out") if key in keys.LAMINATE_KEYS else ""
                text = said("may_not_be", "only {allowed} may be {word}", allowed=listed(allowed, "and"), word=word)
                problems.error(node.place, f"{path}.{key}", followed(text, "; ", cure))
        else:
            values[key] = field.read(node, f"{path}.{key}", problems, "bearing")
    if "holes" not in values or (values["holes"] and not values["holes"].value):
        no_holes = "holes" in values
        if no_holes and "hole_diameter" in own.entries:
            problems.warn(
                own.place_of("hole_diameter"), f"{path}.hole_diameter", said("holes_is_zero", "not used, as holes is 0")
            )
        values = {k: v for k, v in values.items() if k not in keys.HOLE_KEYS or (k in own.entries and not no_holes)}
    if problems.count > before and any(key not in needed for key in own.entries.keys() & {"t", *keys.LAMINATE_KEYS}):
        return shape, None
    for key, text in _faults(values, free, needed):
        problems.error(merged.place_of(key), f"{path}.{key}", text)
    return shape, Bearing(values, free) if problems.count == before else None
