"""The series of each table. A part needs a name that can be ordered, so a table that nothing names gives none."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, takewhile

from drivecat.extract.context.names import Names, by_profile, shared_letters
from drivecat.extract.context.table import Table, is_rating, with_keys
from drivecat.extract.language.headings import EITHER
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import words_of
from drivecat.extract.language.wording import sort_words
from drivecat.extract.layouts.reading import Entry, Keys

SEVERAL_TYPES = 4
_OVERVIEW = "it sums up the ratings of types that have tables of their own"
_NO_SERIES = "no title names its series"
# These are printed once for all types of a family. Masses and dimensions are not.
_OF_FAMILY = {
    "radial_mm",
    "axial_mm",
    "angular_deg",
    "stiffness_nm_per_rad",
    "dynamic_stiffness_nm_per_rad",
    "temperature",
}


@dataclass(frozen=True)
class _Naming:
    """A document that goes `by_type` has a series for each. In another, a type may be one of the `variants` of one."""

    names: Names
    variants: frozenset[str]
    by_type: bool


@dataclass(frozen=True)
class _Rated:
    """The series that are rated on a table's page, on the pages beside it too, and at all."""

    on_page: set[str]
    nearby: set[str]
    everywhere: set[str]
    elements: set[tuple[str, str | None]]


def name_series(tables: Sequence[Table], names: Names) -> list[Table]:
    """A gearbox's series is the letters of its model, and the table's counts only for bare sizes."""
    variants = {text for t in tables for e in t.entries for text in e.keys.get("element", "").split(EITHER)}
    codes = {code for t in tables if t.has_rating for code in names.designation(_texts(t, ""))[0]}
    by_type = len(codes - variants) >= SEVERAL_TYPES
    naming = _Naming(names, frozenset(() if by_type else variants), by_type)
    named = [_named(table, naming, _titles_before(table, tables)) if table.entries else table for table in tables]
    named = _without_overviews(named) if by_type else named
    return [_placed(table, named) if table.entries and table.kind != "gearbox" else table for table in named]


def _texts(table: Table, section: str) -> list[str]:
    """The nearest first. The corner may have the name too, as in "Flexo size"."""
    labels = table.reading.labels if table.reading else ()
    corner = [cell.text for cell in table.grid.within(0, 3, 0, 1) if cell in labels and len(cell.text.split()) > 1]
    texts = dict.fromkeys(filter(None, (section, *table.titles.inner, *corner[:1], *table.titles.prominent)))
    return [text for text in texts if "unrated" not in sort_words(plain(text)).all]  # such as "Compare to XY"


def _titles_before(table: Table, tables: Sequence[Table]) -> list[str]:
    """Those within the tables of ratings above it on its page, the nearest first."""
    before = takewhile(lambda other: other is not table, (other for other in tables if other.page is table.page))
    return [
        text
        for other in reversed(list(before))
        if other.titles.inner and other.has_rating
        for text in other.titles.inner
    ]


def _by_profile(table: Table, texts: Sequence[str]) -> list[str] | None:
    """No name means that the table holds for all series. None means that the profile does not say."""
    assert table.grammar
    profile = table.grammar.profile
    if table.series:
        return [name.strip() for name in table.series.split(",")]
    if profile.shared and any(profile.shared.search(plain(text)) for text in texts):
        return []
    if table.kind == "linear_drive":
        texts = [*texts, *(passage.text for passage in table.page.passages)]
    name = by_profile(texts, profile)
    return [name] if name else None


def _codes(table: Table, texts: Sequence[str], sizes: Sequence[str], naming: _Naming) -> tuple[list[str], bool]:
    codes, is_series = naming.names.designation(texts)
    if not codes and naming.by_type:
        codes = naming.names.lone_code("".join(table.titles.headlines[:1]))
    return [code for code in codes if code not in naming.variants and code not in sizes], is_series


def _by_titles(table: Table, texts: Sequence[str], sizes: Sequence[str], naming: _Naming) -> dict[str, str]:
    """Each series, with its code if it has one."""
    names, (codes, is_series) = naming.names, _codes(table, texts, sizes, naming)
    if codes and (is_series and codes[0][0].isalpha() and len(codes[0]) > 1 or table.kind == "gearbox"):
        return {code: code for code in codes}
    brand, letters = names.brand(texts), shared_letters(sizes)
    is_titled = any(letters in plain(text).split() or plain(text) in sizes for text in texts)
    if letters and len(letters) > 1 and (brand in sizes if brand else is_titled):
        return {letters: letters}
    brand = names.usual_brand() or brand if brand in codes else brand
    family = brand or names.usual_brand() or (None if codes else names.code(texts))
    family = family and " ".join(word for n, word in enumerate(family.split()) if not n or word not in naming.variants)
    if table.kind == "gearbox":
        return {family.split()[-1]: ""} if family else {}
    if codes:
        return {_joined(family, code): code for code in codes}
    name = family or letters or names.sole_designation or _description([*texts, *names.first_lines])
    return {name: ""} if name else {}


def _joined(family: str | None, code: str) -> str:
    if not family or family in code.split("/"):
        return code
    return family if code in family.split() else f"{family} {code}"


def _description(texts: Sequence[str]) -> str | None:
    """A short title that says what the product is, where it has no other name."""
    titles = (plain(text).split(", ")[0] for text in texts if 1 < len(text.split()) <= 6)
    worded = ((title, sort_words(title).main) for title in titles)
    return next((title for title, main in worded if main - {"backlash"} == {"coupling", "descriptive"}), None)


