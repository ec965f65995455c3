"""The sample PDFs and example applications that come with drivecat."""

from pathlib import Path

from drivecat.common.errors import DrivecatError

FOLDERS = ("raw_pdfs", "examples")
_PACKAGE = Path(__file__).parents[1]


def find_samples() -> dict[Path, Path]:
    """Each sample by its name below a folder that has both. A wheel has them in the package; a checkout, beside it."""
    for home in (_PACKAGE / "samples", _PACKAGE.parent):
        if all((home / name).is_dir() for name in FOLDERS):
            paths = (path for name in FOLDERS for path in sorted((home / name).rglob("*")))
            return {path.relative_to(home): path for path in paths if path.is_file() and not path.name.startswith(".")}
    raise DrivecatError("This installation has no samples. Install drivecat again.")
