import json
import re
import shutil

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import NameObject, TextStringObject

from calcs.core.trace import dumps
from calcs.rendering.fonts.metrics import characters
from calcs.rendering.pdf.attachments import with_trace
from tests.kit import report, run, support, trace_of, write_project
from tests.samples import random_supports


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("notes") / "job.yaml"
    path.with_name("logo.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 40">'
        '<text x="3" y="20">Office 21, consulting engineers and partners</text></svg>'
    )
    failing = support(id="B2", loads={"F_Ed": "1400 kN"}, remarks="1. first\n2. second\n\n* µ ≠ *μ*")
    return report(
        write_project(path, support(), failing, project={"name": "Hall", "logo": "logo.svg"}), "--lang", "es"
    )[1]


def verified(tmp_path, whole):
    (tmp_path / "trace.json").write_text(dumps(whole), encoding="utf-8")
    return run("verify", tmp_path / "trace.json")


@pytest.mark.parametrize("name", ["trace.json", "notes/A1.es.pdf", "notes/B2.es.pdf", "job.es.pdf"])
def test_what_we_wrote_verifies_with_no_other_file_at_hand(folder, tmp_path, name):
    status, out, _ = run("verify", shutil.copy(folder / name, tmp_path / "received"))
    assert status == 0, out
    assert "consistency, not authorship" in out
    assert ": consistent." in out
    assert ("as pictures" in out) == name.endswith(".pdf")


def test_every_method_verifies_sized_failing_and_out_of_scope_too(tmp_path):
    sheared = {"F_Ed": "50 kN", "F_perm": "40 kN"}
    odd = [
        support(id="sized", bearing={"a": "auto", "b": "auto", "t": "auto"}),
        support(id="outside", bearing={"a": "160 mm", "b": "370 mm", "t": "12 mm"}),
        *(
            support("en-1337", {"a": "100 mm", "b": "200 mm", "t": "10 mm"}, sheared | {"u": u}, id=u)
            for u in ("10 cm", "12 cm")
        ),
    ]
    path = write_project(
        tmp_path / "job.yaml", *random_supports(3)[::2], *odd, display_units="technical", languages=["nl"]
    )
    status, out, _ = run("verify", report(path)[1] / "job.nl.pdf")
    assert (status, ": consistent." in out) == (0, True), out
    narrowly = run("verify", relabelled(PdfWriter(clone_from=path.parent / "out/job/job.nl.pdf"), "other", tmp_path))
    assert (narrowly.status, "PARTLY VERIFIED" in narrowly.out) == (0, True), narrowly.out


def step(entry, name):
    return next(step for step in entry["cases"][0]["steps"] if step["id"] == name)


def weaken_shear_rule(entry):
    """A forgery whose arithmetic is right, which only running the method again can show."""
    step(entry, "u_max").update(formula="0.7 * (t - Q(2, 'mm'))", value=9.1)
    entry["cases"][0]["checks"][2]["utilisation"] = 6.2 / 9.1


@pytest.mark.parametrize(
    ("forge", "named"),
    [
        (lambda entry: step(entry, "F_Rd").update(value=1300.0), "step F_Rd: the trace says 1300 kN"),
        (lambda entry: step(entry, "F_Ek").update(value=800.0), "step F_Ed"),
        (lambda entry: step(entry, "S").update(formula="a / t"), "step S"),
        (lambda entry: step(entry, "S").update(formula="a + F_Ek"), "dimensions"),
        (lambda entry: step(entry, "S").update(formula="F_Rd / F_Ed"), "no earlier step"),
        (weaken_shear_rule, "step u_max, formula"),
        (lambda entry: entry["input"]["loads"][0].update(u="5 mm"), "step u"),
        (lambda entry: entry["input"]["criteria"].update(gamma_F="1.5"), "step gamma_F"),
        (lambda entry: entry["input"].update(title="Another beam"), "fingerprint"),
        (lambda entry: entry["cases"][0]["checks"][0].update(verdict="fail"), "check compression"),
        (lambda entry: entry["cases"][0]["checks"][0].update(utilisation=0.5), "check compression"),
        (lambda entry: entry["cases"][0]["checks"].pop(), "check slip: it is missing"),
        (lambda entry: entry.update(verdict="fail"), "A1, verdict"),
        (lambda entry: entry["bearing"]["a"].update(value=150.0), "bearing, a"),
        (lambda entry: entry["messages"].pop(1), "message"),
    ],
)
def test_a_change_to_a_trace_is_caught_and_named(tmp_path, forge, named):
    whole = trace_of(support())
    forge(whole["supports"][0])
    status, out, _ = verified(tmp_path, whole)
    assert status == 1
    assert named in out


