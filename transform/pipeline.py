"""The documents of a build, to the validated frames of the catalog."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl
from polars import col, lit

from drivecat.extract.packing import RECORDS
from drivecat.transform import derive, editions, tables
from drivecat.transform.couplings import gather_couplings
from drivecat.transform.errata import apply_errata, report_errata
from drivecat.transform.errata_files import Erratum
from drivecat.transform.fields import PRODUCTS, TABLES
from drivecat.transform.findings import file_findings, place_findings
from drivecat.transform.gears import gather_gearboxes, gather_linear_drives
from drivecat.transform.inputs import Input as Input
from drivecat.transform.matching import IS_UNREADABLE, PLACE, Harvest
from drivecat.transform.schemas import conform
from drivecat.transform.steps import gather_steps


@dataclass(frozen=True)
class Result:
    """`counts` and `series` have what each file gives, before files are merged."""

    frames: dict[str, pl.DataFrame]
    counts: dict[str, dict[str, int]]
    series: dict[str, list[str]]
    inputs: dict[str, Input]


def _records(inputs: Sequence[Input]) -> dict[str, pl.DataFrame]:
    """The records of all documents. `doc` indexes `inputs`, and `cell_id` is unique in the build."""
    parts: dict[str, list[pl.DataFrame]] = {name: [] for name in RECORDS}
    first = 1
    for doc, each in enumerate(inputs):
        frames = each.document.frames()
        frames["sources"] = frames["sources"].with_columns(source=pl.int_range(pl.len(), dtype=pl.Int32))
        for name, frame in frames.items():
            numbered = (
                frame.with_columns(cell_id=col("source") + first).drop("source") if "source" in frame.columns else frame
            )
            parts[name].append(numbered.with_columns(doc=lit(doc, pl.Int32)))
        first += frames["sources"].height
    return {name: pl.concat(frames) for name, frames in parts.items()}


def _gather(records: dict[str, pl.DataFrame], harvest: Harvest) -> pl.DataFrame:
    """Takes the facts out of `records`, and returns the series that have products."""
    cells, series = records["sources"].select("cell_id", "printed", "page", "table"), records["series"]
    where = pl.format("{} (“{}” on page {})", "derivation", "printed", "page")
    facts = records.pop("facts").join(cells, "cell_id", maintain_order="left")
    facts = facts.with_columns(derivation=pl.when(col("of").is_not_null()).then(where).otherwise("derivation"))
    gather_gearboxes(facts.filter(kind="gearbox"), harvest)
    gather_linear_drives(facts.filter(kind="linear_drive"), harvest)
    gather_couplings(facts.filter(kind="coupling"), series, harvest)
    offered = pl.concat(harvest.rows[name].select("doc", "kind", "series") for name in (*PRODUCTS, "coupling_bores"))
    series = series.join(offered, ["doc", "kind", "series"], "semi", maintain_order="left")
    gather_steps(records["steps"].join(cells, "cell_id", maintain_order="left"), series, harvest)
    return series


def transform(inputs: Sequence[Input], errata: Sequence[Erratum]) -> Result:
    """Where files agree, the first of `inputs` with the latest edition is the primary source."""
    inputs = sorted(inputs, key=lambda each: each.document.edition_date or "", reverse=True)
    records, harvest = _records(inputs), Harvest()
    cells, series = records["sources"], _gather(records, harvest)
    counts, documents = _counts(inputs, harvest), _documents(inputs, series)
    names = {each.file: series.filter(doc=doc).get_column("series").to_list() for doc, each in enumerate(inputs)}

    values = _corrected(harvest, cells, errata)
    dates = [editions.Edition(each.file, each.document.edition_date) for each in inputs]
    older = editions.superseded(values, dates, harvest)
    values, series = (each.join(older, older.columns, "anti", maintain_order="left") for each in (values, series))
    report_errata(values, errata, harvest)
    values = editions.merge(values, dates, harvest).sort(col("value").is_null(), "doc", maintain_order=True)
    values = values.with_columns(is_primary=pl.int_range(pl.len()).over(PLACE) == 0)

    frames = _tables(harvest, values, older)
    frames["series"] = conform(
        "series",
        series.sort(col("profile").is_null(), maintain_order=True).unique(
            ["kind", "series"], keep="first", maintain_order=True
        ),
    )
    frames["sources"] = conform("sources", _stored(values, frames))
    files = dict(enumerate(each.file for each in inputs))
    named = col("doc").replace_strict(files, default=None, return_dtype=pl.String).alias("file")
    file_findings(harvest, inputs, series, values, records["tables"], records["doubts"])
    frames["findings"] = conform("findings", place_findings(harvest, cells, older).with_columns(named))
    frames["cells"] = conform("cells", cells.with_columns(named))
    frames["page_tables"] = conform("page_tables", records["tables"].with_columns(named))
    frames["documents"] = documents
    return Result(frames, counts, names, {each.file: each for each in inputs})


def _counts(inputs: Sequence[Input], harvest: Harvest) -> dict[str, dict[str, int]]:
    counts: dict[str, dict[str, int]] = {each.file: {} for each in inputs}
    for name in (*PRODUCTS, "coupling_bores"):
        for doc, count in harvest.rows[name].group_by("doc").agg(pl.struct("part", "item").n_unique()).rows():
            counts[inputs[doc].file][name] = count
    return counts


def _corrected(harvest: Harvest, cells: pl.DataFrame, errata: Sequence[Erratum]) -> pl.DataFrame:
    """Errata go before printed rules, so that what follows from a corrected value is corrected too."""
    values = pl.concat(harvest.values, how="vertical_relaxed").join(
        cells.select("cell_id", "printed"), "cell_id", maintain_order="left"
    )
    harvest.values.clear()
    values = values.with_columns(
        printed_value=lit(None, pl.Float64), erratum=lit(None, pl.String), origin=lit(None, pl.String)
    )
    return apply_errata(derive.add_hub_inertias(derive.apply_rules(apply_errata(values, errata))), errata)


def _tables(harvest: Harvest, values: pl.DataFrame, older: pl.DataFrame) -> dict[str, pl.DataFrame]:
    frames: dict[str, pl.DataFrame] = {}
    for name in (name for name in TABLES if name in harvest.rows):
        rows = harvest.rows[name].join(older, older.columns, "anti", maintain_order="left").drop("value", strict=False)
        for owner in TABLES[name].references.values():  # a part that is held back takes its other rows with it
            rows = rows.join(frames[owner], "part", "semi", maintain_order="left")
        wide = tables.widen(name, rows.sort("doc", maintain_order=True), values)
        frames[name] = tables.hold_back(name, wide, values, harvest)
    return frames


def _stored(values: pl.DataFrame, frames: dict[str, pl.DataFrame]) -> pl.DataFrame:
    """The sources of what is in the tables. Rows of dimensions and factors keep theirs even without a figure."""
    rows = pl.concat(
        table.select("part", item=col("item") if "item" in table.columns else lit(""), view_name=lit(name))
        for name, table in frames.items()
        if "part" in table.columns
    )
    return values.filter(~IS_UNREADABLE).join(rows, ["view_name", "part", "item"], "semi", maintain_order="left")


def _documents(inputs: Sequence[Input], series: pl.DataFrame) -> pl.DataFrame:
    rows = [
        {name: getattr(each, name) for name in ("file", "path", "sha256", "status", "message")}
        | {name: getattr(each.document, name) for name in ("pages", "edition", "edition_date", "retypeset")}
        | {"vendor": ", ".join(dict.fromkeys(series.filter(doc=doc)["vendor"])) or None}
        for doc, each in enumerate(inputs)
    ]
    return conform("documents", pl.DataFrame(rows, infer_schema_length=None).sort("file"))
