"""Criteria: a method's defaults, under the office's file, the project's and the support's own."""

from collections.abc import Iterable, Mapping

from calcs.core.said import said
from calcs.model.spec import InputSpec, Values, default_criteria
from calcs.model.support import CriteriaLayer
from calcs.text.fields import Field
from calcs.text.nodes import Entries, Node
from calcs.text.problems import Problems, join


def all_fields(methods: Iterable[InputSpec]) -> dict[str, Field]:
    """A key has the same field in every method that has it; only its default differs."""
    return {key: criterion.field for method in methods for key, criterion in method.criteria.items()}


def _read_values(entries: Entries, fields: Mapping[str, Field], path: str, problems: Problems) -> Values:
    values = {key: fields[key].read(node, join(path, key), problems) for key, node in entries.entries.items()}
    for laminate in values.get("laminates") or ():
        if laminate["min_layers"].value > laminate["max_layers"].value:
            problems.error(
                entries.place_of("laminates"),
                join(path, "laminates"),
                said("layers_swapped", "min_layers is above max_layers; swap them"),
            )
    return {key: value for key, value in values.items() if value is not None}


def read_layer(node: Node, path: str, methods: Mapping[str, InputSpec], problems: Problems) -> CriteriaLayer:
    fields = all_fields(methods.values())
    entries = problems.mapping(node, path, [*fields, *methods])
    by_method = {}
    for name in entries.entries.keys() & methods.keys():
        own = problems.mapping(entries.entries[name], join(path, name), methods[name].criteria)
        by_method[name] = _read_values(own, fields, join(path, name), problems)
    return CriteriaLayer(_read_values(entries.without(set(methods)), fields, path, problems), by_method)


def resolve(layers: Iterable[CriteriaLayer], method: InputSpec) -> Values:
    """The criteria in force for a method, in the order in which it declares them."""
    values = dict(default_criteria(method))
    for layer in layers:
        for given in (layer.shared, layer.by_method.get(method.name, {})):
            # A hardness given on top of a modulus must not be silently outranked by it.
            if "shore" in given and "shore" in method.criteria:
                values.pop("G", None)
            values |= given
    return {key: values[key] for key in method.criteria if key in values}
