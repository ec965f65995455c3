"""The entries of one table to facts, each with what is needed to hold it against the others."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from drivecat.extract.context.table import Table
from drivecat.extract.errors import UnreadableText
from drivecat.extract.facts.records import Doubt, Fact
from drivecat.extract.facts.sources import Sources, flaw_at
from drivecat.extract.language import keys
from drivecat.extract.language.figures import Figure, Setting, read_figures
from drivecat.extract.language.text import plain
from drivecat.extract.language.units import find_units
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.language.wording import sort_words
from drivecat.extract.layouts.reading import Entry
from drivecat.extract.pages.page import DOUBTFUL

LONGEST_SCALE_NOTE = 10  # words
_NAMED = ("dimension", "tightening_torque_nm")  # a product has several, told apart by their printed names
_OFFER = re.compile(rf"[\d–—―─/{DOUBTFUL}-]|^n")


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    fact: Fact
    figure: Figure
    entry: Entry
    table: Table

    def unreadable(self, why: str) -> "Claim":
        blank = {"value": None, "unit": None, "comparator": None, "derivation": None, "rounding": None}
        return Claim(self.fact._replace(state="unreadable", text=why, **blank), self.figure, self.entry, self.table)  # type: ignore[arg-type]


def fact_of(figure: Figure, kind: str, source: int, rank: int, fields: keys.Fields) -> Fact:
    unit = figure.unit and figure.unit.name
    stated: dict[str, Any] = {
        "state": figure.state,
        "value": figure.value,
        "text": figure.text,
        "unit": unit,
        "of": figure.of,
    }
    stated |= {"comparator": figure.comparator, "derivation": figure.derivation, "rounding": figure.rounding}
    return Fact(kind=kind, quantity=figure.column, source=source, rank=rank, **fields | stated | dict(figure.keys))


class TableClaims:
    """`doubts` gathers the cells whose products could not be named."""

    def __init__(self, table: Table, sources: Sources) -> None:
        assert table.grammar
        self.table, self.grammar, self.sources = table, table.grammar, sources
        self.footnotes = {mark: plain(note.text) for mark, note in table.footnotes.items()}
        self.doubts: list[Doubt] = []

    def claims(self) -> Iterator[Claim]:
        table, lengths = self.table, self._lengths()
        for entry in table.entries:
            term, box = entry.term, table.grid.box_of(entry.cell)
            starred = ("*",) if "bore" in entry.keys else ()  # the note under a bore matrix is on its fits
            source = self.sources.cite(table, box, entry.cell.text, entry.marks + starred)
            try:
                products = self._products(entry)
            except UnreadableText as error:
                is_flawed = any(DOUBTFUL in text for text in entry.keys.values())
                self.doubts.append(Doubt(source, is_flawed and flaw_at(table, box) or str(error)))
                continue
            more: keys.Fields = {"name": entry.name} if term.quantity.name in _NAMED else {}
            if lengths and not self._goes_by_element(entry) and (length := lengths.get(_line_of(entry))):
                more["length_mm"] = length
            if term.speed_rpm and term.quantity.name == "nominal_torque_nm":
                more["speed_rpm"] = term.speed_rpm
            for fields in products:
                for figure in self._figures(entry, fields):
                    yield Claim(
                        fact_of(figure, self.grammar.kind, source, term.rank, fields | more), figure, entry, table
                    )

    def _products(self, entry: Entry) -> list[keys.Fields]:
        quantity = entry.term.quantity
        if quantity.is_rating and not _OFFER.search(entry.cell.text):
            raise UnreadableText(f"“{plain(entry.cell.text)}” does not say whether the product is offered")
        unused = {"element"} if quantity.needs else {"bore", "fit"}
        unused |= {"grade"} if quantity.name != "backlash_arcmin" else set()
        given = tuple([(key, text) for key, text in entry.keys.items() if key not in unused])
        return keys.expand(self.grammar.kind, given, self.table.series, self.table.mark, entry.bore_unit)

    def _figures(self, entry: Entry, fields: keys.Fields) -> list[Figure]:
        model, element = fields.get("model") or "", fields.get("element")
        setting = Setting(self.grammar, entry.term, self.table.mark, self.footnotes, entry.name, model, element)
        try:
            self._check_notes(entry)
            figures = read_figures(entry.cell.text, setting)
        except UnreadableText as error:
            why = DOUBTFUL in entry.cell.text and flaw_at(self.table, self.table.grid.box_of(entry.cell)) or str(error)
            return [Figure(column, state="unreadable", text=why) for column in entry.term.quantity.columns]
        return [figure for figure in figures if (figure.column, figure.value) != ("min_bore_mm", 0)]  # 0 is unbored

    def _check_notes(self, entry: Entry) -> None:
        for note in (self.footnotes[mark] for mark in entry.marks if mark in self.footnotes):
            if not entry.term.power and len(note.split()) <= LONGEST_SCALE_NOTE and pattern("scale_note").search(note):
                raise UnreadableText(f"the footnote “{note}” gives a scale that is not understood")

    def _goes_by_element(self, entry: Entry) -> bool:
        only = self.grammar.profile.about_series(entry.keys.get("series") or "").by_element
        return entry.term.quantity.name in (only or ())

    def _lengths(self) -> dict[object, float]:
        """Where one size comes in several lengths, the length is a key: that of each line of the table."""
        found = [entry for entry in self.table.entries if entry.term.quantity.name == "length_mm" and entry.cell.figure]
        best = max(((entry.term.rank, _is_metric(entry)) for entry in found), default=None)
        groups: dict[tuple[str, ...], dict[int, Entry]] = {}
        for entry in (entry for entry in found if (entry.term.rank, _is_metric(entry)) == best):
            groups.setdefault(tuple(entry.keys.values()), {})[entry.line] = entry
        varied = (group for group in groups.values() if len({entry.cell.text for entry in group.values()}) > 1)
        several = {entry.keys.get("size") for group in varied for entry in group.values()}
        entries = (entry for group in groups.values() for entry in group.values() if entry.keys.get("size") in several)
        return {
            _line_of(entry): figure.value for entry in entries for figure in self._figures(entry, {}) if figure.value
        }


def unknown_ratings(claims: Sequence[Claim]) -> list[Claim]:
    """A document that rates its couplings by a peak torque alone still offers them."""
    if any(claim.entry.term.quantity.is_rating for claim in claims):
        return []
    peaks = (claim for claim in claims if claim.fact.quantity == "max_torque_nm" and claim.fact.value)
    unknown = (claim.unreadable("the sheet gives a peak torque, and no rated torque") for claim in peaks)
    return [replace(claim, fact=claim.fact._replace(quantity="rated_torque_nm")) for claim in unknown]


def with_lasting_torques(claims: Sequence[Claim]) -> Sequence[Claim]:
    """Where a gearbox has just a "max. torque" and a momentary one, the first is what it bears all the time."""
    if any(claim.entry.term.quantity.is_rating for claim in claims):
        return claims
    if not any("momentary" in sort_words(claim.entry.heading).main for claim in claims):
        return claims

    def as_rating(claim: Claim) -> Claim:
        words = sort_words(find_units(claim.entry.heading).rest).main
        if claim.fact.quantity != "acceleration_torque_nm" or words - {"output"} != {"max", "torque"}:
            return claim
        why = "; ".join(filter(None, (claim.fact.derivation, "the sheet sets this limit against a momentary one")))
        return replace(claim, fact=claim.fact._replace(quantity="nominal_torque_nm", derivation=why))

    return list(map(as_rating, claims))


def _line_of(entry: Entry) -> object:
    return entry.keys.get("size"), entry.line


def _is_metric(entry: Entry) -> bool:
    return not any(unit.is_customary for unit in entry.term.units)
