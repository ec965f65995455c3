"""Tables that are not about single products: service factors and keyways, which go by steps."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from drivecat.extract.errors import UnreadableText
from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language import numbers
from drivecat.extract.language.text import plain
from drivecat.extract.language.units import find_units
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.language.wording import sort_words
from drivecat.extract.layouts.sections import is_title

FACTORS = ("shock", "temperature", "start", "operating")
_N = rf"[-–+]? ?{numbers.NUMBER}"
_BETWEEN = re.compile(rf"({_N}) ?([<≤]) ?[^\d<≤][^<≤]* ?([<≤]) ?({_N})")
_OPEN = re.compile(rf"(\D+?) ?({_N})")
Lines = Sequence[Sequence[Cell | None]]


@dataclass(frozen=True)
class Row:
    """A step whose `value` is None is not permitted."""

    cell: Cell
    element: str | None
    label: str
    lower: float | None = None
    upper: float | None = None
    lower_inclusive: bool = False
    upper_inclusive: bool = False
    least: float | None = None
    value: float | None = None


def factor_of(grid: Grid, caption: str) -> str | None:
    """The factor that a table gives, by its headings or else by its caption."""
    heads = [
        plain(cell.text)
        for cell in grid.cells()
        if not cell.figure and (cell.r0 < 2 or cell.c0 == 0 and grid.height < 5)
    ]
    heads = [text for text in heads if "torque" not in sort_words(text).main]  # "Torque (at operating factor 1)"
    for texts in (heads, [caption] if min(grid.width, grid.height) < 4 else []):
        found = [name for name in FACTORS if any(map(pattern(f"{name}_factor").search, texts))]
        if len(found) == 1:
            return found[0]
    steps = any(_BETWEEN.fullmatch(plain(cell.text)) for cell in grid.cells())
    return "keyway" if steps and any(map(pattern("keyway_factor").search, (*heads, caption))) else None


def _bounds(cell: Cell, mark: str | None) -> Row | None:
    label = plain(cell.text)
    found = find_units(label)
    text, row = found.rest, Row(cell, None, label)
    if any(unit.offset for unit in found.units):
        raise UnreadableText("steps in °F are not read")
    if match := _BETWEEN.fullmatch(text):
        low, high = (numbers.amount(match[i], mark).value for i in (1, 4))
        return replace(row, lower=low, upper=high, lower_inclusive=match[2] == "≤", upper_inclusive=match[3] == "≤")
    over = pattern("more_than").match(text)
    if numbers.is_range(rest := text[over.end() if over else 0 :].strip()):
        low, high = numbers.bounds(rest, mark)
        return replace(row, lower=low, upper=high, lower_inclusive=rest == text, upper_inclusive=True)
    match = _OPEN.fullmatch(text)
    sides = ("at_most", "less_than", "from", "more_than")
    if not match or not (side := next((name for name in sides if pattern(name).fullmatch(match[1])), None)):
        return None
    value = numbers.amount(match[2], mark).value
    if side in sides[:2]:
        return replace(row, upper=value, upper_inclusive=side == "at_most")
    return replace(row, lower=value, lower_inclusive=side == "from")


def _chain(rows: Sequence[Row]) -> Iterator[Row]:
    """Each step begins where the one before it ends."""
    for before, row in zip([None, *rows], rows, strict=False):
        if before and before.upper is not None and row.lower in (None, before.upper):
            if row.upper is not None and row.upper <= before.upper:
                raise UnreadableText("the steps do not rise")
            row = replace(row, lower=before.upper, lower_inclusive=not before.upper_inclusive)
        yield row


def _factor(cell: Cell, mark: str | None) -> tuple[float | None, float | None] | None:
    text = plain(cell.text)
    if numbers.is_dash(text) or pattern("refused").search(text):
        return None, None
    if not re.fullmatch(r"\d\d?(?:[.,]\d\d?)?(?: ?[~–-] ?\d(?:[.,]\d\d?)?)?", text):
        return None
    return numbers.bounds(text, mark) if numbers.is_range(text) else (numbers.number(text, mark),) * 2


def read_steps(grid: Grid, factor: str, mark: str | None) -> list[Row]:
    """The steps may run down or across."""
    down: Lines = [row for r, row in enumerate(grid.slots) if not is_title(grid, r)]
    across: Lines = [list(column) for column in zip(*down, strict=True)]
    return max((_steps(lines, factor, mark) for lines in (down, across) if lines), key=len, default=[])


def _steps(lines: Lines, factor: str, mark: str | None) -> list[Row]:
    width = len(lines[0])
    rows: dict[str | None, list[Row]] = {}
    if factor == "operating":
        conditions = [
            [Row(c, None, plain(c.text)) if c and not x and not c.figure else None for x, c in enumerate(line)]
            for line in lines
        ]
    else:
        conditions = [[_bounds(cell, mark) if cell else None for cell in line] for line in lines]
    stepped = [x for x in range(width) if sum(bool(line[x]) for line in conditions) > 1]
    for x in (x for x in range(width) if stepped and x not in stepped):
        own = min(stepped, key=lambda other: (abs(other - x), other < x))
        head = plain(lines[0][x].text) if lines[0][x] else ""  # type: ignore[union-attr]
        element = head if width - len(stepped) > 1 and factor != "keyway" else None
        for line, found in zip(lines, conditions, strict=True):
            cell, row = line[x], found[own]
            if cell and row and cell is not row.cell and (value := _factor(cell, mark)):
                rows.setdefault(element, []).append(
                    replace(row, cell=cell, element=element, least=value[0], value=value[1])
                )
    return [row for steps in rows.values() for row in _chain(steps)]
