"""The project's supports and types, failures first and then by utilisation."""

from typing import NamedTuple

from calcs.core import trace
from calcs.rendering.note.summary import SummaryLine, leading, summary_line
from calcs.wording.voice import Voice
from calcs.workbench.form import at
from calcs.workbench.session import Saved


class Item(NamedTuple):
    kind: str
    name: str
    # None until it is calculated.
    line: SummaryLine | None


def _rank(item: Item) -> tuple[bool, float]:
    line = item.line
    return (
        (line.support["verdict"] == "pass", -trace.severity(line.headline and line.headline["utilisation"]))
        if line
        else (False, 0)
    )


def listing(saved: Saved, voice: Voice) -> tuple[list[Item], list[Item]]:
    """The types, and the supports."""
    lines = {entry["id"]: summary_line(entry, voice) for entry in (saved.whole["supports"] if saved.whole else ())}
    if isinstance(listed := saved.data.get("supports"), list):
        ids = [name for entry in listed if isinstance(name := at(entry, ("id",)), str)]
        supports = [Item("support", name, lines.get(name)) for name in ids]
    else:
        supports = [
            Item("row", each.id, lines.get(each.id)) for each in (saved.project.supports if saved.project else ())
        ]
    declared = saved.data["types"] if isinstance(saved.data.get("types"), dict) else {}
    members: dict[str, list[SummaryLine]] = {name: [] for name in declared}
    for line in lines.values():
        if name := line.support.get("type"):
            members.setdefault(name, []).append(line)
    types = [
        Item("type" if name in declared else "group", name, leading(own) if own else None)
        for name, own in members.items()
    ]
    return sorted(types, key=_rank), sorted(supports, key=_rank)
