"""Worm, helical and large planetary gearboxes, whose catalogs rate each ratio at one or more input speeds."""

from tests.drawing import Beside, Footer, Page, Style, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, vendor, series, *pages, **more):
    SHEETS.append(Sheet(name, "gearbox", vendor, series, list(pages), **more))


# fmt: off
sheet("worm-gears-in-three-languages", "Varesi", "VRT",
    Page(
        Title("Riduttori a vite senza fine VRT / Worm gearboxes / Schneckengetriebe", 13),
        Text("Prestazioni / Performance / Leistungen      n_{1} = 1400 min^{-1}", 10),
        Table("""
            Tipo // Type // Typ | i | n_{2} // [min^{-1}] | M_{2} // [Nm] | P_{1} // [kW] | Rd // % | Fr_{2} // [N]
                | Kg
            = size | ratio | | nominal_torque | | efficiency % ? | max_radial | mass
            VRT 040 | 7,5 | 187 | 41 | 0,92 | 87 | 1315 | 2,3
            ^ | 15 | 93 | 42 | 0,50 | 82 | 1657 | ^
            ^ | 30 | 47 | 46 | 0,32 | 70 | 2087 | ^
            VRT 050 | 7,5 | 187 | 73 | 1,62 | 88 | 1805 | 3,5
            ^ | 15 | 93 | 76 | 0,90 | 82 | 2274 | ^
            ^ | 30 | 47 | 85 | 0,58 | 72 | 2865 | ^
            """),
        Footer("Varesi Riduttori S.r.l."),
    ),
    mark=",",
)

sheet("worm-gears-at-two-speeds", "Bertolini", "BW",
    Page(
        Title("BW 63"),
        Text("Rating charts for worm gearboxes", 10),
        Table("""
            . | i | η_{d} // % | n_{1} = 2800 min^{-1} | < | < | n_{1} = 1400 min^{-1} | < | <
            ^ | ^ | ^ | n_{2} // min^{-1} | M_{n2} // Nm | P_{n1} // kW | n_{2} // min^{-1} | M_{n2} // Nm
                | P_{n1} // kW
            = | ratio | efficiency % ? | | nominal_torque | | | nominal_torque
            BW 63_7 | 7 | 88 | 400 | 105 | 4.9 | 200 | 120 | 2.9
            BW 63_10 | 10 | 86 | 280 | 125 | 4.2 | 140 | 140 | 2.4
            BW 63_24 | 24 | 78 | 117 | 130 | 1.9 | 58 | 155 | 1.2
            BW 63_45 | 45 | 67 | 62 | 132 | 1.2 | 31 | 145 | 0.71
            """, "size=63"),
        Footer("Bertolini Riduttori S.p.A."),
    ),
    style=Style("zebra"),
)

sheet("inch-worm-gears-with-sizes-across", "Quincy", "QW",
    Page(
        Title("QW Series Single Reduction Worm Gear Speed Reducers"),
        Text("Ratio and capacity selection tables, service factor 1.0", 10),
        Table("""
            Size | < | < | 713 | < | 718 | < | 724 | < => size
            Ratio | Input // RPM | Output // RPM | Input // HP | Output // Torque // (lb.in.) | Input // HP
                | Output // Torque // (lb.in.) | Input // HP | Output // Torque // (lb.in.)
            = ratio | | | | nominal_torque lb-in | | nominal_torque lb-in | | nominal_torque lb-in
            5 | 1750 | 350 | 1.39 | 235 | 2.62 | 447 | 4.59 | 788
            ^ | 1150 | 230 | 1.05 | 266 | 2.01 | 516 | 3.61 | 934
            10 | 1750 | 175 | .90 | 289 | 1.61 | 536 | 3.22 | 1066
            ^ | 1150 | 115 | .67 | 321 | 1.22 | 604 | 2.50 | 1237
            30 | 1750 | 58.3 | .39 | 311 | .65 | 573 | 1.33 | 1172
            ^ | 1150 | 38.3 | .29 | 338 | .49 | 634 | 1.02 | 1329
            """, stub=3),
        Footer("Quincy Gear Works, Inc.  www.quincygear.example"),
    ),
    style=Style(size=7),
)

