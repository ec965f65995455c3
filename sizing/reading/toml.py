"""Parses an application file, and says how to mend a line that is not TOML."""

import re
import tomllib
from pathlib import Path
from typing import Any

from drivecat.common.characters import plain
from drivecat.common.errors import DrivecatError
from drivecat.common.text import parse_toml, read_text
from drivecat.sizing.reading import limits


def _advice(text: str, error: BaseException | None) -> str:
    found = re.search(r"line (\d+)", str(error))
    line = plain(text).split("\n")[int(found[1]) - 1 if found else -1].partition("#")[0].strip()[:100]
    if re.search(r"=\s*[+-]?\d+[, ]\d", line):
        return f"In `{line}`, write the number with a decimal point and without thousands separators."
    if "twice" in str(error) or "overwrite" in str(error):
        return f"`{line}` is given twice. Each segment or move starts with double brackets, as in [[segment]]."
    if "\\" in line:
        return f"In `{line}`, write the path with forward slashes."
    return f'In `{line}`, write key = value: a finite number without its unit, such as 0.5, true, false or "text".'


def read_toml(path: Path) -> dict[str, Any]:
    if path.is_file():
        limits.check_size(path, path.stat().st_size, limits.APPLICATION_MB)
    text = read_text(path, code_page=True)
    if re.search(r"(\.[^.,=#\n]+){100}", text):
        raise DrivecatError(f"{path}: its keys are nested too deeply. A key has at most one dot, as in motor.shaft_mm.")
    try:
        return parse_toml(text, path, "")
    except DrivecatError as error:
        if isinstance(error.__cause__, tomllib.TOMLDecodeError):
            raise DrivecatError(f"{error}{_advice(text, error.__cause__)}") from error
        raise
