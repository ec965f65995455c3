"""Gearbox sheets. Each keeps to a way of laying out and wording that is met in the trade."""

from tests.drawing import JAPANESE, Beside, Blueprint, Footer, Page, Sketch, Spread, Style, Text, Title
from tests.extract.manners.sheets import Sheet, Table

SHEETS = []


def sheet(name, vendor, series, *pages, **more):
    SHEETS.append(Sheet(name, "gearbox", vendor, series, list(pages), **more))


# fmt: off
sheet("keys-on-the-right", "Halden", "HLE",
    Page(
        Title("HLE Economy Line"),
        Text("The HLE is light and powerful, and suits demanding cycles up to 18,000 rpm."),
        Table("""
            Code | Gearbox characteristics | . | . | HLE040 | HLE060 | HLE080 | p^{(1)} => size
            = | | | | | | | stages
            . | Service life (L_{10h}) | t_{L} | h | 30,000 | < | < | . => service_life
            . | Efficiency at full load^{(2)} | η | % | 98 | < | < | 1 => efficiency %
            . | ^ | ^ | ^ | 97 | < | < | 2 => efficiency %
            . | Min. operating temperature | T_{min} | °C (°F) | -25 (-13) | < | < | . => min_temp
            . | Max. operating temperature | T_{max} | ^ | 90 (194) | < | < | . => max_temp
            . | Protection class | . | . | IP54 | < | < | .
            S | Standard backlash | j_{t} | arcmin | < 15 | < 10 | < 7 | 1 => backlash
            ^ | ^ | ^ | ^ | < 19 | < 12 | < 9 | 2 => backlash
            . | Gearbox weight | m_{G} | kg (lb_{m}) | 0.35 (0.8) | 0.9 (2.0) | 2.1 (4.6) | 1 => mass
            . | ^ | ^ | ^ | 0.45 (1.0) | 1.1 (2.4) | 2.6 (5.7) | 2 => mass
            . | Running noise^{(3)} | Q_{g} | dB(A) | 58 | 59 | 60 | . => noise
            . | Max. bending moment based // on the gearbox input flange | M_{b} | Nm | 3 | 8 | 16 | .
            . | Max. mechanical input speed | n_{1Limit} | rpm | 18000 | 13000 | 7000 | . => max_speed
            """, stub=4),
        Text("^{(1)} Number of stages\n^{(2)} Depends on the ratio\n^{(3)} At 1 m, n_{1}=3000 rpm, no load, i=5", 6),
        Footer("© 2021 Halden GmbH · Subject to change"),
    ),
    Page(
        Title("HLE Economy Line"),
        Table("""
            Output torques | . | . | HLE040 | HLE060 | HLE080 | i^{(1)} | p^{(2)} => size
            = | | | | | | ratio | stages
            Nominal output torque^{(3)} | T_{2N} | Nm // (lb_{f}.in) | 11 (97) | 28 (248) | 85 (752) | 3 | 1
                => nominal_torque
            ^ | ^ | ^ | 14 (124) | 40 (354) | 110 (974) | 5 | ^ => nominal_torque
            ^ | ^ | ^ | 18 (159) | 44 (389) | 120 (1062) | 15 | 2 => nominal_torque
            ^ | ^ | ^ | 20 (177) | 46 (407) | 125 (1106) | 20 | ^ => nominal_torque
            Max. output torque^{(4)} | T_{2max} | Nm // (lb_{f}.in) | 17 (150) | 45 (398) | 136 (1204) | 3 | 1
                => acceleration
            ^ | ^ | ^ | 22 (195) | 64 (566) | 176 (1558) | 5 | ^ => acceleration
            ^ | ^ | ^ | 29 (257) | 70 (620) | 192 (1699) | 15 | 2 => acceleration
            ^ | ^ | ^ | 32 (283) | 74 (655) | 200 (1770) | 20 | ^ => acceleration
            """, stub=3),
        Text("^{(1)} Ratios (i=n_{1}/n_{2})\n^{(2)} Number of stages\n^{(3)} With feather key\n^{(4)} 30,000 turns", 6),
    ),
    style=Style("white"),
)

sheet("german-beside-english", "Kessling", "KPN",
    Page(
        Beside(Title("KPN - Serie"), Title("KPN - line"), gap=150),
        Beside(Text("technische Daten", 11), Text("technical data", 11), gap=160),
        Table("""
            Baugröße | size | . | KPN 70 | KPN 90 | KPN 115 | i^{(1)} | Z^{(2)} => size
            = | | | | | | ratio | stages
            Abtriebsdrehmoment // T_{2N}^{(3)} | nominal output // torque T_{2N}^{(3)} | Nm | 45 | 100 | 230 | 3 | 1
                => nominal_torque
            ^ | ^ | ^ | 60 | 140 | 300 | 4 | ^ => nominal_torque
            ^ | ^ | ^ | 68 | 120 | 250 | 12 | 2 => nominal_torque
            ^ | ^ | ^ | 77 | 150 | 310 | 16 | ^ => nominal_torque
            """, stub=3),
        Table("""
            Baugröße | size | . | KPN 70 | KPN 90 | KPN 115 | Z^{(2)} => size
            = | | | | | | stages
            Verdrehspiel | backlash | arcmin | <3 | <3 | <3 | 1 => backlash
            ^ | ^ | ^ | <5 | <5 | <5 | 2 => backlash
            Fr_{max.} für 20.000 h | Fr_{max.} for 20.000 h | N | 3200 | 5500 | 6000 | . => max_radial
            Fa_{max.} für 20.000 h | Fa_{max.} for 20.000 h | ^ | 4400 | 6400 | 8000 | . => max_axial
            Verdrehsteifigkeit | torsional stiffness | Nm/arcmin | 6,2 | 9,5 | 20 | . => rigidity
            Gewicht | weight | kg | 1,9 | 3,3 | 6,9 | 1 => mass
            ^ | ^ | ^ | 2,4 | 4,2 | 9,5 | 2 => mass
            max. Antriebsdrehzahl | max. input speed | min^{-1} | 14000 | 10000 | 8500 | . => max_speed
            """, stub=3),
        Text("^{(1)} Übersetzungen (i=n_{an}/n_{ab})\n^{(2)} Anzahl Getriebestufen\n^{(3)} bei n_{2}=100 min^{-1}", 6),
        Footer("Kessling Getriebebau GmbH & Co. KG · Werkstraße 4 · D-77001 Talheim"),
    ),
    mark=",",
)


def one_size(size, torques, pound_inches, peaks, peak_pound_inches, rigidity, mass, inertias):
    return Page(
        Title(f"VP^{{+}} {size} MF 1-stage"),
        Table(f"""
            . | < | < | < | 1-stage | < | < => stages
            Ratio | < | i | . | 4 | 5 | 10 => ratio
            Max. acceleration torque // (max. 1000 cycles per hour) | < | T_{{2B}} | Nm | {peaks} => acceleration
            ^ | ^ | ^ | in.lb | {peak_pound_inches}
            Nominal output torque // (with n_{{1N}}) | < | T_{{2N}} | Nm | {torques} => nominal_torque
            ^ | ^ | ^ | in.lb | {pound_inches}
            Nominal input speed // (with T_{{2N}} and 20°C ambient temperature)^{{a)}} | < | n_{{1N}} | rpm
                | 2900 | 2900 | 3100 => nominal_speed
            Max. input speed | < | n_{{1Max}} | rpm | 6000 | 6000 | 6000 => max_speed
            Max. torsional backlash | < | j_{{t}} | arcmin | Standard ≤ 4 / Reduced ≤ 2 | < | < => backlash~backlash
            Torsional rigidity | < | C_{{t21}} | Nm/arcmin | {rigidity} | < | < => rigidity
            Tilting rigidity | < | C_{{2K}} | Nm/arcmin | {rigidity * 9} | < | <
            Efficiency at full load | < | η | % | 97 | < | < => efficiency %
            Weight incl. standard adapter plate | < | m | kg | {mass} | < | < => mass
            ^ | ^ | ^ | lb_{{m}} | {mass * 2.2046:.1f} | < | <
            Max. permitted housing temperature | < | . | °C | +90 | < | < => max_temp ?
            Lubrication | < | . | . | Lubricated for life | < | <
            Moment of inertia (relates to the drive) // Clamping hub diameter [mm] | 14 | J_{{1}} | kgcm²
                | {inertias} => inertia
            """, f"size={size}", head=2, stub=4),
        Text("^{a)} Lower where the ambient temperature is higher", 6),
        Footer("www.vogelsang.example"),
    )


