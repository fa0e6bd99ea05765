"""Each file in saved/ is the control with one trait of how people save and dress their schedules."""

import subprocess
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

import calcs
from tests.kit import need, run, values

SAVED = Path(__file__).with_name("saved")
CONTROL = {"a": 150, "b": 300, "t": 15, "F_Ed": 640, "F_min": 95, "alpha": 14, "u": 3}
HEADER = ["id", "method", "a [mm]", "b [mm]", "t [mm]", "F_Ed [kN]", "F_min [kN]", "alpha [‰]", "u [mm]"]
ROW = ["R01", "s70", *CONTROL.values()]
READ = {
    **dict.fromkeys(("control.xlsx", "part-letter-case.xlsx", "workbook-name.xlsx", "macro-module.xlsx"), ""),
    **dict.fromkeys(("no-styles-part.xlsx", "row-per-cell.xlsx", "format-thousands-newton.xlsx", "id-format.xlsx"), ""),
    **dict.fromkeys(("quantity-pcs.csv", "plus-minus.csv"), ""),
    "large-hidden-sheet.xlsx": "is hidden",
    "struck-old-value.xlsx": 'read as "640", without the struck-through "600"',
    "stale-formula.xlsx": "the formulas in F2 may be out of date",
    "struck-row.xlsx": "struck-through cells, and is still read",
    "commented-row.csv": 'starts with "#", and is still read',
    "repeated-units-row.csv": "repeats the header",
    "band-row.xlsx": '"Roof level" is taken as a heading',
}
REFUSED = {
    "format-tonnes.xlsx": 'row 2, column F: its format shows "98 t"',
    "format-tonnes.ods": 'row 2, column F: its format shows "98 t"',
    "format-scientific.xlsx": 'row 2, column H: its format shows "3.4E-02 rad"',
    "format-fraction.xlsx": 'row 2, column I: its format shows "1/2 in"',
    "format-thousands.xlsx": 'row 2, column F: its format shows "640", which is the stored number scaled',
    "footnote-mark.xlsx": '"¹" is not a unit',
    "error-as-zero.ods": "row 2, column H: holds the error #DIV/0!",
    "sorted-with-header.csv": "row 1: this row of values stands above the header",
    "mac-roman.csv": "its encoding may be Mac Roman",
}


def read(path):
    project = calcs.load(path)
    supports = calcs.calculate(project, suggest=False).trace["supports"]
    return [{key: values(entry)[key] for key in CONTROL} for entry in supports], "\n".join(project.warnings)


def refusal(path):
    with pytest.raises(calcs.InputError) as raised:
        calcs.load(path)
    return str(raised.value)


def assert_read(path, warning):
    found, warnings = read(path)
    assert all(entry == CONTROL for entry in found)
    assert warning in warnings
    assert bool(warning) == bool(warnings)


@pytest.mark.parametrize("name", READ)
def test_it_is_read_as_the_control(name):
    assert_read(SAVED / name, READ[name])


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused_with_its_place_and_cause(name):
    assert REFUSED[name] in refusal(SAVED / name)


def save_as_ods(tmp_path, *paths):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [need("soffice", "libreoffice"), profile, "--headless", "--convert-to", "ods", "--outdir", tmp_path]
    subprocess.run([*command, *paths], check=True, capture_output=True, timeout=300)


def test_the_same_traits_in_ods(tmp_path):
    sources = [name for name in READ | REFUSED if name.startswith(("format", "foot", "struck", "band", "id", "large"))]
    sources = [name for name in sources if name.endswith(".xlsx")]
    save_as_ods(tmp_path, *(SAVED / name for name in sources))
    for name in sources:
        path = (tmp_path / name).with_suffix(".ods")
        if name in READ:
            assert_read(path, READ[name])
        else:
            assert REFUSED[name] in refusal(path)


def test_an_id_and_a_quantity_are_as_shown():
    assert "1.10  " in run("check", SAVED / "id-format.xlsx").out
    assert calcs.calculate(calcs.load(SAVED / "quantity-pcs.csv")).trace["supports"][0]["quantity"] == 4


def test_a_hash_that_yaml_takes_for_a_comment():
    warnings = calcs.load(SAVED / "hash.yaml").warnings
    assert len(warnings) == 3
    assert 'read as "Pier", since # starts a comment; to keep it all, put it in quotes: id: "Pier #3"' in warnings[2]


@pytest.mark.parametrize(
    ("name", "cause"), [("a.fods", "flat OpenDocument"), ("a.numbers", "Apple Numbers"), ("~$a.xlsx", "lock file")]
)
def test_a_file_of_another_kind_is_named_for_what_it_is(tmp_path, name, cause):
    (tmp_path / name).write_bytes(b"\x05\x00")
    (tmp_path / "job.yaml").write_text(f"supports: '{name}'")
    assert cause in refusal(tmp_path / name)
    assert cause in refusal(tmp_path / "job.yaml")


def dressed(path, stored, code, conditional=""):
    """The control, with this in place of F_Ed."""
    with xlsxwriter.Workbook(path, {"nan_inf_to_errors": True}) as book:
        sheet, look = book.add_worksheet(), book.add_format({"num_format": code})
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ROW)
        sheet.write("F2", stored, None if conditional else look)
        if conditional:
            sheet.conditional_format("F2:F9", {"type": conditional, "format": look})
    return path


