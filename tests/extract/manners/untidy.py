"""Sheets that were set in a hurry: keys within labels, ditto marks, leaders, and several tables in one grid."""

from tests.drawing import JAPANESE, Footer, Page, Style, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, kind, series, *blocks, **more):
    SHEETS.append(Sheet(name, kind, "Norwood", series, [Page(*blocks, Footer("© 2022 Norwood Drives Ltd"))], **more))


# fmt: off
sheet("series-over-bare-sizes", "gearbox", "NLE",
    Title("Economy Planetary Gearboxes"),
    Table("""
        Series | < | NLE | < | NLF | < => series
        Size | < | 60 | 80 | 60 | 80 => size
        = | ratio
        Rated torque (Nm) | i=3 | 28 | 85 | 26 | 80 => nominal_torque
        ^ | i=5 | 40 | 110 | 38 | 104 => nominal_torque
        ^ | i=10 | 15 | 38 | 14 | 36 => nominal_torque
        Max. radial load (N) | . | 500 | 950 | 900 | 2200 => max_radial
        Weight (kg) | . | 0.9 | 2.1 | 1.1 | 2.9 => mass
        """, head=2, stub=2),
)

sheet("quantities-within-each-size", "gearbox", "NAB",
    Title("NAB Series Planetary Gearboxes"),
    Table("""
        Model | Item | Unit | Ratio | < | < | <
        ^ | ^ | ^ | 3 | 5 | 20 | 50 => ratio
        = size
        NAB060 | Rated torque | Nm | 55 | 60 | 50 | 58 => nominal_torque
        ^ | Max. torque | Nm | 99 | 108 | 90 | 104 => acceleration
        ^ | Inertia | kg·cm² | 0.16 | 0.13 | 0.03 | 0.03 => inertia
        NAB090 | Rated torque | Nm | 130 | 160 | 140 | 155 => nominal_torque
        ^ | Max. torque | Nm | 234 | 288 | 252 | 279 => acceleration
        ^ | Inertia | kg·cm² | 0.61 | 0.47 | 0.13 | 0.13 => inertia
        """, head=2, stub=3),
)

sheet("stages-within-labels", "gearbox", "NPG",
    Title("NPG Series Precision Gearheads"),
    Table("""
        Frame size | 42 mm | 60 mm | 90 mm
        = | size=42 | size=60 | size=90
        Gear ratios, single stage | 4, 5, 10 | 4, 5, 10 | 4, 5, 10 => -
        Gear ratios, double stage | 20, 50 | 20, 50 | 20, 50 => -
        Rated torque, single stage (Nm) | 9 | 27 | 76 => nominal_torque ratio=4;5;10
        Rated torque, double stage (Nm) | 12 | 34 | 96 => nominal_torque ratio=20;50
        Backlash, single stage (arcmin) | 8 | 6 | 6 => backlash ratio=4;5;10
        Backlash, double stage (arcmin) | 12 | 9 | 9 => backlash ratio=20;50
        Max. input speed (rpm) | 8000 | 6000 | 6000 => max_speed
        """, head=1, align="left"),
)

sheet("one-cell-for-two-stages", "gearbox", "NPS",
    Title("NPS Series Planetary Reducers"),
    Table("""
        Model | Stage | Ratio | NPS060 | NPS090 => size
        = | stages | ratio
        Rated output torque (Nm) | L1 | 4 | 36 | 96 => nominal_torque
        ^ | ^ | 7 | 30 | 82 => nominal_torque
        ^ | L2 | 20 | 42 | 120 => nominal_torque
        Backlash (arcmin) | L1/L2 | . | ≤5/≤8 | ≤4/≤7 => -
        Efficiency (%) | L1/L2 | . | 97/94 | 97/94 => -
        Weight (kg) | L1/L2 | . | 1.3/1.6 | 3.5/4.4 => -
        """, stub=3),
    prose="""
        = size | stages | backlash | efficiency % | mass
        NPS060 | 1 | 5 | 97 | 1.3
        NPS060 | 2 | 8 | 94 | 1.6
        NPS090 | 1 | 4 | 97 | 3.5
        NPS090 | 2 | 7 | 94 | 4.4
        """,
)

