"""Sheets with torques, speeds and bores that rate no gearbox and no coupling, and so must give no parts."""

from tests.drawing import Footer, Page, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, *blocks):
    SHEETS.append(Sheet(name, None, "", "", [Page(*blocks, Footer("© 2021 Northgate Industries, Inc."))]))


# fmt: off
sheet("bearings",
    Title("ZB Series Pillow Block Roller Bearings"),
    Text("For conveyors, fans and gear reducers. Accepts ±2° of misalignment."),
    Table("""
        Size | Bore // (mm) | Outer diameter // (mm) | Dynamic load // C (kN) | Max. speed // (rpm)
            | Friction torque // (Nm) | Set screw torque // (Nm) | Weight // (kg)
        ZB2107 | 35 | 72 | 67 | 5,300 | 0.4 | 18 | 3.2
        ZB2115 | 50 | 90 | 91 | 4,000 | 0.7 | 33 | 5.4
        ZB2207 | 60 | 110 | 141 | 3,200 | 1.1 | 33 | 8.6
        """),
)

sheet("chains",
    Title("Rollenketten und Kettenräder Baureihe RK"),
    Table("""
        Typ | Teilung // [mm] | Zähnezahl | Übersetzung | max. Bohrung // [mm] | max. Drehmoment // [Nm]
            | Bruchkraft // [kN] | Gewicht // [kg/m]
        RK 08 | 12,7 | 19 | 2 | 28 | 120 | 18,0 | 0,70
        RK 10 | 15,875 | 19 | 2 | 35 | 210 | 22,4 | 0,95
        RK 12 | 19,05 | 19 | 3 | 42 | 340 | 29,0 | 1,25
        """),
)

sheet("servo-motors",
    Title("SMH Series AC Servo Motors"),
    Text("Fits all planetary gearboxes with a ratio of 3 to 100, and our bellows couplings."),
    Table("""
        Model | < | SMH-040 | SMH-060 | SMH-080
        Rated output | W | 100 | 400 | 750
        Rated torque | N·m | 0.32 | 1.27 | 2.39
        Peak torque | N·m | 0.95 | 3.82 | 7.16
        Rated speed | r/min | 3000 | 3000 | 3000
        Max. speed | r/min | 6000 | 6000 | 5000
        Rated current | A | 1.1 | 2.8 | 4.4
        Rotor inertia | kg·cm² | 0.05 | 0.28 | 0.96
        Inertia ratio | . | 30 | 30 | 20
        Allowable radial load | N | 68 | 245 | 392
        """, stub=2),
)

sheet("locking-assemblies",
    Title("Locking Assemblies NLK 200"),
    Text("A keyless shaft-hub connection for pulleys, gears and couplings."),
    Table("""
        Size | Bore d // mm | Outer diameter D // mm | Torque Mt // Nm | Axial force // kN
            | Surface pressure N/mm² | < | Tightening torque // Nm | Weight // kg
        ^ | ^ | ^ | ^ | ^ | Shaft | Hub | ^ | ^
        20 x 47 | 20 | 47 | 280 | 28 | 225 | 95 | 15 | 0.24
        30 x 55 | 30 | 55 | 510 | 34 | 190 | 105 | 15 | 0.29
        40 x 65 | 40 | 65 | 940 | 47 | 195 | 120 | 15 | 0.37
        """, head=2),
)

sheet("cross-reference",
    Title("Gear Coupling Interchange Guide"),
    Table("""
        Northgate // Size | Torque // (lb-in) | Max Bore // (in) | Brand A // Size | Torque // (lb-in)
            | Max Bore // (in) | Brand B // Size | Torque // (lb-in)
        1010G | 10,080 | 1.875 | F 1 | 7,500 | 1.625 | 201 | 9,600
        1015G | 20,790 | 2.375 | F 1-1/2 | 18,900 | 2.125 | 201.5 | 17,000
        1020G | 37,800 | 2.875 | F 2 | 31,500 | 2.750 | 202 | 31,500
        """),
)

sheet("spare-parts",
    Title("NGX Couplings: Replacement Parts"),
    Table("""
        Coupling // Size | Element // Part No. | Hub // Part No. | Cap Screw // Kit | Cap Screw // Torque (lb-in)
            | Max Bore // (in) | Weight // (lb)
        10 | 7300015 | 7300240 | 7393101 | 204 | 2.13 | 1.4
        20 | 7300020 | 7300260 | 7393105 | 360 | 2.38 | 2.5
        30 | 7300025 | 7300290 | 7393109 | 360 | 2.88 | 4.1
        """),
)

