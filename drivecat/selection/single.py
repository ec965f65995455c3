"""Sizes one application for the command, and prints the selection or one part's checks."""

import argparse
from collections.abc import Callable

from duckdb import DuckDBPyConnection

from drivecat import output
from drivecat.selection import layout, terminal
from drivecat.sizing import application, explain, select
from drivecat.sizing.query import Session
from drivecat.sizing.result import Candidate


def run(args: argparse.Namespace, top: int, connection: Callable[[], DuckDBPyConnection]) -> int:
    """Returns the exit status. `connection` waits for the catalog, so it is called as late as can be."""
    given = application.read(args.file, args.kind)
    explain.glossary()
    session, limit = Session(args.catalog, connection()), None if args.all else top
    chosen: Candidate | None
    if args.explain:
        sized, chosen = select.size_named(session, given, limit, args.explain)
    else:
        sized = select.size(session, given, limit)
        chosen = next(iter(sized.selection.candidates), None)
    cited = explain.citations(session, sized, chosen) if chosen and (args.explain or args.report) else {}
    listed = sized.selection.candidates if args.all else layout.shortlist(sized.selection, top)
    if args.report and chosen:
        from drivecat.common.files import write_text
        from drivecat.selection import report

        write_text(args.report, report.render(sized, chosen, layout.shortlist(sized.selection, top), cited))
    if args.explain and chosen:
        terminal.print_explanation(sized, chosen, cited, args.format)
    else:
        terminal.print_selection(sized, listed, args.format)
    if args.report:
        output.note(f"Wrote {args.report}." if chosen else "There is no candidate, so no report was written.")
    return int(not sized.selection.best)
