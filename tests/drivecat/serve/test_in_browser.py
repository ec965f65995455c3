"""Each page as a person uses it."""

import json
import re
import tomllib

import pytest

from tests.drawing import Style, draw_pdf

expect = pytest.importorskip("playwright.sync_api").expect

TITLE = "Zephyr Flexo couplings"
HEADINGS = ["Kod", "Qx", "A", "B", "Zw"]
FIRST_EDITION = [HEADINGS, ["20", "18", "40", "44", "3"], ["30", "45", "55", "58", "4"], ["40", "90", "65", "70", "5"]]
REISSUE = [HEADINGS, ["20", "19", "41", "44", "3"], ["35", "60", "58", "61", "4"], ["50", "150", "80", "92", "6"]]


def drop(tab, path):
    files = tab.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [path.name, list(path.read_bytes())],
    )
    tab.dispatch_event("main", "drop", {"dataTransfer": files})


def settled(tab):
    expect(tab.locator("#review")).to_have_attribute("aria-busy", "false")


def click_cell(tab, text):
    tab.locator("#cells .cell").filter(has_text=re.compile(f"^{text}( →|$)")).click()
    expect(tab.locator("#asked")).to_contain_text(f"“{text}”")
    settled(tab)


def shown_parts(tab):
    settled(tab)
    return [row.split() for row in tab.locator("#parts table").first.locator("tbody tr").all_inner_texts()]


def built_parts(cli, pdf, catalog):
    assert cli("build", pdf, "--no-cache", "--catalog", catalog).status == 0
    query = (
        "SELECT part, length_mm, rated_torque_nm, outer_diameter_mm FROM couplings WHERE vendor = 'Zephyr' ORDER BY 1"
    )
    return [line.split(",") for line in cli("sql", query, "--catalog", catalog, "--format", "csv").out.split()[1:]]


def figures(rows):
    return [[part, *map(float, values)] for part, *values in rows]


def test_a_sheet_that_gives_no_parts_is_dropped_in_and_taught(site, tab, cli, tmp_path):
    tab.goto(site.address)
    drop(tab, draw_pdf(tmp_path / "flexo.pdf", TITLE, FIRST_EDITION))
    expect(tab.locator(".status")).to_have_text("no parts")
    tab.get_by_role("link", name="Teach it").click()
    expect(tab.locator("#parts h2")).to_contain_text("0 parts")

    for field, text in (("Vendor", "Zephyr"), ("Series", "Flexo")):
        tab.get_by_label(field, exact=True).fill(text)
        tab.keyboard.press("Enter")
        settled(tab)
    for heading, meaning, unit in (
        ("Kod", "Size", ""),
        ("Qx", "Rated torque", "Nm"),
        ("A", "Outer diameter", "mm"),
        ("B", "Length", "mm"),
    ):
        click_cell(tab, heading)
        if tab.get_by_role("radio", name=meaning, exact=True).count():
            tab.get_by_role("radio", name=meaning, exact=True).check()
        else:
            tab.get_by_label("Something else").select_option(label=meaning)
        settled(tab)
        if unit:
            tab.get_by_label("Unit").fill(unit)
            tab.keyboard.press("Enter")
            settled(tab)
    click_cell(tab, "Zw")
    tab.get_by_role("radio", name="Ignore").check()
    previewed = shown_parts(tab)
    assert previewed == [["Flexo/20", "44", "18", "40"], ["Flexo/30", "58", "45", "55"], ["Flexo/40", "70", "90", "65"]]
    assert not site.workspace.own_profiles.exists()

    tab.get_by_role("button", name="Save profile").click()
    expect(tab.locator("#unsaved")).to_contain_text("zephyr-flexo.toml")
    expect(tab.locator("body")).to_have_attribute("data-stamp", site.wait_for_build()["stamp"])
    assert (shown_parts(tab), tab.locator("#alert").is_hidden()) == (previewed, True)
    tab.get_by_role("link", name="Datasheets").click()
    expect(tab.locator(".status")).to_have_text("read")

    catalog = site.workspace.catalog
    assert figures(built_parts(cli, tmp_path / "flexo.pdf", catalog)) == figures(previewed)
    reissue = draw_pdf(tmp_path / "next-year.pdf", TITLE, REISSUE, Style(font="Times-Roman", size=10, rules="booktabs"))
    assert figures(built_parts(cli, reissue, catalog)) == [
        ["Flexo/20", 44, 19, 41],
        ["Flexo/35", 61, 60, 58],
        ["Flexo/50", 92, 150, 80],
    ]


