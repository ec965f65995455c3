"""Says which columns of a trace give time, speed, torque and loads, and in which units."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from drivecat.common.wording import did_you_mean, some
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import units
from drivecat.sizing.reading.grid import Grid, normal

Settings = Mapping[str, Any]
"""The application's row, of which the `trace_` columns count."""


@dataclass(frozen=True)
class Quantity:
    """`words` is found in the headings that name it. `symbols` name it only alone, and with a unit that fits."""

    name: str
    unit: str
    printed_unit: str
    words: str
    symbols: str = ""
    is_needed: bool = True

    @property
    def column(self) -> str:
        return f"{self.name}_{self.unit}"


QUANTITIES = (
    Quantity("time", "s", "s", r"\b(time|timestamp|zeit|zeitstempel|messzeit|zeitpunkt)\b", "t x"),
    Quantity("speed", "rpm", "rpm", r"speed|velocity|\bvelo?\b|drehzahl|geschwindigkeit", "n nist nact omega ω v"),
    Quantity("torque", "nm", "Nm", r"torque|\btrq\b|drehmoment|\b(ist|soll|motor)?moment", "m md mist mact t"),
    Quantity("radial", "n", "N", r"radial|querkraft", "fr f2r", is_needed=False),
    Quantity("axial", "n", "N", r"axial", "fa f2a", is_needed=False),
)
_PLAIN_NAMES = ("timestamp", "zeitstempel", "zeit", "drehzahl", "drehmoment")  # which may leave out the usual unit
_FACTOR = re.compile(r"(\d[.,]\d+|\b10+|[x×*/] ?10+|10\^?-?\d|10[⁻²³⁶]+|1e-?\d)$")  # as in `Speed x 0.1 rpm`
_NOT_MEASURED = re.compile(
    r"soll|grenz|fehler|abweichung|differenz|vorsteuer|setpoint|command|target|limit|error|deviation|demand|reference"
    r"|feed ?forward|\b(set|cmd|ref|max|min|maximum|minimum|rated|nominal|ff|offset|inertia)\b"
)


@dataclass(frozen=True)
class Column:
    """`scale` turns its numbers into the unit of its quantity."""

    quantity: Quantity
    index: int
    heading: str
    scale: float
    has_unit: bool


def _words(name: str) -> str:
    """`Axis1.ActVelo` as `axis1 act velo`."""
    return normal(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)).replace("_", " ")


def _fit(quantity: Quantity, heading: str, unit_below: str) -> int:
    """3 for the quantity's plain name, 2 for another name with a unit that fits, 1 for one without, else 0."""
    name, unit = units.split_heading(heading)
    words, unit = _words(name), unit or unit_below
    has_unit = units.size(unit, quantity.unit) is not None or (quantity.is_needed and units.share(unit) is not None)
    if words == quantity.name:
        return 3 if has_unit or not unit else 1
    if _NOT_MEASURED.search(words):
        return 0
    if has_unit and words.replace(" ", "") in quantity.symbols.split():
        return 2
    if re.search(quantity.words, words):
        return 2 if has_unit else int(quantity.is_needed)
    return 0


def score(settings: Settings, row: list[str]) -> int:
    """How many quantities a row of cells seems to name. A symbol counts, as its unit may stand in the next row."""
    named = {normal(settings.get(f"trace_{quantity.name}_column", "")) for quantity in QUANTITIES} - {""}
    fits = [{q for q in QUANTITIES if _fit(q, cell, q.unit)} for cell in row if cell]
    found = min(sum(map(bool, fits)), len(set().union(*fits)))
    return found + sum(normal(cell) in named for cell in row)


def _listed(grid: Grid, indexes: list[int]) -> str:
    return some([f'"{grid.headings[index]}"' for index in indexes], 12)


def _index(quantity: Quantity, grid: Grid, settings: Settings) -> int | None:
    key, every = f"trace.{quantity.name}_column", [index for index, heading in enumerate(grid.headings) if heading]
    if wanted := settings.get(key.replace(".", "_")):
        found = [index for index in every if normal(grid.headings[index]) == normal(wanted)]
        found = found or [i for i in every if normal(units.split_heading(grid.headings[i])[0]) == normal(wanted)]
        if not found:
            hint = did_you_mean(wanted, grid.headings, '"') or f" It has {_listed(grid, every)}."
            raise Invalid(f'{key} is "{wanted}", and the trace has no such column.{hint}')
    else:
        fits = {index: _fit(quantity, grid.headings[index], grid.units[index]) for index in every}
        found = [index for index, fit in fits.items() if fit and fit == max(fits.values())]
    if len(found) > 1:
        mend = f"Remove one, or name the right one as {key}." if quantity.is_needed and not wanted else "Remove one."
        raise Invalid(f"two columns give {quantity.column}: {_listed(grid, found)}. {mend}")
    if not found and quantity.is_needed:
        raise Invalid(
            f"the trace has no column {quantity.column}. Of {_listed(grid, every)}, none is known as the measured "
            f"{quantity.name}. Name the right one as {key}."
        )
    return next(iter(found), None)


