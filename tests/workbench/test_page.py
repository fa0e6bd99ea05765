"""The workbench in Chromium, used as an engineer would."""

import pytest
import xlsxwriter
from playwright.sync_api import expect, sync_playwright

from calcs.methods import METHODS
from tests.kit import need, pdf_text, run
from tests.rendering.note.test_browser import OFFLINE
from tests.workbench.conftest import JOB

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=need("chromium", "chromium-browser"), args=OFFLINE)


@pytest.fixture
def page(browser):
    faults = []
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        tab = context.new_page()
        tab.on("pageerror", faults.append)
        tab.on(
            "request",
            lambda sent: sent.url.startswith(("http://127.0.0.1:", "data:", "blob:")) or faults.append(sent.url),
        )
        tab.on("dialog", lambda dialog: dialog.accept() if dialog.type == "confirm" else faults.append(dialog.message))
        yield tab
    assert faults == []


def settled(page):
    """A form that is replaced between the press and the release of a button would swallow the click."""
    expect(page.locator("[aria-busy]")).to_have_count(0)


def fill(page, values):
    for name, text in values.items():
        page.locator(f'[name="{name}"]').fill(text)


def click(page, name):
    settled(page)
    page.get_by_role("button", name=name, exact=True).click()


def row(page, name):
    return page.locator(f'#list [data-name="{name}"]')


def opened(page, name):
    row(page, name).click()
    expect(page.locator("#result h1")).to_contain_text(name)


def downloaded(page, path, clicking):
    with page.expect_download() as download:
        clicking()
    download.value.save_as(path)
    return path


def test_the_s70_example_from_the_form_to_a_pdf_a_failure_its_cure_and_a_project(page, serve, tmp_path):
    page.goto(serve() + "&lang=es")
    verdict = page.locator("#result .verdict")
    page.get_by_label("Lado paralelo al vano").fill("160")
    fill(page, {"bearing.b": "37 cm", "bearing.t": "15", "loads.F_Ek": "880", "loads.alpha": "19", "loads.u": "6,2"})
    expect(verdict).to_contain_text("aprovechamiento 0,99")
    page.locator("#note-language").select_option("nl")
    note = downloaded(page, tmp_path / "note.pdf", lambda: click(page, "Descargar la memoria"))
    assert "VOLDOET" in pdf_text(note)
    assert run("verify", note).out.splitlines()[0].endswith("consistent.")

    fill(page, {"loads.F_Ek": "1000"})
    expect(verdict).to_contain_text("NO CUMPLE")
    click(page, "Adoptar el tamaño sugerido")
    expect(verdict.locator("strong")).to_have_text("CUMPLE, con condiciones")
    click(page, "Guardar como proyecto")
    expect(row(page, "A1")).to_contain_text("CUMPLE")
    assert run("check", tmp_path / "project.yaml").status == 0


def test_an_error_stands_at_its_field_and_no_verdict_stays(page, serve):
    page.goto(serve())
    click(page, "Fill in an example")
    expect(page.locator("#result .verdict")).to_contain_text("PASS")
    fill(page, {"loads.u": "6 kN"})
    expect(page.locator('[name="loads.u"]')).to_have_accessible_description(
        '"kN" is a force, not a length; use mm, cm, m or in'
    )
    expect(page.locator("#result .verdict")).to_have_count(0)


def test_every_method_has_a_labelled_form_that_sizes(page, serve):
    page.goto(serve())
    for name in METHODS:
        page.locator('[name="method"]').select_option(name)
        click(page, "Fill in an example")
        settled(page)
        expect(page.locator("#result .verdict")).to_contain_text("PASS")
        with page.expect_response("**/size?*") as sized:
            click(page, "Size it")
        expect(page.locator('[name="bearing.a"]')).to_have_value(sized.value.json()["bearing"]["a"])
        settled(page)
        expect(page.locator("#result .verdict")).to_contain_text("PASS")
        assert page.evaluate(
            "[...form.querySelectorAll('input, select, textarea')].every(e => e.labels[0].textContent.trim())"
        )


def test_reactions_in_the_calculator(page, serve):
    page.goto(serve())
    click(page, "Fill in an example")
    click(page, "Give reactions by action")
    fill(page, {"reactions.G.F": "300"})
    page.get_by_label("Name of a new action").fill("Q")
    page.locator("#action-kind").select_option("offices")
    click(page, "Add the action")
    fill(page, {"reactions.Q.F": "100"})
    page.locator('[name="combinations.code"]').select_option("en-1990")
    expect(page.locator("#result")).to_contain_text("= 555 kN")
    page.get_by_label("Name of a new action").fill("Q")
    click(page, "Add the action")
    expect(page.locator("#message")).to_contain_text("has this name already")


