"""Coupling sheets. Each keeps to a way of laying out and wording that is met in the trade."""

from tests.drawing import JAPANESE, Beside, Blueprint, Footer, Page, Sketch, Stack, Style, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, vendor, series, *pages, **more):
    SHEETS.append(Sheet(name, "coupling", vendor, series, list(pages), **more))


# fmt: off
sheet("list-in-two-columns", "Redfield", "RBC|RBC21",
    Page(
        Title("RBC21-8-6-A"),
        Text("Redfield RBC21-8-6-A, 1/2\" x 3/8\" Bellows Coupling, Aluminum, Clamp Style, 1.313\" OD", 9),
        Text("""Description
            The RBC21-8-6-A has no backlash, and its balanced hubs run smoothly at speeds
            up to 10,000 RPM. Screws to DIN 912 12.9 give it the maximum torque."""),
        Text("Product Specifications", 11),
        Table("""
            = | | | ? min_bore in
            Bore (B1) | 0.5000 in | Small Bore (B2) | 0.3750 in
            = | outer in | | length in
            Outer Diameter (OD) | 1.313 in (33.3 mm) | Length (L) | 1.590 in (40.4 mm)
            =
            Cap Screw | M3 | Seating Torque | 2.1 Nm
            = | rated lb-in | | angular
            Rated Torque | 60 in-lb | Angular Misalignment | 1.5°
            = | max_torque lb-in | | radial in
            Peak Torque | 120 in-lb | Parallel Misalignment | 0.006 in
            = | stiffness lb-in*/deg | | axial in
            Torsional Stiffness | 400 lb-in/Deg | Axial Motion | 0.016 in
            = | inertia lb-in2 | | max_speed
            Moment of Inertia | 0.0357 lb-in^{2} | Maximum Speed | 10,000 RPM
            = | min_temp~max_temp °F | | mass lb
            Temperature | -40°F to 200°F | Weight (lbs) | 0.1410
            =
            Country of Origin | USA | Tariff Code | 8483.60.8000
            """, "size=21", head=0, align="left"),
        Footer("Redfield Manufacturing Co., Inc.  6 Mill Street, Marlow, MA 01752"),
    ),
    style=Style("zebra"),
    prose="""
        = ? max_bore | ? outer | ? length
        12.7 | 33.3 | 40.4
        """,
)

sheet("sizes-across-with-groups", "Mauer|Chr. Mauer", "TORVA-DS|TORVA",
    Page(
        Title("TORVA®-DS Lamellenkupplung"),
        Sketch("L l1 ØD"),
        Table("""
            Technische Daten und Hauptmaße | < | < | < | Größe | < | < | <
            ^ | ^ | ^ | ^ | 16 | 25 | 40 | 64 => size
            Nennmoment ^{1)} | < | T_{KN} | [Nm] | 190 | 290 | 450 | 720 => rated
            Stoßmoment ^{2)} | < | T_{KS} | [Nm] | 285 | 435 | 675 | 1080 => max_torque
            Wechselmoment | < | T_{KW} | [Nm] | 130 | 200 | 310 | 500
            Außendurchmesser | < | D | [mm] | 77 | 89 | 104 | 123 => outer
            Nabenbohrung | minimal | d_{min} | [mm] | 16 | 20 | 25 | 30 => min_bore
            ^ | maximal | d_{max} | [mm] | 32 | 40 | 50 | 55 => max_bore
            Maximale Drehzahl ^{3)} | < | n_{max} | [min^{-1}] | 13600 | 11800 | 10100 | 8500 => max_speed
            Zulässige // Verlagerungen ^{4)} | axial | ΔK_{a} | [mm] | 0,8 | 0,9 | 1,1 | 1,3 => axial
            ^ | radial | ΔK_{r} | [mm] | 0,3 | 0,3 | 0,4 | 0,45 => radial
            ^ | winklig | ΔK_{w} | [°] | 1,4 | 1,4 | 1,4 | 1,4 => angular
            Drehfedersteife | < | C_{T} | [10^{3} Nm/rad] | 72 | 140 | 150 | 374 => stiffness 1e3
            Winkelfedersteife | < | C_{w} | [Nm/rad] | 229 | 248 | 298 | 876
            """, head=2, stub=4),
        Text("Massenträgheitsmomente J [10^{-3} kgm²]", 10),
        Table("""
            Größe | 16 | 25 | 40 | 64
            Lamellenpaket | 0,08 | 0,13 | 0,30 | 0,81
            Nabe | 0,27 | 0,55 | 1,16 | 2,58
            Hülse | 0,39 | 0,76 | 1,61 | 3,70
            """),
        Text("""1) Gültig bei wechselnder Lastrichtung.  2) Gültig bei gleichbleibender Lastrichtung.
            3) Gilt nicht für Kupplung mit Sonderhülse.  4) Dürfen nicht gleichzeitig den Maximalwert erreichen.""", 6),
        Footer("Chr. Mauer GmbH + Co. KG, Eichenweg 1, 87600 Lindberg"),
    ),
    mark=",",
)

sheet("spider-materials", "Lakeside", "J|J Type",
    Page(
        Title("J Type Jaw Couplings"),
        Text("J Type Nominal Rated Torque Data", 11),
        Table("""
            Size | Max Bore | < | Spider Material | < | < | < | < | <
            ^ | ^ | ^ | NBR Torque | < | Urethane Torque | < | Bronze Torque | <
            ^ | in | mm | in-lbs | Nm | in-lbs | Nm | in-lbs | Nm
            = size | | max_bore | | rated element=NBR | | rated element=Urethane | | rated element=Bronze
            J050 | 5/8 | 16 | 26.3 | 2.97 | 39 | 4.4 | 50 | 5.6
            J070 | 3/4 | 19 | 43.2 | 4.88 | 65 | 7.3 | 114 | 12.9
            J090 | 1 | 25 | 144 | 16.3 | 216 | 24.4 | 401 | 45.3
            J100 | 1-3/8 | 35 | 417 | 47.1 | 626 | 70.7 | 1,134 | 128
            """),
        Text("Note: Bronze has a maximum speed of 250 RPM."),
        Footer("www.lakeside-inc.example        © Lakeside, Inc."),
    ),
    prose="speed | 250 => max_speed element=Bronze ?",
)

