"""One PDF through the stages: pages → grids, and then language, layouts and context → facts."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from drivecat.extract.context.whole import Context, understand
from drivecat.extract.diagrams.finding import find_diagrams
from drivecat.extract.diagrams.points import with_points
from drivecat.extract.facts.recording import record
from drivecat.extract.facts.records import Document
from drivecat.extract.grids.page_grids import PageGrids, find_grids
from drivecat.extract.language.lexicon import trade_words
from drivecat.extract.language.profile import Profile, recognized
from drivecat.extract.language.text import plain


def each_page(
    path: Path, reader: str = "pdfium", on_step: Callable[[], object] = tuple, indexes: Iterable[int] | None = None
) -> Iterator[PageGrids]:
    """Raises UnreadableFile. It takes the next of `indexes` only when both halves of the page before are given."""
    from drivecat.extract.pages.pdfium import open_pdf  # here, since cached pages need no reader
    from drivecat.extract.pages.read import read_pages

    with open_pdf(path) as pdf:
        title, author = (_metadata(pdf.get_metadata_value, key) for key in ("Title", "Author"))
    for page in read_pages(path, indexes, reader, on_step, trade_words):
        yield replace(find_grids(page, title, author), diagrams=find_diagrams(page))
        on_step()


def _metadata(read: Callable[[str], str], key: str) -> str:
    try:
        return " ".join(read(key).split())
    except UnicodeError:
        return ""


def read_grids(
    path: Path, reader: str = "pdfium", on_step: Callable[[], object] = tuple, indexes: Iterable[int] | None = None
) -> list[PageGrids]:
    return list(each_page(path, reader, on_step, indexes))


def profiles_for(pages: Sequence[PageGrids], profiles: Sequence[Profile]) -> list[Profile]:
    """Those that recognize the document."""
    return recognized(profiles, ["\n".join(map(plain, page.texts())) for page in pages]) if profiles else []


def interpret(
    pages: Sequence[PageGrids],
    profiles: Sequence[Profile],
    on_step: Callable[[], object] = tuple,
    only: Collection[int] | None = None,
) -> tuple[Document, Context]:
    """The document, and the context whose `tables` stand behind its own. `only` the pages so numbered give facts."""
    context = understand(pages, profiles, on_step, only)
    return with_points(record(context, on_step), pages), context
