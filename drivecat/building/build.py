"""One build, from its request to its summary. With nothing to do, it loads neither the readers nor Polars."""

from drivecat.building import stamps
from drivecat.building.progress import OnProgress
from drivecat.building.request import Request
from drivecat.building.summary import Summary
from drivecat.warehouse.rebuild import Rebuild


def build_catalog(request: Request, on_progress: OnProgress = lambda progress: None) -> Summary:
    """It prints nothing, and may run in any thread. Bad input raises DrivecatError."""
    pdfs, profiles, errata = request.pdfs(), request.profiles(), request.errata()
    keys = stamps.stamp(request.reader, profiles, pdfs, errata)
    with Rebuild(request.catalog) as job:
        is_current = job.fingerprint == keys.catalog and not request.no_cache
        if is_current and (summary := Summary.from_json(job.summary or "")):
            job.unchanged()
            return summary.ending(f"Nothing has changed: {request.catalog} is up to date.")
        from drivecat.building.pipeline import rebuild

        return rebuild(job, request, pdfs, keys, on_progress)