sheet("ratings-then-dimensions", "Lakeside", "CJX",
    Page(
        Title("CJX Series Curved Jaw Couplings"),
        Text("Performance Data", 11),
        Table("""
            Size | Spider | Torque (in-lbs) | < | Max // Speed // RPM | Wind-up angle // @ nominal
                | Misalignment | < | <
            ^ | ^ | Nominal | Maximum | ^ | ^ | Parallel (in) | Angular (deg) | Axial (in)
            = size | element | rated lb-in | max_torque lb-in | max_speed | | radial in | angular | axial in
            19/24 | 92 Shore A | 88 | 177 | 14,000 | 3.2° | .008 | 1.2 | .047
            ^ | 98 Shore A | 150 | 300 | ^ | ^ | ^ | ^ | ^
            24/32 | 92 Shore A | 310 | 620 | 10,600 | 3.2° | .009 | 0.9 | .055
            ^ | 98 Shore A | 530 | 1,060 | ^ | ^ | ^ | ^ | ^
            28/38 | 92 Shore A | 840 | 1,680 | 8,500 | 3.2° | .010 | 0.9 | .059
            ^ | 98 Shore A | 1,415 | 2,830 | ^ | ^ | ^ | ^ | ^
            """),
        Footer("© Lakeside, Inc."),
    ),
    Page(
        Title("CJX Series Curved Jaw Couplings"),
        Text("Dimensional Data (inch)", 11),
        Sketch("OAL LTB G"),
        Table("""
            Size | OAL | G | Min Bore | Max Bore | LTB | OD | HD | Weight // lbs
            = size | length in | | min_bore in | max_bore in | | outer in | | mass lb
            19/24 | 2.60 | 0.63 | 1/4 | 15/16 | 0.98 | 1.57 | 1.26 | 0.8
            24/32 | 3.07 | 0.71 | 5/16 | 1-1/4 | 1.18 | 2.17 | 1.57 | 1.5
            28/38 | 3.54 | 0.79 | 3/8 | 1-1/2 | 1.38 | 2.56 | 1.89 | 2.6
            """),
        Footer("© Lakeside, Inc."),
    ),
)

sheet("powers-of-ten-in-cells", "Nagara", "NDW|NDW-C",
    Page(
        Title("NDW Flexible Couplings - Disk Type"),
        Text("Dimensions    Unit: mm", 10),
        Table("""
            Part Number | A | L | W | F | M | Screw Tightening // Torque (N·m)
            = size | ? outer | | ? length
            NDW-19C | 19 | 9.2 | 25.5 | 3.3 | M2 | 0.5
            NDW-25C | 25 | 11 | 32.2 | 4 | M2.5 | 1
            NDW-34C | 34 | 12.5 | 37.4 | 4.3 | M3 | 1.5
            """),
        Text("Performance", 10),
        Table("""
            Part Number | Max. Bore // Diameter // (mm) | Rated // Torque^{*1} // (N·m)
                | Max. Rotational // Frequency // (min^{-1}) | Moment of // Inertia^{*2} // (kg·m^{2})
                | Static Torsional // Stiffness // (N·m/rad) | Max. Lateral // Misalignment // (mm)
                | Max. Angular // Misalignment // (°) | Max. Axial // Misalignment // (mm) | Mass^{*2} // (g)
            = size | max_bore | rated | max_speed | inertia | stiffness | radial | angular | axial | mass g
            NDW-19C | 8 | 1.5 | 33000 | 8.7×10^{-7} | 600 | 0.12 | 2 | ±0.2 | 18
            NDW-25C | 12 | 3 | 25000 | 2.7×10^{-6} | 1300 | 0.15 | 2 | ±0.3 | 29
            NDW-34C | 16 | 6 | 18000 | 1.2×10^{-5} | 3100 | 0.2 | 2 | ±0.4 | 68
            """, padding=3),
        Text("*1: No correction for load fluctuation is required.\n*2: These are values with max. bore diameter.", 6),
        Footer("Nagara Bolt Co., Ltd."),
    ),
    style=Style(size=7),
)

sheet("japanese-disc", "三光プーリ", "SDC|SDC-DA2",
    Page(
        Title("SDCモデル 金属板ばねカップリング"),
        Text("仕様", 11),
        Table("""
            型式 | 許容トルク // [N·m] | 許容誤差 | < | < | 最高回転速度 // [min^{-1}]
                | ねじりばね定数 // [N·m/rad] | 軸方向ばね定数 // [N/mm] | 慣性モーメント // [kg·m^{2}] | 質量 // [kg]
            ^ | ^ | 偏心 [mm] | 偏角 [°] | 軸方向 [mm] | ^ | ^ | ^ | ^ | ^
            = size | rated | radial | angular | axial | max_speed | stiffness | | inertia | mass
            SDC-020DA2 | 2 | 0.15 | 2 | ±0.33 | 10000 | 1850 | 32 | 3.43×10^{-6} | 0.035
            SDC-030DA2 | 5 | 0.18 | 2 | ±0.4 | 10000 | 4000 | 32 | 7.33×10^{-6} | 0.053
            SDC-040DA2 | 12 | 0.24 | 2 | ±0.6 | 10000 | 10000 | 40 | 29.5×10^{-6} | 0.134
            """, padding=3),
        Text("※最高回転速度は動バランスを考慮しておりません。", 6),
        Text("寸法    単位 [mm]", 11),
        Table("""
            型式 | 穴径 d1・d2 | < | 外径 D | 全長 L | LF | 締付トルク // [N·m]
            ^ | 最小 | 最大 | ^ | ^ | ^ | ^
            = size | min_bore | max_bore | outer | length
            SDC-020DA2 | 4 | 11 | 26 | 32.3 | 10.75 | 1.1
            SDC-030DA2 | 5 | 15 | 34 | 37.8 | 12.4 | 1.9
            SDC-040DA2 | 8 | 22 | 44 | 48 | 15.5 | 4.1
            """),
        Footer("三光プーリ株式会社"),
    ),
    style=Style(ideographs=JAPANESE, size=7),
)

