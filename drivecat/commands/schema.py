"""List the catalog's views and their columns, with any tables and views of your own.

Examples:
  drivecat schema
  drivecat schema gearboxes
  drivecat schema --format json
"""

import argparse
import textwrap

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.common.wording import did_you_mean
from drivecat.warehouse.catalog import reading
from drivecat.warehouse.schema import ViewColumn, describe


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("view", nargs="?", metavar="VIEW", help="give the type and meaning of each of its columns")
    output.add_format(parser)


def _wrap(text: str, indent: str = "") -> str:
    return textwrap.fill(output.display(text), 120, initial_indent=indent, subsequent_indent="    ")


def _heading(columns: list[ViewColumn]) -> str:
    return _wrap(": ".join(filter(None, (columns[0].view, columns[0].view_about))))


def run(args: argparse.Namespace) -> int:
    with reading(args.catalog) as db:
        views = describe(db)
    if args.view:
        named = {view: columns for view, columns in views.items() if view.lower() == args.view.lower()}
        if not named:
            near = did_you_mean(args.view, views)
            raise DrivecatError(f"There is no view {args.view}.{near} `drivecat schema` lists them.")
        views = named
    rows = [(c.view, c.name, c.type, c.about) for columns in views.values() for c in columns]
    if args.format != "table":
        output.print_rows(["view", "column", "type", "about"], rows, args.format)
    elif args.view:
        print(*map(_heading, views.values()), end="\n\n")
        output.print_rows(["column", "type", "about"], [row[1:] for row in rows], "table")
    else:
        for columns in views.values():
            print(_heading(columns), _wrap(", ".join(column.name for column in columns), "    "), sep="\n", end="\n\n")
        output.note("`drivecat schema VIEW` says what each column means.")
    return 0
