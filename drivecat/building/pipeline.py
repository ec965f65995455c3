"""A build that has work to do: read, transform, publish."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from drivecat.building.caches import Caches
from drivecat.building.pdfs import Pdf, as_text
from drivecat.building.progress import OnProgress
from drivecat.building.reading import Outcome, reading
from drivecat.building.request import Request
from drivecat.building.stamps import Stamps
from drivecat.building.summary import Note, Summary
from drivecat.common.errors import DrivecatError
from drivecat.common.wording import some
from drivecat.extract.errors import ProfileError
from drivecat.extract.profiles import profile_paths
from drivecat.transform.fields import PRODUCTS
from drivecat.transform.inputs import Input
from drivecat.warehouse.rebuild import Publication, Rebuild

if TYPE_CHECKING:
    from drivecat.extract.language.profile import Profile
    from drivecat.transform.pipeline import Result

_COUNTED = (*PRODUCTS, "coupling_bores")
_SAID_IN_FULL = {"superseded_edition": "series", "stale_erratum": "correction", "read_without_profile": "series"}
_SAID_IN_FULL |= {"shared_series_name": "series"}


def load_profiles(paths: Sequence[Path]) -> list["Profile"]:
    if not paths:
        return []
    from drivecat.extract.profile_files import load_profile

    try:
        return [load_profile(path) for path in paths]
    except ProfileError as error:
        raise DrivecatError(str(error)) from None


def rebuild(job: Rebuild, request: Request, pdfs: Sequence[Pdf], stamps: Stamps, on_progress: OnProgress) -> Summary:
    earlier = job.readings()
    with reading(request, pdfs, earlier, stamps, on_progress) as wait:
        # Polars, pandera and pydantic load while the PDFs are read.
        from drivecat.transform.errata_files import load_errata

        errata = [erratum for path in request.errata() for erratum in load_errata(path)]
        load_profiles([path for path in request.profiles() if path not in profile_paths()])  # to refuse a faulty one
        from drivecat.transform import schemas  # noqa: F401
        from drivecat.transform.pipeline import transform

        outcomes = wait()
    inputs = [_input(outcome) for outcome in outcomes]
    if all(each.status != "read" for each in inputs):
        left = f"{request.catalog} stays as it was" if request.catalog.exists() else "no catalog was written"
        rows = [_row(each, outcome, {}, []) for each, outcome in zip(inputs, outcomes, strict=True)]
        return Summary(rows, list(_failures(inputs)), f"No PDF gave products, so {left}.")

    readings = [outcome.reading for outcome in outcomes if outcome.reading]
    may_mend_itself = any(outcome.reading is None or outcome.status == "kept" for outcome in outcomes)
    summary = Summary([], [])

    def contents() -> Publication:
        nonlocal summary
        result = transform(inputs, errata)
        summary = _summary(outcomes, result)
        return Publication(result.frames, readings, "" if may_mend_itself else stamps.catalog, summary.to_json())

    job.publish(contents)
    Caches(request.catalog, stamps.pages).keep_only(pdf.sha256 for pdf in pdfs if pdf.sha256)
    present = {pdf.name for pdf in pdfs} | {pdf.sha256 for pdf in pdfs}
    if gone := [each.file for each in earlier if not present & {each.file, each.sha256}]:
        line = f"No longer in the catalog: {some(gone, 5)}. `drivecat diff` lists what is withdrawn."
        summary.notes.insert(0, Note(line, "gone", "file"))
    return summary.ending(f"Built {request.catalog}. `drivecat validate` lists what is doubtful in it.")


def _input(outcome: Outcome) -> Input:
    pdf = outcome.pdf
    sha256 = outcome.reading.sha256 if outcome.reading else pdf.sha256
    return Input(pdf.name, as_text(pdf.path), sha256, outcome.status, outcome.message, outcome.document)


def _row(each: Input, outcome: Outcome, counts: dict[str, int], series: list[str]) -> list[object]:
    status = "cached" if each.status == "read" and outcome.is_cached else each.status
    figures = [each.document.pages or None, *(counts.get(table, 0) for table in _COUNTED)]
    return [each.file, status, *figures, ", ".join(series)]


def _failures(inputs: Sequence[Input]) -> Iterator[Note]:
    for each in inputs:
        if each.message:
            yield Note(f"{each.file}: {each.message}", re.sub(r"\d[\d,]*", "", each.message), "file", is_problem=True)


def _note(finding: dict[str, Any]) -> Note | None:
    rule, place = finding["rule"], f"{finding['file']}, page {finding['page']}"
    if rule == "row_held_back":
        return Note(f"{place}: {finding['part']}: {finding['message']}", finding["cause"], "row", is_problem=True)
    if rule == "conflicting_editions":
        return Note(f"{finding['summary']}.", rule, "conflict")
    if rule == "read_from_image":
        return Note(f"{finding['file']}: {finding['message']}", rule, "file")
    if rule in _SAID_IN_FULL:
        return Note(finding["message"], rule, _SAID_IN_FULL[rule])
    if rule in ("table_not_understood", "unreadable_cell"):
        return Note(f"{place}: some cells or tables were not understood. See `drivecat inspect PDF`.", "unread", "page")
    return None


def _summary(outcomes: Sequence[Outcome], result: "Result") -> Summary:
    inputs = [result.inputs[outcome.pdf.name] for outcome in outcomes]
    failed = {each.file for each in inputs if each.message}
    findings = result.frames["findings"].iter_rows(named=True)
    notes = [_note(row) for row in findings if row["file"] not in failed or row["rule"] == "row_held_back"]
    rows = [
        _row(each, outcome, result.counts[each.file], result.series[each.file])
        for each, outcome in zip(inputs, outcomes, strict=True)
    ]
    return Summary(rows, [*_failures(inputs), *dict.fromkeys(filter(None, notes))])
