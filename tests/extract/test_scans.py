"""Pages that are only pictures give the values that their text would, or none."""

import shutil
import subprocess
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from benchmarks.answers import score
from benchmarks.scanner import CLEAN, POOR, Scanner
from drivecat.extract.document import interpret, read_grids
from drivecat.extract.grids.words import block_text, find_words
from drivecat.extract.pages.ocr.engine import Letter
from drivecat.extract.pages.ocr.neighbours import among_neighbours
from drivecat.extract.pages.ocr.readings import confirm, spell
from drivecat.extract.pages.ocr.snippets import Snippet
from drivecat.extract.pages.page import DOUBTFUL, Char, Pictured
from tests.drawing import UP, Style, draw_pdf, draw_table, frames_of, read, write

TITLE = "QX Series Couplings"
ROWS = [
    ["Size", "Rated torque [Nm]", "Max. speed [rpm]", "Inertia [10^{-3} kgm^{2}]", "Weight [kg]"],
    ["14", "7.5", "12000", "0.012", "0.08"],
    ["19", "17", "9500", "0.047", "0.21"],
    ["24", "60", "7000", "0.19", "0.55"],
    ["28", "160", "6000", "1.1", "1.4"],
]


def values(document):
    return {(f.series, f.size, f.quantity): f.value for f in document.facts if f.state == "value"}


def origins(document):
    return {document.sources[fact.source].origin for fact in document.facts}


@pytest.fixture(scope="module")
def typeset(tmp_path_factory):
    return draw_pdf(tmp_path_factory.mktemp("scans") / "text.pdf", TITLE, ROWS, Style(size=9))


@pytest.fixture(scope="module")
def printed(typeset):
    document = read(typeset, [])
    assert (len(values(document)), origins(document)) == (16, {"text"})
    return values(document)


def picture_of(path, dpi=200):
    with pypdfium2.PdfDocument(path) as pdf:
        return pdf[0].render(scale=dpi / 72).to_pil()


def page_with(path, picture, points_to_the_pixel=72 / 200, draw=None):
    width, height = (side * points_to_the_pixel for side in picture.size)
    canvas = Canvas(str(path), pagesize=(width, height))
    canvas.drawImage(ImageReader(picture), 0, 0, width, height)
    if draw:
        draw(canvas)
    canvas.save()
    return path


def test_a_skewed_scan_gives_each_value_with_its_box(typeset, printed, tmp_path):
    document = read(Scanner(200, degrees=2).scan(typeset, tmp_path / "scan.pdf"), [])
    assert (values(document), origins(document)) == (printed, {"image"})
    [scanned], [level] = ([s for s in d.sources if s.printed == "9500"] for d in (document, read(typeset, [])))
    assert scanned[2:6] == pytest.approx(level[2:6], abs=4)


@pytest.mark.parametrize("degrees", [90, 180])
def test_a_turned_scan_on_a_huge_page(typeset, printed, tmp_path, degrees):
    picture = picture_of(typeset).rotate(degrees, expand=True)
    assert values(read(page_with(tmp_path / "scan.pdf", picture, points_to_the_pixel=2), [])) == printed


def test_a_scanners_hidden_text_is_not_believed_and_a_real_footer_is(typeset, printed, tmp_path):
    def draw(canvas):
        canvas.drawString(40, 15, "© 2024 Quill Drives Ltd. All rights reserved. Subject to change.")
        hidden = canvas.beginText(40, 150)
        hidden.setTextRenderMode(3)
        hidden.textLines("Size Rated torque [Nm]\n14 75\n19 77\n24 80\n28 760")
        canvas.drawText(hidden)

    document = read(page_with(tmp_path / "scan.pdf", picture_of(typeset), draw=draw), [])
    assert (values(document), document.vendor) == (printed, "Quill Drives")


