"""Pictures of pages. A crop is a window on such a picture, so one picture serves all the values of a page."""

import io
import threading
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import pypdfium2 as pdfium

from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Box
from drivecat.extract.pages.annotations import prepare_forms
from drivecat.extract.pages.pdfium import open_pdf, page_size

PDFIUM = threading.Lock()
"""PDFium serves one thread at a time."""

_PIXELS = 2600  # along a page's longer side


@dataclass(frozen=True)
class PagePicture:
    """Where a page's picture is to be had, and the page's size in points."""

    file: str
    sha256: str
    page: int
    width: float
    height: float


@dataclass(frozen=True)
class Crop:
    """A cell, and the table around it."""

    picture: PagePicture
    cell: Box
    table: Box

    @property
    def close_up(self) -> Box:
        """The cell with the edges of its neighbours. Of a merged cell, the middle, where its text is."""
        x0, top, x1, bottom = self.cell
        line = max(self.picture.width, self.picture.height) / 70
        across, down = (
            (x1 - x0 if x1 - x0 < 14 * line else 9 * line) / 2 + line,
            min(bottom - top, 3 * line) / 2 + line / 3,
        )
        x, y = (x0 + x1) / 2, (top + bottom) / 2
        return Box(x - across, y - down, x + across, y + down)

    @property
    def overview(self) -> Box:
        """The table with its title."""
        margin = self.picture.width / 80
        x0, top, x1, bottom = self.table
        return Box(x0 - margin, max(top - 4 * margin, 0), x1 + margin, bottom + margin)


@lru_cache(maxsize=1024)
def picture_of(file: str, path: Path, sha256: str, page: int) -> PagePicture:
    """Raises UnreadableFile."""
    with PDFIUM, open_pdf(path) as document:
        if not 1 <= page <= len(document):
            raise UnreadableFile(f"it has no page {page}.")
        return PagePicture(file, sha256, page, *page_size(path, document, page - 1))


@lru_cache(maxsize=24)
def draw(path: Path, sha256: str, page: int) -> bytes:
    """A JPEG of the page as displayed. Raises UnreadableFile."""
    with PDFIUM, open_pdf(path) as document:
        try:
            prepare_forms(document)
            source = document[page - 1]
            picture = source.render(scale=_PIXELS / max(source.get_size())).to_pil().convert("RGB")
        except pdfium.PdfiumError:
            raise UnreadableFile(f"page {page} cannot be drawn. Download the PDF again.") from None
    jpeg = io.BytesIO()
    picture.save(jpeg, "JPEG", quality=85)
    return jpeg.getvalue()
