"""Reads a profile file into a `Profile`. What it may hold is in `profile_schema`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from drivecat.common.errors import DrivecatError
from drivecat.common.text import parse_toml, read_text
from drivecat.extract.errors import ProfileError
from drivecat.extract.language import units
from drivecat.extract.language.profile import About, HeadingRule, KeyPattern, Profile, TableRule, as_list
from drivecat.extract.language.quantities import quantities
from drivecat.extract.profiles import is_shipped

_Convert = Callable[[Any], Any]


def load_profile(path: Path) -> Profile:
    """Raises ProfileError, whose message names the file, the key and the mend."""
    try:
        return replace(parse_profile(read_text(path), path.stem), is_shipped=is_shipped(path))
    except ProfileError as error:
        raise ProfileError(f"{path}: {error}") from None
    except DrivecatError as error:
        raise ProfileError(str(error)) from None


def parse_profile(text: str, name: str) -> Profile:
    """Raises ProfileError, whose message names the key and the mend."""
    from drivecat.extract.profile_schema import check

    data = _parse(text)
    check(data)
    return _profile(data, name)


def load_checked_profile(path: Path) -> Profile:
    """For a file that `load_profile` accepts. It spares each reading process the import of pydantic."""
    return replace(_profile(_parse(read_text(path)), path.stem), is_shipped=is_shipped(path))


def _parse(text: str) -> dict[str, Any]:
    try:
        return parse_toml(text, "", "Put patterns in 'single quotes'.")
    except DrivecatError as error:
        raise ProfileError(str(error).removeprefix(": ")) from None


def _converted(table: Mapping[str, Any], how: Mapping[str, _Convert]) -> dict[str, Any]:
    return {key: how[key](value) if key in how else value for key, value in table.items()}


def _each(convert: _Convert) -> _Convert:
    return lambda value: [convert(item) for item in as_list(value)]


def _records(record: type, **how: _Convert) -> _Convert:
    return _each(lambda table: record(**_converted(table, {"match": re.compile, **how})))


_CONVERSIONS: dict[str, _Convert] = {
    "recognize": _each(re.compile),
    "series": _each(re.compile),
    "shared": re.compile,
    "edition": re.compile,
    "labels": lambda labels: {name: as_list(words) for name, words in labels.items()},
    "about": _records(About, by_element=as_list),
    "keys": _records(KeyPattern, pattern=re.compile),
    "tables": _records(TableRule),
    "headings": _records(
        HeadingRule,
        table=re.compile,
        tolerance=re.compile,
        hubs=as_list,
        unit=units.taught,
        quantity=lambda name: quantities()[name],
    ),
}


def _profile(data: Mapping[str, Any], name: str) -> Profile:
    return Profile(name=name, **_converted(data, _CONVERSIONS))
