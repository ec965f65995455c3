"""Glyphs that show another character than their font's Unicode map says."""

import re
import sys
from collections.abc import Sequence
from functools import lru_cache

from drivecat.extract.geometry import Box
from drivecat.extract.pages.glyphs import Doubts, Glyph, Lettering
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED, Char

SYMBOL_FONT = re.compile(r"(Symbol(MT|PS|Std|ITC\w*|Prop\w*)?|StandardSym\w*)([-,].*)?", re.IGNORECASE)
PICTURE_FONT = re.compile(r"dings|dingbat", re.IGNORECASE)
SIGN_FONT = re.compile(r"Math\w*-?Pi|GreekwithMath", re.IGNORECASE)  # its signs stand at the codes of digits
PRIVATE = 0xF000  # Windows adds this to the codes of a symbol font

GREEK = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ"
)
SIGNS = str.maketrans("£³´Æ¸»¹¥¢²ÒâÓãÔä", "≤≥×∅÷≈≠∞′″®®©©™™")  # the Symbol font's signs, by their codes in Latin-1
PRIVATE_SIGNS = {PRIVATE + code: sign for code, sign in (SIGNS | str.maketrans("-°±×·", "−°±·•")).items()}
IN_SYMBOL_FONT = {PRIVATE + code: GREEK.get(code, code) for code in range(32, 127)} | GREEK | SIGNS | PRIVATE_SIGNS

SHAPES = {  # how far above the baseline the top and the foot of these characters lie, in ems
    "0123456789ABCDEFGHIKLMNOPRSTUVWXYZbdhkl": ((0.6, 0.85), (-0.05, 0.05)),
    "acemnorsuvwxz": ((0.38, 0.6), (-0.05, 0.05)),
    "gpqy": ((0.38, 0.62), (-0.3, -0.1)),
    ".,": ((0.03, 0.28), (-0.3, 0.05)),
    "-": ((0.2, 0.5), (0.1, 0.4)),
}
MISNAMED = {"f": "≤", "g": "≥"}  # by Ghostscript 10.0, when it saves a PDF anew
NARROW = 0.43  # ems; superscript glyphs are narrower
RAISED_FROM = dict.fromkeys("0123456789", 0.2) | dict.fromkeys("()", 0.1) | dict.fromkeys("-−", 0.43)
NO_SPACE = "its font calls a mark between its digits a space"
NO_DIGIT = "a sign in it has the code of a digit"


@lru_cache(4096)
def shown_by(font: str, text: str) -> str:
    """What a font of that name shows for the text that it gives."""
    if SYMBOL_FONT.fullmatch(font):
        return text.translate(IN_SYMBOL_FONT)
    if PICTURE_FONT.search(font):
        return UNMAPPED if text.isascii() and text != " " else text
    if SIGN_FONT.search(font) and text.isascii() and text != " ":
        return DOUBTFUL if text.isdigit() else text.translate(GREEK) if text.isalpha() else UNMAPPED
    return text.translate(PRIVATE_SIGNS)


def correct(glyphs: Sequence[Glyph], lettering: Lettering, producer: str) -> Doubts:
    """Gives each glyph the character that it shows. Returns those for which that cannot be told."""
    doubts: Doubts = {}
    _name_by_codes([glyph for glyph in glyphs if glyph.char.text == UNMAPPED], lettering)
    pairs = {(glyph.type.font, glyph.char.text) for glyph in glyphs}
    for glyph in glyphs if any(shown_by(font, text) != text for font, text in pairs) else ():
        text = shown_by(glyph.type.font, glyph.char.text)
        if text == DOUBTFUL:
            doubts[glyph] = NO_DIGIT
        elif text != glyph.char.text:
            glyph.char = glyph.char._replace(text=text)
    if "Ghostscript" in producer:
        _correct_signs(glyphs, lettering)
    _raise_superscripts(glyphs, lettering)
    return doubts | dict.fromkeys(_inked_spaces(glyphs, lettering), NO_SPACE)


