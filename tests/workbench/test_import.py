"""The import, without a browser: what the dialog shows is what the saved project reads."""

import io
import re

import pytest
import xlsxwriter

from calcs.engine.loading import load_ungrouped
from calcs.methods import METHODS
from calcs.tables.columns import known_columns
from calcs.wording.catalogue import PLACEHOLDER, languages, read_entries
from calcs.wording.theme import Theme
from calcs.workbench.disk import OwnFiles
from calcs.workbench.editing import edited
from calcs.workbench.importing import telling
from calcs.workbench.importing.dialog import Dialog
from calcs.workbench.importing.earlier import not_revised, present_files
from calcs.workbench.importing.labels import column_label
from calcs.workbench.importing.preview import first_rows
from calcs.workbench.importing.sources import Upload, plain_name
from calcs.workbench.importing.view import dialog_html
from calcs.workbench.words import PAGE, PageVoice
from tests.kit import run

PAD = {"method": "s70", "bearing": {"a": "160 mm", "b": "370 mm", "t": "15 mm"}}
CC2 = {"code": "en-1990-nl", "class": "CC2"}
JOB = {"combinations": CC2, "actions": {"G": "permanent", "Q": "offices"}, "defaults": PAD}
BY_ACTION, DESIGN = {"loads": "actions"}, {"loads": "design"}
WIDE = "Merk;G [kN];Q [kN]\nK1;600;300\n"


def voice(language="en"):
    return PageVoice(Theme.load(), language, interactive=True)


def workbook(**sheets):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, cells in enumerate(rows):
                sheet.write_row(number, 0, cells)
    return stream.getvalue()


@pytest.fixture
def dialog(tmp_path):
    def opened(files, answers, project=JOB):
        files = files if isinstance(files, dict) else {"table.csv": files}
        uploads = [Upload(name, data.encode() if isinstance(data, str) else data) for name, data in files.items()]
        present = present_files(project, tmp_path, OwnFiles(tmp_path, set(), {}))
        found = Dialog(project, tmp_path, uploads, present, answers)
        found.try_out(lambda beside: OwnFiles(tmp_path, set(), beside))
        found.html = dialog_html(found, voice())
        return found

    return opened


def saved(dialog):
    assert dialog.seal, (dialog.questions, dialog.errors)
    for name, data in dialog.proposal.files.items():
        (dialog.folder / name).write_bytes(data)
    (path := dialog.folder / "job.yaml").write_text(edited("", dialog.proposal.data), encoding="utf-8")
    return path


def forces(dialog):
    """As the saved file reads, in kN."""
    found = {}
    for support in load_ungrouped(saved(dialog)).supports:
        for action, values in support.reactions.values.items() if support.reactions else ():
            found[support.id, action] = round(values["F"].value, 6)
        for case in support.cases:
            found[support.id, case.name] = round(case.loads["F_Ed"].value, 6)
    return found


def asked(dialog):
    return [(question.words, question.about) for question in dialog.questions]


def selected(dialog, name):
    options = re.search(rf'<select name="{re.escape(name)}".*?</select>', dialog.html, re.DOTALL)[0]
    return re.search(r'<option value="([^"]*)" selected', options)[1]


OWN_FACTORS = CC2 | {"gamma_G_b": "1.2", "gamma_Q": "1.5"}


@pytest.mark.parametrize(
    "project",
    [
        JOB,
        JOB | {"combinations": OWN_FACTORS},
        JOB | {"defaults": PAD | {"combinations": CC2}},
        JOB | {"types": {"P": {"supports": "K*", "combinations": CC2}}},
    ],
    ids=["project", "factors", "defaults", "type"],
)
def test_a_class_that_is_chosen_is_calculated_wherever_the_project_had_another(dialog, project):
    # The pad takes 21 MPa · 160 · 370 = 1243 kN. CC2: 1.2 · 600 + 1.5 · 300 = 1170; CC3: 1.3 · 600 + 1.65 · 300 = 1275.
    as_it_is = dialog(WIDE, BY_ACTION, project)
    assert selected(as_it_is, "class") == "CC2"
    assert "0.94" in run("check", saved(as_it_is)).out
    stricter = dialog(WIDE, BY_ACTION | {"class": "CC3"}, project)
    assert selected(stricter, "class") == "CC3"
    assert "Dutch annex, CC3</li>" in stricter.html
    result = run("check", saved(stricter))
    assert result.status == 1 and "1.03" in result.out


