"""Each PDF with its status and what it gave."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from drivecat import queries
from drivecat.serve.records import Record, records
from drivecat.serve.workspace import Workspace, content_hash

STATUSES = ("no parts", "unreadable", "missing", "changed", "not built", "to check", "read")
"""Those that need attention most come first."""


@dataclass(frozen=True)
class Datasheet:
    """`doubts` counts open findings on cells, `pictured` the cells read from a picture that nobody has confirmed."""

    file: str
    status: str
    message: str | None = None
    vendor: str | None = None
    edition: str | None = None
    pages: int | None = None
    series: Sequence[str] = ()
    parts: int = 0
    doubts: int = 0
    pictured: int = 0
    tables_not_understood: int = 0
    lacks_diameter: bool = False

    @property
    def cause(self) -> str:
        """The message without its advice on commands, for which the page has links."""
        return " ".join(sentence for sentence in re.split(r"(?<=\.) ", self.message or "") if "`" not in sentence)


def datasheets(workspace: Workspace, problems: Sequence[str]) -> list[Datasheet]:
    """`problems` are the last build's. They explain the files of a build that wrote no catalog."""
    pdfs, found = workspace.pdfs(), {}
    if workspace.catalog.exists():
        with workspace.reading() as db:
            for row in records(db, queries.text("serve/datasheets")):
                on_disk = _on_disk(pdfs.get(row["file"]), row.pop("sha256"))
                found[row["file"]] = Datasheet(**row | on_disk)
    for name in pdfs.keys() - found.keys():
        problem = next((text.removeprefix(f"{name}: ") for text in problems if text.startswith(f"{name}: ")), None)
        found[name] = Datasheet(name, "no parts" if problem else "not built", problem)
    return sorted(found.values(), key=lambda sheet: (STATUSES.index(sheet.status), sheet.file.casefold()))


def _on_disk(path: Path | None, sha256: str | None) -> Record:
    if path is None:
        return {"status": "missing", "message": "the PDF is no longer there. The next build withdraws its parts."}
    if sha256 and content_hash(path) != sha256:
        return {"status": "changed", "message": "the PDF has changed since it was read. Build again."}
    return {}
