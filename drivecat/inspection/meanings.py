"""Which cells of a surveyed table are headings to teach, and what each may mean, the likeliest first."""

import re
import statistics
from collections import Counter

from drivecat.extract.geometry import overlap
from drivecat.extract.language import suggestions
from drivecat.extract.language.headings import Grammar, grammar
from drivecat.extract.language.profile import no_profile
from drivecat.extract.language.quantities import KINDS, PRODUCT_KEYS, Quantity, quantities
from drivecat.extract.language.text import printed
from drivecat.inspection.survey import CellView, Survey, TableView

KEYS_OF_KIND = {
    "gearbox": ("model", "size", "ratio", "stages", "shaft", "note"),
    "coupling": ("size", "model", "type", "element", "hub", "material", "bore", "fit", "note"),
    "linear_drive": ("ratio", "teeth", "shaft", "note"),
}
"""The headings that say which product a row or column is for. The first names the product."""

_NEAR = 2  # points by which the edges of two cells in one line may differ
_SYMBOL = re.compile(r"Ø? ?(?!.(?!max|min)[a-z]{3})[^\W\d_]{1,2}_?\w{0,3}(?: m[ai][xn]\.?)?(?: ?[\[(].*)?")
_SIDEWAYS = ("columns", "list")  # the layouts whose quantities are named on the left
_FEWEST_SIZES = 3
_LARGE = 0.6  # of a table's largest dimension. An overall dimension is at least this


def _plain_grammar(kind: str = KINDS[0]) -> Grammar:
    return grammar(no_profile(kind), "")


def likeliest_kind(survey: Survey) -> str:
    """By what has been read. Where nothing has, a coupling: its sheets are the ones that have only symbols."""
    tables = [table for page in survey.pages for table in page.tables]
    weights = {kind: sum(1 + table.values for table in tables if table.kind == kind) for kind in KINDS}
    return max(KINDS, key=lambda kind: (weights[kind], kind == "coupling"))


def heading_cells(table: TableView) -> list[CellView]:
    """The cells that a profile could give a meaning: each text once under the same headings, and no sizes."""
    keys = {text for texts in table.keys.values() for text in texts}
    cells = [cell for cell in table.cells if cell.heading and cell.outcome in ("heading", "unused")]
    shapes = Counter(map(_shape, {cell.heading or "" for cell in cells}))
    found: dict[tuple[str, str], CellView] = {}
    for cell in cells:
        text = cell.heading or ""
        is_size = text in keys or shapes[_shape(text)] >= _FEWEST_SIZES
        if re.search(r"[^\W\d_]", text) and not is_size and not (is_unit(cell) and not is_unexplained(table, cell)):
            found.setdefault((text, under(table, cell)), cell)
    return list(found.values())


def _shape(text: str) -> str:
    """The same for 1010GM and 1015GM."""
    return re.sub(r"\d\d+", "0", text)


def under(table: TableView, cell: CellView) -> str:
    """The headings above or before it that tell it from others of its text; empty if it needs none."""
    twins = [other for other in table.cells if other.heading == cell.heading and other != cell]
    if not twins or is_unit(cell):
        return ""
    is_level = any(abs(other.box.top - cell.box.top) < _NEAR for other in twins)
    own, *others = ([each.heading or "" for each in _outer(table, start, is_level)] for start in (cell, *twins))
    depth = next((n for n in range(1, len(own) + 1) if all(path[-n:] != own[-n:] for path in others)), 0)
    return " ".join(own[-depth:]) if depth else ""


def _outer(table: TableView, cell: CellView, above: bool) -> list[CellView]:
    """The headings that span the cell, from above or from the left, the outermost first."""
    x, y = (cell.box.x0 + cell.box.x1) / 2, (cell.box.top + cell.box.bottom) / 2
    headings = [other for other in table.cells if other.heading]
    if above:
        return sorted((c for c in headings if c.box.x0 < x < c.box.x1 and c.box.bottom < y), key=lambda c: c.box.top)
    return sorted((c for c in headings if c.box.top < y < c.box.bottom and c.box.x1 < x), key=lambda c: c.box.x0)


def is_unit(cell: CellView) -> bool:
    return _plain_grammar().parse(cell.heading or "").is_unit


def is_unexplained(table: TableView, cell: CellView) -> bool:
    """Whether it is a part only of headings that gave nothing. A unit or a title may be a part of others too."""
    readings = _whole_headings(table, cell).values()
    return not cell.reading and not any(readings) and (bool(readings) or table.status != "read")


