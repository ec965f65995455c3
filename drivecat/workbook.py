"""Tables as an Excel workbook, in which text is always text."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, islice
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from drivecat.output import Rows, display

_MOST_ROWS = 1_048_575  # Excel's limit, less the heading


def _fill(sheet: Any, heading: Any, columns: Sequence[object], rows: Rows) -> None:
    for c, name in enumerate(columns):
        longest = max((len(display(row[c])) for row in rows[:500]), default=0)
        sheet.set_column(c, c, min(max(len(str(name)) + 4, longest + 1), 60))
        sheet.write_string(0, c, name, heading)
    for r, row in enumerate(rows, start=1):
        for c, value in enumerate(row):
            if isinstance(value, bool):
                sheet.write_boolean(r, c, value)
            elif isinstance(value, int | float) and math.isfinite(value):
                sheet.write_number(r, c, value)
            elif value is not None and value != "":
                sheet.write_string(r, c, str(value))  # `write` would make formulas and links of some text
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(columns) - 1)


def write_workbook(path: Path, tables: Mapping[str, Iterator[Sequence[object]]]) -> None:
    """A sheet for each table, whose first row holds the column names. A long table runs on to further sheets."""
    try:
        with xlsxwriter.Workbook(str(path)) as book:
            heading = book.add_format({"bold": True, "bottom": 1})
            for name, rows in tables.items():
                columns = next(rows)
                for number in count(1):
                    batch = list(islice(rows, _MOST_ROWS))
                    if number > 1 and not batch:
                        break
                    _fill(book.add_worksheet(name if number == 1 else f"{name} {number}"), heading, columns, batch)
    except FileCreateError as error:
        raise OSError(str(error)) from error