sheet("table-for-each-size", "Vogelsang", "VP+|VP+ MF",
    one_size("075", "75 | 75 | 52", "664 | 664 | 460", "110 | 110 | 90", "974 | 974 | 797", 10, 3.9,
        "0.78 | 0.62 | 0.42"),
    one_size("100", "180 | 175 | 120", "1593 | 1549 | 1062", "315 | 315 | 235", "2788 | 2788 | 2080", 31, 7.7,
        "2.76 | 2.21 | 1.45"),
    style=Style("level"), author="Vogelsang SE",
)

sheet("german-two-stages", "Brenner", "NPV",
    Page(
        Title("NPV 025 Planetengetriebe"),
        Table("""
            . | < | < | 1-stufig | < | 2-stufig | < | < => stages
            Übersetzung | i | . | 4 | 7 | 16 | 35 | 70 => ratio
            Max. Beschleunigungsmoment // (max. 1000 Zyklen pro Stunde) | T_{2B} | Nm | 95 | 100 | 95 | 110 | 100
                => acceleration
            Nenndrehmoment am Abtrieb // (bei n_{1N}) | T_{2N} | Nm | 60 | 63 | 60 | 70 | 63 => nominal_torque
            NOT-AUS-Moment // (1000 mal während der Getriebelebensdauer zulässig) | T_{2Not} | Nm
                | 190 | 190 | 190 | 200 | 190 => emergency
            Zulässige mittlere Antriebsdrehzahl | n_{1N} | min^{-1} | 3.100 | 3.400 | 3.500 | 3.700 | 4.000
                => nominal_speed
            Max. Antriebsdrehzahl | n_{1Max} | min^{-1} | 7.000 | < | 8.000 | < | < => max_speed
            Durchschnittl. Leerlaufdrehmoment // (bei n_{1}=3000 min^{-1} und 20 °C) | T_{012} | Nm
                | 0,38 | 0,26 | 0,22 | 0,17 | 0,14 => no_load
            Max. Verdrehspiel | j_{t} | arcmin | ≤ 8 | < | ≤ 10 | < | < => backlash
            Max. Axialkraft^{b)} | F_{2AMax} | N | 1.900 | < | < | < | < => max_axial
            Max. Querkraft^{b)} | F_{2QMax} | N | 2.800 | < | < | < | < => max_radial
            Max. Kippmoment | M_{2KMax} | Nm | 137 | < | < | < | < => max_tilting
            Wirkungsgrad bei Volllast | η | % | 97 | < | 95 | < | < => efficiency %
            Lebensdauer | L_{h} | h | > 20.000 | < | < | < | < => service_life
            Gewicht inkl. Standard-Adapterplatte | m | kg | 3,8 | < | 4,1 | < | < => mass
            Laufgeräusch (bei n_{1}=3000 min^{-1} ohne Last) | L_{PA} | dB(A) | ≤ 61 | < | ≤ 59 | < | < => noise
            Umgebungstemperatur | . | °C | -15 bis +40 | < | < | < | < => min_temp~max_temp
            Lackierung | . | . | Perldunkelgrau RAL 9023 | < | < | < | <
            """, "size=025", head=2, stub=3),
        Text("^{b)} Bezogen auf Wellen- bzw. Flanschmitte am Abtrieb", 6),
        Footer("Brenner Antriebstechnik AG | Ausgabe 03/2022"),
    ),
    mark=",", style=Style("open"),
)

sheet("frame-size-above-ratios", "Kitano", "KRB",
    Page(
        Title("KRB SERIES Inline Planetary"),
        Text("KRB 060 1-Stage Specifications", 12),
        Table("""
            Frame Size | < | < | 060 | < | < | < => size
            Stage | < | < | 1-Stage | < | < | < => stages
            Ratio | Unit | Note | 3 | 5 | 8 | 10 => ratio
            Nominal Output Torque | [Nm] | *1 | 18 | 27 | 27 | 18 => nominal_torque
            Maximum Acceleration Torque | [Nm] | *2 | 35 | 50 | 50 | 35 => acceleration
            Emergency Stop Torque | [Nm] | *3 | 80 | 100 | 100 | 80 => emergency
            Nominal Input Speed | [rpm] | *4 | 3000 | < | < | < => nominal_speed
            Maximum Input Speed | [rpm] | *5 | 6000 | < | < | < => max_speed
            No Load Running Torque | [Nm] | *6 | 0.15 | < | < | < => no_load
            Permitted Radial Load | [N] | *7 | 430 | 510 | 600 | 640 => max_radial
            Permitted Axial Load | [N] | *8 | 310 | 390 | 480 | 530 => max_axial
            Moment of Inertia (≤Ø 8) | [kgcm^{2}] | -- | 0.14 | 0.077 | 0.062 | 0.057 => inertia
            Moment of Inertia (≤Ø 14) | [kgcm^{2}] | -- | 0.22 | 0.16 | 0.15 | 0.14 => inertia
            Efficiency | [%] | *9 | 95 | < | < | < => efficiency %
            Torsional Rigidity | [Nm/arc-min] | *10 | 3 | < | < | < => rigidity
            Maximum Torsional Backlash | [arc-min] | -- | ≤ 3 | < | < | < => backlash
            Protection Class | -- | *11 | IP54 (IP65) | < | < | <
            Ambient Temperature | [°C] | -- | 0-40 | < | < | < => min_temp~max_temp
            Weight | [kg] | *12 | 1.4 | < | < | < => mass
            """, head=3, stub=3),
        Text("""*1) For a service life of 20,000 hours at the nominal input speed
            *2) The most that may act on starting or stopping
            *3) Permitted 1,000 times in the life of the gearbox
            *7) At the middle of the output shaft, with no axial load""", 6),
        Footer("Copyright 2019 Kitano Drive Corporation. All rights reserved."),
    ),
    prose="life | 20,000 => service_life ?",
)

sheet("japanese-rows", "北野精機|株式会社北野精機", "KRS",
    Page(
        Title("KRSシリーズ サーボモータ用遊星減速機"),
        Text("性能一覧", 12),
        Table("""
            サイズ | 段数 | 減速比 | 定格出力トルク // ※1 | 許容ピークトルク // ※2 | 非常時最大トルク
                | 許容平均 // 入力回転数 | 許容最高 // 入力回転数 | 許容ラジアル // 荷重 | 許容スラスト // 荷重 | 質量
            ^ | ^ | ^ | [Nm] | [Nm] | [Nm] | [rpm] | [rpm] | [N] | [N] | [kg]
            = size | stages | ratio | nominal_torque | acceleration | emergency | nominal_speed | max_speed
                | max_radial | max_axial | mass
            060 | 1段 | 1/3 | 18 | 35 | 80 | 3000 | 6000 | 1700 | 2300 | 1.6
            ^ | ^ | 1/5 | 27 | 50 | 100 | ^ | ^ | 2000 | 2700 | ^
            ^ | 2段 | 1/15 | 19 | 36 | 80 | ^ | ^ | 2800 | 2700 | 1.8
            075 | 1段 | 1/3 | 50 | 80 | 200 | 2900 | 6000 | 2300 | 3400 | 3.4
            ^ | ^ | 1/5 | 75 | 125 | 250 | ^ | ^ | 2700 | 3900 | ^
            ^ | 2段 | 1/15 | 52 | 84 | 200 | ^ | ^ | 3700 | 3900 | 3.8
            """),
        Text("※1 許容平均入力回転数の時、寿命20000時間となる値\n※2 起動・停止時に許容する最大値", 6),
        Footer("株式会社北野精機"),
    ),
    style=Style(ideographs=JAPANESE), prose="life | 20000 => service_life ?",
)

