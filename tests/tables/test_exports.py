"""Tables as analysis programs lay them out, with numbers of our own. Each number is read or accounted for."""

import random
import zipfile

import pytest

import calcs
from tests.kit import run
from tests.tables.kit import HEAD, forces, project, refusal, traced, warnings, write

EXPECTED = {"1": {"G": 300, "Q": 100}, "4": {"G": 200.5, "Q": 80}}
LONG = [["Mark", "Load case", "Fz [kN]"], [1, "G", 300], [1, "Q", 100], [4, "G", 200.5], [4, "Q", 80]]
COLUMNS = "columns: {id: Mark, action: Load case, F: Fz}"
NODES = "columns: {id: Node No., F: Pz}"
JOINED = [
    ["Node/Case", "FX (kN)", "FZ (kN)"],
    *([f" {node}/ {case}", 1, force] for node, case, force in LONG[1:3]),
    [" 1/ 5 (C)", 2, 555],
    *([f" {node}/ {case}", 1, force] for node, case, force in LONG[3:]),
    [],
    ["Case 1", "DL1"],
    ["Sum of val.", 2, 500.5],
    ["Check val.", 0, 0],
    ["Precision", 2e-13, 4e-29],
]
SPLIT = "columns: {id: Node/Case, action: Node/Case, F: FZ}"

every_format = pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
workbooks = pytest.mark.parametrize("suffix", ["xlsx", "ods"])


def one_case(first, second):
    """A group heading with the unit, extremes that repeat the nodes, and sums under a second header."""
    return [
        ["Node No.", "", "Support Forces [kN]", "", "", "Support Moments [kNm]"],
        ["", "", "P_x", "P_y", "P_z", "M_x", "Node Comment"],
        [1, "", -3, 1, first, 0, "axis A"],
        [4, "", 5, 2, second, 0],
        [],
        ["", "Total max/min values with corresponding values"],
        [1, "P_z", -3, 1, first, 0, "axis A"],
        [4, "P_z", 5, 2, second, 0],
        [],
        ["", "Sum of loads and the sum of support forces"],
        ["", "", "P_X [kN]", "P_Y [kN]", "P_Z [kN]"],
        ["Σ", "", 2, 3, first + second, "Loads"],
    ]


CASES = {"G": one_case(300, 200.5), "Q": one_case(100, 80)}


def single(folder, suffix, rows, layout, head=HEAD):
    return project(folder, f"{{file: {write(folder / f't.{suffix}', {'S': rows})}, {layout}}}", head)


def by_file(folder, suffix, cases, layout=NODES):
    files = ", ".join(f"{name}: {write(folder / f'{name}.{suffix}', {'S': rows})}" for name, rows in cases.items())
    return project(folder, f"{{file: {{{files}}}, {layout}}}")


def sheets(folder, suffix, named, layout):
    return project(folder, f"{{file: {write(folder / f't.{suffix}', named)}, {layout}}}")


@every_format
def test_a_file_for_each_action_with_its_foot(tmp_path, suffix):
    path = by_file(tmp_path, suffix, CASES)
    assert forces(path) == EXPECTED
    assert "row 6: warning: the 6 row(s) from" in warnings(path)
    read = "2 supports, 2 rows; left out: 3 rows of extremes from row 6, 3 rows of sums from row 10, 3 columns (P_x,"
    assert f"Q.{suffix}: {'' if suffix == 'csv' else '1 sheet, '}{read}" in run("check", path).out


