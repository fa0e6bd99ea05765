"""What the checker, the buyer and the signer of a revision find. Read from the pages' HTML, which is cheap."""

import html
import io
import re

import openpyxl
import pytest

from calcs.core import trace
from calcs.rendering.note.changes import change_rows
from calcs.rendering.note.overview import front_html, overview_html
from calcs.rendering.templating import note_html
from calcs.rendering.workbook.sheets import workbook
from calcs.wording import glyphs
from calcs.wording.numbers import unbroken
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import LANGUAGES, support, trace_of

THEME = Theme.load()
VOICE = Voice(THEME, "en")
PAGINATION = {"front": 1, "overview": 2, "parts": [0, 0, 0, 0, 0], "notes": [2] * 9, "annex": 1}
AUTO = dict.fromkeys("abt", "auto")


def text_of(page):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).translate(glyphs.PLAIN).split())


def table(page, name):
    """The text of each row."""
    found = re.search(rf'<table class="grid [^"]*\b{name}\b.*?</table>', page, re.DOTALL)[0]
    return [text_of(row) for row in re.findall("<tr.*?</tr>", found, re.DOTALL)]


def overview(whole, voice=VOICE):
    return overview_html(whole, voice, "")


def with_reactions(name, permanent, **more):
    reactions = {"G": {"F": f"{permanent} kN", "alpha": "2 ‰"}, "Q": {"F": "100 kN", "alpha": "0"}, "S": {"u": "3 mm"}}
    entry = support(id=name, type="T", reactions=reactions, **more)
    del entry["loads"]
    return entry


@pytest.fixture(scope="module")
def typed():
    top = {"actions": {"G": "permanent", "Q": "offices", "S": "shrinkage"}, "combinations": "en-1990"}
    return trace_of(with_reactions("A", 200), with_reactions("B", 400), types={"T": {}}, **top)


def test_a_types_table_has_every_check_of_every_support_with_its_loads(typed):
    page = note_html(typed, VOICE)
    heading, first, its_loads, second, other_loads = table(page, "every")
    assert heading.startswith("Support No. Compression Rotation Shear deformation")
    # 1.35 · 200 + 1.5 · 100 = 420 kN and 690 kN, on 160 · 370 · 21 = 1243.2 kN.
    assert (first.split()[:3], second.split()[:3]) == (["A", "1", "0.34a"], ["B", "1", "0.56a"])
    assert "(a) FE,d = 420 kN, α = 2.7 ‰" in its_loads
    assert "(a) FE,d = 690 kN" in other_loads
    assert "u = 4.05 mm" in its_loads
    assert "after shrinkage: 1.35·G + 1.5·Q + 1.35·S" in text_of(page)


def test_of_supports_that_tie_the_most_loaded_is_worked(typed):
    """They have the same rotation and displacement."""
    headings = [text_of(heading) for heading in re.findall("<h2>(Support .*?)</h2>", note_html(typed, VOICE))]
    assert [heading for heading in headings if "1.5·Q" in heading and not heading.startswith("Support B")] == []
    assert any(heading.startswith("Support B") and "after shrinkage" in heading for heading in headings)


def test_notes_come_in_the_order_of_their_names():
    assert list(trace.notes(trace_of(*(support(id=name) for name in ("T10", "b", "T2", "A"))))) == [
        "A",
        "b",
        "T2",
        "T10",
    ]


def test_no_list_of_ids_is_cut_short_and_the_cover_gives_counts():
    names = [f"Support-number-{number}" for number in range(30)]
    whole = trace_of(*(support(id=name, loads={"F_Ed": "2000 kN"}) for name in names))
    page, cover = text_of(overview(whole)), text_of(front_html(whole, VOICE, "", PAGINATION)).partition("Contents")[0]
    assert "…" not in page
    assert f"30 of 30: {', '.join(names)}" in page
    assert f"Do not order for: {', '.join(names)}" in page
    assert "30 of 30." in cover
    assert "Support-number" not in cover


def test_a_reservation_that_many_share_with_figures_of_their_own_stands_once():
    whole = trace_of(*(support(id=name) for name in "ABC"))
    texts = VOICE.texts
    name = next(
        key for key, text in texts.items() if key.startswith("messages.") and text.count("{") == 1 and "{value}" in text
    )
    for entry, value in zip(whole["supports"], (7, 5, 9), strict=True):
        values = {"value": {"value": value, "unit": "mm"}}
        entry["messages"] = [{"kind": "warning", "id": name.partition(".")[2], "values": values}]
    (notice,) = map(text_of, re.findall('<p class="notice">(.*?)</p>', overview(whole)))
    assert "5 mm … 9 mm" in notice
    assert notice.endswith("Supports: A (7 mm); B (5 mm); C (9 mm).")


