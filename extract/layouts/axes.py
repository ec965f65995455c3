"""Which rows and columns hold keys, such as sizes or ratios, and not values."""

import re
from collections.abc import Mapping, Sequence

from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language import keys, numbers
from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.terms import names_quantity
from drivecat.extract.language.text import plain
from drivecat.extract.layouts.sections import is_title

WIDEST_STUB = 5  # columns of labels, symbols and keys before that of the units
NOTE = "note"  # the axis of footnote marks, and of other cells that name no product
UNKNOWN = "?"  # the axis of a key whose meaning is not printed
SPEED = "speed"  # the axis of the input speeds at which values hold
DIAMETERS = ("bore", "shaft")
NAMES = ("size", "model", "type")
_CHOICES = ("type", "hub", "element", "fit", "material")
SYMBOL = re.compile(r"Ø? ?[A-Za-z]{1,2}_?\d{0,2}\b")
_STAGES = re.compile(r"[1-4](?: ?[,/] ?[1-4])*")
_LETTERS = re.compile(r"(?![IVX]+$)[A-Z]{2,8}")
_ARTICLE = re.compile(r"\d[\d .-]{5,}")
_WRITTEN_AS_RATIO = re.compile(r"\d ?: ?1$|^1 ?: ?\d")
_RATIOS = re.compile(r"[\d.,]+(?: ?[~–-] ?[\d.,]+)?")


def _above(grid: Grid, x: int, head: range, grammar: Grammar) -> list[Heading]:
    return [grammar.parse(cell.text) for cell in grid.within(head.start, head.stop, x, x + 1)]


def of_columns(grid: Grid, head: range, body: Sequence[Sequence[Cell]], grammar: Grammar) -> dict[int, str]:
    """The key that each column's cells give, by its heading or else by how they are written."""
    found = {x: axis for x, cells in enumerate(body) if (axis := _by_label(grid, x, head, cells, grammar))}
    if found.get(0) == found.get(1) == "size" and 2 * len(body[0]) <= len(body[1]):  # under "Type and size"
        found[0] = "type"
    if found.get(0) == "type" and _is_one_name(grid, head, body):
        found |= {0: "series", 1: "size"}
    for x, cells in enumerate(body[:WIDEST_STUB] if grammar.kind == "gearbox" else ()):
        own = [cell for cell in cells if cell.c0 == x]
        if _names_series(grid, head, own, grammar):
            found[x] = "type"
        elif "ratio" not in found.values() and _are_ratios(own):
            found[x] = "ratio"
        elif x not in found and (axis := _of_speeds(_above(grid, x, head, grammar), own)):
            found[x] = axis
    beside_stages = [x - 1 for x, axis in found.items() if axis == "stages" and x - 1 not in found]
    if "ratio" not in found.values():
        found |= {x: "ratio" for x in beside_stages if _are_ratios_after_models(grid, x, head, body[x], grammar)}
    return found


def _are_ratios_after_models(grid: Grid, x: int, head: range, cells: Sequence[Cell], grammar: Grammar) -> bool:
    """Between the last model and the stages. A scan may lose so thin a heading as i."""
    is_unheaded = not any(char.isalnum() for heading in _above(grid, x, head, grammar) for char in heading.text)
    follows_model = x > 0 and any("model" in heading.keys for heading in _above(grid, x - 1, head, grammar))
    firsts = [int(cell.text) for cell in cells[:3] if cell.text.isdecimal()]
    return is_unheaded and follows_model and len(set(firsts)) == 3 and firsts == sorted(firsts)


def _is_one_name(grid: Grid, head: range, body: Sequence[Sequence[Cell]]) -> bool:
    """Whether the first two columns, under one heading, are the letters and the number of a name."""
    is_shared = len(grid.within(head.start, head.start + 1, 0, 2)) == 1 and all(grid.slots[head.start][:2])
    return is_shared and are_letters(body[0]) and all(c.figure for c in body[1])


def are_letters(cells: Sequence[Cell]) -> bool:
    """As the names of series are."""
    return all(_LETTERS.fullmatch(cell.text) for cell in cells)


def _are_ratios(cells: Sequence[Cell]) -> bool:
    written = sum(bool(_WRITTEN_AS_RATIO.search(cell.text)) for cell in cells)
    return written > 1 and 2 * written > sum(any(map(str.isdigit, cell.text)) for cell in cells)


