"""What the notes under a table state for its products."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from drivecat.extract.context.table import Table
from drivecat.extract.errors import UnreadableText
from drivecat.extract.facts.claims import fact_of
from drivecat.extract.facts.records import Fact
from drivecat.extract.facts.sources import Sources
from drivecat.extract.grids.page_grids import Passage
from drivecat.extract.language.figures import Figure, Setting, of_multiple, read_figures
from drivecat.extract.language.headings import Grammar
from drivecat.extract.language.multiples import stated_multiples
from drivecat.extract.language.terms import PLAIN, PREFERRED, find_terms
from drivecat.extract.language.text import marks, plain
from drivecat.extract.language.units import find_units
from drivecat.extract.language.vocabulary import pattern

_LABEL_AND_VALUE = re.compile(r"([^\W\d][^\d:=]{1,40}?)(?: ?[:=] ?| )([≤≥±-]? ?\d.{1,24}?)\.?")


def noted_facts(table: Table, facts: Sequence[Fact], sources: Sources) -> Iterator[Fact]:
    """Their figures rank below all printed cells."""
    assert table.grammar
    products = dict.fromkeys((fact.series, fact.model) for fact in facts)
    below = (
        [passage for passage in table.page.passages if passage.box.top > table.grid.box.top] if table.has_rating else []
    )
    cited = [
        table.footnotes[mark] for cell in table.grid.cells() for mark in marks(cell.text) if mark in table.footnotes
    ]
    own = [note for note in table.footnotes.values() if below and note.box.top > table.grid.box.top]
    yield from _noted_speeds(table, facts, below, sources)
    is_list = table.reading is not None and table.reading.layout == "list"
    for passage in {passage.box: passage for passage in [*below, *own, *cited]}.values():
        text = plain(passage.text)
        for figure in [*_rules(text, table), *(() if is_list else _general(text, table))] if text else ():
            source = sources.cite(table, passage.box, passage.text)
            for series, model in products:
                yield fact_of(figure, table.grammar.kind, source, 0, {"series": series, "model": model})


def _noted_speeds(table: Table, facts: Sequence[Fact], notes: Sequence[Passage], sources: Sources) -> Iterator[Fact]:
    """A note that gives a speed for one element, as "Bronze: at most 250 rpm" does, puts its size's speed in doubt."""
    assert table.grammar
    elements = dict.fromkeys((fact.series, fact.element) for fact in facts if fact.element and len(fact.element) > 3)
    for note in notes if table.kind == "coupling" and len(elements) > 1 else ():
        heading = table.grammar.parse(note.text)
        named = [pair for pair in elements if re.search(rf"(?i)\b{re.escape(pair[1])}\b", heading.text)]
        if named and len(named) < len(elements) and heading.speed_rpm and "max" in heading.words.all:
            source = sources.cite(table, note.box, note.text)
            doubt = Figure("max_speed_rpm", state="unreadable", text=f"a note limits it: “{heading.text}”")
            for series, element in named:
                yield fact_of(doubt, "coupling", source, PREFERRED, {"series": series, "element": element})


def _rules(text: str, table: Table) -> Iterator[Figure]:
    assert table.grammar
    if match := pattern("same_as").search(text):
        yield from (Figure("same_as", text=match[2], keys={"element": e}) for e in re.findall("[A-Z]", match[1]))
    if table.kind == "linear_drive" and (match := pattern("motor_shafts").search(text)):
        yield from (Figure("max_shaft_mm", float(d), keys={"shaft_mm": float(d)}) for d in match[1].split("/"))
    if pattern("multiple").search(text):
        with suppress(UnreadableText):
            for quantity, rule in stated_multiples(text, table.grammar, table.mark):
                yield of_multiple(quantity.columns[0], rule)


def _general(text: str, table: Table) -> list[Figure]:
    """A figure for the whole series, such as "Max. speed: 12000 rpm"."""
    match = _LABEL_AND_VALUE.fullmatch(text)
    grammar: Grammar | None = table.grammar
    terms = find_terms(grammar, (grammar.parse(match[1]),), (), frozenset()) if match and grammar else ()
    if not (match and grammar and terms and terms[0].quantity.general and terms[0].rank == PLAIN):
        return []
    label = grammar.parse(match[1])
    try:
        is_plain = not label.keys and not label.words.condition and find_units(match[2]).units
        return read_figures(match[2], Setting(grammar, terms[0], table.mark)) if is_plain else []
    except UnreadableText:
        return []