def test_a_saved_file_differs_by_that_one_value_and_a_reload_loses_no_edit(page, serve, job):
    page.goto(serve("job.yaml"))
    expect(page.locator("#list .item-row[data-name] .word")).to_have_text(["FAIL", "PASS"])
    opened(page, "A1")
    fill(page, {"loads.F_Ed": "950"})
    page.reload()
    expect(page.locator('[name="loads.F_Ed"]')).to_have_value("950 kN")
    expect(page.locator("#result h1")).to_have_text("A1 · <img src=x onerror=alert(1)>")
    page.keyboard.press("Control+s")
    expect(row(page, "A1")).to_contain_text("0.76")
    assert job.read_text(encoding="utf-8") == JOB.replace("900 kN", "950 kN")


def test_the_page_follows_the_disk_and_never_saves_over_a_change_there(page, serve, job):
    page.goto(serve("job.yaml"))
    opened(page, "A1")
    fill(page, {"loads.u": "4"})
    job.write_text(theirs := JOB.replace("900 kN", "1300 kN"), encoding="utf-8")
    expect(row(page, "A1")).to_contain_text("FAIL")
    with page.expect_response("**/save?*") as refused:
        click(page, "Save")
    assert (refused.value.status, job.read_text(encoding="utf-8")) == (409, theirs)
    click(page, "Apply my edits to the new version")
    expect(page.locator('[name="loads.F_Ed"]')).to_have_value("1300 kN")
    click(page, "Save")
    expect(page.locator("#message")).to_have_text("Saved.")
    assert job.read_text(encoding="utf-8") == theirs.replace("u: 3 mm", "u: 4 mm")


CASES = """\
supports:
  - id: A1
    method: s70
    bearing: {a: 160 mm, b: 370 mm, t: 15 mm}
    loads:
      - {name: Snow, F_Ed: 600 kN}
      - {name: Wind, F_Ed: 400 kN}
"""


@pytest.mark.parametrize("theirs", [CASES.replace("400", "1300"), CASES + "      - {name: Crane, F_Ed: 1300 kN}\n"])
def test_edits_never_undo_a_change_on_disk_to_another_load_case(page, serve, job, theirs):
    job.write_text(CASES, encoding="utf-8")
    page.goto(serve("job.yaml"))
    opened(page, "A1")
    fill(page, {"loads.0.F_Ed": "610 kN"})
    job.write_text(theirs, encoding="utf-8")
    expect(row(page, "A1")).to_contain_text("FAIL")
    click(page, "Apply my edits to the new version")
    if "Crane" in theirs:
        expect(page.locator("#message")).to_contain_text("would undo a change on disk")
    else:
        expect(page.locator('[name="loads.1.F_Ed"]')).to_have_value("1300 kN")
    with page.expect_response("**/save?*"):
        click(page, "Save")
    assert job.read_text(encoding="utf-8") == (theirs if "Crane" in theirs else theirs.replace("600", "610"))


def test_a_support_is_copied_and_removed_and_the_title_block_edited(page, serve, job):
    page.goto(serve("job.yaml"))
    opened(page, "A1")
    click(page, "Copy")
    expect(page.locator('[name="id"]')).to_have_value("A2")
    click(page, "Save")
    expect(row(page, "A2")).to_contain_text("PASS")
    click(page, "Remove")
    page.get_by_label("Client").fill("Van Dijk, bouw")
    click(page, "Save")
    expect(page.locator("#message")).to_have_text("Saved.")
    assert job.read_text(encoding="utf-8") == JOB.replace("revision: A}", 'revision: A, client: "Van Dijk, bouw"}')


