"""Parts: the list, one part with the crop behind each value, and a few side by side."""

from duckdb import DuckDBPyConnection
from flask import Blueprint, abort, request

from drivecat import parts
from drivecat.common.wording import some
from drivecat.extract.geometry import Box
from drivecat.parts import Part, Value
from drivecat.serve import search
from drivecat.serve.crops import Crops
from drivecat.serve.pages.base import render, workspace
from drivecat.serve.pictures import Crop
from drivecat.serve.records import records
from drivecat.transform.errata_files import CORRECTABLE

routes = Blueprint("parts", __name__)

MOST_COMPARED = 6


@routes.get("/parts")
def index() -> str:
    if not workspace().catalog.exists():
        return render("no_catalog.html", title="Parts")
    with workspace().reading() as db:
        listing = search.search(db, request.args)
    return render("parts.html", listing=listing, columns=search.LISTED[listing.view], most=MOST_COMPARED)


@routes.get("/part")
def show() -> str:
    with workspace().reading() as db:
        part = _find(db, request.args["name"])
        values, crops = parts.values(db, part), Crops(workspace(), db)
        given = [(value, _crop(crops, value)) for value in values if _is_given(value)]
        files = list({value.file for value in values if value.file})
        documents = records(db, "FROM documents WHERE list_contains(?, file) ORDER BY file", [files])
    lacking = [value for value in values if not _is_given(value) and value.view_name == part.view_name]
    return render("part.html", part=part, given=given, lacking=lacking, documents=documents, correctable=CORRECTABLE)


@routes.get("/compare")
def compare() -> str:
    names = list(dict.fromkeys(request.args.getlist("part")))
    if not 1 <= len(names) <= MOST_COMPARED:
        abort(400, f"Tick up to {MOST_COMPARED} parts in the list of parts, then compare them.")
    rows: dict[str, dict[tuple[str, str], dict[str, Value]]] = {}  # by view, then by column and item, then by part
    with workspace().reading() as db:
        chosen = [_find(db, name) for name in names]
        for part in chosen:
            for value in filter(_is_given, parts.values(db, part)):
                rows.setdefault(value.view_name, {}).setdefault((value.column_name, value.item), {})[part.name] = value
    return render("compare.html", parts=chosen, rows=rows)


def _find(db: DuckDBPyConnection, name: str) -> Part:
    part, near = parts.find(db, name)
    if part is None:
        abort(404, f"There is no part {name} in the catalog." + (f" Did you mean {some(near, 8)}?" if near else ""))
    return part


def _is_given(value: Value) -> bool:
    return value.value is not None or bool(value.printed)


def _crop(crops: Crops, value: Value) -> Crop | None:
    if not value.file or not value.page or value.x0 is None:
        return None
    return crops.of(value.file, value.page, Box(*(side or 0 for side in (value.x0, value.top, value.x1, value.bottom))))
