"""Holds PDFium's glyphs against pdfplumber's, which go by the names that a font gives its glyphs."""

from collections.abc import Iterable, Iterator, Sequence

from drivecat.extract.pages.dictionaries import disagree, is_named
from drivecat.extract.pages.glyphs import Doubts, Glyph, GlyphIndex
from drivecat.extract.pages.page import UNMAPPED, Char

SAME_PLACE = 0.12  # ems between the origins of one glyph in two readings


def is_in_doubt(glyphs: Sequence[Glyph], disputed: frozenset[str]) -> bool:
    """Whether a glyph's name may differ from its character, or one between two digits has no character."""
    texts = [glyph.char.text for glyph in glyphs]
    if not disputed.isdisjoint(texts):
        return True
    return UNMAPPED in texts and any(
        glyph.char.text == UNMAPPED
        and before.char.text.isdigit()
        and after.char.text.isdigit()
        and before.order == glyph.order == after.order
        for before, glyph, after in zip(glyphs, glyphs[1:], glyphs[2:], strict=False)
    )


def pair_up(chars: Iterable[Char], index: GlyphIndex) -> Iterator[tuple[Char, list[Glyph]]]:
    """Each of pdfplumber's characters, with PDFium's glyphs in its place."""
    for char in chars:
        x0, top, x1, bottom = char.box
        reach = SAME_PLACE * char.size
        near = index.within(x0 - char.size, top - reach, x1 + char.size, bottom + reach)
        yield char, [g for g in near if g.char.quarters == char.quarters and abs(g.char.x0 - char.x0) < reach]


def is_same(one: Char, other: Char) -> bool:
    return not disagree(one.text, other.text) and one.size < 2 * other.size and other.size < 2 * one.size


def compare(chars: Iterable[Char], index: GlyphIndex) -> Doubts:
    """The glyphs on which the readings disagree. One that only pdfplumber can name gets that name."""
    readings: dict[Glyph, list[str]] = {}
    for char, glyphs in pair_up(chars, index):
        for glyph in glyphs:
            readings.setdefault(glyph, []).append(char.text)
    doubts = {}
    for glyph, texts in readings.items():
        own = glyph.char.text
        if all(disagree(own, text) for text in texts):
            doubts[glyph] = f"its font names a glyph {texts[0]!r} and maps it to {own!r}"
        elif not is_named(own) and len(texts) == 1 and is_named(texts[0]):
            glyph.char = glyph.char._replace(text=texts[0])
    return doubts
