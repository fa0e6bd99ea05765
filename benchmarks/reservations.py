"""How many ordinary, complete supports carry a reservation once they are sized."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Any

from benchmarks.members import Member, beam, girder
from benchmarks.timing import Figure
from calcs.core.trace import RESERVATIONS
from calcs.engine.calculating import calculate_project
from calcs.methods import METHODS
from calcs.reservations.table import OPEN_STATES
from calcs.review.projects import load_project

COUNT = 200
ALWAYS = ("self-weight", "prestress", "permanent")
LONG_TERM = (*ALWAYS, "surfacing", "shrinkage")


def _member(method: str, chance: Random) -> tuple[Member, str]:
    """One that this method is used for, and the key of its bearing's thickness."""
    if method == "s70":
        return beam(chance, (5, 18), (3, 8)), "t"
    if method == "type-z":
        return beam(chance, (10, 20), (6, 10)), "t"
    if method == "aashto-a":
        return girder(chance, (12, 30)), "layers"
    if method == "aashto-b":
        return girder(chance, (18, 40)), "layers"
    if method == "el-debs" or chance.random() < 0.3:
        return beam(chance, (4, 9), (2, 6)), "t"
    if method == "nbr-9062" or chance.random() < 0.3:
        return beam(chance, (8, 18), (4, 8)), "layers"
    return girder(chance, (12, 36)), "layers"


def _kn(force: float) -> str:
    return f"{force:.1f} kN"


def _mrad(rotation: float) -> str:
    return f"{1000 * rotation:.2f} mrad"


def _mm(length: float) -> str:
    return f"{1000 * length:.1f} mm"


def _with_reactions(member: Member) -> dict[str, Any]:
    actions: dict[str, Any] = {"T": "temperature"}
    reactions = {"T": {"cooling": f"{member.cooling:.0f} K", "warming": f"{member.warming:.0f} K"}}
    for name, action in member.actions.items():
        actions[name] = {"kind": "traffic", "psi_0": 0.75} if action.kind == "traffic" else action.kind
        forces = {"F": action.force, "H": action.horizontal}
        reactions[name] = {"alpha": _mrad(action.rotation)} | {key: _kn(each) for key, each in forces.items() if each}
    reactions["SH"]["strain"] = f"{1000 * member.shrinkage:.2f} permille"
    described = {"span": f"{member.span:.1f} m", "axis_height": _mm(member.depth / 2), "share": member.share}
    return {"actions": actions, "reactions": reactions, "member": described}


def _with_loads(method: str, member: Member) -> dict[str, Any]:
    """The one enveloping load case that an engineer would work out by hand."""
    short_term = [action for action in member.actions.values() if action.kind not in LONG_TERM]
    live = max(short_term, key=lambda action: action.force)
    lifting = min(0, *(action.force for action in short_term))
    dead, least = member.total("force", *LONG_TERM), member.total("force", *ALWAYS)
    tilt = abs(member.total("rotation", *LONG_TERM))
    shrinking, cooling = (strain * member.span * member.share for strain in (member.shrinkage, 1e-5 * member.cooling))
    if method.startswith("aashto"):
        loads = {"P_st": _kn(dead), "P_cy": _kn(live.force), "P_min": _kn(least + lifting)}
        loads |= {"theta_st": _mrad(tilt), "theta_cy": _mrad(live.rotation), "u_st": _mm(shrinking + 1.2 * cooling)}
    elif method in ("nbr-9062", "el-debs", "neoprex"):
        loads = {"N_g": _kn(dead), "N_q": _kn(live.force), "N_min": _kn(least + lifting), "H_q": _kn(live.horizontal)}
        loads |= {"theta_g": _mrad(tilt), "theta_q": _mrad(live.rotation), "u_g": _mm(shrinking + cooling)}
    else:
        loads = {"F_Ed": _kn(1.35 * dead + 1.5 * live.force), "F_min": _kn(least + 1.5 * lifting)}
        loads |= {"alpha": _mrad(1.35 * tilt + 1.5 * live.rotation), "u": _mm(1.35 * shrinking + 1.5 * cooling)}
        if method == "en-1337":
            loads |= {"F_perm": _kn(least), "H_ext": _kn(1.5 * live.horizontal)}
    return {"loads": loads}


def ordinary_project(folder: Path, method: str, given_as: str) -> Path:
    """The members are the same whether they are given as `reactions` or as `loads`."""
    chance, supports = Random(method), []
    for number in range(COUNT):
        member, thickness = _member(method, chance)
        support = {"id": f"S{number}", "method": method, "bearing": dict.fromkeys(("a", "b", thickness), "auto")}
        support["seat"] = member.seat | ({} if method.startswith("aashto") else {"concrete": "C40/50"})
        if method == "en-1337":
            support["criteria"] = {"alpha_0": chance.choice(["3 mrad", "10 mrad"])}
        elif method == "aashto-b":
            support["criteria"] = {"G": "0.9 MPa"}
        supports.append(support | (_with_reactions(member) if given_as == "reactions" else _with_loads(method, member)))
    project = {"supports": supports} | ({"combinations": "en-1990"} if given_as == "reactions" else {})
    path = folder / f"ordinary-{method}-{given_as}.yaml"
    path.write_text(json.dumps(project, indent=1), encoding="utf-8")
    return path


def _reservations(entry: Any) -> set[str]:
    """A method's standing is the same for every support, and no input changes it."""
    kinds = set(RESERVATIONS) - {"standing"}
    return {message["id"] for message in entry["messages"] if message["kind"] in kinds}


def reservation_figures(folder: Path) -> Iterator[Figure]:
    for given_as in ("reactions", "loads"):
        for method in METHODS:
            entries = calculate_project(load_project(ordinary_project(folder, method, given_as)))["supports"]
            sized = [_reservations(entry) for entry in entries if entry["verdict"] == "pass"]
            # A typed case that leaves a state open is no complete input. The detail still counts those.
            reserved = sum(bool(each - OPEN_STATES.keys()) for each in sized)
            names = Counter(name for each in sized for name in each)
            detail = f"{reserved} of {len(sized)} sized; {COUNT - len(sized)} with no size"
            detail += "".join(f"; {name} {count}" for name, count in names.most_common())
            yield Figure(f"With a reservation, %: {method}, from {given_as}", 100 * reserved / len(sized), 5, detail)
