"""The `drivecat` command.

A query must not cost much more than importing DuckDB, so this imports one command's module only.

A command module has a docstring (its help, with examples), `configure(parser)` and `run(args) -> int`.
"""

import argparse
import atexit
import contextvars
import errno
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress
from pathlib import Path

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.common.files import replacing
from drivecat.version import VERSION

COMMANDS = {
    "build": "Build the catalog from PDFs",
    "sql": "Run read-only SQL, or a look-up by name",
    "show": "Show one part, each value with its source",
    "schema": "List the views and their columns",
    "size": "Select gearboxes, couplings, linear drives or drivetrains",
    "validate": "Report what is doubtful in the catalog",
    "diff": "List what changed since the build before",
    "export": "Write the views as Parquet, CSV or Excel",
    "inspect": "Say how the tables of a PDF are read",
    "serve": "Check, teach and correct datasheets, and size, in the browser",
    "init": "Put the sample PDFs and examples in a folder",
}


def _add_catalog(parser: argparse.ArgumentParser, default: object) -> None:
    parser.add_argument(
        "--catalog",
        type=Path,
        default=default,
        metavar="FILE",
        help="the catalog file (default: $DRIVECAT_CATALOG, else catalog.duckdb)",
    )


def make_parser(wanted: Sequence[str]) -> argparse.ArgumentParser:
    """The parser, with the options of those commands that `wanted` names."""
    parser = argparse.ArgumentParser(
        prog="drivecat",
        description="Turn gearbox and coupling datasheets into one checked catalog, and select parts from it.",
        epilog="Start with `drivecat build`. `drivecat COMMAND --help` gives options and examples.",
    )
    parser.add_argument("--version", action="version", version=f"drivecat {VERSION}")
    _add_catalog(parser, Path(os.environ.get("DRIVECAT_CATALOG") or "catalog.duckdb"))
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False
        )
        if name in wanted:
            module = importlib.import_module(f"drivecat.commands.{name}")
            command.description = module.__doc__
            command.set_defaults(run=module.run)
            module.configure(command)
            _add_catalog(command, argparse.SUPPRESS)
    return parser


def _expanded(path: Path) -> list[Path]:
    """What `*.pdf` stands for. Windows' shells leave that to the program."""
    if not {"*", "?"} & set(str(path)) or os.path.exists(path):
        return [path]
    import glob

    return sorted(map(Path, glob.glob(str(path).replace("[", "[[]")))) or [path]


def _parse(argv: Sequence[str]) -> argparse.Namespace:
    words = [word for before, word in zip(["", *argv], argv, strict=False) if before != "--catalog"]
    command = [word for word in words if word in COMMANDS][:1]
    parser = make_parser(command)
    args = parser.parse_args(argv, argparse.Namespace(csv_styles=None, redirect=None))
    for name, value in vars(args).items():
        if isinstance(value, list) and value and all(isinstance(item, Path) for item in value):
            setattr(args, name, [path for pattern in value for path in _expanded(pattern)])
    if args.csv_styles:
        if args.format in ("json", "junit", "html"):
            parser.error(f"--for-excel and --decimal-comma write CSV, so leave out --format {args.format}")
        if command != ["export"] and args.format in ("table", None):
            args.format = "csv"
    return args


def _run_into(path: Path, args: argparse.Namespace) -> int:
    """Runs the command with a file as its standard output."""
    given = [value for name, value in vars(args).items() if name != "redirect" and isinstance(value, Path | str)]
    if path.exists() and any(os.path.exists(other) and path.samefile(other) for other in given):
        raise DrivecatError(f"{path} is what this command reads. Give --output another name.")
    ending = path.suffix.lower().removeprefix(".")
    if ending in ("xlsx", "xls", "html"):
        raise DrivecatError(f"--output writes text, CSV or JSON, so {path} would not open. End its name in .csv.")
    if args.format == "table" and ending in ("csv", "json"):
        args.format = ending
    with replacing(path) as draft, draft.open("w", encoding="utf-8", errors="replace") as file, redirect_stdout(file):
        status = int(args.run(args))
    output.note(f"Wrote {path}.")
    return status


def _execute(args: argparse.Namespace) -> int:
    if args.csv_styles:
        output.CSV_STYLE.set("decimal comma" if "decimal comma" in args.csv_styles else "excel")
    status = _run_into(args.redirect, args) if args.redirect else int(args.run(args))
    sys.stdout.flush()  # so that a closed pipe shows here, and not as Python ends
    return status


def _is_closed_pipe(error: OSError) -> bool:
    """As after `| head`. Windows reports it as an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None
    return on_windows or isinstance(error, BrokenPipeError)


def _stop(message: str, status: int) -> int:
    print(f"drivecat: {message}", file=sys.stderr)
    return status


def main(argv: Sequence[str]) -> int:
    """Run one command and return its exit status."""
    try:
        return contextvars.copy_context().run(_execute, _parse(argv))
    except DrivecatError as error:
        return _stop(str(error), 2)
    except OSError as error:
        if _is_closed_pipe(error):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        place = f"{error.filename}: " if error.filename else ""
        return _stop(f"{place}{error.strerror or error}. Check the path, its permissions and the free disk space.", 2)
    except ImportError as error:
        if not isinstance(error.__cause__ or error.__context__, KeyboardInterrupt):  # as C extensions report Ctrl-C
            raise
        return _stop("interrupted.", 130)
    except KeyboardInterrupt:
        return _stop("interrupted.", 130)


def _end_at_once(statuses: Sequence[int]) -> None:
    """Python and DuckDB would free all their memory, piece by piece. That takes a tenth of a query's time."""
    for status in statuses:
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
        os._exit(status)


def run() -> None:
    """The console entry point."""
    for stream in (sys.stdout, sys.stderr):  # a Windows pipe defaults to a code page without ≤ or η
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    gc.set_threshold(100_000)  # loading libraries makes many objects and little garbage
    statuses: list[int] = []
    atexit.register(_end_at_once, statuses)  # the first to be registered is the last to run
    statuses.append(main(sys.argv[1:]))
    sys.exit(*statuses)
