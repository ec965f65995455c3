"""The reading process. It takes pickled jobs on standard input and answers on standard output; see `pool`."""

import faulthandler
import gc
import os
import pickle
import sys
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, BinaryIO

from drivecat.extract import limits
from drivecat.extract.document import interpret, read_sheets
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.meaning.profile import Profile
from drivecat.extract.packing import pack
from drivecat.extract.pages.pdfium import count_pages
from drivecat.extract.profile_files import load_profile


@cache
def _profiles(paths: Sequence[Path]) -> list[Profile]:
    return [load_profile(path) for path in paths]


def _answer(job: tuple[Any, ...], on_page: Callable[[], None]) -> object:
    """A short PDF is read in one job. A long one is counted, read in parts, and then joined."""
    match job:
        case "whole", path, reader, profiles, most_pages:
            if (pages := count_pages(path)) > most_pages:
                return pages
            return pack(interpret(read_sheets(path, reader, on_page), _profiles(profiles), on_page)[0])
        case "part", path, reader, pages:
            return pickle.dumps(read_sheets(path, reader, on_page, pages))
        case "join", parts, profiles:
            sheets = [sheet for part in parts for sheet in pickle.loads(part)]
            return pack(interpret(sheets, _profiles(profiles), on_page)[0])
    raise ValueError(job)


def _limit_memory(megabytes: int) -> None:
    if sys.platform == "linux":
        import resource

        ceiling = resource.getrlimit(resource.RLIMIT_AS)[1]
        if ceiling == resource.RLIM_INFINITY or ceiling > megabytes * 10**6:
            resource.setrlimit(resource.RLIMIT_AS, (megabytes * 10**6, ceiling))


def serve(jobs: BinaryIO, answers: BinaryIO, seconds: float) -> None:
    def restart_clock() -> None:
        """The timer is a C thread, so it also ends a process that hangs inside PDFium, or whose parent has gone."""
        faulthandler.dump_traceback_later(seconds, exit=True)

    while jobs.peek(1):  # type: ignore[attr-defined]
        job = pickle.load(jobs)
        restart_clock()
        try:
            answer = _answer(job, restart_clock)
        except UnreadableFile as error:
            answer = error
        except MemoryError:
            answer = UnreadableFile(f"reading it needs more than {limits.READER_MEGABYTES:,} MB. Split it.")
        except OSError as error:
            answer = UnreadableFile(f"{error.strerror}. Check the file and its permissions.")
        except Exception as error:  # a fault of ours must cost only this file too
            answer = UnreadableFile(f"the reader failed on it ({error!r}). Please report this, with the PDF.")
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, answers)
        answers.flush()


def main(seconds: float) -> None:
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # nothing that a library prints may get among the answers
    _limit_memory(limits.READER_MEGABYTES)
    gc.freeze()
    gc.set_threshold(100_000)
    serve(sys.stdin.buffer, answers, seconds)
    os._exit(0)
