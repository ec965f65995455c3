"""A grid whose cells may still grow. No draft leaves this stage."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from drivecat.extract.geometry import Box
from drivecat.extract.grids.grid import Cell, Grid, Slots


@dataclass(slots=True, eq=False)
class DraftCell:
    """The fields are those of a `Cell`."""

    r0: int
    r1: int
    c0: int
    c1: int
    text: str
    ink: Box
    figure: bool
    guessed: bool = False

    @classmethod
    def of(cls, cell: Cell) -> "DraftCell":
        return cls(cell.r0, cell.r1, cell.c0, cell.c1, cell.text, cell.ink, cell.figure, cell.guessed)

    @property
    def x(self) -> float:
        return (self.ink.x0 + self.ink.x1) / 2

    @property
    def y(self) -> float:
        return (self.ink.top + self.ink.bottom) / 2


@dataclass(eq=False)
class Draft(Slots[DraftCell]):
    """The fields are those of a `Grid`."""

    xs: Sequence[float]
    ys: Sequence[float]
    walls: Sequence[Sequence[bool]]
    floors: Sequence[Sequence[bool]]
    walled: bool
    slots: list[list[DraftCell | None]] = field(init=False)

    def __post_init__(self) -> None:
        self.slots = [[None] * self.width for _ in range(self.height)]

    @classmethod
    def of(cls, grid: Grid) -> "Draft":
        draft = cls(grid.xs, grid.ys, grid.walls, grid.floors, grid.walled)
        for cell in grid.cells():
            draft.place(DraftCell.of(cell), cell.r0, cell.r1, cell.c0, cell.c1)
        return draft

    def place(self, cell: DraftCell, r0: int, r1: int, c0: int, c1: int) -> None:
        """Give a cell a span that includes the one it has."""
        cell.r0, cell.r1, cell.c0, cell.c1 = r0, r1, c0, c1
        for row in self.slots[r0:r1]:
            row[c0:c1] = [cell] * (c1 - c0)

    def is_free(self, cell: DraftCell | None, r0: int, r1: int, c0: int, c1: int) -> bool:
        return all(other is None or other is cell for row in self.slots[r0:r1] for other in row[c0:c1])

    def finish(self, is_list: bool = False) -> Grid:
        final = {c: Cell(c.r0, c.r1, c.c0, c.c1, c.text, c.ink, c.figure, c.guessed) for c in self.cells()}
        slots = tuple([tuple([final[cell] if cell else None for cell in row]) for row in self.slots])
        return Grid(self.xs, self.ys, slots, self.walls, self.floors, self.walled, is_list)
