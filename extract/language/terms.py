"""Which quantity, in which unit, the headings of a cell name together."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import lru_cache

from drivecat.extract.language import units
from drivecat.extract.language.alternatives import alternatives
from drivecat.extract.language.headings import EITHER, Grammar, Heading
from drivecat.extract.language.profile import HeadingRule
from drivecat.extract.language.quantities import Quantity, named, settings
from drivecat.extract.language.units import Unit, Units
from drivecat.extract.language.vocabulary import Concepts, pattern
from drivecat.extract.language.wording import known

WEAK, PLAIN, RULED, PREFERRED = 1, 2, 3, 4  # of two sources for one value, the higher rank holds
FLYWHEEL_SYMBOLS = {"GD2", "PD2"}  # weight × diameter², which is four times the inertia
_ABOUT_ELSE = Concepts({"other", "other_product", "foreign_figure", "motor", "screw", "factor"})
# What a unit says, as in "Max. rpm" and "Thrust (N)"
_UNIT_NOUNS = {"force": "load"} | {noun: noun for noun in ("speed", "torque", "inertia", "stiffness", "power")}
_OF_NAMES = {"coupling", "gearbox", "series", "type", "size", "model"}
_SMALL = ("inertia", "length", "mass")  # their scales are below 1, and all others above
_ELEMENT_CODE = re.compile(
    r"[A-E]|(?![JTCLM][A-Z]?$|MIN|MAX)[A-Z]{2,5}\d?(?:-[A-Z]|(?:, [A-Z]{2,5})*)|[NS]|[A-Z][a-z]{3,}"
)

Path = tuple[Heading, ...]  # from the outermost heading to the innermost


@dataclass(frozen=True, eq=False)
class Term:
    """`units` has two entries where a cell gives its value twice, as in `20 (177)`. `fault` says why it has none.

    `place` says which of a cell's two figures it is, where the headings name two quantities or two stages.
    """

    quantity: Quantity
    rank: int
    units: tuple[Unit, ...] = ()
    power: int = 0
    fault: str | None = None
    keys: dict[str, str] = field(default_factory=dict)
    rules: tuple[HeadingRule, ...] = ()
    speed_rpm: float | None = None
    place: int | None = None

    def __str__(self) -> str:
        scale = f"10^{self.power} " if self.power else ""
        name = self.quantity.columns[0] if self.quantity.from_power else self.quantity.name
        return f"{name} in {scale}{self.units[0]}" if self.units else name


@dataclass(frozen=True)
class _Evidence:
    """All that a path says, less the labels of its keys, such as "Ratio" above 3, 4 and 5."""

    main: Concepts
    known: Concepts  # those of `main` that the vocabulary has
    stated: Concepts
    symbols: Concepts
    named: frozenset[Quantity]
    units: tuple[Unit, ...]
    has_speed: bool
    has_only_unit: bool
    places: Concepts


def _gather(grammar: Grammar, path: Path, keys: Collection[str]) -> _Evidence:
    stated = Concepts().union(*(heading.words.stated for heading in path))
    main = Concepts().union(*(heading.words.main for heading in path))
    of_keys = Concepts().union(*(label for label, axis in grammar.axes.items() if axis in keys and label <= stated))
    symbols = Concepts().union(*(h.words.symbols for h in path), (h.text for h in path if len(h.text) == 1))
    if (
        main - {"dimension"}
        and main <= {"min", "max", "range", "dimension"}
        and not symbols.isdisjoint(settings()["bore_symbols"])
    ):
        main, stated = main | {"bore"}, stated | {"bore"}
    return _Evidence(
        main - of_keys,
        known(main - of_keys),
        stated,
        symbols,
        frozenset().union(*(heading.named for heading in path)),
        tuple(unit for heading in path for unit in heading.units.units),
        any(heading.speed_rpm for heading in path),
        any(h.is_illegible or h.is_unit for h in path) and not any(h.words.symbols for h in path),
        Concepts().union(*(heading.places for heading in path)),
    )


def _is_ruled_out(quantity: Quantity, concepts: Concepts, seen: _Evidence) -> bool:
    measures = {unit.measures for unit in seen.units if not unit.is_ambiguous}
    if quantity.from_power:
        return not seen.has_speed or all(unit.measures != "power" for unit in seen.units)
    if measures and quantity.unit and all(unit.measures != quantity.measures for unit in seen.units):
        return True
    about_else = Concepts() if quantity.lenient else _ABOUT_ELSE - concepts
    return bool((seen.stated | seen.symbols | seen.places) & (quantity.against | about_else))


def _fit(grammar: Grammar, quantity: Quantity, seen: _Evidence) -> tuple[int, int, int] | None:
    """The rank with which the evidence names this quantity, how many concepts do, and a tie-breaker."""
    concepts = grammar.concepts[quantity]
    if not seen.known <= concepts or _is_ruled_out(quantity, concepts, seen):
        return None
    is_length = any(unit.measures == "length" and not unit.is_ambiguous for unit in seen.units)  # "Gap (mm) for rpm"
    available = seen.stated.union(
        _UNIT_NOUNS[u.measures] for u in seen.units if u.measures in _UNIT_NOUNS and not is_length
    )
    labels = [(PLAIN, label) for label in grammar.labels[quantity]] + [(WEAK, label) for label in quantity.weak]
    labels = labels if quantity.lenient or seen.main <= concepts else []
    fitting = [(rank, len(label)) for rank, label in labels if label <= available]
    rank, size = max(fitting if seen.stated or quantity.from_power else [], default=(0, 0))
    if quantity in seen.named:
        return PLAIN, size if rank == PLAIN else 0, 1
    has_unit = any(unit.measures == quantity.measures for unit in seen.units)
    is_hinted = has_unit and seen.main <= concepts and not seen.symbols.isdisjoint(quantity.hints)
    if rank or is_hinted:
        return rank or WEAK, size + is_hinted, -(not quantity.needs)
    is_told = seen.has_only_unit and not seen.stated and any(unit.name in quantity.by_unit for unit in seen.units)
    return (WEAK, 0, -1) if is_told else None


def identify(grammar: Grammar, path: Path, keys: Collection[str] = ()) -> tuple[Quantity, int] | None:
    """The one quantity that fits best, and its rank."""
    return _identify(grammar, _gather(grammar, path, keys), frozenset(keys))


@lru_cache(maxsize=8192)
def _identify(grammar: Grammar, seen: _Evidence, keys: frozenset[str]) -> tuple[Quantity, int] | None:
    possible = (quantity for quantity in grammar.quantities if not quantity.needs or quantity.needs in keys)
    fits = {quantity: fit for quantity in possible if (fit := _fit(grammar, quantity, seen))}
    best = sorted(fits, key=lambda quantity: fits[quantity], reverse=True)
    if not best or len(best) > 1 and fits[best[0]] == fits[best[1]]:
        return None
    if best[0] not in seen.named and any(q.needs in (None, *keys) for q in seen.named):  # label and symbol disagree
        return None
    return best[0], fits[best[0]][0]


@lru_cache(maxsize=8192)
def names_quantity(grammar: Grammar, heading: Heading) -> bool:
    """Whether a heading alone says what is measured."""
    if heading.is_value:
        return False
    if heading.named or any(rule.quantity and rule.match.search(heading.text) for rule in grammar.rules):
        return True
    if any(label <= heading.words.stated for labels in grammar.labels.values() for label in labels):
        return True
    return not heading.axis and not heading.is_unit and identify(grammar, (heading,)) is not None


@lru_cache(maxsize=8192)
def find_terms(grammar: Grammar, path: Path, titles: Path, keys: frozenset[str]) -> tuple[Term, ...]:
    """The quantity, and the dimension that the cell is as well. `titles` count only where `path` names nothing."""
    texts = [heading.text for heading in path]
    texts += [" ".join(texts[n:]) for n in range(len(path) - 1)]
    rules = tuple(rule for rule in grammar.rules if not rule.key and any(map(rule.match.search, texts)))
    if any(rule.ignore for rule in rules):
        return ()
    for rule in (rule for rule in rules if rule.hubs):  # the hubs' names are no part of the label
        path = tuple(grammar.parse(rule.match.sub(" ", h.text)) if rule.match.search(h.text) else h for h in path)
    if not rules and (both := _either_term(grammar, path, titles, keys)):
        return both
    path = _with_minutes(grammar, path)
    element = _element(grammar, path, keys)
    path = path[:-1] if element else path
    found = next(((rule.quantity, PREFERRED if rule.prefer else RULED) for rule in rules if rule.quantity), None)
    if not found:
        path, found = _identify_widely(grammar, path, titles, keys)
    terms = []
    if found:
        stated = {key: value for rule in rules for key, value in rule.keys.items()}
        terms.append(_term(*found, path, titles, element | stated, rules))
    if _is_dimension(grammar, path, titles, found[0] if found else None):
        terms.append(_term(named("dimension"), PLAIN, path, titles, {}, tuple(rule for rule in rules if rule.unit)))
    return tuple(terms)


def _either_term(grammar: Grammar, path: Path, titles: Path, keys: frozenset[str]) -> tuple[Term, ...]:
    path = path if _gather(grammar, path, keys).main or not titles else (titles[0], *path)
    for n, heading in enumerate(path):
        paths = [(*path[:n], one, *path[n + 1 :]) for one in alternatives(grammar, heading)]
        found = [(own, fit) for own in paths if (fit := identify(grammar, own, keys))]
        if len({fit[0] for _, fit in found}) == 2:
            terms = (_term(*fit, own, titles, {}, ()) for own, fit in found)
            return tuple(replace(term, place=place) for place, term in enumerate(terms))
    return ()


def _with_minutes(grammar: Grammar, path: Path) -> Path:
    """Beside a backlash that has no other unit, "min" means minutes of arc."""
    if not any("backlash" in heading.words.main for heading in path) or any(h.units.units for h in path):
        return path
    return tuple(grammar.parse(pattern("minutes").sub("[arcmin]", heading.text)) for heading in path)


def _identify_widely(
    grammar: Grammar, path: Path, titles: Path, keys: Collection[str]
) -> tuple[Path, tuple[Quantity, int] | None]:
    """By the headings; else by their text as one, since rows may cut a phrase; else by a title, if they are mute."""
    joined = (grammar.parse(" ".join(heading.text for heading in path)),) if len(path) > 1 else path
    if joined and path and joined[0].words.condition - path[-1].words.condition:  # it would hide the inner headings
        joined = path
    is_mute = not _gather(grammar, path, keys).main and not any(
        heading.words.symbols and not heading.axis or heading.is_illegible for heading in path
    )
    for wider in (path, joined, *((title, *path) for title in titles if is_mute and _may_name(title))):
        found = identify(grammar, wider, keys)
        if found and not _is_for_screws(*found, titles) and (len(wider) <= len(path) or _suits(found[0], path)):
            return wider, found
    return path, None


def _may_name(title: Heading) -> bool:
    """Neither a sentence nor a product's name says what a column is that has only a unit."""
    return not title.is_sentence and bool(title.named or title.units.units or known(title.words.stated) - _OF_NAMES)


