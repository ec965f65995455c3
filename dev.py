"""Sets up the project in .venv and runs it. All it needs is Python 3.11 or later.

  python dev.py build [PATH...]      build catalog.duckdb from raw_pdfs/, or from the PDFs named
  python dev.py test [pytest args]   run the tests, on up to four cores (-n0 uses one)
  python dev.py lint                 run ruff on all code and mypy on the source
  python dev.py bench [FOLDER...]    run the benchmarks, with the peers in .venv-peers

Paths are taken from the folder of this file.
"""

import os
import subprocess
import sys
from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path

# This file keeps to the syntax of 3.6, so that an old Python gets this far. Python 2 quotes the line in its error.
if sys.version_info < (3, 11):  # noqa: UP036
    print(f"drivecat needs Python 3.11 or later, and this is {sys.version.split()[0]}.", file=sys.stderr)
    print("Install a newer one from python.org, and run dev.py with that.", file=sys.stderr)
    sys.exit(2)

ROOT = Path(__file__).resolve().parent
VENV, PEERS = ROOT / ".venv", ROOT / ".venv-peers"
SCRIPTS = "Scripts" if os.name == "nt" else "bin"


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def python(venv: Path) -> Path:
    return venv / SCRIPTS / ("python.exe" if os.name == "nt" else "python")


def run(venv: Path, module: str, *args: str) -> int:
    return subprocess.call([str(python(venv)), "-m", module, *args], cwd=ROOT)


def works(venv: Path) -> bool:
    """False also if it was made by a Python that is gone or too old."""
    check = "import importlib.util, sys; sys.exit(sys.version_info < (3, 11) or not importlib.util.find_spec('pip'))"
    try:
        return subprocess.run([str(python(venv)), "-c", check], capture_output=True).returncode == 0
    except OSError:
        return False


def create(venv: Path) -> None:
    if works(venv):
        return
    if venv.exists() and not (venv / "pyvenv.cfg").is_file():
        sys.exit(f"{venv} is not a virtual environment. Move it away, and run this again.")
    say(f"Making {venv.name} ...")
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(venv)]):
        sys.exit(f"{venv} could not be made. On Debian and Ubuntu, install the package python3-venv first.")


def install(venv: Path, name: str, source: str, *what: str) -> bool:
    """Runs pip, unless `name` was installed from this place and from this text."""
    stamp, digest = venv / f"installed-{name}", sha256(os.fsencode(ROOT) + source.encode()).hexdigest()
    if stamp.is_file() and stamp.read_text() == digest:
        return True
    say(f"Installing {name} into {venv.name} ...")
    if run(venv, "pip", "install", "--quiet", "--disable-pip-version-check", *what):
        return False
    stamp.write_text(digest)
    return True


def set_up(extra: str = "") -> None:
    create(VENV)
    project, extras = (ROOT / "pyproject.toml").read_text(encoding="utf-8"), f"[ocr,{extra}]" if extra else "[ocr]"
    if not install(VENV, f"drivecat{extras}", project, "--editable", f".{extras}"):
        sys.exit("The install failed. Mend what pip says above, often the network or a proxy, and run this again.")


def build(args: Sequence[str]) -> int:
    set_up()
    status = run(VENV, "drivecat", "build", *args)
    folder = Path(VENV.name, SCRIPTS)
    activate = folder / "activate" if os.name == "nt" else f"source {folder / 'activate'}"
    say(f"\nIn {ROOT}, the command is {folder / 'drivecat'}. After `{activate}` it is just `drivecat`. Try:")
    say(f"  {folder / 'drivecat'} size examples/gearbox-index-table.toml")
    say(f"  {folder / 'drivecat'} --help")
    return status


def test(args: Sequence[str]) -> int:
    set_up("test")
    return run(VENV, "pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile", *args)


def lint(args: Sequence[str]) -> int:
    if args:
        say("`python dev.py lint` takes no arguments.")
        return 2
    set_up("lint")
    return int(any([run(VENV, "ruff", "check"), run(VENV, "ruff", "format", "--check"), run(VENV, "mypy")]))


def bench(args: Sequence[str]) -> int:
    set_up("bench")
    if not {"-h", "--help"} & set(args):
        create(PEERS)
        for line in (ROOT / "benchmarks" / "peers.txt").read_text(encoding="utf-8").splitlines():
            name = line.partition("==")[0]
            if line and not line.startswith("#") and not install(PEERS, name, line, line):
                say(f"{name} could not be installed. The benchmarks go on without it.")
    return run(VENV, "benchmarks", *args)


def main(argv: Sequence[str]) -> int:
    tasks = {"build": build, "test": test, "lint": lint, "bench": bench}
    if not argv or argv[0] not in tasks:
        say(__doc__.rstrip())
        return 0 if {"-h", "--help"} & set(argv[:1]) else 2
    try:
        return tasks[argv[0]](argv[1:])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