def test_a_schedule_with_foreign_headings_reaches_a_submission(page, serve, job, tmp_path_factory):
    table = tmp_path_factory.mktemp("elsewhere") / "reacties.csv"
    rows = [
        "Punt;Geval;Rv;Mx",
        "K1;Eigen;-310,5;2",
        "K1;Verkeer;-120;1",
        "K1;Comb1;-600;3",
        "K2;Eigen;-200;0",
        "K2;Verkeer;-80;0",
    ]
    table.write_text("\n".join(rows), encoding="utf-8")
    page.goto(serve("job.yaml"))
    opened(page, "A1")
    page.locator("#schedule").set_input_files(table)
    for heading, ours in (("Punt", "id"), ("Geval", "action"), ("Rv", "F")):
        page.get_by_label(heading, exact=True).select_option(ours)
    page.get_by_label("Unit: Rv").fill("kN")
    for action, kind in (("Eigen", "permanent"), ("Verkeer", "light-vehicles"), ("Comb1", "-")):
        page.get_by_label(f"Action {action}").select_option(kind)
    page.locator("#code").select_option("en-1990-nl CC2")
    click(page, "Use this schedule")
    expect(page.locator("#matching-message")).to_contain_text("negate")
    assert job.read_text(encoding="utf-8") == JOB
    page.get_by_label("compression negative").check()
    click(page, "Use this schedule")
    opened(page, "K1")
    expect(page.locator("#form")).to_contain_text("reacties.csv, row 2, column C")
    expect(page.locator("#form input")).to_have_count(0)
    assert "#       F_Ed:   900 kN" in job.read_text(encoding="utf-8")

    click(page, "Build the submission")
    submission = downloaded(page, job.with_name("sent.pdf"), page.get_by_role("link", name="job.en.pdf").click)
    assert "= 552.6 kN" in pdf_text(submission)  # 1.2 · 310.5 + 1.5 · 120
    assert run("verify", submission).status == 0


def drop(page, path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, cells in enumerate(rows):
                sheet.write_row(number, 0, cells)
    opened(page, "A1")
    page.locator("#schedule").set_input_files(path)


OURS, PAD = ["id", "a [mm]", "b [mm]", "t [mm]", "F_Ed [kN]"], [160, 370, 15, 600]


def test_every_sheet_of_a_dropped_workbook_is_read_with_all_its_columns(page, serve, job, tmp_path_factory):
    page.goto(serve("job.yaml"))
    upper = [[*OURS, "u [mm]"], ["K2", *PAD, 20]]
    drop(page, tmp_path_factory.mktemp("in") / "levels.xlsx", Cover=[["Hall"]], L1=[OURS, ["K1", *PAD]], L2=upper)
    click(page, "Use this schedule")
    expect(row(page, "K1")).to_contain_text("PASS")
    expect(row(page, "K2")).to_contain_text("FAIL")


def test_what_only_a_later_sheet_has_is_asked_about(page, serve, job, tmp_path_factory):
    page.goto(serve("job.yaml"))
    heads = ["Joint", "Output Case", "FZ [kN]"]
    upper = [[*heads, "u [mm]"], [2, "Snow", 900, 20]]
    drop(page, tmp_path_factory.mktemp("in") / "levels.xlsx", L1=[heads, [1, "Dead", 300]], L2=upper)
    expect(page.get_by_label("Action Snow")).to_be_visible()
    click(page, "Use this schedule")
    expect(page.locator("#matching-message")).to_contain_text('"L1" and "L2" do not both have "u"')


def test_a_misspelt_heading_of_ours_is_not_left_out_unasked(page, serve, job, tmp_path_factory):
    page.goto(serve("job.yaml"))
    drop(page, tmp_path_factory.mktemp("in") / "pads.xlsx", L1=[[*OURS, "alfa [‰]", "Notes"], ["K1", *PAD, 45, "new"]])
    click(page, "Use this schedule")
    expect(page.locator("#matching-message")).to_contain_text('choose what the column "alfa" is')
    page.get_by_label("alfa", exact=True).select_option("alpha")
    click(page, "Use this schedule")
    expect(row(page, "K1")).to_contain_text("FAIL")


def test_what_is_typed_while_a_save_is_on_its_way_is_kept(page, serve, job):
    page.goto(serve("job.yaml"))
    opened(page, "A1")
    held = []
    page.route("**/save?*", lambda route: held.append(route), times=1)
    fill(page, {"loads.F_Ed": "850"})
    with page.expect_request("**/save?*"):
        click(page, "Save")
    fill(page, {"loads.u": "4"})
    held[0].continue_()
    expect(page.locator("#message")).to_contain_text("Saved")
    assert job.read_text(encoding="utf-8") == JOB.replace("900 kN", "850 kN")
    click(page, "Save")
    expect(page.locator("#save")).to_be_disabled()
    assert job.read_text(encoding="utf-8") == JOB.replace("900 kN", "850 kN").replace("u: 3 mm", "u: 4 mm")
