import pytest

from tests.methods.sound import EN_LAMINATED, S70

SEAT = {"length": 230, "width": 430, "front": 40, "side": 30}


def leading(job):
    entry = job.entry()
    return entry["governing"]["check"], entry["headline"]["check"], entry["headline"]["utilisation"]


def test_a_fit_that_max_made_exact_does_not_lead():
    assert leading(S70.but(b="max").on(**SEAT)) == ("seat_width", "compression", pytest.approx(1000 / 1243.2))


def test_nor_does_a_length_that_the_load_only_picks_a_band_for():
    job = S70.but(a=140, F_Ed=900).on(length=400, width=600, edge_rule="en-1992", concrete="C40/50", span=9000)
    assert leading(job)[:2] == ("bearing_length", "compression")


def test_a_plate_leads_only_above_its_floor():
    thin = EN_LAMINATED.but(t_plate=2)
    assert leading(thin)[:2] == ("plates", "strain")
    assert leading(thin.but(t_plate=2.2).under(f_yk=110))[:2] == ("plates", "plates")


def test_any_check_that_fails_leads():
    assert leading(S70.on(**SEAT).on(length=200)) == ("seat_length", "seat_length", pytest.approx(1.1))


def test_out_of_scope_there_is_none():
    assert S70.but(t=12).entry()["headline"] is None
