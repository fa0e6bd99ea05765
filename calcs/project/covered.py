"""Looks over the values of the defaults and of a type, of which some may lie under others and never be read."""

from collections.abc import Mapping

from calcs.core.said import said
from calcs.model import keys
from calcs.model.spec import InputSpec, bearing_fields
from calcs.text.fields import Amount, Choice, Field
from calcs.text.nodes import Entries, Items, Node, Scalar, one_or_many
from calcs.text.numbers import split
from calcs.text.problems import Problems, Refusal, shorten
from calcs.text.words import meant


def _may_be_amount(text: str, field: Amount) -> bool:
    """Which unit and which range are right depends on the support that takes it."""
    try:
        if meant(text, ("auto", "max")):
            return True
        typed = split(text)
    except Refusal:
        return False
    needs_unit = field.kind is not None and field.kind.bare is None and typed.value != 0
    return bool(typed.unit) or not needs_unit


def _check_value(node: Node, field: Field, path: str, problems: Problems) -> None:
    if isinstance(node, Scalar) and not node.text:
        return
    if isinstance(node, Scalar) and isinstance(field, Amount) and _may_be_amount(node.text, field):
        return
    field.read(node, path, problems)


def _check_values(node: Node | None, fields: Mapping[str, Field], path: str, problems: Problems) -> None:
    if isinstance(node, Entries):
        for key, value in node.entries.items():
            if key in fields:
                _check_value(value, fields[key], f"{path}.{key}", problems)


def _check_all(shared: Entries, methods: Mapping[str, InputSpec], path: str, problems: Problems) -> None:
    own = {"type": keys.NAME, "title": keys.TITLE, "remarks": keys.REMARKS, "quantity": keys.QUANTITY}
    _check_values(shared, {**own, "method": Choice(tuple(methods))}, path, problems)

    parts: dict[str, Mapping[str, Field]] = {
        "bearing": bearing_fields(methods.values()),
        "seat": keys.SEAT,
        "member": keys.MEMBER,
        "fixing": keys.FIXING,
    }
    for part, fields in parts.items():
        _check_values(shared.entries.get(part), fields, f"{path}.{part}", problems)

    loads = {key: field for method in methods.values() for key, field in method.loads.items()}
    cases = shared.entries.get("loads")
    for case in one_or_many(cases):
        if isinstance(cases, Items) and isinstance(case, Scalar) and not case.text:
            problems.error(
                case.place, f"{path}.loads", said("empty_case", "this load case is empty; give its loads or remove it")
            )
        _check_values(case, {"name": keys.NAME, "lifts": keys.LIFTS, **loads}, f"{path}.loads", problems)

    if isinstance(reactions := shared.entries.get("reactions"), Entries):
        for action, node in reactions.entries.items():
            at = f"{path}.reactions.{shorten(action)}"
            if isinstance(node, Entries):
                _check_values(node, keys.REACTION, at, problems)
            else:
                _check_value(node, keys.REACTION["F"], at, problems)
    elif reactions is not None:
        problems.mapping(reactions, f"{path}.reactions")


def check_covered(shared: Entries, methods: Mapping[str, InputSpec], path: str, problems: Problems) -> None:
    """Warns of a value that no support could take. One that a support does take is refused there."""
    found = Problems()
    _check_all(shared, methods, path, found)
    for place, at, text in found.errors():
        problems.warn(
            place, at, said("idle_and_wrong", "no support takes this value, and none could: {cause}", cause=text)
        )
