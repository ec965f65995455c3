"""Boxes and intervals, in points, with y running down the page."""

from collections.abc import Callable, Iterable
from typing import NamedTuple, Protocol, TypeVar

T = TypeVar("T")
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

    def holds(self, x: float, y: float) -> bool:
        return self.x0 <= x <= self.x1 and self.top <= y <= self.bottom

    def turned(self, quarters: int) -> "Box":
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