sheet("strain-wave-two-units", "Ondra", "WSF|WSF-2U",
    Page(
        Title("WSF Series Gear Units"),
        Text("Rating table", 12),
        Table("""
            Size | Ratio | Rated Torque // at 2000rpm | < | Limit for Repeated // Peak Torque | <
                | Limit for Average // Torque | < | Limit for Momentary // Peak Torque | <
                | Maximum Input // Speed (rpm) | Limit for Average // Input Speed (rpm) | Moment of Inertia | <
            ^ | ^ | Nm | kgfm | Nm | kgfm | Nm | kgfm | Nm | kgfm | Grease | Grease
                | I // ×10^{-4}kgm^{2} | J // ×10^{-5}kgfms^{2}
            = size | ratio | nominal_torque | | acceleration | | | | emergency | | max_speed | nominal_speed | inertia
            14 | 50 | 5.6 | 0.57 | 19 | 1.9 | 7.1 | 0.72 | 36 | 3.7 | 8500 | 3500 | 0.035 | 0.036
            ^ | 100 | 8.1 | 0.83 | 29 | 3.0 | 12 | 1.2 | 55 | 5.6 | ^ | ^ | ^ | ^
            17 | 50 | 17 | 1.7 | 35 | 3.6 | 27 | 2.8 | 72 | 7.3 | 7300 | 3500 | 0.081 | 0.083
            ^ | 100 | 25 | 2.5 | 56 | 5.7 | 40 | 4.1 | 110 | 11 | ^ | ^ | ^ | ^
            20 | 50 | 26 | 2.7 | 58 | 5.9 | 35 | 3.6 | 99 | 10 | 6500 | 3500 | 0.197 | 0.201
            ^ | 100 | 41 | 4.2 | 84 | 8.6 | 50 | 5.1 | 150 | 15 | ^ | ^ | ^ | ^
            """, padding=3),
        Text("Starting torque (Unit: cNm)", 10),
        Table("""
            Ratio \\ Size | 14 | 17 | 20
            50 | 4.1 | 6.1 | 7.8
            100 | 2.8 | 3.9 | 4.7
            """),
        Text("Ratcheting torque (Unit: Nm)", 10),
        Table("""
            Ratio \\ Size | 14 | 17 | 20
            50 | 88 | 150 | 220
            100 | 84 | 160 | 260
            """),
        Footer("© Ondra Drive LLC"),
    ),
    style=Style(size=7),
)

sheet("japanese-strain-wave", "青葉ドライブ", "ASG",
    Page(
        Title("ASGシリーズ 精密減速機"),
        Text("定格表", 12),
        Table("""
            型番 | 減速比 | 入力2000r/min時の // 定格トルク | < | 起動・停止時の // 許容ピークトルク | <
                | 平均負荷トルクの // 許容最大値 | 瞬間許容 // 最大トルク | 許容最高入力 // 回転速度 | 慣性モーメント
            ^ | ^ | N·m | kgf·m | N·m | kgf·m | N·m | N·m | r/min | ×10^{-4}kg·m^{2}
            = size | ratio | nominal_torque | | acceleration | | | emergency | max_speed | inertia
            25 | 50 | 51 | 5.2 | 127 | 13 | 72 | 242 | 5600 | 0.41
            ^ | 80 | 82 | 8.4 | 178 | 18 | 113 | 332 | ^ | ^
            32 | 50 | 99 | 10 | 281 | 29 | 140 | 497 | 4800 | 1.7
            ^ | 80 | 153 | 16 | 395 | 40 | 217 | 738 | ^ | ^
            40 | 50 | 178 | 18 | 523 | 53 | 255 | 892 | 4000 | 4.5
            ^ | 80 | 268 | 27 | 675 | 69 | 369 | 1270 | ^ | ^
            """),
        Footer("青葉ドライブ株式会社"),
    ),
    style=Style(ideographs=JAPANESE, size=7),
)

sheet("symbols-only", "Straub", "Q",
    Page(
        Title("2 Planetengetriebe Q"),
        Text("2.2 Auswahltabellen", 12),
        Text("Die technischen Daten gelten für Aufstellhöhen bis 1000 m. Die Formelzeichen finden Sie in Kapitel 15."),
        Table("""
            i | Typ | n_{1maxDB} | n_{1maxZB} | d_{MW} | J_{1} | m | Δφ_{2} | C_{2} | L_{pA} | M_{2N} | M_{2acc}
                | M_{2NOT}
            . | . | [min^{-1}] | [min^{-1}] | [mm] | [kgcm²] | [kg] | [arcmin] | [Nm/arcmin] | [dB(A)] | [Nm] | [Nm]
                | [Nm]
            = ratio | | nominal_speed | max_speed | | inertia | mass | backlash | rigidity | noise | nominal_torque
                | acceleration | emergency
            Q321 (M_{2acc,max} = 65 Nm) | < | < | < | < | < | < | < | < | < | < | < | < => -
            4,000 | Q321_0040 ME | 3700 | 7000 | ≤19 | 0,69 | 2,6 | 4 | 5,3 | 58 | 45 | 65 | 130 => size=321
            5,000 | Q321_0050 ME | 4000 | 7000 | ≤19 | 0,64 | 2,6 | 4 | 5,1 | 57 | 45 | 65 | 130 => size=321
            10,00 | Q321_0100 ME | 4500 | 8000 | ≤19 | 0,57 | 2,6 | 4 | 4,0 | 55 | 30 | 50 | 100 => size=321
            Q421 (M_{2acc,max} = 120 Nm) | < | < | < | < | < | < | < | < | < | < | < | < => -
            4,000 | Q421_0040 ME | 3300 | 6000 | ≤24 | 1,5 | 4,0 | 4 | 12 | 60 | 85 | 120 | 240 => size=421
            5,000 | Q421_0050 ME | 3700 | 6500 | ≤24 | 1,4 | 4,0 | 4 | 12 | 58 | 85 | 120 | 240 => size=421
            10,00 | Q421_0100 ME | 4000 | 7000 | ≤24 | 1,3 | 4,0 | 4 | 9,0 | 56 | 60 | 100 | 200 => size=421
            """, padding=3),
        Footer("STRAUB Antriebstechnik GmbH + Co. KG"),
    ),
    mark=",", style=Style("zebra", size=7),
)

sheet("torque-at-several-speeds", "Sakura", "FCA",
    Page(
        Title("FCA Series Cycloidal Reducers"),
        Text("Table A-1 Rating table", 10),
        Table("""
            Input speed n_{1} (r/min) | < | 1000 | < | 1500 | < | 2000 | < | Allowable // maximum // input speed
                | Moment of // inertia GD^{2}
            Frame // size | Reduction // ratio | Rated output // torque (N·m) | Allowable input // power (kW)
                | Rated output // torque (N·m) | Allowable input // power (kW)
                | Rated output // torque (N·m) | Allowable input // power (kW) | (r/min) | (×10^{-4}kgf·m^{2})
            = size | ratio | | | | | nominal_torque | | max_speed | inertia 1e-4*GD2
            15 | 59 | 166 | 0.37 | 147 | 0.49 | 135 | 0.60 | 6150 | 1.25
            ^ | 89 | 188 | 0.28 | 166 | 0.37 | 152 | 0.45 | ^ | 1.24
            25 | 59 | 390 | 0.87 | 345 | 1.15 | 316 | 1.40 | 5050 | 5.36
            ^ | 89 | 441 | 0.65 | 390 | 0.86 | 358 | 1.05 | ^ | 5.32
            35 | 59 | 745 | 1.65 | 660 | 2.20 | 605 | 2.68 | 4550 | 17.4
            ^ | 89 | 843 | 1.24 | 746 | 1.65 | 684 | 2.01 | ^ | 17.3
            """, padding=3),
        Text("Table A-2 Maximum acceleration or deceleration torque", 10),
        Table("""
            Frame size | Peak torque at // acceleration/deceleration | < | Momentary torque // at emergency stop | <
            ^ | (N·m) | (kgf·m) | (N·m) | (kgf·m)
            = size | acceleration | | emergency
            15 | 335 | 34.2 | 785 | 80.0
            25 | 721 | 73.5 | 1930 | 197
            35 | 1390 | 142 | 3580 | 365
            """),
        Footer("Sakura Heavy Machinery, Ltd."),
    ),
    style=Style(size=7),
)

sheet("ratios-in-one-cell", "Tessen", "TV|TV-N",
    Page(
        Title("TV series Precision Reduction Gears"),
        Table("""
            Model | TV-25N | TV-42N | TV-60N => size
            Standard ratio | 41 // 81 // 107.66 | 41 // 81 // 105 | 41 // 81 // 102.17 => ratio
            Rated torque (Nm) | 245 | 412 | 600 => nominal_torque
            Rated output speed (rpm) | 15 | 15 | 15
            Rated service life (h) | 6,000 | 6,000 | 6,000 => service_life
            Allowable acceleration/deceleration torque (Nm) | 612 | 1,029 | 1,500 => acceleration
            Momentary maximum allowable torque (Nm) | 1,225 | 2,058 | 3,000 => emergency
            Allowable output speed (duty ratio 100%) (rpm) | 57 | 52 | 44
            Backlash (arc.min.) | 1.0 | 1.0 | 1.0 => backlash
            Lost motion (arc.min.) | 0.9 | 0.9 | 0.9
            Angular transmission error (Max.) (arc.sec.) | 70 | 60 | 50
            Spring constant (Nm/arc.min.) | 61 | 113 | 200 => rigidity
            Moment rigidity (Nm/arc.min.) | 530 | 840 | 1,140
            Allowable moment (Nm) | 784 | 1,660 | 2,000 => max_tilting
            Allowable thrust (N) | 2,610 | 5,220 | 5,880 => max_axial
            Weight (kg) | 3.8 | 6.3 | 8.9 => mass
            """),
        Footer("Tessen Corporation  Rev. 2020.04"),
    ),
)

