"""Builds that are cut short, and builds in other processes."""

import contextlib
import errno
import os
import subprocess
import sys
import time
from pathlib import Path
from unittest import mock

import pytest

from calcs.delivery.workers import Job, Workers
from calcs.errors import OutputError
from tests.kit import COMMAND, pdf_text, report, run, support, write_project

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)


def assert_complete(project, notes):
    result, folder = report(project)
    assert result.status == 0, result.err
    assert not list(folder.rglob("*.part"))
    assert sorted(path.name for path in (folder / "notes").iterdir()) == [f"{name}.en.pdf" for name in notes]
    assert run("verify", folder / "job.en.pdf").status == 0


def test_a_locked_pdf_is_named_and_kept_and_the_next_run_completes(project):
    _, folder = report(project)
    locked, replace = folder / "notes/B2.en.pdf", Path.replace
    before = locked.read_bytes()
    project.write_bytes(project.read_bytes().replace(b'"Hall"', b'"Shed"'))

    def refuse(draft, target):
        if target == locked:
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(draft, target)

    with mock.patch.object(Path, "replace", refuse):
        result, _ = report(project)
    assert result.status == 2
    assert f"{locked}: cannot be written (Permission denied); close any program" in result.err
    assert locked.read_bytes() == before
    assert "Shed" in pdf_text(folder / "notes/A1.en.pdf")
    assert not (folder / "job.en.pdf").exists(), "a submission that is out of date must not stay"
    assert_complete(project, ["A1", "B2"])


def test_a_full_disk_leaves_no_half_file(project):
    with mock.patch("os.fsync", side_effect=OSError(errno.ENOSPC, "No space left on device")):
        result, folder = report(project)
    assert result.status == 2
    assert "A1.en.pdf: cannot be written (No space left on device); free some disk space" in result.err
    assert [path for path in folder.rglob("*") if path.is_file() and path.name != ".calcs-lock"] == []
    assert_complete(project, ["A1", "B2"])


def test_a_dead_worker_fails_its_job_and_later_jobs_still_run():
    with Workers(2) as workers:
        ((_, result),) = workers.run([Job("dies", os._exit, (1,))])
        assert isinstance(result, OutputError)
        assert "worker process died" in str(result)
        assert [result for _, result in workers.run([Job("lives", abs, (-3,))])] == [3]


@posix_only
def test_after_a_kill_the_next_run_completes_and_knows_what_is_ours(tmp_path):
    project = write_project(tmp_path / "job.yaml", *(support(id=f"A{n}") for n in range(40)))
    notes = tmp_path / "out/job/notes"
    command = [*COMMAND, "report", project, "--out", tmp_path / "out", "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        wait_for(lambda: len(list(notes.glob("*.pdf"))) >= 2)
        process.kill()
        # The pipe closes only once the workers have gone too.
        assert process.communicate(timeout=60)[0] == b""
    assert all(path.read_bytes().endswith(b"%%EOF\n") for path in notes.glob("*.pdf"))
    (notes / ".calcs-1.part").write_bytes(b"%PDF")
    assert_complete(write_project(project, support(id="B")), ["B"])


def test_workers_may_be_spawned(project, tmp_path):
    script = "import multiprocessing; from calcs.cli.app import main; multiprocessing.set_start_method('spawn'); main()"
    subprocess.run(
        [sys.executable, "-c", script, "report", project, "--out", tmp_path / "out", "--jobs", "2"], check=True
    )
    assert "0 files written, 4 up to date" in report(project)[0].out


@posix_only
def test_a_terminal_gets_a_progress_bar(project, tmp_path):
    ours, theirs = os.openpty()
    command = [*COMMAND, "report", project, "--out", tmp_path / "out", "--format", "html"]
    shown = b""
    with subprocess.Popen(command, stderr=theirs, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(theirs)
        # Read as it comes, since a terminal holds little. On Linux its end is an error.
        with contextlib.suppress(OSError):
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    assert (b"3/3" in shown, process.returncode) == (True, 0)


def test_watch_rebuilds_on_save_and_survives_a_broken_file(tmp_path):
    (tmp_path / "office.yaml").write_text("gamma_F: 1.4")
    project, log = write_project(tmp_path / "job.yaml", criteria="office.yaml"), tmp_path / "log.txt"
    command = [*COMMAND, "report", project, "--out", tmp_path / "out", "--format", "html", "--watch"]

    def save(text):
        """In one step, or the watcher might also build from the emptied file."""
        (draft := tmp_path / "draft").write_text(text)
        draft.replace(tmp_path / "office.yaml")

    def wait_for_build(count):
        wait_for(lambda: log.read_bytes().count(b"Watching") == count)

    with log.open("wb") as stream, subprocess.Popen(command, stdout=stream, stderr=stream) as process:
        try:
            wait_for_build(1)
            save("gamma_F: [")
            wait_for_build(2)
            save("gamma_F: 1.25")
            wait_for_build(3)
        finally:
            process.kill()
    assert b"office.yaml:1: not valid YAML" in log.read_bytes()
    assert "1100 kN" in (tmp_path / "out/job/notes/A1.en.html").read_text(encoding="utf-8")
