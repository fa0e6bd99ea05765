"""Searches under a fixing."""

import pytest

from tests.fixings.kit import DOWELS, HELD, TIE, failing, greatest
from tests.kit import reservations, trace_of
from tests.methods.jobs import plain_bearing
from tests.states.kit import declared, entry_of, row

AUTO = {"a": "auto", "b": "auto", "t": "auto"}
HOLES = {"holes": 2, "hole_diameter": "25 mm", "hole_spacing_b": "140 mm"}


def roof(weight):
    return {"G": {"F": f"{weight} kN", "alpha": "2 ‰"}, "W": {"F": f"{-0.8 * weight} kN", "H": "5 kN"}}


@pytest.mark.parametrize("method", ["s70", "nbr-9062", "el-debs"])
def test_a_sized_pad_has_room_for_its_holes_and_passes_when_typed(method):
    entry = entry_of(roof(50), method, AUTO | HOLES, fixing=DOWELS | TIE)
    size = plain_bearing(entry["bearing"])
    assert (entry["verdict"], reservations(entry)) == ("pass", set())
    assert min(size["a"] - 25, size["b"] - 140 - 25) / 2 >= size["t"]
    typed = entry_of(roof(50), method, {key: f"{size[key]} mm" for key in AUTO} | HOLES, fixing=DOWELS | TIE)
    assert greatest(typed) == pytest.approx(greatest(entry))


def test_no_size_cures_a_weak_fixing():
    entry = entry_of(roof(50), "s70", AUTO | HOLES, fixing=DOWELS | TIE | {"H_Rd": "5 kN"})
    assert (entry["verdict"], failing(entry)) == ("fail", {"fixing"})


def test_a_type_is_sized_for_its_held_and_its_free_supports():
    moving = {"G": {"F": "300 kN", "alpha": "2 ‰"}, "SH": {"u": "5 mm"}}
    rows = [{"id": "held", "reactions": roof(50)}, {"id": "free", "reactions": moving, "fixing": "none"}]
    types = {"A": {"method": "s70", "bearing": AUTO, "fixing": DOWELS | TIE}}
    held, free = trace_of(*(r | {"type": "A"} for r in rows), types=types, **declared(moving | roof(1)))["supports"]
    assert (held["verdict"], free["verdict"], held["bearing"]) == ("pass", "pass", free["bearing"])
    assert "slip" in greatest(free).keys() - greatest(held).keys()


def test_max_types_shares_no_pad_between_different_holes():
    drillings = [HOLES, HOLES, HOLES | {"hole_spacing_b": "100 mm"}]
    rows = [
        row(roof(weight), "s70", AUTO | holes, fixing=HELD | TIE | {"H_Rd": "90 kN", "T_Rd": "300 kN"}, id=f"S{weight}")
        for weight, holes in zip((50, 400, 60), drillings, strict=True)
    ]
    entries = trace_of(*rows, max_types=2, **declared(roof(1)))["supports"]
    assert [(entry["verdict"], reservations(entry)) for entry in entries] == [("pass", set())] * 3
    assert entries[0]["type"] == entries[1]["type"] != entries[2]["type"]
    assert [plain_bearing(entry["bearing"])["hole_spacing_b"] for entry in entries] == [140, 140, 100]