sheet("italian-size-in-the-corner", "Bertolini", "BQ",
    Page(
        Title("Riduttori epicicloidali di precisione serie BQ"),
        *(
            Table(f"""
                BQ {size} | M_{{n2}} | M_{{a2}} | M_{{p2}} | n_{{1}} | n_{{1 max}} | φ_{{S}} | C_{{t}} | R_{{2 max}}
                    | A_{{2 max}} | η | J_{{G}}
                i | [Nm] | [Nm] | [Nm] | [min^{{-1}}] | [min^{{-1}}] | [arcmin] | [Nm/arcmin] | [N] | [N] | %
                    | [kgcm^{{2}}]
                = ratio | nominal_torque | acceleration | emergency | nominal_speed ? | max_speed | backlash | rigidity
                    | max_radial ? | max_axial ? | efficiency % | inertia
                {rows}
                """, f"size={size}")
            for size, rows in {
                "060": """3 | 21 | 32 | 60 | 3500 | 6000 | 4' | 4,7 | 2500 | 3000 | 97 | 0,29
                    5 | 25 | 40 | 80 | 3500 | 6000 | 4' | 4,7 | 2500 | 3000 | 97 | 0,18
                    16 | 30 | 45 | 80 | 4500 | 6000 | 6' | 4,5 | 2500 | 3000 | 94 | 0,11""",
                "070": """3 | 45 | 65 | 120 | 3000 | 6000 | 4' | 11,3 | 3500 | 4500 | 97 | 0,99
                    5 | 70 | 100 | 180 | 3000 | 6000 | 4' | 11,3 | 3500 | 4500 | 97 | 0,59
                    16 | 72 | 104 | 180 | 3500 | 6000 | 6' | 11,1 | 3500 | 4500 | 94 | 0,31""",
            }.items()
        ),
        Footer("Bertolini Riduttori S.p.A. - Via Emilia 12, Modena"),
    ),
    mark=",",
)

sheet("both-units-in-a-cell", "Prescott", "PX",
    Page(
        Title("Generation II PX Series"),
        Text("Performance Specifications", 12),
        Table("""
            Parameter | Units | Ratio | PX60 | PX90 | PX115 => size
            = | | ratio
            Nominal Output Torque ^{1)} T_{nom r} | Nm (in-lb) | 3, 15, 30 | 27 (240) | 76 (673) | 172 (1522)
                => nominal_torque
            ^ | ^ | 4, 5, 20, 50 | 37 (327) | 110 (974) | 230 (2036) => nominal_torque
            ^ | ^ | 10, 100 | 32 (283) | 93 (823) | 205 (1814) => nominal_torque
            Maximum Acceleration Output Torque ^{2)} T_{acc r} | Nm (in-lb) | 3, 15, 30 | 34 (300) | 105 (930)
                | 225 (1990) => acceleration
            ^ | ^ | 4, 5, 20, 50 | 48 (425) | 123 (1090) | 285 (2522) => acceleration
            ^ | ^ | 10, 100 | 37 (327) | 112 (990) | 240 (2124) => acceleration
            Nominal Input Speed N_{nom r} | RPM | 3 – 5 | 3000 | 2500 | 2000 => nominal_speed
            ^ | ^ | 10 – 100 | 4000 | 3500 | 3000 => nominal_speed
            Maximum Input Speed N_{max r} | RPM | 3 – 100 | 6000 | 5500 | 4500 => max_speed
            Maximum Radial Load Pr_{max} | N (lbs) | . | 1650 (370) | 4800 (1080) | 7500 (1685) => max_radial
            Service Life | h | . | 20,000 | < | < => service_life
            Standard Backlash ^{3)} | arc-min | 3 – 10 | <6 | <6 | <4 => backlash
            ^ | ^ | 15 – 100 | <8 | <8 | <6 => backlash
            Torsional Stiffness | Nm/arc-min // (in-lb/arc-min) | 3 – 100 | 3 (27) | 12 (106) | 27 (240) => rigidity
            Maximum Allowable Case Temperature | °C | 3 – 100 | -20 to 90 | < | < => min_temp~max_temp ?
            Weight | kg (lbs) | 3 – 10 | 1.3 (2.9) | 3.0 (6.6) | 7.0 (15.4) => mass
            ^ | ^ | 15 – 100 | 1.7 (3.7) | 5.0 (11.0) | 10.0 (22.0) => mass
            """, stub=3),
        Text("1) At nominal speed.\n2) Not more than 1000 cycles per hour.\n3) Measured at 2% of rated torque.", 6),
        Footer("Prescott Motion Corporation • Electromechanical Division • 800-555-0141"),
    ),
    style=Style("level"),
)

sheet("part-number-in-each-row", "Tolland", "TrueLine|TL|TrueLine 90",
    Page(
        Title("TrueLine™ Size 90"),
        Text("Planetary Gearheads", 12),
        Table("""
            Part Number | Stages | Ratio^{1} | 10,000 Hour Life | < | T_{peak} // in-lb [Nm]
                | J // in-lb-sec^{2} x10^{-4} [kg-cm^{2}] | Torsional Stiffness // in-lb/arc-min [Nm/arc-min]
            ^ | ^ | ^ | T_{r} (1000 rpm) // in-lb [Nm] | T_{r} (3000 rpm) // in-lb [Nm] | ^ | ^ | ^
            = | stages | ratio | | nominal_torque #2 | acceleration #2 | inertia #2 | rigidity #2
            TL090-003 | 1 | 3:1 | 743 [84] | 531 [60] | 1478 [167] | 19.6 [2.22] | 100 [11.3]
            TL090-005 | 1 | 5:1 | 699 [79] | 504 [57] | 1390 [157] | 15.6 [1.76] | 96 [10.8]
            TL090-010 | 1 | 10:1 | 425 [48] | 372 [42] | 1390 [157] | 14.4 [1.63] | 73 [8.2]
            TL090-025 | 2 | 25:1 | 850 [96] | 717 [81] | 1478 [167] | 15.4 [1.74] | 97 [11.0]
            """, "size=90"),
        Text("""^{1} Exact ratios. Consult factory for others.
            T_{r} = Rated output torque, for the speed and life shown.
            T_{peak} = Allowable momentary peak torque for acceleration.
            J = Mass moment of inertia reflected to the input shaft.""", 6),
        Footer("© Tolland Industries, Inc. 2018"),
    ),
    style=Style("zebra", size=7),
)

sheet("traditional-chinese", "宏昇", "HGH",
    Page(
        Title("HGH 系列 行星式減速機"),
        Table("""
            規格 | < | 段數 | 減速比 | HGH42 | HGH60 | HGH90 => size
            = | | stages | ratio
            額定輸出扭矩 | Nm | 1 | 3 | 19 | 53 | 145 => nominal_torque
            ^ | ^ | ^ | 5 | 22 | 60 | 160 => nominal_torque
            ^ | ^ | 2 | 15 | 19 | 53 | 145 => nominal_torque
            ^ | ^ | ^ | 50 | 21 | 58 | 155 => nominal_torque
            急停扭矩 | Nm | 1,2 | 3~50 | 3倍額定輸出扭矩 | < | <
            額定輸入轉速 | rpm | 1,2 | 3~50 | 5,000 | 5,000 | 4,000 => nominal_speed
            最大輸入轉速 | rpm | 1,2 | 3~50 | 10,000 | 10,000 | 8,000 => max_speed
            標準背隙 P2 | arcmin | 1 | 3~5 | ≤5 | ≤5 | ≤5 => backlash
            ^ | ^ | 2 | 15~50 | ≤7 | ≤7 | ≤7 => backlash
            扭轉剛性 | Nm/arcmin | 1,2 | 3~50 | 3 | 7 | 14 => rigidity
            容許徑向力 | N | 1,2 | 3~50 | 760 | 1,570 | 3,250 => max_radial
            容許軸向力 | N | 1,2 | 3~50 | 380 | 785 | 1,625 => max_axial
            使用壽命 | hr | 1,2 | 3~50 | 20,000 | < | < => service_life
            效率 | % | 1 | 3~5 | ≥97 | < | < => efficiency %
            ^ | ^ | 2 | 15~50 | ≥94 | < | < => efficiency %
            使用溫度 | ℃ | 1,2 | 3~50 | -10℃ ~ +90℃ | < | < => min_temp~max_temp
            噪音值 | dB | 1,2 | 3~50 | ≤56 | ≤58 | ≤60 => noise
            重量 | kg | 1 | 3~5 | 0.6 | 1.3 | 3.5 => mass
            ^ | ^ | 2 | 15~50 | 0.9 | 1.9 | 5.1 => mass
            """, head=1, stub=4),
        Footer("宏昇精密科技股份有限公司"),
    ),
    prose="""
        . | HGH42 | HGH60 | HGH90 => size
        = ratio
        3, 15 | 57 | 159 | 435 => emergency
        5 | 66 | 180 | 480 => emergency
        50 | 63 | 174 | 465 => emergency
        """,
)

