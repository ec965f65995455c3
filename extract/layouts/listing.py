"""Labels and values for one product, also in two columns, and with the unit on either side of the value.

Ratio         | 10:1   | Max. speed | 8000 | rpm
Rated torque: | 12 Nm  | Weight     | 0.4  | kg
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.terms import Path, find_terms, identify
from drivecat.extract.layouts.axes import DIAMETERS, NOTE
from drivecat.extract.layouts.reading import Brief, Entry, Keys, Reading

_LABEL_AND_VALUE = re.compile(r"([^:]*(?:[^\W\d]|[)\]]):) ?(\S.*)", re.DOTALL)


@dataclass(frozen=True)
class _Item:
    """`is_one_of_many` is true if more figures follow in its row, as in a table of several products."""

    labels: tuple[Cell, ...]
    path: Path
    value: Cell
    is_one_of_many: bool = False


def _takes_words(path: Path, grammar: Grammar) -> bool:
    """Whether a label's value may be words, as that of a lubricant, a size or a rule is."""
    found = identify(grammar, path)
    is_text = found is not None and (found[0].shape == "text" or found[0].multiple_of is not None)
    return is_text or bool(path[-1].axis) or path[-1].text.endswith(":")


def _split(cell: Cell) -> list[Cell]:
    """A cell that holds both, as in "Weight: 2 kg"."""
    match = _LABEL_AND_VALUE.fullmatch(cell.text)
    return [replace(cell, text=part) for part in match.groups()] if match else [cell]


def _items(cells: list[Cell], grammar: Grammar) -> Iterator[_Item]:
    headings = [grammar.parse(cell.text) for cell in cells]
    first = n = 0
    while n < len(cells):
        heading, path = headings[n], tuple(headings[first:n])
        is_plain = not (heading.is_unit or heading.named or heading.keys.keys() - {"model", "ratio"})
        is_last = n + 1 == len(cells) or not headings[n + 1].is_value
        if path and (heading.is_value or is_plain and is_last and _takes_words(path, grammar)):
            end = n + 1 + (n + 1 < len(cells) and headings[n + 1].is_unit)
            has_more = end < len(cells) and _is_of_another_product(heading, headings[end])
            yield _Item((*cells[first:n], *cells[n + 1 : end]), (*path, *headings[n + 1 : end]), cells[n], has_more)
            first = n = end
        else:
            n += 1
            first = n if heading.is_value else first


def _is_of_another_product(value: Heading, after: Heading) -> bool:
    """Whether the cell after a value is one too, and not the same in another unit."""
    if not after.is_value or not (after.units.units or after.speed_rpm):
        return after.is_value
    return after.units.units == value.units.units and after.text != value.text


def _in_columns(rows: list[list[Cell]], grammar: Grammar) -> list[list[Cell]]:
    """Where two lists stand side by side, each has rows of its own. A value in words would else join the next label."""
    seconds = Counter(item.labels[0].c0 for row in rows if len(row) == 4 for item in list(_items(row, grammar))[1:])
    if seconds[2] < 2:
        return rows
    return [half for row in rows for half in ((row[:2], row[2:]) if [c.c0 for c in row] == [0, 1, 2, 3] else (row,))]


def _key(label: Heading, value: Heading) -> Keys:
    if not label.axis or label.axis in (*DIAMETERS, NOTE, "material", "fit"):
        return {}
    is_code = any(map(str.isdigit, value.text)) or value.text.isupper()
    return value.keys or ({label.axis: value.text} if is_code else {})


def propose(grid: Grid, brief: Brief) -> Reading | None:
    grammar = brief.grammar
    rows = [[part for cell in grid.row(r) for part in _split(cell)] for r in range(grid.height)]
    items = [item for row in _in_columns(rows, grammar) for item in _items(row, grammar)]
    if not items or 4 * sum(item.is_one_of_many for item in items) > len(items):
        return None
    stated = [_key(item.path[0], grammar.parse(item.value.text)) for item in items]
    keys = {key: text for each in stated for key, text in each.items()}
    if any(keys[key] != text for each in stated for key, text in each.items()):
        return None  # it lists several products
    entries, headings = [], {}
    for item in (item for item, key in zip(items, stated, strict=True) if not key and not item.is_one_of_many):
        own = brief.given | keys | {key: text for heading in item.path for key, text in heading.keys.items()}
        terms = find_terms(grammar, item.path, tuple(filter(lambda c: c.is_unit, brief.captions)), frozenset(own))
        is_figure = grammar.parse(item.value.text).is_value
        terms = tuple(term for term in terms if is_figure or term.quantity.shape == "text" or term.quantity.multiple_of)
        heading = " ".join(part.text for part in item.path).replace("_", "")
        headings[heading] = str(terms[0]) if terms else None
        marks = tuple(mark for part in item.path for mark in part.marks)
        name = item.path[0].units.rest.rstrip(":") or heading
        entries += [Entry(item.value, term, own | term.keys, heading, name, 0, marks) for term in terms]
    labels = frozenset(cell for item in items for cell in item.labels)
    return Reading("list", grid, tuple(entries), headings, labels, keys)
