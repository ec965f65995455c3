"""Internal. The `drivecat` command.

It uses argparse and imports one command's module only: a query must not cost much more than importing DuckDB.
A command module has a docstring (its help, with examples), `configure(parser)` and `run(args) -> int`.
"""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from drivecat.common.errors import DrivecatError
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


def main(argv: Sequence[str]) -> int:
    """Run one command and return its exit status."""
    words = [word for before, word in zip(["", *argv], argv, strict=False) if before != "--catalog"]
    try:
        args = make_parser([word for word in words if word in COMMANDS][:1]).parse_args(argv)
        return int(args.run(args))
    except DrivecatError as error:
        print(f"drivecat: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # such as `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except ImportError as error:
        if not isinstance(error.__cause__ or error.__context__, KeyboardInterrupt):  # as C extensions report Ctrl-C
            raise
        print("drivecat: interrupted.", file=sys.stderr)
        return 130
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        advice = "Check the path, its permissions and the free disk space."
        print(f"drivecat: {place}{error.strerror or error}. {advice}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("drivecat: interrupted.", file=sys.stderr)
        return 130


def run() -> None:
    """The console entry point."""
    for stream in (sys.stdout, sys.stderr):  # a Windows pipe defaults to a code page without ≤ or η
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    sys.exit(main(sys.argv[1:]))
