"""Gear, grid, disc and rubber couplings for pumps and mills, as their catalogs in several countries set them out."""

from tests.drawing import JAPANESE, Footer, Page, Sketch, Style, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, vendor, series, *pages, **more):
    SHEETS.append(Sheet(name, "coupling", vendor, series, list(pages), **more))


# fmt: off
sheet("chinese-lists-of-bores", "泰兴|泰兴传动", "GCLD",
    Page(
        Title("GCLD型鼓形齿式联轴器"),
        Text("基本参数和主要尺寸      mm", 10),
        Table("""
            型号 | 公称扭矩 // Tn(kN·m) | 许用转速 // [n](r/min) | 轴孔直径 // d1、d2 | 轴孔长度 L | < | D
                | 转动惯量 // (kg·m^{2}) | 润滑脂用量 // (mL) | 重量 // (kg)
            ^ | ^ | ^ | ^ | Y | J1 | ^ | ^ | ^ | ^
            = size | rated 1e3 | max_speed | | | | ? outer | ? inertia | | ? mass
            GCLD1 | 1.12 | 4000 | 22、24 | 52 | 38 | 127 | 0.035 | 107 | 6.2
            ^ | ^ | ^ | 25、28 | 62 | 44 | ^ | 0.041 | ^ | 7.2
            ^ | ^ | ^ | 30、32、35、38 | 82 | 60 | ^ | 0.044 | ^ | 7.8
            GCLD2 | 1.8 | 4000 | 38 | 82 | 60 | 149 | 0.085 | 137 | 11.2
            ^ | ^ | ^ | 40、42、45、48 | 112 | 84 | ^ | 0.097 | ^ | 14
            """),
        Footer("泰兴传动机械有限公司"),
    ),
    prose="""
        = size | min_bore | max_bore
        GCLD1 | 22 | 38
        GCLD2 | 38 | 48
        """,
)

sheet("indian-gear-coupling", "Anand", "AFG",
    Page(
        Title("FULL GEAR COUPLING TYPE AFG"),
        Table("""
            Coupling // No. | H.P. Capacity // at 100 R.P.M. | Max. Torque // Kg.m | Max. // R.P.M. | Pilot // Bore
                | Max. // Bore | A | B | Wt. in // Kgs. | GD^{2} // Kg.m^{2}
            = size | rated hp/100rpm | max_torque kgf ? | max_speed | | max_bore | ? outer | ? length | mass
                | inertia GD2
            AFG-100 | 7 | 50 | 8000 | 10 | 32 | 120 | 93 | 4.2 | 0.03
            AFG-101 | 14 | 100 | 6300 | 20 | 45 | 170 | 115 | 11 | 0.14
            AFG-102 | 35 | 250 | 5000 | 30 | 60 | 185 | 145 | 15 | 0.20
            AFG-103 | 63 | 450 | 4000 | 40 | 75 | 220 | 175 | 25 | 0.48
            """),
        Text("All dimensions are in mm. Weight & GD² are with solid hubs."),
        Footer("Anand Transpower Pvt. Ltd., Pune 411 002"),
    ),
)

sheet("indian-jaw-coupling", "Bharat", "BL|Bharatflex|BHARATFLEX BL",
    Page(
        Title("BHARATFLEX Jaw Couplings"),
        Text("TECHNICAL DATA", 10),
        Table("""
            Size | Rated // Torque // Nm | kW Rating at | < | < | Bore | < | ØA | Length thru' // Bore 'D' | Gap G
                | # Overall // Length | Approx. // Wt. (kg)
            ^ | ^ | 100 rpm | 1440 rpm | 2880 rpm | Min. | Max. | ^ | ^ | ^ | ^ | ^
            = size | rated | | | | min_bore | max_bore | ? outer | | | length | mass
            BL-095 | 21.1 | 0.22 | 3.2 | 6.4 | 10 | 28 | 54 | 25 | 2 | 63 | 0.7
            BL-100 | 46.4 | 0.49 | 7.0 | 14.0 | 10 | 35 | 65 | 35 | 2 | 88 | 1.5
            BL-110 | 89 | 0.93 | 13.4 | 26.8 | 15 | 42 | 85 | 43 | 3 | 108 | 3.2
            """),
        Text("# With the standard spider. All dimensions are in mm."),
        Footer("Bharat Couplings (India) Limited"),
    ),
    style=Style(size=7),
)