def test_a_kind_and_a_method_that_are_chosen_replace_the_projects(dialog):
    actions = {"G": "blijvend", "Q": {"kind": "offices", "psi_0": "0.3", "title": "Floor"}}
    project = {"combinations": CC2, "defaults": {"method": "s70", "actions": actions}}
    assert [selected(dialog(WIDE, BY_ACTION, project), name) for name in ("kind:G", "method")] == ["permanent", "s70"]
    changed = dialog(WIDE, BY_ACTION | {"kind:Q": "storage", "method": "en-1337", "make": "laminated"}, project)
    (support,) = load_ungrouped(saved(changed)).supports
    assert support.method == "en-1337" and support.laminated
    assert support.reactions.actions[1] == ("Q", "storage", None, None, "Floor")


def test_nothing_that_sets_the_safety_is_presumed(dialog):
    first = dialog(WIDE, {}, {})
    assert asked(first) == [("loads", "")] and " checked" not in first.html and not first.seal
    assert asked(dialog(WIDE, BY_ACTION, {})) == [("kind", "G"), ("kind", "Q"), ("method", ""), ("code", "")]
    answers = BY_ACTION | {"kind:G": "permanent", "kind:Q": "traffic", "method": "s70", "code": "en-1990-nl"}
    assert asked(dialog(WIDE, answers, {})) == [("psi", "Q"), ("class", "")]
    assert forces(dialog(WIDE, answers | {"class": "CC1", "psi:Q": "0,8"}, {})) == {("K1", "G"): 600, ("K1", "Q"): 300}


def test_the_answer_on_the_loads_decides_what_a_column_of_forces_is(dialog):
    table = "Node;Fz [kN]\n1;1000\n"
    assert run("check", saved(dialog(table, DESIGN))).status == 0
    assert run("check", saved(dialog(table, BY_ACTION | {"action:Fz": "G"}))).status == 1  # 1350 kN
    assert run("check", saved(dialog(table, {"loads": "totals"}))).status == 1
    assert asked(dialog(table, DESIGN | {"method": "nbr-9062"})) == [("not_design", "")]
    assert asked(dialog("id;F_Ed [kN]\nA;1000\n", BY_ACTION)) == [("load.actions", "")]


def test_a_wide_table_with_no_units_and_the_other_sign(dialog):
    table = "Mark;Dead;Live;Rot [mrad]\nA;-10;-5;4\n"
    assert asked(dialog(table, BY_ACTION))[1:] == [("column", "Dead"), ("column", "Live"), ("column", "Rot")]
    answers = BY_ACTION | {"column:Dead": "F", "column:Live": "F", "column:Rot": "alpha", "action:Live": "Q"}
    assert asked(dialog(table, answers)) == [("unit", "Dead"), ("unit", "Live"), ("action", "Rot"), ("kind", "Dead")]
    answers |= {"unit:Dead": "tf", "unit:Live": "kN", "action:Rot": "Q", "kind:Dead": "permanent"}
    assert dialog(table, answers).errors
    ready = dialog(table, answers | {"compression": "yes"})
    assert forces(ready) == {("A", "Dead"): 98.0665, ("A", "Q"): 5}
    shown = first_rows(ready.read_as, ready.basis.matching, voice("nl")).rows
    assert shown == [["A", "Q", "5 kN", "4 ‰"], ["A", "Dead", "98,0665 kN", ""]]


def test_loads_per_metre_are_sized_as_strips(dialog):
    ready = dialog("Mark;Fz [kN/m]\nA;200\n", DESIGN | {"method": "s70"}, {})
    assert selected(ready, "shape") == load_ungrouped(saved(ready)).supports[0].shape == "strip"


def load_case(first, second):
    rows = ["Node No.;;Support Forces [kN];;", ";;P_x;P_y;P_z", f"1;;1.5;0.5;{first}", f"4;;2.5;0.5;{second}", ";;;;"]
    return "\n".join([*rows, ";Total max/min values with corresponding values;;;", f"4;P_z;2.5;0.5;{second}"])


FILES = {"LC1_forces.csv": load_case(110.5, 120.5), "LC2_forces.csv": load_case(40.5, 50.5)}
KINDS = {"kind:LC1": "permanent", "kind:LC2": "snow"}


def test_a_file_for_each_action_or_combination(dialog):
    expected = {("1", "LC1"): 110.5, ("1", "LC2"): 40.5, ("4", "LC1"): 120.5, ("4", "LC2"): 50.5}
    by_action = dialog(FILES, BY_ACTION | KINDS)
    assert forces(by_action) == expected
    assert "LC1_forces.csv: 2 supports, 2 rows; left out: 2 rows of extremes" in by_action.html
    assert forces(dialog(FILES, DESIGN)) == expected


