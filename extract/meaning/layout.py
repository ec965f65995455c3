"""Which rows and columns of a grid are headings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from drivecat.extract.grids import spans
from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.meaning import numbers
from drivecat.extract.meaning.headings import Heading, Lexicon
from drivecat.extract.meaning.sections import is_title

_STAGES = re.compile(r"[1-4](?: ?[,/] ?[1-4])*")
_RATIOS = re.compile(r"[\d.,]+(?: ?[~–-] ?[\d.,]+)?")
_SYMBOL = re.compile(r"Ø? ?[A-Za-z]{1,2}_?\d{0,2}\b")
NOTE = "note"  # the axis of a column of footnote marks
UNKNOWN = "?"  # the axis of a key whose meaning is not printed


@dataclass(frozen=True)
class Layout:
    """Rows above `top` are titles, those from there to `depth` headings. Values fill the columns `start` to `end`.

    `labelled` says that quantities are named at the left of each row, and not above each column.
    """

    grid: Grid
    top: int
    depth: int
    start: int
    end: int
    labelled: bool
    row_axes: dict[int, str]
    column_axes: dict[int, str]


def find_layout(grid: Grid, lexicon: Lexicon) -> Layout:
    """Also gives the cells the spans that follow from where the headings end."""
    top = next((r for r in range(grid.height) if not is_title(grid, r)), grid.height)
    depth = top
    while depth < grid.height and _is_heading_row(grid, depth, top, lexicon):
        depth += 1
    body = [
        [c for c in grid.within(depth, grid.height, x, x + 1) if not is_title(grid, c.r0)] for x in range(grid.width)
    ]
    column_axes = {x: axis for x in range(grid.width) if (axis := _column_axis(grid, x, top, depth, body[x], lexicon))}
    start = _first_values(grid, top, depth, body, column_axes, lexicon)
    end = grid.width
    while end > start + 1 and (end - 1 in column_axes or _is_units(body[end - 1], lexicon)):
        end -= 1
    row_axes = {r: axis for r in range(top, grid.height) if (axis := _row_axis(grid, r, start, column_axes, lexicon))}
    labels = [cell for x in range(start) if x not in column_axes for cell in body[x]]
    labelled = any(_is_label(lexicon.read(cell.text), lexicon) for cell in labels) and not _has_quantities(
        grid, top, depth, start, lexicon
    )
    spans.widen_across(grid, (start, end), {*range(top, depth), *row_axes})
    spans.widen_down(grid, (depth, grid.height), [*range(start), *reversed(range(end, grid.width))])
    return Layout(grid, top, depth, start, end, labelled, row_axes, column_axes)


def _is_units(cells: Sequence[Cell], lexicon: Lexicon) -> bool:
    return len(cells) > 1 and 2 * sum(lexicon.read(cell.text).is_unit for cell in cells) > len(cells)


def _first_values(
    grid: Grid, top: int, depth: int, body: Sequence[list[Cell]], axes: dict[int, str], lexicon: Lexicon
) -> int:
    """The first column of values. Adds to `axes` the columns of keys before it that have no label."""
    own = [[cell for cell in cells if cell.c0 == x] for x, cells in enumerate(body)]
    start = next(
        (
            x + 1
            for x in range(min(grid.width - 1, 5))
            if _is_units(own[x], lexicon) and len(own[x]) > len(own[x - 1]) / 2
        ),
        0,
    )
    if any(2 * len(own[x]) > len(own[0]) and _are_values(own[x], lexicon) and x not in axes for x in range(start)):
        start = 0
    for x in range(start, grid.width):
        if x not in axes and _are_values(own[x], lexicon):
            if not (axis := _unlabelled_axis(grid, x, top, depth, own[x], axes, lexicon)):
                break
            axes[x] = axis
        elif x not in axes and _heads_values(grid, x, top, depth, lexicon) and start:
            break
        start = x + 1 if own[x] or x in axes else start
    return start


def _are_values(cells: Sequence[Cell], lexicon: Lexicon) -> bool:
    return 2 * sum(lexicon.read(cell.text).is_value for cell in cells) > len(cells)


def _is_label(heading: Heading, lexicon: Lexicon) -> bool:
    names = bool(heading.named) or any(heading.words & known for known in lexicon.known.values()) and not heading.axis
    return names or heading.is_unit or bool(_SYMBOL.match(heading.text)) and not heading.keys or heading.is_blind


def _names_quantity(heading: Heading, lexicon: Lexicon) -> bool:
    return bool(heading.named) or any(bag <= heading.words for bags in lexicon.labels.values() for bag in bags)


def _has_quantities(grid: Grid, top: int, depth: int, start: int, lexicon: Lexicon) -> bool:
    headings = [lexicon.read(cell.text) for cell in grid.within(top, depth, start, grid.width) if cell.c0 >= start]
    return any(_names_quantity(heading, lexicon) or "dimension" in heading.words for heading in headings)


def _is_heading_row(grid: Grid, r: int, top: int, lexicon: Lexicon) -> bool:
    cells = grid.row(r)
    if not cells:
        return True
    first, headings = lexicon.read(cells[0].text), [lexicon.read(cell.text) for cell in cells if cell.r0 == r]
    if cells[0].r0 < r and cells[0].c0 == 0:
        return True
    if r > top and is_title(grid, r):
        return False
    if not any(heading.is_value for heading in headings):
        is_row_of_text = r > top and cells[0].c0 == 0 and first.words and not first.axis
        return not is_row_of_text or any(h.keys or h.is_unit or _names_quantity(h, lexicon) for h in headings[1:])
    if first.axis and not first.is_value:
        return True
    if cells[0].c0 > 0:
        return _is_row_of_keys(grid, r, top, lexicon)
    is_corner = r == top and not first.is_value and not ("model" in first.keys or "stages" in first.keys)
    return is_corner and not _names_quantity(first, lexicon) and not any(h.units.units for h in headings[1:])


def _is_row_of_keys(grid: Grid, r: int, top: int, lexicon: Lexicon) -> bool:
    """Whether numbers after a blank corner are headings, as 3, 4, 5 under "Ratio" are.

    They may also be the first values of a group whose label is centred further down.
    """
    c0 = grid.row(r)[0].c0
    above = [(cell, lexicon.read(cell.text)) for cell in grid.within(top, r, c0, grid.width)]
    heads_column = any(heading.axis and cell.c0 == c0 and _is_narrow(grid, cell) for cell, heading in above)
    announced = r == top or any(heading.mentions or heading.keys for _, heading in above)
    labels_follow = r + 1 < grid.height and grid.slots[r + 1][0] is not None
    return announced and labels_follow and not heads_column and not any(heading.is_value for _, heading in above)


def _is_narrow(grid: Grid, cell: Cell) -> bool:
    """Whether a heading stands over one column, where a group's heading would have blank slots beside it."""
    return cell.c1 - cell.c0 == 1 and (cell.c1 == grid.width or grid.slots[cell.r0][cell.c1] is not None)


