"""Reads `actions` and `combinations`: the names that reactions may use, and the code that combines them."""

from typing import NamedTuple

from calcs.core.said import listed, said
from calcs.model import codes, keys
from calcs.model.spec import Values
from calcs.model.support import Action
from calcs.text.nodes import Entries, Node, Place, Scalar
from calcs.text.problems import Problems, join, shorten

MAX_ACTIONS = 200


class Declared(NamedTuple):
    # None for an action whose declaration was reported as wrong.
    actions: dict[str, Action | None]
    places: dict[str, Place]
    # None if they were reported as wrong.
    combinations: Values | None


NOTHING_DECLARED = Declared({}, {}, {})


def _action(name: str, node: Node, path: str, problems: Problems) -> Action | None:
    if isinstance(node, Scalar):
        return Action(name, kind) if (kind := keys.ACTION_KIND.read(node, path, problems)) else None
    if (given := keys.ACTION.read(node, path, problems)) is None:
        return None
    if "kind" not in given:
        problems.error(
            node.place,
            path,
            said("missing_kind", "kind is missing; give {kinds}", kinds=listed(codes.KINDS), keys=listed(["kind"])),
        )
    elif given["kind"] not in codes.VARIABLE and given.keys() & {"psi_0", "group"}:
        problems.error(
            node.place,
            path,
            said("not_variable", "a {kind} action is not variable; remove its psi_0 and its group", kind=given["kind"]),
        )
    else:
        return Action(name, given["kind"], given.get("group"), given.get("psi_0"), given.get("title"))
    return None


def _combinations(node: Node, path: str, problems: Problems) -> Values | None:
    node = Entries({"code": node}, {}, node.place) if isinstance(node, Scalar) else node
    if (given := keys.COMBINATIONS.read(node, path, problems)) is None:
        return None
    if "code" not in given:
        text = said("missing_code", "code is missing; give {codes}", codes=listed(codes.CODES), keys=listed(["code"]))
    elif (factors := codes.CODES[given["code"]].factors.get(given.get("class", ""))) is None:
        classes = [name for name in codes.CODES[given["code"]].factors if name]
        text = (
            said("needs_class", "{code} needs a class; give {classes}", code=given["code"], classes=listed(classes))
            if classes
            else said("no_classes", "{code} has no classes; remove class", code=given["code"])
        )
    elif idle := [key for key in given if key.startswith("gamma") and key not in factors]:
        text = said("no_such_factor", "{code} has no {key}; remove it", code=given["code"], key=idle[0])
    else:
        return dict(given)
    problems.error(node.place, path, text)
    return None


def read_declared(parent: Entries, lower: Declared, path: str, problems: Problems) -> Declared:
    """Those of a project or of a support, on top of the ones below."""
    actions, places, combinations = lower
    if "actions" in parent.entries:
        actions, places, own = dict(actions), dict(places), join(path, "actions")
        entries = problems.mapping(parent.entries["actions"], own)
        problems.refuse_repeats(entries, own)
        for key, node in entries.entries.items():
            name = keys.NAME.read(Scalar(key, entries.place_of(key)), own, problems)
            if name:
                actions[name], places[name] = _action(name, node, join(own, shorten(name)), problems), node.place
        if len(actions) > MAX_ACTIONS:
            problems.error(
                entries.place,
                own,
                said(
                    "too_many_actions", "has {count} actions; give at most {most}", count=len(actions), most=MAX_ACTIONS
                ),
            )
    if "combinations" in parent.entries:
        combinations = _combinations(parent.entries["combinations"], join(path, "combinations"), problems)
    return Declared(actions, places, combinations)
