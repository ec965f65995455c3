"""How large an input may be. Anything larger is refused before it is read."""

from pathlib import Path

from drivecat.common.errors import DrivecatError

APPLICATION_MB = 20
TABLE_MB = 2_000
"""A CSV file, or a workbook once it is unpacked."""
WORKBOOK_CELLS = 100_000_000
"""In the rectangle from A1 to a sheet's last row and column."""
SHEET_ROWS = 2_000_000
SHEET_RESULT_LINES = 10_000_000
TRACE_ROWS = 20_000_000


def check_size(path: Path, size: int, most_mb: int) -> None:
    if size > most_mb * 1e6:
        raise DrivecatError(f"{path} holds {size / 1e6:,.0f} MB, and the limit is {most_mb:,} MB. Split or shorten it.")
