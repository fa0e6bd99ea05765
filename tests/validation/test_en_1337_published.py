"""EN 1337-3 against two published calculations, both at second hand.

Mageba's is as the tests of XC (`xcfem/xc` on GitHub) quote it; its rotation strain, deflection and buckling limit
confuse the two sides, so they are left out. Sétra's (guide of July 2007, 4.2) is as the tests of
`ahmedksentini-bit/PSIDA` quote it.
"""

import pytest

from tests.kit import values
from tests.methods.jobs import Job

MAGEBA = Job(
    "en-1337",
    {"a": 550, "b": 500, "layers": 12, "t_layer": 11, "t_plate": 2},
    {"F_Ed": 2746.8, "F_min": 1226.3, "F_perm": 1589.2, "u": 70.6, "u_b": 81.5},
    {"G": 1.15, "cover_top": 7, "cover_side": 5},
)


@pytest.mark.parametrize(
    ("step", "quoted", "decimals"),
    [
        ("S", 11.68, 2),
        ("eps_c", 1.65, 2),
        ("eps_q", 0.739, 3),
        ("t_plate_calc", 1.8, 1),
        ("sigma_r", 14.8, 1),
        ("H_lim", 290.0, 1),
    ],
)
def test_a_figure_rounds_to_the_quoted_one(step, quoted, decimals):
    assert round(values(MAGEBA.entry())[step], decimals) == quoted


def test_the_reduced_area_is_the_formulas_and_not_the_quoted_one():
    # Quoted as 185 966 mm², one digit off 540 · 490 − 70.6 · 490 − 81.5 · 540.
    assert values(MAGEBA.entry())["A_r"] == pytest.approx(185_996)


def test_the_permanent_stress():
    # The quoted 8.55 MPa follows from the quoted area; the formula's area gives 8.544.
    assert values(MAGEBA.entry())["sigma_perm"] == pytest.approx(8.55, abs=0.01)


def test_the_plates_are_raised_to_2_mm():
    assert values(MAGEBA.entry())["t_plate_min"] == 2


SETRA = Job(
    "en-1337",
    {"a": 400, "b": 600, "layers": 6, "t_layer": 12, "t_plate": 4},
    {"F_Ed": 4500, "F_perm": 890, "u": 70, "alpha": 8.7},
    {"cover_top": 6, "cover_side": 5, "alpha_0": 0},
)


@pytest.mark.parametrize(
    ("case", "quoted"),
    [
        ({}, {"S": "9.783", "T": "84", "A_r": "188800", "eps_c": "4.061", "eps_q": "0.833"}),
        ({}, {"sigma_r": "23.835", "sigma_buckling": "27.253", "t_plate_calc": "3.16"}),
        ({"F_Ed": 3820, "u": 80, "alpha": 9.7}, {"v_rot": "1.26"}),
        ({"F_min": 790, "u": 70.15, "H_Ed": 200.5}, {"mu": "0.315", "H_lim": "249", "H_d": "200.5"}),
    ],
    ids=["2, strains", "2, buckling and plates", "8", "4 bis"],
)
def test_setras_example(case, quoted):
    found = values(SETRA.but(**case).entry())
    assert {key: f"{found[key]:.{len(text.partition('.')[2])}f}" for key, text in quoted.items()} == quoted


def test_where_setra_counts_the_covers_we_are_on_the_safe_side():
    assert values(SETRA.entry())["eps_alpha"] > 0.735
    assert values(SETRA.but(F_Ed=3820, u=80, alpha=9.7).entry())["v_z"] < 3.93
