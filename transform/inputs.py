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


@dataclass(frozen=True)
class Edition:
    file: str
    date: str | None

    def __str__(self) -> str:
        return f"{self.file} ({self.date})" if self.date else self.file

    def follows(self, other: "Edition") -> bool:
        """2019 and 2019-10 do not tell which is later."""
        return bool(self.date and other.date and self.date > other.date and not self.date.startswith(other.date))
