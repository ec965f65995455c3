"""The text of a cell to values in the catalog's units."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from drivecat.extract.errors import UnreadableText
from drivecat.extract.meaning import notes, numbers, units
from drivecat.extract.meaning.headings import Lexicon
from drivecat.extract.meaning.terms import Term, find_terms
from drivecat.extract.meaning.text import marks, plain
from drivecat.extract.pages.page import UNMAPPED

Fields = dict[str, Any]
_TOLERANCE = r"(?:[A-Za-z]|js|JS)\d{1,2}"
_BY_SHAFT = re.compile(r"Ø ?≤? ?([\d., ]+?) ?[=:] ?(\S+)")
_MULTIPLE = re.compile(
    rf"({numbers.NUMBER}) ?(% ?(?:of|von|[x×·])?|times(?: of)?|[x×·]|-?fache?s?|倍|"
    rf"{UNMAPPED}(?={UNMAPPED * 2})) ?(\D.*)"
)
_TWICE = re.compile(r"(.+?) ?[(\[]([^()\[\]]+)[)\]]|(.+?) ?/ ?(.+)")


@dataclass(frozen=True)
class Context:
    """`mark` is the decimal mark, where known. `footnotes` are the table's, by their marks."""

    lexicon: Lexicon
    mark: str | None
    footnotes: dict[str, str]


def read_cell(text: str, term: Term, fields: Fields, context: Context) -> list[Fields]:
    """The fields of the facts in a cell, apart from the keys that `fields` has already."""
    quantity, line = term.quantity, plain(text)
    if numbers.is_dash(line):
        if quantity.dash is None:
            return [{"quantity": column, "state": "dash"} for column in quantity.columns]
        return [
            {"quantity": quantity.columns[0], "value": quantity.dash, "derivation": "a dash means that none is allowed"}
        ]
    if term.fault:
        raise UnreadableText(term.fault)
    hubs = next((rule.hubs for rule in term.rules if rule.hubs), None)
    if hubs and len(parts := re.split(r" ?/ ?", line)) == len(hubs):
        pairs = zip(hubs, parts, strict=True)
        return [found | {"hub": hub} for hub, part in pairs for found in _single(part, term, fields, context)]
    if any(rule.first for rule in term.rules):
        text = line.split("/")[0].strip()
    return list(_SHAPES[quantity.shape](text, term, fields, context))


def _measure(text: str, term: Term, mark: str | None) -> Fields:
    """One figure. A unit in the cell goes before the heading's."""
    target = term.quantity.unit
    if len(term.units) > 1:
        pair = _TWICE.fullmatch(text)
        if not pair:
            raise UnreadableText("the heading has two units, and the cell one value")
        text = pair[1] or pair[3]
    own = None
    if term.quantity.signed:
        text = re.sub(rf"^{UNMAPPED}{{1,2}} ?" + ("" if target else rf"|(?<=\d\d) ?{UNMAPPED}$"), "", text)
    if split := re.fullmatch(r"(.*\d) ?([^\d\s.,].*)", text):
        found = units.find_units(split[2])
        if len(found.units) == 1 and not found.rest and not found.power:
            text, own = split[1], found.units[0]
    unit = own or (term.units[0] if term.units else None)
    fraction = numbers.inch_fraction(text) if unit and unit.factor == 25.4 else None
    figure = numbers.Amount(fraction) if fraction else numbers.amount(text, mark)
    if target is None:
        return {"value": figure.value, "comparator": figure.comparator, "unit": str(unit) if unit else None}
    if unit is None or unit.measures != target.measures:
        raise UnreadableText(f"no heading gives a unit of {target.measures}")
    power = 0 if own else term.power
    found_fields = {
        "value": units.convert(figure.value, unit, power, target),
        "comparator": figure.comparator,
        "unit": str(unit),
    }
    if power or unit.factor != target.factor:
        scale = f"10^{power} " if power else ""
        found_fields["derivation"] = f"converted from {scale}{unit}"
    return found_fields


