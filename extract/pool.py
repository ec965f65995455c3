"""Reads PDFs in processes of their own, so that one which hangs or crashes its reader costs only that file.

The processes are started afresh, as on Windows and macOS, and never import the caller's main module.
"""

import pickle
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import LifoQueue
from typing import Any, Self

from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile

PART = 24  # pages that one process reads of a longer PDF
START = "import sys; sys.path[:] = sys.argv[2:]; from drivecat.extract.worker import main; main(float(sys.argv[1]))"


class _Worker:
    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None

    def ask(self, job: tuple[Any, ...]) -> Any:
        if self.process is None:
            command = [sys.executable, "-c", START, str(limits.PAGE_SECONDS), *sys.path]
            self.process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
            )
        process = self.process
        assert process.stdin and process.stdout
        try:
            pickle.dump(job, process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            timed_out = process.wait() == 1
            self.stop()
            cause = (
                f"a page took more than {limits.PAGE_SECONDS} s"
                if timed_out
                else "it crashed the reader or used up its memory"
            )
            raise UnreadableFile(f"{cause}. Save the pages with the tables as a new PDF.") from None
        if isinstance(answer, UnreadableFile):
            raise answer
        return answer

    def stop(self) -> None:
        process, self.process = self.process, None
        if process:
            process.kill()
            with suppress(OSError), process:  # closes the pipes and waits
                pass


class Pool:
    def __init__(self, jobs: int, reader: str, profiles: Sequence[Path]) -> None:
        self._reader, self._profiles = reader, tuple(profiles)
        self._workers = [_Worker() for _ in range(jobs)]
        self._idle: LifoQueue[_Worker] = LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._files, self._parts = ThreadPoolExecutor(jobs), ThreadPoolExecutor(jobs)
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._closed = True
        for worker in self._workers:
            worker.stop()
        for threads in (self._files, self._parts):
            threads.shutdown(cancel_futures=True)

    def submit(self, path: Path) -> Future[bytes]:
        """The packed `Document`, or UnreadableFile."""
        return self._files.submit(self._read, path)

    def _ask(self, *job: Any) -> Any:
        worker = self._idle.get()
        try:
            if self._closed:
                raise UnreadableFile("the build was stopped.")
            return worker.ask(job)
        finally:
            self._idle.put(worker)

    def _read(self, path: Path) -> bytes:
        answer = self._ask("whole", path, self._reader, self._profiles, PART)
        if isinstance(answer, int):
            ranges = [range(first, min(first + PART, answer)) for first in range(0, answer, PART)]
            parts = list(self._parts.map(lambda pages: self._ask("part", path, self._reader, pages), ranges))
            answer = self._ask("join", parts, self._profiles)
        return bytes(answer)
