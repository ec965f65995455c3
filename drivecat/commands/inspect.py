"""Say for each page which tables were found, how each heading was read, and what a profile would need.

drivecat inspect new.pdf
drivecat inspect new.pdf --html new.html     draws the grids over the pages
"""

import argparse
from dataclasses import asdict
from pathlib import Path

from drivecat import output
from drivecat.building.pdfs import as_text
from drivecat.building.pipeline import load_profiles
from drivecat.building.request import Request, add_profile_options
from drivecat.common import files
from drivecat.common.errors import DrivecatError
from drivecat.extract.document import read_grids
from drivecat.extract.errors import UnreadableFile
from drivecat.inspection import text
from drivecat.inspection.advice import suggest_profile
from drivecat.inspection.recognition import PrintedText
from drivecat.inspection.survey import survey_of

_CSV = ["page", "table", "status", "message", "heading", "reading"]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pdf", type=Path, metavar="PDF")
    parser.add_argument(
        "--html",
        type=Path,
        nargs="?",
        const=Path(),
        metavar="FILE",
        help="also write a page (default: the PDF's name, here)",
    )
    add_profile_options(parser)
    output.add_format(parser)


def run(args: argparse.Namespace) -> int:
    name = as_text(args.pdf.name)
    if not args.pdf.is_file():
        raise DrivecatError(f"{as_text(args.pdf)}: it is not a file. Name one PDF.")
    request = Request(args.catalog, profile_folders=args.profiles, no_profiles=args.no_profiles)
    try:
        profiles, pages = load_profiles(request.profiles()), read_grids(args.pdf)
    except UnreadableFile as error:
        raise DrivecatError(f"{name}: {error}") from None
    found = survey_of(pages, name, profiles)[0]
    suggestion = suggest_profile(found, PrintedText(pages))
    if args.html:
        from drivecat.inspection.page import render

        target = Path(args.pdf.stem + ".html") if args.html == Path() else args.html
        files.write_text(target, render(found, args.pdf, suggestion))
        output.note(f"Wrote {target}")
    if args.format == "json":
        data = asdict(found)
        for table in (table for page in data["pages"] for table in page["tables"]):
            del table["cells"]
        output.print_json(data | {"suggested_profile": suggestion})
    elif args.format == "csv":
        rows = [
            [page.page, number, table.status, table.message, *reading]
            for page in found.pages
            for number, table in enumerate(page.tables, 1)
            for reading in table.headings.items() or [(None, None)]
        ]
        output.print_rows(_CSV, rows, "csv")
    else:
        advice = ["", text.ADVICE, ""]
        for line in [*text.lines(found), *(advice + suggestion.splitlines() if suggestion else [])]:
            print(output.display(line))
    return 0
