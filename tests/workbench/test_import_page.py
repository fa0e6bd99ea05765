"""The import's dialog in Chromium."""

from playwright.sync_api import expect

from tests.kit import run

JOB = """\
languages: nl
combinations: {code: en-1990-nl, class: CC2}
actions: {G: permanent}
defaults: {method: s70, bearing: {a: 160 mm, b: 370 mm, t: 15 mm}}
supports: [{id: A1, reactions: {G: 100 kN}}]
"""
MARKUP = "<img src=x onerror=alert(1)>"


def opened(page, serve, folder):
    (folder / "job.yaml").write_text(JOB, encoding="utf-8")
    page.set_viewport_size({"width": 1280, "height": 720})
    # Listening starts a moment after it is asked for, and a key is pressed sooner than that.
    page.on("filechooser", lambda chooser: None)
    page.goto(serve("job.yaml"))
    page.locator("#open-import").press("Enter")
    expect(page.locator("#import-add")).to_be_focused()
    return page.locator("#import")


def choose(page, name, text):
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Enter")
    chooser.value.set_files({"name": name, "mimeType": "text/csv", "buffer": text.encode()})


def settled(page):
    expect(page.locator("#import")).not_to_have_attribute("aria-busy", "true")


def tab_to(page, selector):
    for _ in range(60):
        if page.locator(f"#import {selector}:focus").count():
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"the keyboard never reaches {selector}")


def test_a_wide_table_is_imported_in_dutch_by_keyboard_with_the_class_that_was_chosen(page, serve, tmp_path):
    dialog = opened(page, serve, tmp_path)
    choose(page, "reacties.csv", "Merk;G [kN];Vloer [kN]\nK1;-600;-300\n")
    expect(dialog.get_by_label("Karakteristiek, per belasting")).to_be_focused()
    expect(dialog.locator("[type=radio]:checked")).to_have_count(0)
    page.keyboard.press("Space")
    expect(dialog.get_by_label("Gevolgklasse")).to_have_value("CC2")

    tab_to(page, "[name='action:Vloer']")
    page.keyboard.type("Q")
    expect(dialog).to_contain_text("Kies de soort van: Q")
    tab_to(page, "[name=class]")
    page.keyboard.press("ArrowDown")
    settled(page)
    tab_to(page, "#import-use")
    page.keyboard.press("Enter")
    expect(dialog.get_by_label("Soort: Q")).to_be_focused()
    page.keyboard.type("kantoor")
    expect(page.locator("#import-errors")).to_contain_text("druk in de tabel negatief")
    expect(dialog.get_by_label("Soort: Q")).to_be_focused()

    tab_to(page, "[name=compression]")
    page.keyboard.press("Space")
    expect(page.locator("#import-first td")).to_have_text(["K1", "G", "600 kN", "K1", "Q", "300 kN"])
    expect(page.locator("#import-use")).to_be_in_viewport(ratio=1)
    tab_to(page, "#import-use")
    page.keyboard.press("Enter")
    expect(dialog).to_be_hidden()
    expect(page.locator(".tabulator-row")).to_contain_text("1,03")

    with page.expect_response("**/save?*"):
        page.keyboard.press("Control+s")
    result = run("check", tmp_path / "job.yaml")
    assert result.status == 1 and "1.03" in result.out  # (1.3 · 600 + 1.65 · 300) kN on 21 MPa · 160 · 370


def test_names_headings_and_cells_stay_text_and_a_changed_project_is_shown_first(page, serve, tmp_path):
    dialog = opened(page, serve, tmp_path)
    choose(page, "scan.pdf", "%PDF")
    expect(page.locator("#import-message")).to_contain_text("scan.pdf is geen tabel")
    choose(page, "a&amp;b'.csv", f'Merk;Belasting;Fz [kN];x"{MARKUP}\n{MARKUP};G;600;{MARKUP}\nK2;G;500;b\n')
    dialog.get_by_label("Karakteristiek, per belasting").check()
    expect(page.locator("#import-first td").first).to_have_text(MARKUP)
    expect(dialog).to_contain_text(f'x"{MARKUP}')
    expect(page.locator("#import-files")).to_contain_text("a&amp;b'.csv")
    expect(dialog.locator("img")).to_have_count(0)

    (tmp_path / "job.yaml").write_text(JOB.replace("CC2", "CC1"), encoding="utf-8")
    page.locator("#import-use").click()
    expect(page.locator("#import-message")).to_contain_text("intussen gewijzigd")
    expect(dialog.get_by_label("Gevolgklasse")).to_have_value("CC1")
