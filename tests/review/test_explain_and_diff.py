import pytest

from tests.kit import INPUTS, report, run, support, write_project


def test_explain_goes_down_to_the_file_and_line_of_each_input():
    status, out, _ = run("explain", INPUTS / "calenberg-s70.yaml", "A1", "shear")
    lines = (INPUTS / "calenberg-s70.yaml").read_text(encoding="utf-8").splitlines()
    assert status == 0
    assert "shear: PASS, utilisation 0.79  [Calenberg S 70, p. 1]" in out
    assert "= 0.6 * (15 mm - 2 mm)" in out
    assert f"u = 6.2 mm  Horizontal displacement  <- calenberg-s70.yaml:{lines.index('      u: 6.2 mm') + 1}," in out


def test_explain_takes_the_governing_case_unless_one_is_named():
    hall = INPUTS / "hall.yaml"
    assert (
        "u = 6.5 mm  Horizontal displacement  <- hall.csv, row 3, column V" in run("explain", hall, "R01", "shear").out
    )
    assert "u = 3 mm" in run("explain", hall, "R01", "u", "--case", "Snow").out


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [(["a1", "S"], "did you mean A1?"), (["A1", "FRd"], "did you mean F_Rd?"), (["A1", "S", "--case", "x"], "use 1")],
)
def test_explain_helps_with_a_wrong_name(project, arguments, hint):
    status, _, error = run("explain", project, *arguments)
    assert status == 2
    assert hint in error


def test_a_project_its_trace_and_its_pdf_are_the_same(project):
    _, folder = report(project)
    for other in (folder / "trace.json", folder / "job.en.pdf"):
        assert run("diff", project, other) == (0, "No differences.\n", "")
        assert run("explain", other, "B2", "F_Rd") == run("explain", project, "B2", "F_Rd")


def test_other_units_and_stated_defaults_are_no_difference(tmp_path):
    loads = {"F_Ek": "0.88 MN", "alpha": "1.9 %", "u": "6.2 mm", "alpha_b": 0}
    retyped = support(bearing={"a": "16 cm", "b": "0.37 m", "t": "15 mm"}, loads=loads, criteria={"gamma_F": "1.40"})
    assert run("diff", write_project(tmp_path / "old.yaml"), write_project(tmp_path / "new.yaml", retyped)).status == 0


def test_diff_puts_verdicts_first(tmp_path):
    light = {"F_Ed": "600 kN"}
    old = write_project(tmp_path / "old.yaml", support(id="B", loads=light), support(), support(id="gone"))
    changed = support(id="B", loads=light | {"F_Ed": "601 kN"})
    new = write_project(tmp_path / "new.yaml", changed, support(criteria={"gamma_F": 1.5}), support(id="new"))
    status, out, _ = run("diff", old, new)
    assert status == 1
    assert out.splitlines()[:10] == [
        "Verdicts",
        "  A1: PASS → FAIL (utilisation 0.99 → 1.06)",
        "  A1: compression, case 1: PASS → FAIL (utilisation 0.99 → 1.06)",
        "Supports added and removed",
        "  gone: removed (PASS)",
        "  new: added (PASS)",
        "Inputs",
        "  B: loads[1].F_Ed: 600 kN → 601 kN",
        "Criteria",
        "  A1: criteria.gamma_F: 1.4 → 1.5",
    ]
    assert "B: compression, case 1: 0.4826 → 0.4834" in out