sheet("gravitational-units", "Hanil", "HGC",
    Page(
        Title("HGC Type Gear Coupling"),
        Table("""
            Size | Torque Rating // (kgf·m) | Max. Speed // (rpm) | Bore Dia. (mm) | < | Dimensions (mm) | < | <
                | GD^{2} // (kgf·m^{2}) | Weight // (kg) | Grease // Q'ty (kg)
            ^ | ^ | ^ | Min. | Max. | A | B | Gap | ^ | ^ | ^
            = size | rated kgf | max_speed | min_bore | max_bore | ? outer | ? length | | inertia GD2 | mass
            112 | 80.4 | 4,000 | 17 | 40 | 112 | 108 | 8 | 0.020 | 4.3 | 0.055
            140 | 205 | 4,000 | 22 | 56 | 140 | 134 | 8 | 0.061 | 9.3 | 0.11
            180 | 482 | 4,000 | 32 | 71 | 180 | 190 | 10 | 0.21 | 19 | 0.18
            224 | 1,010 | 3,600 | 40 | 90 | 224 | 236 | 12 | 0.66 | 36 | 0.36
            """),
        Footer("HANIL COUPLING CO., LTD."),
    ),
)

sheet("symbols-under-words", "Flemming", "N-ORBEX",
    Page(
        Text("Flexible couplings", 9),
        Title("N-ORBEX series"),
        Table("""
            Size | Rated // torque | Maximum // torque | Fatigue // torque | Maximum // speed | Dimensions in mm | < | <
                | < | Mass moment // of inertia | Article No.^{1)} | Weight
            ^ | T_{KN} | T_{Kmax} | T_{KW} | n_{Kmax} | Bore with keyway to DIN 6885 | < | DA | LG | J | ^ | m
            ^ | kNm | kNm | kNm | rpm | min. | max. | ^ | ^ | kgm^{2} | ^ | kg
            = size | rated 1e3 | max_torque 1e3 | | max_speed | min_bore | max_bore | ? outer | ? length | inertia
                | | mass
            200 | 1.34 | 2.68 | 0.20 | 3900 | 30 | 85 | 200 | 164 | 0.08 | 7KB0204-0AA | 19
            250 | 2.8 | 5.6 | 0.42 | 3100 | 46 | 100 | 250 | 205 | 0.25 | 7KB0204-2AA | 37
            315 | 5.5 | 11 | 0.83 | 2450 | 50 | 120 | 315 | 255 | 0.72 | 7KB0204-4AA | 68
            400 | 10.3 | 20.6 | 1.55 | 2000 | 66 | 150 | 400 | 325 | 2.2 | 7KB0204-6AA | 130
            """, padding=3),
        Text("Ordering example: N-ORBEX coupling, size 200, bore 40H7 mm, with keyway to DIN 6885 and set screw."),
        Footer("7/12        © Flemming GmbH 2020"),
    ),
    style=Style("level", size=7),
)

sheet("paired-rows-of-units", "Nullmax", "CDX",
    Page(
        Title("CDX Series Composite Disc Couplings"),
        Table("""
            Model | Continuous // Torque | Peak // Torque | Torsional // Stiffness | Maximum // Speed
                | Maximum Misalignments | < | < | Weight | Inertia
            ^ | ^ | ^ | ^ | ^ | Angular | Parallel | Axial | ^ | ^
            ^ | in-lbs // (Nm) | in-lbs // (Nm) | in-lbs/Deg // (Nm/Rad) | RPM | Degrees | Inch // (mm) | Inch // (mm)
                | lb // (kg) | lb-in^{2} // (kg-cm^{2})
            = size | rated #2 | max_torque #2 | stiffness #2 | max_speed | angular | radial #2 | axial #2 | mass #2
                | inertia #2 kgcm2
            CDX18 | 180 // (20.3) | 360 // (40.7) | 1,800 // (11,650) | 14,000 | 3 | 0.004 // (0.10) | 0.030 // (0.76)
                | 0.43 // (0.195) | 0.16 // (0.47)
            CDX22 | 270 // (30.5) | 540 // (61.0) | 2,680 // (17,350) | 12,000 | 3 | 0.006 // (0.15) | 0.036 // (0.91)
                | 0.88 // (0.40) | 0.49 // (1.43)
            CDX30 | 800 // (90.4) | 1,600 // (181) | 6,640 // (42,980) | 9,000 | 3 | 0.010 // (0.25) | 0.050 // (1.27)
                | 2.25 // (1.02) | 2.50 // (7.32)
            """),
        Footer("Nullmax, Inc.  Phone 763-555-0100"),
    ),
    style=Style("zebra", size=7),
)

sheet("peak-torque-only", "Hertford", "Herti-M",
    Page(
        Title("Herti-M membrane couplings"),
        Text("PERFORMANCE", 10),
        Table("""
            Coupling // Size | Peak // torque // Nm | Max compensation | < | < | Torsional | <
                | Moment of inertia // kgm^{2} x 10^{-8} | Mass // kg x 10^{-3}
            ^ | ^ | Angular // deg | Radial // mm | Axial // ± mm | Rate // deg / Nm | Stiffness // Nm / rad | ^ | ^
            = size | max_torque | angular | radial | axial | | stiffness | inertia 1e-8 | mass g
            19 | 0.9 | 4 | 0.2 | 0.2 | 0.40 | 145 | 50 | 10
            26 | 2.3 | 4 | 0.2 | 0.2 | 0.14 | 400 | 160 | 18
            33 | 5.6 | 3 | 0.2 | 0.2 | 0.06 | 935 | 730 | 46
            41 | 11.3 | 2 | 0.2 | 0.2 | 0.03 | 1980 | 2220 | 92
            """),
        Text("Select a size where peak torque exceeds the application torque x service factor."),
        Table("""
            Nature of load | Service factor
            Uniform | 1.5
            Shock | 3
            """),
        Footer("Hertford Engineering Industries Ltd"),
    ),
)

