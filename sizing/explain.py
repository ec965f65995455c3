"""Explains the checks of a candidate: whose rule each is, its formula, numbers and sources, and what to change."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from drivecat.sizing.keys import KINDS
from drivecat.sizing.query import Record, Session
from drivecat.sizing.result import Candidate, Check
from drivecat.sizing.sized import Sized
from drivecat.sizing.wording import Figures
from drivecat.warehouse.catalog import literal

Place = tuple[str, str, str, str]
"""A value in the catalog: view, part, item and column."""

_Groups = Mapping[str, Record]

_LETTERED = ("max_shaft_mm", "output_shaft_mm", "max_bore_mm", "outer_diameter_mm", "overall_length_mm")
_ORDER_CODES = {  # the fields of a template that the application fills, and the same in words
    "gearbox": (r" / \{motor\}|\{output_shaft\}", "the motor and the output shaft"),
    "coupling": (r"\{bore[12]\}", "both bores"),
}
_PICTURED = "Some values were read from a picture of the page, and are not yet confirmed. --explain PART lists them."
_PLACEHOLDER = r"\{(\w+)\}"
_ZERO_IF_ABSENT = (
    "misalignment_radial_mm", "misalignment_axial_mm", "misalignment_angular_deg", "axis_friction",
    "axis_extra_force_n", "axis_counterweight_kg", "mechanism_backlash_arcmin",
)  # fmt: skip


@dataclass(frozen=True)
class Term:
    """A figure that a check takes from the catalog, or from the user where the catalog lacks it."""

    symbol: str
    value: object
    unit: str
    place: Place | None
    group: str
    name: str
    """As `group` calls it."""
    key: str | None
    """The key by which an application can give it."""
    is_given: bool


@dataclass(frozen=True)
class Gap:
    """Why a check is unknown, and how to settle it. `group` says whose figure is missing."""

    group: str
    remedy: str


@dataclass(frozen=True)
class Account:
    """One check in words."""

    check: Check
    group: str
    title: str
    author: str
    """Whose rule it is."""
    formula: str
    numbers: str
    advice: str
    terms: tuple[Term, ...]
    gaps: tuple[Gap, ...]


@cache
def glossary() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("glossary.toml").read_text(encoding="utf-8"))


def unit_of(name: str) -> str:
    return next((unit for ending, unit in glossary()["units"].items() if name.endswith(f"_{ending}")), "")


def _procedure(figures: Record) -> Mapping[str, Any]:
    return dict(glossary()["coupling"]["procedures"].get(figures.get("procedure"), {}))


def _symbol(by_group: _Groups, group: str, name: str) -> str:
    return str(_procedure(by_group[group]).get("symbols", {}).get(name, glossary()[group]["terms"][name][0]))


def _origin(by_group: _Groups, group: str, name: str) -> tuple[str, str]:
    """A chain takes some of its figures from its gearbox or its coupling, and a coupling may lack its gearbox's."""
    behind = glossary()[group].get("from_gearbox", {}).get(name)
    if behind and "gearbox" in by_group and by_group["gearbox"][behind] is None:
        return "gearbox", behind
    source = glossary()[group]["terms"][name][1:]
    owner, _, owned = source[0].partition(".") if len(source) == 1 else ("", "", "")
    return (owner, owned) if owner in by_group else (group, name)


def _place(figures: Record, source: Sequence[str]) -> Place | None:
    if len(source) < 2:
        return None
    row = figures[source[2]] if source[2:] else {"part": figures["part"], "item": ""}
    return (source[0], row["part"], row["item"], source[1]) if row else None


