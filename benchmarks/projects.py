"""Seeded projects for the benchmarks."""

import json
import random
from collections.abc import Iterable
from pathlib import Path
from typing import Any

LAMINATE = {"a": "200 mm", "b": "300 mm", "layers": 3, "t_layer": "8 mm", "t_plate": "3 mm"}


def random_loads(method: str, chance: random.Random, heaviest: float) -> dict[str, str]:
    load, tilt, shift = chance.uniform(0.15, 1) * heaviest, chance.uniform(1, 6), chance.uniform(1, 6)
    if method in ("s70", "type-z"):
        values = {"F_Ed": (load, "kN"), "F_min": (load / 2, "kN"), "alpha": (3 * tilt, "mrad"), "u": (shift, "mm")}
    elif method.startswith("aashto"):
        values = {
            "P_st": (load / 2, "kN"),
            "P_cy": (load / 5, "kN"),
            "theta_st": (tilt / 2, "mrad"),
            "u_st": (shift, "mm"),
        }
    elif method == "en-1337":
        values = {"F_Ed": (load, "kN"), "F_perm": (load / 2, "kN"), "alpha": (tilt, "mrad"), "u": (shift, "mm")}
    else:
        values = {"N_g": (load / 2, "kN"), "N_q": (load / 5, "kN"), "theta_g": (tilt / 2, "mrad"), "u_g": (shift, "mm")}
    return {key: f"{number:.1f} {unit}" for key, (number, unit) in values.items()}


def write_project(path: Path, supports: Iterable[dict[str, Any]]) -> Path:
    details = {"name": "Benchmark hall", "number": "B-1", "revision": "A", "date": "2026-03-02"}
    path.write_text(json.dumps({"project": details, "supports": list(supports)}, indent=1), encoding="utf-8")
    return path


def s70_project(folder: Path, count: int, overload: bool = False) -> Path:
    """Supports like the maker's example. Each has its own size, load and movements, so that no two notes are alike."""
    chance = random.Random(count)

    def support(number: int) -> dict[str, Any]:
        a, b = chance.randrange(150, 210, 10), chance.randrange(300, 450, 10)
        stress = chance.uniform(8, 14) + 10 * overload
        return {
            "id": f"A{number}",
            "title": "Main beam on column",
            "method": "s70",
            "bearing": {"a": f"{a} mm", "b": f"{b} mm", "t": "15 mm"},
            "loads": {
                "F_Ek": f"{stress * a * b / 1000:.1f} kN",
                "alpha": f"{chance.uniform(5, 19):.1f} mrad",
                "u": f"{chance.uniform(2, 7):.1f} mm",
            },
        }

    supports = map(support, range(1, count + 1))
    return write_project(folder / f"s70-{count}{'-failing' * overload}.yaml", supports)


def reactions_project(folder: Path, count: int, bearing: dict[str, str] | None = None, **top: Any) -> Path:
    """With about 600 states for each support."""
    chance = random.Random(count)
    actions = {"SW": "self-weight", "G": "permanent", "SH": "shrinkage", "Q": "light-vehicles", "S": "snow"}
    actions |= {"T": "temperature", "W1": "wind", "W2": "wind"}

    def reactions() -> dict[str, Any]:
        load = chance.uniform(180, 480)
        shares = {"SW": 0.25, "G": 0.75, "Q": chance.uniform(0.3, 0.45), "S": 0.08}
        shares |= {"W1": chance.uniform(0, 0.1), "W2": -0.1}
        return {name: f"{share * load:.1f} kN" for name, share in shares.items()}

    defaults = {
        "method": "s70",
        "bearing": bearing or {"a": "160 mm", "b": "370 mm", "t": "15 mm"},
        "member": {"span": "12 m", "EI": "1200000 kN*m^2", "axis_height": "300 mm"},
        "reactions": {"SH": {"strain": "0.3 permille"}, "T": {"cooling": "20 K", "warming": "15 K"}},
    }
    supports = [{"id": f"A{number}", "reactions": reactions()} for number in range(count)]
    project = {"combinations": "en-1990", "actions": actions, "defaults": defaults, "supports": supports, **top}
    path = folder / f"reactions-{count}{'-sized' * bool(bearing)}.yaml"
    path.write_text(json.dumps(project, indent=1), encoding="utf-8")
    return path
