"""The values that one page gives, as tables with a part in each row."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import polars as pl
from polars import col

from drivecat.serve import labels
from drivecat.transform.fields import PRODUCTS, TABLES

Column = tuple[str, str]
"""A column of the catalog, and the item, such as a grade or a bore."""

_OF_PRODUCT = {"gearbox_backlash": "gearboxes", "gearbox_inputs": "gearboxes", "linear_drive_inputs": "linear_drives"}
_WANTED = {
    "gearboxes": {
        "acceleration torque": ["acceleration_torque_nm"],
        "speed": ["nominal_speed_rpm", "max_speed_rpm"],
        "backlash": ["backlash_arcmin"],
        "inertia": ["inertia_kgcm2"],
    },
    "couplings": {
        "outer diameter": ["outer_diameter_mm"],
        "length": ["length_mm"],
        "largest bore": ["max_bore_mm"],
        "speed": ["max_speed_rpm", "balanced_speed_rpm"],
        "misalignment": ["radial_mm", "axial_mm", "angular_deg"],
    },
}
_ORDER = {name: index for index, name in enumerate(dict.fromkeys(c for t in TABLES.values() for c in t.columns))}


@dataclass(frozen=True)
class Shown:
    """A value, with the top left corner of its cell."""

    value: float | None
    printed: str
    page: int
    x0: float
    top: float
    is_corrected: bool

    @property
    def text(self) -> str:
        return self.printed if self.value is None else labels.figure(self.value)


@dataclass
class PartsTable:
    view: str
    columns: list[Column] = field(default_factory=list)
    rows: dict[str, dict[Column, list[Shown]]] = field(default_factory=dict)

    @property
    def lacking(self) -> list[str]:
        """In words, what most datasheets print and none of these parts has."""
        given = {name for name, _ in self.columns}
        return [words for words, names in _WANTED.get(self.view, {}).items() if given.isdisjoint(names)]


def parts_tables(frames: Mapping[str, pl.DataFrame], page: int) -> list[PartsTable]:
    """Products come first, whole: with the values that other pages give them."""
    values = (
        frames["sources"]
        .join(frames["cells"].select("cell_id", "printed", "page", "x0", "top"), "cell_id", maintain_order="left")
        .with_columns(view=col("view_name").replace(_OF_PRODUCT), is_here=col("page") == page)
        .filter(col("is_here") | col("view").is_in(PRODUCTS) & col("is_here").any().over("view", "part"))
        .sort("is_here", descending=True, maintain_order=True)
        .unique(["view_name", "part", "item", "column_name"], keep="first", maintain_order=True)
    )
    is_corrected = col("erratum").is_not_null() & col("value").ne_missing(col("printed_value"))
    tables: dict[str, PartsTable] = {}
    for view, view_name, part, item, name, *shown in values.select(
        "view", "view_name", "part", "item", "column_name", "value", "printed", "page", "x0", "top", is_corrected
    ).iter_rows():
        column = (name, "" if view_name.endswith("_inputs") else item)
        own = tables.setdefault(view, PartsTable(view)).rows.setdefault(part, {}).setdefault(column, [])
        if Shown(*shown) not in own:
            own.append(Shown(*shown))
    for table in tables.values():
        columns = {column for row in table.rows.values() for column in row}
        table.columns = sorted(columns, key=lambda column: (_rank(table.view, column[0]), _natural(column[1])))
        table.rows = dict(sorted(table.rows.items(), key=lambda row: _natural(row[0])))
    return sorted(tables.values(), key=lambda table: (table.view not in PRODUCTS, table.view))


def _rank(view: str, column: str) -> int:
    own = TABLES[view].columns
    return own.index(column) if column in own else len(own) + _ORDER[column]


def _natural(name: str) -> list[str | float]:
    """Size 20 comes before size 100."""
    return [float(piece) if n % 2 else piece for n, piece in enumerate(re.split(r"(\d+(?:\.\d+)?)", name))]
