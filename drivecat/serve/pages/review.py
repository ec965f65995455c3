"""Review and Teach: a PDF's page with its tables, beside what they give with the lessons so far."""

from pathlib import Path
from typing import Any

import pydantic
from flask import Blueprint, Response, abort, jsonify, request
from flask.typing import ResponseReturnValue

from drivecat import queries
from drivecat.common.wording import count
from drivecat.extract.errors import ProfileError, UnreadableFile
from drivecat.extract.language.profile import UNKNOWN_VENDOR
from drivecat.extract.language.quantities import KINDS
from drivecat.inspection import meanings, patterns
from drivecat.inspection.survey import PageView
from drivecat.serve import pictures
from drivecat.serve.pages.base import builder, problem, render, requested_pdf, workspace
from drivecat.serve.teaching import choices, preview, profiles
from drivecat.serve.teaching.lessons import Session
from drivecat.serve.teaching.looks import Corner, Looks
from drivecat.serve.teaching.parts_table import parts_tables
from drivecat.serve.teaching.profiles import Taught
from drivecat.serve.workspace import WRITING
from drivecat.transform.errata_files import load_errata
from drivecat.transform.fields import PRODUCTS

routes = Blueprint("review", __name__, url_prefix="/review")


@routes.get("/")
def index() -> str:
    """Without a `page`, it opens at the first that is not understood, or else at the first that was read."""
    name, path, sha256 = requested_pdf()
    pdf = preview.open_pdf(workspace().catalog, name, path, sha256)
    pages = preview.whole_survey(pdf, profiles.saved_profiles(workspace())).pages
    first = min(pages, key=_urgency).page if pages else 1
    picture = pictures.picture_of(name, path, sha256, request.args.get("page", first, type=int))
    return render("review.html", picture=picture, pages=[_summary(page) for page in pages])


@routes.post("/preview", endpoint="preview")
def preview_lessons() -> str:
    name, path, sha256 = requested_pdf()
    picture = pictures.picture_of(name, path, sha256, request.args.get("page", 1, type=int))
    pdf, session = preview.open_pdf(workspace().catalog, name, path, sha256), _session()
    taught = profiles.teach(workspace(), pdf, session)
    errata = tuple(erratum for file in workspace().request().errata() for erratum in load_errata(file))
    pages_read = preview.pages_to_read(taught.saved_survey, picture.page)
    seen = preview.preview(pdf, taught.profiles, pages_read, errata)
    page, parts = seen.survey.pages[picture.page - 1], parts_tables(seen.frames, picture.page)
    return render(
        "review_preview.html",
        session=session,
        page=page,
        width=picture.width,
        looks=Looks(seen.frames, page.page, _doubted(name, sha256, page.page), taught.draft.ignores),
        parts=parts,
        here=sum(len(table.rows) for table in parts if table.view in PRODUCTS),
        total=sum(seen.frames[view].height for view in PRODUCTS),
        pages_read=pages_read,
        family=_family(taught, session),
        series=seen.frames["series"]["series"].to_list(),
        taught=taught,
        kinds=KINDS,
        choices=choices,
        **_in_hand(taught, session, page),
    )


@routes.post("/save")
def save() -> Response:
    pdf = preview.open_pdf(workspace().catalog, *requested_pdf())
    with WRITING:
        taught = profiles.teach(workspace(), pdf, _session())
        profiles.save(taught)
    builder().request()
    return jsonify(saved=Path(taught.path.parent.name, taught.path.name).as_posix())


def _session() -> Session:
    try:
        return Session.model_validate_json(request.get_data())
    except pydantic.ValidationError:
        abort(400, "The choices could not be read. Discard them, and start again.")


def _urgency(page: PageView) -> tuple[bool, bool, bool]:
    statuses = {table.status for table in page.tables}
    return "not understood" not in statuses, not any(t.kind in KINDS and t.values for t in page.tables), not statuses


def _summary(page: PageView) -> str:
    statuses = [table.status for table in page.tables]
    if missed := statuses.count("not understood"):
        return f"{count(missed, 'table')} not understood"
    if read := statuses.count("read"):
        return f"{count(read, 'table')} read"
    return f"{count(len(statuses), 'table')} ignored" if statuses else "no tables"


def _doubted(name: str, sha256: str, page: int) -> set[Corner]:
    if not workspace().catalog.exists():
        return set()
    with workspace().reading() as db:
        return set(db.execute(queries.text("serve/doubted_cells"), [name, sha256, page]).fetchall())


def _family(taught: Taught, session: Session) -> dict[str, object]:
    """What the fields for the whole product family show."""
    draft, settings = taught.draft, session.settings()
    return {
        "vendor": "" if draft.get("vendor") == UNKNOWN_VENDOR else draft.get("vendor"),
        "series": settings.get("series") or ("" if draft.get("series") else draft.get("series_name") or ""),
        "kind": draft.get("kind"),
        "decimal": draft.get("decimal") or "",
        "procedure": draft.procedure(),
        "recognize": settings.get("recognize", ""),
        "telltales": [patterns.in_words(pattern) or pattern for pattern in draft.recognize()],
        "profile": taught.start,
    }


def _in_hand(taught: Taught, session: Session, page: PageView) -> dict[str, Any]:
    """The heading or table that was clicked, what the profile says of it, and what it could say."""
    if session.table is None or session.table >= len(page.tables):
        return {"choice": None}
    table = page.tables[session.table]
    if session.cell is None:
        if not (name := patterns.table_name(table, taught.saved_survey)):
            abort(400, "This table has no title or heading by which a profile could name it.")
        return {"choice": taught.draft.said_of_table(name), "chosen_table": table, "table_name": name}
    cell = next((cell for cell in table.cells if cell.heading and cell.box[:2] == session.cell), None)
    if cell is None or not cell.heading:
        return {"choice": None}
    saved = taught.saved_survey.pages[page.page - 1].tables
    before = next((other for other in saved if any(each.box == cell.box for each in other.cells)), table)
    under, elsewhere = meanings.under(table, cell), meanings.other_pages_with(taught.saved_survey, before, cell)
    name = patterns.table_name(table, taught.saved_survey, cell.heading)
    place = cell.heading, under, name
    said = session.last_on(*place) or taught.draft.said_of_heading(*place, is_local=bool(elsewhere))
    return {
        "choice": said,
        "chosen_cell": cell,
        "under": under,
        "table_name": name,
        "elsewhere": elsewhere,
        "lacks_unit": meanings.lacks_unit(table, cell),
        "meanings": choices.meanings_for(taught.draft.get("kind"), before, cell, said.meaning),
    }


@routes.errorhandler(UnreadableFile)
def _unreadable(error: UnreadableFile) -> ResponseReturnValue:
    return problem(f"{request.args['file']}: {error}", 400)


@routes.errorhandler(ProfileError)
def _unfit(error: ProfileError) -> ResponseReturnValue:
    return problem(str(error), 400)
