"""The reader that builds use. Tests hold it to the same facts as `plumber`."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Matrix
from drivecat.extract.pages.page import Page
from drivecat.extract.pages.pdfium_paths import add_path, find_paths, near_text
from drivecat.extract.pages.pdfium_text import read_chars

DAMAGED = "the PDF is truncated or damaged. Download it again."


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


def read_pages(path: Path, indexes: Iterable[int] | None = None) -> Iterator[Page]:
    document = open_pdf(path)
    try:
        distrust = "Ghostscript" in document.get_metadata_value("Producer")
        for index in indexes or range(len(document)):
            try:
                source = document[index]
            except pdfium.PdfiumError:
                raise UnreadableFile(f"page {index + 1} is truncated or damaged. Download the PDF again.") from None
            page = Page(index + 1, *source.get_size())
            _read(source, page, distrust)
            source.close()
            yield page
    finally:
        document.close()


def _to_display(source: pdfium.PdfPage) -> Matrix:
    left, bottom, right, top = source.get_bbox()
    return {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }[source.get_rotation()]


def _read(source: pdfium.PdfPage, page: Page, distrust: bool) -> None:
    display = _to_display(source)
    count = raw.FPDFPage_CountObjects(source.raw)
    paths = list(find_paths(page, source.raw, count, raw.FPDFPage_GetObject, display))
    page.paths = len(paths)
    text = source.get_textpage()
    page.chars = list(read_chars(text.raw, display, page, distrust))
    text.close()
    if limits.may_hold_table(page.chars):
        near = near_text(page, display)
        for path, matrix in paths:
            if matrix is not display or near(path):
                add_path(page, path, matrix)