def _own_headings(grid: Grid, x: int, top: int, depth: int, lexicon: Lexicon) -> list[Heading]:
    return [lexicon.read(cell.text) for cell in grid.within(top, depth, x, x + 1)]


def _column_axis(grid: Grid, x: int, top: int, depth: int, body: Sequence[Cell], lexicon: Lexicon) -> str | None:
    """The key that a column's cells give, if its heading is a key's label and they are no labels themselves."""
    above = [h for h in _own_headings(grid, x, top, depth, lexicon) if not h.is_unit and not h.is_blind]
    while above and not above[-1].axis and above[-1].symbols and not above[-1].words and not above[-1].named:
        above.pop()  # such as the i under "Ratio"
    if not above or not above[-1].axis or not body or any(_names_quantity(heading, lexicon) for heading in above):
        return None
    if (
        above[-1].axis == "stages"
        and not all(_STAGES.fullmatch(lexicon.read(c.text).text) for c in body)
        and above[-1].text in "zZ"
    ):
        return None
    axis, cells = above[-1].axis, [lexicon.read(cell.text) for cell in body]
    if any(_names_quantity(heading, lexicon) or heading.is_unit and len(heading.text) > 1 for heading in cells):
        return None
    if axis in ("bore", "shaft") and (
        len(above) > 1 and above[0].words - above[-1].words or any(numbers.is_range(h.text) for h in cells)
    ):
        return None if axis == "bore" or any(numbers.is_range(h.text) for h in cells) else axis
    beside = [lexicon.read(cell.text) for cell in grid.within(top, depth, x + 1, grid.width)]
    if (
        any(h.is_value or "model" in h.keys for h in beside)
        and all(_SYMBOL.match(h.text) and not h.keys for h in cells)
        and axis in ("size", "model", "type")
    ):
        return None
    return axis


