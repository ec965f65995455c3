"""What a table is about. The nearest text that names a sort of product decides."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from drivecat.extract.context.table import Titles
from drivecat.extract.grids.grid import Grid
from drivecat.extract.language.quantities import KINDS, settings
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import Concepts, pattern
from drivecat.extract.language.wording import sort_words
from drivecat.extract.layouts import inserts, steps

_NOUNS = {"gearbox": "gearbox", "coupling": "coupling", "pinion": "linear_drive"}  # concept: kind
_OTHER_NOUNS = ("other_product", "motor")
_ABOUT_ELSE = "it is not about gearboxes, couplings or linear drives"


@dataclass(frozen=True)
class Subject:
    """A table of steps or inserts has a `factor`. One of products may be of any of `kinds`. Else `why` says why not."""

    factor: str | None = None
    kinds: Sequence[str] = ()
    why: str = ""


def _main(texts: Iterable[str]) -> Concepts:
    return Concepts().union(*(sort_words(plain(text)).main for text in texts))


def _kinds_by_signs(labels: Sequence[str]) -> list[str]:
    concepts, text = Concepts().union(*(sort_words(label).stated for label in labels)), "\n".join(labels)
    signs = settings()["signs"]
    return [k for k in reversed(KINDS) if concepts.intersection(signs[k].split()) or pattern(f"{k}_sign").search(text)]


def _kinds_by_nouns(titles: Titles, mentions: Sequence[Counter[str]]) -> list[str] | None:
    """None if nothing names any product, and none if the nearest name is that of another."""
    for text in titles.prominent:
        concepts = _main([text])
        if not concepts.isdisjoint(_NOUNS if "hub" in concepts else (*_NOUNS, *_OTHER_NOUNS)):
            return [kind for noun, kind in _NOUNS.items() if noun in concepts]
    for counts in mentions:
        ours, others = sum(counts[noun] for noun in _NOUNS), counts["other_product"]
        if ours and 3 * ours >= others:
            return [kind for noun, kind in _NOUNS.items() if counts[noun]]
    return [] if any(mentions[-1][noun] > 2 for noun in _OTHER_NOUNS) else None


def _is_of_factors(titles: Titles, labels: Sequence[str], grid: Grid) -> bool:
    """Its title says so, or its temperatures go by steps. One of those steps must not become a product's range."""
    openings = {plain(cell.text)[:1] for cell in grid.cells()}
    has_steps = bool(openings & {*"<≤"} and openings & {*">≥"}) and "temperature" in _main(labels[:1])
    return not grid.is_list and (has_steps or "factor" in _main(titles.captions[:1]) and not _kinds_by_signs(labels))


def find_subject(grid: Grid, titles: Titles, mentions: Sequence[Counter[str]], expected: Sequence[str]) -> Subject:
    """`mentions` count the concepts of the page and of the document. `expected` are the kinds of its profiles."""
    labels = list(dict.fromkeys(plain(cell.text) for cell in grid.cells() if not cell.figure))
    has_symbols = any(pattern(f"{kind}_sign").match(label) for kind in KINDS for label in labels)
    factor = steps.factor_of(grid, plain("".join(titles.captions[:1]))) or inserts.has_inserts(grid) and "inserts"
    if factor and not has_symbols and not grid.is_list:
        return Subject(factor)
    if not has_symbols and grid.height < 4 and _is_of_factors(titles, labels, grid):
        return Subject(why="it is a table of service factors")
    if "unrated" in _main([*titles.inner, *titles.page[:1], *titles.page[:3][-1:], *titles.headlines[:1]]):
        return Subject(why="its title calls it an example, a comparison or a list of other parts")
    if "foreign_figure" in _main(labels) or any(
        pattern("foreign_sign").search(text) for text in labels if not text[:1].isdigit()
    ):
        return Subject(why=_ABOUT_ELSE)
    own, named = _kinds_by_signs(labels), _kinds_by_nouns(titles, mentions)
    if named == [] and not has_symbols and _main(labels).isdisjoint(_NOUNS):
        return Subject(why=_ABOUT_ELSE)
    possible = [*(named or ()), *expected]
    kinds = own if has_symbols or not possible else [kind for kind in own if kind in possible] or own + possible
    kinds = [*kinds, "gearbox"] if kinds == ["linear_drive"] else kinds
    return Subject(kinds=list(dict.fromkeys(kinds)), why="" if kinds else _ABOUT_ELSE)
