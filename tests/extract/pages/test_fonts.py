"""Fonts whose glyphs are not what their codes say, and text that is set oddly."""

import subprocess
import sys
from pathlib import Path

import pytest
from reportlab.pdfbase.ttfonts import TTFontFile

from drivecat.extract.pages.page import UNMAPPED
from tests.extract.pages.handmade import HELVETICA, form, stream, text, text_of, unicode_map, write_pdf

SYMBOL = "/Type/Font/Subtype/Type1/BaseFont/Symbol"
READERS = ["pdfium", "pdfplumber"]


@pytest.mark.parametrize(
    ("font", "changes", "typed", "expected"),
    [
        (HELVETICA, {"x39": "0037"}, "97", "?7"),
        (HELVETICA, {"x39": "0037", "x37": "0039"}, "197", "1??"),
        (HELVETICA + "/Encoding<</Differences[49/seven]>>", {}, "120", "?20"),
        (HELVETICA, {"x2E": "0020"}, "1.125", "1?125"),
        (HELVETICA, {"x2C": "002E"}, "1,125", "1?125"),
        (HELVETICA, {"x6B": "004D"}, "kNm", "?Nm"),
        (HELVETICA, {"x2D": "2212", "x41": "0061"}, "A -20", "a -20"),
        (HELVETICA + "/Encoding<</Differences[49/g17]>>", {}, "21", "21"),
        (HELVETICA, {"x2E": "FFFD"}, "1.5", "1.5"),
        (HELVETICA, {"x31": "D835DFCF"}, "120", "120"),
        (HELVETICA, {"x2D": "F02D"}, "-3", "-3"),
        (SYMBOL, {}, "m", "μ"),
        (SYMBOL, {"x6D": "F06D", "x2D": "F02D", "xB4": "F0B4", "xA3": "00A3"}, "m-\\264\\243", "μ-×≤"),
        (SYMBOL + "/Encoding<</Differences[51/multiply]>>", {}, "232", "2?2"),
    ],
)
def test_a_fonts_map_is_held_against_its_glyphs(page_of, font, changes, typed, expected):
    page = page_of(text(typed, font="G"), unicode_map(**changes), fonts=f"/G<<{font}/ToUnicode 5 0 R>>")
    assert text_of(page) == expected


def test_the_same_digit_in_a_sound_font_stays(page_of):
    content = text("90", font="G") + text("70", x=150)
    page = page_of(content, unicode_map(x39="0037"), fonts=f"/G<<{HELVETICA}/ToUnicode 5 0 R>>")
    assert text_of(page) == "?0 70"
    assert [flaw.cause for flaw in page.flaws] == ["its font names a glyph '9' and maps it to '7'"]


def test_a_page_in_no_doubt_loads_no_second_reader(tmp_path):
    pdf = write_pdf(tmp_path / "plain.pdf", text("120"))
    script = (
        "import sys, pathlib; from drivecat.extract.pages.read import read_pages;"
        "list(read_pages(pathlib.Path(sys.argv[1]))); print(*sys.modules)"
    )
    loaded = subprocess.run([sys.executable, "-c", script, pdf], capture_output=True, text=True, check=True).stdout
    assert {"pdfminer", "pdfplumber", "numpy", "onnxruntime", "cv2"}.isdisjoint(loaded.split())


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("BT /F 10 Tf 100 700 Td (10) Tj /F 7 Tf 4 Ts (-3) Tj ET", "10^{-3}"),
        ("BT /F 10 Tf 100 700 Td (120) Tj 3.5 Ts (1) Tj ET", "120^{1}"),
        ("BT /F 10 Tf 100 700 Td (120) Tj 5 Ts (2\\)) Tj ET", "120^{2)}"),
        ("BT /F 10 Tf 100 700 Td 2 Ts (1) Tj 0 Ts (120) Tj ET", "^{1}120"),
        ("BT /F 10 Tf 100 700 Td (T) Tj -2 Ts (KN) Tj ET", "T_{KN}"),
        (text("12.5 1200", before="2 Tc"), "12.5 1200"),
        (text("RATED TORQUE [Nm]", before="3.5 Tc"), "RATED TORQUE [Nm]"),
        ("BT /F 10 Tf 2 Tc 100 700 Td [(R) 60 (ATED)] TJ ET", "RATED"),
        (text("345", before="9 Tc"), "3 4 5"),
        ("BT /F 10 Tf 100 700 Td [(1) -250 (1/2) -250 (3) -250 (-) -250 (9)] TJ ET", "1 1/2 3 - 9"),
    ],
)
def test_scripts_and_spaced_letters(page_of, reader, content, expected):
    assert text_of(page_of(content, reader=reader)) == expected


def test_a_space_that_is_kerned_tight_still_parts_words(page_of):
    assert text_of(page_of("BT /F 10 Tf 100 700 Td [(kW) 150 ( ) 50 (per) 300 ( ) -100 (1000)] TJ ET")) == "kW per 1000"


def test_text_in_a_form_of_huge_units_is_whole(page_of):
    inner = form("0.002 0 0 0.002 0 0 cm " + text("1", 100, 400) + text(",", 105.6, 400) + text("5", 108.4, 400))
    assert text_of(page_of("500 0 0 500 0 0 cm /X Do", inner, resources="/XObject<</X 5 0 R>>")) == "1,5"


@pytest.mark.parametrize(("shift", "expected"), [(0, "Rated torque 120.5"), (29, UNMAPPED * 18)])
def test_codes_without_a_map_count_only_if_the_shapes_fit(page_of, shift, expected):
    """The codes of the second font are the numbers of its glyphs, as they are in most fonts."""
    vera = TTFontFile("Vera.ttf")
    data = Path(vera.filename).read_bytes().hex() + ">"
    glyphs = "".join(f"{vera.charToGlyph.get(code + shift, 0):04x}" for code in range(128)) + ">"
    widths = " ".join(str(vera.charWidths.get(code + shift, 0)) for code in range(128))
    font = (
        "/G<</Type/Font/Subtype/Type0/BaseFont/Own/Encoding/Identity-H/DescendantFonts[<</Type/Font/BaseFont/Own"
        f"/Subtype/CIDFontType2/CIDToGIDMap 6 0 R/W[0[{widths}]]/FontDescriptor<</Flags 4/FontFile2 5 0 R>>>>]>>"
    )
    codes = "".join(f"{ord(char) - shift:04x}" for char in "Rated torque 120.5")
    files = (stream(part, "/Filter/ASCIIHexDecode") for part in (data, glyphs))
    assert text_of(page_of(f"BT /G 10 Tf 100 700 Td <{codes}> Tj ET", *files, fonts=font)) == expected


def test_figures_decide_which_way_a_page_stands(page_of):
    headings = "".join(f"q 0 1 -1 0 {x} 710 cm {text('Rated torque', 0, 0)} Q " for x in (110, 160))
    assert page_of(headings + text("18") + text("36", x=150)).upright().quarters == 0
