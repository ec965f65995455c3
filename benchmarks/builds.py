"""How fast `drivecat build` is: cold, after a change to nothing, a PDF or a profile, and on ten times the pages."""

import json
import shutil
import sys
import tempfile
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import duckdb

from benchmarks import corpus
from benchmarks.process import Failed, Run, drivecat, medians, peak_megabytes, run
from benchmarks.report import Target, table, time_ratio

TIMES = 10
FLYER_PAGES = 8
PROFILES = ("apex-gearboxes.toml", "rw-couplings.toml")  # one fits most of the samples, and one a single file
NEXT_EDITION = corpus.ROOT / "tests" / "data" / "next-edition" / "apex-afx-afxr.pdf"


def command(pdfs: Path, catalog: Path) -> list[object]:
    return drivecat("build", pdfs, "--catalog", catalog, "--format", "json")


def _new_catalog(work: Path) -> Path:
    """The caches are in and beside the catalog file, so a build to a new folder is cold."""
    return Path(tempfile.mkdtemp(dir=work)) / "catalog.duckdb"


def _files_read(build: Run) -> list[str]:
    return [file["file"] for file in json.loads(build.output) if file["status"] == "read"]


def cold(pdfs: Path, work: Path, worst_status: int = 0) -> Run:
    return run(command(pdfs, _new_catalog(work)), worst_status)


def stages(pdfs: Path, work: Path, title: str) -> str:
    """A table of where the time of a cold build goes."""
    seconds = json.loads(run([sys.executable, "-m", "benchmarks.stages", pdfs, _new_catalog(work)]).output)
    total = sum(seconds.values())
    rows = [[stage, f"{took:.1f} s", f"{100 * took / total:.0f} %"] for stage, took in seconds.items()]
    return table([title, "Processor time", "Share"], rows)


def _with_changed_profile(pdfs: Path, catalog: Path, name: str) -> Run:
    """Each run gives a shipped profile another name for its vendor."""
    own, shipped = catalog.parent / "profiles" / name, corpus.ROOT / "extract" / "profiles" / name
    own.parent.mkdir(exist_ok=True)
    text = (own if own.exists() else shipped).read_text(encoding="utf-8")
    own.write_text(text.replace('vendor = "', 'vendor = "New ', 1), encoding="utf-8")
    rebuild = run(command(pdfs, catalog))
    if not _files_read(rebuild):
        raise Failed("a rebuild took no notice of the profile that changed.")
    return rebuild


def rebuilds(folder: Path, work: Path, rounds: int) -> list[Target]:
    pdfs, catalog = Path(shutil.copytree(folder, work / "changing")), _new_catalog(work)
    run(command(pdfs, catalog))
    tasks = {"cold": partial(cold, pdfs, work), "again": partial(run, command(pdfs, catalog))}
    took = medians(tasks | {name: partial(_with_changed_profile, pdfs, catalog, name) for name in PROFILES}, rounds)
    if _files_read(took["again"]):
        raise Failed("a rebuild with nothing changed read PDFs.")
    [changed] = [path for path in pdfs.iterdir() if path.read_bytes() == _first_edition()]
    shutil.copyfile(NEXT_EDITION, changed)
    rebuild = run(command(pdfs, catalog))
    read = _files_read(rebuild)
    if changed.name not in read:
        raise Failed("a rebuild did not read the PDF that changed.")
    basis = f"{len(read)} of {len(json.loads(rebuild.output))} read, in {rebuild.seconds:.2f} s"
    return [
        time_ratio("Rebuild with nothing changed / cold build", took["again"].seconds, took["cold"].seconds, 0.1),
        Target("Rebuild with one PDF changed: PDFs read / changed", len(read), 1, basis),
        *(_after_profile_change(took[name], took["cold"]) for name in PROFILES),
    ]


def _after_profile_change(rebuild: Run, cold_build: Run) -> Target:
    share = f"{len(_files_read(rebuild))} of {len(json.loads(rebuild.output))}"
    what = f"Rebuild after a change to a profile that fits {share} PDFs / cold build"
    return time_ratio(what, rebuild.seconds, cold_build.seconds, 0.5)


def one_more(folder: Path, work: Path, rounds: int) -> list[Target]:
    """Adds the flyer of middling size to a catalog of all the other files. Some of those may give no products."""
    pdfs, catalog = Path(shutil.copytree(folder, work / "growing")), _new_catalog(work)
    files = json.loads(run(command(pdfs, catalog), worst_status=1).output)
    flyers = [pdfs / file["file"] for file in files if file["status"] == "read" and file["pages"] <= FLYER_PAGES]
    if not flyers:
        raise Failed(f"{folder} has no PDF of up to {FLYER_PAGES} pages that gives products.")
    flyer = sorted(flyers, key=lambda path: path.stat().st_size)[len(flyers) // 2]
    content = flyer.read_bytes()

    def add() -> Run:
        flyer.unlink()
        run(command(pdfs, catalog), worst_status=1)
        flyer.write_bytes(content)
        return run(command(pdfs, catalog), worst_status=1)

    took = medians({"cold": partial(cold, pdfs, work, 1), "added": add}, rounds)
    what = f"One flyer added to {len(files) - 1} PDFs / their cold build"
    return [time_ratio(what, took["added"].seconds, took["cold"].seconds, 0.2)]


def _first_edition() -> bytes:
    return (corpus.ROOT / "raw_pdfs" / NEXT_EDITION.name).read_bytes()


def _products(catalog: Path) -> int:
    with duckdb.connect(str(catalog), read_only=True) as db:
        return sum(len(db.view(view)) for view in ("gearboxes", "couplings", "linear_drives"))


def scaling(folder: Path, pdfs: Sequence[Path], work: Path, rounds: int) -> list[Target]:
    copies = corpus.distinct_copies(pdfs, work / "copies", TIMES)
    sets = {"once": folder, "distinct files": work / "copies", "one long file": corpus.join(copies, work / "long.pdf")}
    took = medians({name: partial(cold, path, work) for name, path in sets.items()}, rounds)
    catalogs = {name: _new_catalog(work) for name in sets}
    megabytes = {name: peak_megabytes(command(path, catalogs[name])) for name, path in sets.items()}
    targets = []
    for name in list(sets)[1:]:
        pages = sum(file["pages"] for file in json.loads(took[name].output) if file["status"] == "read")
        if pages != corpus.count_pages(copies):
            raise Failed(f"the build of {name} read only {pages} pages.")
        what, large, small = f"{TIMES} times the pages as {name}", megabytes[name], megabytes["once"]
        products, usual = _products(catalogs[name]), _products(catalogs["once"])
        if products != usual:
            what += f" (**it gives {products:,} products for {usual:,}**)"
        targets += [
            time_ratio(f"{what}: time / once", took[name].seconds, took["once"].seconds, 11),
            Target(f"{what}: peak memory / once", large / small, 2, f"{large:.0f} MB / {small:.0f} MB"),
        ]
    return targets
