"""Builds that overlap, and the other ways in which a run's surroundings get in its way."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from unittest import mock

import openpyxl
import pytest

from calcs.delivery import plan
from calcs.delivery.lock import locked
from tests.delivery.test_interruptions import posix_only
from tests.kit import COMMAND, pdf_pages, report, support, write_project


def test_a_second_build_waits_says_so_and_builds_what_is_there_by_then(project, tmp_path):
    command = [*COMMAND, "report", project, "--out", tmp_path / "out", "--jobs", "1"]
    with locked(tmp_path / "out/job", print):
        second = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        assert "another build is writing here; waiting" in second.stderr.readline()
        assert not list(tmp_path.rglob("*.pdf"))
        project.write_bytes(project.read_bytes().replace(b"900 kN", b"1900 kN"))
    second.communicate(timeout=90)
    assert second.returncode == 1
    assert "B2 — FAIL" in pdf_pages(tmp_path / "out/job/job.en.pdf")[0]


@posix_only
def test_a_file_system_without_locks_still_takes_one_build_at_a_time(project, tmp_path):
    def give_up(message):
        raise RuntimeError(message)

    with mock.patch("fcntl.flock", side_effect=OSError(errno.ENOLCK, "No locks available")):
        with locked(tmp_path / "out/job", print), pytest.raises(RuntimeError, match=r"no locks.*delete .*calcs-busy"):
            locked(tmp_path / "out/job", give_up).__enter__()
        result, folder = report(project, "--format", "xlsx")
    assert (result.status, result.err, (folder / "job.en.xlsx").exists()) == (0, "", True)
    assert not (folder / ".calcs-busy").exists()


def test_a_submission_joins_only_the_notes_that_it_was_planned_with(project, tmp_path):
    notes, join = tmp_path / "out/job/notes", plan.submission_pdf

    def meddled_with(*arguments):
        (notes / "B2.en.pdf").write_bytes((notes / "A1.en.pdf").read_bytes())
        return join(*arguments)

    with mock.patch.object(plan, "submission_pdf", meddled_with):
        result, folder = report(project)
    assert (result.status, (folder / "job.en.pdf").exists()) == (2, False)
    assert "B2.en.pdf was changed during the build" in result.err


def test_a_folder_that_takes_no_file_is_found_before_rendering(project):
    refused = PermissionError(errno.EROFS, "Read-only file system")
    with mock.patch.object(Path, "touch", side_effect=refused), mock.patch.object(plan, "note_pdf") as note_pdf:
        result, _ = report(project)
    assert (result.status, note_pdf.called) == (2, False)
    assert "cannot be written (Read-only file system)" in result.err


@posix_only
def test_a_colon_in_the_name_does_not_defeat_the_record(tmp_path):
    path = write_project(tmp_path / "hall: east.yaml")
    report(path, "--format", "xlsx")
    again = report(path, "--format", "xlsx")[0]
    assert ("0 files written" in again.out, again.err) == (True, "")


@posix_only
@pytest.mark.parametrize(("load", "status"), [("900 kN", 0), ("1900 kN", 1)])
def test_a_closed_pipe_leaves_the_exit_status_to_the_verdicts(tmp_path, load, status):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*COMMAND, "check", write_project(tmp_path / "job.yaml", support(loads={"F_Ed": load}))]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (status, b"")


def test_a_script_with_no_main_guard_is_told_so(project, tmp_path):
    (tmp_path / "script.py").write_text(
        "import multiprocessing, calcs\nmultiprocessing.set_start_method('spawn', force=True)\n"
        "calcs.render(calcs.calculate(calcs.load('job.yaml')), formats=['html'], jobs=2)\n"
    )
    done = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True, timeout=90)
    assert 'under if __name__ == "__main__"' in done.stderr
    assert done.stderr.count("Traceback") == 1


@posix_only
def test_ctrl_c_while_workers_start_prints_no_traceback(project, tmp_path):
    (tmp_path / "script.py").write_text(
        "import multiprocessing, os, time\nfrom calcs.cli.app import main\n"
        "if __name__ == '__main__':\n    multiprocessing.set_start_method('spawn')\n    main()\n"
        # One write, since the two workers share the pipe and an unbuffered print makes two.
        "os.write(1, b'starting\\n')\ntime.sleep(1)\n"
    )
    command = [sys.executable, "script.py", "report", project, "--format", "html", "--jobs", "2"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=tmp_path, start_new_session=True, **pipes) as process:
        assert process.stdout.readline() == b"starting\n"
        time.sleep(0.1)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=60)[1].strip(), process.returncode) == (b"", 130)


def test_the_workbook_offers_no_sort(project):
    book = openpyxl.load_workbook(report(project, "--format", "xlsx")[1] / "job.en.xlsx")
    assert [sheet.auto_filter.ref for sheet in book] == [None] * len(book.worksheets)
