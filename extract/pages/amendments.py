"""Drawn marks that change what the text says: a line through it, or a point or minus that is drawn and not typed."""

from collections.abc import Iterable, Sequence

from drivecat.extract.geometry import Box, turn
from drivecat.extract.pages.glyphs import MIDDLE, Doubts, Glyph, GlyphIndex
from drivecat.extract.pages.page import DOUBTFUL, Char
from drivecat.extract.pages.ruling import DrawnRule, Ruling, Slash
from drivecat.extract.pages.shapes import Shape
from drivecat.extract.pages.sight import CLEAR, WHITE, contrast

STRUCK = "it is struck out"
DRAWN_SIGN = "a point or sign in it is drawn, not typed"
THROUGH = 0.2  # ems from the middle of a glyph within which a line runs through it
REACH = 3.0  # points; no line further from a glyph's middle is looked at
LARGEST_SIGN = 9.0  # points


def find_strikes(ruling: Ruling, index: GlyphIndex) -> tuple[Doubts, list[DrawnRule]]:
    """The glyphs that are struck out, and the level lines that do it, which are no rules."""
    doubts: Doubts = {}
    strikes = []
    turned = GlyphIndex([glyph for glyph in index.glyphs if glyph.type.quarters % 2])
    heights = {at for at in {stroke[0] for stroke in ruling.level} if index.has_height(at - REACH, at + REACH)}
    for stroke in ruling.level:
        if stroke[0] in heights and (struck := _struck_by(stroke, index)):
            doubts |= dict.fromkeys(struck, STRUCK)
            strikes.append(stroke)
    for x, top, bottom, shape in ruling.upright if turned.glyphs else ():
        along = turned.within(x - REACH, top, x + REACH, bottom)
        struck = [glyph for glyph in along if abs(glyph.x - x) < THROUGH * glyph.type.size]
        if struck and _has_word(struck) and _is_dark(shape):
            doubts |= dict.fromkeys(struck, STRUCK)
    for slash in ruling.slashes:
        doubts |= dict.fromkeys(_slashed_by(slash, index), STRUCK)
    return doubts, strikes


def _is_dark(shape: Shape) -> bool:
    return contrast(shape.stroke or shape.fill or WHITE, WHITE) >= CLEAR


def _has_word(glyphs: Iterable[Glyph]) -> bool:
    return any(glyph.char.text.isalnum() for glyph in glyphs)


def _struck_by(stroke: DrawnRule, index: GlyphIndex) -> list[Glyph]:
    y, x0, x1, shape = stroke
    along = index.within(x0, y - REACH, x1, y + REACH)
    if not along:
        return []
    struck = [glyph for glyph in along if not glyph.type.quarters % 2 and abs(glyph.y - y) < THROUGH * glyph.type.size]
    if not _has_word(struck) or not _is_dark(shape):
        return []
    em = max(glyph.type.size for glyph in struck)
    if x1 - x0 < 0.45 * em:
        return []
    # A rule between two rows may run on through the text of a cell that spans both.
    beside = [glyph for glyph in index.within(x0, y - em, x1, y + em) if 0.45 * em < abs(glyph.y - y) < 0.95 * em]
    return struck if len(beside) <= len(struck) else []


def _slashed_by(slash: Slash, index: GlyphIndex) -> list[Glyph]:
    """The digits over which a slanting line was drawn afterwards."""
    (ax, ay), (bx, by), shape = slash
    box = Box(min(ax, bx), min(ay, by) - 1, max(ax, bx), max(ay, by) + 1)
    length = ((bx - ax) ** 2 + (by - ay) ** 2) ** 0.5
    return [
        glyph
        for glyph in index.within(*box)
        if glyph.order < shape.order
        and glyph.char.text.isdigit()
        and abs((glyph.x - ax) * (by - ay) - (glyph.y - ay) * (bx - ax)) < THROUGH * glyph.type.size * length
        and shape.clip.box.holds(glyph.x, glyph.y)
        and _is_dark(shape)
    ]


def find_drawn_signs(shapes: Sequence[Shape], index: GlyphIndex) -> list[Char]:
    """A doubtful character for each speck on the baseline between digits, and each short dash just before one."""
    signs = []
    for shape in shapes:
        x0, top, x1, bottom = shape.box
        if x1 - x0 < LARGEST_SIGN and bottom - top < LARGEST_SIGN:
            near = index.within(x0 - LARGEST_SIGN, top - LARGEST_SIGN, x1 + LARGEST_SIGN, bottom + LARGEST_SIGN)
            for glyph in near:
                if glyph.char.text.isdigit() and (sign := _sign_before(glyph.char, shape, near)) and _is_dark(shape):
                    signs.append(sign)
                    break
    return signs


def _sign_before(digit: Char, shape: Shape, near: Sequence[Glyph]) -> Char | None:
    corners = [point for points in shape.outlines for point in points] if shape.stroke else []
    xs, ys = zip(*(turn(x, y, digit.quarters) for x, y in corners or (shape.box[:2], shape.box[2:])), strict=True)
    em, x = digit.size, (min(xs) + max(xs)) / 2
    if not -0.05 * em < digit.x0 - max(xs) < 0.3 * em:
        return None
    wide, high, rise = (max(xs) - min(xs)) / em, (max(ys) - min(ys)) / em, (digit.base - (min(ys) + max(ys)) / 2) / em
    line = [char for glyph in near if abs((char := glyph.char).base - digit.base) < 0.1 * em and char.text != " "]
    if any(char.x0 < x < char.x1 for char in line):
        return None
    follows_digit = any(char.text.isdigit() and 0 <= x - char.x1 < 0.35 * em for char in line)
    is_point = wide < 0.25 and high < 0.35 and -0.12 < rise < 0.15 and follows_digit
    is_minus = 0.2 < wide < 0.7 and high < 0.13 and abs(rise - MIDDLE) < 0.13
    if not is_point and not is_minus:
        return None
    return digit._replace(text=DOUBTFUL, x0=min(x, digit.x0 - (0.25 if is_point else wide) * em), x1=digit.x0)
