"""A survey for the terminal."""

from collections.abc import Iterator

from drivecat.common import wording
from drivecat.inspection.survey import Survey, TableView

SHOWN = 6
ADVICE = (
    "A profile would start like this. Save it in profiles/, and take the # from each meaning that the drawing bears "
    "out. Or click the headings in `drivecat serve`."
)


def some(texts: list[str]) -> str:
    return wording.some(texts, SHOWN)


def verdict(table: TableView) -> str:
    if table.status != "read":
        return f"{table.status}: {table.message}"
    series = f", series {some(table.series)}" if table.series else ""
    profile = f"with the profile {table.profile}" if table.profile else "without a profile"
    return f"read: {table.kind}{series}, {table.values} cells, {profile}"


def lines(survey: Survey) -> Iterator[str]:
    yield f"{survey.file}: {wording.count(len(survey.pages), 'page')}" + (
        f", edition {survey.edition}" if survey.edition else ""
    )
    for page in survey.pages:
        yield ""
        yield f"Page {page.page}" + (f": {page.note}" if page.note else "" if page.tables else ": no tables")
        for number, table in enumerate(page.tables, 1):
            yield f"  Table {number}, {table.rows} rows by {table.columns} columns: {table.title}"
            yield f"    {verdict(table)}"
            yield from (f"    {key}: {some(texts)}" for key, texts in table.keys.items())
            width = min(max(map(len, table.headings), default=0), 56)
            yield from (
                f"    {text:<{width}}  -> {reading or 'not understood'}" for text, reading in table.headings.items()
            )
            yield from (f"    unknown: {doubt}" for doubt in table.doubts[:SHOWN])
    if survey.problem:
        yield ""
        yield f"{survey.file}: {survey.problem.split('. ')[0].rstrip('.')}."
