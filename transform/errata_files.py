"""Reads and checks errata files."""

from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    FiniteFloat,
    StringConstraints,
    ValidationError,
    field_validator,
    model_validator,
)

from drivecat.common.errors import DrivecatError
from drivecat.common.text import parse_toml, read_text
from drivecat.common.wording import did_you_mean
from drivecat.transform import SHIPPED_ERRATA
from drivecat.transform.fields import FIELDS, TABLES

_KEY_COLUMNS = {"ratio", "bore_mm", "max_shaft_mm", "lower_bound", "upper_bound", "input_speed_rpm", "x"}
CORRECTABLE = sorted(
    {name for table in TABLES.values() if table.kind for name in table.columns if FIELDS[name].type == "double"}
    - _KEY_COLUMNS
    | {"value", "min_value"}
)
_ONE_OF_TWO = "give either a number for `corrected`, or `accepted = true`."
_MENDS = {"printed": "give `printed`, the value that the datasheet has now."}
_MENDS |= {"corrected": _ONE_OF_TWO, "accepted": _ONE_OF_TWO}

_Text = Annotated[str, StringConstraints(pattern=r"\S")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, frozen=True, defer_build=True)

    part: _Text
    column: _Text
    reason: _Text
    printed: int | FiniteFloat | str
    corrected: FiniteFloat | None = None
    accepted: bool = False
    item: str | None = None

    @field_validator("column")
    @classmethod
    def _holds_figures(cls, column: str) -> str:
        if column not in CORRECTABLE:
            raise ValueError(f"`{column}` is not a column of figures.{did_you_mean(column, CORRECTABLE, '`')}")
        return column

    @field_validator("item", mode="before")
    @classmethod
    def _as_text(cls, item: object) -> object:
        return f"{item:g}" if type(item) in (int, float) else item

    @model_validator(mode="after")
    def _corrects_or_accepts(self) -> Self:
        if self.accepted == (self.corrected is not None):
            raise ValueError(_ONE_OF_TWO)
        if self.corrected is not None and not FIELDS[self.column].admits(self.corrected):
            raise ValueError(f"`corrected` must be {FIELDS[self.column].bounds()} for {self.column}.")
        return self


class Erratum(_Entry):
    """`printed` is the value in the column's unit, or the text of a cell that could not be read.

    Without `corrected`, the value is accepted as it was read. `label` names the file and the entry.
    """

    label: str
    is_shipped: bool


def load_errata(path: Path) -> list[Erratum]:
    return parse_errata(read_text(path), path)


def parse_errata(text: str, path: Path) -> list[Erratum]:
    """Raises DrivecatError, whose message names the file, the entry and the mend."""
    data = parse_toml(text, path, "Put text in quotes, and write 3.5 for 3,5.")
    entries = data.pop("erratum", [])
    if data or not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise DrivecatError(f"{path}: begin each entry with the line [[erratum]].")
    return [_erratum(entry, path, number) for number, entry in enumerate(entries, 1)]


def _erratum(entry: dict[str, Any], path: Path, number: int) -> Erratum:
    try:
        checked = _Entry.model_validate(entry)
    except ValidationError as error:
        raise DrivecatError(f"{path}, erratum {number}: {_mend(error)}") from None
    label = f"{path.name}, erratum {number}"
    return Erratum.model_construct(**dict(checked), label=label, is_shipped=path == SHIPPED_ERRATA)


def _mend(error: ValidationError) -> str:
    """A misspelt key goes first, since it also makes the right one missing."""
    fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    if fault["type"] == "value_error":
        return str(fault["ctx"]["error"])
    key = str(fault["loc"][0])
    if fault["type"] == "extra_forbidden":
        return f"`{key}` is not a key.{did_you_mean(key, _Entry.model_fields, '`')}"
    return _MENDS.get(key, f"give `{key}` as text in quotes.")
