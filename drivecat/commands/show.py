"""Show one part, each value with the text as printed and the file and page that it comes from.

Examples:
  drivecat show AFX075-010
  drivecat show "AFX075-010-S1-P2 + EK2/60/A/22/20"
  drivecat show L-24-5-33 --format json
"""

import argparse
from collections.abc import Sequence
from dataclasses import astuple, fields
from itertools import groupby

from duckdb import DuckDBPyConnection

from drivecat import output, parts
from drivecat.common.wording import some
from drivecat.output import display
from drivecat.parts import Part, Value
from drivecat.warehouse.catalog import reading

_OF_EVERY_GEARBOX = {"gearbox_backlash": "backlash_arcmin", "gearbox_inputs": "max_shaft_mm, inertia_kgcm2, mass_kg"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", metavar="PART", help="a part's name, or any order code that `drivecat size` prints")
    output.add_format(parser)


def _remarks(value: Value, footnotes: list[str]) -> str:
    erratum = None
    if value.erratum:
        done = "accepted" if value.printed_value == value.value else f"corrected from {display(value.printed_value)}"
        erratum = f"{done} [{footnotes.index(value.erratum) + 1}]"
    derived = value.derivation and f"derived [{footnotes.index(value.derivation) + 1}]"
    note = value.note and f"[{footnotes.index(value.note) + 1}]"
    pictured = "read from a picture" if value.origin == "image" else None
    return "; ".join(filter(None, (value.finding, pictured, erratum, derived, note)))


def _print_view(view: str, values: Sequence[Value], footnotes: list[str]) -> None:
    known = [value for value in values if value.value is not None or value.printed]
    rows = [
        (v.item, v.column_name, v.value, v.printed, v.file and f"{v.file} p. {v.page}", _remarks(v, footnotes))
        for v in known
    ]
    skip = 0 if any(value.item for value in values) else 1
    print(f"\n{view}")
    if rows:
        columns = ["item", "column", "value", "printed", "source", "remarks"]
        print(output.table(columns[skip:], [row[skip:] for row in rows]))
    if unknown := [f"{v.column_name} ({v.item})" if v.item else v.column_name for v in values if v not in known]:
        print(display(f"Not given: {', '.join(unknown)}"))


def _print_part(db: DuckDBPyConnection, part: Part, values: Sequence[Value]) -> None:
    vendor = "vendor unknown" if part.vendor == "unknown" else part.vendor
    print(display(f"{part.name}: {vendor}, series {part.series}"))
    query = "SELECT file, edition, retypeset, status FROM documents WHERE list_contains(?, file) ORDER BY file"
    for file, edition, retypeset, status in db.execute(query, [list({v.file or "" for v in values})]).fetchall():
        facts = [
            edition and f"edition {edition}",
            retypeset and "re-typeset, not issued by the vendor",
            status == "kept" and "now unreadable, so these are its last good values",
        ]
        if any(facts):
            print(display(f"{file}: {'; '.join(filter(None, facts))}"))
    footnotes = list(dict.fromkeys(text for v in values for text in (v.erratum, v.derivation, v.note) if text))
    for view, of_view in groupby(values, key=lambda value: value.view_name):
        _print_view(view, list(of_view), footnotes)
    if part.view_name == "gearboxes":
        for view in [view for view in _OF_EVERY_GEARBOX if all(value.view_name != view for value in values)]:
            print(f"\n{view}\nNot given: {_OF_EVERY_GEARBOX[view]}")
    if footnotes:
        print("", *(display(f"[{number}] {text}") for number, text in enumerate(footnotes, start=1)), sep="\n")


def _print_parts(db: DuckDBPyConnection, found: Sequence[Part], form: str) -> None:
    if form != "table":
        rows = [astuple(value) for part in found for value in parts.values(db, part)]
        output.print_rows([field.name for field in fields(Value)], rows, form)
        return
    for part in found:
        if part is not found[0]:
            print()
        _print_part(db, part, parts.values(db, part))


def run(args: argparse.Namespace) -> int:
    with reading(args.catalog) as db:
        found: list[Part] = []
        for code in args.part.split(" + "):
            matches, near = parts.matching(db, code)
            if not matches:
                advice = f"Did you mean {some(near, 12)}?" if near else "`drivecat sql parts` lists them all."
                output.note(f"drivecat: There is no part {code} in {args.catalog}. {advice}")
                return 1
            if len(matches) > 1:
                output.note(f"{code} is the order code of {some([part.name for part in matches], 12)}. All are shown.")
            found += matches
        _print_parts(db, found, args.format)
    return 0