sheet("horsepower-at-speeds", "Woodbury", "Tru-Sleeve",
    Page(
        Title("Tru-Sleeve® Couplings"),
        Text("COUPLING RATINGS", 10),
        Table("""
            Size | HP @ RPM | < | < | Torque // (in. lbs.) | Stiffness // (in. lbs./rad) | Max // RPM
                | Parallel // (in.) | Max Bore // (in.)
            ^ | 100 | 1160 | 1750 | ^ | ^ | ^ | ^ | ^
            = size | | | | rated lb-in | stiffness lb-in | max_speed | radial in | max_bore in
            4 | .19 | 2.2 | 3.3 | 120 | 458 | 7600 | .010 | 1
            5 | .38 | 4.4 | 6.7 | 240 | 916 | 7600 | .015 | 1-1/8
            6 | .71 | 8.3 | 12.5 | 450 | 1718 | 6000 | .015 | 1-7/16
            7 | 1.15 | 13.3 | 20.1 | 725 | 2769 | 5250 | .020 | 1-5/8
            """),
        Footer("P-1690-WB  4/19        Woodbury's Incorporated"),
    ),
    style=Style("open"),
)

sheet("power-is-the-only-rating", "Dalton", "TIRE-LINK",
    Page(
        Title("TIRE-LINK Couplings"),
        Table("""
            Coupling // Size | Min. // Bore | Max. // Bore | HP/100 // RPM | Max. // RPM | Outside // Diameter
                | Overall // Length | Weight // (Lbs.) | WR^{2} // (Lb-In^{2})
            = size | min_bore in | max_bore in | rated hp/100rpm | max_speed | outer in | length in | mass lb
                | inertia lb-in2
            TX40 | 1/2 | 1 1/8 | 0.68 | 4500 | 4.25 | 3.00 | 4.2 | 7.2
            TX50 | 1/2 | 1 3/8 | 1.43 | 4500 | 5.25 | 3.50 | 6.7 | 11.5
            TX60 | 1/2 | 1 5/8 | 2.86 | 4000 | 6.50 | 4.13 | 11.2 | 34.6
            TX70 | 3/4 | 2 1/8 | 3.49 | 3600 | 7.38 | 4.75 | 16.3 | 64.8
            """),
        Text("All dimensions in inches. Weight and inertia are for the complete coupling."),
        Footer("© 2017 Dalton Industrial, Inc."),
    ),
    style=Style("booktabs"),
)

sheet("characteristics-by-size", "Fairburn", "Fairflex",
    Page(
        Title("Fairflex Tyre Couplings"),
        Text("POWER RATINGS (kW)", 10),
        Table("""
            Speed // rev/min | Coupling Size | < | < | <
            ^ | F40 | F50 | F60 | F70
            100 | 0.25 | 0.69 | 1.33 | 2.62
            960 | 2.41 | 6.63 | 12.8 | 25.1
            1440 | 3.62 | 9.95 | 19.2 | 37.7
            """, head=2),
        Text("PHYSICAL CHARACTERISTICS", 10),
        Table("""
            Characteristics | Coupling Size | < | < | <
            ^ | F40 | F50 | F60 | F70 => size
            Maximum speed rev/min | 4500 | 4500 | 4000 | 3600 => max_speed
            Nominal Torque Nm T_{KN} | 24 | 66 | 127 | 250 => rated
            Maximum Torque Nm T_{K MAX} | 64 | 160 | 318 | 487 => max_torque
            Torsional Stiffness Nm/° | 5 | 13 | 26 | 41 => stiffness /deg
            Max. parallel misalignment mm | 1.1 | 1.3 | 1.6 | 1.9 => radial
            Maximum end float mm ± | 1.3 | 1.7 | 2.0 | 2.3 => axial
            Approximate mass of tyre kg | 0.1 | 0.3 | 0.5 | 0.7
            Alternating Torque ± Nm @ 10Hz T_{KW} | 11 | 26 | 53 | 81
            Resonance Factor V_{R} | 7 | 7 | 7 | 7
            """, head=2),
        Footer("Fairburn Power Transmission Ltd"),
    ),
    style=Style("white"),
)

sheet("portuguese", "Andrade|Metalúrgica Andrade", "AE",
    Page(
        Title("ACOPLAMENTO ELÁSTICO LINHA AE"),
        Text("Absorve choques e vibrações, e trabalha na horizontal ou na vertical. Não requer lubrificação."),
        Table("""
            CÓD. | MODELO | D | L | Ø FURO // MÁX. (mm) | FURO // GUIA (mm) | TORQUE // kgf.m | rpm // MÁX.
                | J // kgm² | PESO // kg | DESALINHAMENTO | < | <
            ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | AXIAL // ± mm | RADIAL // mm | ANGULAR // graus
            = | size | ? outer | ? length | max_bore | | rated kgf | max_speed | inertia | mass | axial | radial
                | angular
            9.10 | AE 67 | 67 | 62,5 | 30 | 10 | 4,0 | 9.300 | 0,0004 | 1,0 | 0,5 | 0,3 | 1,5
            9.11 | AE 82 | 82 | 83 | 38 | 14 | 9,0 | 7.600 | 0,0012 | 1,9 | 1,0 | 0,3 | 1,5
            9.12 | AE 97 | 97 | 103 | 45 | 14 | 18,9 | 6.450 | 0,0028 | 3,3 | 1,0 | 0,4 | 1,5
            9.13 | AE 112 | 112 | 123,5 | 50 | 14 | 30,0 | 5.600 | 0,0052 | 5,0 | 1,0 | 0,4 | 1,2
            """, padding=3),
        Footer("Metalúrgica Andrade Ltda. - Rua das Palmeiras, 210 - Caxias do Sul - RS"),
    ),
    mark=",", style=Style(size=7),
)

