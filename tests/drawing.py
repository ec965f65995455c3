"""Draws tables into PDFs, in the many ways that vendors do, and reads them back."""

import random
import re
from dataclasses import dataclass, replace

from reportlab.lib.pagesizes import A4
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from drivecat.extract.document import interpret, read_grids
from drivecat.extract.packing import pack, unpack
from drivecat.extract.profile_files import load_profile
from drivecat.extract.profiles import profile_paths
from drivecat.transform.pipeline import Input, transform

pdfmetrics.registerFont(TTFont("Vera", "Vera.ttf"))
CHINESE, JAPANESE = "STSong-Light", "HeiseiKakuGo-W5"  # the first has both scripts
pdfmetrics.registerFont(UnicodeCIDFont(CHINESE))
pdfmetrics.registerFont(UnicodeCIDFont(JAPANESE))
WIDE = "①②★※℃≦≧\u3000-\uffef"  # the characters that only those fonts have
FONTS = ["Helvetica", "Times-Roman", "Courier", "Vera"]
RULES = ["grid", "filled", "white", "open", "broken", "level", "pieces", "booktabs", "zebra", "none"]
SHIPPED = [load_profile(path) for path in profile_paths()]
LEFT, UP = "<", "^"  # in a table's rows: the cell to the left, or above, reaches here
MARGIN, GAP = 40, 12  # of a page, and between its blocks


@dataclass(frozen=True)
class Style:
    rules: str = "grid"
    font: str = "Helvetica"
    size: float = 8
    align: str = "centre"
    padding: float = 5
    leading: float = 1.8
    equal: bool = False  # columns of one width
    rotate: int = 0  # the page's /Rotate; the content is drawn so that it shows upright
    bold: bool = False  # drawn twice, slightly apart
    seed: int = 0
    widths: tuple = ()  # of the columns, if not from their text
    ideographs: str = CHINESE  # the font for what the other lacks


def cells_of(rows):
    """(row, column, rows spanned, columns spanned, text)"""
    for r, row in enumerate(rows):
        for c, text in enumerate(row):
            if text not in (LEFT, UP):
                across = next((n for n, other in enumerate(row[c + 1 :], 1) if other != LEFT), len(row) - c)
                down = next((n for n, other in enumerate(rows[r + 1 :], 1) if other[c] != UP), len(rows) - r)
                yield r, c, down, across, text


def _runs(text, style):
    """(text, font, size, rise). `_{..}` and `^{..}` are set as scripts."""
    for script, raised, base in re.findall(r"([_^])\{([^}]*)\}|((?:(?![_^]\{).)+)", text):
        size, rise = {"^": (0.7, 0.35), "_": (0.7, -0.2), "": (1, 0)}[script]
        for wide, narrow in re.findall(rf"([ -~]*[{WIDE}][ -~{WIDE}]*)|([^{WIDE}]+)", raised or base):
            yield wide or narrow, style.ideographs if wide else style.font, style.size * size, style.size * rise


def _width(text, style):
    return max(
        sum(pdfmetrics.stringWidth(run, font, size) for run, font, size, _ in _runs(line, style))
        for line in text.split("\n")
    )


def write(canvas, x, y, text, style):
    for run, font, size, rise in _runs(text, style):
        canvas.setFont(font, size)
        for offset in (0, 0.25) if style.bold else (0,):
            canvas.drawString(x + offset, y + rise, run)
        x += pdfmetrics.stringWidth(run, font, size)


def edges(rows, style, stub):
    cells = list(cells_of(rows))
    widths = [style.size] * len(rows[0])
    for _, c, _, across, text in sorted(cells, key=lambda cell: cell[3]):
        lack = _width(text, style) + 2 * style.padding - sum(widths[c : c + across])
        widths[c : c + across] = [width + max(0, lack) / across for width in widths[c : c + across]]
    widths = list(style.widths) or widths
    if style.equal:
        widths[stub:] = [max(widths[stub:])] * len(widths[stub:])
    lines = [
        max([1, *(text.count("\n") + 1 for r, _, down, _, text in cells if r == n and down == 1)])
        for n in range(len(rows))
    ]
    heights = [style.size * (style.leading + 1.15 * (count - 1)) for count in lines]
    return [sum(widths[:n]) for n in range(len(widths) + 1)], [-sum(heights[:n]) for n in range(len(heights) + 1)]


