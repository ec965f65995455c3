"""A profile for a PDF: its own headings that were not understood, each with its likeliest meaning.

What no part can do without is filled in. Every other meaning is a guess until someone has looked at the drawing, so
it stands behind a `#`.
"""

from collections.abc import Iterator, Sequence

import tomlkit

from drivecat.extract.language.quantities import KINDS, RATINGS, quantities
from drivecat.inspection import meanings, patterns
from drivecat.inspection.recognition import PrintedText
from drivecat.inspection.survey import CellView, Survey, TableView

MOST_HEADINGS = 16
_ALTERNATIVES = 3
_ABOUT_COUPLINGS = ("", "# [[about]]", '# procedure = "disc"  # or "elastomer"', "# procedure_borrowed = true")
_FEWEST_FIGURES = 6  # in a table that was ignored, for it to be worth teaching


def suggest_profile(survey: Survey, printed: PrintedText) -> str | None:
    """None where profiles cover all tables, or where no table could be one of products."""
    kind = meanings.likeliest_kind(survey)
    tables = [table for page in survey.pages for table in page.tables if _wants_teaching(table, kind, survey)]
    if not tables:
        return None
    entries: dict[str, list[str]] = {}
    for table in sorted(tables, key=lambda table: -table.values):
        for pattern, entry in _entries(kind, table, survey):
            entries.setdefault(pattern, entry)
    lines = list(_settings(tables))
    for pattern, entry in list(entries.items())[:MOST_HEADINGS]:
        lines += ["", "[[headings]]", f"match = {_pattern(pattern)}", *entry]
    if own := next((table.profile for table in tables if table.profile), None):
        return "\n".join([f"# To add to the profile {own}", *lines]) if lines else None
    series = list(dict.fromkeys(name for table in tables for name in table.series))
    telltales = printed.telltales(survey.vendor or "", series) or ["VENDOR"]
    opening = [
        f"vendor = {tomlkit.string(survey.vendor or 'VENDOR').as_string()}",
        f'kind = "{kind}"',
        f"recognize = [{', '.join(map(_pattern, telltales))}]  # each must be printed in the PDF",
    ]
    return "\n".join([*opening, *lines, *(_ABOUT_COUPLINGS if kind == "coupling" else ())])


def _settings(tables: Sequence[TableView]) -> Iterator[str]:
    if any("series" in text for table in tables for text in (table.message, *table.doubts)):
        yield 'series_name = "SERIES"  # no title names it'
    if any("thousands or decimals" in doubt for table in tables for doubt in table.doubts):
        yield '# decimal = "."  # or ","; the numbers do not show it'


def _wants_teaching(table: TableView, kind: str, survey: Survey) -> bool:
    if table.kind in KINDS:
        return table.kind == kind and (not table.profile or table.status != "read" or bool(table.doubts))
    is_candidate = table.kind is None and sum(cell.heading is None for cell in table.cells) >= _FEWEST_FIGURES
    return is_candidate and survey.problem is not None


def _pattern(pattern: str) -> str:
    return patterns.toml_string(pattern).as_string()


def _entries(kind: str, table: TableView, survey: Survey) -> Iterator[tuple[str, list[str]]]:
    cells = [cell for cell in meanings.heading_cells(table) if meanings.is_open(table, cell)]
    if cells and meanings.may_name_products(kind, table, cells[0]):
        corner, *cells = cells
        yield patterns.heading(corner.heading or ""), [f'key = "{meanings.KEYS_OF_KIND[kind][0]}"']
    ranked = {cell: meanings.likeliest_quantities(kind, table, cell) for cell in cells}
    ratings = [cell for cell in cells if ranked[cell][0].measures == "torque"]
    is_wanted = survey.problem is not None and table.kind == kind and len(ratings) == 1
    for cell, (first, *others) in ranked.items():
        is_rating = is_wanted and cell in ratings and first.name == RATINGS[kind]
        alike = [first.name, *(other.name for other in others if other.measures == first.measures)]
        yield _match(table, cell), [("" if is_rating else "# ") + _guess("quantity", alike)]
    for cell in (cell for cell in meanings.heading_cells(table) if meanings.lacks_unit(table, cell)):
        if units := meanings.units_of(quantities()[cell.reading or ""]):
            yield _match(table, cell), ["# " + _guess("unit", units)]


def _match(table: TableView, cell: CellView) -> str:
    return patterns.heading(cell.heading or "", meanings.under(table, cell))


def _guess(key: str, likeliest_first: Sequence[str]) -> str:
    first, *others = likeliest_first
    return f'{key} = "{first}"' + (f"  # or {', '.join(others[:_ALTERNATIVES])}" if others else "")
