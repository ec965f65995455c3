"""What a profile file may hold, and what its author is told when it holds something else."""

import re
import string
from collections.abc import Callable, Collection
from typing import Annotated, Any, Self, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, Field, ValidationError, ValidationInfo, model_validator

from drivecat.common.wording import did_you_mean
from drivecat.extract.errors import ProfileError, UnreadableText
from drivecat.extract.language import units
from drivecat.extract.language.profile import as_list
from drivecat.extract.language.quantities import KEYS, KINDS, quantities, settings
from drivecat.extract.layouts.choice import LAYOUTS

PLACEHOLDERS = ["model", "ratio", "ratio3", "grade", "output_shaft", "series", "hub", "size", "element", "length"]
PLACEHOLDERS += ["bore1", "bore2", "teeth", "motor_shaft", "motor", "stages"]


def _not_known(word: str, allowed: Collection[str]) -> str:
    return (
        f"`{word}` is not known here.{did_you_mean(word, allowed, '`') or ' Use one of: ' + ', '.join(allowed) + '.'}"
    )


def _choice(word: str, allowed: Collection[str]) -> str:
    if word not in allowed:
        raise ValueError(_not_known(word, allowed))
    return word


def _one_of(*allowed: str) -> AfterValidator:
    return AfterValidator(lambda word: _choice(word, allowed))


def _quantity_or(*others: str) -> Callable[[str, ValidationInfo], str]:
    def check(word: str, info: ValidationInfo) -> str:
        return _choice(word, [*(name for name, each in quantities().items() if info.context in each.kinds), *others])

    return check


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except (re.error, OverflowError) as error:
        raise ValueError(f"'{text}' is not a regular expression: {error}. Put \\ before ( [ + * ?") from None
    return text


def _unit(text: str) -> str:
    try:
        units.taught(text)
    except UnreadableText as error:
        raise ValueError(f"{error}. Write one such as Nm, mm, 10^-3 kgm^2 or hp/100rpm.") from None
    return text


def _order_code(text: str) -> str:
    try:
        names = [name for _, name, _, _ in string.Formatter().parse(text) if name is not None]
    except ValueError:
        raise ValueError(f"the braces in `{text}` do not pair up.") from None
    for name in names:
        _choice(name, PLACEHOLDERS)
    return text


def _check_groups(key: str, template: str | None, pattern: str) -> None:
    try:
        re.sub(pattern, template or "", "")
    except (re.error, IndexError) as error:
        raise ValueError(f"`{key}`: {error} in '{template}'. Refer only to groups of '{pattern}'.") from None


_Item = TypeVar("_Item")
_Many = Annotated[list[_Item], BeforeValidator(as_list)]
_Text = Annotated[str, Field(min_length=1)]
_Pattern = Annotated[_Text, AfterValidator(_pattern)]
_Key = Annotated[str, _one_of(*KEYS)]
_Quantity = Annotated[str, AfterValidator(_quantity_or())]


class _Table(BaseModel, extra="forbid", strict=True, defer_build=True):
    @model_validator(mode="before")
    @classmethod
    def _has_known_keys(cls, table: object) -> object:
        """Goes first, since a misspelt key also makes the right one missing."""
        for key in table if isinstance(table, dict) else ():
            if key not in cls.model_fields:
                raise ValueError(f"the key {_not_known(key, cls.model_fields)}")
        return table


class _About(_Table):
    match: _Pattern | None = None
    procedure: Annotated[str, _one_of("disc", "elastomer")] | None = None
    procedure_borrowed: bool = False
    role: Annotated[str, _one_of("standard", "spacer", "expanding_shaft")] | None = None
    order_code: Annotated[_Text, AfterValidator(_order_code)] | None = None
    by_element: _Many[_Quantity] = []
    purpose: _Text | None = None
    hub_grip: Annotated[str, _one_of("clamp", "key")] | None = None
    output_shafts: dict[_Text, Annotated[str, _one_of("smooth", "key", "spline")]] = {}


class _Heading(_Table):
    match: _Pattern
    table: _Pattern | None = None
    quantity: _Quantity | None = None
    key: Annotated[str, _one_of(*settings()["axes"])] | None = None
    ignore: bool = False
    unit: Annotated[_Text, AfterValidator(_unit)] | None = None
    keys: dict[_Key, _Text] = {}
    times: dict[_Text, Annotated[float, Field(gt=0, lt=1e9)]] = {}
    reason: _Text | None = None
    prefer: bool = False
    hubs: _Many[_Text] = []
    first: bool = False
    tolerance: _Pattern | None = None

    @model_validator(mode="after")
    def _unit_suits_quantity(self) -> Self:
        wanted = quantities()[self.quantity].unit if self.quantity else None
        given = units.taught(self.unit).units if self.unit else ()
        if wanted and given and all(unit.measures != wanted.measures for unit in given):
            raise ValueError(f"{given[0]} is no unit for it. Give one of {wanted.measures}.")
        return self


class _TableRule(_Table):
    match: _Pattern
    layout: Annotated[str, _one_of(*LAYOUTS)] | None = None
    ignore: bool = False
    series: _Text | None = None
    keys: dict[_Key, _Text] = {}


class _KeyPattern(_Table):
    key: _Key
    pattern: _Pattern
    value: _Text | None = None

    @model_validator(mode="after")
    def _value_has_its_groups(self) -> Self:
        _check_groups("value", self.value, self.pattern)
        return self


class _Profile(_Table):
    kind: Annotated[str, _one_of(*KINDS)]
    vendor: _Text
    recognize: Annotated[_Many[_Pattern], Field(min_length=1)]
    series: _Many[_Pattern] = []
    series_name: _Text | None = None
    shared: _Pattern | None = None
    edition: _Pattern | None = None
    decimal: Annotated[str, _one_of(".", ",")] | None = None
    about: _Many[_About] = []
    keys: _Many[_KeyPattern] = []
    headings: _Many[_Heading] = []
    tables: _Many[_TableRule] = []
    labels: dict[Annotated[str, AfterValidator(_quantity_or(*settings()["axes"]))], _Many[_Text]] = {}

    @model_validator(mode="after")
    def _series_name_has_its_groups(self) -> Self:
        for pattern in self.series:
            _check_groups("series_name", self.series_name, pattern)
        return self


# By the first word of pydantic's name for the fault.
_WANTED = {"string": "text in quotes", "bool": "true or false", "dict": "a table", "model": "a table"}
_WANTED |= dict.fromkeys(("float", "greater", "less"), "a number above 0")


def check(data: dict[str, Any]) -> None:
    """Raises ProfileError for the first fault."""
    try:
        _Profile.model_validate(data, context=data.get("kind"))
    except ValidationError as error:
        fault = error.errors()[0]
        steps = fault["loc"][:-2] if fault["loc"][-1:] == ("[key]",) else fault["loc"]
        place = "".join(f" no. {step + 1}" if isinstance(step, int) else f", `{step}`" for step in steps)[2:]
        if fault["type"] == "value_error":
            raise ProfileError(f"{place}: {fault['ctx']['error']}".removeprefix(": ")) from None
        if fault["type"] in ("missing", "too_short"):
            raise ProfileError(f"{place} is missing. Add it; docs/profiles.md describes it.") from None
        wanted = _WANTED.get(fault["type"].split("_")[0], "as docs/profiles.md describes it")
        raise ProfileError(f"{place} must be {wanted}, not {fault['input']!r}.") from None
