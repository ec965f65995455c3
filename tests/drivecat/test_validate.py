"""The command and its reports, on made-up products."""

import csv
import hashlib
import io
import json
import shutil
from xml.etree import ElementTree

import duckdb
import pytest
from reportlab.pdfgen.canvas import Canvas

from tests import invented

MARKUP = "=<script>document.title='run'</script><img src=x>]]>\x1b[2J&"


def datasheet(path):
    """Page 2 is white but for a black box where the made-up cells are."""
    canvas = Canvas(str(path), pagesize=(600, 800))
    canvas.showPage()
    canvas.rect(100, 800 - 212, 40, 12, stroke=0, fill=1)
    canvas.save()
    return {"path": str(path), "sha256": hashlib.sha256(path.read_bytes()).hexdigest()}


def products(folder, misprint=True):
    tables = invented.rows()
    tables["documents"][0].update(datasheet(folder / "acme.pdf"))
    invented.row(tables, "couplings", "K/30/A")["axial_mm"] = None
    invented.row(tables, "couplings", "K/40/A")["axial_mm"] = None
    if misprint:
        invented.row(tables, "gearbox_inputs", "G080-005")["inertia_kgcm2"] = 12
    of_build = {
        "rule": "unreadable_cell",
        "severity": "info",
        "status": "open",
        "summary": MARKUP,
        "message": MARKUP,
        "part": MARKUP,
    }
    tables["findings"] = [of_build | {"file": "acme.pdf", "page": 1}]
    return tables


@pytest.fixture
def path(tmp_path):
    return invented.publish(tmp_path / "catalog.duckdb", products(tmp_path))


@pytest.fixture
def validate(cli, path):
    return lambda *words: cli("validate", *words, "--catalog", path)


def rules(result):
    return [finding["rule"] for finding in json.loads(result.out)["findings"]]


def test_the_table_groups_like_findings_and_puts_errors_first(validate):
    result = validate()
    lines = result.out.splitlines()
    assert result.status == 1
    assert lines[0].startswith("ERROR far_from_neighbours")
    assert "G080-005 [19]: inertia_kgcm2 is 12, where its neighbours suggest about 1.2" in lines[1]
    assert lines[3] == "    K/30/A, K/40/A: axial_mm is missing (acme.pdf p. 2)"
    assert lines[-1] == "1 error, 1 warning, 1 info."
    assert "\x1b" not in result.out


def test_json_holds_each_finding_once_as_the_view_does(validate, path):
    report = json.loads(validate("--format", "json").out)
    assert (report["passed"], report["counts"]["warning"]) == (False, 1)
    places = [finding.pop("places") for finding in report["findings"]]
    assert [(place["part"], place["page"]) for place in places[1]] == [("K/30/A", 2), ("K/40/A", 2)]
    assert [finding["count"] for finding in report["findings"]] == [1, 2, 1]
    with duckdb.connect(str(path), read_only=True) as db:
        assert len(db.view("finding_places")) == 4
        stored = db.sql("FROM findings").fetchall()
        assert list(report["findings"][0]) == db.view("findings").columns
    assert sorted((tuple(f.values()) for f in report["findings"]), key=repr) == sorted(stored, key=repr)


def test_csv_keeps_text_from_being_a_formula(validate):
    assert list(csv.DictReader(io.StringIO(validate("--format", "csv").out)))[-1]["message"] == f"'{MARKUP}"


def test_csv_lists_causes_or_with_all_their_places(validate):
    rows = [list(csv.DictReader(io.StringIO(validate("--format", "csv", *more).out))) for more in ([], ["--all"])]
    assert [[row["count"] for row in each] for each in rows] == [["1", "2", "1"], ["1", "2", "2", "1"]]


@pytest.mark.parametrize(("fail_on", "failures"), [("never", 0), ("error", 1), ("warning", 2), ("info", 3)])
def test_junit_fails_the_groups_that_reach_the_threshold(validate, fail_on, failures):
    result = validate("--format", "junit", "--fail-on", fail_on)
    suite = ElementTree.fromstring(result.out).find("testsuite")
    assert len(suite.findall("testcase/failure")) == int(suite.get("failures")) == failures
    assert len(suite.findall("testcase")) == int(suite.get("tests")) > 3
    assert result.status == (1 if failures else 0)


def test_warnings_pass_unless_asked_otherwise(validate, path):
    invented.publish(path, products(path.parent, misprint=False))
    assert (validate().status, validate("--fail-on", "warning").status) == (0, 1)


