"""What is struck out, amended or filled in."""

import pytest

from tests.extract.pages.handmade import HELVETICA, form, text, text_of

ROWS = text("30") + text("45", x=150) + text("40", y=685) + text("120", x=150, y=685)
PLAIN = "30 45\n40 120"
CELL = "/Rect[148 682 180 695]"
QUAD = "/QuadPoints[148 695 180 695 148 682 180 682]"


@pytest.mark.parametrize(
    ("mark", "expected"),
    [
        ("95 688 m 180 688 l S", "30 45\n?? ???"),
        ("1 0 0 rg 150 687.7 17 0.6 re f", "30 45\n40 ???"),
        ("148 686.5 m 169 690.5 l S", "30 45\n40 ???"),
    ],
    ids=["a row", "a value", "aslant"],
)
def test_what_is_struck_out_is_doubtful(page_of, mark, expected):
    page = page_of(ROWS + mark)
    assert text_of(page) == expected
    assert {flaw.cause for flaw in page.flaws} == {"it is struck out"}
    assert not page.horizontals


def test_a_rule_between_two_rows_may_run_through_a_cell_that_spans_them(page_of):
    page = page_of(ROWS + text("7", x=200, y=692.5) + "95 696 m 220 696 l S")
    assert not page.flaws
    assert len(page.horizontals) == 1


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (text("1") + "106.4 700 1 1 re f " + text("125", x=108.3), "1?125"),
        (text("1") + "1 J 106.9 700.5 m 106.91 700.5 l S " + text("125", x=108.3), "1?125"),
        ("95.5 702.8 3.5 0.7 re f " + text("20"), "?20"),
        ("92 702 2.5 2.5 re f " + text("20"), "20"),
    ],
    ids=["a point", "a stroked point", "a minus", "a bullet"],
)
def test_a_sign_that_is_drawn_is_not_passed_over(page_of, content, expected):
    assert text_of(page_of(content)) == expected


def look(content):
    return form(content, size=(32, 13))


@pytest.mark.parametrize(
    ("annotation", "appearance", "expected"),
    [
        ("/FreeText/AP<</N 6 0 R>>", "1 g 0 0 32 13 re f 0 g " + text("95", 2, 3), "30 45\n40 95"),
        ("/FreeText/AP<</N 6 0 R>>", text("95", 20, 3), "30 45\n40 ??? 95"),
        ("/Caret", "", "30 45\n40 ???"),
        ("/FreeText/F 2/AP<</N 6 0 R>>", "1 g 0 0 32 13 re f", PLAIN),
        ("/FreeText/F 32/AP<</N 6 0 R>>", "1 g 0 0 32 13 re f", PLAIN),
        ("/Square/IC[1 1 1]/C[1 1 1]", "", "30 45\n40"),
        ("/Stamp/AP<</N 6 0 R>>", "0 0 32 13 re f", "30 45\n40"),
        (f"/StrikeOut{QUAD}", "", "30 45\n40 ???"),
        (f"/Redact{QUAD}", "", "30 45\n40 ???"),
        ("/Ink/C[1 0 0]/InkList[[148 688 180 689]]", "", "30 45\n40 ???"),
        (f"/Highlight/C[1 1 0]{QUAD}", "", PLAIN),
        (f"/Highlight/Contents(now 95){QUAD}", "", "30 45\n40 ???"),
        ("/Link", "", PLAIN),
    ],
)
def test_annotations(page_of, annotation, appearance, expected):
    page = page_of(ROWS, f"<</Type/Annot{CELL}/Subtype{annotation}>>", look(appearance), page="/Annots[5 0 R]")
    assert text_of(page).replace("?95", "? 95") == expected


@pytest.mark.parametrize("appearance", ["/AP<</N 6 0 R>>", ""])
@pytest.mark.parametrize("page", ["", "/Rotate 90/CropBox[50 600 400 750]"])
def test_a_filled_in_field(page_of, appearance, page):
    field = f"<</Type/Annot/Subtype/Widget/FT/Tx/T(torque)/V(120)/DA(/F 10 Tf 0 g)/F 4{CELL}{appearance}>>"
    fields = f"/AcroForm<</Fields[5 0 R]/DR<</Font<</F<<{HELVETICA}>>>>>>>>"
    read = page_of(text("40", y=685), field, look(text("120", 2, 3)), page=f"/Annots[5 0 R]{page}", catalog=fields)
    assert text_of(read) == "40 120"