def test_letters_drawn_as_outlines(typeset, printed, tmp_path):
    program = shutil.which("gs") or shutil.which("gswin64c") or pytest.skip("needs Ghostscript on PATH")
    subprocess.run(
        [program, "-q", "-sDEVICE=pdfwrite", "-dNoOutputFonts", "-o", tmp_path / "o.pdf", typeset], check=True
    )
    document = read(tmp_path / "o.pdf", [])
    assert (values(document), origins(document)) == (printed, {"image"})


def test_a_crop_box_hides_the_other_half_of_a_spread(typeset, printed, tmp_path):
    other = picture_of(draw_pdf(tmp_path / "other.pdf", "ZY Series Couplings", ROWS, Style(size=9)))
    spread = Image.new("RGB", (2 * other.width, other.height))
    spread.paste(other), spread.paste(picture_of(typeset), (other.width, 0))
    with pypdfium2.PdfDocument(page_with(tmp_path / "spread.pdf", spread)) as pdf:
        width, height = pdf[0].get_size()
        pdf[0].set_cropbox(width / 2, 0, width, height)
        pdf.save(tmp_path / "half.pdf")
    assert values(read(tmp_path / "half.pdf", [])) == printed


def test_white_rules_go_on_through_white_rows(tmp_path):
    rows = [["Size", "Ratio", "Nominal torque [Nm]", "Weight [kg]", "Max. input speed [rpm]"]]
    speeds = {"QG14": 8500, "QG17": 7300, "QG20": 6500}
    for size, speed in speeds.items():
        rows += [[size, "50", "16", "0.5", str(speed)], [UP, "80", "22", "0.6", UP], [UP, "100", "24", "0.7", UP]]
    canvas = Canvas(str(tmp_path / "text.pdf"), pagesize=(490, 280))
    write(canvas, 40, 250, "QG Series Gearboxes", Style(size=15))
    canvas.setFillGray(0.8)
    xs, top, high = [40, 100, 160, 270, 340, 450], 230, 18
    for c, (x0, x1) in enumerate(pairwise(xs)):
        for r, count in [(0, 1), (1, 3), (7, 3)] if c in (0, 4) else [(r, 1) for r in (0, 1, 3, 5, 7, 9)]:
            canvas.rect(x0 + 0.4, top - (r + count) * high + 0.4, x1 - x0 - 0.8, count * high - 0.8, stroke=0, fill=1)
    canvas.setFillGray(0)
    draw_table(canvas, rows, Style("none", size=9, leading=2, widths=(60, 60, 110, 70, 110)), xs[0], top)
    canvas.save()
    gearboxes = frames_of(CLEAN.scan(tmp_path / "text.pdf", tmp_path / "scan.pdf"))["gearboxes"]
    assert sorted(gearboxes["model", "ratio", "nominal_torque_nm", "max_speed_rpm"].rows()) == [
        (size, ratio, torque, speed)
        for size, speed in speeds.items()
        for ratio, torque in ((50, 16), (80, 22), (100, 24))
    ]


@pytest.mark.parametrize(("scanner", "least"), [(CLEAN, 0.97), (POOR, 0.8)], ids=["clean", "poor"])
def test_scans_of_the_samples_give_no_wrong_value(scanner, least, root, tmp_path):
    source, answers = root / "raw_pdfs/apex-disc-couplings.pdf", root / "tests/data/answers"
    with pypdfium2.PdfDocument(source) as pdf, pypdfium2.PdfDocument.new() as excerpt:
        excerpt.import_pages(pdf, [2, 3])
        excerpt.save(tmp_path / "text.pdf")
    of_text = score(frames_of(tmp_path / "text.pdf"), answers)
    of_scan = score(frames_of(scanner.scan(tmp_path / "text.pdf", tmp_path / "scan.pdf")), answers)
    assert of_scan.wrong == []
    assert of_scan.right >= least * of_text.right > 100


