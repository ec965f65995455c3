"""The tables of a document to its facts, and an account of each table."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from drivecat.extract.context.table import Table
from drivecat.extract.context.whole import Context
from drivecat.extract.errors import UnreadableText
from drivecat.extract.facts import redundancy
from drivecat.extract.facts.claims import Claim, TableClaims, unknown_ratings, with_lasting_torques
from drivecat.extract.facts.notes import noted_facts
from drivecat.extract.facts.records import Document, Fact, Series, Step, TableReport
from drivecat.extract.facts.sources import Sources
from drivecat.extract.language.profile import UNKNOWN_VENDOR
from drivecat.extract.language.text import printed
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.layouts.inserts import read_inserts
from drivecat.extract.layouts.steps import read_steps

LONGEST_TITLE = 80


def record(context: Context, on_step: Callable[[], object] = tuple) -> Document:
    """Each cell is read as a claim, the claims are held against one another, and what stands is a fact."""
    sources = Sources(context.tables)
    pages = {page.number for page in context.pages}
    document = Document(len(pages), context.edition, context.edition_date, context.is_retypeset, sources=sources.found)
    document.vendor = context.vendor
    document.blank_pages = {str(page.number): page.unreadable for page in context.pages if page.unreadable}
    claims: list[Claim] = []
    for table in (table for table in context.tables if table.entries):
        reader = TableClaims(table, sources)
        claims += {claim.fact: claim for claim in reader.claims()}.values()
        document.doubts += reader.doubts
        on_step()
    facts: dict[Table, list[Fact]] = defaultdict(list)
    for claim in redundancy.check([*with_lasting_torques(claims), *unknown_ratings(claims)], sources.found):
        facts[claim.table].append(claim.fact)
    read = set(facts)
    for table in context.tables:
        why = _add_factors(table, sources, document) if table.factor else "" if table in read else table.why
        document.facts += [*facts[table], *(noted_facts(table, facts[table], sources) if facts[table] else ())]
        document.tables.append(_report(table, table in read or bool(table.factor) and not why, why))
    document.series = _series(context, facts)
    return document


def _add_factors(table: Table, sources: Sources, document: Document) -> str:
    """Returns why the table gave nothing, if so."""
    try:
        found = list(_inserts(table, sources) if table.factor == "inserts" else _steps(table, sources))
    except UnreadableText as error:
        return str(error)
    document.facts += [each for each in found if isinstance(each, Fact)]
    document.steps += [each for each in found if isinstance(each, Step)]
    return "" if found else "none of its rows could be read"


def _steps(table: Table, sources: Sources) -> Iterator[Fact | Step]:
    assert table.grammar and table.factor
    for row in read_steps(table.grid, table.factor, table.mark):
        whose = (table.grammar.kind, table.grammar.profile.name, table.factor, row.element, row.label)
        bounds = (row.lower, row.upper, row.lower_inclusive, row.upper_inclusive)
        yield Step(
            *whose, *bounds, row.least, row.value, sources.cite(table, table.grid.box_of(row.cell), row.cell.text)
        )


def _inserts(table: Table, sources: Sources) -> Iterator[Fact | Step]:
    for cell, element, column, value in read_inserts(table.grid, table.mark):
        fact = Fact("coupling", None, column, sources.cite(table, table.grid.box_of(cell), cell.text), element=element)
        yield fact._replace(text=value) if isinstance(value, str) else fact._replace(value=value)


def _series(context: Context, facts: dict[Table, list[Fact]]) -> list[Series]:
    tables: dict[tuple[str, str], list[Table]] = defaultdict(list)
    for table in context.tables:
        for key in dict.fromkeys((fact.kind, fact.series) for fact in facts[table] if fact.series):
            tables[key].append(table)
    return [
        _one_series(name, [t for t in own if t.has_rating] or own, context.vendor) for (_, name), own in tables.items()
    ]


def _one_series(name: str, tables: Sequence[Table], vendor: str | None) -> Series:
    assert tables[-1].grammar
    profile = tables[-1].grammar.profile
    about = profile.about_series(name)
    return Series(
        profile.kind,
        name,
        profile.vendor if profile.name else vendor or UNKNOWN_VENDOR,
        profile.name,
        about.procedure,
        about.procedure_borrowed,
        about.role,
        about.order_code,
        any(pattern("not_continuous").search(passage.text) for table in tables for passage in table.page.passages),
        about.purpose,
        about.hub_grip,
        ", ".join(f"{code}: {form}" for code, form in about.output_shafts.items()) or None,
    )


def _report(table: Table, is_read: bool, why: str) -> TableReport:
    title = " | ".join(printed(cell.text) for cell in table.grid.within(0, 2, 0, table.grid.width))[:LONGEST_TITLE]
    if is_read:
        unused = [heading for heading, how in table.reading.headings.items() if not how] if table.reading else []
        status, why = "read", f"headings not used: {'; '.join(unused)}" if unused else ""
    elif table.should_give or table.entries or table.factor:
        status, why = "not understood", why or "none of its rows could be read"
    else:
        status = "ignored"
    return TableReport(table.page.number, *table.page.displayed(table.grid.box), title, status, why)
