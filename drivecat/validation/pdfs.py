"""Whether the PDFs are still those that the catalog was built from."""

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from drivecat.validation.findings import Finding


@dataclass(frozen=True)
class PdfOnDisk:
    """`path` is None if the file cannot be found or opened."""

    file: str
    path: Path | None
    unchanged: bool


def _find(file: str, sha256: str | None, places: Sequence[Path]) -> PdfOnDisk:
    for path in places:
        try:
            if path.is_file():
                with path.open("rb") as content:
                    return PdfOnDisk(file, path, hashlib.file_digest(content, "sha256").hexdigest() == sha256)
        except OSError:
            continue
    return PdfOnDisk(file, None, unchanged=False)


def _as_on_disk(path: str) -> str:
    """The build stores the bytes of a name that are not UTF-8 as escapes."""
    return path if os.name == "nt" else re.sub(r"\\x([89a-f][0-9a-f])", lambda m: chr(0xDC00 + int(m[1], 16)), path)


def look_for(db: DuckDBPyConnection, catalog: Path) -> list[PdfOnDisk]:
    """The files that were read. One that is not where it was may have moved together with the catalog."""
    rows = db.execute("SELECT file, path, sha256 FROM dc_store.documents WHERE status = 'read'").fetchall()
    beside = catalog.resolve().parent
    return [
        _find(file, sha256, [beside / _as_on_disk(path or file), beside / "raw_pdfs" / file, beside / file])
        for file, path, sha256 in rows
    ]


def findings(pdfs: Sequence[PdfOnDisk]) -> Iterator[Finding]:
    for pdf in pdfs:
        if pdf.path is None:
            summary = "A PDF is not where the build read it"
            message = "It cannot be compared with the catalog. Put it back, or build from its new place."
            yield Finding("pdf_missing", "warning", "open", summary, message, file=pdf.file)
        elif not pdf.unchanged:
            summary = "A PDF has changed since the build"
            message = "The catalog holds the values of its earlier content. Run `drivecat build`."
            yield Finding("pdf_changed", "warning", "open", summary, message, file=pdf.file)
