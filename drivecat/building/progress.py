"""A progress bar, drawn only on a terminal."""

import sys
import threading

WIDTH = 30


class Progress:
    def __init__(self, total: int) -> None:
        self.total, self.done = total, -1
        self._lock = threading.Lock()
        self.advance()

    def advance(self, *_: object) -> None:
        with self._lock:
            self.done += 1
            if self.total and sys.stderr.isatty():
                filled = WIDTH * self.done // self.total
                line = f"Reading [{'#' * filled:<{WIDTH}}] {self.done} of {self.total} PDFs"
                print(line if self.done < self.total else " " * len(line), end="\r", file=sys.stderr, flush=True)
