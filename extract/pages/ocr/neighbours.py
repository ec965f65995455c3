"""Holds what blur makes alike against its row and its column: a point and a comma, or an 8 and a B."""

import re
from collections.abc import Iterator, Mapping, Sequence

from drivecat.extract.geometry import overlap
from drivecat.extract.pages.ocr.snippets import Snippet
from drivecat.extract.pages.page import DOUBTFUL, Char

WITH_POINT, WITH_COMMA = r"[1-9]\d{0,2}\.\d{3}", r"[1-9]\d{0,2},\d{3}"


def among_neighbours(texts: Mapping[Snippet, Sequence[Char]]) -> Iterator[Sequence[Char]]:
    """Each text, with DOUBTFUL for its digits if its neighbours speak against them."""
    spelt = {snippet: "".join(char.text for char in chars) for snippet, chars in texts.items()}
    points, commas, eights, figures, letters = (
        [snippet for snippet, text in spelt.items() if re.fullmatch(pattern, text)]
        for pattern in (WITH_POINT, WITH_COMMA, "8", r"[\d.,]+", "[A-Z]")
    )
    odd = {snippet for snippet in points if _is_outvoted(snippet, points, commas)}
    odd |= {snippet for snippet in commas if _is_outvoted(snippet, commas, points)}
    odd |= {snippet for snippet in eights if _is_among_letters(snippet, figures, letters)}
    for snippet, chars in texts.items():
        yield [char._replace(text=DOUBTFUL) if snippet in odd and char.text.isdigit() else char for char in chars]


def _is_outvoted(snippet: Snippet, alike: Sequence[Snippet], unlike: Sequence[Snippet]) -> bool:
    """A table has one quantity either across or down, so a majority in one direction is enough."""
    pros, cons = _in_line(snippet, alike), _in_line(snippet, unlike)
    return any(cons) and all(pro <= con for pro, con in zip(pros, cons, strict=True))


def _is_among_letters(snippet: Snippet, figures: Sequence[Snippet], letters: Sequence[Snippet]) -> bool:
    votes = zip(_in_line(snippet, figures), _in_line(snippet, letters), strict=True)
    return any(con > 2 * pro + 2 for pro, con in votes)


def _in_line(snippet: Snippet, others: Sequence[Snippet]) -> tuple[int, int]:
    """How many of them stand in its row, and in its column."""
    others = [other for other in others if other is not snippet]
    return (
        sum(overlap(snippet.top, snippet.bottom, other.top, other.bottom) > 0 for other in others),
        sum(overlap(snippet.x0, snippet.x1, other.x0, other.x1) > 0 for other in others),
    )
