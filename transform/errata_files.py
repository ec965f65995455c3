"""Reads errata files. It imports nothing heavy, as a build that has nothing to do reads them too."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drivecat.common.errors import DrivecatError
from drivecat.common.text import parse_toml, read_text
from drivecat.common.wording import did_you_mean
from drivecat.transform.fields import FIELDS, TABLES

SHIPPED = Path(__file__).with_name("errata.toml")
_KEYS = ("part", "column", "item", "printed", "corrected", "accepted", "reason")
_KEY_COLUMNS = {"ratio", "bore_mm", "max_shaft_mm", "lower_bound", "upper_bound"}
_COLUMNS = sorted(
    {name for table in TABLES.values() if table.kind for name in table.columns if FIELDS[name].type == "double"}
    - _KEY_COLUMNS
    | {"value", "min_value"}
)


class ErrataError(Exception):
    """The message names the file, the entry and the mend."""


@dataclass(frozen=True)
class Erratum:
    """`printed` is the value in the column's unit, or the text of a cell that could not be read.

    Without `corrected`, the value is accepted as printed.
    """

    origin: str
    is_shipped: bool
    part: str
    column: str
    printed: float | str
    reason: str
    corrected: float | None = None
    item: str | None = None


def load_errata(path: Path) -> list[Erratum]:
    try:
        data = parse_toml(read_text(path), path, "Put text in quotes, and write 3.5 for 3,5.")
    except DrivecatError as error:
        raise ErrataError(str(error)) from None
    entries = data.pop("erratum", [])
    if data or not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise ErrataError(f"{path}: begin each entry with the line [[erratum]].")
    return [_erratum(entry, path, n) for n, entry in enumerate(entries, 1)]


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _erratum(entry: dict[str, Any], path: Path, number: int) -> Erratum:
    def fault(message: str) -> ErrataError:
        return ErrataError(f"{path}, erratum {number}: {message}")

    for key in entry.keys() - _KEYS:
        raise fault(f"`{key}` is not a key.{did_you_mean(key, _KEYS, '`')}")
    for key in ("part", "column", "reason"):
        if not isinstance(entry.get(key), str) or not entry[key].strip():
            raise fault(f"give `{key}` as text in quotes.")
    if entry["column"] not in _COLUMNS:
        raise fault(f"`{entry['column']}` is not a column of figures.{did_you_mean(entry['column'], _COLUMNS, '`')}")
    if not _is_number(entry.get("printed")) and not isinstance(entry.get("printed"), str):
        raise fault("give `printed`, the value that the datasheet has now.")
    accepted = entry.get("accepted") is True
    if accepted == ("corrected" in entry) or not accepted and not _is_number(entry["corrected"]):
        raise fault("give either a number for `corrected`, or `accepted = true`.")
    if not accepted and not FIELDS[entry["column"]].admits(entry["corrected"]):
        raise fault(f"`corrected` must be {FIELDS[entry['column']].bounds()} for {entry['column']}.")
    item = entry.get("item")
    item = f"{item:g}" if _is_number(item) else item
    if item is not None and not isinstance(item, str):
        raise fault("give `item` as text in quotes.")
    origin = f"{path.name}, erratum {number}"
    return Erratum(
        origin,
        path == SHIPPED,
        entry["part"],
        entry["column"],
        entry["printed"],
        entry["reason"],
        entry.get("corrected"),
        item,
    )
