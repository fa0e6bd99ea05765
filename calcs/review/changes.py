"""What changed since the submission that a project supersedes."""

from collections.abc import Iterator
from typing import Any

from calcs.core import trace
from calcs.core.articles import article
from calcs.core.headline import headline
from calcs.model.keys import OWN_NAME, SIZE_KEYS
from calcs.model.project import Earlier, Project
from calcs.review.documents import Document
from calcs.review.ledger import name_of, names_after, order_after
from calcs.review.sides import Side, changed_inputs, sides
from calcs.wording.numbers import utilisation_digits

_IN_THE_SIZE = ("shape", *SIZE_KEYS)


def _outcome(support: trace.Support) -> dict[str, Any]:
    leading = headline(support["cases"])
    return {
        "verdict": "reserved" if trace.is_reserved(support) else support["verdict"],
        "bearing": {key: value for key, value in support["bearing"].items() if key in _IN_THE_SIZE},
        "utilisation": utilisation_digits(leading and leading["utilisation"]),
        "conditions": sorted({message["id"] for message in trace.reservations(support)}),
    }


def _changes(old: Side, new: Side) -> Iterator[trace.Change]:
    before, after = _outcome(old.support), _outcome(new.support)
    for key in before:
        told_by_the_verdict = key == "conditions" and before["verdict"] != after["verdict"]
        if before[key] != after[key] and not told_by_the_verdict:
            yield {"part": "outcome", "name": "", "key": key, "old": before[key], "new": after[key]}
    for path in changed_inputs(old, new):
        part, *inner = path
        never_typed = path not in old.typed and path not in new.typed
        if never_typed or (part == "bearing" and inner[0] in _IN_THE_SIZE):
            continue
        name = inner.pop(0) if part in ("loads", "reactions", "actions") else ""
        # Under a title or remarks stands a language, which is no key.
        key = inner[0] if inner and part not in ("title", "remarks") else ""
        yield {"part": part, "name": name, "key": key, "old": old.typed.get(path), "new": new.typed.get(path)}


def _mark_supports(whole: trace.Trace, earlier: Earlier, names: list[trace.Name]) -> None:
    for support in whole["supports"]:
        had = earlier.had.get(earlier.ids.get(support["id"], ""))
        support["kept"] = bool(had and article(had.bearing, had.made) == article(support["bearing"], support["made"]))
        if (name := name_of(support, names)) and name["revision"]:
            support["type_revision"] = name["revision"]


def record_changes(whole: trace.Trace, project: Project, earlier: Earlier) -> None:
    """Adds them to the trace."""
    types = {support.type for support in project.supports if support.type}
    own = [name for name in types if OWN_NAME.fullmatch(name) and name.casefold() not in project.names_in_use]
    names = names_after(earlier.names, whole, own)
    _mark_supports(whole, earlier, names)

    old, new = sides(Document(project.path, earlier.trace)), sides(Document(project.path, whole))
    changes = {name: list(_changes(old[earlier.ids[name]], new[name])) for name in new if name in earlier.ids}
    details, still_there = earlier.trace["project"], set(earlier.ids.values())
    whole["changes"] = {
        "revision": str(details.get("revision", "")),
        "date": str(details.get("date", "")),
        "fingerprint": trace.project_fingerprint(earlier.trace),
        "added": [name for name in new if name not in earlier.ids],
        "removed": [name for name in old if name not in still_there],
        "changed": {name: found for name, found in changes.items() if found},
        "renamed": {name: was for name, was in earlier.ids.items() if name != was},
        "history": earlier.history,
        "names": names,
        "order": order_after(earlier.order, whole),
    }
    if project.volumes:
        whole["changes"]["volumes"] = project.volumes
