"""Load diagrams, drawn in several manners from known functions, and the vendor's own."""

import math
from dataclasses import dataclass, replace

import pytest
from reportlab.pdfgen.canvas import Canvas

from drivecat.extract.diagrams.finding import find_diagrams
from drivecat.extract.pages.read import read_pages
from tests.drawing import Style, draw_table, frames_of

LOADS = {"QG060": 1200, "QG090": 2600, "QG120": 4500}  # N at 100 rpm
COLORS = [(0, 0, 0), (0.9, 0.1, 0.1), (0.2, 0.4, 0.9)]
LEFT, FOOT, WIDE, HIGH = 90, 120, 260, 170


def load(model, rpm):
    return LOADS[model] * (100 / rpm) ** (1 / 3)


def factor(model, mm):
    return 1.8 / (1 + 100 * mm / LOADS[model])


@dataclass(frozen=True)
class Manner:
    x_title: str = "Output speed n2 [rpm]"
    y_title: str = "Permitted radial load [N]"
    xs: tuple = (0, 500, 1000, 1500, 2000)
    ys: tuple = (0, 1000, 2000, 3000, 4000, 5000)
    law: object = load
    start: float = 100
    spell: object = "{:g}".format
    y_labels: tuple = ()
    logarithmic: bool = False
    colors: tuple = tuple(COLORS)
    legend_colors: tuple = ()
    labels: tuple = tuple(LOADS)
    dashes: tuple = ((), (), ())
    dots: bool = False
    legend_at: float = WIDE - 70
    in_pieces: bool = False
    grid: bool = True
    level_title: bool = False
    loads_in_table: tuple = tuple(LOADS.values())

    def place(self, value, ticks, length):
        scale = math.log if self.logarithmic else float
        return length * (scale(value) - scale(ticks[0])) / (scale(ticks[-1]) - scale(ticks[0]))


def draw_axes(canvas, manner):
    canvas.setLineWidth(0.4)
    canvas.rect(0, 0, WIDE, HIGH)
    for tick in manner.xs:
        x = manner.place(tick, manner.xs, WIDE)
        canvas.line(x, -3, x, HIGH if manner.grid else 0)
        canvas.drawCentredString(x + 1, -12, manner.spell(tick))
    for tick, text in zip(manner.ys, manner.y_labels or map(manner.spell, manner.ys), strict=True):
        y = manner.place(tick, manner.ys, HIGH)
        canvas.line(-3, y, WIDE if manner.grid else 0, y)
        canvas.drawRightString(-6, y - 4, text)  # a little low, as if set by eye
    canvas.drawCentredString(WIDE / 2, -25, manner.x_title)
    canvas.saveState()
    if manner.level_title:
        canvas.drawString(-25, HIGH + 12, manner.y_title)
    else:
        canvas.rotate(90)
        canvas.drawCentredString(HIGH / 2, 36, manner.y_title)
    canvas.restoreState()


def draw_curves(canvas, manner):
    canvas.setLineWidth(1)
    for model, color, dash in zip(LOADS, manner.colors, manner.dashes, strict=True):
        xs = [manner.start + (manner.xs[-1] - manner.start) * (n / 30) ** 2 for n in range(31)]
        xs = xs[::30] if manner.logarithmic else xs
        points = [(manner.place(x, manner.xs, WIDE), manner.place(manner.law(model, x), manner.ys, HIGH)) for x in xs]
        canvas.setStrokeColorRGB(*color)
        canvas.setDash(list(dash))
        path = canvas.beginPath()
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
            if manner.in_pieces:
                path.moveTo(*point)
        canvas.drawPath(path)
    for n, (label, color) in enumerate(zip(manner.labels, manner.legend_colors or manner.colors, strict=False)):
        x, y = manner.legend_at, HIGH - 9 - 10 * n
        canvas.setStrokeColorRGB(*color)
        canvas.setFillColorRGB(*color)
        canvas.setDash(list(manner.dashes[n]))
        canvas.circle(x + 14, y, 2, fill=1) if manner.dots else canvas.line(x, y, x + 16, y)
        canvas.setFillGray(0)
        canvas.drawString(x + 20, y - 2.5, label)


@pytest.fixture
def drawn(tmp_path):
    def draw(manner):
        canvas = Canvas(str(tmp_path / "qg.pdf"), pagesize=(500, 560))
        canvas.setFont("Helvetica", 15)
        canvas.drawString(40, 520, "QG gearboxes")
        rows = [
            [model, "5", f"{LOADS[model] // 30}", f"{n}"] for model, n in zip(LOADS, manner.loads_in_table, strict=True)
        ]
        draw_table(canvas, [["Model", "Ratio", "Nominal torque [Nm]", "Max. radial load [N]"], *rows], Style(), 40, 490)
        canvas.translate(LEFT, FOOT)
        canvas.setFont("Helvetica", 8)
        draw_axes(canvas, manner)
        draw_curves(canvas, manner)
        canvas.save()
        return tmp_path / "qg.pdf"

    return draw


