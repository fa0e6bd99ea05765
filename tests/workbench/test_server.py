import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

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


def test_a_support_of_a_type_is_checked_on_the_types_bearing(serve, tmp_path):
    free = dict.fromkeys("abt", "auto")
    rows = [support("s70", free, {"F_Ed": f"{F} kN"}, id=f"S{F}") for F in (300, 800)]
    write_project(tmp_path / "job.yaml", *rows, max_types=1)
    ask = asking(serve("job.yaml"))
    while ask("/state")[1]["calculating"]:
        pass
    html = ask("/preview", {"name": "S300", "own": rows[0] | {"loads": {"F_Ed": "900 kN"}}})[1]["html"]
    assert ("present bearing of its type" in html, "<strong>FAIL" in html) == (True, True)