def _suits(quantity: Quantity, path: Path) -> bool:
    """A letter such as h that is no unit of a title's quantity is the symbol of something else."""
    measures = {unit.measures for heading in path for unit in heading.units.units}
    return not measures or quantity.measures in measures or not quantity.unit or quantity.from_power


def _is_for_screws(quantity: Quantity, rank: int, titles: Path) -> bool:
    """A bare "Torque" under a title on tightening is no rating."""
    is_bare = rank == WEAK and quantity.is_rating and not quantity.from_power
    return is_bare and any("tightening" in title.words.main for title in titles[:3] if len(title.text) < 60)


def _element(grammar: Grammar, path: Path, keys: Collection[str]) -> dict[str, str]:
    """Bare codes under a quantity, as in stiffness over EK and DK, name the flexible elements."""
    if grammar.kind != "coupling" or not path or not (leaf := path[-1]).is_choice:
        return {}
    is_count = known(leaf.words.all) in ({"one"}, {"two"}) and not leaf.units.units  # of discs or joints
    if not is_count and (not _ELEMENT_CODE.fullmatch(leaf.text) or leaf.named or leaf.is_unit or known(leaf.words.all)):
        return {}
    quantity, rank = identify(grammar, path[:-1], keys) or (None, WEAK)
    if quantity is None or rank != PLAIN or leaf.words.main and not (quantity.is_rating or is_count):
        return {}
    return (
        {"element": leaf.text.replace(", ", EITHER)} if quantity.shape != "size" or quantity.name == "length_mm" else {}
    )


