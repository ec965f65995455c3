"""Size: a form for each kind of application, its ranking, its report, and its file."""

import re
import tempfile
from contextlib import closing
from pathlib import Path

from flask import Blueprint, Response, jsonify, request
from flask.typing import ResponseReturnValue

from drivecat.common.errors import DrivecatError
from drivecat.common.samples import find_samples
from drivecat.common.text import decode, read_text
from drivecat.selection import layout, plots, report
from drivecat.selection.charts import charts
from drivecat.serve import forms
from drivecat.serve.forms import Form
from drivecat.serve.pages.base import render, workspace
from drivecat.serve.sketch import sketch
from drivecat.sizing import application, explain, keys, select
from drivecat.sizing.application import Application
from drivecat.sizing.query import Session

routes = Blueprint("size", __name__, url_prefix="/size")

LISTED = 8
FILE_KEY = "file"  # the name of every key that names a file
_KIND = f"<any({', '.join(keys.KINDS)}):kind>"
_PLACE = "The form"
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"


@routes.get("/")
@routes.get(f"/{_KIND}")
def index(kind: str = "gearbox") -> str:
    if example := _examples(kind).get(request.args.get("example", "")):
        return _form_page(forms.from_file(read_text(example), example.name), example.name)
    return _form_page(Form(kind), f"{kind}.toml")


@routes.post("/open")
def open_file() -> str:
    upload = request.files["opened"]
    name = upload.filename or "application.toml"
    return _form_page(forms.from_file(decode(upload.read(), name, code_page=True), name), name)


@routes.post(f"/{_KIND}/file")
def save_file(kind: str) -> Response:
    """The browser saves it, where its user chooses."""
    text = forms.to_file(forms.from_fields(kind, request.form))
    return Response(text, mimetype="application/toml")


@routes.post(f"/{_KIND}/result")
def result(kind: str) -> Response:
    """`faults` and `gaps` go beside their fields."""
    form = forms.from_fields(kind, request.form)
    faults, gaps, message = form.faults(), form.gaps(), None
    if not faults and not gaps:
        try:
            return jsonify(html=_ranking(_application(form)), faults={}, gaps=[])
        except DrivecatError as error:
            message = str(error).removeprefix(f"{_PLACE}: ")
    drawn = [] if faults else sketch(form.data())
    if message and (field := form.field_named_in(message)):
        faults = {field: message}
    offered = {} if form.sections else _examples(kind)
    html = render(
        "size_pending.html",
        charts=drawn,
        frame=plots,
        message=message,
        faults=faults,
        gaps=gaps,
        examples=offered,
        kind=kind,
    )
    return jsonify(html=html, faults=faults, gaps=gaps)


@routes.post(f"/{_KIND}/report")
def report_page(kind: str) -> ResponseReturnValue:
    given = _application(forms.from_fields(kind, request.form))
    with closing(Session(workspace().catalog)) as session:
        sized, chosen = select.size_named(session, given, LISTED, request.form["part"])
        cited = explain.citations(session, sized, chosen)
    page = report.render(sized, chosen, layout.shortlist(sized.selection, LISTED), cited)
    return page, {"Content-Security-Policy": _REPORT_POLICY}


def _examples(kind: str) -> dict[str, Path]:
    """By their names in words. Those with a trace are left out, as the form would ask for its file."""
    paths = (path for name, path in find_samples().items() if name.match(f"examples/{kind}-*.toml"))
    return {path.stem.partition("-")[2].replace("-", " "): path for path in paths if "[trace]" not in read_text(path)}


def _form_page(form: Form, name: str) -> str:
    return render("size.html", form=form, name=name, forms=forms, keys=keys, file_key=FILE_KEY)


def _application(form: Form) -> Application:
    """A file that the form names comes with the request. Its name is never looked for on disk."""
    with tempfile.TemporaryDirectory() as folder:
        for section, rows in form.sections.items():
            for row, values in ((row, values) for row, values in rows.items() if FILE_KEY in values):
                upload = request.files.get(f"{section}.{row}.{FILE_KEY}.content")
                if not upload:
                    raise DrivecatError(
                        f"{section}.{FILE_KEY}: choose the file {values[FILE_KEY]} to go with the form."
                    )
                values[FILE_KEY] = re.sub(r"[^\w.-]|^\.", "_", upload.filename or "")[-100:]
                upload.save(Path(folder, values[FILE_KEY]))
        return application.from_mapping(form.data(), form.kind, _PLACE, Path(folder))


def _ranking(given: Application) -> str:
    if not workspace().catalog.exists():
        raise DrivecatError("There is no catalog yet. Add datasheets first.")
    with closing(Session(workspace().catalog)) as session:
        sized = select.size(session, given, LISTED)
    listed = layout.shortlist(sized.selection, LISTED)
    return render(
        "size_result.html",
        selection=sized.selection,
        listed=[(candidate, explain.accounts(sized, candidate)) for candidate in listed],
        charts=list(charts(sized, listed[0])) if listed else [],
        warnings=layout.warnings(sized, listed),
        layout=layout,
        frame=plots,
    )
