"""Gets each PDF's document: from the last build if it still holds, else from a reading process."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, replace
from pathlib import Path

from drivecat.building.inputs import Pdf
from drivecat.building.progress import Progress
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.packing import Packed, unpack
from drivecat.extract.pool import Pool
from drivecat.warehouse.rebuild import Reading


@dataclass(frozen=True)
class Outcome:
    """`status` is `read`, `cached`, `failed` or `kept`. `reading` is what the next build may use again."""

    pdf: Pdf
    status: str
    document: Packed
    reading: Reading | None = None
    message: str | None = None


@dataclass(frozen=True)
class Settings:
    key: str
    reader: str
    profiles: Sequence[Path]
    jobs: int
    use_cache: bool


def _unpack(reading: Reading | None) -> Packed | None:
    try:
        return unpack(reading.blob) if reading else None
    except ValueError:
        return None


def read_all(
    pdfs: Sequence[Pdf], earlier: Sequence[Reading], settings: Settings, meanwhile: Callable[[], object]
) -> list[Outcome]:
    """`meanwhile` runs while the processes read."""
    valid = {r.sha256: r for r in earlier if r.key == settings.key and settings.use_cache}
    cached = {pdf.sha256: doc for pdf in pdfs if pdf.sha256 and (doc := _unpack(valid.get(pdf.sha256)))}
    wanted = {pdf.sha256: pdf for pdf in pdfs if pdf.sha256 and pdf.sha256 not in cached}
    progress = Progress(len(wanted))
    with Pool(settings.jobs, settings.reader, settings.profiles) as pool:
        futures: dict[str, Future[bytes]] = {}
        for sha256, pdf in sorted(wanted.items(), key=lambda pair: -pair[1].size):
            futures[sha256] = pool.submit(pdf.path)
            futures[sha256].add_done_callback(progress.advance)
        meanwhile()
        outcomes = []
        for pdf in pdfs:
            if pdf.sha256 is None:
                outcomes.append(Outcome(pdf, "failed", Packed(), message=pdf.fault))
            elif pdf.sha256 in cached:
                outcomes.append(Outcome(pdf, "cached", cached[pdf.sha256], replace(valid[pdf.sha256], file=pdf.name)))
            else:
                outcomes.append(_await(pdf, futures[pdf.sha256], Reading(pdf.name, pdf.sha256, settings.key, b"")))
    last_good = {reading.file: reading for reading in earlier}
    return [_or_last_good(outcome, last_good.get(outcome.pdf.name)) for outcome in outcomes]


def _await(pdf: Pdf, future: Future[bytes], reading: Reading) -> Outcome:
    try:
        blob = future.result()
    except UnreadableFile as error:
        return Outcome(pdf, "failed", Packed(), message=str(error))
    return Outcome(pdf, "read", unpack(blob), replace(reading, blob=blob))


def _or_last_good(outcome: Outcome, earlier: Reading | None) -> Outcome:
    message = outcome.message or outcome.document.problem
    if message is None:
        return outcome
    document = _unpack(earlier)
    if document and not document.problem:
        return Outcome(outcome.pdf, "kept", document, earlier, f"{message} Its last good data stays in the catalog.")
    return replace(outcome, status="failed", message=message)
