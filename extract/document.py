"""One PDF, from its pages to its facts."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from drivecat.extract.facts import Document, Series, TableReport
from drivecat.extract.grids.sheet import Sheet, make_sheet
from drivecat.extract.meaning import names, numbers
from drivecat.extract.meaning.drafts import Draft, Drafter
from drivecat.extract.meaning.neighbours import name_series, share_hubs
from drivecat.extract.meaning.profile import Profile, recognized
from drivecat.extract.meaning.recorder import Recorder, votes
from drivecat.extract.meaning.text import plain, printed
from drivecat.extract.meaning.vocabulary import vocabulary
from drivecat.extract.pages.read import read_pages

LONGEST_TITLE = 80


def each_sheet(
    path: Path, reader: str = "pdfium", on_step: Callable[[], object] = tuple, indexes: Iterable[int] | None = None
) -> Iterator[Sheet]:
    """Raises UnreadableFile. It takes the next of `indexes` only when all sheets of the page before are given."""
    for page in read_pages(path, indexes, reader, on_step):
        yield make_sheet(page)
        on_step()


def read_sheets(
    path: Path, reader: str = "pdfium", on_step: Callable[[], object] = tuple, indexes: Iterable[int] | None = None
) -> list[Sheet]:
    return list(each_sheet(path, reader, on_step, indexes))


def interpret(
    sheets: Sequence[Sheet], profiles: Sequence[Profile], on_step: Callable[[], object] = tuple
) -> tuple[Document, list[Draft]]:
    """The document, and the draft behind each of its `tables`."""
    texts = ["\n".join(map(plain, sheet.texts())) for sheet in sheets]
    candidates = recognized(profiles, texts)
    drafts = []
    for draft in Drafter(sheets, texts, candidates).drafts():
        drafts.append(draft)
        on_step()
    name_series(drafts, sheets)
    share_hubs(drafts)
    document = Document(len(sheets), *names.edition(sheets, candidates))
    document.retypeset = any(vocabulary().search("names", "retypeset", text) for text in texts)
    document.blank_pages = {str(sheet.number): sheet.lack for sheet in sheets if sheet.lack}
    evidence = [votes(draft) for draft in drafts]
    overall = sum(evidence, Counter[str]())
    series: dict[tuple[str, str], Series] = {}
    for draft, own in zip(drafts, evidence, strict=True):
        count, before = 0, len(document.facts)
        if draft.lexicon and (draft.entries or draft.factor):
            profile = draft.lexicon.profile
            mark = profile.decimal or numbers.decimal_mark(own, overall)
            count = Recorder(document, draft, draft.lexicon, mark).record()
            for name in dict.fromkeys(fact.series for fact in document.facts[before:]):
                if name and (draft.has_anchor or (profile.kind, name) not in series):
                    series[profile.kind, name] = _series(name, profile, draft, series.get((profile.kind, name)))
        document.tables.append(_report(draft, count))
        on_step()
    document.series = list(series.values())
    return document, drafts


def _series(name: str, profile: Profile, draft: Draft, earlier: Series | None) -> Series:
    about = profile.about_series(name)
    warned = any(vocabulary().search("names", "not_continuous", passage.text) for passage in draft.sheet.passages)
    warned = warned or earlier is not None and earlier.continuous_duty_discouraged
    return Series(
        profile.kind,
        name,
        profile.vendor,
        profile.name,
        about.procedure,
        about.procedure_borrowed,
        about.role,
        about.order_code,
        warned,
        about.purpose,
        about.hub_grip,
        ", ".join(f"{code}: {form}" for code, form in about.output_shafts.items()) or None,
    )


def _report(draft: Draft, count: int) -> TableReport:
    title = " | ".join(printed(cell.text) for cell in draft.grid.within(0, 2, 0, draft.grid.width))[:LONGEST_TITLE]
    unused = [heading for heading, reading in draft.readings.items() if not reading]
    if count:
        status, message = "read", f"headings not used: {'; '.join(unused)}" if unused else ""
    elif draft.is_puzzle or draft.entries or draft.factor:
        status, message = "not understood", draft.why or "none of its rows could be read"
    else:
        status, message = "ignored", draft.why
    return TableReport(draft.sheet.number, *draft.sheet.displayed(draft.grid.box), title, status, message)
