"""Explains the checks of a candidate: formula, numbers, sources, and what to change."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from drivecat.sizing.query import Record, Session
from drivecat.sizing.result import Candidate, Check
from drivecat.sizing.select import Sized
from drivecat.sizing.wording import Figures
from drivecat.warehouse.catalog import literal

Place = tuple[str, str, str, str]
"""A value in the catalog: view, part, item and column."""

_PLACEHOLDER = r"\{(\w+)\}"
_ZERO_IF_ABSENT = (
    "misalignment_radial_mm", "misalignment_axial_mm", "misalignment_angular_deg",
    "axis_friction", "axis_extra_force_n", "mechanism_backlash_arcmin",
)  # fmt: skip


@dataclass(frozen=True)
class Term:
    """A figure that a check takes from the catalog."""

    symbol: str
    value: object
    unit: str
    place: Place | None
    is_factor: bool = False


@dataclass(frozen=True)
class Account:
    """One check in words."""

    check: Check
    group: str
    title: str
    formula: str
    numbers: str
    advice: str
    terms: tuple[Term, ...]


@cache
def glossary() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("glossary.toml").read_text(encoding="utf-8"))


def groups(sized: Sized, candidate: Candidate) -> dict[str, Record]:
    """A candidate's figures by the part of the glossary that names them."""
    figures = sized.figures[candidate.rank]
    if sized.selection.kind != "drivetrain":
        return {sized.selection.kind: figures}
    chain = figures["axis"] | figures["duty"] | (figures["chain"] or {})
    return {name: figures[name] for name in ("gearbox", "coupling") if figures[name]} | {"chain": chain}


def _unit(name: str) -> str:
    return next((unit for ending, unit in glossary()["units"].items() if name.endswith(f"_{ending}")), "")


def _place(by_group: Mapping[str, Record], group: str, name: str) -> Place | None:
    source = glossary()[group]["terms"][name][1:]
    if len(source) == 1:
        owner, _, owned = source[0].partition(".")
        return _place(by_group, owner, owned) if owner in by_group else None
    if not source:
        return None
    figures = by_group[group]
    row = figures[source[2]] if source[2:] else {"part": figures["part"], "item": ""}
    return (source[0], row["part"], row["item"], source[1]) if row else None


def _filled(text: str, figures: Record) -> str:
    """Only the sentences whose figures are all known."""
    sentences = re.split(r"(?<=\.) ", text)
    known = (s for s in sentences if all(figures.get(name) is not None for name in re.findall(_PLACEHOLDER, s)))
    return " ".join(known).format_map(Figures(figures))


def _procedure(figures: Record) -> Mapping[str, Any]:
    return dict(glossary()["coupling"]["procedures"].get(figures.get("procedure"), {}))


def _missing(entry: Mapping[str, Any], figures: Record, terms: Sequence[Term]) -> str:
    """Why a check is unknown, and where to get the figure."""
    if entry.get("needs_matrix") and not figures["has_matrix"]:
        return str(glossary()["coupling"]["checks"]["hub_torque"]["advice"])
    if text := _filled(entry.get("missing", ""), figures):
        return text
    lacking = [term for term in terms if term.value is None]
    remedy = "Ask the vendor."
    if figures.get("lacks_owner") and any(term.is_factor for term in lacking):
        remedy = f"Its procedure is borrowed: add {_procedure(figures)['datasheet']} and run `drivecat build`."
    return f"The catalog has no trusted value for {', '.join(t.symbol for t in lacking) or 'a figure'}. {remedy}"


def _advice(check: Check, entry: Mapping[str, Any], figures: Record, terms: Sequence[Term]) -> str:
    if check.status == "pass":
        return ""
    if check.status == "unknown":
        return _missing(entry, figures, terms)
    values = figures | {"required": check.required, "allowed": check.allowed}
    return _filled(entry["advice"], values) or "Choose another part."


def _account(check: Check, by_group: Mapping[str, Record]) -> Account:
    group = next(name for name in by_group if check.name in glossary()[name]["checks"])
    entry, known = glossary()[group]["checks"][check.name], glossary()[group]["terms"]
    figures = by_group[group] | {name: 0.0 for name in _ZERO_IF_ABSENT if by_group[group].get(name) is None}
    formula = entry["other"] if "when" in entry and not figures[entry["when"]] else entry["formula"]
    names = dict.fromkeys([*re.findall(_PLACEHOLDER, formula), *entry.get("cites", ())])
    symbols = {name: _procedure(figures).get("symbols", {}).get(name, known[name][0]) for name in names}
    terms = tuple(
        Term(symbols[name], figures[name], _unit(name), _place(by_group, group, name), "factors" in known[name])
        for name in names
        if len(known[name]) > 1 or figures[name] is None
    )
    beyond = entry.get("beyond") or figures.get(entry.get("beyond_if", ""))
    return Account(
        check=check,
        group=group,
        title=entry["title"] + (" †" if beyond else ""),
        formula=formula.format_map(symbols),
        numbers=formula.replace("·", " × ").format_map(Figures(figures)),
        advice=_advice(check, entry, figures, terms),
        terms=terms,
    )


def accounts(sized: Sized, candidate: Candidate) -> list[Account]:
    by_group = groups(sized, candidate)
    return [_account(check, by_group) for check in candidate.checks]


def cautions(sized: Sized, candidate: Candidate) -> Iterator[str]:
    """What to know before ordering this candidate, though it does not change the verdict."""
    by_group = groups(sized, candidate)
    yield from (_account(check, by_group).advice for check in candidate.checks if check.status == "warn")
    coupling = by_group.get("coupling", {})
    if coupling.get("template") and coupling["code_is_shared"]:
        yield "The order code is the same for other hubs or lengths. Name the part in the order too."


def reported(sized: Sized, candidate: Candidate) -> list[Term]:
    """The catalog's values that a result shows or plots, whether or not a check uses them."""
    by_group = groups(sized, candidate)
    return [
        Term(glossary()[group]["terms"][name][0], figures[name], _unit(name), _place(by_group, group, name))
        for group, figures in by_group.items()
        for name in glossary()["reported"].get(group, ())
    ]


def citations(session: Session, sized: Sized, candidate: Candidate) -> dict[Place, Record]:
    """For each value of a candidate: its page, its printed text, and any open error on it."""
    terms = [term for account in accounts(sized, candidate) for term in account.terms] + reported(sized, candidate)
    parts = sorted({term.place[1] for term in terms if term.place})
    records = session.records(f"SELECT * FROM dc_work.citations([{', '.join(map(literal, parts))}]::VARCHAR[])")
    return {(r["view_name"], r["part"], r["item"], r["column_name"]): r for r in records}


def motor_steps(sized: Sized, candidate: Candidate) -> list[Record]:
    """The segments of a short cycle, each with the torque that it asks of the motor."""
    by_group = groups(sized, candidate)
    for figures in (by_group.get("chain", {}), by_group.get("gearbox", {})):
        if figures.get("steps"):
            return [s | {"motor_nm": t} for s, t in zip(figures["steps"], figures["motor_torques"], strict=True)]
    return []
