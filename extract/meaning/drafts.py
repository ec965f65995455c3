"""What each table is about, and what its headings say. Its numbers are read later, when all tables have been seen."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.regions import TITLE_SIZE
from drivecat.extract.grids.sheet import Sheet
from drivecat.extract.meaning import names, notes, numbers
from drivecat.extract.meaning.continued import continue_table
from drivecat.extract.meaning.entries import Entry, read_table
from drivecat.extract.meaning.headings import Heading, Lexicon, lexicon, no_profile
from drivecat.extract.meaning.layout import Layout, find_layout
from drivecat.extract.meaning.profile import Profile, choose
from drivecat.extract.meaning.sections import sections
from drivecat.extract.meaning.subject import find_subject, kinds_in
from drivecat.extract.meaning.text import plain
from drivecat.extract.meaning.vocabulary import ANCHORS, vocabulary
from drivecat.extract.pages.page import ASCENT, DESCENT

_PRODUCT_KEYS = {
    "gearbox": {"model", "size", "type"},
    "coupling": {"model", "size", "type"},
    "linear_drive": {"ratio", "teeth"},
}


@dataclass(eq=False)
class Draft:
    """A table of products has `entries`; a table of steps has `factor`. `why` says why there is neither."""

    sheet: Sheet
    grid: Grid
    lexicon: Lexicon | None = None
    layout: Layout | None = None
    entries: list[Entry] = field(default_factory=list)
    readings: dict[str, str | None] = field(default_factory=dict)
    series: str | None = None
    shared: bool = False
    factor: str | None = None
    why: str = ""
    is_puzzle: bool = False  # it looks like a table of products, and gave none

    @property
    def has_anchor(self) -> bool:
        return any(e.term.quantity.name in ANCHORS.values() or e.term.quantity.needs for e in self.entries)


class Drafter:
    def __init__(self, sheets: Sequence[Sheet], texts: Sequence[str], profiles: Sequence[Profile]) -> None:
        self.sheets, self.texts, self.profiles = sheets, texts, profiles
        self.kinds = list(dict.fromkeys([*(p.kind for p in profiles), *kinds_in("\n".join(texts))]))

    def drafts(self) -> Iterator[Draft]:
        last: Draft | None = None
        for sheet, text in zip(self.sheets, self.texts, strict=True):
            before, last = last, None
            for grid in sheet.grids:
                for draft in self._continued(before, sheet, grid, text) or self._drafts(sheet, grid, text):
                    last = draft if draft.entries or draft.grid.height > 2 else last
                    yield draft
                before = None

    def _lexicon(self, kind: str, page: str) -> Lexicon:
        return lexicon(choose(self.profiles, kind, page) or no_profile(kind))

    def _continued(self, before: Draft | None, sheet: Sheet, grid: Grid, page: str) -> list[Draft]:
        if not (before and before.entries and before.layout and before.lexicon):
            return []
        earlier = {passage.text for passage in before.sheet.passages}
        em = min(cell.ink.bottom - cell.ink.top for cell in grid.cells()) / (ASCENT + DESCENT)
        fresh = [p for p in notes.captions(sheet, grid.box) if p.em > TITLE_SIZE * em and p.text not in earlier]
        if any(not re.search(r"(?i)continued|cont\.|fortsetzung|forts\.", title.text) for title in fresh):
            return []  # a title of its own
        joined = continue_table(before.layout, find_layout(grid.copy(), before.lexicon))
        if joined is None:
            return []
        drafts = [self._read(sheet, part, before.lexicon, before) for part in sections(joined, before.lexicon)]
        return drafts if drafts[0].entries else []

    def _drafts(self, sheet: Sheet, grid: Grid, page: str) -> list[Draft]:
        subject = find_subject(sheet, grid, page, self.kinds)
        if subject.factor:
            kind = "gearbox" if subject.factor == "shock" else "coupling"
            return [Draft(sheet, grid, self._lexicon(kind, page), factor=subject.factor)]
        lexicons = [self._lexicon(kind, page) for kind in subject.kinds]
        tries = [[self._read(sheet, part, lex) for part in sections(grid, lex)] for lex in lexicons]
        if subject.is_pinions:  # they are listed under the gearboxes that they fit, with torques of their own
            tries = tries[:1] + [drafts for drafts in tries[1:] if any(draft.has_anchor for draft in drafts)]
        best = max(tries, key=_merit, default=[Draft(sheet, grid, why=subject.why)])
        for draft in (draft for draft in best if not draft.entries):
            draft.is_puzzle = not subject.is_pinions and _looks_like_ratings(draft)
            draft.why = draft.why or "it names no product, or no quantity of the catalog"
        return best

    def _read(self, sheet: Sheet, grid: Grid, lex: Lexicon, before: Draft | None = None) -> Draft:
        layout = find_layout(grid, lex)
        origin = before or Draft(sheet, grid)
        box = origin.grid.box
        captions = [lex.read(passage.text) for passage in notes.captions(origin.sheet, box)]
        titles = [lex.read(passage.text) for passage in notes.titles(origin.sheet, box)]
        given = _stated(captions, titles, lex)
        table = read_table(layout, lex, tuple(dict.fromkeys([*captions[:2], *titles[:2]])), given)
        entries = [entry for entry in table.entries if _PRODUCT_KEYS[lex.kind] & entry.keys.keys()]
        draft = Draft(sheet, grid, lex, layout, entries, table.readings)
        if table.entries and not entries:
            draft.why = "no heading names the size or model"
        inner = [lex.read(cell.text).text for cell in grid.within(0, layout.top, 0, grid.width)]
        corner = [lex.read(cell.text).text for cell in grid.within(layout.top, layout.depth, 0, 1) if " " in cell.text]
        texts = list(dict.fromkeys([*inner, *corner[:1], *(heading.text for heading in (*captions[:1], *titles))]))
        if lex.kind == "linear_drive":
            texts += [plain(passage.text) for passage in sheet.passages if lex.profile.series]
        draft.shared = bool(lex.profile.shared and any(map(lex.profile.shared.search, texts)))
        draft.series = before.series if before else None if draft.shared else names.series_in(texts, lex)
        return draft


def _stated(captions: Sequence[Heading], titles: Sequence[Heading], lex: Lexicon) -> dict[str, str]:
    """The keys that the text above a table gives to all of it. Text that names two, as beside drawings, gives none."""
    prominent = [caption for caption in captions if caption in titles or caption is captions[0]]
    models = (vocabulary().search("names", "model", heading.text) for heading in prominent if lex.kind == "gearbox")
    found = {
        "model": {match[1] for match in models if match},
        "stages": {heading.keys["stages"] for heading in captions if "stages" in heading.keys},
        "hub": {h.keys["hub"] for h in captions if "hub" in h.keys}
        or {h.keys["hub"] for h in titles if "hub" in h.keys},
    }
    if not found["stages"]:
        found["ratio"] = {h.keys["ratio"] for h in prominent if numbers.is_range(h.keys.get("ratio", ""))}
    return {key: values.pop() for key, values in found.items() if len(values) == 1}


def _merit(drafts: Sequence[Draft]) -> tuple[bool, int, int]:
    understood = sum(bool(reading) for draft in drafts if draft.entries for reading in draft.readings.values())
    return any(d.has_anchor for d in drafts), understood, sum(len(draft.entries) for draft in drafts)


def _looks_like_ratings(draft: Draft) -> bool:
    if not draft.lexicon or sum(cell.figure for cell in draft.grid.cells()) < 4:
        return False
    headings = [draft.lexicon.read(cell.text) for cell in draft.grid.cells() if not cell.figure]
    if not headings:  # perhaps the rest of a table whose start was not found
        return draft.grid.walled and draft.grid.height > 2
    units = {unit.measures for heading in headings for unit in heading.units.units}
    is_named = any(heading.named for heading in headings) and any(h.axis or "model" in h.keys for h in headings)
    return is_named or draft.grid.height > 2 and bool(units & {"torque", "inertia", "stiffness"})
