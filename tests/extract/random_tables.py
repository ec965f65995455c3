"""Random datasheets: any layout, language, units and style, with figures that could be a real series'."""

import math
import random
import re
from dataclasses import dataclass

from tests.drawing import (
    CHINESE,
    FONTS,
    JAPANESE,
    LEFT,
    RULES,
    UP,
    Beside,
    Grid,
    Page,
    Spread,
    Style,
    Text,
    Title,
    draw_pages,
    draw_pdf,
)
from tests.extract.manners.sheets import converted

CONVENTIONS = [(",", "."), (".", ","), (" ", ","), ("", "."), ("", ","), ("'", ".")]  # thousands, decimals
LANGUAGES = ("en", "de", "fr", "it", "es", "pt", "zh-Hans", "zh-Hant", "ja")
WORDS = {
    "couplings": """{} series couplings | Kupplungen Baureihe {} | Accouplements série {} | Giunti serie {}
        | Acoplamientos serie {} | Acoplamentos linha {} | {}系列联轴器 | {}系列聯軸器 | {}シリーズ カップリング""",
    "gearboxes": """{} series gearboxes | Getriebe Baureihe {} | Réducteurs série {} | Riduttori serie {}
        | Reductores serie {} | Redutores linha {} | {}系列减速机 | {}系列減速機 | {}シリーズ 減速機""",
    "size": "Size | Größe | Taille | Grandezza | Tamaño | Tamanho | 规格 | 規格 | サイズ",
    "model": "Model | Modell | Modèle | Modello | Modelo | Modelo | 型号 | 型號 | 型式",
    "element": "Insert | Zahnkranz | Élastomère | Elastomero | Elastómero | Elastômero | 弹性体 | 彈性體 | エレメント",
    "stages": "Stages | Stufen | Étages | Stadi | Etapas | Estágios | 级数 | 節數 | 段数",
    "ratio": "Ratio | Übersetzung | Rapport | Rapporto | Relación | Redução | 减速比 | 減速比 | 減速比",
    "torque_nm": """Transmittable torque | Übertragbares Drehmoment | Couple transmissible | Coppia trasmissibile
        | Par transmisible | Torque transmissível | 传递扭矩 | 傳遞扭矩 | 伝達トルク""",
    "rated_torque_nm": """Rated torque | Nenndrehmoment | Couple nominal | Coppia nominale | Par nominal
        | Torque nominal | 额定扭矩 | 額定扭矩 | 常用トルク""",
    "max_torque_nm": """Max. torque | Maximaldrehmoment | Couple maxi | Coppia massima | Par máximo | Torque máximo
        | 最大扭矩 | 最大扭矩 | 最大トルク""",
    "max_speed_rpm": """Max. speed | Max. Drehzahl | Vitesse maxi | Velocità massima | Velocidad máxima
        | Rotação máxima | 最高转速 | 最高轉速 | 最高回転数""",
    "inertia_kgm2": """Moment of inertia | Trägheitsmoment | Moment d'inertie | Momento d'inerzia | Momento de inercia
        | Momento de inércia | 转动惯量 | 轉動慣量 | 慣性モーメント""",
    "mass_kg": "Weight | Gewicht | Poids | Peso | Peso | Peso | 重量 | 重量 | 質量",
    "outer_diameter_mm": """Outer diameter | Außendurchmesser | Diamètre extérieur | Diametro esterno
        | Diámetro exterior | Diâmetro externo | 外径 | 外徑 | 外径""",
    "max_bore_mm": """Max. bore | Max. Bohrung | Alésage maxi | Foro massimo | Agujero máximo | Furo máximo | 最大孔径
        | 最大孔徑 | 最大軸穴径""",
    "stiffness_nm_per_rad": """Torsional stiffness | Drehsteifigkeit | Rigidité torsionnelle | Rigidezza torsionale
        | Rigidez torsional | Rigidez torcional | 扭转刚度 | 扭轉剛性 | ねじりばね定数""",
    "nominal_torque_nm": """Nominal output torque | Abtriebsnennmoment | Couple nominal de sortie
        | Coppia nominale in uscita | Par nominal de salida | Torque nominal de saída | 额定输出扭矩 | 額定輸出力矩
        | 定格出力トルク""",
    "emergency_torque_nm": """Emergency stop torque | Not-Aus-Moment | Couple d'arrêt d'urgence | Coppia di emergenza
        | Par de emergencia | Torque de emergência | 急停扭矩 | 急停力矩 | 非常時最大トルク""",
    "nominal_speed_rpm": """Nominal input speed | Nenneingangsdrehzahl | Vitesse nominale d'entrée
        | Velocità nominale in ingresso | Velocidad nominal de entrada | Rotação nominal de entrada | 额定输入转速
        | 額定輸入轉速 | 定格入力回転数""",
    "max_radial_load_n": """Max. radial force | Max. Radialkraft | Charge radiale maxi | Carico radiale massimo
        | Carga radial máxima | Carga radial máxima | 容许径向力 | 容許徑向力 | 許容ラジアル荷重""",
    "rigidity_nm_per_arcmin": """Torsional rigidity | Verdrehsteifigkeit | Rigidité torsionnelle | Rigidità torsionale
        | Rigidez torsional | Rigidez torcional | 扭转刚性 | 扭轉剛性 | ねじり剛性""",
    "noise_db": "Running noise | Laufgeräusch | Niveau sonore | Rumorosità | Ruido | Ruído | 噪音 | 噪音值 | 騒音",
}
# Units as they are printed, and as `converted` takes them
TORQUES = {"Nm": "1", "N·m": "1", "kNm": "1e3", "daNm": "10", "lb-in": "lb-in", "ft-lbs": "lb-ft", "kgf·m": "kgf"}
SPEEDS = {"rpm": "1", "min^{-1}": "1", "1/min": "1", "r/min": "1"}
LENGTHS = {"mm": "1", "inch": "in"}
INERTIAS = {
    "10^{-3} kgm^{2}": "1e-3",
    "×10^{-6} kg·m^{2}": "1e-6",
    "kgcm²": "kgcm2",
    "g·cm²": "gcm2",
    "lb-in^{2}": "lb-in2",
    "kgf·cm·s^{2}": "0.01*kgf",
}
STIFFNESSES = {"Nm/rad": "1", "10^{3} Nm/rad": "1e3", "Nm/deg": "/deg", "lb-ft/rad": "lb-ft", "Nm/arcmin": "/arcmin"}


