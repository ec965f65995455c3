"""The text of a cell to figures in the catalog's units. A quantity's `shape` says how its cells are written."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language import numbers, units
from drivecat.extract.language.headings import Grammar
from drivecat.extract.language.multiples import Multiple, find_multiple, stated_multiples
from drivecat.extract.language.terms import PLAIN, Term
from drivecat.extract.language.text import marks, plain
from drivecat.extract.language.units import Unit
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED

AGREEMENT = 0.02  # of one figure in two units, besides their rounding
_TOLERANCE = r"(?:[A-Za-z]|js|JS)\d{1,2}"
_BY_SHAFT = re.compile(r"Ø ?≤? ?([\d., ]+?) ?[=:] ?(\S+)")
_TWICE = re.compile(r"(.+?)\s?[(\[]([^()\[\]]+)[)\]]|(.+?) ?(?:\n| / |/(?![\d/]*\d\b(?<=[2468])$)) ?(.+)|(.+?)/(.+)")
_END_OF_FIGURE = re.compile(r"(?<=\d)(?: ?(?=[^\d\s.,/⁄-])| (?=1/min))")
_SLASH = re.compile(r"\s*/\s*(?![^{]*\})")


@dataclass(frozen=True)
class Figure:
    """`keys` are fields of a fact that the cell itself gives. With `of`, the value is a multiple of that column."""

    column: str
    value: float | None = None
    state: str = "value"
    text: str | None = None
    unit: Unit | None = None
    comparator: str | None = None
    rounding: float | None = None
    derivation: str | None = None
    of: str | None = None
    keys: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Setting:
    """What a cell's text is read with. `mark` is the decimal mark, where known; `footnotes` go by their marks."""

    grammar: Grammar
    term: Term
    mark: str | None = None
    footnotes: Mapping[str, str] = field(default_factory=dict)
    name: str = ""  # of the dimension
    model: str = ""
    element: str | None = None


def read_figures(text: str, setting: Setting) -> list[Figure]:
    """Raises UnreadableText, with the cause."""
    term, line = setting.term, plain(text)
    quantity = term.quantity
    if numbers.is_dash(line):
        if quantity.dash is None:
            return [Figure(column, state="dash") for column in quantity.columns]
        return [Figure(quantity.columns[0], quantity.dash, derivation="a dash means that none is allowed")]
    if DOUBTFUL in text:
        raise UnreadableText("the cell has glyphs that are in doubt")
    if term.fault:
        raise UnreadableText(term.fault)
    if term.place is not None:
        text = _one_of_two(text, term.place)
    hubs = next((rule.hubs for rule in term.rules if rule.hubs), None)
    if hubs and len(parts := _SLASH.split(line)) == len(hubs):
        pairs = zip(hubs, parts, strict=True)
        return [replace(figure, keys={"hub": hub}) for hub, part in pairs for figure in _single(part, setting)]
    if any(rule.first for rule in term.rules):
        text = line.split("/")[0].strip()
    return list(_SHAPES[quantity.shape](text, setting))


def _one_of_two(text: str, place: int) -> str:
    parts = _SLASH.split(text) if "/" in text else text.splitlines()
    if len(parts) != 2:
        raise UnreadableText("the heading names two quantities, and the cell does not have two figures")
    return parts[place]


def of_multiple(column: str, rule: Multiple) -> Figure:
    return Figure(column, rule.factor, of=rule.of, derivation=f"{rule.factor:g} × {rule.of}")


def agree(first: Figure, second: Figure, tolerance: float = AGREEMENT) -> bool:
    a, b = first.value or 0, second.value or 0
    return abs(a - b) <= tolerance * max(abs(a), abs(b)) + (first.rounding or 0) + (second.rounding or 0)


def _own_unit(text: str, measures: str) -> tuple[str, Unit | None]:
    """The figure, and the unit after it."""
    for end in _END_OF_FIGURE.finditer(text):
        found = units.find_units(text[end.end() :])
        if found.units and not found.rest and not found.scale:
            own = next((unit for unit in found.units if unit.measures == measures), found.units[0])
            return text[: end.start()], own
    return text, None


def _takes_fractions(unit: Unit) -> bool:
    return unit.factor == 25.4 or unit.measures == "angle" and unit.factor == 1


