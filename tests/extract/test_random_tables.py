"""Random tables are drawn and read back: each value is right or unknown, never wrong."""

import math
import random
from dataclasses import dataclass, field

import pytest

from tests.drawing import FONTS, LEFT, RULES, UP, Style, draw_pdf, frames_of

KEYS = {
    "couplings": ("series", "size", "element"),
    "coupling_bores": ("series", "size", "bore_mm"),
    "gearboxes": ("series", "model", "ratio"),
}
CONVENTIONS = [(",", "."), (".", ","), (" ", ","), ("", "."), ("", ","), ("'", ".")]
# column, labels, symbol, (unit, its factor), range and decimals of the printed figure
COUPLING = [
    ("rated_torque_nm", ["Rated torque", "Nenndrehmoment"], "T_{KN}", [("Nm", 1), ("lb-in", 0.112984829)], 5000, 1),
    ("max_torque_nm", ["Max. torque", "Maximaldrehmoment"], "T_{Kmax}", [("Nm", 1), ("N·m", 1)], 9000, 0),
    ("max_speed_rpm", ["Max. speed", "Max. Drehzahl"], "n_{max}", [("rpm", 1), ("min^{-1}", 1)], 30000, 0),
    ("inertia_kgm2", ["Moment of inertia", "Trägheitsmoment"], "J", [("10^{-3} kgm^{2}", 1e-3), ("kgcm²", 1e-4)], 3, 3),
    ("mass_kg", ["Weight", "Gewicht"], "m", [("kg", 1), ("g", 1e-3)], 20, 2),
    ("outer_diameter_mm", ["Outer diameter", "Außendurchmesser"], "D", [("mm", 1), ("inch", 25.4)], 150, 1),
    ("stiffness_nm_per_rad", ["Torsional stiffness", "Drehsteifigkeit"], "C_{T}", [("Nm/rad", 1)], 900000, 0),
]
GEARBOX = [
    ("nominal_speed_rpm", "Nominal input speed", "rpm", 1, 6000, 0),
    ("max_radial_load_n", "Max. radial force", "N", 1, 20000, 0),
    ("rigidity_nm_per_arcmin", "Torsional rigidity", "Nm/arcmin", 1, 200, 1),
    ("noise_db", "Running noise", "dB(A)", 1, 80, 0),
]


@dataclass
class Table:
    chance: random.Random
    series: str
    rows: list = field(default_factory=list)
    truth: dict = field(default_factory=dict)
    head: int = 1
    stub: int = 1

    def __post_init__(self):
        self.thousands, self.mark = self.chance.choice(CONVENTIONS)

    def figure(self, view, keys, column, top, decimals, factor=1, blank=0.0):
        if self.chance.random() < blank:
            return ""
        value = round(top * self.chance.uniform(0.1, 1) ** 2 + 1, decimals)
        self.truth |= {(view, self.series, *key, column): value * factor for key in keys}
        return f"{value:,.{decimals}f}".translate({ord(","): self.thousands, ord("."): self.mark})

    def sizes(self, most):
        return [str(size) for size in sorted(self.chance.sample(range(2, 400), self.chance.randint(3, most)))]

    def quantities(self):
        chosen = [COUPLING[0], *self.chance.sample(COUPLING[1:], self.chance.randint(2, 5))]
        language = self.chance.randrange(2)
        return [
            (c, labels[language], s, *self.chance.choice(units), top, places)
            for c, labels, s, units, top, places in chosen
        ]


def sizes_as_rows(table):
    quantities, chance = table.quantities(), table.chance
    if chance.random() < 0.5:
        table.rows = [["Size", *(f"{label}\n{symbol} [{unit}]" for _, label, symbol, unit, *_ in quantities)]]
    else:
        table.rows = [["Size", *(q[1] for q in quantities)], [UP, *(f"[{q[3]}]" for q in quantities)]]
    table.head = len(table.rows)
    for size in table.sizes(9):
        cells = [
            table.figure("couplings", [(size, None)], c, top, d, f, 0.1 * bool(n))
            for n, (c, *_, f, top, d) in enumerate(quantities)
        ]
        table.rows.append([size, *cells])


def sizes_as_columns(table):
    sizes, elements = table.sizes(5), "ABC"[: table.chance.randint(2, 3)]
    more = [LEFT] * (len(elements) - 1)
    table.rows = [
        ["Size", LEFT, *(x for size in sizes for x in [size, *more])],
        ["Insert", LEFT, *elements * len(sizes)],
    ]
    table.head = table.stub = 2
    for n, (column, label, symbol, unit, factor, top, places) in enumerate(table.quantities()):
        row, spanned = [f"{label} ({unit})", symbol], n and table.chance.random() < 0.6
        for size in sizes:
            groups = [elements] if spanned else elements
            for group in groups:
                row.append(
                    table.figure(
                        "couplings", [(size, e) for e in group], column, top, places, factor, 0.05 * bool(spanned)
                    )
                )
            row += more if spanned else []
        table.rows.append(row)


