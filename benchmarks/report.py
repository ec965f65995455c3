"""The results as Markdown."""

import os
import platform
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import psutil

from drivecat.version import VERSION


@dataclass(frozen=True)
class Target:
    """A measured ratio and its limit. `basis` gives the two figures that were divided."""

    what: str
    ratio: float
    limit: float
    basis: str = ""


def time_ratio(what: str, seconds: float, against: float, limit: float) -> Target:
    return Target(what, seconds / against, limit, f"{seconds:.2f} s / {against:.2f} s")


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (columns, ["---"] * len(columns), *rows))


def targets_table(targets: Sequence[Target]) -> str:
    return table(
        ["Work", "Ratio", "Limit", "Met", "From"],
        [
            [t.what, f"{t.ratio:.3g}", f"{t.limit:g}", "yes" if t.ratio <= t.limit else "**no**", t.basis]
            for t in targets
        ],
    )


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    processor = names[0] if names else platform.processor() or platform.machine()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return (
        f"{processor}, {cores} cores, {psutil.virtual_memory().total / 2**30:.0f} GiB, {platform.system()} "
        f"{platform.machine()}, Python {platform.python_version()}, drivecat {VERSION}"
    )
