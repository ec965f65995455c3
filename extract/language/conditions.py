"""The conditions in a heading: the speeds, temperatures and times at which its figures hold."""

import re
from collections.abc import Iterator

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language import numbers
from drivecat.extract.language.units import Unit, find_units, unit_at
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.language.wording import sort_words

_FIGURE_OF_AMOUNT = re.compile(
    r"(?<![A-Za-z\d_^×.,-])(?<![×x] )(?<!\^[-+])[-+]?(?!1/min|10\^|10-)(\d[\d.,]*(?: \d{3})?) ?"
)
_AMOUNTS = ("speed", "temperature", "share", "time", "velocity")  # the sorts of amount that state a condition


def opens_condition(text: str) -> bool:
    """Whether what follows this text belongs to a condition."""
    return bool(text) and bool(sort_words(f"{text} torque").condition - sort_words(text).condition)


def _is_distance(before: str, after: str) -> bool:
    """As in "at 1 m" and "10 mm from the flange". A weight "per 100 mm" is another quantity."""
    is_worded = opens_condition(before) or re.match(r" [^\W\d]{2}", after)
    return bool(is_worded) and not pattern("per").search(before)


def _amounts(text: str) -> Iterator[tuple[int, int, str, Unit]]:
    """Where each stands that states a condition, its figure and its unit. One that leads the text is a value."""
    for figure in _FIGURE_OF_AMOUNT.finditer(text):
        if found := unit_at(text, figure.end()):
            unit, end = found
            is_distance = unit.measures == "length" and _is_distance(text[: figure.start()], text[end:])
            if unit.measures == "speed" or figure.start() and (unit.measures in _AMOUNTS or is_distance):
                yield figure.start(), end, figure[1], unit


def take_conditions(text: str) -> tuple[float | None, str]:
    """Puts # for each amount, as the °C of "speed at 20 °C" is no unit of the heading. Gives the speed among them."""
    text, speeds = pattern("torque_formula").sub(" ", text), []
    text = pattern("per_revolution").sub(" 1 rpm", text)
    for start, end, figure, unit in reversed(list(_amounts(text))):
        text = f"{text[:start]} # {text[end:]}"
        speeds += [figure] if unit.measures == "speed" else []
    if not speeds and (match := pattern("speed_of_power").search(text)) and _has_power(text[: match.start()]):
        speeds, text = [match[1]], text.replace(match[0], " # ")
    whole = speeds and re.fullmatch(r"\d{1,3}(?:[., ]?\d{3})?", speeds[0])
    speed = numbers.number(re.sub(r"\D", "", speeds[0]), None) if whole and len(speeds) == 1 else None
    return speed or None, pattern("at_amount").sub(" # ", text).strip() if "#" in text else text.strip()


def lone_unit(text: str) -> Unit | None:
    try:
        found = find_units(text.rstrip("]/"))
    except UnreadableText:
        return None
    return found.units[0] if found.units and not found.rest else None


def _has_power(text: str) -> bool:
    return any((unit := lone_unit(word)) and unit.measures == "power" for word in re.findall(r"[\w.]+", text))
