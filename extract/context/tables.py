"""Each grid of a document as a `Table`: what stands around it, what it is about, and the reading of its layout."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from drivecat.extract.context.legends import Legends
from drivecat.extract.context.subject import find_subject
from drivecat.extract.context.table import Table, Titles, with_keys
from drivecat.extract.errors import UnreadableText
from drivecat.extract.grids import surroundings
from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language import numbers
from drivecat.extract.language.headings import Grammar, Heading, grammar
from drivecat.extract.language.profile import Profile, TableRule, choose
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.language.wording import count_concepts
from drivecat.extract.layouts.choice import choose_reading
from drivecat.extract.layouts.continued import continue_table, repeats_headings
from drivecat.extract.layouts.reading import Brief, Keys
from drivecat.extract.layouts.sections import sections, title_rows
from drivecat.extract.pages.page import DOUBTFUL

LEAFLET = 4  # pages; what one of so few says of units holds for all


def titles_of(page: PageGrids, grid: Grid) -> Titles:
    inner = [cell.text for cell in grid.within(0, title_rows(grid), 0, grid.width)]
    captions, above = (find(page, grid.box) for find in (surroundings.captions, surroundings.titles))
    above = [passage for passage in above if not pattern("remark").match(passage.text)]
    headlines = tuple(surroundings.headlines_above(page, grid))
    return Titles(tuple(reversed(inner)), tuple(p.text for p in captions), tuple(p.text for p in above), headlines)


def text_of(grid: Grid, titles: Titles) -> str:
    """What a profile's patterns for tables see: the titles, and the cells that are no figures, a line each."""
    texts = [*titles.prominent, *(cell.text for cell in grid.cells() if not cell.figure)]
    return "\n".join(dict.fromkeys(map(plain, texts)))


def rule_for(profile: Profile, grid: Grid, titles: Titles) -> TableRule | None:
    text = text_of(grid, titles) if profile.tables else ""
    return next((rule for rule in profile.tables if rule.match.search(text)), None)


class TableReader:
    """`profiles` are those that recognize the document, and `texts` has all the text of each page."""

    def __init__(self, pages: Sequence[PageGrids], texts: Sequence[str], profiles: Sequence[Profile]) -> None:
        self.texts, self.profiles = dict(zip(map(id, pages), texts, strict=True)), profiles
        self.all_text = "\n".join(texts) if len(texts) <= LEAFLET else ""
        self.legends = Legends(pages, texts)
        self.mentions = {key: count_concepts(text) for key, text in self.texts.items()}
        self.all_mentions = sum(self.mentions.values(), count_concepts(pages[0].title if pages else ""))

    def read(self, pages: Sequence[PageGrids]) -> Iterator[Table]:
        before: Table | None = None  # the last table that another may continue
        for page in pages:
            before = before if before and before.page.number >= page.number - 1 else None
            for grid in page.grids:
                for table in (before and self._continued(before, page, grid)) or self._tables(page, grid):
                    is_minor = grid.is_list or not table.entries and grid.height == 2
                    before = before if is_minor else table
                    yield table

    def _grammar(self, kind: str, page: PageGrids, grid: Grid, titles: Titles) -> Grammar:
        profile = choose(self.profiles, kind, self.texts[id(page)])
        return grammar(profile, text_of(grid, titles) if any(rule.table for rule in profile.headings) else "")

    def _continued(self, before: Table, page: PageGrids, grid: Grid) -> list[Table]:
        if not before.grammar or not (before.entries or before.grid.height == 1):
            return []
        if surroundings.has_own_title(page, grid, before.page, pattern("continued")):
            return []
        joined = continue_table(before.grid, grid, before.grammar)
        is_at_top = page is not before.page and not titles_of(page, grid).prominent
        if joined is None and is_at_top and repeats_headings(before.grid, grid, before.grammar):
            joined = grid
        if joined is None:
            return []
        titles = replace(before.titles, inner=()) if title_rows(grid) else before.titles
        tables = [self._read(Table(page, part, titles, before.grammar)) for part in sections(joined, before.grammar)]
        return tables if tables[0].entries else []

    def _tables(self, page: PageGrids, grid: Grid) -> list[Table]:
        titles, counts = titles_of(page, grid), (self.mentions[id(page)], self.all_mentions)
        taught = [(p.kind, rule) for p in self.profiles if (rule := rule_for(p, grid, titles))]
        if any(rule.ignore for _, rule in taught):
            return [Table(page, grid, titles, why="a profile says to ignore it")]
        subject = find_subject(grid, titles, counts, [profile.kind for profile in self.profiles])
        if subject.factor and not taught:
            kind = "gearbox" if subject.factor == "shock" else "coupling"
            return [Table(page, grid, titles, self._grammar(kind, page, grid, titles), factor=subject.factor)]
        kinds = [kind for kind, _ in taught] or subject.kinds or self._kinds_with_taught_ratings(grid)
        tries = [self._parts(page, grid, self._grammar(kind, page, grid, titles)) for kind in kinds]
        if kinds[:1] == ["linear_drive"]:  # pinions are listed under the gearboxes that they fit, with torques too
            tries = tries[:1] + [tables for tables in tries[1:] if any(table.has_rating for table in tables)]
        best = max(tries, key=_merit, default=[Table(page, grid, titles, why=subject.why)])
        return [table if table.entries else _explained(table) for table in best]

    def _kinds_with_taught_ratings(self, grid: Grid) -> list[str]:
        """A profile that names one of a table's headings as a rating knows best what the table is about."""
        texts = [plain(cell.text) for cell in grid.cells() if not cell.figure]
        rules = (
            (p.kind, rule) for p in self.profiles for rule in p.headings if rule.quantity and rule.quantity.is_rating
        )
        return list(dict.fromkeys(kind for kind, rule in rules if any(map(rule.match.search, texts))))

    def _parts(self, page: PageGrids, grid: Grid, grammar: Grammar) -> list[Table]:
        parts = [grid] if grid.is_list else list(sections(grid, grammar))
        outer = titles_of(page, grid)
        titles = (replace(outer, inner=titles_of(page, part).inner) if part is not grid else outer for part in parts)
        return [self._read(Table(page, part, own, grammar)) for part, own in zip(parts, titles, strict=True)]

    def _read(self, table: Table) -> Table:
        grammar, titles = table.grammar, table.titles
        assert grammar
        captions, page = ([grammar.parse(text) for text in texts] for texts in (titles.captions[:8], titles.page[:4]))
        headline = [grammar.parse(line) for text in titles.headlines[:1] for line in text.splitlines()]
        rule = rule_for(grammar.profile, table.grid, titles)
        lengths = _page_unit(self.texts[id(table.page)], grammar) or _page_unit(self.all_text, grammar)
        above = dict.fromkeys([*captions[:2], *page[:2], *lengths])
        given = _stated(captions, page, headline, grammar.kind) | _model_within(titles, grammar)
        given |= rule.keys if rule else {}
        given = _stated_unsurely(table, grammar, given) | given
        brief = Brief(grammar, tuple(above), given, self.legends.of(table.page, grammar))
        try:
            reading = choose_reading(table.grid, brief, rule.layout if rule else None)
        except UnreadableText as error:
            return replace(table, why=str(error), should_give=True)
        if reading is None:
            return table
        entries = tuple(with_keys(entry, rule.keys) for entry in reading.entries) if rule else reading.entries
        return replace(table, grid=reading.grid, reading=reading, entries=entries, series=rule.series if rule else None)


