"""A whole job, typed into the page from an empty folder."""

import json

from playwright.sync_api import expect

from calcs.workbench.data import texts_in
from calcs.workbench.editing import data_of
from tests.kit import ROOT, run
from tests.workbench.driving import cell, click, field, fill, opened, paste, save, settled, shows_the_check_of, step

NAVE = ROOT / "tests/jobs/nave.yaml"


def typed(part, *left_out):
    """By the fields' names, with a decimal comma."""
    values = {".".join(path): text.replace(".", ",") for path, text in texts_in(part) if path[0] not in left_out}
    # The method decides which fields there are.
    return {name: values[name] for name in sorted(values, key=lambda name: name not in ("method", "bearing.shape"))}


def enter_the_basis(page, job):
    fill(page, typed({"project": job["project"], "combinations": job["combinations"]}))
    for name, action in job["actions"].items():
        page.get_by_label("Nombre de una nueva acción").fill(name)
        page.get_by_label("Tipo de la nueva acción").select_option(
            action if isinstance(action, str) else action["kind"]
        )
        click(page, "Añadir la acción")
        fill(page, {key: text for key, text in typed({"actions": {name: action}}).items() if ".kind" not in key})


def enter_the_criteria(page, criteria):
    fill(page, {"criteria.s70.alpha_cc": "1", "criteria.en-1337.alpha_cc": "1", "criteria.en-1337.alpha_0": "3"})
    for number, reading in enumerate(criteria["s70"]["shear_stiffness"]):
        page.locator('[id="list-criteria.s70.shear_stiffness"]').get_by_role("button", name="Añadir una línea").click()
        fill(page, {f"criteria.s70.shear_stiffness.{number}.{key}": text for key, text in reading.items()})


def paste_the_supports(page, supports):
    for family in ("Fuerza horizontal", "Giro"):
        click(page, family)
    click(page, "Añadir un apoyo")
    expect(cell(page, 0, "reactions.PP.alpha")).to_have_count(1)
    settled(page)
    keys = page.locator("[data-row='0'][data-key]").evaluate_all("cells => cells.map(each => each.dataset.key)")
    # As in a spreadsheet: bare numbers.
    rows = [
        {key: text.split(" ")[0] if "reactions" in key else text for key, text in typed(s).items()} for s in supports
    ]
    paste(page, *([row.get(key, "") for key in keys] for row in rows))


def verdicts(path):
    supports = json.loads(run("check", path, "--json").out)["supports"]
    return [(each["id"], each["verdict"], each["utilisation"], each["bearing"]) for each in supports]


def test_a_spanish_hall_with_types_fixings_and_holes(page, serve, tmp_path):
    job = data_of(NAVE.read_text(encoding="utf-8"))
    page.goto(serve() + "&lang=es")
    click(page, "Empezar un proyecto")
    enter_the_basis(page, job)
    for name, own in job["types"].items():
        step(page, "types")
        page.get_by_label("Nombre de un nuevo tipo").fill(name)
        page.keyboard.press("Enter")
        fill(page, typed(own))
    step(page, "basis")
    enter_the_criteria(page, job["criteria"])
    step(page, "supports")
    paste_the_supports(page, job["supports"])
    opened(page, 9)
    expect(field(page, "id")).to_have_value("E1")
    fill(page, typed(job["supports"][9], "id", "title", "quantity", "reactions"))
    click(page, "← Volver")
    save(page)

    assert verdicts(tmp_path / "EX-101.yaml") == verdicts(NAVE)
    shows_the_check_of(page, tmp_path / "EX-101.yaml", ["CUMPLE"] * 10)
