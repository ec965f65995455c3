"""Adds a PDF to the folder of datasheets: whole or not at all, and never over another unasked."""

import filecmp
import itertools
import os
import re
import secrets
import shutil
from pathlib import Path
from typing import IO, Literal

from drivecat.common.errors import DrivecatError
from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.pages.pdfium import open_pdf
from drivecat.serve.pictures import PDFIUM
from drivecat.serve.workspace import WRITING

MOST_BYTES = limits.MAX_MEGABYTES * 10**6

IfTaken = Literal["ask", "replace", "keep both"]

# A path, a hidden file, or what Windows takes for a device or a stream
_UNFIT_NAME = re.compile(r'(?i)[\x00-\x1f\x7f/\\:*?"<>|]|^[. ]|^(con|prn|aux|nul|com\d|lpt\d) *\.')
_LONGEST_NAME = 200  # bytes


class NameTaken(DrivecatError):
    """The folder has another file of this name."""


def too_large(name: str) -> str:
    return f"{name} is larger than {MOST_BYTES / 1e6:g} MB, and was not added. Split it."


def add_pdf(folder: Path, name: str, content: IO[bytes], if_taken: IfTaken = "ask") -> str:
    """The name under which the folder now has it."""
    if _UNFIT_NAME.search(name) or len(name.encode()) > _LONGEST_NAME:
        raise DrivecatError(f"“{name}” cannot be the name of a datasheet. Rename it with plain letters and digits.")
    if not name.lower().endswith(".pdf"):
        raise DrivecatError(f"{name} is not a PDF, and was not added. Drop the vendor's PDF.")
    folder.mkdir(parents=True, exist_ok=True)
    draft = folder / f".upload-{secrets.token_hex(8)}"
    try:
        with draft.open("xb") as file:
            shutil.copyfileobj(content, file)
        _check(draft, name)
        with WRITING:
            target = _target(draft, folder / name, if_taken)
            os.replace(draft, target)
        return target.name
    finally:
        draft.unlink(missing_ok=True)


def _check(draft: Path, name: str) -> None:
    try:
        with PDFIUM:
            open_pdf(draft).close()
    except UnreadableFile as error:
        raise DrivecatError(f"{name} was not added: {error}") from None


def _target(draft: Path, wanted: Path, if_taken: IfTaken) -> Path:
    def is_free(path: Path) -> bool:
        return not os.path.lexists(path) or path.is_file() and filecmp.cmp(draft, path, shallow=False)

    if if_taken == "replace" or is_free(wanted):
        return wanted
    if if_taken == "ask":
        raise NameTaken(f"There is already a {wanted.name}, with other content.")
    return next(filter(is_free, (wanted.with_stem(f"{wanted.stem}-{n}") for n in itertools.count(2))))
