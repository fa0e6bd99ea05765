"""The script that gets the system's libraries, against stand-ins for the system's commands."""

import logging
import os
import subprocess

import pytest

from calcs.rendering.pdf.press import printer
from calcs.wording.theme import Theme
from tests.kit import ROOT, need

COMMAND = "sudo apt install libharfbuzz-subset0"


@pytest.mark.parametrize(("user", "sudo", "installs"), [(0, 1, True), (1000, 0, True), (1000, 1, False)])
def test_it_installs_where_it_may_and_otherwise_prints_the_command_once(tmp_path, user, sudo, installs):
    stand_ins = {
        "id": f"echo {user}",
        "sudo": "exit 1" if sudo else 'shift; "$@"',
        "dpkg-query": 'case "$3" in libharfbuzz-subset0) exit 1;; *) echo install ok installed;; esac',
        "apt-get": 'echo "apt-get $*" >&2',
    }
    for name, text in stand_ins.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{text}\n")
        (tmp_path / name).chmod(0o755)
    environment = os.environ | {"PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}", "CI": ""}
    done = subprocess.run(
        [need("bash"), ROOT / ".ci/packages"], capture_output=True, text=True, env=environment, check=True
    )
    assert done.stderr.startswith("Installing system packages: libharfbuzz-subset0\n") == installs
    assert (done.stderr.count("apt-get install"), done.stderr.count(COMMAND)) == (installs, not installs)


def test_weasyprints_own_advice_is_not_kept_as_a_fault_of_the_note():
    press = printer(Theme.load())
    press.warnings()
    with press._at_work():
        for text in ("Using fontTools instead of HarfBuzz-Subset", "Failed to load image"):
            logging.getLogger("weasyprint").warning(text)
    assert press.warnings() == ["Failed to load image"]
