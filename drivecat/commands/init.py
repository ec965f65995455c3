"""Put the sample PDFs (raw_pdfs/) and the example applications (examples/) in a folder.

  drivecat init my-catalog
  drivecat init .

A file that is already there is never overwritten.
"""

import argparse
import os
import shlex
from pathlib import Path

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.common.samples import find_samples
from drivecat.common.wording import count, some

_MOST_NAMES = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="made if it does not exist")


def _write_new(path: Path, content: bytes) -> None:
    """Leaves no half file behind, which a second run would keep as the user's own."""
    path.parent.mkdir(parents=True, exist_ok=True)
    file = path.open("xb")
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()
        raise


def run(args: argparse.Namespace) -> int:
    folder: Path = args.folder
    samples = find_samples()
    for place in sorted({parent for name in samples for parent in (folder / name).parents}):
        if os.path.lexists(place) and not place.is_dir():
            raise DrivecatError(f"{place} is not a folder. Move it away, or name another folder.")
    copied, kept = 0, []
    for name, source in samples.items():
        target, content = folder / name, source.read_bytes()
        if not os.path.lexists(target):
            _write_new(target, content)
            copied += 1
        elif not target.is_file() or target.read_bytes() != content:
            kept.append(name.as_posix())
    is_here = folder.resolve() == Path.cwd().resolve()
    where = "this folder" if is_here else folder
    output.note(f"Copied {count(copied, 'file')} to {where}." if copied else f"Nothing is missing in {where}.")
    if kept:
        output.note(f"Kept your own {some(kept, _MOST_NAMES)}.")
    output.note("The sample PDFs are re-typeset, not the vendors' own: see raw_pdfs/README.md. Next:")
    if not is_here:
        output.note(f'  cd "{folder}"' if os.name == "nt" else f"  cd {shlex.quote(str(folder))}")
    output.note("  drivecat build")
    output.note("  drivecat size gearbox examples/gearbox-index-table.toml")
    return 0