def is_open(table: TableView, cell: CellView) -> bool:
    """Whether it is unexplained, or the symbol of a dimension that may be the diameter or the length."""
    if is_unit(cell):
        return False
    if _SYMBOL.fullmatch(cell.heading or "") and (cell.reading or "").startswith("dimension"):
        return _is_large(table, cell)
    return is_unexplained(table, cell)


def may_name_products(kind: str, table: TableView, cell: CellView) -> bool:
    """Whether the cell heads the first column of a table that has no sizes or models yet."""
    is_named = {*table.keys, *(other.reading for other in table.cells)} & PRODUCT_KEYS[kind]
    return not is_named and all(cell.box.x0 <= other.box.x0 + _NEAR for other in table.cells if other.text)


def likeliest_quantities(kind: str, table: TableView, cell: CellView) -> list[Quantity]:
    """By the heading, those above and below it, and its figures. What another heading gives already comes last."""
    own = _whole_headings(table, cell)
    given = {how.split()[0] for whole, how in table.headings.items() if how and whole not in own} - {"dimension"}
    path = (*_outer(table, cell, above=table.layout not in _SIDEWAYS), cell)
    text = next(iter(own)) if len(own) == 1 else " ".join(each.heading or "" for each in path)
    ranked = suggestions.likeliest(_plain_grammar(kind), text)
    first = _dimensions(table, cell) if ranked[0].shape == "size" and _SYMBOL.fullmatch(cell.heading or "") else ()
    places = {name: index for index, name in enumerate(first)}
    return sorted(ranked, key=lambda quantity: (quantity.name in given, places.get(quantity.name, len(places))))


def _dimensions(table: TableView, cell: CellView) -> tuple[str, ...]:
    """What a bare symbol of a drawing tends to be. The first large column is mostly the diameter."""
    overall = ("outer_diameter_mm", "length_mm")
    if not _is_large(table, cell):
        return ("max_bore_mm", "min_bore_mm", *overall)
    large = (other for other in _symbols_like(table, cell) if _is_large(table, other))
    letter = (cell.heading or "")[0]
    is_diameter = letter in "DØ" or letter != "L" and next(large, cell) == cell
    return (*(overall if is_diameter else reversed(overall)), "max_bore_mm", "min_bore_mm")


def _symbols_like(table: TableView, cell: CellView) -> list[CellView]:
    alike = (other for other in table.cells if other.reading == cell.reading)
    return [other for other in alike if _SYMBOL.fullmatch(other.heading or "") and not is_unit(other)]


def _is_large(table: TableView, cell: CellView) -> bool:
    largest = max((_typical(table, other) for other in _symbols_like(table, cell)), default=0)
    return _typical(table, cell) >= _LARGE * largest


def _typical(table: TableView, cell: CellView) -> float:
    """Roughly, the middle one of the figures that the cell heads."""
    wholes = [int(match[0]) for other in _headed(table, cell) if (match := re.match(r"\d{1,9}", other.text))]
    return statistics.median(wholes or [0])


def _headed(table: TableView, cell: CellView) -> list[CellView]:
    """The cells below it, or to its right where each product has a column."""
    x0, top, x1, bottom = cell.box
    if table.layout in _SIDEWAYS:
        return [c for c in table.cells if c.box.x0 > x0 and overlap(c.box.top, c.box.bottom, top, bottom) > _NEAR]
    return [c for c in table.cells if c.box.top > top and overlap(c.box.x0, c.box.x1, x0, x1) > _NEAR]


def lacks_unit(table: TableView, cell: CellView) -> bool:
    """Whether it names a quantity but no unit, and so leaves all of its figures in doubt."""
    if not cell.reading or cell.reading not in quantities():
        return False
    outcomes = {other.outcome for other in _headed(table, cell)}
    return "doubt" in outcomes and "value" not in outcomes


def other_pages_with(survey: Survey, table: TableView, cell: CellView) -> list[int]:
    """Where a symbol heads a table of another series too. There it may belong to another drawing."""
    if not _SYMBOL.fullmatch(cell.heading or ""):
        return []
    others = ((page.page, other) for page in survey.pages for other in page.tables if other.series != table.series)
    return sorted({n for n, other in others if other.series and any(c.heading == cell.heading for c in other.cells)})


def _whole_headings(table: TableView, cell: CellView) -> dict[str, str | None]:
    """Those of the table's headings that the cell is a part of, with what each was read as."""
    text = f" {printed(cell.heading or '').replace('_', '')} "
    return {whole: how for whole, how in table.headings.items() if text in f" {whole} "}


def units_of(quantity: Quantity) -> list[str]:
    return suggestions.UNITS.get(quantity.measures, [])
