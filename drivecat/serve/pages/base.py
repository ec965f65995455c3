"""What all pages share."""

from pathlib import Path

from flask import abort, current_app, jsonify, request, url_for
from flask.typing import ResponseReturnValue

from drivecat.common import html
from drivecat.serve import labels
from drivecat.serve.builds import Builder
from drivecat.serve.workspace import Workspace, content_hash


def workspace() -> Workspace:
    found: Workspace = current_app.extensions["workspace"]
    return found


def builder() -> Builder:
    found: Builder = current_app.extensions["builder"]
    return found


def requested_pdf() -> tuple[str, Path, str]:
    """The name, path and hash of the PDF that the request's `file` names."""
    name = request.args["file"]
    path = workspace().pdfs().get(name)
    sha256 = path and content_hash(path)
    if not path or not sha256:
        abort(404, f"There is no datasheet {name}. It may have been moved; see Datasheets.")
    return name, path, sha256


def catalog_stamp() -> str:
    """It changes whenever a build ends here, or another program's build replaces the catalog."""
    catalog = workspace().catalog
    return f"{builder().state.finished}-{catalog.stat().st_mtime_ns if catalog.exists() else 0}"


def render(template: str, /, **values: object) -> str:
    shared = {"url": url_for, "request": request, "workspace": workspace(), "stamp": catalog_stamp()}
    words = {"label": labels.label, "unit": labels.unit, "about": labels.about, "figure": labels.figure}
    return html.render(f"serve/templates/{template}", **shared, **words, **values)


def problem(message: str, status: int) -> ResponseReturnValue:
    """A page for a person, or JSON for a page's script."""
    if request.accept_mimetypes.best == "application/json":
        return jsonify(error=message), status
    return render("problem.html", message=message), status
