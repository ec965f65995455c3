"""How much of the samples is read from scans of them, and what that costs."""

import json
import subprocess
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil
import pypdfium2

from benchmarks import answers, builds, corpus
from benchmarks.process import Failed, run
from benchmarks.report import Target, table, targets_table, time_ratio
from benchmarks.scanner import CLEAN, POOR, Scanner
from drivecat.extract import limits
from drivecat.extract.document import read_grids
from drivecat.extract.pages.ocr import INSTALL, find_models

SCANS = {"200 dpi": CLEAN, "150 dpi, 1.5° askew, with noise, JPEG quality 60": POOR}
TIMED_PAGES = (1, 2)  # of each sample; all have tables


def measure(work: Path) -> Iterator[str]:
    if not find_models():
        yield f"Scans were not measured. To measure them, {INSTALL}."
        return
    rows, peaks, read_again = [], [], 0
    for name, scanner in SCANS.items():
        folder = _scan_samples(scanner, work)
        command = builds.command(folder, folder / "catalog.duckdb")
        start = time.perf_counter()
        peaks.append(_largest_process(command))
        seconds = (time.perf_counter() - start) / corpus.count_pages(sorted(folder.glob("*.pdf")))
        read_again += sum(file["status"] == "read" for file in json.loads(run(command, worst_status=1).output))
        score = answers.score(answers.views_of(folder / "catalog.duckdb"), corpus.ROOT / "tests" / "data" / "answers")
        share = f"{score.right:,} ({100 * score.right / (score.right + len(score.missing)):.1f} %)"
        rows.append([name, share, str(len(score.wrong)), f"{seconds:.1f} s"])
    yield table(["The samples as scans", "Values right", "Wrong", "Build time for each page"], rows)
    limit = limits.OCR_MEGABYTES
    yield targets_table(
        [
            _beside_the_engine(work / f"scans-{CLEAN.dpi}"),
            Target("Peak memory of a reading process / its limit", max(peaks) / limit, 1, f"{max(peaks):.0f} MB"),
            Target("Scans that a second build reads", read_again, 0),
        ]
    )


def _scan_samples(scanner: Scanner, work: Path) -> Path:
    folder = work / f"scans-{scanner.dpi}"
    folder.mkdir()
    for pdf in sorted((corpus.ROOT / "raw_pdfs").glob("*.pdf")):
        scanner.scan(pdf, folder / pdf.name)
    return folder


def _largest_process(command: list[object]) -> float:
    """Runs a build, and gives the highest resident memory of any of its readers, in MB."""
    peak = 0
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as build:
        while build.poll() is None:
            with suppress(psutil.Error):  # one of them has just ended
                peak = max([peak, *(reader.memory_info().rss for reader in psutil.Process(build.pid).children())])
            time.sleep(0.1)
    if build.returncode not in (0, 1):
        raise Failed(f"a build of scans ended with status {build.returncode}.")
    return peak / 1e6


def _beside_the_engine(folder: Path) -> Target:
    """Both have one thread and their models loaded, and take turns."""
    from rapidocr import RapidOCR

    threads = {f"EngineConfig.onnxruntime.{which}_op_num_threads": 1 for which in ("intra", "inter")}
    engine, pdfs = RapidOCR(params={"Global.log_level": "error", **threads}), sorted(folder.glob("*.pdf"))
    read_grids(pdfs[0], indexes=[0])
    ours = theirs = 0.0
    for path in pdfs:
        with pypdfium2.PdfDocument(path) as pdf:
            for index in TIMED_PAGES:
                picture, start = pdf[index].render(scale=CLEAN.dpi / 72).to_pil(), time.perf_counter()
                engine(picture)
                middle = time.perf_counter()
                read_grids(path, indexes=[index])
                ours, theirs = ours + time.perf_counter() - middle, theirs + middle - start
    what = f"{len(pdfs) * len(TIMED_PAGES)} scanned pages to grids / RapidOCR's own reading of them"
    return time_ratio(what, ours, theirs, 1.5)
