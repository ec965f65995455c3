"""The series of each table. A part needs a name that can be ordered, so a table that nothing names gives none."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from drivecat.extract.context import names as naming
from drivecat.extract.context.names import Names
from drivecat.extract.context.table import Table, is_rating, with_keys
from drivecat.extract.language.headings import EITHER
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import words_of
from drivecat.extract.language.wording import sort_words
from drivecat.extract.layouts.reading import Entry, Keys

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


def name_series(tables: Sequence[Table], names: Names) -> list[Table]:
    """A gearbox's series is the letters of its model, and the table's counts only for bare sizes."""
    variants = {text for t in tables for e in t.entries for text in e.keys.get("element", "").split(EITHER)}
    named = [_named(table, names, variants) if table.entries else table for table in tables]
    return [_placed(table, named) if table.entries and table.kind != "gearbox" else table for table in named]


def _texts(table: Table, section: str) -> list[str]:
    """The nearest first. The corner may have the name too, as in "Flexo size"."""
    labels = table.reading.labels if table.reading else ()
    corner = [cell.text for cell in table.grid.within(0, 3, 0, 1) if cell in labels and len(cell.text.split()) > 1]
    texts = dict.fromkeys(filter(None, (section, *table.titles.inner, *corner[:1], *table.titles.prominent)))
    return [text for text in texts if "unrated" not in sort_words(plain(text)).all]  # such as "Compare to XY"


def _by_profile(table: Table, texts: Sequence[str]) -> list[str] | None:
    """No name means that the table holds for all series. None means that the profile does not say."""
    assert table.grammar
    profile = table.grammar.profile
    if table.series:
        return [table.series]
    if profile.shared and any(profile.shared.search(plain(text)) for text in texts):
        return []
    if table.kind == "linear_drive":
        texts = [*texts, *(passage.text for passage in table.sheet.passages)]
    name = naming.by_profile(texts, profile)
    return [name] if name else None


def _by_titles(table: Table, texts: Sequence[str], sizes: Sequence[str], names: Names, variants: set[str]) -> list[str]:
    brand = names.brand(texts)
    codes, is_series = names.designation(texts)
    codes = [code for code in codes if code not in variants and code not in sizes]
    if codes and (is_series and codes[0][0].isalpha() and len(codes[0]) > 1 or table.kind == "gearbox"):
        return codes
    letters = naming.shared_letters(sizes)
    is_titled = any(letters in plain(text).split() or plain(text) in sizes for text in texts)
    if not brand and letters and len(letters) > 1 and is_titled:
        return [letters]
    family = brand or names.usual_brand() or names.code(texts)
    family = family and " ".join(word for n, word in enumerate(family.split()) if not n or word not in variants)
    if table.kind == "gearbox":
        return [family.split()[-1]] if family else []
    if codes:
        return [code if not family else family if code in family.split() else f"{family} {code}" for code in codes]
    return list(filter(None, [family or letters or _description(texts)]))


def _description(texts: Sequence[str]) -> str | None:
    """A short title that says what the product is, where it has no other name."""
    titles = (plain(text) for text in texts if 1 < len(text.split()) <= 5)
    return next((title for title in titles if sort_words(title).main == {"coupling", "descriptive"}), None)


def _named(table: Table, names: Names, variants: set[str]) -> Table:
    assert table.grammar
    is_taught = bool(table.grammar.profile.series) and table.kind == "linear_drive"
    entries: list[Entry] = []
    for section, group in groupby(table.entries, key=lambda entry: entry.section):
        own, texts = list(group), _texts(table, section)
        sizes = [
            size
            for entry in own
            if (size := entry.keys.get("size") or entry.keys.get("model") or entry.keys.get("type"))
        ]
        found = _by_profile(table, texts)
        if found is None:
            found = [] if is_taught else _by_titles(table, texts, sizes, names, variants)
            own = own if found or table.kind == "gearbox" else [with_keys(entry, {"series": ""}) for entry in own]
        if table.kind == "gearbox":
            return replace(table, series=next(iter(found), None))
        entries += [
            entry if "series" in entry.keys else with_keys(entry, {"series": name}) for name in found for entry in own
        ]
        entries += [] if found else own
    return table.with_entries(entries)


def _placed(table: Table, tables: Sequence[Table]) -> Table:
    """A table without ratings, or without a name, belongs to the series that the document rates."""
    own = {entry.keys.get("series") for entry in table.entries}
    if None in own or table.has_rating and "" not in own:
        return table
    rated = [(t, e) for t in tables if t.kind == table.kind and t.has_rating for e in _first_of_each(t)]
    everywhere = {entry.keys["series"] for _, entry in rated}
    on_page = {entry.keys["series"] for other, entry in rated if other.sheet is table.sheet}
    if own <= everywhere or not everywhere and "" not in own:
        return table
    elements = {(entry.keys["series"], entry.keys.get("element") or entry.keys.get("type")) for _, entry in rated}
    entries = [
        with_keys(entry, keys) for entry in table.entries for keys in _owners(entry, on_page, everywhere, elements)
    ]
    return table.with_entries(entries) if entries else table.given_up(_NO_SERIES)


def _first_of_each(table: Table) -> list[Entry]:
    rated = (entry for entry in table.entries if is_rating(entry) and entry.keys.get("series"))
    return list({(e.keys["series"], e.keys.get("element"), e.keys.get("type")): e for e in rated}.values())


def _owners(
    entry: Entry, on_page: set[str], everywhere: set[str], elements: set[tuple[str, str | None]]
) -> Iterator[Keys]:
    name = entry.keys["series"]
    if name in everywhere:
        yield {}
    elif not name:
        sole = next((found for found in (on_page, everywhere) if len(found) == 1), set())
        yield from ({"series": series} for series in sole)
    elif family := max((series for series in everywhere if _begins(name, series)), key=len, default=None):
        rest = name[len(family) :].strip()
        key = "element" if (family, rest) in elements else "hub"
        yield {"series": family} | ({key: rest} if rest and key not in entry.keys else {})
    else:
        yield from _types_of_family(entry, [series for series in sorted(everywhere) if _begins(series, name)], on_page)


def _types_of_family(entry: Entry, types: Sequence[str], on_page: set[str]) -> Iterator[Keys]:
    near = [series for series in types if series in on_page]
    if not types:
        yield from [{"series": min(on_page)} if len(on_page) == 1 else {}]
    elif near or len(types) == 1 or entry.term.quantity.name in _OF_FAMILY:
        yield from ({"series": series} for series in near or types)


def _begins(name: str, family: str) -> bool:
    return words_of(name)[: len(words_of(family))] == words_of(family)