def test_another_version_is_said(tmp_path):
    whole = trace_of(support())
    whole["program"]["version"] = "0.0.9"
    status, out, _ = verified(tmp_path, whole)
    assert status == 0
    assert "The versions differ: it was written by bearing-calcs 0.0.9" in out


def test_a_trace_attached_to_another_notes_pages_is_caught(folder, tmp_path):
    passing = json.loads(PdfReader(folder / "notes/A1.es.pdf").attachments["trace.json"][0])
    (tmp_path / "forged.pdf").write_bytes(with_trace((folder / "notes/B2.es.pdf").read_bytes(), passing))
    status, out, _ = run("verify", tmp_path / "forged.pdf")
    assert status == 1
    assert "page 1 has the fingerprint" in out


def relabelled(writer, layout, folder):
    record = json.loads(writer.root_object["/BearingCalcs"]) | {"layout": layout}
    writer.root_object[NameObject("/BearingCalcs")] = TextStringObject(json.dumps(record))
    writer.write(folder / "relabelled.pdf")
    return folder / "relabelled.pdf"


def repainted(source, target, old, new, layout=None, most=0):
    """A copy in which some characters of the regular face are replaced, with any kerning between them."""
    old, new = ([b"%04x" % characters()[character][1] for character in text] for text in (old, new))
    writer, found = PdfWriter(clone_from=source), 0
    for page in writer.pages:
        data, count = re.subn(rb"(?:>[-0-9.]+<)?".join(old), b"".join(new), page["/Contents"].get_data(), count=most)
        page["/Contents"].set_data(data)
        found += count
        if most and found:
            break
    assert found
    if layout:
        return relabelled(writer, layout, target.parent)
    writer.write(target)
    return target


@pytest.mark.parametrize("layout", [None, "of another version"])
def test_a_changed_figure_on_a_page_is_caught(folder, tmp_path, layout):
    source = folder / "notes/A1.es.pdf"
    assert run("verify", repainted(source, tmp_path / "saved.pdf", "243", "243", layout)).status == 0
    status, out, _ = run("verify", repainted(source, tmp_path / "forged.pdf", "243", "343", layout))
    assert status == 1
    assert "1243,2" in out


def test_a_missing_page_is_caught(folder, tmp_path):
    for name in ("notes/A1.es.pdf", "job.es.pdf"):
        writer = PdfWriter(clone_from=folder / name)
        writer.remove_page(len(writer.pages) - 1)
        writer.write(tmp_path / "short.pdf")
        assert run("verify", tmp_path / "short.pdf").status == 1


def test_a_formula_is_never_executed_and_a_recorded_input_opens_no_file(tmp_path):
    whole, marker = trace_of(support()), tmp_path / "ran"
    step(whole["supports"][0], "S")["formula"] = f"open({str(marker)!r}, 'w')"
    status, _, error = verified(tmp_path, whole)
    assert (status, marker.exists()) == (2, False)
    assert "outside the grammar" in error

    whole = trace_of(support())
    (tmp_path / "office.yaml").write_text("gamma_F: 1.4")
    whole["supports"][0]["input"]["criteria"] = str(tmp_path / "office.yaml")
    status, _, error = verified(tmp_path, whole)
    assert status == 2
    assert "may not name a file" in error


