"""Internal. Finds the SQL files of this folder."""

from pathlib import Path

ROOT = Path(__file__).parent


def files(folder: str) -> list[Path]:
    """The SQL files of one subfolder, in the order in which they run."""
    return sorted((ROOT / folder).glob("*.sql"), key=lambda path: path.name)


def text(name: str) -> str:
    """One file, named as `folder/stem`."""
    return (ROOT / f"{name}.sql").read_text(encoding="utf-8")
