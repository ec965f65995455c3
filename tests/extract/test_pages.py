"""One small PDF for each way that a page can be awkward."""

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from drivecat.extract.document import interpret, read_grids
from tests.drawing import LEFT, RULES, UP, Style, draw_pdf, draw_table, frames_of, read, write

HEAD = ["Size", "Rated torque [Nm]", "Max. torque [Nm]", "Max. speed [rpm]"]
SMALL = [["10", "12.5", "25", "9000"], ["20", "30", "60", "8000"], ["30", "75", "150", "7000"]]
LARGE = [["40", "160", "320", "6000"], ["50", "325", "650", "5000"], ["60", "530", "1060", "4000"]]


def ratings(path, series="QX"):
    rows = (
        frames_of(path)["couplings"]
        .filter(series=series)
        .select("size", "rated_torque_nm", "max_torque_nm", "max_speed_rpm")
    )
    return [[size, *(value and f"{value:g}" for value in values)] for size, *values in rows.rows()]


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "sheet.pdf"


@pytest.fixture
def canvas(pdf):
    canvas = Canvas(str(pdf), pagesize=(840, 400))
    canvas.setFont("Helvetica", 15)
    canvas.drawString(40, 360, "QX series couplings")
    return canvas


@pytest.mark.parametrize("rules", ["grid", "level", "booktabs"])
def test_tables_side_by_side(canvas, pdf, rules):
    draw_table(canvas, [HEAD, *SMALL], Style(rules), 40, 330)
    draw_table(canvas, [HEAD, *LARGE], Style(rules), 400, 330)
    canvas.save()
    assert ratings(pdf) == SMALL + LARGE


@pytest.mark.parametrize("rules", ["grid", "level", "zebra"])
@pytest.mark.parametrize("repeated", [True, False])
def test_a_table_continued_on_the_next_page(canvas, pdf, rules, repeated):
    style = Style(rules, widths=(40, 90, 90, 90))
    draw_table(canvas, [HEAD, *SMALL], style, 40, 120)
    canvas.showPage()
    draw_table(canvas, [HEAD] * repeated + LARGE, style, 40, 370, head=int(repeated))
    canvas.save()
    assert ratings(pdf) == SMALL + LARGE


def test_rows_without_headings_are_not_joined_to_a_table_of_other_columns(canvas, pdf):
    draw_table(canvas, [HEAD, *SMALL], Style(widths=(40, 90, 90, 90)), 40, 120)
    canvas.showPage()
    draw_table(canvas, LARGE, Style(widths=(70, 60, 70, 110)), 40, 370, head=0)
    canvas.save()
    assert ratings(pdf) == SMALL
    assert [table.status for table in read(pdf).tables] == ["read", "not understood"]


@pytest.mark.parametrize("reader", ["pdfium", "pdfplumber"])
def test_a_crop_box_hides_the_other_half_of_a_spread(canvas, pdf, reader):
    canvas.drawString(450, 360, "QX series couplings")
    draw_table(canvas, [HEAD, *SMALL], Style(), 40, 330)
    draw_table(canvas, [HEAD, *LARGE], Style(), 450, 330)
    canvas.setCropBox((420, 0, 840, 380))
    canvas.save()
    document = interpret(read_grids(pdf, reader), [])[0]
    assert {fact.size for fact in document.facts} == {"40", "50", "60"}
    assert document.tables[0][1:3] == pytest.approx((30, 50), abs=1)


@pytest.mark.parametrize("turn", [90, 180, 270])
def test_content_turned_without_the_page_keeps_its_boxes(pdf, tmp_path, turn):
    draw_pdf(tmp_path / "upright.pdf", "QX series couplings", [HEAD, *SMALL])
    with pypdfium2.PdfDocument(tmp_path / "upright.pdf") as document:
        document[0].set_rotation(turn)
        document.save(pdf)
        picture = document[0].render().to_pil().convert("L")
    assert ratings(pdf) == SMALL
    for _, _, x0, top, x1, bottom, *_ in read(pdf).sources:
        assert picture.crop((x0 + 2, top + 2, x1 - 2, bottom - 2)).getextrema()[0] < 200


@pytest.mark.parametrize("rules", ["grid", "level"])
def test_headings_that_read_upwards(canvas, pdf, rules):
    style = Style(rules, widths=(40, 40, 40, 40))
    draw_table(canvas, [["Size\n\n\n\n\n\n\n", "", "", ""], *SMALL], style, 40, 330)
    for n, heading in enumerate(HEAD[1:]):
        canvas.saveState()
        canvas.translate(103 + 40 * n, 256)
        canvas.rotate(90)
        write(canvas, 0, 0, heading, style)
        canvas.restoreState()
    canvas.save()
    assert ratings(pdf) == SMALL


def test_a_ligature_is_its_letters(pdf):
    rows = [
        ["Model", "Ratio", "Nominal torque [Nm]", "Efﬁciency [%]"],
        ["QG060", "5", "40", "97"],
        [UP, "10", "30", "96"],
    ]
    frames = frames_of(draw_pdf(pdf, "QG gearboxes", rows, Style(font="Vera")))
    assert frames["gearboxes"]["efficiency"].to_list() == [0.97, 0.96]


