"""The promises under "Safety" in docs/serve.md, each against a server that the test starts on loopback."""

import os
import signal
import subprocess
import sys
import threading
import urllib.request
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote

import pytest

from drivecat.serve import uploads
from drivecat.serve.app import create_app
from tests.drawing import draw_pdf

ROWS = [["Size", "Rated torque [Nm]", "Max. torque [Nm]"], ["10", "12", "24"], ["20", "30", "60"]]
VENDOR = {"about": "family", "name": "vendor", "value": "Acme"}


@pytest.fixture
def pdf(tmp_path):
    return draw_pdf(tmp_path / "qx.pdf", "QX series couplings", ROWS).read_bytes()


@pytest.fixture
def other_pdf(tmp_path):
    return draw_pdf(tmp_path / "qy.pdf", "QY series couplings", ROWS).read_bytes()


def test_it_listens_on_loopback_only(site):
    assert site.server.socket.getsockname()[0] == "127.0.0.1"
    assert site.get("").status == 200


def test_every_address_needs_this_runs_token(serve):
    site, other_run = serve(), serve()
    rules = list(create_app(site.workspace).url_map.iter_rules())
    assert len(rules) > 10
    for rule in rules:
        for root in ("/", other_run.root, site.root[:-2] + "/", "/%C3%A4/"):
            method = min(rule.methods - {"HEAD", "OPTIONS"})
            answer = site.send(method, rule.rule[1:].partition("<")[0], root=root)
            assert (answer.status, site.root in answer.text) == (403, False), rule


@pytest.mark.parametrize("host", ["rebound.example", "127.0.0.1.rebound.example:{port}", "127.0.0.1:1", ""])
def test_another_host_name_is_refused(site, host):
    assert site.send("GET", "", headers={"Host": host.format(port=site.port)}).status == 403
    assert site.send("GET", "", headers={"Host": f"localhost:{site.port}"}).status == 200


@pytest.mark.parametrize("origin", ["https://other.example", "http://127.0.0.1:1", "null"])
def test_another_origin_is_refused_even_with_the_token(site, pdf, origin):
    assert site.send("GET", "", headers={"Origin": origin}).status == 403
    assert site.send("PUT", "datasheets", pdf, {"Origin": origin}, name="qx.pdf").status == 403
    assert site.files() == {}
    assert site.send("PUT", "datasheets", pdf, {"Origin": f"http://127.0.0.1:{site.port}"}, name="qx.pdf").status == 200


