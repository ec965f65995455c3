"""Datasheets: the list of PDFs, adding one, building, and the pictures of pages."""

from typing import get_args

from flask import Blueprint, Response, abort, jsonify, request
from flask.typing import ResponseReturnValue

from drivecat.extract.errors import UnreadableFile
from drivecat.serve import overview, pictures, uploads
from drivecat.serve.pages.base import builder, catalog_stamp, render, requested_pdf, workspace

routes = Blueprint("datasheets", __name__)


@routes.get("/")
def index() -> str:
    sheets = overview.datasheets(workspace(), builder().state.problems)
    return render("datasheets.html", sheets=sheets, most_bytes=uploads.MOST_BYTES)


@routes.put("/datasheets")
def add() -> ResponseReturnValue:
    name = request.args["name"]
    if_taken: uploads.IfTaken = next(
        (way for way in get_args(uploads.IfTaken) if way == request.args.get("if_taken")), "ask"
    )
    if (request.content_length or 0) > uploads.MOST_BYTES:
        abort(413, uploads.too_large(name))
    request.max_content_length = uploads.MOST_BYTES
    try:
        return jsonify(name=uploads.add_pdf(workspace().pdf_folder, name, request.stream, if_taken))
    except uploads.NameTaken as error:
        abort(409, str(error))


@routes.post("/build")
def build() -> Response:
    builder().request()
    return build_state()


@routes.get("/build")
def build_state() -> Response:
    state = builder().state
    return jsonify(running=state.running, share=state.share, failure=state.failure, stamp=catalog_stamp())


@routes.get("/picture/<sha256>/<int:page>")
def picture(sha256: str, page: int) -> Response:
    """The hash in the address lets the browser keep the picture."""
    name, path, found = requested_pdf()
    if found != sha256:
        abort(404, f"{name} has changed. Load the page again.")
    try:
        jpeg = pictures.draw(path, sha256, page)
    except UnreadableFile as error:
        abort(404, f"{name}: {error}")
    return Response(jpeg, mimetype="image/jpeg", headers={"Cache-Control": "private, max-age=86400"})
