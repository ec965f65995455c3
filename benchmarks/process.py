"""Times and weighs whole processes."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass

import psutil

SAMPLE_SECONDS = 0.01


class Failed(Exception):
    """A measured command failed, so its time means nothing."""


@dataclass(frozen=True)
class Run:
    seconds: float
    output: str


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def drivecat(*args: object) -> list[object]:
    return [sys.executable, "-m", "drivecat", *args]


def run(command: Iterable[object], worst_status: int = 0) -> Run:
    start = time.perf_counter()
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", errors="replace")
    seconds = time.perf_counter() - start
    if not 0 <= done.returncode <= worst_status or "Traceback" in done.stderr:
        raise Failed(f"a command ended with status {done.returncode}:\n{done.stderr[-2000:]}")
    return Run(seconds, done.stdout)


def medians(tasks: dict[str, Callable[[], Run]], rounds: int) -> dict[str, Run]:
    """Each task's median time and last output. The tasks take turns, so that a busy moment slows them alike."""
    results = [{name: task() for name, task in tasks.items()} for _ in range(rounds)]
    return {name: Run(statistics.median(r[name].seconds for r in results), results[-1][name].output) for name in tasks}


def peak_megabytes(command: Iterable[object], worst_status: int = 0) -> float:
    """The highest sum of resident memory over a process and its descendants. Sampling slows it, so it is not timed."""
    peak = 0
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        root = psutil.Process(child.pid)
        while child.poll() is None:
            with suppress(psutil.Error):  # one of them has just ended
                peak = max(peak, sum(p.memory_info().rss for p in (root, *root.children(recursive=True))))
            time.sleep(SAMPLE_SECONDS)
    if not 0 <= child.returncode <= worst_status:
        raise Failed(f"a command ended with status {child.returncode} while its memory was sampled.")
    return peak / 1e6
