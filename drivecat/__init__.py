"""drivecat: a checked DuckDB catalog of gearboxes and couplings, built from datasheets.

    with drivecat.Catalog("catalog.duckdb") as catalog:
        best = catalog.size("axis.toml").best

The names in `__all__` are the Python interface. Every other module and package of the distribution is internal.
"""

import importlib
import os
from typing import TYPE_CHECKING

from drivecat.common.errors import DrivecatError

# A wheel has extract/, sizing/ and the others inside this package. In a checkout they stand beside it.
if not os.path.isdir(os.path.join(__path__[0], "sizing")):
    __path__.append(os.path.dirname(__path__[0]))

if TYPE_CHECKING:
    from drivecat.sizing.catalog import Catalog
    from drivecat.sizing.result import Candidate, Check, Selection

__all__ = ["Candidate", "Catalog", "Check", "DrivecatError", "Selection"]

if not TYPE_CHECKING:  # a type checker would take any misspelt name for a lazy one

    def __getattr__(name: str) -> object:
        """Imports on first use, since every command imports this package and few of them size."""
        if name not in __all__:
            raise AttributeError(f"module 'drivecat' has no attribute {name!r}")
        return getattr(
            importlib.import_module("drivecat.sizing.catalog" if name == "Catalog" else "drivecat.sizing.result"), name
        )
