"""A command from a cold start, against the import of the libraries that no note can do without."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.projects import s70_project
from benchmarks.timing import Figure, command, medians

_GARAGE = Path(__file__).parents[1] / "inputs/garage.yaml"


def _bare_import() -> None:
    subprocess.run([sys.executable, "-c", "import weasyprint, pint, jinja2, markdown, yaml"], check=True)


def cold_figures(folder: Path) -> Iterator[Figure]:
    for name, project, limit in (("One note", s70_project(folder, 1), 1.7), ("The garage", _GARAGE, 3.0)):
        build = partial(command, "report", project, "--force", "--out", folder / "cold")
        ours, bare = medians(build, _bare_import, rounds=7)
        detail = f"{ours:.2f} s against {bare:.2f} s"
        yield Figure(f"{name} from a cold start / the bare import", ours / bare, limit, detail)