sheet("spanish-and-english", "Urola|Acoplamientos Urola", "UMT",
    Page(
        Title("Acoplamientos de dientes / Gear couplings"),
        Title("Tipo UMT / Type UMT", 13),
        Table("""
            Tamaño // Size | Par nominal // Nominal torque | Par máximo // Max. torque | Velocidad máx. // Max. speed
                | Agujero / Bore | < | Momento de inercia // Moment of inertia | Peso // Weight | Grasa // Grease
            ^ | daNm | daNm | r.p.m. | mín. mm | máx. mm | kgm² | kg | kg
            = size | rated 10 | max_torque 10 | max_speed | min_bore | max_bore | inertia | mass
            42 | 101 | 202 | 8.600 | 13 | 44 | 0,0055 | 5 | 0,04
            55 | 246 | 492 | 6.600 | 16 | 58 | 0,021 | 10 | 0,06
            70 | 471 | 942 | 5.600 | 20 | 75 | 0,048 | 17 | 0,17
            90 | 854 | 1.708 | 4.700 | 25 | 95 | 0,125 | 28 | 0,24
            """, padding=3),
        Footer("Acoplamientos Urola, S.A. · Zizurkil"),
    ),
    mark=",", style=Style(size=7),
)

sheet("french-without-rules", "Perrin", "PERLASTIC",
    Page(
        Title("Accouplements élastiques PERLASTIC"),
        Text("Caractéristiques techniques", 11),
        Table("""
            Taille | Couple // nominal | Couple // maxi | Vitesse // maxi | Alésage // mini | Alésage // maxi
                | Désalignement // radial | Désalignement // angulaire | Moment // d'inertie | Masse
            . | (N.m) | (N.m) | (tr/min) | (mm) | (mm) | (mm) | (°) | (kg.m²) | (kg)
            = size | rated | max_torque | max_speed | min_bore | max_bore | radial | angular | inertia | mass
            S1 | 80 | 200 | 7 000 | 10 | 28 | 0,3 | 2 | 0,0009 | 1,2
            S2 | 250 | 620 | 5 500 | 14 | 42 | 0,4 | 2 | 0,0046 | 3,4
            S3 | 700 | 1 750 | 4 000 | 19 | 55 | 0,5 | 2 | 0,021 | 8,1
            S4 | 1 600 | 4 000 | 3 000 | 24 | 75 | 0,7 | 2 | 0,083 | 17,5
            """),
        Footer("Perrin SARL - 12 rue des Forges, Vierzon"),
    ),
    mark=",", style=Style("none", "Times-Roman", 9, "right"),
)

sheet("italian-hardnesses", "Sartori", "SARFLEX",
    Page(
        Title("Giunti elastici senza gioco SARFLEX®"),
        Text("Caratteristiche tecniche", 11),
        Table("""
            Grandezza | Durezza // stella | Coppia [Nm] | < | Velocità max // [giri/min]
                | Rigidità torsionale [Nm/rad] | < | Rigidità radiale // [N/mm] | Disallineamenti | < | <
            ^ | ^ | nominale | massima | ^ | statica | dinamica | ^ | assiale // [mm] | radiale // [mm]
                | angolare // [°]
            = size | element | rated | max_torque | max_speed | stiffness | dynamic | | axial | radial | angular
            14 | 92 Sh A | 7,5 | 15 | 19.000 | 115 | 340 | 330 | 1,0 | 0,15 | 1,0
            ^ | 98 Sh A | 12,5 | 25 | ^ | 170 | 510 | 650 | ^ | 0,09 | 0,9
            19 | 92 Sh A | 10 | 20 | 14.000 | 570 | 1.720 | 1.120 | 1,2 | 0,10 | 1,0
            ^ | 98 Sh A | 17 | 34 | ^ | 860 | 2.580 | 2.010 | ^ | 0,06 | 0,9
            24 | 92 Sh A | 35 | 70 | 10.600 | 1.430 | 4.300 | 1.480 | 1,4 | 0,14 | 1,0
            ^ | 98 Sh A | 60 | 120 | ^ | 2.060 | 6.190 | 2.560 | ^ | 0,10 | 0,9
            """, padding=3),
        Footer("Sartori S.r.l. - Cusago (MI)"),
    ),
    mark=",", style=Style(size=7),
)

sheet("chinese-standard", "恒力|泊头市恒力", "LMX",
    Page(
        Title("LMX型梅花形弹性联轴器"),
        Text("基本参数和主要尺寸 (GB/T 5272-2002)", 10),
        Table("""
            型号 | 公称转矩 // Tn // N·m | 许用转速 // [n] // r/min | 轴孔直径 // d1, d2 // mm | 轴孔长度 // L // mm
                | 外径 // D // mm | 质量 // kg | 转动惯量 // kg·m^{2} | 许用补偿量 | < | <
            ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | 径向 // mm | 轴向 // mm | 角向 // (°)
            = size | rated | max_speed | min_bore~max_bore | | outer | mass | inertia | radial | axial | angular
            LMX1 | 25 | 15300 | 12~25 | 32 | 50 | 0.66 | 0.0002 | 0.5 | 1.2 | 2
            LMX2 | 50 | 12000 | 16~30 | 38 | 60 | 0.93 | 0.0004 | 0.6 | 1.3 | 2
            LMX3 | 100 | 10900 | 20~32 | 40 | 70 | 1.41 | 0.0009 | 0.8 | 1.5 | 2
            LMX4 | 140 | 9000 | 22~40 | 45 | 85 | 2.18 | 0.0020 | 0.8 | 2.0 | 2
            """),
        Footer("泊头市恒力联轴器有限公司"),
    ),
)

