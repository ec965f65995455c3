"""Sheets whose figures hang on something beside them: a mark, a note, a tick, or another table's name for a part."""

from tests.drawing import JAPANESE, Footer, Page, Style, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, kind, series, *blocks, **more):
    SHEETS.append(Sheet(name, kind, "Ardent", series, [Page(*blocks, Footer("© 2024 Ardent Motion Ltd"))], **more))


# fmt: off
sheet("inch-figures-in-columns-of-their-own", "gearbox", "AQ",
    Title("AQ Series Gearheads"),
    Table("""
        Parameter | Units | Ratio | AQ60 | < | AQ90 | <
        = | | ratio | size=60 | - | size=90 | -
        Nominal output torque | Nm (in-lb) | 3, 15 | 20 | (177) | 60 | (531) => nominal_torque
        ^ | ^ | 5, 25 | 30 | (266) | 90 | (797) => nominal_torque
        ^ | ^ | 10 | 25 | (221) | 75 | (664) => nominal_torque
        """, head=1, stub=3),
)

sheet("ratio-within-the-designation", "gearbox", "AR",
    Title("AR Series Planetary Gearboxes"),
    Table("""
        i | M_{n2} // [Nm] | M_{a2} // [Nm] | J [kgcm²] | <
        ^ | ^ | ^ | D 6 ... 11 | D 14 ... 19
        = - | nominal_torque | acceleration | inertia | inertia
        AR 070 1_4 | 40 | 60 | 0.21 | 0.44 => size=70 ratio=4
        AR 070 1_10 | 30 | 45 | 0.15 | 0.38 => size=70 ratio=10
        AR 070 2_20 | 44 | 66 | 0.12 | 0.35 => size=70 ratio=20
        """, head=2, stub=1),
)

sheet("bores-ticked-off", "coupling", "AXD",
    Title("AXD Series Disc Couplings"),
    Table("""
        Size | Rated torque [Nm] | Max. speed [rpm]
        = size | rated | max_speed
        20 | 1.5 | 20000
        26 | 3 | 16000
        34 | 6 | 12000
        """),
    Table("""
        Size | Standard bores [mm] | < | < | < | < | <
        ^ | 4 | 5 | 6 | 8 | 10 | 12
        20 | x | x | x | . | . | .
        26 | . | x | x | x | x | .
        34 | . | . | x | x | x | x
        """, head=2),
    prose="""
        = size | min_bore | max_bore
        20 | 4 | 6
        26 | 5 | 10
        34 | 6 | 12
        """,
)

sheet("elements-in-a-table-of-their-own", "coupling", "AJ",
    Title("AJ Series Jaw Couplings"),
    Table("""
        Characteristics | Temperature range | Angular misalignment | Shore hardness
        = element | min_temperature~max_temperature °F | angular | -
        Urethane | -22° to 158° F | 1° | 55D
        Bronze | -40° to 392° F | 1/2° | 90B
        """),
    Table("""
        Size | Urethane torque [Nm] | Bronze torque [Nm] | Max. speed [rpm]
        = size | rated element=Urethane | rated element=Bronze | max_speed element=Urethane
        50 | 4 | 8 | 16000
        70 | 9 | 17 | 12000
        90 | 21 | 40 | 9000
        """),
    Text("Note: Bronze has a maximum speed of 300 rpm."),
)

sheet("two-lists-with-words-among-the-values", "coupling", "ADX",
    Title("ADX25-8-6 Disc Coupling"),
    Table("""
        Max Shaft Penetration | 14.2 mm | Outer Diameter | 25.4 mm
        Rated Torque | 3 Nm | Peak Torque | 6 Nm
        Screw Finish | Black Oxide | Weight | 0.05 kg
        Country of Origin | USA | Maximum Speed | 10,000 rpm
        Length | 31 mm | Temperature | -40°F to 212°F (-40°C to 100°C)
        """, head=0, align="left"),
    prose="""
        = size | outer | rated | max_torque | mass | max_speed | length | min_temperature | max_temperature
        ADX25-8-6 | 25.4 | 3 | 6 | 0.05 | 10000 | 31 | -40 | 100
        """,
)

sheet("footnote-marks-in-circles", "coupling", "AO",
    Title("AO Series Oldham Couplings"),
    Table("""
        Size | Rated torque ① // Nm | Mass ② // g
        = size | rated | mass g
        13 | 0.6 | 11
        19 | 1.7 | 14
        25 | 4 | 31
        """),
    Text("① At 20 °C.\n② With the largest bores."),
    style=Style(ideographs=JAPANESE),
)

sheet("symbols-and-units-in-a-table-of-their-own", "gearbox", "APX",
    Title("APX Planetary Gearboxes"),
    Table("""
        T_{2N} | [Nm] | Coppia nominale in uscita | Rated output torque
        T_{2S} | [Nm] | Coppia massima di emergenza | Emergency torque
        R_{t} | [Nm/arcmin] | Rigidità torsionale | Torsional stiffness
        """, head=0, rules="level", align="left"),
    Title("APX 075"),
    Table("""
        i | 3 | 5 | 16 => ratio
        T_{2N} | 35 | 45 | 50 => nominal_torque size=75
        T_{2S} | 110 | 130 | 140 => emergency size=75
        R_{t} | 4 | 4 | 5 => rigidity size=75
        """, head=1),
)

