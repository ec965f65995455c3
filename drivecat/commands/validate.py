"""Report what is doubtful in the catalog: likely misprints, gaps, tables not understood, and PDFs that changed.

Examples:
  drivecat validate
  drivecat validate --output report.html
  drivecat validate --format junit --fail-on warning > report.xml
  drivecat validate --new
  drivecat validate --reread
"""

import argparse
import sys
from pathlib import Path

from duckdb import DuckDBPyConnection

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.common.files import write_text
from drivecat.validation import reports
from drivecat.validation.findings import SEVERITIES, Finding
from drivecat.warehouse import history, notes
from drivecat.warehouse.catalog import reading

_FORMAT_OF_SUFFIX = {".csv": "csv", ".json": "json", ".xml": "junit", ".html": "html", ".htm": "html"}
_NOTE = "reported"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format",
        choices=["table", "csv", "json", "junit", "html"],
        help="default: by the ending of --output, else table",
    )
    output.add_excel_options(parser)
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the report to a file")
    parser.add_argument(
        "--fail-on",
        choices=[*SEVERITIES, "never"],
        default="error",
        help="exit with status 1 on an open finding this grave or graver (default: error)",
    )
    parser.add_argument("--new", action="store_true", help="show and count only what the last report did not have")
    parser.add_argument(
        "--reread", action="store_true", help="read each source cell again: with pdfplumber, and from its picture"
    )
    parser.add_argument("--all", action="store_true", help="list every place of each finding, in the table or in CSV")


def _render(report: reports.Report, db: DuckDBPyConnection, args: argparse.Namespace) -> str:
    form = args.format or (args.output and _FORMAT_OF_SUFFIX.get(args.output.suffix.lower())) or "table"
    if form == "html":
        from drivecat.validation.page import as_html

        return as_html(report, db, args.catalog)
    if form == "table":
        return reports.as_text(report, args.all)
    if form == "csv":
        return reports.as_csv(report, args.all)
    return {"json": reports.as_json, "junit": reports.as_junit}[form](report)


def _remember(findings: list[Finding], args: argparse.Namespace) -> None:
    try:
        notes.write(args.catalog, _NOTE, [finding.identity for finding in findings])
    except DrivecatError as error:  # a catalog in a read-only folder can still be validated
        if args.new:
            output.note(f"This report is not noted, so --new will repeat it. {error}")


def _reread(db: DuckDBPyConnection, catalog: Path) -> list[Finding]:
    from drivecat.validation.rereading import reread

    findings, checked = reread(db, catalog)
    output.note(checked)
    return findings


def run(args: argparse.Namespace) -> int:
    with reading(args.catalog) as db:
        from drivecat.validation.gather import gather  # pandera is slow to import: not for --help or a wrong path

        findings = gather(db, args.catalog, _reread(db, args.catalog) if args.reread else ())
        known = set(notes.read(args.catalog, _NOTE) if args.new else ())
        report = reports.Report(
            catalog=args.catalog.name,
            build=next(reversed(history.builds(db)), None),
            findings=[finding for finding in findings if finding.identity not in known],
            earlier=[finding for finding in findings if finding.identity in known] if args.new else None,
            fail_on=args.fail_on,
        )
        text = _render(report, db, args)
    if args.output:
        write_text(args.output, text)
        output.note(f"{report.conclusion} Wrote {args.output}.")
    else:
        sys.stdout.write(text)
        sys.stdout.flush()
    _remember(findings, args)  # last, so that a report that was never delivered hides nothing from the next
    return 0 if report.passed else 1
