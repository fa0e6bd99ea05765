"""Sums and extremes are told from supports, and a support's row is never taken for one."""

import pytest

from tests.tables.kit import forces, project, refusal, traced, warnings, write

WIDE = [["Mark", "G [kN]", "Q [kN]"], ["A1", 300, 100], ["A2", 200, 80]]
READ = {"A1": {"G": 300, "Q": 100}, "A2": {"G": 200, "Q": 80}}
BY_COLUMN = "columns: {id: Mark, F G: G, F Q: Q}"
LONG = [["Mark", "Load case", "Fz [kN]"], [1, "G", 300]]
BY_ROW = "columns: {id: Mark, action: Load case, F: Fz}"
OURS = [["id", "case", "F_Ed [kN]"], ["A1", "Snow", 300]]


def table(folder, rows, layout=BY_COLUMN):
    return project(folder, f"{{file: {write(folder / 't.csv', {'S': rows})}, {layout}}}")


@pytest.mark.parametrize("name", ["Totalen", "Sub-total", "Grand Total", "Somatório", "Gesamtsumme", "Total level 2"])
def test_a_sum_is_left_out(tmp_path, name):
    assert forces(table(tmp_path, [*WIDE, [name, 500, 180]])) == READ


@pytest.mark.parametrize("name", ["Som-A", "Max-L", "Max-E", "Mix", "Extremo der", "Total station", "Total 2", "Z"])
def test_a_support_with_the_loads_of_another_is_read_whatever_its_name(tmp_path, name):
    assert forces(table(tmp_path, [*WIDE, [name, 300, 100]])) == READ | {name: READ["A1"]}


def test_the_table_goes_on_under_a_sub_total(tmp_path):
    path = table(tmp_path, [*WIDE[:2], ["Total", 300, 100], WIDE[2], ["Total", 200, 80], ["Grand total", 500, 180]])
    assert forces(path) == READ
    assert "the rows 3, 5, 6 are left out" in warnings(path)


def test_an_action_that_equals_another_is_no_repeat_of_it(tmp_path):
    assert forces(table(tmp_path, [*LONG, ["", "Maximum imposed"], [1, "Q", 300]], BY_ROW)) == {
        "1": {"G": 300, "Q": 300}
    }


@pytest.mark.parametrize(
    ("rows", "layout", "expected"),
    [
        ([*LONG, ["Total", "G", 300], [1, "Q", 300]], BY_ROW, "could be a support's row"),
        ([*LONG, ["Max", "G", 300], ["", "Q", 900]], f"{BY_ROW}, fill_down: true", "could be a support's row"),
        ([*LONG, ["", "Roof, total loads"], ["", "Q", 900]], BY_ROW, "has no id"),
        ([*OURS, ["", "Total load", 900]], "", "has no id"),
        ([*OURS, ["", "Maximum snow"], ["", "Drift", 900]], "", "has no id"),
        ([*OURS, ["Total", "", 300], ["", "Drift", 900]], "", "could be a support's row"),
        ([*WIDE, ["Z", "see note", "-"], ["Total", 500, 180]], BY_COLUMN, "supports[Z]"),
        ([WIDE[0], ["", "Roof (N)"], *WIDE[1:]], BY_COLUMN, "other headings or units"),
    ],
)
def test_a_row_that_may_be_a_supports_is_an_error(tmp_path, rows, layout, expected):
    assert expected in refusal(table(tmp_path, rows, layout))


def test_totals_under_a_title_are_not_filled_down(tmp_path):
    rows = [*LONG, ["", "Q", 100], ["Totals"], ["", "G", 300], ["", "Q", 100]]
    assert forces(table(tmp_path, rows, f"{BY_ROW}, fill_down: true")) == {"1": {"G": 300, "Q": 100}}


def test_numbers_above_the_header_and_under_no_heading_are_counted(tmp_path):
    (account,) = traced(table(tmp_path, [["", 500, 180], *WIDE[:2], [*WIDE[2], 7]]))["tables"]
    assert account["left_out"] == [
        {"why": "headings", "count": 1, "row": 1},
        {"why": "columns", "count": 1, "names": ["D"]},
    ]


@pytest.mark.parametrize("name", ["Total 2", "Min", "Control"])
def test_no_row_is_taken_from_a_support_among_others(tmp_path, name):
    given = {"A1": {"G": 100, "Q": 100}, name: {"G": 200 if name == "Total 2" else 100, "Q": 100}, "A3": {"G": 50}}
    rows = [[support, action, force] for support, actions in given.items() for action, force in actions.items()]
    assert forces(table(tmp_path, [LONG[0], *rows], BY_ROW)) == given


def test_a_sum_may_part_its_thousands(tmp_path):
    rows = [["Mark", "G [kN]", "Q [kN]"], ["A1", 600, 100], ["A2", 650, 80], ["Total level 2", "1.250", 180]]
    assert list(forces(table(tmp_path, rows))) == ["A1", "A2"]
