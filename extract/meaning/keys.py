"""The keys of an entry, from text to the fields of a fact. A heading such as `1,2` or `AP/APC 110` gives several."""

import re
from functools import lru_cache
from itertools import product
from typing import Any

from drivecat.extract.errors import UnreadableText
from drivecat.extract.meaning import numbers, units
from drivecat.extract.pages.page import UNMAPPED

Fields = dict[str, Any]
_MODEL = re.compile(r"([A-Z][A-Z+]{0,5}(?: II)?(?: ?/ ?[A-Z]{2,6})*)([- ]?\d{2,4}(?:-?[A-Z]{1,2}\d?(?![A-Z]| ?\d\d))?)")
_STAGE_WORDS = {"i": "1", "ii": "2", "iii": "3", "single": "1", "double": "2", "triple": "3"}


def models(text: str) -> list[str]:
    found = _MODEL.findall(text)
    if found and not re.sub(r"[ ,/]", "", _MODEL.sub("", text)):
        return [(prefix + size).replace(" ", "") for prefixes, size in found for prefix in prefixes.split("/")]
    return [text.replace(" ", "")]


def series_of(model: str) -> str | None:
    match = re.match(r"([^\W\d_][^\d]*?)-?\d", model)
    return match[1] if match else None


def stage_counts(text: str) -> list[int]:
    text = _STAGE_WORDS.get(text.lower(), text)
    if span := re.fullmatch(r"([1-4]) ?[~–-] ?([1-4])", text):
        return list(range(int(span[1]), int(span[2]) + 1))
    if not re.fullmatch(r"[1-4](?: ?[,/&+] ?[1-4])*", text):
        raise UnreadableText(f"“{text}” is not a number of stages")
    return [int(digit) for digit in re.findall(r"\d", text)]


def ratios(text: str, mark: str | None) -> list[tuple[float, float]]:
    """Each as a range. `3,5` is one ratio where the comma is the decimal mark, and two where the point is."""
    text = re.sub(r" ?: ?1\b|^1 ?[:/] ?(?=[\d.,]+$)|^i ?= ?", "", text)
    if re.fullmatch(r"\d+,\d{1,2}", text) and mark is None:
        raise UnreadableText(f"“{text}” may be one ratio or two")
    comma = r",(?!\d{3}\b) ?" if mark == "." or text.count(",") > 1 and ", " not in text else ", "
    found = []
    for part in re.split(rf" ?[/;] ?|{comma}", text):
        found.append(numbers.bounds(part, mark) if numbers.is_range(part) else (numbers.number(part, mark),) * 2)
    return found


def size(text: str) -> str:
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


@lru_cache(maxsize=4096)
def expand(
    kind: str, keys: tuple[tuple[str, str], ...], series: str | None, mark: str | None, unit: units.Unit | None
) -> list[Fields]:
    """One set of fields for each product that the keys name. There is none if they name no product."""
    given = dict(keys)
    if any(UNMAPPED in text for text in given.values()):
        raise UnreadableText("a heading has glyphs that the PDF does not name")
    series = given.get("series", series)
    choices = _coupling(given, series, mark, unit) if kind == "coupling" else _gear(kind, given, series, mark, unit)
    return [{name: value for part in parts for name, value in part.items()} for parts in product(*choices)]


def _coupling(
    given: dict[str, str], series: str | None, mark: str | None, unit: units.Unit | None
) -> list[list[Fields]]:
    names = [given[key] for key in ("size", "model", "type") if key in given]
    if not names:
        return [[]]
    element = given.get("element") or (given.get("type") if len(names) > 1 else None)
    fields: Fields = {"series": series, "size": size(names[0]), "element": element}
    fields |= {"hub": given.get("hub"), "fit": given.get("fit")}
    if "bore" in given:
        fields["bore_mm"] = diameter(given["bore"], mark, unit)
    return [[fields]]


def _gear(
    kind: str, given: dict[str, str], series: str | None, mark: str | None, unit: units.Unit | None
) -> list[list[Fields]]:
    choices: list[list[Fields]] = [[{"series": series, "grade": given.get("grade")}]]
    names = [given[key] for key in ("model", "type", "size") if key in given]
    if kind == "gearbox":
        if len(names) > 1 and not re.search(r"\d", names[0]):
            series, names = names[0], names[1:]
        found = models(names[0]) if names else []
        if "model" in given and re.fullmatch(r"[A-Z ,/]+", given.get("type", "")):  # a row for some of the series
            found = [model for model in found if series_of(model) in re.split(r"[ ,/]+", given["type"])]
        if found and (lettered := re.fullmatch(r"([A-Z]{2,6}) ([A-Z])", names[0])):  # sizes such as A to E
            choices.append([{"series": lettered[1], "model": found[0]}])
        elif found and not series_of(found[0]):
            if not re.search(r"\d", names[0]):
                raise UnreadableText(f"“{names[0]}” is not the name of a model")
            if not series:
                raise UnreadableText(f"no title names the series of size “{names[0]}”")
            choices.append([{"series": series, "model": (series + size(names[0])).replace(" ", "")}])
        else:
            choices.append([{"series": series_of(model), "model": model} for model in found])
    elif "teeth" in given:
        choices.append([{"teeth": int(numbers.number(given["teeth"].removesuffix("T"), mark))}])
    if "stages" in given:
        choices.append([{"stages": count} for count in stage_counts(given["stages"])])
    if "ratio" in given:
        choices.append([{"ratio_min": low, "ratio_max": high} for low, high in ratios(given["ratio"], mark)])
    if "shaft" in given:
        choices.append([{"shaft_mm": diameter(given["shaft"], mark, unit)}])
    return choices
