"""Units and scales in headings and cells.

A unit is simple, or a force times a length: alone a torque, per angle a stiffness, and times s² an inertia.
"""

import math
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language.numbers import tidy
from drivecat.extract.language.vocabulary import load, pattern, vocabulary

GRAVITY = 9.80665
_JOINT = r"[ ·.x×*_\ufffd–-]{0,4}"
_TAKEN = "\x01"  # stands where a unit did
_LETTER = "A-Za-zÀ-ÖÙ-öù-ü"
_SCALE = re.compile(
    r"(?:[xX×·] ?)?(?<![\d.,])10 ?(?:\^([-+]?\d{1,2})|([-–] ?\d)(?!\d)|[eE]([-+]?\d)(?!\d))(?: ?[x×·])?"
    r"|(?:[x×·] ?)?(?<![\w.,])(?:1[eE]|[eE](?=[-+]))([-+]?\d{1,2})(?!\d)(?: ?[x×·])?"
    r"|(?:(?<![A-Za-z])[xX×] ?|(?<=[a-z])·|(?<=[\[(]))"
    r"1((?:[,.' ]?000)+|00?)(?= ?[A-Za-z\[(\])]| ?1/|$)(?<![\[(]10)(?<![\[(]100)"
)


@dataclass(frozen=True)
class Unit:
    name: str
    measures: str
    factor: float
    offset: float = 0
    is_ambiguous: bool = False  # its spelling could as well be a symbol or a word
    is_customary: bool = False

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class Scale:
    """A power of ten. One that `leads` its unit within a bracket is a part of it; another may scale the symbol."""

    power: int
    leads: bool


@dataclass(frozen=True)
class Units:
    """What a text says of units, and the `rest` of it. One spelling may give two: lb is a mass and a force."""

    units: tuple[Unit, ...] = ()
    scale: Scale | None = None
    rest: str = ""


def _spelt(spelling: str) -> str:
    text = re.escape(spelling).replace(r"\ ", _JOINT).replace("/", " ?/ ?").replace(r"\^", r"\^?")
    return text.replace("°", "° ?").replace(r"\(", r" ?\(")


def _key(spelling: str) -> str:
    return re.sub(r"[ ·.×*_\ufffd^–-]", "", spelling if spelling in ("mN", "MN") else spelling.lower())


class _Grammar:
    def __init__(self) -> None:
        data, words = load("units.toml"), vocabulary().spellings["units"]
        self.ambiguous, customary, offsets = set(data.pop("ambiguous")), data.pop("customary"), data.pop("offsets")
        self.simple = {
            spelling: Unit(name, measures, factor, offsets.get(name, 0), spelling in self.ambiguous, name in customary)
            for measures in data
            for name, factor in data[measures].items()
            for spelling in (name, *words.get(name, ()))
        }
        self.by_key = {_key(spelling): unit for spelling, unit in self.simple.items()}
        force, length, angle = self._any("force", "mass"), self._any("length"), self._any("angle")
        inches = self._spellings(s for s, unit in self.simple.items() if unit.name in ("in", "ft"))
        pounds = self._spellings(s for s, unit in self.simple.items() if unit.name in ("lb", "lbf", "oz", "ozf"))
        reverse = rf"(?P<arm2>{inches}|c?m(?=[·.]?(?:daN|kN|kgf|kp)|[·.]N))(?P<joint>{_JOINT}|\.?/(?=lb))"
        reverse += rf"(?P<force2>{pounds}|daN|kN|kgf|kp|(?<=m[·.])N)"
        seconds = "|".join(map(_spelt, ["s", *words["s"]]))
        self.pattern = re.compile(
            rf"(?<![{_LETTER}_])(?:"
            rf"(?:(?!(?:{pounds}){_JOINT}[cm]?m\b)(?P<force>{force}){_JOINT}(?P<arm>{length})|{reverse})"
            rf"(?:\.?(?P<squared>\^?2)|{_JOINT}(?P<timed>(?i:{seconds})\.?\^?2)|\.? ?/ ?(?P<angle>{angle}))?"
            rf"|(?P<simple>{self._any(*data)})"
            rf")\.?(?![{_LETTER}\d^_]| ?/ ?(?:m|mm|s|h|°|in)\b(?![ .·-]{{0,2}}(?i:lb|oz)))"
        )

    def _any(self, *measures: str) -> str:
        """Within a product of two, even N and m may be in any letter case."""
        spellings = (spelling for spelling, unit in self.simple.items() if unit.measures in measures)
        return self._spellings(spellings, self.ambiguous if len(measures) > 2 else {"mN", "MN"})

    @staticmethod
    def _spellings(spellings: Iterable[str], exact: Collection[str] = ()) -> str:
        ordered = sorted(spellings, key=len, reverse=True)
        return "|".join(_spelt(s) if s in exact else f"(?i:{_spelt(s)})" for s in ordered)

    def units_of(self, match: re.Match[str]) -> list[Unit]:
        if match["simple"]:
            unit = self.simple.get(match["simple"]) or self.by_key[_key(match["simple"])]
            return [unit, _weight(unit)] if unit.name in ("lb", "kg") else [unit]
        force = self.by_key[_key(match["force"] or match["force2"])]
        arm = self.by_key[_key(match["arm"] or match["arm2"])]
        product = self._product(force, arm, match)
        is_preposition = match["arm2"] == "in" and match["joint"] == " " and product.measures == "torque"
        return [product, force, _weight(force)] if is_preposition else [product]

    def _product(self, force: Unit, arm: Unit, match: re.Match[str]) -> Unit:
        metres, customary = arm.factor / 1000, force.is_customary or arm.is_customary
        name = "Nm" if (force.name, arm.name) == ("N", "m") else f"{force}·{arm}"
        if match["squared"]:
            kilograms = force.factor if force.measures == "mass" else force.factor / GRAVITY
            measures = "inertia" if force.measures == "mass" or force.is_customary else "flexure"
            return Unit(f"{name}^2", measures, kilograms * metres**2, is_customary=customary)
        torque, customary = _weight(force).factor * metres, customary or force.measures == "mass"
        if match["timed"]:
            return Unit(f"{name}·s^2", "inertia", torque, is_customary=customary)
        if match["angle"]:
            angle = self.by_key[_key(match["angle"])]
            return Unit(f"{name}/{angle}", "stiffness", torque / math.radians(angle.factor), is_customary=customary)
        return Unit(name, "torque", torque, 0, force.name == "g" or match[0] in ("NM", "nm"), customary)


