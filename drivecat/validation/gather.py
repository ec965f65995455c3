"""Checks what a catalog holds now: the build's own findings, the schemas, the rules, and the PDFs on disk."""

from collections.abc import Iterable
from dataclasses import astuple
from pathlib import Path

import polars as pl
from duckdb import DuckDBPyConnection

from drivecat.transform import schemas
from drivecat.transform.fields import TABLES
from drivecat.validation import pdfs
from drivecat.validation.findings import Finding
from drivecat.warehouse import checks

_COLUMNS = ", ".join(f'"{name}"' for name in TABLES["findings"].columns)


def _flag_schema_failures(db: DuckDBPyConnection) -> None:
    """Add them to what the rules flagged, so that they too are traced to their cells."""
    for table in TABLES:
        frame = pl.DataFrame(db.sql(f"FROM dc_store.{table}"))
        flags = []
        for failure in schemas.failures(table, frame):
            row = {} if failure.row is None else frame.row(failure.row, named=True)
            message = f"{failure.column or 'A row'} of {table} fails {failure.check}: {failure.value}"
            summary = f"What is stored in {table} breaks its schema"
            flags.append([summary, message, table, row.get("part"), row.get("item", ""), failure.column])
        if flags:
            db.executemany(
                "INSERT INTO flags (rule, severity, summary, message, view_name, part, item, column_name) "
                "VALUES ('schema', 'error', ?, ?, ?, ?, ?, ?)",
                flags,
            )


def gather(db: DuckDBPyConnection, catalog: Path, more: Iterable[Finding] = ()) -> list[Finding]:
    """Every place that is in doubt, with `more`, numbered by cause and the gravest first."""
    located = checks.evaluate(db)
    _flag_schema_failures(db)
    db.execute(
        f"CREATE OR REPLACE TEMP TABLE places AS SELECT {_COLUMNS} FROM dc_store.findings "
        f"WHERE NOT list_contains(?, rule) UNION ALL SELECT {_COLUMNS} FROM (\n{located}\n)",
        [checks.names()],
    )
    if rows := [astuple(finding) for finding in (*pdfs.findings(pdfs.look_for(db, catalog)), *more)]:
        db.executemany(f"INSERT INTO places VALUES ({', '.join('?' * len(rows[0]))})", rows)
    order = "finding_id, file, page, part, item, column_name, top, x0, message"
    return [Finding(*row) for row in db.execute(f"FROM dc_work.by_cause('places') ORDER BY {order}").fetchall()]
