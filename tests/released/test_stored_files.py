"""What a release read and wrote opens whole in every later one. The files beside this test are never changed."""

import shutil
from pathlib import Path

import pytest

from tests.kit import run

RELEASES = sorted(Path(__file__).parent.glob("*.*.?"))
# Its support A1 was sized at a = 130 mm, and a beam under that pressure now needs 140 mm.
RECALLED = {("0.1.0", "trace.json"), ("0.1.0", "note.pdf")}


@pytest.mark.parametrize("name", ["trace.json", "note.pdf", "submission.pdf"])
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_stored_output_verifies(tmp_path, release, name):
    status, out, error = run("verify", shutil.copy(release / name, tmp_path))
    if (release.name, name) in RECALLED:
        assert status == 1
        assert "The file is intact, but a rule was corrected since, and these would now fail: A1." in out
        assert "bearing_length, case 1: was not made, is 1.08 today" in out
    else:
        assert status == 0, out + error


@pytest.mark.parametrize(("given", "written"), [("project.yaml", "trace.json"), ("rows.csv", "submission.pdf")])
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_stored_input_is_read_as_it_was(release, given, written):
    _, out, error = run("diff", release / written, release / given)
    changes = out.partition("Inputs\n")[2].partition("Criteria")[0].splitlines()
    assert error == ""
    assert [line for line in changes if ": sized " not in line] == []
    assert "Verdicts" not in out
    assert "added" not in out.replace("was added", "")