@pytest.mark.parametrize(
    ("first", "second", "confirmed"),
    [
        ("12.5", "12.5", "12.5"),
        ("12.5", "125", "??.?"),
        ("-30", "30", "-??"),
        ("1,050", "1.050", "?,???"),
        ("18 / 68", "18 / 88", "18 / ??"),
        ("B", "8", "?"),
    ],
)
def test_a_figure_counts_only_if_two_readings_agree(first, second, confirmed):
    readings = [
        [Letter(char, x, 0.6 if char.isalpha() else 0.9) for x, char in enumerate(text)] for text in (first, second)
    ]
    assert spell(confirm(*readings)).replace(DOUBTFUL, "?") == confirmed


def outvoted(rows):
    """The rows as their neighbours leave them, with ? for a digit in doubt."""
    texts = {
        Snippet(100 * c, 50 * r, np.ones((20, 60), np.uint8)): [Char(char, 0, 1, 0, 1, 0) for char in cell]
        for r, row in enumerate(rows)
        for c, cell in enumerate(row.split())
    }
    return " ".join("".join(char.text for char in text) for text in among_neighbours(texts)).replace(DOUBTFUL, "?")


def test_a_lone_point_among_commas_and_an_8_among_letters_are_in_doubt():
    assert outvoted(["48 1,200", "55 1.100", "60 1,050", "65 1,000"]) == "48 1,200 55 ?.??? 60 1,050 65 1,000"
    assert outvoted(["A 8 C A B C", "4 8 2 17 21 6"]) == "A ? C A B C 4 8 2 17 21 6"
    inches = ["1.250 2.375 5,000", "1.500 2.750 4,000"]
    assert outvoted(inches) == " ".join(inches)


@pytest.mark.parametrize(("title", "stages"), [("2-stage, i = 15~1?0", [2]), ("?-stage", [])])
def test_a_title_with_a_digit_in_doubt_never_lets_its_table_hold_for_all_stages(tmp_path, title, stages):
    rows = [["Model", "Ratio", "Nominal torque [Nm]"], ["QG060", "20", "45"], ["QG090", "20", "130"]]
    [page] = read_grids(draw_pdf(tmp_path / "x.pdf", f"QG Series Gearboxes ({title})", rows))
    blurred = [replace(passage, text=passage.text.replace("?", DOUBTFUL)) for passage in page.passages]
    page = replace(page, passages=blurred, pictured=[Pictured(page.grids[0].box, 0)])
    facts = [fact for fact in interpret([page], [])[0].facts if fact.state == "value"]
    assert [*{fact.stages for fact in facts}] == stages


def test_figures_far_apart_are_not_one_with_thousands():
    def text(gap):
        chars = [Char(c, 5 * n + gap * (n > 1), 5 * n + 5 + gap * (n > 1), 0, 10, 0) for n, c in enumerate("90100")]
        return block_text(find_words(chars))

    assert (text(3), text(20)) == ("90 100", "90; 100")


def test_a_power_of_ten_far_from_its_column_is_in_doubt_only_in_a_picture(tmp_path):
    inertias = ["7.9×10^{-2}", "2.6×10^{-6}", "9.4×10^{-6}", "2.3×10^{-5}"]
    rows = [["Size", "Rated torque [Nm]", "Inertia [kgm^{2}]"]]
    rows += [[*row[:2], inertia] for row, inertia in zip(ROWS[1:], inertias, strict=True)]
    text = draw_pdf(tmp_path / "text.pdf", TITLE, rows, Style(size=11))
    scanned = values(read(page_with(tmp_path / "scan.pdf", picture_of(text)), []))
    assert values(read(text, []))["QX", "14", "inertia_kgm2"] == 0.079
    assert ("QX", "14", "inertia_kgm2") not in scanned
    assert scanned["QX", "19", "inertia_kgm2"] == 2.6e-6


def test_a_raised_dot_in_a_unit_is_no_letter(tmp_path):
    rows = [["Size", "Rated torque [N•m]"], *(row[:2] for row in ROWS[1:])]
    text = draw_pdf(tmp_path / "text.pdf", TITLE, rows, Style(size=9))
    assert values(read(page_with(tmp_path / "scan.pdf", picture_of(text)), []))["QX", "24", "rated_torque_nm"] == 60
