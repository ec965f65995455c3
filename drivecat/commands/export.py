"""Write the public views to a folder: a Parquet and a CSV file for each, and one Excel workbook of all.

Examples:
  drivecat export out
  drivecat export out --format xlsx
  drivecat export out --format csv --for-excel
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.common.files import replacing
from drivecat.transform.fields import TABLES
from drivecat.warehouse.catalog import literal, reading
from drivecat.warehouse.schema import PUBLIC_VIEWS

_FORMATS = ("parquet", "csv", "xlsx")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="files of an earlier export in it are replaced")
    parser.add_argument(
        "--format",
        type=lambda word: "xlsx" if word == "excel" else word,
        choices=_FORMATS,
        action="append",
        help="write only this format; may be repeated (default: all three)",
    )
    output.add_excel_options(parser)


def _rows(db: DuckDBPyConnection, view: str) -> Iterator[Sequence[object]]:
    """The column names, then the rows."""
    result = db.execute(_query(view))
    yield [column[0] for column in result.description]
    while batch := result.fetchmany(10_000):
        yield from batch


def _query(view: str) -> str:
    """In a fixed order, so that two exports of the same catalog can be compared."""
    keys = TABLES[view].unique if view in TABLES else []
    return f"FROM {view} ORDER BY {', '.join(dict.fromkeys(['vendor', 'series', *keys])) if keys else 'ALL'}"


def _write_parquet(db: DuckDBPyConnection, view: str, path: Path) -> None:
    with replacing(path) as draft:
        draft.touch()  # gives the system's own words for a folder that cannot be written
        try:
            db.execute(f"COPY ({_query(view)}) TO {literal(str(draft))} (FORMAT parquet, USE_TMP_FILE false)")
        except duckdb.IOException as error:
            raise OSError(str(error).splitlines()[0]) from error


def _write_csv(db: DuckDBPyConnection, view: str, path: Path) -> None:
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        output.write_csv(file, _rows(db, view), "\r\n")


def run(args: argparse.Namespace) -> int:
    folder, formats = args.folder, args.format or _FORMATS
    if folder.exists() and not folder.is_dir():
        raise DrivecatError(f"{folder} is a file. Give a folder to export into.")
    with reading(args.catalog) as db:
        for view in PUBLIC_VIEWS:
            if "parquet" in formats:
                _write_parquet(db, view, folder / f"{view}.parquet")
            if "csv" in formats:
                _write_csv(db, view, folder / f"{view}.csv")
        if "xlsx" in formats:
            from drivecat.workbook import write_workbook

            with replacing(folder / "catalog.xlsx") as draft:
                write_workbook(draft, {view: _rows(db, view) for view in PUBLIC_VIEWS})
    output.note(f"Wrote {len(PUBLIC_VIEWS)} views to {folder} as {', '.join(dict.fromkeys(formats))}.")
    return 0
