"""Whose parts a table rates, in catalogs with many types and builds."""

import pytest

from tests.drawing import Footer, Grid, Page, Style, Text, Title, draw_pages, frames_of

HEAD = ["Size", "Rated torque [Nm]", "Max. bore [mm]", "Weight [kg]"]


def ratings(mass=1.0, sizes=(20, 30)):
    return Grid([HEAD, *([str(size), str(3 * size), str(size), f"{mass * size / 10:.1f}"] for size in sizes)])


@pytest.fixture
def catalog_of(tmp_path):
    """Takes the pages of each file."""

    def build(*files):
        paths = [draw_pages(tmp_path / f"{n}.pdf", pages, Style()) for n, pages in enumerate(files)]
        return frames_of(*paths, profiles=[])

    return build


def masses(frames):
    return dict(frames["couplings"].filter(size="20").select("part", "mass_kg").rows())


def types(*titles):
    return [Page(Title("Flexo® couplings"), Title(title), ratings(n)) for n, title in enumerate(titles, 1)]


def test_each_type_is_a_series_and_an_overview_is_none(catalog_of):
    overview = Page(Title("Flexo® couplings"), ratings(9, sizes=(20, 30, 40)))
    frames = catalog_of([overview, *types("SPACER TYPE SERIES 52", "TYPES QA, QA-B", "Type K20/52", "HIGH SPEED QHP")])
    by_series = {"52": 2, "QA": 4, "QA-B": 4, "K20": 6, "K52": 6, "QHP": 8}
    assert masses(frames) == {f"Flexo {code}/20": mass for code, mass in by_series.items()}


def test_a_type_takes_its_own_column(catalog_of):
    rows = [[*HEAD, "<", "<"], ["^", "^", "^", "K10", "K20", "K30"], ["20", "60", "20", "9.5", "2.5", "3.5"]]
    page = Page(
        Title("Flexo® couplings"), Title("Types K20, K30"), Grid([*rows, ["30", "90", "30", "12", "4", "5"]], head=2)
    )
    assert masses(catalog_of([page])) == {"Flexo K20/20": 2.5, "Flexo K30/20": 3.5}


@pytest.mark.parametrize(
    ("titles", "parts"),
    [
        (("Type QX", "Type QX single"), ["Flexo QX/20", "Flexo QX/single/20"]),
        (("Type QX - 4 & 6 bolt", "Type QX - 8 bolt"), ["Flexo QX/4/6 bolt/20", "Flexo QX/8 bolt/20"]),
    ],
)
def test_builds_of_one_type_stay_apart(catalog_of, titles, parts):
    assert masses(catalog_of(types(*titles))) == dict(zip(parts, (2, 4), strict=True))


def test_builds_in_files_of_their_own_stay_apart(catalog_of):
    titles = ("FLEXO® COUPLINGS - CLOSE-COUPLED", "FLEXO® COUPLINGS - SPACER")
    frames = catalog_of(*([Page(Title(title), ratings(n))] for n, title in enumerate(titles, 1)))
    assert masses(frames) == {"FLEXO/Close-Coupled/20": 2, "FLEXO/Spacer/20": 4}


def test_a_table_that_repeats_its_headings_keeps_the_title_of_the_page_before(catalog_of):
    pages = [Page(Title("Flexo® couplings, spacer"), ratings()), Page(ratings(sizes=(40, 50)))]
    assert catalog_of(pages)["couplings"]["part"].sort().to_list() == [f"Flexo/spacer/{n}" for n in (20, 30, 40, 50)]


def test_a_distributor_is_not_the_vendor(catalog_of):
    seller = Footer("Authorized partner: Tradewell Private Limited, www.tradewell.com")
    frames = catalog_of([Page(Title("Acme® Flexo® couplings"), ratings(), seller)])
    assert frames["series"].select("vendor", "series").rows() == [("Acme", "Flexo")]


def test_rows_that_nothing_names_are_not_the_product_of_the_title(catalog_of):
    rows = [["L [mm]", "Rated torque [Nm]"], *([str(d), str(9 * d)] for d in (14, 15, 16, 17))]
    frames = catalog_of([Page(Title("QLK 500"), Text("Rigid coupling"), Grid(rows))])
    assert frames["couplings"].is_empty()


