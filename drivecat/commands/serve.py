"""Open the pages on which to add, check, teach and correct datasheets, compare parts and size from a form.

  drivecat serve                    the catalog, and the PDFs that it was built from
  drivecat serve sheets --port 8123

It listens on 127.0.0.1 only, at an address that is new for each run. Ctrl-C ends it.
"""

import argparse
import time
import webbrowser
from contextlib import suppress
from pathlib import Path

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.serve.server import Server
from drivecat.serve.workspace import open_workspace


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("give a whole number up to 65535")
    return int(text)


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="PATH", help="PDFs or folders (default: those of the last build)")
    add("--port", type=_port, default=0, metavar="N", help="default: any free one")
    add("--no-browser", action="store_true", help="only print the address")
    add("--profiles", type=Path, action="append", default=[], metavar="DIR", help="more profiles, as for build")
    add("--errata", type=Path, action="append", default=[], metavar="FILE", help="more errata, as for build")


def run(args: argparse.Namespace) -> int:
    for path in (*args.paths, *args.profiles, *args.errata):
        if not path.exists():
            raise DrivecatError(f"{path}: no such file or folder. Check the path.")
    workspace = open_workspace(args.catalog, args.paths, args.profiles, args.errata)
    with Server(workspace, args.port) as server, suppress(KeyboardInterrupt):
        print(server.address, flush=True)
        output.note(f"Serving {args.catalog}. New PDFs go to {workspace.pdf_folder}. Ctrl-C ends it.")
        if not args.no_browser:
            webbrowser.open(server.address)
        while True:
            time.sleep(3600)  # unlike waiting for a thread, this hears Ctrl-C on Windows too
    return 0