@dataclass(frozen=True)
class Quantity:
    """A product that is `scale` times as large as one of 50 mm has `typical` × `scale` ^ `growth` of it."""

    column: str
    symbol: str
    units: dict
    typical: float
    growth: float


COUPLING = [
    Quantity("rated_torque_nm", "T_{KN}", TORQUES, 40, 3),
    Quantity("max_torque_nm", "T_{Kmax}", TORQUES, 90, 3),
    Quantity("max_speed_rpm", "n_{max}", SPEEDS, 12000, -1),
    Quantity("inertia_kgm2", "J", INERTIAS, 1.5e-4, 5),
    Quantity("mass_kg", "m", {"kg": "1", "g": "g", "lbs": "lb", "oz": "oz"}, 0.45, 3),
    Quantity("outer_diameter_mm", "D", LENGTHS, 50, 1),
    Quantity("max_bore_mm", "d_{max}", LENGTHS, 24, 1),
    Quantity("stiffness_nm_per_rad", "C_{T}", STIFFNESSES, 20000, 3),
]
GEARBOX = [
    Quantity("nominal_torque_nm", "T_{2N}", TORQUES, 30, 3),
    Quantity("emergency_torque_nm", "T_{2NOT}", TORQUES, 90, 3),
    Quantity("nominal_speed_rpm", "n_{1N}", SPEEDS, 4500, -0.5),
    Quantity("max_radial_load_n", "F_{2r}", {"N": "1", "kN": "1e3", "lbf": "lbf", "kgf": "kgf"}, 1200, 2),
    Quantity("rigidity_nm_per_arcmin", "C_{t21}", {"Nm/arcmin": "/arcmin", "lb-in/arcmin": "lb-in*/arcmin"}, 5, 3),
    Quantity("noise_db", "L_{pA}", {"dB(A)": "1"}, 58, 0.1),
]
BORE_TORQUE = Quantity("torque_nm", "T_{R}", TORQUES, 30, 3)


