"""Which variants of a series each value holds for: its hubs, elements, types and versions."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from drivecat.extract.context.builds import name_builds
from drivecat.extract.context.elements import by_rated_elements
from drivecat.extract.context.table import Table, with_keys
from drivecat.extract.language import numbers
from drivecat.extract.language.headings import EITHER, types_in
from drivecat.extract.layouts.reading import Entry


def find_variants(tables: Sequence[Table]) -> list[Table]:
    tables = [_by_version(_by_element(_types_as_hubs(table))) if table.entries else table for table in tables]
    tables = _only_ticked(_keep_to_types(by_rated_elements(tables)))
    return _without_summaries(_torques_for_powers(name_builds(_share_hubs(tables))))


def _types_as_hubs(table: Table) -> Table:
    """Where the columns name the elements, the types in which one size comes are its hubs."""
    keys = [entry.keys for entry in table.entries]
    pairs = {(each["size"], each["type"]) for each in keys if "size" in each and "type" in each}
    if table.kind != "coupling" or len(pairs) == len({size for size, _ in pairs}):
        return table
    if not any("element" in each and "type" in each for each in keys) or any("hub" in each for each in keys):
        return table
    renamed = ({"hub" if key == "type" else key: text for key, text in each.items()} for each in keys)
    return table.with_entries(replace(entry, keys=new) for entry, new in zip(table.entries, renamed, strict=True))


def _by_element(table: Table) -> Table:
    """Where a profile says that only some quantities go by element, the others lose that key."""
    assert table.grammar
    profile = table.grammar.profile
    if not any(about.by_element for about in profile.about):
        return table

    def independent(entry: Entry) -> Entry:
        only = profile.about_series(entry.keys.get("series") or "").by_element
        if only is None or entry.term.quantity.name in only:
            return entry
        return replace(entry, keys={key: text for key, text in entry.keys.items() if key != "element"})

    return table.with_entries(map(independent, table.entries))


def _by_version(table: Table) -> Table:
    """Where some rows are for one version each, the others hold for all of them."""
    versions = dict.fromkeys(entry.keys["version"] for entry in table.entries if "version" in entry.keys)
    if not versions:
        return table
    entries = (with_keys(e, {"version": v}) for e in table.entries for v in versions if e.keys.get("version", v) == v)
    return table.with_entries(entries)


def _keep_to_types(tables: Sequence[Table]) -> list[Table]:
    """Where a series is rated type by type, a table or column that is headed by some types holds for those alone."""
    rated: dict[str | None, set[str]] = defaultdict(set)
    for entry in (e for t in tables if t.kind == "coupling" for e in t.entries if e.term.quantity.is_rating):
        rated[entry.keys.get("series")].update(filter(None, entry.keys.get("element", "").split(EITHER)))

    def kept(entry: Entry, titles: Sequence[str]) -> list[Entry]:
        known = rated[entry.keys.get("series")]
        stated = next(filter(None, map(types_in, (entry.heading, *titles))), None) if known else None
        if not stated or "element" in entry.keys:
            return [entry]
        own = sorted(name for name in known if any(f"{each} ".startswith(f"{name} ") for each in stated))
        return [with_keys(entry, {"element": EITHER.join(own)})] if own else []

    return [
        table.with_entries(e for entry in table.entries for e in kept(entry, table.titles.inner))
        if table.kind == "coupling" and table.entries and not table.has_rating
        else table
        for table in tables
    ]


def _only_ticked(tables: Sequence[Table]) -> list[Table]:
    """Where a table ticks off which of its types come in which size, the others do not exist."""
    missing = {pair for table in tables if table.is_designated for pair in _unticked(table)}
    return [
        table.with_entries(e for e in table.entries if (e.keys.get("series"), e.keys.get("size")) not in missing)
        if missing and table.entries
        else table
        for table in tables
    ]


def _unticked(table: Table) -> Iterator[tuple[str, str]]:
    grid = table.grid
    series = {name.split()[-1]: name for entry in table.entries if (name := entry.keys.get("series"))}
    sizes = {entry.cell.r0: entry.keys["size"] for entry in table.entries if "size" in entry.keys}
    for heading in (cell for cell in grid.cells() if cell.text in series and cell.r1 <= min(sizes, default=0)):
        marks = {r: cell.text if (cell := grid.slots[r][heading.c0]) else "" for r in sizes}
        ticks = {mark for mark in marks.values() if mark and not numbers.is_dash(mark)}
        if len(ticks) == 1 and len(tick := min(ticks)) == 1 and not tick.isdigit():
            yield from ((series[heading.text], sizes[r]) for r, mark in marks.items() if mark != tick)


def _share_hubs(tables: Sequence[Table]) -> list[Table]:
    """The tables of a page hold for the hubs that it names. Where it has bore torques, those name the hubs."""
    keyed: dict[tuple[int, str | None], list[Entry]] = defaultdict(list)
    for table in tables:
        for entry in (entry for entry in table.entries if "hub" in entry.keys):
            keyed[id(table.page), entry.keys.get("series")].append(entry)
    offers = {page: _hubs_by_size(entries) for page, entries in keyed.items()}

    def spread(table: Table, entry: Entry) -> list[Entry]:
        by_size = offers.get((id(table.page), entry.keys.get("series")))
        if by_size is None:
            return [entry]
        hubs = by_size.get(entry.keys.get("size"), by_size[None])
        return [with_keys(entry, {"hub": hub}) for hub in hubs if entry.keys.get("hub", hub) == hub]

    pages = {page for page, _ in offers}
    return [
        t.with_entries(e for entry in t.entries for e in spread(t, entry)) if id(t.page) in pages else t for t in tables
    ]


def _hubs_by_size(entries: Sequence[Entry]) -> dict[str | None, dict[str, None]]:
    """Under None stand all of them, for the sizes that no row names."""
    found: dict[str | None, dict[str, None]] = defaultdict(dict)
    for entry in [entry for entry in entries if entry.term.quantity.needs] or entries:
        found[None][entry.keys["hub"]] = found[entry.keys.get("size")][entry.keys["hub"]] = None
    return dict(found)


def _coupling(entry: Entry) -> object:
    return entry.keys.get("series"), entry.keys.get("size"), entry.keys.get("element")


def _torques_for_powers(tables: Sequence[Table]) -> list[Table]:
    """Hubs that are rated by a power take the torque that another table prints for their size."""
    hubs: dict[object, dict[str, None]] = defaultdict(dict)
    for entry in (e for table in tables for e in table.entries if "hub" in e.keys and e.term.quantity.from_power):
        hubs[_coupling(entry)][entry.keys["hub"]] = None

    def spread(entry: Entry) -> list[Entry]:
        is_torque = entry.term.quantity.name == "rated_torque_nm" and "hub" not in entry.keys
        return [with_keys(entry, {"hub": hub}) for hub in hubs.get(_coupling(entry), ()) if is_torque] or [entry]

    return [
        t.with_entries(e for entry in t.entries for e in spread(entry)) if hubs and t.entries else t for t in tables
    ]


def _without_summaries(tables: Sequence[Table]) -> list[Table]:
    """A table with no hubs, and no bores on its page, makes none of the couplings that others rate hub by hub."""

    def is_summary(table: Table) -> bool:
        own = {entry.keys.get("series") for entry in table.entries}
        beside = (e for t in tables if t.page is table.page for e in t.entries if e.keys.get("series") in own)
        has_bores = any("hub" not in e.keys and "bore" in e.term.quantity.columns[0] for e in beside)
        return not has_bores and not any("hub" in entry.keys for entry in table.entries)

    by_hub = {_coupling(e) for table in tables for e in table.entries if "hub" in e.keys and e.term.quantity.is_rating}
    return [
        table.with_entries(e for e in table.entries if not e.term.quantity.is_rating or _coupling(e) not in by_hub)
        if by_hub and table.entries and is_summary(table)
        else table
        for table in tables
    ]