def test_a_figure_printed_over_another_is_unknown(canvas, pdf):
    draw_table(canvas, [HEAD, *SMALL], Style(align="left", widths=(40, 90, 90, 90)), 40, 330)
    write(canvas, 40 + 130 + 5, 330 - 2.5 * 14.4 - 0.33 * 8, "85", Style())
    canvas.save()
    assert ratings(pdf)[1] == ["20", "30", None, "8000"]
    assert "unreadable_cell" in frames_of(pdf)["findings"]["rule"]


def test_a_scan_is_named_as_one_and_its_hidden_text_is_not_read(pdf):
    canvas = Canvas(str(pdf), pagesize=(840, 400))
    canvas.drawImage(ImageReader(Image.new("L", (40, 40), 200)), 0, 0, 840, 400)
    for n, row in enumerate([["QX series couplings"], HEAD, *SMALL]):
        for m, cell in enumerate(row):
            canvas.drawString(40 + 130 * m, 350 - 16 * n, cell, mode=3)
    canvas.save()
    assert "only images" in read(pdf).why_no_products()


def test_outlines_are_named_as_such(pdf):
    canvas = Canvas(str(pdf))
    for n in range(200):
        canvas.circle(20 + 2 * n, 400, 2, fill=1)
    canvas.save()
    assert "only outlines" in read(pdf).why_no_products()


@pytest.mark.parametrize("title", ["QX servo motors", "QX spring-applied brakes for gearboxes"])
def test_tables_of_other_things_add_nothing(pdf, title):
    rows = [[*HEAD, "Max. bore [mm]"], *([*row, "20"] for row in SMALL)]
    assert not read(draw_pdf(pdf, title, rows)).facts


def test_a_thousand_or_one_is_not_guessed(pdf):
    rows = [HEAD[:3], ["10", "1,050", "2100"], ["20", "300", "600"]]
    frames = frames_of(draw_pdf(pdf, "QX series couplings", rows))
    assert frames["couplings"]["rated_torque_nm"].to_list() == [None, 300]
    assert "thousands or decimals" in frames["findings"].filter(rule="unreadable_cell")["message"].item()


@pytest.mark.parametrize("rules", RULES)
def test_a_lone_torque_in_the_middle_of_a_row_holds_for_its_own_bore(pdf, rules):
    rows = [["Transmittable torque [Nm]", *[LEFT] * 5], ["Size", "Ø8", "Ø10", "Ø12", "Ø14", "Ø16"]]
    rows += [["10", "", "", "15", "", ""], ["20", "20", "22", "24", "26", "28"], ["30", "40", "44", "48", "52", "56"]]
    bores = frames_of(draw_pdf(pdf, "QX series couplings", rows, Style(rules, equal=True), head=2))["coupling_bores"]
    assert bores.filter(size="10").select("bore_mm", "torque_nm").rows() == [(12, 15)]


def test_a_second_row_of_ratios_holds_for_the_rows_under_it(pdf):
    rows = [["Model", LEFT, "QG060", LEFT], ["Ratio", LEFT, "3", "5"], ["Nominal torque", "Nm", "20", "22"]]
    rows += [["Ratio", LEFT, "15", "25"], ["Nominal torque", "Nm", "30", "33"]]
    gearboxes = frames_of(draw_pdf(pdf, "QG gearboxes", rows))["gearboxes"]
    assert gearboxes.select("ratio", "nominal_torque_nm").rows() == [(3, 20), (5, 22), (15, 30), (25, 33)]


def test_a_column_without_its_ratio_holds_for_no_other(pdf):
    rows = [["Model", LEFT, "QG060", LEFT, LEFT], ["Ratio", LEFT, "3", "5", ""]]
    rows += [["Nominal torque", "Nm", "20", "22", "24"], ["Max. radial load", "N", "500", "", "700"]]
    gearboxes = frames_of(draw_pdf(pdf, "QG gearboxes", rows))["gearboxes"]
    assert gearboxes["max_radial_load_n"].to_list() == [500, None]


def test_a_worked_example_is_no_rating(pdf):
    assert not read(draw_pdf(pdf, "Selection example for QX couplings", [HEAD, *SMALL])).facts


def test_sizes_centred_over_inserts_in_snug_columns(pdf):
    rows = [["Size", LEFT, "2", LEFT, LEFT, "800", LEFT, LEFT], ["Insert", LEFT, *"ABCABC"]]
    rows += [["Rated torque (Nm)", "T_{KN}", "2", "2.4", "0.5", "950", "1,100", "240"]]
    rows += [["Overall length (mm)", "A", "20", LEFT, LEFT, "162", LEFT, LEFT]]
    draw_pdf(pdf, "QX series couplings", rows, Style("booktabs", padding=3), head=2, stub=2)
    assert frames_of(pdf)["couplings"]["length_mm"].to_list() == [20, 20, 20, 162, 162, 162]
