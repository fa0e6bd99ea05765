"""Changes to a project's values, supports and actions. Each returns the new data."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from calcs.errors import InputError
from calcs.methods import METHODS
from calcs.model import codes, keys
from calcs.project.resolved import resolved_support
from calcs.text.fields import as_compared
from calcs.text.problems import single_spaced
from calcs.wording.voice import Voice
from calcs.workbench.basis import action_names, where_it_holds
from calcs.workbench.data import Data, Path, at, chosen, list_at, lists_support, mapping_at, put, text_at, type_of
from calcs.workbench.draft import Draft
from calcs.workbench.form import Form, has_reactions, method_of
from calcs.workbench.words import Refused

# A change of these changes which fields there are.
_SHAPING = (("method",), ("bearing", "shape"), ("seat", "edge_rule"))
_OTHER_WAY = {"loads": "reactions", "reactions": "loads"}


def part_of(path: Path) -> Path:
    """The support, the type or the defaults that a path lies in; or else the project."""
    if path[0] in ("supports", "types"):
        return path[:2]
    return path[:1] if path[0] == "defaults" else ()


def parts(data: Data) -> list[Path]:
    found: list[Path] = [("defaults",)]
    found += [("types", name) for name in mapping_at(data, ("types",))]
    if isinstance(data.get("supports"), list):
        found += [("supports", row) for row in range(len(data["supports"]))]
    return found


def refuse_schedule(draft: Draft) -> None:
    if draft.has_schedule:
        raise Refused("in_schedule")


def _relisted(data: Data, ids: list[str], old: str, new: str | None) -> Data:
    """A type that lists a support follows it when it is renamed, and lets it go when `new` is None."""
    for name, bearing_type in mapping_at(data, ("types",)).items():
        if not lists_support(bearing_type, old):
            continue
        if new and old not in list_at(bearing_type, ("supports",)) and lists_support(bearing_type, new):
            continue
        listed = []
        for pattern in list_at(bearing_type, ("supports",)):
            entry = {"supports": pattern}
            listed += [each for each in ids if lists_support(entry, each)] if lists_support(entry, old) else [pattern]
        listed = [each if each != old else new for each in dict.fromkeys(listed) if each != old or new]
        data = put(data, ("types", name, "supports"), listed or None)
    return data


def out_of_its_type(data: Data, ids: list[str], name: str) -> Data:
    return _relisted(data, ids, name, None)


def _ids(data: Data) -> list[str]:
    return [text_at(support, ("id",)) for support in list_at(data, ("supports",))]


def _renamed(data: Data, row: int, new: str, issued_ids: Collection[str]) -> Data:
    path, ids = ("supports", row), _ids(data)
    old, was = ids[row], text_at(data, (*path, "was"))
    if ids.count(old) == 1 and (not new or new in ids) and (type_name := type_of(data, at(data, path))):
        # A list could not tell it by such a name, which it may have for a keystroke only.
        data = put(out_of_its_type(data, ids, old), (*path, "type"), type_name)
    elif ids.count(old) == 1:
        data = _relisted(data, ids, old, new)
    if was == new:
        data = put(data, (*path, "was"), None)
    elif not was and old in issued_ids and ids.count(old) == 1:
        data = put(data, (*path, "was"), old)
    changed: Data = put(data, (*path, "id"), new or None)
    return changed


def with_value(data: Data, path: Path, text: str, issued_ids: Collection[str] = ()) -> Data:
    """An empty text removes the value."""
    part = part_of(path)
    inside = path[len(part) :]
    if text == text_at(data, path) and (text or not at(data, path)):
        return data
    if path[0] == "supports" and inside == ("id",):
        return _renamed(data, int(path[1]), text, issued_ids)
    if path[0] == "supports" and inside == ("type",):
        data = out_of_its_type(data, _ids(data), text_at(data, (*part, "id")))
    if part and inside and (other := _OTHER_WAY.get(str(inside[0]))) and at(data, (*part, other)) == {}:
        data = put(data, (*part, other), None)
    if inside[-2:] == ("combinations", "code"):
        data = _without_what_the_code_lacks(data, path[:-1], text)
    if len(inside) == 3 and inside[0] == "actions" and inside[2] == "kind" and text not in codes.VARIABLE:
        for key in ("psi_0", "group"):
            data = put(data, (*path[:-1], key), None) if at(data, (*path[:-1], key)) else data
    # An entry of a list keeps its place while it is empty, and an action its name.
    stays = isinstance(path[-1], int) or (inside[:1] == ("actions",) and path[-1] == "kind")
    changed: Data = put(data, path, text if text or stays else None)
    return changed


def _without_what_the_code_lacks(data: Data, path: Path, name: str) -> Data:
    code = codes.CODES.get(name)
    has = {key for factors in code.factors.values() for key in factors} if code else set()
    if code and "" not in code.factors:
        has.add("class")
    for key in mapping_at(data, path):
        if key != "code" and key not in has:
            data = put(data, (*path, key), None)
    return data


def with_field(draft: Draft, path: Path, text: str, voice: Voice, issued_ids: Collection[str] = ()) -> Draft:
    """What a new method, shape or rule has no field for is set aside, and comes back with its field."""
    changed, part = replace(draft, data=with_value(draft.data, path, text, issued_ids)), part_of(path)
    if not part or path[len(part) :] not in _SHAPING:
        return changed
    data, aside = changed.data, dict(draft.aside)
    before, after = Form(draft, part, voice), Form(changed, part, voice)
    owner = text_at(data, (*part, "id")) or part[-1]
    for hidden in after.without_a_field():
        # What others inherit may serve another method than this part's own.
        if hidden in before.inputs and (part[0] != "defaults" or hidden[1] == "bearing"):
            aside[(owner, *hidden)] = at(data, hidden)
            data = put(data, hidden, None)
    for key in [key for key in aside if key[0] == owner and key[1:] in after.inputs]:
        value = aside.pop(key)
        data = data if at(data, key[1:]) else put(data, key[1:], value)
    return replace(draft, data=_with_a_build_up(data, draft.data, part), aside=aside)


def _with_a_build_up(data: Data, before: Data, part: Path) -> Data:
    """A bearing that was left to the program stays so under a method that has only the other kind."""
    thickness, layers = (*part, "bearing", "t"), (*part, "bearing", "layers")
    if "auto" not in (at(before, thickness), at(before, layers)):
        return data
    if at(data, thickness) and at(data, layers):
        data = put(data, layers if at(before, layers) else thickness, None)
    elif not at(data, thickness) and not at(data, layers):
        method = method_of([mapping_at(data, part), mapping_at(data, ("defaults",))])
        data = put(data, thickness if method.plain else layers, "auto")
    return data


def free_id(wanted: str, taken: Collection[str]) -> str:
    stem = wanted.rstrip("0123456789")
    digits = wanted[len(stem) :]
    number = int(digits[-9:] or 1)
    while wanted in taken:
        number += 1
        wanted = f"{stem}{number:0{len(digits)}}"
    return wanted


def with_new_supports(data: Data, count: int) -> Data:
    supports, taken = list(list_at(data, ("supports",))), set(_ids(data))
    name = text_at(supports[-1], ("id",)) if supports else ""
    for _ in range(count):
        name = free_id(name or "A1", taken)
        taken.add(name)
        way: Data = {"reactions": {}} if has_reactions(data, [mapping_at(data, ("defaults",))]) else {}
        supports.append({"id": name, **way})
    return data | {"supports": supports}


def with_copies(data: Data, rows: Iterable[int]) -> Data:
    supports, taken = list(data["supports"]), set(_ids(data))
    for row in rows:
        copy = {key: value for key, value in supports[row].items() if key != "was"}
        copy["id"] = free_id(text_at(copy, ("id",)) or "A1", taken)
        taken.add(copy["id"])
        if type_name := type_of(data, supports[row]):
            copy["type"] = type_name
        supports.append(copy)
    return data | {"supports": supports}


def without_supports(data: Data, rows: Collection[int]) -> Data:
    ids = _ids(data)
    for row in rows:
        if ids.count(ids[row]) == 1:
            data = out_of_its_type(data, ids, ids[row])
    kept = [support for row, support in enumerate(data["supports"]) if row not in rows]
    changed: Data = put(data, ("supports",), kept or None)
    return changed


def _as_read(draft: Draft) -> list[Any]:
    supports = draft.read(draft.reading()).supports
    return [resolved_support(support, as_compared) for support in supports]


def with_schedule_taken_in(draft: Draft) -> Data:
    """Only if every support then reads as it did."""
    data = draft.data | {"supports": draft.supports}
    for support in draft.supports:
        if (name := text_at(support, ("type",))) and at(data, ("types", name)) is None:
            data = put(data, ("types", name), {})
    try:
        before = _as_read(draft)
    except InputError:
        # The errors come along, and can be mended in the grid.
        if not draft.supports:
            raise Refused("not_taken_in") from None
        return data
    try:
        if _as_read(replace(draft, data=data)) == before:
            return data
    except InputError:
        pass
    raise Refused("not_taken_in")


def with_key_renamed(data: Data, path: Path, old: str, new: str) -> Data:
    entries = mapping_at(data, path)
    if old not in entries:
        return data
    changed: Data = put(data, path, {new if key == old else key: value for key, value in entries.items()})
    return changed


def checked_name(name: str, taken: Iterable[str]) -> str:
    name = single_spaced(name)
    if not name or len(name) > keys.NAME.most:
        raise Refused("name_needed")
    if name.casefold() in (each.casefold() for each in taken):
        raise Refused("name_taken", name=name)
    return name


def with_action(data: Data, name: str, kind: str) -> Data:
    name = checked_name(name, action_names(data))
    if kind not in codes.KINDS:
        raise Refused("kind_needed")
    changed: Data = put(data, ("actions", name), kind)
    return changed


def with_action_renamed(draft: Draft, old: str, new: str) -> Data:
    refuse_schedule(draft)
    new = checked_name(new, (name for name in action_names(draft.data) if name != old))
    data = with_key_renamed(draft.data, ("actions",), old, new)
    for part in parts(data):
        for key in ("actions", "reactions"):
            data = with_key_renamed(data, (*part, key), old, new)
    return data


def without_action(data: Data, name: str) -> Data:
    """And without its reactions."""
    for path in [("actions", name), *((*part, key, name) for part in parts(data) for key in ("actions", "reactions"))]:
        if at(data, path) is not None:
            data = put(data, path, None)
    return data


def with_the_basis_for_all(data: Data, key: str) -> Data:
    """The types and supports lose their own code or actions. An action that only they have becomes the project's."""
    for part in parts(data)[1:]:
        if (own := at(data, (*part, key))) is None:
            continue
        if key == "actions":
            for name, action in mapping_at(own, ()).items():
                data = data if name in action_names(data) else put(data, ("actions", name), action)
        elif not at(data, where_it_holds(data, key)):
            data = put(data, (key,), own)
        data = put(data, (*part, key), None)
    return data


