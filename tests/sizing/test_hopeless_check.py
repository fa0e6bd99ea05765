from tests.kit import calculated, checks


def test_the_nearest_miss_meets_every_check_but_those_that_no_size_can():
    entry = calculated("nbr-9062", dict.fromkeys("abt", "auto"), {"N_g": "100 kN", "N_min": "0 kN"})
    assert entry["verdict"] == "fail"
    assert [name for name, check in checks(entry).items() if check["verdict"] == "fail"] == [
        "friction_min",
        "min_stress",
    ]