@workbooks
def test_a_sheet_for_each_action_leaves_the_others_unopened(tmp_path, suffix):
    too_long = [[number] for number in range(3)] + [["DAMAGE"]]
    path = sheets(
        tmp_path,
        suffix,
        {"Nodes": too_long, "LC1": CASES["G"], "LC 2": CASES["Q"]},
        f"sheet: {{G: LC1, Q: LC 2}}, {NODES}",
    )
    with zipfile.ZipFile(tmp_path / f"t.{suffix}") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts |= (
        {"xl/worksheets/sheet1.xml": b"<broken"}
        if suffix == "xlsx"
        else {"content.xml": parts["content.xml"].replace(b"DAMAGE", b"<broken")}
    )
    with zipfile.ZipFile(tmp_path / f"t.{suffix}", "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    assert forces(path) == EXPECTED
    assert {"why": "unnamed", "count": 1, "names": ["Nodes"]} in traced(path)["tables"][0]["left_out"]


def test_with_a_design_load_each_file_is_a_finished_combination(tmp_path):
    path = by_file(tmp_path, "csv", {"CO1": CASES["G"], "CO2": CASES["Q"]}, "columns: {id: Node No., F_Ed: Pz}")
    assert forces(path) == {"1": {"CO1": 300, "CO2": 100}, "4": {"CO1": 200.5, "CO2": 80}}


@workbooks
@pytest.mark.parametrize("parts", [(LONG[1:3], LONG[3:]), (LONG[1::2], LONG[2::2])], ids=["by floor", "by action"])
def test_every_sheet_and_file_of_a_list_is_read(tmp_path, suffix, parts):
    named = {name: [LONG[0], *rows] for name, rows in zip(("Roof", "Floor"), parts, strict=True)}
    assert forces(sheets(tmp_path, suffix, named, f"sheet: [Roof, Floor], {COLUMNS}")) == EXPECTED
    files = [write(tmp_path / f"{name}.{suffix}", {name: rows}) for name, rows in named.items()]
    assert forces(project(tmp_path, f"{{file: [{', '.join(files)}], {COLUMNS}}}")) == EXPECTED


@workbooks
@pytest.mark.parametrize(
    ("floor", "layout", "expected"),
    [
        ([["Mark", "Loadcase no.", "Fz [kN]"], [7, "G", 9]], COLUMNS, 'sheet "Floor" of t.'),
        ([["Point", "LC", "Rz [kN]"], [7, "G", 9]], f"sheet: [Roof, Floor], {COLUMNS}", 'has no heading "Mark"'),
        (LONG, COLUMNS, 'this id is also on sheet "Roof"'),
        (LONG, f"sheet: [Roof, Flor], {COLUMNS}", 'no visible sheet "Flor"'),
        (LONG, f"sheet: {{G: Roof, Q: roof}}, {COLUMNS}", '"roof" repeats "Roof"'),
        (LONG, f"sheet: {{G: Roof}}, {COLUMNS}", "names the action already, and so does action"),
    ],
)
def test_a_sheet_that_does_not_fit_is_an_error(tmp_path, suffix, floor, layout, expected):
    assert expected in refusal(sheets(tmp_path, suffix, {"Roof": LONG, "Floor": floor}, layout))


def test_a_support_that_one_actions_file_lacks_is_named(tmp_path):
    assert '"Q" has no row for "4"' in warnings(by_file(tmp_path, "csv", {"G": CASES["G"], "Q": CASES["Q"][:3]}))


@every_format
def test_a_cell_with_node_and_case_is_split(tmp_path, suffix):
    path = single(tmp_path, suffix, JOINED, SPLIT)
    assert forces(path) == EXPECTED
    assert "row 4: warning: 1 rows are left out, as (C) marks them" in warnings(path)
    finished = single(
        tmp_path, suffix, JOINED, "columns: {id: Node/Case, case: Node/Case, F_Ed: FZ}, only: {Node/Case: 5 (C)}"
    )
    assert forces(finished) == {"1": {"5 (C)": 555}}
    assert 'all the rows of "4"' in warnings(finished)


@every_format
@pytest.mark.parametrize(
    ("rows", "layout", "expected"),
    [
        (JOINED, "columns: {id: Node/Case, F_Ed: FZ}", "holds a support and its load case"),
        ([*JOINED[:3], ["9", 1, 700], *JOINED[3:]], SPLIT, '"9" has no /'),
        ([*JOINED, ["9/ G", 1, 700]], SPLIT, 'row 12: "9" could be a support\'s row'),
        ([*CASES["G"], [7, "", 1, 1, 900]], "columns: {id: Node No., F G: Pz}", '"7" could be a support\'s row'),
        ([*CASES["G"][:7], [4, "", 1, 1, 900]], "columns: {id: Node No., F G: Pz}", '"4" could be a support\'s row'),
        (CASES["G"], "columns: {id: Node No., F G: Support Forces}", "heads the columns C"),
        (LONG, "columns: {id: Mark, action: Load case, F: []}", "supports.columns.F: the list is empty"),
        (LONG, "columns: {id: Mark, action: Load case, F: Fz, f: Mark}", '"f" repeats "F"'),
        (LONG, "columns: {id: Mark, action: Load case, 'F [tf]': Fz}", "the table has F in kN, not tf"),
        (LONG, f"{COLUMNS}, until: Envelope", 'no row has "Envelope"'),
        (LONG[1:], COLUMNS, "the header is missing"),
        ([LONG[0], [1, "G", -300], [4, "G", 0], [4, "Q", -5]], COLUMNS, "negate"),
    ],
)
def test_what_is_unclear_is_an_error(tmp_path, suffix, rows, layout, expected):
    assert expected in refusal(single(tmp_path, suffix, rows, layout))


@pytest.mark.parametrize("heading", ["Maximum reactions", "Total loads, level 2"])
def test_a_heading_over_supports_is_no_foot(tmp_path, heading):
    assert forces(single(tmp_path, "csv", [*LONG[:3], ["", heading], *LONG[3:]], COLUMNS)) == EXPECTED


def test_a_support_called_max_is_read_unless_it_repeats_the_others(tmp_path):
    assert forces(single(tmp_path, "csv", [*LONG, ["Max", "G", 300], ["Min", "G", 80]], COLUMNS)) == EXPECTED
    assert forces(single(tmp_path, "csv", [*LONG, ["Max", "G", 900]], COLUMNS)) == EXPECTED | {"Max": {"G": 900}}


@every_format
def test_until_names_a_foot_and_the_supports_that_it_cuts_off(tmp_path, suffix):
    path = single(
        tmp_path, suffix, [*LONG, ["Envelope of all"], [1, "G", 555], [7, "G", 20]], f"{COLUMNS}, until: Envelope"
    )
    assert forces(path) == EXPECTED
    assert 'until: leaves out all the rows of "7"' in warnings(path)


def test_a_group_lends_its_name_and_a_unit_that_fits(tmp_path):
    rows = [
        ["", "G [kN]", "", "Q [kN]"],
        ["Node", "Fx", "Fz", "Fx", "Fz", "shift"],
        [1, 2, 300, 3, 100, 1],
        [4, 2, 200.5, 3, 80, 2],
    ]
    path = single(tmp_path, "csv", rows, "columns: {id: Node, F G: G Fz, F Q: Q Fz, u Q: shift}, units: {u Q: mm}")
    assert forces(path) == EXPECTED


@pytest.mark.parametrize(("mark", "force"), [("comma", "1,250"), ("comma", "312.450")])
def test_a_column_that_is_not_read_still_contradicts_the_decimal_mark(tmp_path, mark, force):
    rows = [[*LONG[0], "X [m]"], [1, "G", force, "0.35"]]
    assert 'such as "0.35" in line 2' in refusal(
        single(tmp_path, "csv", rows, COLUMNS, f"{HEAD}decimal_mark: {mark}\n")
    )
    assert "can be read as" in refusal(single(tmp_path, "csv", rows, COLUMNS))


WIDE = [["Merk", "Aantal", "G [kN]", "Q [kN]"], [1, 2, 300, 100], [4, 2, 200.5, 80]]


@pytest.mark.parametrize(
    ("name", "named", "expected"),
    [
        ("t.csv", {"S": WIDE}, EXPECTED),
        ("t.csv", {"S": JOINED}, EXPECTED),
        ("t.xlsx", {"G | Support Forces": CASES["G"], "Q | Support Forces": CASES["Q"]}, EXPECTED),
        ("G_support_forces.csv", {"S": CASES["G"]}, {"1": {"G": 300}, "4": {"G": 200.5}}),
    ],
)
def test_the_guess_reads_the_table(tmp_path, name, named, expected):
    guess = refusal(project(tmp_path, write(tmp_path / name, named))).partition("our guess: supports: ")[2]
    assert forces(project(tmp_path, guess)) == expected


def test_a_file_of_one_load_case_is_not_guessed_to_hold_design_loads(tmp_path):
    guess = refusal(tmp_path / write(tmp_path / "LC3_forces.csv", {"S": CASES["G"]}))
    assert guess.endswith("{file: {LC3: LC3_forces.csv}, columns: {id: Node No., F: P_z}}")


def test_an_empty_style_is_the_default_one(tmp_path):
    path = single(tmp_path, "xlsx", LONG, COLUMNS)
    with zipfile.ZipFile(tmp_path / "t.xlsx") as archive:
        parts = {name: archive.read(name).replace(b'<c r="C2"', b'<c s="" r="C2"') for name in archive.namelist()}
    assert b's=""' in parts["xl/worksheets/sheet1.xml"]
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    assert forces(path) == EXPECTED


def test_every_row_is_read_or_counted_and_no_support_is_lost(tmp_path):
    chance, accepted = random.Random(21), 0
    extras = [
        LONG[0],
        ["", "Roof"],
        ["", "Totals"],
        ["", "Max/min values"],
        ["Sum", "G", 999],
        ["", "", "", 5],
        ["Max", "G", 300],
    ]
    for _ in range(150):
        supports = {f"A{n}": 300 + 10 * n for n in range(chance.randint(1, 5))}
        rows = [[name, "G", force] for name, force in supports.items()]
        for extra in chance.sample(extras, chance.randint(1, 3)):
            rows.insert(chance.randint(1, len(rows)), extra)
        try:
            whole = traced(single(tmp_path, "csv", [LONG[0], *rows], COLUMNS))
        except calcs.InputError:
            continue
        accepted += 1
        (table,) = whole["tables"]
        assert table["rows"] + sum(entry["count"] for entry in table["left_out"] if "row" in entry) == len(rows)
        assert {support["id"] for support in whole["supports"]} >= supports.keys()
    assert accepted > 75


def test_headings_may_be_numbers_and_one_key_covers_every_action(tmp_path):
    rows = [["Mark", 1, 2], [1, -300, -100], [4, -200.5, -80]]
    layout = "columns: {id: Mark, F G: 1, F Q: 2}, units: {F: kN}, negate: [F]"
    assert forces(single(tmp_path, "xlsx", rows, layout)) == EXPECTED


def test_without_columns_a_sheet_with_a_misspelt_id_is_an_error(tmp_path):
    named = {"Roof": [["id", "F_Ed [kN]"], ["A1", 300]], "Floor": [["idd", "F_Ed [kN]"], ["B1", 900]]}
    assert 'sheet "Floor", row 1: the header has no id column' in refusal(sheets(tmp_path, "ods", named, ""))


def test_a_cover_sheet_may_mention_a_heading(tmp_path):
    named = {"Cover": [["G", "permanent"], ["Q", "offices"], ["psi", 0.7]], "Roof": WIDE}
    assert forces(sheets(tmp_path, "ods", named, "columns: {id: Merk, F G: G, F Q: Q}")) == EXPECTED


def test_the_rows_of_a_support_agree_in_any_language(tmp_path):
    rows = [["id", "shape", "F_Ed [kN/m]"], ["A1", "strook", 300], ["A1", "strip", 200]]
    assert len(traced(single(tmp_path, "csv", rows, ""))["supports"]) == 1
    rows[2][1] = "redondo"
    assert '"redondo" disagrees with "strook"' in refusal(single(tmp_path, "csv", rows, ""))


FZ = "columns: {id: Node, F_Ed: Fz}"


def test_a_unit_that_only_a_title_gives_is_told(tmp_path):
    rows = [["Block B (N)", ""], ["Node", "Fz"], ["A1", 100]]
    assert 'is read in N, as the title "Block B (N)" says' in warnings(single(tmp_path, "csv", rows, FZ))
    rows[1][1] = "Fz [kN]"
    assert "the title" not in warnings(single(tmp_path, "csv", rows, FZ))


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("Fz [tf] max", "the table has F_Ed in tf, not kN"), ("Fz (1000 kN)", "scales the numbers")],
)
def test_units_cannot_overrule_what_a_heading_says(tmp_path, heading, expected):
    layout = f"columns: {{id: Node, F_Ed: '{heading}'}}, units: {{F_Ed: kN}}"
    assert expected in refusal(single(tmp_path, "csv", [["Node", heading], ["A1", 100]], layout))


