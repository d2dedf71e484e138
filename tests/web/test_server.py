"""The API, and what the server refuses."""

import json
import re
import socket
import threading
from pathlib import Path

import pytest

from rfverdict.web import rule_routes
from rfverdict.web.server import listening
from support import EXAMPLES, describe, run, run_json, write

HOSTILE = '<img src=x onerror="alert(1)">{{7*7}}'


def test_the_api_gives_the_json_of_check(bench):
    device = {"name": "a", **describe({}, {"power": "9 W"})}
    answer = bench.send(
        "/api/check?rules=fcc,ised&as_of=2026-12-18&exposure=general,occupational", device
    )
    flags = ("--rules", "fcc,ised", "--as-of", "2026-12-18", "--exposure", "general,occupational")
    assert (answer.status, answer.json) == (200, run_json("check", write("a.json", device), *flags))
    assert answer.json["results"][0]["verdict"] == "exceeds"


@pytest.mark.parametrize(
    ("query", "body", "says"),
    [
        ("", json.dumps(describe(power="20"), indent=1).encode(), '"20" has no unit'),
        ("", b'{"distance": "1 m", "distance": "2 m"}', "already set"),
        ("", b"[" * 50_000, "nest"),
        ("", b"\xff\xfe\x00", ""),
        ("", b"[]", "must be keys with values"),
        ("?rules=isde", json.dumps(describe()).encode(), 'did you mean "ised"'),
        ("?rules=../fcc", json.dumps(describe()).encode(), "no rule set"),
        ("?rule=ised", json.dumps(describe()).encode(), 'did you mean "rules"'),
    ],
)
def test_faults_come_as_json_under_422(bench, query, body, says):
    answer = bench.send(f"/api/check{query}", body)
    assert answer.status == 422 and says in answer.json["faults"][0]["message"]
    assert {"message", "file", "line"} == set(answer.json["faults"][0])


def test_a_path_in_a_request_is_never_opened(bench):
    secret = write("secret.msi", "NAME private words").resolve()
    device = describe(gain=None, antenna={"pattern": str(secret)})
    assert "is not here" in bench.send("/api/check", device).text
    assert "is not here" in bench.verdict(bench.opened(device))["parts"]["results"]
    upload = bench.upload(Path("written.csv").resolve(), (EXAMPLES / "lab-table.csv").read_bytes())
    assert bench.send("/read", {"file": upload, "work": {"rules.fcc": "on"}}).json["is_judged"]
    assert not Path("written.csv").exists()
    assert bench.send("/static/..%2Fapp.py").status == 404


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:PORT", "Origin": "http://localhost:PORT"}, 200),
        ({"Host": "rebound.example:PORT"}, 403),
        ({"Host": "localhost.example:PORT"}, 403),
        ({"Host": "127.0.0.1:1"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
    ],
)
def test_other_hosts_and_origins_are_refused(bench, headers, status):
    sent = {name: text.replace("PORT", str(bench.port)) for name, text in headers.items()}
    for answer in (bench.send("/rules", **sent), bench.send("/api/check", describe(), **sent)):
        assert answer.status == status
        assert answer.headers["Content-Security-Policy"].startswith("default-src 'none'")
        assert "unsafe" not in answer.headers["Content-Security-Policy"]


def test_it_listens_on_loopback_and_says_when_the_port_is_busy():
    with listening(0) as taken:
        host, port = taken.getsockname()
        done = run("serve", "--no-browser", "--port", port)
    assert (host, taken.family) == ("127.0.0.1", socket.AF_INET)
    assert done.exit_code == 2 and f"port {port} is in use" in done.stderr


@pytest.mark.parametrize(("mebibytes", "status"), [(21, 422), (25, 413)])
def test_uploads_are_capped(bench, mebibytes, status):
    answer = bench.send("/read", {"file": bench.upload("a.csv", b"1" * mebibytes * 2**20)})
    assert answer.status == status and "over the limit of 20 MiB" in answer.text


@pytest.mark.parametrize(
    "path", ["/form", "/details", "/why", "/read", "/download/pdf", "/rules/fcc/checklist"]
)
def test_a_malformed_request_is_a_fault_and_no_crash(bench, path):
    bodies = (
        b"{",
        b"[1]",
        b'{"work": 1, "checklist": [2]}',
        b'{"file": {"content": "!"}, "checklist": 3}',
    )
    assert {bench.send(path, one).status for one in bodies} == {422}


def test_a_slow_request_holds_no_other_up(bench, monkeypatch):
    started, released = threading.Event(), threading.Event()
    monkeypatch.setattr(rule_routes, "effects", lambda *_: [started.set(), released.wait(60)][:0])
    slow = threading.Thread(target=bench.send, args=["/editions?old=ised@5&new=ised@6"])
    slow.start()
    assert started.wait(60)
    assert bench.send("/api/check", describe()).status == 200 and slow.is_alive()
    released.set()
    slow.join()


def test_users_text_stays_text(bench):
    device = {
        "name": HOSTILE,
        **describe(
            {"name": HOSTILE}, {"radio": HOSTILE + "2"}, power="9 W", facts={HOSTILE: HOSTILE}
        ),
    }
    work = bench.opened(device) | {"notes": HOSTILE, f"rules.{HOSTILE}": ""}
    table = bench.upload(
        f"{HOSTILE}.csv",
        f"Mode,Frequency (MHz),EIRP (W),Distance (m),{HOSTILE}\n{HOSTILE},900,1,1,{HOSTILE}\n",
    )
    answers = [
        bench.send("/form", {"work": work | {f"rules.{HOSTILE}": "on"}}),
        bench.send("/verdict", {"work": work}),
        bench.send("/verdict", {"work": work | {"cell.0.power": HOSTILE}}),
        bench.send("/read", {"file": table, "work": {"rules.fcc": "on"}}),
    ]
    pages = ["".join(one.json["parts"].values()) for one in answers]
    pages.append(bench.send("/why", {"work": work, "key": "group 0 fcc@2021"}).json["html"])
    pages.append(bench.send("/limits?frequency=%3Cimg%20src=x%20onerror=1%3E").text)
    assert "<img src=x" not in bench.send("/details", {"work": work}).text
    for html in pages:
        assert "&lt;img src=x" in html and "<img src=x" not in html
        assert not re.search(r"<[^>]* style=|<style|<script(?! type)", html)
