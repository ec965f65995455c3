"""Changes a catalog by changing a copy and renaming it, so that the file is always the old one or the new one."""

import glob
import os
import shutil
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.common.errors import DrivecatError
from drivecat.warehouse.catalog import attach, beside, explained

# Waits in seconds between attempts to replace the file. On Windows a query or a virus scanner may hold it briefly.
_PATIENCE = (0.0, 0.1, 0.4, 0.5, 1.0, 2.0, 2.0, 2.0, 2.0)


def open_for_writing(path: Path) -> DuckDBPyConnection:
    """A connection that writes in the storage format that DuckDB 1.x clients can open."""
    return duckdb.connect(str(path), config={"storage_compatibility_version": "v1.0.0"})


def remove_draft(catalog: Path) -> None:
    """Remove the copy that a failed or killed build left, with DuckDB's own files beside it."""
    draft = beside(catalog, "draft")
    for path in (draft, *draft.parent.glob(f"{glob.escape(draft.name)}.*")):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


def _log(path: Path) -> Path:
    return path.with_name(f"{path.name}.wal")


def _fold_log(catalog: Path, real: Path) -> None:
    """A client that died may have left its last changes in a write-ahead log, which fits the old file alone."""
    if not _log(real).exists():
        return
    if not real.exists():
        _log(real).unlink()
        return
    with explained(catalog), open_for_writing(real) as db:
        db.execute("CHECKPOINT")


def _copy(catalog: Path, real: Path, draft: Path, held: ExitStack) -> os.stat_result:
    """Copy the catalog, and keep writers out of it for as long as `held` lasts: what they added would be lost."""
    held.enter_context(attach(catalog, allow_older=True))
    source = held.enter_context(real.open("rb"))  # stays open, as closing any handle would drop DuckDB's POSIX lock
    old = real.stat()
    draft.touch(stat.S_IMODE(old.st_mode) | stat.S_IWUSR)
    with draft.open("wb") as target:
        shutil.copyfileobj(source, target, 1 << 20)
    return old


def _keep_access(draft: Path, old: os.stat_result) -> None:
    if sys.platform != "win32":
        for owner in (-1, old.st_uid):  # anyone in the group may keep that; only root may keep the owner
            with suppress(OSError):
                os.chown(draft, owner, old.st_gid)
    with suppress(OSError):  # some network file systems have no modes
        draft.chmod(stat.S_IMODE(old.st_mode))


def _flush(path: Path, mode: int) -> None:
    handle = os.open(path, mode)
    try:
        os.fsync(handle)
    finally:
        os.close(handle)


def _check_unchanged(catalog: Path, real: Path, old: os.stat_result) -> None:
    """What a client wrote since the copy was made would be lost in the swap."""
    has_log = _log(real).exists() and _log(real).stat().st_size
    if has_log or real.stat().st_mtime_ns != old.st_mtime_ns:
        raise DrivecatError(f"{catalog} was changed by another program during the build. Build again.")


def _replace(catalog: Path, real: Path, draft: Path, old: os.stat_result | None, held: ExitStack) -> None:
    for wait in _PATIENCE:
        time.sleep(wait)
        if old:
            _check_unchanged(catalog, real, old)
        try:
            os.replace(draft, real)
        except PermissionError:
            held.close()  # Windows replaces no file that is open, even by us
        else:
            with suppress(OSError):  # Windows cannot flush a folder
                _flush(real.parent, os.O_RDONLY)
            return
    raise DrivecatError(
        f"{catalog} cannot be replaced, and is left as it was. "
        "Close the programs that have it open, check that it is not write-protected, and build again."
    )


@contextmanager
def drafting(catalog: Path) -> Iterator[DuckDBPyConnection]:
    """A connection to a copy, which takes the catalog's place if the block succeeds. It needs the build lock."""
    real, draft = catalog.resolve(), beside(catalog, "draft")
    try:
        with ExitStack() as held:
            _fold_log(catalog, real)
            old = _copy(catalog, real, draft, held) if real.exists() else None
            with open_for_writing(draft) as db:
                yield db
                db.execute("CHECKPOINT")  # closing would do it too, but would hide a full disk
            _flush(draft, os.O_RDWR)
            if old:
                _keep_access(draft, old)
            _replace(catalog, real, draft, old, held)
    except (OSError, duckdb.Error) as error:
        cause = error.strerror if isinstance(error, OSError) else str(error).splitlines()[0]
        raise DrivecatError(
            f"{catalog} could not be written, and is left as it was: {cause}. {_advice(error)}"
        ) from error
    finally:
        with suppress(OSError):
            remove_draft(catalog)


def _advice(error: Exception) -> str:
    if isinstance(error, duckdb.CatalogException | duckdb.DependencyException):
        return "If a table or view of your own has that name, rename it and build again."
    if isinstance(error, OSError) or "write" in str(error).lower():
        return "Check the free disk space and the folder's permissions, then build again."
    return "If the file is damaged, move it away and build again."