class Series:
    """Makes up words and figures. `truth` has each figure under its view, series, keys and column."""

    def __init__(self, chance, name, view):
        self.chance, self.name, self.view, self.truth = chance, name, view, {}
        self.language = chance.choice(["en", "en", *LANGUAGES])
        self.bilingual = self.language != "en" and chance.random() < 0.25
        self.thousands, self.mark = chance.choice(CONVENTIONS)
        rating, *others = COUPLING if view == "couplings" else GEARBOX
        self.quantities = [rating, *chance.sample(others, chance.randint(2, 5))]
        self.units = {q.column: chance.choice(list(q.units)) for q in [*self.quantities, BORE_TORQUE]}
        first = chance.uniform(0.7, 1.2)
        scales = [first * 1.3**n * chance.uniform(0.97, 1.03) for n in range(chance.randint(3, 6))]
        self.scales = {self.size_of(scale): scale for scale in scales}

    def size_of(self, scale):
        return f"{50 * scale:.0f}" if self.view == "couplings" else f"{self.name}{50 * scale:03.0f}"

    def word(self, concept):
        english, *_ = words = [word.strip() for word in WORDS[concept].split("|")]
        own = words[LANGUAGES.index(self.language)]
        return f"{own}\n{english}" if self.bilingual else own

    def title(self):
        return self.word(self.view).split("\n")[0].format(self.name)

    def heading(self, quantity, joint="\n"):
        return f"{self.word(quantity.column)}{joint}[{self.units[quantity.column]}]"

    def ratios(self, low=3, high=100):
        return sorted(self.chance.sample(range(low, high + 1), self.chance.randint(2, 4)))

    def printed(self, value):
        """With three significant digits, and the number that this stands for"""
        places = 2 - math.floor(math.log10(value))
        value = round(value, places)
        return f"{value:,.{max(places, 0)}f}".translate({ord(","): self.thousands, ord("."): self.mark}), value

    def figure(self, quantity, sizes, keys=(None,), blank=0.0, times=1):
        """One cell for these sizes, and for these elements, ratios or bores of each."""
        if quantity is not self.quantities[0] and self.chance.random() < blank:
            return ""
        column = quantity.column
        factor = converted(1, quantity.units[self.units[column]], column)
        value = quantity.typical * self.scales[sizes[0]] ** quantity.growth * times * self.chance.uniform(0.95, 1.05)
        text, value = self.printed(value / factor)
        view = "coupling_bores" if quantity is BORE_TORQUE else self.view
        self.truth |= {(view, self.name, size, key, column): value * factor for size in sizes for key in keys}
        return text


# Each layout gives a table, or else whole pages.


def sizes_as_rows(series, quantities=None):
    quantities = quantities or series.quantities
    if series.chance.random() < 0.5:
        head = [[series.word("size"), *(series.heading(q, f"\n{q.symbol} ") for q in quantities)]]
    else:
        head = [
            [series.word("size"), *(series.word(q.column) for q in quantities)],
            [UP, *(f"[{series.units[q.column]}]" for q in quantities)],
        ]
    body = [[size, *(series.figure(q, [size], blank=0.1) for q in quantities)] for size in series.scales]
    return Grid(head + body, len(head))


def sizes_as_columns(series):
    sizes, elements = list(series.scales)[:5], "ABC"[: series.chance.randint(2, 3)]
    more = [LEFT] * (len(elements) - 1)
    rows = [
        [series.word("size"), LEFT, *(cell for size in sizes for cell in [size, *more])],
        [series.word("element"), LEFT, *elements * len(sizes)],
    ]
    for n, quantity in enumerate(series.quantities):
        row, spanned = [series.heading(quantity, " "), quantity.symbol], n and series.chance.random() < 0.6
        for size in sizes:
            if spanned:
                row += [series.figure(quantity, [size], elements, 0.05), *more]
            else:
                row += [series.figure(quantity, [size], element) for element in elements]
        rows.append(row)
    return Grid(rows, 2, 2)


def bore_matrix(series):
    bores = sorted(series.chance.sample(range(5, 70), series.chance.randint(7, 13)))
    rows = [
        [series.heading(BORE_TORQUE, " "), *[LEFT] * len(bores)],
        [series.word("size"), *(f"Ø{bore}" for bore in bores)],
    ]
    for n, size in enumerate(series.scales):
        held = bores[n : n + series.chance.randint(2, 6)]
        cells = [series.figure(BORE_TORQUE, [size], [b], b not in held, 1 + place / 5) for place, b in enumerate(bores)]
        rows.append([size, *cells])
    return Grid(rows, 2)


def two_units_in_a_cell(series):
    """The metric figure is the value."""
    rating, *others = series.quantities
    series.units[rating.column] = "Nm"
    rows = [[series.word("size"), f"{series.word(rating.column)}\nlb-in (Nm)", *map(series.heading, others)]]
    for size in series.scales:
        metric = series.figure(rating, [size])
        newton_metres = series.truth["couplings", series.name, size, None, rating.column]
        customary, _ = series.printed(newton_metres / converted(1, "lb-in", rating.column))
        rows.append([size, f"{customary} ({metric})", *(series.figure(q, [size]) for q in others)])
    return Grid(rows)


