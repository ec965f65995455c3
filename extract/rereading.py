"""Holds cells that were read from text against their PDF once more: by pdfplumber, and with OCR by their pictures."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from pathlib import Path

from drivecat.extract import allowance, limits
from drivecat.extract.geometry import Box
from drivecat.extract.grids.words import Word, block_text, find_words
from drivecat.extract.jobs import Dissent, PrintedCell
from drivecat.extract.language.text import printed
from drivecat.extract.pages import annotations, ocr
from drivecat.extract.pages.pdfium import open_pdf, page_size
from drivecat.extract.pages.read import read_pages

_FIGURE = re.compile(r"\d+(?:[.,]\d+)*")
_PLAIN_FIGURE = re.compile(r"[-+±≤≥<>~]?\d[\d.,~/-]*%?")


def reread(path: Path, cells: Sequence[PrintedCell], on_step: Callable[[], object]) -> list[Dissent]:
    """Raises UnreadableFile."""
    dissents: list[Dissent] = []
    for page in read_pages(path, sorted({cell.page - 1 for cell in cells}), "pdfplumber", on_step):
        page = page.upright()
        words = find_words(page.chars)
        inside: dict[PrintedCell, list[Word]] = {}
        for cell in (cell for cell in cells if cell.page == page.number):
            box = cell.box.turned(page.quarters).grown(0.5)
            if page.box.holds((box.x0 + box.x1) / 2, (box.top + box.bottom) / 2):
                inside[cell] = list(_words_in(box, words))
        dissents += _by_text(inside)
        dissents += _by_picture(path, page.number - 1, page.quarters, inside, on_step)
    return dissents


def _words_in(box: Box, words: Sequence[Word]) -> Iterator[Word]:
    """Figures that touch over a rule are one word, which is cut at the cell's edge."""
    for word in (word for word in words if box.top <= word.y <= box.bottom and word.x0 < box.x1 and word.x1 > box.x0):
        reaches_out = max(box.x0 - word.x0, word.x1 - box.x1) > 0.45 * word.em and not word.script
        parts = [part for side in word.cut(box.x0) for part in side.cut(box.x1)] if reaches_out else [word]
        yield from (part for part in parts if part.script or box.x0 <= part.x <= box.x1)


def _by_text(inside: dict[PrintedCell, list[Word]]) -> Iterator[Dissent]:
    for cell, words in inside.items():
        seen = printed(block_text(words)) if words else ""
        if Counter(_FIGURE.findall(cell.text)) - Counter(_FIGURE.findall(seen)):
            yield Dissent(cell, "text", seen)


def _by_picture(
    path: Path, index: int, quarters: int, inside: dict[PrintedCell, list[Word]], on_step: Callable[[], object]
) -> Iterator[Dissent]:
    if not (models := ocr.find_models()):
        return
    allowance.extend(limits.PAGE_SECONDS, limits.OCR_MEGABYTES)
    from drivecat.extract.pages.ocr.engine import load_engine
    from drivecat.extract.pages.ocr.proofs import Proofreader

    with open_pdf(path) as pdf:
        view, _ = annotations.load_annotated(pdf, index, page_size(path, pdf, index))
        with closing(view.source):
            proofreader = Proofreader(load_engine(*models), view, quarters)
            for cell, words in inside.items():
                figures = (
                    word for word in words if word.chars and not word.script and _PLAIN_FIGURE.fullmatch(word.text)
                )
                if shown := next(filter(None, (proofreader.other_digits(word.chars) for word in figures)), None):
                    yield Dissent(cell, "picture", shown)
                on_step()
