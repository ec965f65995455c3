"""Keys, from their text to the fields of a fact. A heading such as `1,2` or `AP/APC 110` names several products."""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import product
from typing import Any

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language import numbers, units
from drivecat.extract.language.headings import EITHER
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED

Fields = dict[str, Any]
Choices = list[Fields]  # for one key
LONGEST_NAME, MOST_WORDS = 30, 4
LONGEST_SIZE = 5  # digits
FINEST_RATIO, HIGHEST_RATIO = 0.001, 1e6
_MODEL = re.compile(
    r"([A-Z][A-Z+]{0,5}(?: ?II(?: ?[A-Z](?= ?\d))?)?(?: ?/ ?[A-Z]{2,6})*)"
    r"([- ]?\d{2,4}(?:-?[A-Z]{1,2}\d?(?![A-Z]| ?\d\d))?)"
)
_ROMAN = {"I": "1", "II": "2", "III": "3"}


def models(text: str) -> list[str]:
    found = _MODEL.findall(text)
    if found and not re.sub(r"[ ,/]", "", _MODEL.sub("", text)):
        return [(prefix + size).replace(" ", "") for prefixes, size in found for prefix in prefixes.split("/")]
    return [text.replace(" ", "")]


def series_of(model: str) -> str | None:
    """The letters before the size, or else those after it."""
    match = re.match(r"([^\W\d_][^\d]*?)-?\d", model) or re.match(r"\d+-?([A-Z]{2,})", model)
    return match[1] if match else None


def stage_counts(text: str) -> list[int]:
    text = _ROMAN.get(text, text.replace("L", ""))
    if span := re.fullmatch(r"([1-5]) ?[~–-] ?([1-5])", text):
        return list(range(int(span[1]), int(span[2]) + 1))
    if not re.fullmatch(r"[1-5](?: ?[,/&+] ?[1-5])*", text):
        raise UnreadableText(f"“{text}” is not a number of stages")
    return [int(digit) for digit in re.findall(r"\d", text)]


def ratios(text: str, mark: str | None) -> list[tuple[float, float]]:
    """Each as a range. `3,5` is one ratio where the comma is the decimal mark, and two where the point is."""
    text = pattern("and_between_figures").sub(", ", text)
    if "; " in text:
        return [each for part in text.split("; ") for each in ratios(part, mark)]
    text = re.sub(r"(?<=\d) ?\([\d.,]+(?:/\d+)?\)$", "", text)  # the exact ratio after the nominal one
    if re.fullmatch(r"\d\d? \d{3}", text):
        raise UnreadableText(f"“{text}” may be one ratio or two")
    text = re.sub(r"(?<![\d:])(?<!: )(\d\d?) (?=\d{3} ?:)", r"\1", text)
    text = re.sub(r" ?: ?1\b(?![.,]\d)|(?:^|(?<=[ ,~]))1 ?[:/] ?(?=\d)|^i ?= ?", "", text)
    if limit := re.fullmatch(r"(?:i ?)?([≤<≥>]) ?([\d.,]+)", text):
        return [_up_or_down(limit[1], numbers.number(limit[2], mark))]
    if re.fullmatch(r"\d+,\d{1,2}", text) and mark is None:
        raise UnreadableText(f"“{text}” may be one ratio or two")
    comma = r",(?!\d{3}\b) ?" if mark == "." or text.count(",") > 1 and ", " not in text else ", "
    found = []
    for part in re.split(rf" ?[/;、] ?|{comma}|(?<=\d) (?=\d)", text):
        found.append(numbers.bounds(part, mark) if numbers.is_range(part) else (numbers.number(part, mark),) * 2)
    return found


def _up_or_down(sign: str, ratio: float) -> tuple[float, float]:
    step = 0 if sign in "≤≥" else FINEST_RATIO
    return (FINEST_RATIO, ratio - step) if sign in "≤<" else (ratio + step, HIGHEST_RATIO)


def size(text: str) -> str:
    if len(text) > LONGEST_NAME or len(text.replace("/", " ").split()) > MOST_WORDS:
        raise UnreadableText(f"“{text}” is not a size")
    return re.sub(r"[.,' ]", "", text) if re.fullmatch(r"[1-9]\d?[.,' ]\d{3}", text) else text


def diameter(text: str, mark: str | None, unit: units.Unit | None) -> float:
    """In mm, which bores and shafts are in unless a heading or the cell says otherwise."""
    found = units.find_units(re.sub(r"^(?:[Ø≤] ?)+| ?H7$", "", text))
    unit = found.units[0] if found.units else unit
    fraction = numbers.inch_fraction(found.rest)
    if fraction is not None:
        return numbers.tidy(fraction * 25.4)
    value, millimetres = numbers.number(found.rest, mark), units.named("mm")
    if unit and unit.measures != "length":
        raise UnreadableText(f"“{text}” is not a diameter")
    return units.convert(value, unit or millimetres, 0, millimetres)