class BlankPage(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()

    def log_message(self, *_):
        pass


def test_another_site_in_the_same_browser_can_neither_read_nor_change(site, tab):
    tab.goto(site.address)
    with ThreadingHTTPServer(("127.0.0.1", 0), BlankPage) as neighbour:
        threading.Thread(target=neighbour.serve_forever, args=[0.05], daemon=True).start()
        tab.goto(f"http://127.0.0.1:{neighbour.server_port}/")
        neighbour.shutdown()
    outcomes = tab.evaluate(
        """address => Promise.allSettled([
            fetch(address),
            fetch(address + "build", {method: "POST", mode: "no-cors"}),
            Object.assign(new Image(), {src: address + "static/icon.svg"}).decode(),
        ]).then(results => results.map(result => result.status))""",
        site.address,
    )
    assert outcomes == ["rejected"] * 3
    assert site.get("build").json["stamp"] == "0-0"
    assert not site.get("build").json["running"]
    assert tab.context.cookies() == []
    assert "frame-ancestors 'none'" in site.get("").headers["Content-Security-Policy"]


def test_it_writes_only_pdfs_profiles_errata_and_the_catalog(site, pdf, tmp_path):
    site.upload("qx.pdf", pdf)
    lessons = [VENDOR | {"value": "../../Acme"}, {"about": "family", "name": "profile", "value": "../outside"}]
    assert site.post_json("review/save", {"lessons": lessons}, file="qx.pdf").status == 200
    site.wait_for_build()
    with site.workspace.reading() as db:
        x0, top = db.execute("SELECT x0, top FROM sources WHERE value = 12").fetchone()
    fields = {"as_read": "12.0", "value.0": "13", "reason": "A misprint."}
    assert site.post_form("correct/", fields, file="qx.pdf", page=1, x0=x0, top=top).json == {"faults": {}}
    site.wait_for_build()
    written = {name for name in site.files(tmp_path) if not name.startswith("work/.catalog.duckdb.")}
    assert written - {"qx.pdf"} == {
        f"work/{name}" for name in ("raw_pdfs/qx.pdf", "profiles/acme-qx.toml", "errata.toml", "catalog.duckdb")
    }


def test_a_write_that_fails_leaves_the_file_as_it_was(site, pdf, other_pdf, monkeypatch):
    site.upload("qx.pdf", pdf)
    site.post_json("review/save", {"lessons": [VENDOR]}, file="qx.pdf")
    site.wait_for_build()
    with site.workspace.reading() as db:
        x0, top = db.execute("SELECT x0, top FROM sources WHERE value = 12").fetchone()
    before = site.files()

    def full_disk(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "replace", full_disk)
    answers = [
        site.upload("qx.pdf", other_pdf, if_taken="replace"),
        site.post_json("review/save", {"lessons": [VENDOR | {"value": "Other"}]}, file="qx.pdf"),
        site.post_form(
            "correct/", {"as_read": "12.0", "value.0": "13", "reason": "x"}, file="qx.pdf", page=1, x0=x0, top=top
        ),
    ]
    assert ["No space left" in answer.json["error"] for answer in answers] == [True] * 3
    assert site.files() == before


@pytest.mark.parametrize(
    "name", ["../x.pdf", "..\\x.pdf", "{tmp}/x.pdf", "C:x.pdf", ".x.pdf", "nul.pdf", "x\0.pdf", "x.toml"]
)
def test_an_uploads_name_stays_in_the_folder(site, pdf, tmp_path, name):
    before = site.files(tmp_path)
    assert site.upload(name.format(tmp=tmp_path), pdf).status == 400
    assert site.files(tmp_path) == before


def test_no_name_reads_outside_the_folders(site, pdf, tmp_path):
    for name in ("../../qx.pdf", str(tmp_path / "qx.pdf")):
        assert site.get("review/", file=name).status == 404
        assert site.get("picture/0/1", file=name).status == 404
    assert site.get("static/../guard.py").status == 404
    (tmp_path / "trace.csv").write_text("time_s,speed_rpm,torque_nm\n0,1,1\n1,1,1\n")
    motor = {f"motor.0.{key}": 1 for key in ("rated_torque_nm", "peak_torque_nm", "inertia_kgm2")}
    answer = site.post_form("size/gearbox/result", motor | {"trace.0.file": tmp_path / "trace.csv"})
    assert "choose the file" in answer.json["faults"]["trace.0.file"]


def test_an_upload_never_overwrites_silently(site, pdf, other_pdf):
    assert site.upload("qx.pdf", pdf).json == site.upload("qx.pdf", pdf).json == {"name": "qx.pdf"}
    assert site.upload("qx.pdf", other_pdf).status == 409
    assert site.upload("qx.pdf", other_pdf, if_taken="keep both").json == {"name": "qx-2.pdf"}
    assert site.files() == {"raw_pdfs/qx.pdf": pdf, "raw_pdfs/qx-2.pdf": other_pdf}
    site.upload("qx.pdf", other_pdf, if_taken="replace")
    assert site.files()["raw_pdfs/qx.pdf"] == other_pdf


def test_an_upload_that_is_too_large_or_no_pdf_is_refused(site, pdf, monkeypatch):
    assert "x.pdf was not added: the file is not a PDF" in site.upload("x.pdf", b"hello").json["error"]
    assert "truncated or damaged" in site.upload("x.pdf", pdf[:200]).json["error"]
    monkeypatch.setattr(uploads, "MOST_BYTES", 1000)
    answer = site.upload("x.pdf", pdf)
    assert (answer.status, answer.json["error"]) == (413, "x.pdf is larger than 0.001 MB, and was not added. Split it.")
    assert site.files() == {}


def test_text_from_a_pdf_stays_text(site, tab, tmp_path):
    markup = "\"'><img id=x src=y>&lt;"
    rows = [[*ROWS[0], markup], ["10", "12", f"24{markup}", "7"], ["20", "30", "60", "9"]]
    site.upload("it's & 100%.pdf", draw_pdf(tmp_path / "x.pdf", "QX series couplings", rows).read_bytes())
    site.post_json("review/save", {"lessons": [VENDOR | {"value": markup}]}, file="it's & 100%.pdf")
    site.wait_for_build()
    for page in ("parts", "part?name=QX/10", "correct/", f"part?name={quote(markup)}", ""):
        tab.goto(site.address + page)
        assert markup in tab.inner_text("main"), page
        assert tab.locator("#x").count() == 0
    tab.get_by_role("link", name="it's & 100%.pdf").click()
    tab.get_by_role("button", name=markup).click()
    assert markup in tab.inner_text("#asked")
    assert tab.locator("#x").count() == 0


def test_a_nightly_build_runs_while_it_is_open_and_the_page_follows(site, tab, pdf, other_pdf):
    site.upload("qx.pdf", pdf)
    site.send("POST", "build")
    site.wait_for_build()
    tab.goto(site.address + "parts")
    tab.get_by_role("link", name="QX/10").wait_for()
    (site.workspace.pdf_folder / "qy.pdf").write_bytes(other_pdf)
    writer = "import duckdb; duckdb.connect('catalog.duckdb').execute('CREATE TABLE mine AS SELECT 1')"
    subprocess.run([sys.executable, "-c", writer], cwd=site.folder, check=True)  # any reader's lock would stop it
    subprocess.run([sys.executable, "-m", "drivecat", "build"], cwd=site.folder, check=True, capture_output=True)
    tab.get_by_role("link", name="QY/10").wait_for()


@pytest.mark.skipif(os.name == "nt", reason="needs to send Ctrl-C to a process")
def test_the_command_prints_its_address_and_ends_on_ctrl_c(tmp_path):
    command = [sys.executable, "-m", "drivecat", "serve", "--no-browser"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(run.stdout.readline()) as page:
                assert b"No datasheets yet" in page.read()
            run.send_signal(signal.SIGINT)
            assert run.wait(60) == 0
        finally:
            run.kill()
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_is_bad_input(site, cli, tmp_path):
    outcome = cli("serve", "--no-browser", "--port", site.port, "--catalog", tmp_path / "catalog.duckdb")
    assert (outcome.status, f"Port {site.port} is in use" in outcome.err) == (2, True)
