"""A server on loopback with a workspace of its own, a client for it, and a browser tab on it."""

import http.client
import json
import shutil
import time
from contextlib import ExitStack
from dataclasses import dataclass
from urllib.parse import urlencode, urlsplit

import pytest
from flask import Flask

from drivecat.serve.server import Server
from drivecat.serve.workspace import open_workspace


@dataclass
class Answer:
    status: int
    headers: dict
    body: bytes

    @property
    def text(self):
        return self.body.decode()

    @property
    def json(self):
        return json.loads(self.body)


class Site:
    """One running server."""

    def __init__(self, server, workspace):
        self.server, self.workspace, self.address = server, workspace, server.address
        self.folder = workspace.catalog.parent
        self.port, self.root = urlsplit(self.address).port, urlsplit(self.address).path

    def send(self, method, path, body=None, headers=(), root=None, **query):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        target = (root or self.root) + path + (f"?{urlencode(query)}" if query else "")
        try:
            connection.request(method, target, body, dict(headers))
            response = connection.getresponse()
            return Answer(response.status, dict(response.headers), response.read())
        finally:
            connection.close()

    def get(self, path, /, **query):
        return self.send("GET", path, **query)

    def post_form(self, path, fields, /, **query):
        headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
        return self.send("POST", path, urlencode(fields), headers, **query)

    def post_json(self, path, value, /, **query):
        headers = {"Content-Type": "application/json", "Accept": "application/json"}
        return self.send("POST", path, json.dumps(value), headers, **query)

    def upload(self, name, content, **query):
        return self.send("PUT", "datasheets", content, {"Accept": "application/json"}, name=name, **query)

    def wait_for_build(self):
        while (state := self.get("build").json)["running"]:
            time.sleep(0.05)
        return state

    def files(self, top=None):
        top = top or self.folder
        return {path.relative_to(top).as_posix(): path.read_bytes() for path in top.rglob("*") if path.is_file()}


@pytest.fixture
def serve(tmp_path):
    """Starts a server on `tmp_path/work/catalog.duckdb`, which is a copy of `catalog` if one is given."""
    folder = tmp_path / "work"
    (folder / "raw_pdfs").mkdir(parents=True)
    with ExitStack() as stack:

        def start(catalog=None):
            if catalog:
                shutil.copy(catalog, folder / "catalog.duckdb")
            workspace = open_workspace(folder / "catalog.duckdb", [folder / "raw_pdfs"])
            site = Site(stack.enter_context(Server(workspace)), workspace)
            stack.callback(site.wait_for_build)
            return site

        yield start


@pytest.fixture
def site(serve):
    """With no PDFs and no catalog."""
    return serve()


@pytest.fixture
def samples(serve, catalog, root):
    """With the sample PDFs and their catalog."""
    site = serve(catalog)
    shutil.copytree(root / "raw_pdfs", site.workspace.pdf_folder, dirs_exist_ok=True)
    return site


@pytest.fixture
def tab(browser, monkeypatch):
    """It fails the test if a script fails, or if a page asks any other host for anything.

    Scripts arrive late, as on a busy machine. A step that does not wait for one then fails on every machine.
    """
    from playwright.sync_api import expect

    def send_late(app, filename, send=Flask.send_static_file):
        time.sleep(0.2 if filename.endswith(".js") else 0)
        return send(app, filename)

    monkeypatch.setattr(Flask, "send_static_file", send_late)
    expect.set_options(timeout=30_000)
    context, faults = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.set_default_timeout(60_000)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    context.on(
        "request",
        lambda request: (
            urlsplit(request.url.removeprefix("blob:")).hostname != "127.0.0.1" and faults.append(request.url)
        ),
    )
    yield context.new_page()
    context.close()
    assert faults == []
