"""A small catalog of made-up products, for tests that need no PDF: change `rows()`, then `publish` them."""

import math

import polars as pl

from drivecat.transform.fields import FIELDS, TABLES
from drivecat.transform.frames import dtypes
from drivecat.warehouse.rebuild import Publication, Rebuild
from drivecat.warehouse.schema import PRODUCT_VIEWS

KINDS = {"G": "gearbox", "K": "coupling", "R": "linear_drive"}
FRAMES = {40: 20, 60: 55, 80: 140, 120: 330, 160: 900}  # frame size: torque
RATIOS = {3: 0.85, 4: 1, 5: 1.1, 7: 0.95, 10: 0.7}  # ratio: share of that torque
COUPLINGS = {10: (30, 8), 20: (40, 20), 30: (55, 60), 40: (65, 110), 50: (80, 300), 60: (100, 520)}  # diameter, torque


def gearbox(size, ratio):
    torque = round(FRAMES[size] * RATIOS[ratio])
    key = {"part": f"G{size:03}-{ratio:03}", "series": "G", "model": f"G{size:03}", "stages": 1, "ratio": ratio}
    ratings = {
        "parent": f"G{size:03}/1-stage",
        "nominal_torque_nm": torque,
        "acceleration_torque_nm": 2 * torque,
        "emergency_torque_nm": 3 * torque,
        "nominal_speed_rpm": 5000 - 15 * size,
        "max_speed_rpm": 10000 - 30 * size,
        "efficiency": 0.97,
        "max_radial_load_n": size**2,
        "max_axial_load_n": size**2 / 2,
    }
    inertia = round((size / 80) ** 4 * (1 + 1 / ratio), 3)
    return key | ratings, key | {"item": "19", "max_shaft_mm": 19, "is_option": False, "inertia_kgcm2": inertia}


def coupling(size, series="K"):
    diameter, torque = COUPLINGS[size]
    return {
        "part": f"{series}/{size}/A",
        "parent": f"{series}/{size}",
        "series": series,
        "size": str(size),
        "element": "A",
        "rated_torque_nm": torque,
        "max_torque_nm": 2 * torque,
        "max_speed_rpm": round(600_000 / diameter),
        "min_bore_mm": diameter // 5,
        "max_bore_mm": diameter // 2,
        "outer_diameter_mm": diameter,
        "inertia_kgm2": round(diameter**5 * 3e-13, 7),
        "stiffness_nm_per_rad": 100 * torque,
        "radial_mm": 0.1,
        "axial_mm": 1,
        "angular_deg": 1,
    }


def linear_drive(ratio, teeth):
    return {
        "part": f"R-{ratio}-{teeth}",
        "series": "R",
        "ratio": ratio,
        "teeth": teeth,
        "acceleration_torque_nm": 200,
        "max_speed_rpm": 6000,
        "pitch_diameter_mm": 2 * teeth,
        "working_diameter_mm": 2 * teeth + 1,
        "max_force_n": round(2000 * 200 / (2 * teeth + 1)),
        "max_speed_m_per_s": round(math.pi * 2 * teeth / (10 * ratio), 1),
    }


def rows():
    gearboxes, inputs = zip(*(gearbox(size, ratio) for size in FRAMES for ratio in RATIOS), strict=True)
    return {
        "documents": [{"file": "acme.pdf", "status": "read", "retypeset": False}],
        "gearboxes": list(gearboxes),
        "gearbox_inputs": list(inputs),
        "couplings": [coupling(size) for size in COUPLINGS],
        "coupling_bores": [
            {"part": "K/50", "item": str(bore), "series": "K", "size": "50", "bore_mm": bore, "torque_nm": 9 * bore}
            for bore in (16, 19, 24, 28, 32, 38)
        ],
        "linear_drives": [linear_drive(ratio, teeth) for ratio in (5, 8) for teeth in (20, 30)],
    }


def row(tables, view, part, item=None):
    (found,) = [row for row in tables[view] if row["part"] == part and item in (None, row.get("item"))]
    return found


def _trace(tables):
    """A cell for each figure. A row's `sources` may give more of a column's source; `of` derives it from another."""
    cells, sources = [], []
    for view in PRODUCT_VIEWS:
        for row in tables.get(view, []):
            own, kind = {}, KINDS[row["series"][0]]
            for column, value in row.items():
                if column in FIELDS and FIELDS[column].type == "double" and value is not None:
                    more = row.get("sources", {}).get(column, {})
                    own[column] = own[more["of"]] if "of" in more else len(cells)
                    box = {"x0": 100, "top": 200, "x1": 140, "bottom": 212}
                    cells.append(dict(cell_id=len(cells), file="acme.pdf", page=2, printed=f"{value:g}", **box) | more)
                    place = {"view_name": view, "part": row["part"], "item": row.get("item", ""), "column_name": column}
                    source = {
                        "value": value,
                        "kind": kind,
                        "series": row["series"],
                        "cell_id": own[column],
                        "is_primary": True,
                    }
                    sources.append(place | source | more)
    return {"cells": cells, "sources": sources}


def frames(tables):
    defaults = {"vendor": "Acme", "role": "standard", "procedure_borrowed": False, "continuous_duty_discouraged": False}
    names = sorted({row["series"] for view in PRODUCT_VIEWS for row in tables.get(view, [])})
    tables = (
        {"series": [{"series": name, "kind": KINDS[name[0]]} | defaults for name in names]} | _trace(tables) | tables
    )
    return {
        name: pl.DataFrame(
            [[row.get(c) for c in table.columns] for row in tables.get(name, [])], dtypes(name), orient="row"
        )
        for name, table in TABLES.items()
    }


def publish(path, tables=None, readings=()):
    with Rebuild(path) as rebuild:
        rebuild.publish(lambda: Publication(frames(tables or rows()), readings, "fingerprint", "summary"))
    return path
