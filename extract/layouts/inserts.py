"""A table of elastomer inserts: a letter in each row, with its hardness, colour and range of temperatures."""

from collections.abc import Iterator

from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language import numbers
from drivecat.extract.language.text import plain
from drivecat.extract.language.units import find_units
from drivecat.extract.language.wording import sort_words

_TEXTS = {"hardness": "hardness", "colour": "color", "material": "material"}  # concept: column
_RANGES = {"damping": "damping", "temperature": "temperature_c"}


def _concepts(grid: Grid) -> dict[int, str]:
    heads = [sort_words(plain(cell.text) if cell else "").all for cell in grid.slots[0]]
    return {x: concept for x, head in enumerate(heads) for concept in _TEXTS | _RANGES if concept in head}


def has_inserts(grid: Grid) -> bool:
    if not all(row[0] and len(plain(row[0].text)) == 1 for row in grid.slots[1:]):
        return False
    concepts = _concepts(grid)
    return 0 not in concepts and {"hardness", "temperature"} <= set(concepts.values())


def read_inserts(grid: Grid, mark: str | None) -> Iterator[tuple[Cell, str, str, float | str]]:
    """The cell, insert, column and value."""
    for row in grid.slots[1:]:
        for x, concept in _concepts(grid).items():
            if (first := row[0]) and (cell := row[x]):
                element, text = plain(first.text), plain(cell.text)
                found = find_units(text)
                if concept in _TEXTS:
                    yield cell, element, _TEXTS[concept], text
                elif numbers.is_range(found.rest) and not any(unit.offset for unit in found.units):
                    low, high = numbers.bounds(found.rest, mark)
                    yield cell, element, f"min_{_RANGES[concept]}", low
                    yield cell, element, f"max_{_RANGES[concept]}", high
