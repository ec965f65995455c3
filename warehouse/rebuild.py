"""One run of `drivecat build`, as the warehouse sees it."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.warehouse import history, load, migrations
from drivecat.warehouse.catalog import attach, explained
from drivecat.warehouse.lock import build_lock
from drivecat.warehouse.swap import drafting, remove_draft

if TYPE_CHECKING:
    import polars as pl


@dataclass(frozen=True)
class StoredFacts:
    """What was read from one file: the next build's cache, and the file's last good data. It is opaque here."""

    file: str
    sha256: str
    key: str
    blob: bytes


@dataclass(frozen=True)
class Publication:
    """What a build stores. A later build with the same `fingerprint` has nothing to do, and repeats the `summary`."""

    frames: Mapping[str, "pl.DataFrame"]
    readings: Sequence[StoredFacts]
    fingerprint: str
    summary: str


class Rebuild:
    """Holds the build lock. The catalog changes in `publish` alone.

    `fingerprint` and `summary` are those of the last `publish`. They are None if there was none, or if the catalog
    has an older format.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.fingerprint: str | None = None
        self.summary: str | None = None
        self._latest: history.Build | None = None

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            stack.enter_context(build_lock(self.path))
            remove_draft(self.path)
            if self.path.exists():
                with attach(self.path, allow_older=True) as db, explained(self.path):
                    self._recall(db)
            self._lock = stack.pop_all()
        return self

    def __exit__(self, *error: object) -> None:
        self._lock.close()

    def _recall(self, db: DuckDBPyConnection) -> None:
        if migrations.version(db) < migrations.latest():
            return
        query = "SELECT build_id, built_at, fingerprint, summary FROM dc_meta.builds ORDER BY 1 DESC LIMIT 1"
        if row := db.execute(query).fetchone():
            self._latest = history.Build(*row[:2])
            self.fingerprint, self.summary = row[2:]

    def readings(self) -> list[StoredFacts]:
        """Those of the last build, less any that are damaged."""
        if not self.path.exists():
            return []
        with attach(self.path, allow_older=True) as db:
            try:
                rows = db.execute("SELECT file, sha256, key, blob FROM dc_meta.readings WHERE md5(blob) = checksum")
                return [StoredFacts(*row) for row in rows.fetchall()]
            except duckdb.Error:
                return []

    def publish(self, make: Callable[[], Publication]) -> None:
        """Make the contents the latest build. If anything fails, the catalog stays as it was.

        `make` and then the rules run in another thread, while the catalog is copied and filled.
        """
        with ThreadPoolExecutor(1) as pool:
            made = pool.submit(make)
            checked = pool.submit(lambda: load.check(made.result().frames))
            with drafting(self.path) as db:
                migrations.migrate(db)
                history.archive(db)
                load.prepare(db)
                contents = made.result()
                load.fill(db, contents.frames, checked)
                _store(db, contents.readings)
                history.record(db, contents.fingerprint, contents.summary)
                self._recall(db)

    def unchanged(self) -> None:
        """Record that this build found nothing to change."""
        if self._latest:
            history.confirm(self.path, self._latest)


def _store(db: DuckDBPyConnection, readings: Sequence[StoredFacts]) -> None:
    db.execute("CREATE OR REPLACE TABLE dc_meta.readings (file TEXT, sha256 TEXT, key TEXT, blob BLOB, checksum TEXT)")
    if readings:
        db.executemany(
            "INSERT INTO dc_meta.readings VALUES ($1, $2, $3, $4::BLOB, md5($4::BLOB))",
            [(reading.file, reading.sha256, reading.key, reading.blob) for reading in readings],
        )
