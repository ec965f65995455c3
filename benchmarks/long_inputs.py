"""How `drivecat size` bears long inputs: a trace of a million samples, and ten times the rows of a sheet."""

import sys
from functools import partial
from pathlib import Path

import duckdb

from benchmarks.process import drivecat, medians, peak_megabytes, run
from benchmarks.report import Target, time_ratio
from benchmarks.sizing import write_sheet
from drivecat.queries import literal

SAMPLES, ROWS, ROUNDS = 1_000_000, 10_000, 5
_SOME_ROW_UNMET = 1

# An index table at 1 kHz, with noise on both speed and torque, so that no two samples are alike.
_TRACE = """
SELECT
    tick AS "Time [ms]",
    round(280 * greatest(0, least(ms / 150, 1, (700 - ms) / 150)) + (hash(tick) % 1000) / 5000 - 0.1, 3)
        AS "Actual velocity [rpm]",
    round(CASE WHEN ms < 150 THEN 24 WHEN ms < 550 THEN 12 WHEN ms < 700 THEN -9 ELSE 0 END
        + (hash(-tick) % 1000) / 1000 - 0.5, 3) AS "Actual torque [Nm]"
FROM (SELECT range AS tick, range % 2200 AS ms FROM range({samples}))
"""
_APPLICATION = """
motor = { rated_torque_nm = 2.4, peak_torque_nm = 7.2, inertia_kgcm2 = 1.13, shaft_mm = 19 }
trace = { file = "trace.csv", cycles = 454 }
"""


def write_trace(folder: Path, samples: int) -> Path:
    """The application that names the trace."""
    with duckdb.connect() as db:
        db.execute(f"COPY ({_TRACE.format(samples=samples)}) TO {literal(str(folder / 'trace.csv'))}")
    (folder / "trace.toml").write_text(_APPLICATION, encoding="utf-8")
    return folder / "trace.toml"


def _trace(catalog: Path, work: Path) -> list[Target]:
    command = drivecat("size", "gearbox", write_trace(work, SAMPLES), "--catalog", catalog)
    tasks: dict[str, list[object]] = {"trace": command, "import": [sys.executable, "-c", "import duckdb"]}
    took = medians({name: partial(run, words) for name, words in tasks.items()}, ROUNDS)
    what, megabytes = f"a trace of {SAMPLES:,} samples", peak_megabytes(command)
    return [
        time_ratio(f"Sizing with {what} / `import duckdb`", took["trace"].seconds, took["import"].seconds, 10),
        Target(f"Peak memory with {what} / 500 MB", megabytes / 500, 1, f"{megabytes:.0f} MB"),
    ]


def _sheet(catalog: Path, work: Path) -> list[Target]:
    seconds, megabytes = [], []
    for rows in (10 * ROWS, ROWS):
        write_sheet(work / "sheet.csv", rows)
        command = drivecat("size", "gearbox", work / "sheet.csv", "--format", "csv", "--catalog", catalog)
        seconds.append(run(command, _SOME_ROW_UNMET).seconds)
        megabytes.append(peak_megabytes(command, _SOME_ROW_UNMET))
    what = f"a sheet of {10 * ROWS:,} rows / of {ROWS:,}"
    return [
        time_ratio(f"Sizing {what}", seconds[0], seconds[1], 12),
        Target(f"Peak memory for {what}", megabytes[0] / megabytes[1], 2, "{:.0f} MB / {:.0f} MB".format(*megabytes)),
    ]


def measure(catalog: Path, work: Path) -> list[Target]:
    return _trace(catalog, work) + _sheet(catalog, work)