def test_an_upload_under_a_taken_name_asks_first(site, tab, tmp_path):
    first = draw_pdf(site.workspace.pdf_folder / "flexo.pdf", TITLE, FIRST_EDITION).read_bytes()
    (tmp_path / "notes.pdf").write_text("hello")
    tab.goto(site.address)
    with tab.expect_file_chooser() as chooser:
        tab.get_by_role("button", name="Add PDFs").press("Enter")
    chooser.value.set_files([tmp_path / "notes.pdf", draw_pdf(tmp_path / "flexo.pdf", TITLE, REISSUE)])
    tab.get_by_role("button", name="Keep both").press("Enter")
    expect(tab.locator("#uploads li")).to_have_text([re.compile("notes.pdf was not added"), "Added flexo-2.pdf."])
    expect(tab.locator("tbody .file a")).to_have_text(["flexo-2.pdf", "flexo.pdf"])
    assert (site.workspace.pdf_folder / "flexo.pdf").read_bytes() == first


@pytest.fixture
def doubtful(site):
    """A sheet with a cell that has no sure reading, a column that is not understood, and one that is ignored."""
    rows = [["Size", "Rated torque [Nm]", "Max. torque [Nm]", "Zw"]]
    rows += [["10", "12", "24", "3"], ["20", "30", "6O", "4"], ["30", "60", "120", "5"], ["40", "130", "26", "6"]]
    draw_pdf(site.workspace.pdf_folder / "qx.pdf", "QX series couplings", rows)
    return site


def test_review_ties_each_value_to_its_cell_and_is_taught_by_keyboard(doubtful, tab):
    tab.goto(doubtful.address + "review/?file=qx.pdf")
    settled(tab)
    tab.locator("#parts").get_by_role("link", name="120").hover()
    expect(tab.locator("#cells .pointed")).to_have_text("120")
    tab.locator("#cells .cell").filter(has_text="130").hover()
    expect(tab.locator("#parts .pointed")).to_have_text("130")
    tab.locator("#parts a").first.press("ArrowDown")
    expect(tab.locator("#cells .pointed")).to_have_text("30")

    outline = """cell => {
        const style = getComputedStyle(cell);
        return [style.fill.startsWith("url"), style.stroke == "none", style.strokeDasharray].join();
    }"""
    looks = {tab.locator(f"#cells .{look}").first.evaluate(outline) for look in ("value", "doubt", "unknown", "unused")}
    assert len(looks) == 4  # they differ in more than colour

    tab.get_by_role("button", name="Max. torque [Nm]").press("Enter")
    tab.get_by_role("radio", name="Ignore").press("Space")
    assert shown_parts(tab)[0] == ["QX/10", "12"]
    tab.keyboard.press("Escape")
    expect(tab.get_by_role("button", name="Max. torque [Nm]")).to_be_focused()
    tab.get_by_role("button", name="Undo").press("Enter")
    assert shown_parts(tab)[0] == ["QX/10", "12", "24"]


def test_the_queue_is_worked_through_by_keyboard(doubtful, tab, cli):
    doubtful.workspace.own_errata.write_text("# Ask Ann before you change this.\n")
    tab.goto(doubtful.address)
    tab.get_by_role("button", name="Build again").click()
    tab.get_by_role("link", name=re.compile("Check . doubtful cells")).click()
    expect(tab.locator(".cell")).to_contain_text("“6O”")
    expect(tab.locator(".figure")).to_be_focused()
    tab.keyboard.type("60\n")
    expect(tab.locator("#reason")).to_have_attribute("aria-invalid", "true")
    tab.keyboard.type("A letter for a zero.\n")
    tab.wait_for_url(re.compile("x0="))
    while tab.locator("#verdict").count():
        expect(tab.locator(".figure")).to_be_focused()
        with tab.expect_navigation():
            tab.keyboard.press("Enter")
    expect(tab.get_by_role("heading", name="Nothing is left to check")).to_be_visible()

    text = doubtful.workspace.own_errata.read_text()
    assert text.startswith("# Ask Ann")
    mended, *confirmed = tomllib.loads(text)["erratum"]
    assert (mended["part"], mended["printed"], mended["corrected"]) == ("QX/20", "6O", 60)
    assert confirmed and all(erratum["accepted"] for erratum in confirmed)
    doubtful.wait_for_build()
    shown = json.loads(cli("show", "QX/20", "--format", "json", "--catalog", doubtful.workspace.catalog).out)
    assert [(v["value"], v["erratum"]) for v in shown if v["column_name"] == "max_torque_nm"] == [
        (60, "A letter for a zero.")
    ]


