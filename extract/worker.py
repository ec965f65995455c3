"""The reading process. It takes jobs on standard input, and reports and answers on standard output; see `pool`."""

import gc
import hashlib
import os
import pickle
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from drivecat.extract import allowance, limits
from drivecat.extract.document import each_page, interpret, profiles_for
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.jobs import Allowed, Finished, Job, Remainder
from drivecat.extract.language.profile import Profile
from drivecat.extract.packing import pack
from drivecat.extract.profile_files import load_checked_profile


@cache
def _profiles(paths: Sequence[Path]) -> dict[Profile, bytes]:
    """Each with its name and text."""
    return {load_checked_profile(path): os.fsencode(path.stem) + path.read_bytes() for path in paths}


def _document(job: Job, pages: Sequence[PageGrids], restart_clock: Callable[[], None]) -> bytes | None:
    """Only the profiles that recognize a document bear on it, so a change to any other leaves it as it was."""
    every = _profiles(job.profiles)
    profiles = profiles_for(pages, list(every))
    stamp = hashlib.sha256(repr([every[profile] for profile in profiles]).encode()).hexdigest()
    return None if stamp == job.known_stamp else pack(interpret(pages, profiles, restart_clock)[0], stamp)


def count_pages(path: Path) -> int:
    from drivecat.extract.pages import pdfium  # here, since cached pages need no reader

    return pdfium.count_pages(path)


def _do(job: Job, send: Callable[[object], None], restart_clock: Callable[[], None]) -> object:
    if (total := job.cache.page_count()) is None:
        job.cache.keep_page_count(total := count_pages(job.path))
    by_index = {index: job.cache.page(index) for index in job.indexes or range(total)}
    missing = [index for index, pages in by_index.items() if not pages]
    send(Finished([index for index, pages in by_index.items() if pages], total))
    deadline = time.monotonic() + job.patience

    def in_turn() -> Iterator[int]:
        """A spread gives two pages. It is complete when the reader asks for the next."""
        for done, index in enumerate(missing, 1):
            yield index
            job.cache.keep_page(index, by_index[index])
            send(Finished([index], total))
            if time.monotonic() > deadline and len(missing) > 2 * done:
                return

    for page in each_page(job.path, job.reader, restart_clock, in_turn()) if missing else ():
        by_index[page.number - 1].append(page)
    if (done := sum(bool(by_index[index]) for index in missing)) < len(missing):
        return Remainder([tuple(missing[first : first + done]) for first in range(done, len(missing), done)])
    pages = [page for halves in by_index.values() for page in halves]
    if job.wanted == "document":
        return _document(job, pages, restart_clock)
    return pages if job.wanted == "grids" else None


def _answer(job: Job, send: Callable[[object], None], restart_clock: Callable[[], None]) -> object:
    try:
        restart_clock()
        if job.wanted != "dissents":
            return _do(job, send, restart_clock)
        from drivecat.extract.rereading import reread

        return reread(job.path, job.cells, restart_clock)
    except UnreadableFile as error:
        return error
    except MemoryError:
        return MemoryError()
    except OSError as error:
        return UnreadableFile(f"{error.strerror}. Check the file and its permissions.")
    except Exception as error:  # a fault of ours must cost only this file too
        return UnreadableFile(f"the reader failed on it ({error!r}). Please report this, with the PDF.")
    finally:
        allowance.pause()


def main(seconds: float) -> None:
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # nothing that a library prints may get among the answers
    last: Allowed | None = None

    def send(message: object) -> None:
        answers.write(pickle.dumps(message))
        answers.flush()

    def announce(seconds: float, megabytes: int) -> None:
        nonlocal last
        if (allowed := Allowed(seconds, max(megabytes, last.megabytes if last else 0))) != last:
            send(last := allowed)

    allowance.enforce(announce)
    gc.freeze()
    gc.set_threshold(100_000)
    gc.enable()
    with suppress(EOFError):
        while True:
            job = pickle.load(sys.stdin.buffer)
            send(_answer(job, send, lambda: allowance.extend(seconds, limits.READER_MEGABYTES)))
    os._exit(0)
