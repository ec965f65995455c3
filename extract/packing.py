"""A document as the bytes that pass between processes and lie in the catalog, and from there as Polars frames.

Old bytes are a file's last good data, so they must stay readable: a record may gain fields, and none may change.
"""

import json
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, get_type_hints

from drivecat.extract.facts.records import Document, Doubt, Fact, Point, Series, Source, Step, TableReport

if TYPE_CHECKING:
    import polars as pl

RECORDS: dict[str, Any] = {"series": Series, "sources": Source, "facts": Fact, "steps": Step}
RECORDS |= {"tables": TableReport, "doubts": Doubt, "points": Point}
_HEAD = ("pages", "edition", "edition_date", "retypeset", "blank_pages", "vendor")


@dataclass(frozen=True)
class Packed:
    """`problem` says why the document has no products. Its records stay in `blob` until `frames` reads them.

    `profile_stamp` is a digest of the profiles that recognized it.
    """

    pages: int = 0
    edition: str | None = None
    edition_date: str | None = None
    retypeset: bool = False
    blank_pages: dict[str, str] = field(default_factory=dict)
    problem: str | None = None
    profile_stamp: str | None = None
    blob: bytes = b""
    vendor: str | None = None


def pack(document: Document, profile_stamp: str | None = None) -> bytes:
    """One line of JSON for the document, then one for each column of its records that is not all None."""
    head = {name: getattr(document, name) for name in _HEAD} | {"profile_stamp": profile_stamp}
    lines: list[object] = [head | {"problem": None if document.has_products() else document.why_no_products()}]
    for name, record in RECORDS.items():
        columns = zip(record._fields, zip(*getattr(document, name), strict=True), strict=False)
        lines += [(name, key, values) for key, values in columns if values.count(None) < len(values)]
    return zlib.compress("\n".join(json.dumps(line, separators=(",", ":")) for line in lines).encode(), 1)


def unpack(blob: bytes) -> Packed:
    """Raises ValueError if the bytes are damaged."""
    try:
        return Packed(**json.loads(zlib.decompress(blob).partition(b"\n")[0]), blob=blob)
    except (zlib.error, TypeError) as error:
        raise ValueError(error) from None


def frames(documents: Sequence[Packed]) -> dict[str, "pl.DataFrame"]:
    """One frame for each kind of record, in which `doc` indexes the documents. A field that old bytes lack is NULL."""
    import polars as pl  # here, so that reading processes never load it

    types = {str: pl.String, float: pl.Float64, int: pl.Int32, bool: pl.Boolean}
    columns = [_columns(document) for document in documents]
    found = {}
    for name, record in RECORDS.items():
        lengths = [len(_values(each, name, record._fields[0])) for each in columns]
        series = [pl.Series("doc", [doc for doc, length in enumerate(lengths) for _ in range(length)], pl.Int32)]
        for key, hint in get_type_hints(record).items():
            values: list[object] = []
            for each, length in zip(columns, lengths, strict=True):
                values += _values(each, name, key) or [None] * length
            series.append(pl.Series(key, values, types[getattr(hint, "__args__", [hint])[0]], strict=False))
        found[name] = pl.DataFrame(series)
    return found


def _columns(document: Packed) -> dict[bytes, bytes]:
    """Each column's line of JSON, by its start. One column at a time is parsed, which keeps the memory low."""
    lines = zlib.decompress(document.blob).splitlines()[1:] if document.blob else []
    return {line[: line.index(b",[")]: line for line in lines}


def _values(columns: dict[bytes, bytes], name: str, key: str) -> list[object]:
    line = columns.get(f'["{name}","{key}"'.encode())
    return json.loads(line)[2] if line else []
