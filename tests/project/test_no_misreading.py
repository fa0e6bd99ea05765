"""Input that a reader could take for something else, with no word of warning."""

import pytest

import calcs
from tests.kit import refusal, trace_of, values
from tests.states.kit import PAD, SOUND, entry_of

HEADER = "id,method,a [mm],b [mm],t [mm],F_Ed [kN],u [mm]"


def schedule(folder, *rows):
    (folder / "job.csv").write_text("\n".join(rows), encoding="utf-8")
    return folder / "job.csv"


@pytest.mark.parametrize("minus", "-−–")
def test_each_kind_of_minus_makes_a_reaction_lift(minus):
    assert values(entry_of(SOUND | {"W": f"{minus}40 kN"}))["F_W"] == -40


def test_rows_of_one_support_that_differ_by_a_sign_disagree(tmp_path):
    path = schedule(tmp_path, HEADER, "A,s70,150,300,15,500,2", "A,s70,-150,300,15,400,2")
    with pytest.raises(calcs.InputError, match='"-150" disagrees with "150" in row 2'):
        calcs.load(path)


def test_only_the_last_row_can_be_the_totals(tmp_path):
    rows = ["Soma,s70,150,300,15,500,2", "B,s70,150,300,15,400,2", "Total,,,,,900,"]
    supports = calcs.calculate(calcs.load(schedule(tmp_path, HEADER, *rows))).trace["supports"]
    assert [(entry["id"], values(entry)["F_Ed"]) for entry in supports] == [("Soma", 500), ("B", 400)]


def test_lifts_no_does_not_admit_a_negative_load():
    assert "loads.F_Ed: " in refusal(loads={"F_Ed": "-500 kN", "lifts": "no"})


def test_a_types_load_goes_before_that_in_each_default_case():
    defaults = {"loads": [{"F_Ed": "500 kN", "u": "1 mm"}, {"F_Ed": "300 kN", "u": "2 mm"}]}
    types = {"K": {"method": "s70", "bearing": PAD, "loads": {"u": "7 mm"}}}
    (entry,) = trace_of({"id": "A", "type": "K"}, defaults=defaults, types=types)["supports"]
    assert [(values(entry, case)["F_Ed"], values(entry, case)["u"]) for case in (0, 1)] == [(500, 7), (300, 7)]