def _rule(canvas, style, chance, x0, y0, x1, y1):
    if style.rules == "filled":
        canvas.rect(x0 - 0.25, y1 - 0.25, x1 - x0 + 0.5, y0 - y1 + 0.5, stroke=0, fill=1)
    elif style.rules != "broken":
        canvas.line(x0, y0, x1, y1)
    elif chance.random() > 0.02:
        canvas.line(x0 + (x1 > x0), y0 - (y0 > y1), x1, y1)


def _shade_rows(canvas, style, head, xs, ys):
    canvas.setFillGray(0.88)
    for r in range(len(ys) - 1):
        if style.rules == "white" or r < head or (r - head) % 2:
            canvas.rect(xs[0], ys[r + 1], xs[-1], ys[r] - ys[r + 1], stroke=0, fill=1)
    canvas.setFillGray(0)


def _draw_rules(canvas, rows, style, head, xs, ys):
    chance, cells = random.Random(style.seed), list(cells_of(rows))
    canvas.setLineWidth(0.5)
    if style.rules in ("white", "zebra"):
        _shade_rows(canvas, style, head, xs, ys)
        canvas.setStrokeGray(1)
    if style.rules == "booktabs":
        for y in (ys[0], ys[head], ys[-1]):
            canvas.line(xs[0], y, xs[-1], y)
    if style.rules == "level":
        for r in range(1, len(rows) + 1):
            ruled = "".join(
                "-" if any(a + d == r and c <= n < c + w for a, c, d, w, _ in cells) else " "
                for n in range(len(xs) - 1)
            )
            for stretch in re.finditer("-+", ruled):
                canvas.line(xs[stretch.start()], ys[r], xs[stretch.end()], ys[r])
    if style.rules in ("grid", "filled", "white", "open", "broken", "pieces"):
        for r, c, down, across, _ in cells:
            left, right, top, bottom = xs[c], xs[c + across], ys[r], ys[r + down]
            for y in (bottom, top) if r == 0 else (bottom,):
                _rule(canvas, style, chance, left, y, right, y)
            for x in () if style.rules == "pieces" else (right, left) if c == 0 else (right,):
                if style.rules != "open" or xs[0] < x < xs[-1]:
                    _rule(canvas, style, chance, x, top, x, bottom)
    canvas.setStrokeGray(0)


def draw_table(canvas, rows, style, x, y, head=1, stub=1):
    """With its top left corner at x, y. Returns its width and height."""
    xs, ys = edges(rows, style, stub)
    canvas.saveState()
    canvas.translate(x, y)
    _draw_rules(canvas, rows, style, head, xs, ys)
    for r, c, down, across, text in cells_of(rows):
        lines = text.split("\n")
        align = "left" if c == 0 and stub > 1 else "centre" if style.align == "right" and across > 1 else style.align
        for n, line in enumerate(lines):
            room = xs[c + across] - xs[c] - _width(line, style)
            indent = {"left": style.padding, "centre": room / 2, "right": room - style.padding}[align]
            base = (ys[r] + ys[r + down]) / 2 + style.size * (1.15 * ((len(lines) - 1) / 2 - n) - 0.33)
            write(canvas, xs[c] + indent, base, line, style)
    canvas.restoreState()
    return xs[-1], -ys[-1]


def draw_pdf(path, title, rows, style=Style(), head=1, stub=1, notes=()):  # noqa: B008
    """One page with a title, a table and its footnotes."""
    xs, ys = edges(rows, style, stub)
    width, height = max(xs[-1], 400) + 80, 160 - ys[-1]
    canvas = Canvas(str(path), pagesize=(width, height), invariant=True)
    canvas.setPageRotation(style.rotate)
    canvas.translate(*{0: (0, 0), 90: (height, 0), 180: (width, height), 270: (0, width)}[style.rotate])
    canvas.rotate(style.rotate)
    write(canvas, 40, height - 40, title, replace(style, size=15, bold=False))
    _, high = draw_table(canvas, rows, style, 40, height - 65, head, stub)
    for n, note in enumerate(notes, 1):
        write(canvas, 40, height - 70 - high - 11 * n, note, style)
    canvas.save()
    return path


# The blocks of a page. Each tells its `extent`, and can `draw` itself from its top left corner.


@dataclass(frozen=True)
class Text:
    text: str
    size: float = 8

    def lines(self):
        return [line.strip() for line in self.text.strip().split("\n")]

    def extent(self, style):
        return _width("\n".join(self.lines()), replace(style, size=self.size)), 1.25 * self.size * len(self.lines())

    def draw(self, canvas, x, y, style):
        for n, line in enumerate(self.lines()):
            write(canvas, x, y - self.size * (1 + 1.25 * n), line, replace(style, size=self.size))


