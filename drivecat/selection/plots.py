"""Lays out the plots of the report. The template draws them as SVG, so this module writes no markup."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from drivecat.sizing.wording import figure

Point = tuple[float, float]

WIDTH, HEIGHT = 440, 230
LEFT, RIGHT, TOP, BOTTOM = 58, 414, 12, 190  # the last label of the x axis is centred on RIGHT
_MAX_POINTS = 2000


@dataclass(frozen=True)
class Series:
    """`style` is a class of the page's style sheet. Those that start with `dot` are drawn as points."""

    label: str
    style: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Plot:
    """In the units of the drawing."""

    title: str
    x_label: str
    y_label: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    series: list[Series]


def _ticks(values: Sequence[float]) -> list[float]:
    """Round figures that span the values and zero."""
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * m for m in (1, 2, 5, 10) if power * m >= rough * 0.999)
    first = math.floor(low / step + 1e-9)
    return [n * step for n in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _thinned(points: Sequence[Point]) -> Sequence[Point]:
    """Keeps the lowest and highest point of each stretch, so that no peak is lost."""
    if len(points) <= _MAX_POINTS:
        return points
    size = math.ceil(2 * len(points) / _MAX_POINTS)
    stretches = (points[start : start + size] for start in range(0, len(points), size))
    return [p for s in stretches for p in sorted({min(s, key=lambda p: p[1]), max(s, key=lambda p: p[1])})]


def plot(title: str, x_label: str, y_label: str, series: Sequence[Series]) -> Plot:
    shown = [Series(s.label, s.style, _thinned(s.points)) for s in series if s.points]
    xs, ys = (_ticks([point[axis] for s in shown for point in s.points] or [1]) for axis in (0, 1))

    def across(x: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * (x - xs[0]) / (xs[-1] - xs[0]), 1)

    def up(y: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (y - ys[0]) / (ys[-1] - ys[0]), 1)

    return Plot(
        title,
        x_label,
        y_label,
        [(across(x), figure(x)) for x in xs],
        [(up(y), figure(y)) for y in ys],
        [Series(s.label, s.style, [(across(x), up(y)) for x, y in s.points]) for s in shown],
    )
