"""The report, in a real browser."""

import json

import pytest

from drivecat.selection import plots


@pytest.fixture
def opened(cli, catalog, browser, tmp_path):
    """Writes the report of a file and opens it. Gives the page and the candidate."""
    page = browser.new_page()
    trouble = []
    page.on("request", lambda request: request.url.startswith("file:") or trouble.append(request.url))
    page.on("console", lambda message: trouble.append(message.text))

    def run(file, *words):
        report = tmp_path / "report.html"
        words = (*words, "--report", report, "--format", "json", "--catalog", catalog)
        result = json.loads(cli("size", file.name.partition("-")[0], file, *words).out)
        page.goto(report.as_uri())
        return page, result["candidates"][0]

    yield run
    page.close()
    assert not trouble


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("gearbox-index-table", 4),
        ("gearbox-trace", 4),
        ("coupling-ball-screw", 1),
        ("rack-gantry", 1),
        ("drivetrain-lift", 5),
        ("drivetrain-pulley", 4),
        ("drivetrain-screw", 4),
    ],
)
def test_the_page_is_whole_and_fits_on_paper(opened, root, name, figures):
    page, candidate = opened(root / "examples" / f"{name}.toml")
    assert page.inner_text("h1").split(" pass")[0] == candidate["order_code"]
    assert page.locator("figure > svg").count() == figures
    assert page.locator("#checks .status").count() == len(candidate["checks"])
    assert page.locator("#alternatives tbody tr").count() >= 3
    assert "re-typeset" in page.inner_text("#sources table")
    shares = page.eval_on_selector_all(".bar div", "bars => bars.map(b => b.offsetWidth / b.parentNode.offsetWidth)")
    used = [min(check["utilization"], 1) for check in candidate["checks"] if check["utilization"] is not None]
    assert shares == pytest.approx(used, abs=0.02)
    ends = page.eval_on_selector_all("figure > svg text", "all => all.map(t => t.getBBox().x + t.getBBox().width)")
    assert max(ends) <= plots.WIDTH
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 688, "height": 1000})  # A4 less its margins
    assert page.evaluate("document.documentElement.scrollWidth") <= 688


def test_a_part_that_fails_is_shown_as_failing(opened, root):
    page, _ = opened(root / "examples" / "gearbox-index-table.toml", "--explain", "AFX042-010")
    assert "This part fails. Others pass" in page.inner_text(".alert")
    assert page.locator("#checks .status.fail").count() > 0


def test_the_cell_behind_a_derived_value_is_not_shown_as_the_value(opened, root):
    page, _ = opened(root / "examples" / "gearbox-index-table.toml")
    assert '180 Nm\tderived from "100"' in page.inner_text("#sources table")


def test_text_from_the_user_stays_text(opened, root, tmp_path):
    file = tmp_path / "rack-named.toml"
    text = (root / "examples" / "rack-gantry.toml").read_text(encoding="utf-8")
    file.write_text('application = "<img src=x> & <b>axis</b>"\n' + text, encoding="utf-8")
    page, _ = opened(file)
    assert "<img src=x> & <b>axis</b>" in page.inner_text("header")
    assert page.locator("img").count() == 0


def test_a_long_trace_is_thinned_without_losing_its_peak():
    points = [(n, 50 if n == 12_345 else 1) for n in range(100_000)]
    [curve] = plots.plot("", "", "", [plots.Series("", "curve", points)]).series
    assert len(curve.points) <= 2000
    assert min(y for _, y in curve.points) == plots.TOP


def test_the_report_makes_its_folder_and_never_replaces_a_database(cli, catalog, root, tmp_path):
    words = ("size", "rack", root / "examples" / "rack-gantry.toml", "--catalog", catalog, "--report")
    report = tmp_path / "new" / "report.html"
    cli(*words, report)
    assert list(report.parent.iterdir()) == [report]
    report.write_bytes(catalog.read_bytes())
    assert "is a database" in cli(*words, report).err
    assert report.read_bytes() == catalog.read_bytes()