POSITION = Manner("Position X (mm)", "Position load factor Kb", (0, 50, 100, 150), (0, 0.5, 1, 1.5, 2), factor, 0)
RIGHT = {
    "plain": Manner(),
    "dots, ticks and a legend outside": Manner(dots=True, grid=False, legend_at=WIDE + 15, level_title=True),
    "black dashes in pieces": Manner(colors=[(0, 0, 0), (0, 0, 0), COLORS[1]], dashes=((), (3, 2), ()), in_pieces=True),
    "German": Manner("Abtriebsdrehzahl [1/min]", "Zul. Radialkraft [N]", spell=lambda n: f"{n:,}".replace(",", ".")),
    "kilonewtons": Manner(y_title="Radial force (kN)", y_labels=tuple("012345")),
    "logarithmic": Manner(xs=(10, 100, 1000), ys=(100, 200, 500, 1000, 2000, 5000), logarithmic=True),
    "one colour a little off": Manner(legend_colors=(COLORS[0], (0.9, 0.1, 0.4), COLORS[2])),
    "two models to a curve": Manner(labels=("QG 60 / QGR 60", "QG 90 / QGR 90", "QG120/QGR120"), legend_at=150),
    "position factor": replace(POSITION, spell=lambda n: f"{n:g}".replace(".", ",")),
}
DOUBTFUL = {
    "do not tell which curve is whose": Manner(colors=(COLORS[0], COLORS[1], COLORS[1])),
    "differ in number": Manner(labels=("QG060", "QG090")),
    "no legend": Manner(labels=()),
    "names none of the gearboxes": Manner(labels=("10000 h", "20000 h", "30000 h")),
    "names QG060 twice": Manner(labels=("QG060", "QG060", "QG120")),
    "would take more load": Manner(labels=("QG090", "QG060", "QG120"), loads_in_table=("-", "-", 4500)),
    "never comes near": Manner(y_title="Radial force (kN)"),
    "gives no unit": Manner(y_title="Permitted radial load"),
    "has a scale or a condition": Manner(y_title="Radial load [10 N]"),
    "more than one load": Manner(y_title="Radial load and axial load [N]"),
    "does not say that its axis": Manner(x_title="Input speed [rpm]"),
}


@pytest.mark.parametrize("manner", RIGHT)
def test_every_point_lies_on_the_function_that_was_drawn(drawn, manner):
    manner = RIGHT[manner]
    frames = frames_of(drawn(manner))
    curves = frames["curves"]
    assert set(curves["curve"]) == {"radial_load" if manner.law is load else "position_factor"}
    for model in LOADS:
        points = curves.filter(model=model).select("x", "y").rows()
        assert (points[0][0], points[-1][0], len(points) > 25) == (manner.start, manner.xs[-1], True)
        assert [y for _, y in points] == pytest.approx([manner.law(model, x) for x, _ in points], rel=0.01)
    assert frames["sources"].filter(view_name="curves").height == curves.height


@pytest.mark.parametrize("doubt", DOUBTFUL)
def test_a_diagram_in_doubt_gives_nothing_but_a_finding(drawn, doubt):
    frames = frames_of(drawn(DOUBTFUL[doubt]))
    assert (frames["gearboxes"].height, frames["curves"].height) == (3, 0)
    assert doubt in frames["findings"].filter(rule="diagram_not_understood")["message"].item()


def test_an_axis_with_a_misprinted_number_gives_nothing(drawn):
    assert frames_of(drawn(Manner(y_labels=("0", "1000", "2000", "3500", "4000", "5000"))))["curves"].is_empty()


def test_the_drawing_of_a_page_with_no_diagram_is_not_read(root):
    for page in read_pages(root / "raw_pdfs/apex-paii.pdf", range(4)):
        assert find_diagrams(replace(page, drawing=pytest.fail)) == ()


def test_the_vendors_diagrams_give_both_curves_of_every_model(shared):
    frames = frames_of(shared / "datasheets/field/apex-paii.pdf")
    curves = frames["curves"]
    assert curves.select("model", "curve").n_unique() == 2 * frames["gearboxes"]["model"].n_unique() == 20
    x, y = curves.filter(model="PAII142", curve="radial_load").select("x", "y").row(-1)
    assert (x, y) == (2000, pytest.approx(1700, rel=0.02))
    x, y = curves.filter(model="PAIIR042", curve="position_factor").select("x", "y").row(-1)
    assert (x, y) == pytest.approx((72, 0.32), rel=0.03)