@lru_cache(maxsize=8192)
def expand(
    kind: str, keys: tuple[tuple[str, str], ...], series: str | None, mark: str | None, unit: units.Unit | None
) -> list[Fields]:
    """One set of fields for each product that the keys name. `unit` is that of a bore or shaft among them."""
    given = dict(keys)
    if any(UNMAPPED in text or DOUBTFUL in text for text in given.values()):
        raise UnreadableText("a heading has glyphs that are not named, or in doubt")
    choices = [[{"series": given.get("series", series)}], *_KINDS[kind](given, series, mark, unit)]
    return [{name: value for part in parts for name, value in part.items()} for parts in product(*choices)]


def _either(field: str, text: str | None) -> Choices:
    return [{field: each} for each in text.split(EITHER)] if text else [{}]


def _coupling(given: Mapping[str, str], _: str | None, mark: str | None, unit: units.Unit | None) -> list[Choices]:
    names = [given[key] for key in ("size", "model", "type") if key in given]
    if not names:
        return [_either("element", given.get("element")), _either("hub", given.get("hub"))]
    element = given.get("element") or (given.get("type") if len(names) > 1 else None)
    fields = {"size": size(names[0]), "fit": given.get("fit")}
    bore = {"bore_mm": diameter(given["bore"], mark, unit)} if "bore" in given else {}
    return [[fields | bore], _either("element", element), _either("hub", given.get("hub"))]


def without_ratio(model: str, ratio: str | None) -> str:
    """A part number that ends in its ratio, less that."""
    digits = re.match(r"\d+", re.sub(r"^1[:/]", "", ratio or ""))
    match = digits and re.fullmatch(
        rf"(.*\d.*?)(?:-0*|(?<=[A-Z])0*(?=\d{{3}}$)|(?<=[A-Z])0+){digits[0]}(?:\.\d+)?", model
    )
    return match[1] if match else model


def has_ratio(code: str, ratio: str) -> bool:
    """Whether a part of an order code, such as -010 or -G10, spells the ratio."""
    digits = re.match(r"\d+", re.sub(r"^1[:/]", "", ratio))
    return bool(digits and re.search(rf"-[A-Z]?0*{digits[0]}(?!\d)", code))


def _models(given: Mapping[str, str], series: str | None) -> Choices:
    names = [given[key] for key in ("model", "type", "size") if key in given]
    series = given.get("series", series)
    if len(names) > 1 and not re.search(r"\d", names[0]):
        series, names = names[0], names[1:]
    if not names:
        return [{}]
    if lettered := re.fullmatch(r"([A-Z]{2,6}) ([A-Z])", names[0]):  # sizes such as A to E
        return [{"series": lettered[1], "model": names[0].replace(" ", "")}]
    if not re.search(r"\d", names[0]) or len(names[0].split()) > 8:
        raise UnreadableText(f"“{names[0]}” is not the name of a model")
    found = models(without_ratio(names[0], given.get("ratio")))
    if series and pattern("motor_frame").fullmatch(names[0]):
        return [{"series": series, "model": f"{series}-{found[0]}"}]
    if not series_of(found[0]):
        if not series:
            raise UnreadableText(f"no title names the series of size “{names[0]}”")
        if names[0].isdigit() and len(names[0]) > LONGEST_SIZE:
            raise UnreadableText(f"“{names[0]}” is an article number, and names no model")
        name = size(names[0]) if names[0] == series else series + size(names[0])
        return [{"series": series, "model": name.replace(" ", "")}]
    if "model" in given and re.fullmatch(r"[A-Z ,/]+", given.get("type", "")):  # a row for some of the series
        some = re.split(r"[,/]", given["type"].replace(" ", "")) + given["type"].split()
        found = [model for model in found if series_of(model) in some]
    version = f"-{given['version']}" if "version" in given else ""
    return [{"series": series_of(model), "model": model + version} for model in found]


def _gear(given: Mapping[str, str], mark: str | None, unit: units.Unit | None) -> list[Choices]:
    choices: list[Choices] = [[{"grade": given.get("grade")}]]
    if "stages" in given:
        choices.append([{"stages": count} for count in stage_counts(given["stages"])])
    if "ratio" in given:
        choices.append([{"ratio_min": low, "ratio_max": high} for low, high in ratios(given["ratio"], mark)])
    if "shaft" in given:
        choices.append([{"shaft_mm": diameter(given["shaft"], mark, unit)}])
    return choices


def _gearbox(given: Mapping[str, str], series: str | None, mark: str | None, unit: units.Unit | None) -> list[Choices]:
    return [_models(given, series), *_gear(given, mark, unit)]


def _linear(given: Mapping[str, str], _: str | None, mark: str | None, unit: units.Unit | None) -> list[Choices]:
    teeth = {"teeth": int(numbers.number(given["teeth"].removesuffix("T"), mark))} if "teeth" in given else {}
    return [[teeth], *_gear(given, mark, unit)]


_KINDS = {"coupling": _coupling, "gearbox": _gearbox, "linear_drive": _linear}
