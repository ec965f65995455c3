"""Comments, stamps and filled-in fields. A viewer shows them as part of the page, so they are read as part of it."""

from collections.abc import Iterator
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from drivecat.extract.geometry import Box, box_around, transform
from drivecat.extract.pages.amendments import STRUCK
from drivecat.extract.pages.bulk import address
from drivecat.extract.pages.contents import Contents
from drivecat.extract.pages.glyphs import Doubts, GlyphIndex
from drivecat.extract.pages.pdfium import View, load_page

AMENDED = "a comment on the page amends it"
NOT_SHOWN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
NO_CONTENT = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP, raw.FPDF_ANNOT_WATERMARK)
DELETING = (raw.FPDF_ANNOT_STRIKEOUT, raw.FPDF_ANNOT_REDACT)
WRITING = (raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_CARET)
MARKING = (raw.FPDF_ANNOT_HIGHLIGHT, raw.FPDF_ANNOT_UNDERLINE, raw.FPDF_ANNOT_SQUIGGLY, raw.FPDF_ANNOT_TEXT)


class Amendment(NamedTuple):
    box: Box
    cause: str


def load_annotated(document: pdfium.PdfDocument, index: int, size: tuple[float, float]) -> tuple[View, list[Amendment]]:
    """The page with its annotations drawn into it, in memory, and the places where they amend what is printed."""
    view = View(load_page(document, index), *size)
    amendments = _weed(view)
    if not raw.FPDFPage_GetAnnotCount(view.source):
        return view, amendments
    with closing(view.source) as page:
        page.render(scale=0.02).close()  # this makes an appearance for each annotation that lacks one
        shown = page.get_bbox()
        page.set_mediabox(*shown)  # flattening overlooks boxes that the page inherits
        page.set_cropbox(*shown)
        printed = raw.FPDFPage_CountObjects(page)
        raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
    return View(load_page(document, index), *size, printed), amendments


def _weed(view: View) -> list[Amendment]:
    """Removes the annotations that add nothing to read, and gives what all of them amend."""
    page = view.source
    amendments: list[Amendment] = []
    for place in reversed(range(raw.FPDFPage_GetAnnotCount(page))):
        annotation = raw.FPDFPage_GetAnnot(page, place)
        kind = raw.FPDFAnnot_GetSubtype(annotation)
        is_shown = kind not in NO_CONTENT and not raw.FPDFAnnot_GetFlags(annotation) & NOT_SHOWN
        if is_shown and (cause := _cause(annotation, kind)):
            amendments += [Amendment(transform(box, view.matrix), cause) for box in _boxes(annotation)]
        raw.FPDFPage_CloseAnnot(annotation)
        if not is_shown or kind in MARKING or kind in DELETING:  # their lines and fills are no rules or shading
            raw.FPDFPage_RemoveAnnot(page, place)
    return amendments


def _cause(annotation: Any, kind: int) -> str | None:
    if kind in DELETING:
        return STRUCK
    return AMENDED if kind in WRITING or kind in MARKING and _has_figure(annotation) else None


def _has_figure(annotation: Any) -> bool:
    buffer = (raw.FPDF_WCHAR * (raw.FPDFAnnot_GetStringValue(annotation, b"Contents", None, 0) // 2))()
    raw.FPDFAnnot_GetStringValue(annotation, b"Contents", buffer, 2 * len(buffer))
    return any(chr(code).isdigit() for code in buffer)


def _boxes(annotation: Any) -> Iterator[Box]:
    """The stretches of text that it marks, or else its rectangle."""
    quad, rectangle = raw.FS_QUADPOINTSF(), raw.FS_RECTF()
    count = raw.FPDFAnnot_CountAttachmentPoints(annotation)
    for place in range(count):
        raw.FPDFAnnot_GetAttachmentPoints(annotation, place, quad)
        yield box_around((quad.x1, quad.x2, quad.x3, quad.x4), (quad.y1, quad.y2, quad.y3, quad.y4))
    if not count and raw.FPDFAnnot_GetRect(annotation, rectangle):
        yield box_around((rectangle.left, rectangle.right), (rectangle.top, rectangle.bottom))


def find_amended(amendments: list[Amendment], contents: Contents, index: GlyphIndex) -> Doubts:
    """The printed glyphs that still show under an amendment. An annotation's own text is not among them."""
    if not amendments:
        return {}
    page, printed = contents.view.source, contents.view.printed
    places = range(0) if printed is None else range(printed, raw.FPDFPage_CountObjects(page))
    added = {address(raw.FPDFPage_GetObject(page, place)) for place in places}
    return {
        glyph: cause
        for box, cause in amendments
        for glyph in index.within(*box)
        if added.isdisjoint(contents.frames[glyph.order].forms)
    }


def prepare_forms(document: pdfium.PdfDocument) -> None:
    """Lets PDFium draw the values of fields that have no appearance of their own."""
    if document.get_formtype() == raw.FORMTYPE_ACRO_FORM:
        document.init_forms()
