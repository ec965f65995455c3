"""Select the smallest parts that pass every check, from all vendors in the catalog.

FILE is an application in TOML, or a CSV or Excel sheet with one application in each row.
The exit status is 1 if nothing passes, and 2 if the input is at fault.

Examples:
  drivecat size examples/gearbox-index-table.toml
  drivecat size examples/gearbox-index-table.toml --explain AFX075-010
  drivecat size coupling examples/coupling-ball-screw.toml --all --format json
  drivecat size examples/drivetrain-belt.toml --report belt.html
  drivecat size examples/sheets/gearboxes.csv --top 1 --format csv
"""

import argparse
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import get_args

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.sizing.formats import SHEETS, Kind
from drivecat.warehouse.catalog import attach

KINDS = get_args(Kind)
_TOP_OF_ONE, _TOP_OF_SHEET, _MAX_TOP = 5, 3, 1000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", metavar="[KIND]", help=f"{', '.join(KINDS)}; without it, the file tells")
    # With nargs="?", argparse would not take an option between the two.
    parser.add_argument("file", type=Path, metavar="FILE", help="a TOML file, or a sheet").required = False
    many = parser.add_mutually_exclusive_group()
    many.add_argument(
        "--top", type=int, metavar="N", help=f"how many to list (default: {_TOP_OF_ONE}; {_TOP_OF_SHEET} a row)"
    )
    many.add_argument("--all", action="store_true", help="list every candidate, whatever its verdict")
    parser.add_argument("--explain", metavar="PART", help="show each check of a part or order code, with its sources")
    parser.add_argument(
        "--report", type=Path, metavar="HTML", help="write a page on the best part, or the explained one"
    )
    output.add_format(parser)


def _size_sheet(args: argparse.Namespace) -> int:
    from drivecat.selection import sheets

    if args.explain or args.report:
        raise DrivecatError(f"--explain and --report take one application. Put that row of {args.file} in a TOML file.")
    return sheets.run(args.file, args.kind, None if args.all else args.top or _TOP_OF_SHEET, args.format, args.catalog)


def _size_one(args: argparse.Namespace) -> int:
    """DuckDB opens the catalog on another core, while Python loads the rest and reads the application."""
    with ThreadPoolExecutor(1) as pool:
        opening = pool.submit(attach, args.catalog)
        try:
            from drivecat.selection import single

            return single.run(args, args.top or _TOP_OF_ONE, opening.result)
        finally:
            if not opening.exception():
                opening.result().close()


def _settle_kind(args: argparse.Namespace) -> None:
    """One word alone is the file."""
    if args.file is None and args.kind in KINDS:
        raise DrivecatError(f"Name the application too, as in `drivecat size {args.kind} axis.toml`.")
    if args.file is None:
        args.kind, args.file = None, Path(args.kind)
    elif args.kind not in KINDS:
        raise DrivecatError(f"{args.kind} is not a kind. Give one file, after one of {', '.join(KINDS)} or alone.")


def run(args: argparse.Namespace) -> int:
    _settle_kind(args)
    if args.top is not None and not 1 <= args.top <= _MAX_TOP:
        raise DrivecatError(f"--top is {args.top}. It must be from 1 to {_MAX_TOP}; --all lists everything.")
    if args.report and args.report.suffix.lower() not in (".html", ".htm"):
        raise DrivecatError(f"--report writes a web page, so {args.report} must end in .html.")
    return _size_sheet(args) if args.file.suffix.lower() in SHEETS else _size_one(args)
