"""Ties the figures of a coupling's other tables to the elements by which it is rated."""

from collections.abc import Sequence
from dataclasses import replace

from drivecat.extract.context.table import Table, with_keys
from drivecat.extract.language.headings import EITHER
from drivecat.extract.language.vocabulary import words_of
from drivecat.extract.layouts.reading import Entry


def by_rated_elements(tables: Sequence[Table]) -> list[Table]:
    rating = [table for table in tables if table.kind == "coupling" and table.has_rating]
    names = (entry.keys.get("element", "") for table in rating for entry in table.entries)
    rated = {name for text in names for name in text.split(EITHER) if name}
    captions = {table.titles.captions[:1] for table in rating}
    return [
        table.with_entries(_tied(entry, table, rated, table.titles.captions[:1] in captions) for entry in table.entries)
        if rated and table.kind == "coupling" and table.entries and not table.has_rating
        else table
        for table in tables
    ]


def _tied(entry: Entry, table: Table, rated: set[str], shares_caption: bool) -> Entry:
    """A row that is known by a hardness may begin with the element's name. The ratings' own caption covers them all."""
    assert table.grammar
    element = entry.keys.get("element")
    if not element or not rated.isdisjoint(element.split(EITHER)):
        return entry
    if shares_caption and any(table.grammar.parse(t).keys.get("element") == element for t in table.titles.captions[:1]):
        return replace(entry, keys={key: text for key, text in entry.keys.items() if key != "element"})
    first = words_of(table.grammar.parse(table.grid.row(entry.cell.r0)[0].text).text)
    named = [name for name in rated if words_of(name) and first[: len(words_of(name))] == words_of(name)]
    return with_keys(entry, {"element": named[0]}) if len(named) == 1 and not first[0].isdigit() else entry
