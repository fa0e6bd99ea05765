"""Edge distances, the fit on the seat, and the pressure on the concrete."""

import pytest

from tests.kit import values
from tests.methods.jobs import failing, utilisations
from tests.methods.sound import EL_DEBS, NBR_PLAIN, NEOPREX_LAMINATED, S70, S70_ROUND, S70_STRIP

ROOMY = {"length": 900, "width": 900}
EN_SEAT = ROOMY | {"edge_rule": "en-1992", "concrete": "C30/37", "span": 12_000}


def edges(job):
    found = values(job.entry())
    return found["front"], found["side"]


@pytest.mark.parametrize(
    ("length", "width", "fails"), [(220, 430, set()), (219.9, 430, {"seat_length"}), (220, 429.9, {"seat_width"})]
)
def test_a_bearing_fits_up_to_the_edge_distances(length, width, fails):
    entry = S70.on(length=length, width=width, front=40, side=30).entry()
    assert (failing(entry), entry["verdict"]) == (fails, "fail" if fails else "pass")


def test_a_round_bearing_needs_its_diameter_both_ways():
    found = utilisations(S70_ROUND.on(length=300, width=250, front=40, side=30).entry())
    assert (found["seat_length"], found["seat_width"]) == pytest.approx((260 / 300, 260 / 250))


def test_the_seats_distances_outrank_those_of_the_criteria():
    job = S70.under(front=50, side=35, back=5)
    assert edges(job.on(**ROOMY)) == (50, 35)
    assert edges(job.on(**ROOMY, front=60)) == (60, 35)
    assert edges(job.on(**EN_SEAT)) == (35, 35)
    assert utilisations(job.on(**ROOMY, back=30).entry())["seat_length"] == pytest.approx(240 / 900)


@pytest.mark.parametrize(
    ("anchorage", "tie", "front"),
    [
        ("welded-bar", 25, 55),
        ("horizontal-loops", 19.8, 99.3),
        ("horizontal-loops", 20, 130),
        ("vertical-loops", 16, 94),
    ],
)
def test_edges_to_nbr_9062(anchorage, tie, front):
    job = NBR_PLAIN.on(**ROOMY, edge_rule="nbr-9062", cover=30, tie_diameter=tie, tie_anchorage=anchorage)
    assert edges(job) == pytest.approx((front, 30))


def test_vertical_loops_end_at_16_mm():
    job = NBR_PLAIN.on(**ROOMY, edge_rule="nbr-9062", cover=30, tie_diameter=16.1, tie_anchorage="vertical-loops")
    assert "seat.tie_diameter" in job.refusal()


@pytest.mark.parametrize(
    ("job", "area", "f_ck", "concrete", "distances"),
    [
        (S70, 59.2, 30, "C30/37", (10, 15, 25)),
        (S70, 59.2, 25, "C25/30", (20, 25, 35)),
        (S70_STRIP, 100, 30, "C30/37", (5, 10, 15)),
        (S70_STRIP, 100, 25, "C25/30", (10, 15, 25)),
    ],
)
@pytest.mark.parametrize(("ratio", "band"), [(0.15, 0), (0.1501, 1), (0.4, 1), (0.4001, 2)])
def test_both_sides_of_each_band_of_a2(job, area, f_ck, concrete, distances, ratio, band):
    # With this alpha_cc the loads at the edges are short decimals.
    job = (
        job.but(F_Ed=round(ratio * 0.9 * f_ck / 1.5 * area, 8)).under(alpha_cc=0.9).on(**EN_SEAT).on(concrete=concrete)
    )
    assert values(job.entry())["front"] == pytest.approx(distances[band] + 10)


@pytest.mark.parametrize(("span", "allowance"), [(6000, 10), (12_000, 10), (18_000, 15), (36_000, 30), (48_000, 30)])
def test_the_allowance_for_the_span(span, allowance):
    assert edges(S70.on(**EN_SEAT).on(span=span)) == pytest.approx((25 + allowance, 25 + allowance))


@pytest.mark.parametrize("job", [NBR_PLAIN, EL_DEBS])
def test_a_characteristic_load_meets_the_concrete_at_1_4_times_its_value(job):
    # 1.4 · 160 kN on 150 × 250 mm is 0.176 of EN 1992's f_cd = 34 MPa: the middle band.
    job = job.on(**EN_SEAT).on(concrete="C60/75")
    assert edges(job) == (25, 25)
    assert utilisations(job.entry())["concrete"] == pytest.approx(224 / (37.5 * 60 / 1.4 * 1.2))


@pytest.mark.parametrize(("kind", "gain"), [({"kind": "corbel"}, 1.5), ({"kind": "column"}, 1.25), ({}, 1.25)])
def test_only_a_corbel_spreads_the_load_past_the_back_gap(kind, gain):
    assert values(S70.on(**ROOMY, **kind, front=40, side=200, concrete="C30/37").entry())["k_spread"] == gain


@pytest.mark.parametrize(
    ("job", "member", "lengths"),
    [
        (S70, {}, (90, 110, 140)),
        (S70, {"member": "purlin"}, (55, 70, 80)),
        (S70, {"member": "slab"}, (25, 30, 40)),
        (S70_STRIP, {}, (25, 30, 40)),
    ],
)
def test_the_least_bearing_length(job, member, lengths):
    capacity = 17 * (59.2 if job is S70 else 100)
    jobs = [job.but(F_Ed=round(ratio * capacity, 6)).on(**EN_SEAT, **member) for ratio in (0.15, 0.4, 0.41)]
    assert tuple(values(job.entry())["a_min"] for job in jobs) == lengths


def test_neoprex_checks_the_concrete_under_its_design_load():
    entry = NEOPREX_LAMINATED.on(**ROOMY, kind="corbel", front=30, side=60, concrete="C30/37").entry()
    assert utilisations(entry)["concrete"] == pytest.approx((1.35 * 320 + 1.5 * 140) / (60 * 30 / 1.4 * 1.3))


@pytest.mark.parametrize(
    ("job", "front", "side", "resistance"),
    [
        (S70, 8, 74, 59.2 * 17 * 1.1),
        (S70, 80, 37, 59.2 * 17 * 1.2),
        (S70, 500, 500, 59.2 * 17 * 3),
        (S70_STRIP, 80, 80, 100 * 17),
    ],
    ids=["front governs", "side governs", "capped", "a strip has no spread"],
)
def test_the_concrete_holds_up_to_its_resistance(job, front, side, resistance):
    job = job.on(**ROOMY, kind="corbel", front=front, side=side, concrete="C30/37")
    assert "concrete" not in failing(job.but(F_Ed=round(resistance, 6)).entry())
    assert "concrete" in failing(job.but(F_Ed=round(resistance + 0.01, 6)).entry())
