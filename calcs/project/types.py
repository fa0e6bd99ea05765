"""Reads `types`: which supports share a bearing, and whether they agree on it."""

from collections import defaultdict
from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from calcs.core.said import followed, said
from calcs.model import keys
from calcs.model.spec import InputSpec
from calcs.model.support import Support, likeness
from calcs.text.nodes import Entries, Node, Place, Scalar, one_or_many
from calcs.text.problems import Problems, closest, quote, shorten, suggestion


class BearingType(NamedTuple):
    name: str
    entries: Entries

    @property
    def path(self) -> str:
        return f"types.{shorten(self.name)}"


def matches(name: str, pattern: str) -> bool:
    """Only * and ? are special, since an id may hold brackets."""
    return fnmatchcase(name, pattern.replace("[", "[[]"))


class Types:
    def __init__(self, node: Node | None, ids: Mapping[str, Place], problems: Problems) -> None:
        """With no `node`, a schedule's own column may name the types."""
        self.problems, self._open = problems, node is None
        self._ids = {name.casefold(): name for name in ids}
        self.declared: dict[str, BearingType] = {}
        self._listed: dict[str, dict[str, Place]] = defaultdict(dict)
        self._first: dict[str, tuple[str, dict[str, Any]]] = {}
        if node is None:
            return
        entries = problems.mapping(node, "types")
        problems.refuse_repeats(entries, "types")
        for key, value in entries.entries.items():
            if name := keys.NAME.read(Scalar(key, entries.place_of(key)), "types", problems):
                own = problems.mapping(value, f"types.{shorten(name)}", keys.TYPE_KEYS)
                self._list(self._declare(name, own._replace(place=entries.place_of(key))), ids)

    def _declare(self, name: str, entries: Entries) -> BearingType:
        declared = self.declared[name] = BearingType(name, entries)
        if same := self._ids.get(name.casefold()):
            text = said(
                "type_named_as_support",
                "the support {other} has this name too, and their notes would share it; rename the type",
                other=quote(same),
            )
            self.problems.error(entries.place, declared.path, text)
        return declared

    def _list(self, declared: BearingType, ids: Mapping[str, Place]) -> None:
        node, path = declared.entries.entries.get("supports"), f"{declared.path}.supports"
        for item in one_or_many(node):
            if not (pattern := keys.NAME.read(item, path, self.problems)):
                continue
            found = [pattern] if pattern in ids else [name for name in ids if matches(name, pattern)]
            for name in found:
                self._listed[name].setdefault(declared.name, item.place)
            if ids and not found:
                near = closest(pattern, ids)
                cure = (
                    said("did_you_mean", "did you mean {match}?", match=near)
                    if near
                    else said("give_id_or_pattern", 'give an id, or a pattern such as "C*"')
                )
                text = said("matches_no_support", "{pattern} matches no support", pattern=quote(pattern))
                self.problems.error(item.place, path, followed(text, "; ", cure))

    def of(self, name: str, own: Entries, defaults: Entries, path: str) -> BearingType | None:
        """The type that lists the support or that it names; failing those, the one that the defaults name."""
        found = dict(self._listed.get(name, {}))
        node = own.entries.get("type") or (None if found else defaults.entries.get("type"))
        stated = node is not None and not (isinstance(node, Scalar) and not node.text)
        if node and stated and (named := keys.NAME.read(node, f"{path}.type", self.problems)):
            if named not in self.declared and self._open and node.place.cell and not self._spelt_like(named):
                self._declare(named, Entries({}, {}, node.place))
            if named not in self.declared:
                cure = shorten(suggestion(named, self.declared), 200) if self.declared else "declare it under types:"
                self.problems.error(
                    node.place,
                    f"{path}.type",
                    said("no_such_type", "there is no type {name}; {cure}", name=quote(named), cure=cure),
                )
                return None
            found[named] = node.place
        if len(found) > 1:
            first, second = list(found)[:2]
            text = said(
                "in_two_types",
                "{support} is in the types {first} and {second}; keep it in one",
                support=quote(name),
                first=first,
                second=second,
            )
            self.problems.error(found[second], f"{path}.type", text)
        return self.declared[next(iter(found))] if found else None

    def _spelt_like(self, name: str) -> bool:
        return any(other.casefold() == name.casefold() for other in self.declared)

    def hold(self, support: Support, own: Entries, fixed: Mapping[str, Any], method: InputSpec, path: str) -> None:
        """Holds a support to what its type has `fixed`, and to the first support of that type."""
        assert support.type is not None
        alike = likeness(support, method)
        first_id, first = self._first.setdefault(support.type, (support.id, alike))
        changed = [(key, "") for key, value in fixed.items() if alike.get(key) != value]
        changed += [(key, quote(first_id)) for key in first | alike if first.get(key) != alike.get(key)]
        if changed and not changed[0][1] and first is alike:
            del self._first[support.type]
        for key, other in changed[:1]:
            outer, _, inner = key.partition(".")
            inside = own.entries.get(outer)
            place = inside.place_of(inner) if isinstance(inside, Entries) else own.place_of(outer)
            text = said(
                "differs_in_type",
                "differs from that of {other}, and the supports of {name} share one bearing; make them agree, or take "
                "this support out of the type",
                other=other or said("its_type", "its type"),
                name=support.type,
            )
            self.problems.error(place, f"{path}.{key}", text)

    def mention_idle(self) -> None:
        for declared in (declared for name, declared in self.declared.items() if name not in self._first):
            self.problems.warn(declared.entries.place, declared.path, said("idle_type", "no support has this type"))
