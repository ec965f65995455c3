"""Writes docs/schema.md from the field dictionary: `python -m drivecat.warehouse.schema_doc docs/schema.md`."""

import sys
from pathlib import Path

import duckdb

from drivecat.transform.fields import FIELDS, TABLES
from drivecat.warehouse import migrations, schema

_INTRODUCTION = """\
# The catalog's views

<!-- Generated from transform/fields.toml by `python -m drivecat.warehouse.schema_doc docs/schema.md`. -->

These views are the catalog's public interface. `drivecat schema` lists them, and any DuckDB client shows the same
descriptions as comments. The tables in the `dc_*` schemas lie beneath them and may change between releases.

- A figure's name ends in its unit. NULL means that the datasheet does not give it, or that it could not be read.
- `part` names a product and joins the views; columns in **bold** identify a row.
- A row with a value outside the given range is held back from the catalog, and becomes a finding.
"""


def _range(name: str) -> str:
    if (field := FIELDS.get(name)) is None:
        return ""
    bounds = ((">", field.above), ("≥", field.min), ("≤", field.max))
    return ", ".join(f"{sign} {bound:,.0f}" for sign, bound in bounds if bound is not None)


def _section(view: str, columns: list[schema.ViewColumn]) -> str:
    table = TABLES.get(view)
    key = table.key if table else []
    lines = [f"## {view}", "", str(columns[0].view_about), ""]
    if table and table.unique:
        lines += [f"Also unique together: {', '.join(f'`{name}`' for name in table.unique)}.", ""]
    lines += ["| Column | Type | Meaning | Range |", "| --- | --- | --- | --- |"]
    for column in columns:
        name = f"**`{column.name}`**" if column.name in key else f"`{column.name}`"
        lines.append(f"| {name} | {column.type} | {column.about} | {_range(column.name)} |")
    return "\n".join(lines) + "\n"


def markdown() -> str:
    with duckdb.connect() as db:
        migrations.migrate(db)
        schema.create_tables(db)
        schema.install_views(db)
        views = schema.describe(db)
    contents = "Views: " + ", ".join(f"[{view}](#{view})" for view in views) + ".\n"
    return "\n".join([_INTRODUCTION, contents, *(_section(view, columns) for view, columns in views.items())])


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(markdown(), encoding="utf-8", newline="\n")
