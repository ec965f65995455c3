"""Hands applications to the sizing macros of a catalog, and fetches their answer."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing.keys import KINDS, Invalid
from drivecat.warehouse.catalog import attach, explained, literal

Record = dict[str, Any]

APPLICATIONS = "'dc_applications'"
"""The argument by which a macro finds what `Session.load` has stored."""

_TYPES = {"number": "DOUBLE", "flag": "BOOLEAN", "text": "VARCHAR", "names": "VARCHAR"}
_OTHER_COLUMNS = {
    "application": "VARCHAR",
    "segments": [["DOUBLE"]],
    "moves": [["DOUBLE"]],
    "trace_samples": [["DOUBLE"]],
}
_READ_IN_PYTHON = {key.column for key in KINDS["gearbox"]["trace"].values()} - {"trace_standstill_rpm", "trace_cycles"}
_NEEDED_PASSES = (
    "build_side_probe_side", "column_lifetime", "cte_inlining", "filter_pushdown", "join_order", "unused_columns",
)  # fmt: skip
_MOVE_FIGURES = (
    ("distance_mm", "angle_deg"),
    ("time_s",),
    ("acceleration_time_s",),
    ("deceleration_time_s",),
    ("pause_s",),
    ("force_n", "torque_nm"),
)


def _for_sql(row: Mapping[str, Any]) -> Mapping[str, Any]:
    """Segments and moves become lists of figures."""
    if "segments" in row:
        names = KINDS["gearbox"]["segment"]
        return {**row, "segments": [[segment.get(name) for name in names] for segment in row["segments"]]}
    if "moves" in row:
        moves = [[move.get(names[0], move.get(names[-1])) for names in _MOVE_FIGURES] for move in row["moves"]]
        return {**row, "moves": moves}
    return row


class Session:
    """An open catalog."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._db = attach(path)
        self._db.execute("SET enable_progress_bar = false")
        self._series: dict[str, list[str]] = {}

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

    def check_series(self, kind: str, row: Mapping[str, Any]) -> None:
        """A misspelt series would otherwise just give fewer candidates."""
        for name, of in (("series", kind), ("gearbox_series", "gearbox"), ("coupling_series", "coupling")):
            if f"require_{name}" not in row:
                continue
            if of not in self._series:
                found = self.rows(f"SELECT series FROM series WHERE kind = {literal(of)} ORDER BY series")[1]
                self._series[of] = [series for (series,) in found]
            known = self._series[of]
            for wanted in row[f"require_{name}"].split(","):
                if wanted.replace(" ", "").upper() not in (series.replace(" ", "").upper() for series in known):
                    near = nearest(wanted.strip(), known)
                    hint = f"Did you mean {near}?" if near else f"It has {', '.join(known) or 'none'}."
                    raise Invalid(f'require.{name} names "{wanted.strip()}", which the catalog does not have. {hint}')
