"""Reactions in a project, in our own schedules, and in tables from analysis programs."""

import openpyxl
import pytest

import calcs
from tests.kit import run, values

HEAD = """combinations: {code: cte}
actions: {G: permanent, Q: offices}
defaults: {method: s70, bearing: {a: 200 mm, b: 400 mm, t: 15 mm}}
"""
YAML = HEAD + "supports:\n- id: A\n  reactions: {G: 300 kN, Q: 100 kN}\n"
EXPECTED = {"1": (300, 100), "2": (200, 80)}


def load(tmp_path, text):
    (tmp_path / "job.yaml").write_text(text, encoding="utf-8")
    return calcs.load(tmp_path / "job.yaml")


def error(tmp_path, text):
    with pytest.raises(calcs.InputError) as raised:
        load(tmp_path, text)
    return str(raised.value)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (
            "Q: 100 kN",
            "Qk: 100 kN",
            'job.yaml:6: supports[A].reactions: the action "Qk" is not declared; did you mean Q?',
        ),
        (
            "combinations: {code: cte}",
            "",
            "job.yaml:6: supports[A].reactions: s70 takes design loads; add combinations",
        ),
        ("code: cte", "code: en-1990-nl", "job.yaml:1: combinations: en-1990-nl needs a class"),
        ("code: cte", "code: cte, class: CC2", "job.yaml:1: combinations: cte has no classes"),
        ("- id: A", "- id: A\n  loads: {F_Ed: 5 kN}", "job.yaml:6: supports[A].loads: loads stands beside reactions"),
        ("Q: 100 kN", "G: 100 kN", "job.yaml:6: G: repeated key"),
        ("Q: offices", "Q: storage", "job.yaml:2: actions.Q: cte has no ψ0 for storage"),
        ("G: permanent", "G: {kind: permanent, group: x}", "job.yaml:2: actions.G: a permanent action is not variable"),
        ("Q: 100 kN", "Q: {alpha: 1 ‰, deflection: 9 mm}", "has alpha and deflection"),
        ("Q: 100 kN", "Q: {strain: 0.4 ‰}", "reactions.Q.strain: needs the member's span"),
        ("Q: 100 kN", "Q: {u_b: 4 mm}", "reactions.Q.u_b: of no use to this s70 bearing"),
        ("Q: 100 kN", "Q: {F: ±100 kN}", "has two signs"),
    ],
)
def test_bad_input_gets_a_located_error(tmp_path, old, new, expected):
    assert expected in error(tmp_path, YAML.replace(old, new))


def test_reactions_merge_by_action_and_key(tmp_path):
    text = YAML.replace("method: s70,", "method: s70, member: {span: 9 m}, reactions: {G: {F: 1 kN, strain: 0.0004}},")
    found = values(calcs.calculate(load(tmp_path, text)).trace["supports"][0])
    assert (found["F_G"], found["u_G"]) == pytest.approx((300, 1.8))


def table(tmp_path, rows, layout="", name="table.xlsx", merged=()):
    if name.endswith(".csv"):
        (tmp_path / name).write_text("\n".join(";".join(map(str, row)) for row in rows), encoding="utf-8")
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for cells in merged:
            book.active.merge_cells(cells)
        book.save(tmp_path / name)
    return HEAD + f"supports: {{file: {name}, {layout}}}"


def forces(project, size=1):
    supports = calcs.calculate(project, suggest=False).trace["supports"]
    return {entry["id"]: tuple(round(values(entry)[key] / size, 6) for key in ("F_G", "F_Q")) for entry in supports}


