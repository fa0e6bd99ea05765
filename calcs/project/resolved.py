"""A support as one self-contained entry of a project file: defaults merged, criteria and rows written out."""

from collections.abc import Callable
from typing import Any

from calcs.model.support import LoadCase, Support, in_order
from calcs.text.fields import as_typed


def _resolved_case(case: LoadCase, zeros: bool) -> dict[str, Any]:
    entry: dict[str, Any] = {"name": case.name}
    entry |= {key: given for key, given in case.loads.items() if zeros or not given.absent}
    if not case.pressed:
        entry["lifts"] = "yes"
    return entry


def resolved_support(support: Support, write: Callable[[Any], Any] = as_typed, zeros: bool = False) -> dict[str, Any]:
    """With `zeros`, a load that was left out stands as 0."""
    bearing = {"shape": support.shape, **support.bearing, **support.free}
    bearing |= {"length": support.length} if support.length else {}
    entry = {
        "id": support.id,
        "was": support.was,
        "type": support.type,
        "title": support.title,
        "remarks": support.remarks,
        "quantity": support.quantity,
        "method": support.method,
        "bearing": in_order(bearing),
        "assigned": support.assigned and {"why": support.assigned.why, **support.assigned.size},
        "seat": support.seat,
        "fixing": support.fixing.given or None,
        "from_defaults": support.from_defaults or None,
        "loads": tuple(_resolved_case(case, zeros) for case in support.cases),
        "criteria": support.criteria,
    }
    if reactions := support.reactions:
        declared = {
            a.name: {"kind": a.kind, "psi_0": a.psi_0, "group": a.group, "title": a.title} for a in reactions.actions
        }
        entry |= {
            "loads": None,
            "actions": {name: {k: v for k, v in action.items() if v} for name, action in declared.items()},
            "combinations": reactions.combinations or None,
            "member": reactions.member or None,
            "reactions": reactions.values,
        }
    return {key: write(value) for key, value in entry.items() if value is not None}
