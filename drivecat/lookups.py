"""The named queries of queries/lookups.

A look-up starts with a comment line that says what it finds, then one line for each parameter:
`-- $name (number|text[, default VALUE|, optional]): what it means`.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from drivecat import queries
from drivecat.common.errors import DrivecatError

_PARAMETER = re.compile(r"^-- \$(\w+) \((number|text)(?:, default (\S+)|, (optional))?\): (.+)$", re.MULTILINE)


@dataclass(frozen=True)
class Parameter:
    name: str
    is_number: bool
    default: str | None
    required: bool
    about: str

    def read(self, text: str | None) -> object:
        if text is None or not self.is_number:
            return text
        number = as_number(text)
        if number is None:
            raise DrivecatError(f"{self.name}={text} is not a number. Write it like 1050.5, without a unit.")
        return number


@dataclass(frozen=True)
class Lookup:
    name: str
    about: str
    parameters: list[Parameter]
    sql: str

    @property
    def usage(self) -> str:
        words = [f"{p.name}=" if p.required else f"[{p.name}={p.default or ''}]" for p in self.parameters]
        return " ".join(words)

    def bind(self, given: Mapping[str, str]) -> dict[str, object]:
        names = [parameter.name for parameter in self.parameters]
        faults = [f"has no parameter {name}" for name in given if name not in names]
        faults += [f"needs {p.name}=VALUE" for p in self.parameters if p.required and p.name not in given]
        if faults:
            lines = [f"  {p.name}: {p.about}{'' if p.required else ' (optional)'}" for p in self.parameters]
            takes = "\n".join(["It takes:", *lines]) if lines else "It takes none."
            raise DrivecatError(f"The look-up {self.name} {', and '.join(faults)}. {takes}")
        return {p.name: p.read(given.get(p.name, p.default)) for p in self.parameters}


def as_number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def names() -> list[str]:
    return [path.stem for path in queries.files("lookups")]


def load(name: str) -> Lookup:
    sql = queries.text(f"lookups/{name}")
    parameters = [
        Parameter(key, kind == "number", default or None, not (default or optional), about)
        for key, kind, default, optional, about in _PARAMETER.findall(sql)
    ]
    return Lookup(name, sql.splitlines()[0].removeprefix("-- "), parameters, sql)
