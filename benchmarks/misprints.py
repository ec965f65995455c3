"""Plants one misprint at a time in a catalog's torques, speeds and inertias, and counts those that the rules catch.

    python benchmarks/misprints.py catalog.duckdb [--each 100] [--seed 1] [--misses]

A misprint changes printed cells, and so every value that rests on them: those of each part that a cell spans, and
those derived from it. It counts as caught if a changed cell gets an error or warning that the clean catalog lacks.
"""

import argparse
import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.output import table
from drivecat.warehouse import checks
from drivecat.warehouse.catalog import literal

# Each cell that prints a torque, speed or inertia, with the table that it stands in.
_CELLS = """
SELECT
    cell_id, arg_min(value, (derivation IS NOT NULL, column_name, value)),
    arg_min(column_name, (derivation IS NOT NULL, column_name)), min(part),
    (c.file, c.page, min(t.top), min(t.x0)), c.x0, c.top, c.x1, c.bottom
FROM dc_store.sources
JOIN dc_store.cells AS c USING (cell_id)
LEFT JOIN clean.dc_store.page_tables AS t ON (t.file, t.page) = (c.file, c.page)
    AND (c.x0 + c.x1) / 2 BETWEEN t.x0 AND t.x1 AND (c.top + c.bottom) / 2 BETWEEN t.top AND t.bottom
WHERE is_primary AND value > 0 AND regexp_matches(column_name, 'torque|speed|inertia')
    AND view_name NOT LIKE '%dimensions'
GROUP BY cell_id, c.file, c.page, c.x0, c.top, c.x1, c.bottom
ORDER BY c.file, c.page, c.top, c.x0, cell_id
"""
_FLAGGED = """
SELECT DISTINCT rule, severity, cell_id
FROM flags
JOIN dc_store.sources USING (view_name, part, item, column_name)
WHERE severity <> 'info'
"""
_SHORTEST_ROW = 3


@dataclass(frozen=True)
class Cell:
    cell_id: int
    value: float
    column: str
    part: str
    table: object
    x0: float
    top: float
    x1: float
    bottom: float


Misprint = dict[Cell, float]  # the factor by which each cell changes


def _rows(cells: list[Cell]) -> Iterator[list[Cell]]:
    """The printed rows of one quantity. Where a table lists sizes downwards, its columns take their place."""
    blocks = defaultdict(list)
    for cell in cells:
        blocks[cell.table, cell.column].append(cell)
    for block in blocks.values():
        across, down = defaultdict(list), defaultdict(list)
        for cell in block:
            across[round((cell.top + cell.bottom) / 2)].append(cell)
            down[round((cell.x0 + cell.x1) / 2)].append(cell)
        rows = [sorted(row, key=lambda cell: cell.x0) for row in across.values() if len(row) >= _SHORTEST_ROW]
        yield from rows or [column for column in down.values() if len(column) >= _SHORTEST_ROW]


def _shifts(row: list[Cell]) -> Iterator[Misprint]:
    """The row moved one cell either way. The end cell keeps its figure, since a blank would give the shift away."""
    for targets, origins in ((row[1:], row[:-1]), (row[:-1], row[1:])):
        moved = {to: origin.value / to.value for to, origin in zip(targets, origins, strict=True)}
        if changed := {cell: factor for cell, factor in moved.items() if factor != 1}:
            yield changed


def possible_misprints(db: DuckDBPyConnection) -> dict[str, list[Misprint]]:
    cells = [Cell(*row) for row in db.execute(_CELLS).fetchall()]
    return {
        "×10": [{cell: 10} for cell in cells],
        "÷10": [{cell: 0.1} for cell in cells],
        "shifted row": [misprint for row in _rows(cells) for misprint in _shifts(row)],
    }


def _plant(db: DuckDBPyConnection, misprint: Misprint) -> None:
    pairs = ", ".join(f"({cell.cell_id}, {factor!r}::DOUBLE)" for cell, factor in misprint.items())
    db.execute(
        "CREATE TEMP TABLE planted AS SELECT view_name, part, item, column_name, round(value * factor, 12) AS new "
        f"FROM dc_store.sources JOIN (VALUES {pairs}) AS m (cell_id, factor) USING (cell_id) WHERE is_primary"
    )
    for view, column in db.execute("SELECT DISTINCT view_name, column_name FROM planted").fetchall():
        same_item = "t.item = p.item" if "item" in db.table(f"dc_store.{view}").columns else "true"
        db.execute(
            f"UPDATE dc_store.{view} AS t SET {column} = p.new FROM planted AS p "
            f"WHERE p.view_name = ? AND p.column_name = ? AND t.part = p.part AND {same_item}",
            [view, column],
        )


def flagged(db: DuckDBPyConnection, misprint: Misprint | None = None) -> set[tuple[str, str, int]]:
    """The rule, severity and cell of each finding, with the misprint in place. The tables are left as they were."""
    db.begin()
    if misprint:
        _plant(db, misprint)
    checks.evaluate(db)
    found = set(db.execute(_FLAGGED).fetchall())
    db.rollback()
    return found


def copy_of(catalog: Path) -> DuckDBPyConnection:
    db = duckdb.connect()
    db.execute(f"ATTACH {literal(str(catalog))} AS clean (READ_ONLY); CREATE SCHEMA dc_store")
    for name in checks.TABLES_READ:
        db.execute(f"CREATE TABLE dc_store.{name} AS FROM clean.dc_store.{name}")
    return db


def outcome(db: DuckDBPyConnection, misprint: Misprint, clean: set[tuple[str, str, int]]) -> str:
    changed = {cell.cell_id for cell in misprint}
    severities = {severity for _, severity, cell_id in flagged(db, misprint) - clean if cell_id in changed}
    return min(severities, default="missed")  # `error` sorts before `warning`


def _describe(misprint: Misprint) -> str:
    cell, worst = next(iter(misprint)), max(max(factor, 1 / factor) for factor in misprint.values())
    return f"{cell.column} of {cell.part}, {len(misprint)} cells, off by up to {worst:.2f} times"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("catalog", type=Path)
    parser.add_argument("--each", type=int, default=100, help="misprints of each kind, drawn at random")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--misses", action="store_true", help="list those that were not caught")
    args = parser.parse_args()
    db, draw = copy_of(args.catalog), random.Random(args.seed)
    clean = flagged(db)
    results: dict[str, Counter[str]] = defaultdict(Counter)
    for kind, possible in possible_misprints(db).items():
        results[kind]["possible"] = len(possible)
        for misprint in draw.sample(possible, min(args.each, len(possible))):
            result = outcome(db, misprint, clean)
            results[kind].update(["planted", result])
            if args.misses and result == "missed":
                print(f"missed {kind}: {_describe(misprint)}")
    results["all"] = sum(results.values(), Counter())
    columns = ["possible", "planted", "error", "warning", "missed"]
    rows = [
        (kind, *(n[column] for column in columns), round(100 - 100 * n["missed"] / max(n["planted"], 1), 1))
        for kind, n in results.items()
    ]
    print(table(["misprint", *columns, "caught %"], rows))
    on_clean = Counter((severity, rule) for rule, severity, _ in clean)
    print(
        "\nCells flagged in the clean catalog:", ", ".join(f"{n} {s} {r}" for (s, r), n in on_clean.items()) or "none"
    )


if __name__ == "__main__":
    main()
