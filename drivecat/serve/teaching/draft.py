"""Writes lessons into the text of a profile."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import tomlkit

from drivecat.common.errors import DrivecatError
from drivecat.common.text import read_text
from drivecat.extract.language.profile import UNKNOWN_VENDOR, as_list
from drivecat.inspection import patterns
from drivecat.inspection.meanings import KEYS_OF_KIND, likeliest_kind
from drivecat.inspection.recognition import PrintedText, shared_words
from drivecat.inspection.survey import Survey
from drivecat.serve import toml_edits
from drivecat.serve.teaching.lessons import HeadingLesson, Lesson, TableLesson

IGNORE = "ignore"
_KEYS = {key for keys in KEYS_OF_KIND.values() for key in keys}


class Draft:
    """A profile being changed. `path` is the file that it starts from; a new profile has none."""

    def __init__(self, path: Path | None, survey: Survey, printed: PrintedText) -> None:
        self._is_new, self._printed = path is None, printed
        self._document = toml_edits.parse(read_text(path) if path else "", path)
        self._series = [*dict.fromkeys(name for page in survey.pages for table in page.tables for name in table.series)]
        if self._is_new:
            vendor = survey.vendor or UNKNOWN_VENDOR
            self._document.update(vendor=vendor, kind=likeliest_kind(survey), recognize=_literals(["."]))

    @property
    def text(self) -> str:
        return toml_edits.text_of(self._document)

    def get(self, key: str) -> Any:
        return self._document.unwrap().get(key)

    def ignores(self, heading: str) -> bool:
        return bool(heading) and any(
            entry.get("ignore") and "table" not in entry and re.search(entry["match"], heading)
            for entry in self._list("headings")
        )

    def recognize(self) -> list[str]:
        return self._list("recognize")

    def family_name(self, typed_series: str) -> str:
        return " ".join(shared_words(_listed(typed_series) or self._series))

    def procedure(self) -> str:
        return str(self._entry("about", {"match": ""}).get("procedure", ""))

    def said_of_heading(self, heading: str, under: str, table: str, is_local: bool) -> HeadingLesson:
        """The narrowest that the profile says of it. If nothing, an empty lesson: for this table, if it `is_local`."""
        places = [(under, table), ("", table), (under, ""), ("", "")]
        blanks = [HeadingLesson(about="heading", heading=heading, under=u, table=t) for u, t in places]
        for blank in blanks:
            if entry := self._entry("headings", _heading_patterns(blank)):
                meaning = IGNORE if entry.get("ignore") else entry.get("key") or entry.get("quantity", "")
                said = {"meaning": meaning, "unit": entry.get("unit", ""), "keys": entry.get("keys", {})}
                return blank.model_copy(update=said)
        return blanks[0 if is_local else 2]

    def said_of_table(self, table: str) -> TableLesson:
        entry = self._entry("tables", {"match": patterns.line(table)})
        layout = IGNORE if entry.get("ignore") else entry.get("layout", "")
        return TableLesson(
            about="table", table=table, layout=layout, series=entry.get("series", ""), keys=entry.get("keys", {})
        )

    def learn(self, settings: Mapping[str, str], lessons: Sequence[Lesson]) -> None:
        for name in settings.keys() & {"vendor", "kind"}:
            self._document[name] = settings[name] or self.get(name)
        if "decimal" in settings:
            toml_edits.put(self._document, {"decimal": settings["decimal"]})
        series = _listed(settings.get("series", ""))
        if series:
            self._name_series(series)
        self._recognize(_listed(settings.get("recognize", "")), series)
        if "procedure" in settings:
            self._set_procedure(settings["procedure"])
        for lesson in lessons:
            if isinstance(lesson, HeadingLesson):
                self._learn_heading(lesson)
            elif isinstance(lesson, TableLesson):
                self._learn_table(lesson)

    def _name_series(self, names: list[str]) -> None:
        """A fixed name would rename every series of a profile that has several, so there it must be printed."""
        if len(names) == 1 and (self._is_new or self.get("series_name") and not self.get("series")):
            self._document["series_name"] = names[0]
            return
        for name in (name for name in names if not self._printed.has(patterns.any_of([name]))):
            raise DrivecatError(f"The PDF does not print the series {name}. Name it at its table, or in a new profile.")
        self._document.pop("series_name", None)
        known = self._list("series")
        self._document["series"] = _literals([*dict.fromkeys([patterns.any_of(names), *known])])

    def _recognize(self, texts: list[str], series: list[str]) -> None:
        for text in (text for text in texts if not self._printed.has(patterns.words(text))):
            raise DrivecatError(f"The PDF does not print “{text}”, so the profile would not recognize it.")
        vendor = "" if self.get("vendor") == UNKNOWN_VENDOR else self.get("vendor")
        found = [patterns.words(text) for text in texts]
        if self._is_new and not found:
            found = self._printed.telltales(vendor, series or self._series)
        if found:
            self._document["recognize"] = _literals(found)

    def _set_procedure(self, procedure: str) -> None:
        values = {"procedure": procedure, "procedure_borrowed": bool(procedure)}
        self._put_entry("about", {"match": ""}, values)

    def _learn_heading(self, lesson: HeadingLesson) -> None:
        meaning = lesson.meaning
        values: dict[str, object] = {
            "quantity": meaning not in (IGNORE, *_KEYS) and meaning,
            "key": meaning in _KEYS and meaning,
            "ignore": meaning == IGNORE,
            "unit": lesson.unit,
            "keys": _inline(lesson.keys),
        }
        self._put_entry("headings", _heading_patterns(lesson), values, lesson.heading)

    def _learn_table(self, lesson: TableLesson) -> None:
        values: dict[str, object] = {
            "layout": lesson.layout != IGNORE and lesson.layout,
            "ignore": lesson.layout == IGNORE,
            "series": lesson.series,
            "keys": _inline(lesson.keys),
        }
        self._put_entry("tables", {"match": patterns.line(lesson.table)}, values, lesson.table)

    def _list(self, key: str) -> list[Any]:
        return as_list(self._document.get(key, []))

    def _entry(self, name: str, identity: Mapping[str, str]) -> dict[str, Any]:
        return next((entry for entry in as_list(self.get(name) or []) if _has(entry, identity)), {})

    def _put_entry(self, name: str, identity: Mapping[str, str], values: Mapping[str, object], text: str = "") -> None:
        """Changes the entry with these patterns, or adds one. The first that fits `text` holds, so it goes first."""
        entries = toml_edits.entries_of(self._document, name)
        at = next((index for index, entry in enumerate(entries) if _has(entry, identity)), None)
        if at is not None:
            toml_edits.put(entries[at], values)
            if entries[at].keys() <= identity.keys() and "#" not in entries[at].as_string():
                del entries[at]
            if not entries:
                del self._document[name]
        elif any(values.values()):
            fitting = (index for index, entry in enumerate(entries) if text and re.search(entry["match"], text))
            named = {key: patterns.toml_string(pattern) for key, pattern in identity.items() if pattern}
            given = {key: value for key, value in values.items() if value}
            toml_edits.new_entry(self._document, name, named | given, next(fitting, None))


def _heading_patterns(lesson: HeadingLesson) -> dict[str, str]:
    return {
        "match": patterns.heading(lesson.heading, lesson.under),
        "table": lesson.table and patterns.line(lesson.table),
    }


def _has(entry: Mapping[str, object], identity: Mapping[str, str]) -> bool:
    return all(entry.get(key, "") == pattern for key, pattern in identity.items())


def _listed(text: str) -> list[str]:
    return [piece.strip() for piece in text.split(",") if piece.strip()]


def _literals(found: Sequence[str]) -> list[object]:
    return [patterns.toml_string(pattern) for pattern in found]


def _inline(keys: Mapping[str, str]) -> object:
    table = tomlkit.inline_table()
    table.update({key: value for key, value in keys.items() if value})
    return table
