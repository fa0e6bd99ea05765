import datetime
import zipfile

import openpyxl
import pytest
import xlsxwriter

import calcs
from tests.kit import values

CLEAN = """id,case,method,a [mm],b [mm],t [mm],F_Ed [kN],alpha [‰],u [mm]
Pórtico,Snow,s70,160,370,15,1232.5,19,6.2
Pórtico,Wind,s70,160,370,15,800,12,6.2
Z1,1,type-z,150,300,24,1410,19,8
"""
EXPECTED = {
    ("Pórtico", "Snow"): [160, 370, 15, 1232.5, 19, 6.2],
    ("Pórtico", "Wind"): [160, 370, 15, 800, 12, 6.2],
    ("Z1", "1"): [150, 300, 24, 1410, 19, 8],
}
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
HEADER, *ROWS = [line.split(",") for line in CLEAN.splitlines()]
NUMBERS = [[*row[:3], *map(float, row[3:])] for row in ROWS]


def read(path):
    return {
        (entry["id"], case["name"]): [values(entry, n)[key] for key in ("a", "b", "t", "F_Ed", "alpha", "u")]
        for entry in calcs.calculate(calcs.load(path), suggest=False).trace["supports"]
        for n, case in enumerate(entry["cases"])
    }


def error(path):
    with pytest.raises(calcs.InputError) as raised:
        calcs.load(path)
    return str(raised.value)


def text_file(tmp_path, text, encoding="utf-8"):
    (tmp_path / "job.csv").write_bytes(text.encode(encoding))
    return tmp_path / "job.csv"


