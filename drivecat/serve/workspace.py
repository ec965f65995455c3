"""The files that the server works on. A request names a PDF only to have it looked up here."""

import hashlib
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from duckdb import DuckDBPyConnection

from drivecat.building.pdfs import DEFAULT_FOLDER, name_pdfs
from drivecat.building.request import Request
from drivecat.warehouse.catalog import reading

WRITING = threading.Lock()
"""Held from reading a file to replacing it, so that two requests cannot lose each other's change."""


@dataclass(frozen=True)
class Workspace:
    """`paths` are the PDFs and folders that a build reads. New PDFs go to `pdf_folder`, which is one of them."""

    catalog: Path
    paths: Sequence[Path]
    pdf_folder: Path
    profile_folders: Sequence[Path] = field(default_factory=list)
    errata_files: Sequence[Path] = field(default_factory=list)

    @property
    def own_profiles(self) -> Path:
        return self.catalog.parent / "profiles"

    @property
    def own_errata(self) -> Path:
        return self.catalog.parent / "errata.toml"

    def request(self) -> Request:
        """The build that `drivecat build` would run on these files."""
        present = [path for path in self.paths if path.exists()]
        return Request(self.catalog, present or [self.pdf_folder], self.profile_folders, self.errata_files)

    def pdfs(self) -> dict[str, Path]:
        """By the names that a build gives them."""
        return name_pdfs([path for path in self.paths if path.exists()])

    @contextmanager
    def reading(self) -> Iterator[DuckDBPyConnection]:
        """The catalog as it is now. No connection outlives its request, so a build may replace the file."""
        with reading(self.catalog) as db:
            yield db


def open_workspace(
    catalog: Path, paths: Sequence[Path], profile_folders: Sequence[Path] = (), errata_files: Sequence[Path] = ()
) -> Workspace:
    """Without `paths`, it takes those of the last build, so that building from a page withdraws no part."""
    paths = list(paths) or _built_from(catalog)
    folder = next((path for path in paths if path.is_dir()), None)
    if folder is None:
        folder = catalog.parent / DEFAULT_FOLDER
        paths.append(folder)
    return Workspace(catalog, paths, folder, profile_folders, errata_files)


def _built_from(catalog: Path) -> list[Path]:
    if not catalog.exists():
        return []
    with reading(catalog) as db:
        documents = db.execute("SELECT file, path FROM documents ORDER BY file").fetchall()
    by_folder: dict[Path, list[Path]] = {}
    for name, path in documents:
        by_folder.setdefault(Path(path).parents[name.count("/")], []).append(Path(path))
    paths = []
    for folder, pdfs in by_folder.items():
        if folder.is_dir():
            is_whole = folder.name == DEFAULT_FOLDER.name or {*name_pdfs([folder]).values()} <= {*pdfs}
            paths += [folder] if is_whole else pdfs
    return paths


def content_hash(path: Path) -> str | None:
    """As the catalog has it in `documents`; None if the file cannot be read."""
    try:
        status = path.stat()
        return _hash(path, status.st_mtime_ns, status.st_size) if path.is_file() else None
    except OSError:
        return None


@lru_cache(maxsize=4096)
def _hash(path: Path, modified: int, size: int) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
