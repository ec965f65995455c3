"""A product in each column. The quantities are named beside the rows, perhaps with keys of their own.

Model               | Ratio | XY060 | XY090
Nominal torque [Nm] | 5     | 40    | 110
"""

from dataclasses import replace

from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.wording import known
from drivecat.extract.layouts.axes import NAMES, SYMBOL
from drivecat.extract.layouts.crossing import cross
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Brief, Reading


def propose(outline: Outline, brief: Brief) -> Reading | None:
    if not any(map(_is_label, outline.beside(brief.grammar))):
        return None
    if _has_unlabelled_sizes(outline, brief.grammar):
        outline = replace(outline, row_axes={outline.top: "size"} | outline.row_axes)
    return cross("columns", outline, brief, labels_left=True)


def _is_label(heading: Heading) -> bool:
    is_worded = bool(heading.named or known(heading.words.stated)) and not heading.axis
    return is_worded or heading.is_unit or bool(SYMBOL.match(heading.text)) and not heading.keys or heading.is_illegible


def _has_unlabelled_sizes(outline: Outline, grammar: Grammar) -> bool:
    """Whether the first row has codes such as L090, and nothing else names the products."""
    if outline.depth == outline.top or {*NAMES} & {*outline.column_axes.values(), *outline.row_axes.values()}:
        return False
    cells = outline.grid.within(outline.top, outline.top + 1, outline.start, outline.end)
    codes = [grammar.parse(cell.text) for cell in cells]
    is_code = (any(map(str.isdigit, h.text)) and not (h.keys or h.units.units or known(h.words.all)) for h in codes)
    return len(codes) > 1 and all(is_code) and not all(cell.figure for cell in cells)
