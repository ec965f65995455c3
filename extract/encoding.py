"""A page's records as JSON and back. Unlike a pickle, the bytes can hold only data: decoding calls none of their code.

A list is a JSON list. Anything else that is no scalar is an object with one key, which names its type. A record that
stands in several places is written once, and then as `{"@": n}`, where n counts the dataclasses in order of their ends.
"""

import dataclasses
import json
import sys
import zlib
from collections.abc import Callable
from enum import Enum
from functools import cache
from typing import Any

_PACKAGE = "drivecat.extract."
_SCALARS = {str, int, float, bool, type(None)}
_COLLECTIONS: dict[str, Callable[[Any], object]] = {"tuple": tuple, "set": set, "frozenset": frozenset, "dict": dict}


@cache
def _tag(kind: type) -> str:
    if kind.__name__ in _COLLECTIONS:
        return kind.__name__
    tag = f"{kind.__module__.removeprefix(_PACKAGE)}:{kind.__qualname__}"
    _record_type(tag)
    return tag


@cache
def _record_type(tag: str) -> Any:
    """Only the records of this package, from modules that are loaded already."""
    module, _, name = tag.partition(":")
    kind = getattr(sys.modules.get(_PACKAGE + module), name, None)
    is_ours = isinstance(kind, type) and kind.__module__ == _PACKAGE + module
    if not is_ours or not (dataclasses.is_dataclass(kind) or issubclass(kind, tuple | Enum)):  # type: ignore[arg-type]
        raise TypeError(f"{tag} is not a record of {_PACKAGE}*")
    return kind


@cache
def _fields(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in dataclasses.fields(kind)) if dataclasses.is_dataclass(kind) else ()


def encode(record: object) -> bytes:
    numbers: dict[int, int] = {}

    def each(items: Any) -> list[object]:
        return [item if type(item) in _SCALARS else one(item) for item in items]

    def one(item: Any) -> object:
        kind: type = type(item)
        if kind is list:
            return each(item)
        if id(item) in numbers:
            return {"@": numbers[id(item)]}
        if names := _fields(kind):
            fields = each([getattr(item, name) for name in names])
            numbers[id(item)] = len(numbers)
            return {_tag(kind): fields}
        if isinstance(item, Enum):
            return {_tag(kind): item.name}
        if isinstance(item, float):  # such as NumPy's
            return float(item)
        return {_tag(kind): [each(pair) for pair in item.items()] if kind is dict else each(item)}

    return zlib.compress(json.dumps(one(record), separators=(",", ":"), check_circular=False).encode(), 1)


def decode(data: bytes) -> Any:
    """Raises ValueError if the bytes are damaged, or hold anything but this package's records."""
    records: list[object] = []

    def one(pairs: list[tuple[str, Any]]) -> object:
        [(tag, content)] = pairs
        if tag == "@":
            return records[content]
        if tag in _COLLECTIONS:
            return _COLLECTIONS[tag](content)
        kind = _record_type(tag)
        if not (names := _fields(kind)):
            return kind[content] if issubclass(kind, Enum) else tuple.__new__(kind, content)
        records.append(record := object.__new__(kind))
        for name, value in zip(names, content, strict=True):
            object.__setattr__(record, name, value)
        return record

    try:
        return json.loads(zlib.decompress(data), object_pairs_hook=one)
    except (zlib.error, TypeError, LookupError, RecursionError) as error:
        raise ValueError(error) from None
