"""What the page calls a value, wherever it stands."""

from typing import Any

from calcs.model import keys
from calcs.wording.catalogue import Catalogue
from calcs.workbench.data import Path, texts_in

_OWN_LABELS = {
    "id": "block.support",
    "type": "types.type",
    "method": "workbook.method",
    "title": "submission.description",
    "description": "submission.description",
    "quantity": "submission.quantity",
    "remarks": "note.remarks",
    "supports": "submission.supports",
    "actions": "actions.names",
    "combinations": "steps.code",
    "criteria": "inputs.criterion",
    "bearing": "summary.bearing",
    "loads": "inputs.load",
    "reactions": "actions.title",
    "seat": "inputs.seat",
    "member": "inputs.member",
    "fixing": "inputs.fixing",
    "revisions": "submission.revisions",
    "name": "submission.name",
    "by": "submission.name",
    "source": "workbook.source",
}
_IN_A_PART = {
    ("bearing", "length"): "steps.strip_length",
    ("member", "span"): "steps.member_span",
    ("seat", "member"): "steps.member",
    **{("fixing", key): f"steps.fixing_{key}" for key in keys.FIXING if not key.endswith("_Rd")},
    ("project", "name"): "block.name",
}


def label_key(path: Path, texts: Catalogue) -> str | None:
    """In the catalogue."""
    *_, third, outer, key = ("", "", *(part for part in path if isinstance(part, str)))
    tried = [
        f"reactions.{key}" if third == "reactions" else "",
        "actions.kind" if (third, key) == ("actions", "kind") else "",
        _IN_A_PART.get((outer, key), ""),
        _OWN_LABELS.get(key, ""),
        f"labels.{key}",
        f"block.{key}",
        f"steps.{key}",
        f"workbench.{key}",
        f"methods.{key}.short",
    ]
    return next((each for each in tried if each in texts), None)


def label(path: Path, texts: Catalogue) -> str:
    key = label_key(path, texts)
    return texts.plain(key) if key else str(path[-1])


def choice_label(key: str, word: str, texts: Catalogue) -> str:
    places = {"method": "methods.{}.short", "code": "codes.{}", "source": "confirmable.{}"}
    for place in (places.get(key, "choices.{}"), "kinds.{}"):
        if place.format(word) in texts:
            return texts[place.format(word)]
    return word


def trail(path: Path, texts: Catalogue) -> str:
    """A1 › Loads › Design load. The names that users gave stand as they are."""
    parts = []
    for depth, part in enumerate(path):
        if isinstance(part, int):
            parts.append(str(part + 1))
        elif depth and path[depth - 1] in ("supports", "types", "actions", "reactions"):
            parts.append(part)
        elif depth + 1 == len(path) or part not in ("supports", "project", "reactions"):
            parts.append(label(path[: depth + 1], texts))
    return " › ".join(parts)


def described(value: Any, path: Path, texts: Catalogue) -> str:
    """A value, or a whole part with its labels."""
    if isinstance(value, str):
        return choice_label(str(path[-1]), value, texts)
    parts = [f"{label(inner, texts)}: {described(text, inner, texts)}" for inner, text in texts_in(value, path)]
    return "; ".join(parts) or "—"
