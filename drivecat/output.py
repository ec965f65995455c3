"""Rows as a table, CSV or JSON, the same for every command."""

import argparse
import csv
import json
import math
import re
import sys
from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from pathlib import Path
from typing import Literal, TextIO

Rows = Sequence[Sequence[object]]

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?|-")

CSV_STYLE = ContextVar[Literal["plain", "excel", "decimal comma"]]("csv_style", default="plain")
"""Set for the length of a command, from the options of `add_excel_options`."""


def add_excel_options(parser: argparse.ArgumentParser) -> None:
    for flag, style, about in (
        ("--for-excel", "excel", "write CSV with the mark by which Excel knows UTF-8"),
        ("--decimal-comma", "decimal comma", "as --for-excel, with semicolons and decimal commas"),
    ):
        parser.add_argument(flag, action="append_const", dest="csv_styles", const=style, help=about)


def add_format(parser: argparse.ArgumentParser, *more: str) -> None:
    parser.add_argument("--format", choices=["table", "csv", "json", *more], default="table", help="default: table")
    add_excel_options(parser)
    parser.add_argument("--output", type=Path, dest="redirect", metavar="FILE", help="write the result to a file")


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


def write_csv(file: TextIO, rows: Iterable[Sequence[object]], line_end: str = "\n") -> None:
    """A whole CSV file, whose first row holds the column names."""
    style = CSV_STYLE.get()
    cells: Iterable[Iterable[object]] = (map(spreadsheet_safe, row) for row in rows)
    if style != "plain":
        file.write("\ufeff")
    if style == "decimal comma":
        cells = ((repr(x).replace(".", ",") if isinstance(x, float) else x for x in row) for row in cells)
    csv.writer(file, delimiter=";" if style == "decimal comma" else ",", lineterminator=line_end).writerows(cells)


def print_rows(columns: Sequence[str], rows: Rows, form: str) -> None:
    if form == "json":
        print_json([dict(zip(columns, row, strict=True)) for row in rows])
    elif form == "csv":
        write_csv(sys.stdout, (columns, *rows))
    else:
        print(table(columns, rows))


def note(message: str) -> None:
    """A message for the person at the terminal, kept out of the results."""
    print("\n".join(map(display, message.splitlines())), file=sys.stderr)