sheet("simplified-chinese-with-english", "华锐|深圳市华锐", "ZPF",
    Page(
        Title("ZPF系列精密行星减速机"),
        Text("技术参数 Technical Data", 12),
        Table("""
            产品型号 // Model | < | ZPF60 | ZPF80 | ZPF120 | 减速比 // Ratio | 级数 // Stage => size
            = | | | | | ratio | stages
            额定输出扭矩 // Rated output torque | N.m | 18 | 45 | 130 | 3 | 1 => nominal_torque
            ^ | ^ | 32 | 95 | 210 | 5 | ^ => nominal_torque
            ^ | ^ | 36 | 110 | 240 | 20 | 2 => nominal_torque
            ^ | ^ | 30 | 90 | 200 | 40 | ^ => nominal_torque
            满载效率 // Full load efficiency | % | 96 | < | < | . | 1 => efficiency %
            ^ | ^ | 94 | < | < | . | 2 => efficiency %
            回程间隙 // Backlash | arcmin | <8 | <8 | <8 | . | 1 => backlash
            ^ | ^ | <12 | <12 | <12 | . | 2 => backlash
            抗扭刚性 // Torsional stiffness | N.m/arcmin | 1.8 | 4.5 | 11 | . | . => rigidity
            最大径向力 // Max radial force | N | 450 | 900 | 2100 | . | . => max_radial
            最高输入转速 // Max input speed | r/min | 8000 | 6000 | 6000 | . | . => max_speed
            平均寿命 // Average life | h | 20000 | < | < | . | . => service_life
            法兰精度 // Flange precision | . | DIN 42955-R | < | < | . | .
            """, stub=2),
        Footer("深圳市华锐传动设备有限公司"),
    ),
)

sheet("two-series-in-a-column", "Formosa", "FB",
    Page(
        Title("FB / FBR Series Planetary Gearboxes"),
        Table("""
            Model No. | < | < | Stage | Ratio | FB 060 // FBR 060 | FB 090 // FBR 090 | FB 115 // FBR 115
            = | | series | stages | ratio | size=060 | size=090 | size=115
            Nominal Output Torque T_{2N} | Nm | FB | 1 | 4 | 50 | 140 | 290 => nominal_torque
            ^ | ^ | ^ | ^ | 7 | 46 | 130 | 270 => nominal_torque
            ^ | ^ | FBR | 1 | 4 | 36 | 96 | 210 => nominal_torque
            ^ | ^ | ^ | ^ | 7 | 42 | 118 | 250 => nominal_torque
            Backlash | arcmin | FB | 1 | 4~7 | ≤5 | ≤5 | ≤5 => backlash
            ^ | ^ | FBR | 1 | 4~7 | ≤8 | ≤7 | ≤7 => backlash
            Max. Input Speed n_{1B} | rpm | FB / FBR | 1 | 4~7 | 10,000 | 8,000 | 7,000 => max_speed
            Weight | kg | FB | 1 | 4~7 | 1.3 | 3.7 | 7.8 => mass
            ^ | ^ | FBR | 1 | 4~7 | 2.1 | 6.4 | 13 => mass
            """, stub=5),
        Footer("FORMOSA GEAR CO., LTD."),
    ),
)

sheet("numbered-lines", "Minimo", "MP|MP 32|MP 32 A",
    Page(
        Title("Planetary Gearhead MP 32 A  Ø32 mm, 0.75–4.5 Nm"),
        Beside(
            Sketch("21 26.5"),
            Table("""
                Technical Data | <
                Planetary Gearhead | straight teeth
                Output shaft | stainless steel
                Radial play, 5 mm from flange | max. 0.14 mm
                Max. axial load (dynamic) | 120 N => max_axial
                Max. force for press fits | 125 N
                Max. continuous input speed | 6000 rpm => nominal_speed
                Recommended temperature range | -40...+100°C => min_temp~max_temp
                """, rules="none", align="left", leading=1.3),
        ),
        Table("""
            Part Numbers | < | 266155 | 266158 | 266163 | 266170
            Gearhead Data | < | < | < | < | <
            1 Reduction | . | 3.7:1 | 14:1 | 51:1 | 246:1 => ratio
            3 Max. motor shaft diameter | mm | 6 | 6 | 6 | 4
            4 Number of stages | . | 1 | 2 | 3 | 4 => stages
            5 Max. continuous torque | Nm | 0.75 | 2.25 | 4.50 | 4.50 => nominal_torque
            6 Max. intermittent torque at gear output | Nm | 1.1 | 3.4 | 6.5 | 6.5 => acceleration
            7 Max. efficiency | % | 80 | 75 | 70 | 60 => efficiency %
            8 Weight | g | 118 | 162 | 194 | 226 => mass g
            9 Average backlash no load | ° | 0.7 | 0.8 | 1.0 | 1.0 => backlash deg
            10 Mass inertia | gcm^{2} | 1.5 | 0.8 | 0.7 | 0.7 => inertia gcm2
            11 Gearhead length L1 | mm | 26.5 | 36.3 | 43.0 | 49.7
            """, "size=32", head=2, stub=2, rules="level"),
        Footer("April 2020 edition / subject to change        © minimo motor ag"),
    ),
)

sheet("millinewton-metres", "Feinwerk|Dr. Feinwerk", "22F|Series 22F",
    Page(
        Beside(Title("Planetary Gearheads"), Title("0,7 Nm"), gap=200),
        Title("Series 22F", 13),
        Table("""
            Housing material | steel
            Recommended max. input speed for continuous operation | 4 000 min^{-1} => nominal_speed
            Backlash, at no-load | ≤ 1 ° => backlash deg
            Shaft load, max. radial (10 mm from mounting face) | ≤ 170 N => max_radial
            Shaft press fit force, max. | ≤ 150 N
            Operating temperature range | -30 ... +100 °C => min_temp~max_temp
            """, head=0, align="left"),
        Text("Technical data", 10),
        Table("""
            Number of gear stages | . | 1 | 2 | 3 => stages
            Continuous torque | mNm | 200 | 300 | 700 => nominal_torque 1e-3
            Intermittent torque | mNm | 400 | 600 | 1 000 => acceleration 1e-3
            Mass without motor, ca. | g | 68 | 84 | 99 => mass g
            Efficiency, max. | % | 88 | 80 | 70 => efficiency %
            Direction of rotation, drive to output | . | = | = | =
            Reduction ratio (rounded) | . | 3,71:1 | 9,7:1 // 14:1 | 43:1 // 66:1 // 86:1 => ratio
            L2 [mm] = length without motor | . | 27,9 | 34,1 | 39,3
            """, "size=22", stub=2),
        Footer("© DR. FEINWERK GMBH & CO. KG        Edition 2021"),
    ),
    mark=",", style=Style("level"),
)

sheet("drawing-with-title-block", "Daeyang", "DPB",
    Blueprint(
        Beside(Sketch("Ø22h6 36 48 141.5"), Sketch("4-M6 Ø70 Ø90"), gap=80),
        Table("""
            SPECIFICATION | <
            RATIO | 10 : 1 => ratio
            RATED OUTPUT TORQUE | 102 Nm => nominal_torque
            MAX. ACCELERATION TORQUE | 184 Nm => acceleration
            RATED INPUT SPEED | 3000 rpm => nominal_speed
            MAX. INPUT SPEED | 6000 rpm => max_speed
            BACKLASH | ≤ 5 arcmin => backlash
            WEIGHT | 3.6 kg => mass
            """, "size=090", align="left"),
        Text("NOTES\n1. TIGHTEN THE CLAMP BOLT TO 16.5 Nm.\n2. GENERAL TOLERANCES ISO 2768-m"),
        Table("""
            DRAWN | J.H.KIM | 2021.03.08 | TITLE | PLANETARY GEARBOX
            CHECKED | S.LEE | 2021.03.09 | MODEL | DPB090-010
            SCALE | 1:2 | A4 | DWG NO. | D-2103-0457
            DAEYANG PRECISION CO., LTD. | < | < | REV. | B
            """),
    ),
)

