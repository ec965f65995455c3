"""Finds pairs of axes by their rows of numbers, and fits a scale to each."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import linear_regression
from typing import NamedTuple

from drivecat.extract.errors import UnreadableText
from drivecat.extract.geometry import Box, overlap
from drivecat.extract.grids.phrases import Phrase
from drivecat.extract.language import numbers
from drivecat.extract.pages.page import Rule

FEWEST_TICKS = 3
SHORTEST_AXIS = 40.0  # points
LABEL_SLACK = 0.6  # ems that a number may stand off its mark
MARK_SLACK = 0.7  # points that a mark may lie off the fitted scale
CORNER = 5.0  # ems between the ends of two axes that meet

_NUMBER = re.compile(r"\d+([., ']\d+)*")
_THOUSANDS = re.compile(r"0|[1-9]\d{0,2}([., ']\d{3})*")


class Tick(NamedTuple):
    label: Phrase
    at: float
    value: float


@dataclass(frozen=True)
class Scale:
    """From a position on the page to a value."""

    slope: float
    intercept: float
    is_logarithmic: bool

    def __call__(self, position: float) -> float:
        value = self.slope * position + self.intercept
        return 10**value if self.is_logarithmic else value


@dataclass(frozen=True)
class Axes:
    """The ticks of each axis, by rising value."""

    x: list[Tick]
    y: list[Tick]

    @property
    def box(self) -> Box:
        """From the numbers at the left to the last of those below."""
        return Box(self.y[0].label.x1, self.y[-1].at, self.x[-1].at, self.x[0].label.top)

    @property
    def em(self) -> float:
        return self.y[0].label.em


def find_axes(phrases: Sequence[Phrase]) -> list[Axes]:
    """A column of numbers that rise upwards, whose foot meets a row of numbers that rise to the right."""
    labels = [phrase for phrase in phrases if _NUMBER.fullmatch(phrase.text)]
    columns = list(_runs(labels, lambda p: -p.y, lambda a, b: overlap(a.x0, a.x1, b.x0, b.x1) > 0))
    rows = list(_runs(labels, lambda p: p.x, lambda a, b: abs(a.y - b.y) < 0.3 * a.em)) if columns else []
    return [
        Axes(row, [tick._replace(at=-tick.at) for tick in column])
        for column in columns
        for row in rows
        if _meet(column, row)
    ]


def _meet(column: Sequence[Tick], row: Sequence[Tick]) -> bool:
    """Either axis may leave out the number at the corner."""
    foot, first = column[0].label, row[0].label
    below, right = first.y - foot.y, first.x - foot.x1
    up_step, side_step = column[1].at - column[0].at, row[1].at - row[0].at
    return 0 < below < CORNER * foot.em + up_step and -foot.em < right < CORNER * foot.em + side_step


def _runs(
    labels: Sequence[Phrase], position: Callable[[Phrase], float], in_line: Callable[[Phrase, Phrase], bool]
) -> Iterator[list[Tick]]:
    """The longest runs of labels in a line that follow one scale."""
    waiting = sorted(labels, key=position)
    while waiting:
        first = waiting.pop(0)
        line, ticks = [first], list[Tick]()
        for label in (label for label in waiting if in_line(first, label)):
            longer = _ticks([*line, label], position)
            if not longer or not _fit(longer, LABEL_SLACK * first.em):
                break
            line, ticks = [*line, label], longer
        if len(ticks) >= FEWEST_TICKS and ticks[-1].at - ticks[0].at >= SHORTEST_AXIS:
            waiting = [label for label in waiting if label not in line]
            yield ticks


def _ticks(labels: Sequence[Phrase], position: Callable[[Phrase], float]) -> list[Tick]:
    """Empty unless their values rise. Three digits after every point or comma are thousands."""
    is_whole = all(_THOUSANDS.fullmatch(label.text) for label in labels)
    try:
        values = [float(re.sub(r"\D", "", p.text)) if is_whole else numbers.number(p.text, None) for p in labels]
    except UnreadableText:
        return []
    if any(low >= high for low, high in pairwise(values)):
        return []
    return [Tick(label, position(label), value) for label, value in zip(labels, values, strict=True)]


def _fit(ticks: Sequence[Tick], slack: float) -> Scale | None:
    """The linear scale, or else the logarithmic one, from which no tick lies further than `slack` points."""
    positions = [tick.at for tick in ticks]
    if len(set(positions)) < len(positions):
        return None
    for is_logarithmic in (False, True) if ticks[0].value else (False,):
        values = [math.log10(tick.value) if is_logarithmic else tick.value for tick in ticks]
        slope, intercept = linear_regression(positions, values)
        misses = (abs(slope * at + intercept - value) for at, value in zip(positions, values, strict=True))
        if max(misses) <= abs(slope) * slack:
            return Scale(slope, intercept, is_logarithmic)
    return None


def scale_of(ticks: Sequence[Tick], marks: Sequence[Rule]) -> Scale:
    """Numbers are set by eye, so the scale goes by the marks beside them: the longest, as minor ones are shorter."""
    marked = []
    for tick in ticks:
        if near := [mark for mark in marks if abs(mark.at - tick.at) <= LABEL_SLACK * tick.label.em]:
            longest = max(mark.end - mark.start for mark in near)
            major = [mark.at for mark in near if mark.end - mark.start > 0.9 * longest]
            marked.append(tick._replace(at=min((abs(at - tick.at), at) for at in major)[1]))
    scale = _fit(marked, MARK_SLACK) if len(marked) >= 2 else None
    by_numbers = _fit(ticks, LABEL_SLACK * ticks[0].label.em)
    if not scale or not by_numbers or scale.is_logarithmic != by_numbers.is_logarithmic:
        raise UnreadableText("the numbers of an axis do not stand at marks of one scale")
    return scale