sheet("stacked-ratios-with-decimal-commas", "gearbox", "APT",
    Title("APT36 Planetary Gearheads"),
    Table("""
        Number of gear stages | . | 1 | 2
        Reduction ratio | . | 3:1 // 3,6:1 // 4,5:1 | 9:1 // 11:1 // 14:1 => -
        = | | size=36 ratio=3;3.6;4.5 | size=36 ratio=9;11;14
        Continuous torque | Nm | 2,6 | 7,5 => nominal_torque
        Radial load | N | 160 | 220 => max_radial
        """, head=1, stub=2),
    mark=",",
)

sheet("a-limit-and-a-momentary-one", "gearbox", "AKE",
    Title("AKE Series Planetary Gearbox"),
    Table("""
        Model | AKE23 | AKE34 | AKE42
        = | size=23 | size=34 | size=42
        Gear Ratio | 5:1 | 10:1 | 20:1 => ratio
        Max.Permissible Torque(Nm) | 12 | 40 | 90 => nominal_torque
        Moment Permissible Torque(Nm) | 24 | 80 | 180 => emergency
        """, head=1),
)

sheet("names-over-two-lines-and-exact-ratios", "gearbox", "ACS",
    Title("ACS Series Reduction Gears"),
    Table("""
        Size | Reduction ratio | Rated output torque [Nm] | Weight [kg]
        = - | - | nominal_torque | mass
        ACS // 110 | 3.7 (11/3) | 128 | 3.8 => size=110 ratio=3.7
        ^ | 67 | 130 | 3.8 => size=110 ratio=67
        ^ | 89 | 132 | 3.8 => size=110 ratio=89
        ^ | 119 | 134 | 3.8 => size=110 ratio=119
        ACS // 140 | 33 | 275 | 6.5 => size=140 ratio=33
        ^ | 57 | 280 | 6.5 => size=140 ratio=57
        ^ | 87 | 285 | 6.5 => size=140 ratio=87
        ^ | 115 | 290 | 6.5 => size=140 ratio=115
        """, rules="level"),
)

sheet("numbered-columns-and-a-letter-that-is-a-unit", "coupling", "AFW",
    Title("Ardent® AFW 6204"),
    Text("Jaw couplings"),
    Table("""
        1 | 2 | 3 | 5 | 8
        Size | Nominal torque [Nm] | < | Max. speed [rpm] | Weight [kg]
        ^ | Element hardness | < | ^ | ^
        ^ | a/HA | b/HD | ^ | ^
        = size | rated element=a/HA | rated element=b/HD | max_speed | mass
        14 | 28 | 48 | 15000 | 0.7
        19 | 55 | 105 | 12000 | 1.1
        24 | 110 | 210 | 10800 | 1.5
        """),
    Text("Dimensions [mm]: length dimensions according to DIN ISO 2768"),
    Table("""
        Size | h | Dimensions | <
        ^ | ^ | d_{1}, d_{2} min. | d_{1}, d_{2} max.
        = size | | min_bore | max_bore
        14 | 19 | 8 | 20
        19 | 22 | 10 | 26
        24 | 26 | 12 | 32
        """),
)

sheet("single-and-double-reduction", "gearbox", "AGK",
    Title("AGK Servo Gearboxes"),
    Table("""
        Model | Ratio | Reduction | Nominal Output Torque (Nm) | Moment ofInertia (kg·cm²)
        = - | ratio | - | nominal_torque | inertia
        AGK050 | 5:1 and 10:1 | single | 9 | 0.04 => size=50
        AGK050 | 15:1 | double | 7 | 0.03 => size=50
        AGK070 | 25:1 | double | 27 | 0.08 => size=70
        """),
    Text("The curve of torque against torsion has three regions, the first of which reaches from zero to T_{1}."),
    Table("""
        Size | . | 50 | 70 | 90
        T_{1} | Nm | 1.8 | 5.2 | 8.1
        K_{1} | Nm/rad | 2700 | 8100 | 13000
        """),
)

sheet("a-small-subtitle-and-dashes-among-the-units", "coupling", "AT",
    Title("Gear couplings"),
    Text("Type AT"),
    Text("Hubs and sleeves are of steel"),
    Table("""
        Size | Nominal torque | Max. speed | Max. bore | <
        ^ | ^ | ^ | Pin half | Bush half
        – | Nm | r/min | mm | mm
        = size | rated | max_speed | max_bore | -
        42 | 1050 | 8600 | 42 | 44
        55 | 2300 | 6600 | 55 | 58
        70 | 4600 | 5600 | 70 | 75
        """),
)

sheet("ratios-that-lost-their-heading", "gearbox", "ALE",
    Title("ALE Planetary Gearboxes"),
    Table("""
        Output torques | . | ALE040 | ALE060 | . | p
        = | | size=40 | size=60 | ratio | stages
        Nominal output torque | Nm | 12 | 31 | 3 | 1 => nominal_torque
        ^ | ^ | 16 | 41 | 4 | ^ => nominal_torque
        ^ | ^ | 17 | 43 | 5 | ^ => nominal_torque
        ^ | ^ | 20 | 44 | 16 | 2 => nominal_torque
        """, head=1, stub=2),
)

sheet("a-list-of-bores-with-a-cell-that-cannot-be-read", "coupling", "AL",
    Title("AL Series Jaw Couplings"),
    Table("""
        Size | Rated torque [Nm] | Bore [mm]
        = size | rated | -
        10 | 28 | 12, 1?
        ^ | ^ | 16, 18, 19
        20 | 55 | 14, 1?
        ^ | ^ | 20, 22, 24
        """),
)
# fmt: on