def _upright_inks(glyphs: Sequence[Glyph], lettering: Lettering) -> list[tuple[Glyph, Box]]:
    return [(g, ink.turned(g.type.quarters)) for g, ink in zip(glyphs, lettering.inks(glyphs), strict=True)]


def _name_by_codes(unmapped: Sequence[Glyph], lettering: Lettering) -> None:
    """Some producers write no Unicode map, because their codes are Unicode. The glyphs' shapes tell if that is so.

    A font with too few glyphs to tell is trusted if nothing speaks against it and another font of the page is proven.
    """
    fonts: dict[str, dict[Glyph, str]] = {}
    for glyph, code in zip(unmapped, lettering.codes(unmapped), strict=True):
        fonts.setdefault(glyph.type.font, {})[glyph] = chr(min(code, sys.maxunicode))
    evidence = [(texts, _shapes_that_fit(texts, lettering)) for texts in fonts.values()]
    if any(fits and len(fits) >= 8 and len(set(fits)) >= 2 for _, fits in evidence):
        for glyph, text in (pair for texts, fits in evidence if fits is not None for pair in texts.items()):
            glyph.char = glyph.char._replace(text=text)


def _shapes_that_fit(texts: dict[Glyph, str], lettering: Lettering) -> list[str] | None:
    """The shape of each character whose glyph has the shape that it should have, or None if any has not."""
    samples = {text: glyph for glyph, text in texts.items()}
    if not all(text.isprintable() or text.isspace() and text > " " for text in samples):
        return None
    fits = []
    for text, (glyph, ink) in zip(samples, _upright_inks(list(samples.values()), lettering), strict=True):
        top, foot = ((glyph.char.base - y) / glyph.char.size for y in (ink.top, ink.bottom))
        for shape, (tops, feet) in SHAPES.items():
            if text in shape:
                if not (tops[0] <= top <= tops[1] and feet[0] <= foot <= feet[1]):
                    return None
                fits.append(shape)
    return fits


def _correct_signs(glyphs: Sequence[Glyph], lettering: Lettering) -> None:
    """A sign is in no word, about as wide as high, and lower than an f or g is from top to tail."""
    letters = {glyph.place for glyph in glyphs if glyph.char.text.isascii() and glyph.char.text.isalpha()}
    alone = [g for g in glyphs if g.char.text in MISNAMED and letters.isdisjoint((g.place - 1, g.place + 1))]
    for glyph, ink in _upright_inks(alone, lettering):
        short, long = sorted((ink.width, ink.height))
        if long < 0.645 * glyph.char.size and short > 0.72 * long:
            glyph.char = glyph.char._replace(text=MISNAMED[glyph.char.text])


def _raise_superscripts(glyphs: Sequence[Glyph], lettering: Lettering) -> None:
    """A font's own superscript has the code, size and baseline of the plain digit. Only its ink is higher."""
    narrow = [g for g in glyphs if (c := g.char).text in RAISED_FROM and c.x1 - c.x0 < NARROW * c.size]
    for glyph, ink in _upright_inks(narrow, lettering):
        text, x0, x1, base, size, quarters = glyph.char
        if base - ink.bottom > RAISED_FROM[text] * size:
            glyph.char = Char(text, x0, x1, base - 0.35 * size, 0.65 * size, quarters)


def _inked_spaces(glyphs: Sequence[Glyph], lettering: Lettering) -> list[Glyph]:
    spaces = [
        glyph
        for glyph, after in zip(glyphs, glyphs[1:], strict=False)
        if glyph.char.text.isspace() and after.char.text.isdigit()
    ]
    return [
        glyph
        for glyph, ink in _upright_inks(spaces, lettering)
        if 0.04 < ink.height / glyph.char.size < 0.5 and 0.04 * glyph.char.size < ink.width
    ]