sheet("nominal-and-exact-ratios", "gearbox", "NKB",
    Title("NKB Series Bevel Helical Gear Units"),
    Table("""
        Size | Nominal // ratio | Exact // ratio | Nominal output // torque [Nm] | Max. input // speed [rpm]
            | Inertia // [kgcm²]
        = size | ratio | | nominal_torque | max_speed | inertia
        NKB 30 | 10 | 10.18 | 180 | 4500 | 1.9
        ^ | 16 | 15.73 | 195 | 4500 | 1.2
        NKB 40 | 10 | 9.86 | 410 | 4000 | 5.6
        ^ | 16 | 16.31 | 440 | 4000 | 3.8
        """),
)

sheet("two-series-under-captions", "gearbox", "NE",
    Title("Servo Gearboxes"),
    Text("Inline type: NE series", 10),
    Table("""
        Size | Ratio | Nominal torque [Nm] | Backlash [arcmin] | Weight [kg]
        = size | ratio | nominal_torque | backlash | mass
        070 | 5 | 44 | 5 | 1.5
        070 | 10 | 31 | 5 | 1.5
        090 | 5 | 125 | 4 | 3.4
        """, "series=NE"),
    Text("Right angle type: NER series", 10),
    Table("""
        Size | Ratio | Nominal torque [Nm] | Backlash [arcmin] | Weight [kg]
        = size | ratio | nominal_torque | backlash | mass
        070 | 5 | 38 | 9 | 2.3
        070 | 10 | 27 | 9 | 2.3
        090 | 5 | 102 | 8 | 5.6
        """, "series=NER"),
)

sheet("metric-beside-imperial", "gearbox", "NPX",
    Title("NPX090-010 Planetary Gearbox"),
    Table("""
        Specification | Metric | Imperial
        = | | -
        Ratio | 10:1 | 10:1 => ratio
        Nominal output torque | 85 Nm | 752 in-lb => nominal_torque
        Emergency stop torque | 255 Nm | 2257 in-lb => emergency
        Max. radial load | 2400 N | 540 lbf => max_radial
        Max. input speed | 6000 rpm | 6000 rpm => max_speed
        Weight | 3.4 kg | 7.5 lb => mass
        """, "size=090", align="left"),
)

sheet("motor-frames-as-sizes", "gearbox", "NSP",
    Title("NSP Series Gearheads for Stepper Motors"),
    Table("""
        Frame Size | Ratio | NEMA 17 | NEMA 23 | NEMA 34
        = | ratio | size=17 | size=23 | size=34
        Continuous Torque (in-lb) | 5:1 | 53 | 177 | 620 => nominal_torque lb-in
        ^ | 10:1 | 44 | 142 | 480 => nominal_torque lb-in
        Max Input Speed (RPM) | All | 5000 | 5000 | 4000 => max_speed
        Weight (oz) | All | 14 | 34 | 98 => mass oz
        """, stub=2),
)

sheet("ditto-marks", "gearbox", "NRS",
    Title("NRSシリーズ 遊星減速機"),
    Table("""
        枠番 | 減速比 | 定格トルク // N·m | 最高入力回転数 // r/min | 質量 // kg
        = size | ratio | nominal_torque | max_speed | mass
        60 | 1/5 | 27 | 6000 | 1.4
        同上 | 1/9 | 18 | 同上 | 同上 => -
        90 | 1/5 | 75 | 5000 | 3.7
        同上 | 1/9 | 50 | 同上 | 同上 => -
        """),
    style=Style(ideographs=JAPANESE),
    prose="""
        = size | ratio | nominal_torque | max_speed | mass
        60 | 9 | 18 | 6000 | 1.4
        90 | 9 | 50 | 5000 | 3.7
        """,
)

