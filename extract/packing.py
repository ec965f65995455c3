"""A document as the bytes that pass between processes and lie in the catalog, and from there as Polars frames.

Old bytes are a file's last good data, so they must stay readable: a record may gain fields, and none may change.
"""

import json
import zlib
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from drivecat.extract.facts import Document, Doubt, Fact, Series, Source, Step, TableReport

if TYPE_CHECKING:
    import polars as pl

RECORDS: dict[str, Any] = {"series": Series, "sources": Source, "facts": Fact, "steps": Step}
RECORDS |= {"tables": TableReport, "doubts": Doubt}


@dataclass(frozen=True)
class Packed:
    """`problem` says why the document has no products. Its records stay in `blob` until `frames` is called."""

    pages: int = 0
    edition: str | None = None
    edition_date: str | None = None
    retypeset: bool = False
    blank_pages: dict[str, str] = field(default_factory=dict)
    problem: str | None = None
    blob: bytes = b""

    def frames(self) -> dict[str, "pl.DataFrame"]:
        import polars as pl  # here, so that reading processes never load it

        types = {str: pl.String, float: pl.Float64, int: pl.Int32, bool: pl.Boolean}
        lines = zlib.decompress(self.blob).splitlines()[1:] if self.blob else []
        columns: dict[str, list[pl.Series]] = {name: [] for name in RECORDS}
        schemas = {
            name: {key: types[getattr(hint, "__args__", [hint])[0]] for key, hint in record.__annotations__.items()}
            for name, record in RECORDS.items()
        }
        for name, key, values in map(json.loads, lines):
            columns[name].append(pl.Series(key, values, schemas[name][key], strict=False))
        return {
            name: pl.DataFrame(columns[name]).match_to_schema(schemas[name], missing_columns="insert")
            if columns[name]
            else pl.DataFrame(schema=schemas[name])
            for name in RECORDS
        }


def pack(document: Document) -> bytes:
    """One line of JSON for the document, then one for each column of its records."""
    head = {name: getattr(document, name) for name in ("pages", "edition", "edition_date", "retypeset", "blank_pages")}
    lines: list[object] = [head | {"problem": None if document.has_products() else document.why_no_products()}]
    for name, record in RECORDS.items():
        columns = zip(*getattr(document, name), strict=True)
        lines += [(name, key, values) for key, values in zip(record._fields, columns, strict=False)]
    return zlib.compress("\n".join(json.dumps(line, separators=(",", ":")) for line in lines).encode(), 1)


def unpack(blob: bytes) -> Packed:
    """Raises ValueError if the bytes are damaged."""
    try:
        return Packed(**json.loads(zlib.decompress(blob).partition(b"\n")[0]), blob=blob)
    except (zlib.error, TypeError) as error:
        raise ValueError(error) from None