sheet("brazilian-power-over-speed", "Antunes", "AT",
    Page(
        Title("Acoplamento Flexível AT"),
        Text("Tabela 2 - Características técnicas", 10),
        Table("""
            Tamanho | Torque Nom. // (N.m) | N/n // (cv/rpm) | Rot. Máx. // (rpm) | Ø d (mm) | < | Ø Ext. // (mm)
                | Compr. Total // (mm) | Mom. de Inércia // J (kg.m²) | Massa // (kg)
            ^ | ^ | ^ | ^ | mín. | máx. | ^ | ^ | ^ | ^
            = size | rated | | max_speed | min_bore | max_bore | outer | length | inertia | mass
            AT 25 | 56 | 0,008 | 5.000 | 10 | 23 | 95 | 80 | 0,0006 | 1,0
            AT 35 | 112 | 0,016 | 4.000 | 10 | 32 | 125 | 110 | 0,0032 | 2,7
            AT 50 | 425 | 0,061 | 3.600 | 15 | 46 | 165 | 150 | 0,0125 | 6,6
            AT 70 | 1.175 | 0,167 | 3.250 | 25 | 65 | 220 | 205 | 0,0560 | 16,7
            """),
        Footer("Antunes Acoplamentos Ltda"),
    ),
    mark=",", style=Style("zebra", size=7),
)

sheet("italian-abbreviations", "Comelli", "GDF",
    Page(
        Title("GDF - giunto a lamelle torsionalmente rigido: dati tecnici", 13),
        Table("""
            Grand. | Coppia [Nm] | < | < | Peso // [Kg] | Inerzia // [Kgm^{2}] | Velocità // max // [Rpm]
                | Disallineamenti | < | < | Rigidità // R_{s} [10^{3} Nm/rad] | Foro D H7 | <
            ^ | Nom | Max | Moto // alterno | ^ | ^ | ^ | Angolare // α [°] | Assiale // x [mm] | Radiale // k [mm]
                | ^ | grezzo | max
            = size | rated | max_torque | | mass | inertia | max_speed | angular | axial | radial | stiffness 1e3
                | | max_bore
            0 | 60 | 120 | 20 | 1,6 | 0,00058 | 27500 | 1°30' | 1,40 | 0,70 | 80 | 10 | 32
            1 | 100 | 200 | 33 | 1,9 | 0,00067 | 25000 | 1° | 1,60 | 0,80 | 117 | 10 | 32
            2 | 150 | 300 | 50 | 2,4 | 0,00193 | 22000 | 0°45' | 1,90 | 0,80 | 156 | 12 | 38
            """),
        Footer("ComElli S.r.l."),
    ),
    mark=",", style=Style(size=7),
)

sheet("thousands-of-pound-inches", "Lakeside", "FX|FX Type",
    Page(
        Title("FX Series Flanged Sleeve Gear Couplings"),
        Table("""
            Size | Nominal Torque | < | Maximum Speed | < | ID1 - ID2 | < | < | < | Weight | <
                | Parallel // Misalignment
            ^ | ^ | ^ | Unbal | Bal | Max Bore | < | Rough Stock Bore | < | ^ | ^ | ^
            ^ | in-lb // x 1000 | Nm // x 1000 | RPM | RPM | in | mm | in | mm | lbs | kg | in
            = size | | rated 1e3 | max_speed | balanced | | max_bore | | | | mass | radial in
            1 | 7.6 | 0.86 | 6,000 | 9,000 | 1.625 | 42 | 0.44 | 11 | 9 | 4.1 | 0.056
            1.5 | 18.9 | 2.14 | 5,500 | 8,250 | 2.125 | 56 | 0.69 | 18 | 19 | 8.6 | 0.060
            2 | 31.5 | 3.56 | 5,000 | 7,500 | 2.750 | 73 | 0.94 | 24 | 34 | 15.4 | 0.085
            2.5 | 56.7 | 6.41 | 4,400 | 6,600 | 3.250 | 88 | 1.44 | 37 | 54 | 24.5 | 0.105
            """),
        Footer("© Lakeside, Inc."),
    ),
    style=Style(size=7),
)

