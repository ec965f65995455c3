"""Correct: the queue of cells to check, and the verdict on one."""

from flask import Blueprint, Response, abort, jsonify, request

from drivecat.common.errors import DrivecatError
from drivecat.serve import corrections
from drivecat.serve.corrections import Cell, Place
from drivecat.serve.crops import Crops
from drivecat.serve.numbers import typed_number
from drivecat.serve.pages.base import builder, render, workspace

routes = Blueprint("correct", __name__, url_prefix="/correct")

_AROUND = 30  # cells of the queue that are listed before and after the one in hand
_GONE = "The catalog has no figure from this cell. If you have just taught its table, save the profile first."


@routes.get("/")
def index() -> str:
    """The cell that the request names, or else the first of the queue. `only` keeps the queue to one file."""
    if not workspace().catalog.exists():
        return render("no_catalog.html", title="Correct")
    errata = corrections.own_errata(workspace().own_errata)
    with workspace().reading() as db:
        queue = corrections.queue(db, errata, request.args.get("only"))
        cell = next(iter(queue), None)
        if "x0" in request.args:
            cell = corrections.cell_at(db, _place()) or abort(404, _GONE)
        crop = cell and Crops(workspace(), db).of(cell.place.file, cell.place.page, cell.box)
    at = _position(cell, queue)
    first = max((at or 0) - _AROUND, 0)
    return render(
        "correct.html", cell=cell, crop=crop, queue=queue, at=at, listed=range(len(queue))[first:][: 2 * _AROUND]
    )


@routes.post("/")
def settle() -> Response:
    """Writes the errata for one cell, or answers with `faults` by field."""
    reason = " ".join(request.form["reason"].split())
    faults = {} if reason else {"reason": "Say why. The reason is shown wherever the value is."}
    entries = []
    with workspace().reading() as db:
        cell = corrections.cell_at(db, _place()) or abort(404, _GONE)
        if request.form.getlist("as_read") != [str(figure.as_read) for figure in cell.figures]:
            abort(409, "A build has changed this cell meanwhile. Load the page again.")
        for index, figure in enumerate(cell.figures):
            value = typed_number(request.form[f"value.{index}"])
            try:
                if value is None:
                    raise DrivecatError("Give a number, such as 12.5.")
                entries += corrections.entries_for(db, figure, value, reason)
            except DrivecatError as error:
                faults[f"value.{index}"] = str(error)
    if not faults:
        corrections.save(workspace().own_errata, entries)
        builder().request()
    return jsonify(faults=faults)


def _place() -> Place:
    try:
        return Place(
            request.args["file"], int(request.args["page"]), float(request.args["x0"]), float(request.args["top"])
        )
    except ValueError:
        abort(400, "The address names no cell.")


def _position(cell: Cell | None, queue: list[Cell]) -> int | None:
    return next((index for index, other in enumerate(queue) if cell and other.place == cell.place), None)
