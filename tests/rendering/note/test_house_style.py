import pytest
from pypdf import PdfReader

from tests.kit import pdf_text, report, run


def styled(project, files):
    for name, text in files.items():
        (path := project.parent / "house" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return report(project, "--templates", project.parent / "house")


def test_a_template_the_css_and_the_wording_can_be_overridden_and_the_note_still_verifies(project):
    files = {
        "note.html": '{% extends "builtin/note.html" %}{% block content %}<p>Office 21</p>{{ super() }}{% endblock %}',
        "house.css": "@page { size: letter }",
        "locales/en.yaml": "verdicts: {pass: ADEQUATE}\nclosing: {none_changed: A text of an earlier version}",
    }
    result, folder = styled(project, files)
    assert (result.status, result.err) == (0, "")
    note = folder / "notes/A1.en.pdf"
    assert pdf_text(note).startswith("Office 21")
    assert "ADEQUATE The load capacity" in pdf_text(note)
    assert PdfReader(note).pages[0].mediabox.width == 612
    for file in (note, folder / "job.en.pdf"):
        status, out, _ = run("verify", file)
        assert status == 0, out
        assert "only the worked results" in out


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("note-closing.html", "\n{% if %}", "note-closing.html:2: the template fails"),
        ("note-closing.html", "{{ nothing.here }}", "note-closing.html:1: the template fails"),
        ("note-closing.html", "{{ say.__globals__.keys() }}", "is unsafe"),
        ("note-closing.html", "{{ voice.theme.path('note.css').read_text() }}", "is unsafe"),
        ("note-closing.html", "{{ note.support.update(verdict='pass') }}", "is unsafe"),
        ("note-closing.html", "{% include '../job.yaml' %}", "the template fails"),
        ("locales/en.yaml", "verdict: {pass: OK}", "en.yaml:1: verdict.pass: unknown key; did you mean verdicts.pass?"),
        ("locales/en.yaml", "note: {title: '{who}'}", "nothing fills {who}"),
        ("locales/en.yaml", "verdicts: {fail: PASS}", "each verdict needs a word of its own"),
        ("locales/en.yaml", "note: [", "not valid YAML"),
    ],
)
def test_a_fault_in_the_house_style_is_named_and_earlier_output_stays(project, name, text, expected):
    _, folder = report(project)
    before = {file: file.read_bytes() for file in folder.rglob("*.pdf")}
    result, _ = styled(project, {name: text})
    assert result.status == 2
    assert expected in result.err
    assert {file: file.read_bytes() for file in folder.rglob("*.pdf")} == before


def test_a_file_that_overrides_nothing_is_mentioned(project):
    result, _ = styled(project, {"style.css": "h1 { color: red }"})
    assert "style.css: warning: overrides nothing" in result.err
