"""What the transformation takes."""

from dataclasses import dataclass

from drivecat.extract.packing import Packed


@dataclass(frozen=True)
class Input:
    """`status` is `read`, `failed`, or `kept` when `document` is the last good reading of a file that failed."""

    file: str
    path: str
    sha256: str | None
    status: str
    message: str | None
    document: Packed
