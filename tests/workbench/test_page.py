"""The workbench in Chromium, used as an engineer would."""

from playwright.sync_api import expect

from calcs.methods import METHODS
from tests.kit import pdf_text, run
from tests.workbench.conftest import JOB
from tests.workbench.driving import (
    calculated,
    cell,
    click,
    downloaded,
    field,
    fill,
    opened,
    paste,
    results,
    save,
    settled,
    step,
    type_in,
)

MARKUP = "<img src=x onerror=alert(1)>"


def test_the_s70_example_from_the_form_to_a_pdf_a_failure_its_cure_and_a_project(page, serve, tmp_path):
    page.goto(serve() + "&lang=es")
    click(page, "Comprobar un aparato")
    verdict = page.locator("#result .verdict")
    page.get_by_label("Lado paralelo al vano").fill("160")
    fill(page, {"bearing.b": "37 cm", "bearing.t": "15", "loads.F_Ek": "880", "loads.alpha": "19", "loads.u": "6,2"})
    expect(verdict).to_contain_text("aprovechamiento 0,99")
    page.locator("#note-language").select_option("nl")
    note = downloaded(page, tmp_path / "note.pdf", lambda: click(page, "Descargar la memoria"))
    assert "VOLDOET" in pdf_text(note)
    assert run("verify", note).out.splitlines()[0].endswith("consistent.")

    fill(page, {"loads.u": "6 kN"})
    expect(page.locator("#form .error:not(:empty)")).to_contain_text("fuerza")
    expect(field(page, "loads.u")).to_have_attribute("aria-invalid", "true")
    expect(verdict).to_have_count(0)
    fill(page, {"loads.u": "6,2", "loads.F_Ek": "1000"})
    expect(verdict).to_contain_text("NO CUMPLE")
    click(page, "Adoptar el tamaño sugerido")
    expect(verdict.locator("strong")).to_have_text("CUMPLE, con condiciones")
    click(page, "Guardar como proyecto")
    expect(results(page)).to_have_text("CUMPLE, con condiciones")
    assert run("check", tmp_path / "project.yaml").status == 0


def test_every_method_has_a_labelled_form_that_sizes_and_the_calculator_takes_reactions(page, serve):
    page.goto(serve() + "&screen=calculator")
    for name in [*METHODS, "s70"]:
        fill(page, {"method": name})
        click(page, "Fill in an example")
        click(page, "Size it")
        settled(page)
        expect(page.locator("#result .verdict")).to_contain_text("PASS")
        expect(page.locator("#message")).to_be_empty()
        assert page.locator("#form [data-path]").evaluate_all(
            "all => all.every(each => each.labels[0].textContent.trim())"
        )
    click(page, "Give reactions by action")
    fill(page, {"reactions.G.F": "300"})
    for _ in range(2):
        page.get_by_label("Name of a new action").fill("Q")
        page.get_by_label("Kind of the new action").select_option("offices")
        click(page, "Add the action")
    expect(page.locator("#message")).to_contain_text("in use already")
    fill(page, {"reactions.Q.F": "100", "combinations.code": "en-1990"})
    expect(page.locator("#result")).to_contain_text("= 555 kN")


def test_no_edit_is_lost_on_the_way_and_the_saved_file_differs_by_those_values(page, serve, job):
    page.goto(serve("job.yaml"))
    expect(results(page)).to_contain_text(["PASS", "FAIL"])
    expect(cell(page, 0, "title")).to_have_text(MARKUP)
    opened(page, 0)
    fill(page, {"loads.F_Ed": "950"})
    click(page, "Next")
    expect(field(page, "id")).to_have_value("B2")
    step(page, "basis")
    page.get_by_label("Client").fill("Van Dijk, bouw")
    step(page, "supports")
    with page.expect_event("dialog") as warning:
        page.reload()
    assert warning.value.type == "beforeunload"
    opened(page, 0)
    expect(field(page, "loads.F_Ed")).to_have_value("950 kN")
    expect(page.locator("#result h1")).to_have_text(f"A1 · {MARKUP}")

    held = []
    page.route("**/save?*", lambda route: held.append(route), times=1)
    with page.expect_request("**/save?*"):
        click(page, "Save")
    fill(page, {"loads.u": "4"})
    held[0].continue_()
    settled(page)
    wanted = JOB.replace("900 kN", "950 kN").replace("revision: A}", 'revision: A, client: "Van Dijk, bouw"}')
    assert job.read_text(encoding="utf-8") == wanted
    save(page)
    assert job.read_text(encoding="utf-8") == wanted.replace("u: 3 mm", "u: 4 mm")


