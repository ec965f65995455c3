"""The time and memory that a reading process may take. In any other process, nothing is limited."""

import faulthandler
import sys
import time
from collections.abc import Callable

_announce: Callable[[float, int], None] | None = None
_granted = 0  # bytes
_deadline = 0.0
_SLACK = 0.05  # seconds; setting the timer starts a thread, which is too slow to do for each table


def enforce(announce: Callable[[float, int], None]) -> None:
    """Makes this a reading process. `announce` learns of each allowance, so that a breach can be explained."""
    global _announce
    _announce = announce


def extend(seconds: float, megabytes: int) -> None:
    """Gives the present page this long from now, and the process this much memory unless it has more already."""
    global _deadline
    if not _announce:
        return
    _announce(seconds, megabytes)
    _limit_memory(megabytes * 10**6)
    if not 0 <= _deadline - (time.monotonic() + seconds) <= _SLACK:
        _deadline = time.monotonic() + seconds + _SLACK
        # The timer is a C thread, so it also ends a process that hangs inside PDFium, or whose parent has gone.
        faulthandler.dump_traceback_later(seconds + _SLACK, exit=True)


def pause() -> None:
    """Stops the clock while the process waits for work."""
    global _deadline
    _deadline = 0
    faulthandler.cancel_dump_traceback_later()


def _limit_memory(size: int) -> None:
    global _granted
    if sys.platform == "linux" and size > _granted:
        import resource

        _granted, ceiling = size, resource.getrlimit(resource.RLIMIT_AS)[1]
        if ceiling == resource.RLIM_INFINITY or ceiling > size:
            resource.setrlimit(resource.RLIMIT_AS, (size, ceiling))
