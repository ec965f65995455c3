"""The hidden folder beside a catalog that keeps each PDF's pages. Deleting it loses only time."""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from drivecat.extract.cache import PageCache
from drivecat.warehouse.catalog import beside


class Caches:
    """`key` settles the way in which pages are read."""

    def __init__(self, catalog: Path, key: str) -> None:
        self._folder, self._key = beside(catalog, "cache"), key

    def of(self, sha256: str) -> PageCache:
        return PageCache(self._folder / f"{sha256[:32]}-{self._key[:12]}")

    def keep_only(self, hashes: Iterable[str]) -> None:
        kept = {self.of(sha256).folder for sha256 in hashes}
        with suppress(OSError):
            for path in set(self._folder.iterdir()) - kept:
                if path.is_dir():
                    shutil.rmtree(path, ignore_errors=True)
                else:
                    path.unlink()
