"""The entry to the Python interface, public as `drivecat.Catalog`."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Self

from drivecat.common.errors import DrivecatError
from drivecat.sizing.application import from_mapping, read
from drivecat.sizing.query import Session
from drivecat.sizing.result import Kind, Selection
from drivecat.sizing.select import size


class Catalog:
    """A catalog file, open for reading. Use it in a `with` block, and from one thread at a time."""

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        """Without a path, it opens $DRIVECAT_CATALOG, else catalog.duckdb."""
        self._session = Session(Path(path or os.environ.get("DRIVECAT_CATALOG") or "catalog.duckdb"))

    def size(
        self,
        application: str | os.PathLike[str] | Mapping[str, object],
        kind: Kind | None = None,
        *,
        limit: int | None = None,
    ) -> Selection:
        """Size a TOML file, or a mapping of the same shape. Bad input raises `DrivecatError`.

        Without `kind`, the application's sections tell it. `limit` keeps only the first candidates.
        """
        if limit is not None and limit < 1:
            raise DrivecatError(f"limit is {limit}. It must be at least 1, or None for all candidates.")
        if isinstance(application, Mapping):
            checked = from_mapping(application, kind, "The application", Path())
        else:
            checked = read(Path(application), kind)
        return size(self._session, checked, limit).selection

    def close(self) -> None:
        self._session.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
