"""Units in headings and cells. Their spellings and factors are in units.toml."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from drivecat.extract.errors import UnreadableText
from drivecat.extract.meaning.numbers import tidy

_JOINT = r"[ ·.x×_\ufffd-]{0,3}"
_SCALE = re.compile(
    r"(?:[x×·] ?)?(?<![\d.,])10(?:\^([-+]?\d{1,2})|(-\d)(?!\d))(?: ?[x×·])?"
    r"|(?:[x×] ?|(?<=[\[(]))1[,.' ]?(000)(?= ?[A-Za-z\[(]|1/|$)"
)
_AFTER_NUMBER = re.compile(r"(?<![\w.,])[\d.,]*\d$")


@dataclass(frozen=True)
class Unit:
    name: str
    measures: str
    factor: float
    offset: float
    shy: bool

    def __str__(self) -> str:
        return self.name.replace("arc ", "arc").replace("N m", "Nm").replace(" ", "·")


@dataclass(frozen=True)
class Units:
    """What a text says of units. `power` is that of a scale such as 10⁻³; `rest` is the text without either."""

    units: tuple[Unit, ...]
    power: int | None
    power_is_apart: bool  # as in `J × 10³ [kgm²]`, where it may as well scale the symbol
    rest: str


def _pattern(spelling: str) -> str:
    pattern = re.escape(spelling).replace(r"\ ", _JOINT).replace("/", " ?/ ?").replace(r"\^", r"\^?")
    return pattern.replace("°", "° ?").replace(r"\(", r" ?\(")


@cache
def _table() -> tuple[list[Unit], re.Pattern[str]]:
    data = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    shy, offsets = frozenset(data.pop("shy")), data.pop("offsets")
    units = [
        Unit(name, measures, factor, offsets.get(name, 0), name in shy)
        for measures in data
        for name, factor in data[measures].items()
    ]
    units.sort(key=lambda unit: -len(unit.name))
    exact = {unit.name for unit in units if unit.name in shy or unit.name.lower().startswith(("mn", "mm"))}
    groups = "|".join(
        f"({'' if u.name in exact else '(?i:'}{_pattern(u.name)}{'' if u.name in exact else ')'})" for u in units
    )
    return units, re.compile(rf"(?<![A-Za-zÄ-ü_/])(?:{groups})\.?(?![A-Za-zÄ-ü\d^_]| ?/ ?(?:m|mm|s|h|°)\b)")


def named(name: str) -> Unit:
    unit = next((unit for unit in _table()[0] if unit.name == name), None)
    if unit is None:
        raise UnreadableText(f"“{name}” is not a known unit")
    return unit


def _is_set_off(text: str, start: int, end: int) -> bool:
    """Whether a spelling that could as well be a symbol or a word stands where a unit would."""
    before, after = text[:start].rstrip(), text[end:].lstrip()
    opens = not before or before.endswith(("[", "(", " in", ",", " /", ":"))
    opens = opens or bool(_AFTER_NUMBER.search(before)) or text[start:end] in "N%°" and text[start - 1] == " "
    return opens and (not after or after[0] in "])([")


@lru_cache(maxsize=8192)
def find_units(text: str) -> Units:
    units, pattern = _table()
    scales = list(_SCALE.finditer(text))
    powers = {int(scale[1] or scale[2] or 3) for scale in scales}
    if len(powers) > 1:
        raise UnreadableText(f"“{text}” has two scales")
    if re.search(r"[\[(][x× ]*10\d ?[A-Za-z]", text):
        raise UnreadableText(f"“{text}” seems to have a scale whose exponent is not raised")
    apart = any(text[scale.end() :].lstrip().startswith(("[", "(")) for scale in scales)
    text = _SCALE.sub(" ", text).strip()
    found = []

    def take(match: re.Match[str]) -> str:
        unit = units[(match.lastindex or 1) - 1]
        if unit.shy and not _is_set_off(text, *match.span()):
            return match[0]
        found.append(unit)
        return " "

    rest = re.sub(r"[\[(][ ,/]*[\])]", " ", pattern.sub(take, text))
    return Units(tuple(dict.fromkeys(found)), powers.pop() if powers else None, apart, " ".join(rest.split()))


def convert(value: float, unit: Unit, power: int, target: Unit) -> float:
    if unit is target and not power:
        return value
    return tidy((value * 10.0**power + unit.offset) * unit.factor / target.factor)
