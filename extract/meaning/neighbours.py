"""What a table takes from the others of its page or document: its series, and its hubs."""

from collections.abc import Sequence
from dataclasses import replace

from drivecat.extract.grids.sheet import Sheet
from drivecat.extract.meaning import names
from drivecat.extract.meaning.drafts import Draft


def name_series(drafts: Sequence[Draft], sheets: Sequence[Sheet]) -> None:
    """Give a table without a title the series of its page, or of its document, where there is just one."""
    named = [draft for draft in drafts if draft.entries and draft.series]
    for draft in drafts:
        if not draft.entries or draft.series or draft.shared or not draft.lexicon:
            continue
        lex = draft.lexicon
        same = [other for other in named if other.lexicon is lex]
        for found in ({o.series for o in same if o.sheet is draft.sheet}, {o.series for o in same if o.has_anchor}):
            if len(found) == 1:
                draft.series = draft.series or found.pop()
        if not draft.series and not any(other.has_anchor for other in same):
            titles = names.largest_text(sheets)
            draft.series = names.series_in(titles, lex)
            if not draft.series and lex.kind == "coupling":
                draft.series = titles[0] if titles else "Unnamed"
        if not draft.series and lex.kind != "gearbox":
            draft.is_puzzle, draft.why = draft.has_anchor or lex.kind == "coupling", "no title names its series"
            draft.entries = []


def share_hubs(drafts: Sequence[Draft]) -> None:
    """The tables of a page hold for the hubs that it names. Where it has bore torques, those name the hubs."""
    pages: dict[tuple[int, str | None], list[Draft]] = {}
    for draft in drafts:
        pages.setdefault((draft.sheet.number, draft.series), []).append(draft)
    for page in pages.values():
        keyed = [entry for draft in page for entry in draft.entries if "hub" in entry.keys]
        hubs = dict.fromkeys(entry.keys["hub"] for entry in [e for e in keyed if e.term.quantity.needs] or keyed)
        held = {(entry.keys.get("size"), entry.keys["hub"]) for entry in keyed if entry.term.quantity.needs}
        listed = {size for size, _ in held}
        for draft in page if hubs else ():
            draft.entries = [
                replace(entry, keys=entry.keys | {"hub": hub})
                for entry in draft.entries
                for hub in hubs
                if entry.keys.get("hub", hub) == hub
                and ((size := entry.keys.get("size")) not in listed or (size, hub) in held)
            ]
