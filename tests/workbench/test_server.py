import json
import os
import threading
import time
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from starlette.datastructures import QueryParams

from calcs.delivery.folder import replace_file
from calcs.wording.catalogue import PLACEHOLDER, languages, read_entries
from calcs.workbench import commands, routes, session, views
from calcs.workbench.calls import Call, Desk
from calcs.workbench.stopping import Latest, Overtaken
from calcs.workbench.words import PAGE, Conflict, Refused
from tests.kit import ROOT, run, support, write_project
from tests.workbench.conftest import JOB


def asking(address):
    parts = urlsplit(address)

    def ask(path, body=None, token=parts.query, **headers):
        connection = HTTPConnection(parts.netloc, timeout=60)
        data = body if isinstance(body, bytes | None) else json.dumps(body)
        connection.request(
            "GET" if body is None else "POST", f"{path}{'&' if '?' in path else '?'}{token}", data, headers
        )
        response = connection.getresponse()
        text = response.read().decode()
        connection.close()
        return response.status, json.loads(text) if text.startswith("{") else text

    return ask


class Bench:
    """The page's requests, in this process."""

    def __init__(self, path):
        self.desk = Desk(path, path.parent)

    def ask(self, answer, **asked):
        self.desk.job.follow_the_disk()
        body = json.dumps({"at": self.desk.job.draft.number, **asked}).encode()
        return answer(Call(QueryParams("token=t&lang=en"), body, self.desk))

    def do(self, command, **asked):
        return self.ask(commands.change, do=command, **asked)

    def enter(self, *path, text, unit=None):
        self.do("enter", path=path, text=text, unit=unit)

    def form(self, *part):
        return self.ask(views.view, step="form", path=part)["html"]

    def calculated(self):
        while not self.ask(views.state)["calculated"]:
            time.sleep(0.02)
        return self.ask(views.grid)


def test_a_request_with_no_token_from_elsewhere_or_for_a_path_outside_the_project_is_refused(
    serve, job, tmp_path_factory
):
    address = serve("job.yaml")
    ask = asking(address)
    assert address.startswith("http://127.0.0.1:")
    assert ask("/")[0] == 200
    answers = [
        ask(path, token=token)
        for path in ("/", "/state", "/page.js", "/tabulator.js")
        for token in ("", "token=é".encode().hex(), "token=x")
    ]
    answers += [ask("/grid", {}, Origin="https://example.org"), ask("/", Host="example.org")]

    (secret := tmp_path_factory.mktemp("elsewhere") / "secret.yaml").write_text("classified: 1")
    (job.parent / "link.yaml").symlink_to(secret)
    entering = {"at": ask("/state")[1]["number"], "do": "enter"}
    for name in (str(secret), f"../{secret.parent.name}/secret.yaml", "link.yaml"):
        for path in (["supports", 0, "criteria"], ["project", "logo"], ["project", "supersedes"]):
            answers.append(ask("/change", entering | {"path": path, "text": name}))
    answers += [ask(f"/download?name={secret}"), ask("/download?name=job.yaml"), ask("/upload?name=../a.yaml", b"a")]
    assert {status for status, _ in answers} == {403}
    assert "classified" not in str(answers)
    assert ask("/upload?name=a.yaml", b"x" * 20_000_001)[0] == 413


@pytest.mark.parametrize("name", ["../new.yaml", "job.yaml", "notes.txt", "CON.yaml", "nul.yml", "com1 .a.yaml"])
def test_a_new_project_goes_only_into_the_folder_over_no_file_and_under_no_name_that_windows_reserves(job, name):
    with pytest.raises(Refused):
        session.Session(None, job.parent, {"supports": [support()]}, whole=False).save(name)
    assert (job.read_text(encoding="utf-8"), list(job.parent.iterdir())) == (JOB, [job])


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r\n")])
def test_saving_keeps_the_files_encoding_and_line_ends(job, encoding, newline):
    job.write_text(JOB, encoding=encoding, newline=newline)
    bench = Bench(job)
    bench.enter("supports", 0, "title", text="Balk é")
    bench.ask(routes.save)
    wanted = JOB.replace("<img src=x onerror=alert(1)>", "Balk é").replace("\n", newline)
    assert job.read_bytes() == wanted.encode(encoding)


def test_a_read_only_file_is_not_replaced(job):
    bench = Bench(job)
    bench.enter("project", "name", text="Ours")
    job.chmod(0o444)
    with pytest.raises(Refused, match="read-only"):
        bench.ask(routes.save)
    assert (job.read_text(encoding="utf-8"), bench.desk.job.is_edited) == (JOB, True)


def test_a_file_is_flushed_before_it_takes_the_old_ones_place(job, monkeypatch):
    seen = []
    monkeypatch.setattr(os, "fsync", lambda file: seen.append((os.fstat(file).st_size, job.read_text("utf-8"))))
    replace_file(job, b"new")
    assert (seen, job.read_bytes()) == ([(3, JOB)], b"new")


