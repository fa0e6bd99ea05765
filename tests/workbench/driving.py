"""What a user does in the page."""

from playwright.sync_api import expect

from tests.kit import run

_UNFOLD = "each => { each.closest('details')?.setAttribute('open', ''); return each.nodeName }"
_PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def settled(page):
    """Until the page shows the draft as it is."""
    expect(page.locator("body[aria-busy]")).to_have_count(0)


def calculated(page):
    expect(page.locator("#status:not(.stale, :empty)")).to_have_count(1)
    settled(page)


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def step(page, name):
    page.locator(f'#steps [data-step="{name}"]').click()
    expect(page.locator(f"#{name}")).to_be_visible()
    settled(page)


def field(page, name):
    return page.locator(f'main:not([hidden]) [name="{name}"]')


def fill(page, values):
    """Unfolds what it has to."""
    for name, text in values.items():
        control = field(page, name)
        if control.evaluate(_UNFOLD) == "SELECT":
            control.select_option(text)
        else:
            control.fill(text)


def cell(page, row, key):
    return page.locator(f'.tabulator-cell[data-row="{row}"][data-key="{key}"]')


def results(page, key="verdict"):
    return page.locator(f'.tabulator-cell[data-result="{key}"]')


def type_in(page, row, key, text):
    cell(page, row, key).click()
    page.keyboard.type(text + "\n")


def paste(page, *lines):
    page.evaluate(_PASTE, "".join("\t".join(line) + "\r\n" for line in lines))
    settled(page)


def opened(page, row):
    results(page).nth(row).click()
    expect(field(page, "id")).to_be_visible()
    settled(page)


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#message.good")).to_be_visible()


def downloaded(page, path, clicking):
    with page.expect_download() as download:
        clicking()
    download.value.save_as(path)
    return path


def shows_the_check_of(page, path, verdicts):
    """The grid has these verdicts, all of them passes, and the utilisations that `calcs check` prints."""
    calculated(page)
    expect(results(page)).to_have_text(verdicts)
    checked = run("check", path, "--strict")
    assert checked.status == 0
    lines = [line for line in checked.out.splitlines() if line.endswith("PASS")]
    for line, ratio in zip(lines, results(page, "utilisation").all_inner_texts(), strict=True):
        assert f" {ratio.replace(',', '.')} " in line