def test_an_accepted_value_is_shown_but_does_not_count(validate, path):
    tables = products(path.parent)
    erratum = {"erratum": "Confirmed", "printed_value": 12}
    invented.row(tables, "gearbox_inputs", "G080-005")["sources"] = {"inertia_kgcm2": erratum}
    invented.publish(path, tables)
    result = validate()
    assert (result.status, "ACCEPTED far_from_neighbours" in result.out) == (0, True)


def test_new_shows_what_the_last_report_did_not_have(validate, path):
    invented.publish(path, products(path.parent, misprint=False))
    assert len(rules(validate("--new", "--format", "json"))) == 2
    invented.publish(path, products(path.parent))
    assert validate("--new", "--output", path.parent).status == 2  # a report that was not written does not count
    result = validate("--new", "--format", "json")
    assert (result.status, rules(result)) == (1, ["far_from_neighbours"])
    result = validate("--new")
    assert (result.status, "Reported before: 1 error" in result.out) == (0, True)
    assert validate().status == 1


def test_values_changed_behind_the_builds_back_are_checked(validate, path):
    with duckdb.connect(str(path)) as db:
        db.execute("UPDATE dc_store.couplings SET rated_torque_nm = -60 WHERE part = 'K/30/A'")
        db.execute("UPDATE dc_store.couplings SET max_torque_nm = 19 WHERE part = 'K/20/A'")
    findings = json.loads(validate("--format", "json").out)["findings"]
    errors = {(f["rule"], f["part"], f["column_name"], f["page"]) for f in findings if f["severity"] == "error"}
    assert {("schema", "K/30/A", "rated_torque_nm", 2), ("out_of_order", "K/20/A", "max_torque_nm", 2)} <= errors


def test_a_pdf_that_changed_or_went_is_a_finding_and_gives_no_picture(validate, path):
    (pdf := path.with_name("acme.pdf")).write_bytes(pdf.read_bytes() + b"\n")
    assert "pdf_changed" in rules(validate("--format", "json"))
    page = validate("--format", "html").out
    assert ("No picture: the PDF has changed" in page, "data:image" in page) == (True, False)
    pdf.unlink()
    assert "pdf_missing" in rules(validate("--format", "json"))


def test_pdfs_are_found_when_they_move_with_the_catalog(cli, path, tmp_path):
    (moved := tmp_path / "moved" / "raw_pdfs").mkdir(parents=True)
    shutil.move(tmp_path / "acme.pdf", moved)
    result = cli("validate", "--format", "json", "--catalog", shutil.move(path, moved.parent))
    assert not {"pdf_missing", "pdf_changed"} & set(rules(result))


def test_a_report_is_never_written_over_the_catalog(validate, path):
    before = path.read_bytes()
    assert (validate("--output", path).status, path.read_bytes() == before) == (2, True)


SHADE_AT = """([across, down]) => {
    const img = document.querySelector("figure img"), canvas = document.createElement("canvas");
    const whole = img.getBoundingClientRect(), mark = document.querySelector("figure mark").getBoundingClientRect();
    [canvas.width, canvas.height] = [whole.width, whole.height];
    const context = canvas.getContext("2d");
    context.drawImage(img, 0, 0, whole.width, whole.height);
    const [x, y] = [mark.left - whole.left + across * mark.width, mark.top - whole.top + down * mark.height];
    return context.getImageData(x, y, 1, 1).data[0];
}"""


def test_the_page_marks_the_doubtful_cell_and_keeps_text_as_text(validate, browser, tmp_path):
    assert validate("--output", report := tmp_path / "report.html").status == 1
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(report.as_uri())
    assert page.title() == "Validation of catalog.duckdb"
    assert page.inner_text("#verdict").startswith("Failed. 1 error")
    assert "<script>document.title='run'</script>" in page.inner_text("section.info")
    assert (page.locator("script").count(), page.locator("img").count()) == (0, 1)
    assert [url for url in requests if not url.startswith("data:")] == [report.as_uri()]
    inside, outside = [(0.1, 0.2), (0.9, 0.8)], [(-0.2, 0.5), (1.2, 0.5), (0.5, -0.4), (0.5, 1.4)]
    assert [page.evaluate(SHADE_AT, list(point)) for point in inside + outside] == [0] * 2 + [255] * 4
    page.close()


def test_a_report_never_takes_the_place_of_a_datasheet(cli, own_catalog, tmp_path):
    (tmp_path / "sheet.PDF").write_bytes(b"%PDF-1.4")
    assert cli("validate", "--output", tmp_path / "sheet.PDF", "--catalog", own_catalog).status == 2
    assert (tmp_path / "sheet.PDF").read_bytes() == b"%PDF-1.4"
