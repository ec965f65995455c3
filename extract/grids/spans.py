"""Spans that no rule shows, from the way that text is aligned.

A value always holds for the column in which it stands. It reaches further only on evidence; else those cells stay
blank, and so unknown.
"""

from collections.abc import Collection, Sequence

from drivecat.extract.grids.draft import Draft, DraftCell
from drivecat.extract.grids.grid import Grid

Span = tuple[int, int]
OFF_CENTRE = 0.2  # of a column's width or a row's height


def _snap(edges: Sequence[float], position: float) -> int | None:
    """The edge at this position, if there is one."""
    index = min(range(len(edges)), key=lambda i: abs(edges[i] - position))
    sizes = [edges[i + 1] - edges[i] for i in (index - 1, index) if 0 <= i < len(edges) - 1]
    return index if abs(edges[index] - position) <= max(1.5, min(6.0, OFF_CENTRE * min(sizes))) else None


def _is_centred(grid: Draft, cell: DraftCell, span: Span) -> bool:
    return _snap(grid.xs, 2 * cell.x - grid.xs[span[1]]) == span[0]


def _fits(grid: Draft, cell: DraftCell, span: Span) -> bool:
    c0, c1 = span
    open_inside = not any(grid.walls[cell.r0][c0 + 1 : c1])
    return c0 <= cell.c0 and cell.c1 <= c1 and open_inside and grid.is_free(cell, cell.r0, cell.r1, c0, c1)


def _tile(grid: Draft, cells: Sequence[DraftCell], room: Span, first_used: int) -> list[Span] | None:
    """The spans with which the cells, each centred, fill the room from end to end."""
    spans, right = [], room[1]
    for cell in reversed(cells):
        left = _snap(grid.xs, 2 * cell.x - grid.xs[right])
        if left is None or not _fits(grid, cell, (left, right)):
            return None
        spans.append((left, right))
        right = left
    return spans[::-1] if room[0] <= right <= max(room[0], first_used) else None


def widen(grid: Grid, values: Span, depth: int, heading_rows: Collection[int]) -> Grid:
    """The grid with the spans that follow from where its headings end: above `depth`, and beside the `values`."""
    if all(map(all, grid.slots)):
        return grid
    draft = Draft.of(grid)
    _widen_across(draft, values, heading_rows)
    _widen_down(draft, (depth, grid.height), [*range(values[0]), *reversed(range(values[1], grid.width))])
    return draft.finish()


def _widen_across(grid: Draft, columns: Span, heading_rows: Collection[int]) -> None:
    """Widen the cells of these columns. Headings come first, as their spans are evidence for the values."""
    start, end = columns
    used = (c for c in range(start, grid.width) if grid.within(0, grid.height, c, c + 1))
    first_used = min((cell.c0 for cell in grid.cells() if cell.c0 >= start), default=start)
    first_used = max(first_used, next(used, start))
    groups: set[Span] = set()
    for r in sorted(range(grid.height), key=lambda r: r not in heading_rows):
        ends = [start, *(c for c in range(start + 1, end) if grid.walls[r][c]), end]
        for room in zip(ends, ends[1:], strict=False):
            cells = [cell for cell in grid.within(r, r + 1, *room) if cell.c0 >= room[0]]
            if cells and not all(grid.slots[r][room[0] : room[1]]):
                tiles = _tile(grid, cells, room, first_used if room[0] == start else 0)
                if r in heading_rows:
                    _widen_headings(grid, cells, tiles, room, r)
                else:
                    _widen_values(grid, cells, tiles, groups)
        if r in heading_rows:
            groups |= {(cell.c0, cell.c1) for cell in grid.row(r) if start <= cell.c0 < end}


def _widen_headings(grid: Draft, cells: list[DraftCell], tiles: list[Span] | None, room: Span, r: int) -> None:
    tiles = tiles or _repeats(grid, cells, room, r)
    if tiles is None:
        lefts = [cell.c0 for cell in cells[1:]] + [room[1]]
        from_left = all(_starts_column(grid, cell) for cell in cells if cell.r0 == r)
        tiles = [
            (cell.c0, left) if from_left and cell.r1 < grid.height else _heading_span(grid, cell, cells, room)
            for cell, left in zip(cells, lefts, strict=True)
        ]
    for cell, span in zip(cells, tiles, strict=True):
        if _fits(grid, cell, span):
            grid.place(cell, cell.r0, cell.r1, *span)