def _scale(quantity: Quantity, heading: str, unit: str, settings: Settings) -> float:
    if (size := units.size(unit, quantity.unit)) is not None:
        return size
    whole = f"trace.{quantity.name}_100_percent_{quantity.unit}"
    if (share := units.share(unit)) is None or quantity.name not in ("speed", "torque"):
        mend = f"give the true one as trace.{quantity.name}_unit" if quantity.is_needed else "rename it"
        raise Invalid(
            f'"{heading}" is in {unit}, which is no unit of {quantity.name} that drivecat knows. '
            f"Convert the column to {quantity.printed_unit}, or {mend}."
        )
    if whole.replace(".", "_") not in settings:
        raise Invalid(f'"{heading}" is in {unit}. Give {whole}, the {quantity.name} that the drive counts as 100 %.')
    return share * float(settings[whole.replace(".", "_")])


def _units(quantity: Quantity, heading: str, unit_below: str, settings: Settings) -> list[str]:
    """Every statement of the column's unit. The application's own settles a heading that leaves it in doubt."""
    name, unit_after = units.split_heading(heading)
    printed = [unit for unit in (unit_after, unit_below) if not units.is_blank(unit)]
    mend = f'Give trace.{quantity.name}_unit, such as "{quantity.printed_unit}".'
    if _FACTOR.search(name):
        printed = []
    if stated := settings.get(f"trace_{quantity.name}_unit"):
        return [*filter(units.is_unit, printed), stated]
    if not printed and _words(name) not in (quantity.name, *_PLAIN_NAMES):
        raise Invalid(f'"{heading}" names no unit that is sure. {mend if quantity.is_needed else "Rename it."}')
    return printed


def _column(quantity: Quantity, index: int, grid: Grid, settings: Settings) -> Column:
    heading = grid.headings[index]
    given = _units(quantity, heading, grid.units[index], settings)
    scales = {_scale(quantity, heading, unit, settings) for unit in given} or {1.0}
    if len(scales) > 1:
        raise Invalid(f'"{heading}" is given in both {" and ".join(given)}. Mend one of them.')
    whole = f"trace.{quantity.name}_100_percent_{quantity.unit}"
    if whole.replace(".", "_") in settings and not any(map(units.share, given)):
        raise Invalid(f'{whole} is given, but "{heading}" is not in %. Remove it, or add {quantity.name}_unit = "%".')
    if "motor" in heading.lower() and quantity.name != "time" and "trace_ratio" not in settings:
        raise Invalid(
            f'"{heading}" was recorded at the motor, and a gearbox is sized by its output. Give trace.ratio, '
            "the ratio of the gearbox that was fitted, or 1 if the motor drove the load directly."
        )
    return Column(quantity, index, heading, scales.pop(), bool(given))


def _remarks(grid: Grid, columns: list[Column]) -> Iterator[str]:
    for column in columns:
        named, read_as = f'The trace\'s column "{column.heading}"', column.quantity.column
        if not column.has_unit:
            yield f"{named} names no unit, and is read as {read_as}."
        elif column.scale != 1:
            yield f"{named}, times {column.scale:.5g}, is read as {read_as}."
        elif _words(units.split_heading(column.heading)[0]) != column.quantity.name:
            yield f"{named} is read as {read_as}."
    used = {column.index for column in columns}
    if spare := [index for index, heading in enumerate(grid.headings) if heading and index not in used]:
        names = f"columns {_listed(grid, spare)} are" if spare[1:] else f"column {_listed(grid, spare)} is"
        yield f"The trace's {names} not used."


def find_columns(grid: Grid, settings: Settings) -> tuple[list[Column], list[str]]:
    """The columns in the order of `QUANTITIES`, and remarks on how the headings were read."""
    columns: list[Column] = []
    for quantity in QUANTITIES:
        if (index := _index(quantity, grid, settings)) is None:
            continue
        if other := next((column for column in columns if column.index == index), None):
            raise Invalid(
                f'"{other.heading}" cannot give both {other.quantity.name} and {quantity.name}. '
                f"Name the columns as trace.{other.quantity.name}_column and trace.{quantity.name}_column."
            )
        columns.append(_column(quantity, index, grid, settings))
    return columns, list(_remarks(grid, columns))