@pytest.mark.parametrize(
    ("stored", "code"),
    [
        (640, '#,##0.00 "kN";[Red]-#,##0.00 "kN"'),
        (640, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)'),
        (640, "[$-413]0.0"),
        (640, '[>=1000]0.0," MN";0" kN"'),
        (640, "0.00E+00"),
        (640, "# ?/8"),
        (640, "#\\ ##0"),
        (640, "@"),
        (640_000_000, '0,," kN"'),
        ("640", '@" kN"'),
    ],
)
def test_a_format_that_shows_640_kn(tmp_path, stored, code):
    assert_read(dressed(tmp_path / "job.xlsx", stored, code), "")


@pytest.mark.parametrize(
    ("stored", "code"),
    [
        (640, '"t "0'),
        (640, "0\\t"),
        (640, '[<100]0" kN";0" tf"'),
        (640, '0"000"'),
        (640, '0"."00'),
        (640, "0,.0"),
        (640, ";;;"),
        (640, '"n/a"'),
        (640, "-0"),
        (640, "0%"),
        (640, "[$€-413] 0"),
        (640, "[DBNum1]0"),
        (640, 63),
        ("640", '@" t"'),
        ("600\n640", "General"),
        ("600   640", "General"),
    ],
)
def test_a_format_that_shows_something_else_is_never_taken_for_plain(tmp_path, stored, code):
    assert "row 2, column F: " in refusal(dressed(tmp_path / "job.xlsx", stored, code))


def test_nor_is_a_conditional_one(tmp_path):
    assert "a conditional format" in refusal(dressed(tmp_path / "job.xlsx", 640, '0" t"', conditional="no_blanks"))
    assert_read(dressed(tmp_path / "job.xlsx", 640, "0.0", conditional="no_blanks"), "")


def test_nor_in_ods(tmp_path):
    looks = {"a": ('0" tf"', "no_blanks"), "b": ('0" tf"', "unique"), "c": ('0"."0', ""), "plain": ("0.0", "no_blanks")}
    save_as_ods(tmp_path, *(dressed(tmp_path / f"{name}.xlsx", 640, *look) for name, look in looks.items()))
    for name in "abc":
        assert "row 2, column F: " in refusal(tmp_path / f"{name}.ods")
    assert_read(tmp_path / "plain.ods", "")


def csv(tmp_path, *rows):
    (tmp_path / "job.csv").write_text("\n".join(";".join(map(str, row)) for row in rows), encoding="utf-8")
    return tmp_path / "job.csv"


def test_a_header_that_a_sort_has_put_far_down(tmp_path):
    rows = [[f"A{number}", *ROW[1:]] for number in range(200)]
    assert "stands above the header in row 201" in refusal(csv(tmp_path, *rows, HEADER, ROW))


def test_a_heading_in_a_text_file_is_left_out_but_an_id_without_values_is_not(tmp_path):
    assert_read(csv(tmp_path, HEADER, ["Roof level"], ROW), "is taken as a heading")
    assert "supports[R02]" in refusal(csv(tmp_path, HEADER, ROW, ["R02"]))
    assert "supports[B1]" in refusal(csv(tmp_path, HEADER, ROW, ["B1"]))


def test_a_load_takes_no_double_sign(tmp_path):
    assert "has two signs" in refusal(csv(tmp_path, HEADER, [*ROW[:5], "+/-640", *ROW[6:]]))


def read_or_located(path):
    try:
        return read(path)[0]
    except calcs.InputError as error:
        assert all(line.startswith(f"{path}:") for line in error.problems)
        return None


PIECES = [*'0#?.,;%/ -()@"\\_*[]', "E+0", "General", '" kN"', '" t"', "[Red]", "[>500]", "[$-409]", "d", "1"]


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join), st.floats(-1e7, 1e7) | st.just(640.0))
def test_any_format_gives_the_stored_number_in_a_unit_that_it_shows_or_a_located_error(tmp_path_factory, code, stored):
    found = read_or_located(dressed(tmp_path_factory.getbasetemp() / "format.xlsx", stored, code))
    scales = (1, 1e3, 1e6, 1e9) if "kN" in code and "," in code else (1,)
    assert found is None or any(found[0]["F_Ed"] * scale == pytest.approx(stored) for scale in scales)


@given(st.text("0123456789.,' \t\n-+±−/eE%kNm¹²", max_size=10))
def test_any_typed_number_gives_a_value_or_a_located_error(tmp_path_factory, text):
    found = read_or_located(csv(tmp_path_factory.getbasetemp(), HEADER, [*ROW[:-1], f'"{text}"']))
    assert found is None or found[0]["u"] >= 0


@pytest.mark.parametrize("name", ["struck-old-value.xlsx", "format-thousands-newton.xlsx", "format-tonnes.ods"])
@given(st.data())
def test_any_damage_to_a_workbook_gives_values_or_a_located_error(tmp_path_factory, name, data):
    path = tmp_path_factory.getbasetemp() / name
    with zipfile.ZipFile(SAVED / name) as source, zipfile.ZipFile(path, "w") as target:
        parts = [part for part in source.namelist() if part.endswith((".xml", ".rels")) and "theme" not in part]
        damaged = data.draw(st.sampled_from(parts))
        for part in source.namelist():
            pieces = source.read(part).split(b'"')
            if part == damaged:
                value = data.draw(st.sampled_from([b"", b"-1", b"0", b"x", b"1e999", b"nan", b"99999999999", b"<"]))
                pieces[data.draw(st.integers(0, len(pieces) // 2 - 1)) * 2 + 1] = value
            target.writestr(part, b'"'.join(pieces))
    assert read_or_located(path) != []
