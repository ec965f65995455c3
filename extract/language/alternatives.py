"""Headings that name two quantities, as "Torque rated / max." does over cells such as "20 / 40"."""

import re
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.quantities import settings


@lru_cache(maxsize=4096)
def alternatives(grammar: Grammar, heading: Heading) -> tuple[Heading, ...]:
    """The heading as it holds for the first figure of a cell, and for the second. None if it names one thing.

    A slash also parts two languages. There, both sides say the same.
    """
    parts = [grammar.parse(part) for part in re.split(r" ?/ ?", heading.units.rest)] if "/" in heading.text else []
    for left, right in pairwise(parts):
        if len(heading.named) == 2 and len(left.named) == len(right.named) == 1 and left.named != right.named:
            both = left.words.stated ^ right.words.stated
            return tuple(_only(heading, side, both - side.words.stated) for side in (left, right))
        for rivals in (frozenset(pair.split()) for pair in settings()["rivals"]):
            ours, theirs = rivals & left.words.stated, rivals & right.words.stated
            if len(ours) == len(theirs) == 1 and ours != theirs and not any(rivals <= p.words.stated for p in parts):
                return _only(heading, left, theirs), _only(heading, right, ours)
    return ()


def _only(heading: Heading, side: Heading, others: frozenset[str]) -> Heading:
    words = replace(heading.words, main=heading.words.main - others, aside=heading.words.aside - others)
    return replace(heading, words=words, named=side.named)