def test_the_page_follows_the_disk_and_a_conflict_shows_both_values(page, serve, job):
    page.goto(serve("job.yaml"))
    type_in(page, 0, "loads.F_Ed", "950")
    type_in(page, 0, "loads.u", "4")
    settled(page)
    job.write_text(theirs := JOB.replace("900 kN", "1300 kN").replace("Hall,", "Shed,"), encoding="utf-8")
    expect(page.locator("#conflict label")).to_have_text(["950 kN", "1300 kN"])
    page.get_by_label("1300 kN").check()
    click(page, "Go on with these values")
    expect(results(page)).to_contain_text(["FAIL", "FAIL"])
    save(page)
    assert job.read_text(encoding="utf-8") == theirs.replace("u: 3 mm", "u: 4 mm")


def test_the_grid_by_keyboard(page, serve, job):
    page.goto(serve("job.yaml"))
    calculated(page)
    press = page.keyboard.press
    held = []
    page.route("**/change?*", lambda route: held.append(route), times=1)
    with page.expect_request("**/change?*"):
        for key in ("Tab", "2", "Tab", *"1300", "Enter"):
            press(key)
    expect(results(page)).to_have_text(["…", "…"])
    held[0].continue_()
    expect(results(page)).to_contain_text(["FAIL", "FAIL"])
    press("Control+z")
    expect(cell(page, 0, "loads.F_Ed")).to_have_text("900")

    paste(page, ["B2", "1", "95 120"], [MARKUP, "3", "95 120"])
    expect(cell(page, 2, "id")).to_have_text(MARKUP)
    expect(page.locator("#findings .finding", has_text="95 120")).to_have_count(1)
    expect(page.locator("#findings")).to_contain_text(f"B2, {MARKUP}")
    for key in ("Control+Home", "ArrowRight", "ArrowRight", "Shift+ArrowDown", "Control+d"):
        press(key)
    expect(cell(page, 1, "loads.F_Ed")).to_have_text("900")
    press("Control+ArrowDown")
    page.get_by_role("button", name="Remove", exact=True).press("Enter")
    expect(results(page)).to_contain_text(["PASS", "PASS"])
    expect(results(page)).to_have_count(2)
    page.get_by_role("button", name="Duplicate").press("Enter")
    expect(cell(page, 2, "id")).to_have_text("B3")
    page.get_by_label("Filter").fill("b")
    for _ in range(2):
        page.get_by_role("button", name="Sort").press("Enter")
    expect(page.locator('[data-key="id"]')).to_have_text(["B3", "B2"])
    page.locator("#cell").focus()
    press("Control+Home")
    press("Control+Enter")
    expect(field(page, "id")).to_have_value("B3")
    press("Escape")
    expect(page.locator("#cell")).to_be_focused()


def test_the_example_gets_a_type_of_its_own_a_submission_and_a_revision_that_keeps_its_bearings(page, serve, tmp_path):
    page.goto(serve())
    click(page, "Open an example")
    calculated(page)
    step(page, "types")
    page.locator("#move").get_by_label("Support", exact=True).select_option("A1")
    page.get_by_label("Bearing type", exact=True).select_option("T3")
    click(page, "Move")
    expect(page.locator('[data-name="T3"]')).to_contain_text("A1, B2, B3")
    calculated(page)
    page.locator('[data-name="T3"]').get_by_role("button", name="Fix this size").click()
    expect(page.locator('[data-name="T3"] small')).to_have_text("fixed")
    step(page, "issue")
    click(page, "Start the revision")
    expect(page.locator("#message")).to_contain_text("Build this revision's submission first")
    click(page, "Build the submission")
    issued = downloaded(page, tmp_path / "sent.pdf", page.get_by_role("link", name="EX-010.en.pdf").click)
    click(page, "Start the revision")
    expect(page.locator("#message")).to_contain_text("Revision B")
    assert (tmp_path / "issued/EX-010.en.rev-A.pdf").read_bytes() == issued.read_bytes()
    step(page, "supports")
    calculated(page)
    sizes = results(page, "size").all_inner_texts()
    type_in(page, 6, "reactions.G.F", "60")
    type_in(page, 6, "id", "R9")
    save(page)
    calculated(page)
    expect(results(page, "size")).to_have_text(sizes)
    assert "was: R1" in (tmp_path / "EX-010.yaml").read_text(encoding="utf-8")
