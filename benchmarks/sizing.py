"""How fast `drivecat size` is: one application, a sheet of 10,000, and a catalog with 100 times the parts."""

import csv
import random
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path

import duckdb

from drivecat.warehouse import schema

EXAMPLES = Path(__file__).parent.parent / "examples"
ONE_OF_EACH = {
    "gearbox": "gearbox-index-table.toml",
    "coupling": "coupling-ball-screw.toml",
    "rack": "rack-gantry.toml",
    "drivetrain": "drivetrain-belt.toml",
}
APPLICATIONS, COPIES, ROUNDS = 10_000, 100, 7
_LIMITS = {"gearbox": 2.0}

# Rated and peak torque, inertia in kgcm² and shaft of servo motors from 200 W to 5 kW.
_MOTORS = ((0.64, 1.9, 0.2, 11), (1.3, 3.8, 0.42, 14), (2.4, 7.2, 1.13, 19), (4.8, 14.3, 6.7, 22), (16, 48, 20, 32))
_PRODUCTS = (
    "gearboxes", "gearbox_inputs", "gearbox_backlash", "couplings", "coupling_bores", "linear_drives",
    "linear_drive_inputs", "sources",
)  # fmt: skip


# A child starts out with its parent's peak memory, so a small process stands between.
_PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def _seconds(command: Sequence[object]) -> float:
    start = time.perf_counter()
    done = subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    if done.returncode not in (0, 1) or b"Traceback" in done.stderr:  # 1 is a row for which nothing passes
        raise RuntimeError(f"{command} failed: {done.stderr.decode(errors='replace')}")
    return time.perf_counter() - start


def _gigabytes(command: Sequence[object]) -> float:
    return int(subprocess.check_output([sys.executable, "-c", _PEAK, *map(str, command)])) / 1e9


def _size(kind: str, file: Path, catalog: Path) -> list[object]:
    return [sys.executable, "-m", "drivecat", "size", kind, file, "--catalog", catalog]


def write_sheet(path: Path, count: int) -> None:
    """Seeded axes that all differ, most of which some gearbox can drive."""
    draw = random.Random(1).uniform
    rows = []
    for number in range(count):
        rated, peak, inertia, shaft = _MOTORS[number % len(_MOTORS)]
        torque = rated * draw(2, 12)
        row = {
            "motor_rated_torque_nm": rated, "motor_peak_torque_nm": peak, "motor_max_speed_rpm": 6000,
            "motor_inertia_kgcm2": inertia, "motor_shaft_mm": shaft, "load_inertia_kgm2": inertia * draw(0.005, 0.1),
            "cycle_speed_rpm": draw(20, 300), "cycle_acceleration_time_s": draw(0.1, 0.5),
            "cycle_run_time_s": draw(0.2, 3), "cycle_deceleration_time_s": draw(0.1, 0.5),
            "cycle_pause_s": draw(0.5, 5), "cycle_acceleration_torque_nm": torque * 2, "cycle_run_torque_nm": torque,
            "cycle_deceleration_torque_nm": -torque / 2, "cycle_radial_n": draw(0, 30) * torque,
            "require_max_backlash_arcmin": draw(3, 15),
        }  # fmt: skip
        rows.append({name: f"{value:.5g}" for name, value in row.items()})
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def multiply(catalog: Path, copy: Path, times: int) -> None:
    """A catalog in which each part, with its sources, stands `times` times under different names."""
    shutil.copy(catalog, copy)
    with duckdb.connect(str(copy)) as db:
        for table in _PRODUCTS:
            columns = db.table(f"dc_store.{table}").columns
            renamed = ", ".join(f"{c} || '~' || n AS {c}" for c in ("part", "parent", "model", "size") if c in columns)
            db.execute(
                f"INSERT INTO dc_store.{table} SELECT t.* REPLACE ({renamed}) "
                f"FROM dc_store.{table} AS t, range(1, {times}) AS copies(n)"
            )
        schema.install_sizing(db)


def measure(catalog: Path, work: Path) -> list[tuple[str, float, float]]:
    """(what, ratio, limit). The commands take turns, so that a busy moment slows all of them alike."""
    sheet, large = work / "applications.csv", work / "large.duckdb"
    write_sheet(sheet, APPLICATIONS)
    multiply(catalog, large, COPIES)
    commands = {kind: _size(kind, EXAMPLES / name, catalog) for kind, name in ONE_OF_EACH.items()}
    commands["import"] = [sys.executable, "-c", "import duckdb"]
    commands["large"] = _size("gearbox", EXAMPLES / ONE_OF_EACH["gearbox"], large)
    commands["batch"] = _size("gearbox", sheet, catalog)
    rounds = [{name: _seconds(command) for name, command in commands.items()} for _ in range(ROUNDS)]
    seconds = {name: statistics.median(times[name] for times in rounds) for name in commands}
    results = [
        (f"One `drivecat size {kind}` / `import duckdb`", seconds[kind] / seconds["import"], _LIMITS.get(kind, 3.0))
        for kind in ONE_OF_EACH
    ]
    results.append((f"{APPLICATIONS:,} gearbox applications / one", seconds["batch"] / seconds["gearbox"], 15))
    if sys.platform != "win32":  # which has no `resource` module
        results.append(
            (f"Peak memory of {APPLICATIONS:,} gearbox applications / 1 GB", _gigabytes(commands["batch"]), 1)
        )
    results.append((f"One sizing with {COPIES} times the parts / one", seconds["large"] / seconds["gearbox"], 5))
    return results
