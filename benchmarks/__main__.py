"""Measures drivecat against its speed targets and beside its peers, and prints Markdown. See docs/speed.md."""

import argparse
import io
import os
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from unittest.mock import patch

from benchmarks import builds, corpus, long_inputs, peers, scans, serve, sizing, values
from benchmarks.process import Failed, drivecat, medians, run, say
from benchmarks.report import Target, hardware, targets_table, time_ratio
from drivecat.building.pdfs import find_pdfs
from drivecat.common.errors import DrivecatError
from drivecat.extract.pages.ocr import MODELS_VARIABLE

PARTS = ("cold", "rebuild", "downloads", "stages", "scaling", "sql", "sizing", "inputs", "serve", "peers", "scans")
QUERY = "SELECT model, ratio, nominal_torque_nm FROM gearboxes WHERE nominal_torque_nm >= 100 ORDER BY 3, 1, 2 LIMIT 10"
SHORT_ROUNDS = 7  # for commands that take a fraction of a second


def parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python dev.py bench", description=__doc__)
    add = parser.add_argument
    add("folders", nargs="*", type=Path, metavar="FOLDER", help="PDFs to measure beside raw_pdfs/")
    add("--answers", nargs="+", type=Path, action="extend", default=[], metavar="FOLDER", help="their answers")
    add("--downloads", type=Path, metavar="FOLDER", help="a large, mixed folder of PDFs, for `downloads` and `serve`")
    add("--only", nargs="+", choices=PARTS, default=PARTS, metavar="PART", help=f"any of {', '.join(PARTS)}")
    add("--peers", nargs="+", choices=list(peers.BEST), default=list(peers.BEST), help="default: all")
    add("--peers-python", type=Path, default=peers.default_python(), metavar="FILE", help="default: .venv-peers")
    add("--runs", type=int, default=3, metavar="N", help="runs of each build and peer, for the median (default: 3)")
    args = parser.parse_args(argv)
    if args.runs < 1:
        parser.error("--runs must be at least 1")
    for folder in filter(None, (*args.answers, args.downloads)):
        if not folder.is_dir():
            parser.error(f"{folder}: no such folder")
    return args


def query_time(catalog: Path) -> list[Target]:
    commands: dict[str, list[object]] = {
        "sql": drivecat("sql", QUERY, "--catalog", catalog),
        "import": [sys.executable, "-c", "import duckdb"],
    }
    took = medians({name: partial(run, command) for name, command in commands.items()}, SHORT_ROUNDS)
    return [time_ratio("One `drivecat sql` / `import duckdb`", took["sql"].seconds, took["import"].seconds, 3)]


def downloads(args: argparse.Namespace, work: Path) -> list[Target]:
    if not args.downloads:
        return []
    pdfs = [pdf.path for pdf in find_pdfs([args.downloads])]
    race = peers.Race(args.peers_python, pdfs, partial(builds.cold, args.downloads, work, 1))
    race.run([], args.runs)
    what = f"Cold build of {len(pdfs)} downloaded PDFs, {corpus.count_pages(pdfs)} pages"
    return [*race.targets(what), *builds.one_more(args.downloads, work, args.runs)]


def measure(args: argparse.Namespace, work: Path) -> Iterator[str]:
    """The paragraphs and tables of the report."""
    folder, catalog = work / "corpus", work / "catalog.duckdb"
    pdfs = corpus.gather(args.folders, folder)
    run(builds.command(folder, catalog))  # which also leaves the byte code and the files cached
    yield f"{hardware()}. {len(pdfs)} PDFs, {corpus.count_pages(pdfs)} pages. Runs of each build and peer: {args.runs}."

    race = peers.Race(args.peers_python, pdfs, partial(builds.cold, folder, work))
    if {"cold", "peers"} & set(args.only):
        race.run(args.peers if "peers" in args.only else [], args.runs)
    parts: dict[str, Callable[[], list[Target]]] = {
        "cold": race.targets,
        "rebuild": lambda: builds.rebuilds(folder, work, args.runs),
        "downloads": lambda: downloads(args, work),
        "scaling": lambda: builds.scaling(folder, pdfs, work, args.runs),
        "sql": lambda: query_time(catalog),
        "sizing": lambda: [Target(*row) for row in sizing.measure(catalog, work)],
        "inputs": lambda: long_inputs.measure(catalog, work),
        "serve": lambda: serve.measure(args.downloads or folder, work, args.runs),
    }
    targets = []
    for name, part in parts.items():
        if name in args.only:
            say(f"Measuring: {name}")
            targets += part()
    if targets:
        yield targets_table(targets)
    if "stages" in args.only:
        say("Measuring: stages")
        yield builds.stages(folder, work, "Stage")
        if args.downloads:
            yield builds.stages(args.downloads, work, "Stage, on the downloaded PDFs")
    if "peers" in args.only:
        wanted = values.expected([corpus.ROOT / "tests" / "data" / "answers", *args.answers])
        yield race.table(wanted, values.in_catalog(catalog))
    yield from race.notes


def main(argv: Sequence[str]) -> int:
    args = parse(argv)
    try:
        with tempfile.TemporaryDirectory(prefix="drivecat-bench-") as work:
            with patch.dict(os.environ, {MODELS_VARIABLE: work}):  # no models, so no OCR: nor do the peers have any
                report = list(measure(args, Path(work)))
            if "scans" in args.only:
                say("Measuring: scans")
                report += scans.measure(Path(work))
            print("\n\n".join(report))
    except (DrivecatError, Failed) as error:
        say(f"benchmarks: {error}")
        return 2
    return 0


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    os.environ.pop("DRIVECAT_PROFILES", None)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed drivecat has its byte code, as the peers do
    sys.exit(main(sys.argv[1:]))