sheet("shop-page-for-a-coupling", "Antriebswelt", "MBK",
    Page(
        Text("Startseite / Kupplungen / Metallbalgkupplungen          Warenkorb 0,00 EUR"),
        Title("Metallbalgkupplung MBK 60", 14),
        Text("Artikelnummer: 60151420      89,40 EUR zzgl. 19 % MwSt.      Lieferzeit 2-3 Tage"),
        Text("Technische Daten", 11),
        Table("""
            = | | -
            Nenndrehmoment | 60 | Nm => rated
            Max. Drehzahl | 10.000 | 1/min => max_speed
            Torsionssteife | 76 | 10³ Nm/rad => stiffness 1e3
            Bohrungsbereich | 14 - 35 | mm => min_bore~max_bore
            Außendurchmesser | 66 | mm => outer
            Gesamtlänge | 83 | mm => length
            Max. Axialversatz | 1,5 | mm => axial
            Max. Lateralversatz | 0,2 | mm => radial
            Max. Winkelversatz | 1 | Grad => angular
            Trägheitsmoment | 3.200 | gcm² => inertia gcm2
            Anzugsmoment der Schrauben | 40 | Nm
            Gewicht | 480 | g => mass g
            Versandgewicht | 0,65 | kg
            """, "size=60", head=0, align="left"),
        Footer("© 2024 Antriebswelt GmbH · Impressum · AGB"),
    ),
    mark=",", style=Style("level"),
)

sheet("coupling-drawing", "Corvus", "CVB",
    Blueprint(
        Sketch("Ø40 17 56"),
        Text("""TECHNICAL DATA:
            RATED TORQUE: 10 Nm
            MAX. TORQUE: 20 Nm
            MAX. SPEED: 12000 RPM
            TORSIONAL STIFFNESS: 2.6 Nm/arcmin
            MOMENT OF INERTIA: 0.16 kgcm²
            SCREW TIGHTENING TORQUE: 4.5 Nm"""),
        Table("""
            CORVUS MOTION LTD | < | <
            TITLE // BELLOWS COUPLING CVB-40 | < | MATERIAL // 1.4571
            DWG NO. // 400-1187 | SCALE // 2:1 | SHEET // 1 OF 1
            """, align="left"),
    ),
    prose="""
        = size | rated | max_torque | max_speed | stiffness /arcmin | inertia kgcm2
        40 | 10 | 20 | 12000 | 2.6 | 0.16
        """,
)


def one_disc_coupling(size, torque, peak, speed, bore, stiffness, mass, inertia):
    return Page(
        Title(f"Series KDX Disc Coupling, Size {size}"),
        Beside(
            Sketch("A B C"),
            Stack(
                Text("Specifications", 11),
                Table(f"""
                    Max. continuous torque (lb-ft) | {torque} => rated lb-ft
                    Peak overload torque (lb-ft) | {peak} => max_torque lb-ft
                    Max. speed, not balanced (rpm) | {speed} => max_speed
                    Max. speed, balanced (rpm) | 14,000 => balanced
                    Max. bore (in) | {bore} => max_bore in
                    Torsional stiffness (lb-ft/rad x 10^{{6}}) | {stiffness} => stiffness 1e6*lb-ft
                    Total weight (lb) | {mass} => mass lb
                    Total WR^{{2}} (lb-in^{{2}}) | {inertia} => inertia lb-in2
                    Weight change per inch of spacer (lb) | 0.31
                    """, f"size={size}", head=0, align="left"),
            ),
        ),
        Footer("© 2022 Kepler Drives Corporation"),
    )


sheet("file-for-each-size", "Kepler", "KDX",
    one_disc_coupling(103, "330", "660", "9,700", "1 5/8", "0.021", "10.2", "22.4"),
    one_disc_coupling(153, "1,050", "2,100", "7,500", "2 1/2", "0.075", "24.8", "106"),
    style=Style("level"), file_for_each_page=True,
)

sheet("ounce-inches", "Pelham", "HB",
    Page(
        Title("HB Series Miniature Beam Couplings"),
        Table("""
            Catalog Number | O.D. // (in.) | Length // (in.) | Bore Range // (in.) | Rated Torque // (oz-in)
                | Inertia // (x 10^{-4} oz-in-s^{2}) | Angular // Offset | Parallel // Offset (in.) | Weight // (oz.)
            = size | outer in | length in | min_bore~max_bore in | rated oz-in | inertia 1e-4*oz-in | angular
                | radial in | mass oz
            HB050 | .500 | .750 | .125 - .188 | 56 | 0.17 | 5° | .010 | .2
            HB075 | .750 | .900 | .125 - .250 | 160 | 1.05 | 5° | .010 | .6
            HB100 | 1.000 | 1.250 | .250 - .375 | 420 | 4.70 | 5° | .010 | 1.4
            """),
        Footer("Pelham Products Company, Inc."),
    ),
    style=Style("pieces", "Courier", 7),
)

sheet("two-series-on-a-page", "Okuda", "OD",
    Page(
        *(
            block
            for series, name, rows in [
                ("OD", "Oldham", """OD-25 | 30 | 60 | 6,000 | 1.9 | 0.031 | 27
                    OD-32 | 70 | 140 | 4,800 | 2.4 | 0.098 | 58"""),
                ("OS", "Slit", """OS-25 | 20 | 40 | 9,000 | 0.15 | 0.026 | 31
                    OS-32 | 40 | 80 | 7,500 | 0.20 | 0.092 | 66"""),
            ]
            for block in (
                Title(f"{series} Series {name} Couplings"),
                Table(f"""
                    Model | Rated Torque // (kgf·cm) | Max. Torque // (kgf·cm) | Max. Speed // (r/min)
                        | Allowable Eccentricity // (mm) | Inertia // (×10^{{-3}} kgf·cm·s^{{2}}) | Mass // (g)
                    = size | rated 0.01*kgf | max_torque 0.01*kgf | max_speed | radial | inertia 1e-5*kgf | mass g
                    {rows}
                    """, f"series={series}"),
            )
        ),
        Footer("Okuda Seiki Co., Ltd."),
    ),
)