sheet("shop-page-for-a-gearbox", "Servomart|unknown", "EG|EG23",
    Page(
        Text("14/05/2023, 10:42          EG Series Planetary Gearbox Gear Ratio 20:1 | Servomart", 7),
        Text("Home > Gearboxes > Planetary Gearbox > EG Series          Cart (0)"),
        Title("EG Series Planetary Gearbox EG23-G20", 14),
        Text("$48.52     In stock: 200     5 or more $45.10"),
        Text("Gearbox Specifications", 11),
        Text("""Gear Ratio: 20:1
            Efficiency: 94%
            Backlash at No-load: ≤20 arcmin
            Rated Output Torque: 20 Nm (2832 oz.in)
            Max. Output Torque: 40 Nm (5664 oz.in)
            Max. Radial Load: 300 N
            Max. Axial Load: 200 N
            Rated Input Speed: 3000 rpm
            Weight: 1.2 kg"""),
        Text("Customers also bought", 11),
        Text("Nema 23 stepper motor, holding torque 1.9 Nm, 2.8 A     $21.30"),
        Footer("Copyright © 2023 Servomart Ltd. All Rights Reserved."),
    ),
    prose="""
        = size | ratio | efficiency | backlash | nominal_torque | acceleration | max_radial | max_axial
            | nominal_speed | mass
        23 | 20 | 0.94 | 20 | 20 | 40 | 300 | 200 | 3000 | 1.2
        """,
)


def french_page(series, torques, backlash, masses, number):
    return Page(
        Title(f"Réducteurs planétaires série {series}"),
        Table(f"""
            Taille | < | Rapport | 100 | 200 | 300 => size
            = | | ratio
            Couple nominal en sortie | Nm | 5 | {torques[0]} => nominal_torque
            ^ | ^ | 10 | {torques[1]} => nominal_torque
            Couple d'arrêt d'urgence | Nm | 5 - 10 | 450 | 1 200 | 2 600 => emergency
            Vitesse d'entrée maxi | tr/min | 5 - 10 | 6 000 | 5 000 | 4 000 => max_speed
            Jeu angulaire | arcmin | 5 - 10 | {backlash} => backlash
            Rigidité torsionnelle | Nm/arcmin | 5 - 10 | 12,5 | 32 | 71 => rigidity
            Charge radiale admissible | daN | 5 - 10 | 420 | 760 | 1 150 => max_radial 10
            Masse | kg | 5 - 10 | {masses} => mass
            Quantité d'huile | l | 5 - 10 | 0,1 | 0,3 | 0,6
            """, f"series={series}", stub=3),
        Footer(f"{number}        Roussel Transmissions SAS"),
    )


sheet("french-spread", "Roussel", "RX",
    Spread(
        french_page("RX", ["150 | 420 | 900", "110 | 330 | 700"], "3 | 3 | 3", "4,2 | 9,8 | 21", 12),
        french_page("RZ", ["120 | 350 | 780", "95 | 280 | 610"], "6 | 5 | 5", "6,1 | 14,5 | 30", 13),
    ),
    mark=",",
)

SPANISH_ROLES = "= size | ratio | nominal_torque | acceleration | max_speed | backlash | inertia | efficiency % | mass"
SPANISH_COLUMNS = (50, 55, 75, 75, 75, 50, 60, 60, 40)
sheet("spanish-over-a-page-break", "Ibarra|Transmisiones Ibarra", "IG",
    Page(
        Title("Reductores planetarios Serie IG"),
        Text("Datos técnicos", 12),
        Table(f"""
            Modelo | Relación // i | Par nominal // de salida // (Nm) | Par máximo de // aceleración // (Nm)
                | Velocidad máx. // de entrada // (rpm) | Juego // (arcmin) | Inercia // (kg·cm²)
                | Rendimiento // (%) | Peso // (kg)
            {SPANISH_ROLES}
            IG-070 | 4 | 38 | 61 | 6.000 | 8 | 0,21 | 97 | 1,7
            IG-070 | 7 | 33 | 53 | 6.000 | 8 | 0,16 | 97 | 1,7
            IG-090 | 4 | 105 | 168 | 5.500 | 8 | 0,88 | 97 | 3,9
            """, widths=SPANISH_COLUMNS),
        Footer("Transmisiones Ibarra, S.L.        Página 1 de 2"),
    ),
    Page(
        Table(f"""
            {SPANISH_ROLES}
            IG-090 | 7 | 92 | 147 | 5.500 | 8 | 0,64 | 97 | 3,9
            IG-120 | 4 | 240 | 384 | 4.500 | 7 | 2,95 | 97 | 8,6
            IG-120 | 7 | 215 | 344 | 4.500 | 7 | 2,10 | 97 | 8,6
            """, head=0, widths=SPANISH_COLUMNS),
        Footer("Transmisiones Ibarra, S.L.        Página 2 de 2"),
    ),
    mark=",",
)

sheet("torque-matrix", "Granger", "GEP",
    Page(
        Title("GEP Series Right Angle Gear Reducers"),
        Text("Nominal output torque (lb-in)", 10),
        Table("""
            Size | Ratio | < | < | <
            ^ | 3:1 | 5:1 | 10:1 | 25:1 => ratio
            = size
            GEP // 064 | 177 | 230 | 142 | 319 => nominal_torque lb-in
            GEP // 084 | 354 | 478 | 336 | 885 => nominal_torque lb-in
            GEP // 118 | 885 | 1,062 | 930 | – => nominal_torque lb-in
            """),
        Text("General data", 10),
        Table("""
            Size | Max. input speed // (rpm) | Overhung load // (lbf) | Thrust load // (lbf)
                | Inertia // (oz-in-sec^{2}) | Weight // (lb) | Oil capacity // (oz)
            = size | max_speed | max_radial lbf | max_axial lbf | inertia oz-in | mass lb
            GEP // 064 | 6,000 | 250 | 225 | 0.0064 | 4.9 | 1.5
            GEP // 084 | 5,000 | 430 | 340 | 0.0190 | 11.0 | 3.0
            GEP // 118 | 4,000 | 790 | 670 | 0.0810 | 26.5 | 7.5
            """),
        Footer("Granger Gear Company | 901 Harbor Road, Dayton, OH"),
    ),
    style=Style("booktabs"),
)

sheet("code-and-unit-columns", "LI MAO|利茂", "SB",
    Page(
        Title("SB SERIES 伺服用行星減速機"),
        Table("""
            規格 Model No. | 代號 // Code | 單位 // Unit | 段數 // Stage | 比數 // Ratio | 44 | 62 | 90 => size
            = | | | stages | ratio
            額定輸出扭矩 // Rated Output Torque | T_{2N} | Nm | 1 | 3 | 19 | 59 | 165 => nominal_torque
            ^ | ^ | ^ | ^ | 7 | 15 | 45 | 149 => nominal_torque
            ^ | ^ | ^ | 2 | 25 | 16 | 48 | 155 => nominal_torque
            最大加速扭矩 // Max. Acceleration Torque | T_{2B} | Nm | 1,2 | 3~25
                | 1.8倍額定輸出扭矩 // 1.8 Times of Rated Output Torque | < | < => -
            額定輸入轉數 // Rated Input Speed | n_{1N} | rpm | 1,2 | 3~25 | 3,000 | 3,000 | 3,000 => nominal_speed
            超精密背隙 Backlash Ps | . | arcmin | 1 | 3~7 | - | - | ≦1 => backlash
            精密背隙 Backlash P1 | . | arcmin | 1 | 3~7 | ≦5 | ≦5 | ≦5 => backlash
            ^ | . | ^ | 2 | 25 | ≦7 | ≦7 | ≦7 => backlash
            扭轉剛性 Torsional Rigidity | . | Nm/arcmin | 1,2 | 3~25 | 3 | 6 | 14 => rigidity
            容許徑向力 Max. Radial Force | F_{2rB} | N | 1,2 | 3~25 | 360 | 1,120 | 3,040 => max_radial
            使用壽命 Service Life | L_{H} | hr | 1,2 | 3~25 | S5 週期運轉:>30,000 (S1 連續運轉:>15,000 hrs) | < | < => -
            效率 Efficiency | η | % | 1 | 3~7 | ≧97% | < | < => efficiency %
            使用溫度 Operating Temperature | . | ℃ | 1,2 | 3~25 | -25℃~+90℃ | < | < => min_temp~max_temp
            噪音值 Noise Level | . | dB | 1,2 | 3~25 | ≦56 | ≦58 | ≦60 => noise
            重量 Weight ±3% | . | Kg | 1 | 3~7 | 0.58 | 1.35 | 3.69 => mass
            """, stub=5),
        Footer("利茂機械股份有限公司 LI MAO MACHINERY CO., LTD."),
    ),
    style=Style(size=7),
    prose="""
        . | 44 | 62 | 90 => size
        = ratio
        3 | 34.2 | 106.2 | 297 => acceleration
        7 | 27 | 81 | 268.2 => acceleration
        25 | 28.8 | 86.4 | 279 => acceleration
        """,
)