def _repeats(grid: Draft, cells: list[DraftCell], room: Span, r: int) -> list[Span] | None:
    """The groups that the headings underneath show by beginning anew, as in A B C A B C."""
    under = [cell for cell in grid.within(r + 1, r + 2, *room) if cell.r0 == r + 1]
    starts = [cell.c0 for cell in under if cell.text == under[0].text]
    if len(cells) < 2 or len(starts) != len(cells) or len(under) == len(cells):
        return None
    spans = list(zip(starts, [*starts[1:], under[-1].c1], strict=True))
    texts = [[leaf.text for leaf in under if c0 <= leaf.c0 < c1] for c0, c1 in spans]
    longest = max(texts, key=len)
    is_regular = len(set(longest)) == len(longest) and all(group == longest[: len(group)] for group in texts)
    return spans if is_regular and all(_fits(grid, *pair) for pair in zip(cells, spans, strict=True)) else None


def _starts_column(grid: Draft, cell: DraftCell) -> bool:
    """Whether the cell is flush left with the text under it, as in a table where nothing is centred."""
    below = [other for other in grid.within(cell.r1, grid.height, cell.c0, cell.c0 + 1) if other.c0 == cell.c0]
    flush = bool(below) and all(abs(other.ink.x0 - cell.ink.x0) < 0.8 for other in below)
    return flush and any(abs(other.x - cell.x) > 0.8 for other in below)


def _heading_span(grid: Draft, cell: DraftCell, row: list[DraftCell], room: Span) -> Span:
    """The rule under a heading, if it is the heading's own. Else the widest centred span up to halfway to the next."""
    floor, c0, c1 = grid.floors[cell.r1], cell.c0, cell.c1
    while floor[cell.c0] and c0 > 0 and floor[c0 - 1]:
        c0 -= 1
    while floor[cell.c0] and c1 < grid.width and floor[c1]:
        c1 += 1
    if floor[cell.c0] and c0 >= room[0] and c1 - c0 < grid.width and _fits(grid, cell, (c0, c1)):
        return c0, c1
    best = (cell.c0, cell.c1)
    for right in range(cell.c1, room[1] + 1):
        left = _snap(grid.xs, 2 * cell.x - grid.xs[right])
        if left is not None and left >= room[0] and _fits(grid, cell, (left, right)):
            rivals = [
                other.x for other in row if other is not cell and other.r1 < grid.height and _has_leaves(grid, other)
            ]
            if all(abs(x - cell.x) > 1.5 * (grid.xs[right] - cell.x) for x in rivals):
                best = (left, right)
    return best if _has_leaves(grid, cell) else (cell.c0, cell.c1)


def _has_leaves(grid: Draft, cell: DraftCell) -> bool:
    """Whether more headings stand under this one, so that it may be the heading of a group."""
    below = grid.within(cell.r1, cell.r1 + 1, cell.c0, cell.c1)
    return not any(other.figure for other in below) or cell.c1 - cell.c0 > 1 or cell.figure


def _widen_values(grid: Draft, cells: list[DraftCell], tiles: list[Span] | None, groups: set[Span]) -> None:
    alone = [_stands_in_column(grid, cell, groups) for cell in cells]
    body = (min((c0 for c0, _ in groups), default=0), max((c1 for _, c1 in groups), default=0))
    if tiles and (not all(alone) or all(span in groups or span == body for span in tiles)):
        spans: list[Span | None] = list(tiles)
    else:
        spans = [_group_of(grid, cell, groups) for cell in cells]
        crowded = any(span is None for span in spans) or len(cells) < 2
        spans = [None if own and crowded else span for span, own in zip(spans, alone, strict=True)]
    for cell, span, own in zip(cells, spans, alone, strict=True):
        if span and span != (cell.c0, cell.c1):
            cell.guessed = own and _leaves(span, groups) > 1
            grid.place(cell, cell.r0, cell.r1, *span)


def _leaves(span: Span, groups: set[Span]) -> int:
    return len({c0 for c0, _ in groups if span[0] < c0 < span[1]}) + 1


def _stands_in_column(grid: Draft, cell: DraftCell, groups: set[Span]) -> bool:
    """Whether a figure looks just as it would if it held for its own column alone."""
    return (
        cell.figure
        and _leaves((cell.c0, cell.c1), groups) == 1
        and (
            any(
                c0 <= cell.c0 and cell.c1 <= c1 and _leaves((c0, c1), groups) == 1 and _is_centred(grid, cell, (c0, c1))
                for c0, c1 in groups
            )
            or _is_flush(grid, cell)
        )
    )


