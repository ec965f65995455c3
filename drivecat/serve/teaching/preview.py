"""Reads a PDF with profiles that need not be on disk. Its grids stay in memory, so only their meaning is found anew."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import polars as pl

from drivecat.building.reading import grids_of
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language.profile import Profile
from drivecat.extract.packing import pack, unpack
from drivecat.extract.profile_files import parse_profile
from drivecat.inspection.recognition import PrintedText
from drivecat.inspection.survey import Survey, survey_of
from drivecat.transform.errata_files import Erratum
from drivecat.transform.pipeline import Input, transform

ProfileTexts = tuple[tuple[str, str], ...]
"""Names and texts, in the order in which a build takes them."""

_READ_WHOLE = 16  # pages with tables; of a longer PDF, a preview reads fewer


@dataclass(frozen=True, eq=False)
class OpenPdf:
    name: str
    pages: Sequence[PageGrids]
    printed: PrintedText


@dataclass(frozen=True)
class Preview:
    """`frames` are the tables that a catalog of this PDF alone would have."""

    survey: Survey
    frames: Mapping[str, pl.DataFrame]


@lru_cache(maxsize=4)
def open_pdf(catalog: Path, name: str, path: Path, sha256: str) -> OpenPdf:
    """Raises UnreadableFile."""
    pages = grids_of(catalog, path)
    return OpenPdf(name, pages, PrintedText(pages))


@lru_cache(maxsize=256)
def profile(name: str, text: str) -> Profile:
    return parse_profile(text, name)


@lru_cache(maxsize=4)
def whole_survey(pdf: OpenPdf, profiles: ProfileTexts) -> Survey:
    return survey_of(pdf.pages, pdf.name, [profile(*each) for each in profiles])[0]


@lru_cache(maxsize=8)
def preview(pdf: OpenPdf, profiles: ProfileTexts, pages: frozenset[int] | None, errata: tuple[Erratum, ...]) -> Preview:
    survey, document = survey_of(pdf.pages, pdf.name, [profile(*each) for each in profiles], pages)
    given = Input(pdf.name, pdf.name, "", "read", None, unpack(pack(document)))
    return Preview(survey, transform([given], errata, validate=False).frames)


def pages_to_read(survey: Survey, page: int) -> frozenset[int] | None:
    """None for all. Of a long PDF, the page, its neighbours, and the nearest others that have a series of its."""
    series = {
        view.page: {name for table in view.tables for name in table.series} for view in survey.pages if view.tables
    }
    if len(series) <= _READ_WHOLE:
        return None
    related = [number for number, names in series.items() if names & series.get(page, set())]
    return frozenset({page - 1, page, page + 1, *sorted(related, key=lambda number: abs(number - page))[:4]})
