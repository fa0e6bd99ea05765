"""What changed since the submission that a project supersedes."""

from collections.abc import Iterator
from typing import Any

from calcs.core import trace
from calcs.core.headline import headline
from calcs.errors import InputError
from calcs.model.keys import SIZE_KEYS
from calcs.model.project import Superseded
from calcs.review.documents import Document, open_record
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


def changes_since(superseded: Superseded, whole: trace.Trace) -> trace.Changes:
    try:
        earlier = open_record(superseded.path)
        old = sides(earlier)
    except InputError as error:
        raise InputError(f"{superseded.place}{error}") from None
    if earlier.pdf and earlier.pdf.printed and earlier.pdf.printed["pagination"] is None:
        raise InputError(
            f"{superseded.place}{superseded.path.name} is a single note; give the submission, or its trace"
        )
    new, details = sides(Document(superseded.path, whole)), earlier.trace["project"]
    changes = {name: list(_changes(old[name], new[name])) for name in new if name in old}
    return {
        "revision": str(details.get("revision", "")),
        "date": str(details.get("date", "")),
        "fingerprint": trace.project_fingerprint(earlier.trace),
        "added": [name for name in new if name not in old],
        "removed": [name for name in old if name not in new],
        "changed": {name: found for name, found in changes.items() if found},
    }
