"""Reads a catalog of an older format through a copy in today's. The file itself stays as it is until a build."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.transform.fields import TABLES
from drivecat.version import VERSION
from drivecat.warehouse import migrations, schema


def upgraded_copy(catalog: Path, cache: Path) -> Path:
    """The copy is kept in the folder `cache` for as long as the catalog does not change. It needs no PDFs."""
    files = [path for path in (catalog, catalog.with_name(f"{catalog.name}.wal")) if path.exists()]
    stamp = "-".join(f"{path.stat().st_mtime_ns}-{path.stat().st_size}" for path in files)
    name = f"upgraded-{VERSION}-{migrations.latest()}-{stamp}.duckdb"
    if os.access(cache / name, os.R_OK):
        return cache / name
    folder = _writable(cache)
    with tempfile.TemporaryDirectory(dir=folder) as drafts:
        for path in files:
            shutil.copyfile(path, Path(drafts, path.name))
        with duckdb.connect(Path(drafts, catalog.name)) as db:
            _upgrade(db)
        shutil.copymode(catalog, Path(drafts, catalog.name))
        for stale in set(folder.glob("upgraded-*.duckdb")) - {folder / name}:
            stale.unlink(missing_ok=True)
        os.replace(Path(drafts, catalog.name), folder / name)
    return folder / name


def _writable(cache: Path) -> Path:
    """Beside a catalog in a read-only folder nothing can be kept, so its copy lasts for this process."""
    try:
        cache.mkdir(exist_ok=True)
        tempfile.TemporaryFile(dir=cache).close()
    except OSError:
        cache = Path(tempfile.mkdtemp(prefix="drivecat-"))
        atexit.register(shutil.rmtree, cache, ignore_errors=True)
    return cache


def _upgrade(db: DuckDBPyConnection) -> None:
    """Store the same rows in today's tables, under today's views and macros."""
    migrations.migrate(db)
    found = db.execute("SELECT table_name FROM duckdb_tables() WHERE schema_name = 'dc_store'").fetchall()
    stored = [name for name in TABLES if (name,) in found]
    for name in stored:
        db.execute(f"CREATE TEMP TABLE old_{name} AS FROM dc_store.{name}")
    schema.drop_tables(db)
    db.begin()
    schema.create_tables(db)
    for name in stored:
        db.execute(f"INSERT INTO dc_store.{name} BY NAME FROM old_{name}")
    schema.install_views(db)
    schema.install_sizing(db)
    db.commit()
    db.execute("CHECKPOINT")
