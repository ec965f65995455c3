"""Which quantity, in which unit, the headings of a cell name."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from drivecat.extract.meaning.headings import Heading, Lexicon, Words
from drivecat.extract.meaning.profile import HeadingRule
from drivecat.extract.meaning.units import Unit
from drivecat.extract.meaning.vocabulary import DIMENSION, Quantity

WEAK, PLAIN, RULED, PREFERRED = 1, 2, 3, 4  # of two sources for one value, the higher rank holds
_CONTEXT = Words(
    {
        "dimension",
        "coupling",
        "gearbox",
        "kupplung",
        "getriebe",
        "standard",
        "series",
        "complete",
        "total",
        "gesamt",
        "komplett",
    }
)
_SCREW = Words(
    {"screw", "screws", "setscrew", "schraube", "schrauben", "klemmschraube", "klemmschrauben", "befestigungsschraube"}
)
_CODE = re.compile(r"[A-E]|(?![JTCLM][A-Z]?$|MIN|MAX)[A-Z]{2,5}\d?|[NS]")

Path = tuple[Heading, ...]  # from the outermost heading to the innermost


@dataclass(frozen=True, eq=False)
class Term:
    """`units` has two entries where a cell gives its value twice, as in `20 (177)`. `fault` says why it has none."""

    quantity: Quantity
    rank: int
    units: tuple[Unit, ...] = ()
    power: int = 0
    fault: str | None = None
    keys: dict[str, str] = field(default_factory=dict)
    rules: tuple[HeadingRule, ...] = ()

    def __str__(self) -> str:
        scale = f"10^{self.power} " if self.power else ""
        return f"{self.quantity.name} in {scale}{self.units[0]}" if self.units else self.quantity.name


@lru_cache(maxsize=4096)
def find_terms(lexicon: Lexicon, path: Path, titles: Path, keys: frozenset[str]) -> tuple[Term, ...]:
    """The quantity, and the dimension that the cell is as well. `titles` count only where `path` names nothing."""
    texts = [heading.text for heading in path]
    texts += [" ".join(texts[n:]) for n in range(len(path) - 1)]
    rules = tuple(rule for rule in lexicon.profile.headings if any(map(rule.match.search, texts)))
    if any(rule.ignore for rule in rules):
        return ()
    for rule in (rule for rule in rules if rule.hubs):  # the hubs' names are no part of the label
        path = tuple(lexicon.read(rule.match.sub(" ", h.text)) if rule.match.search(h.text) else h for h in path)
    terms = []
    found = next(((r.quantity, PREFERRED if r.prefer else RULED) for r in rules if r.quantity), None)
    element = _element(lexicon, path, keys)
    path = path[:-1] if element else path
    found = found or _identify(lexicon, path, keys)
    if not found and not any(
        _own_words(lexicon, h.words, keys) or h.symbols and not h.axis or h.is_blind for h in path
    ):
        title = next((title for title in titles if _identify(lexicon, (title, *path), keys)), None)
        path = (title, *path) if title else path
        found = _identify(lexicon, path, keys)
    if found:
        stated = {key: value for rule in rules for key, value in rule.keys.items()}
        terms.append(_term(*found, path, titles, element | stated, rules))
    if _is_dimension(lexicon, path, titles, found[0] if found else None):
        terms.append(_term(DIMENSION, PLAIN, path, titles, {}, tuple(rule for rule in rules if rule.unit)))
    return tuple(terms)


def _identify(lexicon: Lexicon, path: Path, keys: Collection[str]) -> tuple[Quantity, int] | None:
    words = Words().union(*(heading.words for heading in path))
    main = _own_words(lexicon, Words().union(*(heading.main for heading in path)), keys) - _CONTEXT
    tokens = words.union(*(heading.symbols for heading in path), (h.text for h in path if len(h.text) == 1))
    named = {quantity for heading in path for quantity in heading.named}
    units = [unit for heading in path for unit in heading.units.units]
    measures = {unit.measures for unit in units if not unit.shy}
    own_tokens = _own_words(lexicon, tokens, keys)
    scores: dict[Quantity, tuple[int, int, int]] = {}
    for quantity in lexicon.quantities:
        wanted = quantity.unit.measures if quantity.unit else "share"
        if quantity.needs and quantity.needs not in keys:
            continue
        if measures and quantity.unit and all(unit.measures != wanted for unit in units):
            continue
        fitting = [(PLAIN, bag) for bag in lexicon.labels[quantity] if bag <= words]
        fitting += [(WEAK, bag) for bag in lexicon.weak[quantity] if bag <= words]
        against = lexicon.vocabulary.against.union(quantity.against.split())
        opposed = own_tokens & against - Words().union(*(bag for _, bag in fitting))
        if opposed and not quantity.unopposed:
            continue
        explained = quantity.lenient or main <= lexicon.known[quantity]
        rank, size = max(((rank, len(bag)) for rank, bag in fitting if explained), default=(0, 0))
        if quantity in named:
            scores[quantity] = (PLAIN, size if rank == PLAIN else 0, 1)
        elif rank:
            scores[quantity] = (rank, size, -(not quantity.needs))
        elif not words and tokens.intersection(quantity.hints) and any(unit.measures == wanted for unit in units):
            scores[quantity] = (WEAK, 0, 1)
        elif not words and any(h.is_blind or h.is_unit for h in path) and not named and _by_unit(quantity, units, path):
            scores[quantity] = (WEAK, 0, 0)
    best = sorted(scores, key=lambda quantity: scores[quantity], reverse=True)
    if not best or len(best) > 1 and scores[best[0]] == scores[best[1]]:
        return None
    if any(quantity in named for quantity in best[1:]) and best[0] not in named:  # label and symbol disagree
        return None
    return best[0], scores[best[0]][0]


def _by_unit(quantity: Quantity, units: Sequence[Unit], path: Path) -> bool:
    """A unit names the quantity only where no label could be read, or none is printed."""
    return any(unit.name in quantity.by_unit for unit in units) and not any(heading.symbols for heading in path)


def _element(lexicon: Lexicon, path: Path, keys: Collection[str]) -> dict[str, str]:
    """Bare codes under a quantity, as in stiffness over EK and DK, name the flexible elements."""
    leaf = path[-1] if path else Heading("")
    is_code = (
        leaf.is_choice and _CODE.fullmatch(leaf.text) and not (leaf.named or leaf.is_unit or leaf.words & lexicon.words)
    )
    above = _identify(lexicon, path[:-1], keys) if is_code and lexicon.kind == "coupling" else None
    varies = above and above[1] == PLAIN and (above[0].shape != "size" or above[0].name == "length_mm")
    return {"element": leaf.text} if varies else {}


def _own_words(lexicon: Lexicon, words: Words, keys: Collection[str]) -> Words:
    """Less the labels of the keys, such as "Ratio" above 3, 4 and 5."""
    return words - Words().union(*(bag for bag, axis in lexicon.axes.items() if axis in keys and bag <= words))


def _is_dimension(lexicon: Lexicon, path: Path, titles: Path, quantity: Quantity | None) -> bool:
    words = Words().union(*(heading.words for heading in path))
    measures = {unit.measures for heading in path for unit in heading.units.units if not unit.shy}
    if quantity:
        return quantity.shape in ("size", "shafts") or quantity.shape == "range" and measures == {"length"}
    if lexicon.kind == "linear_drive" or not any(heading.words or heading.symbols for heading in path):
        return False
    if measures:
        return measures == {"length"}
    return bool(words & _SCREW) or any("dimension" in heading.words for heading in (*path, *titles))


def _term(
    quantity: Quantity, rank: int, path: Path, titles: Path, keys: dict[str, str], rules: tuple[HeadingRule, ...]
) -> Term:
    wanted = quantity.unit.measures if quantity.unit else "share"
    sources = [*reversed(path)]
    if not any(heading.units.units and not heading.is_unit or "[" in heading.text for heading in path):
        sources += [title for title in titles if not title.words - _CONTEXT - {"all", "alle", "masse"} or title.named]
    sources.sort(key=lambda heading: heading.is_unit and heading.text.isalpha() and len(heading.text) == 1)
    source = next((h for h in sources if any(unit.measures == wanted for unit in h.units.units)), None)
    units = tuple(unit for unit in source.units.units if unit.measures == wanted) if source else ()
    units = units or tuple(rule.unit for rule in rules if rule.unit)[:1]
    if not units and quantity.unit and quantity.default_unit:
        units = (quantity.unit,)
    scaled = [h.units for h in dict.fromkeys([*path, *([source] if source else [])]) if h.units.power is not None]
    power = (scaled[0].power or 0) if scaled else 0
    fault = next((heading.fault for heading in path if heading.fault), None)
    if len({units.power for units in scaled}) > 1 or power and len(units) > 1:
        fault = "the headings give two scales, or one scale for two units"
    elif source and (joined := "".join(h.text for h in path)).count("[") != joined.count("]"):
        fault = "the unit's brackets do not close, so a part of it may be missing"
    elif scaled and scaled[0].power_is_apart and (power > 0) == (wanted == "inertia"):
        fault = f"the scale 10^{power} may belong to the symbol or to the unit"
    return Term(quantity, rank, units, power, fault, keys, rules)
