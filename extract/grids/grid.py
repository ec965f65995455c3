"""A table as cells with row and column spans."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from drivecat.extract.geometry import Box


@dataclass(slots=True, eq=False)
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

    @property
    def y(self) -> float:
        return (self.ink.top + self.ink.bottom) / 2


@dataclass(eq=False)
class Grid:
    """`walls[r][c]` says that a rule stands left of column c in row r; `floors[r][c]` that one lies above row r."""

    xs: list[float]
    ys: list[float]
    walls: list[list[bool]]
    floors: list[list[bool]]
    walled: bool
    slots: list[list[Cell | None]] = field(init=False)

    def __post_init__(self) -> None:
        self.slots = [[None] * self.width for _ in range(self.height)]

    @property
    def width(self) -> int:
        return len(self.xs) - 1

    @property
    def height(self) -> int:
        return len(self.ys) - 1

    @property
    def box(self) -> Box:
        return Box(self.xs[0], self.ys[0], self.xs[-1], self.ys[-1])

    def box_of(self, cell: Cell) -> Box:
        return Box(self.xs[cell.c0], self.ys[cell.r0], self.xs[cell.c1], self.ys[cell.r1])

    def within(self, r0: int, r1: int, c0: int, c1: int) -> list[Cell]:
        """The cells that reach into these rows and columns, in reading order."""
        return [cell for cell in dict.fromkeys(cell for row in self.slots[r0:r1] for cell in row[c0:c1]) if cell]

    def row(self, r: int) -> list[Cell]:
        return [cell for cell in dict.fromkeys(self.slots[r]) if cell]

    def cells(self) -> Iterator[Cell]:
        return iter(self.within(0, self.height, 0, self.width))

    def place(self, cell: Cell, r0: int, r1: int, c0: int, c1: int) -> None:
        """Give a cell a span that includes the one it has."""
        cell.r0, cell.r1, cell.c0, cell.c1 = r0, r1, c0, c1
        for row in self.slots[r0:r1]:
            row[c0:c1] = [cell] * (c1 - c0)

    def is_free(self, cell: Cell, r0: int, r1: int, c0: int, c1: int) -> bool:
        return all(other is None or other is cell for row in self.slots[r0:r1] for other in row[c0:c1])

    def part(self, r0: int, r1: int) -> "Grid":
        """Rows that no cell reaches out of, as a table of their own."""
        part = Grid(self.xs, self.ys[r0 : r1 + 1], self.walls[r0:r1], self.floors[r0 : r1 + 1], self.walled)
        for cell in self.within(r0, r1, 0, self.width):
            copy = Cell(0, 0, 0, 0, cell.text, cell.ink, cell.figure)
            part.place(copy, max(cell.r0, r0) - r0, min(cell.r1, r1) - r0, cell.c0, cell.c1)
        return part

    def copy(self) -> "Grid":
        return self.part(0, self.height)
