"""A table that goes on from the page before."""

from bisect import bisect_right

from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.meaning.layout import Layout

SAME_WIDTH = 0.04


def continue_table(before: Layout, part: Layout) -> Grid | None:
    """The rows of `part` under the headings of `before`, if their columns are the same and `part` needs them.

    It needs them if it has no headings, or if it has the same ones and its first row has no label.
    """
    old, new = before.grid, part.grid
    shifts = [0.0, old.xs[0] - new.xs[0]]
    width = old.xs[-1] - old.xs[0]
    if new.xs[-1] - new.xs[0] > (1 + SAME_WIDTH) * width or part.depth >= new.height:
        return None
    if part.depth > part.top:
        texts = [
            [cell.text for cell in layout.grid.within(layout.top, layout.depth, 0, layout.grid.width)]
            for layout in (before, part)
        ]
        if texts[0] != texts[1] or new.slots[part.depth][0]:
            return None
    elif part.top:
        return None
    return next(filter(None, (_stack(before, new.part(part.depth, new.height), shift) for shift in shifts)), None)


def _stack(before: Layout, body: Grid, shift: float) -> Grid | None:
    old, depth = before.grid, before.depth
    xs = [x - shift for x in old.xs]
    same = len(xs) == len(body.xs) and all(abs(a - b) < 3 for a, b in zip(xs, body.xs, strict=True))
    if not same and (old.walled or body.walled):
        return None
    lift = body.ys[0] - old.ys[depth]
    blank = [[False] * (old.width + 1) for _ in range(body.height)]
    floors = body.floors if same else [[all(row)] * old.width for row in body.floors]
    ys = [y + lift for y in old.ys[:depth]] + body.ys
    grid = Grid(xs, ys, old.walls[:depth] + (body.walls if same else blank), old.floors[:depth] + floors, old.walled)
    for cell in old.within(0, depth, 0, old.width):
        ink = cell.ink._replace(
            x0=cell.ink.x0 - shift, x1=cell.ink.x1 - shift, top=cell.ink.top + lift, bottom=cell.ink.bottom + lift
        )
        grid.place(Cell(0, 0, 0, 0, cell.text, ink, cell.figure), cell.r0, min(cell.r1, depth), cell.c0, cell.c1)
    for cell in body.cells():
        c0, c1 = (
            (cell.c0, cell.c1) if same else (bisect_right(xs, cell.ink.x0 + 1) - 1, bisect_right(xs, cell.ink.x1 - 1))
        )
        span = (cell.r0 + depth, cell.r1 + depth, c0, c1)
        if (
            c0 < 0
            or c1 > old.width
            or not grid.is_free(cell, *span)
            or not same
            and not _lines_up(cell, old, c0, c1, shift)
        ):
            return None
        grid.place(cell, *span)
    for x in range(before.start):  # the labels that were cut off
        last = old.slots[-1][x]
        if grid.slots[depth][x] or not last:
            break
        rows = next(
            (
                r
                for r in range(depth, grid.height)
                if grid.within(r, r + 1, 0, last.c1) != grid.within(depth, depth + 1, 0, last.c1)
            ),
            grid.height,
        )
        if grid.is_free(last, depth, rows, last.c0, last.c1):
            ink = last.ink._replace(top=ys[depth], bottom=ys[rows])
            grid.place(Cell(0, 0, 0, 0, last.text, ink, last.figure), depth, rows, last.c0, last.c1)
    return grid


def _lines_up(cell: Cell, old: Grid, c0: int, c1: int, shift: float) -> bool:
    """Whether a figure is aligned with some text of that column on the page before."""
    others = old.within(0, old.height, c0, c1)
    offsets = (offset for o in others for offset in (o.x - cell.x, o.ink.x0 - cell.ink.x0, o.ink.x1 - cell.ink.x1))
    return not cell.figure or c1 - c0 > 1 or any(abs(offset - shift) < 1.5 for offset in offsets)
