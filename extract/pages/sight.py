"""Which glyphs a person can see.

Geometry picks the few that may be covered, clipped or of their background's colour. The page is then drawn with
and without them, and the difference decides. So masks, blending and patterns need no rules of their own.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from drivecat.extract.geometry import Box, enclose
from drivecat.extract.pages.contents import TEXT, Contents
from drivecat.extract.pages.glyphs import Doubts, Glyph, GlyphIndex, Lettering, Paint
from drivecat.extract.pages.ruling import Ruling
from drivecat.extract.pages.shapes import THICKEST_RULE, Shape

WHITE: Paint = (255, 255, 255, 255)
CLEAR = 60  # a contrast, of 255, at which text surely shows
FAINT = 14  # the least difference between two pictures that a person notices
PIXELS_TO_THE_EM = 16
MOST_PIXELS = 6e6
MOST_PICTURES = 5
MOSTLY, HARDLY = 0.55, 0.2  # shares of a glyph that show
FIGURE = frozenset("0123456789.,-")
PARTLY_HIDDEN = "a part of it is covered or cut off"


class Patch(NamedTuple):
    """An area that is painted. It has a `paint` only if all of it is known to have that colour."""

    order: int
    box: Box
    paint: Paint | None
    is_image: bool = False


def find_seen(
    contents: Contents, lettering: Lettering, index: GlyphIndex, patches: list[Patch]
) -> tuple[Lettering, GlyphIndex, Doubts]:
    """The glyphs that show and are no watermark, with their lettering, and the digits of which too little shows."""
    hidden, doubts = _look_at(_find_suspects(contents, index, patches), contents, lettering)
    if gone := {glyph.order for glyph in hidden} - {glyph.order for glyph in index.glyphs if glyph not in hidden}:
        contents.discard(gone)
        again = Lettering(contents)
        has_changed = again.count_outside(gone) != lettering.count_outside(gone)
        if has_changed and len(again.glyphs) > sum(glyph.order not in gone for glyph in index.glyphs):
            return find_seen(contents, again, GlyphIndex(again.glyphs), patches)
    index = index.without(hidden)
    watermarks = _find_watermarks(index.glyphs, index)
    doubts = {glyph: cause for glyph, cause in doubts.items() if glyph not in watermarks}
    return lettering, index.without(watermarks), doubts


def _find_suspects(contents: Contents, index: GlyphIndex, patches: list[Patch]) -> set[Glyph]:
    glyphs = index.glyphs
    suspects: set[Glyph] = set()
    grounds: dict[Glyph, Patch] = {}
    for patch in patches:
        for glyph in index.within(*patch.box):
            if patch.order > glyph.order:
                suspects.add(glyph)
            else:
                grounds[glyph] = patch
    return suspects.union(_faint(glyphs, grounds), _clipped(glyphs, contents))


def _faint(glyphs: Sequence[Glyph], grounds: dict[Glyph, Patch]) -> Iterator[Glyph]:
    """Glyphs that may not stand out from their ground. Light words on a photograph are taken as they are."""
    pale = {kind for kind in {glyph.type for glyph in glyphs} if contrast(kind.paint, WHITE) < CLEAR}
    yield from (glyph for glyph in glyphs if glyph.type in pale and glyph not in grounds) if pale else ()
    for glyph, (_, _, paint, is_image) in grounds.items():
        if contrast(glyph.type.paint, paint or WHITE) < CLEAR and (not is_image or glyph.char.text.isdigit()):
            yield glyph


def _clipped(glyphs: Sequence[Glyph], contents: Contents) -> Iterator[Glyph]:
    orders, whole = list({glyph.order for glyph in glyphs}), (contents.view.box, True)
    clips = {order: clip for order, clip in zip(orders, contents.clips(orders), strict=True) if clip != whole}
    for glyph in glyphs if clips else ():
        if (clip := clips.get(glyph.order)) and not (clip.is_box and clip.box.holds(glyph.x, glyph.y)):
            yield glyph


def find_patches(shapes: Iterable[Shape], ruling: Ruling) -> list[Patch]:
    """In the order in which they are painted."""
    patches = [
        Patch(shape.order, box, paint if shape.is_opaque and shape.clip.is_box else None)
        for box, paint, shape in ruling.blocks
    ]
    plain = {patch.order for patch in patches}
    for shape in shapes:
        if shape.order in plain or shape.stroke and not shape.fill and shape.stroke_width <= THICKEST_RULE:
            continue
        x0, top, x1, bottom = shape.box
        if x1 - x0 > THICKEST_RULE and bottom - top > THICKEST_RULE and not _is_ruling(shape):
            patches.append(
                Patch(shape.order, shape.box.within(shape.clip.box), None, not shape.fill and not shape.stroke)
            )
    return sorted(patches, key=lambda patch: patch.order)


def _is_ruling(shape: Shape) -> bool:
    """Whether a fill is only thin strips, as when one path has all the rules of a table."""
    extents = ([max(axis) - min(axis) for axis in zip(*points, strict=True)] for points in shape.outlines)
    return len(shape.outlines) > 1 and not shape.stroke and all(min(sides) <= THICKEST_RULE for sides in extents)


@lru_cache(1024)
def contrast(paint: Paint, ground: Paint) -> float:
    return max(abs(ink - under) for ink, under in zip(paint[:3], ground, strict=False)) * paint[3] / 255


def _look_at(suspects: set[Glyph], contents: Contents, lettering: Lettering) -> tuple[set[Glyph], Doubts]:
    """The glyphs that do not show, and the digits of which too little shows."""
    marks = [glyph for glyph in lettering.glyphs if glyph in suspects and not glyph.char.text.isspace()]
    inks = {glyph: ink for glyph, ink in zip(marks, lettering.inks(marks), strict=True) if not ink.is_empty}
    shares = dict(_shares_shown(inks, contents)) if inks else {}
    hidden = {glyph for glyph, share in shares.items() if share < HARDLY}
    doubts = {g: PARTLY_HIDDEN for g, share in shares.items() if HARDLY <= share < MOSTLY and g.char.text.isdigit()}
    if hidden:
        cut = {(g.order, g.place + step) for g in hidden if g.char.text in FIGURE for step in (-1, 1)}
        rest = (g for g in lettering.glyphs if (g.order, g.place) in cut and g.char.text in FIGURE and g not in hidden)
        doubts |= dict.fromkeys(rest, PARTLY_HIDDEN)
        orders = {glyph.order for glyph in hidden}
        hidden.update(glyph for glyph in suspects if glyph.order in orders and glyph.char.text.isspace())
    return hidden, doubts


def _shares_shown(inks: dict[Glyph, Box], contents: Contents) -> Iterator[tuple[Glyph, float]]:
    from PIL import ImageChops

    view = contents.view
    area = enclose(inks.values()).grown(2).within(view.box)
    scale = PIXELS_TO_THE_EM / min(glyph.type.size for glyph in inks)
    scale = min(scale, (MOST_PIXELS / (area.width * area.height)) ** 0.5)
    texts = set(contents.orders(TEXT))
    with contents.without(texts):
        bare = view.picture(area, scale)
    for group in _apart(inks):
        with contents.without(texts - {glyph.order for glyph in group}):
            difference = ImageChops.difference(view.picture(area, scale), bare)
        red, green, blue = difference.split()
        shown = ImageChops.lighter(ImageChops.lighter(red, green), blue).point([0] * FAINT + [255] * (256 - FAINT))
        for glyph in group:
            x0, top, x1, bottom = (round((at - area[n % 2]) * scale) for n, at in enumerate(inks[glyph]))
            wide, high = max(x1 - x0, 1), max(bottom - top, 1)
            seen = Box(*shown.crop((x0, top, x0 + wide, top + high)).getbbox() or (0, 0, 0, 0))
            yield glyph, seen.width * seen.height / (wide * high)


def _apart(inks: dict[Glyph, Box]) -> list[list[Glyph]]:
    """Groups in which the glyphs of one object do not lie on those of another, so that one picture tells them all."""
    index = GlyphIndex(list(inks))
    rivals: dict[int, set[int]] = {glyph.order: set() for glyph in inks}
    for glyph in inks:
        for other in index.within(*glyph.char.box):
            rivals[glyph.order].add(other.order)
            rivals[other.order].add(glyph.order)
    turns: dict[int, int] = {}
    for order, others in rivals.items():
        taken = {turns[other] for other in others if other in turns}
        turns[order] = min(set(range(MOST_PICTURES)) - taken, default=0)
    return [[glyph for glyph in inks if turns[glyph.order] == turn] for turn in set(turns.values())]


def _find_watermarks(glyphs: Sequence[Glyph], index: GlyphIndex) -> set[Glyph]:
    """Lines of text that lie across other text, and are pale or far larger than it."""
    sizes = sorted(glyph.type.size for glyph in glyphs[::7])
    types = {glyph.type for glyph in glyphs}
    pale = {kind for kind in types if FAINT <= contrast(kind.paint, WHITE) < 2 * CLEAR}
    odd = pale | {kind for kind in types if kind.size >= 2 * sizes[len(sizes) // 2]}
    lines: dict[object, list[Glyph]] = {}
    for glyph in glyphs if odd else ():
        if glyph.type in odd:
            lines.setdefault((glyph.type, round(glyph.char.base)), []).append(glyph)
    found: set[Glyph] = set()
    for line in lines.values():
        kind = line[0].type
        under = {other for glyph in line if not glyph.char.text.isspace() for other in index.within(*glyph.char.box)}
        under = {other for other in under if other.type not in pale and other.char.text.isalnum()}
        smaller = sum(2 * other.type.size <= kind.size for other in under)
        is_shadow = {other.char.text for other in under} == {g.char.text for g in line if g.char.text.isalnum()}
        if smaller >= 4 or kind in pale and under and not is_shadow:
            found.update(line)
    return found
