import shutil
from unittest import mock

import pytest
from PIL import Image

from calcs.delivery import options, plan
from calcs.delivery.names import file_names
from tests.kit import pdf_text, report, run, support, write_project


def rendered(project, *arguments):
    """The supports whose notes a run lays out."""
    with mock.patch.object(plan, "note_pdf", side_effect=plan.note_pdf) as note_pdf:
        result, _ = report(project, *arguments)
    assert result.status == 0, result.err
    return [call.args[0]["supports"][0]["id"] for call in note_pdf.call_args_list]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("[!.]*.*")}


def test_an_unchanged_run_writes_nothing_and_says_the_same(project):
    first, folder = report(project)
    stamps = {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.name != ".calcs-lock"}
    second, _ = report(project)
    assert second.out == first.out.replace("4 files written, 0 up", "0 files written, 4 up")
    assert {path: path.stat().st_mtime_ns for path in stamps} == stamps
    assert rendered(project, "--force") == ["A1", "B2"]


def test_only_a_changed_support_is_rendered_again(project):
    _, folder = report(project)
    edit(project, "900 kN", "950 kN")
    assert rendered(project) == ["B2"]
    assert "950 kN" in pdf_text(folder / "job.en.pdf")


def test_moved_lines_need_no_layout_and_give_the_bytes_of_a_fresh_build(project):
    _, folder = report(project)
    project.write_bytes(b"# a comment\n" + project.read_bytes())
    assert rendered(project) == []
    updated = files(folder)
    report(project, "--force")
    assert files(folder) == updated


def test_a_change_of_schedule_criteria_logo_templates_or_program_is_noticed(tmp_path):
    project, house = tmp_path / "job.yaml", tmp_path / "house"
    project.write_text("project: {logo: logo.png}\ncriteria: office.yaml\ndefaults: {method: s70}\nsupports: rows.csv")
    (tmp_path / "rows.csv").write_text(
        "id,a [mm],b [mm],t [mm],F_Ed [kN],F_Ek [kN]\nA,160,370,15,900,\nB,160,370,15,,700"
    )
    (tmp_path / "office.yaml").write_text("gamma_F: 1.4")
    house.mkdir()
    changes = [
        (lambda: None, ["A", "B"]),
        (lambda: edit(tmp_path / "rows.csv", "900", "910"), ["A"]),
        (lambda: edit(tmp_path / "office.yaml", "1.4", "1.5"), ["A", "B"]),
        (lambda: Image.new("RGB", (9, 9)).save(tmp_path / "logo.png"), ["A", "B"]),
        (lambda: (house / "house.css").write_text("h1 { color: black }"), ["A", "B"]),
        (lambda: (tmp_path / "out/job/notes/B.en.pdf").write_bytes(b"damaged"), ["B"]),
        (lambda: (tmp_path / "out/job/notes/A.en.pdf").unlink(), ["A"]),
    ]
    for change, expected in changes:
        change()
        assert rendered(project, "--templates", house) == expected
    with mock.patch.object(options, "_program_digest", return_value="another program"):
        assert rendered(project, "--templates", house) == ["A", "B"]


def test_a_renamed_supports_notes_leave_in_every_language_and_foreign_files_stay(project):
    _, folder = report(project, "--lang", "en,es", "--format", "pdf,html")
    (folder / "notes/mine.en.pdf").write_text("mine")
    (folder / "notes/B2.es.html").write_text("annotated")
    edit(project, '"B2"', '"C3"')
    result, _ = report(project)
    kept = {"notes/A1.es.pdf", "notes/A1.en.html", "notes/A1.es.html", "notes/mine.en.pdf", "notes/B2.es.html"}
    assert set(files(folder)) == {"trace.json", "job.en.pdf", "notes/A1.en.pdf", "notes/C3.en.pdf"} | kept
    assert "B2.es.html: warning: out of date, but changed by someone else" in result.err


def test_bad_input_leaves_earlier_output_and_does_not_stop_other_files(project, tmp_path):
    _, folder = report(project)
    before = files(folder)
    edit(project, "900 kN", "900")
    write_project(tmp_path / "other.yml")
    assert run("report", tmp_path, "--out", tmp_path / "out", "--jobs", 1).status == 2
    assert files(folder) == before
    assert (tmp_path / "out/other/notes/A1.en.pdf").is_file()


def test_two_inputs_cannot_share_an_output_folder(project, tmp_path):
    (tmp_path / "other").mkdir()
    twin, out = write_project(tmp_path / "other/job.yaml"), tmp_path / "out"
    together = run("report", project, twin, "--out", out)
    assert (together.status, out.exists()) == (2, False)
    assert "would share the output folder" in together.err
    report(project)
    later = run("report", twin, "--out", out)
    assert later.status == 2
    assert "holds the output of" in later.err


def test_a_job_can_be_copied_with_its_output(tmp_path):
    (tmp_path / "first").mkdir()
    report(write_project(tmp_path / "first/job.yaml"))
    shutil.copytree(tmp_path / "first", tmp_path / "second")
    assert rendered(tmp_path / "second/job.yaml") == []


def test_every_id_gets_a_safe_file_name_of_its_own():
    ids = [
        "A1",
        "a1",
        "A/1",
        "A:1",
        "A_1",
        "../up",
        "CON",
        "nul.x",
        "end.",
        "..",
        "x" * 200,
        "x" * 199,
        "梁" * 99,
        "Ñ 1.2",
    ]
    names = file_names(ids)
    assert len({name.casefold() for name in names.values()}) == len(ids)
    assert (names["A_1"], names["Ñ 1.2"]) == ("A_1", "Ñ 1.2")
    for name in names.values():
        assert not set(name) & set('<>:"/\\|?*')
        assert name.partition(".")[0].upper() not in ("", "CON", "NUL")
        assert len(name.encode()) < 80


@pytest.mark.parametrize(
    "option", [("--lang", "fr"), ("--lang", "es-ZZ"), ("--format", "docx"), ("--templates", "nowhere")]
)
def test_a_bad_option_writes_nothing(tmp_path, option):
    result, folder = report(write_project(tmp_path / "job.yaml", support()), *option)
    assert (result.status, folder.exists()) == (2, False)
    assert option[1] in result.err


def test_a_note_that_was_signed_in_place_is_kept_when_it_is_replaced(project):
    _, folder = report(project)
    note = folder / "notes/A1.en.pdf"
    original = note.read_bytes()
    note.write_bytes(original + b"signature")
    assert "A1.en.pdf: warning: was not as we wrote it, and is kept as" in report(project)[0].err
    assert (note.read_bytes(), list(files(folder / "kept").values())) == (original, [original + b"signature"])
    assert report(project)[0].err == ""
