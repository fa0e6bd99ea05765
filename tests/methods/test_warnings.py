"""Input on which a method passes by its rules, but which the engineer who signs should hear about."""

import pytest

from tests.kit import calculated, message_ids

LAMINATE = {"a": "200 mm", "b": "300 mm", "layers": 3, "t_layer": "8 mm", "t_plate": "3 mm"}
# The displacement goes with 0.9 MPa · 60 000 mm² · 14.5 mm / 29 mm = 27 kN.
DESIGN = {"F_Ed": "600 kN", "F_perm": "300 kN", "u": "14.5 mm"}
CHARACTERISTIC = {"N_g": "300 kN", "N_q": "100 kN"}


@pytest.mark.parametrize(
    ("warning", "method", "loads", "quiet", "loud"),
    [
        ("force_and_displacement_differ", "en-1337", DESIGN, {"H_Ed": "27 kN"}, {"H_Ed": "0 kN"}),
        ("force_and_displacement_differ", "en-1337", DESIGN, {"H_Ed": "28 kN"}, {"H_Ed": "29 kN"}),
        ("least_above_permanent", "en-1337", DESIGN, {"F_min": "300 kN"}, {"F_min": "301 kN"}),
        ("least_above_permanent", "nbr-9062", CHARACTERISTIC, {"N_min": "300 kN"}, {"N_min": "301 kN"}),
        ("least_above_permanent", "neoprex", CHARACTERISTIC, {}, {"N_min": "301 kN"}),
        # 2 N/mm² on 160 × 370 mm is 118.4 kN.
        ("slips_unfactored", "s70", {"u": "2 mm"}, {"F_Ek": "118.4 kN"}, {"F_Ek": "118 kN"}),
        ("no_rotation_across", "s70", {"F_Ed": "500 kN"}, {"alpha_b": "1 mrad"}, {}),
    ],
)
def test_doubtful_loads_pass_with_a_word(warning, method, loads, quiet, loud):
    entries = [calculated(method, None if method == "s70" else LAMINATE, loads | extra) for extra in (quiet, loud)]
    assert [(entry["verdict"], warning in message_ids(entry)) for entry in entries] == [("pass", False), ("pass", True)]


def test_a_cover_thicker_than_a_layer_gets_a_warning():
    entries = [calculated("nbr-9062", LAMINATE, CHARACTERISTIC, criteria={"cover_top": c}) for c in ("8 mm", "9 mm")]
    assert ["cover_thicker_than_layer" in message_ids(entry) for entry in entries] == [False, True]
