"""What goes from revision to revision: each type's name with its bearing, and how many of each bearing were ordered."""

from collections.abc import Collection, Iterator
from itertools import count

from calcs.core import trace
from calcs.core.articles import article, ordered


def _passing(support: trace.Support) -> int:
    """A bill says not to order for the others."""
    return support["quantity"] if support["verdict"] == "pass" else 0


def name_of(support: trace.Support, names: list[trace.Name]) -> trace.Name | None:
    bearing = article(support["bearing"], support["made"])
    same = (name for name in names if name["name"] == support.get("type"))
    return next((name for name in same if article(name["bearing"], name["made"]) == bearing), None)


def _mark(name: str, revision: str, names: list[trace.Name]) -> str:
    """What tells a new bearing from those that the name has stood for."""
    used = {each["revision"] for each in names if each["name"].casefold() == name.casefold()}
    if not used:
        return ""
    further = (f"{revision}.{number}" if revision else str(number) for number in count(2))
    return revision if revision and revision not in used else next(mark for mark in further if mark not in used)


def names_after(earlier: list[trace.Name], whole: trace.Trace, own: Collection[str]) -> list[trace.Name]:
    """`own` are the names in this revision that the program made."""
    names = [name.copy() for name in earlier]
    for one in trace.notes(whole).values():
        first = one["supports"][0]
        if not (name := first.get("type")):
            continue
        if not (entry := name_of(first, names)):
            entry = {
                "name": name,
                "revision": _mark(name, str(whole["project"].get("revision", "")), names),
                "own": name in own,
                "method": first["method"],
                "bearing": ordered(first["bearing"]),
                "made": first["made"],
                "number": 0,
            }
            names.append(entry)
        entry["method"] = first["method"]
        entry["number"] = max(entry["number"], sum(map(_passing, one["supports"])))
    return names


def order_after(earlier: list[trace.Order], whole: trace.Trace) -> list[trace.Order]:
    lines: dict[str, trace.Order] = {}
    for line in earlier:
        so_far = max(line["ordered"], line["now"])
        lines[article(line["bearing"], line["made"], with_length=True)] = line | {"ordered": so_far, "now": 0}
    for one in trace.notes(whole).values():
        for support in filter(_passing, one["supports"]):
            bearing, made = ordered(support["bearing"], with_length=True), support["made"]
            new: trace.Order = {"bearing": bearing, "made": made, "names": [], "ordered": 0, "now": 0}
            line = lines.setdefault(article(bearing, made, with_length=True), new)
            names = line["names"] if line["now"] else []
            line["names"] = list(dict.fromkeys([*names, trace.printed_name(support)]))
            line["now"] += support["quantity"]
    return list(lines.values())


def ledger_differences(whole: trace.Trace) -> Iterator[str]:
    """What can be told without the earlier file."""
    changes = whole.get("changes")
    if not changes or "order" not in changes or "names" not in changes:
        return
    so_far: list[trace.Order] = [line | {"now": 0} for line in changes["order"]]
    if order_after(so_far, whole) != changes["order"]:
        yield "the order: the numbers needed now are not those of the supports that pass"
    on_site = {article(line["bearing"], line["made"]) for line in changes["order"] if line["ordered"]}
    for support in whole["supports"]:
        if support.get("kept") and article(support["bearing"], support["made"]) not in on_site:
            yield f"support {support['id']}: it is said to keep its bearing, but none was ordered"
        name = name_of(support, changes["names"])
        if support.get("type") and (not name or name["revision"] != support.get("type_revision", "")):
            yield f"support {support['id']}: its type's name is recorded for another bearing"
