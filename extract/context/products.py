"""The product of a table whose headings name none, such as a list on a drawing. Its page must name just one."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from drivecat.extract.context.table import Table, is_rating, with_keys
from drivecat.extract.language import keys as key_text
from drivecat.extract.language import numbers
from drivecat.extract.language.quantities import PRODUCT_KEYS
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.layouts.reading import Entry, Keys

_NO_PRODUCT = "no heading names the size or model"


def name_products(tables: Sequence[Table]) -> list[Table]:
    pages: dict[tuple[int, str | None], list[Table]] = {}
    for table in tables:
        pages.setdefault((id(table.page), table.kind), []).append(table)
    return [_completed(table, pages[id(table.page), table.kind]) if table.entries else table for table in tables]


def _has_product(entry: Entry, kind: str) -> bool:
    return not PRODUCT_KEYS[kind].isdisjoint(entry.keys)


def _completed(table: Table, page: Sequence[Table]) -> Table:
    kind = table.kind or ""
    if table.reading and set(table.reading.stated) == {"type"}:  # another list of the page may have the size
        stated = _agreed(other.reading.stated for other in page if other.reading)
        table = table.with_entries(with_keys(entry, stated | entry.keys) for entry in table.entries)
    if all(_has_product(entry, kind) for entry in table.entries):
        return table
    rated = [entry for other in page for entry in other.entries if is_rating(entry) and _has_product(entry, kind)]
    product = {} if _has_several_products(table) else _product_of_page(table, page, rated)
    entries = []
    for entry in table.entries:
        if _has_product(entry, kind):
            entries.append(entry)
        elif product and (not rated or not is_rating(entry) or "ratio" in entry.keys):
            entries.append(with_keys(entry, {key: text for key, text in product.items() if key not in entry.keys}))
        elif rated and entry.term.quantity.general:
            entries += [with_keys(entry, keys) for keys in _products(rated, kind)]
    return table.with_entries(entries) if entries else table.given_up(_NO_PRODUCT)


def _has_several_products(table: Table) -> bool:
    """Whether one heading has several figures that no key tells apart."""
    figures: dict[object, set[str]] = {}
    for entry in (entry for entry in table.entries if entry.term.quantity.name != "dimension"):
        figures.setdefault((entry.heading, *entry.keys.values()), set()).add(entry.cell.text)
    return any(len(texts) > 2 for texts in figures.values())


def _products(rated: Iterable[Entry], kind: str) -> list[Keys]:
    """Each that these ratings are for, without its ratio or element."""
    found = {}
    for entry in rated:
        keys = {key: text for key, text in entry.keys.items() if key in PRODUCT_KEYS[kind] or key == "series"}
        if kind == "gearbox" and "model" in keys:
            keys["model"] = key_text.without_ratio(keys["model"], entry.keys.get("ratio"))
        found[tuple(keys.values())] = keys
    return list(found.values())


def _product_of_page(table: Table, page: Sequence[Table], rated: Sequence[Entry]) -> Keys:
    kind = table.kind or ""
    stated = _agreed(other.reading.stated for other in page if other.reading)
    if rated:
        products = _products(rated, kind)
        return stated | products[0] if len(products) == 1 and kind != "linear_drive" else {}
    if PRODUCT_KEYS[kind].intersection(stated) - {"type"}:
        return stated
    ratios = {entry.keys.get("ratio") for entry in table.entries}
    ratio = ratios.pop() if len(ratios) == 1 else None
    if any(numbers.is_range(plain(entry.cell.text)) for entry in table.entries if is_rating(entry)):
        return {}  # it sums up a series
    for keys, find in _FINDERS.get(kind, ()):
        if name := _sole_name(partial(find, ratio=ratio), table):
            return stated | dict.fromkeys(keys, name)
    return {}


def _agreed(lists: Iterable[Keys]) -> Keys:
    found: dict[str, set[str]] = {}
    for key, text in (pair for keys in lists for pair in keys.items()):
        found.setdefault(key, set()).add(text)
    return {key: min(texts) for key, texts in found.items() if len(texts) == 1}


def _sole_name(find: Callable[[str], Iterable[str]], table: Table) -> str | None:
    """In the nearest title that has any; else in the PDF's title or a title block, if the page prints it."""
    for text in table.titles.prominent:
        if found := set(find(plain(text))):
            return min(found) if len(found) == 1 else None
    found = {name for text in table.page.texts() if len(text.split()) <= 8 for name in find(plain(text))}
    found = found.intersection(find(table.page.title)) or found
    return min(found) if len(found) == 1 else None


def _models(text: str, ratio: str | None) -> list[str]:
    """Also the start of an order code that goes on with the ratio. Another number there may end a range of sizes."""
    codes = pattern("order_code").findall(text) if ratio else []
    of_ratio = [model for model, rest in codes if ratio and key_text.has_ratio(rest, ratio)]
    return of_ratio or pattern("model").findall(text)


def _numbered_series(text: str, ratio: str | None) -> list[str]:
    return pattern("numbered_series").findall(text)


def _sizes(text: str, ratio: str | None) -> list[str]:
    return pattern("size").findall(text)


def _coupling_codes(text: str, ratio: str | None) -> list[str]:
    codes = [model + rest for model, rest in pattern("order_code").findall(text) if not rest[1:].isdigit()]
    return codes or pattern("model").findall(text)


# The ways in which a title names a product, the surest first, with the keys that the name is
_FINDERS = {
    "gearbox": ((["model"], _models), (["model", "series"], _numbered_series)),
    "coupling": ((["size"], _sizes), (["model"], _coupling_codes)),
}
