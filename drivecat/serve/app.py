"""The Flask application: its pages, and what they answer when something is wrong."""

import mimetypes

from flask import Flask, Response
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from drivecat.common.errors import DrivecatError
from drivecat.serve import guard
from drivecat.serve.builds import Builder
from drivecat.serve.pages import correct, datasheets, parts, review, size
from drivecat.serve.pages.base import problem
from drivecat.serve.workspace import Workspace

_MOST_FORM_BYTES = 200 * 10**6  # a form may bring a trace


def create_app(workspace: Workspace) -> Flask:
    mimetypes.add_type("text/javascript", ".js")  # Windows' registry may call it plain text, which browsers refuse
    app = Flask(__name__, template_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=_MOST_FORM_BYTES, MAX_FORM_MEMORY_SIZE=10**7, MAX_FORM_PARTS=20_000)
    app.extensions.update(workspace=workspace, builder=Builder(workspace))
    for page in (datasheets, review, correct, parts, size):
        app.register_blueprint(page.routes)
    app.after_request(_with_headers)
    app.register_error_handler(DrivecatError, lambda error: problem(str(error), 400))
    app.register_error_handler(OSError, _file_problem)
    app.register_error_handler(HTTPException, lambda error: problem(error.description, error.code))
    return app


def _with_headers(response: Response) -> Response:
    for name, value in guard.HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def _file_problem(error: OSError) -> ResponseReturnValue:
    place = f"{error.filename}: " if error.filename else ""
    return problem(f"{place}{error.strerror or error}. Check the permissions and the free disk space.", 500)