sheet("ratio-groups-beside-a-label", "Gammon", "EPX",
    Page(
        Title("EPX Series Inline Gear Reducers"),
        Table("""
            EPX Series | < | < | 50 | 64 | 84 => size
            Stock Ratios | < | < | 5, 10 | 5, 10, 50 | 5, 10, 50 => -
            = | ratio
            Nominal Output Torque (T_{2n}) | 3:1 | Nm (lb-in) | 5 (44) | 20 (177) | 40 (354) => nominal_torque
            ^ | 4, 5, 7:1 | Nm (lb-in) | 6.5 (58) | 26 (230) | 54 (478) => nominal_torque
            ^ | 10, 100:1 | Nm (lb-in) | 5 (44) | 16 (142) | 40 (354) => nominal_torque
            ^ | all other ratios | Nm (lb-in) | 16 (142) | 42 (372) | 100 (885) => -
            Max Accel. Torque (T_{2B}) | 3:1 | Nm (lb-in) | 10 (89) | 36 (319) | 70 (620) => acceleration
            ^ | 4, 5, 7:1 | Nm (lb-in) | 13 (115) | 44 (389) | 100 (885) => acceleration
            ^ | 10, 100:1 | Nm (lb-in) | 10 (89) | 24 (212) | 75 (664) => acceleration
            Nominal Speed (n_{1n}) | - | RPM | 3500 | 3500 | 3000 => nominal_speed
            Max Speed (n_{1max}) | - | RPM | 6000 | 6000 | 6000 => max_speed
            Standard Output Backlash (j) | 3:1 - 10:1 | arcmin | <16 | <10 | <10 => backlash
            Allowable Radial Load (F_{rad}) | - | N (lbs) | 650 (146) | 1,900 (427) | 2,800 (629) => max_radial
            Service Life | - | hours | >30,000 | < | < => service_life
            """, head=1, stub=3),
        Footer("Gammon Gear, LLC | 888-555-0171"),
    ),
    style=Style("white"),
)

sheet("chinese-strain-wave", "绿源|苏州绿源", "LHS|LHS-I",
    Page(
        Title("LHS系列谐波减速器"),
        Text("性能参数表", 10),
        Table("""
            型号 | 减速比 | 输入2000r/min // 时的额定转矩 | 起动·停止时的 // 容许最大转矩 | 平均负载转矩的 // 容许最大值
                | 瞬间容许 // 最大转矩 | 容许最高 // 输入转速 | 容许平均 // 输入转速 | 背隙 | 重量 | 设计寿命
            ^ | ^ | Nm | Nm | Nm | Nm | r/min | r/min | Arc Sec | Kg | Hour
            = size | ratio | nominal_torque | acceleration | | emergency | max_speed | nominal_speed
                | backlash arcsec | mass | service_life
            14 | 50 | 6.2 | 20.7 | 7.9 | 40.3 | 8000 | 3500 | ≤20 | 0.51 | 10000
            ^ | 80 | 9 | 27 | 12.7 | 54.1 | ^ | ^ | ≤10 | ^ | 15000
            17 | 50 | 18.4 | 39 | 29.9 | 80.5 | 7000 | 3500 | ≤20 | 0.67 | 10000
            ^ | 80 | 25.3 | 49.5 | 31 | 100.1 | ^ | ^ | ≤10 | ^ | 15000
            """),
        Footer("苏州绿源谐波传动科技股份有限公司"),
    ),
    style=Style(size=7),
)

sheet("cycloid-with-a-row-of-symbols", "Spinella", "TS",
    Page(
        Title("TS series high precision reduction gears"),
        Text("Tab. 3.1c: Rating table", 9),
        Table("""
            Size | Reduction // ratio | Rated output // torque | Acceleration and // braking torque
                | Permissible torque // at emergency stop | Rated input // speed | Cycle effective // speed 5)
                | Max. allowable // input speed 10) | Tilting // stiffness 1)6) | Torsional // stiffness 1)7)
                | Max. no-load // starting torque 9) | Max. lost // motion
            ^ | i | T_{R} [Nm] | T_{max} [Nm] | T_{em} [Nm] | n_{R} [rpm] | n_{ef} [rpm] | n_{max} [rpm]
                | M_{t} [Nm/arcmin] | k_{t} [Nm/arcmin] | [Nm] | LM [arcmin]
            = size | ratio | nominal_torque | acceleration | emergency | nominal_speed | | max_speed | | rigidity
            TS 70 | 41 | 50 | 100 | 250 | 2 000 | 2 000 | 4 000 | 35 | 7 | 0.30 | <1.5
            ^ | 75 | ^ | ^ | ^ | ^ | 2 500 | 5 000 | ^ | ^ | 0.14 | ^
            TS 110 | 33 | 122 | 244 | 610 | 2 000 | 2 000 | 3 500 | 150 | 22 | 0.35 | <1.0
            ^ | 89 | ^ | ^ | ^ | ^ | 2 500 | 4 500 | ^ | ^ | 0.30 | ^
            """, padding=3),
        Footer("SPINELLA, s.r.o."),
    ),
    style=Style("zebra", size=6.5),
)

sheet("ratios-in-two-blocks", "Gressler", "DG|D",
    Page(
        Title("DynaLine Hypoid Gearboxes"),
        Text("Performance table", 11),
        Table("""
            Size | < | < | DG55 | DG75 | DG90 => size
            Ratio | i | . | 3/4/5/6/8/10 | < | < => -
            Output torque | < | < | < | < | <
            Nominal torque | T_{2N} | [Nm] | 35 | 70 | 140 => nominal_torque ratio=3;4;5;6;8;10
            Maximum acceleration ^{4)} | T_{2B} | [Nm] | 53 | 105 | 210 => acceleration ratio=3;4;5;6;8;10
            EMERGENCY STOP torque ^{3)} | T_{2Not} | [Nm] | 70 | 140 | 280 => emergency ratio=3;4;5;6;8;10
            Ratio | i | . | 12/15 | < | < => -
            Output torque | < | < | < | < | <
            Nominal torque | T_{2N} | [Nm] | 25 | 50 | 95 => nominal_torque ratio=12;15
            Maximum acceleration ^{4)} | T_{2B} | [Nm] | 38 | 75 | 143 => acceleration ratio=12;15
            EMERGENCY STOP torque ^{3)} | T_{2Not} | [Nm] | 50 | 100 | 190 => emergency ratio=12;15
            """, stub=3),
        Footer("Gressler GmbH & Co. KG"),
    ),
    style=Style("level"),
)

sheet("ounce-inch-part-numbers", "Orange Automation", "GBX|GBX-060",
    Page(
        Title("GBX-060 Series Planetary Gearboxes"),
        Table("""
            Model # | Gear // Ratio | Stages | Rated Output // Torque (oz-in) | Max Output // Torque (oz-in)
                | Backlash // (arc-min) | Efficiency | Length "L" // (in) | Weight // (lbs)
            = | ratio | stages | nominal_torque oz-in | acceleration oz-in | backlash | efficiency % | | mass lb
            GBX-0601-NS-003 | 3 | 1 | 1,699 | 3,398 | <12 | 96% | 3.11 | 1.98
            GBX-0601-NS-005 | 5 | 1 | 3,823 | 7,646 | <12 | 96% | 3.11 | 1.98
            GBX-0602-NS-015 | 15 | 2 | 5,664 | 11,328 | <15 | 94% | 3.62 | 2.43
            GBX-0602-NS-040 | 40 | 2 | 5,098 | 10,196 | <15 | 94% | 3.62 | 2.43
            """, "size=GBX"),
        Text("Rated Input Speed: 3000 RPM\nMax Radial Load: 101 lbs\nOperating Temperature: -13°F to 194°F"),
        Footer("Orange Automation, Inc.  910 East Grove Ave."),
    ),
    style=Style("zebra"),
    prose="""
        = nominal_speed | ? max_radial lbf | min_temp~max_temp °F
        3000 | 101 | -13 to 194
        """,
)

