"""Sizes every row of a sheet in one query."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from drivecat.sizing import notes
from drivecat.sizing.keys import Invalid
from drivecat.sizing.query import APPLICATIONS, Session
from drivecat.sizing.sheet import Line

_DETAILS = {
    "gearbox": ("model", "stages", "ratio", "max_shaft_mm", "mass_kg", "inertia_ratio", "torque_limit_nm"),
    "coupling": ("series", "hub", "size", "element", "length_mm", "procedure_borrowed"),
    "rack": ("series", "ratio", "teeth"),
}
_COMMON = ("rank", "part", "order_code", "verdict", "governing_check", "margin_percent")
_WARNED = "nullif(array_to_string([c.name FOR c IN checks IF c.status = 'warn'], ' '), '')"


@dataclass(frozen=True)
class Batch:
    """`rows` has the best few parts of each line, or its nearest miss, or its fault."""

    columns: list[str]
    rows: list[tuple[Any, ...]]
    faults: list[Line]
    unmet: list[Line]
    """The lines for which nothing passes."""
    assumptions: dict[str, list[int]]
    warnings: dict[str, list[int]]
    """Each text with the numbers of the lines that it concerns."""


def _query(kind: str, top: int | None) -> str:
    if top is None or kind == "rack":
        source = f"dc_work.all_{kind}({APPLICATIONS})"
    else:
        source = f"dc_work.best_{kind}({APPLICATIONS}, {int(top)})"
    kept = "true" if top is None else f"rank <= {int(top)} AND (verdict = 'pass' OR rank = 1)"
    columns = ", ".join((*_COMMON, *_DETAILS[kind], _WARNED))
    return f"SELECT line, {columns} FROM {source} WHERE {kept} ORDER BY line, rank"


def _with_series_checked(session: Session, kind: str, lines: Sequence[Line]) -> Iterator[Line]:
    for line in lines:
        try:
            session.check_series(kind, line.row)
            yield line
        except Invalid as error:
            yield replace(line, fault=str(error))


def _notes(kind: str, lines: Sequence[Line]) -> tuple[dict[str, list[int]], dict[str, list[int]]]:
    assumptions: dict[str, list[int]] = defaultdict(list)
    warnings: dict[str, list[int]] = defaultdict(list)
    alike = defaultdict(list)  # rows that fill the same columns rest on the same assumptions
    for line in lines:
        alike[tuple(line.row), line.row.get("axis_direction")].append(line)
        for text in notes.warnings(kind, line.row):
            warnings[text].append(line.number)
    for group in alike.values():
        for text in notes.assumptions(kind, group[0].row, {}):
            assumptions[text] += [line.number for line in group]
    return {text: sorted(numbers) for text, numbers in assumptions.items()}, warnings


def size_sheet(session: Session, kind: str, lines: Sequence[Line], top: int | None) -> Batch:
    lines = list(_with_series_checked(session, kind, lines))
    good = [line for line in lines if not line.fault]
    found = defaultdict(list)
    if good:
        session.load(kind, [line.row for line in good])
        for record in session.rows(_query(kind, top))[1]:
            found[good[record[0] - 1].number].append(record[1:])
    columns = [*_COMMON, *_DETAILS[kind], "warnings"]
    rows, unmet = [], []
    for line in lines:
        records = found[line.number]
        if not line.fault and not (records and records[0][columns.index("verdict")] == "pass"):
            unmet.append(line)
        if not records:
            verdict, reason = ("invalid", line.fault) if line.fault else ("fail", "The catalog has no such candidate.")
            records = [tuple({"verdict": verdict, "warnings": reason}.get(column) for column in columns)]
        rows += [(line.number, line.name or None, *record) for record in records]
    faults = [line for line in lines if line.fault]
    return Batch(["row", "application", *columns], rows, faults, unmet, *_notes(kind, good))