def _is_dimension(grammar: Grammar, path: Path, titles: Path, quantity: Quantity | None) -> bool:
    measures = {unit.measures for heading in path for unit in heading.units.units if not unit.is_ambiguous}
    if quantity:
        return quantity.shape in ("size", "shafts") or quantity.shape == "range" and measures == {"length"}
    if grammar.kind == "linear_drive" or not any(heading.words.all or heading.words.symbols for heading in path):
        return False
    if measures:
        return measures == {"length"}
    return any("screw" in h.words.all for h in path) or any("dimension" in h.words.all for h in (*path, *titles))


def _states_units(title: Heading) -> bool:
    """Whether a title's units hold for the table, as those of "All dimensions in mm" do."""
    return bool(title.named) or known(title.words.main) <= {"dimension", "coupling", "gearbox", "standard", "mass"}


def _unit_source(measures: str, path: Path, titles: Path) -> Units | None:
    """The innermost heading with a unit of the right sort. A lone letter, such as m, may be a symbol: it comes last."""
    sources = [*reversed(path)]
    if not any(heading.units.units and not heading.is_unit or "[" in heading.text for heading in path):
        sources += filter(_states_units, titles)
    sources.sort(key=lambda heading: heading.is_unit and heading.text.isalpha() and len(heading.text) == 1)
    return next((h.units for h in sources if any(unit.measures == measures for unit in h.units.units)), None)