sheet("dotted-leaders", "gearbox", "NGH",
    Title("NGH42 Planetary Gearhead"),
    Text("""Gear ratio ........................................ 25:1
        Rated torque .................................... 15 Nm
        Peak torque ..................................... 30 Nm
        Max. input speed .............................. 6000 rpm
        Backlash .......................................... 12 arcmin
        Weight ............................................. 0.6 kg"""),
    prose="""
        = size | ratio | nominal_torque | acceleration | max_speed | backlash | mass
        42 | 25 | 15 | 30 | 6000 | 12 | 0.6
        """,
)

sheet("a-row-for-each-language", "gearbox", "NZF",
    Title("NZF系列行星减速机 NZF Series Planetary Gearbox"),
    Table("""
        型号 | 减速比 | 额定扭矩 | 故障停止扭矩 | 额定转速 | 背隙 | 重量
        Model | Ratio | Rated torque | Fault stop torque | Rated speed | Backlash | Weight
        . | i | N.m | N.m | rpm | arcmin | Kg
        = size | ratio | nominal_torque | emergency | nominal_speed | backlash | mass
        NZF60-L1 | 3/4/5 | 36 | 72 | 3000 | ≤8 | 1.1
        NZF60-L2 | 15/20/25 | 42 | 84 | 3000 | ≤12 | 1.4
        NZF90-L1 | 3/4/5 | 96 | 192 | 3000 | ≤8 | 2.9
        """),
)

sheet("rule-in-words", "gearbox", "NGL",
    Title("NGL Series Planetary Gearboxes"),
    Table("""
        Specifications | < | Stage | Ratio | NGL-42 | NGL-60 => size
        = | | stages | ratio
        Nominal Output Torque T_{2N} | N·m | 1 | 3 | 10 | 28 => nominal_torque
        ^ | ^ | 2 | 15 | 14 | 40 => nominal_torque
        Emergency Stop Torque T_{2NOT} | N·m | . | .
            | (3.0 times of Nominal Output Torque) // (*Max. Output Torque T_{2B} =60% of Emergency Stop Torque) | <
            => -
        Max. Radial Load F_{2rB} | N | 1,2 | 3-15 | 760 | 1250 => max_radial
        Operating Temp. | °C | . | 3-15 | -10°C ~ +90°C | < => min_temp~max_temp
        Noise (at 1 m) | dB | . | 3-15 | ≦65 | ≦67 => noise
        """, stub=4),
    prose="""
        = size | ratio | emergency | acceleration
        NGL-42 | 3 | 30 | 18
        NGL-42 | 15 | 42 | 25.2
        NGL-60 | 3 | 84 | 50.4
        NGL-60 | 15 | 120 | 72
        """,
)

sheet("ratios-by-comparison", "gearbox", "NTK",
    Title("NTK Planetengetriebe"),
    Table("""
        Baugröße | < | Übersetzung | 050 | 070 => size
        = | | ratio
        Nenndrehmoment | Nm | 5 | 14 | 40 => nominal_torque
        ^ | ^ | 10 | 10 | 28 => nominal_torque
        ^ | ^ | 25 | 16 | 44 => nominal_torque
        Verdrehspiel | arcmin | i ≤ 10 | 8 | 6 => -
        ^ | ^ | i > 10 | 12 | 9 => -
        Gewicht | kg | i ≤ 10 | 0,7 | 1,8 => -
        ^ | ^ | i > 10 | 0,9 | 2,3 => -
        """, stub=3),
    mark=",",
    prose="""
        = size | ratio | backlash | mass
        050 | 5; 10 | 8 | 0,7
        050 | 25 | 12 | 0,9
        070 | 5; 10 | 6 | 1,8
        070 | 25 | 9 | 2,3
        """,
)

sheet("two-torques-in-a-matrix", "gearbox", "NWG",
    Title("NWG Series Servo Worm Gearboxes"),
    Text("Output torque T_{2N} / T_{2B} [Nm]", 10),
    Table("""
        Ratio | NWG 035 | NWG 045 | NWG 055 => size
        = ratio
        5.2 | 23 / 38 | 54 / 89 | 85 / 140 => nominal_torque~acceleration
        10.25 | 29 / 46 | 65 / 104 | 103 / 165 => nominal_torque~acceleration
        30 | 37 / 57 | 83 / 128 | 130 / 202 => nominal_torque~acceleration
        """),
)

