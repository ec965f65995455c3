"""`validate --reread`: has each source cell read from its PDF again, and reports the values whose cells differ."""

from collections.abc import Iterator
from pathlib import Path

from duckdb import DuckDBPyConnection

from drivecat.building.request import usual_jobs
from drivecat.common.wording import count
from drivecat.extract.cache import PageCache
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Box
from drivecat.extract.jobs import Dissent, Job, PrintedCell
from drivecat.extract.pages.ocr import INSTALL, find_models
from drivecat.extract.pool import Pool
from drivecat.validation import pdfs
from drivecat.validation.findings import Finding

_CELLS = """
SELECT DISTINCT cell_id, page, x0, top, x1, bottom, printed FROM sources
WHERE file = ? AND origin = 'text' AND erratum IS NULL AND x0 IS NOT NULL AND regexp_matches(printed, '[0-9]')
ORDER BY cell_id
"""
_VALUES = """
SELECT DISTINCT series, view_name, part, item, column_name FROM sources
WHERE cell_id = ? AND erratum IS NULL ORDER BY ALL
"""
_RULES = {
    "text": ("second_reader_differs", "pdfplumber reads a cell differently", "pdfplumber reads"),
    "picture": ("picture_differs", "A cell's picture shows other digits than its text", "its picture shows"),
}


def reread(db: DuckDBPyConnection, catalog: Path) -> tuple[list[Finding], str]:
    """The findings, and a sentence on what was checked. A PDF that has changed or is gone has a finding already."""
    paths = {pdf.file: pdf.path for pdf in pdfs.look_for(db, catalog) if pdf.path and pdf.unchanged}
    cells = {file: own for file in paths if (own := _cells(db, file))}
    findings: list[Finding] = []
    checked = 0
    with Pool(usual_jobs()) as pool:
        jobs = {
            file: Job(paths[file], "pdfplumber", PageCache(Path()), "dissents", cells=cells[file]) for file in cells
        }
        for file, answer in [(file, pool.submit(job)) for file, job in jobs.items()]:
            try:
                findings += [finding for dissent in answer.result() for finding in _findings(db, file, dissent)]
                checked += len(cells[file])
            except UnreadableFile as error:
                summary = "A PDF could not be read again"
                findings.append(Finding("not_reread", "warning", "open", summary, f"pdfplumber: {error}", file=file))
    how = (
        "by pdfplumber and from their pictures." if find_models() else f"by pdfplumber. For their pictures, {INSTALL}."
    )
    return findings, f"{count(checked, 'cell')} of real text read again, {how}"


def _cells(db: DuckDBPyConnection, file: str) -> tuple[PrintedCell, ...]:
    rows = db.execute(_CELLS, [file]).fetchall()
    return tuple(PrintedCell(cell_id, page, Box(*box), text) for cell_id, page, *box, text in rows)


def _findings(db: DuckDBPyConnection, file: str, dissent: Dissent) -> Iterator[Finding]:
    cell, (rule, summary, who) = dissent.cell, _RULES[dissent.source]
    message = f"The build read “{cell.text}”, and {who} “{dissent.text}”. Look at the page, and write an erratum."
    for series, view, part, item, column in db.execute(_VALUES, [cell.cell_id]).fetchall():
        yield Finding(
            rule, "error", "open", summary, message, series, view, part, item, column, file, cell.page, *cell.box
        )
