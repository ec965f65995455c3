"""Sizes one application."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing import defaults, notes
from drivecat.sizing.application import Application
from drivecat.sizing.hints import hints
from drivecat.sizing.keys import Invalid
from drivecat.sizing.query import APPLICATIONS, Record, Session, name_key
from drivecat.sizing.result import Candidate, Check, Kind, Selection
from drivecat.sizing.sized import Sized
from drivecat.warehouse.catalog import literal

_COMMON = ("rank", "part", "order_code", "verdict", "governing_check", "margin_percent")
_NOT_DETAILS = (*_COMMON, "application", "checks", "duty", "figures", "line", "tally", "stands_for", "is_listed")
_ALL_COUPLINGS = 1_000_000

EXPLAINED = 10
"""How many candidates bring their figures when all are listed."""


def _candidate(record: Record) -> Candidate:
    return Candidate(
        **{name: record[name] for name in _COMMON},
        checks=tuple(Check(**check) for check in record["checks"]),
        details={name: value for name, value in record.items() if name not in _NOT_DETAILS},
    )


def _key_of(column: str) -> str:
    return f"dc_work.name_key({column})"


def _query(application: Application, limit: int | None, part: str | None) -> str:
    """The first `limit` candidates, the one that is named, and those that the hints draw on."""
    kind = application.kind
    macro = "all_gearbox_by_digest" if "trace_digest" in application.row else f"all_{kind}"
    arguments, wanted = APPLICATIONS, "true" if limit is None else f"rank <= {int(limit)}"
    if kind == "drivetrain":
        arguments += f", {_ALL_COUPLINGS if part and '+' in part else 1}"
    names = ["part", "order_code", *(["gearbox"] if kind == "drivetrain" else [])]
    named = f"{_key_of(literal(part))} IN ({', '.join(map(_key_of, names))})" if part else "false"
    listed, exemplary = f"({wanted} OR {named})", "stands_for > 0"
    figures = f"CASE WHEN rank <= {int(limit or EXPLAINED)} OR {named} OR {exemplary} THEN figures END"
    return (
        f"SELECT * REPLACE ({figures} AS figures), {listed} AS is_listed "
        f"FROM dc_work.{macro}({arguments}) WHERE {listed} OR {exemplary}"
    )


def _nothing_on_offer(session: Session, application: Application) -> str:
    if ratio := application.row.get("require_ratio"):
        found = session.rows(f"SELECT DISTINCT ratio FROM gearboxes ORDER BY abs(ln(ratio / {ratio!r})), 1 LIMIT 4")[1]
        if found and found[0][0] != ratio:
            near = ", ".join(f"{ratio:g}" for (ratio,) in sorted(found))
            return f"No gearbox has require.ratio = {ratio:g}. The nearest ratios are {near}."
    return (
        "The catalog has no candidate for this application. "
        "Check the series and the ratio under [require], or add datasheets and run `drivecat build`."
    )


def _of_axis(figures: Record) -> Record:
    """A drivetrain's figures come in groups. Those of its axis and its gearbox describe the application."""
    if "axis" not in figures:
        return figures
    return dict((figures["gearbox"] or {}) | (figures["chain"] or {}) | figures["axis"])


def size(session: Session, application: Application, limit: int | None = None, part: str | None = None) -> Sized:
    kind, row = application.kind, application.row
    try:
        session.check_series(kind, row)
        session.load(kind, [row])
        session.plan_briefly()
        records = sorted(session.records(_query(application, limit, part)), key=lambda record: record["rank"])
    except Invalid as error:
        raise DrivecatError(f"{application.place}: {error}") from error
    warnings = [*application.warnings, *notes.warnings(kind, row)]
    first: Mapping[str, Any] = records[0] if records else {}
    if not records:
        warnings.append(_nothing_on_offer(session, application))
    assumptions = defaults.assumptions(kind, row, _of_axis(first.get("figures", {})))
    candidates = list(map(_candidate, records))
    selection = Selection(
        kind=cast(Kind, kind),
        duty=first.get("duty", {}),
        candidates=tuple(
            candidate for candidate, record in zip(candidates, records, strict=True) if record["is_listed"]
        ),
        counts=first.get("tally", {"pass": 0, "unknown": 0, "fail": 0}),
        assumptions=(*application.remarks, *assumptions),
        warnings=tuple(warnings),
    )
    figures = {record["rank"]: record["figures"] for record in records if record["figures"]}
    sized = Sized(application, selection, figures)
    examples = {record["rank"]: record["stands_for"] for record in records if record["stands_for"]}
    return replace(sized, selection=replace(selection, hints=tuple(hints(sized, candidates, examples))))


def _named(sized: Sized, part: str) -> Candidate | None:
    for candidate in sized.selection.candidates:
        if name_key(part) in map(
            name_key, (candidate.part, candidate.order_code, candidate.details.get("gearbox") or "")
        ):
            return candidate
    return None


def _parts_of(session: Session, codes: str) -> str:
    """Each order code as the one part whose template it fits, or else as the longest part name that it starts with."""
    names = "SELECT part FROM dc_work.gearbox_variants UNION SELECT part FROM dc_work.coupling_parts"
    patterns = {name: re.escape(name_key(name)) + "([-/].*)?" for (name,) in session.rows(names)[1]}

    def part_of(code: str) -> str:
        if len(ordered := session.rows("FROM dc_work.parts_ordered_as(?)", code)[1]) == 1:
            return str(ordered[0][0])
        found = (name for name, pattern in patterns.items() if re.fullmatch(pattern, name_key(code)))
        return max(found, key=len, default=code.strip())

    return " + ".join(map(part_of, codes.split("+")))


def _other_code(sized: Sized, candidate: Candidate, code: str) -> Sized:
    figures = sized.figures[candidate.rank]
    grade = (figures.get("gearbox") or figures).get("grade")
    choice = f"grade {grade}, in " if grade and grade in candidate.order_code else ""
    warning = (
        f"{code} is read as the part {candidate.part}. Sizing chose {choice}{candidate.order_code}, "
        "and the checks are for that order code."
    )
    return replace(sized, selection=replace(sized.selection, warnings=(warning, *sized.selection.warnings)))


def size_named(session: Session, application: Application, limit: int | None, part: str) -> tuple[Sized, Candidate]:
    """Sizes, and finds the best candidate with this name or order code, or with another order code of the same part."""
    sized = size(session, application, limit, part)
    if candidate := _named(sized, part):
        return sized, candidate
    name = _parts_of(session, part)
    if name_key(name) != name_key(part):
        sized = size(session, application, limit, name)
        if candidate := _named(sized, name):
            return _other_code(sized, candidate, part), candidate
    near = nearest(name, (candidate.part for candidate in size(session, application).selection.candidates))
    hint = f"Did you mean {near}? " if near else ""
    raise DrivecatError(f"{part} is not a candidate for {application.place}. {hint}--all lists the candidates.")
