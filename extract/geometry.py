"""Boxes and intervals, in points, with y running down the page."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, Protocol, TypeVar

T = TypeVar("T")
Point = tuple[float, float]
Matrix = tuple[float, float, float, float, float, float]
IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)


class Boxed(Protocol):
    @property
    def x0(self) -> float: ...
    @property
    def top(self) -> float: ...
    @property
    def x1(self) -> float: ...
    @property
    def bottom(self) -> float: ...


class Box(NamedTuple):
    x0: float
    top: float
    x1: float
    bottom: float

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def is_empty(self) -> bool:
        return self.x1 <= self.x0 or self.bottom <= self.top

    def grown(self, margin: float) -> "Box":
        return Box(self.x0 - margin, self.top - margin, self.x1 + margin, self.bottom + margin)

    def within(self, other: "Box") -> "Box":
        """The part that both share, which may be empty."""
        return Box(
            max(self.x0, other.x0), max(self.top, other.top), min(self.x1, other.x1), min(self.bottom, other.bottom)
        )

    def encloses(self, other: "Box") -> bool:
        return self.x0 <= other.x0 and other.x1 <= self.x1 and self.top <= other.top and other.bottom <= self.bottom

    def holds(self, x: float, y: float) -> bool:
        return self.x0 <= x <= self.x1 and self.top <= y <= self.bottom

    def turned(self, quarters: int) -> "Box":
        if not quarters and not self.is_empty:
            return self
        ax, ay = turn(self.x0, self.top, quarters)
        bx, by = turn(self.x1, self.bottom, quarters)
        return Box(min(ax, bx), min(ay, by), max(ax, bx), max(ay, by))


def turn(x: float, y: float, quarters: int) -> tuple[float, float]:
    """The point in a frame where text that is turned clockwise by so many quarters reads from left to right."""
    return ((x, y), (y, -x), (-x, -y), (-y, x))[quarters % 4]


def then(first: Matrix, second: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    g, h, i, j, k, m = second
    return (a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m)


def transform(corners: tuple[float, float, float, float], matrix: Matrix) -> Box:
    """The box around a rectangle, given by two opposite corners, after a matrix has moved it."""
    u0, v0, u1, v1 = corners
    a, b, c, d, e, f = matrix
    if b or c:
        points = ((u0, v0), (u0, v1), (u1, v0), (u1, v1))
        return box_around([a * u + c * v + e for u, v in points], [b * u + d * v + f for u, v in points])
    x0, x1, y0, y1 = a * u0 + e, a * u1 + e, d * v0 + f, d * v1 + f
    if x0 > x1:
        x0, x1 = x1, x0
    return tuple.__new__(Box, (x0, y0, x1, y1) if y0 < y1 else (x0, y1, x1, y0))  # twice as fast as Box(...)


def box_around(xs: Sequence[float], ys: Sequence[float]) -> Box:
    return Box(min(xs), min(ys), max(xs), max(ys))


def enclose(items: Iterable[Boxed]) -> Box:
    x0, top, x1, bottom = zip(*((item.x0, item.top, item.x1, item.bottom) for item in items), strict=True)
    return Box(min(x0), min(top), max(x1), max(bottom))


def overlap(a0: float, a1: float, b0: float, b1: float) -> float:
    """The length that two intervals share; negative for the gap between them."""
    return (a1 if a1 < b1 else b1) - (a0 if a0 > b0 else b0)


def cluster(items: Iterable[T], key: Callable[[T], float], tolerance: float) -> list[list[T]]:
    """Groups, in order, whose keys lie within `tolerance` of the group's first."""
    groups: list[list[T]] = []
    start = 0.0
    for item in sorted(items, key=key):
        position = key(item)
        if groups and position - start <= tolerance:
            groups[-1].append(item)
        else:
            groups.append([item])
            start = position
    return groups


def connected(count: int, pairs: Iterable[tuple[int, int]]) -> list[list[int]]:
    """The groups into which `pairs` join the numbers below `count`."""
    parent = list(range(count))

    def root(node: int) -> int:
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for a, b in pairs:
        parent[root(a)] = root(b)
    groups: dict[int, list[int]] = {}
    for node in range(count):
        groups.setdefault(root(node), []).append(node)
    return list(groups.values())
