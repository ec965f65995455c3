"""What differs between an earlier build and the latest."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from duckdb import DuckDBPyConnection

from drivecat.transform.fields import TABLES
from drivecat.warehouse import history
from drivecat.warehouse.schema import PRODUCT_VIEWS

Row = dict[str, Any]
Key = tuple[str, str]  # part, item

KINDS = ("lowered", "withdrawn", "changed", "raised", "added")  # in the order of what they may cost a user

# What a part can take or reach. A fall in one of these can break a design that uses the part.
_RATINGS = {
    *("nominal_torque_nm", "acceleration_torque_nm", "emergency_torque_nm", "rated_torque_nm", "max_torque_nm"),
    *("torque_nm", "nominal_speed_rpm", "max_speed_rpm", "balanced_speed_rpm", "max_speed_m_per_s", "max_force_n"),
    *("max_radial_load_n", "max_axial_load_n", "max_tilting_moment_nm", "efficiency", "service_life_h"),
    *("rigidity_nm_per_arcmin", "stiffness_nm_per_rad", "dynamic_stiffness_nm_per_rad", "max_temperature_c"),
    *("max_bore_mm", "max_hollow_bore_mm", "radial_mm", "axial_mm", "angular_deg"),
}
_LIMITS = {"backlash_arcmin", "min_temperature_c", "min_bore_mm", "min_hollow_bore_mm"}  # worse when they rise


@dataclass(frozen=True)
class Change:
    """One value that differs; or, without a column, a row that came or went. The source is that of the new value."""

    change: str
    view_name: str
    part: str
    item: str
    column_name: str | None = None
    old: object = None
    new: object = None
    derivation: str | None = None
    file: str | None = None
    page: int | None = None
    erratum: str | None = None


def _only_in(db: DuckDBPyConnection, view: str, these: str, those: str) -> dict[Key, Row]:
    rows = [
        dict(zip(TABLES[view].columns, row, strict=True)) for row in db.execute(f"{these} EXCEPT {those}").fetchall()
    ]
    return {(row["part"], row.get("item", "")): row for row in rows}


def _kind(column: str, old: Any, new: Any) -> str:
    if column not in _RATINGS | _LIMITS or old is None:
        return "changed"
    if new is None:  # sizing can no longer pass the part on it
        return "lowered"
    return "lowered" if (new < old) == (column in _RATINGS) else "raised"


def _compare(view: str, old: dict[Key, Row], new: dict[Key, Row]) -> Iterator[Change]:
    yield from (Change("withdrawn", view, *key) for key in old.keys() - new.keys())
    yield from (Change("added", view, *key) for key in new.keys() - old.keys())
    for key in old.keys() & new.keys():
        columns = [column for column in TABLES[view].columns if old[key][column] != new[key][column]]
        for column in [column for column in columns if column != "printed"] or columns:
            before, after = old[key][column], new[key][column]
            yield Change(_kind(column, before, after), view, *key, column, before, after)


def _without_implied(changes: list[Change]) -> list[Change]:
    """A gearbox that is withdrawn takes its grades and inputs along; they need no lines of their own."""
    whole = {(c.change, c.view_name, c.part) for c in changes if c.column_name is None}
    return [c for c in changes if (c.change, TABLES[c.view_name].references.get("part"), c.part) not in whole]


def _with_sources(db: DuckDBPyConnection, changes: list[Change]) -> list[Change]:
    rows = db.execute(
        "SELECT view_name, part, item, column_name, derivation, file, page, erratum FROM sources "
        "WHERE is_primary AND part IN (SELECT unnest(?::TEXT[]))",
        [list({change.part for change in changes if change.column_name})],
    ).fetchall()
    sources = {row[:4]: dict(zip(("derivation", "file", "page", "erratum"), row[4:], strict=True)) for row in rows}
    return [replace(c, **sources.get((c.view_name, c.part, c.item, c.column_name), {})) for c in changes]


def since(db: DuckDBPyConnection, build_id: int) -> list[Change]:
    """Lowered ratings first; within a part, printed values before those derived from them."""
    before, now = history.rows_of(db, build_id), history.rows_of(db, history.builds(db)[-1].build_id)
    changes: list[Change] = []
    for view in PRODUCT_VIEWS:
        changes += _compare(
            view, _only_in(db, view, before[view], now[view]), _only_in(db, view, now[view], before[view])
        )
    return sorted(
        _with_sources(db, _without_implied(changes)),
        key=lambda c: (KINDS.index(c.change), c.part, c.view_name, c.item, bool(c.derivation), c.column_name or ""),
    )
