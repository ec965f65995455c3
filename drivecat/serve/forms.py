"""An application as the fields of a form. All that is known of a key comes from `sizing/keys.toml`.

A field is named `section.row.key`. Row numbers stay with their rows when others are added or removed.
"""

import re
import tomllib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import tomlkit

from drivecat.common.errors import DrivecatError
from drivecat.common.text import parse_toml
from drivecat.serve import toml_edits
from drivecat.serve.numbers import typed_number
from drivecat.serve.sketch import MOTION_SECTIONS
from drivecat.sizing import application
from drivecat.sizing.keys import KINDS, LISTS, OPTIONAL_SECTIONS, Invalid, Key, twin

TITLE = "application"
_FIELD = re.compile(r"(\w+)\.(\d{1,6})\.(\w+)")

Rows = dict[int, dict[str, Any]]


@dataclass
class Form:
    """`sections` has what is filled in, as a file would have it. `source` is the file that was opened, if any."""

    kind: str
    sections: dict[str, Rows] = field(default_factory=dict)
    title: str = ""
    source: str = ""

    def data(self) -> dict[str, Any]:
        """What the application's file would load as."""
        tables = {name: list(rows.values()) for name, rows in self.sections.items()}
        title = {TITLE: self.title} if self.title else {}
        return title | {name: rows if name in LISTS else rows[0] for name, rows in tables.items()}

    def starts_open(self, section: str) -> bool:
        """A section is shown unfolded if it is filled in or must be. Of several ways to give a cycle, one is."""
        if section in self.sections:
            return True
        if section in OPTIONAL_SECTIONS:
            ways = [name for name in KINDS[self.kind] if name in MOTION_SECTIONS]
            return ways[:1] == [section] and self.sections.keys().isdisjoint(ways)
        return any(key.required for key in KINDS[self.kind][section].values())

    def faults(self) -> dict[str, str]:
        """By field, the values that their keys do not allow."""
        found = {}
        for section, rows in self.sections.items():
            for row, values in rows.items():
                for name, value in values.items():
                    key = KINDS[self.kind][section][name]
                    try:
                        key.check(value)
                    except Invalid:
                        found[self._field(key, row)] = f"It must be {key.allowed.removesuffix(' in quotes')}."
        return found

    def gaps(self) -> list[str]:
        """The required fields that are empty."""
        return [
            self._field(key, row)
            for section, keys in KINDS[self.kind].items()
            for row, values in (self.sections.get(section) or ({} if section in OPTIONAL_SECTIONS else {0: {}})).items()
            for key in keys.values()
            if key.required and not values.keys() & {key.name, twin(key.name)}
        ]

    def field_named_in(self, message: str) -> str | None:
        """The field of the first key that a message names, as in `in move 2, move.time_s is 0`."""
        for section, name in re.findall(r"(\w+)\.(\w+)", message):
            if key := KINDS[self.kind].get(section, {}).get(name):
                number = re.search(rf"in {section} (\d+)", message)
                rows = list(self.sections.get(section) or [0])
                return self._field(key, rows[int(number[1]) - 1 if number else 0])
        return None

    def _field(self, key: Key, row: int) -> str:
        shown = next(own for own in KINDS[self.kind][key.section] if own in (key.name, twin(key.name)))
        return f"{key.section}.{row}.{shown}"


def shown_keys(kind: str, section: str) -> list[list[Key]]:
    """One list for each field: its key, and the same key in another unit if there is one."""
    fields: dict[frozenset[str], list[Key]] = {}
    for name, key in KINDS[kind][section].items():
        fields.setdefault(frozenset((name, twin(name))), []).append(key)
    return list(fields.values())


def as_text(key: Key, value: object) -> str:
    """What a field shows for a file's value."""
    if isinstance(value, str):
        return next((choice for choice in key.one_of if choice.lower() == value.strip().lower()), value)
    if key.type == "names" and isinstance(value, list):
        return ", ".join(map(str, value))
    return "" if value is None else tomlkit.item(value).as_string()


def _as_value(key: Key, text: str) -> object:
    """Text that is not of the key's type stays text, and the key's own check then refuses it."""
    if key.type == "text":
        return text
    if key.type == "names":
        names = [name.strip() for name in text.split(",") if name.strip()]
        return names[0] if len(names) == 1 else names
    if (number := typed_number(text)) is not None:
        return number
    with suppress(ValueError, RecursionError):
        return tomllib.loads(f"value = {text}")["value"]
    return text


def from_fields(kind: str, fields: Mapping[str, str]) -> Form:
    """`section.row.key.as` chooses the unit of a key that has two."""
    form = Form(kind, title=fields.get(TITLE, "").strip(), source=fields.get("source", "").replace("\r\n", "\n"))
    for name, text in fields.items():
        if (match := _FIELD.fullmatch(name)) and text.strip():
            section, row, own = match[1], int(match[2]), fields.get(f"{name}.as", match[3])
            if key := KINDS[kind].get(section, {}).get(own):
                form.sections.setdefault(section, {}).setdefault(row, {})[own] = _as_value(key, text.strip())
    return form


def from_file(text: str, name: str) -> Form:
    """A file with gaps or wrong values opens, so that it can be mended. One with keys that no field has does not."""
    data = parse_toml(text, name, "Mend it in an editor, then open it again.")
    tables = {section.lower(): _rows(table) for section, table in data.items() if section.lower() != TITLE}
    title = next((str(value) for key, value in data.items() if key.lower() == TITLE), "")
    for kind, sections in KINDS.items():
        if tables and all(_fits(rows, sections.get(section, ()), section in LISTS) for section, rows in tables.items()):
            return Form(kind, {section: rows for section, rows in tables.items() if rows}, title, text)
    application.from_mapping(data, None, name, Path())  # it says which key is at fault
    raise DrivecatError(f"{name} has keys that the form cannot show. Size it with `drivecat size`.")


def _rows(table: object) -> Rows:
    entries = table if isinstance(table, list) else [table]
    return {
        row: {name.lower(): value for name, value in entry.items()} if isinstance(entry, dict) else {"": entry}
        for row, entry in enumerate(entries)
    }


def _fits(rows: Rows, keys: Iterable[str], repeats: bool) -> bool:
    has_twins = any(name != twin(name) and twin(name) in values for values in rows.values() for name in values)
    return (repeats or len(rows) == 1) and not has_twins and all(values.keys() <= {*keys} for values in rows.values())


def to_file(form: Form) -> str:
    """The file that was opened, comments and all, with the form's values."""
    document = toml_edits.parse(form.source, "The opened file")
    spelt = {name.lower(): name for name in document}
    for name in spelt.keys() - form.data().keys():
        del document[spelt[name]]
    if form.title:
        document[spelt.get(TITLE, TITLE)] = form.title
    for section, rows in form.sections.items():
        name = spelt.get(section, section)
        if section in LISTS:
            _assign_rows(document, name, rows)
        else:
            toml_edits.assign(document.setdefault(name, tomlkit.table()), next(iter(rows.values())))
    return toml_edits.text_of(document)


def _assign_rows(document: tomlkit.TOMLDocument, name: str, rows: Rows) -> None:
    if not isinstance(document.get(name), list):
        document[name] = tomlkit.aot()
    entries: Any = document[name]
    known = len(entries)
    for row in reversed(range(known)):
        if row in rows:
            toml_edits.assign(entries[row], rows[row])
        else:
            del entries[row]
    for row in (row for row in rows if row >= known):
        toml_edits.new_entry(document, name, rows[row])
