"""The report as one HTML page that needs no other file."""

from collections.abc import Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from drivecat.common import html
from drivecat.validation import crops, pdfs
from drivecat.validation.findings import Finding, Group, grouped
from drivecat.validation.reports import Report

# Pictures make up nearly all of the page's size, which should stay small enough to mail.
_MOST_PICTURES = 60
_MOST_IN_GROUP = {"error": 20, "warning": 3}  # other levels get 2


def _pictures(
    db: DuckDBPyConnection, catalog: Path, groups: Sequence[Group]
) -> dict[tuple[int, int], crops.Crop | str]:
    """By the numbers of group and cause: a picture, or why there is none. The gravest findings are served first."""
    paths = {pdf.file: pdf.path for pdf in pdfs.look_for(db, catalog) if pdf.unchanged}
    pictures: dict[tuple[int, int], crops.Crop | str] = {}
    for g, group in enumerate(groups):
        firsts: dict[object, tuple[int, Finding]] = {}  # one picture of each cell
        for e, finding in enumerate(cause.first for cause in group.causes):
            if box := crops.box(finding):
                firsts.setdefault((finding.file, finding.page, box), (e, finding))
        for e, finding in list(firsts.values())[
            : min(_MOST_IN_GROUP.get(group.level, 2), _MOST_PICTURES - len(pictures))
        ]:
            if path := paths.get(finding.file or ""):
                pictures[g, e] = crops.crop(db, path, finding) or "No picture: this part of the page cannot be drawn."
            else:
                pictures[g, e] = "No picture: the PDF has changed or moved since these values were read."
    return pictures


def as_html(report: Report, db: DuckDBPyConnection, catalog: Path) -> str:
    groups = grouped(report.findings)
    retypeset = {file for (file,) in db.execute("SELECT file FROM dc_store.documents WHERE retypeset").fetchall()}
    pictures = _pictures(db, catalog, groups)
    return html.render("validation/page.html", report=report, groups=groups, pictures=pictures, retypeset=retypeset)
