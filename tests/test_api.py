"""The public Python interface, which every later release must keep."""

import inspect
import re

import pytest

import calcs
from tests.kit import ROOT


def test_the_public_names_and_arguments():
    assert set(calcs.__all__) == {
        *("load", "calculate", "render", "Project", "Result"),
        *("CalcsError", "InputError", "OutputError", "__version__"),
    }
    arguments = {
        name: list(inspect.signature(getattr(calcs, name)).parameters) for name in ("load", "calculate", "render")
    }
    assert arguments == {
        "load": ["path"],
        "calculate": ["project", "suggest"],
        "render": ["result", "out", "languages", "formats", "templates", "jobs", "force", "detail"],
    }


def test_the_documented_example_runs(tmp_path, monkeypatch, capsys):
    example = re.search(r"```python\n(.*?)```", (ROOT / "docs/api.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    monkeypatch.chdir(tmp_path)
    exec(example.replace("inputs/", f"{(ROOT / 'inputs').as_posix()}/"), {})
    assert "A1 pass 0.99" in capsys.readouterr().out
    assert (tmp_path / "output/calenberg-s70/notes/A1.es.pdf").is_file()


def test_a_file_that_cannot_be_written_raises(project, tmp_path):
    (tmp_path / "out").write_text("in the way")
    with pytest.raises(calcs.OutputError, match="cannot be written"):
        calcs.render(calcs.calculate(calcs.load(project)), tmp_path / "out", formats=["html"])
