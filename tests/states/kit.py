"""One support with reactions, whose actions are known by their names."""

from tests.kit import trace_of, write_project

ACTIONS = {"SW": "self-weight", "P": "prestress", "G": "permanent", "G2": "permanent", "DW": "surfacing"}
ACTIONS |= {"SH": "shrinkage", "Q": "offices", "W": "wind", "T": "temperature", "T2": "temperature", "K": "crane"}
ACTIONS |= {"LL": {"kind": "traffic", "psi_0": 0.75}}
PAD = {"a": "150 mm", "b": "300 mm", "t": "15 mm"}
LAMINATE = {"a": "200 mm", "b": "300 mm", "layers": 3, "t_layer": "8 mm", "t_plate": "3 mm"}
SPAN = {"span": "12 m"}
# Complete, and well within the S 70 pad.
SOUND = {"G": {"F": "300 kN", "alpha": "3 ‰"}, "SH": {"u": "2 mm"}}


def row(reactions, method="s70", bearing=PAD, **more):
    return {"id": "A1", "method": method, "bearing": bearing, "reactions": reactions, **more}


def declared(reactions):
    return {"actions": {name: ACTIONS[name] for name in reactions}, "combinations": {"code": "en-1990"}}


def entry_of(reactions, *arguments, suggest=False, **more):
    return trace_of(row(reactions, *arguments, **more), suggest=suggest, **declared(reactions))["supports"][0]


def written(folder, reactions, *arguments, **more):
    return write_project(folder / "job.yaml", row(reactions, *arguments, **more), **declared(reactions))


def message(entry, name):
    return next(message for message in entry["messages"] if message["id"] == name)
