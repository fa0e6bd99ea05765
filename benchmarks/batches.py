"""Whole commands, from the start of the process to its end."""

import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.projects import reactions_project, s70_project
from benchmarks.timing import Figure, Peer, Run, command, medians


def _median(*arguments: object, status: int = 0) -> float:
    return statistics.median(command(*arguments, status=status).seconds for _ in range(3))


def further_note_figures(folder: Path, peer: Peer) -> Iterator[Figure]:
    """What 50 more notes add to a build on one core, their part of the submission included."""
    builds = [
        partial(command, "report", s70_project(folder, n), "--jobs", 1, "--force", "--out", folder) for n in (10, 60)
    ]
    few, many, *prints = medians(*builds, *[peer.same_tab, peer.new_tab] * 6, rounds=5)
    further = (many - few) / 50
    for name, times in (("one tab", prints[::2]), ("a new tab", prints[1::2])):
        chromium = statistics.median(times)
        detail = f"{further:.3f} s against {chromium:.3f} s"
        yield Figure(f"A further note / running Chromium, in {name}", further / chromium, 0.75, detail)


def batch_figures(folder: Path) -> Iterator[Figure]:
    build = ("report", s70_project(folder, 60), "--jobs", 2, "--out")
    first = _median(*build, folder / "out-0", "--force")
    again = _median(*build, folder / "out-0")
    yield Figure("Unchanged rerun / first run", again / first, 0.15, f"{again:.2f} s against {first:.2f} s")

    few, many = (_median("check", s70_project(folder, count)) for count in (500, 5000))
    yield Figure("check, 5,000 supports / 500", many / few, 11, f"{many:.2f} s against {few:.2f} s")
    yield Figure("check, 5,000 supports / 60 notes", many / first, 2, "")
    failing = s70_project(folder, 5000, overload=True)
    helped, plain = _median("check", failing, status=1), _median("check", failing, "--no-suggest", status=1)
    yield Figure(
        "check, 5,000 failing supports / with --no-suggest", helped / plain, 2, f"{helped:.2f} s against {plain:.2f} s"
    )

    schedule = folder / "long.csv"
    schedule.write_text("id,method,a,b,t,F_Ed\n" + "A,s70,160 mm,370 mm,15 mm,900 kN\n" * 200_000, encoding="utf-8")
    yield Figure("Refusing a schedule of 200,000 rows, s", _median("check", schedule, status=2), 3, "")


def _middle_run(*arguments: object) -> Run:
    return sorted((command(*arguments) for _ in range(3)), key=lambda run: run.cpu_seconds)[1]


def _cpu_ratio(name: str, run: Run, base: Run, limit: float) -> Figure:
    detail = f"CPU {run.cpu_seconds:.2f} s against {base.cpu_seconds:.2f} s"
    detail += f", wall {run.seconds:.2f} s against {base.seconds:.2f} s"
    return Figure(name, run.cpu_seconds / base.cpu_seconds, limit, detail)


def state_figures(folder: Path) -> Iterator[Figure]:
    plain, few = _middle_run("check", s70_project(folder, 500)), _middle_run("check", reactions_project(folder, 500))
    yield _cpu_ratio("check, 500 supports with reactions / with one case", few, plain, 6)
    yield Figure("Its memory, GB", few.megabytes / 1000, 1, "")
    many = command("check", reactions_project(folder, 5000))
    yield _cpu_ratio("The same, 5,000 supports / 500", many, few, 11)
    yield Figure("Its memory, GB", many.megabytes / 1000, 1, "")


def grouping_figures(folder: Path) -> Iterator[Figure]:
    twenty = _median("report", s70_project(folder, 20), "--jobs", 2, "--force", "--out", folder / "twenty")
    garage = _median("check", Path(__file__).parents[1] / "inputs/garage.yaml")
    yield Figure("The garage in five types / 20 notes", garage / twenty, 1, f"{garage:.2f} s against {twenty:.2f} s")
    many = command("check", reactions_project(folder, 500, dict.fromkeys("abt", "auto"), max_types=5))
    yield Figure("500 supports in five types / the garage", many.seconds / garage, 25, f"{many.seconds:.1f} s")
    yield Figure("Its memory, GB", many.megabytes / 1000, 1, "")


def scale_figures(folder: Path) -> Iterator[Figure]:
    small, large = (
        command("report", s70_project(folder, n), "--jobs", 2, "--out", folder / "scale") for n in (100, 1000)
    )
    detail = f"{large.seconds:.1f} s against {small.seconds:.1f} s"
    yield Figure("1,000 notes / 100 notes", large.seconds / small.seconds, 11, detail)
    yield Figure("Largest process for 1,000 notes, GB", large.megabytes / 1000, 1, f"{small.megabytes:.0f} MB for 100")
