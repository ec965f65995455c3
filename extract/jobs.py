"""What passes between the pool and its reading processes."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from drivecat.extract.cache import PageCache
from drivecat.extract.geometry import Box


class PrintedCell(NamedTuple):
    """A cell as the catalog has it."""

    cell_id: int
    page: int
    box: Box
    text: str


class Dissent(NamedTuple):
    """What a cell says when it is read again, if that differs."""

    cell: PrintedCell
    source: Literal["text", "picture"]
    text: str


@dataclass(frozen=True)
class Job:
    """`wanted` is the answer: the packed `document`, its `grids`, or `nothing` but the pages in the cache.

    Without `indexes` it is for all pages. After `patience` seconds the process may answer with `Remainder` instead.
    A document whose profiles still have the `known_stamp` would be as it was, and the answer is None.
    """

    path: Path
    reader: str
    cache: PageCache
    wanted: Literal["document", "grids", "nothing", "dissents"]
    profiles: tuple[Path, ...] = ()
    known_stamp: str | None = None
    indexes: tuple[int, ...] | None = None
    patience: float = float("inf")
    cells: tuple[PrintedCell, ...] = ()  # to be read again, for their `dissents`


class Remainder(NamedTuple):
    """The pages still to read, in parts that may each take as long as those that were read."""

    parts: list[tuple[int, ...]]


class Allowed(NamedTuple):
    """The limits that hold from now on. The first one also says that the process has started."""

    seconds: float
    megabytes: int


class Finished(NamedTuple):
    """Pages that are ready, of the `total` in the PDF."""

    indexes: list[int]
    total: int