sheet("colours-across", "coupling", "NJM",
    Title("NJM Series Jaw Couplings"),
    Table("""
        Size | Yellow 92 Sh A | < | Red 98 Sh A | < | Max. speed // [rpm] | Bore // Min~Max // [mm]
        ^ | T_{KN} [Nm] | T_{Kmax} [Nm] | T_{KN} [Nm] | T_{Kmax} [Nm] | ^ | ^
        = size | rated element=92 | max_torque element=92 | rated element=98 | max_torque element=98 | max_speed
            | min_bore~max_bore
        14 | 7.5 | 15 | 12.5 | 25 | 19000 | Ø5~Ø16
        19 | 10 | 20 | 17 | 34 | 14000 | Ø6~Ø24
        24 | 35 | 70 | 60 | 120 | 10600 | Ø8~Ø28
        """),
)

sheet("two-figures-under-a-slash", "coupling", "NBC",
    Title("NBC Series Bellows Couplings"),
    Table("""
        Model | Torque // rated/max. // (Nm) | Bore // min/max // (mm) | Misalignment // axial/radial // (mm)
            | Ø x L // (mm) | Mass // (g)
        = size | rated~max_torque | min_bore~max_bore | axial~radial | ? outer~length | mass g
        NBC-20 | 1.5/3 | 3/10 | 0.3/0.1 | 20 x 29 | 16
        NBC-25 | 2.5/5 | 4/12 | 0.4/0.15 | 25 x 34 | 30
        NBC-32 | 4.5/9 | 6/15 | 0.5/0.2 | 32 x 41 | 62
        """),
)

sheet("materials-as-sections", "coupling", "NSC",
    Title("NSC Series Beam Couplings"),
    Table("""
        Model | Rated torque (Nm) | Max. speed (rpm) | Stiffness (Nm/rad) | Mass (g)
        = size | rated | max_speed | stiffness | mass g
        Aluminium | < | < | < | < => -
        NSC-20A | 0.5 | 10000 | 110 | 16
        NSC-25A | 1 | 8000 | 170 | 28
        Stainless steel | < | < | < | < => -
        NSC-20S | 1 | 9000 | 220 | 41
        NSC-25S | 2 | 7000 | 330 | 78
        """),
    style=Style("level"),
)

sheet("two-halves-in-one-grid", "coupling", "NPB",
    Title("NPB Series Pin and Bush Couplings"),
    Table("""
        Size | Torque // (Nm) | Max. speed // (rpm) | Max. bore // (mm) | Size | Torque // (Nm) | Max. speed // (rpm)
            | Max. bore // (mm)
        90 | 77 | 6000 | 28 | 160 | 620 | 4000 | 55
        112 | 160 | 5400 | 35 | 200 | 1250 | 3200 | 70
        140 | 310 | 4500 | 45 | 250 | 2500 | 2500 | 85
        """),
    prose="""
        = size | rated | max_speed | max_bore
        90 | 77 | 6000 | 28
        112 | 160 | 5400 | 35
        140 | 310 | 4500 | 45
        160 | 620 | 4000 | 55
        200 | 1250 | 3200 | 70
        250 | 2500 | 2500 | 85
        """,
)

sheet("single-and-double-discs", "coupling", "NDC",
    Title("NDC Series Disc Couplings"),
    Table("""
        Size | Rated torque // [Nm] | Torsional stiffness [Nm/rad] | < | Angular misalignment [°] | < | Weight [kg] | <
        ^ | ^ | Single | Double | Single | Double | Single | Double
        = size | rated element=Single;Double | stiffness element=Single | stiffness element=Double
                | angular element=Single
            | angular element=Double | mass element=Single | mass element=Double
        30 | 6 | 8000 | 4000 | 1 | 2 | 0.04 | 0.06
        40 | 12 | 20000 | 10000 | 1 | 2 | 0.09 | 0.13
        50 | 30 | 32000 | 16000 | 1 | 2 | 0.21 | 0.30
        """),
)

