"""Opens a PDF with PDFium, and says where and how its pages are displayed."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Box, Matrix, then

if TYPE_CHECKING:
    from PIL.Image import Image

DAMAGED = "the PDF is truncated or damaged. Download it again."
SMALL_PAGE = 500  # units; only on a smaller page does it matter that a unit may be more than a point


def open_pdf(path: Path) -> pdfium.PdfDocument:
    limits.check_size(path)
    with path.open("rb") as file:
        head = file.read(1024)
    if not head:
        raise UnreadableFile("the file is empty. Download it again.")
    if b"%PDF-" not in head:
        raise UnreadableFile("the file is not a PDF. Replace it with the vendor's PDF, or remove it.")
    length = re.search(rb"/Linearized[^>]*/L (\d+)", head)  # the first pages of such a file open without the rest
    if length and int(length[1]) > path.stat().st_size + 1024:
        raise UnreadableFile(DAMAGED)
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableFile("the PDF is locked with a password. Save a copy without one.") from None
        raise UnreadableFile(DAMAGED) from None
    limits.check_pages(len(document))
    return document


def count_pages(path: Path) -> int:
    with open_pdf(path) as document:
        return len(document)


def load_page(document: pdfium.PdfDocument, index: int) -> pdfium.PdfPage:
    try:
        return document[index]
    except pdfium.PdfiumError:
        raise UnreadableFile(f"page {index + 1} is truncated or damaged. Download the PDF again.") from None


def page_size(path: Path, document: pdfium.PdfDocument, index: int) -> tuple[float, float]:
    """The width and height of the frame in which a page's boxes lie. PDFium's own size leaves out the UserUnit."""
    width, height = document.get_page_size(index)
    if max(width, height) >= SMALL_PAGE:
        return width, height
    from drivecat.extract.pages.dictionaries import Dictionaries

    with Dictionaries(path) as dictionaries:
        unit = dictionaries.user_unit(index)
    return width * unit, height * unit


@dataclass(frozen=True)
class View:
    """A loaded page, with its size in points. If annotations were drawn into it, `printed` objects precede theirs."""

    source: pdfium.PdfPage
    width: float
    height: float
    printed: int | None = None

    @property
    def box(self) -> Box:
        return Box(0, 0, self.width, self.height)

    @property
    def unit(self) -> float:
        return float(self.width / self.source.get_width())

    @property
    def matrix(self) -> Matrix:
        """From the PDF's coordinates to those of the displayed page."""
        left, bottom, right, top = self.source.get_bbox()
        turned: dict[int, Matrix] = {
            0: (1, 0, 0, -1, -left, top),
            90: (0, 1, 1, 0, -bottom, -left),
            180: (-1, 0, 0, 1, right, -bottom),
            270: (0, -1, -1, 0, top, right),
        }
        return then(turned[self.source.get_rotation()], (self.unit, 0, 0, self.unit, 0, 0))

    def picture(self, box: Box, scale: float, paper: tuple[int, int, int] = (255, 255, 255)) -> "Image":
        """A part of the page as a viewer shows it, with `scale` pixels to the point."""
        width, height = max(1, round(box.width * scale)), max(1, round(box.height * scale))
        bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGR)
        bitmap.fill_rect((*paper, 255), 0, 0, width, height)
        matrix = raw.FS_MATRIX(scale * self.unit, 0, 0, scale * self.unit, -box.x0 * scale, -box.top * scale)
        raw.FPDF_RenderPageBitmapWithMatrix(bitmap, self.source, matrix, raw.FS_RECTF(0, 0, width, height), 0)
        picture: Image = bitmap.to_pil()  # a copy, since the order of the colours differs
        bitmap.close()
        return picture
