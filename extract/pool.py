"""Reads PDFs in processes of their own, so that one which hangs or crashes its reader costs only that file.

The processes are started afresh, as on Windows and macOS, and never import the caller's main module.
"""

import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from queue import LifoQueue
from typing import Any, Self

from drivecat.common.errors import DrivecatError
from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.jobs import Allowed, Finished, Job, Remainder

PATIENCE_SECONDS = 1.5  # a PDF that takes longer is shared among the processes
START = (
    "import gc, sys; gc.disable(); sys.path[:] = sys.argv[2:]; "
    "from drivecat.extract.worker import main; main(float(sys.argv[1]))"
)
_SAVE_PAGES = "Save the pages with the tables as a new PDF."

OnPages = Callable[[Finished], object]


class _Worker:
    def __init__(self) -> None:
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (closed in `close`)
        self._allowed: Allowed | None = None
        command = [sys.executable, "-c", START, str(limits.PAGE_SECONDS), *sys.path]
        try:
            self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log)
        except OSError as error:
            self._log.close()
            raise _cannot_start(str(error)) from error

    @property
    def is_running(self) -> bool:
        return self._process.poll() is None

    def ask(self, job: Job, on_pages: OnPages) -> Any:
        answer = self._exchange(job, on_pages)
        if isinstance(answer, MemoryError) and self._allowed:
            raise UnreadableFile(f"reading it needs more than {self._allowed.megabytes:,} MB. Split it.")
        if isinstance(answer, UnreadableFile):
            raise answer
        return answer

    def _exchange(self, job: Job, on_pages: OnPages) -> Any:
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump(job, self._process.stdin)
            self._process.stdin.flush()
            while isinstance(message := pickle.load(self._process.stdout), Allowed | Finished):
                if isinstance(message, Allowed):
                    self._allowed = message
                else:
                    on_pages(message)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            raise self._why_it_ended() from None
        return message

    def _why_it_ended(self) -> Exception:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(5)
        self.kill()
        self._log.seek(0)
        log = self._log.read().decode(errors="replace").strip()
        if self._allowed is None:
            return _cannot_start(log.rpartition("\n")[2] or f"exit status {self._process.returncode}")
        if "Timeout (" in log:
            return UnreadableFile(f"a page took more than {self._allowed.seconds:g} s. {_SAVE_PAGES}")
        return UnreadableFile(f"it crashed the reader or used up its memory. {_SAVE_PAGES}")

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()

    def close(self) -> None:
        with suppress(OSError), self._log, self._process:  # closes the pipes
            self.kill()


def _cannot_start(cause: str) -> DrivecatError:
    return DrivecatError(
        f"The process that reads PDFs could not start ({cause}). No PDF is at fault. "
        "Install drivecat again, and check that nothing keeps Python from starting another process."
    )


class Pool:
    """Processes start when they are first needed."""

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._workers: list[_Worker] = []
        self._idle: LifoQueue[_Worker | None] = LifoQueue()
        for _ in range(jobs):
            self._idle.put(None)
        self._files, self._parts = ThreadPoolExecutor(jobs), ThreadPoolExecutor(jobs)
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._closed = True
        for worker in self._workers:
            worker.kill()
        for threads in (self._files, self._parts):
            threads.shutdown(cancel_futures=True)
        for worker in self._workers:
            worker.close()

    def submit(self, job: Job, on_pages: OnPages = lambda pages: None) -> Future[Any]:
        """What the job wants, or UnreadableFile. `on_pages` is called from other threads."""
        return self._files.submit(self._read, job, on_pages)

    def _read(self, job: Job, on_pages: OnPages) -> Any:
        answer = self._ask(replace(job, patience=PATIENCE_SECONDS) if self._jobs > 1 else job, on_pages)
        if not isinstance(answer, Remainder):
            return answer
        parts = [replace(job, wanted="nothing", indexes=part) for part in answer.parts]
        list(self._parts.map(lambda part: self._ask(part, on_pages), parts))
        return self._ask(job, on_pages)

    def _ask(self, job: Job, on_pages: OnPages) -> Any:
        worker = self._idle.get()
        try:
            if not self._closed and not (worker and worker.is_running):
                self._workers.append(worker := _Worker())
            if self._closed or worker is None:
                raise UnreadableFile("the build was stopped.")
            return worker.ask(job, on_pages)
        finally:
            self._idle.put(worker)
