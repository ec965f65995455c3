"""Makes one self-contained page on a candidate, to file with the design."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import groupby

from drivecat import output
from drivecat.common import html
from drivecat.selection import layout, plots
from drivecat.selection.charts import charts
from drivecat.sizing import explain
from drivecat.sizing.application import Application
from drivecat.sizing.explain import Account, Place, Term
from drivecat.sizing.keys import KINDS, LISTS
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate
from drivecat.sizing.sized import Sized
from drivecat.version import VERSION


def _heading(column: str) -> str:
    """`resonance_hz` as `resonance in Hz`."""
    for ending, unit in explain.glossary()["units"].items():
        if column.endswith(f"_{ending}"):
            return f"{column.removesuffix(f'_{ending}').replace('_', ' ')} in {unit}"
    return column if " " in column else column.replace("_", " ")


def _inputs(application: Application) -> Iterator[tuple[str, list[tuple[str, object]]]]:
    for section, keys in KINDS[application.kind].items():
        if given := [
            (name, application.row[key.column]) for name, key in keys.items() if key.column in application.row
        ]:
            yield section, given


def _lists(application: Application) -> Iterator[tuple[str, list[str], list[list[object]]]]:
    for section, column in LISTS.items():
        if entries := application.row.get(column):
            names = [name for name in KINDS[application.kind][section] if any(name in entry for entry in entries)]
            yield (
                column.replace("_", " ").capitalize(),
                names,
                [[entry.get(name) for name in names] for entry in entries],
            )


def _cited(terms: Sequence[Term], citations: Mapping[Place, Record]) -> list[tuple[Term, Record]]:
    """Each printed value that the page uses, once."""
    by_place = {term.place: term for term in terms if term.place and term.place in citations}
    return [(term, citations[place]) for place, term in by_place.items()]


def _subject(candidate: Candidate, account: Account) -> str:
    """What a check is about, where a candidate has several parts."""
    if account.group == "chain":
        return "The motor and the whole drivetrain"
    return f"{account.group.capitalize()} {part}" if (part := candidate.details.get(account.group)) else ""


def render(sized: Sized, candidate: Candidate, listed: Sequence[Candidate], citations: Mapping[Place, Record]) -> str:
    """`listed` are the alternatives to show."""
    found = explain.accounts(sized, candidate)
    terms = [term for account in found for term in account.terms] + explain.reported(sized, candidate)
    others = [other for other in listed if other.rank != candidate.rank]
    return html.render(
        "selection/report.html",
        display=output.display,
        heading=_heading,
        application=sized.application,
        selection=sized.selection,
        candidate=candidate,
        summary=layout.ranking(sized.selection, [candidate]),
        alternatives=layout.ranking(sized.selection, others),
        inputs=list(_inputs(sized.application)),
        lists=list(_lists(sized.application)),
        segments=layout.segments(sized, candidate),
        warnings=layout.warnings(sized, [candidate]),
        cautions=layout.cautions(sized, others),
        accounts={title: list(of_part) for title, of_part in groupby(found, lambda a: _subject(candidate, a))},
        symbols=explain.symbols(found),
        cited=_cited(terms, citations),
        given={term.key: term for term in terms if term.is_given}.values(),
        documents=layout.documents(found, citations),
        charts=list(charts(sized, candidate)),
        layout=layout,
        frame=plots,
        version=VERSION,
        today=date.today(),
    )
