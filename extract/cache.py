"""What was found on each page of one PDF, kept in a folder as each page finishes.

Grids are the slow part of reading, and no profile changes them. A file that is missing, damaged or cannot be written
only means that its page is read again.
"""

import os
import threading
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drivecat.extract.encoding import decode, encode


@dataclass(frozen=True)
class PageCache:
    """The name of `folder` must settle the PDF's content and the way in which it is read."""

    folder: Path

    def page(self, index: int) -> list[Any]:
        """The page's grids, in two records for a spread; none if it has not been read."""
        return self._load(f"page-{index + 1}")

    def keep_page(self, index: int, pages: list[Any]) -> None:
        self._store(f"page-{index + 1}", pages)

    def page_count(self) -> int | None:
        found = self._load("count")
        return found[0] if found else None

    def keep_page_count(self, count: int) -> None:
        self._store("count", [count])

    def _load(self, name: str) -> list[Any]:
        try:
            return list(decode((self.folder / name).read_bytes()))
        except (OSError, ValueError, TypeError):
            return []

    def _store(self, name: str, records: list[Any]) -> None:
        draft = self.folder / f"{name}.{os.getpid()}.{threading.get_ident()}"
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(encode(records))
            os.replace(draft, self.folder / name)
