"""What lessons make of a profile."""

import re
import tomllib

import pytest

from drivecat.common.errors import DrivecatError
from drivecat.extract.document import read_grids
from drivecat.extract.language.headings import grammar
from drivecat.extract.language.profile import no_profile
from drivecat.extract.language.suggestions import likeliest
from drivecat.inspection.recognition import PrintedText
from drivecat.serve.teaching import preview, profiles
from drivecat.serve.teaching.lessons import Session
from drivecat.serve.workspace import open_workspace
from tests.drawing import LEFT, UP, Grid, Page, Style, Title, draw_pages, draw_pdf

ROWS = [
    ["Size", "Rated torque [Nm]", "A [mm]", "Qa", LEFT, "Qb", LEFT],
    [UP, UP, UP, "P [mm]", "X [mm]", "P [mm]", "X [mm]"],
    ["20", "18", "40", "0.1", "1", "0.2", "2"],
    ["30", "45", "55", "0.3", "3", "0.4", "4"],
]
BY_HAND = """\
# Checked against the 2024 drawing. Ann
vendor = "Zephyr"  # not "Zephyr Inc."
kind = "coupling"
recognize = ['Flexo']

# A is the hub, or so I think
[[headings]]
match = '^A \\[mm\\]$'
quantity = "length_mm"  # ask the vendor
prefer = true
"""


def setting(name, value):
    return {"about": "family", "name": name, "value": value}


def heading(text, meaning, **more):
    return {"about": "heading", "heading": text, "meaning": meaning, **more}


@pytest.fixture
def workspace(tmp_path):
    (tmp_path / "profiles").mkdir()
    return open_workspace(tmp_path / "catalog.duckdb", [])


@pytest.fixture
def teach(workspace, tmp_path):
    def run(*lessons, title="Zephyr Flexo couplings"):
        sheets = read_grids(draw_pdf(tmp_path / "x.pdf", title, ROWS, head=2))
        pdf = preview.OpenPdf("x.pdf", sheets, PrintedText(sheets))
        taught = profiles.teach(workspace, pdf, Session(lessons=lessons))
        return taught, preview.preview(pdf, taught.profiles, None, ()).frames["couplings"]

    return run


def test_a_new_profile_is_short_and_has_no_figures(teach):
    taught, parts = teach(
        setting("vendor", "Zephyr"), setting("series", "Flexo"), heading("A [mm]", "outer_diameter_mm")
    )
    assert taught.draft.text == (
        'vendor = "Zephyr"\nkind = "coupling"\n'
        "recognize = ['(?i)\\bZephyr\\b', '(?i)\\bFlexo\\b']\n"
        'series_name = "Flexo"\n\n'
        "[[headings]]\nmatch = '^A \\[mm\\]$'\nquantity = \"outer_diameter_mm\"\n"
    )
    assert parts["outer_diameter_mm"].to_list() == [40, 55]


def test_what_a_person_wrote_stays(teach, workspace):
    (path := workspace.own_profiles / "mine.toml").write_text(BY_HAND)
    taught, _ = teach(heading("A [mm]", "outer_diameter_mm"), heading("Qa", "ignore"), setting("decimal", "."))
    profiles.save(taught)
    assert set(BY_HAND.replace("length", "outer_diameter").splitlines()) <= set(path.read_text().splitlines())
    assert tomllib.loads(path.read_text())["decimal"] == "."
    assert [path.name for path in workspace.own_profiles.iterdir()] == ["mine.toml"]


@pytest.mark.parametrize(
    "lone", ["[headings]  # mine\nmatch = 'Qa'  # too\nignore = true\n", "headings = {match = 'Qa', ignore = true}\n"]
)
def test_a_lone_entry_becomes_a_list(teach, workspace, lone):
    (workspace.own_profiles / "mine.toml").write_text(BY_HAND.partition("\n\n")[0] + "\n" + lone)
    taught, parts = teach(heading("A [mm]", "length_mm"))
    assert parts["length_mm"].to_list() == [40, 55]
    assert tomllib.loads(taught.draft.text)["headings"][0] == {"match": "Qa", "ignore": True}
    assert taught.draft.text.count("#") == 2 + lone.count("#")


def test_a_lesson_can_be_taken_back(teach):
    taught, _ = teach(heading("A [mm]", "length_mm", unit="mm"), heading("A [mm]", ""))
    assert "headings" not in tomllib.loads(taught.draft.text)


