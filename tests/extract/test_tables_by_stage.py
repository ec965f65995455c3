"""A table of dimensions for each stage, which only its title tells apart."""

from drivecat.extract.profile_files import parse_profile
from tests.drawing import JAPANESE, Grid, Page, Style, Text, Title, draw_pages, frames_of

PROFILE = """
vendor = "Ardent"
kind = "gearbox"
recognize = 'AQ060'
[[headings]]
match = '^C3$'
quantity = "max_shaft_mm"
unit = "mm"
"""
RATINGS = [["Model", "Stage", "Ratio", "AQ060", "AQ090"]] + [
    ["Nominal output torque [Nm]", *row.split()] for row in ("1 4 30 90", "1 5 32 95", "2 20 34 99")
]


def dimensions(title, thread, shafts, *notes):
    rows = [["Dimension", "AQ060", "AQ090"], ["D1", "70", "100"], ["C2", thread, "M6"], ["C3", shafts, "24"]]
    labels = [Text(f"L{n}") for n in range(9)]  # those of a drawing
    return Page(Title(title), *labels, Text("[unit: mm]"), Grid(rows), *map(Text, notes))


def built(tmp_path, *pages):
    pages = [Page(Title("AQ Series Gearboxes"), Grid(RATINGS, stub=3)), *pages]
    pdf = draw_pages(tmp_path / "aq.pdf", pages, Style(ideographs=JAPANESE))
    frames = frames_of(pdf, profiles=[parse_profile(PROFILE, "aq")])
    shafts = frames["gearbox_inputs"].drop_nulls("max_shaft_mm").select("part", "max_shaft_mm").rows()
    threads = frames["gearbox_dimensions"].filter(name="C2").select("part", "printed").rows()
    return *(sorted(row for row in rows if "060" in row[0]) for rows in (shafts, threads)), frames["findings"]


def test_the_title_of_the_page_gives_the_stages(tmp_path):
    first, second = dimensions("Dimensions (1-stage)", "M5", "19"), dimensions("Dimensions (2-stage)", "M4", "14")
    shafts, threads, _ = built(tmp_path, first, second)
    assert shafts == [("AQ060-004", 19), ("AQ060-005", 19), ("AQ060-020", 14)]
    assert threads == [("AQ060/1-stage", "M5"), ("AQ060/2-stage", "M4")]


def test_tables_that_nothing_tells_apart_give_neither_text_nor_shaft(tmp_path):
    for other in ("14", "1?"):
        shafts, threads, findings = built(
            tmp_path, dimensions("Dimensions", "M5", "19"), dimensions("Dimensions", "M4", other)
        )
        assert (shafts, threads) == ([], [])
        conflicts = findings.filter(rule="conflicting_cells", column_name="max_shaft_mm")
        assert set(conflicts["page"]) == {2, 3}


def test_a_star_before_a_cell_keeps_its_option_to_some_ratios(tmp_path):
    page = dimensions("Dimensions (1-stage)", "M5", "★ 14 / 16", "★ AQ060 ratio 5 offers the option.")
    assert built(tmp_path, page)[0] == [("AQ060-004", 14), ("AQ060-005", 14), ("AQ060-005", 16)]