def test_sheets_as_a_list_or_one_for_each_action(dialog):
    heads = ["Joint", "FZ [kN]"]
    floors = workbook(Cover=[["Hall"]], L1=[heads, [1, 300]], L2=[heads, [2, 400]])
    assert forces(dialog({"a.xlsx": floors}, DESIGN)) == {("1", "1"): 300, ("2", "1"): 400}
    assert forces(dialog({"a.xlsx": floors}, DESIGN | {"sheet:L1": ""})) == {("2", "1"): 400}
    actions = workbook(G=[heads, [1, 300]], Q=[heads, [1, 100]])
    assert forces(dialog({"b.xlsx": actions}, BY_ACTION)) == {("1", "G"): 300, ("1", "Q"): 100}


def test_what_only_a_later_sheet_has_is_read_or_asked_about(dialog):
    ours = workbook(L1=[["id", "F_Ed [kN]"], ["K1", 600]], L2=[["id", "F_Ed [kN]", "u [mm]"], ["K2", 600, 20]])
    assert load_ungrouped(saved(dialog({"a.xlsx": ours}, DESIGN))).supports[1].cases[0].loads["u"].value == 20
    heads = ["Joint", "Output Case", "FZ [kN]"]
    foreign = {"b.xlsx": workbook(L1=[heads, [1, "G", 300]], L2=[[*heads, "u [mm]"], [2, "Snow", 900, 20]])}
    assert asked(dialog(foreign, BY_ACTION)) == [("kind", "Snow")]
    assert dialog(foreign, BY_ACTION | {"kind:Snow": "snow"}).errors


def test_a_misspelt_heading_of_ours_is_not_left_out_unasked(dialog):
    assert asked(dialog("id;F_Ed [kN];alfa;Notes\nK1;600;45 ‰;new\n", DESIGN)) == [("column", "alfa")]


def joint_reactions(*more):
    heads = [["TABLE: Joint Reactions"], ["Unique Name", "Output Case", "Case Type", "FZ"], ["", "", "", "kN"]]
    rows = [["G", "LinStatic", 300], ["EQX", "LinStatic", 9], ["Modal", "LinModEigen", 1], ["ULS", "Combination", 405]]
    rows = [["3", *row] for row in (*rows, *more)]
    return {"model.xlsx": workbook(Reactions=heads + rows, Joints=[["Name", "X"], ["3", 0]])}


def test_modes_and_combinations_are_told_from_actions(dialog):
    assert asked(dialog(joint_reactions(), BY_ACTION)) == [("kind", "EQX")]
    assert forces(dialog(joint_reactions(), BY_ACTION | {"kind:EQX": "-"})) == {("3", "G"): 300}
    assert forces(dialog(joint_reactions(), DESIGN)) == {("3", "ULS"): 405}


def test_cells_that_name_the_node_and_the_case(dialog):
    table = "Node/Case;FZ (kN)\n12/ 1;200\n12/ 2;80\n12/ 3;7\n12/ 5 (C);390\n"
    answers = BY_ACTION | {"kind:1": "permanent", "kind:2": "wind", "kind:3": "-"}
    assert forces(dialog(table, answers)) == {("12", "1"): 200, ("12", "2"): 80}
    combinations = DESIGN | {f"keep:Node/Case:{case}": "" for case in "123"}
    assert forces(dialog(table, combinations)) == {("12", "5 (C)"): 390}


def test_blank_names_and_a_foot_of_the_offices_own(dialog):
    table = "Mark;Load case;Fz [kN]\nA;G;200\n;Q;80\nEnvelope;all;280\n"
    answers = BY_ACTION | {"fill_down": "yes", "until": "Envelope"}
    assert forces(dialog(table, answers)) == {("A", "G"): 200, ("A", "Q"): 80}


def test_a_number_in_doubt_is_asked_about(dialog):
    table = "Mark;Fz [kN]\nA;1.232\n"
    assert asked(dialog(table, DESIGN)) == [("mark", "1.232")]
    assert forces(dialog(table, DESIGN | {"decimal_mark": "comma"})) == {("A", "1"): 1232}
    project = JOB | {"decimal_mark": "point"}
    assert selected(dialog(table, DESIGN, project), "decimal_mark") == "point"
    assert forces(dialog(table, DESIGN | {"decimal_mark": "comma"}, project)) == {("A", "1"): 1232}
    project["defaults"] = PAD | {"loads": {"u": "2.500 mm"}}
    assert asked(dialog(table, DESIGN | {"decimal_mark": "comma"}, project)) == [("misread", "2.500 mm")]