def models_as_columns(series):
    models, (rating, *others) = list(series.scales), series.quantities
    stages = {1: series.ratios(3, 10), 2: series.ratios(12, 100)}
    ratios = stages[1] + stages[2]
    rows = [[series.word("model"), LEFT, series.word("stages"), series.word("ratio"), *models]]
    for stage, own in stages.items():
        for ratio in own:
            label = [f"{series.word(rating.column)} {rating.symbol}", series.units[rating.column]]
            keys = [str(stage) if ratio == own[0] else UP, str(ratio)]
            cells = [series.figure(rating, [model], [ratio]) for model in models]
            rows.append([*(label if ratio == ratios[0] else [UP, UP]), *keys, *cells])
    for quantity in others:
        groups = [models] if quantity.growth < 1 and series.chance.random() < 0.6 else [[model] for model in models]
        cells = [series.figure(quantity, group, ratios) for group in groups]
        label = [series.word(quantity.column), series.units[quantity.column], "1,2", f"{ratios[0]}~{ratios[-1]}"]
        rows.append([*label, *cells, *[LEFT] * (len(models) - len(cells))])
    return Grid(rows, 1, 4)


def models_as_rows(series):
    rows = [[series.word("model"), series.word("ratio"), *map(series.heading, series.quantities)]]
    for model in list(series.scales)[:4]:
        for n, ratio in enumerate(series.ratios()):
            cells = [series.figure(q, [model], [ratio], 0.1) for q in series.quantities]
            rows.append([UP if n else model, str(ratio), *cells])
    return Grid(rows)


def ratios_in_one_row(series):
    groups = [series.ratios(3, 10), series.ratios(12, 100)]
    rows = [[series.word("model"), series.word("ratio"), *map(series.heading, series.quantities)]]
    for model in list(series.scales)[:4]:
        for n, ratios in enumerate(groups):
            cells = [series.figure(q, [model], ratios) for q in series.quantities]
            rows.append([UP if n else model, " / ".join(map(str, ratios)), *cells])
    return Grid(rows)


def table_for_each_size(series):
    ratios, pages = series.ratios(), []
    for model in list(series.scales)[:2]:
        rows = [[series.word("ratio"), "i", *map(str, ratios)]]
        for q in series.quantities:
            rows.append([series.heading(q, " "), q.symbol, *(series.figure(q, [model], [ratio]) for ratio in ratios)])
        pages.append(Page(Title(series.title()), Text(model, 13), Grid(rows, 1, 2)))
    return pages


def label_and_value(series):
    size = series.chance.choice(list(series.scales))
    rows = [[series.word("size"), size]]
    for q in series.quantities:
        unit = re.sub("^(?=10)", "×", series.units[q.column])
        rows.append([series.word(q.column), f"{series.figure(q, [size])} {unit}"])
    lists = [rows[:3], rows[3:]] if len(rows) > 4 and series.chance.random() < 0.5 else [rows]
    return [Page(Title(series.title()), Beside(*(Grid(own, 0, align="left") for own in lists), gap=40))]


def separate_tables(series):
    tables = [sizes_as_rows(series, part) for part in (series.quantities[:2], series.quantities[2:])]
    pages = [Page(Title(series.title()), table) for table in tables]
    return series.chance.choice([pages, [Spread(*pages)], [Page(Title(series.title()), *tables)]])


LAYOUTS = {
    sizes_as_rows: "couplings",
    sizes_as_columns: "couplings",
    bore_matrix: "couplings",
    two_units_in_a_cell: "couplings",
    label_and_value: "couplings",
    separate_tables: "couplings",
    models_as_columns: "gearboxes",
    models_as_rows: "gearboxes",
    ratios_in_one_row: "gearboxes",
    table_for_each_size: "gearboxes",
}


def draw(seed, folder):
    """A PDF and the series that it prints. A hundred seeds in a row give each layout in each style of rules."""
    chance = random.Random(seed)
    layout = list(LAYOUTS)[seed % len(LAYOUTS)]
    series = Series(chance, "X" + "".join("BCFGHKLMPR"[int(digit)] for digit in f"{seed:04}"), LAYOUTS[layout])
    drawn, path = layout(series), folder / f"{seed}.pdf"
    may_turn = series.language not in LANGUAGES[-3:]  # PDFium drops turned ideographs where no font has their shapes
    style = Style(
        rules=RULES[seed // len(LAYOUTS) % len(RULES)],
        font=chance.choice(FONTS),
        size=chance.uniform(5.5, 10),
        align=chance.choice(["centre", "centre", "left", "right"]),
        padding=chance.uniform(4.5, 9),
        leading=chance.uniform(1.4, 2.3),
        equal=chance.random() < 0.5,
        rotate=chance.choice([0, 0, 0, 90, 180, 270]) * may_turn,
        bold=chance.random() < 0.2,
        seed=seed,
        ideographs=JAPANESE if series.language == "ja" else CHINESE,
    )
    if isinstance(drawn, Grid):
        return draw_pdf(path, series.title(), drawn.rows, style, drawn.head, drawn.stub), series
    return draw_pages(path, drawn, style), series