def test_a_heading_that_is_printed_twice_is_taught_under_its_own(teach):
    _, parts = teach(heading("P [mm]", "radial_mm", under="Qb"))
    assert parts["radial_mm"].to_list() == [0.2, 0.4]


def test_a_table_can_be_named_or_ignored(teach):
    _, parts = teach({"about": "table", "table": "Qa", "series": "ZX", "keys": {"element": "red"}})
    assert parts["part"].to_list() == ["ZX/20/red", "ZX/30/red"]
    assert {*teach({"about": "table", "table": "Qa", "series": "ZX, ZY"})[1]["series"]} == {"ZX", "ZY"}
    assert teach({"about": "table", "table": "Qa", "layout": "ignore"})[1].is_empty()


def test_a_shipped_profile_is_copied_and_not_changed(teach, workspace, root):
    shipped = (root / "extract/profiles/ktr-couplings.toml").read_text(encoding="utf-8")
    taught, _ = teach(heading("Qa", "ignore"), title="KTR TOOLFLEX couplings")
    profiles.save(taught)
    assert (workspace.own_profiles / "ktr-couplings.toml").read_text(encoding="utf-8").startswith(shipped)
    with pytest.raises(DrivecatError, match="does not print the series Other"):  # it would rename all of KTR's
        teach(setting("series", "Other"), title="KTR TOOLFLEX couplings")


def test_a_profile_that_would_not_recognize_its_pdf_is_refused(teach):
    with pytest.raises(DrivecatError, match="does not print “Rigido”"):
        teach(setting("recognize", "Flexo, Rigido"))


def test_a_unit_of_the_wrong_sort_is_refused_and_nothing_is_saved(site):
    draw_pdf(site.workspace.pdf_folder / "x.pdf", "Zephyr Flexo couplings", ROWS, head=2)
    lessons = {"lessons": [setting("vendor", "Zephyr"), heading("A [mm]", "length_mm", unit="kg")]}
    for path in ("review/preview", "review/save"):
        assert "Give one of length" in site.post_json(path, lessons, file="x.pdf").json["error"]
    assert not site.workspace.own_profiles.exists()


@pytest.mark.parametrize(
    ("kind", "text", "meaning"),
    [
        ("coupling", "Qx [Nm]", "rated_torque_nm"),
        ("coupling", "Mp max [Nm]", "max_torque_nm"),
        ("coupling", "J", "inertia_kgm2"),
        ("coupling", "Max. operating misalignment P [mm]", "radial_mm"),
        ("gearbox", "Max. grease speed", "max_speed_rpm"),
    ],
)
def test_the_likeliest_meaning_comes_first(kind, text, meaning):
    assert likeliest(grammar(no_profile(kind)), text)[0].name == meaning


def test_a_new_profile_does_not_claim_the_vendors_other_products(teach, tmp_path):
    taught, _ = teach(setting("vendor", "Zephyr"), title="Zephyr Flexo couplings")
    other = PrintedText(read_grids(draw_pdf(tmp_path / "y.pdf", "Zephyr Rigido couplings", ROWS, head=2)))
    assert not all(map(other.has, taught.draft.recognize()))


def test_a_symbol_that_another_series_prints_too_is_taught_for_its_own_table_unless_told(site):
    rows = [["Size", "Rated torque [Nm]", "B [mm]"], ["20", "18", "40"], ["30", "45", "55"]]
    pages = [Page(Title(f"{series} series couplings"), Grid(rows)) for series in ("QX", "QY")]
    draw_pages(site.workspace.pdf_folder / "x.pdf", pages, Style())

    def shown(**session):
        return site.post_json("review/preview", session, file="x.pdf", page=1).text

    corner = re.search(r'data-place="([^"]+)"[^>]*>B \[mm\]</button>', shown())[1]
    in_hand = {"table": 0, "cell": [*map(float, corner.split(","))]}
    assert 'value="QX series couplings" checked' in shown(**in_hand)
    assert 'value="QX series couplings">' in shown(lessons=[heading("B [mm]", "")], **in_hand)
    lessons = [heading("B [mm]", "length_mm", table="QX series couplings")]
    for page, has_length in ((1, True), (2, False)):
        answer = site.post_json("review/preview", {"lessons": lessons}, file="x.pdf", page=page).text
        assert (">Length</span>" in answer) == has_length
