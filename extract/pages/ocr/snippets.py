"""Finds the snippets of a scan: the stretches of one line of text that no rule or wide gap parts. All is in pixels."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from drivecat.extract.geometry import Box, Point, cluster, connected, enclose
from drivecat.extract.pages.ocr.ink import FAINTEST_TEXT, Ink
from drivecat.extract.pages.ocr.pixels import CAP, Pixels, Place, grown, place_of, stretches

SMALL = 0.45 * CAP  # a lower mark is a point, dash or accent
REACH = 0.4  # of a mark's height, to either side
FEWEST_ROWS = 3  # of a table or list
HEADLINES = 6


@dataclass(frozen=True, eq=False)
class Snippet:
    """`marks` shows its own strokes within its box."""

    x0: int
    top: int
    marks: Pixels

    @property
    def width(self) -> int:
        return int(self.marks.shape[1])

    @property
    def height(self) -> int:
        return int(self.marks.shape[0])

    @property
    def x1(self) -> int:
        return self.x0 + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def box(self) -> Box:
        return Box(self.x0, self.top, self.x1, self.bottom)

    @property
    def middle(self) -> Point:
        return self.x0 + self.width / 2, self.top + self.height / 2

    @cached_property
    def bars(self) -> list[float]:
        """The middles of its marks, if all are plain upright bars as in II."""
        x, _, wide, high, area = cv2.connectedComponentsWithStats(self.marks)[2][1:].T
        is_bar = (high > 0.85 * self.height) & (wide < 0.3 * high) & (area > 0.8 * wide * high)
        return sorted((x + wide / 2).tolist()) if len(x) <= 3 and is_bar.all() else []

    @property
    def spans(self) -> list[tuple[int, int]]:
        """The stretches of its columns that have ink."""
        return stretches(self.marks.any(axis=0))

    @property
    def place(self) -> Place:
        return slice(self.top, self.bottom), slice(self.x0, self.x1)

    @property
    def is_dash(self) -> bool:
        return self.height < 0.38 * CAP and max(1.15 * self.height, 0.2 * CAP) < self.width < 1.8 * CAP

    def part(self, left: int, right: int, top: int = 0, bottom: int | None = None) -> "Snippet":
        """What it has between these of its own columns and rows."""
        marks = self.marks[top:bottom, left:right]
        x, y, wide, high = cv2.boundingRect(marks)
        return Snippet(self.x0 + left + x, self.top + top + y, marks[y : y + high, x : x + wide])


def find_snippets(ink: Ink) -> list[Snippet]:
    """Those that the detector saw, and the lone digits and dashes that stand in their rows and columns."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(ink.solid)
    near_rules = grown(ink.ruled, 5, 5)
    for at, start, end, _ in ink.horizontals:
        near_rules[place_of(Box(start, at - 4, end, at + 4))] = 1
    beside_rules = np.bincount(labels[near_rules > 0], minlength=len(stats))
    marks = {
        label: (x, y, wide, high)
        for label, (x, y, wide, high, area) in enumerate(stats.tolist())
        if label and area >= 5 and beside_rules[label] < 0.6 * area
        if ink.written[y + high // 2, x + wide // 2] or _may_be_writing(wide, high)
    }
    _, groups = cv2.connectedComponents(_bridges(marks, ink), connectivity=4)
    members: dict[int, list[int]] = {}
    for label, (x, y, wide, high) in marks.items():
        members.setdefault(int(groups[y + high // 2, x : x + wide].max()), []).append(label)
    members.pop(0, None)
    snippets: list[Snippet] = []
    for group in members.values():
        x0, top = stats[group, :2].min(axis=0).tolist()
        x1, bottom = (stats[group, :2] + stats[group, 2:4]).max(axis=0).tolist()
        snippets += _lines(Snippet(x0, top, np.isin(labels[top:bottom, x0:x1], group).view(np.uint8)))
    snippets = [
        s for s in _mended(snippets, ink.ruled) if s.height >= SMALL or s.is_dash and _is_on_even_ground(s, ink.grey)
    ]
    seen = [snippet for snippet in snippets if ink.written[snippet.place][snippet.marks > 0].mean() > 0.5]
    return seen + _in_line([snippet for snippet in snippets if snippet not in seen], seen)


def _mended(snippets: list[Snippet], ruled: Pixels) -> list[Snippet]:
    """Joins those that touch and share a line: a piece broken off a letter, or what follows an exponent."""
    x0, top, x1, bottom = np.array([snippet.box for snippet in snippets]).reshape(-1, 4).T
    pairs = []
    for n, snippet in enumerate(snippets):
        gaps = np.maximum(x0, snippet.x0) - np.minimum(x1, snippet.x1)
        shared = np.minimum(bottom, snippet.bottom) - np.maximum(top, snippet.top)
        is_host = (bottom - top >= snippet.height) & (bottom - top < np.where(gaps < 0, 1.8, 4) * CAP)
        is_title = (gaps < 0) & (bottom - top > 3 * snippet.height) & (x1 - x0 > 2 * (bottom - top))
        for other in np.flatnonzero(
            (is_host | is_title) & (gaps < 0.45 * CAP) & (shared > 0.5 * snippet.height)
        ).tolist():
            left, right = sorted((max(x0[other], snippet.x0), min(x1[other], snippet.x1)))
            if not ruled[round(snippet.middle[1]), left : right + 1].any():
                pairs.append((n, other))
    return [_united(*(snippets[n] for n in group)) for group in connected(len(snippets), pairs)]


def _united(*parts: Snippet) -> Snippet:
    x0, top, x1, bottom = map(int, enclose(parts))
    marks = np.zeros((bottom - top, x1 - x0), np.uint8)
    for part in parts:
        marks[part.top - top : part.bottom - top, part.x0 - x0 : part.x1 - x0] |= part.marks
    return Snippet(x0, top, marks)


def find_upward(turned: Ink, lines: Iterable[Box]) -> Iterator[Snippet]:
    """The ink of each of the detector's boxes that is level in the turned picture, and that no rule cuts."""
    for box in (box for box in lines if box.width > 1.6 * box.height and box.height < 3.5 * CAP):
        rows, columns = place_of(box)
        if turned.solid[rows, columns].any():
            whole = Snippet(columns.start, rows.start, np.ascontiguousarray(turned.solid[rows, columns]))
            snippet = whole.part(0, whole.width)
            if snippet.height > 0.7 * CAP and not turned.ruled[snippet.place].all(axis=0).any():
                yield snippet


def _is_on_even_ground(dash: Snippet, grey: Pixels) -> bool:
    """Else it is a piece of the edge of some shading."""
    rows = np.clip([dash.top - 4, dash.bottom + 3], 0, len(grey) - 1)
    above, below = grey[rows, dash.x0 : dash.x1].mean(axis=1)
    return bool(abs(above - below) < FAINTEST_TEXT)


def worth_reading(snippets: Sequence[Snippet]) -> Sequence[Snippet]:
    """All, if some stand in rows and columns. Else only the largest and the last lines, which may name the vendor."""
    rows = cluster((s for s in snippets if s.height > 0.6 * CAP), lambda snippet: snippet.middle[1], 0.4 * CAP)
    short = [s for row in rows if len(row) > 1 for s in row if s.width < 12 * CAP and s.x0 > min(o.x0 for o in row)]
    for edge in (lambda s: s.x0, lambda s: s.middle[0], lambda s: s.x1):
        if any(len(column) >= FEWEST_ROWS for column in cluster(short, edge, 0.4 * CAP)):
            return snippets
    words = [snippet for snippet in snippets if snippet.width > 2 * snippet.height]
    largest, last = sorted(words, key=lambda s: -s.height), sorted(words, key=lambda s: -s.top)
    return list(dict.fromkeys(largest[:HEADLINES] + last[:HEADLINES]))


def _in_line(others: list[Snippet], seen: list[Snippet]) -> list[Snippet]:
    """Those that stand level with seen text or above or below it, and have its size or are dashes."""
    if not seen:
        return []
    x0, top, x1, bottom = np.array([(s.x0, s.top, s.x1, s.bottom) for s in seen]).T
    found = []
    for snippet in others:
        x, y = (snippet.x0 + snippet.x1) / 2, (snippet.top + snippet.bottom) / 2
        in_row = (abs(y - (top + bottom) / 2) < 0.3 * (bottom - top)).sum()
        in_column = ((x0 - CAP < x) & (x < x1 + CAP) & (abs(top - y) < 40 * CAP)).sum()
        is_figure = 0.7 * CAP < snippet.height < 1.5 * CAP and 0.13 * CAP < snippet.width < 6 * CAP
        if in_row >= 1 and in_column >= 1 and (snippet.is_dash or is_figure):
            found.append(snippet)
    return found


def _may_be_writing(wide: int, high: int) -> bool:
    return wide < 2 * CAP and high < 1.5 * CAP and (wide > 0.13 * CAP or high < SMALL)


def _bridges(marks: dict[int, tuple[int, int, int, int]], ink: Ink) -> Pixels:
    """A band through each mark, long enough to reach the next one of its word or line."""
    canvas = np.zeros_like(ink.solid)
    for x, y, wide, high in marks.values():
        if high < SMALL:
            across, down = round(0.3 * CAP), round(0.2 * CAP)
        else:
            across, down = round(REACH * max(high, 0.9 * CAP)), -round(0.18 * high)
        canvas[max(y - down, 0) : y + high + down, max(x - across, 0) : x + wide + across] = 1
    canvas[ink.ruled > 0] = 0
    return canvas


def _lines(snippet: Snippet) -> Iterator[Snippet]:
    """Lines whose letters touch are cut apart where there is least ink between them."""
    margin = round(0.75 * CAP)
    rows = snippet.marks.sum(axis=1)
    if snippet.height > 2.05 * CAP:
        cut = margin + int(rows[margin:-margin].argmin())
        if rows[cut] < 0.2 * min(rows[:cut].max(), rows[cut:].max()) and _is_small_type(snippet):
            for part in (snippet.part(0, snippet.width, 0, cut), snippet.part(0, snippet.width, cut)):
                yield from _lines(part)
            return
    yield snippet


def _is_small_type(snippet: Snippet) -> bool:
    heights = cv2.connectedComponentsWithStats(snippet.marks)[2][1:, cv2.CC_STAT_HEIGHT]
    return bool(np.median(heights) < 0.55 * snippet.height)