def _of_speeds(above: Sequence[Heading], cells: Sequence[Cell]) -> str | None:
    """Output speeds follow from the input speed and the ratio."""
    worded = [heading for heading in above if not heading.axis and not heading.speed_rpm]
    if len(worded) != 1 or not worded[0].is_speed or not all(cell.figure for cell in cells):
        return None
    return SPEED if worded[0].is_input_speed else NOTE if "output" in worded[0].words.main else None


def _by_label(grid: Grid, x: int, head: range, body: Sequence[Cell], grammar: Grammar) -> str | None:
    """If its heading is a key's label and its cells are no labels themselves."""
    if _is_in_group(grid, x, head, grammar):
        return None
    above = [h for h in _above(grid, x, head, grammar) if not h.is_unit and not h.is_illegible]
    while above and not above[-1].axis and not above[-1].words.all and not above[-1].named and not above[-1].is_value:
        above.pop()  # such as the i under "Ratio"
    is_size = x == 0 and bool(above) and above[-1].mentions == "size" and not above[-1].units.units  # "Spacer size"
    if (
        not above
        or not (axis := above[-1].axis or ("size" if is_size else None))
        or not body
        or any(names_quantity(grammar, h) for h in above)
    ):
        return None
    if axis in _CHOICES and any("dimension" in h.words.all for h in above[:-1]):
        return None
    cells = [grammar.parse(cell.text) for cell in body]
    if axis == "stages" and not above[-1].words.all and not _count_stages(cells):
        return None
    if axis == "ratio" and all(cell.count for cell in cells):  # a "single" or "double" reduction
        return "stages"
    if any(cell.is_unit and len(cell.text) > 1 for cell in cells) or _heads_labels(grid, x, head, grammar):
        return None
    if axis in DIAMETERS:
        return axis if _is_one_diameter(above, cells, _above(grid, x, head, grammar)) else None
    if axis in NAMES and _are_article_numbers(cells, grammar):
        return NOTE
    if axis in NAMES:
        beside = [grammar.parse(cell.text) for cell in grid.within(head.start, head.stop, x + 1, grid.width)]
        are_symbols = all(SYMBOL.match(cell.text) and not cell.keys for cell in cells)
        is_about_else = any(h.words.main & {"other", "other_product", "screw", "motor", "hub"} for h in above)
        return None if is_about_else or are_symbols and _are_products(beside, grammar) else axis
    return axis


def _is_in_group(grid: Grid, x: int, head: range, grammar: Grammar) -> bool:
    """Whether a column is one of several under a key's label, each headed by a code of its own such as 5:1 or SN."""
    cells = grid.within(head.start, head.stop, x, x + 1)
    label = next((cell for cell in reversed(cells[:-1]) if grammar.parse(cell.text).axis), None)
    if not label or grammar.parse(cells[-1].text).axis:
        return False
    under = [grammar.parse(cell.text) for cell in grid.within(label.r1, head.stop, label.c0, label.c1)]
    is_wider = label.c1 - label.c0 > cells[-1].c1 - cells[-1].c0 and len(under) > 1
    return is_wider and (x > 0 or all(re.search(r"\d", heading.text) for heading in under))


def _count_stages(cells: Sequence[Heading]) -> bool:
    """A letter alone may as well head the numbers of screws."""
    return all(_STAGES.fullmatch(cell.text) for cell in cells) and cells[0].text[0] in "12"


def _heads_labels(grid: Grid, x: int, head: range, grammar: Grammar) -> bool:
    """Whether quantities are named under a column's heading, in any of the columns that it spans."""
    heading = grid.within(head.start, head.stop, x, x + 1)[-1]
    under = grid.within(head.stop, grid.height, heading.c0, heading.c1)
    return any(
        names_quantity(grammar, grammar.parse(c.text)) for c in under if not c.figure and not is_title(grid, c.r0)
    )


def _are_article_numbers(cells: Sequence[Heading], grammar: Grammar) -> bool:
    """They do not tell a gearbox's model."""
    return grammar.kind == "gearbox" and 2 * sum(bool(_ARTICLE.fullmatch(cell.text)) for cell in cells) > len(cells)


