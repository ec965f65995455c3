"""The PDFs that are measured, and larger sets made of them."""

import shutil
from collections.abc import Sequence
from pathlib import Path

import pypdfium2

from drivecat.building.pdfs import find_pdfs

ROOT = Path(__file__).parent.parent


def gather(folders: Sequence[Path], target: Path) -> list[Path]:
    """Copies of raw_pdfs/ and of the folders' PDFs. Equal files count once, as they do in a build."""
    target.mkdir()
    pdfs = {pdf.sha256: pdf for pdf in find_pdfs([ROOT / "raw_pdfs", *folders])}
    return [Path(shutil.copyfile(pdf.path, target / pdf.name.replace("/", "-"))) for pdf in pdfs.values()]


def count_pages(pdfs: Sequence[Path]) -> int:
    pages = 0
    for path in pdfs:
        with pypdfium2.PdfDocument(path) as pdf:
            pages += len(pdf)
    return pages


def with_other_bytes(pdf: Path, target: Path, mark: object) -> Path:
    """The same pages with a comment after them, so that a cache by content takes them for a new file."""
    target.write_bytes(pdf.read_bytes() + f"\n% copy {mark}\n".encode())
    return target


def distinct_copies(pdfs: Sequence[Path], target: Path, times: int) -> list[Path]:
    target.mkdir()
    return [with_other_bytes(pdf, target / f"{n}-{pdf.name}", n) for n in range(times) for pdf in pdfs]


def join(pdfs: Sequence[Path], target: Path) -> Path:
    with pypdfium2.PdfDocument.new() as whole:
        for path in pdfs:
            with pypdfium2.PdfDocument(path) as part:
                whole.import_pages(part)
        whole.save(target)
    return target
