"""Reads text files as people save them."""

import codecs
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from drivecat.common.characters import plain
from drivecat.common.errors import DrivecatError

_QUOTED_OR_ODD = r"""("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*)|[^\x00-\x7f]"""
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int = -1) -> bytes:
    """The file's content, or its first `most` bytes."""
    if not path.is_file():
        cause = "is a folder" if path.is_dir() else "does not exist"
        raise DrivecatError(f"{path} {cause}. Check the path; `drivecat init DIR` gives examples to start from.")
    try:
        with path.open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise DrivecatError(f"{path} cannot be read ({error.strerror}). Close it in other programs.") from error


def encoding_of(start: bytes) -> str:
    """The Unicode encoding that a file's first bytes point to."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start[:200].count(0) * 3 > len(start[:200]):  # UTF-16 without its mark
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def not_text(place: object) -> DrivecatError:
    return DrivecatError(f"{place} is not a text file, or is cut off. Save it as UTF-8.")


def decode(data: bytes, place: object, *, code_page: bool = False) -> str:
    """UTF-8, UTF-16 or UTF-32 as text with plain line ends. `place` names the file in an error.

    With `code_page`, anything else is taken for Western Windows text. That suits files whose keys and figures are
    ASCII, and not those in which a misread letter would match the wrong thing.
    """
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8-sig":
            raise not_text(place) from error
        if not code_page:
            line = data.count(b"\n", 0, error.start) + 1
            raise DrivecatError(f"{place}, line {line}: this is not UTF-8 or UTF-16 text. Save it as UTF-8.") from error
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    if "\0" in text:
        raise not_text(place)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, *, code_page: bool = False) -> str:
    return decode(read_bytes(path), path, code_page=code_page)


def parse_toml(text: str, place: object, advice: str) -> dict[str, Any]:
    """`advice` says how to mend the usual slips in this kind of file.

    Outside quotes, a no-break space or a full-width digit stands for the plain one.
    """
    import tomllib  # a plain query does without it

    with suppress(ValueError, RecursionError):
        return tomllib.loads(text)
    text = re.sub(_QUOTED_OR_ODD, lambda found: found[1] or plain(found[0]), text)
    try:
        return tomllib.loads(text)
    except ValueError as error:  # also an integer of thousands of digits
        raise DrivecatError(f"{place}: not valid TOML: {error}. {advice}") from error
    except RecursionError as error:
        raise DrivecatError(f"{place}: its brackets are nested too deeply. Look for a [ or {{ that repeats.") from error
