"""Signs that the engine passes over or takes for others, and that their shape tells better. All is in pixels."""

import cv2
import numpy as np

from drivecat.extract.pages.ocr.engine import Letter
from drivecat.extract.pages.ocr.snippets import Snippet

RINGS = frozenset("0OoGQøØ∅⌀φΦのθ")


def with_diameter_signs(letters: list[Letter], snippet: Snippet) -> list[Letter]:
    """A ring that is about as wide as high, with a stroke through its middle, is Ø."""
    if not any(letter.text in RINGS for letter in letters):
        return letters
    _, labels, stats, _ = cv2.connectedComponentsWithStats(snippet.marks)
    rings = [
        (x, x + wide)
        for label, (x, y, wide, high, _) in enumerate(stats.tolist())
        if label and 0.8 * high < wide < 1.2 * high and _is_slashed(labels[y : y + high, x : x + wide] == label)
    ]

    def is_sign(letter: Letter) -> bool:
        ring = next(((x0, x1) for x0, x1 in rings if x0 <= letter.x <= x1), None)
        return ring is not None and sum(ring[0] <= other.x <= ring[1] for other in letters if other.text != " ") == 1

    return [Letter("Ø", each.x, 1) if each.text in RINGS and is_sign(each) else each for each in letters]


def _is_slashed(mark: np.ndarray) -> bool:
    """Whether its middle row crosses three strokes."""
    row = mark[len(mark) // 2]
    return int(np.diff(row, prepend=False, append=False).sum()) == 6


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
