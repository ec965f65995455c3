"""Printed rules, such as "3 times T2N" in a cell, or "Peak torque is 2 × rated torque" in a note."""

import re
from dataclasses import dataclass
from functools import cache

from drivecat.extract.language import numbers
from drivecat.extract.language.headings import Grammar
from drivecat.extract.language.quantities import Quantity
from drivecat.extract.language.terms import identify
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import pattern, pattern_text
from drivecat.extract.pages.page import UNMAPPED

_SENTENCE_END = re.compile(r"(?:(?<=\d)|(?<=\w{5}))[.;](?: (?=[A-Z])|$)|。")


@dataclass(frozen=True)
class Multiple:
    factor: float
    of: str  # a column


@cache
def _forms() -> list[re.Pattern[str]]:
    times, percent, factor = pattern_text("times"), pattern_text("percent"), f"(?P<factor>{numbers.NUMBER})"
    illegible = f"{UNMAPPED}(?={UNMAPPED * 2})"
    return [
        re.compile(rf"{factor}[ -]?(?:(?P<percent>{percent})|{times}|{illegible}) ?(?P<base>\D.*)"),
        re.compile(rf"(?P<base>\D.*?) ?{times} ?{factor} ?(?P<percent>%)?"),
        re.compile(rf"(?P<base>\D.*?) ?{factor} ?(?:(?P<percent>%)|{times})"),
        re.compile(rf"{pattern_text('twice')} (?P<base>\D.*)"),
    ]


def find_multiple(text: str, target: Quantity, grammar: Grammar, mark: str | None) -> Multiple | None:
    """A cell may say it twice, in two languages."""
    for line in (text, *text.splitlines()):
        line = re.sub(r"^[A-Z]\S* ?= ?|^\((.*)\)$", r"\1", plain(line))
        for match in filter(None, (form.fullmatch(line) for form in _forms())):
            heading = grammar.parse(match["base"])
            found = None if heading.fault else identify(grammar, (heading,))
            base = found[0].columns[0] if found else target.multiple_of if heading.is_illegible else None
            if base and base != target.columns[0] and (not found or found[0].measures == target.measures):
                parts = match.groupdict()
                factor = numbers.number(parts.get("factor", "2"), mark)
                return Multiple(factor / 100 if parts.get("percent") else factor, base)
    return None


def stated_multiples(note: str, grammar: Grammar, mark: str | None) -> list[tuple[Quantity, Multiple]]:
    """The rules that the sentences of a note state."""
    found = []
    for sentence in _SENTENCE_END.split(note):
        sides = pattern("is").split(sentence.strip(), maxsplit=1)
        subject = identify(grammar, (grammar.parse(sides[0]),)) if len(sides) == 2 else None
        if subject and subject[0].multiple_of and (rule := find_multiple(sides[1], subject[0], grammar, mark)):
            found.append((subject[0], rule))
    return found
