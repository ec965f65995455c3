"""Small state in hidden files beside the catalog. Writing it disturbs no reader, and losing it loses no data."""

import json
from pathlib import Path

from drivecat.common.files import write_text
from drivecat.warehouse.catalog import beside


def read(catalog: Path, name: str) -> list[str]:
    """The entries of a note; none if it is missing or damaged."""
    try:
        entries = json.loads(beside(catalog, name).read_bytes())
    except (OSError, ValueError):
        return []
    return [str(entry) for entry in entries] if isinstance(entries, list) else []


def write(catalog: Path, name: str, entries: list[str]) -> None:
    write_text(beside(catalog, name), json.dumps(entries))
