"""Numbers in the cells of CSV files and workbooks. Whether 1,500 is one and a half or 1500 is never guessed."""

import re
from collections.abc import Iterable

from drivecat.common.characters import plain
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import units

Cell = str | float
"""Only a workbook has cells that are numbers already."""

Marks = dict[str, bool]
"""Whether a point and a comma are decimal in `1?500`. One that the file does not settle is left out."""

_EXPONENT = r"(?:[eE][+-]?\d+)?"
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    ".": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[, ']\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}"),
    ",": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[. ']\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}"),
}
_WITH_UNIT = re.compile(r"([+-]?[\d.,][\d.,' ]*?(?:[eE][+-]?\d+)?) *((?: 1/|[^\d.,' ]).*)")


def _split(cell: str) -> tuple[str, str]:
    """The number and the unit of `24 mm`."""
    text = plain(cell).strip()
    found = _WITH_UNIT.fullmatch(text[:100])
    return (found[1], found[2].strip()) if found and units.is_unit(found[2]) else (text, "")


def settle(cells: Iterable[Cell], point_is_usual: bool) -> Marks:
    """The first cell with a point, and the first with a comma, that can be read in one way only decide."""
    open_signs, decimal = set(_FORMS), set()
    for cell in cells:
        if isinstance(cell, float) or (cell.isascii() and not any(sign in cell for sign in open_signs)):
            continue
        text = _split(cell)[0]
        fitting = [mark for mark, form in _FORMS.items() if form.fullmatch(text)]
        if len(fitting) == 1 and open_signs & set(text):
            decimal.update(fitting)
            open_signs -= set(text)
    if len(decimal) == 1:
        return {mark: mark in decimal for mark in _FORMS}
    return {".": True} if point_is_usual and not decimal else {}


def _number(text: str, marks: Marks) -> float | None:
    if either := _EITHER.fullmatch(text):
        mark = either[1]
        if mark not in marks:
            whole = text.replace(mark, "")
            raise Invalid(f"{text} could be a decimal or {whole}. Write {whole}, or {text}0 for the decimal.")
        return float(text.replace(mark, "." if marks[mark] else ""))
    for mark, form in _FORMS.items():
        if form.fullmatch(text):
            grouping = "," if mark == "." else "."
            return float(text.replace(grouping, "").replace(" ", "").replace("'", "").replace(mark, "."))
    return None


def parse(cell: Cell, marks: Marks, unit: str | None = None, scale: float = 1) -> Cell:
    """The number in `unit`, or the cell itself if it is none.

    `scale` is the size of the column's unit. A cell that names its own, such as `24 mm`, goes by that.
    """
    if isinstance(cell, float):
        return cell * scale
    if _PLAIN.fullmatch(cell) and (marks.get(".") or not _EITHER.fullmatch(cell)):
        return float(cell) * scale
    text, own_unit = _split(cell)
    size = units.size(own_unit, unit) if own_unit else scale
    value = _number(text, marks)
    return cell if value is None or size is None else value * size


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"