def test_a_foreign_or_damaged_file_gets_a_message(folder, tmp_path):
    writer, good = PdfWriter(), (folder / "trace.json").read_bytes()
    writer.add_blank_page(100, 100)
    writer.write(tmp_path / "foreign.pdf")
    cases = {
        (tmp_path / "foreign.pdf").read_bytes(): "carries no trace",
        (folder / "notes/A1.es.pdf").read_bytes()[:9000]: "damaged",
        b"supports: []": "neither a PDF nor a trace",
        b'{"name": "x"}': "not a trace of bearing-calcs",
        b'{"a":' * 100_000: "not valid JSON",
        good[:900]: "not valid JSON",
        good.replace(b'"format": 1', b'"verdict": "pass", "format": 1'): "never writes",
        good.replace(b'"format": 1', b'"format": 2'): "format 2 is newer",
        good.replace(b'"value": 160.0', b'"value": NaN'): "not strict JSON",
        good.replace(b'"value": 160.0', b'"value": "160"'): "damaged at supports.0",
        good.replace(b'"verdict": "fail"', b'"verdict": "pass", "verdict": "fail"'): "repeated",
    }
    for data, words in cases.items():
        (tmp_path / "received").write_bytes(data)
        status, out, error = run("verify", tmp_path / "received")
        assert (status, out) == (2, "")
        assert words in error


@pytest.mark.parametrize("verdict", ["pass", "fail"])
def test_pages_in_another_layout_cannot_lead_with_another_verdict(tmp_path, verdict):
    (tmp_path / "house").mkdir()
    lie = "FAIL" if verdict == "pass" else "PASS"
    (tmp_path / "house/note-summary.html").write_text(f"<p>{lie}</p>{{{{ note.summary.verdict }}}}")
    entry = support(loads={"F_Ed": "900 kN" if verdict == "pass" else "1900 kN"})
    _, folder = report(write_project(tmp_path / "job.yaml", entry), "--templates", tmp_path / "house")
    status, out, _ = run("verify", folder / "notes/A1.en.pdf")
    assert status == 1
    assert f'the pages say "{lie}"' in out


@pytest.mark.parametrize(("summary", "named"), [("F = 620 kN", "no such value"), ("PASS " * 3, "more often")])
def test_a_summary_in_another_layout_cannot_contradict_the_working(tmp_path, summary, named):
    (tmp_path / "house").mkdir()
    (tmp_path / "house/note-summary.html").write_text(f"<p>FAIL {summary}</p>")
    project = write_project(tmp_path / "job.yaml", support(loads={"F_Ed": "1400 kN"}))
    status, out, _ = run("verify", report(project, "--templates", tmp_path / "house")[1] / "notes/A1.en.pdf")
    assert status == 1
    assert named in out


@pytest.mark.parametrize(("text", "status"), [("See sheet 2", 0), ("CUMPLE", 1)])
def test_an_annotation_is_mentioned_and_may_not_hold_a_verdict(folder, tmp_path, text, status):
    writer = PdfWriter(clone_from=folder / "notes/B2.es.pdf")
    writer.add_annotation(0, FreeText(text=text, rect=(50, 650, 500, 700)))
    writer.write(tmp_path / "annotated.pdf")
    result = run("verify", tmp_path / "annotated.pdf")
    assert result.status == status
    assert "annotation" in result.out


@pytest.mark.parametrize(
    ("entry", "details"),
    [(support(), {"revisions": [{"revision": n} for n in range(30)]}), (support(id="שלום 12", title="جسر 3"), {})],
    ids=["a cover of two pages", "right-to-left text"],
)
def test_an_unusual_submission_verifies(tmp_path, entry, details):
    _, folder = report(write_project(tmp_path / "job.yaml", entry, project=details))
    status, out, _ = run("verify", folder / "job.en.pdf")
    assert status == 0, out