def bore_matrix(table):
    bores = sorted(table.chance.sample(range(3, 70), table.chance.randint(5, 13)))
    table.rows = [["Transmittable torque [Nm]", *[LEFT] * len(bores)], ["Size", *(f"Ø{bore}" for bore in bores)]]
    table.head = 2
    for size in table.sizes(7):
        first = table.chance.randrange(len(bores))
        held = bores[first : first + table.chance.randint(1, 6)]
        table.rows.append(
            [
                size,
                *(table.figure("coupling_bores", [(size, b)], "torque_nm", 3000, 1, 1, b not in held) for b in bores),
            ]
        )


def models_as_columns(table):
    chance = table.chance
    models = [f"{table.series}{size:0>3}" for size in table.sizes(6)]
    stages = {
        1: sorted(chance.sample(range(3, 11), chance.randint(2, 5))),
        2: sorted(chance.sample(range(12, 101), chance.randint(2, 6))),
    }
    ratios = stages[1] + stages[2]
    table.rows, table.stub = [["Model", LEFT, "Stages", "Ratio", *models]], 4
    for stage, own in stages.items():
        for ratio in own:
            label = ["Nominal output torque T_{2N}", "Nm"] if ratio == ratios[0] else [UP, UP]
            cells = [table.figure("gearboxes", [(model, ratio)], "nominal_torque_nm", 2500, 0) for model in models]
            table.rows.append([*label, str(stage) if ratio == own[0] else UP, str(ratio), *cells])
    for column, label, unit, _, top, places in GEARBOX:
        groups = [models] if chance.random() < 0.4 else [[model] for model in models]
        cells = [
            table.figure("gearboxes", [(m, r) for m in group for r in ratios], column, top, places) for group in groups
        ]
        table.rows.append(
            [label, unit, "1,2", f"{ratios[0]}~{ratios[-1]}", *cells, *[LEFT] * (len(models) - len(cells))]
        )


def models_as_rows(table):
    chance = table.chance
    table.rows = [["Model", "Ratio", "Nominal output torque\n[Nm]", *(f"{q[1]}\n[{q[2]}]" for q in GEARBOX)]]
    for size in table.sizes(4):
        model, ratios = f"{table.series}{size:0>3}", sorted(chance.sample(range(3, 101), chance.randint(2, 4)))
        for ratio in ratios:
            cells = [table.figure("gearboxes", [(model, ratio)], "nominal_torque_nm", 2500, 0)]
            cells += [table.figure("gearboxes", [(model, ratio)], c, top, d, 1, 0.1) for c, _, _, _, top, d in GEARBOX]
            table.rows.append([model if ratio == ratios[0] else UP, str(ratio), *cells])


def draw(seed, folder):
    chance = random.Random(seed)
    table = Table(chance, "X" + "".join("BCFGHKLMPR"[int(digit)] for digit in f"{seed:04}"))
    layout = [sizes_as_rows, sizes_as_columns, bore_matrix, models_as_columns, models_as_rows][seed % 5]
    layout(table)
    style = Style(
        RULES[seed // 5 % len(RULES)],
        chance.choice(FONTS),
        chance.uniform(5.5, 10),
        chance.choice(["centre", "centre", "left", "right"]),
        chance.uniform(4.5, 9),
        chance.uniform(1.4, 2.3),
        chance.random() < 0.5,
        chance.choice([0, 0, 0, 90, 180, 270]),
        chance.random() < 0.2,
        seed,
    )
    title = f"{table.series} series {'gearboxes' if 'models' in layout.__name__ else 'couplings'}"
    return draw_pdf(folder / f"{seed}.pdf", title, table.rows, style, table.head, table.stub), table, style


def found_in(frames):
    columns = {"torque_nm", "nominal_torque_nm", *(quantity[0] for quantity in COUPLING + GEARBOX)}
    return {
        (view, *(row[key] for key in keys), column): row[column]
        for view, keys in KEYS.items()
        for row in frames[view].rows(named=True)
        for column in columns & row.keys()
        if row[column] is not None
    }


@pytest.mark.parametrize("first", [0, 100])
def test_a_value_is_right_or_unknown(first, tmp_path):
    drawn = [draw(seed, tmp_path) for seed in range(first, first + 100)]
    truth = {key: value for _, table, _ in drawn for key, value in table.truth.items()}
    found = found_in(frames_of(*(path for path, _, _ in drawn)))
    wrong = {
        key: value for key, value in found.items() if not math.isclose(value, truth.get(key, math.nan), rel_tol=1e-6)
    }
    assert not wrong
    assert len(found) >= 0.95 * len(truth)