def test_a_figure_is_mended_in_the_unit_of_its_page(samples, tab):
    tab.goto(samples.address + "part?name=Disc/B/16/1-stage")
    tab.get_by_role("row", name=re.compile("^Inertia")).get_by_role("link", name="Correct").click()
    expect(tab.get_by_label("As the page prints it")).to_have_value("0.052")
    expect(tab.get_by_label("As the page prints it")).to_be_focused()
    tab.keyboard.type("0,062")
    expect(tab.locator(".figure")).to_have_value("0.000062")
    expect(tab.locator("#save")).to_have_text("Correct")


def test_parts_are_searched_compared_and_opened(samples, tab):
    tab.goto(samples.address + "parts")
    expect(tab.get_by_label("Search", exact=True)).to_be_focused()
    tab.keyboard.type("ek2 20")
    expect(tab.locator("tbody th").first).to_contain_text("EK2/")
    tab.get_by_label("Rated torque from").fill("17")
    tab.get_by_label("Rated torque to").fill("21,0")
    expect(tab.locator("tbody th a")).to_have_text([f"EK2/20/{insert}" for insert in "ABDE"])
    for part in ("EK2/20/A", "EK2/20/B"):
        tab.get_by_label(f"Compare {part}").check()
    tab.get_by_role("button", name="Compare").click()
    expect(tab.locator("tr.differ").first).to_have_text(re.compile(r"Rated torque Nm\s+17\s+21"))

    tab.get_by_role("link", name="EK2/20/B").click()
    expect(tab.locator("#source")).to_be_visible()
    tab.get_by_role("row", name="Max torque").hover()
    expect(tab.locator("#source figcaption")).to_contain_text("“42” in rw-elastomer-couplings.pdf")
    picture = tab.request.get(
        tab.locator("#source image").evaluate("image => new URL(image.href.baseVal, location).href")
    )
    assert picture.body()[:2] == b"\xff\xd8"


def test_a_form_opens_a_file_sizes_it_reports_and_saves_it(samples, tab, cli, root, tmp_path):
    def best(path):
        out = cli("size", "gearbox", path, "--format", "json", "--catalog", samples.workspace.catalog).out
        return json.loads(out)["candidates"][0]["order_code"]

    example = root / "examples/gearbox-index-table.toml"
    tab.goto(samples.address + "size/")
    with tab.expect_file_chooser() as chooser:
        tab.get_by_role("button", name="Open").click()
    chooser.value.set_files(example)
    expect(tab.locator(".ranking .name b").first).to_have_text(best(example))

    peak = tab.locator("[name='motor.0.peak_torque_nm']")
    peak.fill("1")
    expect(peak).to_have_accessible_description(re.compile("at least the rated torque"))
    peak.fill("22,5")
    expect(tab.locator(".ranking .name b").first).not_to_have_text(best(example))
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Save as TOML").click()
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert saved.read_text() == example.read_text().replace("peak_torque_nm = 7.2", "peak_torque_nm = 22.5")
    expect(tab.locator(".ranking .name b").first).to_have_text(best(saved))

    with tab.context.expect_page() as opened:
        tab.get_by_role("button", name="Report").first.click()
    expect(opened.value.locator("h1")).to_contain_text(best(saved))


def type_row(tab, *texts):
    for text in texts:
        tab.keyboard.type(text)
        tab.keyboard.press("Tab")


def test_a_cycle_is_plotted_as_it_is_entered(site, tab):
    tab.goto(site.address + "size/gearbox")
    tab.locator("[name='segment.0.time_s']").focus()
    type_row(tab, "0.5", "0", "300", "20")
    curve = tab.get_by_role("img", name="Speed over the cycle").locator("polyline")
    expect(curve).to_have_js_property("points.numberOfItems", 2)
    tab.get_by_role("button", name="Add a row").press("Enter")
    type_row(tab, "1", "300", "0", "5")
    expect(curve).to_have_js_property("points.numberOfItems", 4)
    tab.keyboard.press("Enter")
    expect(tab.locator("[name='motor.0.rated_torque_nm']")).to_have_accessible_description("This is required.")