def _term(by_group: _Groups, group: str, name: str) -> Term:
    owner, owned = _origin(by_group, group, name)
    figures, key = by_group[owner], glossary()[owner].get("keys", {}).get(owned)
    if key and "chain" in by_group:
        key = key.replace("load.", "mechanism.")
    is_given = bool(key) and key.partition(".")[2] in (figures.get("user_figures") or "").split(", ")
    place = None if is_given else _place(figures, glossary()[owner]["terms"][owned][1:])
    symbol = _symbol(by_group, owner, owned) if figures[owned] is None else _symbol(by_group, group, name)
    return Term(symbol, by_group[group][name], unit_of(name), place, owner, owned, key, is_given)


def _filled(text: str, figures: Record) -> str:
    """Only the sentences whose figures are all known."""
    sentences = re.split(r"(?<=\.) ", text)
    known = (s for s in sentences if all(figures.get(name) is not None for name in re.findall(_PLACEHOLDER, s)))
    return " ".join(known).format_map(Figures(figures))


def _remedy(term: Term, figures: Record) -> str:
    reason = _filled(glossary()[term.group].get("lacks", {}).get(term.name, ""), figures)
    meaning = glossary()["symbols"].get(term.symbol, f"the {term.symbol.removeprefix('the ')}")
    lack = reason or f"The catalog has no trusted value for {meaning}."
    if not term.key:
        return reason or f"{lack} Ask the vendor, and add it as an erratum or a newer datasheet."
    section, _, name = term.key.partition(".")
    key = KINDS["drivetrain"].get(section, {}).get(name)
    scope = f", with {section}.applies_to" if key and key.for_one_size else ""
    if section == "service" and figures.get("lacks_owner"):
        scope = f", or add {_procedure(figures)['datasheet']} and run `drivecat build`"
    teach = " If the datasheet prints it under a letter, teach that in `drivecat serve`." * (term.name in _LETTERED)
    return f"{lack} Give it as {term.key}{scope}.{teach}"


def _gaps(entry: Mapping[str, Any], group: str, by_group: _Groups, terms: Sequence[Term]) -> tuple[Gap, ...]:
    """A check may also be unknown with every figure at hand, and then has its own words for that."""
    lacking = [Gap(term.group, _remedy(term, by_group[term.group])) for term in terms if term.value is None]
    return tuple(dict.fromkeys(lacking)) or (Gap(group, _filled(entry.get("missing", ""), by_group[group])),)


def _formula(entry: Mapping[str, Any], check: Check, figures: Record) -> tuple[str, dict[str, str]]:
    """The formula that holds, and the lower ratings that stand in for those that are not printed."""
    formula: str = entry["other"] if "when" in entry and not figures[entry["when"]] else entry.get("formula", "")
    stand_ins = {}
    for name, lower in glossary()["stand_ins"].items():
        if f"{{{name}}}" in formula and figures[name] is None and check.allowed is not None:
            stand_ins[name] = next((other for other in lower if figures.get(other) == check.allowed), name)
            formula = formula.replace(f"{{{name}}}", f"{{{stand_ins[name]}}}")
    return formula, {name: other for name, other in stand_ins.items() if other != name}


def _advice(entry: Mapping[str, Any], check: Check, figures: Record, gaps: Sequence[Gap]) -> str:
    if check.status in ("pass", "unknown"):
        return " ".join(gap.remedy for gap in gaps)
    inner = {f"{name}_{k}": v for name in ("large_bores", "noted_bores") for k, v in (figures.get(name) or {}).items()}
    values = figures | inner | {"required": check.required, "allowed": check.allowed}
    return _filled(entry["advice"], values) or "Choose another part."


