import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from calcs.workbench import session
from tests.kit import support, write_project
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


def test_a_request_with_no_token_or_from_elsewhere_is_refused(serve, job):
    address = serve("job.yaml")
    ask = asking(address)
    assert address.startswith("http://127.0.0.1:")
    assert ask("/")[0] == 200
    refused = [
        ask(path, token=token)
        for path in ("/", "/state", "/page.js")
        for token in ("", "token=é".encode().hex(), "token=x")
    ]
    refused += [ask("/open", {"name": "A1"}, Origin="https://example.org"), ask("/", Host="example.org")]
    assert {status for status, _ in refused} == {403}


def test_a_path_outside_the_project_is_refused(serve, job, tmp_path_factory):
    (secret := tmp_path_factory.mktemp("elsewhere") / "secret.yaml").write_text("classified: 1")
    (job.parent / "link.yaml").symlink_to(secret)
    ask = asking(serve("job.yaml"))
    answers = [
        ask("/preview", {"own": support(criteria=name)})
        for name in (str(secret), f"../{secret.parent.name}/secret.yaml", "link.yaml")
    ]
    answers += [
        ask("/preview", {"kind": "project", "own": {"project": {key: str(secret)}}}) for key in ("logo", "supersedes")
    ]
    answers += [ask(f"/download?name={secret}"), ask("/download?name=job.yaml"), ask("/drop?name=../rows.csv", b"id")]
    assert {status for status, _ in answers} == {403}
    assert "classified" not in str(answers)
    assert ask("/drop?name=rows.csv", b"x" * 20_000_001)[0] == 413


def test_a_new_project_goes_only_into_the_folder_and_over_no_file(serve, job):
    ask = asking(serve())
    saving = {"base": {}, "own": support(), "sha": ask("/state")[1]["sha"]}
    assert [
        ask("/save", saving | {"file": name})[0] for name in ("../job.yaml", "job.yaml", "notes.txt", "new.yaml")
    ] == [403, 422, 422, 200]
    assert job.read_text(encoding="utf-8") == JOB


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r\n")])
def test_saving_keeps_the_files_encoding_and_line_ends(serve, job, encoding, newline):
    job.write_text(JOB, encoding=encoding, newline=newline)
    ask = asking(serve("job.yaml"))
    _, opened = ask("/open", {"name": "A1"})
    assert ask("/save", {"name": "A1", "own": opened["base"] | {"title": "Balk é"}} | opened)[0] == 200
    assert job.read_bytes() == JOB.replace("<img src=x onerror=alert(1)>", "Balk é").replace("\n", newline).encode(
        encoding
    )


def test_a_change_on_disk_while_a_save_is_under_way_is_not_overwritten(job, monkeypatch):
    bench, theirs, edited = session.Session(job, job.parent), JOB.replace("900 kN", "1300 kN"), session.edited
    opened = bench.current()

    def edited_while_they_save(text, data):
        job.write_text(theirs, encoding="utf-8")
        return edited(text, data)

    monkeypatch.setattr(session, "edited", edited_while_they_save)
    with pytest.raises(session.Conflict):
        bench.save(opened.data | {"project": {"name": "Ours"}}, opened.sha, "")
    assert (job.read_text(encoding="utf-8"), list(job.parent.iterdir())) == (theirs, [job])


def test_a_support_of_a_type_is_checked_on_the_types_bearing(serve, tmp_path):
    free = dict.fromkeys("abt", "auto")
    rows = [support("s70", free, {"F_Ed": f"{F} kN"}, id=f"S{F}") for F in (300, 800)]
    write_project(tmp_path / "job.yaml", *rows, max_types=1)
    ask = asking(serve("job.yaml"))
    while ask("/state")[1]["calculating"]:
        pass
    html = ask("/preview", {"name": "S300", "own": rows[0] | {"loads": {"F_Ed": "900 kN"}}})[1]["html"]
    assert ("present bearing of its type" in html, "<strong>FAIL" in html) == (True, True)


def saved(ask, name, **changes):
    _, opened = ask("/open", {"name": name})
    return ask("/save", {"name": name, "own": opened["base"] | changes} | opened)


def test_a_number_that_the_file_settles_is_previewed_so_and_no_save_unsettles_it(serve, job):
    job.write_text(text := JOB.replace("900 kN", "1.250 kN").replace("F_min: 300", "F_min: 1"), encoding="utf-8")
    ask = asking(serve("job.yaml"))
    assert "1250" in ask("/preview", {"name": "A1"})[1]["html"]
    status, answer = saved(ask, "B2", loads={"F_Ed": "1400 kN", "u": "6.3 mm"})
    assert (status, '"1.250 kN" would be read' in answer["problems"][0]) == (422, True)
    assert job.read_text(encoding="utf-8") == text
    assert saved(ask, "B2", loads={"F_Ed": "1400 kN", "u": "6,3 mm"})[0] == 200


@pytest.mark.parametrize("key", ["u_q", "uu"])
def test_a_load_that_the_method_does_not_take_is_an_error_with_a_field_and_is_never_dropped(serve, job, key):
    job.write_text(text := JOB.replace("u: 3 mm", f"{key}: 30 mm"), encoding="utf-8")
    ask = asking(serve("job.yaml"))
    assert [error["path"] for error in ask("/preview", {"name": "A1"})[1]["errors"]] == [["loads", key]]
    assert f'name="loads.{key}"' in ask("/form", {"name": "A1"})[1]["html"]
    assert saved(ask, "A1", title="Beam")[0] == 422
    assert job.read_text(encoding="utf-8") == text


def test_a_type_follows_a_support_that_is_renamed_or_removed(serve, job):
    job.write_text(JOB + "types:\n  T: {supports: [A1, B2]}\n", encoding="utf-8")
    ask = asking(serve("job.yaml"))
    assert saved(ask, "B2", id="B3")[0] == 200
    assert "supports: [A1, B3]" in job.read_text(encoding="utf-8")
    answers = [ask("/remove", {"name": name} | ask("/open", {"name": name})[1]) for name in ("A1", "B3")]
    assert "supports: [B3]" in job.read_text(encoding="utf-8")
    assert "needs a support" in answers[1][1]["problems"][0]


def test_sizing_keeps_a_side_given_beside_auto_and_a_size_that_inches_cannot_hold(serve, tmp_path):
    write_project(
        tmp_path / "job.yaml", support(bearing={"a": "auto", "b": "370 mm", "t": "15 mm"}), display_units="us"
    )
    ask = asking(serve("job.yaml"))
    assert ask("/size", {"name": "A1"})[1]["bearing"]["b"] == "370 mm"
    assert 'value="880 kN" placeholder="" data-unit="kN"' in ask("/form", {"name": "A1"})[1]["html"]
