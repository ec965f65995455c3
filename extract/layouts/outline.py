"""Where a grid's headings end and its values begin."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from drivecat.extract.grids import joining, spans
from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language import numbers
from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.terms import names_quantity
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.layouts import axes
from drivecat.extract.layouts.sections import is_title, title_rows


@dataclass(frozen=True)
class Outline:
    """Rows above `top` are titles, those from there to `depth` headings. Values fill the columns `start` to `end`.

    `row_axes` and `column_axes` give the key, such as the size, that each cell of a row or column is.
    """

    grid: Grid
    top: int
    depth: int
    start: int
    end: int
    row_axes: dict[int, str]
    column_axes: dict[int, str]

    def above(self, grammar: Grammar) -> list[Heading]:
        """The headings over the values."""
        cells = self.grid.within(self.top, self.depth, self.start, self.grid.width)
        return [grammar.parse(cell.text) for cell in cells if cell.c0 >= self.start]

    def beside(self, grammar: Grammar) -> list[Heading]:
        """The headings left of the values that are no keys."""
        cells = self.grid.within(self.depth, self.grid.height, 0, self.start)
        return [grammar.parse(c.text) for c in cells if c.c0 not in self.column_axes and not is_title(self.grid, c.r0)]


def heading_rows(grid: Grid, grammar: Grammar) -> range:
    top = title_rows(grid)
    rows = (r for r in range(top, grid.height) if not _is_heading_row(grid, r, top, grammar))
    return range(top, next(rows, grid.height))


def find_outline(grid: Grid, grammar: Grammar) -> Outline:
    """Its grid has the spans that no rule shows."""
    dittos = [cell for cell in grid.cells() if len(cell.text) < 6 and pattern("ditto").fullmatch(cell.text)]
    grid = joining.with_wrapped_names(joining.with_asides(joining.with_dittos(grid, dittos)))
    grid = _with_lists_whole(grid, grammar)
    head = heading_rows(grid, grammar)
    titles = {r for r in range(head.stop, grid.height) if is_title(grid, r)}
    body = [[c for c in grid.within(head.stop, grid.height, x, x + 1) if c.r0 not in titles] for x in range(grid.width)]
    start, column_axes = _first_values(grid, head, body, axes.of_columns(grid, head, body, grammar), grammar)
    end = grid.width
    while end > start + 1 and (end - 1 in column_axes or _are_units(body[end - 1], grammar)):
        end -= 1
    rows = range(head.start, grid.height)
    row_axes = {r: axis for r in rows if (axis := axes.of_row(grid, r, start, column_axes, grammar))}
    sizes = [r for r, axis in row_axes.items() if axis == "size"]
    if len(sizes) > 1 and axes.are_letters(grid.within(sizes[0], sizes[0] + 1, start, end)):
        row_axes[sizes[0]] = "series"
    widened = spans.widen(grid, (start, end), head.stop, {*head, *row_axes})
    return Outline(widened, head.start, head.stop, start, end, row_axes, column_axes)


def _with_lists_whole(grid: Grid, grammar: Grammar) -> Grid:
    """Ratios that stand above one another in one ruled cell, beside one label, are no rows of their own."""
    ruled = [r for r in range(grid.height + 1) if r in (0, grid.height) or any(grid.floors[r])]
    for r0, r1 in reversed(list(pairwise(ruled))):
        labels = grid.within(r0, r1, 0, 1)
        if r1 - r0 > 1 and r0 and len(labels) == 1 and grammar.parse(labels[0].text).axis == "ratio":
            grid = joining.as_one_row(grid, r0, r1) or grid
    return grid


def _are_units(cells: Sequence[Cell], grammar: Grammar) -> bool:
    return len(cells) > 1 and 2 * sum(grammar.parse(cell.text).is_unit for cell in cells) > len(cells)


def _are_values(cells: Sequence[Cell], grammar: Grammar) -> bool:
    return 2 * sum(grammar.parse(cell.text).is_value for cell in cells) > len(cells)


def _first_values(
    grid: Grid, head: range, body: Sequence[list[Cell]], labelled: dict[int, str], grammar: Grammar
) -> tuple[int, dict[int, str]]:
    """The first column of values, and the columns of keys, with those before it that have no label."""
    own = [[cell for cell in cells if cell.c0 == x] for x, cells in enumerate(body)]
    stub = range(min(grid.width - 1, axes.WIDEST_STUB))
    start = next((x + 1 for x in stub if _are_units(own[x], grammar) and len(own[x]) > len(own[x - 1]) / 2), 0)
    if any(2 * len(own[x]) > len(own[0]) and _are_values(own[x], grammar) and x not in labelled for x in range(start)):
        start = 0
    found = dict(labelled)
    for x in range(start, grid.width):
        if x not in found and _are_values(own[x], grammar):
            if not (axis := axes.of_unlabelled_column(grid, x, head, own[x], found, grammar)):
                break
            found[x] = axis
        elif x not in found and start and _heads_values(grid, x, head, grammar):
            break
        start = x + 1 if own[x] or x in found else start
    return start, found


def _heads_values(grid: Grid, x: int, head: range, grammar: Grammar) -> bool:
    """Whether a column of words, such as one of screw threads, has a heading as columns of values do."""
    headings = [grammar.parse(cell.text) for cell in grid.within(head.start, head.stop, x, x + 1) if cell.c0 > 0]
    return any(h.keys or h.is_value or names_quantity(grammar, h) or "dimension" in h.words.all for h in headings)


def _is_heading_row(grid: Grid, r: int, top: int, grammar: Grammar) -> bool:
    cells = grid.row(r)
    if not cells or cells[0].r0 < r and cells[0].c0 == 0:
        return True
    if r > top and is_title(grid, r):
        return False
    first, headings = grammar.parse(cells[0].text), [grammar.parse(cell.text) for cell in cells if cell.r0 == r]
    if r > top and _are_only_units(headings):
        return True
    if not any(heading.is_value for heading in headings) or _has_only_marks(headings):
        is_row_of_text = r > top and cells[0].c0 == 0 and first.words.all and not first.axis
        return not is_row_of_text or any(h.keys or h.is_unit or names_quantity(grammar, h) for h in headings[1:])
    if first.axis and not first.is_value:
        return True
    if cells[0].c0 > 0:
        return _is_row_of_keys(grid, r, top, grammar)
    is_product = first.is_value or "model" in first.keys or "stages" in first.keys or _is_code_of_row(grid, r, first)
    is_corner = r == top and not is_product
    return is_corner and not names_quantity(grammar, first) and not any(h.units.units for h in headings[1:])


def _are_only_units(headings: Sequence[Heading]) -> bool:
    """A column without a unit may have a dash there."""
    units = [heading for heading in headings if not numbers.is_dash(heading.text)]
    return len(units) > 1 and all(heading.is_unit for heading in units)


def _has_only_marks(headings: Sequence[Heading]) -> bool:
    """Whether the few figures in a row of words are single digits, and so the marks of footnotes."""
    figures = [heading.text for heading in headings if heading.is_value]
    worded = sum(bool(heading.words.main) for heading in headings)
    return all(len(text) == 1 and text.isdigit() for text in figures) and worded > 2 * len(figures)


def _is_code_of_row(grid: Grid, r: int, first: Heading) -> bool:
    """Whether the first cell is a size such as E10, with more of its sort under it."""
    under = [cell.text for cell in grid.within(r, r + 3, 0, 1)]
    return (
        len(under) > 1
        and not first.words.all
        and all(" " not in text and any(map(str.isdigit, text)) for text in under)
    )


def _is_row_of_keys(grid: Grid, r: int, top: int, grammar: Grammar) -> bool:
    """Whether numbers after a blank corner are headings, as 3, 4, 5 under "Ratio" are.

    They may also be the first values of a group whose label is centred further down.
    """
    c0 = grid.row(r)[0].c0
    above = [(cell, grammar.parse(cell.text)) for cell in grid.within(top, r, c0, grid.width)]
    heads_column = any(heading.axis and cell.c0 == c0 and _is_narrow(grid, cell) for cell, heading in above)
    announced = r == top or any(heading.mentions or heading.keys or heading.is_at_speeds for _, heading in above)
    labels_follow = r + 1 < grid.height and grid.slots[r + 1][0] is not None
    return announced and labels_follow and not heads_column and not any(heading.is_value for _, heading in above)


def _is_narrow(grid: Grid, cell: Cell) -> bool:
    """Whether a heading stands over one column, where a group's heading would have blank slots beside it."""
    return cell.c1 - cell.c0 == 1 and (cell.c1 == grid.width or grid.slots[cell.r0][cell.c1] is not None)