def test_a_change_on_disk_while_a_save_is_under_way_is_not_overwritten(job, monkeypatch):
    bench, theirs, edited = Bench(job), JOB.replace("900 kN", "1300 kN"), session.edited
    bench.enter("project", "name", text="Ours")

    def edited_while_they_save(text, data):
        job.write_text(theirs, encoding="utf-8")
        return edited(text, data)

    monkeypatch.setattr(session, "edited", edited_while_they_save)
    with pytest.raises(Conflict):
        bench.ask(routes.save)
    assert (job.read_text(encoding="utf-8"), list(job.parent.iterdir())) == (theirs, [job])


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
def test_edits_never_undo_a_change_on_disk_to_another_load_case(job, theirs):
    job.write_text(CASES, encoding="utf-8")
    bench = Bench(job)
    bench.enter("supports", 0, "loads", 0, "F_Ed", text="610", unit="kN")
    job.write_text(theirs, encoding="utf-8")
    bench.do("undo")
    bench.ask(routes.save)
    assert job.read_text(encoding="utf-8") == theirs.replace("600", "610")


def test_a_conflict_names_both_values_and_stops_a_save_and_an_outdated_edit_is_refused(job):
    bench = Bench(job)
    bench.enter("supports", 0, "loads", "F_Ed", text="950", unit="kN")
    shown = bench.desk.job.draft.number
    job.write_text(theirs := JOB.replace("900 kN", "1300 kN"), encoding="utf-8")
    html = bench.ask(views.view, step="conflict")["html"]
    assert ("950 kN" in html, "1300 kN" in html, "F_Ed" in html) == (True, True, False)
    with pytest.raises(Conflict):
        bench.ask(routes.save)
    with pytest.raises(Conflict):
        bench.do("remove_supports", rows=[0], at=shown)
    assert job.read_text(encoding="utf-8") == theirs


def test_the_code_that_the_basis_shows_is_the_one_that_is_calculated(tmp_path):
    pad = {key: value for key, value in support().items() if key != "loads"}
    dutch = {"code": "en-1990-nl", "class": "CC2"}
    rows = [pad | {"id": name, "reactions": {"G": "100 kN"}} for name in "AB"]
    rows[1]["combinations"] = dutch
    top = {"actions": {"G": "blijvend"}, "combinations": "cte", "defaults": {"combinations": dutch}}
    bench = Bench(write_project(tmp_path / "job.yaml", *rows, **top))
    html = bench.ask(views.view, step="basis")["html"]
    assert 'name="defaults.combinations.class"' in html
    assert 'value="permanent" selected' in html
    assert "does not hold for them: B." in html
    bench.enter("defaults", "combinations", "class", text="CC3")
    bench.do("basis_for_all", name="combinations")
    for row in (0, 1):
        assert "= 150 kN" in bench.ask(views.result, path=["supports", row])["html"].replace("\xa0", " ")


@pytest.mark.parametrize(("text", "read"), [("95 120", None), ("95\t120", None), ("1\xa0120", "1120 kN")])
def test_two_cells_in_one_field_are_not_one_number(job, text, read):
    bench = Bench(job)
    bench.enter("supports", 0, "loads", "F_Ed", text=text, unit="kN")
    bench.do("cells", cells=[[1, "loads\tF_Ed", text]])
    for row, own in zip(bench.calculated()["rows"], bench.desk.job.data["supports"], strict=True):
        assert list(row["flaws"]) == ([] if read else ["loads\tF_Ed"])
        assert read in (None, own["loads"]["F_Ed"])


def test_a_bare_span_is_in_metres_and_a_strips_force_per_metre_in_any_language(tmp_path):
    strip = {"id": "A1", "method": "s70", "bearing": {"shape": "strook", "a": "50 mm", "t": "10 mm"}, "reactions": {}}
    bench = Bench(write_project(tmp_path / "job.yaml", strip, actions={"G": "permanent"}))
    assert 'data-unit="m"' in bench.form("supports", 0).partition('name="member.span"')[2].partition(">")[0]
    bench.do("cells", cells=[[0, "member\tspan", "12"], [0, "reactions\tG\tF", "40"]])
    assert bench.desk.job.data["supports"] == [strip | {"member": {"span": "12 m"}, "reactions": {"G": "40 kN/m"}}]


def test_a_calculation_that_is_overtaken_stops():
    latest, started, stopped = Latest(), threading.Event(), threading.Event()

    def endless():
        try:
            while True:
                started.set()
        finally:
            stopped.set()

    first = latest.start(endless)
    assert started.wait(60)
    assert latest.start(lambda: "second").result(60) == "second"
    assert stopped.wait(60)
    assert isinstance(first.exception(), Overtaken)


def test_an_edited_support_is_first_checked_on_its_types_bearing_and_then_regrouped(tmp_path):
    rows = [support("s70", dict.fromkeys("abt", "auto"), {"F_Ed": f"{F} kN"}, id=f"S{F}") for F in (300, 800)]
    bench = Bench(write_project(tmp_path / "job.yaml", *rows, max_types=1))
    bench.calculated()
    before = bench.desk.job.outcome
    bench.do("cells", cells=[[0, "loads\tF_Ed", "900"]])
    alone = views.preview(bench.desk.job.draft, 0, before)
    assert (alone.one["supports"][0]["verdict"], alone.is_provisional) == ("fail", True)
    assert [row["result"]["word"] for row in bench.calculated()["rows"]] == ["PASS", "PASS"]


