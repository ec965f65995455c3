"""Reads a recorded trace of time, speed and torque."""

from itertools import pairwise
from pathlib import Path

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing import numbers
from drivecat.sizing.grid import Grid, check_width, normal, read_grid
from drivecat.sizing.keys import Invalid

_COLUMNS = ("time_s", "speed_rpm", "torque_nm", "radial_n", "axial_n")
_NEEDED = _COLUMNS[:3]
_WITHOUT_UNIT = {column.partition("_")[0]: column for column in _COLUMNS}
_HEADINGS = {column: column for column in _COLUMNS} | _WITHOUT_UNIT
_HEADINGS |= {"t_s": "time_s", "time_ms": "time_s", "t_ms": "time_s", "n_rpm": "speed_rpm", "speed_1_min": "speed_rpm"}
_LARGEST = 1e12


def _columns(path: Path, grid: Grid) -> tuple[dict[str, int], list[str]]:
    """Where each quantity stands, and what the user should know about the headings."""
    place = f"{path}, row {grid.header_row}"
    found: dict[str, int] = {}
    notes = []
    for index, heading in enumerate(grid.headings):
        column = _HEADINGS.get(normal(heading))
        if column in found:
            raise DrivecatError(f"{place}: two columns give {column}. Remove one.")
        if column:
            found[column] = index
            if normal(heading) in _WITHOUT_UNIT:
                notes.append(f'The trace\'s column "{heading}" names no unit, and is read as {column}.')
        elif heading:
            notes.append(f'The trace\'s column "{heading}" is not used.')
    for column in _NEEDED:
        if column not in found:
            near = nearest(column, (h for h in grid.headings if normal(h) not in _HEADINGS))
            hint = f' If "{near}" is in that unit, rename it.' if near else ""
            raise DrivecatError(f"{place}: the trace has no column {column}. It needs {', '.join(_NEEDED)}.{hint}")
    return found, notes


def _figure(cell: str, column: str, settled: dict[str, bool]) -> float:
    value = numbers.parse(cell, settled)
    if isinstance(value, str) or not abs(value) < _LARGEST:
        raise Invalid(f"{column} is {cell[:40] or 'empty'}. It must be a finite number.")
    return value


def read_trace(path: Path) -> tuple[list[list[float]], list[str]]:
    """The samples as [time_s, speed_rpm, torque_nm, radial_n, axial_n], and notes on how the headings were read."""
    grid = read_grid(path, _HEADINGS, ", ".join(_NEEDED))
    found, notes = _columns(path, grid)
    settled = grid.settled_marks(found.values())
    per_second = 1000 if normal(grid.headings[found["time_s"]]).endswith("_ms") else 1
    samples = []
    for number, row in grid.rows:
        try:
            if fault := check_width(grid, row):
                raise Invalid(fault)
            cells = row + [""] * (len(grid.headings) - len(row))
            sample = [_figure(cells[found[c]], c, settled) if c in found else 0.0 for c in _COLUMNS]
        except Invalid as error:
            raise DrivecatError(f"{path}, row {number}: {error}") from error
        sample[0] /= per_second
        samples.append(sample)
    if len(samples) < 2:
        raise DrivecatError(f"{path} has one sample. A trace needs at least two.")
    for (number, _), (before, after) in zip(grid.rows[1:], pairwise(samples), strict=True):
        if after[0] <= before[0]:
            raise DrivecatError(
                f"{path}, row {number}: time_s is {after[0]:g} after {before[0]:g}. It must rise from row to row."
            )
    return samples, notes
