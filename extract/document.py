"""One PDF through the stages: pages → grids, and then language, layouts and context → facts."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from drivecat.extract.context.whole import Context, understand
from drivecat.extract.diagrams.finding import find_diagrams
from drivecat.extract.diagrams.points import with_points
from drivecat.extract.facts.recording import record
from drivecat.extract.facts.records import Document
from drivecat.extract.grids.sheet import Sheet, make_sheet
from drivecat.extract.language.lexicon import trade_words
from drivecat.extract.language.profile import Profile, recognized
from drivecat.extract.language.text import plain
from drivecat.extract.pages.pdfium import open_pdf
from drivecat.extract.pages.read import read_pages


def each_sheet(
    path: Path, reader: str = "pdfium", on_step: Callable[[], object] = tuple, indexes: Iterable[int] | None = None
) -> Iterator[Sheet]:
    """Raises UnreadableFile. It takes the next of `indexes` only when all sheets of the page before are given."""
    with open_pdf(path) as pdf:
        title, author = (_metadata(pdf.get_metadata_value, key) for key in ("Title", "Author"))
    for page in read_pages(path, indexes, reader, on_step, trade_words):
        yield replace(make_sheet(page, title, author), diagrams=find_diagrams(page))
        on_step()


def _metadata(read: Callable[[str], str], key: str) -> str:
    try:
        return " ".join(read(key).split())
    except UnicodeError:
        return ""


def read_sheets(
    path: Path, reader: str = "pdfium", on_step: Callable[[], object] = tuple, indexes: Iterable[int] | None = None
) -> list[Sheet]:
    return list(each_sheet(path, reader, on_step, indexes))


def profiles_for(sheets: Sequence[Sheet], profiles: Sequence[Profile]) -> list[Profile]:
    """Those that recognize the document."""
    return recognized(profiles, ["\n".join(map(plain, sheet.texts())) for sheet in sheets]) if profiles else []


def interpret(
    sheets: Sequence[Sheet],
    profiles: Sequence[Profile],
    on_step: Callable[[], object] = tuple,
    pages: Collection[int] | None = None,
) -> tuple[Document, Context]:
    """The document, and the context whose `tables` stand behind its own. With `pages`, only those give facts."""
    context = understand(sheets, profiles, on_step, pages)
    return with_points(record(context, on_step), sheets), context