sheet("inch-disc-coupling", "Woodbury", "AX|Form-Disc AX",
    Page(
        Title("AX Series Close Coupled Disc Couplings"),
        Table("""
            SIZE | HP PER // 100 RPM | RATED // TORQUE // (lb.in.) | PEAK O/L // TORQUE // (lb.in.)
                | AGMA 7 // MAX // RPM | MAX // BORE | WEIGHT // (lbs.) | WR^{2} // (lb.in.^{2})
                | TQ/RAD // x10^{6} // (lb.in./rad) | FREE END // FLOAT // +/- (in.)
            = size | | rated lb-in | max_torque lb-in | max_speed | max_bore in | mass lb | inertia lb-in2
                | stiffness 1e6*lb-in ? | axial in
            05 | 0.48 | 300 | 600 | 8,500 | 0.875 | 1.63 | 1.26 | 0.28 | 0.030
            10 | 1.27 | 800 | 1,600 | 7,500 | 1.250 | 2.48 | 2.90 | 0.84 | 0.040
            15 | 2.50 | 1,575 | 3,150 | 6,700 | 1.375 | 3.84 | 5.80 | 1.47 | 0.042
            """),
        Text("Dimensions shown are in inches unless noted.\nAngular misalignment: 1/2° per flex element"),
        Footer("Woodbury's Incorporated"),
    ),
    style=Style("open", size=7),
)

sheet("kilowatts-per-thousand", "Crandall", "TSX|Metaflex TSX",
    Page(
        Title("TSX Series Membrane Couplings"),
        Text("TSX Technical Data", 11),
        Table("""
            Coupling // Size | Rating // kW/1000 rpm | Max. Continuous // Torque // Nm | Peak Overload // Torque // Nm
                | Max. rpm | Weight - Transmission Unit | < | Weight - // Unbored Hub // kg
            ^ | ^ | ^ | ^ | ^ | Min. DBSE // kg | Per metre // extra kg | ^
            = size | | rated | max_torque | max_speed
            0013 | 13 | 124 | 310 | 25,500 | 1.5 | 3.1 | 1.0
            0033 | 33 | 315 | 790 | 20,000 | 3.0 | 5.0 | 1.4
            0075 | 75 | 716 | 1,790 | 16,500 | 5.6 | 6.5 | 3.6
            """),
        Text("TSX Misalignment", 11),
        Table("""
            Coupling // Size | Max. Axial Misalignment* | < | Max. Parallel Misalignment** | <
            ^ | ± mm | Equivalent // Thrust kN | mm | Restoring // Moment Nm
            = size | axial | | radial
            0013 | 1.00 | 0.21 | 0.30 | 4.1
            0033 | 1.25 | 0.28 | 0.36 | 6.1
            0075 | 1.50 | 0.36 | 0.45 | 8.8
            """),
        Footer("© 2016 Crandall Seals Ltd"),
    ),
    style=Style("white"),
)

sheet("hub-types-across", "Reynard", "Spiderlink",
    Page(
        Title("Spiderlink Couplings"),
        Table("""
            Catalogue // Number | Power/ // 100rpm // kW | Torque // Nominal // Nm | Speed // Max // rpm | Type B | <
                | Type F & H | < | Max. Misalignment | < | End Float // mm
            ^ | ^ | ^ | ^ | Bore Max // mm | Bore Min // mm | Bush // Size | Bore Max // mm | Offset // mm
                | Angular // deg | ^
            = size | | rated | max_speed | max_bore | min_bore ? | | max_bore | radial | angular | axial
            RSC70 | 0.33 | 32 | 7700 | 32 | 10 | TB1008 | 25 | 0.3 | 0.5 | +0.2
            RSC90 | 0.84 | 80 | 6300 | 42 | 10 | TB1108 | 28 | 0.3 | 0.5 | +0.5
            RSC110 | 1.68 | 160 | 5000 | 55 | 12 | TB1610 | 42 | 0.3 | 1 | +0.6
            """),
        Footer("Reynard plc   www.reynard.example"),
    ),
    style=Style("level", size=7),
)

