"""vocabulary.toml as records."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from drivecat.extract.meaning import units

KINDS = ("gearbox", "coupling", "linear_drive")
KEYS = ("model", "size", "ratio", "stages", "grade", "shaft", "teeth", "hub", "element", "bore", "fit")
ANCHORS = {"gearbox": "nominal_torque_nm", "linear_drive": "nominal_torque_nm", "coupling": "rated_torque_nm"}


@dataclass(frozen=True, eq=False)
class Quantity:
    """`columns` are the catalog's columns that it fills; with `range`, one for each end."""

    name: str
    kinds: list[str]
    columns: list[str]
    unit: units.Unit | None = None
    labels: list[str] = field(default_factory=list)
    weak: list[str] = field(default_factory=list)
    symbols: list[str] = field(default_factory=list)
    hints: list[str] = field(default_factory=list)
    by_unit: list[str] = field(default_factory=list)
    against: str = ""
    unopposed: bool = False
    lenient: bool = False
    needs: str | None = None  # a key without which a heading cannot mean this
    default_unit: bool = False
    shape: str = "number"
    multiple_of: str | None = None  # what a bare multiple refers to
    dash: float | None = None  # what a dash means, if not "not offered"
    signed: bool = False
    whole: bool = False  # never printed with three decimals


@dataclass(frozen=True)
class KeyPattern:
    key: str
    pattern: re.Pattern[str]
    value: str | None = None
    kinds: tuple[str, ...] = KINDS

    def read(self, match: re.Match[str]) -> str:
        return match.expand(self.value) if self.value else next(filter(None, match.groups()), match[0])


@dataclass(frozen=True, eq=False)
class Vocabulary:
    quantities: dict[str, Quantity]
    keys: list[KeyPattern]
    axes: dict[str, list[str]]
    synonyms: dict[str, str]
    stems: dict[str, str]
    fillers: frozenset[str]
    conditions: frozenset[str]
    against: frozenset[str]
    patterns: dict[str, dict[str, list[re.Pattern[str]]]]

    def meanings(self, word: str) -> list[str]:
        """The word itself, unless it is made of stems. English has a "moment" of its own."""
        return [word] if word == "moment" else self._split(word) or [word]

    def _split(self, word: str) -> list[str]:
        for stem, meaning in self.stems.items():
            for joint in ("", "s", "n", "e", "en", "er", "es") if word.startswith(stem) else ():
                rest = word.removeprefix(stem + joint)
                if rest != word and (more := self._split(rest) if rest else [meaning]):
                    return [meaning, *more] if rest else more
        return []

    def search(self, section: str, name: str, text: str) -> re.Match[str] | None:
        return next(filter(None, (pattern.search(text) for pattern in self.patterns[section][name])), None)


def _quantity(name: str, entry: Mapping[str, Any]) -> Quantity:
    entry = dict(entry)
    if "range" in entry:
        entry |= {"shape": "range", "columns": entry.pop("range")}
    entry.setdefault("columns", [entry.pop("column", name)])
    if "unit" in entry:
        entry["unit"] = units.named(entry["unit"])
    return Quantity(name, **entry)


DIMENSION = Quantity("dimension", list(KINDS), ["dimension"], units.named("mm"), shape="dimension")


@cache
def vocabulary() -> Vocabulary:
    data = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return Vocabulary(
        {name: _quantity(name, entry) for name, entry in data["quantities"].items()},
        [KeyPattern(k["key"], re.compile(k["pattern"]), k.get("value"), tuple(k["kinds"])) for k in data["keys"]],
        data["axes"],
        {word: main for main, words in data["synonyms"].items() for word in words.split()},
        {stem: main for main, stems in data["stems"].items() for stem in stems.split()},
        frozenset(data["fillers"].split()),
        frozenset(data["conditions"].split()),
        frozenset(data["against"].split()),
        {
            section: {
                name: [re.compile(text) for text in ([texts] if isinstance(texts, str) else texts)]
                for name, texts in data[section].items()
            }
            for section in ("signs", "names", "factors", "inserts")
        },
    )