LONG = [[1, "G", 300], [1, "Q", 100], [2, "G", 200], [2, "Q", 80]]
ETABS = [
    ["TABLE:  Joint Reactions"],
    ["Story", "Unique Name", "Output Case", "Step Number", "FX", "FZ"],
    ["", "", "", "", "kN", "kN"],
    *(["Base", name, action, "", 3, force] for name, action, force in LONG),
    *(["Base", 1, "Modal", mode, 0.1, -0.2] for mode in (1, 2, 3)),
]
ETABS_LAYOUT = "columns: {id: Unique Name, action: Output Case, F: FZ}, only: {Output Case: [G, Q]}"
CYPE = [
    ["Reacciones en los nudos, por hipótesis"],
    ["Referencia", "Descripción", "Reacciones en ejes globales", ""],
    ["", "", "Rx", "Rz"],
    ["", "", "(t)", "(t)"],
    *([name if action == "G" else " ", action, 0.5, force] for name, action, force in LONG),
]
MIDAS = [
    ["Node", "Load", "FX(kN)", "FZ(kN)"],
    *([name if action == "G" else "", action, 1, force] for name, action, force in LONG),
    ["", "SUMMATION OF REACTION FORCES PRINTOUT"],
    ["", "Load", "FX(kN)", "FZ(kN)"],
    ["", "G", 2, 500],
    ["", "Q", 2, 180],
]
TABLES = {
    "long": ([["id", "action", "F [kN]"], *LONG], "", 1),
    "wide": ([["id", "F G [kN]", "F Q [kN]", "u G [mm]"], [1, 300, 100, 1], [2, 200, 80, 2]], "", 1),
    "office": (
        [["Pos", "Dead", "Live", "Who"], [1, 300, 100, "AB"], [2, 200, 80]],
        "columns: {id: Pos, F G: Dead, F Q: Live}, units: {F G: kN, F Q: kN}",
        1,
    ),
    "etabs": (ETABS, ETABS_LAYOUT, 1),
    "sap2000": (
        [["Joint", "OutputCase", "F3"], ["Text", "Text", "Tonf"], *LONG],
        "columns: {id: Joint, action: OutputCase, F: F3}",
        9.80665,
    ),
    "cype": (CYPE, "columns: {id: Referencia, action: Descripción, F: Rz}, units: {F: tf}, fill_down: true", 9.80665),
    "midas": (MIDAS, "columns: {id: Node, action: Load, F: FZ}, fill_down: true", 1),
    "rfem": (
        [["No.", "LC", "PZ [kN]"], *([n, a, -f] for n, a, f in LONG)],
        "columns: {id: No., action: LC, F: PZ}, negate: [F]",
        1,
    ),
}


@pytest.mark.parametrize("name", ["table.xlsx", "table.csv"])
@pytest.mark.parametrize("kind", TABLES)
def test_each_layout(tmp_path, kind, name):
    rows, layout, size = TABLES[kind]
    merged = ("A2:A4", "B2:B4", "C2:D2") if kind == "cype" else ()
    assert forces(load(tmp_path, table(tmp_path, rows, layout, name, merged)), size) == EXPECTED


def test_the_rows_that_only_leaves_out_are_counted(tmp_path):
    assert "3 rows are left out" in load(tmp_path, table(tmp_path, ETABS, ETABS_LAYOUT)).warnings[0]


def test_a_support_or_an_unmarked_row_that_only_leaves_out_is_named(tmp_path):
    rows = [*ETABS, ["Base", 7, "DL", "", 3, 900], ["Base", 2, "", "", 3, 500]]
    blank, lost = load(tmp_path, table(tmp_path, rows, ETABS_LAYOUT)).warnings
    assert blank.endswith("blank where it looks: 12")
    assert 'they are all the rows of "7", for' in lost


@pytest.mark.parametrize(
    "header",
    [
        [ETABS[1], ["", "", "", "", "tonf", "tonf"]],
        [["", "", "", "", "", "t"]],
        [[*ETABS[1][:4], "FZ", "FX"]],
        [[*ETABS[1][:4], "FX (tonf)", "FZ (tonf)"]],
        [[*ETABS[1][:4], "Step", "FY", "FZ"]],
        [["Unique Name", "Story", *ETABS[1][2:]]],
    ],
)
def test_only_does_not_hide_a_second_header_that_differs(tmp_path, header):
    def under(rows):
        return table(tmp_path, [*ETABS, *rows, ["Base", 3, "G", "", 900, 150]], ETABS_LAYOUT)

    assert "other headings or units than the header" in error(tmp_path, under(header))
    assert len(calcs.calculate(load(tmp_path, under(ETABS[:3]))).trace["supports"]) == 3


STAAD = [
    ["", "", "Horizontal", "Vertical", "Horizontal"],
    ["Node", "L/C", "Fx kN", "Fy kN", "Fz kN"],
    [41, "101 DL", 2, 720.5, 1],
]


def test_finished_combinations_are_never_factored_again(tmp_path):
    project = load(tmp_path, table(tmp_path, STAAD, "columns: {id: Node, case: L/C, F_Ed: Vertical}"))
    (entry,) = calcs.calculate(project).trace["supports"]
    assert (entry["cases"][0]["name"], values(entry)["F_Ed"], "combinations" in entry) == ("101 DL", 720.5, False)


