"""The dictionary of application keys, and the check of one value against it."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

_TINY = 1e-12  # dividing by less could overflow


class Invalid(Exception):
    """A fault in an application. The reader adds the file and the row."""


@dataclass(frozen=True, eq=False)
class Key:
    section: str
    name: str
    type: str = "number"
    above: float | None = None
    min: float | None = None
    max: float = 0
    one_of: Sequence[str] = ()
    required: bool = False
    for_one_size: bool = False
    about: str = ""
    assumed: str = ""

    def __str__(self) -> str:
        return f"{self.section}.{self.name}"

    @cached_property
    def column(self) -> str:
        return f"{self.section}_{self.name}"

    @property
    def allowed(self) -> str:
        if self.one_of:
            return "one of " + ", ".join(f'"{choice}"' for choice in self.one_of)
        if self.type != "number":
            return {"flag": "true or false", "text": "text in quotes", "names": "a name or a list of names"}[self.type]
        if self.above is not None:
            return f"a number above {self.above:,.0f}, up to {self.max:,.0f}"
        return f"a number from {self.min:,.0f} to {self.max:,.0f}"

    def check(self, value: object) -> float | str | bool:
        """The value as the query takes it."""
        if self.type == "number":
            if isinstance(value, int | float) and not isinstance(value, bool) and self._in_range(value):
                return float(value)
        elif self.type == "flag":
            if isinstance(value, bool):
                return value
        elif self.type == "names" and isinstance(value, list | tuple):
            if value and all(isinstance(name, str) for name in value):
                return ", ".join(value)
        elif isinstance(value, str) and value.strip():
            if not self.one_of:
                return value.strip()
            for choice in self.one_of:
                if choice.lower() == value.strip().lower():
                    return choice
        raise Invalid(f"{self} is {_shown(value)}. It must be {self.allowed}.")

    def _in_range(self, value: float) -> bool:
        """NaN lies in no range."""
        return value <= self.max and (
            value > self.above + _TINY if self.above is not None else value >= (self.min or 0)
        )


def _shown(value: object) -> str:
    if isinstance(value, str):
        return f'the text "{value[:40]}"'
    if isinstance(value, float):
        return f"{value:g}".replace("nan", "NaN")
    return str(value).lower() if isinstance(value, bool) else str(value)[:40]


def twin(name: str) -> str:
    """The name of an inertia in its other unit. Any other name is its own twin."""
    return name.replace("_kgcm2", "_kgm2") if name.endswith("_kgcm2") else name.replace("_kgm2", "_kgcm2")


def _section(section: str, specs: dict[str, dict[str, Any]]) -> dict[str, Key]:
    keys = {}
    for name, spec in specs.items():
        key = keys[name] = Key(section, name, **(spec | {"type": "text"} if "one_of" in spec else spec))
        if twin(name) != name:
            keys[twin(name)] = replace(key, name=twin(name), max=key.max * 1e4, required=False, assumed="")
    return keys


_FILE = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))

KINDS = {
    kind: {
        section: {name: key for table in tables for name, key in _section(section, _FILE[table]).items()}
        for section, tables in sections.items()
    }
    for kind, sections in _FILE["kinds"].items()
}
"""kind -> section -> name -> key"""

SECTIONS: dict[str, str] = _FILE["sections"]
"""What each section is about."""

LISTS = {"segment": "segments", "move": "moves", "motor_curve": "motor_curve"}
"""The sections that repeat, and the columns that hold them."""

CYCLE_SECTIONS = ("segment", "cycle", "trace")
"""The ways to give a gearbox's cycle, of which an application takes one."""

FIGURE_SECTIONS = ("gearbox", "coupling")
"""The sections in which an application gives figures that the catalog lacks."""

OPTIONAL_SECTIONS = ("cycle", "trace", *LISTS)
"""A required key of these sections is required only where the section is given."""
