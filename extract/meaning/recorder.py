"""Drafts to the facts, steps and sources of a document."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from drivecat.extract.errors import UnreadableText
from drivecat.extract.facts import Document, Doubt, Fact, Source, Step
from drivecat.extract.geometry import Box
from drivecat.extract.meaning import keys, notes, numbers, steps, values
from drivecat.extract.meaning.drafts import Draft
from drivecat.extract.meaning.entries import Entry
from drivecat.extract.meaning.headings import Lexicon
from drivecat.extract.meaning.text import marks, plain, printed
from drivecat.extract.meaning.vocabulary import ANCHORS, vocabulary

_RULE = re.compile(r"([^=]+?) ?= ?(\d[^=]+?)\.?")
Fields = dict[str, Any]


def votes(draft: Draft) -> Counter[str]:
    """What a table's values show of the decimal mark."""
    if draft.factor:
        return numbers.evidence((plain(cell.text), draft.factor in ("shock", "start")) for cell in draft.grid.cells())
    cells = {entry.cell: entry.term.quantity.whole and not entry.term.power for entry in draft.entries}
    return numbers.evidence((plain(cell.text), whole) for cell, whole in cells.items() if not cell.text[0].isalpha())


class Recorder:
    """Adds one table to the document."""

    def __init__(self, document: Document, draft: Draft, lexicon: Lexicon, mark: str | None) -> None:
        self.document, self.draft, self.lexicon, self.kind = document, draft, lexicon, lexicon.kind
        self.footnotes = notes.footnotes(draft.sheet, draft.grid.box)
        self.context = values.Context(lexicon, mark, {key: plain(note.text) for key, note in self.footnotes.items()})
        self.sources: dict[Box, int] = {}

    def _source(self, box: Box, text: str, cited: Sequence[str] = ()) -> int:
        if box not in self.sources:
            self.sources[box] = len(self.document.sources)
            note = notes.cited([*cited, *marks(text)], self.footnotes)
            sheet = self.draft.sheet
            self.document.sources.append(
                Source(len(self.document.tables), sheet.number, *sheet.displayed(box), printed(text), note)
            )
        return self.sources[box]

    def record(self) -> int:
        """Returns the number of facts or steps."""
        if not self.draft.factor:
            facts = list(dict.fromkeys(self._facts()))
            self.document.facts += facts + list(self._noted(facts))
            return len(facts)
        try:
            return self._inserts() if self.draft.factor == "inserts" else self._steps(self.draft.factor)
        except UnreadableText as error:
            self.draft.why = str(error)
            return 0

    def _facts(self) -> Iterator[Fact]:
        entries = _independent(self.draft, self.lexicon)
        lengths = self._lengths(entries)
        for entry, by_element in entries:
            cell, term = entry.cell, entry.term
            starred = ["*"] if "bore" in entry.keys else []  # the note under a bore matrix is on its fits
            source = self._source(self.draft.grid.box_of(cell), cell.text, [*entry.marks, *starred])
            try:
                if term.quantity.name == ANCHORS[self.kind] and not re.search(r"[\d–—―─/-]|^n", cell.text):
                    raise UnreadableText(f"“{plain(cell.text)}” does not say whether the product is offered")
                products = self._products(entry)
            except UnreadableText as error:
                self.document.doubts.append(Doubt(source, str(error)))
                continue
            for fields in products:
                if (entry.keys.get("size"), entry.line) in lengths and not by_element:
                    fields = fields | {"length_mm": lengths[entry.keys.get("size"), entry.line]}
                try:
                    found = values.read_cell(cell.text, term, fields | {"name": entry.name}, self.context)
                except UnreadableText as error:
                    found = [{"quantity": c, "state": "unreadable", "text": str(error)} for c in term.quantity.columns]
                named: Fields = (
                    {"name": entry.name} if term.quantity.name in ("dimension", "tightening_torque_nm") else {}
                )
                yield from (
                    Fact(kind=self.kind, source=source, rank=term.rank, **fields | named | more) for more in found
                )

    def _products(self, entry: Entry) -> list[Fields]:
        quantity = entry.term.quantity
        unused = {"bore", "fit"} if not quantity.needs else {"element"}
        unused |= {"grade"} if quantity.name != "backlash_arcmin" else set()
        given = tuple((key, text) for key, text in entry.keys.items() if key not in unused)
        return keys.expand(self.kind, given, self.draft.series, self.context.mark, entry.bore_unit)

    def _lengths(self, entries: Sequence[tuple[Entry, bool]]) -> dict[tuple[str | None, int], float]:
        """Where one size comes in several lengths, the length is a key: that of each line of the table."""
        found = [entry for entry, _ in entries if entry.term.quantity.name == "length_mm" and entry.cell.figure]
        best = max((entry.term.rank for entry in found), default=0)
        groups: dict[tuple[str, ...], dict[int, Entry]] = {}
        for entry in (entry for entry in found if entry.term.rank == best):
            groups.setdefault(tuple(entry.keys.values()), {})[entry.line] = entry
        varied = (group for group in groups.values() if len({entry.cell.text for entry in group.values()}) > 1)
        several = {entry.keys.get("size") for group in varied for entry in group.values()}
        lengths = {}
        for entry in (
            entry for group in groups.values() for entry in group.values() if entry.keys.get("size") in several
        ):
            try:
                length = values.read_cell(entry.cell.text, entry.term, {"name": ""}, self.context)[0].get("value")
            except UnreadableText:
                continue
            if length:
                lengths[entry.keys.get("size"), entry.line] = length
        return lengths

    def _noted(self, facts: Sequence[Fact]) -> Iterator[Fact]:
        """What the notes under a table state for its products."""
        products = dict.fromkeys((fact.series, fact.model) for fact in facts)
        below = [passage for passage in self.draft.sheet.passages if passage.box.top > self.draft.grid.box.top]
        cited = [
            self.footnotes[mark]
            for cell in self.draft.grid.cells()
            for mark in marks(cell.text)
            if mark in self.footnotes
        ]
        for passage in dict.fromkeys([*cited, *(below if self.draft.has_anchor else ())]):
            for fields in self._statements(plain(passage.text)):
                source = self._source(passage.box, passage.text)
                yield from (Fact(self.kind, series, source=source, model=model, **fields) for series, model in products)

    def _statements(self, text: str) -> Iterator[Fields]:
        if match := vocabulary().search("names", "same_as", text):
            yield from ({"quantity": "same_as", "element": e, "text": match[2]} for e in re.findall("[A-Z]", match[1]))
        if self.kind == "linear_drive" and (match := vocabulary().search("names", "motor_shafts", text)):
            yield from (
                {"quantity": "max_shaft_mm", "value": float(d), "shaft_mm": float(d)} for d in match[1].split("/")
            )
        if (match := _RULE.fullmatch(text)) and len(named := list(self.lexicon.read(match[1]).named)) == 1:
            try:
                rule = values.multiple(match[2], None, self.context)
            except UnreadableText:
                return
            if rule and named[0].multiple_of:
                yield rule | {"quantity": named[0].columns[0]}

    def _steps(self, factor: str) -> int:
        rows = steps.read_steps(self.draft.grid, factor, self.context.mark)
        for row in rows:
            source = self._source(self.draft.grid.box_of(row.cell), row.cell.text)
            bounds = (row.lower, row.upper, row.lower_inclusive, row.upper_inclusive)
            step = Step(
                self.kind,
                self.lexicon.profile.name,
                factor,
                row.element,
                row.label,
                *bounds,
                row.least,
                row.value,
                source,
            )
            self.document.steps.append(step)
        return len(rows)

    def _inserts(self) -> int:
        found = list(steps.read_inserts(self.draft.grid, self.context.mark))
        for cell, element, column, value in found:
            fact = Fact(self.kind, None, column, self._source(self.draft.grid.box_of(cell), cell.text), element=element)
            self.document.facts.append(
                fact._replace(text=value) if isinstance(value, str) else fact._replace(value=value)
            )
        return len(found)


def _independent(draft: Draft, lexicon: Lexicon) -> list[tuple[Entry, bool]]:
    """Where a profile says that only some quantities go by element, the others lose that key."""
    by_element = lexicon.profile.about_series(draft.series or "").by_element
    if by_element is None:
        return [(entry, False) for entry in draft.entries]
    for entry in draft.entries:
        if entry.term.quantity.name not in by_element:
            entry.keys.pop("element", None)
    return [(entry, entry.term.quantity.name in by_element) for entry in draft.entries]
