"""A made-up datasheet, written once for both its picture and its answers.

A table is text: a row on each line, `|` between cells, `//` for a break within a cell, and `<` or `^` where the
cell to the left or above reaches in. A line that starts with `|` goes on with the row before it.

What is printed is then given its meaning. A line that starts with `=` has a role for each column, from there on
down, and `=> role` ends a row. A cell has the roles of both. They are made of these words:

    size, ratio, element…   the cell says which products its row, or its column, is for
    element=92              the same, stated outright
    rated                   a figure for the column of the catalog that starts so
    min_bore~max_bore       two figures
    lb-in, 1e-3*kgm2        the figure's unit, if it is not the catalog's
    #2                      the second figure in the cell
    ?                       it is right if it is read, but need not be
    -                       no meaning

A figure with no role is a decoy, which the catalog must not take.
"""

import itertools
import math
import re
from dataclasses import dataclass
from fractions import Fraction

from tests.drawing import Grid, Style, cells_of, draw_pages

KEYS = ("series", "size", "stages", "ratio", "element")
COLUMNS = {
    "gearbox": """nominal_torque_nm acceleration_torque_nm emergency_torque_nm no_load_torque_nm nominal_speed_rpm
        max_speed_rpm rigidity_nm_per_arcmin max_radial_load_n max_axial_load_n max_tilting_moment_nm efficiency
        noise_db service_life_h min_temperature_c max_temperature_c output_shaft_mm backlash_arcmin inertia_kgcm2
        mass_kg""",
    "coupling": """rated_torque_nm max_torque_nm max_speed_rpm balanced_speed_rpm min_bore_mm max_bore_mm
        outer_diameter_mm length_mm inertia_kgm2 mass_kg stiffness_nm_per_rad dynamic_stiffness_nm_per_rad radial_mm
        axial_mm angular_deg min_temperature_c max_temperature_c""",
}
POUND, INCH, GRAVITY = 0.45359237, 0.0254, 9.80665
RPM = math.pi / 30
UNITS = {
    "%": 0.01,
    "in": 25.4,
    "g": 1e-3,
    "lb": POUND,
    "oz": POUND / 16,
    "kgf": GRAVITY,
    "lbf": POUND * GRAVITY,
    "lb-in": POUND * GRAVITY * INCH,
    "lb-ft": POUND * GRAVITY * INCH * 12,
    "oz-in": POUND * GRAVITY * INCH / 16,
    "hp/100rpm": 745.69987 / (100 * RPM),
    "kW/100rpm": 1000 / (100 * RPM),
    "kgm2": 1,
    "kgcm2": 1e-4,
    "gcm2": 1e-7,
    "GD2": 1 / 4,
    "lb-in2": POUND * INCH**2,
    "/rad": 1,
    "/deg": 180 / math.pi,
    "/arcmin": 60 * 180 / math.pi,
    "deg": 1,
    "arcmin": 1 / 60,
    "arcsec": 1 / 3600,
}
CATALOG_UNITS = {"inertia_kgcm2": "kgcm2", "rigidity_nm_per_arcmin": "/arcmin", "backlash_arcmin": "arcmin"}


def converted(figure, unit, column):
    """From a unit such as 1e3*lb-in*/rad to that of the catalog's column."""
    if unit == "°F":
        return (figure - 32) / 1.8
    factor = math.prod(UNITS.get(name) or float(name) for name in unit.split("*"))
    return figure * factor / UNITS.get(CATALOG_UNITS.get(column), 1)


def figures_in(text, mark):
    """All numbers of a cell, with inch fractions, and without scripts other than a power of ten."""
    text = re.sub(r" ?[×x] ?10\^\{(-?\d+)\}", r"e\1", text)
    text = re.sub(r"(\d+)°(\d+)'", lambda angle: f"{int(angle[1]) + int(angle[2]) / 60:g}".replace(".", mark), text)
    text = re.sub(r"[_^]\{[^}]*\}|\*\d", "", text)
    text = re.sub(rf"(?<=\d)[{'. ' if mark == ',' else ', '}](?=\d{{3}}(?!\d))", "", text).replace(mark, ".")
    pattern = r"(?:(\d+)[- ])?(\d+/(?:2|4|8|16|32))\b|((?:(?<![\d.])-)?\d*\.?\d+(?:e-?\d+)?)"
    return [
        float(plain) if plain else int(whole or 0) + float(Fraction(part))
        for whole, part, plain in re.findall(pattern, text)
    ]


def options_in(key, text, mark):
    """The products that a key's cell names. `3~10` stands for each whole ratio in between."""
    if key not in ("ratio", "stages"):
        return [name for name in re.split(" / |\n/ ?|;", re.sub(r"\^\{[^}]*\}", "", text)) if name]
    text = text.replace("一级", "1").replace("二级", "2")
    numbers = figures_in(re.sub(r"(?<![\d.])1[/:](?=\d\d|[2-9])| ?: ?1\b", "", text).replace("/", ";"), mark)
    if len(numbers) == 2 and re.search(r"\d ?[~–-] ?\d", text):
        return list(range(int(numbers[0]), int(numbers[1]) + 1))
    return numbers


