"""From a PDF to the pages that a person sees. `Reader.read` is the whole stage, step by step."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from drivecat.extract import allowance, limits
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.pages import amendments, annotations, fonts, ocr, second_reading, sight
from drivecat.extract.pages.contents import IMAGE, PATH, Contents, read_contents
from drivecat.extract.pages.dictionaries import Dictionaries
from drivecat.extract.pages.drawing import read_drawing
from drivecat.extract.pages.glyphs import Doubts, GlyphIndex, Lettering
from drivecat.extract.pages.page import DOUBTFUL, Flaw, Page
from drivecat.extract.pages.pdfium import View, open_pdf, page_size
from drivecat.extract.pages.pictures import find_pictures
from drivecat.extract.pages.ruling import Ruling
from drivecat.extract.pages.shapes import read_images, read_paths
from drivecat.extract.pages.spreads import split_spread

if TYPE_CHECKING:
    from drivecat.extract.pages.plumber import Plumber


def read_pages(
    path: Path,
    indexes: Iterable[int] | None = None,
    reader: str = "pdfium",
    on_step: Callable[[], object] = tuple,
    words: ocr.Words = dict,
) -> Iterator[Page]:
    """One record for each page, and two for a spread. Raises UnreadableFile.

    `on_step` is called every few seconds while a page is read from its image, and `words` then mend blurred ones.
    """
    with ExitStack() as stack:
        pdf = Reader(path, stack, reader, on_step, words)
        for index in range(len(pdf.document)) if indexes is None else indexes:
            view, notes = annotations.load_annotated(pdf.document, index, page_size(path, pdf.document, index))
            with closing(view.source):
                yield from split_spread(pdf.read(index, read_contents(view), notes))


class Reader:
    """Reads the pages of one PDF. What it opens is closed with `stack`."""

    def __init__(
        self, path: Path, stack: ExitStack, reader: str, on_step: Callable[[], object], words: ocr.Words
    ) -> None:
        self._path, self._stack, self._reader, self._on_step, self._words = path, stack, reader, on_step, words
        self.document = stack.enter_context(open_pdf(path))
        self._dictionaries = stack.enter_context(Dictionaries(path))
        self._producer = self.document.get_metadata_value("Producer")
        annotations.prepare_forms(self.document)

    def read(self, index: int, contents: Contents, notes: list[annotations.Amendment]) -> Page:
        # All that the PDF draws.
        lettering = Lettering(contents)
        text = GlyphIndex(lettering.glyphs)
        paths = read_paths(contents, text)
        ruling = Ruling(paths)

        # The glyphs that show.
        patches = sight.find_patches([*paths, *read_images(contents)], ruling)
        lettering, text, doubts = sight.find_seen(contents, lettering, text, patches)

        # Those that cannot be taken as printed.
        doubts |= fonts.correct(text.glyphs, lettering, self._producer)
        if second_reading.is_in_doubt(text.glyphs, self._dictionaries.disputed(index)):
            doubts |= self._read_again(index, contents.view, text)
        struck, strikes = amendments.find_strikes(ruling, text)
        doubts |= struck | annotations.find_amended(notes, contents, text)
        signs = amendments.find_drawn_signs(paths, text)

        chars = [glyph.char._replace(text=DOUBTFUL) if glyph in doubts else glyph.char for glyph in text.glyphs]
        flaws = [Flaw(glyph.char.box, cause) for glyph, cause in doubts.items()]
        page = Page(
            index + 1,
            contents.view.width,
            contents.view.height,
            chars=(*chars, *signs),
            horizontals=ruling.horizontals(but=strikes),
            verticals=ruling.verticals(),
            shades=ruling.shades(),
            flaws=(*flaws, *(Flaw(sign.box, amendments.DRAWN_SIGN) for sign in signs)),
            images=contents.kinds.count(IMAGE),
            paths=contents.kinds.count(PATH),
            drawing=partial(read_drawing, contents),
        )
        page = self._as_pdfplumber_reads(page, text, doubts) if self._reader == "pdfplumber" else page

        # The text that it has only as a picture.
        return self._with_pictures(page, contents)

    def _with_pictures(self, page: Page, contents: Contents) -> Page:
        if not (pictures := find_pictures(contents, page)):
            return page
        if any(picture.is_too_large for picture in pictures):
            return replace(page, unread="too_large")
        if not (models := ocr.find_models()):
            return replace(page, unread="no_ocr")
        allowance.extend(limits.PAGE_SECONDS, limits.OCR_MEGABYTES)
        from drivecat.extract.pages.ocr.engine import load_engine
        from drivecat.extract.pages.ocr.placing import with_pictures
        from drivecat.extract.pages.ocr.read import read_scan
        from drivecat.extract.pages.ocr.spelling import load_speller

        read = partial(read_scan, engine=load_engine(*models), speller=load_speller(self._words), on_step=self._on_step)
        return with_pictures(page, pictures, contents, read)

    @cached_property
    def _plumber(self) -> "Plumber":
        from drivecat.extract.pages.plumber import Plumber

        return self._stack.enter_context(closing(Plumber(self._path)))

    def _read_again(self, index: int, view: View, text: GlyphIndex) -> Doubts:
        with suppress(UnreadableFile):  # PDFium mends damage that pdfplumber does not
            return second_reading.compare(self._plumber.read(index, view.width)[0], text)
        return {}

    def _as_pdfplumber_reads(self, page: Page, text: GlyphIndex, doubts: Doubts) -> Page:
        """pdfplumber cannot tell what is hidden or in doubt, so that is still taken from the first reading."""
        chars, paths = self._plumber.read(page.number - 1, page.width)
        seen = [
            char._replace(text=DOUBTFUL) if any(glyph in doubts for glyph in glyphs) else char
            for char, glyphs in second_reading.pair_up(chars, text)
            if char.text.isspace() or any(g in doubts or second_reading.is_same(g.char, char) for g in glyphs)
        ]
        seen += page.chars[len(text.glyphs) :]  # the drawn signs
        ruling = Ruling(paths)
        return replace(
            page, chars=seen, horizontals=ruling.horizontals(), verticals=ruling.verticals(), shades=ruling.shades()
        )
