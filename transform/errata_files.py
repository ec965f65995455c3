"""Reads errata files. It imports nothing heavy, as a build that has nothing to do reads them too."""

import difflib
import math
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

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
        raw = path.read_bytes()
        data = tomllib.loads(raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except UnicodeDecodeError:
        raise ErrataError(f"{path}: the file is not UTF-8. Save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise ErrataError(f"{path}: not valid TOML: {error}. Put text in quotes, and write 3.5 for 3,5.") from None
    entries = data.pop("erratum", [])
    if data or not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise ErrataError(f"{path}: begin each entry with the line [[erratum]].")
    return [_erratum(entry, path, n) for n, entry in enumerate(entries, 1)]


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _near(word: str, known: list[str] | tuple[str, ...]) -> str:
    return f"Did you mean `{difflib.get_close_matches(word, known, 1, 0)[0]}`?"


def _erratum(entry: dict[str, Any], path: Path, number: int) -> Erratum:
    def fault(message: str) -> ErrataError:
        return ErrataError(f"{path}, erratum {number}: {message}")

    for key in entry.keys() - _KEYS:
        raise fault(f"`{key}` is not a key. {_near(key, _KEYS)}")
    for key in ("part", "column", "reason"):
        if not isinstance(entry.get(key), str) or not entry[key].strip():
            raise fault(f"give `{key}` as text in quotes.")
    if entry["column"] not in _COLUMNS:
        raise fault(f"`{entry['column']}` is not a column of figures. {_near(entry['column'], _COLUMNS)}")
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