def _are_products(headings: Sequence[Heading], grammar: Grammar) -> bool:
    is_named = any(heading.is_value or "model" in heading.keys for heading in headings)
    return is_named and not any(names_quantity(grammar, heading) for heading in headings)


def _is_one_diameter(above: Sequence[Heading], cells: Sequence[Heading], with_units: Sequence[Heading]) -> bool:
    is_qualified = len(above) > 1 and bool(above[0].words.all - above[-1].words.all)
    has_several = any(numbers.is_range(cell.text) or numbers.listed(cell.text) for cell in cells)
    has_several = has_several or any(re.search(r"\d ?[x×] ?\d", cell.text) for cell in cells)
    is_length = all(unit.measures == "length" for heading in with_units for unit in heading.units.units)
    is_length = is_length and not any(heading.text.endswith(("'", "°")) for heading in with_units)  # φ reads as Ø
    return is_length and not has_several and not (is_qualified and above[-1].axis == "bore")


def _names_series(grid: Grid, head: range, cells: Sequence[Cell], grammar: Grammar) -> bool:
    """Whether a column's cells say for which of the series in the headings each row is."""
    models = (grammar.parse(cell.text).keys.get("model") for cell in grid.within(head.start, head.stop, 1, grid.width))
    series = {keys.series_of(model) for text in filter(None, models) for model in keys.models(text)}
    listed = {name for cell in cells for name in re.findall(r"[^\s,/]+", plain(cell.text))}
    return len(series) > 1 and len(listed) > 1 and listed <= series


def of_unlabelled_column(
    grid: Grid, x: int, head: range, cells: Sequence[Cell], found: Mapping[int, str], grammar: Grammar
) -> str | None:
    """A column of numbers left of all models, under no readable heading, is known by its numbers."""
    models = [c.c0 for c in grid.within(head.start, head.stop, 1, grid.width) if "model" in grammar.parse(c.text).keys]
    above = _above(grid, x, head, grammar)
    if not models or x >= min(models) or not grid.walled and not above:
        return None
    if any(heading.is_value or names_quantity(grammar, heading) for heading in above):
        return None
    if not any(heading.words.all and not heading.axis for heading in above):
        texts = [grammar.parse(cell.text).text for cell in cells]
        if all(map(_STAGES.fullmatch, texts)) and "stages" not in found.values():
            return "stages"
        if all(map(_RATIOS.fullmatch, texts)) and "stages" in found.values() and "ratio" not in found.values():
            return "ratio"
    return UNKNOWN


def of_row(grid: Grid, r: int, start: int, column_axes: Mapping[int, str], grammar: Grammar) -> str | None:
    """The key that a row's cells give, if its label is a key's and does not head a column of keys."""
    stub = [(cell, grammar.parse(cell.text)) for cell in grid.within(r, r + 1, 0, start)]
    stub = [
        (cell, heading)
        for cell, heading in stub
        if not any(x in column_axes for x in range(cell.c0, cell.c1)) or _is_corner(cell, heading, column_axes)
    ]
    own = [h for cell, h in stub if h.axis and cell.r1 == r + 1 and (cell.r0 == r or not h.words.symbols)]
    if not own or any(names_quantity(grammar, heading) for _, heading in stub):
        return None
    values = [grammar.parse(cell.text) for cell in grid.within(r, r + 1, start, grid.width)]
    axis = own[0].axis
    if axis in ("size", "model") and column_axes.get(0) == axis:
        return None
    if axis in DIAMETERS and any(
        numbers.is_range(cell.text) or numbers.listed(cell.text) or cell.text.startswith("≤") for cell in values
    ):
        return None
    if axis in NAMES and values and _are_article_numbers(values, grammar):
        return NOTE
    is_letter = axis == "stages" and not any(heading.words.all for _, heading in stub)
    return None if axis == NOTE or is_letter or is_title(grid, r) else axis


def _is_corner(cell: Cell, heading: Heading, column_axes: Mapping[int, str]) -> bool:
    """As "Model" above the heading of a column of shafts."""
    under = {column_axes[x] for x in range(cell.c0, cell.c1) if x in column_axes}
    return heading.axis in ("model", "size") and cell.r0 == 0 and under <= {"shaft", "ratio", "stages", SPEED, NOTE}