sheet("mechanical-and-thermal-ratings", "Anand", "ANU",
    Page(
        Title("ANU SERIES WORM GEAR UNITS"),
        Text("RATINGS AT INPUT SPEED 1500 RPM", 10),
        Table("""
            NOMINAL // RATIO | OUTPUT // SPEED RPM | CAPACITY | SIZE OF UNIT | < | <
            ^ | ^ | ^ | 400 | 500 | 600 => size
            = ratio
            10 | 150 | INPUT MECH. POWER (kW) | 12.5 | 21.4 | 32 => -
            ^ | ^ | OUTPUT MECH. TORQUE (Nm) | 740 | 1280 | 1925 => nominal_torque
            ^ | ^ | INPUT THERMAL POWER (kW) | 10.6 | 17.1 | 25 => -
            ^ | ^ | OUTPUT THERMAL TORQUE (Nm) | 628 | 1020 | 1500 => nominal_torque ?
            20 | 75 | INPUT MECH. POWER (kW) | 8.1 | 13.6 | 21 => -
            ^ | ^ | OUTPUT MECH. TORQUE (Nm) | 905 | 1540 | 2400 => nominal_torque
            ^ | ^ | INPUT THERMAL POWER (kW) | 6.9 | 11.2 | 16 => -
            ^ | ^ | OUTPUT THERMAL TORQUE (Nm) | 770 | 1265 | 1830 => nominal_torque ?
            """, head=2, stub=3),
        Footer("ANAND ENGINEERING CO. LTD., Vallabh Vidyanagar - 388 120, Gujarat, India"),
    ),
)


def helical(size, peak, rows):
    return Table(f"""
        HR{size}  n_{{e}} = 1400 min^{{-1}}  {peak} Nm | < | < | < | <
        i | n_{{a}} // [min^{{-1}}] | M_{{a max}} // [Nm] | F_{{Ra}} // [N] | φ_{{(/R)}} // [']
        = ratio | | nominal_torque | max_radial ? | backlash ?
        {rows}
        """, f"size={size}")


sheet("helical-gears-side-by-side", "Sewald", "HR",
    Page(
        Title("Stirnradgetriebe HR"),
        Beside(
            helical(37, 200, """134,82 | 10 | 200 | 4950 | 8
                61,18 | 23 | 200 | 4900 | 8
                24,42 | 57 | 190 | 3720 | 7"""),
            helical(47, 300, """176,88 | 7,9 | 300 | 5420 | 7
                64,21 | 22 | 300 | 5400 | 7
                26,74 | 52 | 290 | 4050 | 7"""),
        ),
        Text("M_{a max} = Maximal zulässiges Dauerdrehmoment am Abtrieb\nF_{Ra} = Zulässige Querkraft am Abtrieb", 7),
        Footer("SEWALD GmbH & Co KG"),
    ),
    mark=",",
)

sheet("brazilian-reducers", "Girardi", "GD",
    Page(
        Title("REDUTORES DE ROSCA SEM FIM - LINHA GD"),
        Text("TABELA DE POTÊNCIAS", 10),
        Table("""
            MODELO | RED. | ENTRADA 1750 RPM | < | < | < | FORÇA RADIAL // NA SAÍDA (N) | PESO // (Kg)
            ^ | ^ | RPM // SAÍDA | POT. ENT. // (cv) | MOMENTO TORÇOR // DE SAÍDA (kgfm) | REND. // (%) | ^ | ^
            = size | ratio | | | nominal_torque kgf | efficiency % | max_radial | mass
            GD 30 | 1:10 | 175 | 0,75 | 2,6 | 85 | 750 | 1,8
            ^ | 1:20 | 87,5 | 0,43 | 2,7 | 77 | 950 | ^
            ^ | 1:40 | 43,7 | 0,25 | 2,5 | 62 | 1.190 | ^
            GD 40 | 1:10 | 175 | 1,50 | 5,3 | 87 | 1.450 | 3,4
            ^ | 1:20 | 87,5 | 0,82 | 5,4 | 80 | 1.820 | ^
            ^ | 1:40 | 43,7 | 0,50 | 5,5 | 67 | 2.300 | ^
            """),
        Footer("Girardi Redutores Ltda - Bento Gonçalves - RS"),
    ),
    mark=",", style=Style(size=7),
)

