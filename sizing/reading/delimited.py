"""The cells of a CSV file, read as a stream."""

import codecs
import csv
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from drivecat.common.errors import DrivecatError
from drivecat.common.text import encoding_of, not_text, read_bytes
from drivecat.sizing.reading import limits

DELIMITERS = ",;\t|"
_CHUNK = 1 << 20
_END = "\0"  # which no text file holds


@dataclass(frozen=True)
class Delimited:
    """A text file, split at one delimiter."""

    path: Path
    encoding: str
    height: int
    """Its number of lines."""
    delimiter: str

    def rows(self) -> Iterator[list[str]]:
        number = 0
        with self.path.open(encoding=self.encoding, errors="replace") as file:
            try:
                cells = csv.reader(chain(file, [_END]), delimiter=self.delimiter, skipinitialspace=True)
                for number, row in enumerate(cells, start=1):
                    if row == [_END]:
                        return
                    if row and row[-1].endswith(_END):
                        raise self._open_quote(number)
                    yield [cell.strip() for cell in row]
            except csv.Error as error:  # a cell has grown too long
                raise self._open_quote(number + 1) from error

    def _open_quote(self, row: int) -> DrivecatError:
        return DrivecatError(f"{self.path}, row {row}: a quote is not closed, and hides the rows below. Close it.")


def _count_lines(path: Path, encoding: str) -> int:
    """Raises UnicodeError unless the whole file is text in this encoding."""
    decoder = codecs.getincrementaldecoder(encoding)("replace" if encoding == "cp1252" else "strict")
    lines = 0
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            if "\0" in (text := decoder.decode(chunk)):
                raise UnicodeError
            lines += text.count("\n") or text.count("\r")
    decoder.decode(b"", final=True)
    return lines


def readings(path: Path) -> list[Delimited]:
    """The file as each delimiter splits it."""
    start = read_bytes(path, 1000)
    limits.check_size(path, path.stat().st_size, limits.TABLE_MB)
    unicode = encoding_of(start)
    for encoding in (unicode, "cp1252") if unicode == "utf-8-sig" else (unicode,):
        try:
            height = _count_lines(path, encoding)
        except UnicodeError:
            continue
        return [Delimited(path, encoding, height, delimiter) for delimiter in DELIMITERS]
    raise not_text(path)
