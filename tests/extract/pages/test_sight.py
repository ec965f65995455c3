"""Only what a person sees is read, and all of it."""

import pytest

from drivecat.extract.pages.read import read_pages
from tests.extract.pages.handmade import form, stream, text, text_of, write_pdf

KEPT = text("18", y=720)
FIGURE = text("120")
BOX = "95 695 40 15 re f\n"
STATES = "/ExtGState<</Clear<</ca 0>>/Half<</ca 0.4>>/Multiply<</BM/Multiply>>>>"
IMAGE = "q 40 0 0 15 95 695 cm /I Do Q\n"
GREY = stream("C0>", "/Subtype/Image/Width 1/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/ASCIIHexDecode")
LAYERS = {
    "catalog": "/OCProperties<</OCGs[5 0 R 6 0 R]/D<</OFF[6 0 R]>>>>",
    "resources": "/Properties<</On 5 0 R/Off 6 0 R/Both<</Type/OCMD/OCGs[5 0 R 6 0 R]/P/AllOn>>>>/XObject<</X 7 0 R>>",
}
GROUPS = "<</Type/OCG/Name(Metric)>>", "<</Type/OCG/Name(Inch)>>"

HIDDEN = {
    "under a white box": f"{FIGURE} 1 g {BOX}",
    "under a black box": f"{FIGURE} {BOX}",
    "under a rounded patch": f"{FIGURE} 1 g 90 690 m 140 690 l 150 695 150 710 140 715 c 90 715 l f",
    "under a thick white line": f"{FIGURE} 1 G 14 w 95 704 m 135 704 l S",
    "under an image": FIGURE + IMAGE,
    "black on black": BOX + FIGURE,
    "white on white": text("120", before="1 g"),
    "in the colour of its cell": f"0.2 0.4 0.8 rg {BOX} {FIGURE}",
    "with no ink": text("120", before="3 Tr"),
    "transparent": f"/Clear gs {FIGURE}",
    "clipped": f"0 0 50 50 re W n {FIGURE}",
    "clipped by a triangle": f"90 600 m 300 600 l 300 720 l h W n {FIGURE}",
    "a speck": text("120", size=0.3),
    "off the page": text("120", x=700),
}
SEEN = {
    "on shading": f"0.9 g {BOX} 0 g {FIGURE}",
    "white on black": f"{BOX} 1 g {FIGURE}",
    "white on an image": f"{IMAGE} 1 g {FIGURE}",
    "white on a rounded patch": f"90 690 m 140 690 l 150 695 150 710 140 715 c 90 715 l f 1 g {FIGURE}",
    "pale": text("120", before="0.8 g"),
    "in outline": text("120", before="1 g 1 Tr"),
    "under a translucent box": f"{FIGURE} /Half gs 1 1 0 rg {BOX}",
    "under a highlighter": f"{FIGURE} /Multiply gs 1 1 0 rg {BOX}",
    "in a frame drawn after it": f"{FIGURE} 90 690 50 25 re 92 692 46 21 re f*",
    "with its foot clipped": f"90 701 50 20 re W n {FIGURE}",
    "covered and typed again": f"{FIGURE} 1 g {BOX} 0 g {FIGURE}",
    "typed over another figure": f"{text('95')} 1 g {BOX} 0 g {FIGURE}",
    "typed over invisible text": text("95", before="3 Tr") + FIGURE,
    "typed over its invisible self": text("120", before="3 Tr") + FIGURE,
    "underlined": f"{FIGURE} 100 698.5 m 117 698.5 l S",
}


@pytest.mark.parametrize("content", HIDDEN.values(), ids=HIDDEN)
@pytest.mark.parametrize("turn", [0, 90])
def test_hidden_text_is_gone(page_of, content, turn):
    page = page_of(KEPT + content, GREY, resources=f"{STATES}/XObject<</I 5 0 R>>", page=f"/Rotate {turn}")
    assert text_of(page) == "18"
    assert not page.flaws


@pytest.mark.parametrize("content", SEEN.values(), ids=SEEN)
@pytest.mark.parametrize("turn", [0, 270])
def test_text_that_shows_is_kept(page_of, content, turn):
    page = page_of(KEPT + content, GREY, resources=f"{STATES}/XObject<</I 5 0 R>>", page=f"/Rotate {turn}")
    assert text_of(page) == "18\n120"