class Table(Grid):
    """`role` holds for all cells. A row's role leaves out the first `stub` columns."""

    def __init__(self, source, role="", head=None, stub=1, **style):
        rows, self.row_roles, self.column_roles = [], [], []
        roles, first_body_row = [], 0
        for line in re.sub(r"\n\s*(?=\||=>)", " ", source.strip()).split("\n"):
            printed, _, row_role = line.strip().partition("=>")
            cells = [cell.strip().replace(" // ", "\n") for cell in printed.removeprefix("=").split("|")]
            if printed.startswith("="):
                roles, first_body_row = cells, first_body_row or len(rows)
                continue
            rows.append(["" if cell == "." else cell for cell in cells])
            self.row_roles.append(row_role.split())
            self.column_roles.append([own.split() for own in roles + [""] * (len(cells) - len(roles))])
        assert len(set(map(len, rows))) == 1, f"rows of different lengths in {source}"
        super().__init__(rows, (first_body_row or 1) if head is None else head, stub, **style)
        self.role = role.split()

    def places(self):
        """(row, column, text), with a spanning cell in each of its places"""
        for top, left, down, across, text in cells_of(self.rows):
            for r, c in itertools.product(range(top, top + down), range(left, left + across)):
                yield r, c, text

    def figures(self, mark):
        """(keys, role, text) of each cell that is no key"""
        row_keys, column_keys, cells = {}, {}, []
        for r, c, text in self.places():
            of_column, of_row = self.column_roles[r][c], self.row_roles[r] if c >= self.stub else []
            if of_column and of_column[0] in KEYS:
                row_keys.setdefault(r, {})[of_column[0]] = options_in(of_column[0], text, mark)
            elif of_row and of_row[0] in KEYS:
                column_keys.setdefault(c, {})[of_row[0]] = options_in(of_row[0], text, mark)
            elif "-" not in of_column + of_row:
                cells.append((r, c, text, self.role + of_column + of_row))
        for r, c, text, role in cells:
            stated = (word.split("=") for word in role if "=" in word)
            keys = column_keys.get(c, {}) | row_keys.get(r, {}) | {k: options_in(k, v, ".") for k, v in stated}
            yield {key: own for key, own in keys.items() if own}, [word for word in role if "=" not in word], text


@dataclass(frozen=True)
class Answer:
    keys: dict
    column: str
    value: float
    optional: bool = False

    def holds_for(self, part):
        return all(part[key] in options for key, options in self.keys.items() if key in part)


@dataclass(frozen=True)
class Sheet:
    """In `vendor` and `series`, `a|b` means that either is right."""

    name: str
    kind: str | None
    vendor: str
    series: str
    pages: list
    style: Style = Style()
    mark: str = "."  # the decimal one
    prose: str = ""  # what sentences state, as a table that is not drawn
    author: str = ""  # in the metadata
    file_for_each_page: bool = False

    def draw(self, folder):
        files = [[page] for page in self.pages] if self.file_for_each_page else [self.pages]
        return [draw_pages(folder / f"{n}.pdf", pages, self.style, self.author) for n, pages in enumerate(files)]

    def answers(self):
        tables = [*_tables(self.pages), *([Table(self.prose)] if self.prose else [])]
        return [answer for table in tables for cell in table.figures(self.mark) for answer in self._answers(*cell)]

    def _answers(self, keys, role, text):
        figures, columns, unit = figures_in(text, self.mark), [], None
        for word in role:
            if word.startswith("#"):
                figures = figures[int(word[1:]) - 1 :]
            elif re.fullmatch(r"[a-z_~]{4,}", word) and word not in UNITS:
                columns = [self._column(start) for start in word.split("~")]
            elif word != "?":
                unit = word
        for column, figure in zip(columns, figures, strict=False):
            yield Answer(keys, column, converted(figure, unit, column) if unit else figure, "?" in role)

    def _column(self, start):
        (column,) = (column for column in COLUMNS[self.kind].split() if column.startswith(start))
        return column

    def parts(self):
        """The keys of each product that has a rated torque, or a peak torque if the sheet prints no other."""
        answers, parts = self.answers(), []
        for column in ("nominal_torque_nm", "rated_torque_nm", "max_torque_nm"):
            for keys in (answer.keys for answer in answers if answer.column == column):
                parts += [dict(zip(keys, own, strict=True)) for own in itertools.product(*keys.values())]
            if parts:
                break
        return [part for n, part in enumerate(parts) if part not in parts[:n]]


def _tables(blocks):
    for block in blocks:
        yield from [block] if isinstance(block, Table) else _tables(getattr(block, "blocks", ()))
