"""The SQL: public views, look-ups, sizing macros and checks. Takes a file's or folder's name, and gives its text."""

from pathlib import Path

ROOT = Path(__file__).parent


def files(folder: str) -> list[Path]:
    """The SQL files of one subfolder, in the order in which they run."""
    return sorted((ROOT / folder).glob("*.sql"), key=lambda path: path.name)


def text(name: str) -> str:
    """One file, named as `folder/stem`."""
    return (ROOT / f"{name}.sql").read_text(encoding="utf-8")


def literal(value: str) -> str:
    """Text as an SQL string, for the statements that take no parameters."""
    return "'" + value.replace("'", "''") + "'"
