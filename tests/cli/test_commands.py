import json
import os
import subprocess
import sys
from unittest import mock

import jsonschema
import pytest
import yaml

import calcs
from calcs.cli import check
from calcs.methods import METHODS
from calcs.rendering.pdf import pango
from tests.kit import COMMAND, INPUTS, reservations, run, support, write_project

STANDING = {"reconstruction", "plain_pad_unconfirmed"}
OVERLOAD = {"F_Ed": "1300 kN"}


@pytest.mark.parametrize(
    ("entry", "status", "words"),
    [
        (support(), 0, "PASS"),
        (support(loads=OVERLOAD), 1, "compression  1     1.05         FAIL\n      The nearest size that passes is"),
        (support(loads={"F_Ed": "90 MN"}), 1, "No size within the sizing criteria passes"),
        (support(bearing={"a": "60 mm", "b": "370 mm", "t": "15 mm"}), 1, "OUT OF SCOPE"),
    ],
)
def test_check_prints_the_verdict_and_writes_nothing(tmp_path, monkeypatch, entry, status, words):
    monkeypatch.chdir(tmp_path)
    result = run("check", write_project(tmp_path / "job.yaml", entry))
    assert result.status == status
    assert words in result.out
    assert [path.name for path in tmp_path.iterdir()] == ["job.yaml"]


def test_suggestions_can_be_turned_off_and_stop_with_a_word_on_a_long_list(tmp_path):
    path = write_project(tmp_path / "job.yaml", *(support(id=name, loads=OVERLOAD) for name in "ABC"))
    assert "nearest" not in run("check", path, "--no-suggest").out
    with mock.patch.object(check, "QUICK_BUDGET", 1):
        _, out, error = run("check", path)
    assert out.count("nearest") == 1
    assert "no size was looked for from support B on (2 failing supports)" in error


def test_json_is_the_trace_alone(project):
    status, out, _ = run("check", project, "--json")
    assert (status, json.loads(out)) == (0, calcs.calculate(calcs.load(project)).trace)
    assert run("check", INPUTS, "--json").status == 2


def test_the_examples_all_pass():
    status, out, error = run("check", INPUTS)
    assert (status, error) == (0, "")
    assert all(method in out for method in METHODS)


def test_the_examples_are_complete_but_for_the_makers_two():
    for path in INPUTS.glob("*.yaml"):
        for entry in calcs.calculate(calcs.load(path)).trace["supports"]:
            expected = {"keep_least_load"} if path.stem.startswith("calenberg") else set()
            assert reservations(entry) - STANDING == expected, (path, entry["id"])


BRAZILIAN = """
criteria: {shore: 60}
supports:
  - id: V1
    method: nbr-9062
    bearing: {a: 15 cm, b: 25 cm, t: 1 cm}
    loads: {N_g: 12.5 tf, N_q: 3.8 tf, H_g: 0.6 tf, H_q: 0.4 tf, theta_g: 2.5 mrad, theta_q: 1 mrad}
  - id: V2
    method: nbr-9062
    bearing: {a: 20 cm, b: 30 cm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    loads: {N_g: 32 tf, N_q: 14.5 tf, u_g: 6 mm, H_q: 1.2 tf, theta_g: 3 mrad, theta_q: 1.5 mrad}
  - id: T1
    method: el-debs
    bearing: {a: 12 cm, b: 15 cm, t: 1 cm}
    loads: {N_g: 4.2 tf, N_q: 1.5 tf, H_g: 0.2 tf, H_q: 0.15 tf, theta_g: 6 mrad, theta_q: 2 mrad}
"""


def test_compare_shows_each_method_that_applies(tmp_path):
    (tmp_path / "job.yaml").write_text(BRAZILIAN, encoding="utf-8")
    status, out, _ = run("check", tmp_path / "job.yaml", "--compare")
    headers = [line.split()[1:] for line in out.splitlines() if line.split()[:1] == ["check"]]
    assert status == 0
    assert headers == [["nbr-9062", "el-debs", "neoprex"], ["nbr-9062", "neoprex"], ["nbr-9062", "el-debs", "neoprex"]]
    # V1: a_h = (0.6 + 0.4 / 2) tf · 10 mm / (1 MPa · 37 500 mm²) = 2.09 mm, against 5 mm and 7 mm.
    assert ["shear", "0.42", "0.30"] in [line.split()[:3] for line in out.splitlines()]


