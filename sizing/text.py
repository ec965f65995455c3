"""Reads text files as people save them."""

import codecs
from pathlib import Path

from drivecat.errors import DrivecatError

EXCEL = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")  # the last three only to say how to save them
SHEETS = (".csv", ".tsv", ".txt", *EXCEL)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    if not path.is_file():
        cause = "is a folder" if path.is_dir() else "does not exist"
        raise DrivecatError(f"{path} {cause}. Check the path; `drivecat init DIR` gives examples to start from.")
    try:
        return path.read_bytes()
    except OSError as error:
        raise DrivecatError(f"{path} cannot be read ({error.strerror}). Close it in other programs.") from error


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data[:200].count(0) * 3 > len(data[:200]):  # UTF-16 without its mark
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:  # a Windows code page; keys and figures are ASCII in all of them
        return data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")


def read_text(path: Path) -> str:
    advice = f"{path} is not a text file, or is cut off. Save it as UTF-8 text."
    try:
        text = _decode(read_bytes(path))
    except UnicodeDecodeError as error:
        raise DrivecatError(advice) from error
    if "\0" in text:
        raise DrivecatError(advice)
    return text.replace("\r\n", "\n").replace("\r", "\n")
