"""Gets each PDF's facts: from the last build if they still hold, else from a reading process."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from drivecat.building.caches import Caches
from drivecat.building.pdfs import Pdf, identify
from drivecat.building.progress import OnProgress, Tracker
from drivecat.building.request import Request, usual_jobs
from drivecat.building.stamps import Stamps, pages_key
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.jobs import Job
from drivecat.extract.packing import Packed, unpack
from drivecat.extract.pool import Pool
from drivecat.warehouse.rebuild import StoredFacts

if TYPE_CHECKING:
    from drivecat.extract.grids.page_grids import PageGrids


@dataclass(frozen=True)
class Outcome:
    """`status` is `read`, `failed` or `kept`. `reading` is what the next build may use again."""

    pdf: Pdf
    status: str
    document: Packed
    reading: StoredFacts | None = None
    message: str | None = None
    is_cached: bool = False


def grids_of(catalog: Path, path: Path, reader: str = "pdfium") -> list["PageGrids"]:
    """A PDF's grids, from the catalog's cache. Pages that it lacks are read and kept. Raises UnreadableFile."""
    import drivecat.extract.document  # noqa: F401 (the cache gives only records whose modules are loaded)

    pdf = identify(path.name, path)
    if pdf.sha256 is None:
        raise UnreadableFile(pdf.fault)
    cache = Caches(catalog, pages_key(reader)).of(pdf.sha256)
    kept = [cache.page(index) for index in range(cache.page_count() or 0)]
    if kept and all(kept):
        return [page for halves in kept for page in halves]
    with Pool(usual_jobs()) as pool:
        return list(pool.submit(Job(pdf.path, reader, cache, "grids")).result())


def _unpack(reading: StoredFacts | None) -> Packed | None:
    try:
        return unpack(reading.blob) if reading else None
    except ValueError:
        return None


@contextmanager
def reading(
    request: Request, pdfs: Sequence[Pdf], earlier: Sequence[StoredFacts], stamps: Stamps, on_progress: OnProgress
) -> Iterator[Callable[[], list[Outcome]]]:
    """Starts to read. The block may do other work, and then calls what it was given to wait for the outcomes."""
    usable = [each for each in earlier if each.key.startswith(stamps.pages) and not request.no_cache]
    known = {each.sha256: document for each in usable if (document := _unpack(each))}
    current = {each.sha256 for each in usable if each.key == stamps.facts} & known.keys()
    wanted = {pdf.sha256: pdf for pdf in pdfs if pdf.sha256 and pdf.sha256 not in current}
    last_good = {each.file: each for each in earlier}
    caches, profiles = Caches(request.catalog, stamps.pages), tuple(request.profiles())
    tracker = Tracker({sha256: pdf.size for sha256, pdf in wanted.items()}, on_progress)
    futures: dict[str, Future[bytes | None]] = {}

    def outcome(pdf: Pdf) -> Outcome:
        if pdf.sha256 is None:
            return Outcome(pdf, "failed", Packed(), message=pdf.fault)
        try:
            blob = futures[pdf.sha256].result() if pdf.sha256 in futures else None
        except UnreadableFile as error:
            return Outcome(pdf, "failed", Packed(), message=str(error))
        document = unpack(blob) if blob else known[pdf.sha256]
        kept = StoredFacts(pdf.name, pdf.sha256, stamps.facts, document.blob)
        return Outcome(pdf, "read", document, kept, is_cached=not blob)

    if request.no_cache:
        caches.keep_only(())
    with Pool(request.jobs) as pool:
        for sha256, pdf in sorted(wanted.items(), key=lambda pair: -pair[1].size):
            stamp = known.get(sha256, Packed()).profile_stamp
            job = Job(pdf.path, request.reader, caches.of(sha256), "document", profiles, stamp)
            futures[sha256] = pool.submit(job, partial(tracker.pages_finished, sha256))
            futures[sha256].add_done_callback(partial(tracker.file_finished, sha256))
        yield lambda: [_or_last_good(outcome(pdf), last_good.get(pdf.name)) for pdf in pdfs]


def _or_last_good(outcome: Outcome, earlier: StoredFacts | None) -> Outcome:
    message = outcome.message or outcome.document.problem
    if message is None:
        return outcome
    document = _unpack(earlier)
    if document and not document.problem:
        return Outcome(outcome.pdf, "kept", document, earlier, f"{message} Its last good data stays in the catalog.")
    return replace(outcome, status="failed", message=message)
