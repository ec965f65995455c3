"""An application, checked and laid out as the row that the sizing macros take."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing import rules
from drivecat.sizing.keys import KINDS, LISTS, Invalid, Key
from drivecat.sizing.reading.toml import read_toml

_TELLTALES = {"mechanism": "drivetrain", "move": "drivetrain", "axis": "rack", "drive": "coupling", "motor": "gearbox"}


@dataclass(frozen=True)
class Application:
    kind: str
    place: str
    """The file, and for a sheet the row, as messages name them."""
    row: dict[str, Any]
    """Values by column. Segments and moves are lists of their keys' values by name."""
    remarks: tuple[str, ...] = ()
    """How a trace was read."""
    warnings: tuple[str, ...] = ()
    """What looks like a slip in a trace."""


def _lowered(table: Mapping[str, object], prefix: str = "") -> dict[str, object]:
    lowered: dict[str, object] = {}
    for name, value in table.items():
        if str(name).lower() in lowered:
            raise Invalid(f"{prefix}{name} is given twice, in different letter case. Remove one.")
        lowered[str(name).lower()] = value
    return lowered


def _header(section: str) -> str:
    return f"[[{section}]]" if section in LISTS else f"[{section}]"


def _unknown_key(kind: str, section: str | None, name: str) -> Invalid:
    own = KINDS[kind].get(section or "", {})
    elsewhere = [key for keys in KINDS[kind].values() for key in keys.values() if key.name == name]
    if elsewhere:
        hint = f"It belongs under {_header(elsewhere[0].section)}."
    elif near := nearest(name, own):
        hint = f"Did you mean {own[near]}?"
    elif near := nearest(name, (key for keys in KINDS[kind].values() for key in keys)):
        hint = f"Did you mean {next(keys[near] for keys in KINDS[kind].values() if near in keys)}?"
    else:
        hint = (
            f"The keys of [{section}] are {', '.join(own)}." if own else f"The sections are {', '.join(KINDS[kind])}."
        )
    return Invalid(f"{f'{section}.' if section else ''}{name} is not a key of a {kind} application. {hint}")


def _unknown_section(kind: str, name: str, sections: Mapping[str, object]) -> Invalid:
    likely = next((other for telltale, other in _TELLTALES.items() if telltale in sections), kind)
    if likely != kind and name in KINDS[likely]:
        hint = f"This looks like a {likely} application: use `drivecat size {likely}`."
    elif near := nearest(name, KINDS[kind]):
        hint = f"Did you mean {_header(near)}?"
    else:
        hint = f"The sections are {', '.join(KINDS[kind])}."
    return Invalid(f"[{name}] is not a section of a {kind} application. {hint}")


def _values(kind: str, section: str, table: object) -> dict[Key, Any]:
    if isinstance(table, list) and section not in LISTS:
        raise Invalid(f"[[{section}]] cannot be repeated. Keep one section {_header(section)}, and size once for each.")
    if not isinstance(table, Mapping):
        raise Invalid(f"{section} must be a section that starts with the line {_header(section)}.")
    keys, values = KINDS[kind][section], {}
    for name, value in _lowered(table, f"{section}.").items():
        if name not in keys:
            raise _unknown_key(kind, section, name)
        values[keys[name]] = keys[name].check(value)
    return values


def _entries(kind: str, section: str, tables: object) -> list[dict[str, float]]:
    entries = []
    for number, table in enumerate(tables if isinstance(tables, list | tuple) else [tables], start=1):
        try:
            values = _values(kind, section, table)
            rules.check_required(KINDS[kind][section], {key.column for key in values})
        except Invalid as error:
            raise Invalid(f"in {section} {number}, {error}") from error
        entries.append({key.name: value for key, value in values.items()})
    return entries


def _row(kind: str, sections: Mapping[str, object]) -> dict[str, Any]:
    row: dict[str, Any] = {}
    for name, table in sections.items():
        if name == "application" and isinstance(table, str):
            row[name] = table
        elif name not in KINDS[kind]:
            is_section = isinstance(table, Mapping | list)
            raise _unknown_section(kind, name, sections) if is_section else _unknown_key(kind, None, name)
        elif name in LISTS:
            row[LISTS[name]] = _entries(kind, name, table)
        else:
            row |= {key.column: value for key, value in _values(kind, name, table).items()}
    return row


def _kind(sections: Mapping[str, object], kind: str | None) -> str:
    kind = kind or next((kind for telltale, kind in _TELLTALES.items() if telltale in sections), None)
    if kind is None:
        raise Invalid("it has none of the sections [motor], [drive], [axis] and [mechanism]. Add the one that applies.")
    if kind not in KINDS:
        raise Invalid(f"there is no kind {kind}. The kinds are {', '.join(KINDS)}.")
    return kind


def from_mapping(data: Mapping[str, object], kind: str | None, place: str, folder: Path) -> Application:
    """`folder` is where the name of a trace starts from."""
    try:
        sections = _lowered(data)
        kind = _kind(sections, kind)
        row = _row(kind, sections)
        rules.check(kind, row)
        if "trace_file" not in row:
            return Application(kind, place, row)
        from drivecat.sizing.reading.trace import read_trace

        trace = read_trace(folder / row["trace_file"].replace("\\", "/"), row)
    except Invalid as error:
        raise DrivecatError(f"{place}: {error}") from error
    return Application(kind, place, row | trace.columns, tuple(trace.remarks), tuple(trace.warnings))


def read(path: Path, kind: str | None = None) -> Application:
    """One TOML file. Its kind follows from its sections unless it is given."""
    return from_mapping(read_toml(path), kind, str(path), path.parent)
