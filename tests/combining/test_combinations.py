import pytest

from tests.kit import message_ids, reservations, trace_of, values

PAD = {"a": "200 mm", "b": "400 mm", "t": "15 mm"}


def combined(actions, reactions, code="en-1990", method="s70", bearing=PAD, suggest=False, **more):
    entry = {"id": "A1", "method": method, "bearing": bearing, "reactions": reactions, **more}
    return trace_of(entry, actions=actions, combinations=code, suggest=suggest)["supports"][0]


def greatest(entry, name="F_Ed"):
    return max(values(entry, case)[name] for case in range(len(entry["cases"])))


CANOPY = {"G1": "permanent", "G2": "permanent", **{f"W{n}": "wind" for n in range(1, 7)}, "S": "snow"}


@pytest.mark.parametrize(
    ("forces", "name"),
    [
        ({"G1": -1, "G2": 300, "W3": 90, "S": 10}, "G1 + 1.35·G2 + 1.5·W3 + 0.75·S"),
        ({"G1": 100, "G2": 300, "W3": 10, "S": 90}, "1.35·G1 + 1.35·G2 + 0.9·W3 + 1.5·S"),
    ],
)
def test_the_canopy_of_xcs_tests(forces, name):
    entry = combined(CANOPY, {action: f"{forces.get(action, 1)} kN" for action in CANOPY})
    assert entry["combinations"] == 80
    assert max(entry["cases"], key=lambda case: case["checks"][0]["utilisation"])["name"] == name


@pytest.mark.parametrize(("level", "a", "b"), [("CC1", 14.70, 17.75), ("CC2", 16.50, 19.50), ("CC3", 18.30, 21.25)])
def test_the_dutch_figures_of_openaecs_tests(level, a, b):
    actions, code = {"G": "permanent", "Q": "dwellings"}, {"code": "en-1990-nl", "class": level}
    entry = combined(actions, {"G": "10 kN", "Q": "5 kN"}, code)
    assert (greatest(entry), entry["cases"][-1]["expression"]) == (pytest.approx(b), "6.10b")
    # A rotation that the permanent load alone causes makes 6.10a govern a check too.
    entry = combined(actions, {"G": {"F": "10 kN", "alpha": "9 ‰"}, "Q": {"F": "5 kN", "alpha": "0.1 ‰"}}, code)
    loads = {case["expression"]: values(entry, number)["F_Ed"] for number, case in enumerate(entry["cases"])}
    assert loads == pytest.approx({"6.10a": a, "6.10b": b})


def test_etabss_own_combination():
    reactions = {"Dead": "574.271 kN", "Live": "329.896 kN"}
    entry = combined({"Dead": "permanent", "Live": "offices"}, reactions, {"code": "en-1990", "gamma_G": 1.2})
    step = next(step for step in entry["cases"][-1]["steps"] if step["id"] == "F_Ed")
    assert (step["formula"], round(step["value"], 3)) == ("1.2 * F_Dead + 1.5 * F_Live", 1183.969)
    assert "loosened" in reservations(entry)


def test_the_member_gives_rotations_and_displacements():
    actions = {"G": "permanent", "SH": "shrinkage", "Q": "offices", "T": "temperature", "Peso propio": "permanent"}
    reactions = {
        "G": "320 kN",
        "SH": {"strain": "0.4 ‰"},
        "Q": {"F": "180 kN", "deflection": "22 mm"},
        "T": {"delta_T": "-20 ºC"},
        "Peso propio": {"F": "10 kN", "alpha": "1 ‰", "u": "2 mm"},
    }
    member = {"span": "16 m", "EI": "420000 kN·m²", "share": 1, "axis_height": "400 mm"}
    found = values(combined(actions, reactions, member=member))
    expected = {
        "alpha_G": 1000 * 320 * 16**2 / (12 * 420_000),
        "alpha_Q": 3.2 * 22 / 16,
        "u_SH": 6.4,
        "u_warming_T": -3.2,
        "u_cooling_T": 3.2,
        "u_net_Q": -2 * 4.4 * 0.4,
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected)
    assert "no_axis_height" in message_ids(combined(actions, reactions, member={"span": "16 m"}))


def test_a_seat_takes_the_members_span():
    seat = {"length": "400 mm", "width": "600 mm", "edge_rule": "en-1992", "concrete": "C40/50"}
    assert values(combined({"G": "permanent"}, {"G": "500 kN"}, member={"span": "24 m"}, seat=seat))["delta_a_2"] == 20


def test_deformations_may_be_left_unfactored():
    given = {"G": "permanent", "Q": "offices", "S": "snow"}, {name: {"F": "99 kN", "alpha": "4 ‰"} for name in "GQS"}
    entry = combined(*given, criteria={"deformations": "characteristic"})
    assert (greatest(combined(*given), "alpha"), greatest(entry, "alpha")) == pytest.approx((15.6, 10.8))
    assert "unfactored_deformations" in reservations(entry)


def test_names_that_a_method_uses_too_do_no_harm():
    names = ("Ed", "min", "b", "g", "G", "1", "梁", "a + b")
    reactions = {name: {"F": "50 kN", "alpha": "1 ‰", "u": "0.5 mm"} for name in names}
    for method, load in (("s70", "F_Ed"), ("nbr-9062", "N_g")):
        entry = combined(dict.fromkeys(names, "permanent"), reactions, method=method)
        assert greatest(entry, load) == pytest.approx(400 * (1.35 if method == "s70" else 1))


LAYERED = {"a": "200 mm", "b": "300 mm", "layers": 3, "t_layer": "8 mm", "t_plate": "3 mm"}
BRIDGE = {"a": "15 in", "b": "20 in", "layers": 9, "t_layer": "0.5 in", "t_plate": "0.125 in"}


