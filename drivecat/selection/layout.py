"""What the terminal and the report say alike."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import pi
from typing import Any

from drivecat.sizing import explain
from drivecat.sizing.explain import Place, Term
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate, Check, Selection
from drivecat.sizing.sized import Sized
from drivecat.sizing.wording import figure

BEYOND = "† goes beyond the vendor's own procedure."
FROM_IMAGE = "read from a picture of the page"
RETYPESET = "re-typeset from the vendor's figures and not issued by the vendor"

_DUTY = {
    "mode": ("mode", ""),
    "duty_percent": ("moving", "%"),
    "cycle_time_s": ("cycle", "s"),
    "starts_per_hour": ("starts", "/h"),
    "rated_torque_nm": ("rated torque", "Nm"),
    "mean_torque_nm": ("mean torque", "Nm"),
    "peak_torque_nm": ("peak torque", "Nm"),
    "speed_rpm": ("speed", "rpm"),
    "mean_speed_rpm": ("mean speed", "rpm"),
    "top_speed_rpm": ("top speed", "rpm"),
    "mean_radial_n": ("mean radial load", "N"),
    "mean_axial_n": ("mean axial load", "N"),
    "inertia_share": ("M_A", ""),
    "load_inertia_kgm2": ("load inertia", "kgm²"),
    "acceleration_m_per_s2": ("acceleration", "m/s²"),
    "force_n": ("force", "N"),
    "design_force_n": ("force with S_B", "N"),
}
_MODES = {"S1": "continuous (S1)", "S5": "cyclic (S5)"}
_DETAILS = {
    "gearbox": ("mass_kg", "max_shaft_mm", "inertia_ratio", "bearing_life_h"),
    "coupling": ("outer_diameter_mm", "length_mm", "resonance_hz", "drive_key_width_mm", "load_key_width_mm"),
    "rack": ("pinion_torque_nm", "design_torque_nm", "pinion_speed_rpm", "motor_torque_nm", "inertia_ratio"),
    "drivetrain": (
        "backlash_arcmin",
        "stiffness_nm_per_rad",
        "resonance_hz",
        "inertia_ratio",
        "mass_kg",
        "bearing_life_h",
    ),
}


def shortlist(selection: Selection, top: int) -> list[Candidate]:
    """Those that pass, or else those that come nearest."""
    first = [candidate for candidate in selection.candidates if candidate.rank <= top]
    return [candidate for candidate in first if candidate.verdict == "pass"] or first


def duty(selection: Selection) -> list[tuple[str, str]]:
    figures = {**selection.duty, "mode": _MODES.get(selection.duty.get("mode", ""))}
    return [(label, amount(figures[name], unit)) for name, (label, unit) in _DUTY.items() if figures.get(name)]


def amount(value: object, unit: str) -> str:
    unit = unit.replace("1/h", "/h")
    return f"{figure(value)}{'' if unit in ('', '°', '/h') else ' '}{unit}"


def tally(selection: Selection) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in selection.counts.items())


def comparison(check: Check) -> str:
    if check.required is None and check.allowed is None:
        return ""
    return f"{amount(check.required, check.unit)} against {amount(check.allowed, check.unit)}"


def _short(value: Any) -> object:
    return float(f"{value:.4g}") if isinstance(value, float) else value


def _beyond_code(candidate: Candidate) -> str:
    return " + ".join(part for part in candidate.part.split(" + ") if part not in candidate.order_code)


def ranking(selection: Selection, candidates: Sequence[Candidate]) -> tuple[list[str], list[list[object]]]:
    """The short table. It names the part too where the order code leaves out a choice, such as the hub."""
    details = [name for name in _DETAILS[selection.kind] if any(c.details[name] is not None for c in candidates)]
    named = selection.kind != "rack" and any(map(_beyond_code, candidates))
    columns = ["rank", "order_code", *(["part"] if named else []), "verdict", "governing_check", "margin_%", *details]
    rows: list[list[object]] = []
    for c in candidates:
        margin = None if c.margin_percent is None else round(c.margin_percent, 1)
        names = [c.order_code, _beyond_code(c)] if named else [c.order_code]
        rows.append([c.rank, *names, c.verdict, c.governing_check, margin, *(_short(c.details[d]) for d in details)])
    return columns, rows


def cautions(sized: Sized, candidates: Sequence[Candidate]) -> list[str]:
    """Each text once, with the ranks that it concerns."""
    ranks = defaultdict(list)
    for candidate in candidates:
        if candidate.rank in sized.figures:
            for text in explain.cautions(sized, candidate, briefly=candidate is not candidates[0]):
                ranks[text].append(str(candidate.rank))
    return [f"Rank {', '.join(numbers)}: {text}" for text, numbers in ranks.items()]


def warnings(sized: Sized, candidates: Sequence[Candidate]) -> list[str]:
    """Those on the application, then those on the candidates."""
    of_parts = explain.cautions(sized, candidates[0]) if len(candidates) == 1 else cautions(sized, candidates)
    return [*sized.selection.warnings, *of_parts]


def source(term: Term, citations: Mapping[Place, Record]) -> str | None:
    """Where a term is printed, or which key gave it. None if the catalog lacks it."""
    if term.is_given:
        return f"your figure, {term.key}"
    cited = citations.get(term.place) if term.place else None
    if not cited:
        return None
    cell = f'"{cited["printed"]}" in {cited["file"]}, page {cited["page"]}'
    parts = [f"derived from {cell}: {cited['derivation']}" if cited["derivation"] else cell]
    if cited["origin"] == "image":
        parts.append(FROM_IMAGE)
    if cited["note"]:
        parts.append(f"footnote: {cited['note']}")
    if cited["erratum"]:
        parts.append(f"erratum: {cited['erratum']}")
    if cited["doubt"]:
        parts.append(f"not used, because of an open error: {cited['doubt']}")
    return "; ".join(parts)


def documents(found: Sequence[explain.Account], citations: Mapping[Place, Record]) -> list[str]:
    """Each datasheet that the checks draw on, with its edition."""
    used = (citations[t.place] for account in found for t in account.terms if t.place and t.place in citations)
    lines = []
    for file, cited in sorted({cited["file"]: cited for cited in used}.items()):
        edition = f"edition {cited['edition']}" if cited["edition"] else "no edition is printed"
        caveat = f"; {RETYPESET}. Confirm with the vendor's catalog before ordering" if cited["retypeset"] else ""
        lines.append(f"{file}: {edition}{caveat}.")
    return lines


def segments(sized: Sized, candidate: Candidate) -> tuple[list[str], list[list[str]]]:
    names = ("time_s", "start_rpm", "end_rpm", "torque_nm", "rad_per_s2", "motor_nm")
    columns = ["t in s", "from rpm", "to rpm", "T in Nm", "Δω/t in rad/s²", "T_motor in Nm"]
    steps = explain.motor_steps(sized, candidate)
    if sized.selection.kind == "rack":  # its steps are those of a pinion with a radius of 1 m
        columns = ["t in s", "from m/s", "to m/s", "F in N", "a in m/s²", "T_motor in Nm"]
        steps = [step | {name: step[name] * pi / 30 for name in ("start_rpm", "end_rpm")} for step in steps]
    return columns, [[figure(step[name]) for name in names] for step in steps]