def test_a_dash_for_one_hub_withdraws_no_size(catalog_of):
    rows = [[*HEAD[:2], "Max. bore, standard hub [mm]", "Max. bore, large hub [mm]"], ["20", "60", "20", "25"]]
    frames = catalog_of([Page(Title("Flexo® couplings, spacer"), Grid([*rows, ["30", "90", "30", "-"]]))])
    assert frames["couplings"].sort("size")["max_bore_mm"].to_list() == [20, 30]


def test_a_bushings_number_is_no_length(catalog_of):
    rows = [["Size", "Rated torque [Nm]", "Bush No.", "Bushing size", "A"], ["20", "60", "1008", "1108", "52"]]
    page = Page(Title("Flexo® couplings"), Text("Dimensions in mm"), Grid([*rows, ["30", "90", "1210", "1310", "66"]]))
    lengths = catalog_of([page])["coupling_dimensions"].drop_nulls("value_mm")
    assert lengths.sort("value_mm").select("name", "value_mm").rows() == [("A", 52), ("A", 66)]


def test_a_type_exists_only_in_the_sizes_that_are_ticked(catalog_of):
    rows = [["Size", "QA", "QB", HEAD[1]], ["20", "X", "", "60"], ["30", "X", "X", "90"], ["40", "X", "X", "120"]]
    frames = catalog_of([Page(Title("Flexo® couplings"), Title("Types QA, QB"), Grid(rows))])
    assert frames["couplings"].filter(size="20")["series"].to_list() == ["Flexo QA"]
    assert len(frames["couplings"]) == 5


def test_a_running_head_may_name_the_brand(catalog_of):
    page = Page(Text("FLEXIBLE COUPLINGS - ELAPRO SERIES"), Title("TYPE B"), ratings())
    assert masses(catalog_of([page])) == {"ELAPRO B/20": 2}


def test_a_trademark_that_stands_alone_is_the_makers_and_a_type_may_have_a_point(catalog_of):
    pages = [Page(Title("ardent®"), Title("TORVA® couplings"), Title(f"Type 74{n}.220"), ratings(n)) for n in (1, 2)]
    frames = catalog_of(pages)
    assert masses(frames) == {"TORVA 741.220/20": 2, "TORVA 742.220/20": 4}
    assert set(frames["series"]["vendor"]) == {"ardent"}


def test_the_caption_of_the_ratings_is_no_element_of_its_own(catalog_of):
    rows = [["Size", "Red", "Yellow"], ["^", "Rated torque [Nm]", "Rated torque [Nm]"]]
    rows += [[str(size), str(size), str(size // 2)] for size in (20, 30, 40)] + [["Temperature", "-40°C to 90°C", "<"]]
    page = Page(Title("QJ couplings"), Text("Technical data - Polyurethane spiders"), Grid(rows, head=2))
    assert catalog_of([page])["couplings"]["max_temperature_c"].to_list() == [90] * 6


def test_a_table_without_a_name_belongs_to_the_one_above_it_and_not_to_most_of_the_catalog(catalog_of):
    rated = [["Jawtex® couplings", "<", "<", "<"], *ratings().rows]
    bores = [["Friction torques T_{R} [Nm]", "<", "<", "<"], ["Size", "Ø8", "Ø10", "Ø12"], ["20", "21", "25", "29"]]
    pages = [Page(Title("Flexo® couplings"), ratings()) for _ in range(3)]
    frames = catalog_of(
        [
            *pages,
            Page(Title("Jawtex® couplings"), ratings()),
            Page(Title("Hubs"), Grid(rated, head=2), Text(" "), Grid(bores, head=2)),
        ]
    )
    assert set(frames["coupling_bores"]["series"]) == {"Jawtex"}


def test_a_title_within_a_grid_names_the_model_of_its_section(catalog_of):
    def section(*torques):
        return [["Ratio", "<", "3", "5", "10"], ["Rated output torque", "Nm", *torques]]

    rows = [*section("40", "50", "35"), ["QW090 Performance", *"<<<<"], *section("120", "160", "100")]
    frames = catalog_of([Page(Title("QW060 Gearbox Performance"), Grid(rows, stub=2))])
    assert frames["gearboxes"].filter(ratio=5).select("model", "nominal_torque_nm").rows() == [
        ("QW060", 50),
        ("QW090", 160),
    ]
