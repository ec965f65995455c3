"""What passes between the pool and its reading processes."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from drivecat.extract.cache import PageCache


@dataclass(frozen=True)
class Job:
    """`wanted` is the answer: the packed `document`, its `sheets`, or `nothing` but the pages in the cache.

    Without `indexes` it is for all pages. After `patience` seconds the process may answer with `Remainder` instead.
    A document whose profiles still have the `known_stamp` would be as it was, and the answer is None.
    """

    path: Path
    reader: str
    cache: PageCache
    wanted: Literal["document", "sheets", "nothing"]
    profiles: tuple[Path, ...] = ()
    known_stamp: str | None = None
    indexes: tuple[int, ...] | None = None
    patience: float = float("inf")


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