def test_a_criterion_with_two_values_names_the_supports_of_each():
    page = text_of(overview(trace_of(support(), support(id="B", criteria={"gamma_F": 1.5}))))
    assert "γF = 1.4 (Only A1.)" in page
    assert "γF = 1.5 changed (default: 1.4) (Only B.)" in page


def test_the_bill_has_one_line_for_a_bearing_whichever_types_use_it():
    pad, loads = {"a": "200 mm", "b": "300 mm", "t": "10 mm"}, {"N_g": "100 kN"}
    whole = trace_of(
        support("nbr-9062", pad, loads, id="A", type="T10", quantity=2),
        support("nbr-9062", pad, loads, id="B", type="T2", quantity=3),
        support("nbr-9062", pad, loads, id="C", criteria={"shore": 70}),
        types={"T10": {}, "T2": {}},
    )
    assert table(overview(whole), "bill")[1:] == [
        "T2, T10 5 Plain elastomeric bearing, 200 × 300 × 10 mm; 60 Shore A A, B",
        "– 1 Plain elastomeric bearing, 200 × 300 × 10 mm; 70 Shore A C",
        "6 Total",
    ]
    assert "Bearing types: 2. Different bearings: 2." in text_of(front_html(whole, VOICE, "", PAGINATION))


def test_a_round_pad_has_no_sides_and_no_measure_breaks():
    pad = {"diameter": "200 mm", "t": "15 mm", "holes": 2, "hole_diameter": "25 mm", "hole_spacing_b": "80 mm"}
    page = overview(trace_of(support("type-z", pad, {"F_Ed": "100 kN"})))
    assert "Ø~200~×~15~mm; holes: 2~×~Ø~25~mm, 80~mm between centres across the span" in page.replace("\xa0", "~")
    assert unbroken("G = 0,9 MPa; 60 Shore A; 3 más").replace("\xa0", "~") == "G~=~0,9~MPa; 60~Shore~A; 3 más"


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    """B's load is raised and C's lowered, D is gone, and E has a new id."""

    def sized(name, load, **more):
        return support("s70", AUTO, {"F_Ed": f"{load} kN"}, id=name, **more)

    fixed = {"a": "100 mm", "b": "100 mm", "t": "10 mm"}
    same = [support(id="A"), support("s70", fixed, {"F_Ed": "9 kN"}, id="D", quantity=5)]
    first = [*same, sized("B", 300, type="Edge", quantity=4), sized("C", 700), support(id="E")]
    details, types = {"revision": "A", "date": "2026-01-19", "author": "AB"}, {"Edge": {}}
    earlier = tmp_path_factory.mktemp("revised") / "a.json"
    earlier.write_text(trace.dumps(trace_of(*first, project=details, types=types)), encoding="utf-8")
    second = [same[0], sized("B", 1500, type="Edge", quantity=4), sized("C", 200), support(id="F", was="E")]
    return trace_of(*second, project={"revision": "B", "supersedes": str(earlier)}, types=types)


def test_a_revision_opens_with_the_order_which_the_workbook_has_too(revised):
    expected = {"A, F": [2, 2, 0, 0], "C": [1, 1, 0, 0], "D": [5, 0, 0, 5], "Edge": [4, 0, 0, 4]}
    expected["Edge (rev. B)"] = [0, 4, 4, 0]
    rows = table(overview(revised), "ordering")[1:]
    assert {row.partition(" Calenberg")[0]: list(map(int, row.split()[-4:])) for row in rows[:-1]} == expected
    assert rows[-1] == "Total 12 7 4 9"
    sheet = openpyxl.load_workbook(io.BytesIO(workbook(revised, VOICE).data), data_only=True)["Order"]
    assert {row[0]: list(row[4:]) for row in sheet.iter_rows(min_row=2, values_only=True)} == expected


def test_a_revision_marks_its_rows_and_names_what_was(revised):
    page = overview(revised)
    assert [row.partition(" ▲")[0] for row in table(page, "supports") if "▲" in row] == ["B", "C", "F (was E)"]
    assert [row.split()[0] for row in table(page, "handed") if "▲" in row] == ["B", "C", "F"]
    marked = {row.split()[-1]: "▲" in row for row in table(page, "bill")}
    assert (marked["B"], marked["C"]) == (True, False)
    front = front_html(revised, VOICE, "", PAGINATION)
    assert table(front, "revisions")[1:] == ["A 19 Jan 2026 — AB —", "B — — — —"]
    assert "Bearing type Edge (rev. B)" in text_of(front)


def test_the_order_stands_before_the_changes_which_take_a_row_for_each_support(revised):
    page = overview(revised)
    assert page.index("Still to order") < page.index("Changes to the supports")
    first, second = table(page, "changed")[1:]
    assert first.startswith("B Bearing: ")
    assert "Design load: 300 kN → 1500 kN" in first
    assert second.startswith("C Design load: 700 kN → 200 kN · Utilisation: ")


