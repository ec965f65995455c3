"""Titles within a grid, and grids that hold several tables."""

from collections.abc import Iterator
from itertools import takewhile

from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language.headings import Grammar
from drivecat.extract.language.wording import known


def is_title(grid: Grid, r: int) -> bool:
    """A row that is one phrase for the whole table."""
    cells = grid.row(r)
    if len(cells) != 1 or cells[0].figure or cells[0].r0 != r or cells[0].r1 != r + 1:
        return False
    return cells[0].c0 == 0 or abs(cells[0].x - (grid.xs[0] + grid.xs[-1]) / 2) < 0.01 * (grid.xs[-1] - grid.xs[0]) + 1


def title_rows(grid: Grid) -> int:
    return next((r for r in range(grid.height) if not is_title(grid, r)), grid.height)


def _has_numbered_columns(grid: Grid) -> bool:
    """Some numbers may be left out, where the vendor's full table has more columns."""
    numbers = [int(cell.text) for cell in grid.row(0) if cell.text.isdecimal()]
    if grid.width < 5 or grid.height < 3 or len(numbers) < grid.width or numbers[0] != 1:
        return False
    is_worded = not any(cell.figure for cell in grid.row(1))
    return numbers == sorted(set(numbers)) and (numbers[-1] == grid.width or is_worded)


def sections(grid: Grid, grammar: Grammar) -> Iterator[Grid]:
    """The grid, cut wherever its headings begin anew."""
    if _has_numbered_columns(grid):
        grid = grid.part(1, grid.height)
    top = title_rows(grid)
    first = next((row[0] for row in grid.slots[top : top + 2] if row[0]), None)
    start, seen_values = 0, False
    for r in range(top, grid.height):
        cell = grid.slots[r][0]
        if seen_values and first and cell and cell is not first and _begins_anew(grid, cell, first, r, grammar):
            while is_title(grid, r - 1):
                r -= 1
            yield grid.part(start, r)
            start, seen_values = r, False
        elif cell is not first:
            seen_values = seen_values or any(other.figure for other in grid.row(r))
    end = _end_of_sizes(grid, first, grammar) if first and not start else grid.height
    yield from (grid.part(r0, r1) for r0, r1 in ((start, end), (end, grid.height)) if r0 < r1)


def _end_of_sizes(grid: Grid, corner: Cell, grammar: Grammar) -> int:
    """A column of sizes may end in rows that hold for all of them, such as one for the temperature."""
    cells = grid.within(corner.r1, grid.height, 0, 1)
    sizes = list(takewhile(lambda cell: cell.figure, cells))
    rest = [(cell, grammar.parse(cell.text)) for cell in cells[len(sizes) :]]
    are_labels = all(known(heading.words.main) and not is_title(grid, cell.r0) for cell, heading in rest)
    has_sizes = grammar.parse(corner.text).mentions == "size" and len(sizes) > 2 * len(rest) > 0
    return sizes[-1].r1 if has_sizes and are_labels else grid.height


def _begins_anew(grid: Grid, cell: Cell, corner: Cell, r: int, grammar: Grammar) -> bool:
    """Whether a row repeats the table's corner, or has another model in its place."""
    heading, row = grammar.parse(cell.text), grid.row(r)
    if any(other.r0 != r for other in row):
        return False
    if "model" in heading.keys:
        return cell.r1 > r + 1 and not any(grammar.parse(other.text).is_value for other in row)
    return cell.text == corner.text and (heading.axis is not None or "dimension" in heading.words.all)
