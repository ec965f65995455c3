"""Sizes one application."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, cast

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing import notes
from drivecat.sizing.application import Application
from drivecat.sizing.keys import Invalid
from drivecat.sizing.query import APPLICATIONS, Record, Session
from drivecat.sizing.result import Candidate, Check, Kind, Selection
from drivecat.warehouse.catalog import literal

_COMMON = ("rank", "part", "order_code", "verdict", "governing_check", "margin_percent")
_NOT_DETAILS = (*_COMMON, "application", "checks", "duty", "figures", "line", "tally")
_ALL_COUPLINGS = 1_000_000

EXPLAINED = 10
"""How many candidates bring their figures when all are listed."""


@dataclass(frozen=True)
class Sized:
    """A selection, with the figures behind each candidate by its rank."""

    application: Application
    selection: Selection
    figures: Mapping[int, Record]


def _candidate(record: Record) -> Candidate:
    return Candidate(
        **{name: record[name] for name in _COMMON},
        checks=tuple(Check(**check) for check in record["checks"]),
        details={name: value for name, value in record.items() if name not in _NOT_DETAILS},
    )


def _squeezed(column: str) -> str:
    return f"upper(replace({column}, ' ', ''))"


def _query(kind: str, limit: int | None, part: str | None) -> str:
    """The first `limit` candidates and the one that is named."""
    arguments, wanted = APPLICATIONS, "true" if limit is None else f"rank <= {int(limit)}"
    if kind == "drivetrain":
        arguments += f", {_ALL_COUPLINGS if part and '+' in part else 1}"
    names = ["part", "order_code", *(["gearbox"] if kind == "drivetrain" else [])]
    named = f"{_squeezed(literal(part))} IN ({', '.join(map(_squeezed, names))})" if part else "false"
    figures = f"CASE WHEN rank <= {int(limit or EXPLAINED)} OR {named} THEN figures END AS figures"
    return f"SELECT * REPLACE ({figures}) FROM dc_work.all_{kind}({arguments}) WHERE {wanted} OR {named}"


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


def size(session: Session, application: Application, limit: int | None = None, part: str | None = None) -> Sized:
    kind, row = application.kind, application.row
    try:
        session.check_series(kind, row)
        session.load(kind, [row])
        session.plan_briefly()
        records = sorted(session.records(_query(kind, limit, part)), key=lambda record: record["rank"])
    except Invalid as error:
        raise DrivecatError(f"{application.place}: {error}") from error
    warnings = [*application.warnings, *notes.warnings(kind, row)]
    first: Mapping[str, Any] = records[0] if records else {}
    if not records:
        warnings.append(_nothing_on_offer(session, application))
    assumptions = notes.assumptions(kind, row, first.get("figures", {}))
    selection = Selection(
        kind=cast(Kind, kind),
        duty=first.get("duty", {}),
        candidates=tuple(map(_candidate, records)),
        counts=first.get("tally", {"pass": 0, "unknown": 0, "fail": 0}),
        assumptions=(*application.remarks, *assumptions),
        warnings=tuple(warnings),
    )
    return Sized(application, selection, {record["rank"]: record["figures"] for record in records if record["figures"]})


def _plain(name: str) -> str:
    return name.replace(" ", "").upper()


def _named(sized: Sized, part: str) -> Candidate | None:
    for candidate in sized.selection.candidates:
        if _plain(part) in map(_plain, (candidate.part, candidate.order_code, candidate.details.get("gearbox") or "")):
            return candidate
    return None


def _parts_of(session: Session, codes: str) -> str:
    """Each order code as the longest part name that it starts with. A linear drive's code has its shaft inside."""
    names = "SELECT part FROM dc_work.gearbox_variants UNION SELECT part FROM dc_work.coupling_parts"
    patterns = {name: re.escape(_plain(name)) + "([-/].*)?" for (name,) in session.rows(names)[1]}
    for name, template in session.rows("SELECT part, coalesce(template, part) FROM dc_work.rack_parts")[1]:
        patterns[name] = r"[\d.]+".join(map(re.escape, re.split(r"\{\w+\}", _plain(template))))

    def part_of(code: str) -> str:
        found = (name for name, pattern in patterns.items() if re.fullmatch(pattern, _plain(code)))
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
    if _plain(name) != _plain(part):
        sized = size(session, application, limit, name)
        if candidate := _named(sized, name):
            return _other_code(sized, candidate, part), candidate
    near = nearest(name, (candidate.part for candidate in size(session, application).selection.candidates))
    hint = f"Did you mean {near}? " if near else ""
    raise DrivecatError(f"{part} is not a candidate for {application.place}. {hint}--all lists the candidates.")
