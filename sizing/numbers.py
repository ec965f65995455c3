"""Numbers in the cells of a sheet. Whether 1,500 is one and a half or fifteen hundred is never guessed."""

import re
from collections.abc import Sequence

from drivecat.sizing.keys import Invalid

_EXPONENT = r"(?:[eE][+-]?\d+)?"
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    ".": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[, ']\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}"),
    ",": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[. ']\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}"),
}
_LOOKALIKES = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2019": "'"})


def decimal_marks(cells: Sequence[str]) -> set[str]:
    """The marks that these cells prove to be decimal, by the first telling cell with a point and with a comma."""
    marks: set[str] = set()
    for sign in _FORMS:
        readings = ([mark for mark, form in _FORMS.items() if form.fullmatch(cell)] for cell in cells if sign in cell)
        marks.update(next((fitting for fitting in readings if len(fitting) == 1), ()))
    return marks


def parse(cell: str, settled: dict[str, bool]) -> float | str:
    """The number, or the cell itself if it is none. `settled` says of a mark whether it is decimal in `1?500`."""
    if _PLAIN.fullmatch(cell) and (settled.get(".") or not _EITHER.fullmatch(cell)):
        return float(cell)
    text = cell if cell.isascii() else cell.translate(_LOOKALIKES)
    if either := _EITHER.fullmatch(text):
        mark = either[1]
        if mark not in settled:
            plain = text.replace(mark, "")
            raise Invalid(f"{text} could be a decimal or {plain}. Write {plain}, or {text}0 for the decimal.")
        return float(text.replace(mark, "." if settled[mark] else ""))
    for mark, form in _FORMS.items():
        if form.fullmatch(text):
            grouping = "," if mark == "." else "."
            return float(text.replace(grouping, "").replace(" ", "").replace("'", "").replace(mark, "."))
    return cell


def settle(marks: set[str], point_is_usual: bool) -> dict[str, bool]:
    """What `parse` needs, from the marks that the file proves to be decimal."""
    if len(marks) == 1:
        return {mark: mark in marks for mark in ".,"}
    return {".": True} if point_is_usual and not marks else {}
