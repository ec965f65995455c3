"""Build the catalog from PDFs, or from folders of them. Only PDFs that changed are read again.

  drivecat build                      raw_pdfs/ to catalog.duckdb
  drivecat build raw_pdfs new.pdf     the catalog holds just what is named

The exit status is 1 if a file could not be read or gave no products, or if a row was held back.
"""

import argparse
import os
from pathlib import Path

from drivecat import output
from drivecat.building import inputs, stamps
from drivecat.building.summary import Summary
from drivecat.warehouse.rebuild import Rebuild


def _jobs(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 256:
        raise argparse.ArgumentTypeError("give a whole number from 1 to 256")
    return int(text)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="PATH", help="PDFs or folders (default: raw_pdfs)")
    add("--no-cache", action="store_true", help="read every PDF again")
    add(
        "--jobs",
        type=_jobs,
        default=min(_cores(), 8),
        metavar="N",
        help="reading processes (default: the cores, up to 8)",
    )
    inputs.add_profiles_option(parser)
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
    output.add_format(parser)


def run(args: argparse.Namespace) -> int:
    pdfs, profiles, errata = inputs.find_pdfs(args.paths), inputs.find_profiles(args), inputs.find_errata(args)
    key = stamps.reading_key(profiles, args.reader)
    fingerprint = stamps.fingerprint(key, pdfs, errata)
    with Rebuild(args.catalog) as job:
        if not args.no_cache and job.fingerprint == fingerprint and (summary := Summary.from_json(job.summary or "")):
            job.unchanged()
            return summary.show(args.format, f"Nothing has changed: {args.catalog} is up to date.")
        from drivecat.building.pipeline import build
        from drivecat.building.reading import Settings

        settings = Settings(key, args.reader, profiles, args.jobs, not args.no_cache)
        summary, written = build(job, pdfs, errata, settings, fingerprint)
    if written:
        return summary.show(args.format, f"Built {args.catalog}. `drivecat validate` lists what is doubtful in it.")
    left = f"{args.catalog} stays as it was" if args.catalog.exists() else "no catalog was written"
    return summary.show(args.format, f"No PDF gave products, so {left}.")
