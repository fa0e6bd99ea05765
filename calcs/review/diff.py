"""What changed between two projects, traces or PDFs. Values are compared, not the way they were typed."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calcs.core import trace
from calcs.review.arithmetic import close
from calcs.review.documents import open_any
from calcs.review.sides import Key, Side, changed_inputs, flat, sides
from calcs.text.problems import shorten
from calcs.wording.numbers import rounded, utilisation_digits

_HEADINGS = ("Verdicts", "Supports added and removed", "Inputs", "Criteria", "Conditions", "Utilisations", "Project")
_ABSENT = "(none)"

Change = tuple[str, str]


def _dotted(key: Key) -> str:
    return ".".join([f"loads[{key[1]}]", *key[2:]] if key[0] == "loads" else key)


def _sides(path: Path) -> tuple[dict[Key, Any], dict[str, Side]]:
    found = sides(document := open_any(path))
    for support, values, typed in found.values():
        # The bearing that was checked, where sizing chose it.
        for key, entry in support["bearing"].items():
            if isinstance(values.get(("bearing", key), ""), str) and key != "shape":
                sized = (f"sized {key}",)
                values[sized] = typed[sized] = entry
                if isinstance(entry, dict):
                    values[sized], typed[sized] = entry.get("value"), f"{entry.get('value')} mm"
        if "combinations" in support and support["governing"]:
            values["governing combination",] = typed["governing combination",] = support["governing"]["case"]
    return dict(flat(document.trace["project"])), found


def _arrow(old: Any, new: Any) -> str:
    return " → ".join(_ABSENT if value is None else shorten(str(value), 100) for value in (old, new))


def _utilisations(old: float | None, new: float | None) -> str:
    """With as many digits as it takes to show the change."""
    texts = [utilisation_digits(old), utilisation_digits(new)]
    if old is not None and new is not None and not close(old, new):
        for decimals in range(3, 12):
            if texts[0] == texts[1]:
                texts = [rounded(old, decimals), rounded(new, decimals)]
    return _arrow(*texts)


def _input_changes(name: str, old: Side, new: Side) -> Iterator[Change]:
    for key in changed_inputs(old, new):
        text = f"{name}: {_dotted(key)}: {_arrow(old.typed.get(key), new.typed.get(key))}"
        yield "Criteria" if key[0] == "criteria" else "Inputs", text


def _result_change(label: str, old: trace.Check | trace.Support, new: trace.Check | trace.Support) -> Iterator[Change]:
    ratios = _utilisations(old["utilisation"], new["utilisation"])
    if old["verdict"] != new["verdict"]:
        yield "Verdicts", f"{label}: {_arrow(old['verdict'].upper(), new['verdict'].upper())} (utilisation {ratios})"
    elif not close(old["utilisation"], new["utilisation"]):
        yield "Utilisations", f"{label}: {ratios}"


def _checks(name: str, support: trace.Support) -> dict[str, trace.Check]:
    """Of combinations, each check in the one that governs it, whichever that is."""
    pairs = list(trace.checks_of(support["cases"]))
    if "combinations" not in support:
        return {f"{name}: {check['id']}, case {case['name']}": check for case, check in pairs}
    pairs.sort(key=lambda pair: trace.severity(pair[1]["utilisation"]))
    return {f"{name}: {check['id']}": check for _, check in pairs}


def _conditions(support: trace.Support) -> dict[tuple[str, Any], Any]:
    return {(message["id"], message.get("subject")): message.get("text") for message in trace.reservations(support)}


def _result_changes(name: str, old: trace.Support, new: trace.Support) -> Iterator[Change]:
    yield from _result_change(name, old, new)
    then, now = _conditions(old), _conditions(new)
    for key, text in (then | now).items():
        if key not in then or key not in now:
            yield "Conditions", f"{name}: {'new' if key in now else 'cleared'}: {text}"
    before, after = _checks(name, old), _checks(name, new)
    for label in before | after:
        if label in before and label in after:
            yield from _result_change(label, before[label], after[label])
        elif label in before:
            yield "Utilisations", f"{label}: {_arrow(utilisation_digits(before[label]['utilisation']), None)}"
        else:
            yield "Utilisations", f"{label}: {_arrow(None, utilisation_digits(after[label]['utilisation']))}"


def diff(old_path: Path, new_path: Path) -> list[str]:
    """Empty when they are the same."""
    (old_details, old), (new_details, new) = _sides(old_path), _sides(new_path)
    changes: list[Change] = []
    for name, side in (old | new).items():
        if name in old and name in new:
            changes += _result_changes(name, old[name].support, new[name].support)
            changes += _input_changes(name, old[name], new[name])
        else:
            how = "added" if name in new else "removed"
            changes.append(("Supports added and removed", f"{name}: {how} ({side.support['verdict'].upper()})"))
    for key in old_details | new_details:
        if old_details.get(key) != new_details.get(key):
            changes.append(("Project", f"{_dotted(key)}: {_arrow(old_details.get(key), new_details.get(key))}"))
    lines = []
    for heading in _HEADINGS:
        if found := [f"  {text}" for kind, text in changes if kind == heading]:
            lines += [heading, *found]
    return lines