def _weight(unit: Unit) -> Unit:
    return Unit(unit.name, "force", unit.factor * GRAVITY, is_customary=True) if unit.measures == "mass" else unit


@cache
def _grammar() -> _Grammar:
    return _Grammar()


def named(text: str) -> Unit:
    found = find_units(text)
    if not found.units or found.rest or found.scale:
        raise UnreadableText(f"“{text}” is not a known unit")
    return found.units[0]


def unit_at(text: str, start: int) -> tuple[Unit, int] | None:
    """The unit that begins there, and where it ends."""
    match = _grammar().pattern.match(text, start)
    return match and (_grammar().units_of(match)[0], match.end())


def taught(text: str) -> Units:
    """A unit as a profile gives it: perhaps with a scale, or as a power at a speed."""
    if match := re.fullmatch(r"(\w+) ?(?:/|@|at) ?([1-9]\d*) ?rpm", text):
        power = named(match[1])
        return Units((at_speed(power, float(match[2])) if power.measures == "power" else power,))
    found = find_units(text)
    if not found.units or found.rest:
        raise UnreadableText(f"`{text}` is not a known unit")
    return found


def at_speed(power: Unit, speed_rpm: float) -> Unit:
    """Power at a stated speed, as a unit of torque."""
    torque = power.factor / (speed_rpm * math.pi / 30)
    return Unit(f"{power} at {speed_rpm:g} rpm", "torque", torque, is_customary=True)


def _is_set_off(text: str, start: int, end: int) -> bool:
    """Whether a spelling that could as well be a symbol or a word stands where a unit would."""
    before, after = text[:start].rstrip(), text[end:].lstrip()
    opens = not before or bool(pattern("before_unit").search(before))
    is_sign = text[start:end] in ("N", "%", "°", "NM", "nm", "CV", "PS")
    opens = opens or is_sign and (text[start - 1] == " " or text[start - 1] > "\u3000")
    return opens and (not after or after[0] in "])([" or text[start:end] in ("CV", "PS"))


def _power(match: re.Match[str]) -> int:
    if match[5]:
        return match[5].count("0")
    return int(next(filter(None, match.groups())).replace("–", "-").replace(" ", ""))


def _is_count(match: re.Match[str]) -> bool:
    """Whether the figure of "(1000 cycles)" counts something, where that of "(1000 Nm)" scales its unit."""
    after = match.string[match.end() :].lstrip()
    return bool(match[5]) and match[0][0] == "1" and after[:1].isalpha() and not _grammar().pattern.match(after)


def _find_scale(text: str) -> tuple[Scale | None, str]:
    for name, power in (("thousands", 3), ("millions", 6)):
        text = pattern(name).sub(f" ×10^{power} ", text)
    matches = [match for match in _SCALE.finditer(text) if not _is_count(match)]
    if len({_power(match) for match in matches}) > 1:
        raise UnreadableText(f"“{text}” has two scales")
    if not matches:
        return None, text
    leads = all(re.match(r" ?(?:[^\W\d]|1/)", text[match.end() :]) for match in matches)
    return Scale(_power(matches[0]), leads), _SCALE.sub(" ", text).strip()


@lru_cache(maxsize=16384)
def find_units(text: str) -> Units:
    scale, text = _find_scale(re.sub(r"(?<=[(\[])I[Nn](?=\.?[)\]])", "in", text))
    found: list[Unit] = []

    def take(match: re.Match[str]) -> str:
        units = _grammar().units_of(match)
        if units[0].is_ambiguous and not _is_set_off(text, *match.span()):
            return match[0]
        found.extend(units)
        return _TAKEN

    rest = _grammar().pattern.sub(take, text)
    if found and pattern("stray_scale").search(rest):
        raise UnreadableText(f"“{text}” has a scale that is not understood")
    rest = re.sub(r"[\[(][ ,/·-]*[\])]", " ", rest.replace(_TAKEN, " "))
    distinct = {(unit.measures, unit.factor): unit for unit in reversed(found)}  # "rpm (1/min)" is one unit
    return Units(
        tuple(unit for unit in dict.fromkeys(found) if unit in distinct.values()), scale, " ".join(rest.split())
    )


def convert(value: float, unit: Unit, power: int, target: Unit) -> float:
    if unit.factor == target.factor and not power:
        return value
    return tidy((value * 10.0**power + unit.offset) * unit.factor / target.factor)