sheet("korean-miniatures", "Sungwon", "SDW|SDW-C",
    Page(
        Title("SDW Series Double Disk Type Coupling"),
        Table("""
            Product // Number | Dimension (±0.3) | < | Fastening // Bolt M | Fastening // Torque // (N·m)
                | Max·RPM // (min^{-1}) | Max // Torque // (N·m) | Rated // Torque // (N·m)
                | Torsional // Stiffness // (N·m/rad) | Moment of // Inertia // (kg·m^{2}) | Mass // (g)
                | Permissible Misalignment | < | <
            ^ | D | L | ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | Angle // (°) | Parallel // (mm) | End-Play // (±mm)
            = size | ? outer | ? length | | | max_speed | max_torque | rated | stiffness | inertia | mass g | angular
                | radial | axial
            SDW-22C | 22.2 | 22.2 | M2.6 | 1.0 | 12,000 | 2.2 | 1.1 | 400 | 1.3×10^{-6} | 18 | 1.5 | 0.12 | 0.2
            SDW-31C | 31.8 | 29.5 | M3 | 1.7 | 10,000 | 6.0 | 3.0 | 1,300 | 5.5×10^{-6} | 38 | 1.5 | 0.15 | 0.4
            SDW-42C | 42.5 | 39.7 | M4 | 3.5 | 8,000 | 14 | 7.0 | 2,000 | 3.3×10^{-5} | 120 | 1.5 | 0.18 | 0.5
            """, padding=3),
        Footer("Sungwon Machinery Co., Ltd."),
    ),
    style=Style(size=6.5),
)

sheet("chinese-with-loose-english", "菱科|广州菱科", "LK|LK20",
    Page(
        Title("LK20系列 夹紧式梅花联轴器"),
        Text("技术参数 Specifications", 10),
        Table("""
            型号 // Model | 额定扭矩 // Rated Torque // (N.m) | 最大扭矩 // Max. Torque // (N.m)
                | 最高转速 // Max. Rotational // Frequency (rpm) | 惯性力矩 // Moment of // Inertia (Kg.m^{2})
                | 静态扭矩刚性 // Static Torsional // Stiffness (N.m/rad)
                | 容许径向偏差 // Errors of // Eccentricity (mm)
                | 容许角向偏差 // Errors of // Angularity (°) | 容许轴向偏差 // Errors of Shaft // End-play (mm)
                | 重量 // N.W. // (g)
            = size | rated | max_torque | max_speed | inertia | stiffness | radial | angular | axial | mass g
            LK20-C25 | 5 | 10 | 17000 | 2.2×10^{-6} | 260 | 0.02 | 1 | +0.6 | 28
            LK20-C30 | 7.4 | 14.8 | 12000 | 5.9×10^{-6} | 510 | 0.02 | 1 | +0.6 | 46
            LK20-C40 | 9.5 | 19 | 10000 | 3.1×10^{-5} | 550 | 0.02 | 1 | +0.8 | 154
            """, padding=3),
        Footer("广州菱科自动化设备有限公司"),
    ),
    style=Style(size=6.5),
)

sheet("bellows-in-two-lengths", "Rainer", "BKX",
    Page(
        Title("MODEL BKX"),
        Text("BELLOWS COUPLING WITH CLAMPING HUB   15 - 150 Nm", 10),
        Table("""
            SIZE | < | 15 | < | 60 | < | 150 | < => size
            Rated torque (Nm) | T_{KN} | 15 | < | 60 | < | 150 | < => rated
            Overall length (mm) | A^{-2} | 59 | 66 | 83 | 93 | 95 | 107 => length
            Outside diameter (mm) | B | 49 | < | 66 | < | 81 | < => outer
            Fit length (mm) | C | 22 | < | 31 | < | 36 | <
            Inside diameter possible // from Ø to Ø H7 (mm) | D_{1/2} | 8-28 | < | 12-35 | < | 19-42 | <
                => min_bore~max_bore
            Tightening torque of the // fastening screw (Nm) | E | 8 | < | 40 | < | 70 | <
            Moment of inertia (10^{-3} kgm^{2}) | J_{ges} | 0.06 | 0.07 | 0.32 | 0.35 | 1.9 | 2 => inertia 1e-3
            Hub material | . | Al // optional steel | < | Al // optional steel | < | steel // optional Al | <
            Approximate weight (kg) | . | 0.16 | < | 0.48 | < | 1.85 | < => mass
            Torsional stiffness (10^{3} Nm/rad) | C_{T} | 20 | 15 | 76 | 55 | 175 | 110 => stiffness 1e3
            Axial ± (mm) | Max. // values | 1 | 2 | 1.5 | 2 | 2 | 3 => axial
            Lateral ± (mm) | ^ | 0.15 | 0.2 | 0.2 | 0.25 | 0.2 | 0.25 => radial
            Angular ± (degree) | ^ | 1 | 1.5 | 1 | 1.5 | 1 | 1.5 => angular
            Axial spring stiffness (N/mm) | C_{a} | 25 | 15 | 72 | 48 | 82 | 52
            """, stub=2),
        Footer("Rainer Antriebselemente GmbH"),
    ),
    style=Style("white"),
)

sheet("coupling-symbols-only", "Ringwald", "AKX|GWB AKX",
    Page(
        Title("Metal Bellows Couplings Series AKX"),
        Table("""
            Size | d_{1};d_{2} // min-max | T_{KN} | n_{max} | C_{Tdyn} | C_{r} | ΔK_{a} | ΔK_{w} | ΔK_{r} | J | T_{A1}
                | Gw
            . | mm | Nm | 1/min | 10^{3} Nm/rad | N/mm | mm | degree | mm | 10^{-3} kgm^{2} | Nm | kg
            = size | min_bore~max_bore | rated | max_speed | dynamic 1e3 | | axial | angular | radial | inertia 1e-3
                | | mass
            18 | 8 - 26 | 22 | 12700 | 6 | 85 | 0,5 | 1,5 | 0,2 | 0,06 | 6 | 0,14
            30 | 10 - 30 | 36 | 10200 | 25 | 220 | 0,5 | 1,5 | 0,2 | 0,1 | 12 | 0,26
            60 | 12 - 35 | 75 | 8600 | 50 | 330 | 0,5 | 1,5 | 0,2 | 0,3 | 30 | 0,43
            """),
        Footer("Ringwald Power Transmission GmbH"),
    ),
    mark=",", style=Style("zebra"),
)

