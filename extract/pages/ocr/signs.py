"""Signs that the engine passes over or takes for others, and that their shape tells better. All is in pixels."""

import cv2
import numpy as np

from drivecat.extract.pages.ocr.engine import Letter
from drivecat.extract.pages.ocr.snippets import Snippet

RINGS = frozenset("0OoGQøØ∅⌀φΦのθ")
STROKES = frozenset("1Il|")


def with_signs(letters: list[Letter], snippet: Snippet) -> list[Letter]:
    """With Ø, / and · for the letters that the engine took them for."""
    if not any(letter.text in RINGS | STROKES for letter in letters):
        return letters
    _, labels, stats, _ = cv2.connectedComponentsWithStats(snippet.marks)
    signed = list(letters)
    for label, (x, y, wide, high, _) in list(enumerate(stats.tolist()))[1:]:
        places = [n for n, letter in enumerate(letters) if x - 2 <= letter.x <= x + wide + 2 and letter.text != " "]
        if len(places) == 1 and letters[places[0]].text == "o" and _is_raised_dot(stats[label], stats[1:]):
            signed[places[0]] = letters[places[0]]._replace(text="·")
        elif len(places) == 1 and high > 0.5 * snippet.height:
            signed[places[0]] = _as_sign(letters[places[0]], labels[y : y + high, x : x + wide] == label)
    return signed


def _is_raised_dot(mark: np.ndarray, marks: np.ndarray) -> bool:
    """Whether it is filled, and ends above the feet of both letters beside it: one of them may hang below the line.

    Each mark is left, top, width, height and area.
    """
    x, y, wide, high, area = mark
    before, after = marks[marks[:, 0] < x], marks[marks[:, 0] >= x + wide]
    if not len(before) or not len(after) or area < 0.65 * wide * high:
        return False
    beside = before[before[:, 0].argmax()], after[after[:, 0].argmin()]
    return all(high < 0.8 * tall and y + high < top + 0.88 * tall for _, top, _, tall, _ in beside)


def _as_sign(letter: Letter, mark: np.ndarray) -> Letter:
    if letter.text in RINGS and _is_slashed(mark):
        return Letter("Ø", letter.x, 1)
    return Letter("/", letter.x, 1) if letter.text in STROKES and _slants(mark) else letter


def _is_slashed(mark: np.ndarray) -> bool:
    """Whether it is about as wide as high, and its middle row crosses three strokes."""
    high, wide = mark.shape
    return 0.8 * high < wide < 1.2 * high and int(np.diff(mark[high // 2], prepend=False, append=False).sum()) == 6


def _slants(mark: np.ndarray) -> bool:
    """Whether it is one even stroke that leans to the right."""
    rows, columns = np.nonzero(mark)
    widths = mark.sum(axis=1)
    return len(mark) > 5 and np.polyfit(rows, columns, 1)[0] < -0.23 and bool(widths.max() < 1.7 * np.median(widths))


def is_ring(snippet: Snippet) -> bool:
    """Whether it has one hole, and that in its middle."""
    count, labels = cv2.connectedComponents(np.pad(1 - snippet.marks, 1, constant_values=1), connectivity=4)
    return count == 3 and bool(labels[snippet.height // 2 + 1, snippet.width // 2 + 1] == 2)


def minus_width(snippet: Snippet) -> int:
    """The columns that a minus takes at its start, also one that touches the digit after it. 0 if there is none."""
    rows = np.arange(snippet.height)[:, None]
    is_off = (snippet.marks > 0) & ((rows < 0.3 * snippet.height) | (rows > 0.8 * snippet.height))
    is_thick = snippet.marks.sum(axis=0) > 0.36 * snippet.height
    end = int((is_off.any(axis=0) | is_thick).argmax())
    is_long = snippet.marks[:, :end].any(axis=0).sum() >= 0.25 * snippet.height
    return end if is_long and snippet.width > 0.9 * snippet.height else 0