def test_a_changed_type_does_not_repeat_its_bearing(revised):
    def said(earlier_type):
        own = [
            *revised["changes"]["changed"]["B"],
            {"part": "type", "name": "", "key": "", "old": earlier_type, "new": "T2"},
        ]
        return [what for what, _, _ in change_rows({"changed": {"B": own}}, revised["supports"], VOICE)["B"]]

    assert said("T1") == ["Bearing type", "Design load"]
    assert "Bearing" in said(None)


def test_the_workbook_marks_the_changed_rows(revised):
    summary, bill, _, handed, *_ = openpyxl.load_workbook(io.BytesIO(workbook(revised, VOICE).data))
    for sheet in (summary, handed):
        marks = {row[0]: row[-1] for row in sheet.values}
        assert marks == {"Support": "New or changed", "A": None, "B": "▲", "C": "▲", "F": "▲ F (was E)"}
    marks = {row[4]: row[-1] for row in bill.values}
    assert (marks["B"], marks["C"]) == ("▲", None)


def test_page_one_says_that_a_bearing_is_kept_even_if_it_is_still_the_least(tmp_path):
    entries = [support("s70", AUTO, {"F_Ed": "300 kN"}, id=name, type="T") for name in "AB"]
    first = trace_of(entries[0], types={"T": {}})
    assert "earlier revision" not in note_html(first, VOICE)
    (tmp_path / "a.json").write_text(trace.dumps(first), encoding="utf-8")
    second = trace_of(*entries, types={"T": {}}, project={"revision": "B", "supersedes": str(tmp_path / "a.json")})
    page = text_of(note_html(second, VOICE))
    assert page.count("is kept from an earlier revision") == 1
    assert "Supports that did not have it before: B." in page.partition("Supports of this type")[0]


def test_the_fixing_of_one_support_is_not_said_to_hold_in_every_case():
    top = {"actions": {"G": "permanent", "Q": "offices", "S": "shrinkage"}, "combinations": "en-1990"}
    held = with_reactions("B", 400, fixing={"holds": "member", "other_end": "held", "height": 0})
    held["reactions"]["S"] = {"H": "5 kN"}
    page = text_of(note_html(trace_of(with_reactions("A", 200), held, types={"T": {}}, **top), VOICE))
    general, own = re.split("Support [AB], ", page.partition("what holds in every case")[2], maxsplit=1)
    assert "Hf,d" not in general
    assert "Hf,d" in own


def test_a_force_that_is_not_determined_is_not_worked_as_zero():
    top = {"actions": {"G": "permanent", "Q": "offices", "S": "shrinkage"}, "combinations": "en-1990"}
    held = with_reactions(
        "B", 400, fixing={"holds": "member", "other_end": "held", "height": 0}, member={"span": "9 m"}
    )
    held["reactions"]["S"] = {"strain": "0.3 ‰"}
    whole = trace_of(held, types={"T": {}}, **top)
    assert "fixing_H" in whole["supports"][0]["hand_over"]["undetermined"]
    assert "Hf,d" not in text_of(note_html(whole, VOICE))


def test_the_workbook_says_in_its_language_where_a_value_comes_from():
    whole = trace_of(support("s70", AUTO, {"F_Ed": "300 kN"}))
    next(step for step in whole["supports"][0]["cases"][0]["steps"] if step["id"] == "F_Ed")["source"] = (
        "a.csv, row 3, column D"
    )
    sheet = openpyxl.load_workbook(io.BytesIO(workbook(whole, Voice(THEME, "nl")).data))["Berekening"]
    sources = {row[2]: row[10] for row in sheet.values}
    assert (sources["a"], sources["F_Ed"]) == ("Dimensionering", "a.csv, rij 3, kolom D")


def test_the_rule_of_the_sums_stands_once_and_a_title_does_not_repeat_its_kind():
    entry = support("nbr-9062", {"a": "200 mm", "b": "300 mm", "t": "10 mm"}, reactions={"G": {"F": "100 kN"}})
    del entry["loads"]
    whole = trace_of(entry, actions={"G": {"kind": "permanent", "title": "Permanent"}})
    for page in (overview(whole), note_html(whole, VOICE)):
        assert text_of(page).count("each possible set of variable actions") == 1
    assert "Actions: G: permanent." in text_of(overview(whole))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("detail", ["brief", "full"])
def test_a_kept_size_is_not_called_the_least(revised, language, detail):
    voice = Voice(THEME, language, detail=detail)
    page = text_of(note_html(trace.notes(revised)["C"], voice))
    assert voice.texts["sizing.kept"].partition("{size}")[2] in page
    assert voice.texts["sizing.found"].partition("{size}")[0] not in page
