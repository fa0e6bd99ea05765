"""What must hold for every method, on seeded random supports."""

import random
from itertools import pairwise, product

import pytest

from tests.fixings.kit import HELD, failing, greatest, plain
from tests.kit import support, trace_of, values
from tests.samples import KINDS, random_support
from tests.states.kit import declared, row

LEAST_STRESS_OR_FRICTION = {"min_stress", "slip", "friction", "friction_g", "friction_min"}
EVERY_KIND = pytest.mark.parametrize(("method", "kind"), KINDS)


def fixings(kind):
    holding = [HELD, HELD | {"pad_kept": "yes"}, *([{"holds": "pad"}] if kind == "laminated" else [])]
    tied = [fixing | {"tie_down": "yes"} for fixing in ({}, {"pad_kept": "yes"}, *holding)]
    return holding + tied


def unloaded(method, kind, chance):
    entry = random_support(method, kind, chance)
    bearing = {key: value for key, value in entry["bearing"].items() if not key.startswith("hole")}
    return {"method": method, "bearing": bearing, "criteria": entry["criteria"]}


@EVERY_KIND
def test_more_suction_never_cures_least_stress_or_friction(method, kind):
    chance = random.Random(f"suction {method} {kind}")
    pad, unit = unloaded(method, kind, chance), "kN/m" if kind == "strip" else "kN"
    # About 5 MPa, so that it takes suction to fail the least stress.
    plan = {"strip": {"a": "100 mm"}, "round": {"diameter": "250 mm"}}.get(kind, {"a": "200 mm", "b": "250 mm"})
    pad["bearing"] |= plan
    weight = chance.uniform(220, 280) * (2 if kind == "strip" else 1)
    shares = sorted([chance.uniform(0.05, 0.6), chance.uniform(0.6, 0.66), chance.uniform(0.9, 1), 1, 1.5, 4])
    rows = []
    for fixing, push in product(("none", *fixings(kind)), (0, 40)):
        is_held = fixing != "none" and fixing.get("holds") == "member"
        for share in shares:
            reactions = {
                "G": {"F": f"{weight:.2f} {unit}", "alpha": "0.5 ‰"},
                "SH": {"H": 0} if is_held else {"u": "3 mm"},
                "W": {"F": f"{-share * round(weight, 2):.2f} {unit}", "H": f"{push} {unit}"},
            }
            rows.append(row(reactions, **pad, fixing=fixing, id=f"S{len(rows)}"))
    if method in ("s70", "type-z"):
        pad["bearing"]["c_s"] = "2 kN/mm"
    entries = trace_of(*rows, **declared(reactions))["supports"]
    seen = 0
    for start in range(0, len(entries), len(shares)):
        for less, more in pairwise(entries[start : start + len(shares)]):
            if failed := failing(less) & LEAST_STRESS_OR_FRICTION:
                lost_contact = any(message["kind"] == "failure" for message in more["messages"])
                assert more["verdict"] == "fail", rows[start]
                assert lost_contact or failed <= failing(more), rows[start]
                seen += 1
    assert seen


@EVERY_KIND
def test_with_no_force_and_no_movement_a_fixing_changes_no_utilisation(method, kind):
    chance = random.Random(f"idle {method} {kind}")
    pad, unit = unloaded(method, kind, chance), "kN/m" if kind == "strip" else "kN"
    reactions = {
        name: {"F": f"{chance.uniform(low, high):.1f} {unit}", "alpha": f"{chance.uniform(1, 4):.2f} ‰"}
        for name, low, high in (("G", 200, 500), ("Q", 30, 150))
    }
    rows = [row(reactions, **pad, fixing=fixing, id=f"S{n}") for n, fixing in enumerate(("none", *fixings(kind)))]
    free, *fixed = trace_of(*rows, **declared(reactions))["supports"]
    assert greatest(free)
    for entry in fixed:
        kept = {name: value for name, value in greatest(free).items() if name not in entry["fixing"]["lapsed"]}
        assert set(entry["fixing"]["lapsed"]) <= LEAST_STRESS_OR_FRICTION | {"uplift"}
        assert greatest(entry) == pytest.approx(kept), entry["fixing"]


@pytest.mark.parametrize("seed", range(8))
def test_a_types_drawn_distances_hold_for_each_of_its_supports(seed):
    chance = random.Random(seed)
    seats = [{"edge_rule": "en-1992", "span": f"{chance.uniform(6, 36):.1f} m"} for _ in range(3)]
    seats.append({"front": f"{chance.randint(20, 60)} mm", "side": f"{chance.randint(20, 60)} mm"})
    rows = [
        {
            "id": f"S{n}",
            "type": "A",
            "seat": seat | {"length": "400 mm", "width": "500 mm", "concrete": chance.choice(("C25/30", "C40/50"))},
            "loads": [{"F_Ed": f"{chance.uniform(50, 900):.0f} kN", "alpha": "3 ‰", "u": 0} for _ in range(3)],
        }
        for n, seat in enumerate(seats)
    ]
    types = {"A": {"method": "s70", "bearing": support()["bearing"]}}
    entries = trace_of(*rows, types=types)["supports"]
    # Each load case as a support of its own says what that case needs.
    apart = [
        support(id=f"{r['id']}-{n}", loads=case, seat=r["seat"]) for r in rows for n, case in enumerate(r["loads"])
    ]
    needs = [values(entry) for entry in trace_of(*apart)["supports"]]
    most = {edge: max(need[edge] for need in needs) for edge in ("front", "back", "side")}
    for number, entry in enumerate(entries):
        place = entry["hand_over"]["place"]
        assert plain(place["least"]) == pytest.approx(most)
        assert all(plain(place["distances"])[edge] >= most[edge] for edge in most)
        own = max(need["front"] for need in needs[3 * number : 3 * number + 3])
        assert [values(entry, case)["front"] for case in range(3)] == pytest.approx([own] * 3)