sheet("chinese-torque-by-ratio-and-size", "国泰|江苏国泰", "GH",
    Page(
        Title("GH系列硬齿面齿轮箱"),
        Text("额定输出扭矩 T_{2N} (kN·m)", 10),
        Table("""
            公称传动比 // i_{N} | 规格 | < | < | <
            ^ | 4 | 5 | 6 | 7 => size
            = ratio
            6.3 | 6.3 | 10.7 | — | 20.3 => nominal_torque 1e3
            8 | 6.7 | 11.2 | 13.5 | 20.3 => nominal_torque 1e3
            10 | 6.7 | 11.2 | 14.4 | 21.7 => nominal_torque 1e3
            12.5 | 6.7 | 11.6 | 15.5 | 21.7 => nominal_torque 1e3
            """, head=2),
        Text("实际传动比", 10),
        Table("""
            i_{N} | 4 | 5 | 6 | 7
            6.3 | 6.319 | 6.286 | — | 6.088
            8 | 7.903 | 7.889 | 7.792 | 7.799
            10 | 10.05 | 9.799 | 9.778 | 9.660
            """),
        Footer("江苏国泰减速机集团有限公司"),
    ),
)

sheet("right-angle-gear-drives", "Harbor City", "HC",
    Page(
        Title("Model HC150 Bevel Gear Drives"),
        Text("RATING TABLE", 10),
        Table("""
            INPUT // RPM | RATIO 1:1 | < | RATIO 1.5:1 | < | RATIO 2:1 | <
            ^ | INPUT HP | OUTPUT TORQUE // IN. LBS. | INPUT HP | OUTPUT TORQUE // IN. LBS. | INPUT HP
                | OUTPUT TORQUE // IN. LBS.
            = | | nominal_torque lb-in ratio=1 | | nominal_torque lb-in ratio=1.5 | | nominal_torque lb-in ratio=2
            1750 | 29.1 | 1,027 | 15.8 | 836 | 10.2 | 720
            1150 | 20.4 | 1,096 | 11.0 | 886 | 7.1 | 763
            690 | 13.0 | 1,164 | 7.0 | 940 | 4.5 | 806
            """, "size=150"),
        Footer("Harbor City Inc., Aberdeen, SD"),
    ),
    style=Style("open", size=7),
)

sheet("spanish-size-under-ratios", "Pujades", "PJ",
    Page(
        Title("Reductores de tornillo sin fin serie PJ"),
        Text("Par de salida M_{2} (Nm) con n_{1} = 1500 rpm", 10),
        Table("""
            Tamaño | Relación de reducción | < | < | < | Peso // (kg)
            ^ | 1/10 | 1/20 | 1/30 | 1/60 | ^
            = size | nominal_torque ratio=10 | nominal_torque ratio=20 | nominal_torque ratio=30
                | nominal_torque ratio=60 | mass
            40 | 36 | 38 | 44 | 33 | 2,5
            50 | 68 | 71 | 82 | 64 | 3,9
            63 | 124 | 131 | 152 | 120 | 6,4
            """),
        Footer("Pujades Transmisiones, S.A."),
    ),
    mark=",", style=Style("level"),
)
