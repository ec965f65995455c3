"""Pictures of doubtful cells, cut from the PDFs."""

import base64
import io
from dataclasses import dataclass
from pathlib import Path

import pypdfium2 as pdfium
from duckdb import DuckDBPyConnection

from drivecat.validation.findings import Finding

Box = tuple[float, float, float, float]  # x0, top, x1, bottom

# In points. A picture reaches up to the table's headings and left to the row's label, if they are this near.
_REACH_UP, _REACH_LEFT, _REACH_RIGHT, _MARGIN = 240.0, 760.0, 300.0, 24.0
_PIXELS_PER_POINT, _MOST_PIXELS = 2.0, 2400


@dataclass(frozen=True)
class Crop:
    """A PNG in base 64, its width in points, and the cell's left, top, width and height in percent of it."""

    png: str
    width: float
    mark: Box


def _surroundings(db: DuckDBPyConnection, finding: Finding, cell: Box) -> Box:
    x0, top, x1, bottom = cell
    table = db.execute(
        "SELECT x0, top, x1 FROM dc_store.page_tables "
        "WHERE file = ? AND page = ? AND ? BETWEEN x0 AND x1 AND ? BETWEEN top AND bottom ORDER BY top DESC",
        [finding.file, finding.page, (x0 + x1) / 2, (top + bottom) / 2],
    ).fetchone()
    left, head, right = table or (x0 - _REACH_LEFT, top - 2 * _MARGIN, x1 + _REACH_RIGHT)
    return (
        max(min(left, x0) - 4, x0 - _REACH_LEFT),
        min(head, top) - 4 if top - head <= _REACH_UP else top - 2 * _MARGIN,
        min(max(right, x1) + 4, x1 + _REACH_RIGHT),
        bottom + _MARGIN,
    )


def _render(page: pdfium.PdfPage, area: Box, cell: Box) -> Crop | None:
    page_width, page_height = page.get_size()
    x0, top, x1, bottom = max(area[0], 0), max(area[1], 0), min(area[2], page_width), min(area[3], page_height)
    width, height = x1 - x0, bottom - top
    if min(width, height) < 2:
        return None
    scale = min(_PIXELS_PER_POINT, _MOST_PIXELS / max(width, height))
    picture = page.render(scale=scale, crop=(x0, page_height - bottom, page_width - x1, top), grayscale=True).to_pil()
    png = io.BytesIO()
    picture.save(png, "PNG")
    across, down = 100 / width, 100 / height
    mark = ((cell[0] - x0) * across, (cell[1] - top) * down, (cell[2] - cell[0]) * across, (cell[3] - cell[1]) * down)
    return Crop(base64.b64encode(png.getvalue()).decode(), width, mark)


def box(finding: Finding) -> Box | None:
    if finding.x0 is None or finding.top is None or finding.x1 is None or finding.bottom is None:
        return None
    return finding.x0, finding.top, finding.x1, finding.bottom


def crop(db: DuckDBPyConnection, pdf: Path, finding: Finding) -> Crop | None:
    """The finding's cell among its neighbours; None if it has no cell or the page cannot be drawn."""
    if not finding.page or not (cell := box(finding)):
        return None
    try:
        with pdfium.PdfDocument(pdf) as document:
            return _render(document[finding.page - 1], _surroundings(db, finding, cell), cell)
    except (pdfium.PdfiumError, OSError):
        return None
