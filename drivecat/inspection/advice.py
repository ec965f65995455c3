"""What a profile for a PDF would need, as the text of one."""

import json
import re

from drivecat.extract.language.quantities import KINDS
from drivecat.inspection.survey import Survey

MOST_HEADINGS = 12
_DIMENSION = "dimension"
_NO_QUANTITY = re.compile(
    r"(?i)lubric|schmier|protection|schutzart|mounting|einbaulage|colou?r|material|\ufffd|rows or|a row or"
)


def _pattern(heading: str) -> str:
    """A TOML string with a pattern for the heading's words, up to its unit."""
    words = re.split(r" ?[\[(]", heading)[0] or heading
    pattern = re.sub(r"(?<=[A-Za-z])(?=[A-Z\d])", "_?", re.sub(r"([\\.^$*+?{}\[\]|()])", r"\\\1", words))
    return json.dumps(pattern, ensure_ascii=False) if "'" in pattern or not pattern.isprintable() else f"'{pattern}'"


def suggest_profile(survey: Survey) -> str | None:
    """None where profiles cover all tables, or where no table looks like one of products."""
    tables = [table for page in survey.pages for table in page.tables if table.kind in KINDS]
    lacking = [table for table in tables if not table.profile or table.status != "read" or table.doubts]
    if not lacking:
        return None
    kind = max(KINDS, key=lambda kind: sum(table.kind == kind for table in lacking))
    lacking = [table for table in lacking if table.kind == kind]
    lines = [
        'vendor = "VENDOR"',
        f'kind = "{kind}"',
        "recognize = ['VENDOR']  # words that only this family's PDFs print",
    ]
    if any("series" in text for table in lacking for text in (table.message, *table.doubts)):
        lines.append('series_name = "SERIES"  # no title names it')
    if any("thousands or decimals" in doubt for table in lacking for doubt in table.doubts):
        lines.append('decimal = "."  # or ","; the numbers do not show it')
    if kind == "coupling":
        lines += ["", "[[about]]", 'procedure = "disc"  # or "elastomer"', "procedure_borrowed = true"]
    if any("size or model" in table.message or any("known heading" in h for h in table.headings) for table in lacking):
        lines += ["", "[labels]", 'size = ["LABEL"]  # the heading of the sizes; likewise model, ratio, bore']
    readings = {heading: reading for table in lacking for heading, reading in table.headings.items()}
    unused = [heading for heading, reading in readings.items() if not reading and not _NO_QUANTITY.search(heading)]
    for heading in unused[:MOST_HEADINGS]:
        lines += ["", "# [[headings]]", f"# match = {_pattern(heading)}", '# quantity = "COLUMN"']
    if kind == "coupling" and any((reading or "").startswith(_DIMENSION) for reading in readings.values()):
        lines += ["", "# Say which dimensions are length_mm, outer_diameter_mm and max_bore_mm, if no label does."]
    return "\n".join(lines)