@pytest.mark.parametrize(
    ("method", "contact", "bearing", "G", "alpha", "suction"),
    [
        ("nbr-9062", "lift_off", {"a": "150 mm", "b": "300 mm", "t": "10 mm"}, 200, 8, 125),
        ("neoprex", "rotation", LAYERED, 500, 6, 400),
        ("aashto-b", "restraint", BRIDGE, 900, 15, 650),
    ],
)
def test_suction_meets_the_permanent_rotation(method, contact, bearing, G, alpha, suction):
    def under(*winds, bearing=bearing, alpha=alpha, own=0):
        reactions = {"G": {"F": f"{G} kN", "alpha": f"{alpha} ‰", "u": "1 mm"}}
        reactions |= {f"W{n}": {"F": f"{-force} kN", "alpha": f"{own} ‰"} for n, force in enumerate(winds)}
        actions = dict.fromkeys(reactions, "wind") | {"G": "permanent"}
        entry = combined(actions, reactions, method=method, bearing=bearing, criteria={"aashto-b": {"G": "0.15 ksi"}})
        worked = [(case["name"], check) for case in entry["cases"] for check in case["checks"]]
        return [name for name, check in worked if check["id"] == contact and check["verdict"] == "fail"]

    assert "G + W1" in under(suction - 10, suction, 1)
    assert under(1) == []
    assert (under(suction, alpha=0), under(suction, alpha=0, own=alpha)) == ([], ["G + W0"])


def test_sizing_passes_over_a_bearing_whose_edge_a_combination_lifts():
    def raised(bearing):
        reactions = {"G": {"F": "150 kN", "alpha": "12 ‰", "u": "1 mm"}, "W": "-70 kN"}
        entry = combined({"G": "permanent", "W": "wind"}, reactions, method="el-debs", bearing=bearing)
        return entry["verdict"], reservations(entry)

    assert raised({"a": "140 mm", "b": "230 mm", "t": "10 mm"}) == ("fail", set())
    assert raised(dict.fromkeys("abt", "auto")) == ("pass", set())


@pytest.mark.parametrize(
    ("span", "EI", "strain", "doubted"),
    [
        ("16 m", "900000 kN·m²", "0.4 ‰", set()),
        ("16 mm", "900000 kN·m²", "0.4 ‰", {"alpha", "u"}),
        ("16 m", "900000 MN·m²", "0.4 ‰", {"alpha"}),
        ("16 m", "900000 kN·m²", "0.0004 ‰", {"u"}),
    ],
)
def test_a_slip_in_the_members_units_is_doubted(span, EI, strain, doubted):
    reactions = {"G": "500 kN", "SH": {"strain": strain}}
    entry = combined({"G": "permanent", "SH": "shrinkage"}, reactions, member={"span": span, "EI": EI})
    assert {message["subject"] for message in entry["messages"] if message["id"] == "tiny_value"} == doubted


def test_a_permanent_load_that_does_not_turn_beside_one_that_does():
    def raised(G, finishes="20 kN"):
        reactions = {"G": G, "Finishes": finishes, "Q": {"F": "100 kN", "alpha": "4 ‰", "u": "1 mm"}}
        return reservations(combined({"G": "permanent", "Finishes": "permanent", "Q": "offices"}, reactions))

    assert (raised("300 kN"), raised({"F": "300 kN", "alpha": 0})) == ({"missing_rotation"}, set())
    assert raised("300 kN", {"F": "20 kN", "alpha": "0.3 ‰"}) == {"missing_rotation"}
    assert raised("300 kN", {"alpha": "5 ‰"}) == {"missing_rotation"}


def test_no_pass_rests_on_the_shrinkage():
    def raised(u):
        reactions = {"G": {"F": "300 kN", "alpha": "2 ‰", "u": f"{-u} mm"}, "SH": {"u": "4 mm"}}
        bearing = {"a": "180 mm", "b": "300 mm", "t": "10 mm"}
        entry = combined({"G": "permanent", "SH": "shrinkage"}, reactions, method="nbr-9062", bearing=bearing)
        return entry["verdict"], reservations(entry)

    # The pad takes 0.5 · 10 mm.
    assert (raised(5.1), raised(4.9)) == (("fail", set()), ("pass", set()))


def test_a_failure_has_no_condition_of_a_pass():
    reactions = {"G": {"F": "300 kN", "alpha": "5 ‰"}, "W": "-120 kN", "SH": {"u": "4 mm"}}
    entry = combined({"G": "permanent", "W": "wind", "SH": "shrinkage"}, reactions)
    assert (entry["verdict"], reservations(entry)) == ("fail", set())


@pytest.mark.parametrize("method", ["s70", "nbr-9062", "aashto-a"])
def test_the_nearest_miss_of_a_type_suits_the_supports_that_do_not_lift(method):
    lifting = {"G": {"F": "150 kN", "u": "1 mm"}, "W": "-160 kN", "W2": "-75 kN"}
    given = {"R1": {"G": {"F": "200 kN", "alpha": "2 ‰", "u": "2 mm"}}, "R2": lifting}
    types = {"T": {"method": method, "bearing": dict.fromkeys("abt", "auto"), "supports": "R*"}}
    top = {"actions": {"G": "permanent", "W": "wind", "W2": "wind"}, "combinations": "cte", "types": types}
    pressed, lifted = trace_of(*({"id": name, "reactions": own} for name, own in given.items()), **top)["supports"]
    assert (pressed["utilisation"] <= 1, lifted["verdict"]) == (True, "fail")
