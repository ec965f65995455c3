"""The profiles that ship with drivecat, and the search for users' own. Takes folders, and gives paths."""

from collections.abc import Sequence
from pathlib import Path


def profile_paths(folders: Sequence[Path] = ()) -> list[Path]:
    """Users' profiles first. One with the name of a shipped profile takes its place."""
    paths: dict[str, Path] = {}
    for folder in (*folders, Path(__file__).parent):
        for path in sorted(folder.glob("*.[tT][oO][mM][lL]")):
            paths.setdefault(path.stem, path)
    return list(paths.values())


def is_shipped(path: Path) -> bool:
    return path.resolve().parent == Path(__file__).resolve().parent
