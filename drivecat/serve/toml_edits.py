"""Changes TOML files and leaves alone what a person wrote in them: comments, order and spelling."""

from collections.abc import Mapping, MutableMapping
from typing import Any

import tomlkit
from tomlkit import items
from tomlkit.exceptions import TOMLKitError

from drivecat.common.errors import DrivecatError

Table = MutableMapping[str, Any]


def parse(text: str, place: object) -> tomlkit.TOMLDocument:
    try:
        return tomlkit.parse(text if text.endswith("\n") or not text else f"{text}\n")
    except TOMLKitError as error:
        raise DrivecatError(f"{place}: not valid TOML: {error}. Mend it in an editor; it is left as it is.") from None


def entries_of(document: tomlkit.TOMLDocument, name: str) -> list[Any]:
    """The list `name`, to be changed in place. A lone `[name]` becomes a `[[name]]` first."""
    lone = document.get(name)
    if isinstance(lone, items.Table):
        document[name] = items.AoT([items.Table(lone.value, lone.trivia, is_aot_element=True)])
    elif isinstance(lone, dict):
        document[name] = items.Array([items.item(lone)], items.Trivia())
    found: list[Any] = document.get(name, [])
    return found


def new_entry(document: tomlkit.TOMLDocument, name: str, values: Mapping[str, object], at: int | None = None) -> None:
    """Adds an entry to the list `name`, in the way that the list is written. It is the last, or has the index `at`."""
    entries = document.setdefault(name, tomlkit.aot())
    entry = tomlkit.table() if isinstance(entries, items.AoT) else tomlkit.inline_table()
    entry.update(values)
    entries.insert(len(entries) if at is None else at, entry)


def text_of(document: tomlkit.TOMLDocument) -> str:
    """With a blank line before each table."""
    lines: list[str] = []
    for line in tomlkit.dumps(document).splitlines():
        if line.startswith("[") and lines and lines[-1].strip() and not lines[-1].startswith("#"):
            lines.append("")
        lines.append(line)
    return "\n".join(lines).strip("\n") + "\n"


def assign(table: Table, values: Mapping[str, object]) -> None:
    """Makes the table hold just these values. Letter case in its keys does not count."""
    spelt = {name.lower(): name for name in table}
    for name in spelt.keys() - values.keys():
        del table[spelt[name]]
    for name, value in values.items():
        if table.get(spelt.get(name, name)) not in (value, [value]):
            table[spelt.get(name, name)] = value


def put(table: Table, values: Mapping[str, object]) -> None:
    """Sets these keys, and removes those whose value is empty or false."""
    for name, value in values.items():
        if not value:
            table.pop(name, None)
        elif table.get(name) != value:
            table[name] = value
