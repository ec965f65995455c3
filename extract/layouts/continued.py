"""A table that goes on from the one before it, on the same page or the next."""

from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.joining import under_headings
from drivecat.extract.language.headings import Grammar
from drivecat.extract.layouts.outline import find_outline, heading_rows


def repeats_headings(before: Grid, part: Grid, grammar: Grammar) -> bool:
    def headings(grid: Grid) -> list[str]:
        rows = heading_rows(grid, grammar)
        return [cell.text for cell in grid.within(rows.start, rows.stop, 0, grid.width)]

    return not part.is_list and headings(before) == headings(part) != []


def continue_table(before: Grid, part: Grid, grammar: Grammar) -> Grid | None:
    """The rows of `part` under the headings of `before`, if their columns are the same and `part` needs them.

    It needs them if it has no headings, or if it has the same ones and its first row has no label.
    """
    theirs, own = heading_rows(before, grammar), heading_rows(part, grammar)
    if not theirs or own.stop >= part.height or before.is_list or part.is_list:
        return None
    if own and (part.slots[own.stop][0] or not repeats_headings(before, part, grammar)):
        return None
    outline = find_outline(before, grammar)
    stub = outline.start if theirs.stop < before.height and not (own.start and not own) else 0
    top = theirs.start if own.start else 0  # a title of its own takes the place of the other's
    return under_headings(outline.grid, top, theirs.stop, stub, part.part(own.stop if own else 0, part.height))