TEXTS = {
    "clean": CLEAN,
    "semicolons": EUROPEAN,
    "thousands": EUROPEAN.replace("1232,5", "1.232,5").replace("1410", "1.410"),
    "quoted thousands": CLEAN.replace("1232.5", '"1,232.5"'),
    "tabs": CLEAN.replace(",", "\t"),
    "sep line": "sep=;\r\n" + EUROPEAN.replace("\n", "\r\n"),
    "title and empty rows": "Reactions, hall 2;;\n;;;\n" + EUROPEAN.replace("\nZ1", "\n;;;;\n\nZ1"),
    "spaces": EUROPEAN.replace(";", " ; "),
    "letter case": CLEAN.replace("id,case", "ID,Case").replace("F_Ed [kN]", "f_ed (KN)").replace("type-z", "Type Z"),
    "row of units": CLEAN.replace(CLEAN.split("\n")[0], "id,case,method,a,b,t,F_Ed,alpha,u\n,,,mm,mm,[mm],kN,‰,mm"),
    "units in cells": CLEAN.replace("a [mm]", "a")
    .replace("s70,160", "s70,16 cm", 1)
    .replace(",160", ",160 mm")
    .replace(",150", ",0.15 m"),
    "bearing on the first row only": CLEAN.replace("Wind,s70,160,370,15", "Wind,,,,"),
    "column left out": EUROPEAN.replace("u [mm]", "u [mm];# checked by").replace(";8\n", ";8;AB\n"),
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize("text", TEXTS.values(), ids=TEXTS)
def test_text_schedules_as_offices_save_them(tmp_path, text, encoding):
    assert read(text_file(tmp_path, text, encoding)) == EXPECTED


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (CLEAN.replace("Wind,s70,160", "Wind,s70,170"), 'row 3, column D: "170" disagrees with "160" in row 2'),
        (CLEAN.replace("alpha", "alfa"), 'row 1, column H: unknown column "alfa [‰]"'),
        (CLEAN.replace("b [mm]", "A [cm]"), "repeats column D"),
        (CLEAN.replace("6.2", "6,2"), "row 2: has 10 fields and the header 9"),
        (EUROPEAN.replace(";8\n", ";8;3\n"), 'row 4, column J: "3" stands under no heading'),
        (CLEAN.replace("Z1", ""), "row 4: this row has no id"),
        (CLEAN.replace("id,", "mark,"), "no id column"),
        (CLEAN.replace(" [kN]", ""), 'row 2, column G: "1232.5" needs a unit'),
        (CLEAN.replace("1232.5", "1.232").replace("6.2", "6"), 'row 2, column G: "1.232" can be read as'),
        (CLEAN.replace("Snow", '"Snow'), "row 2 is not valid CSV"),
        (CLEAN + "Z1,1,type-z,150,300,24,1410,19,8\n" * 50_001, "limit of 50,000 rows"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_is_unclear_is_an_error_with_its_cell(tmp_path, text, expected):
    assert expected in error(text_file(tmp_path, text))


@pytest.mark.parametrize(
    ("name", "said"), [("title and empty rows", "Reactions, hall 2"), ("column left out", "# checked by")]
)
def test_nothing_is_left_out_without_a_word(tmp_path, name, said):
    (warning,) = calcs.load(text_file(tmp_path, TEXTS[name])).warnings
    assert said in warning


def test_a_project_lends_its_schedule_defaults_and_a_decimal_mark_that_it_does_not_contradict(tmp_path):
    project = tmp_path / "hall.yaml"
    project.write_text("decimal_mark: comma\ndefaults: {method: s70}\nsupports: job.csv")
    text_file(tmp_path, "id;a [mm];b [mm];t [mm];F_Ed [kN];u [mm]\nA;160;370;15;1.232;6")
    assert read(project) == {("A", "1"): [160, 370, 15, 1232, 0, 6]}
    text_file(tmp_path, "id;a [mm];b [mm];t [mm];F_Ed [kN];u [mm]\nA;160;370;15;1.232;6.5")
    assert "disagrees with this file's other numbers" in error(project)


def workbook(tmp_path, change=lambda sheet: None, rows=NUMBERS):
    book = openpyxl.Workbook()
    book.active.title = "Cover"
    book.active.append(["Title", "Reactions"])
    sheet = book.create_sheet("Data")
    for row in (["Hall 2"], [], HEADER, *rows):
        sheet.append(row)
    change(sheet)
    book.save(tmp_path / "job.xlsx")
    return tmp_path / "job.xlsx"


def put(cell, value, number_format="General"):
    def change(sheet):
        sheet[cell], sheet[cell].number_format = value, number_format

    return change


@pytest.mark.parametrize(
    "change",
    [
        put("G4", "1 232,5"),
        put("H4", 0.019, "0.0%"),
        put("H4", 19, '0.0 "%o"'),
        put("I4", 6.1 + 0.1),
        lambda sheet: [sheet.merge_cells(cells) for cells in ("A4:A5", "D4:D5", "I4:I5")],
    ],
    ids=["number as text", "percentage", "percent sign as a label", "binary noise", "merged cells"],
)
def test_xlsx_as_offices_save_it(tmp_path, change):
    assert read(workbook(tmp_path, change)) == EXPECTED


def test_a_stored_number_has_one_reading_and_a_cover_sheet_is_mentioned(tmp_path):
    path = workbook(tmp_path, put("I6", 1.232))
    assert read(path)["Z1", "1"][-1] == 1.232
    assert any('the sheet "Cover"' in warning for warning in calcs.load(path).warnings)


@pytest.mark.parametrize(
    ("value", "number_format", "cause"),
    [
        ("=3+3", "General", "no stored value"),
        ("#REF!", "General", "#REF!"),
        (datetime.date(2026, 2, 6), "d-mmm", "a date"),
    ],
)
def test_a_cell_with_no_usable_value_is_an_error(tmp_path, value, number_format, cause):
    found = error(workbook(tmp_path, put("I4", value, number_format)))
    assert 'sheet "Data", row 4, column I' in found
    assert cause in found


@pytest.mark.parametrize("stored", [6.2, 0])
def test_a_formula_counts_by_its_stored_value_unless_that_is_a_placeholder(tmp_path, stored):
    with xlsxwriter.Workbook(tmp_path / "job.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADER, *NUMBERS]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("I2", "=3.1*2", None, stored)
    if stored:
        assert read(tmp_path / "job.xlsx") == EXPECTED
    else:
        assert "no stored value" in error(tmp_path / "job.xlsx")


def ods(tmp_path, replace=("", "")):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value:g}"/>'

    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    rows = "".join(
        f"<table:table-row>{''.join(map(cell, row))}{padding}</table:table-row>" for row in [HEADER, *NUMBERS]
    )
    rows += f'<table:table-row table:number-rows-repeated="1048000">{padding}</table:table-row>'
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    content = f'<office:document {spaces}><table:table table:name="Data">{rows}</table:table></office:document>'
    with zipfile.ZipFile(tmp_path / "job.ods", "w") as archive:
        archive.writestr("content.xml", content.replace(*replace))
    return tmp_path / "job.ods"


def test_ods(tmp_path):
    assert read(ods(tmp_path)) == EXPECTED
    assert read(ods(tmp_path, ('"float" office:value="19"', '"percentage" office:value="0.019"'))) == EXPECTED
    assert "no stored value" in error(
        ods(tmp_path, ('office:value-type="float" office:value="8"', 'table:formula="of:=8"'))
    )
    assert "50,000 rows" in error(
        ods(tmp_path, ("<table:table-row>", '<table:table-row table:number-rows-repeated="99999">'))
    )


def test_a_workbook_that_is_damaged_or_unpacks_too_far_is_refused(tmp_path):
    path = workbook(tmp_path)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/media/filler.bin", bytes(200_000_001))
    assert "limit of 200 MB" in error(path)
    path.write_bytes(path.read_bytes()[:3000])
    assert "not a readable XLSX or ODS workbook" in error(path)


def test_a_first_row_of_data_is_never_taken_for_units(tmp_path):
    project = tmp_path / "hall.yaml"
    defaults = "{method: s70, bearing: {a: 160 mm, b: 370 mm, t: 15 mm}, loads: {F_Ed: 800 kN}}"
    project.write_text(f"defaults: {defaults}\nsupports: job.csv")
    for first, u in (("A1,N,-30 mm", 30), ("A1,N,", 0)):
        text_file(tmp_path, f"id,case,u\n{first}\nA2,S,3 mm")
        assert {key: row[-1] for key, row in read(project).items()} == {("A1", "N"): u, ("A2", "S"): 3}


def test_stray_quotes_cannot_swallow_a_row(tmp_path):
    joined = CLEAN.replace("Snow", '"Snow').replace("Wind", 'Wind"')
    assert "row 2, column B: a stray quote has joined two rows" in error(text_file(tmp_path, joined))


@pytest.mark.parametrize(("cell", "number_format"), [("G4", '0 "tf"'), ("G4", r"#,##0.0\ \t\f"), ("H4", '0.0"%"')])
def test_a_format_that_shows_another_unit_is_an_error(tmp_path, cell, number_format):
    assert f"row 4, column {cell[0]}: its format shows" in error(workbook(tmp_path, put(cell, 14, number_format)))


def test_an_id_stored_as_a_number_is_read_as_it_shows(tmp_path):
    changes = [put("A4", 1.1, "0.0"), put("A5", 1.1, "0.00"), put("A6", 7, '"P"000')]
    path = workbook(tmp_path, lambda sheet: [change(sheet) for change in changes])
    assert [name for name, _ in read(path)] == ["1.1", "1.10", "P007"]
