"""A build that has work to do: read, transform, publish."""

import importlib
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from drivecat.building.inputs import Pdf, as_text
from drivecat.building.reading import Outcome, Settings, read_all
from drivecat.building.summary import MOST_MESSAGES, Summary
from drivecat.common.errors import DrivecatError
from drivecat.common.wording import some
from drivecat.extract.errors import ProfileError
from drivecat.extract.meaning.profile import Profile
from drivecat.extract.profile_files import load_profile
from drivecat.transform.errata_files import ErrataError, load_errata
from drivecat.transform.fields import PRODUCTS
from drivecat.warehouse.rebuild import Rebuild

if TYPE_CHECKING:
    from drivecat.transform.pipeline import Input, Result

_COUNTED = (*PRODUCTS, "coupling_bores")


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
        importlib.import_module("drivecat.transform.pipeline")  # Polars and pandera load as slowly as PDFs are read

    earlier = job.readings()
    outcomes = read_all(pdfs, earlier, settings, meanwhile)
    if not any(outcome.status in ("read", "cached") for outcome in outcomes):
        return Summary([_row(outcome, {}, []) for outcome in outcomes], _failures(outcomes), []), False
    from drivecat.transform.pipeline import transform

    result = transform([_input(outcome) for outcome in outcomes], errata)
    summary = _summary(outcomes, result)
    readings = [outcome.reading for outcome in outcomes if outcome.reading]
    may_mend_itself = any(outcome.reading is None or outcome.status == "kept" for outcome in outcomes)
    job.publish(result.frames, readings, "" if may_mend_itself else fingerprint, summary.to_json())
    present = {pdf.name for pdf in pdfs} | {pdf.sha256 for pdf in pdfs}
    if gone := [reading.file for reading in earlier if not present & {reading.file, reading.sha256}]:
        summary.remarks.append(f"No longer in the catalog: {some(gone, 5)}. `drivecat diff` lists what is withdrawn.")
    return summary, True


def _input(outcome: Outcome) -> "Input":
    from drivecat.transform.pipeline import Input

    pdf, status = outcome.pdf, "read" if outcome.status == "cached" else outcome.status
    sha256 = outcome.reading.sha256 if outcome.reading else pdf.sha256
    return Input(pdf.name, as_text(pdf.path), sha256, status, outcome.message, outcome.document)


def _row(outcome: Outcome, counts: dict[str, int], series: list[str]) -> list[object]:
    figures = [outcome.document.pages or None, *(counts.get(table, 0) for table in _COUNTED)]
    return [outcome.pdf.name, outcome.status, *figures, ", ".join(series)]


def _failures(outcomes: Sequence[Outcome]) -> list[str]:
    return [f"{outcome.pdf.name}: {outcome.message}" for outcome in outcomes if outcome.message]


def _summary(outcomes: Sequence[Outcome], result: "Result") -> Summary:
    failed = {outcome.pdf.name for outcome in outcomes if outcome.message}
    held, remarks = [], []
    for finding in result.frames["findings"].rows(named=True):
        rule, place = finding["rule"], f"{finding['file']}, page {finding['page']}"
        if rule == "row_held_back":
            held.append(f"{place}: {finding['part']}: {finding['message']}")
        elif rule == "conflicting_editions":
            remarks.append(f"{finding['summary']}.")
        elif rule in ("superseded_edition", "stale_erratum", "read_without_profile"):
            remarks.append(finding["message"])
        elif rule in ("table_not_understood", "unreadable_cell") and finding["file"] not in failed:
            remarks.append(f"{place}: some cells or tables were not understood. See `drivecat inspect`.")
    if len(held) > MOST_MESSAGES:
        held[MOST_MESSAGES:] = [f"{len(held) - MOST_MESSAGES} more rows are held back."]
    rows = [_row(each, result.counts[each.pdf.name], result.series[each.pdf.name]) for each in outcomes]
    return Summary(rows, _failures(outcomes) + held, list(dict.fromkeys(remarks))[:MOST_MESSAGES])
