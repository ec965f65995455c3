"""How fast the pages of `drivecat serve` answer: the preview after one choice, and the lists."""

import json
import statistics
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

import duckdb

from benchmarks import builds, corpus
from benchmarks.process import Failed, Run, drivecat, medians, run
from benchmarks.report import Target, time_ratio
from drivecat.building.pdfs import find_pdfs

ROUNDS = 7
LISTS = {"Datasheets": "", "Parts": "parts?view=couplings&sort=rated_torque_nm", "Correct": "correct/"}
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


@contextmanager
def _serving(catalog: Path) -> Iterator[str]:
    command = list(map(str, drivecat("serve", "--no-browser", "--catalog", catalog)))
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            if not server.stdout or not (address := server.stdout.readline().strip()):
                raise Failed("`drivecat serve` printed no address.")
            yield address
        finally:
            server.terminate()


def _fetch(address: str, sent: object = None) -> Run:
    body = None if sent is None else json.dumps(sent).encode()
    start = time.perf_counter()
    with _DIRECT.open(urllib.request.Request(address, body, {"Content-Type": "application/json"})) as answer:
        text = answer.read().decode()
    return Run(time.perf_counter() - start, text)


def measure(folder: Path, work: Path, rounds: int) -> list[Target]:
    catalog = Path(tempfile.mkdtemp(dir=work)) / "catalog.duckdb"
    files = json.loads(run(builds.command(folder, catalog), 1).output)
    pdfs = {pdf.name: pdf.path for pdf in find_pdfs([folder])}
    longest = max((file for file in files if file["status"] == "read"), key=lambda file: file["pages"])["file"]
    cold = medians({"cold": partial(builds.cold, pdfs[longest], work)}, rounds)["cold"]
    what = (
        f"Preview after one choice / cold build, on {pdfs[longest].name} ({corpus.count_pages([pdfs[longest]])} pages)"
    )
    with _serving(catalog) as address:
        return [
            time_ratio(what, _preview(address, catalog, longest), cold.seconds, 0.1),
            *_lists(address, catalog, len(pdfs)),
        ]


def _preview(address: str, catalog: Path, file: str) -> float:
    """At the page with the most values. Each choice is new, so none is answered from memory."""
    with duckdb.connect(str(catalog), read_only=True) as db:
        fullest = "SELECT page FROM sources WHERE file = ? GROUP BY page ORDER BY count(*) DESC, page LIMIT 1"
        pages = db.execute(fullest, [file]).fetchall()
    if not pages:
        raise Failed(f"{file} gave no values, so it has no preview to measure.")
    target = f"{address}review/preview?{urlencode({'file': file, 'page': pages[0][0]})}"
    _fetch(target, {})  # as opening the page does
    lessons = [{"about": "heading", "heading": letter, "meaning": "ignore"} for letter in "ABCDEFG"]
    answers = [_fetch(target, {"lessons": lessons[:count]}) for count in range(1, len(lessons) + 1)]
    if not all("<tbody>" in answer.output for answer in answers):
        raise Failed(f"a preview of {file} showed no parts.")
    return statistics.median(answer.seconds for answer in answers)


def _lists(address: str, catalog: Path, files: int) -> list[Target]:
    """A list is quick if it takes no longer than twice the plainest query from the command line."""
    tasks = {name: partial(_fetch, address + path) for name, path in LISTS.items()}
    took = medians(tasks | {"sql": partial(run, drivecat("sql", "SELECT 1", "--catalog", catalog))}, ROUNDS)
    return [
        time_ratio(
            f"The page {name} with {files} PDFs / one `drivecat sql`", took[name].seconds, took["sql"].seconds, 2
        )
        for name in LISTS
    ]