def test_a_long_name_of_a_unit_is_not_passed_over(tmp_path):
    rows = [["", "Reactions (kN)"], ["Node", "Fz (tonne-force)"], ["A1", 100]]
    assert "tonne-force" in refusal(single(tmp_path, "csv", rows, FZ))
    rows[1][1] = "Fz (characteristic)"
    assert list(forces(single(tmp_path, "csv", rows, FZ))["A1"].values()) == [100]


def test_an_action_with_c_in_its_name_is_no_combination(tmp_path):
    rows = [["id", "action", "F [kN]"], ["A1", "G", 100], ["A1", "Q (C)", 500]]
    head = HEAD + "types: {X: {supports: A1, actions: {Q (C): assembly}}}\n"
    assert forces(project(tmp_path, write(tmp_path / "s.csv", {"S": rows}), head)) == {"A1": {"G": 100, "Q (C)": 500}}


def test_the_same_figures_in_other_units_disagree(tmp_path):
    for action, unit in (("G", "mm"), ("Q", "cm")):
        write(tmp_path / f"{action}.csv", {"S": [["id", "F [kN]", f"a [{unit}]"], ["A1", 100, 150]]})
    assert '"150 cm" disagrees with "150 mm"' in refusal(project(tmp_path, "{file: {G: G.csv, Q: Q.csv}}"))


@pytest.mark.parametrize("words", ["was: '2.1'", "fixing: {tie_down: yes, description: 8.8 bolts}"])
def test_words_do_not_settle_the_decimal_mark(tmp_path, words):
    assert "can be read as 1250 kN" in refusal(project(tmp_path, f"[{{id: A1, {words}, loads: {{F_Ed: 1.250 kN}}}}]"))