def test_compare_leaves_out_a_method_that_takes_no_holes(tmp_path):
    drilled = {"a": "150 mm", "b": "250 mm", "t": "10 mm", "holes": 1, "hole_diameter": "20 mm"}
    project = write_project(tmp_path / "job.yaml", support("nbr-9062", drilled, {"N_g": "120 kN"}))
    lines = run("check", project, "--compare").out.splitlines()
    assert [line.split()[1:] for line in lines if line.split()[:1] == ["check"]] == [["nbr-9062", "el-debs"]]


@pytest.mark.parametrize("suffix", ["yaml", "csv", "tsv", "xlsx"])
@pytest.mark.parametrize("method", METHODS)
def test_a_starter_passes_and_is_never_overwritten(tmp_path, method, suffix):
    path = tmp_path / "new" / f"start.{suffix}"
    assert run("new", path, "--method", method).status == 0
    status, out, error = run("check", path)
    assert (status, error) == (0, "")
    assert method in out
    assert ("with conditions" in out) == (method == "neoprex")
    path.write_text("mine")
    assert (run("new", path).status, path.read_text()) == (2, "mine")


def test_the_schema_takes_the_examples_and_refuses_a_misspelt_key():
    schema = json.loads(run("schema").out)
    jsonschema.Draft7Validator.check_schema(schema)
    for path in INPUTS.glob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        if "decimal_mark: comma" not in text:  # plain YAML cuts those numbers in two inside braces
            jsonschema.validate(json.loads(json.dumps(yaml.safe_load(text), default=str)), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"supports": [support(loads={"alfa": "1 mrad"})]}, schema)


def test_the_tables_in_another_language():
    out = run("table", "s70", "--lang", "es").out
    assert ("giro admisible" in out, "37,5" in out, "37.5" in out) == (True, True, False)


@pytest.mark.parametrize(
    "arguments", [("table", "nbr-9062"), ("criteria", "s99"), ("check", "nowhere.yaml"), ("new", "x.doc")]
)
def test_a_bad_argument_gets_a_message(arguments):
    status, out, error = run(*arguments)
    assert (status, out) == (2, "")
    assert arguments[1] in error


def test_a_users_text_is_no_markup_or_control_code_in_a_terminal_of_any_encoding(tmp_path):
    path = write_project(tmp_path / "job.yaml", support(id="[red]梁\x1b[2J"))
    done = subprocess.run(
        [*COMMAND, "check", path], capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert done.returncode == 0
    assert b"[red]?[2J  s70     160 x 370 x 15 mm" in done.stdout


def test_without_pango_report_says_how_to_get_it_and_check_still_works(project, tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library libpango')")
    options = {"capture_output": True, "text": True, "env": os.environ | {"PYTHONPATH": str(tmp_path)}}
    assert subprocess.run([*COMMAND, "check", project], **options).returncode == 0
    done = subprocess.run([*COMMAND, "report", project, "--out", tmp_path / "out"], **options)
    assert (done.returncode, done.stdout) == (2, "")
    assert pango.install_command() in done.stderr
    assert (
        subprocess.run(
            [*COMMAND, "report", project, "--out", tmp_path / "out", "--format", "html,xlsx"], **options
        ).returncode
        == 0
    )


@pytest.mark.parametrize(
    ("system", "release", "command"),
    [
        ("darwin", {}, "brew"),
        ("win32", {}, "MSYS2"),
        ("linux", {"ID": "ubuntu", "ID_LIKE": "debian"}, "apt"),
        ("linux", {"ID": "fedora"}, "dnf"),
    ],
)
def test_the_install_command_is_the_systems_own(system, release, command):
    with (
        mock.patch.object(sys, "platform", system),
        mock.patch("platform.freedesktop_os_release", return_value=release),
    ):
        assert command in pango.install_command()


def test_a_sized_laminated_bearing_in_inches_keeps_the_columns_in_line():
    _, header, *rows, _ = run("check", INPUTS / "overpass.yaml").out.splitlines()
    assert [row.index("PASS") for row in rows] == [header.index("verdict")] * 2
