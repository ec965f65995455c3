"""A product in each row. The quantities are named above the columns.

Size | Rated torque [Nm] | Max. speed [rpm]
20   | 18                | 9000
"""

from dataclasses import replace

from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.wording import known
from drivecat.extract.layouts.axes import NAMES
from drivecat.extract.layouts.crossing import cross
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Brief, Reading

_OF_PRODUCT = {"size", "type", "model", "coupling", "gearbox", "hub"}


def propose(outline: Outline, brief: Brief) -> Reading | None:
    if not any(_is_label(heading) for heading in outline.above(brief.grammar)):
        return None
    if _has_unlabelled_sizes(outline, brief.grammar):
        outline = replace(outline, start=max(outline.start, 1), column_axes={0: "size"} | outline.column_axes)
    return cross("rows", outline, brief, labels_left=False)


def _is_label(heading: Heading) -> bool:
    return heading.says_more_than_keys and not heading.axis and (not heading.is_value or bool(heading.speed_rpm))


def _has_unlabelled_sizes(outline: Outline, grammar: Grammar) -> bool:
    """Whether the first column has codes, under a blank corner or under the product's name, and no other names it."""
    grid = outline.grid
    if 0 in outline.column_axes or {*NAMES} & {*outline.column_axes.values(), *outline.row_axes.values()}:
        return False
    corner = [grammar.parse(cell.text) for cell in grid.within(outline.top, outline.depth, 0, 1)]
    if any(known(h.words.all) - _OF_PRODUCT or h.units.units or h.keys for h in corner):
        return False
    cells = [grammar.parse(cell.text) for cell in grid.within(outline.depth, grid.height, 0, 1) if cell.c1 == 1]
    are_codes = all(any(map(str.isdigit, cell.text)) and not known(cell.words.all) and not cell.keys for cell in cells)
    is_symbol = any(h.words.symbols and len(h.text) < 3 for h in corner) or any(h.is_illegible for h in corner)
    return len(cells) > 1 and are_codes and not is_symbol and (bool(corner) or grammar.kind == "coupling")
