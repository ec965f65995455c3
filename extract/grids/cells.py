"""The words of a region to a grid. Spans here come from rules alone; `spans` adds those that alignment shows."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from drivecat.extract.geometry import Box, enclose
from drivecat.extract.grids import alignment, columns
from drivecat.extract.grids.draft import Draft, DraftCell
from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.phrases import Phrase, TextLine, is_figure, text_lines
from drivecat.extract.grids.rows import THINNEST_ROW, row_edges
from drivecat.extract.grids.rules import Line, Lines, between, covered
from drivecat.extract.grids.words import Word, block_text, is_turned

OVERHANG = 1.2  # text may reach this far into the next column without spanning it


def make_grid(box: Box, words: Sequence[Word], rules: Lines) -> Grid:
    rules = rules.within(box)
    walls = [line for line in rules.verticals if not line.soft]
    lines = [columns.cut_at_walls(line, walls) for line in text_lines(words)]
    turned = [Phrase.of([word]) for word in words if is_turned(word)]
    walled = columns.is_walled(lines, walls)
    if not rules.horizontals and not walls:
        box = box._replace(x1=alignment.unruled_end(lines) or box.x1)
    xs = columns.drawn_edges(box, rules, walled)
    if not walled:
        lines = [columns.cut_at_edges(line, xs) for line in lines]
    headings = [TextLine.of(sorted(turned, key=lambda phrase: phrase.x0))] if len(turned) > 1 and not walled else []
    xs = sorted(xs + alignment.gap_edges(xs, lines + headings, walled))
    xs = xs if walled else alignment.without_idle_edges(xs, lines + headings)
    ys = row_edges(box, rules.horizontals, lines, walled)
    level = [line for line in rules.horizontals if not line.soft]
    upright = _ruled(xs, ys, walls, columns.THINNEST_COLUMN)
    grid = Draft(xs, ys, [list(row) for row in zip(*upright, strict=True)], _ruled(ys, xs, level, THINNEST_ROW), walled)
    builder = _Builder(grid)
    for phrase in [*(phrase for line in lines for phrase in line.phrases), *turned]:
        builder.add(phrase)
    if walled:
        builder.grow_across()
    builder.grow_down()
    return grid.finish()


def _ruled(edges: Sequence[float], others: Sequence[float], lines: Sequence[Line], reach: float) -> list[list[bool]]:
    """For each edge, along which of its stretches a rule runs."""
    found = []
    for edge in edges:
        near = between(lines, edge - reach, edge + reach)
        whole = any(line.start < others[0] + 2 and line.end > others[-1] - 2 for line in near)
        found.append([whole or bool(near) and covered(near, a, b) for a, b in zip(others, others[1:], strict=False)])
    return found


def _index(edges: Sequence[float], position: float) -> int:
    return min(max(bisect_right(edges, position) - 1, 0), len(edges) - 2)


def _stands_alone(middle: float, own: tuple[float, float], room: tuple[float, float]) -> bool:
    """Whether a figure is centred in its own slot and not in the room around it: then a rule is only broken."""
    size = own[1] - own[0]
    return abs(middle - sum(own) / 2) < 0.2 * size and abs(middle - sum(room) / 2) > 0.4 * size


def _fills(cell: DraftCell, own: tuple[float, float], room: tuple[float, float], lean: float) -> bool:
    """Whether a figure stands where it would if it spanned the room. `lean` is below 0 in a table set flush left."""
    size = (own[1] - own[0]) / (cell.c1 - cell.c0)
    if abs(cell.x - sum(room) / 2) < 0.4 * size:
        return True
    if abs(lean) < 0.25:
        return room[1] - room[0] > 4.5 * size and not _stands_alone(cell.x, own, room)
    return own[lean > 0] == room[lean > 0]


class _Builder:
    def __init__(self, grid: Draft) -> None:
        self.grid = grid
        self.words: dict[DraftCell, list[Word]] = {}
        self.ruled_x = [any(row[c] for row in grid.walls) for c in range(grid.width + 1)]
        self.ruled_y = [any(row) for row in grid.floors]

    def add(self, phrase: Phrase) -> None:
        """Put a phrase into the fewest slots that hold it."""
        grid = self.grid
        r0, c = _index(grid.ys, phrase.y), _index(grid.xs, phrase.x)
        r1, c0, c1 = r0 + 1, c, c + 1
        while c0 > 0 and not grid.walls[r0][c0] and phrase.x0 < grid.xs[c0] - OVERHANG:
            c0 -= 1
        while c1 < grid.width and not grid.walls[r0][c1] and phrase.x1 > grid.xs[c1] + OVERHANG:
            c1 += 1
        if not grid.walled and phrase.x1 - phrase.x0 < 4 * OVERHANG:  # such as a lone 1, on an edge
            c0 = min(c0, _index(grid.xs, phrase.x - 0.5))
            c1 = max(c1, bisect_left(grid.xs, phrase.x + 0.5, hi=grid.width))
        if r0 > 0 and not self.ruled_y[r0] and phrase.y - grid.ys[r0] < 0.25 * phrase.em:
            r0 -= 1
        elif r1 < grid.height and not self.ruled_y[r1] and grid.ys[r1] - phrase.y < 0.25 * phrase.em:
            r1 += 1
        ink = Box(phrase.x0, phrase.top, phrase.x1, phrase.bottom)
        cell = DraftCell(r0, r1, c0, c1, phrase.text, ink, phrase.figure)
        self.words[cell] = phrase.words
        self._absorb(cell, r0, r1, c0, c1)

    def _absorb(self, cell: DraftCell, r0: int, r1: int, c0: int, c1: int) -> None:
        """Give a cell a span, and the text of all cells in it."""
        while not self.grid.is_free(cell, r0, r1, c0, c1):
            others = [other for other in self.grid.within(r0, r1, c0, c1) if other is not cell]
            for other in others:
                self.words[cell] = self.words.pop(other) + self.words[cell]
                r0, r1, c0, c1 = min(r0, other.r0), max(r1, other.r1), min(c0, other.c0), max(c1, other.c1)
                for row in self.grid.slots[other.r0 : other.r1]:
                    row[other.c0 : other.c1] = [None] * (other.c1 - other.c0)
            cell.ink = enclose([cell.ink, *(other.ink for other in others)])
            cell.text = block_text(self.words[cell])
            cell.figure = is_figure(cell.text)
        self.grid.place(cell, r0, r1, c0, c1)

    def grow_across(self) -> None:
        """Where a column's rule is left out, the cell spans."""
        grid = self.grid
        offsets = [2 * cell.x - grid.xs[cell.c0] - grid.xs[cell.c1] for cell in self.words if cell.figure]
        lean = sum((offset > 2) - (offset < -2) for offset in offsets) / max(len(offsets), 1)
        for cell in list(self.words):
            if cell not in self.words:
                continue
            walls, c0, c1 = grid.walls[cell.r0], cell.c0, cell.c1
            while c0 > 0 and not walls[c0] and (self.ruled_x[c0] or not cell.figure):
                c0 -= 1
            while c1 < grid.width and not walls[c1] and (self.ruled_x[c1] or not cell.figure):
                c1 += 1
            if (c0, c1) == (cell.c0, cell.c1):
                continue
            inside = grid.within(cell.r0, cell.r1, c0, c1)
            own, room = (grid.xs[cell.c0], grid.xs[cell.c1]), (grid.xs[c0], grid.xs[c1])
            if len(inside) > 1:
                apart = any(other.figure for other in inside) or self._are_columns(inside)
            else:
                apart = cell.figure and not _fills(cell, own, room, lean)
            if not apart:
                self._absorb(cell, cell.r0, cell.r1, c0, c1)

    def _are_columns(self, cells: Sequence[DraftCell]) -> bool:
        """Whether each cell keeps to one column, and other rows have the rules that would part them."""
        return all(cell.c1 - cell.c0 == 1 for cell in cells) and all(self.ruled_x[cell.c0] for cell in cells[1:])

    def grow_down(self) -> None:
        """Where a row's rule is left out, the cell spans."""
        grid = self.grid

        def is_open(r: int, cell: DraftCell) -> bool:
            return 0 < r < grid.height and self.ruled_y[r] and not any(grid.floors[r][cell.c0 : cell.c1])

        def fits(r: int, cell: DraftCell) -> bool:
            """Whether the cell's columns are not part of a wider cell in that row."""
            if not grid.walled:
                return len(grid.within(r, r + 1, cell.c0, cell.c1)) < 2
            mine, walls = grid.walls[cell.r0], grid.walls[r]
            return walls[cell.c0 : cell.c1 + 1] == mine[cell.c0 : cell.c1 + 1] or not any(walls[cell.c0 + 1 : cell.c1])

        for cell in list(self.words):
            if cell not in self.words:
                continue
            r0, r1 = cell.r0, cell.r1
            while is_open(r0, cell) and fits(r0 - 1, cell):
                r0 -= 1
            while is_open(r1, cell) and fits(r1, cell):
                r1 += 1
            if (r0, r1) == (cell.r0, cell.r1):
                continue
            inside = grid.within(r0, r1, cell.c0, cell.c1)
            own, room = (grid.ys[cell.r0], grid.ys[cell.r1]), (grid.ys[r0], grid.ys[r1])
            if len(inside) > 1:
                gaps = (b.ink.top - a.ink.bottom for a, b in zip(inside, inside[1:], strict=False))
                wider = grid.walled and any((other.c0, other.c1) != (cell.c0, cell.c1) for other in inside)
                apart = wider or any(other.figure for other in inside) or max(gaps) > 0.8 * self.words[cell][0].em
            else:
                apart = cell.figure and _stands_alone(cell.y, own, room)
            if not apart:
                self._absorb(cell, r0, r1, cell.c0, cell.c1)
