"""A survey as one HTML page, with the grids drawn over the PDF's pages."""

import base64
import io
from pathlib import Path

from drivecat.common import html
from drivecat.extract.pages.pdfium import open_pdf, page_size
from drivecat.inspection import text
from drivecat.inspection.survey import Survey

PIXELS = 1700  # along a page's longer side


def render(survey: Survey, path: Path, suggestion: str | None) -> str:
    pictures = {}
    with open_pdf(path) as document:
        for view in (view for view in survey.pages if view.tables):
            page = document[view.page - 1]
            size, image = page_size(path, document, view.page - 1), io.BytesIO()
            page.render(scale=PIXELS / max(page.get_size())).to_pil().convert("RGB").save(image, "JPEG", quality=70)
            pictures[view.page] = (*size, base64.b64encode(image.getvalue()).decode())
            page.close()
    return html.render(
        "inspection/page.html",
        survey=survey,
        pictures=pictures,
        suggestion=suggestion,
        verdict=text.verdict,
        some=text.some,
    )