sheet("selection-example",
    Title("Selection Example"),
    Text("A conveyor is driven by a servo motor through a planetary gearbox. The application data are:"),
    Table("""
        Ratio | 10
        Required output torque | 85 Nm
        Acceleration torque | 140 Nm
        Average input speed | 2,200 rpm
        Radial load | 1,200 N
        """, head=0, align="left"),
    Text("Result: NG090 with ratio 10 is chosen, since 85 Nm is below its nominal torque."),
    Table("""
        Model | Ratio | Nominal output torque (Nm) | Calculated torque (Nm) | Check
        NG060 | 10 | 40 | 85 | too small
        NG090 | 10 | 100 | 85 | OK
        """),
)

sheet("brakes-in-chinese",
    Title("DZ系列电磁制动器"),
    Table("""
        型号 | 额定转矩 // N·m | 最高转速 // r/min | 额定电压 // V | 轴孔直径 // mm | 转动惯量 // kg·m^{2} | 重量 // kg
        DZ-05 | 5 | 5000 | 24 | 12~15 | 0.00004 | 0.5
        DZ-10 | 10 | 5000 | 24 | 15~20 | 0.00012 | 0.9
        DZ-20 | 20 | 4000 | 24 | 20~25 | 0.00048 | 1.7
        """),
)

sheet("screw-jacks",
    Title("SJ Series Worm Gear Screw Jacks"),
    Table("""
        Model | SJ-10 | SJ-25 | SJ-50
        Max. lifting force (kN) | 10 | 25 | 50
        Screw | Tr20x4 | Tr30x6 | Tr40x7
        Ratio | 4:1 | 6:1 | 7:1
        Stroke per input turn (mm) | 1 | 1 | 1
        Max. input speed (rpm) | 1800 | 1800 | 1500
        Torque at full load (Nm) | 6.4 | 16 | 34
        Weight without stroke (kg) | 2.1 | 3.8 | 9
        """),
)

sheet("gearmotors",
    Title("GM37 DC Gearmotors with Planetary Gearbox"),
    Table("""
        Model | Ratio | Voltage (V) | No-load speed (rpm) | Rated torque (kg.cm) | Stall torque (kg.cm) | Current (A)
        GM37-19 | 19 | 12 | 530 | 1.2 | 8.5 | 0.7
        GM37-50 | 50 | 12 | 200 | 3.0 | 21 | 0.7
        GM37-100 | 100 | 12 | 100 | 5.5 | 34 | 0.7
        """),
)

sheet("freewheels",
    Title("Freiläufe Baureihe FKX"),
    Text("Als Rücklaufsperre, oder zusammen mit einer elastischen Kupplung."),
    Table("""
        Größe | Nenndrehmoment // [Nm] | Max. Drehzahl // [min^{-1}] | Bohrung // [mm] | Gewicht // [kg]
        FKX 20 | 420 | 4900 | 20 | 0,9
        FKX 30 | 1100 | 3400 | 30 | 2,2
        FKX 40 | 2000 | 2800 | 40 | 4,6
        """),
)

sheet("hose-couplings",
    Title("QD Series Quick Release Couplings"),
    Table("""
        Size | Thread | Bore (mm) | Working pressure (bar) | Flow (l/min) | Torque (Nm) | Weight (g)
        QD06 | G 1/4 | 6 | 350 | 12 | 35 | 120
        QD10 | G 3/8 | 10 | 300 | 23 | 70 | 210
        QD13 | G 1/2 | 13 | 250 | 45 | 90 | 330
        """),
)

sheet("spur-gears",
    Title("SSG Ground Spur Gears, Module 2"),
    Table("""
        Catalog No. | No. of teeth | Bore (mm) | Pitch dia. (mm) | Outside dia. (mm) | Allowable torque (N·m)
            | Backlash (mm) | Weight (kg)
        SSG2-20 | 20 | 15 | 40 | 44 | 46 | 0.10 | 0.24
        SSG2-30 | 30 | 18 | 60 | 64 | 79 | 0.10 | 0.57
        SSG2-40 | 40 | 20 | 80 | 84 | 114 | 0.12 | 1.0
        """),
)

sheet("clamp-screw-torques",
    Title("Mounting Instructions for NG Planetary Gearboxes"),
    Text("Tighten the clamping hub to the torque below."),
    Table("""
        Gearbox size | Motor shaft (mm) | Screw | Wrench size (mm) | Torque (Nm)
        NG060 | 14 | M4 | 3 | 4.5
        NG090 | 19 | M5 | 4 | 9.5
        NG120 | 24 | M6 | 5 | 16.5
        """),
)

sheet("coupling-assembly",
    Title("NGX Disc Couplings: Installation and Maintenance"),
    Text("Table 3: Locknut tightening values", 10),
    Table("""
        Coupling Size | Torque (lb-ft) | Torque (Nm) | Max. Speed (rpm) | Axial (in)
        125 | 13 | 18 | 6,500 | 0.018
        162 | 18 | 24 | 6,000 | 0.018
        200 | 25 | 34 | 5,500 | 0.020
        """),
)
