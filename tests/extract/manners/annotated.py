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
# fmt: on