def _page_unit(text: str, grammar: Grammar) -> list[Heading]:
    """A page that gives lengths in one unit, and in no other, does so where a heading leaves the unit out."""
    has_mm, has_inches = pattern("millimetres").search(text), pattern("inches").search(text)
    has_pounds = pattern("pound_inches").search(text)
    if has_mm and not has_inches and not has_pounds:
        return [grammar.parse("[mm]")]
    return [grammar.parse("[in]")] if (has_inches or has_pounds) and not has_mm else []


def _values_of(key: str, headings: Sequence[Heading]) -> set[str]:
    return {heading.keys[key] for heading in headings if key in heading.keys}


def _stated(captions: Sequence[Heading], page: Sequence[Heading], headline: Sequence[Heading], kind: str) -> Keys:
    """The keys that the text above a table gives to all of it. Text that names two, as beside drawings, gives none."""
    prominent = [caption for caption in captions if caption in page or caption is captions[0]]
    models = (pattern("model").search(heading.text) for heading in prominent if kind == "gearbox")
    found = {
        "model": {match[1] for match in models if match and match.start() < 12},
        "stages": _values_of("stages", captions) or _values_of("stages", [*page, *headline]),
        "hub": _values_of("hub", captions) or _values_of("hub", page),
        "element": {h.keys["element"] for h in captions[:1] if "element" in h.title_keys and len(h.text) < 60},
    }
    if not found["stages"]:
        found["ratio"] = {h.keys["ratio"] for h in prominent if numbers.is_range(h.keys.get("ratio", ""))}
    return {key: values.pop() for key, values in found.items() if len(values) == 1}


def _model_within(titles: Titles, grammar: Grammar) -> Keys:
    """A title within the grid goes before the text above it, which may be that of the grid's first section."""
    found = _stated([grammar.parse(text) for text in titles.inner[:1]], [], [], grammar.kind)
    return {key: text for key, text in found.items() if key == "model"}


def _stated_unsurely(table: Table, grammar: Grammar, given: Keys) -> Keys:
    """The stages or ratios that a caption gives, though it has digits in doubt. A key that hangs on those is in doubt.

    Without it, the table would hold for all stages.
    """
    texts = surroundings.unsure_captions(table.page, table.grid.box) if "stages" not in given else []
    one, other = (_stated([grammar.parse(t.replace(DOUBTFUL, digit)) for t in texts], [], [], "") for digit in "12")
    return {key: one[key] if one[key] == other.get(key) else DOUBTFUL for key in ("stages", "ratio") if key in one}


def _merit(tables: Sequence[Table]) -> tuple[bool, int, int]:
    understood = Counter(bool(how) for t in tables if t.reading and t.entries for how in t.reading.headings.values())
    return any(table.has_rating for table in tables), understood[True], sum(len(table.entries) for table in tables)


def _explained(table: Table) -> Table:
    why = table.why or "it names no product, or no quantity of the catalog"
    return replace(table, why=why, should_give=table.should_give or _looks_like_ratings(table))


def _looks_like_ratings(table: Table) -> bool:
    cells = table.grid.cells()
    if not table.grammar or table.grid.is_list or table.kind == "linear_drive" or sum(c.figure for c in cells) < 4:
        return False
    headings = [table.grammar.parse(cell.text) for cell in cells if not cell.figure]
    if not headings:  # perhaps the rest of a table whose start was not found
        return table.grid.walled and table.grid.height > 2
    units = {unit.measures for heading in headings for unit in heading.units.units}
    is_named = any(heading.named for heading in headings) and any(h.axis or "model" in h.keys for h in headings)
    return is_named or table.grid.height > 2 and bool(units & {"torque", "inertia", "stiffness"})
