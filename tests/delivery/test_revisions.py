import shutil

import pytest

from tests.kit import ROOT, pdf_text, report, run, support, write_project


def row(name, F=900, **more):
    return support(loads={"F_Ed": f"{F} kN", "F_min": "300 kN", "alpha": "5 ‰", "u": "2 mm"}, id=name) | more


def first_issue(folder):
    rows = [row(name) for name in ("same", "heavier", "larger", "stricter", "gone")]
    _, out = report(write_project(folder / "job.yaml", *rows, project={"revision": "A", "date": "2026-03-02"}))
    shutil.copy(out / "job.en.pdf", folder / "issued.pdf")
    return out


def second_issue(folder, supersedes, *options):
    rows = [
        row("same", F="900.0"),
        row("heavier", 1300),
        row("larger", bearing={"a": "180 mm", "b": "370 mm", "t": "15 mm"}),
        row("stricter", criteria={"gamma_F": 1.5}, remarks="No dowels"),
        row("new"),
    ]
    return report(
        write_project(folder / "job.yaml", *rows, project={"revision": "B", "supersedes": supersedes}), *options
    )[0]


def test_the_changes_are_listed_and_marked_and_the_earlier_submission_is_kept(tmp_path):
    out = first_issue(tmp_path)
    result = second_issue(tmp_path, "issued.pdf", "--lang", "en,nl")
    assert result.status == 1, result.err
    assert (out / "kept/job.en.rev-A.pdf").read_bytes() == (tmp_path / "issued.pdf").read_bytes()
    text = pdf_text(out / "job.en.pdf")
    for line in (
        "supersedes the earlier one (revision A, 2 Mar 2026)",
        "Supports added: new.",
        "Supports removed: gone.",
        "heavier Verdict: PASS → FAIL · Design load: 900 kN → 1300 kN",
        "larger Bearing: 160 × 370 × 15 mm → 180 × 370 × 15 mm",
        "stricter Partial factor on the load: 1.4 → 1.5 · Remarks: — → No dowels",
        "The other supports are unchanged. Their number: 1.",
    ):
        assert line in text
    assert [name for name in ("same", "heavier", "larger", "stricter", "new") if f"{name} ▲" not in text] == ["same"]
    assert "heavier Oordeel: VOLDOET → VOLDOET NIET" in pdf_text(out / "job.nl.pdf")
    assert run("verify", out / "job.nl.pdf").out.splitlines()[0].endswith("consistent.")


def test_a_listed_revision_takes_its_date_and_names_from_its_title_block(tmp_path):
    first_issue(tmp_path)
    listed = [{"revision": "A", "description": "First"}, {"revision": "B", "description": "Second", "checker": "EF"}]
    details = {"revision": "B", "date": "2026-04-01", "author": "AB", "checker": "CD", "supersedes": "issued.pdf"}
    _, out = report(write_project(tmp_path / "job.yaml", row("same"), project=details | {"revisions": listed}))
    assert "A 2 Mar 2026 First — — B 1 Apr 2026 Second AB EF" in pdf_text(out / "job.en.pdf")


def test_a_change_within_a_revision_keeps_nothing(tmp_path):
    out = first_issue(tmp_path)
    report(write_project(tmp_path / "job.yaml", row("same", 950), project={"revision": "A"}))
    assert not (out / "kept").exists()


@pytest.mark.parametrize(
    ("named", "error"),
    [
        ("nothing.pdf", "cannot read"),
        ("out/job/job.en.pdf", "would replace that very file"),
        ("out/job/notes/same.en.pdf", "is a single note"),
        ("job.yaml", "not a trace"),
    ],
)
def test_a_file_that_cannot_be_superseded(tmp_path, named, error):
    out = first_issue(tmp_path)
    result = second_issue(tmp_path, named)
    assert (result.status, "project.supersedes: " in result.err, error in result.err) == (2, True, True), result.err
    assert (out / "job.en.pdf").read_bytes() == (tmp_path / "issued.pdf").read_bytes()


def test_a_submission_of_an_earlier_version_can_be_superseded(tmp_path):
    shutil.copy(ROOT / "tests/released/0.1.0/submission.pdf", tmp_path / "issued.pdf")
    assert second_issue(tmp_path, "issued.pdf").status == 1
    assert "Supports added: same, heavier" in pdf_text(tmp_path / "out/job/job.en.pdf")