sheet("japanese-units-in-braces", "椿原|椿原チエイン", "NEF",
    Page(
        Title("ディスクカップリング NEFシリーズ"),
        Text("伝動能力・寸法表      単位:mm", 10),
        Table("""
            形番 | 許容トルク // N·m{kgf·m} | 最高回転速度 // r/min | 下穴径 | キー付最大 // 軸穴径
                | ねじり剛性 // N·m/rad{kgf·m/rad} | 許容ミスアライメント | < | 質量 // kg | 慣性モーメント // kg·m^{2}
            ^ | ^ | ^ | ^ | ^ | ^ | 偏角(deg) | 軸方向変位 | ^ | ^
            = size | rated | max_speed | | max_bore | stiffness | angular | axial | mass | inertia
            NEF04S | 39.2{4} | 20000 | 8 | 23 | 2.45×10^{4}{0.25×10^{4}} | 1 | ±0.8 | 0.58 | 3.00×10^{-4}
            NEF10S | 98{10} | 20000 | 10 | 32 | 8.8×10^{4}{0.9×10^{4}} | 1 | ±1.0 | 0.87 | 8.00×10^{-4}
            NEF18S | 176{18} | 18000 | 12 | 35 | 15.7×10^{4}{1.6×10^{4}} | 1 | ±1.2 | 1.2 | 14.0×10^{-4}
            """),
        Footer("株式会社椿原チエイン"),
    ),
    style=Style(ideographs=JAPANESE, size=7),
)

sheet("rubber-by-hardness", "Zentra", "ZENTRAFLEX|ZENTRAFLEX-A",
    Page(
        Title("ZENTRAFLEX-A"),
        Text("HIGHLY FLEXIBLE COUPLINGS    TECHNICAL DATA", 10),
        Table("""
            1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
            Size | Rubber // quality | Nominal // torque | Maximum // torque | Continuous // vibratory torque
                | Permissible // power loss | Dynamic torsional // stiffness | Speed | Permissible axial // displacement
            . | [Shore A] | T_{KN} // [kNm] | T_{Kmax} // [kNm] | T_{KW} // [kNm] | P_{KV} // [W]
                | C_{Tdyn} // [kNm/rad] | n_{max} // [min^{-1}] | ΔK_{a} // [mm]
            = size | element | rated 1e3 | max_torque 1e3 | | | dynamic 1e3 | max_speed | axial
            8 | 50 | 0,10 | 0,28 | 0,04 | 20 | 0,90 | 6500 | 4
            ^ | 60 | 0,12 | ^ | ^ | ^ | 1,50 | ^ | ^
            16 | 50 | 0,20 | 0,56 | 0,08 | 40 | 2,00 | 6000 | 5
            ^ | 60 | 0,24 | ^ | ^ | ^ | 3,40 | ^ | ^
            """),
        Footer("Zentra Antriebe Kirsch GmbH"),
    ),
    mark=",", style=Style("level", size=7),
)

sheet("two-buffers-across", "Tschirner", "Nor-Flex|Nor-Flex E",
    Page(
        Title("Nor-Flex® Elastische Klauenkupplungen"),
        Text("Technische Daten / Technical data", 10),
        Table("""
            Größe // Size | Drehzahl // Speed | Drehmoment mit Zwischenring / Torque with elastic ring | < | < | <
                | Fertigbohrung // Finish bore | Masse ungebohrt // Mass unbored
            ^ | ^ | Pb72 | < | Pb82 | < | ^ | ^
            ^ | n_{max} // 1/min | T_{KN} // Nm | T_{Kmax} // Nm | T_{KN} // Nm | T_{Kmax} // Nm | d_{1} max. // mm
                | m // kg
            = size | max_speed | rated element=72 | max_torque element=72 | rated element=82
                | max_torque element=82 | max_bore | mass
            50 | 13500 | 13 | 27 | 20 | 45 | 19 | 0,4
            67 | 10000 | 22 | 45 | 35 | 75 | 28 | 1,0
            82 | 8000 | 48 | 100 | 75 | 160 | 32 | 1,8
            """),
        Footer("Tschirner GmbH"),
    ),
    mark=",", style=Style(size=7),
)

sheet("argentine-tyre-coupling", "Gomex", "GX|GOMEX",
    Page(
        Title("Acoplamientos elásticos Línea GX"),
        Table("""
            Modelo | Torque Nom. // Nm | HP a // 100 rpm | Nº máx. // r.p.m. | Ø máx. // de eje // mm | PD² // kgm²
                | Angulo de // torsión (°) | Desalineación máx. | < | < | Peso aprox. // kg
            ^ | ^ | ^ | ^ | ^ | ^ | ^ | Axial (mm) | Radial (mm) | Angular (°) | ^
            = size | rated | | max_speed | max_bore | inertia GD2 | | axial | radial | angular | mass
            GX-20 | 38 | 0,53 | 5000 | 20 | 0,0017 | 2 | 0,5 | 0,25 | 0,5 | 1,05
            GX-30 | 68 | 0,95 | 4000 | 30 | 0,0094 | 3 | 0,75 | 0,4 | 0,75 | 2,40
            GX-50 | 340 | 4,77 | 3600 | 46 | 0,0440 | 6 | 1,5 | 0,5 | 1 | 5,30
            """),
        Footer("Gomex S.A. - Buenos Aires"),
    ),
    mark=",", style=Style(size=7),
)