@dataclass(frozen=True)
class Title(Text):
    size: float = 16


@dataclass(frozen=True)
class Footer(Text):
    """Stands at the foot of its page."""

    size: float = 7


class Grid:
    def __init__(self, rows, head=1, stub=1, **style):
        self.rows, self.head, self.stub, self.style = rows, head, stub, style

    def extent(self, style):
        xs, ys = edges(self.rows, replace(style, **self.style), self.stub)
        return xs[-1], -ys[-1]

    def draw(self, canvas, x, y, style):
        draw_table(canvas, self.rows, replace(style, **self.style), x, y, self.head, self.stub)


@dataclass(frozen=True)
class Sketch:
    """A stepped shaft, with a dimension line for each of the words in `labels`."""

    labels: str

    def extent(self, style):
        return 220, 70 + 14 * len(self.labels.split())

    def draw(self, canvas, x, y, style):
        for left, width, height in ((10, 50, 20), (60, 90, 60), (150, 60, 44)):
            canvas.rect(x + left, y - 30 - height / 2, width, height)
        canvas.circle(x + 180, y - 30, 6)
        for n, label in enumerate(self.labels.split()):
            level, right = y - 76 - 14 * n, x + min(60 + 45 * n, 210)
            canvas.lines([(x + 10, level, right, level), (right, level - 2, right, y - 62)])
            write(canvas, (x + right) / 2 - 5, level + 2, label, style)


class Stack:
    """Blocks one below the other."""

    def __init__(self, *blocks):
        self.blocks = blocks

    def extent(self, style):
        widths, heights = zip(*(block.extent(style) for block in self.blocks), strict=True)
        return max(widths), sum(heights) + GAP * (len(heights) - 1)

    def draw(self, canvas, x, y, style):
        for block in self.blocks:
            block.draw(canvas, x, y, style)
            y -= block.extent(style)[1] + GAP


class Beside:
    """Blocks side by side."""

    def __init__(self, *blocks, gap=2 * GAP):
        self.blocks, self.gap = blocks, gap

    def extent(self, style):
        widths, heights = zip(*(block.extent(style) for block in self.blocks), strict=True)
        return sum(widths) + self.gap * (len(widths) - 1), max(heights)

    def draw(self, canvas, x, y, style):
        for block in self.blocks:
            block.draw(canvas, x, y, style)
            x += block.extent(style)[0] + self.gap


class Page(Stack):
    """Of A4's size, or wider if its blocks are."""

    def extent(self, style):
        return max(A4[0], super().extent(style)[0] + 2 * MARGIN), A4[1]

    def draw(self, canvas, x, y, style):
        Stack(*(b for b in self.blocks if not isinstance(b, Footer))).draw(canvas, x + MARGIN, y - MARGIN, style)
        Stack(*(b for b in self.blocks if isinstance(b, Footer))).draw(canvas, x + MARGIN, MARGIN, style)


class Spread(Beside):
    """Two pages on one sheet."""

    def __init__(self, left, right):
        super().__init__(left, right, gap=0)


class Blueprint(Stack):
    """A framed page in landscape. Its last block is the title block, in the bottom right corner."""

    def extent(self, style):
        return A4[1], A4[0]

    def draw(self, canvas, x, y, style):
        *views, title_block = self.blocks
        (width, height), (wide, high) = self.extent(style), title_block.extent(style)
        canvas.rect(20, 20, width - 40, height - 40)
        for n in range(6):
            write(canvas, width * (n + 0.5) / 6, height - 16, str(n + 1), style)
            write(canvas, 9, height * (5.5 - n) / 6, "ABCDEF"[n], style)
        Stack(*views).draw(canvas, x + MARGIN, y - MARGIN, style)
        title_block.draw(canvas, width - 20 - wide, 20 + high, style)


def draw_pages(path, pages, style, author=""):
    canvas = Canvas(str(path), invariant=True)
    canvas.setAuthor(author)
    canvas.setTitle("")
    for page in pages:
        width, height = page.extent(style)
        canvas.setPageSize((width, height))
        page.draw(canvas, 0, height, style)
        canvas.showPage()
    canvas.save()
    return path


def read(path, profiles=SHIPPED):
    return interpret(read_grids(path), profiles)[0]


def frames_of(*paths, profiles=SHIPPED, errata=()):
    return transform(
        [Input(path.name, str(path), "", "read", None, unpack(pack(read(path, profiles)))) for path in paths], errata
    ).frames
