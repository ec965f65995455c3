"""quantities.toml as records."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from drivecat.extract.language import units
from drivecat.extract.language.vocabulary import Concepts, load

KINDS = ("gearbox", "coupling", "linear_drive")
KEYS = ("model", "size", "ratio", "stages", "grade", "shaft", "teeth", "hub", "element", "bore", "fit")
# A product exists where this is printed for it.
RATINGS = {"gearbox": "nominal_torque_nm", "linear_drive": "nominal_torque_nm", "coupling": "rated_torque_nm"}
# A value belongs to a product only if it has one of these keys.
PRODUCT_KEYS = {
    "gearbox": frozenset({"model", "size", "type"}),
    "coupling": frozenset({"model", "size", "type"}),
    "linear_drive": frozenset({"ratio", "teeth"}),
}


@dataclass(frozen=True, eq=False)
class Quantity:
    """The head of quantities.toml explains the fields. `columns` are those of the catalog; a range has two."""

    name: str
    kinds: tuple[str, ...]
    columns: tuple[str, ...]
    unit: units.Unit | None = None
    labels: tuple[Concepts, ...] = ()
    weak: tuple[Concepts, ...] = ()
    also: Concepts = frozenset()
    against: Concepts = frozenset()
    symbols: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    by_unit: tuple[str, ...] = ()
    lenient: bool = False
    needs: str | None = None  # a key without which a heading cannot mean this
    default_unit: bool = False  # the trade knows no other, so a heading may leave it out
    from_power: bool = False
    shape: str = "number"  # how its cells are written; see `figures`
    multiple_of: str | None = None  # what a bare multiple refers to
    dash: float | None = None  # what a dash means, if not "not offered"
    safer: str | None = None
    signed: bool = False
    whole: bool = False
    general: bool = False

    @property
    def measures(self) -> str:
        return self.unit.measures if self.unit else self.shape

    @property
    def is_rating(self) -> bool:
        return self.columns[0] in RATINGS.values()

    def __reduce__(self) -> tuple[Any, ...]:
        """Quantities are compared by identity, also in another process."""
        return named, (self.name,)


@cache
def settings() -> dict[str, Any]:
    return load("quantities.toml")


def _quantity(name: str, entry: Mapping[str, Any]) -> Quantity:
    fields: dict[str, Any] = {key: tuple(value) if isinstance(value, list) else value for key, value in entry.items()}
    if "range" in fields:
        fields |= {"shape": "range", "columns": fields.pop("range")}
    fields.setdefault("columns", (fields.pop("column", name),))
    fields |= {key: tuple(frozenset(label.split()) for label in entry.get(key, ())) for key in ("labels", "weak")}
    fields["also"] = frozenset(f"{entry.get('also', '')} {settings()['also']}".split())
    fields["against"] = frozenset(entry.get("against", "").split())
    fields["unit"] = units.named(entry["unit"]) if "unit" in entry else None
    return Quantity(name, **fields)


@cache
def quantities() -> dict[str, Quantity]:
    """A `dimension` is any length of a drawing, kept under its printed name."""
    found = {name: _quantity(name, entry) for name, entry in settings()["quantities"].items()}
    return found | {"dimension": Quantity("dimension", KINDS, ("dimension",), units.named("mm"), shape="dimension")}


def named(name: str) -> Quantity:
    return quantities()[name]
