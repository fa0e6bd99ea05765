import codecs

import pytest

import calcs
from tests.kit import calculated, refusal, run, support, trace_of, values, write_project

PLAIN = """project: {name: Galpão, number: 010, revision: 5.10, client: no}
supports:
  - id: A1
    method: s70
    bearing: {a: 160 mm, b: 370 mm, t: 15 mm}
    loads:
      F_Ek: 880 kN
      alpha: 19 ‰
      u: 6,2 mm
"""


def loaded(tmp_path, data):
    path = tmp_path / "job.yaml"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return calcs.calculate(calcs.load(path)).trace


@pytest.mark.parametrize(
    "data",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        codecs.BOM_UTF16_BE + PLAIN.encode("utf-16-be"),
        PLAIN.encode("utf-16-le"),
        PLAIN.encode("cp1252"),
        PLAIN.replace("\n", "\r\n").encode(),
        PLAIN.replace("  ", "\xa0\xa0").encode(),
        PLAIN.replace("ã", "a\u0303").encode(),
        (PLAIN + "---\n").encode(),
    ],
)
def test_a_file_however_saved_gives_the_same_trace(tmp_path, data):
    assert loaded(tmp_path, data) == loaded(tmp_path, PLAIN)


def test_text_is_never_typed_by_yaml(tmp_path):
    assert loaded(tmp_path, PLAIN)["project"] == {"name": "Galpão", "number": "010", "client": "no", "revision": "5.10"}


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("u: 6,2 mm", "u: 6,2", ':9: supports[A1].loads.u: "6,2" needs a unit'),
        ("u: 6,2 mm", "u:", ":9: supports[A1].loads.u: has no value"),
        ("alpha", "alfa", ":8: supports[A1].loads.alfa: unknown key; did you mean alpha?"),
        ("alpha", "theta_g", ":8: supports[A1].loads.theta_g: a load of nbr-9062"),
        ("alpha: 19 ‰", "u: 1 mm", ":9: u: repeated key, first given on line 8"),
        ("alpha: 19 ‰", "F_Ed: 1 kN", "has both F_Ed and F_Ek"),
        ("alpha: 19 ‰", "F_min: 1300 kN", ":8: supports[A1].loads.F_min: is above the greatest load, 1232 kN"),
        ("19 ‰", "19 rad", "is outside its range"),
        ("880", "-880", "compression is positive"),
        ("880", "0", "must be greater than zero"),
        ("s70", "s71", ':4: supports[A1].method: "s71" is not known; did you mean s70?'),
        (", t: 15 mm", "", ":5: supports[A1].bearing.t: missing"),
        ("t: 15 mm", "t: 15 mm, hole_diameter: 20 mm", "there are no holes"),
        ("t: 15 mm}", "t: 15 mm", ":5: not valid YAML"),
        ("    method", "\tmethod", "indent with spaces"),
        ("project:", "format: 2\nproject:", ":1: format: format 2 is newer"),
        ("project:", "languages: [fr]\nproject:", "use en, es, nl, pt"),
        ("project:", "criteria: nowhere.yaml\nproject:", ':1: criteria: cannot read "nowhere.yaml"'),
        ("Galpão", "!!python/name:os.getcwd x", "YAML tags"),
        ("Galpão", "a\x07b", ":1: holds a control character"),
        ("u: 6,2 mm\n", "u: 6,2 mm\n---\nsupports: []\n", ":11: a second YAML document"),
    ],
)
def test_bad_input_names_its_place_cause_and_cure(tmp_path, old, new, expected):
    path = tmp_path / "job.yaml"
    path.write_text(PLAIN.replace(old, new), encoding="utf-8")
    status, out, error = run("check", path)
    assert (status, out) == (2, "")
    assert error.startswith(str(path))
    assert expected in error


