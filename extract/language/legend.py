"""What a page says that its symbols mean, as in "Tr = Rated output torque"."""

import re
from functools import lru_cache

from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.terms import names_quantity

_DEFINITION = re.compile(
    r"(?:^|(?<=[.;,] ))([A-Za-z]\w{0,6}) ?[=:] ?([^\W\d](?:[^=:.,;\n]|(?<=\b\w{3})\.)+)(?![^.,;\n]*=)", re.MULTILINE
)


@lru_cache(maxsize=16)
def find_legend(page: str, grammar: Grammar) -> dict[str, Heading]:
    """By symbol, for those that have one meaning which names a quantity."""
    meanings: dict[str, set[str]] = {}
    for symbol, words in _DEFINITION.findall(page):
        meanings.setdefault(symbol.replace("_", ""), set()).add(words.strip())
    parsed = {symbol: grammar.parse(texts.pop()) for symbol, texts in meanings.items() if len(texts) == 1}
    return {symbol: h for symbol, h in parsed.items() if h.words.main and names_quantity(grammar, h) and not h.fault}
