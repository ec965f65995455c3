"""Opens a catalog for reading, or says what is wrong with the file."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.common.errors import DrivecatError
from drivecat.common.files import is_database
from drivecat.warehouse import migrations

_OTHER_FILE = "Pass --catalog with another name, or move the file away and run `drivecat build`."
_IN_USE = ("set lock", "already open", "used by another process", "file handle conflict", "different configuration")


def literal(text: str) -> str:
    """Text as an SQL string, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def beside(path: Path, purpose: str) -> Path:
    """A hidden working file that belongs to a catalog, however the catalog's path is spelt or linked."""
    real = path.resolve()
    return real.with_name(f".{real.name}.{purpose}")


def _in_use(path: Path) -> DrivecatError:
    return DrivecatError(
        f"{path} is locked by another program or connection. Close it there, then try again. "
        "Clients that open the catalog read-only (`duckdb -readonly`) can stay open."
    )


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turns DuckDB's errors about a catalog file into advice."""
    try:
        yield
    except duckdb.Error as error:
        cause = str(error).splitlines()[0]
        if any(sign in cause.lower() for sign in _IN_USE):
            raise _in_use(path) from error
        if "version number" in cause or "newer version" in cause:
            raise DrivecatError(f"{path} was written by a newer DuckDB. Upgrade drivecat and DuckDB.") from error
        raise DrivecatError(
            f"{path} cannot be read and may be damaged ({cause}). "
            "Restore it from a backup, or move it away and run `drivecat build`."
        ) from error


def _check_file(path: Path) -> None:
    if not path.exists():
        raise DrivecatError(f"There is no catalog at {path}. Build one with `drivecat build`, or pass --catalog FILE.")
    if path.is_dir():
        raise DrivecatError(f"{path} is a folder. Pass --catalog with a file, such as {path / 'catalog.duckdb'}.")
    try:
        known = is_database(path)
    except PermissionError as error:  # Windows reports a writer's lock in this way too
        raise DrivecatError(f"{path} may not be read, or is locked by another program. Check both.") from error
    if not known:
        raise DrivecatError(f"{path} is not a drivecat catalog, and is left as it is. {_OTHER_FILE}")


def _check_format(db: DuckDBPyConnection, path: Path, allow_older: bool) -> None:
    found, latest = migrations.version(db), migrations.latest()
    if not found:
        raise DrivecatError(f"{path} is a DuckDB file but not a drivecat catalog, and is left as it is. {_OTHER_FILE}")
    if found > latest:
        raise DrivecatError(
            f"{path} has catalog format {found}, and this drivecat knows formats up to {latest}. "
            "Upgrade drivecat, or pass --catalog with another name."
        )
    if found < latest and not allow_older:
        raise DrivecatError(
            f"{path} has the older catalog format {found}. "
            "Run `drivecat build` to upgrade it; its history and your own tables stay."
        )


def connect(path: Path) -> DuckDBPyConnection:
    """A read-only connection, or an error that says what is wrong with the file."""
    _check_file(path)
    with explained(path), ExitStack() as on_error:
        db = on_error.enter_context(duckdb.connect(str(path.resolve()), read_only=True))
        _check_format(db, path, allow_older=False)
        on_error.pop_all()
    return db


def attach(path: Path, allow_older: bool = False) -> DuckDBPyConnection:
    """Like `connect`, in a DuckDB instance of its own.

    Connections to one path share their instance, and so their settings and the file as it was when the first opened.
    """
    _check_file(path)
    with explained(path), ExitStack() as on_error:
        db = on_error.enter_context(duckdb.connect())
        db.execute(f"ATTACH {literal(str(path.resolve()))} AS catalog (READ_ONLY); USE catalog")
        _check_format(db, path, allow_older)
        on_error.pop_all()
    return db


@contextmanager
def reading(path: Path) -> Iterator[DuckDBPyConnection]:
    """A connection for drivecat's own queries, in which an error can only mean a damaged file."""
    with attach(path) as db, explained(path):
        yield db
