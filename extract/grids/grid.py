"""A table as cells with row and column spans."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from drivecat.extract.geometry import Box

C = TypeVar("C")


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    """Covers rows `r0` to `r1` and columns `c0` to `c1`, the ends excluded. `ink` is the box of its text.

    `guessed` is true if only its being centred says that it covers more than the column in which it stands.
    """

    r0: int
    r1: int
    c0: int
    c1: int
    text: str
    ink: Box
    figure: bool
    guessed: bool = False

    @property
    def x(self) -> float:
        return (self.ink.x0 + self.ink.x1) / 2


class Slots(Generic[C]):
    """Rows and columns between the edges `ys` and `xs`. A cell stands in each slot that it covers."""

    xs: Sequence[float]
    ys: Sequence[float]
    slots: Sequence[Sequence[C | None]]

    @property
    def width(self) -> int:
        return len(self.xs) - 1

    @property
    def height(self) -> int:
        return len(self.ys) - 1

    @property
    def box(self) -> Box:
        return Box(self.xs[0], self.ys[0], self.xs[-1], self.ys[-1])

    def within(self, r0: int, r1: int, c0: int, c1: int) -> list[C]:
        """The cells that reach into these rows and columns, in reading order."""
        return [cell for cell in dict.fromkeys([cell for row in self.slots[r0:r1] for cell in row[c0:c1]]) if cell]

    def row(self, r: int) -> list[C]:
        return [cell for cell in dict.fromkeys(self.slots[r]) if cell]

    def cells(self) -> list[C]:
        return self.within(0, self.height, 0, self.width)


@dataclass(frozen=True, eq=False)
class Grid(Slots[Cell]):
    """`walls[r][c]` says that a rule stands left of column c in row r; `floors[r][c]` that one lies above row r.

    It is `walled` if upright rules part most of its figures. A list has labels and values, and no rules or headings.
    """

    xs: Sequence[float]
    ys: Sequence[float]
    slots: Sequence[Sequence[Cell | None]]
    walls: Sequence[Sequence[bool]]
    floors: Sequence[Sequence[bool]]
    walled: bool
    is_list: bool = False

    def box_of(self, cell: Cell) -> Box:
        if self.is_list:
            return cell.ink
        return Box(self.xs[cell.c0], self.ys[cell.r0], self.xs[cell.c1], self.ys[cell.r1])

    def part(self, r0: int, r1: int) -> "Grid":
        """Some rows, as a table of their own."""
        if (r0, r1) == (0, self.height):
            return self
        cells = self.within(r0, r1, 0, self.width)
        moved = {cell: replace(cell, r0=max(cell.r0, r0) - r0, r1=min(cell.r1, r1) - r0) for cell in cells}
        slots = tuple(tuple(cell and moved[cell] for cell in row) for row in self.slots[r0:r1])
        return Grid(self.xs, self.ys[r0 : r1 + 1], slots, self.walls[r0:r1], self.floors[r0 : r1 + 1], self.walled)