def with_other_way(draft: Draft, part: Path, way: str) -> Draft:
    """Load cases in place of reactions, or the reverse. What is left is set aside."""
    data, aside = draft.data, dict(draft.aside)
    owner = text_at(data, (*part, "id")) or part[-1]
    for key in ("reactions", "member") if way == "loads" else ("loads",):
        aside[owner, "way", key] = at(data, (*part, key))
        data = put(data, (*part, key), None)
    data = put(data, (*part, way), aside.get((owner, "way", way)) or {})
    if way == "reactions" and (member := aside.get((owner, "way", "member"))):
        data = put(data, (*part, "member"), member)
    return replace(draft, data=data, aside=aside)


def with_another_case(data: Data, part: Path) -> Data:
    cases = list_at(data, (*part, "loads")) or [{}]
    last = {key: value for key, value in mapping_at(cases[-1], ()).items() if key != "name"}
    changed: Data = put(data, (*part, "loads"), [*cases, last])
    return changed


def with_example(data: Data, part: Path, examples: Any) -> Data:
    method = chosen(at(data, (*part, "method")), METHODS, next(iter(METHODS)))
    own = {key: value for key, value in mapping_at(data, part).items() if key not in ("reactions", "member")}
    changed: Data = put(data, part, own | examples[method])
    return changed


def next_revision(revision: str) -> str:
    """B after A, and 03 after 02."""
    if re.fullmatch("[A-Ya-y]", revision):
        return chr(ord(revision) + 1)
    return free_id(revision, [revision]) if revision[-1:].isdigit() else ""
