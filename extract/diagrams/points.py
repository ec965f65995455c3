"""Ties a document's diagrams to its gearboxes, and holds them against its tables."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from drivecat.extract.errors import UnreadableText
from drivecat.extract.facts.records import Document, Doubt, Point, Source
from drivecat.extract.grids.diagram import Curve, Diagram
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language.text import plain, printed

WOBBLE = 1.03  # how far a drawn curve may seem to rise
OFF_THE_TABLE = 1.15  # how far the tables' radial load may lie outside a curve's
LARGEST_FACTOR = 10
NO_TABLE = -1

Model = tuple[str, str]  # series, model


def with_points(document: Document, pages: Sequence[PageGrids]) -> Document:
    """Each curve gets a source, whose box is the curve's and whose text is its entry in the legend."""
    diagrams = [(page, diagram) for page in pages for diagram in page.diagrams]
    rated = (fact for fact in document.facts if fact.offers_product()) if diagrams else ()
    models = list(dict.fromkeys((fact.series, fact.model) for fact in rated if fact.series and fact.model))
    document = replace(document, sources=[*document.sources], doubts=[*document.doubts], points=[])
    for page, diagram in diagrams if models else ():
        try:
            owners = _owners(diagram, models)
            _check(diagram, owners, document)
        except UnreadableText as error:
            document.doubts.append(Doubt(len(document.sources), str(error), "diagram"))
            document.sources.append(Source(NO_TABLE, page.number, *diagram.box, diagram.title))
            continue
        for (series, model), curve in owners.items():
            document.points += [Point(series, model, diagram.kind, *at, len(document.sources)) for at in curve.points]
            x0, top, x1, bottom = (round(edge, 2) for edge in curve.box)
            origin = "image" if any(region.holds(x0, top) for region in page.pictured) else "text"
            document.sources.append(
                Source(NO_TABLE, page.number, x0, top, x1, bottom, printed(curve.label), diagram.title, origin)
            )
    return document


def _key(name: str) -> str:
    return re.sub(r"[\W_]|(?<!\d)0+(?=\d)", "", name.casefold())


def _owners(diagram: Diagram, models: Sequence[Model]) -> dict[Model, Curve]:
    """An entry may name several models, and some that the document does not rate."""
    if diagram.doubt:
        raise UnreadableText(diagram.doubt)
    owners: dict[Model, Curve] = {}
    for curve in diagram.curves:
        names = {_key(name) for name in re.split(r"[/,;&]", plain(curve.label))}
        for model in (model for model in models if _key(model[1]) in names):
            if owners.setdefault(model, curve) is not curve:
                raise UnreadableText(f"its legend names {model[1]} twice")
    if not owners:
        raise UnreadableText("its legend names none of the gearboxes that the PDF rates")
    return owners


def _check(diagram: Diagram, owners: dict[Model, Curve], document: Document) -> None:
    for (_, model), curve in owners.items():
        heights = [y for _, y in curve.points]
        if len(heights) < 2 or any(after > WOBBLE * before for before, after in pairwise(heights)):
            raise UnreadableText(f"the curve of {model} does not fall")
        if diagram.kind == "position_factor" and heights[0] > LARGEST_FACTOR:
            raise UnreadableText(f"the curve of {model} is too high for a factor")
    if diagram.kind == "radial_load":
        _check_loads(owners, document)


def _check_loads(owners: dict[Model, Curve], document: Document) -> None:
    """A legend in the wrong order, or a scale that was misread, shows here."""
    for (series, model), curve in owners.items():
        facts = (fact for fact in document.facts if fact.quantity == "max_radial_load_n" and fact.model == model)
        loads = [fact.value for fact in facts if fact.value and fact.series == series]
        low, high = curve.points[-1][1] / OFF_THE_TABLE, curve.points[0][1] * OFF_THE_TABLE
        if loads and not any(low <= load <= high for load in loads):
            raise UnreadableText(f"the curve of {model} never comes near the {loads[0]:,.0f} N of its table")
    sized = sorted(
        (model[0], int(digits[0]), curve.points[0][1])
        for model, curve in owners.items()
        if (digits := re.search(r"\d+", model[1]))
    )
    for (series, size, load), (other_series, larger, its_load) in combinations(sized, 2):
        if series == other_series and size < larger and load > WOBBLE * its_load:
            raise UnreadableText(f"by its legend, size {size} would take more load than size {larger}")
