"""A workbench on a free port of this machine, a plain client of it, and a browser."""

import base64
import http.client
import json
import os
import shutil
import threading
from contextlib import contextmanager
from html.parser import HTMLParser
from pathlib import Path
from types import SimpleNamespace

import pytest

from rfverdict.web.server import listening, server_for


class FormReader(HTMLParser):
    """The fields of a form, as the page's script would send them."""

    def __init__(self):
        super().__init__()
        self.fields, self._open = {}, None

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        if tag == "input" and "name" in own:
            is_box = own.get("type") == "checkbox"
            self.fields[own["name"]] = "on" * ("checked" in own) if is_box else own.get("value", "")
        elif tag in ("select", "textarea"):
            self._open = own.get("name")
        elif (
            tag == "option" and self._open and (self._open not in self.fields or "selected" in own)
        ):
            self.fields[self._open] = own.get("value")

    def handle_data(self, text):
        if (self._open and self.lasttag == "textarea") or (
            self._open and self.fields.get(self._open, "") is None
        ):
            self.fields[self._open] = text

    def handle_endtag(self, tag):
        self._open = None if tag in ("select", "textarea") else self._open


class Client:
    def __init__(self, port):
        self.port, self.address = port, f"http://127.0.0.1:{port}"

    def send(self, path, payload=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        body = payload if isinstance(payload, bytes | None) else json.dumps(payload)
        connection.request("GET" if payload is None else "POST", path, body, headers)
        response = connection.getresponse()
        content = response.read()
        connection.close()
        is_json = response.headers.get_content_type() == "application/json"
        return SimpleNamespace(
            status=response.status,
            headers=response.headers,
            content=content,
            text=content.decode(errors="replace"),
            json=json.loads(content) if is_json else None,
        )

    @staticmethod
    def upload(name, content=None):
        content = Path(name).read_bytes() if content is None else content
        encoded = base64.b64encode(content.encode() if isinstance(content, str) else content)
        return {"name": str(name), "content": encoded.decode()}

    def form(self, work=None, **request):
        answer = self.send("/form", {"work": work or {}, **request})
        assert answer.status == 200, answer.text
        reader = FormReader()
        reader.feed("".join(answer.json["parts"].values()))
        return reader.fields

    def opened(self, description):
        return self.form(action="open", upload=self.upload("a.json", json.dumps(description)))

    def verdict(self, work):
        return self.send("/verdict", {"work": work}).json


@contextmanager
def serving(rules_dir=None):
    with listening(0) as listener:
        server = server_for(listener, rules_dir)
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        try:
            yield Client(listener.getsockname()[1])
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def bench():
    with serving() as client:
        yield client


@pytest.fixture
def own_bench():
    """With the folder `rules`, which starts empty."""
    Path("rules").mkdir()
    with serving(Path("rules").resolve()) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    path = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    if path is None:
        assert not os.environ.get("CI"), "CI installs Chromium"
        pytest.skip("no Chromium on the PATH, so the workbench is not tried in a browser")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=path, args=[*quiet, "--disable-quic"])


@pytest.fixture
def page(browser):
    """It fails a test that raises in the script, breaks the policy or fetches from elsewhere."""
    context = browser.new_context(viewport={"width": 1280, "height": 900})
    opened, troubles = context.new_page(), []
    opened.on("pageerror", troubles.append)
    opened.on("dialog", troubles.append)
    opened.on("console", lambda one: "Content Security" in one.text and troubles.append(one.text))
    ours = ("http://127.0.0.1:", "data:", "blob:")
    opened.on("request", lambda one: one.url.startswith(ours) or troubles.append(one.url))
    yield opened
    context.close()
    assert not troubles