sheet("imperial-and-metric-groups", "coupling", "NGC",
    Title("NGC Series Grid Couplings"),
    Table("""
        Size | Imperial | < | < | Metric | < | < | Max. // RPM
        ^ | Torque // in-lb | Max. bore // in | Weight // lb | Torque // Nm | Max. bore // mm | Weight // kg | ^
        = size | | | | rated | max_bore | mass | max_speed
        1020 | 460 | 1.125 | 4.2 | 52 | 28 | 1.9 | 4500
        1030 | 1,320 | 1.375 | 5.7 | 149 | 35 | 2.6 | 4500
        1040 | 2,200 | 1.625 | 7.4 | 249 | 43 | 3.4 | 4500
        """),
)

sheet("standard-bores-listed", "coupling", "NOC",
    Title("NOC Series Oldham Couplings"),
    Table("""
        Part No. | Standard bores d1, d2 (mm) | Outer dia. // (mm) | Rated torque // (N·m) | Max. speed // (rpm)
        = size | | outer | rated | max_speed
        NOC-16 | 3, 4, 5, 6, 6.35 | 16 | 0.7 | 9000
        NOC-20 | 4, 5, 6, 6.35, 8 | 20 | 1.2 | 7000
        NOC-25 | 5, 6, 6.35, 8, 9.525, 10 | 25 | 2 | 6000
        """),
    prose="""
        = size | min_bore | max_bore
        NOC-16 | 3 | 6.35
        NOC-20 | 4 | 8
        NOC-25 | 5 | 10
        """,
)

sheet("units-in-the-last-column", "coupling", "NEK",
    Title("NEK Elastomerkupplungen"),
    Table("""
        Baugröße | 10 | 20 | 60 | Einheit => size
        = | | | | -
        Nennmoment | 12,5 | 17 | 60 | Nm => rated
        Maximalmoment | 25 | 34 | 120 | Nm => max_torque
        max. Drehzahl | 13.000 | 12.500 | 11.000 | min^{-1} => max_speed
        Bohrung von - bis | 4 - 16 | 8 - 25 | 12 - 32 | mm => min_bore~max_bore
        Gewicht | 50 | 120 | 300 | g => mass g
        """),
    mark=",", style=Style("zebra"),
)

sheet("a-row-for-each-bore", "coupling", "NRC",
    Title("NRC Series Rigid Couplings"),
    Table("""
        Part Number | Bore // (mm) | Outer Diameter // (mm) | Length // (mm) | Screw | Rated Torque // (Nm)
            | Weight // (g)
        = size | ? min_bore | outer | length | | rated | mass g
        NRC-10-10 | 10 | 29 | 45 | M4 | 32 | 190
        NRC-14-14 | 14 | 34 | 50 | M5 | 70 | 280
        NRC-20-20 | 20 | 42 | 65 | M6 | 140 | 520
        """),
)

sheet("scale-in-a-note", "coupling", "NHD",
    Title("NHD Series Gear Couplings"),
    Table("""
        Size | Torque rating* // (lb-in) | Max. speed // (rpm) | Max. bore // (in) | Stiffness** // (lb-in/rad)
        = size | ? rated 1e3*lb-in | max_speed | max_bore in | ? stiffness 1e6*lb-in
        8 | 1,512 | 1,750 | 10.75 | 410
        9 | 1,985 | 1,550 | 11.75 | 590
        10 | 2,835 | 1,450 | 13.00 | 780
        """),
    Text("* Multiply values by 1,000.\n** Values are in millions.", 7),
)

sheet("scales-in-a-row", "coupling", "NMD",
    Title("NMD Series Disc Couplings"),
    Table("""
        Size | Rated torque // Nm | Max. speed // rpm | Inertia | Stiffness
        ^ | ^ | ^ | kgm² | Nm/rad
        ^ | ^ | ^ | (×10^{-6}) | (×1000)
        = size | rated | max_speed | inertia 1e-6 | stiffness 1e3
        26 | 2 | 10000 | 2.4 | 3.7
        34 | 5 | 10000 | 7.3 | 8
        44 | 12 | 10000 | 29.5 | 20
        """),
    style=Style("booktabs"),
)