def test_a_number_that_the_file_settles_is_previewed_so_and_no_edit_unsettles_it(job):
    job.write_text(text := JOB.replace("900 kN", "1.250 kN").replace("F_min: 300", "F_min: 1"), encoding="utf-8")
    bench = Bench(job)
    assert "1250" in bench.ask(views.result, path=["supports", 0])["html"]
    bench.enter("supports", 1, "loads", "u", text="6.3 mm")
    assert list(bench.calculated()["rows"][0]["flaws"]) == ["loads\tF_Ed"]
    with pytest.raises(Refused, match=r"1\.250 kN would be read"):
        bench.ask(routes.save)
    assert job.read_text(encoding="utf-8") == text


@pytest.mark.parametrize("key", ["u_q", "uu"])
def test_a_load_that_the_method_does_not_take_is_an_error_with_a_field_and_is_never_dropped(job, key):
    job.write_text(JOB.replace("u: 3 mm", f"{key}: 30 mm"), encoding="utf-8")
    bench = Bench(job)
    assert 'aria-invalid="true"' in bench.form("supports", 0).partition(f'name="loads.{key}"')[2].partition(">")[0]
    bench.enter("supports", 0, "method", text="type-z")
    bench.ask(routes.save)
    assert f"{key}: 30 mm" in job.read_text(encoding="utf-8")


def test_a_type_follows_a_support_that_is_renamed_or_removed(job):
    job.write_text(JOB + "types:\n  T: {supports: [A1, B2]}\n", encoding="utf-8")
    bench = Bench(job)
    bench.enter("supports", 1, "id", text="B3")
    assert bench.desk.job.data["types"]["T"]["supports"] == ["A1", "B3"]
    bench.do("remove_supports", rows=[0])
    bench.ask(routes.save)
    assert "supports: [B3]" in job.read_text(encoding="utf-8")


def test_sizing_keeps_a_side_given_beside_auto_and_a_size_that_inches_cannot_hold(tmp_path):
    pad = support(bearing={"a": "auto", "b": "370 mm", "t": "15 mm"})
    bench = Bench(write_project(tmp_path / "job.yaml", pad, display_units="us"))
    bench.do("size", path=["supports", 0])
    assert bench.desk.job.data["supports"][0]["bearing"]["b"] == "370 mm"
    assert 'value="880 kN" placeholder="" data-unit="kN"' in bench.form("supports", 0)


@pytest.mark.parametrize("name", ["hall", "garage"])
def test_a_schedule_is_edited_only_once_it_is_taken_in_and_then_reads_the_same(tmp_path, name):
    for file in (f"{name}.yaml", f"{name}.csv"):
        (tmp_path / file).write_bytes((ROOT / "inputs" / file).read_bytes())
    path = tmp_path / f"{name}.yaml"
    bench, before = Bench(path), run("check", path).out
    with pytest.raises(Refused, match="schedule"):
        bench.do("cells", cells=[[0, "quantity", "2"]])
    bench.do("take_in")
    bench.ask(routes.save)
    (tmp_path / f"{name}.csv").unlink()
    assert run("check", path).out.splitlines() == [line for line in before.splitlines() if ".csv:" not in line]


def test_every_language_has_the_workbenchs_words():
    def keys(language):
        entries = read_entries(PAGE / "locales" / f"{language}.yaml")
        return {key: sorted(PLACEHOLDER.findall(text)) for key, text, _ in entries}

    assert all(keys(language) == keys("en") for language in languages())


TYPED = """defaults: {method: s70}
types: {P: {bearing: {a: 160 mm, b: 370 mm, t: 15 mm}, supports: [A1, A2]}}
supports:
  - {id: A1, loads: {F_Ed: 500 kN, F_min: 300 kN}}
  - {id: A2, loads: {F_Ed: 600 kN, F_min: 300 kN}}
"""


def test_a_types_note_is_not_given_while_one_of_its_supports_has_an_error(tmp_path):
    (path := tmp_path / "job.yaml").write_text(TYPED)
    bench = Bench(path)
    bench.calculated()
    assert bench.ask(views.result, path=["supports", 0])["note"]
    bench.enter("supports", 1, "loads", "F_Ed", text="5000 kNN")
    bench.calculated()
    assert not bench.ask(views.result, path=["supports", 0])["note"]
    with pytest.raises(Refused):
        bench.ask(routes.note, path=["supports", 0], language="en")


def test_undoing_the_edit_that_clashes_takes_in_the_files_change(tmp_path):
    (path := tmp_path / "job.yaml").write_text(TYPED)
    bench = Bench(path)
    bench.enter("supports", 0, "loads", "F_Ed", text="510 kN")
    path.write_text(TYPED.replace("500 kN", "5000 kN"))
    bench.do("undo")
    assert bench.desk.job.data["supports"][0]["loads"]["F_Ed"] == "5000 kN"
