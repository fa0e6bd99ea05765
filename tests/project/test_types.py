import pytest

import calcs

JOB = """\
defaults:
  method: s70
  loads: {alpha: 5 ‰, u: 2 mm}
  seat: {front: 40 mm, side: 30 mm}
types:
  Edge:
    bearing: {a: 160 mm, b: 370 mm, t: 15 mm}
    loads: {u: 3 mm}
    seat: {length: 300 mm, width: 500 mm}
    quantity: 2
    supports: [B1, "C*"]
supports:
  - {id: B1, loads: {F_Ed: 500 kN}}
  - {id: C1, loads: {F_Ed: 600 kN, u: 4 mm}, bearing: {a: 16 cm}}
  - {id: D1, type: Edge, loads: {F_Ed: 700 kN}, seat: {length: 280 mm}}
  - {id: E1, loads: {F_Ed: 200 kN}, bearing: {shape: strip, a: 100 mm, t: 10 mm, length: 6 m}}
""".replace("200 kN", "200 kN/m")


def supports(tmp_path, text, name="job.yaml"):
    (path := tmp_path / name).write_text(text, encoding="utf-8")
    return calcs.calculate(calcs.load(path)).trace["supports"]


def test_a_type_lies_between_the_defaults_and_the_support(tmp_path):
    found = [
        (s["type"], s["quantity"], s["input"]["loads"][0]["u"], s["input"].get("seat", {}).get("length"))
        for s in supports(tmp_path, JOB)
    ]
    assert found == [
        ("Edge", 2, "3 mm", "300 mm"),
        ("Edge", 2, "4 mm", "300 mm"),
        ("Edge", 2, "3 mm", "280 mm"),
        (None, 1, "2 mm", None),
    ]


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        ("type: Edge", "type: Egde", r':15: supports\[D1\].type: there is no type "Egde"; did you mean Edge'),
        ("supports:\n  - {", "  Other: {supports: B1}\nsupports:\n  - {", ':12: .*"B1" is in the types Edge and Other'),
        ('"C*"', '"X*"', r':11: types.Edge.supports: "X\*" matches no support'),
        ("a: 16 cm", "a: 17 cm", r":14: supports\[C1\].bearing.a: differs from that of its type"),
        ("a: 16 cm", "holes: 1, hole_diameter: 30 mm", r":14: supports\[C1\].bearing.holes: differs"),
        ("id: B1,", "id: B1, method: type-z,", r":13: supports\[B1\].method: differs from that of its type"),
        (
            "id: C1,",
            "id: C1, criteria: {step: 20 mm},",
            r':14: supports\[C1\].criteria.step: differs from that of "B1"',
        ),
        ("id: E1", "id: edge", ':6: types.Edge: the support "edge" has this name too'),
        ("{u: 3 mm}", "{u: 3 mm, H_Ed: 90 kN}", ":8: types.Edge.loads.H_Ed: of no use to this s70 bearing"),
        ("a: 16 cm", "length: 2 m", ":14: .*only a strip has a length"),
    ],
)
def test_bad_input_has_its_place(tmp_path, old, new, error):
    with pytest.raises(calcs.InputError, match=error) as raised:
        supports(tmp_path, JOB.replace(old, new))
    assert len(raised.value.problems) == 1 or "X*" in new


def test_the_rubber_is_part_of_the_bearing(tmp_path):
    text = """
        types: {K: {method: nbr-9062, bearing: {a: 150 mm, b: 250 mm, t: 10 mm}, loads: {N_g: 90 kN}, supports: "*"}}
        supports: [{id: A}, {id: B, criteria: {shore: 70}}]
    """
    with pytest.raises(calcs.InputError, match=r"criteria\.shore: differs"):
        supports(tmp_path, text)


ROWS = """\
id,type,method,a,b,t,F_Ed [kN]
A,K,s70,auto,auto,auto,300
B,K,s70,auto,auto,auto,600
C,,s70,auto,auto,auto,300
"""


def test_a_schedule_names_its_own_types(tmp_path):
    A, B, C = supports(tmp_path, ROWS, "rows.csv")
    assert (A["type"], B["type"], C["type"]) == ("K", "K", None)
    assert A["bearing"] == B["bearing"] != C["bearing"]


def test_its_rows_must_agree_and_keep_to_the_types_that_a_project_declares(tmp_path):
    with pytest.raises(calcs.InputError, match=r'rows.csv:3: supports\[B\].bearing.t.*differs from that of "A"'):
        supports(tmp_path, ROWS.replace("auto,600", "20 mm,600"), "rows.csv")
    with pytest.raises(calcs.InputError, match=r'rows.csv:2: .*there is no type "K"'):
        supports(tmp_path, "types: {L: {}}\nsupports: rows.csv")


def test_brackets_in_a_pattern_are_brackets(tmp_path):
    text = JOB.replace('"C*"', '"C[1]*"').replace("id: C1", 'id: "C[1]a"').replace("id: E1", "id: C1")
    assert [entry["type"] for entry in supports(tmp_path, text)] == ["Edge", "Edge", "Edge", None]