def _convert(text: str, unit: Unit | None, setting: Setting) -> Figure:
    """One figure. A unit in the cell goes before the heading's."""
    quantity, target = setting.term.quantity, setting.term.quantity.unit
    if quantity.signed:
        text = re.sub(rf"^{UNMAPPED}{{1,2}} ?" + ("" if target else rf"|(?<=\d\d) ?{UNMAPPED}$"), "", text)
    text, own = _own_unit(numbers.with_comparator_first(text), quantity.measures)
    if quantity.measures == "angle" and (degrees := numbers.degrees_and_minutes(text)) and own and own.name == "'":
        text, own = f"{degrees:.6g}".replace(".", setting.mark or "."), units.named("deg")
    power = 0 if own and not setting.term.power else setting.term.power
    if own and power:
        raise UnreadableText("the heading has a scale, and the cell a unit of its own")
    unit = own or unit
    fraction = numbers.inch_fraction(text.removeprefix("±").strip()) if unit and _takes_fractions(unit) else None
    amount = numbers.Amount(fraction) if fraction else numbers.amount(text, setting.mark)
    figure = Figure(
        quantity.columns[0], amount.value, unit=unit, comparator=amount.comparator, rounding=amount.rounding
    )
    if target is None:
        return figure
    if unit is None or unit.measures != target.measures:
        raise UnreadableText(f"no heading gives a unit of {target.measures}")
    if not power and unit.factor == target.factor:
        return figure
    rounding = amount.rounding * 10.0**power * unit.factor / target.factor
    derivation = f"converted from {f'10^{power} ' if power else ''}{unit}"
    return replace(
        figure, value=units.convert(amount.value, unit, power, target), rounding=rounding, derivation=derivation
    )


def _measure(text: str, setting: Setting) -> Figure:
    """One figure, or the metric one of a pair in two units that agree."""
    wanted, line = setting.term.units, "\n".join(map(plain, text.splitlines()))
    pair = _TWICE.fullmatch(line)
    parts = list(filter(None, pair.groups())) if pair else []
    has_own = [bool(_own_unit(part, "")[1]) for part in parts]
    if len(wanted) < 2 and not (parts and all(has_own)):
        if re.search(r"\d\n\d", line):
            raise UnreadableText("the cell has two figures, one above the other")
        is_aside = wanted and wanted[0].is_customary and (line[:1], line[-1:]) == ("(", ")")  # under the metric row
        return _convert(line[1:-1] if is_aside else plain(text), wanted[0] if wanted else None, setting)
    if not parts and _own_unit(line, "")[1]:
        return _convert(line, None, setting)
    if not parts or len(wanted) > 2:
        raise UnreadableText("the heading has two units, and the cell one value")
    return _of_pair(parts, wanted if len(wanted) == 2 else (None, None), setting)


def _of_pair(parts: Sequence[str], wanted: Sequence[Unit | None], setting: Setting) -> Figure:
    """A scale in the heading is for both units or for one, whichever makes the figures agree."""
    unscaled = replace(setting, term=replace(setting.term, power=0))
    for settings in ((setting, setting), (setting, unscaled), (unscaled, setting)):
        first, second = map(_convert, parts, wanted, settings)
        if agree(first, second):
            return second if first.unit and first.unit.is_customary else first
    raise UnreadableText(f"the figures in {first.unit} and in {second.unit} do not agree")


def _single(text: str, setting: Setting) -> Iterator[Figure]:
    figure = _measure(text, setting)
    for rule in (rule for rule in setting.term.rules if rule.times):
        if setting.element not in rule.times:
            raise UnreadableText("the profile gives no factor for this element")
        if (factor := rule.times[setting.element or ""]) != 1:
            why = f"× {factor:g}: {rule.reason or 'by the profile'}"
            figure = replace(figure, value=numbers.tidy((figure.value or 0) * factor), derivation=why)
    yield figure
    yield from (replace(figure, column=column) for column in setting.term.quantity.columns[1:])


