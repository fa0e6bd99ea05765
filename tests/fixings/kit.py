"""The usual fixings, and a support's results over all its load cases."""

import calcs
from tests.kit import write_project

HELD = {"holds": "member", "other_end": "held", "height": 0}
DOWELS = HELD | {"pad_kept": "yes", "H_Rd": "40 kN"}
TIE = {"tie_down": "yes", "T_Rd": "60 kN"}
SEAT = {"length": "300 mm", "width": "500 mm", "front": "40 mm", "side": "30 mm", "concrete": "C40/50"}


def greatest(entry):
    """Each check's greatest utilisation."""
    found = {}
    for case in entry["cases"]:
        for check in case["checks"]:
            utilisation = float("inf") if check["utilisation"] is None else check["utilisation"]
            found[check["id"]] = max(utilisation, found.get(check["id"], utilisation))
    return found


def failing(entry):
    return {check["id"] for case in entry["cases"] for check in case["checks"] if check["verdict"] == "fail"}


def plain(measures):
    return {key: measure["value"] for key, measure in measures.items()}


def handed(entry):
    return plain(entry["hand_over"]["values"])


def by_id(path):
    return {entry["id"]: entry for entry in calcs.calculate(calcs.load(path), suggest=False).trace["supports"]}


def problems(folder, *supports, **top):
    """The error that a project gets."""
    try:
        calcs.load(write_project(folder / "job.yaml", *supports, **top))
    except calcs.InputError as error:
        return str(error)
    raise AssertionError("the project was accepted")
