"""How far the reading of PDFs has come, and a bar that shows it on a terminal."""

import sys
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from drivecat.common.wording import count
from drivecat.extract.jobs import Finished

WIDTH = 30


@dataclass(frozen=True)
class Progress:
    """`share` runs from 0 to 1. A PDF's pages are known only once it is open, so each PDF counts by its size."""

    share: float
    files_done: int
    files: int
    pages_done: int


OnProgress = Callable[[Progress], object]


class Tracker:
    """Adds up what the reading threads report."""

    def __init__(self, sizes: Mapping[str, int], on_progress: OnProgress) -> None:
        whole = sum(sizes.values()) or 1
        self._weights = {key: size / whole for key, size in sizes.items()}
        self._pages: dict[str, set[int]] = {key: set() for key in sizes}
        self._shares = dict.fromkeys(sizes, 0.0)
        self._files_done = 0
        self._on_progress, self._lock = on_progress, threading.Lock()

    def pages_finished(self, key: str, pages: Finished) -> None:
        with self._lock:
            self._pages[key].update(pages.indexes)
            self._report(key, len(self._pages[key]) / (pages.total + 1))  # the last step is their meaning

    def file_finished(self, key: str, *_: object) -> None:
        with self._lock:
            self._files_done += 1
            self._report(key, 1)

    def _report(self, key: str, share: float) -> None:
        self._shares[key] = share * self._weights[key]
        pages = sum(map(len, self._pages.values()))
        self._on_progress(Progress(min(sum(self._shares.values()), 1), self._files_done, len(self._pages), pages))


def draw(progress: Progress) -> None:
    if sys.stderr.isatty():
        bar = "#" * int(WIDTH * progress.share)
        line = f"Reading [{bar:<{WIDTH}}] {progress.files_done} of {progress.files} PDFs, "
        line += count(progress.pages_done, "page")
        shown = line if progress.files_done < progress.files else " " * len(line)
        print(shown, end="\r", file=sys.stderr, flush=True)