def _is_flywheel_effect(path: Path) -> bool:
    symbols = {symbol.upper() for heading in path for symbol in heading.words.symbols}
    return bool(FLYWHEEL_SYMBOLS & symbols) or not symbols and any("flywheel" in h.words.stated for h in path)


def _units(quantity: Quantity, source: Units | None, path: Path, speed: float | None) -> tuple[Unit, ...]:
    found = source.units if source else ()
    if quantity.from_power:
        return tuple(units.at_speed(unit, speed) for unit in found if speed and unit.measures == "power")
    found = tuple(unit for unit in found if unit.measures == quantity.measures)
    if quantity.measures == "inertia" and _is_flywheel_effect(path):
        return tuple(Unit(f"{unit} of GD²", "inertia", unit.factor / 4, is_customary=True) for unit in found)
    is_plain = not speed and not any(heading.units.units or "[" in heading.text for heading in path)
    return found or ((quantity.unit,) if quantity.unit and quantity.default_unit and is_plain else ())


def _scale_fault(quantity: Quantity, scales: Collection[units.Scale], count: int, path: Path) -> str | None:
    if len({scale.power for scale in scales}) > 1:
        return "the headings give two scales"
    if count and (joined := "".join(heading.text for heading in path)).count("[") != joined.count("]"):
        return "the unit's brackets do not close, so a part of it may be missing"
    for scale in scales:
        if not scale.leads and (scale.power > 0) == (quantity.measures in _SMALL):
            return f"the scale 10^{scale.power} may belong to the symbol or to the unit"
    return None


def _term(
    quantity: Quantity, rank: int, path: Path, titles: Path, keys: dict[str, str], rules: tuple[HeadingRule, ...]
) -> Term:
    speed = next((heading.speed_rpm for heading in reversed(path) if heading.speed_rpm), None)
    source = _unit_source("power" if quantity.from_power else quantity.measures, path, titles)
    taught = next((rule.unit for rule in rules if rule.unit), None)
    found = _units(quantity, source, path, speed)
    scales = {each.scale for each in (*(heading.units for heading in path), source) if each and each.scale}
    scales = scales or {t.units.scale for t in titles[:2] if t.units.scale and quantity.measures in t.words.main}
    is_explained = quantity.name == "dimension" or rank >= RULED and quantity.measures == "length"
    fault = None if is_explained else next((heading.fault for heading in path if heading.fault), None)
    fault = fault or _scale_fault(quantity, scales, len(found), path)
    power = next((scale.power for scale in scales), 0)
    if taught and (fault or not source or not any(h.units is source for h in path)):
        found, fault = _units(quantity, taught, path, speed), None
        power = taught.scale.power if taught.scale else 0 if len(scales) != 1 else power
    return Term(quantity, rank, found, power, fault, keys, rules, speed)