def _number(text: str, setting: Setting) -> Iterator[Figure]:
    quantity, mark = setting.term.quantity, setting.mark
    if "Ø" in text and all(rows := [_BY_SHAFT.fullmatch(plain(row)) for row in text.splitlines()]):
        for row in filter(None, rows):
            for shaft in re.split(r", ?" if mark != "," else ", ", row[1]):
                yield replace(_measure(row[2], setting), keys={"shaft_mm": numbers.number(shaft, mark)})
    elif quantity.multiple_of and len(text) > 4 and (rule := find_multiple(text, quantity, setting.grammar, mark)):
        yield of_multiple(quantity.columns[0], rule)
        others = (
            pair
            for line in text.splitlines()[1:]
            for pair in stated_multiples(plain(line).strip("()"), setting.grammar, mark)
        )
        yield from (of_multiple(other.columns[0], rule) for other, rule in others if other is not quantity)
    elif quantity.safer and len(cases := _SLASH.split(text)) == 2 and marks(cases[1]) and len(setting.term.units) == 1:
        pick = min if quantity.safer == "lower" else max
        safer = pick((_measure(case, setting) for case in cases), key=lambda figure: figure.value or 0)
        yield replace(safer, derivation=f"the {quantity.safer} of two figures, one of which has a footnote")
    else:
        yield from _single(text, setting)


def _graded(text: str, setting: Setting) -> Iterator[Figure]:
    """`Standard ≤ 4 / Reduced ≤ 2`"""
    parts = [re.fullmatch(r"([^\W\d]\w*):? ?([≤<]? ?\d.*)", plain(part)) for part in re.split(r"\s*[/\n]\s*", text)]
    headings = [setting.grammar.parse(part[1]) for part in parts if part]
    if len(headings) < max(2, len(parts)) or not all(
        "grade" in h.keys or h.words.main == {"standard"} for h in headings
    ):
        yield from _number(text, setting)
        return
    for heading, part in zip(headings, filter(None, parts), strict=True):
        yield replace(_measure(part[2], setting), keys={"grade": heading.keys.get("grade")})


def _share(text: str, setting: Setting) -> Iterator[Figure]:
    figure = _measure(text, setting)
    value = figure.value or 0
    if value <= 1 and "%" in text or value <= 0.2:
        raise UnreadableText(f"“{plain(text)}” is no efficiency")
    scale = 100 if value > 1 else 1
    yield replace(figure, value=numbers.tidy(value / scale), rounding=(figure.rounding or 0) / scale)


def _either_way(text: str, setting: Setting) -> Iterator[Figure]:
    if ways := re.fullmatch(r"[-–+] ?([\d.,]+) ?/? ?[-–+] ?([\d.,]+)", plain(text)):
        less = min((next(_single(way, setting)) for way in ways.groups()), key=lambda figure: figure.value or 0)
        yield replace(less, derivation="the smaller of the two directions")
    else:
        yield from (replace(figure, value=abs(figure.value or 0)) for figure in _single(text, setting))


def _one_range(text: str) -> str:
    """Of a range of temperatures that is given twice, the one in °C. A degree sign without its letter says nothing."""
    pair = re.fullmatch(r"(.+?) ?[(\[](.+)[)\]]", text)
    if pair and {part[-1] for part in pair.groups()} == {"C", "F"}:
        text = next(part for part in pair.groups() if part.endswith("C"))
    return re.sub(r"(?<=\d) ?°(?! ?[CF])(?=.*° ?[CF]$)", "", text)


def _range(text: str, setting: Setting) -> Iterator[Figure]:
    term, found = setting.term, units.find_units(_one_range(plain(text)))
    unit, target = next(iter(found.units + term.units), None), term.quantity.unit
    if not unit or not target or unit.measures != target.measures or len(term.units) > 1 or len(found.units) > 1:
        raise UnreadableText("the range has no one unit")
    derivation = f"converted from {unit}" if unit.factor != target.factor else None
    is_announced = term.rank >= PLAIN and not unit.is_customary  # so 3/10 is no fraction, and no pair of bores
    bounds = numbers.bounds(
        re.sub(r"(?<=\d) ?/ ?(?=\d)", "~", found.rest) if is_announced else found.rest, setting.mark
    )
    for column, value in zip(term.quantity.columns, bounds, strict=True):
        yield Figure(column, units.convert(value, unit, term.power, target), unit=unit, derivation=derivation)