def _named(table: Table, naming: _Naming, before: Sequence[str]) -> Table:
    """A table whose own titles name nothing belongs to one `before` it, rather than to what most of the document is."""
    assert table.grammar
    is_taught = bool(table.grammar.profile.series) and table.kind == "linear_drive"
    entries: list[Entry] = []
    found: dict[str, str] = {}
    for section, group in groupby(table.entries, key=lambda entry: entry.section):
        own, texts = list(group), _texts(table, section)
        sizes = [size for e in own if (size := e.keys.get("size") or e.keys.get("model") or e.keys.get("type"))]
        if (
            _by_profile(table, texts) is None
            and not naming.names.brand(texts)
            and not naming.names.designation(texts)[0]
        ):
            texts = [*texts, *before]
        taught = _by_profile(table, texts)
        found = (
            dict.fromkeys(taught or (), "")
            if taught is not None or is_taught
            else _by_titles(table, texts, sizes, naming)
        )
        if table.kind == "gearbox":
            return replace(table, series=next(iter(found), None))
        if not found:
            entries += own if taught is not None else map(_or_unnamed, own)
        entries += [each for name in found for each in _of_series(own, name, found)]
    return replace(table.with_entries(entries), is_designated=any(found.values()))


def _of_series(entries: Sequence[Entry], name: str, codes: Mapping[str, str]) -> Iterator[Entry]:
    """Where a quantity has a column for each type, a series takes that of its own."""
    types = set(filter(None, codes.values()))
    by_type = {entry.term.quantity for entry in entries if types & _types_over(entry) and "size" in entry.keys}
    for entry in entries:
        if "series" in entry.keys:
            yield entry
        elif (
            entry.term.quantity not in by_type
            or entry.term.quantity.name == "dimension"
            and not types & _types_over(entry)
        ):
            yield with_keys(entry, {"series": name})
        elif codes[name] in _types_over(entry):
            keys = {key: text for key, text in entry.keys.items() if types.isdisjoint(text.split(EITHER))}
            yield replace(entry, keys=keys | {"series": name})


def _types_over(entry: Entry) -> set[str]:
    """What a column's keys and its innermost heading may name."""
    return {*EITHER.join(entry.keys.get(key, "") for key in ("element", "type")).split(EITHER), *entry.name.split()}


def _without_overviews(tables: Sequence[Table]) -> list[Table]:
    """Where a family's types are rated one by one, a table that names no type rates nothing that can be ordered."""
    typed = {entry.keys["series"] for table in tables if table.is_designated for entry in _first_of_each(table)}

    def is_overview(table: Table) -> bool:
        families = {entry.keys["series"] for entry in _first_of_each(table)} - typed
        is_general = not table.is_designated and table.grammar and not table.grammar.profile.name
        return bool(is_general) and any(
            sum(_begins(name, each) for name in typed) >= SEVERAL_TYPES for each in families
        )

    return [replace(table, entries=(), why=_OVERVIEW) if is_overview(table) else table for table in tables]


def _or_unnamed(entry: Entry) -> Entry:
    return entry if "series" in entry.keys else with_keys(entry, {"series": ""})


def _placed(table: Table, tables: Sequence[Table]) -> Table:
    """A table without ratings, or without a name, belongs to the series that the document rates."""
    own = {entry.keys.get("series") for entry in table.entries}
    if None in own or table.has_rating and "" not in own:
        return table
    rated = [(t, e) for t in tables if t.kind == table.kind and t.has_rating for e in _first_of_each(t)]
    everywhere = {entry.keys["series"] for _, entry in rated}
    on_page = {entry.keys["series"] for other, entry in rated if other.page is table.page}
    if own <= everywhere or not everywhere and "" not in own:
        return table
    elements = {(entry.keys["series"], entry.keys.get("element") or entry.keys.get("type")) for _, entry in rated}
    nearby = {entry.keys["series"] for other, entry in rated if abs(other.page.number - table.page.number) <= 1}
    series = _Rated(on_page, nearby, everywhere, elements)
    entries = [with_keys(entry, keys) for entry in table.entries for keys in _owners(entry, series)]
    return table.with_entries(entries) if entries else table.given_up(_NO_SERIES)


def _first_of_each(table: Table) -> list[Entry]:
    rated = (entry for entry in table.entries if is_rating(entry) and entry.keys.get("series"))
    return list({(e.keys["series"], e.keys.get("element"), e.keys.get("type")): e for e in rated}.values())


def _owners(entry: Entry, rated: _Rated) -> Iterator[Keys]:
    name = entry.keys["series"]
    if name in rated.everywhere:
        yield {}
    elif not name:
        sole = next((found for found in (rated.on_page, rated.everywhere) if len(found) == 1), set())
        yield from ({"series": series} for series in sole)
    elif family := max((series for series in rated.everywhere if _begins(name, series)), key=len, default=None):
        rest = name[len(family) :].strip()
        key = "element" if (family, rest) in rated.elements else "hub"
        yield {"series": family} | ({key: rest} if rest and key not in entry.keys else {})
    else:
        yield from _types_of_family(entry, [each for each in sorted(rated.everywhere) if _begins(each, name)], rated)


def _types_of_family(entry: Entry, types: Sequence[str], rated: _Rated) -> Iterator[Keys]:
    on_page = [series for series in types if series in rated.on_page]
    if not types:
        yield from [{"series": min(rated.on_page)} if len(rated.on_page) == 1 else {}]
    elif on_page or len(types) == 1:
        yield from ({"series": series} for series in on_page or types)
    elif entry.term.quantity.name in _OF_FAMILY and (len(types) < SEVERAL_TYPES or rated.nearby >= set(types)):
        yield from ({"series": series} for series in types)


def _begins(name: str, family: str) -> bool:
    return words_of(name)[: len(words_of(family))] == words_of(family)
