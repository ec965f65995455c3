"""One selection as a table, JSON or CSV, and one candidate explained."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from drivecat import output
from drivecat.selection import layout
from drivecat.sizing import explain
from drivecat.sizing.explain import Account, Place
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate
from drivecat.sizing.sized import Sized

_MISSES_EXPLAINED = 3


def _flat(candidate: Candidate) -> dict[str, Any]:
    return {name: value for name, value in vars(candidate).items() if name not in ("checks", "details")} | dict(
        candidate.details
    )


def _print(lines: Iterator[str]) -> None:
    print("\n".join(output.display(line) for text in lines for line in text.split("\n")))


def _head(sized: Sized) -> Iterator[str]:
    if duty := layout.duty(sized.selection):
        yield "Duty: " + ", ".join(f"{label} {value}" for label, value in duty)
        yield ""


def _input_warnings(sized: Sized) -> Iterator[str]:
    if sized.selection.warnings:
        yield "Warnings about the input:"
        yield from (f"- {output.display(text)}" for text in sized.selection.warnings)
        yield ""


def _listed(title: str, texts: Sequence[str]) -> Iterator[str]:
    if texts:
        yield f"\n{title}:"
        yield from (f"- {output.display(text)}" for text in texts)


def _notes(sized: Sized, candidates: Sequence[Candidate], said: Sequence[str] = ()) -> Iterator[str]:
    yield from _listed("Warnings", [text for text in layout.warnings(sized, candidates) if text not in said])
    yield from _listed("Assumptions", sized.selection.assumptions)


def _misses(sized: Sized, candidates: Sequence[Candidate]) -> Iterator[str]:
    if failing := [candidate for candidate in candidates[:_MISSES_EXPLAINED] if candidate.verdict == "fail"]:
        yield "\nWhat would have to change:"
    for candidate in failing:
        yield output.display(candidate.part)
        for account in explain.accounts(sized, candidate, "fail"):
            check = account.check
            numbers = "" if None in (check.required, check.allowed) else f" ({layout.comparison(check)})"
            yield f"- {account.title}{numbers}: {account.advice}"


def _summary(sized: Sized, candidates: Sequence[Candidate]) -> Iterator[str]:
    selection = sized.selection
    yield from _head(sized)
    if not selection.best:
        yield from _input_warnings(sized)
        yield "Nothing passes." + (" These come nearest:" if candidates else "")
    if candidates:
        yield output.table(*layout.ranking(selection, candidates))
        yield f"\nCandidates: {layout.tally(selection)}. --explain PART shows the checks of any of them."
        yield from _listed("Hints", selection.hints)
        if not selection.best:
            yield from _misses(sized, candidates)
    yield from _notes(sized, candidates, said=() if selection.best else selection.warnings)


def _as_json(sized: Sized, candidates: Sequence[Candidate], extra: Sequence[Mapping[str, Any]] = ()) -> dict[str, Any]:
    selection = sized.selection
    listed = [_flat(c) | {"checks": [dict(vars(check)) for check in c.checks]} for c in candidates]
    for check, more in zip(listed[0]["checks"] if extra else (), extra, strict=True):
        check.update(more)
    return {
        "kind": selection.kind,
        "duty": selection.duty,
        "counts": selection.counts,
        "assumptions": selection.assumptions,
        "warnings": layout.warnings(sized, candidates),
        "hints": selection.hints,
        "candidates": listed,
    }


def _in_one_cell(sized: Sized, candidate: Candidate) -> str | None:
    """The warnings of a row. Far down a list, those on the part go by the names of their checks."""
    if candidate.rank in sized.figures:
        return " ".join(layout.warnings(sized, [candidate])) or None
    return " ".join([*sized.selection.warnings, *(c.name for c in candidate.checks if c.status == "warn")]) or None


def print_selection(sized: Sized, candidates: Sequence[Candidate], form: str) -> None:
    if form == "table":
        _print(_summary(sized, candidates))
    elif form == "json":
        output.print_json(_as_json(sized, candidates))
    else:
        if rows := [_flat(c) | {"warnings": _in_one_cell(sized, c)} for c in candidates]:
            output.print_rows(list(rows[0]), [list(row.values()) for row in rows], form)
        if notes := "\n".join([*_listed("Hints", sized.selection.hints), *_notes(sized, candidates)]).strip():
            output.note(notes)


def _sources(account: Account, citations: Mapping[Place, Record]) -> list[str]:
    cited = ((term.symbol, layout.source(term, citations)) for term in account.terms)
    return [f"{symbol}: {source}" for symbol, source in cited if source]


def _explanation(
    sized: Sized, candidate: Candidate, found: Sequence[Account], citations: Mapping[Place, Record]
) -> Iterator[str]:
    yield from _head(sized)
    yield from _input_warnings(sized)
    yield output.table(*layout.ranking(sized.selection, [candidate]))
    for account in found:
        check = account.check
        used = "" if check.utilization is None else f", {check.utilization:.0%} used"
        yield f"\n{check.status.upper():8}{account.title} ({check.name}, {account.author})" + (
            f": {layout.comparison(check)}{used}" if layout.comparison(check) else ""
        )
        lines = (account.formula, account.numbers, *_sources(account, citations), account.advice)
        yield from (f"{'':8}{output.display(line)}" for line in lines if line)
    columns, rows = layout.segments(sized, candidate)
    if rows:
        yield "\nThe cycle, and the torque that it asks of the motor:"
        yield output.table(columns, rows)
    yield f"\n{layout.BEYOND}"
    yield from _listed("Symbols", [f"{symbol}: {meaning}" for symbol, meaning in explain.symbols(found).items()])
    yield "\nDatasheets:"
    yield from (f"- {output.display(line)}" for line in layout.documents(found, citations))
    yield from _notes(sized, [candidate], said=sized.selection.warnings)


def print_explanation(sized: Sized, candidate: Candidate, citations: Mapping[Place, Record], form: str) -> None:
    found = explain.accounts(sized, candidate)
    extra = [
        {
            "formula": a.formula,
            "numbers": a.numbers,
            "sources": _sources(a, citations),
            "advice": a.advice,
            "author": a.author,
        }
        for a in found
    ]
    if form == "table":
        _print(_explanation(sized, candidate, found, citations))
    elif form == "json":
        output.print_json(_as_json(sized, [candidate], extra))
    else:
        warnings = " ".join(sized.selection.warnings) or None
        rows = [
            vars(a.check) | more | {"sources": " | ".join(more["sources"]), "warnings": warnings}
            for a, more in zip(found, extra, strict=True)
        ]
        output.print_rows(list(rows[0]), [list(row.values()) for row in rows], form)
        if notes := "\n".join(_notes(sized, [candidate])).strip():
            output.note(notes)
