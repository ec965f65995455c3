"""Numbers as vendors print them. `1,050` is read only where evidence says what the comma means."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from drivecat.extract.errors import UnreadableText

NUMBER = r"(?:\d+(?:[.,']\d+| \d{3}(?!\d))*|[.,]\d+)"
CLEAR_MAJORITY = 4  # times as much evidence for one decimal mark as for the other
STRAY = 2

_NUMBER = re.compile(NUMBER, re.ASCII)
_SIGN = r"[-–+]? ?"
_DASH = re.compile(r"[-–—―─/]{1,3}|n\.? ?a\.?|n/a", re.IGNORECASE)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*)(?:\.\d+(?: \d{3})*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*)(?:,\d+(?: \d{3})*)?"),
}
_AMOUNT = re.compile(
    rf"(?P<comparator>[≤≥<>]=?|±|\+/-|~|≈|ca\.|approx\.|max\.?|min\.?|up to|bis|Ø)? ?"
    rf"(?P<sign>{_SIGN})(?P<number>{NUMBER})"
    r"(?: ?[×x·\ufffd] ?10\^(?P<power>[-+]?\d{1,2})| ?[×x·] ?10(?P<flat>-\d{1,2})|[eE](?P<e>[-+]\d{1,2}))?",
    re.ASCII,
)
_RANGE = re.compile(
    rf"(?:from |von |Ø ?)?({_SIGN})({NUMBER}) ?(?:~|to|bis|\.{{2,3}}|[-–—÷]|/(?= ?\+)) ?(?:Ø ?)?({_SIGN})({NUMBER})",
    re.ASCII,
)
_FRACTION = re.compile(r"(?:(\d{1,2})[- ])?(\d{1,2})/(2|4|8|16|32|64)", re.ASCII)
_COMPARATORS = {"<=": "≤", ">=": "≥", "+/-": "±", "up to": "≤", "bis": "≤", "max": "≤", "min": "≥", "Ø": None}


@dataclass(frozen=True)
class Amount:
    value: float
    comparator: str | None = None


def is_dash(text: str) -> bool:
    return _DASH.fullmatch(text) is not None


@lru_cache(maxsize=8192)
def _marks_shown(text: str, whole: bool) -> tuple[str, ...]:
    found = []
    for number in _NUMBER.findall(text):
        possible = [mark for mark, form in _FORMS.items() if form.fullmatch(number)]
        if len(possible) == 1:
            found.append(possible[0])
        elif whole and (match := _AMBIGUOUS.fullmatch(number)):
            found.append("." if match[1] == "," else ",")
    return tuple(found)


def evidence(texts: Iterable[tuple[str, bool]]) -> Counter[str]:
    """How many numbers show each decimal mark.

    The flag is true for quantities that are never printed to a thousandth, such as speeds: there, 3,000 is evidence.
    """
    return Counter(mark for text, whole in texts for mark in _marks_shown(text, whole))


def _majority(votes: Counter[str]) -> str | None:
    mark, other = sorted(".,", key=lambda mark: -votes[mark])
    return mark if votes[mark] and votes[mark] >= CLEAR_MAJORITY * votes[other] else None


def decimal_mark(table: Counter[str], document: Counter[str]) -> str | None:
    """By the table if it has evidence, else by the document. A stray mark or two do not overrule a whole document."""
    own, usual = _majority(table), _majority(document)
    if own and usual and own != usual and table[own] <= STRAY:
        return None
    return own if table else usual


def number(text: str, mark: str | None) -> float:
    """An unsigned number. `mark` is the decimal mark where known; only texts such as `1,050` need it."""
    possible = [each for each, form in _FORMS.items() if _NUMBER.fullmatch(text) and form.fullmatch(text)]
    if not possible or len(text) > 30:
        raise UnreadableText(f"“{text}” is not a number")
    if _AMBIGUOUS.fullmatch(text):
        if mark is None:
            raise UnreadableText(f"nothing shows whether the mark in “{text}” parts thousands or decimals")
        possible = [mark]
    return float(re.sub(rf"[^\d{possible[0]}]", "", text).replace(",", "."))


def _signed(sign: str, text: str, mark: str | None) -> float:
    return -number(text, mark) if sign.strip() in ("-", "–") else number(text, mark)


def amount(text: str, mark: str | None) -> Amount:
    """One number with its sign, comparator and power of ten."""
    match = _AMOUNT.fullmatch(text)
    if not match:
        raise UnreadableText(f"“{text}” is not one number")
    power = int(match["power"] or match["flat"] or match["e"] or 0)
    comparator = (match["comparator"] or "").rstrip(".")
    comparator = _COMPARATORS.get(comparator, "≈" if comparator in ("~", "ca", "approx") else comparator)
    return Amount(tidy(_signed(match["sign"], match["number"], mark) * 10.0**power), comparator or None)


def is_range(text: str) -> bool:
    return _RANGE.fullmatch(text) is not None


def bounds(text: str, mark: str | None) -> tuple[float, float]:
    """A range such as `8 - 25` or `-10~+90`."""
    match = _RANGE.fullmatch(text)
    if not match:
        raise UnreadableText(f"“{text}” is not a range")
    low, high = _signed(match[1], match[2], mark), _signed(match[3], match[4], mark)
    if low > high:
        raise UnreadableText(f"the range “{text}” runs backwards")
    return low, high


def inch_fraction(text: str) -> float | None:
    match = _FRACTION.fullmatch(text)
    return int(match[1] or 0) + int(match[2]) / int(match[3]) if match and int(match[2]) < int(match[3]) else None


def tidy(value: float) -> float:
    """Without the binary noise that a conversion leaves."""
    return float(f"{value:.12g}") if math.isfinite(value) else value
