"""Finds the PDFs that a build starts from, and hashes them."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from drivecat.common.errors import DrivecatError
from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile

DEFAULT_FOLDER = Path("raw_pdfs")


@dataclass(frozen=True)
class Pdf:
    """`name` is its path below the folder that was built. It has a hash, or else a `fault`."""

    name: str
    path: Path
    sha256: str | None = None
    size: int = 0
    fault: str | None = None


def _walk(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:  # to skip a folder would withdraw its parts
        raise error

    seen = set()
    for root, folders, files in os.walk(folder, onerror=refuse, followlinks=True):
        if (real := os.path.realpath(root)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders.sort()
        yield from (
            Path(root, name) for name in sorted(files) if name.lower().endswith(".pdf") and not name.startswith("._")
        )


def as_text(path: Path | str) -> str:
    """A name that is not valid UTF-8 is kept with escapes."""
    return os.fsencode(path).decode("utf-8", "backslashreplace")


def identify(name: str, path: Path) -> Pdf:
    try:
        limits.check_size(path)
        if not path.is_file():
            raise UnreadableFile("it is not an ordinary file. Remove it.")
        with path.open("rb") as file:
            return Pdf(name, path, hashlib.file_digest(file, "sha256").hexdigest(), path.stat().st_size)
    except UnreadableFile as error:
        return Pdf(name, path, fault=str(error))
    except OSError as error:
        return Pdf(name, path, fault=f"{error.strerror}. Check the file and its permissions.")


def name_pdfs(paths: Sequence[Path]) -> dict[str, Path]:
    """Files of one name in several folders are named with their folders."""
    found: dict[Path, tuple[str, ...]] = {}
    for given in paths:
        for path in _walk(given) if given.is_dir() else [given]:
            found.setdefault(Path(os.path.abspath(path)), path.relative_to(given).parts or (path.name,))
    while twice := {name for name, count in Counter(found.values()).items() if count > 1}:
        found = {path: path.parts[-len(name) - 1 :] if name in twice else name for path, name in found.items()}
    return {as_text("/".join(name)): path for path, name in found.items()}


def find_pdfs(paths: Sequence[Path]) -> list[Pdf]:
    """In order of their names."""
    for given in paths or [DEFAULT_FOLDER]:
        if not given.exists():
            mend = (
                "Check the path." if paths else "Name your PDFs or their folder, or get samples with `drivecat init .`"
            )
            raise DrivecatError(f"{as_text(given)}: no such file or folder. {mend}")
    found = name_pdfs(paths or [DEFAULT_FOLDER])
    if not found:
        raise DrivecatError(f"No PDFs in {', '.join(map(as_text, paths or [DEFAULT_FOLDER]))}. Put datasheets there.")
    return [identify(name, path) for name, path in sorted(found.items())]
