"""The wheel works outside the checkout. Its dependencies are this environment's, so nothing is downloaded."""

import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.kit import ROOT, pdf_text


def test_a_built_wheel_gives_a_pdf(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    script = "import calcs; from calcs.cli.app import main; print(calcs.__file__); main()"
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}, "check": True, "text": True}
    for arguments in (["new", "job.yaml"], ["report", "job.yaml"]):
        done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, **options)
        assert done.stdout.startswith(str(tmp_path / "site"))
    assert "PASS" in pdf_text(tmp_path / "output/job/notes/A1.en.pdf")
