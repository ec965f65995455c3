"""Sizes the rows of a sheet, some thousands to a query, so that a long sheet takes no more memory than a short one."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from drivecat.sizing import defaults, notes
from drivecat.sizing.keys import Invalid
from drivecat.sizing.query import APPLICATIONS, Session
from drivecat.sizing.reading.sheet import Line

_MOST_ROWS, _MOST_RESULTS = 5_000, 20_000  # in one query; each result holds its checks in memory while it is ranked
ALL_CANDIDATES = 500
"""About how many candidates a row has."""

_DETAILS = {
    "gearbox": ("model", "stages", "ratio", "max_shaft_mm", "mass_kg", "inertia_ratio", "torque_limit_nm"),
    "coupling": ("series", "hub", "size", "element", "length_mm", "procedure_borrowed"),
    "rack": ("series", "ratio", "teeth"),
}
_COMMON = ("rank", "part", "order_code", "verdict", "governing_check", "margin_percent")
_WARNED = "nullif(array_to_string([c.name FOR c IN checks IF c.status = 'warn'], ' '), '')"


@dataclass(frozen=True)
class Answer:
    """What one row of a sheet gives."""

    line: Line
    results: list[tuple[Any, ...]]
    """Its best few parts, or its nearest miss, or its fault, under the names of `columns`."""
    best_order_code: str | None
    """None if nothing passes."""
    assumptions: Sequence[str]
    warnings: Sequence[str]


def _part_columns(kind: str) -> list[str]:
    return [*_COMMON, *_DETAILS[kind], "warnings"]


def columns(kind: str) -> list[str]:
    return ["row", "application", *_part_columns(kind), "application_warnings"]


def _query(kind: str, top: int | None) -> str:
    if top is None or kind == "rack":
        source = f"dc_work.all_{kind}({APPLICATIONS})"
    else:
        source = f"dc_work.best_{kind}({APPLICATIONS}, {int(top)})"
    kept = "true" if top is None else f"rank <= {int(top)} AND (verdict = 'pass' OR rank = 1)"
    wanted = ", ".join((*_COMMON, *_DETAILS[kind], _WARNED))
    return f"SELECT line, {wanted} FROM {source} WHERE {kept} ORDER BY line, rank"


def _with_series_checked(session: Session, kind: str, lines: Iterable[Line]) -> Iterator[Line]:
    for line in lines:
        try:
            session.check_series(kind, line.row)
        except Invalid as error:
            line = replace(line, fault=str(error))
        yield line


def _parts(session: Session, kind: str, lines: Sequence[Line], top: int | None) -> dict[int, list[tuple[Any, ...]]]:
    """By the number of the line."""
    found = defaultdict(list)
    if good := [line for line in lines if not line.fault]:
        session.load(kind, [line.row for line in good])
        for record in session.rows(_query(kind, top))[1]:
            found[good[record[0] - 1].number].append(record[1:])
    return found


def _no_part(kind: str, line: Line) -> tuple[Any, ...]:
    verdict, reason = ("invalid", line.fault) if line.fault else ("fail", "The catalog has no such candidate.")
    return tuple({"verdict": verdict, "warnings": reason}.get(column) for column in _part_columns(kind))


def _answers(session: Session, kind: str, lines: Sequence[Line], top: int | None) -> Iterator[Answer]:
    found = _parts(session, kind, lines, top)
    assumed: dict[object, list[str]] = {}
    for line in lines:
        alike = defaults.circumstances(line.row)
        if alike not in assumed:
            assumed[alike] = list(defaults.assumptions(kind, line.row, {})) if line.row else []
        warnings = [] if line.fault else list(notes.warnings(kind, line.row))
        parts = found.get(line.number) or [_no_part(kind, line)]
        results = [(line.number, line.name or None, *part, " ".join(warnings) or None) for part in parts]
        best = parts[0][_COMMON.index("order_code")] if parts[0][_COMMON.index("verdict")] == "pass" else None
        yield Answer(line, results, best, [] if line.fault else assumed[alike], warnings)


def size_sheet(session: Session, kind: str, lines: Iterable[Line], top: int | None) -> Iterator[Answer]:
    """`top` is how many passing parts to give for each line. None gives every candidate."""
    rows = min(_MOST_ROWS, _MOST_RESULTS // (top or ALL_CANDIDATES))
    checked = _with_series_checked(session, kind, lines)
    while batch := list(islice(checked, rows)):
        yield from _answers(session, kind, batch, top)