def _is_flush(grid: Draft, cell: DraftCell) -> bool:
    column = [other for other in grid.within(0, grid.height, cell.c0, cell.c1) if other is not cell]
    return any(min(abs(o.ink.x0 - cell.ink.x0), abs(o.ink.x1 - cell.ink.x1)) < 0.5 < abs(o.x - cell.x) for o in column)


def _group_of(grid: Draft, cell: DraftCell, groups: set[Span]) -> Span | None:
    """The widest group of columns that holds this value alone, in its middle or flush left like its heading."""
    fitting = [
        span
        for span in groups
        if _fits(grid, cell, span)
        and span != (cell.c0, cell.c1)
        and (_is_centred(grid, cell, span) or span[0] == cell.c0 and _is_flush(grid, cell))
    ]
    return max(fitting, key=lambda span: span[1] - span[0], default=None)


def _widen_down(grid: Draft, rows: Span, columns: Sequence[int]) -> None:
    """Let a heading hold for the blank rows that it stands above or amid, within the headings of earlier columns."""
    lone = [r for r in range(*rows) if len(row := grid.row(r)) == 1 and row[0].r1 - row[0].r0 == 1]
    for n, c in enumerate(columns):
        outer = [cell for x in columns[:n] for cell in grid.within(*rows, x, x + 1) if not cell.c0 <= c < cell.c1]
        starts = {r for cell in outer for r in (cell.r0, cell.r1)} | {r + step for r in lone for step in (0, 1)}
        ruled = {r for r in range(*rows) if grid.floors[r][c]}
        if len(ruled) < 0.9 * (rows[1] - rows[0] - 1):  # rules that part groups, and not each row
            starts |= ruled
        filled = {r for r in range(*rows) if grid.slots[r][c]} | {rows[0] - 1, rows[1]}
        starts |= {cell.r0 for cell in grid.within(*rows, c, c + 1) if cell.r0 - 1 in filled}  # no blank to share
        ends = sorted({*rows, *(r for r in starts if rows[0] < r < rows[1])})
        for room in zip(ends, ends[1:], strict=False):
            cells = [cell for cell in grid.within(*room, c, c + 1) if cell.c0 == c]
            if cells and not all(row[c] for row in grid.slots[room[0] : room[1]]):
                for cell, (r0, r1) in zip(cells, _row_spans(grid, cells, room), strict=True):
                    if r0 <= cell.r0 and cell.r1 <= r1 and grid.is_free(cell, r0, r1, cell.c0, cell.c1):
                        grid.place(cell, r0, r1, cell.c0, cell.c1)


def _row_spans(grid: Draft, cells: list[DraftCell], room: Span) -> list[Span]:
    """What the centred reading and the top-aligned reading agree on, or the one of them that is possible."""
    centred: list[Span] = []
    top = room[0]
    for cell in cells:
        middles = {r: (grid.ys[top] + grid.ys[r]) / 2 for r in range(max(top + 1, cell.r1), room[1] + 1)}
        bottom = min(middles, key=lambda r: abs(middles[r] - cell.y), default=None)
        height = grid.ys[cell.r0 + 1] - grid.ys[cell.r0]
        if bottom is None or top > cell.r0 or abs(middles[bottom] - cell.y) > 1.2 * OFF_CENTRE * height:
            break
        centred.append((top, bottom))
        top = bottom
    is_centred = len(centred) == len(cells) and top == room[1]
    from_top = list(zip([cell.r0 for cell in cells], [*(cell.r0 for cell in cells[1:]), room[1]], strict=True))
    between_rows = any(
        cell.ink.bottom > grid.ys[cell.r0 + 1] + 0.3 * (cell.ink.bottom - cell.ink.top) for cell in cells
    )
    if cells[0].r0 > room[0] or between_rows:
        return centred if is_centred else [(cell.r0, cell.r1) for cell in cells]
    if not is_centred:
        return from_top
    likely = [spans for spans in (centred, from_top) if _are_alike(grid, cells, spans)]
    if len(likely) == 1:
        return likely[0]
    return [(max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(centred, from_top, strict=True)]


def _are_alike(grid: Draft, cells: list[DraftCell], spans: list[Span]) -> bool:
    """Whether the rows under each heading are built alike: all of single values, or all of the same spans."""

    def build(r: int) -> int:
        return sum(cell.c1 - cell.c0 > 1 and cell.c0 > cells[0].c1 for cell in grid.row(r))

    return all(len({build(r) for r in range(*span)}) == 1 for span in spans)