def _account(check: Check, by_group: _Groups) -> Account:
    group = next(name for name in by_group if check.name in glossary()[name]["checks"])
    entry, known = glossary()[group]["checks"][check.name], glossary()[group]
    figures = by_group[group] | {name: 0.0 for name in _ZERO_IF_ABSENT if by_group[group].get(name) is None}
    by_group = {**by_group, group: figures}
    formula, stand_ins = _formula(entry, check, figures)
    names = dict.fromkeys([*re.findall(_PLACEHOLDER, formula), *entry.get("cites", ())])
    citable = (n for n in names if len(known["terms"][n]) > 1 or n in known.get("keys", {}) or figures[n] is None)
    terms = tuple(_term(by_group, group, name) for name in citable)
    gaps = _gaps(entry, group, by_group, terms) if check.status == "unknown" else ()
    author = "drivecat" if figures.get(entry.get("beyond_if", "")) or stand_ins else entry["by"]
    remarks = [
        f"No {known['terms'][name][0]} is printed, so {known['terms'][lower][0]} stands in."
        for name, lower in stand_ins.items()
    ]
    return Account(
        check=check,
        group=group,
        title=entry["title"] + (" †" if author == "drivecat" else ""),
        author=glossary()["authors"][author],
        formula=formula.format_map({name: _symbol(by_group, group, name) for name in names}),
        numbers=formula.replace("·", " × ").format_map(Figures(figures)) if "{" in formula else "",
        advice=" ".join(filter(None, [_advice(entry, check, figures, gaps), *remarks, entry.get("remark")])),
        terms=terms,
        gaps=gaps,
    )


def accounts(sized: Sized, candidate: Candidate, status: str | None = None) -> list[Account]:
    """Of all checks, or of those with one status."""
    by_group = sized.groups(candidate)
    return [_account(check, by_group) for check in candidate.checks if status in (None, check.status)]


def symbols(found: Sequence[Account]) -> dict[str, str]:
    """What each symbol in these formulas stands for."""
    words = set(re.findall(r"[^\WΣ²³]+", " ".join(account.formula for account in found)))
    return {symbol: meaning for symbol, meaning in glossary()["symbols"].items() if symbol in words}


def cautions(sized: Sized, candidate: Candidate, briefly: bool = False) -> Iterator[str]:
    """What to know before ordering this candidate, though it does not change the verdict."""
    for account in accounts(sized, candidate, "warn"):
        yield _PICTURED if briefly and account.check.name.endswith("_image_values") else account.advice
    by_group = sized.groups(candidate)
    for group, (open_fields, rest) in _ORDER_CODES.items():
        if group in by_group and "{" in re.sub(open_fields, "", by_group[group]["template"] or "{"):
            yield (
                f"No order code is known for this {group}, so its name stands there. Name {rest} in the order too, "
                "or give its profile an order_code."
            )
    coupling = by_group.get("coupling", {})
    if coupling.get("template") and coupling["code_is_shared"]:
        yield "The order code is the same for other hubs or lengths. Name the part in the order too."


def reported(sized: Sized, candidate: Candidate) -> list[Term]:
    """The catalog's values that a result shows or plots, whether or not a check uses them."""
    by_group = sized.groups(candidate)
    return [_term(by_group, group, name) for group in by_group for name in glossary()["reported"].get(group, ())]


def citations(session: Session, sized: Sized, candidate: Candidate) -> dict[Place, Record]:
    """For each value of a candidate: its page, its printed text, and any open error on it."""
    terms = [term for account in accounts(sized, candidate) for term in account.terms] + reported(sized, candidate)
    parts = sorted({term.place[1] for term in terms if term.place})
    records = session.records(f"SELECT * FROM dc_work.citations([{', '.join(map(literal, parts))}]::VARCHAR[])")
    return {(r["view_name"], r["part"], r["item"], r["column_name"]): r for r in records}


def motor_steps(sized: Sized, candidate: Candidate) -> list[Record]:
    """The segments of a short cycle, each with the torque that it asks of the motor."""
    by_group = sized.groups(candidate)
    for figures in (by_group.get(group, {}) for group in ("chain", "gearbox", "rack")):
        if figures.get("steps"):
            torques = figures["motor_torques"] or [None] * len(figures["steps"])
            return [step | {"motor_nm": torque} for step, torque in zip(figures["steps"], torques, strict=True)]
    return []
