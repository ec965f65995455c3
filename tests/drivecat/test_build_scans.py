"""What the commands do with scans, with OCR and without."""

import json
import subprocess
import sys

import duckdb
import pytest
from PIL import ImageDraw
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from drivecat.extract.pages.ocr import MODELS_VARIABLE
from tests.drawing import Style, draw_pdf, read
from tests.extract.pages.handmade import stream, write_pdf
from tests.extract.test_scans import ROWS, TITLE, page_with, picture_of


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "pdfs").mkdir()
    return tmp_path / "pdfs"


@pytest.fixture
def build(cli, folder, tmp_path):
    def run():
        built = cli("build", folder, "--catalog", tmp_path / "catalog.duckdb", "--format", "json")
        return {file["file"]: file["status"] for file in json.loads(built.out)}, " ".join(built.err.split())

    return run


def query(tmp_path, sql):
    with duckdb.connect(tmp_path / "catalog.duckdb", read_only=True) as db:
        return db.sql(sql).fetchall()


def test_a_blotted_figure_is_unknown_and_no_image_is_read_twice(build, folder, tmp_path):
    typeset = draw_pdf(tmp_path / "text.pdf", TITLE, ROWS, Style(size=9))
    [cell], picture = [source for source in read(typeset, []).sources if source.printed == "9500"], picture_of(typeset)
    x, y = (cell.x0 + cell.x1) / 2 * 200 / 72, (cell.top + cell.bottom) / 2 * 200 / 72
    ImageDraw.Draw(picture).rectangle((x - 14, y - 9, x + 1, y + 9), fill="black")
    page_with(folder / "scan.pdf", picture)

    assert build()[0] == {"scan.pdf": "read"}
    assert dict(query(tmp_path, "SELECT size, max_speed_rpm FROM couplings")) == {
        "14": 12000, "19": None, "24": 7000, "28": 6000,
    }  # fmt: skip
    assert query(tmp_path, "SELECT DISTINCT origin FROM sources") == [("image",)]
    [box] = query(tmp_path, "SELECT x0, top, x1, bottom FROM finding_places WHERE rule = 'unreadable_cell'")
    assert box == pytest.approx(cell[2:6], abs=2)

    [kept] = tmp_path.glob(".catalog*/**/page-1")
    written = kept.stat().st_mtime_ns
    assert build()[0] == {"scan.pdf": "cached"}
    (tmp_path / "catalog.duckdb").unlink()  # as a first build leaves it when it is interrupted
    assert build()[0] == {"scan.pdf": "read"}
    assert kept.stat().st_mtime_ns == written


def test_without_ocr_text_is_read_and_a_scan_names_the_command(build, folder, tmp_path, monkeypatch):
    monkeypatch.setenv(MODELS_VARIABLE, str(tmp_path))
    page_with(folder / "scan.pdf", picture_of(draw_pdf(folder / "text.pdf", TITLE, ROWS, Style(size=9))))
    statuses, messages = build()
    assert statuses == {"text.pdf": "read", "scan.pdf": "failed"}
    assert "pip install" in messages


def test_an_image_past_the_limit_is_refused_and_costs_no_other_file(build, folder):
    image = stream("00>", "/Subtype/Image/Width 40000/Height 40000/ColorSpace/DeviceGray/BitsPerComponent 8")
    write_pdf(folder / "huge.pdf", "600 0 0 800 0 0 cm /I Do", image, resources="/XObject<</I 5 0 R>>")
    draw_pdf(folder / "text.pdf", TITLE, ROWS)
    statuses, messages = build()
    assert statuses == {"text.pdf": "read", "huge.pdf": "failed"}
    assert "huge.pdf: its pages have an image of more than 80 million pixels" in messages


def test_text_loads_no_ocr(root):
    script = (
        "import sys, pathlib; from drivecat.extract.document import read_grids; read_grids(pathlib.Path(sys.argv[1])); "
        "print([name for name in ('cv2', 'onnxruntime', 'rapidocr') if name in sys.modules])"
    )
    command = [sys.executable, "-c", script, root / "raw_pdfs/apex-overview.pdf"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip() == "[]"


def test_reread_catches_a_font_that_draws_other_digits_than_it_names(build, cli, folder, tmp_path):
    rows = [("Size", "Rated torque [Nm]", "Weight [kg]"), ("14", "12", "0.1"), ("24", "35", "0.5"), ("28", "95", "1.4")]
    pdfmetrics.registerFont(TTFont("Vera", "Vera.ttf"))  # it is embedded with no names for its glyphs
    canvas = Canvas(str(folder / "map.pdf"), pageCompression=0, initialFontName="Vera")
    canvas.drawString(100, 740, TITLE)
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            canvas.drawString(100 + 140 * c, 700 - 20 * r, cell)
    (folder / "map.pdf").write_bytes(canvas.getpdfdata().replace(b"<39> <0039>", b"<39> <0037>"))
    build()
    assert query(tmp_path, "SELECT rated_torque_nm FROM couplings WHERE size = '28'") == [(75,)]
    checked = cli("validate", "--reread", "--catalog", tmp_path / "catalog.duckdb")
    assert checked.status == 1
    assert checked.out.count("its picture shows") == 1
    assert "The build read “75”, and its picture shows “95”" in " ".join(checked.out.split())
