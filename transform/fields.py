"""The field dictionary of fields.toml as records. It imports nothing heavy, so query commands may use it."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Field:
    name: str
    about: str
    type: str = "double"
    above: float | None = None
    min: float | None = None
    max: float | None = None
    one_of: list[str] | None = None

    def admits(self, value: float) -> bool:
        high_enough = (self.above is None or value > self.above) and (self.min is None or value >= self.min)
        return high_enough and (self.max is None or value <= self.max)

    def bounds(self) -> str:
        words = {"above": self.above, "at least": self.min, "at most": self.max}
        return " and ".join(f"{word} {bound:,.10g}" for word, bound in words.items() if bound is not None)


@dataclass(frozen=True)
class StoredTable:
    name: str
    about: str
    columns: list[str]
    kind: str | None = None
    view: str | None = None
    key: list[str] = field(default_factory=list)
    unique: list[str] = field(default_factory=list)
    required: list[str] = field(default_factory=list)
    references: dict[str, str] = field(default_factory=dict)

    def nullable(self, column: str) -> bool:
        return column not in self.key and column not in self.required


_DICTIONARY = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
FIELDS = {name: Field(name, **entry) for name, entry in _DICTIONARY["fields"].items()}
PRODUCTS = ("gearboxes", "couplings", "linear_drives")  # the tables with one row for each part
TABLES = {name: StoredTable(name, **entry) for name, entry in _DICTIONARY["tables"].items()}
# The description of each view. `cells` has none: `sources` shows its columns.
VIEWS: dict[str, str] = {table.view or name: table.about for name, table in TABLES.items() if name != "cells"}
VIEWS |= _DICTIONARY["views"]
