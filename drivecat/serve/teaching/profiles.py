"""Which profile the lessons on a PDF go to, and saving it."""

import itertools
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from drivecat.common import files
from drivecat.common.errors import DrivecatError
from drivecat.common.text import read_text
from drivecat.extract import profiles as shipped
from drivecat.extract.language.profile import UNKNOWN_VENDOR
from drivecat.inspection.survey import Survey
from drivecat.serve.teaching import preview
from drivecat.serve.teaching.draft import Draft
from drivecat.serve.teaching.lessons import Session
from drivecat.serve.teaching.preview import OpenPdf, ProfileTexts
from drivecat.serve.workspace import Workspace

_SHIPPED = Path(shipped.__file__).parent


@dataclass(frozen=True)
class Taught:
    """The profile after the lessons, and all profiles as a build would find them once it is saved at `path`.

    `fitting` names the saved profiles that recognize the PDF; `start` is the one that was changed, or empty.
    """

    draft: Draft
    path: Path
    profiles: ProfileTexts
    fitting: list[str]
    start: str
    saved_survey: Survey


def saved_profiles(workspace: Workspace) -> ProfileTexts:
    return tuple((path.stem, read_text(path)) for path in workspace.request().profiles())


def teach(workspace: Workspace, pdf: OpenPdf, session: Session) -> Taught:
    paths, saved = {path.stem: path for path in workspace.request().profiles()}, saved_profiles(workspace)
    survey, settings = preview.whole_survey(pdf, saved), session.settings()
    used = Counter(table.profile for page in survey.pages for table in page.tables)
    fitting = [name for name, text in saved if all(map(pdf.printed.has, preview.profile(name, text).recognize))]
    fitting.sort(key=lambda name: -used[name])
    start = settings.get("profile", next(iter(fitting), ""))
    start = start if start in fitting else ""

    draft = Draft(paths.get(start), survey, pdf.printed)
    draft.learn(settings, session.lessons)
    name = start or _new_name(draft, settings.get("series", ""), set(paths))
    is_own = start and paths[start].parent != _SHIPPED
    path = paths[start] if is_own else workspace.own_profiles.absolute() / f"{name}.toml"
    if not session.lessons:
        return Taught(draft, path, saved, fitting, start, survey)
    folders = [
        *dict.fromkeys(other.parent for other in paths.values() if other.parent != _SHIPPED),
        path.parent,
        _SHIPPED,
    ]
    ordered = sorted((paths | {name: path}).values(), key=lambda other: (folders.index(other.parent), other.name))
    texts = dict(saved) | {name: draft.text}
    return Taught(draft, path, tuple((other.stem, texts[other.stem]) for other in ordered), fitting, start, survey)


def save(taught: Taught) -> None:
    if taught.draft.get("vendor") == UNKNOWN_VENDOR:
        raise DrivecatError("Name the vendor first. The profile is named after it.")
    preview.profile(taught.path.stem, taught.draft.text)  # a profile that does not load would stop every build
    files.write_text(taught.path, taught.draft.text)


def _new_name(draft: Draft, series: str, taken: set[str]) -> str:
    """Only letters, digits and hyphens, whatever was typed."""
    ending = draft.family_name(series) or {"gearbox": "gearboxes"}.get(draft.get("kind"), f"{draft.get('kind')}s")
    plain = unicodedata.normalize("NFKD", f"{draft.get('vendor')} {ending}").encode("ascii", "ignore").decode()
    stem = "-".join(re.findall(r"[a-z0-9]+", plain.lower()))[:60] or "profile"
    names = itertools.chain([stem], (f"{stem}-{n}" for n in itertools.count(2)))
    return next(name for name in names if name not in {other.lower() for other in taken})
