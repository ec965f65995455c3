"""The time and memory that a reading process may take. In any other process, nothing is limited."""

import faulthandler
import sys
from collections.abc import Callable

_announce: Callable[[float, int], None] | None = None
_granted = 0  # bytes


def enforce(announce: Callable[[float, int], None]) -> None:
    """Makes this a reading process. `announce` learns of each allowance, so that a breach can be explained."""
    global _announce
    _announce = announce


def extend(seconds: float, megabytes: int) -> None:
    """Gives the present page this long from now, and the process this much memory unless it has more already."""
    if _announce:
        _announce(seconds, megabytes)
        _limit_memory(megabytes * 10**6)
        # The timer is a C thread, so it also ends a process that hangs inside PDFium, or whose parent has gone.
        faulthandler.dump_traceback_later(seconds, exit=True)


def pause() -> None:
    """Stops the clock while the process waits for work."""
    faulthandler.cancel_dump_traceback_later()


def _limit_memory(size: int) -> None:
    global _granted
    if sys.platform == "linux" and size > _granted:
        import resource

        _granted, ceiling = size, resource.getrlimit(resource.RLIMIT_AS)[1]
        if ceiling == resource.RLIM_INFINITY or ceiling > size:
            resource.setrlimit(resource.RLIMIT_AS, (size, ceiling))