sheet("torque-and-horsepower-by-insert", "Marlin", "ML",
    Page(
        Title("ML Series Jaw Couplings"),
        Text("Torque and horsepower ratings", 10),
        Table("""
            Hub // Size | Torque Rating Lb. - In. | < | Buna-N Horsepower Capacity at Various RPM | < | < | Max. // Bore
                | Weight // (Each)
            ^ | Buna-N | Urethane | 100 | 1200 | 1800 | ^ | ^
            = size | rated lb-in element=Buna | rated lb-in element=Urethane | | | | max_bore in
            ML050 | 31.5 | 47.3 | .05 | .60 | .90 | 5/8 | .15
            ML070 | 42 | 63 | .07 | .80 | 1.2 | 3/4 | .31
            ML090 | 145 | 217 | .23 | 2.8 | 4.1 | 1 1/8 | .75
            ML100 | 420 | 630 | .67 | 8.0 | 12.0 | 1 3/8 | 1.5
            """),
        Footer("Marlin Sprocket & Gear, Inc."),
    ),
    style=Style("pieces"),
)

sheet("grid-coupling-with-letters", "Korea Grid", "KG|T10|KG T10|Type T10",
    Page(
        Title("KG Series Taper Grid Coupling"),
        Sketch("A B C D"),
        Table("""
            Size | HP Per // 100 rpm | Max. // Speed // (rpm) | Basic // Torque // (kgf·cm) | Bore Dia.(mm) | <
                | Dimensions(mm) | < | < | Gap(mm) | < | Cplg Wt // (kg) | Lub Wt // (kg)
            ^ | ^ | ^ | ^ | Max. | Min. | A | B | C | Min. | Max. | ^ | ^
            = size | | max_speed | rated 0.01*kgf | max_bore | min_bore | ? outer | ? length | | | | mass
            1020 | 0.68 | 4,500 | 486 | 30 | 12.7 | 101.6 | 98.0 | 47.5 | 1.5 | 4.5 | 1.9 | 0.03
            1030 | 1.93 | 4,500 | 1,383 | 36 | 12.7 | 110.0 | 98.0 | 47.5 | 1.5 | 4.5 | 2.6 | 0.03
            1040 | 3.22 | 4,500 | 2,304 | 44 | 12.7 | 117.5 | 104.6 | 50.8 | 1.5 | 4.5 | 3.4 | 0.05
            """),
        Text("A = Outside diameter, B = Overall length, C = Hub length"),
        Footer("Korea Grid Co., Ltd."),
    ),
    style=Style(size=7),
)

sheet("french-references", "Paulin", "MINIFLEXO",
    Page(
        Title("MINIFLEXO®"),
        Text("ACCOUPLEMENTS ÉLASTIQUES - CARACTÉRISTIQUES", 10),
        Table("""
            Référence | Couple nominal // TCN // (N.m) | Couple // maxi. // (N.m) | Vitesse // maxi. // (tr/mn)
                | Alésage C (mm) | < | Ø ext. A // (mm) | Rigidité // torsionnelle // (m.kN/rad) | Poids // (kg)
            ^ | ^ | ^ | ^ | mini. | maxi. | ^ | ^ | ^
            = size | rated | max_torque | max_speed | min_bore | max_bore | outer | stiffness 1e3 | mass
            633040 | 2,5 | 5 | 10 000 | 5 | 14 | 45 | 0,004 | 0,10
            633010 | 10 | 20 | 9 000 | 8 | 19 | 58 | 0,016 | 0,26
            633020 | 20 | 40 | 7 000 | 10 | 28 | 80 | 0,040 | 0,58
            """),
        Footer("Paulin SAS - 61 rue Marius Aufan"),
    ),
    mark=",", style=Style("white"),
)
