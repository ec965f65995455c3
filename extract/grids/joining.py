"""Joins rows: those without headings to the table before them, and those that are only the lines of one."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise, takewhile

from drivecat.extract.geometry import Box, enclose
from drivecat.extract.grids.draft import Draft, DraftCell
from drivecat.extract.grids.grid import Cell, Grid

SAME_WIDTH = 0.04
SAME_EDGE = 3.0
_ASIDE = re.compile(r"[(\[][\d.,]{2,}[)\]]")


def under_headings(before: Grid, top: int, depth: int, stub: int, body: Grid) -> Grid | None:
    """`body` under the rows `top` to `depth` of `before`, if their columns are the same, also on a facing page.

    Labels in the first `stub` columns that a page break has cut off are repeated.
    """
    if body.xs[-1] - body.xs[0] > (1 + SAME_WIDTH) * (before.xs[-1] - before.xs[0]):
        return None
    for shift in (0.0, before.xs[0] - body.xs[0]):
        if draft := _stack(before.part(top, before.height), depth - top, body, shift):
            _repeat_labels(draft, before, depth - top, stub)
            return draft.finish()
    return None


def _stack(old: Grid, depth: int, body: Grid, shift: float) -> Draft | None:
    xs = [x - shift for x in old.xs]
    same = len(xs) == len(body.xs) and all(abs(a - b) < SAME_EDGE for a, b in zip(xs, body.xs, strict=True))
    if not same and (old.walled and depth < old.height or body.walled):
        return None
    lift = body.ys[0] - old.ys[depth]
    walls = body.walls if same else [[False] * len(xs)] * body.height
    floors = body.floors if same else [[all(row)] * old.width for row in body.floors]
    ys = [*(y + lift for y in old.ys[:depth]), *body.ys]
    draft = Draft(xs, ys, [*old.walls[:depth], *walls], [*old.floors[:depth], *floors], old.walled)
    for cell in old.within(0, depth, 0, old.width):
        moved, (x0, top, x1, bottom) = DraftCell.of(cell), cell.ink
        moved.ink = Box(x0 - shift, top + lift, x1 - shift, bottom + lift)
        draft.place(moved, cell.r0, min(cell.r1, depth), cell.c0, cell.c1)
    for cell in body.cells():
        c0, c1 = (
            (cell.c0, cell.c1) if same else (bisect_right(xs, cell.ink.x0 + 1) - 1, bisect_right(xs, cell.ink.x1 - 1))
        )
        span = (cell.r0 + depth, cell.r1 + depth, c0, c1)
        if (
            c0 < 0
            or c1 > old.width
            or not draft.is_free(None, *span)
            or not (same or _lines_up(cell, old, c0, c1, shift))
        ):
            return None
        draft.place(DraftCell.of(cell), *span)
    return draft


def _lines_up(cell: Cell, old: Grid, c0: int, c1: int, shift: float) -> bool:
    """Whether a figure is aligned with some text of that column in the table before."""
    others = old.within(0, old.height, c0, c1)
    offsets = (offset for o in others for offset in (o.x - cell.x, o.ink.x0 - cell.ink.x0, o.ink.x1 - cell.ink.x1))
    return not cell.figure or c1 - c0 > 1 or any(abs(offset - shift) < 1.5 for offset in offsets)


def _repeat_labels(draft: Draft, before: Grid, depth: int, stub: int) -> None:
    for x in range(stub):
        last = before.slots[-1][x]
        if draft.slots[depth][x] or not last:
            break
        first = draft.within(depth, depth + 1, 0, last.c1)
        end = next((r for r in range(depth, draft.height) if draft.within(r, r + 1, 0, last.c1) != first), draft.height)
        if draft.is_free(None, depth, end, last.c0, last.c1):
            label = DraftCell.of(last)
            label.ink = last.ink._replace(top=draft.ys[depth], bottom=draft.ys[end])
            draft.place(label, depth, end, last.c0, last.c1)


def as_one_row(grid: Grid, r0: int, r1: int) -> Grid | None:
    """With the cells of these rows as the lines of one. None unless they are figures, beside a label."""
    cells = grid.within(r0, r1, 0, grid.width)
    if any(cell.r0 < r0 or cell.r1 > r1 or cell.c1 - cell.c0 > 1 and cell.c0 for cell in cells):
        return None
    keep, fewer = [*range(r0 + 1), *range(r1, grid.height + 1)], r1 - r0 - 1
    ys, walls, floors = [grid.ys[r] for r in keep], [grid.walls[r] for r in keep[:-1]], [grid.floors[r] for r in keep]
    draft = Draft(grid.xs, ys, walls, floors, grid.walled)
    for cell in (cell for cell in grid.cells() if cell not in cells):
        up = fewer if cell.r0 >= r1 else 0
        draft.place(DraftCell.of(cell), cell.r0 - up, cell.r1 - up, cell.c0, cell.c1)
    for c0 in {cell.c0 for cell in cells}:
        lines = [cell for cell in cells if cell.c0 == c0]
        if len(lines) > 1 and not all(line.text[0].isdigit() for line in lines):
            return None
        joined = DraftCell.of(lines[0])
        joined.text, joined.ink = "\n".join(line.text for line in lines), enclose(line.ink for line in lines)
        draft.place(joined, r0, r0 + 1, c0, lines[0].c1)
    return draft.finish()


def with_wrapped_names(grid: Grid) -> Grid:
    """With each name in one cell whose letters stand above its number, amid the rows between two rules."""
    ruled = [r for r in range(grid.height + 1) if r in (0, grid.height) or grid.floors[r][0]]
    bands = [(r0, r1, grid.within(r0, r1, 0, 1)) for r0, r1 in pairwise(ruled) if r1 - r0 > 2]
    bands = [(r0, r1, cells) for r0, r1, cells in bands if _is_wrapped(cells, grid.ys[r0], grid.ys[r1])]
    if not bands:
        return grid
    draft = Draft.of(grid)
    for r0, r1, (letters, number) in bands:
        name = DraftCell.of(letters)
        name.text, name.ink = f"{letters.text}\n{number.text}", enclose([letters.ink, number.ink])
        draft.place(name, r0, r1, 0, 1)
    return draft.finish()


def _is_wrapped(cells: Sequence[Cell], top: float, bottom: float) -> bool:
    if len(cells) != 2 or not cells[0].text.isalpha() or not cells[1].figure or any(cell.c1 > 1 for cell in cells):
        return False
    upper, lower = (cell.ink for cell in cells)
    height = upper.bottom - upper.top
    return lower.top - upper.bottom < 0.4 * height and abs(upper.top + lower.bottom - top - bottom) < height


def with_asides(grid: Grid) -> Grid:
    """With each figure in brackets joined to the one before it, where the two share a heading, as in `28 | (248)`."""
    pairs = [
        (cell, aside)
        for r in range(1, grid.height)
        for cell, aside in pairwise(grid.row(r))
        if cell.figure and _ASIDE.fullmatch(aside.text) and (cell.r0, cell.r1, cell.c1) == (r, aside.r1, aside.c0)
        if aside.r0 == r and _share_heading(grid, cell, aside)
    ]
    if not pairs:
        return grid
    draft = Draft.of(grid)
    for cell, aside in pairs:
        both = DraftCell.of(cell)
        both.text, both.ink, both.figure = f"{cell.text} {aside.text}", enclose([cell.ink, aside.ink]), False
        draft.place(both, cell.r0, cell.r1, cell.c0, aside.c1)
    return draft.finish()


def _share_heading(grid: Grid, left: Cell, right: Cell) -> bool:
    """Whether no heading stands above just one of them."""
    headings = list(takewhile(lambda cell: not cell.figure, grid.within(0, left.r0, left.c0, right.c1)))
    return bool(headings) and all(cell.c0 <= left.c0 and right.c1 <= cell.c1 for cell in headings)


def with_dittos(grid: Grid, dittos: Sequence[Cell]) -> Grid:
    """With the cell above each ditto mark in its place."""
    if not dittos:
        return grid
    draft = Draft.of(grid)
    for ditto in dittos:
        above = draft.slots[ditto.r0 - 1][ditto.c0] if ditto.r0 > 1 else None
        if above and (above.c0, above.c1) == (ditto.c0, ditto.c1):
            draft.place(above, above.r0, ditto.r1, above.c0, above.c1)
    return draft.finish()