sheet("slashed-languages", "Dunkel", "PLG",
    Page(
        Title("PLG 52"),
        Text("Planetary Gearbox / Planetengetriebe", 11),
        Table("""
            Data/ Technische Daten | < | PLG 52 - Ring gear steel/ Hohlrad Stahl | < | < | < | <
            Reduction ratio/ // Untersetzungsverhältnis | . | 4.5 | 8 | 15 | 50 | 162 => ratio
            Efficiency/ // Wirkungsgrad | . | 0.9 | < | 0.81 | < | 0.73 => efficiency
            Number of stages/ // Stufenzahl | . | 1 | < | 2 | < | 3 => stages
            Continuous torque/ // Dauerdrehmoment | Ncm | 120 | < | 800 | < | 2400 => nominal_torque 0.01
            Weight of gearbox/ // Getriebegewicht | kg | 0.55 | < | 0.72 | < | 0.88 => mass
            Axial load / radial load/ // Axiallast / Radiallast | N | 500 / 350 | < | 500 / 350 | < | 500 / 350
                => max_axial~max_radial
            """, "size=52", head=2, stub=2),
        Footer("Dunkel Motoren GmbH"),
    ),
    style=Style("white"),
)

sheet("loads-for-two-lives", "Halden", "HPN",
    Page(
        Title("HPN Precision Line"),
        Table("""
            Output shaft loads | . | . | HPN070 | HPN090 | p^{(1)} => size
            = | | | | | stages
            Radial force for 20,000 h^{(2)(3)} | F_{r 20.000 h} | N (lb_{f}) | 3200 (719) | 5500 (1236) | .
                => max_radial
            Axial force for 20,000 h^{(2)(3)} | F_{a 20.000 h} | ^ | 4400 (989) | 6400 (1439) | . => max_axial
            Radial force for 30,000 h^{(2)(3)} | F_{r 30.000 h} | ^ | 3000 (674) | 4800 (1079) | . => max_radial
            Axial force for 30,000 h^{(2)(3)} | F_{a 30.000 h} | ^ | 3900 (877) | 5700 (1281) | . => max_axial
            Static radial force | F_{r Stat} | ^ | 3400 (764) | 5900 (1326) | .
            Tilting moment for 20,000 h | M_{K 20.000 h} | Nm (lb_{f}.in) | 203 (1797) | 419 (3708) | . => max_tilting
            Torsional stiffness | c_{g} | Nm/arcmin | 3.6 - 5.0 | 9.2 - 13.8 | 1 => rigidity ?
            Mass moment of inertia | J | kgcm^{2} | 0.127 - 0.273 | 0.326 - 0.788 | 1 => inertia #2 ?
            """, stub=3),
        Table("""
            Output torques | . | . | HPN070 | HPN090 | i^{(1)} | p^{(2)} => size
            = | | | | | ratio | stages
            Nominal output torque | T_{2N} | Nm | 29 | 54 | 3 | 1 => nominal_torque
            ^ | ^ | ^ | 40 | 80 | 5 | ^ => nominal_torque
            Emergency stop torque | T_{2Stop} | Nm | 90 | 210 | 3 | 1 => emergency
            ^ | ^ | ^ | 130 | 280 | 5 | ^ => emergency
            Average thermal input speed // at T_{2N} and S1 | n_{1N} | rpm | 3000^{(6)} | 2700^{(6)} | 3 | 1
                => nominal_speed
            ^ | ^ | ^ | 4400^{(6)} | 3900 | 5 | ^ => nominal_speed
            """, stub=3),
        Footer("© Halden GmbH"),
    ),
    style=Style("white"),
)

sheet("stages-as-levels", "纽格|上海纽格", "PLF",
    Page(
        Title("PLF系列行星减速器"),
        Table("""
            型号 | 级数 | 速比 | 额定输出扭矩(N.m) | 最大输出扭矩(N.m) | 转动惯量(kgcm²) | 回程间隙(弧分) | 效率
                | 重量(kg)
            = size | stages | ratio | nominal_torque | acceleration | inertia | backlash | efficiency % | mass
            PLF060 | 一级 | 4 | 36 | 72 | 0.093 | ≤8 | 96% | 0.9
            ^ | ^ | 10 | 15 | 30 | 0.054 | ^ | ^ | ^
            ^ | 二级 | 16、20、25 | 42 | 84 | 0.088 | ≤12 | 94% | 1.1
            PLF090 | 一级 | 4 | 96 | 192 | 0.52 | ≤8 | 96% | 2.1
            ^ | ^ | 10 | 44 | 88 | 0.39 | ^ | ^ | ^
            ^ | 二级 | 16、20、25 | 120 | 240 | 0.50 | ≤12 | 94% | 2.6
            """),
        Text("额定输入转速：3000rpm\n最大输入转速：6000rpm\n工作温度：-25℃~+90℃\n使用寿命：20000小时"),
        Footer("上海纽格传动设备有限公司"),
    ),
    prose="""
        = nominal_speed | max_speed | min_temp~max_temp | service_life
        3000 | 6000 | -25 to 90 | 20000
        """,
)

sheet("stages-under-each-model", "Daeyang", "DSP",
    Page(
        Title("DSP Series Planetary Gearheads"),
        Table("""
            Description | Unit | DSP060 | < | DSP090 | <
            Stage | . | 1 Stage | 2 Stage | 1 Stage | 2 Stage => stages
            Gear ratio | . | 3, 5, 10 | 15, 25, 50 | 3, 5, 10 | 15, 25, 50 => ratio
            = | | size=060 | size=060 | size=090 | size=090
            Rated output torque | N·m | 27 | 34 | 76 | 96 => nominal_torque
            ^ | kgf·cm | 275 | 347 | 775 | 979 => -
            Max. permissible torque | N·m | 54 | 68 | 152 | 192 => acceleration
            Input speed (rated / max.) | rpm | 3000 / 6000 | < | 3000 / 5000 | < => nominal_speed~max_speed
            Backlash | min | ≤5 | ≤8 | ≤5 | ≤8 => backlash
            Permissible overhung load | N | 1200 | < | 2400 | < => max_radial
            Noise | dB(A) | 65 or less | < | 68 or less | < => noise
            Mass | kg | 1.4 | 1.7 | 3.6 | 4.5 => mass
            """, head=3, stub=2),
        Footer("DAEYANG PRECISION CO., LTD."),
    ),
)

sheet("one-gearbox-with-greek", "Vogelsang", "NPX|NPX 015",
    Page(
        Title("NPX 015 MF 2-stage"),
        Table("""
            . | < | < | < | < | 2-stage | < | < => stages
            Ratio | < | < | i | . | 16 | 25 | 100 => ratio
            Max. torque ^{a) b) e)} | < | < | T_{2a} | Nm | 56 | 64 | 56 => acceleration ?
            Max. acceleration torque ^{e)} // (max. 1000 cycles per hour) | < | < | T_{2B} | Nm | 35 | 40 | 35
                => acceleration
            Nominal torque // (at n_{1N}) | < | < | T_{2N} | Nm | 21 | 24 | 20 => nominal_torque
            Permitted average input speed // (at T_{2N} and 20 °C ambient temperature) ^{d)} | < | < | n_{1N} | rpm
                | 3800 | 4000 | 4600 => nominal_speed
            Mean no load running torque ^{b)} // (at n_{1} = 3000 rpm and 20 °C gearbox temperature) | < | <
                | T_{012} | Nm | 0.13 | 0.11 | 0.08 => no_load
            Max. lateral force ^{c)} | < | < | F_{2QMax} | N | 1700 | < | < => max_radial
            Operating noise // (at reference ratio and reference speed) | < | < | L_{PA} | dB(A) | ≤ 58 | < | < => noise
            Elastomer coupling // (recommended product type) | < | < | . | . | ELC-0060BA016.000-X | < | <
            Bore diameter of coupling // on the application side | < | < | . | mm | X = 012.000 - 032.000 | < | <
            Mass moment of inertia // (relates to the drive) // Clamping hub diameter [mm] | A | 9 | J_{1} | kgcm²
                | 0.04 | 0.03 | 0.02 => inertia
            ^ | B | 11 | J_{1} | kgcm² | 0.06 | 0.05 | 0.04 => inertia
            """, "size=015", head=2, stub=5),
        Footer("© Vogelsang SE"),
    ),
    style=Style("level"),
)
