"""Holds a document's facts against one another. That may choose between two, or reject them. It never supplies one."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter

from drivecat.extract.context.table import Table
from drivecat.extract.facts.claims import Claim
from drivecat.extract.facts.records import Fact, Source
from drivecat.extract.language.figures import AGREEMENT, agree
from drivecat.extract.language.quantities import settings
from drivecat.extract.language.wording import sort_words

POWER_AGREEMENT = 0.08  # vendors round powers coarsely
FARTHEST = 100  # times, from the nearest other figure of a column
_KEYS = Fact._fields[Fact._fields.index("model") : Fact._fields.index("rounding")]
_product = attrgetter("kind", "series", *_KEYS)


def check(claims: Sequence[Claim], sources: Sequence[Source]) -> list[Claim]:
    misread = _with_foreign_bores(claims)
    claims = [claim for claim in claims if claim.table not in misread]
    rivals: dict[object, list[Claim]] = defaultdict(list)
    for claim in claims:
        rivals[claim.fact.quantity, _product(claim.fact)].append(claim)
    groups = [group for group in rivals.values() if len(group) > 1]
    trusted = _trusted_checks(groups)
    verdicts = {old: new for group in groups for old, new in _settle(group, trusted)}
    settled = [new for claim in claims if (new := verdicts.get(claim, claim))]
    disorder = dict([*_out_of_order(settled, sources), *_out_of_scale(settled, sources)])
    return [claim.unreadable(disorder[claim]) if claim in disorder else claim for claim in settled]


def _with_foreign_bores(claims: Sequence[Claim]) -> set[Table]:
    """The tables of torques by bore whose bores the couplings mostly cannot have. They are about other diameters."""
    smallest = {(c.fact.series, c.fact.size): c.fact.value for c in claims if c.fact.quantity == "min_bore_mm"}
    balance: Counter[Table] = Counter()
    for claim in (claim for claim in claims if claim.fact.bore_mm):
        is_below = (claim.fact.bore_mm or 0) < (smallest.get((claim.fact.series, claim.fact.size)) or 0)
        balance[claim.table] += 1 if is_below else -1
    return {table for table, count in balance.items() if count > 0}


def _is_customary(claim: Claim) -> bool:
    return bool(claim.figure.unit and claim.figure.unit.is_customary)


def _in_two_units(group: Sequence[Claim]) -> tuple[list[Claim], list[Claim]]:
    """The claims that give the value, and those that check it: metric before inch, and torque before power."""
    values = [
        claim for claim in group if claim.fact.state == "value" and claim.fact.value is not None and not claim.fact.of
    ]
    best = max((claim.fact.rank for claim in values), default=0)
    values = [claim for claim in values if claim.fact.rank == best or claim.entry.term.quantity.from_power]
    standing = {claim: _is_customary(claim) + claim.entry.term.quantity.from_power for claim in values}
    least = min(standing.values(), default=0)
    return [c for c in values if standing[c] == least], [c for c in values if standing[c] > least]


def _is_confirmed(claim: Claim, checks: Iterable[Claim]) -> bool:
    return any(
        agree(claim.figure, c.figure, POWER_AGREEMENT if c.entry.term.quantity.from_power else AGREEMENT)
        for c in checks
    )


def _trusted_checks(groups: Sequence[Sequence[Claim]]) -> set[object]:
    """The columns that count as a check. A power that seldom agrees has a service factor in it, and an inch bore a
    keyway of another standard."""
    tally: Counter[object] = Counter()
    for values, checks in map(_in_two_units, groups):
        for claim in checks:
            quantity = claim.entry.term.quantity
            if not quantity.columns[0].endswith("bore_mm"):
                agrees = any(_is_confirmed(value, [claim]) for value in values)
                tally[claim.table, claim.entry.heading] += 1 if agrees or not quantity.from_power else -1
    return {column for column, balance in tally.items() if balance > 0}


def _settle(group: Sequence[Claim], trusted: set[object]) -> Iterator[tuple[Claim, Claim | None]]:
    """What becomes of rival claims to one value. None drops a claim."""
    values, checks = _in_two_units(group)
    if any(claim.entry.term.quantity.shape == "list" and claim.fact.state == "unreadable" for claim in group):
        listed = (claim for claim in values if claim.entry.term.quantity.shape == "list")
        yield from ((claim, claim.unreadable("another cell of its list cannot be read")) for claim in listed)
        return
    yield from ((claim, None) for claim in checks)
    tables = {claim.table for claim in values}
    lines = {(claim.table, claim.entry.line) for claim in values}
    yield from ((c, None) for c in group if c.fact.state == "dash" and (c.table, c.entry.line) in lines)  # another case
    checks = [claim for claim in checks if claim.table in tables and (claim.table, claim.entry.heading) in trusted]
    if checks and not any(_is_confirmed(claim, checks) for claim in values):
        why = f"the figures in {values[0].figure.unit} and in {checks[0].figure.unit} do not agree"
        yield from ((claim, claim.unreadable(why)) for claim in values)
    elif len({claim.fact.value for claim in values}) < 2:
        return
    elif values[0].entry.term.quantity.shape == "list" and len({claim.table for claim in values}) == 1:
        widest = (min if values[0].fact.quantity.startswith("min") else max)(values, key=lambda c: c.fact.value or 0)
        yield from ((claim, None) for claim in values if claim is not widest)
    elif _are_cases(values):
        yield from _safer(values)
    elif len(standard := [claim for claim in values if "standard" in sort_words(claim.entry.heading).all]) == 1:
        yield from ((claim, None) for claim in values if claim is not standard[0])
    else:
        for own in ([claim for claim in values if claim.table is table] for table in tables):
            yield from _safer(own) if len(own) > 1 and _are_cases(own) else ()


def _are_cases(values: Sequence[Claim]) -> bool:
    """Whether their headings tell them apart, as oil and grease, or two speeds, or the two ways of an axial play."""
    quantity = values[0].entry.term.quantity
    one_table = (
        len({id(c.table.page) if c.table.reading and c.table.reading.layout == "list" else c.table for c in values})
        == 1
    )
    if quantity.shape == "either_way" and one_table and len({claim.entry.line for claim in values}) == 1:
        return True
    cases = {
        (c.entry.heading if one_table or c.entry.term.quantity.from_power else "", c.entry.term.speed_rpm)
        for c in values
    }
    return bool(quantity.safer) and len(cases) >= len({claim.entry.cell for claim in values})


def _safer(values: Sequence[Claim]) -> Iterator[tuple[Claim, Claim | None]]:
    side = values[0].entry.term.quantity.safer
    kept = (min if side == "lower" else max)(values, key=lambda claim: claim.fact.value or 0)
    why = f"the {side} of the figures that are printed for {len(values)} cases"
    fact = kept.fact._replace(derivation="; ".join(filter(None, (kept.fact.derivation, why))))
    yield from ((claim, replace(kept, fact=fact) if claim is kept else None) for claim in values)


def _is_above(low: Claim, high: Claim) -> bool:
    slack = POWER_AGREEMENT if low.entry.term.quantity.from_power else 0
    return (low.fact.value or 0) > (high.fact.value or 0) * (1 + slack)


def _out_of_order(claims: Sequence[Claim], sources: Sequence[Source]) -> Iterator[tuple[Claim, str]]:
    """A column that mostly breaks an order is misread, and so may be a figure from an image that does.

    One printed figure that breaks it is a misprint: it stays, for `validate` to report and an erratum to mend.
    """
    pairs = settings()["order"]["pairs"]
    ordered = {name for pair in pairs for name in pair}
    found = {
        (c.fact.quantity, _product(c.fact)): c
        for c in claims
        if c.fact.quantity in ordered and c.fact.value and not c.fact.of
    }
    for lower, upper in pairs:
        columns: dict[object, list[tuple[Claim, Claim]]] = defaultdict(list)
        for (quantity, product), low in found.items():
            if quantity == lower and (high := found.get((upper, product))):
                columns[low.table, low.entry.heading, high.entry.heading].append((low, high))
        for rows in columns.values():
            broken = [(low, high) for low, high in rows if _is_above(low, high)]
            is_misread = len(broken) > max(1, len(rows) / 2)
            for pair in (
                pair for pair in broken if is_misread or any(sources[c.fact.source].origin == "image" for c in pair)
            ):
                yield from ((claim, f"{lower} would be above {upper}") for claim in pair)


def _out_of_scale(claims: Sequence[Claim], sources: Sequence[Source]) -> Iterator[tuple[Claim, str]]:
    """The exponent of a figure from an image is misread if it sets that far apart from the rest of its column."""
    columns: dict[object, list[Claim]] = defaultdict(list)
    for claim in (claim for claim in claims if "^" in claim.entry.cell.text and claim.fact.value):
        columns[claim.table, claim.entry.heading].append(claim)
    for column in columns.values():
        sizes = {claim.entry.cell: math.log(abs(claim.fact.value or 1)) for claim in column}
        for claim in (claim for claim in column if sources[claim.fact.source].origin == "image"):
            gaps = [abs(size - sizes[claim.entry.cell]) for cell, size in sizes.items() if cell is not claim.entry.cell]
            if min(gaps, default=0) > math.log(FARTHEST):
                yield claim, "its power of ten is far from those of its column"
