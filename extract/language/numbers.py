"""Numbers as vendors print them. `1,050` is read only where evidence says what the comma means."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language.vocabulary import pattern, pattern_text

NUMBER = r"(?:[0-9]+(?:[.,'][0-9]+| [0-9]{3}(?![0-9]))*|[.,][0-9]+)"
CLEAR_MAJORITY = 4  # times as much evidence for one decimal mark as for the other
STRAY = 2

_NUMBER = re.compile(NUMBER, re.ASCII)
_SIGN = r"[-–+]? ?"
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*)(?:\.\d+(?: \d{3})*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*)(?:,\d+(?: \d{3})*)?"),
}
_FRACTION = re.compile(r"(?:(\d{1,2})[- ]{1,3})?(\d{1,2})[/⁄](2|4|8|16|32|64)", re.ASCII)
_SIGNS = {"<=": "≤", ">=": "≥", "+/-": "±", "~": "≈", "Ø": None}


@dataclass(frozen=True)
class Amount:
    """`rounding` is half of the last printed digit."""

    value: float
    comparator: str | None = None
    rounding: float = 0


@cache
def _amount_pattern() -> re.Pattern[str]:
    worded = "|".join(f"(?P<{name}>{pattern_text(name)})" for name in ("at_most", "at_least", "about"))
    return re.compile(
        rf"(?:(?P<comparator>[≤≥<>]=?|±|\+/-|~|≈|Ø)|{worded})? ?(?P<sign>{_SIGN})(?P<number>{NUMBER})"
        r"(?: ?[×xX·*\ufffd] ?10(?:\^(?P<power>[-+]?[0-9]{1,2})|(?P<flat>-[0-9]{1,2}))|[eE](?P<e>[-+][0-9]{1,2}))?"
    )


@cache
def _range_pattern() -> re.Pattern[str]:
    start, joint = pattern_text("range_start"), pattern_text("range_joint")
    return re.compile(rf"{start}?({_SIGN})({NUMBER}) ?{joint} ?(?:Ø ?)?({_SIGN})({NUMBER})")


def is_dash(text: str) -> bool:
    return pattern("dash").fullmatch(text) is not None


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


@lru_cache(maxsize=8192)
def amount(text: str, mark: str | None) -> Amount:
    """One number with its sign, comparator and power of ten."""
    match = _amount_pattern().fullmatch(text)
    if not match:
        raise UnreadableText(f"“{text}” is not one number")
    scale = 10.0 ** int(match["power"] or match["flat"] or match["e"] or 0)
    worded = "≤" if match["at_most"] else "≥" if match["at_least"] else "≈" if match["about"] else None
    value = _signed(match["sign"], match["number"], mark)
    digits = int(re.sub(r"\D", "", match["number"]))
    last_digit = abs(value) / digits if digits else 1
    return Amount(
        tidy(value * scale), worded or _SIGNS.get(match["comparator"], match["comparator"]), last_digit * scale / 2
    )


def is_range(text: str) -> bool:
    return _range_pattern().fullmatch(text) is not None


def bounds(text: str, mark: str | None) -> tuple[float, float]:
    """A range such as `8 - 25` or `-10~+90`."""
    match = _range_pattern().fullmatch(text)
    if not match:
        raise UnreadableText(f"“{text}” is not a range")
    low, high = _signed(match[1], match[2], mark), _signed(match[3], match[4], mark)
    if low > high:
        raise UnreadableText(f"the range “{text}” runs backwards")
    return low, high


def listed(text: str) -> list[str]:
    """The figures of a rising list such as `6, 8, 10`. Other text has none, such as `6,35` and `1 1/4`."""
    joint = r" ?[、;·] ?|, " if re.search(r"[、;·]|, ", text) else "," if text.count(",") > 1 else " "
    parts = re.split(joint, text.replace("Ø ", "").replace("Ø", "").rstrip(",、"))
    if len(parts) < 2 or not all(re.fullmatch(r"[0-9]{1,3}(?:[.,][0-9]{1,3})?", part) for part in parts):
        return []
    values = [float(part.replace(",", ".")) for part in parts]
    return parts if values == sorted(set(values)) and values[-1] < 10 * values[0] else []


def inch_fraction(text: str) -> float | None:
    match = _FRACTION.fullmatch(text)
    return int(match[1] or 0) + int(match[2]) / int(match[3]) if match and int(match[2]) < int(match[3]) else None


def degrees_and_minutes(text: str) -> float | None:
    """`1°30`, less its last sign"""
    match = re.fullmatch(r"±? ?([0-9]{1,2}) ?° ?([0-5]?[0-9])", text)
    return match and int(match[1]) + int(match[2]) / 60


def with_comparator_first(text: str) -> str:
    """`65 dB or less` as `≤65 dB`"""
    for name, sign in (("or_less", "≤"), ("or_more", "≥")) if text[:1].isdigit() and not text[-1].isdigit() else ():
        if (match := pattern(name).search(text)) and text[match.start() - 1] not in "/.-":
            return sign + text[: match.start()]
    return text


def tidy(value: float) -> float:
    """Without the binary noise that a conversion leaves."""
    return float(f"{value:.12g}") if math.isfinite(value) else value
