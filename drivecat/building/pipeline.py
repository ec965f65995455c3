"""A build that has work to do: read, transform, publish."""

import importlib
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from drivecat.building.inputs import Pdf, as_text
from drivecat.building.reading import Outcome, Settings, read_all
from drivecat.building.summary import MOST_MESSAGES, Summary
from drivecat.errors import DrivecatError
from extract.errors import ProfileError
from extract.meaning.profile import Profile
from extract.profile_files import load_profile
from transform.errata_files import ErrataError, load_errata
from warehouse.rebuild import Rebuild

if TYPE_CHECKING:
    from transform.pipeline import Result

_COUNTED = ("gearboxes", "couplings", "linear_drives", "coupling_bores")


def load_profiles(paths: Sequence[Path]) -> list[Profile]:
    try:
        return [load_profile(path) for path in paths]
    except ProfileError as error:
        raise DrivecatError(str(error)) from None


def build(
    job: Rebuild, pdfs: Sequence[Pdf], errata_files: Sequence[Path], settings: Settings, fingerprint: str
) -> tuple[Summary, bool]:
    """The summary, and whether the catalog was written."""
    try:
        errata = [erratum for path in errata_files for erratum in load_errata(path)]
    except ErrataError as error:
        raise DrivecatError(str(error)) from None

    def meanwhile() -> None:
        load_profiles(settings.profiles)
        importlib.import_module("transform.pipeline")  # Polars and pandera take as long to load as PDFs to read

    outcomes = read_all(pdfs, job.readings(), settings, meanwhile)
    if not any(outcome.status in ("read", "cached") for outcome in outcomes):
        return _summary(outcomes, None), False
    from transform.pipeline import Input, transform

    inputs = [
        Input(
            o.pdf.name,
            as_text(o.pdf.path),
            o.reading.sha256 if o.reading else o.pdf.sha256,
            o.status.replace("cached", "read"),
            o.message,
            o.document,
        )
        for o in outcomes
    ]
    result = transform(inputs, errata)
    summary = _summary(outcomes, result)
    may_mend_itself = any(outcome.reading is None or outcome.status == "kept" for outcome in outcomes)
    job.publish(
        result.frames,
        [o.reading for o in outcomes if o.reading],
        "" if may_mend_itself else fingerprint,
        summary.to_json(),
    )
    return summary, True


def _summary(outcomes: Sequence[Outcome], result: "Result | None") -> Summary:
    rows: list[list[object]] = []
    for outcome in outcomes:
        name = outcome.pdf.name
        counts = result.counts[name] if result else {}
        series = ", ".join(result.series[name]) if result else ""
        rows.append(
            [
                name,
                outcome.status,
                outcome.document.pages or None,
                *(counts.get(table, 0) for table in _COUNTED),
                series,
            ]
        )
    problems = [f"{outcome.pdf.name}: {outcome.message}" for outcome in outcomes if outcome.message]
    findings = result.frames["findings"].rows(named=True) if result else []
    held = [
        f"{f['file']}, page {f['page']}: {f['part']}: {f['message']}" for f in findings if f["rule"] == "row_held_back"
    ]
    problems += held[:MOST_MESSAGES] + [f"{len(held) - MOST_MESSAGES} more rows are held back."] * (
        len(held) > MOST_MESSAGES
    )
    remarks = [f"{f['summary']}." for f in findings if f["rule"] == "conflicting_editions"]
    remarks += [
        f["message"] for f in findings if f["rule"] in ("superseded_edition", "stale_erratum", "read_without_profile")
    ]
    remarks += [
        f"{f['file']}, page {f['page']}: some cells or tables were not understood. See `drivecat inspect`."
        for f in findings
        if f["rule"] in ("table_not_understood", "unreadable_cell")
        and not any(p.startswith(f"{f['file']}: ") for p in problems)
    ]
    return Summary(rows, problems, list(dict.fromkeys(remarks))[:MOST_MESSAGES])
