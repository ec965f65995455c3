"""Compares what is read from a sheet with its answers.

python -m tests.extract.manners.marking [NAME...] [--keep FOLDER]
"""

import argparse
import math
import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from tests.drawing import frames_of
from tests.extract.manners import (
    annotated,
    couplings,
    gearboxes,
    industrial_couplings,
    industrial_gearboxes,
    other_products,
    untidy,
)
from tests.extract.manners.sheets import COLUMNS

MODULES = (gearboxes, industrial_gearboxes, couplings, industrial_couplings, untidy, annotated, other_products)
SHEETS = [sheet for module in MODULES for sheet in module.SHEETS]
ROUNDING = 0.002  # of a conversion factor


@dataclass
class Marks:
    wrong: list = field(default_factory=list)
    invented: list = field(default_factory=list)
    misnamed: list = field(default_factory=list)
    missing_parts: list = field(default_factory=list)
    missing_values: list = field(default_factory=list)
    printed: int = 0

    @property
    def share(self):
        return 1 - len(self.missing_values) / self.printed if self.printed else 1


def words(text):
    """Between spaces, so that one name can be looked for in another. HLE060 is " hle 60 "."""
    found = re.findall(r"\d+|[^\W\d_]+", str(text or "").casefold())
    return f" {' '.join(word.lstrip('0') or '0' for word in found)} "


def is_one_of(name, options):
    return words(name).replace(" ", "") in (words(option).replace(" ", "") for option in options.split("|"))


def products(frames):
    """Each product's row, with the set of its values in each column"""
    for kind, views in (
        ("gearbox", ["gearboxes", "gearbox_backlash", "gearbox_inputs"]),
        ("coupling", ["couplings"]),
    ):
        for product in frames[views[0]].rows(named=True):
            rows = [row for view in views for row in frames[view].rows(named=True) if row["part"] == product["part"]]
            yield kind, product, {c: {row.get(c) for row in rows} - {None} for c in COLUMNS[kind].split()}


def part_of(product, parts):
    """The part with the product's size, ratio and element; of several, the one that is named most like it."""
    name = words(f"{product['series']} {product.get('model') or product['size']}")
    fitting = [
        part
        for part in parts
        if words(part["size"]) in name
        and math.isclose(part.get("ratio", 0), product.get("ratio", 0), rel_tol=ROUNDING)
        and ("element" not in part or words(part["element"]).split()[0] in words(product["element"]).split())
    ]
    return max(
        fitting,
        key=lambda part: (is_one_of(product["series"], part.get("series", "")), len(part["size"])),
        default=None,
    )


def label(part):
    return " ".join(f"{key}={value!r}" for key, value in part.items())


def mark_names(sheet, frames, product, part, marks):
    series = part.get("series", sheet.series)
    if not is_one_of(product["series"], series):
        marks.misnamed.append(f"series {product['series']}, not {series}")
    for vendor in frames["series"]["vendor"]:
        if not any(words(vendor).startswith(words(option).rstrip()) for option in sheet.vendor.split("|")):
            marks.misnamed.append(f"vendor {vendor}, not {sheet.vendor}")
    if "stages" in part and product["stages"] not in (part["stages"], None):
        marks.wrong.append(f"{product['part']}: {product['stages']} stages, not {part['stages']:g}")


def mark(sheet, folder):
    frames = frames_of(*sheet.draw(folder), profiles=[])
    parts, answers = sheet.parts(), sheet.answers()
    marks, seen, right = Marks(), [], set()
    for kind, product, values in products(frames):
        part = part_of(product, parts) if kind == sheet.kind else None
        if part is None:
            marks.invented.append(product["part"])
            continue
        seen.append(part)
        mark_names(sheet, frames, product, part, marks)
        for column, value in ((column, value) for column, own in values.items() for value in own):
            printed = [answer.value for answer in answers if answer.column == column and answer.holds_for(part)]
            if any(math.isclose(value, figure, rel_tol=ROUNDING) for figure in printed):
                right.add((label(part), column))
            else:
                marks.wrong.append(f"{product['part']}: {column} {value:g}, printed {printed or 'nothing'}")
    wanted = {(label(part), a.column) for part in parts for a in answers if a.holds_for(part) and not a.optional}
    marks.misnamed = sorted(set(marks.misnamed))
    marks.missing_parts = [label(part) for part in parts if part not in seen]
    marks.missing_values, marks.printed = sorted(wanted - right), len(wanted)
    return marks


def report(sheet, marks, most):
    faults = {kind: getattr(marks, kind) for kind in ("wrong", "invented", "misnamed", "missing_parts")}
    print(f"{sheet.name:36}{marks.share:5.0%}", *(f"{len(own)} {kind}" for kind, own in faults.items() if own))
    unread = sorted({column for part, column in marks.missing_values if part not in marks.missing_parts})
    for kind, own in (faults | {"missing": [" ".join(unread)] if unread else []}).items():
        for fault in own[:most]:
            print(f"    {kind}: {fault}")


def main():
    parser = argparse.ArgumentParser(description="Marks the made-up sheets: all, or those that are named.")
    parser.add_argument("names", nargs="*")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="where to leave the PDFs")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for sheet in (sheet for sheet in SHEETS if sheet.name in args.names or not args.names):
            folder = Path(args.keep or scratch, sheet.name)
            folder.mkdir(parents=True, exist_ok=True)
            report(sheet, mark(sheet, folder), most=20 if args.names else 2)


if __name__ == "__main__":
    main()
