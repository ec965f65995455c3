"""Runs the engineering rules of queries/checks.

A rule is one SELECT, named by its file. It gives `severity`, `summary` and `message`, and the `view_name`, `part`,
`item` and `column_name` of each value that it doubts. It may give a `cause`, which makes one finding of values whose
messages differ, and may read the temporary tables of checks/prepare.
"""

from duckdb import DuckDBPyConnection

from drivecat import queries

TABLES_READ = (
    *("series", "gearboxes", "gearbox_backlash", "gearbox_inputs", "couplings", "coupling_bores", "linear_drives"),
    *("cells", "sources"),
)


def names() -> list[str]:
    return [path.stem for path in queries.files("checks")]


def evaluate(db: DuckDBPyConnection) -> str:
    """Run every rule on the stored tables, which may be read-only. Returns a query for the findings."""
    for path in queries.files("checks/prepare"):
        db.execute(path.read_text(encoding="utf-8"))
    rules = [f"SELECT '{name}' AS rule, * FROM (\n{queries.text(f'checks/{name}')}\n)" for name in names()]
    db.execute(f"CREATE OR REPLACE TEMP TABLE flags AS {' UNION ALL BY NAME '.join(rules)}")
    return queries.text("internal/locate_flags")
