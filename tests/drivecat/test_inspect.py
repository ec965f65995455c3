import json

import pytest

from drivecat.extract.profile_files import load_profile
from tests.drawing import draw_pdf

MARKUP = "<b id=x>Grip</b> (N)"


@pytest.fixture
def pdf(tmp_path):
    rows = [
        ["Size", "Rated torque [Nm]", "Max. torque [Nm]", MARKUP],
        ["10", "12", "1,050", "7"],
        ["20", "30", "60", "9"],
    ]
    return draw_pdf(tmp_path / "qx.pdf", "QX series couplings", rows)


def test_it_says_how_each_heading_was_read(cli, root):
    out = cli("inspect", root / "raw_pdfs/apex-overview.pdf").out
    assert "Page 1: no tables" in out
    assert "read: linear_drive, series L-24" in out
    lines = {" ".join(line.split()) for line in out.splitlines()}
    assert {"Max. Drive Force F2T N -> max_force_n in N", "Mounting Position -> not understood", "ratio: 5, 7"} <= lines
    assert "A profile" not in out


def test_the_suggested_profile_is_valid_and_names_what_is_missing(cli, pdf, tmp_path):
    found = json.loads(cli("inspect", pdf, "--format", "json").out)
    [table] = found["pages"][0]["tables"]
    assert (table["status"], table["profile"], table["headings"][MARKUP]) == ("read", None, None)
    assert "thousands or decimals" in table["doubts"][0]
    (tmp_path / "new.toml").write_text(found["suggested_profile"].replace("\n# ", "\n"))
    profile = load_profile(tmp_path / "new.toml")
    assert profile.decimal
    assert profile.headings[0].match.search(MARKUP)


def test_the_suggested_profile_guesses_but_gives_no_value_until_it_is_checked(cli, tmp_path):
    rows = [
        ["Kod", "Qx [Nm]", "A [mm]", "L [mm]", "s [mm]"],
        ["20", "18", "40", "44", "2"],
        ["30", "45", "55", "58", "3"],
    ]
    pdf = draw_pdf(tmp_path / "flexo.pdf", "Flexo couplings", rows)
    suggested = json.loads(cli("inspect", pdf, "--format", "json").out)["suggested_profile"]
    (tmp_path / "profiles").mkdir()

    def parts_with(profile):
        (tmp_path / "profiles" / "new.toml").write_text(profile)
        assert cli("build", pdf, "--catalog", tmp_path / "c.duckdb").status == 0
        query = "SELECT size, rated_torque_nm, outer_diameter_mm, length_mm FROM couplings ORDER BY 1 LIMIT 1"
        return list(
            json.loads(cli("sql", query, "--catalog", tmp_path / "c.duckdb", "--format", "json").out)[0].values()
        )

    assert parts_with(suggested) == ["20", 18, None, None]
    assert parts_with(suggested.replace("# quantity", "quantity", 2)) == ["20", 18, 40, 44]


def test_a_pdf_that_has_a_profile_gets_only_what_to_add_to_it(cli, tmp_path):
    rows = [["Size", "Rated torque [Nm]", "Angular misalignment"], ["20", "18", "2"], ["30", "45", "1"]]
    pdf = draw_pdf(tmp_path / "flexo.pdf", "Flexo couplings", rows)
    (tmp_path / "mine.toml").write_text('vendor = "Acme"\nkind = "coupling"\nrecognize = "Flexo"\n')
    suggested = json.loads(cli("inspect", pdf, "--profiles", tmp_path, "--format", "json").out)["suggested_profile"]
    assert suggested.splitlines() == [
        "# To add to the profile mine",
        "",
        "[[headings]]",
        "match = '^Angular misalignment$'",
        '# unit = "deg"  # or arcmin, arcsec',
    ]


def test_an_unreadable_file_is_bad_input(cli, tmp_path):
    (tmp_path / "x.pdf").write_text("hello")
    outcome = cli("inspect", tmp_path / "x.pdf")
    assert outcome.status == 2
    assert "x.pdf: the file is not a PDF" in outcome.err


def test_the_page_draws_each_cell_by_its_outcome(cli, pdf, tmp_path, browser):
    assert cli("inspect", pdf, "--html", tmp_path / "qx.html").status == 0
    page = browser.new_page()
    page.goto((tmp_path / "qx.html").as_uri())
    counts = {outcome: page.locator(f"rect.{outcome}").count() for outcome in ("value", "doubt", "heading", "unused")}
    assert counts == {"value": 3, "doubt": 1, "heading": 6, "unused": 2}
    assert page.locator("#x").count() == 0
    assert MARKUP in page.inner_text("table")
    page.close()
