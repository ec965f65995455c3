"""The definitions of symbols, as in "Tr = Rated output torque", or in a row of symbol, unit and words."""

import re
from collections.abc import Iterable, Sequence

from drivecat.extract.language.conditions import lone_unit
from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.terms import identify, names_quantity
from drivecat.extract.language.text import plain

Definition = tuple[str, tuple[str, ...]]  # a symbol, and its words in each language

_DEFINITION = re.compile(
    r"(?:^|(?<=[.;,] ))([A-Za-z]\w{0,6}) ?[=:] ?([^\W\d](?:[^=:.,;\n]|(?<=\b\w{3})\.)+)(?![^.,;\n]*=)", re.MULTILINE
)
_SYMBOL = re.compile(r"[^\W\d]{1,2}(?:_\w{1,8})?")
_SYMBOL_AND_WORDS = re.compile(r"([^\W\d]{1,2}_\{[^}]+\}) (.+)")
_WORDS = re.compile(r"[^\W\d]{5}|[\u3040-\u9fff]{2}")


def defined_in_text(text: str) -> list[Definition]:
    return [(symbol.replace("_", ""), (words.strip(),)) for symbol, words in _DEFINITION.findall(text)]


def defined_in_row(cells: Sequence[str]) -> list[Definition]:
    """A row with a figure in it is one of ratings. A symbol with an index may share a cell with its words."""
    if len(cells) == 1 and (both := _SYMBOL_AND_WORDS.fullmatch(cells[0])):
        cells = both.groups()
    if not 1 < len(cells) < 7 or not _SYMBOL.fullmatch(symbol := plain(cells[0])):
        return []
    texts = list(map(plain, cells[1:]))
    units = [text.strip("[]()") for text in texts if lone_unit(text.strip("[]()"))]
    words = [text for text in texts if _WORDS.search(text) and text.strip("[]()") not in units]
    if not words or any(text[:1].isdigit() for text in texts if text not in units):
        return []
    return [(symbol.replace("_", ""), tuple(f"{text} [{units[0]}]" if units else text for text in words))]


def meanings(definitions: Iterable[Definition], grammar: Grammar) -> dict[str, Heading]:
    """By symbol, for those that have one meaning which names a quantity."""
    found: dict[str, set[tuple[str, ...]]] = {}
    for symbol, words in definitions:
        found.setdefault(symbol, set()).add(words)
    sole = ((symbol, _meaning(texts.pop(), grammar)) for symbol, texts in found.items() if len(texts) == 1)
    return {symbol: heading for symbol, heading in sole if heading}


def _meaning(translations: Sequence[str], grammar: Grammar) -> Heading | None:
    parsed = map(grammar.parse, translations)
    clear = [heading for heading in parsed if heading.words.main and names_quantity(grammar, heading)]
    fits = {heading: fit[0] for heading in clear if not heading.fault and (fit := identify(grammar, (heading,)))}
    return next(iter(fits)) if len(set(fits.values())) == 1 else None
