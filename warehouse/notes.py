"""Small state in hidden files beside the catalog. Writing it disturbs no reader, and losing it loses no data."""

import json
import os
from pathlib import Path

from drivecat.warehouse.catalog import beside


def read(catalog: Path, name: str) -> list[str]:
    """The entries of a note; none if it is missing or damaged."""
    try:
        entries = json.loads(beside(catalog, name).read_bytes())
    except (OSError, ValueError):
        return []
    return [str(entry) for entry in entries] if isinstance(entries, list) else []


def write(catalog: Path, name: str, entries: list[str]) -> None:
    draft = beside(catalog, f"{name}.{os.getpid()}")
    try:
        draft.write_text(json.dumps(entries), encoding="utf-8")
        os.replace(draft, beside(catalog, name))
    finally:
        draft.unlink(missing_ok=True)
