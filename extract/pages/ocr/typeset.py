"""Gives letters their places and sizes from the ink. All is in pixels."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import median

import cv2
import numpy as np

from drivecat.extract.pages.ocr.engine import Letter
from drivecat.extract.pages.ocr.pixels import CAP
from drivecat.extract.pages.ocr.snippets import Snippet
from drivecat.extract.pages.ocr.sorts import EITHER, ON_LINE, Sort, checked
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED, Char

CAP_IN_EMS = 0.72


def typeset(letters: Sequence[Letter], snippet: Snippet) -> list[Char]:
    sorts = _place(_with_minus(letters, snippet), snippet)
    if not sorts:
        return []
    cap, base = _line(sorts, snippet)
    lowered = _lowered(sorts, cap)
    sorts = checked(sorts, lowered, snippet, cap, base)
    shifts = [0.2 if low else -0.35 * _is_raised(sort, cap, base) for sort, low in zip(sorts, lowered, strict=True)]
    sorts = [
        s._replace(text=UNMAPPED) if low and s.text == DOUBTFUL else s for s, low in zip(sorts, lowered, strict=True)
    ]
    chars: list[Char] = []
    for before, sort, shift in zip([None, *sorts], sorts, shifts, strict=False):
        size, x0 = cap / CAP_IN_EMS, snippet.x0 + sort.x0
        char = Char(
            sort.text, x0, snippet.x0 + sort.x1, snippet.top + base + shift * size, size * (0.65 if shift else 1), 0
        )
        if before and _is_space(before, sort, cap) and char.size == chars[-1].size:
            chars[-1] = chars[-1]._replace(x1=min(chars[-1].x1, x0 - 0.2 * size))
            chars.append(chars[-1]._replace(text=" ", x0=chars[-1].x1, x1=x0))
        elif before and not (chars[-1].size < char.size and sort.spaced):
            chars[-1] = chars[-1]._replace(x1=x0)
        chars.append(char)
    return chars


def _with_minus(letters: Sequence[Letter], snippet: Snippet) -> Sequence[Letter]:
    """The engine often passes over a leading minus."""
    x0, x1 = snippet.spans[0]
    first = snippet.part(x0, x1)
    is_level = snippet.top + 0.3 * snippet.height < first.middle[1] < snippet.bottom - 0.2 * snippet.height
    is_lost = first.is_dash and is_level and letters[0].text.isdigit() and letters[0].x > x1
    return [Letter("-", x1 / 2, 1), *letters] if is_lost else letters


def _place(letters: Sequence[Letter], snippet: Snippet) -> list[Sort]:
    kept = [(b, a is not None and a.text == " ") for a, b in pairwise([None, *letters]) if b and b.text != " "]
    spans = snippet.spans
    fits = len(spans) == len(kept) and all(
        x0 - 0.5 * snippet.height < letter.x < x1 + 0.5 * snippet.height
        for (letter, _), (x0, x1) in zip(kept, spans, strict=True)
    )
    if not fits:
        cuts = [_emptiest(snippet, left.x, right.x) for (left, _), (right, _) in pairwise(kept)]
        spans = list(pairwise([0, *cuts, snippet.width]))
    sorts = []
    for (letter, spaced), (x0, x1) in zip(kept, spans, strict=False):
        x, y, wide, high = cv2.boundingRect(snippet.marks[:, x0:x1]) if x1 > x0 else (0, 0, 0, 0)
        sorts.append(Sort(letter.text, x0 + x, y, x0 + x + max(wide, 1), y + high, spaced))
    return sorts


def _emptiest(snippet: Snippet, left: float, right: float) -> int:
    """The column between two letters at which to part them."""
    columns = np.arange(round(left), round(right) + 1).clip(0, snippet.width - 1)
    ink = snippet.marks[:, columns].sum(axis=0)
    return int(columns[(ink + 0.15 * abs(columns - (left + right) / 2)).argmin()])


def _line(sorts: Sequence[Sort], snippet: Snippet) -> tuple[float, float]:
    """The height of the capitals and the baseline: those of the largest letters, or of the first of them."""
    measured = [(cap, sort.bottom) for sort in sorts if (cap := sort.cap) and sort.bottom > sort.top]
    if measured:
        first_base = next((sort.bottom for sort in sorts if sort.text in ON_LINE), 0)
        usual = median(cap for cap, _ in measured)
        bases = [bottom for cap, bottom in measured if cap >= usual]
        is_host = len(sorts) < 9 and 0.15 * usual < median(bases) - first_base < 0.6 * usual and sorts[0].text.isalnum()
        base = first_base if is_host else median(bases)
        caps = [cap for cap, bottom in measured if abs(bottom - base) <= 0.12 * usual]
        return median(caps) if caps else max(usual, base), base
    bottoms = [sort.bottom for sort in sorts if sort.text in EITHER]
    base = bottoms[0] if bottoms else snippet.height - (0.2 * CAP if snippet.height > 1.15 * CAP else 0)
    return CAP if base < 1.2 * CAP else base, base


def _lowered(sorts: Sequence[Sort], cap: float) -> list[bool]:
    """Which letters are a subscript: the end of a symbol that stands lower than its start."""
    lowered = [False] * len(sorts)
    text = "".join(sort.text for sort in sorts)
    for place, (host, sort) in enumerate(pairwise(sorts), 1):
        is_symbol = not re.search(r"[^\W\d][a-z]$", text[:place]) or host.spaced
        if host.text in ON_LINE and not lowered[place - 1] and is_symbol and sort.x0 - host.x1 < 0.5 * cap:
            end = next((n for n in range(place + 1, len(text)) if sorts[n].spaced or text[n] in "()[]=/"), len(text))
            tail = [s for s in sorts[place:end] if s.text in ON_LINE]
            is_low = all(s.bottom - host.bottom > 0.1 * cap and s.top - host.top > 0.2 * cap for s in tail)
            is_low |= bool(re.fullmatch(rf"[A-Z]{DOUBTFUL}[a-zA-Z]{{1,3}}", text[place - 1 : end]))
            if tail and is_low and (sort.text.isalnum() or sort.is_digit):
                lowered[place:end] = [True] * (end - place)
    return lowered


def _is_raised(sort: Sort, cap: float, base: float) -> bool:
    """For what touches its line, and so was not taken off it."""
    is_high = sort.top < sort.bottom < base - (0.3 if sort.is_digit else 0.62) * cap
    return is_high and sort.text.isascii() and (sort.is_digit or sort.text == "-")


def has_plain_ones(texts: Mapping[Snippet, Sequence[Char]]) -> bool:
    """Whether the digit 1 is a plain bar in this type, so that it cannot be told from an I."""
    numbers = [s for s, chars in texts.items() if re.fullmatch(r"1[02-9]\d*", "".join(char.text for char in chars))]
    firsts = [snippet.part(*snippet.spans[0]) for snippet in numbers]
    return len(firsts) < 3 or median(one.width / one.height for one in firsts) < 0.33


def _is_space(before: Sort, sort: Sort, cap: float) -> bool:
    gap = (sort.x0 - before.x1) / cap
    if before.is_digit and sort.is_digit:  # a 1 is narrow, but takes the room of any digit
        pitch = (sort.x0 + sort.x1 - before.x0 - before.x1) / 2 / cap
        return gap > 0.3 and pitch > (0.95 if sort.spaced else 1.1)
    if before.text in ".," and sort.is_digit or before.is_digit and sort.text in ".,":
        return sort.spaced and gap > 0.42 or gap > 0.7
    return gap > (0.16 if sort.spaced else 0.42 + 0.15 * (before.text + sort.text).count("1"))