def _unlabelled_axis(
    grid: Grid, x: int, top: int, depth: int, cells: Sequence[Cell], axes: dict[int, str], lexicon: Lexicon
) -> str | None:
    """A column of numbers left of all models, under no readable heading, is known by its numbers."""
    models = [cell.c0 for cell in grid.within(top, depth, 1, grid.width) if "model" in lexicon.read(cell.text).keys]
    above = _own_headings(grid, x, top, depth, lexicon)
    if (
        not models
        or x >= min(models)
        or not grid.walled
        and not above
        or any(h.is_value or _names_quantity(h, lexicon) for h in above)
    ):
        return None
    if not any(heading.words and not heading.axis for heading in above):
        texts = [lexicon.read(cell.text).text for cell in cells]
        if all(map(_STAGES.fullmatch, texts)) and "stages" not in axes.values():
            return "stages"
        if all(map(_RATIOS.fullmatch, texts)) and "stages" in axes.values() and "ratio" not in axes.values():
            return "ratio"
    return UNKNOWN


def _heads_values(grid: Grid, x: int, top: int, depth: int, lexicon: Lexicon) -> bool:
    """Whether a column of words, such as one of screw threads, has a heading as columns of values do."""
    headings = [lexicon.read(c.text) for c in grid.within(top, depth, x, x + 1) if c.c0 > 0]
    return any(h.keys or h.is_value or _names_quantity(h, lexicon) or "dimension" in h.words for h in headings)


def _row_axis(grid: Grid, r: int, start: int, column_axes: dict[int, str], lexicon: Lexicon) -> str | None:
    """The key that a row's cells give, if its label is a key's and does not head a column of keys."""
    stub = [(cell, lexicon.read(cell.text)) for cell in grid.within(r, r + 1, 0, start)]
    stub = [
        (cell, h)
        for cell, h in stub
        if not any(x in column_axes for x in range(cell.c0, cell.c1)) or _is_corner(cell, h, column_axes)
    ]
    headings = [heading for _, heading in stub]
    if any(_names_quantity(heading, lexicon) for heading in headings):
        return None
    own = [h.axis for cell, h in stub if h.axis and cell.r1 == r + 1 and (cell.r0 == r or not h.symbols)]
    values = [lexicon.read(cell.text).text for cell in grid.within(r, r + 1, start, grid.width)]
    if own and own[0] in ("bore", "shaft") and any(numbers.is_range(text) or text.startswith("≤") for text in values):
        return None
    return own[0] if own and own[0] != NOTE and not (own[0] == "stages" and headings[0].text in "zZ") else None


def _is_corner(cell: Cell, heading: Heading, column_axes: dict[int, str]) -> bool:
    """As "Model" above the heading of a column of shafts."""
    return (
        heading.axis in ("model", "size") and cell.r0 == 0 and column_axes.get(cell.c0) in ("shaft", "ratio", "stages")
    )
