"""The cold build beside table extractors, each on its defaults and on the best of its documented settings."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from benchmarks import values
from benchmarks.corpus import ROOT
from benchmarks.process import Failed, Run, medians, run, say
from benchmarks.report import Target, table, time_ratio

# Of the settings listed in docs/speed.md, the one that finds most values.
BEST: dict[str, dict[str, object]] = {
    "pdfplumber": {"snap_tolerance": 1.5},
    "pymupdf": {"use_layout": False, "snap_tolerance": 1},
    "camelot-py": {"line_scale": 40, "split_text": True},
    "tablers": {"snap_x_tolerance": 1},
}
_SCRIPT = Path(__file__).with_name("peer_tables.py")
_OURS = "drivecat, cold build"
_READING = "drivecat, reading alone"


def default_python() -> Path:
    """That of the environment which `dev.py bench` makes, or else this one."""
    python = ROOT / ".venv-peers" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    return python if python.exists() else Path(sys.executable)


def _version(python: Path, peer: str) -> str | None:
    ask = "import importlib.metadata, sys; print(importlib.metadata.version(sys.argv[1]))"
    try:
        return subprocess.run([python, "-I", "-c", ask, peer], capture_output=True, text=True).stdout.strip() or None
    except OSError:
        return None


class Race:
    """The plain pdfplumber loop always takes part, since the cold build's target is set against it."""

    def __init__(self, python: Path, pdfs: Sequence[Path], cold_build: Callable[[], Run]) -> None:
        self._python, self._pdfs, self._cold_build = python, pdfs, cold_build
        self._took: dict[str, Run] = {}
        self._plain_loop = ""
        self.notes: list[str] = []

    def run(self, peers: Sequence[str], rounds: int) -> None:
        tasks = {_OURS: self._cold_build}
        if peers:
            tasks[_READING] = partial(run, [sys.executable, "-m", "benchmarks.own_tables", *self._pdfs])
        for peer in dict.fromkeys(["pdfplumber", *peers]):
            if not (version := _version(self._python, peer)):
                self.notes.append(f"{peer} is not installed for {self._python}, and was skipped.")
                continue
            for options in [{}, BEST[peer]] if peer in peers else [{}]:
                setting = ", ".join(f"{name}={value!r}" for name, value in options.items())
                label = f"{peer} {version}, " + (f"`{setting}`" if options else "defaults")
                tasks[label] = partial(self._extract, label, peer, options)
                self._plain_loop = label if (peer, options) == ("pdfplumber", {}) else self._plain_loop
        self._took = {label: took for label, took in medians(tasks, rounds).items() if took.output}

    def _extract(self, label: str, peer: str, options: dict[str, object]) -> Run:
        """A peer that fails has no output, and does not stop the others."""
        say(f"Measuring: {label}")
        try:
            return run([self._python, "-I", _SCRIPT, peer, json.dumps(options), *self._pdfs])
        except Failed as error:
            if (note := f"{label} failed, and was skipped: {str(error).splitlines()[-1]}") not in self.notes:
                self.notes.append(note)
            return Run(0, "")

    def targets(self, what: str = "Cold build") -> list[Target]:
        if self._plain_loop not in self._took:
            return []
        ours, theirs = self._took[_OURS].seconds, self._took[self._plain_loop].seconds
        return [time_ratio(f"{what} / plain pdfplumber loop", ours, theirs, 0.15)]

    def table(self, wanted: values.Values, ours: values.Values) -> str:
        rows = []
        for label, took in self._took.items():
            found = values.found(wanted, ours if label == _OURS else values.in_tables(json.loads(took.output)))
            ratio = took.seconds / self._took[_OURS].seconds
            rows.append(
                [label, f"{took.seconds:.1f} s", f"{ratio:.2f}", f"{found} ({100 * found / wanted.total():.1f} %)"]
            )
        return table(["Tool and setting", "Time", "Time / drivecat", f"Bore torques found, of {wanted.total()}"], rows)