def test_all_of_a_files_errors_come_at_once(tmp_path):
    with pytest.raises(calcs.InputError) as raised:
        loaded(tmp_path, PLAIN.replace("160 mm", "160").replace("19 ‰", "19") + PLAIN.partition("supports:\n")[2])
    assert [problem.split(":")[1] for problem in raised.value.problems] == ["5", "8", "10"]


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("#" * 20_000_001, "20 MB"),
        ("a: " + "[" * 100_000, "20 deep"),
        ("a0: &a0 []\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 30)), "20 deep"),
        ("a0: &a0 x\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1},' * 10}]\n" for n in range(1, 12)), "aliases repeat"),
        ("a: &a [*a]", "no finished anchor"),
    ],
    ids=["size", "depth", "depth by aliases", "aliases", "loop"],
)
def test_limits(tmp_path, text, limit):
    with pytest.raises(calcs.InputError, match=limit):
        loaded(tmp_path, text)


def test_anchors_and_merge_keys_work(tmp_path):
    text = PLAIN.replace("  - id: A1", "  - &first\n    id: A1") + "  - {<<: *first, id: A2}\n"
    assert [entry["id"] for entry in loaded(tmp_path, text)["supports"]] == ["A1", "A2"]


def test_defaults_lie_under_every_support_and_may_hold_keys_of_other_methods():
    defaults = {
        "method": "s70",
        "bearing": {"t": "20 mm", "b": "300 mm"},
        "loads": {"F_Ek": "1 kN", "u": "3 mm", "H_g": "4 kN"},
    }
    cases = [{"name": "x", "F_Ed": "500 kN"}, {"name": "y", "u": "5 mm"}]
    laminate = {"a": "200 mm", "layers": 2, "t_layer": "8 mm", "t_plate": "3 mm"}
    first, second, third = trace_of(
        {"id": "A", "bearing": {"a": "150 mm"}, "loads": cases},
        {"id": "B", "method": "nbr-9062", "bearing": laminate, "loads": {"N_g": "300 kN"}},
        {"id": "C", "bearing": {"diameter": "200 mm"}},
        defaults=defaults,
    )["supports"]
    assert [values(first, 0)[key] for key in ("t", "F_Ed", "u")] == [20, 500, 3]
    assert [values(first, 1)[key] for key in ("F_Ed", "u")] == [pytest.approx(1.4), 5]
    assert (values(second)["H_g"], "t" in second["bearing"]) == (4, False)
    assert third["bearing"]["shape"] == "round"


def test_rotations_and_displacements_count_by_magnitude():
    entry = calculated(loads={"F_Ed": "900 kN", "alpha": "−35 ‰", "u": "-9 mm"})
    assert [values(entry)[key] for key in ("alpha", "u")] == [35, 9]
    assert entry["verdict"] == "fail"


def test_two_load_cases_cannot_share_a_name():
    assert "two load cases have this name" in refusal(loads=[{"name": "x", "F_Ed": "1 kN"}] * 2)


@pytest.mark.parametrize("content", [None, b"not an image"])
def test_a_logo_that_is_missing_or_no_image_is_reported(tmp_path, content):
    if content:
        (tmp_path / "logo.png").write_bytes(content)
    (warning,) = calcs.load(write_project(tmp_path / "job.yaml", support(), project={"logo": "logo.png"})).warnings
    assert 'project.logo: warning: the logo "logo.png" is left out' in warning


def test_a_default_that_no_support_takes_is_mentioned(tmp_path):
    pad = support("nbr-9062", {"a": "150 mm", "b": "250 mm", "t": "10 mm"}, {"N_g": "120 kN"}, id="B")
    defaults = {"loads": {"u": "3 mm"}, "seat": {"concrete": "C30/37"}}
    alone = calcs.load(write_project(tmp_path / "job.yaml", pad, defaults=defaults)).warnings
    assert [warning.split(": ")[1] for warning in alone] == ["defaults.seat.concrete", "defaults.loads.u"]
    assert len(calcs.load(write_project(tmp_path / "job.yaml", pad, support(), defaults=defaults)).warnings) == 1