def _single(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    found = _measure(text, term, context.mark)
    for rule in (rule for rule in term.rules if rule.times):
        if fields.get("element") not in rule.times:
            raise UnreadableText("the profile gives no factor for this element")
        if (factor := rule.times[fields["element"]]) != 1:
            found |= {
                "value": numbers.tidy(found["value"] * factor),
                "derivation": f"× {factor:g}: {rule.reason or 'by the profile'}",
            }
    for column in term.quantity.columns:
        yield found | {"quantity": column}


def _number(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    line = plain(text)
    if "Ø" in line and all(rows := [_BY_SHAFT.fullmatch(plain(row)) for row in text.splitlines()]):
        for row in filter(None, rows):
            for shaft in re.split(r", ?" if context.mark != "," else ", ", row[1]):
                found = next(_single(row[2], term, fields, context))
                yield found | {"shaft_mm": numbers.number(shaft, context.mark)}
    elif term.quantity.multiple_of and (rule := multiple(line, term.quantity.multiple_of, context)):
        yield rule | {"quantity": term.quantity.columns[0]}
    else:
        yield from _single(line, term, fields, context)


def multiple(text: str, default: str | None, context: Context) -> Fields | None:
    """A rule such as "3 times T2N" or "60% of T2NOT". `default` stands in for a name in unreadable glyphs."""
    match = _MULTIPLE.fullmatch(re.sub(r"^[A-Z]\S* ?= ?", "", text))
    if not match:
        return None
    heading = context.lexicon.read(match[3])
    terms = find_terms(context.lexicon, (heading,), (), frozenset())
    base = terms[0].quantity.columns[0] if terms else default if heading.is_blind else None
    if base is None:
        return None
    factor = numbers.number(match[1], context.mark) / (100 if match[2].startswith("%") else 1)
    return {"value": factor, "of": base, "derivation": f"{factor:g} × {base}"}


def _share(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    found = _measure(plain(text), term, context.mark)
    if found["value"] <= 1 and found["unit"] == "%" and "%" in text or found["value"] <= 0.2:
        raise UnreadableText(f"“{plain(text)}” is no efficiency")
    share = numbers.tidy(found["value"] / 100) if found["value"] > 1 else found["value"]
    yield found | {"quantity": term.quantity.columns[0], "value": share}


def _either_way(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    if ways := re.fullmatch(r"[-–+] ?([\d.,]+) ?/? ?[-–+] ?([\d.,]+)", plain(text)):
        less = min(
            (next(_single(way, term, fields, context)) for way in ways.groups()), key=lambda found: found["value"]
        )
        yield less | {"derivation": "the smaller of the two directions"}
    else:
        yield from _single(plain(text), term, fields, context)


def _range(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    found = units.find_units(plain(text))
    unit, target = next(iter(found.units + term.units), None), term.quantity.unit
    if not unit or not target or unit.measures != target.measures or len(term.units) > 1 or len(found.units) > 1:
        raise UnreadableText("the range has no one unit")
    for column, value in zip(term.quantity.columns, numbers.bounds(found.rest, context.mark), strict=True):
        derivation = f"converted from {unit}" if unit.factor != target.factor else None
        yield {
            "quantity": column,
            "value": units.convert(value, unit, term.power, target),
            "unit": str(unit),
            "derivation": derivation,
        }


def _less_tolerance(text: str) -> tuple[str, str | None]:
    match = re.fullmatch(rf"(.*\d) ?_?({_TOLERANCE})", plain(re.sub(rf"\^\{{({_TOLERANCE})\}}", r" \1", text)))
    return (match[1], match[2]) if match and re.fullmatch(r"Ø? ?[\d.,]+", match[1]) else (plain(text), None)


def _size(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    figure, tolerance = _less_tolerance(text)
    tolerance = tolerance or _label_tolerance(fields["name"])[1]
    if all(rule.tolerance.search(tolerance or "") for rule in term.rules if rule.tolerance):
        yield from _single(figure, term, fields, context)


def _label_tolerance(name: str) -> tuple[str, str | None]:
    match = re.fullmatch(rf"(Ø? ?[A-Za-z]{{1,2}}\d{{1,2}}) ?({_TOLERANCE})|(Ø? ?[A-Za-z]{{1,2}}) ({_TOLERANCE})", name)
    return (match[1] or match[3], match[2] or match[4]) if match else (name, None)


def _dimension(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    """Any text is kept as printed. It has a value too if it is one plain length."""
    name, stated = _label_tolerance(fields["name"])
    figure, tolerance = _less_tolerance(text)
    found: Fields = {"quantity": "dimension", "name": name, "text": tolerance or stated}
    try:
        length = _measure(figure, term, context.mark)
    except UnreadableText:
        yield found
    else:
        is_length = (
            not length["comparator"] and length["value"] >= 0 and not re.search(r"(?i)degree|number|^z$| z$|°", name)
        )
        yield found | (length if is_length else {})


def _shafts(text: str, term: Term, fields: Fields, context: Context) -> Iterator[Fields]:
    """`≤11 / ≤12²`: the first is standard, and a footnote may keep an option to some ratios."""
    for index, part in enumerate(re.split(r"\s*/\s*(?![^{]*\})", text)):
        shaft = _measure(plain(part), term, context.mark)
        found = shaft | {"quantity": "max_shaft_mm", "shaft_mm": shaft["value"], "is_option": index > 0}
        note = " ".join(context.footnotes.get(mark, "ratio") for mark in marks(part)) if index else ""
        only = notes.ratios_for(fields.get("model") or "", note)
        if only is None:
            yield found
        for ratio in only or ():
            yield found | {"ratio_min": ratio, "ratio_max": ratio}


_SHAPES: dict[str, Callable[[str, Term, Fields, Context], Iterator[Fields]]] = {
    "number": _number,
    "share": _share,
    "either_way": _either_way,
    "range": _range,
    "size": _size,
    "dimension": _dimension,
    "shafts": _shafts,
}
