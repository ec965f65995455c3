"""The documents of a build, to the validated frames of the catalog."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import polars as pl
from polars import col, lit

from drivecat.extract import packing
from drivecat.transform import derive, editions, findings, series, tables
from drivecat.transform.couplings import gather_couplings
from drivecat.transform.curves import gather_curves
from drivecat.transform.errata import apply_errata, report_errata
from drivecat.transform.errata_files import Erratum
from drivecat.transform.fields import PRODUCTS
from drivecat.transform.frames import conform
from drivecat.transform.gathered import NO_VALUES, Gathered
from drivecat.transform.gears import gather_gearboxes, gather_linear_drives
from drivecat.transform.inputs import Edition
from drivecat.transform.inputs import Input as Input
from drivecat.transform.lengths import align_lengths
from drivecat.transform.series import OF_DOCUMENT
from drivecat.transform.steps import gather_steps

_COUNTED = (*PRODUCTS, "coupling_bores")


@dataclass(frozen=True)
class Result:
    """By file: `counts` and `series` have what it gives before files are merged, and `inputs` its final status."""

    frames: dict[str, pl.DataFrame]
    counts: dict[str, dict[str, int]]
    series: dict[str, list[str]]
    inputs: dict[str, Input]


def transform(inputs: Sequence[Input], errata: Sequence[Erratum], validate: bool = True) -> Result:
    """Where files agree, the first of `inputs` with the latest edition is the primary source.

    Without `validate`, no row is held back. That is quicker, and is for previews.
    """
    inputs = sorted(inputs, key=lambda each: each.document.edition_date or "", reverse=True)
    dates = [Edition(each.file, each.document.edition_date) for each in inputs]
    records, gathered = _records(inputs), Gathered()
    cells = records["sources"]
    offered = _gather(records, dates, gathered)
    inputs, counts = _with_supplements(inputs, offered), _counts(inputs, gathered)

    values = _corrected(gathered, cells, errata)
    merged, replaced = editions.merge(values, dates, gathered)
    report_errata(_without(values, replaced), errata, gathered)
    values, current = editions.with_primary(merged), _without(offered, replaced)
    gathered.rows = {name: _without(rows, replaced) for name, rows in gathered.rows.items()}

    frames = tables.assemble(gathered, values, validate)
    findings.report_files(gathered, inputs, current)
    findings.report_cells(gathered, values, records["tables"], records["doubts"])
    file = col("doc").replace_strict(
        dict(enumerate(each.file for each in inputs)), default=None, return_dtype=pl.String
    )
    frames |= {
        "series": conform("series", _one_row_each(current)),
        "findings": conform("findings", findings.placed(gathered, cells, replaced, inputs).with_columns(file=file)),
        "cells": conform("cells", cells.with_columns(file=file)),
        "page_tables": conform("page_tables", records["tables"].with_columns(file=file)),
        "documents": _documents(inputs, offered),
    }
    names = _by_document(offered, "series")
    listed = {each.file: names.get(doc, []) for doc, each in enumerate(inputs)}
    return Result(frames, counts, listed, {each.file: each for each in inputs})


def _records(inputs: Sequence[Input]) -> dict[str, pl.DataFrame]:
    """The records of all documents. `doc` indexes `inputs`, and `cell_id` is unique in the build."""
    records = packing.frames([each.document for each in inputs])
    cells = records["sources"].with_columns(
        col("origin").fill_null("text"), cell_id=pl.int_range(1, pl.len() + 1, dtype=pl.Int32)
    )
    firsts = dict(cells.group_by("doc").agg(col("cell_id").min()).rows())
    cell_id = col("source") + col("doc").replace_strict(firsts, default=None, return_dtype=pl.Int32)
    for name, frame in records.items():
        if "source" in frame.columns:
            records[name] = frame.with_columns(cell_id=cell_id).drop("source")
    return records | {"sources": cells}


def _gather(records: dict[str, pl.DataFrame], dates: Sequence[Edition], gathered: Gathered) -> pl.DataFrame:
    """Takes the facts out of `records`, and returns the series of each document that it gives values for."""
    cells = records["sources"].select("cell_id", "printed", "page", "table")
    where = pl.format("{} (“{}” on page {})", "derivation", "printed", "page")
    facts = records.pop("facts").join(cells, "cell_id", maintain_order="left")
    facts = facts.with_columns(derivation=pl.when(col("of").is_not_null()).then(where).otherwise("derivation"))
    known = series.identify(records["series"], facts, gathered)
    facts = series.renamed(facts, known)
    points = series.renamed(records["points"].with_columns(kind=lit("gearbox")), known)
    known = known.with_columns(series="name").unique(OF_DOCUMENT, maintain_order=True)

    gather_gearboxes(facts.filter(kind="gearbox"), known, gathered)
    gather_linear_drives(facts.filter(kind="linear_drive"), gathered)
    gather_couplings(align_lengths(facts.filter(kind="coupling"), dates), known, gathered)
    gather_curves(points, gathered)
    giving = [
        frame.select(OF_DOCUMENT).unique() for frame in (*gathered.values, *(gathered.rows[name] for name in PRODUCTS))
    ]
    known = known.join(pl.concat(giving), OF_DOCUMENT, "semi", maintain_order="left")
    gather_steps(records["steps"].join(cells, "cell_id", maintain_order="left"), known, gathered)
    return known


def _with_supplements(inputs: Sequence[Input], offered: pl.DataFrame) -> list[Input]:
    """A file that rates nothing has not failed if it adds to the products of another."""
    giving = set(offered.get_column("doc"))
    return [
        replace(each, status="read", message=None) if each.status == "failed" and doc in giving else each
        for doc, each in enumerate(inputs)
    ]


def _counts(inputs: Sequence[Input], gathered: Gathered) -> dict[str, dict[str, int]]:
    counts: dict[str, dict[str, int]] = {each.file: {} for each in inputs}
    for name in _COUNTED:
        for doc, count in gathered.rows[name].group_by("doc").agg(pl.struct("part", "item").n_unique()).rows():
            counts[inputs[doc].file][name] = count
    return counts


def _corrected(gathered: Gathered, cells: pl.DataFrame, errata: Sequence[Erratum]) -> pl.DataFrame:
    """Errata go before printed rules, so that what follows from a corrected value is corrected too."""
    values = pl.concat([NO_VALUES, *gathered.values], how="vertical_relaxed")
    gathered.values.clear()
    values = values.join(cells.select("cell_id", "printed", "origin"), "cell_id", maintain_order="left").with_columns(
        printed_value=lit(None, pl.Float64), erratum=lit(None, pl.String), erratum_label=lit(None, pl.String)
    )
    values = derive.rate_at_one_speed(apply_errata(values, errata))
    return apply_errata(derive.add_hub_inertias(derive.apply_rules(values)), errata)


def _without(rows: pl.DataFrame, replaced: pl.DataFrame) -> pl.DataFrame:
    return rows if replaced.is_empty() else rows.join(replaced, OF_DOCUMENT, "anti", maintain_order="left")


def _one_row_each(offered: pl.DataFrame) -> pl.DataFrame:
    """What a profile says of a series goes first, and a warning holds if any file gives it."""
    warned = offered.with_columns(col("continuous_duty_discouraged").any().over("kind", "series"))
    in_order = warned.sort(col("profile").is_null(), maintain_order=True)
    return in_order.unique(["kind", "series"], keep="first", maintain_order=True)


def _by_document(offered: pl.DataFrame, column: str) -> dict[int, list[str]]:
    return dict(offered.group_by("doc").agg(col(column).unique(maintain_order=True)).rows())


def _documents(inputs: Sequence[Input], offered: pl.DataFrame) -> pl.DataFrame:
    vendors = _by_document(offered, "vendor")
    rows = [
        {name: getattr(each, name) for name in ("file", "path", "sha256", "status", "message")}
        | {name: getattr(each.document, name) for name in ("pages", "edition", "edition_date", "retypeset")}
        | {"vendor": ", ".join(vendors.get(doc, [])) or each.document.vendor}
        for doc, each in enumerate(inputs)
    ]
    return conform("documents", pl.DataFrame(rows, infer_schema_length=None).sort("file"))
