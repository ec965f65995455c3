"""Builds of one series that only titles tell apart, such as close-coupled and with a spacer. Each counts as a hub."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from drivecat.extract.context.table import Table, with_keys
from drivecat.extract.language.headings import EITHER, types_in
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import fold, pattern
from drivecat.extract.language.wording import sort_words
from drivecat.extract.layouts.reading import Entry

LONGEST_LABEL = 4  # words
LONGEST_TITLE = 15
_IN_ANY_TITLE = {"dimension", "coupling", "type", "series", "hub", "descriptive"}
Block = tuple[Table, str]  # a table, and a section of it


def name_builds(tables: Sequence[Table]) -> list[Table]:
    """By what sets a table's titles apart from those of its rivals, or else by the trade's words for builds."""
    couplings = [table for table in tables if table.kind == "coupling" and table.entries]
    found = {block: label for block, others in _rivals(couplings).items() if (label := _label(block, others))}
    labels = {(table, ""): build for table in couplings if (build := _stated_build(table))}
    labels |= dict(_under_one_headline(found, couplings)) | {block: label for block, (label, _) in found.items()}
    changed = {table for table, _ in labels}

    def labelled(table: Table, entry: Entry) -> Entry:
        label = labels.get((table, entry.section)) or labels.get((table, ""))
        return with_keys(entry, {"hub": f"{label} {entry.keys.get('hub', '')}".strip()}) if label else entry

    return [t.with_entries(labelled(t, entry) for entry in t.entries) if t in changed else t for t in tables]


def _rivals(tables: Sequence[Table]) -> dict[Block, list[Block]]:
    """The tables that give one coupling different figures."""
    figures: dict[object, dict[Block, str]] = defaultdict(dict)
    for table in (table for table in tables if table.reading and table.reading.layout != "list"):
        for entry in (entry for entry in table.entries if entry.term.quantity.name != "dimension"):
            place = (entry.term.quantity, entry.term.units, entry.term.speed_rpm, frozenset(entry.keys.items()))
            figures[place].setdefault((table, entry.section), plain(entry.cell.text))
    rivals: dict[Block, dict[Block, None]] = defaultdict(dict)
    for texts in (texts for texts in figures.values() if len(texts) > 1):
        for first, second in combinations(texts, 2):
            if texts[first] != texts[second]:
                rivals[first][second] = rivals[second][first] = None
    return {block: list(others) for block, others in rivals.items()}


def _title_lines(block: Block) -> list[str]:
    table, section = block
    headline = "".join(table.titles.headlines[:1]).splitlines() or table.titles.page
    texts = (*([section] if section else table.titles.inner or table.titles.captions[:1]), *reversed(headline))
    return [plain(text) for text in texts if len(text) > 2 and len(text.split()) < LONGEST_TITLE]


def _words(line: str) -> list[str]:
    return re.findall(r"[^\W_][\w.-]*\w|\w", pattern("table_number").sub("", line))


def _series(table: Table) -> set[str]:
    return {entry.keys.get("series") or "" for entry in table.entries}


def _label(block: Block, rivals: Sequence[Block]) -> tuple[str, str] | None:
    """The fewest words that its rivals' titles lack, and their line. The plain build has none."""
    theirs = [_title_lines(rival) for rival in rivals]
    lines = [line for line in _title_lines(block) if _is_title(line, block)]
    if any(_is_added_to(line, other) for line in lines for others in theirs for other in others):
        return None
    shared = set.intersection(*({fold(word) for line in others for word in _words(line)} for others in theirs))
    shared |= {fold(word) for name in _series(block[0]) for word in _words(name)}
    labels = [(label, line) for line in lines if (label := _own_words(line, shared))]
    return min(labels, key=lambda pair: 1 if _builds_in(pair[0]) else len(pair[0].split()), default=None)


def _is_added_to(line: str, other: str) -> bool:
    """As "Type QX" is by "Type QX single"."""
    return bool(types_in(line)) and set(_words(line)) < set(_words(other))


def _own_words(line: str, shared: set[str]) -> str:
    """A code in brackets, or the name of a build, or else the run of words that are not shared."""
    own = list(dict.fromkeys(word for word in _words(line) if fold(word) not in shared and _is_telling(word)))
    codes = pattern("list_joint").split(line)[1:]
    if not own or any(code.split()[-1:] == own for code in codes if len(own[0]) < 3):  # the last of a list of types
        return ""
    bracketed = [word for word in own if f"({word})" in line]
    return bracketed[0] if len(bracketed) == 1 else _builds_in(line, shared) or _span(line, own).replace(EITHER, "/")


def _is_title(line: str, block: Block) -> bool:
    """The caption may be a drawing's label. It counts if it is set large, or says what the table is."""
    table, section = block
    is_large = any(line in plain(text) for text in (section, *table.titles.inner, *table.titles.headlines))
    return is_large or len(line.split()) > 2 and not line.endswith(".") or line in map(plain, table.titles.page)


def _is_telling(word: str) -> bool:
    """Numbers, codes and most words are. Those that any title may have are not."""
    concepts = sort_words(word.lower()).all
    return word.isdigit() or len(word) < 4 and word.isupper() or not concepts <= _IN_ANY_TITLE


def _span(line: str, words: Sequence[str]) -> str:
    """From the first of the words to the last. A number takes the word after it, as in "8 bolt"."""
    first, last = (re.escape(word) for word in (words[0], words[-1]))
    to_last = rf".*\b{last}\b" if len(words) > 1 else ""
    span = re.search(rf"\b{first}\b{to_last}" + (r"(?: \w+)?" if words[-1].isdigit() else ""), line)
    return span[0] if span and len(span[0].split()) <= LONGEST_LABEL else words[0]


def _builds_in(text: str, unless: set[str] | frozenset[str] = frozenset()) -> str:
    found = (match[0] for match in pattern("build").finditer(text))
    own = (name for name in found if not unless.issuperset(map(fold, _words(name))))
    return " ".join(dict.fromkeys(name.title() if name.isupper() else name for name in own))


def _stated_build(table: Table) -> str:
    """A series with no more than a brand for its name comes in builds, perhaps each in a file of its own."""
    if table.is_designated or table.grammar and table.grammar.profile.name or "hub" in table.entries[0].keys:
        return ""
    return next(filter(None, (_builds_in(plain(text)) for text in table.titles.headlines)), "")


def _under_one_headline(
    labels: Mapping[Block, tuple[str, str]], tables: Sequence[Table]
) -> Iterator[tuple[Block, str]]:
    """A label that comes from a headline holds for all tables of the series under that."""
    for (first, _), (label, line) in labels.items():
        if line in plain("".join(first.titles.headlines[:1])):
            same = (table for table in tables if _place(table) == _place(first))
            yield from (((table, ""), label) for table in same)


def _place(table: Table) -> object:
    return table.page.number, table.titles.headlines[:1], _series(table)
