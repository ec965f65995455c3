"""Numbers in the cells of a sheet. Whether 1,500 is one and a half or fifteen hundred is never guessed."""

import re
from collections.abc import Iterable

from sizing.keys import Invalid

_EXPONENT = r"(?:[eE][+-]?\d+)?"
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    ".": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[, ']\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}"),
    ",": re.compile(rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[. ']\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}"),
}
_LOOKALIKES = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2019": "'"})


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks that these cells prove to be decimal."""
    marks = set()
    for cell in set(cells):
        fitting = [mark for mark, form in _FORMS.items() if form.fullmatch(cell)]
        if len(fitting) == 1:
            marks.add(fitting[0])
    return marks


def parse(cell: str, settled: dict[str, bool]) -> float | str:
    """The number, or the cell itself if it is none. `settled` says of a mark whether it is decimal in `1?500`."""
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
