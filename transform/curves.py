"""The points of load diagrams. A curve is taken whole from one file, since two files draw it through other points."""

import polars as pl
from polars import col, lit

from drivecat.transform.gathered import AS_PRINTED, Gathered
from drivecat.transform.matching import figure, path

SAME_CURVE = 0.03  # how far the areas under two drawings of it may differ
_CURVE = ["part", "curve"]


def gather_curves(points: pl.DataFrame, gathered: Gathered) -> None:
    """It needs the gearboxes: a curve of a model that is not offered is left out."""
    models = gathered.rows["gearboxes"].select("series", "model", part="model_name").unique(maintain_order=True)
    points = points.join(models, ["series", "model"], maintain_order="left")
    if points.is_empty():
        return
    area = (col("x").diff() * (col("y") + col("y").shift()) / 2).sum().over("cell_id", *_CURVE)
    points = points.with_columns(area=area)
    points = points.with_columns(is_split=(col("area").max() > (1 + SAME_CURVE) * col("area").min()).over(_CURVE))
    gathered.report(
        points.filter("is_split").unique(["cell_id", *_CURVE], maintain_order=True),
        "conflicting_curves",
        "warning",
        lit("Diagrams differ on one curve, which stays unknown"),
        pl.format("The {} curve is drawn differently elsewhere. Remove the file that is out of date.", "curve"),
    )
    points = points.filter(~col("is_split"), col("cell_id") == col("cell_id").min().over(_CURVE))
    fits = points.with_columns(*AS_PRINTED, item=path("curve", figure("x")), quantity=lit("y"), value="y")
    gathered.rows["curves"] = gathered.settle("curves", fits.with_columns(derivation=lit("read off the diagram"))).drop(
        "y"
    )
