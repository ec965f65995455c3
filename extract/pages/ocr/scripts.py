"""Takes the scripts off a snippet, so that a footnote, exponent or tolerance cannot be read as one more digit."""

import re

import cv2
import numpy as np

from drivecat.extract.pages.ocr.readings import Reader, spell
from drivecat.extract.pages.ocr.signs import is_ring, minus_width
from drivecat.extract.pages.ocr.snippets import Snippet
from drivecat.extract.pages.page import DOUBTFUL, Char

RAISED = 0.3  # of the height of the line, from its baseline to the foot of the mark
WIDEST_DIGIT, WIDEST_ONE = 0.9, 0.6  # of its height


def split_raised(snippet: Snippet) -> tuple[Snippet, list[Snippet]]:
    """The snippet without its raised runs, and those."""
    count, labels, stats, _ = cv2.connectedComponentsWithStats(snippet.marks)
    if count < 3:
        return snippet, []
    x0, top, wide, high = stats[1:, :4].T
    x1, bottom = x0 + wide, top + high
    is_level = abs(bottom[:, None] - bottom) <= 0.1 * high.max()
    on_line = is_level[(is_level * high**2).sum(axis=1).argmax()]
    base, cap = np.median(bottom[on_line]), high[on_line].max()
    is_tall = (high > 0.8 * cap) & (bottom > base - RAISED * cap)
    shares_columns = (x0[:, None] + wide[:, None] / 3 < x1) & (x0 < x1[:, None] - wide[:, None] / 3)
    is_foot = (abs(bottom - base) < 0.12 * cap) & (top - bottom[:, None] < 0.35 * cap)  # of a broken letter
    is_part = (shares_columns & (is_tall | is_foot)).any(axis=1)
    is_bracket = (high > 0.6 * cap) & (top < base - 1.15 * cap) & (bottom < base - 0.1 * cap)
    is_raised = (bottom < base - RAISED * cap) & (top + bottom < 2 * base - 1.15 * cap) | is_bracket
    is_raised &= ~is_part & (high < 1.15 * cap) & (x0 > x0[~is_raised].min(initial=snippet.width))
    runs = [run for run in _runs(np.flatnonzero(is_raised), x0, x1, 0.5 * cap) if high[run].max() > 0.38 * cap]
    if not runs:
        return snippet, []
    body = np.setdiff1d(np.arange(count - 1), np.concatenate(runs))
    body_part, *raised = (
        Snippet(snippet.x0, snippet.top, np.isin(labels, members + 1).view(np.uint8)).part(0, snippet.width)
        for members in (body, *runs)
    )
    return body_part, raised


def split_lowered(snippet: Snippet) -> tuple[Snippet, Snippet] | None:
    """The snippet without the subscript at its end, and that."""
    _, _, stats, _ = cv2.connectedComponentsWithStats(snippet.marks)
    x0, top, _, high = stats[1:, :4][stats[1:, 0].argsort()].T
    cap = high.max()
    base = (top + high)[high.argmax()]
    is_lowered = (top + high > base + 0.12 * cap) & (top > base - 0.65 * cap)
    first = len(x0) - int(np.logical_and.accumulate(is_lowered[::-1]).sum())
    if first == len(x0) or x0[first] == x0[0] or high[first:].max() < 0.45 * cap:
        return None
    return snippet.part(0, x0[first]), snippet.part(x0[first], snippet.width)


def with_lowered(chars: list[Char], run: Snippet, text: str) -> list[Char]:
    last, step = chars[-1]._replace(x1=run.x0), run.width / len(text)
    script = last._replace(base=last.base + 0.2 * last.size, size=0.65 * last.size)
    added = (
        script._replace(text=char, x0=run.x0 + n * step, x1=run.x0 + (n + 1) * step) for n, char in enumerate(text)
    )
    return [*chars[:-1], last, *added]


def _runs(members: np.ndarray, x0: np.ndarray, x1: np.ndarray, reach: float) -> list[np.ndarray]:
    members = members[x0[members].argsort()]
    gaps = x0[members[1:]] - x1[members[:-1]]
    return np.split(members, np.flatnonzero(gaps > reach) + 1) if len(members) else []


def raised_text(run: Snippet, reader: Reader) -> str:
    """A minus is known by its shape, and so is a degree sign."""
    has_minus = bool(start := minus_width(run))
    rest = run.part(start, run.width)
    text = spell(reader.read(rest)).replace(" ", "")
    is_round = 0.75 * run.height < run.width < 1.3 * run.height and not has_minus
    if text in ("0", "o", "O", "°", ".") and not has_minus or is_round and is_ring(run):
        return "°"
    if text == "R" and is_round:
        return "®"
    if is_round and len(text) == 1 and not text.isascii() and text != DOUBTFUL:
        return "*"
    if len(text) == 1 and text.isdigit() and rest.width > WIDEST_DIGIT * rest.height:  # a minus may touch it
        return DOUBTFUL
    return ("-" + text.removeprefix("-") if has_minus else text) if text else DOUBTFUL


def with_raised(chars: list[Char], run: Snippet, text: str) -> list[Char]:
    """The gap that the run left in its line is no space before it."""
    main, middle, step = max(chars, key=lambda char: char.size), run.middle[0], run.width / len(text)
    before = [char for char in chars if char.x0 < middle and char.text != " "]
    after = "".join(char.text for char in chars if char.x0 >= middle).strip()
    if len(text) == 1 and re.match(r"°?[CF]\b", after) and text in "°*" + DOUBTFUL or text == "°":
        text, chars = (
            "°",
            [
                char
                for char in chars
                if char.text != "°" or abs(char.x0 - middle) > 1.5 * char.size or char.x1 < run.x0 - 0.4 * char.size
            ],
        )
    if "".join(char.text for char in before[-2:]) == "10" and _is_unsure_exponent(text, before[-1], run):
        text = DOUBTFUL
    base, size = (main.base, main.size) if text in "°*" else (main.base - 0.35 * main.size, 0.65 * main.size)
    kept = [
        char._replace(x0=run.x1) if char.text == " " and char.x0 < middle < char.x1 else char
        for char in chars
        if not (char.text == " " and char.x0 < middle < char.x1 < run.x1 + 0.25 * char.size)
    ]
    return kept + [Char(char, run.x0 + n * step, run.x0 + (n + 1) * step, base, size, 0) for n, char in enumerate(text)]


def _is_unsure_exponent(text: str, zero: Char, run: Snippet) -> bool:
    """There is room for a minus that was not read, or a 1 is as wide as a 7 that has lost its slant."""
    digit = run.part(minus_width(run), run.width)
    is_wide_one = text.lstrip("-") == "1" and digit.width > WIDEST_ONE * digit.height
    return is_wide_one or text.isdigit() and run.x0 - zero.x0 > 0.64 * zero.size