def test_the_member_the_seat_and_the_fixing_have_columns(dialog):
    table = "Mark;G [kN];L [m];Vast;Ander;h [mm];Lengte [cm];Breedte [cm]\nA;200;12;member;free;0;30;50\n"
    ours = {"L": "member_span", "Vast": "fixing_holds", "Ander": "fixing_other_end", "h": "fixing_height"}
    ours |= {"Lengte": "seat_length", "Breedte": "seat_width"}
    answers = BY_ACTION | {f"column:{heading}": column for heading, column in ours.items()}
    ready = dialog(table, answers, JOB | {"criteria": {"front": "30 mm", "side": "30 mm"}})
    shown = first_rows(ready.read_as, ready.basis.matching, voice()).rows
    assert shown == [["A", "G", "200 kN", "12000 mm", "the member", "free", "0 mm", "300 mm", "500 mm"]]


def test_a_revised_table_starts_from_the_earlier_matching_and_asks_about_what_is_new(dialog, tmp_path):
    first = dialog(joint_reactions(), BY_ACTION | {"kind:EQX": "-"})
    saved(first)
    revised = joint_reactions(["Snow", "LinStatic", 70])
    assert asked(dialog(revised, {}, first.proposal.data)) == [("loads", "")]
    assert asked(dialog(revised, BY_ACTION, first.proposal.data)) == [("kind", "Snow")]
    second = dialog(revised, BY_ACTION | {"kind:Snow": "snow"}, first.proposal.data)
    assert list(second.proposal.files) == ["model-2.xlsx"]
    assert forces(second) == {("3", "G"): 300, ("3", "Snow"): 70}


def test_a_revised_table_keeps_its_units_signs_and_names(dialog):
    answers = {"column:Punt": "id", "column:Rg": "F", "column:Nr": "-", "action:Rg": "G", "unit:Rg": "tf"}
    first = dialog("Punt;Nr;Rg\nA;7;-10\nB;8;-10\n", BY_ACTION | answers | {"compression": "yes"})
    saved(first)
    project = first.proposal.data | {"types": {"P": {"supports": ["A", "B"]}}}
    assert forces(dialog("Punt;Nr;Rg\nA;7;-20\n", BY_ACTION, project)) == {("A", "G"): 196.133}
    assert asked(dialog("Punt;Nr;Rg;Rq\nA;7;-20;-5\n", BY_ACTION, project)) == [("column", "Rq")]

    labels = {"label:file:LC1_forces.csv": "G", "label:file:LC2_forces.csv": "Q"}
    saved(by_file := dialog(FILES, BY_ACTION | labels))
    revised = FILES | {"LC2_forces.csv": load_case(60.5, 70.5)}
    assert forces(dialog(revised, BY_ACTION, by_file.proposal.data))["4", "Q"] == 70.5


def test_the_other_actions_files_stay_when_one_is_revised():
    present = [Upload("lc1.csv", b""), Upload("lc2-2.csv", b"")]
    assert not_revised(present, [Upload("lc2.csv", b"")]) == present[:1]
    assert not_revised(present, [Upload("other.csv", b"")]) == []


def test_the_same_error_on_forty_rows_is_one_line(dialog):
    table = "Mark;Fz [kN]\nA;100\n" + "".join(f"K{row};veel{row}\n" for row in range(40))
    (line,) = telling.fault_lines(dialog(table, DESIGN).errors, voice("nl"))
    assert line.where == "table.csv, rijen 3, 4, 5, 6, 7 en nog 35, kolom B"


@pytest.mark.parametrize(
    ("name", "kept"), [("../../a.csv", "a.csv"), ("C:\\x\\nul.csv", "_nul.csv"), ('.a<b>".xlsx', "a_b__.xlsx")]
)
def test_a_file_gets_a_name_that_every_system_takes(name, kept):
    assert plain_name(name) == kept


@pytest.mark.parametrize("language", languages())
def test_every_language_has_all_the_words_and_a_label_for_each_column(language):
    def words(tag):
        entries = read_entries(PAGE / "locales" / f"import.{tag}.yaml")
        return {key: set(PLACEHOLDER.findall(text)) for key, text, _ in entries}

    assert words(language) == words("en")
    for column in known_columns(METHODS.values()).values():
        assert column_label(column, "actions", voice(language).texts) != column.key
