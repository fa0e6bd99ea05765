import csv
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calcs
from calcs.text.fields import Amount
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.problems import Problems
from calcs.text.spellings import FORCE, LENGTH, ROTATION, STRESS
from tests.kit import run, values

KINDS = {"length": (LENGTH, "mm"), "force": (FORCE, "kN"), "stress": (STRESS, "MPa"), "rotation": (ROTATION, "rad")}
WORDS = {
    "error: needs a unit": ["needs a unit"],
    "error: a force, not a length": ["is a force, not a length"],
    "error: a mass; suggest tf": ["mass", "tf"],
    "alone: error showing both readings": ["1232 kN", "1.232 kN"],
}
with (Path(__file__).parent / "typed-values.tsv").open(encoding="utf-8") as stream:
    ROWS = [tuple(row.values()) for row in csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)]
MORE = [
    ("length", "10/15 mm", "error"),
    ("length", "10² mm", "error"),
    *(("length", f"1{half} in", "38.1 mm") for half in ("½", " ½", "-½", "-1/2", " ¹⁄₂", "¹/₂", "\u20091⁄2")),
    ("length", "1 ⁵⁄₈ in", "41.275 mm"),
    ("length", "2½ mm", "2.5 mm"),
    ("length", "5-10/15 in", "error"),
    ("length", "2-6 in", "error"),
    *(
        ("length", typed, "762 mm")
        for typed in ("2'-6\"", "2' 6\"", "2'6\"", "2 ft 6 in", "2’–6”", "2′ − 6″", "2'-6''")
    ),
    *(("length", typed, "774.7 mm") for typed in ("2'-6 1/2\"", "2'-6½\"", "2'-6-1/2\"", "2 FT. 6.5 IN.", "2'-6,5")),
    ("length", "2'-1/2\"", "622.3 mm"),
    ("length", "-2'-6\"", "-762 mm"),
    ("length", "30'", "9144 mm"),
    ("length", "30'-0\"", "9144 mm"),
    *(("length", typed, "error") for typed in ("2'-14\"", "2'5", "2'5 mm", "2'5 in", "2'-6 mm", "2'-1/0\"", "11 ga")),
    ("rotation", "30'", "error"),
    ("force", "78 k", "346.9613 kN"),
    *(("rotation", f"1,2{power} rad", "0.0012 rad") for power in ("×10⁻³", " · 10−3", " x 10^-3", "e−3")),
    ("rotation", "10⁻³ rad", "0.001 rad"),
    ("force", "1.2 × 10³ kN", "1200 kN"),
    ("force", "1.2 × 103 kN", "error"),
    ("length", "160 x 100 mm", "error"),
    ("force", "−1\u2009232,5\u00a0kN", "-1232.5 kN"),
    ("stress", "100 kip/ft²", "4.788026 MPa"),
    ("length", "1 23 mm", "error"),
    ("length", "1,23,456 mm", "error"),
    ("length", "5-10 mm", "error"),
    ("length", ",5 cm", "5 mm"),
    ("force", "5 mN", "error"),
    ("force", "1'232 kN", "1232 kN"),
    ("force", "1\u202f232,500 kN", "1232.5 kN"),
    ("rotation", "1/200 rad", "0.005 rad"),
    ("rotation", "19 0/00", "0.019 rad"),
]


def read(kind, typed, mark=None):
    problems = Problems()
    place = Place(Source("job.yaml", "job.yaml", mark), 7)
    value = Amount(*KINDS[kind], least=-1e6).read(Scalar(typed, place), "key", problems)
    problems.raise_if_any()
    return value.value


@pytest.mark.parametrize(("kind", "typed", "reading"), ROWS + MORE)
def test_values_as_people_type_them(kind, typed, reading):
    if "error" not in reading:
        assert read(kind, typed) == pytest.approx(float(reading.split()[0]), rel=1e-6)
        return
    with pytest.raises(calcs.InputError, match=r"^job\.yaml:7: key: ") as raised:
        read(kind, typed)
    assert all(word in str(raised.value) for word in WORDS.get(reading, []))


@given(st.integers(1, 10**9), st.integers(0, 4), st.sampled_from(["", " ", "mark"]), st.booleans())
def test_any_number_in_either_convention_reads_back(digits, decimals, grouping, comma):
    number = digits / 10**decimals
    marks = {",": grouping.replace("mark", "." if comma else ","), ".": "," if comma else "."}
    typed = f"{number:,.{decimals}f}".translate(str.maketrans(marks))
    assert read("force", f"{typed} kN", "comma" if comma else "point") == number


def write(tmp_path, load, u, top=""):
    path = tmp_path / "job.yaml"
    bearing = "{a: 160 mm, b: 370 mm, t: 15 mm}"
    path.write_text(
        f"{top}\nsupports:\n- {{id: A1, title: rev 1.5, method: s70, bearing: {bearing}, loads: {{F_Ed: {load}, {u}}}}}"
    )
    return path


@pytest.mark.parametrize(
    ("load", "u", "top", "F_Ed", "warned"),
    [
        ("1.232 kN", "u: 6,2 mm", "", 1232, True),
        ("1,232 kN", "u: 6,2 mm", "", 1.232, True),
        ("1,232 kN", "u: 6.2 mm", "", 1232, True),
        ("1.232 kN", "u: 6.2 mm", "decimal_mark: comma", 1232, False),
        ("1.232 kN", "u: 6,2 mm", "decimal_mark: point", 1.232, False),
        ("1,232,000 N", "u: 6,2 mm", "", 1232, False),
    ],
)
def test_two_way_numbers_and_commas_in_braces(tmp_path, load, u, top, F_Ed, warned):
    project = calcs.load(write(tmp_path, load, u, top))
    read_values = values(calcs.calculate(project).trace["supports"][0])
    assert (read_values["F_Ed"], read_values["u"]) == (F_Ed, 6.2)
    assert [f"as {F_Ed} kN" in warning for warning in project.warnings] == [True] * warned


@pytest.mark.parametrize("others", ["u: 6 mm", "u: 6,2 mm, alpha: 1.5 mrad"])
def test_a_two_way_number_is_refused_when_the_file_does_not_settle_it(tmp_path, others):
    status, _, error = run("check", write(tmp_path, "1.232 kN", others))
    assert status == 2
    assert "1232 kN or as 1.232 kN" in error


def test_a_comma_and_a_space_in_braces_is_explained(tmp_path):
    status, _, error = run("check", write(tmp_path, "900 kN", "u: 6, 2 mm"))
    assert status == 2
    assert "inside braces a comma starts a new key" in error
