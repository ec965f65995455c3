"""Build the catalog from PDFs, or from folders of them. Only PDFs that changed are read again.

  drivecat build                      raw_pdfs/ to catalog.duckdb
  drivecat build raw_pdfs new.pdf     the catalog holds just what is named

The exit status is 1 if a file could not be read or gave no products, or if a row was held back.
"""

import argparse
from pathlib import Path

from drivecat import output
from drivecat.building import progress
from drivecat.building.build import build_catalog
from drivecat.building.request import Request, add_profile_options, usual_jobs


def _jobs(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 256:
        raise argparse.ArgumentTypeError("give a whole number from 1 to 256")
    return int(text)


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="PATH", help="PDFs or folders (default: raw_pdfs)")
    add("--no-cache", action="store_true", help="read every PDF again")
    add(
        "--jobs",
        type=_jobs,
        default=usual_jobs(),
        metavar="N",
        help="reading processes (default: the cores, up to 8)",
    )
    add_profile_options(parser)
    add(
        "--errata",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="errata (also read: errata.toml beside the catalog or the PDFs)",
    )
    add("--no-errata", action="store_true", help="apply no errata but those of --errata")
    add("--reader", choices=["pdfium", "pdfplumber"], default="pdfium", help="pdfplumber is the slower reference")
    add("--all", action="store_true", help="list every file and message, however many there are")
    output.add_format(parser)


def run(args: argparse.Namespace) -> int:
    request = Request(
        catalog=args.catalog,
        paths=args.paths,
        profile_folders=args.profiles,
        errata_files=args.errata,
        no_profiles=args.no_profiles,
        no_errata=args.no_errata,
        no_cache=args.no_cache,
        reader=args.reader,
        jobs=args.jobs,
    )
    summary = build_catalog(request, progress.draw)
    summary.show(args.format, args.all)
    return int(bool(summary.problems))