sheet("series-over-the-sizes", "Jacobi", "KMX",
    Page(
        Title("Metallbalgkupplung Reihe KMX"),
        Text("technische Daten:", 10),
        Table("""
            KMX // Größe | Nenn- // moment // [Nm] | Trägheits- // moment // [10^{-3}kgm^{2}]
                | Torsions- // steife // [Nm/arcmin] | max. Wellen- // versatz [mm] | < | axiale // Federrate // [N/mm]
                | Masse // ca. // [kg] | ØD1/2 | < | nmax // [Upm]
            ^ | ^ | ^ | ^ | axial± | lateral | ^ | ^ | min | max | ^
            = size | rated | inertia 1e-3 | stiffness /arcmin | axial | radial | | mass | min_bore | max_bore
                | max_speed
            20 | 20 | 0,14 | 5,2 | 0,8 | 0,25 | 51 | 0,3 | 8 | 32 | 20000
            60 | 60 | 0,29 | 8,7 | 0,9 | 0,3 | 49 | 0,5 | 13 | 35 | 17000
            170 | 170 | 0,83 | 17,5 | 1 | 0,3 | 80 | 0,8 | 18 | 43 | 14000
            """),
        Text("Temperaturbereich: -40°C bis +300°C"),
        Footer("JACOBI Antriebstechnik GmbH"),
    ),
    mark=",", prose="range | -40 to 300 => min_temp~max_temp",
)

sheet("type-and-number", "Misawa", "CPDX",
    Page(
        Title("Disc Couplings - High Torque, Clamping"),
        Table("""
            Part Number | < | Allowable // Torque // (N·m) | Allowable Angular // Misalignment (°)
                | Allowable Lateral // Misalignment (mm) | Static Torsional // Spring Constant // (N·m/rad)
                | Max. Rotational // Speed (r/min) | Moment of // Inertia (kg·m^{2})
                | Allowable Axial // Misalignment (mm)
                | Compensation // Factor | Mass // (g) | Unit Price
            Type | D | ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^ | ^
            = | size | rated | angular | radial | stiffness | max_speed | inertia | axial | | mass g
            CPDX | 19 | 0.7 | 1.5 | 0.12 | 200 | 10000 | 8.7x10^{-7} | ±0.5 | 2 | 18 | 31.20
            ^ | 25 | 1 | ^ | ^ | 450 | 8000 | 2.7x10^{-6} | ^ | ^ | 25 | 35.80
            ^ | 32 | 2.5 | ^ | 0.15 | 1100 | 6000 | 9.6x10^{-6} | ^ | ^ | 60 | 41.10
            """, head=2, padding=3),
        Footer("© MISAWA Corporation"),
    ),
    style=Style(size=6.5),
)

sheet("article-numbers-and-sizes", "Maedel", "RNX",
    Page(
        Title("Elastic Couplings RNX"),
        Text("Material: hubs of grey cast iron. Temperature range -20°C to +80°C.\nOrdering details: e.g. 605 301 00"),
        Table("""
            Product No. | Size | Torque | < | Speed // max. // min^{-1} | Bore d | < | D // mm | L // mm | Weight // kg
            ^ | ^ | nominal // Nm | peak // Nm | ^ | pilot // mm | max. // mm | ^ | ^ | ^
            = | size | rated | max_torque | max_speed | | max_bore | ? outer | ? length | mass
            605 301 00 | 19 | 10 | 20 | 14000 | 5 | 24 | 40 | 66 | 0,33
            605 302 00 | 24 | 35 | 70 | 10600 | 7 | 32 | 55 | 78 | 0,68
            605 303 00 | 28 | 95 | 190 | 8500 | 9 | 38 | 65 | 90 | 1,16
            """),
        Footer("Maedel GmbH"),
    ),
    mark=",", style=Style("none"), prose="range | -20 to 80 => min_temp~max_temp ?",
)

sheet("units-in-the-cells", "Pelham", "PJC",
    Page(
        Title("PJC Series Jaw Couplings"),
        Table("""
            Part No. | Outside Dia. | Length | Max. Bore | Rated Torque | Max. Speed | Parallel Offset | Weight
            = size | outer in | length in | max_bore in | rated lb-in | max_speed | radial in | mass oz
            PJC-10 | 0.59" | 0.86" | 1/4" | 17 in-lbs | 8,000 rpm | .005" | 0.3 oz
            PJC-16 | 1.00" | 1.25" | 1/2" | 75 in-lbs | 8,000 rpm | .006" | 1.2 oz
            PJC-26 | 1.63" | 2.17" | 3/4" | 150 in-lbs | 6,000 rpm | .008" | 5.1 oz
            """),
        Footer("Pelham Products Company, Inc."),
    ),
    style=Style("level"),
)

sheet("dimensions-in-another-file", "Kepler", "KGX",
    *(
        Page(Title("KGX Series Gear Couplings"), Table(table), Footer("© 2022 Kepler Drives Corporation"))
        for table in (
            """Size | Rated torque [Nm] | Max. speed [rpm]
            = size | rated | max_speed
            10 | 930 | 8500
            15 | 2000 | 7700
            20 | 3500 | 6900""",
            """Size | Max. bore [mm] | Outside diameter [mm] | Overall length [mm]
            = size | max_bore | outer | length
            10 | 50 | 111 | 89
            15 | 64 | 152 | 103
            20 | 80 | 178 | 127""",
        )
    ),
    file_for_each_page=True,
)