def _list(text: str, setting: Setting) -> Iterator[Figure]:
    listed = [_measure(part, setting) for part in numbers.listed(plain(text)) or [text.rstrip(",、")]]
    for column, pick in zip(setting.term.quantity.columns, (min, max), strict=True):
        yield replace(pick(listed, key=lambda figure: figure.value or 0), column=column)


def _less_tolerance(text: str) -> tuple[str, str | None]:
    match = re.fullmatch(rf"(.*\d) ?_?({_TOLERANCE})", plain(re.sub(rf"\^\{{({_TOLERANCE})\}}", r" \1", text)))
    return (match[1], match[2]) if match and re.fullmatch(r"Ø? ?[\d.,]+", match[1]) else (text, None)


def _label_tolerance(name: str) -> tuple[str, str | None]:
    match = re.fullmatch(rf"(Ø? ?[A-Za-z]{{1,2}}\d{{1,2}}) ?({_TOLERANCE})|(Ø? ?[A-Za-z]{{1,2}}) ({_TOLERANCE})", name)
    return (match[1] or match[3], match[2] or match[4]) if match else (name, None)


def _size(text: str, setting: Setting) -> Iterator[Figure]:
    figure, tolerance = _less_tolerance(text)
    tolerance = tolerance or _label_tolerance(setting.name)[1]
    if all(rule.tolerance.search(tolerance or "") for rule in setting.term.rules if rule.tolerance):
        yield from _single(figure, setting)


def _dimension(text: str, setting: Setting) -> Iterator[Figure]:
    """Any text is kept as printed. It has a value too if it is one plain length."""
    name, stated = _label_tolerance(setting.name)
    figure, tolerance = _less_tolerance(text)
    printed = Figure("dimension", text=tolerance or stated, keys={"name": name})
    try:
        length = _measure(figure, setting)
    except UnreadableText:
        yield printed
    else:
        is_length = not length.comparator and (length.value or 0) >= 0 and not pattern("no_length").search(name)
        yield replace(length, column="dimension", text=printed.text, keys=printed.keys) if is_length else printed


def _ratios_for(model: str, note: str) -> list[float] | None:
    """The ratios to which a footnote keeps an option of this model. None if it speaks of no ratios."""
    if not pattern("mentions_ratio").search(note):
        return None
    sentences = re.split(r"(?<=[a-z\d])[.;] (?=[A-Z])", note)
    own = [sentence for sentence in sentences if model in sentence.replace(" ", "")]
    general = [] if re.search(r"[A-Z]{2} ?\d{2}", note) else sentences
    match = next(filter(None, map(pattern("ratios").search, own or general)), None)
    return [float(ratio) for ratio in re.findall(r"\d+(?:\.\d+)?", match[1])] if match else []


def _shafts(text: str, setting: Setting) -> Iterator[Figure]:
    """`≤11 / ≤12²`: the first is standard, and a footnote may keep an option to some ratios.

    A mark before the first figure is that of the whole cell.
    """
    leading = marks(re.split(r"[≤\d](?![^{]*\})", text, maxsplit=1)[0])
    for index, part in enumerate(_SLASH.split(text)):
        shaft = _measure(part, setting)
        keys = {"shaft_mm": shaft.value, "is_option": index > 0}
        note = " ".join(setting.footnotes.get(mark, UNMAPPED) for mark in marks(part) or leading) if index else ""
        only = _ratios_for(setting.model, note)
        if only is None:
            yield replace(shaft, keys=keys)
        yield from (replace(shaft, keys=keys | {"ratio_min": ratio, "ratio_max": ratio}) for ratio in only or ())


def _text(text: str, setting: Setting) -> Iterator[Figure]:
    if UNMAPPED not in text and not setting.grammar.parse(text).is_value:
        yield Figure(setting.term.quantity.columns[0], text=plain(text))


_SHAPES: dict[str, Callable[[str, Setting], Iterator[Figure]]] = {
    "number": _number,
    "graded": _graded,
    "share": _share,
    "either_way": _either_way,
    "range": _range,
    "list": _list,
    "size": _size,
    "dimension": _dimension,
    "shafts": _shafts,
    "text": _text,
}