def test_pdfplumber_as_the_reader_leaves_out_the_same(page_of):
    assert text_of(page_of(KEPT + SEEN["typed over another figure"], reader="pdfplumber")) == "18\n120"


@pytest.mark.parametrize(
    ("content", "expected"),
    [(f"90 690 21.2 30 re W n {FIGURE}", "1?"), (f"90 704.5 50 30 re W n {FIGURE}", "???")],
    ids=["its last digit", "its lower half"],
)
def test_a_figure_that_is_cut_off_is_doubtful(page_of, content, expected):
    page = page_of(content)
    assert text_of(page) == expected
    assert "cut off" in page.flaws[0].cause


@pytest.mark.parametrize("layer", ["Off", "Both"])
def test_a_layer_that_is_off(page_of, layer):
    off = f"/OC/{layer} BDC {text('1062')} {FIGURE} 90 690 m 140 690 l S EMC"
    page = page_of(f"{off} /OC/On BDC {FIGURE} EMC", *GROUPS, form(""), **LAYERS)
    assert text_of(page) == "120"
    assert not page.horizontals


@pytest.mark.parametrize(("group", "expected"), [(5, "18\n120"), (6, "18")])
def test_a_form_in_a_layer(page_of, group, expected):
    assert text_of(page_of(f"{KEPT} /X Do", *GROUPS, form(FIGURE, f"/OC {group} 0 R"), **LAYERS)) == expected


def test_a_form_is_cut_to_its_box(page_of):
    inner = form(text("120", 5, 5) + text("240", 60, 5), size=(40, 20))
    assert text_of(page_of("1 0 0 1 100 700 cm /X Do", inner, resources="/XObject<</X 5 0 R>>")) == "120"


def test_rules_end_where_they_are_covered_or_clipped(page_of):
    covered = "50 690 m 300 690 l S 1 g 100 680 50 15 re f\n"
    clipped = "q 0 0 200 800 re W n 50 720 m 300 720 l S Q\n"
    page = page_of(covered + clipped + "0 g" + text("120", x=60))
    assert sorted(rule[:3] for rule in page.horizontals) == [(80, 50, 200), (110, 50, 100), (110, 150, 300)]


ROWS = "".join(text(figure, x, y) for y in (700, 685) for x, figure in ((100, "20"), (150, "18"), (200, "36")))


@pytest.mark.parametrize(
    "watermark",
    [
        text("DRAFT 2", 90, 683, 40, "0.85 g"),
        text("DRAFT 2", 90, 683, 40, "1 0 0 rg"),
        "q /Half gs " + text("copy 7 of the distributor", 95, 702) + "Q ",
        "q 0.7 0.7 -0.7 0.7 100 650 cm " + text("DRAFT 2", 0, 0, 40) + "Q ",
    ],
    ids=["pale", "red", "small", "slanting"],
)
def test_a_watermark_is_no_text_of_the_table(page_of, watermark):
    assert text_of(page_of(watermark + ROWS, resources=STATES)) == "20 18 36\n20 18 36"


def test_a_large_pale_title_is_no_watermark(page_of):
    assert text_of(page_of(text("QX", 90, 720, 40, "0.7 g") + ROWS)).startswith("QX\n")


def test_a_page_with_a_larger_unit_is_measured_in_points(page_of):
    content = f"0.1 0 0 0.1 0 0 cm {text('95')} 1 g {BOX} 0 g {FIGURE} 90 690 m 140 690 l S"
    page = page_of(content, size=(60, 80), page="/UserUnit 10")
    assert (page.width, text_of(page)) == (600, "120")
    assert page.chars[0][1:5] == pytest.approx((100, 105.56, 100, 10), abs=0.01)
    assert page.horizontals[0][:3] == pytest.approx((110, 90, 140))


def test_the_drawing_follows_its_curves(tmp_path):
    pages = read_pages(write_pdf(tmp_path / "curve.pdf", "1 0 0 RG 2 w [3] 0 d 0 0 m 0 80 80 80 80 0 c S"))
    [(points, color, filled, width, dashed)] = next(pages).drawing()
    assert (points[4], color, filled, width, dashed) == ((40, 740), (1, 0, 0), False, 2, True)
