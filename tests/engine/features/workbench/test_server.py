"""The guards, tried on the server that these tests start."""

import http.client
import json
import os
import socket

import pytest

from groundrules.files import MAX_FILE_BYTES
from support import CASES
from workbench_support import PATIENCE, typed

needs_links = pytest.mark.skipif(os.name == "nt", reason="Windows lets few users make links")
ROUTES = ["/", "/start", "/static/case.js", "/report.css", "/product?job=1", "/nowhere"]


@pytest.fixture
def outside(tmp_path):
    (tmp_path / "private.csv").write_text("Storey,Height (m),Mass (t)\nPrivate1,3,100\n", encoding="utf-8")
    (tmp_path / "private.yaml").write_text("format: 1\nproject: {title: Private1}\n", encoding="utf-8")
    return tmp_path


def test_the_first_line_is_an_address_on_loopback_that_sets_the_cookie(server):
    assert server.address.startswith("http://127.0.0.1:")
    assert len(server.token) >= 32
    status, headers, _ = server.request(f"/?token={server.token}", headers={"Cookie": None})
    assert status == 200
    assert headers["Set-Cookie"] == f"groundrules-{server.port}={server.token}; Path=/; HttpOnly; SameSite=Strict"
    policy = headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize("path", ROUTES)
def test_every_request_needs_the_token(server, path):
    for cookie in (None, f"groundrules-{server.port}=wrong", f"groundrules-{server.port}="):
        status, headers, _ = server.request(path, headers={"Cookie": cookie})
        assert (status, headers["Set-Cookie"]) == (403, None)
    assert server.request(f"{path.partition('?')[0]}?token=%C3%A9", headers={"Cookie": None})[0] == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.invalid"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Origin": None},
        {"Sec-Fetch-Site": "same-site"},
        {"Cookie": None},
    ],
)
def test_another_host_or_origin_changes_nothing(server, headers):
    body = json.dumps({"title": "Guarded", "code": "en1998-1", "methods": ["static"]}).encode()
    assert server.request("/api/create", body, headers)[0] == 403
    assert not (server.folder / "guarded.yaml").exists()


def test_a_case_outside_the_folder_is_not_opened(server, outside):
    for name in (outside / "private.yaml", os.path.relpath(outside / "private.yaml", server.folder)):
        answer = json.loads(server.request("/api/results", json.dumps({"case": str(name), "view": "file"}).encode())[2])
        assert "outside the folder" in answer["error"]
    assert server.request("/static/../session.py")[0] == 404


@pytest.mark.parametrize(
    "way", ["absolute", "relative", *(pytest.param(way, marks=needs_links) for way in ("link", "linked folder"))]
)
def test_a_case_reads_no_file_outside_the_folder(server, outside, way):
    path = server.example("perth-shops")
    name = {
        "absolute": str(outside / "private.csv"),
        "relative": os.path.relpath(outside / "private.csv", path.parent),
        "link": "link.csv",
        "linked folder": "linked/private.csv",
    }[way]
    if "link" in way:
        (path.parent / "link.csv").symlink_to(outside / "private.csv")
        (path.parent / "linked").symlink_to(outside)
    server.edit(path, {"op": "attach", "at": ["building", "storeys"], "value": name})
    answer = server.results(path)
    assert "outside the folder" in answer["verdict"]
    assert "Private1" not in json.dumps(answer)
    if way == "absolute":
        job = server.ask("download", path, kind="page")["job"]
        assert "outside the folder" in server.finished("job", job=job)["error"]


@needs_links
def test_nothing_is_written_through_a_link(server, outside):
    before = {path: path.read_bytes() for path in outside.iterdir()}
    case = server.example("perth-shops")
    (case.parent / "table.csv").symlink_to(outside / "private.csv")
    (case.parent / "checked-rules.csv").symlink_to(outside / "new.csv")
    assert server.upload("table.csv", b"new", case) == {"file": "table-2.csv"}
    rule = server.results(case, "rules")["panel"].partition('id="rule-')[2].partition('"')[0]
    answer = server.edit(case, {"op": "sign_off", "rule": rule, "checked_by": "AB", "date": "2026-01-05"})
    assert "outside the folder" in answer["errors"][0]
    seen = server.edit(case, typed("Mine", "project", "title"))["revision"]
    case.unlink()
    case.symlink_to(outside / "private.yaml")
    assert "outside the folder" in server.edit(case, {"op": "save", "overwrite": True}, seen=seen)["error"]
    assert b"Private1" not in server.request("/start")[2]
    assert {path: path.read_bytes() for path in outside.iterdir()} == before


def test_an_upload_gets_a_plain_name_and_replaces_nothing(server):
    case = server.example("perth-shops")
    names = ("../../a.csv", "..\\a.csv", "a.csv", ".hidden", "NUL.txt", "b:c.csv")
    given = [server.upload(name, name.encode(), case)["file"] for name in names]
    assert given == ["a.csv", "a-2.csv", "a-3.csv", "hidden", "file-NUL.txt", "b-c.csv"]
    assert server.upload("a.csv", b"a.csv", case) == {"file": "a-3.csv"}


@pytest.mark.parametrize("is_declared", [True, False])
def test_an_upload_past_the_readers_limit_is_refused(server, is_declared):
    case = server.example("perth-shops")
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=PATIENCE)
    connection.putrequest("POST", f"/api/upload?token={server.token}&name=big.csv&case={server.name_of(case)}")
    connection.putheader(*(("Content-Length", MAX_FILE_BYTES + 1) if is_declared else ("Transfer-Encoding", "chunked")))
    connection.endheaders()
    if not is_declared:
        connection.send(b"%x\r\n%s\r\n" % (MAX_FILE_BYTES + 1, bytes(MAX_FILE_BYTES + 1)))
    response = connection.getresponse()
    assert (response.status, json.load(response)) == (413, {"error": "big.csv: is larger than the limit of 50 MB."})
    connection.close()
    assert not (case.parent / "big.csv").exists()


def test_a_file_that_is_no_report_gets_a_plain_answer(server):
    job = server.upload("notes.pdf", b"not a PDF")["job"]
    error = server.finished("job", job=job)["error"]
    assert error.startswith("notes.pdf: ")
    assert "PDF" in error
    assert list(server.folder.glob(".groundrules/job-*/notes.pdf")) == []


def test_what_cannot_be_served_is_bad_input(run, tmp_path):
    assert run("serve", tmp_path / "none") == (2, f"{tmp_path / 'none'}: there is no such case or folder.")
    assert "is not a case file" in run("serve", CASES / "office/storeys.csv")[1]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, said = run("serve", tmp_path, "--port", taken.getsockname()[1], "--no-browser")
    assert (status, "cannot be used" in said) == (2, True)
