"""Every cell of Calenberg's design tables for the Compact bearing S 70 and the Perforated bearing Type Z.

The figures in calenberg-tables.csv are those of Calenberg Ingenieure GmbH, from its data sheets (revision 0, February
2023), as printed. A cell that the S 70 sheet leaves blank under its cap is 21.0, and `-` is out of scope.

One cell is misprinted: a round Type Z of 500 mm by 51 mm has 25.7 ‰, where 350 · 51 / 500 and the sheet's own table
for rectangles give 35.7 ‰.
"""

import csv
import re
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

import pytest

from tests.kit import run, values
from tests.methods.jobs import Job, entries

COLUMNS = {"sigma_Rd_MPa": "sigma_Rd", "F_Rd_kN_per_m": "F_Rd", "alpha_max_permille": "alpha_max", "u_max_mm": "u_max"}
MISPRINT = ("type-z", "round", 51, 500, None)


def read_printed():
    """The figures by step id, for each (method, shape, t, a or diameter, b)."""
    with Path(__file__).with_name("calenberg-tables.csv").open(encoding="utf-8", newline="") as file:
        return {
            (
                row["method"],
                row["shape"],
                int(row["t_mm"]),
                int(row["a_or_diameter_mm"]),
                int(row["b_mm"] or 0) or None,
            ): {step: row[column] for column, step in COLUMNS.items() if row[column]}
            for row in csv.DictReader(file)
        }


PRINTED = read_printed()
CORRECTED = PRINTED | {MISPRINT: PRINTED[MISPRINT] | {"alpha_max": "35.7"}}


def job_for(method, shape, t, a, b):
    # Type Z's limits do not depend on b, so its table gives none.
    plan = {"rectangle": {"a": a, "b": b or 600}, "strip": {"shape": "strip", "a": a}, "round": {"diameter": a}}
    return Job(method, plan[shape] | {"t": t}, {"F_Ed": 10})


def as_printed(entry, step):
    if entry["verdict"] == "out-of-scope":
        return "-"
    # Nine places first, so that 11.549999999999999 rounds as the 11.55 that it stands for.
    exact = Decimal(f"{values(entry)[step]:.9f}")
    return str(exact.quantize(Decimal("1" if step == "F_Rd" else "0.1"), ROUND_HALF_UP))


def tabulated(method):
    """The output of `calcs table`, in the form of `read_printed`."""
    status, out, _ = run("table", method)
    assert status == 0
    cells = {}
    for table in out.split("\n\n"):
        title, *lines = table.splitlines()
        rows = [re.split(r" {2,}", line.strip()) for line in lines]
        if thickness := re.search(r"t = (\d+) mm", title):
            for a, alpha_max, *stresses in rows[1:]:
                for b, stress in zip(rows[0][2:], stresses, strict=True):
                    figures = {"sigma_Rd": stress, "alpha_max": "-" if stress == "-" else alpha_max}
                    cells[method, "rectangle", int(thickness[1]), int(a), int(b)] = figures
        elif shape := re.search(r", (\w+):", title):
            for a, *figures in rows[2:]:
                for t, step, figure in zip(rows[0][1:], rows[1][1:], figures, strict=True):
                    cells.setdefault((method, shape[1], int(t), int(a), None), {})[step] = figure
    return cells


def test_the_file_is_whole_and_keeps_the_misprint():
    assert len(PRINTED) == 1280
    assert PRINTED[MISPRINT]["alpha_max"] == "25.7"
    assert PRINTED["type-z", "rectangle", 51, 500, None]["alpha_max"] == "35.7"


@pytest.mark.parametrize(("method", "shape"), sorted({key[:2] for key in PRINTED}))
def test_a_calculation_gives_the_printed_figures(method, shape):
    expected = {key: figures for key, figures in CORRECTED.items() if key[:2] == (method, shape)}
    calculated = zip(expected, entries([job_for(*key) for key in expected]), strict=True)
    assert {key: {step: as_printed(entry, step) for step in expected[key]} for key, entry in calculated} == expected


@pytest.mark.parametrize("method", ["s70", "type-z"])
def test_the_table_command_gives_the_printed_figures(method):
    assert tabulated(method) == {key: figures for key, figures in CORRECTED.items() if key[0] == method}
