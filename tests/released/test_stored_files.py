"""What a release read and wrote opens whole in every later one. The files beside this test are never changed."""

import shutil
from pathlib import Path
from unittest import mock

import pytest

from calcs.render import theme
from tests.kit import run

RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))


@pytest.mark.parametrize("name", ["trace.json", "note.pdf", "submission.pdf"])
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_stored_output_verifies_after_the_layout_has_changed(tmp_path, release, name):
    with mock.patch.object(theme, "_rendering_digest", return_value="a later layout"):
        status, out, error = run("verify", shutil.copy(release / name, tmp_path))
    assert status == 0, out + error


@pytest.mark.parametrize(("given", "written"), [("project.yaml", "trace.json"), ("rows.csv", "submission.pdf")])
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_stored_input_gives_the_stored_result(release, given, written):
    assert run("diff", release / given, release / written) == (0, "No differences.\n", "")
