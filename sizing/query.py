"""Hands applications to the sizing macros of a catalog, and fetches their answer."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import did_you_mean, some
from drivecat.sizing.keys import KINDS, LISTS, Invalid
from drivecat.sizing.planning import absent_features
from drivecat.warehouse.catalog import attach, explained, literal

Record = dict[str, Any]

APPLICATIONS = "'dc_applications'"
"""The argument by which a macro finds what `Session.load` has stored."""

_TYPES = {"number": "DOUBLE", "flag": "BOOLEAN", "text": "VARCHAR", "names": "VARCHAR"}
_HEAT_SUMS = ("seconds", "torque_squares", "products", "acceleration_squares")
_OTHER_COLUMNS = {
    "application": "VARCHAR",
    "segments": [["DOUBLE"]],
    "moves": [["DOUBLE"]],
    "motor_curve": [["DOUBLE"]],
    "trace_samples": [["DOUBLE"]],
    "trace_digest": {
        "segments": [["DOUBLE"]],
        "starts": "DOUBLE",
        "standstill_rpm": "DOUBLE",
        "has_slow_feed": "BOOLEAN",
        "points": [dict.fromkeys(("rpm", "moving", "torque_nm", "rad_per_s2"), "DOUBLE")],
        "stretches": [dict.fromkeys(("stretch", "rpm", "moving", *_HEAT_SUMS), "DOUBLE")],
    },
}
_READ_IN_PYTHON = {key.column for key in KINDS["gearbox"]["trace"].values()} - {"trace_standstill_rpm", "trace_cycles"}
_NEEDED_PASSES = (
    "build_side_probe_side", "column_lifetime", "cte_inlining", "filter_pushdown", "join_order", "unused_columns",
)  # fmt: skip
_PART_NAMES = {
    "gearbox": "SELECT DISTINCT unnest([series, model, part]) FROM gearboxes",
    "coupling": "SELECT DISTINCT unnest([series, parent, part]) FROM couplings",
}
_NAMES_LISTED = 30
_MOVE_FIGURES = (
    ("distance_mm", "angle_deg"),
    ("time_s",),
    ("acceleration_time_s",),
    ("deceleration_time_s",),
    ("pause_s",),
    ("force_n", "torque_nm"),
    ("payload_kg", "payload_kgm2"),
    ("pause_force_n", "pause_torque_nm"),
    ("jerk_time_s",),
)


def _move_figures(move: Mapping[str, float]) -> list[float | None]:
    if "payload_kgcm2" in move:
        move = {**move, "payload_kgm2": move["payload_kgcm2"] / 1e4}
    return [move.get(names[0], move.get(names[-1])) for names in _MOVE_FIGURES]


def _for_sql(row: Mapping[str, Any]) -> Mapping[str, Any]:
    """Segments, moves and the points of a curve become lists of figures."""
    for section, column in LISTS.items():
        if column in row and section == "move":
            row = {**row, column: list(map(_move_figures, row[column]))}
        elif column in row:
            row = {**row, column: [list(map(entry.get, KINDS["gearbox"][section])) for entry in row[column]]}
    return row


def name_key(name: str) -> str:
    """A name as it is compared: without spaces, and in capitals."""
    return name.replace(" ", "").upper()


class Session:
    """An open catalog."""

    def __init__(self, path: Path, attached: duckdb.DuckDBPyConnection | None = None) -> None:
        self.path = path
        self._db = attached or attach(path)
        self._db.execute("SET enable_progress_bar = false")
        self._known_names: dict[str, dict[str, str]] = {}

    def plan_briefly(self) -> None:
        """For one application, most passes of the optimizer take longer than the time that they save."""
        passes = {name for (name,) in self.rows("SELECT name FROM duckdb_optimizers()")[1]}
        if passes.issuperset(_NEEDED_PASSES):  # another release of DuckDB may name them otherwise
            self.rows(f"SET disabled_optimizers = {literal(','.join(passes.difference(_NEEDED_PASSES)))}")

    def close(self) -> None:
        self._db.close()

    def rows(self, sql: str, *values: str) -> tuple[list[str], list[tuple[Any, ...]]]:
        with explained(self.path):
            try:
                result = self._db.execute(sql, values or None)
                return [column[0] for column in result.description], result.fetchall()
            except (duckdb.CatalogException, duckdb.BinderException) as error:
                raise DrivecatError(
                    f"{self.path} lacks the sizing macros of this release. Run `drivecat build` to renew them."
                ) from error
            except duckdb.ConnectionException as error:
                raise DrivecatError(f"The catalog {self.path} has been closed. Open it again.") from error
            except duckdb.OutOfMemoryException as error:
                raise DrivecatError("There is too little memory for this many applications. Split them.") from error
            except duckdb.InvalidInputException as error:  # the macros' own guards
                raise Invalid(str(error).partition("drivecat: ")[2] or str(error)) from error

    def records(self, sql: str) -> list[Record]:
        columns, rows = self.rows(sql)
        return [dict(zip(columns, row, strict=True)) for row in rows]

    def load(self, kind: str, rows: Sequence[Mapping[str, Any]]) -> None:
        """Store the applications. As lines of JSON they travel far quicker than as a parameter for each value."""
        types: dict[str, object] = {
            key.column: _TYPES[key.type] for keys in KINDS[kind].values() for key in keys.values()
        }
        types |= _OTHER_COLUMNS
        given = set[str]().union(*rows) - _READ_IN_PYTHON
        shape = json.dumps({column: type_ for column, type_ in types.items() if column in given})
        data = "\n".join(json.dumps(_for_sql(row)) for row in rows)
        self.rows(
            "CREATE OR REPLACE TEMP TABLE dc_applications AS "
            f"SELECT unnest(from_json(line, {literal(shape)})) FROM (SELECT unnest(string_split(?, chr(10))) AS line)",
            data,
        )
        absent = set.intersection(*(set(absent_features(row)) for row in rows))
        self.rows(f"SET VARIABLE dc_absent = {literal(', '.join(sorted(absent)))}")

    def _names(self, sql: str) -> dict[str, str]:
        """By their keys. A series that two vendors use is also known without the vendor."""
        if sql not in self._known_names:
            names = [name for (name,) in self.rows(f"{sql} ORDER BY 1")[1]]
            self._known_names[sql] = {name_key(n): n for name in names for n in (name, name.partition(" (")[0])}
        return self._known_names[sql]

    def _check_name(self, key: str, name: str, sql: str) -> None:
        known = self._names(sql)
        if name_key(name) not in known:
            hint = did_you_mean(name, known.values()) or f" It has {some([*known.values()], _NAMES_LISTED) or 'none'}."
            raise Invalid(f'{key} names "{name}", which the catalog does not have.{hint}')

    def check_series(self, kind: str, row: Mapping[str, Any]) -> None:
        """A misspelt series would otherwise just give fewer candidates, and a misspelt part would lose its figures."""
        for name, of in (("series", kind), ("gearbox_series", "gearbox"), ("coupling_series", "coupling")):
            for wanted in row[f"require_{name}"].split(",") if f"require_{name}" in row else ():
                self._check_name(f"require.{name}", wanted.strip(), f"SELECT series FROM series WHERE kind = '{of}'")
        for section, sql in _PART_NAMES.items():
            if wanted := row.get(f"{section}_applies_to"):
                self._check_name(f"{section}.applies_to", wanted, sql)
