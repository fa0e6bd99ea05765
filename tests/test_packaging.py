"""The wheel works outside the checkout. Its dependencies are this environment's, so nothing is downloaded."""

import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.kit import ROOT, pdf_text
from tests.workbench.test_server import asking


def test_a_built_wheel_gives_a_pdf_and_the_workbench(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    script = "import calcs; from calcs.cli.app import main; print(calcs.__file__); main()"
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}, "check": True, "text": True}
    for arguments in (["new", "job.yaml"], ["report", "job.yaml"]):
        done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, **options)
        assert done.stdout.startswith(str(tmp_path / "site"))
    assert "PASS" in pdf_text(tmp_path / "output/job/notes/A1.en.pdf")
    command = [sys.executable, "-c", "from calcs.cli.app import main; main()", "serve", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=tmp_path, env=options["env"]) as server:
        try:
            ask = asking(server.stdout.readline().strip())
            assert [ask(path)[0] for path in ("/", "/page.js", "/page.css")] == [200, 200, 200]
        finally:
            server.kill()