@pytest.mark.parametrize(
    ("rows", "layout", "expected"),
    [
        (
            TABLES["rfem"][0],
            "columns: {id: No., action: LC, F: PZ}",
            "the permanent loads lift every support; if the table has compression negative, give negate: [F]",
        ),
        (STAAD, "columns: {id: Node, F_Ed: Fy}, negate: F_Ed", "every load lifts its support; remove negate"),
        (STAAD, "columns: {id: Node, F_Ed: Horizontal}", '"Horizontal" heads the columns C'),
        (STAAD, "columns: {id: Node, F_Ed: Fv}", 'job.yaml:4: supports.columns: table.xlsx has no heading "Fv"'),
        (STAAD, "columns: {id: Node, F_Ed: Fy}, units: {F_Ed: tf}", "the table has F_Ed in kN, not tf"),
        (STAAD, "columns: {id: Node, F_Ed: Fy}, negate: [F]", "the table has no column F"),
        (STAAD, "columns: {id: Node, F_Ed: Fy}, sheet: Other", 'no visible sheet "Other"'),
        (ETABS, ETABS_LAYOUT.replace("Q]", "Live]"), 'no row has "Live" under "Output Case"'),
        (CYPE, "columns: {id: Referencia, action: Descripción, F: Rz}, fill_down: true", '"t" is a mass'),
        ([*ETABS, ["Base", 3, "Q.", "", 3, 900]], ETABS_LAYOUT, 'row 11: "Q." is almost "Q", which only: keeps'),
        (CYPE, "columns: {id: Referencia, F: Rz}, units: {F: kN}", "the table has F in t, not kN; give tf"),
        ([["N", "FZ"], ["", "Ton"], [1, 9]], "columns: {id: N, F: FZ}, units: {F: kN}", "has F in Ton, not kN"),
        ([["N", "FZ tonnes"], [1, 9]], "columns: {id: N, F: FZ tonnes}, units: {F: kN}", "has F in tonnes, not kN"),
        ([["N", "FZ [10^3 kN]"], [1, 9]], "columns: {id: N, F: FZ}, units: {F: kN}", "scales the numbers"),
        ([["N", "FZ"], ["", "x10"], ["", "kN"], [1, 9]], "columns: {id: N, F: FZ}", '"x10" scales the numbers'),
        ([["id", "action", "F [kN]"], *LONG, LONG[0]], "", 'row 6: the action "G" is given twice, first in row 2'),
        ([["id", "action", "F [kN]"], *LONG, [2, "", 9]], "", "row 6: F belongs to an action"),
        ([["id", "F G [kN]", "F X [kN]"], [1, 300, 100]], "", 'the action "X" is not declared'),
    ],
)
def test_what_is_unclear_in_a_table_is_an_error(tmp_path, rows, layout, expected):
    assert expected in error(tmp_path, table(tmp_path, rows, layout))


def test_foreign_headings_get_one_error_with_the_line_to_write(tmp_path):
    (line,) = error(tmp_path, table(tmp_path, ETABS[:-3])).splitlines()
    assert '"Story", "Unique Name", "Output Case"' in line
    assert forces(load(tmp_path, HEAD + line.partition("our guess: ")[2])) == EXPECTED


def test_an_undeclared_action_is_reported_once(tmp_path):
    assert len(error(tmp_path, table(tmp_path, ETABS, ETABS_LAYOUT.partition(", only")[0])).splitlines()) == 2


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
@pytest.mark.parametrize("method", ["s70", "type-z", "nbr-9062", "el-debs", "en-1337"])
def test_a_starter_with_reactions_is_complete(tmp_path, method, suffix):
    assert run("new", tmp_path / f"job.{suffix}", "--method", method, "--reactions").status == 0
    status, out, error = run("check", tmp_path / "job.yaml", "--strict")
    assert (status, error, "combinations checked" in out) == (0, "", True)


def test_a_types_reaction_that_its_method_lacks_is_refused(tmp_path):
    shared = "types: {T: {supports: A, reactions: {Q: {u_b: 30 mm}}}}"
    assert ":7: types.T.reactions.Q.u_b: of no use to this s70 bearing" in error(tmp_path, YAML + shared)


@pytest.mark.parametrize(
    ("shared", "idle"),
    [
        ("reactions: {Q: {u_b: 30 mm}}", "defaults.reactions.Q.u_b"),
        ("loads: {u: 30 mm}", "defaults.loads.u"),
        ("loads: {u: 30 mm}", "types.T.loads.u"),
        ("seat: {concrete: C12/15}", "types.T.seat.concrete"),
        ("criteria: {alpha_0: 30 ‰}", "types.T.criteria.alpha_0"),
    ],
)
def test_what_is_shared_and_never_taken_is_named(tmp_path, shared, idle):
    in_type = f"{YAML}types: {{T: {{supports: A, {shared}}}}}"
    text = in_type if idle.startswith("types") else YAML.replace("method: s70", f"method: s70, {shared}")
    assert f": {idle}: warning: " in "".join(load(tmp_path, text).warnings)
