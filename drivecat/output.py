"""Internal. Rows as a table, CSV or JSON, the same for every command."""

import argparse
import csv
import json
import math
import re
import sys
from collections.abc import Sequence

Rows = Sequence[Sequence[object]]

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?|-")


def add_format(parser: argparse.ArgumentParser, *more: str) -> None:
    parser.add_argument("--format", choices=["table", "csv", "json", *more], default="table", help="default: table")


def display(value: object) -> str:
    """A value for people to read. Text from a PDF cannot send control codes to the terminal."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    return _CONTROL.sub(" ", str(value))


def spreadsheet_safe(value: object) -> object:
    """Mark text that a spreadsheet would run as a formula when it opens a CSV file."""
    if isinstance(value, str) and value.lstrip(" ").startswith(tuple("=+-@\t\r")):
        return value if _PLAIN_NUMBER.fullmatch(value) else "'" + value
    return value


def table(columns: Sequence[str], rows: Rows) -> str:
    """Aligned columns, numbers to the right. Nothing is cut off: a shortened figure would be a wrong one."""
    cells = [[display(value) for value in row] for row in (columns, *rows)]
    widths = [max(len(row[i]) for row in cells) for i in range(len(columns))]
    right = [any(type(row[i]) in (int, float) for row in rows) for i in range(len(columns))]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "  ".join(c.rjust(w) if r else c.ljust(w) for c, w, r in zip(row, widths, right, strict=True)).rstrip()
        for row in cells
    )


def _finite(value: object) -> object:
    if isinstance(value, dict):
        return {str(key): _finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def print_json(value: object) -> None:
    print(json.dumps(_finite(value), indent=2, default=str))


def print_rows(columns: Sequence[str], rows: Rows, form: str) -> None:
    if form == "json":
        print_json([dict(zip(columns, row, strict=True)) for row in rows])
    elif form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerows([spreadsheet_safe(value) for value in row] for row in (columns, *rows))
    else:
        print(table(columns, rows))


def note(message: str) -> None:
    """A message for the person at the terminal, kept out of the results."""
    print("\n".join(map(display, message.splitlines())), file=sys.stderr)
