"""Opens a catalog for reading, or says what is wrong with the file."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.common.errors import DrivecatError
from drivecat.common.files import is_database
from drivecat.queries import literal as literal
from drivecat.warehouse import migrations

_OTHER_FILE = "Pass --catalog with another name, or move the file away and run `drivecat build`."
_IN_USE = ("set lock", "already open", "used by another process", "file handle conflict", "different configuration")


def beside(path: Path, purpose: str) -> Path:
    """A hidden working file that belongs to a catalog, however the catalog's path is spelt or linked."""
    real = path.resolve()
    return real.with_name(f".{real.name}.{purpose}")


def _is_in_use(error: duckdb.Error) -> bool:
    return any(sign in str(error).lower() for sign in _IN_USE)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turns DuckDB's errors about a catalog file into advice."""
    try:
        yield
    except duckdb.Error as error:
        cause = str(error).splitlines()[0]
        if _is_in_use(error):
            raise DrivecatError(
                f"{path} is locked by another program or connection. Close it there, then try again. "
                "Clients that open the catalog read-only (`duckdb -readonly`) can stay open."
            ) from error
        if "version number" in cause or "newer version" in cause:
            raise DrivecatError(f"{path} was written by a newer DuckDB. Upgrade drivecat and DuckDB.") from error
        raise DrivecatError(
            f"{path} cannot be read and may be damaged ({cause}). "
            "Restore it from a backup, or move it away and run `drivecat build`."
        ) from error


def _check_path(path: Path) -> None:
    if not path.exists():
        raise DrivecatError(f"There is no catalog at {path}. Build one with `drivecat build`, or pass --catalog FILE.")
    if not path.is_file():
        raise DrivecatError(f"{path} is a folder. Pass --catalog with a file, such as {path / 'catalog.duckdb'}.")


def _check_content(path: Path) -> None:
    try:
        known = is_database(path)
    except PermissionError as error:  # Windows reports a writer's lock in this way too
        raise DrivecatError(f"{path} may not be read, or is locked by another program. Check both.") from error
    if not known:
        raise DrivecatError(f"{path} is not a drivecat catalog, and is left as it is. {_OTHER_FILE}")


def _check_format(db: DuckDBPyConnection, path: Path) -> None:
    found, latest = migrations.version(db), migrations.latest()
    if not found:
        raise DrivecatError(f"{path} is a DuckDB file but not a drivecat catalog, and is left as it is. {_OTHER_FILE}")
    if found > latest:
        raise DrivecatError(
            f"{path} has catalog format {found}, and this drivecat knows formats up to {latest}. "
            "Upgrade drivecat, or pass --catalog with another name."
        )


def attach(path: Path, allow_older: bool = False) -> DuckDBPyConnection:
    """A read-only connection, or an error that says what is wrong with the file.

    It has a DuckDB instance of its own. Connections to one path would share theirs, and so their settings and the
    file as it was when the first opened.

    DuckDB must be the first to touch the file. It knows whether this process is writing to it, and then refuses
    without opening it. Closing any handle of ours would drop that writer's POSIX lock, and let a build replace the
    file under it.
    """
    _check_path(path)
    with explained(path), ExitStack() as on_error:
        db = on_error.enter_context(duckdb.connect())
        try:
            db.execute(f"ATTACH {literal(str(path.resolve()))} AS catalog (READ_ONLY, TYPE duckdb); USE catalog")
        except duckdb.Error as error:
            if not _is_in_use(error):
                _check_content(path)
            raise
        _check_format(db, path)
        if not allow_older and migrations.version(db) < migrations.latest():
            from drivecat.warehouse.upgrade import upgraded_copy

            return attach(upgraded_copy(path.resolve(), beside(path, "cache")))
        on_error.pop_all()
    return db


@contextmanager
def reading(path: Path) -> Iterator[DuckDBPyConnection]:
    """A connection for drivecat's own queries, in which an error can only mean a damaged file."""
    with attach(path) as db, explained(path):
        yield db
