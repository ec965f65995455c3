"""Reads a profile file and checks it, key by key."""

import difflib
import re
import string
import tomllib
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from drivecat.extract.errors import ProfileError, UnreadableText
from drivecat.extract.language import units
from drivecat.extract.language.profile import About, HeadingRule, KeyPattern, Profile, TableRule
from drivecat.extract.language.quantities import KEYS, KINDS, Quantity, quantities, settings
from drivecat.extract.layouts.choice import LAYOUTS

PLACEHOLDERS = ["model", "ratio", "ratio3", "grade", "output_shaft", "series", "hub", "size", "element", "length"]
PLACEHOLDERS += ["bore1", "bore2", "teeth", "motor_shaft", "motor"]

Check = Callable[[Any, str], Any]  # takes a value and its place; gives what to store


def load_profile(path: Path) -> Profile:
    try:
        raw = path.read_bytes()
        return parse_profile(raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"), path.stem)
    except UnicodeDecodeError:
        raise ProfileError(f"{path}: the file is not UTF-8. Save it as UTF-8.") from None
    except ProfileError as error:
        raise ProfileError(f"{path}: {error}") from None


def parse_profile(text: str, name: str) -> Profile:
    try:
        return _profile(tomllib.loads(text), name)
    except tomllib.TOMLDecodeError as error:
        raise ProfileError(f"not valid TOML: {error}. Put patterns in 'single quotes'.") from None


def _choice(allowed: Collection[str]) -> Check:
    def check(value: Any, place: str) -> Any:
        if not isinstance(value, str) or value not in allowed:
            near = difflib.get_close_matches(str(value), allowed, 1)
            mend = f"Did you mean `{near[0]}`?" if near else f"Use one of: {', '.join(allowed)}."
            raise ProfileError(f"{place}: `{value}` is not known here. {mend}")
        return value

    return check


def _typed(kind: type, name: str) -> Check:
    def check(value: Any, place: str) -> Any:
        if not isinstance(value, kind) or value == "":
            raise ProfileError(f"{place} must be {name}, not {value!r}.")
        return value

    return check


_text, _flag, _table = _typed(str, "text in quotes"), _typed(bool, "true or false"), _typed(dict, "a table")


def _pattern(value: Any, place: str) -> re.Pattern[str]:
    try:
        return re.compile(_text(value, place))
    except re.error as error:
        raise ProfileError(
            f"{place}: '{value}' is not a regular expression: {error}. Put \\ before ( [ + * ?"
        ) from None


def _unit(value: Any, place: str) -> units.Units:
    try:
        return units.taught(_text(value, place))
    except UnreadableText as error:
        raise ProfileError(f"{place}: {error}. Write one such as Nm, mm, 10^-3 kgm^2 or hp/100rpm.") from None


def _factor(value: Any, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value < 1e9:
        raise ProfileError(f"{place} must be a number above 0, not {value!r}.")
    return float(value)


def _order_code(value: Any, place: str) -> str:
    try:
        names = [name for _, name, _, _ in string.Formatter().parse(_text(value, place)) if name is not None]
    except ValueError:
        raise ProfileError(f"{place}: the braces in `{value}` do not pair up.") from None
    for name in names:
        _choice(PLACEHOLDERS)(name, place)
    return str(value)


def _many(check: Check) -> Check:
    def each(value: Any, place: str) -> list[Any]:
        items = value if isinstance(value, list) else [value]
        return [check(item, f"{place} no. {n}") for n, item in enumerate(items, 1)]

    return each


def _mapping(key: Check, check: Check) -> Check:
    return lambda value, place: {key(k, place): check(v, f"{place}, `{k}`") for k, v in _table(value, place).items()}


def _record(make: Callable[..., Any], checks: Mapping[str, Check], *required: str) -> Check:
    def check(value: Any, place: str) -> Any:
        at = f"{place}, " if place else ""
        for key in _table(value, place):
            _choice(checks)(key, f"{at}key")
        for key in required:
            if value.get(key) in (None, []):
                raise ProfileError(f"{at}`{key}` is missing. Add it; docs/profiles.md describes it.")
        return make(**{key: checks[key](item, f"{at}`{key}`") for key, item in value.items()})

    return check


def _check_template(template: str | None, patterns: Sequence[re.Pattern[str]], place: str) -> None:
    for pattern in patterns if template else ():
        try:
            pattern.sub(template or "", "")
        except (re.error, IndexError) as error:
            raise ProfileError(
                f"{place}: {error} in '{template}'. Refer only to groups of '{pattern.pattern}'."
            ) from None


def _profile(data: dict[str, Any], name: str) -> Profile:
    kind = _choice(KINDS)(data["kind"], "`kind`") if "kind" in data else None
    known = {q.name: q for q in quantities().values() if kind is None or kind in q.kinds}

    def quantity(value: Any, place: str) -> Quantity:
        return known[_choice(known)(value, place)]

    about = {"match": _pattern, "procedure": _choice(("disc", "elastomer")), "procedure_borrowed": _flag}
    about |= {"role": _choice(("standard", "spacer", "expanding_shaft")), "order_code": _order_code}
    about |= {"by_element": _many(_choice(known)), "purpose": _text, "hub_grip": _choice(("clamp", "key"))}
    about |= {"output_shafts": _mapping(_text, _choice(("smooth", "key", "spline")))}
    heading = {"match": _pattern, "quantity": quantity, "ignore": _flag, "unit": _unit, "prefer": _flag, "first": _flag}
    heading |= {"keys": _mapping(_choice(KEYS), _text), "times": _mapping(_text, _factor), "reason": _text}
    heading |= {"hubs": _many(_text), "tolerance": _pattern, "table": _pattern, "key": _choice(settings()["axes"])}
    table = {"match": _pattern, "layout": _choice(LAYOUTS), "ignore": _flag, "series": _text, "keys": heading["keys"]}
    key = {"key": _choice(KEYS), "pattern": _pattern, "value": _text}
    checks = {"vendor": _text, "kind": _choice(KINDS), "recognize": _many(_pattern), "series": _many(_pattern)}
    checks |= {"series_name": _text, "shared": _pattern, "edition": _pattern, "decimal": _choice((".", ","))}
    checks |= {"about": _many(_record(About, about)), "headings": _many(_record(HeadingRule, heading, "match"))}
    checks |= {
        "keys": _many(_record(KeyPattern, key, "key", "pattern")),
        "tables": _many(_record(TableRule, table, "match")),
    }
    checks |= {"labels": _mapping(_choice([*known, *settings()["axes"]]), _many(_text))}
    profile: Profile = _record(lambda **keys: Profile(name=name, **keys), checks, "vendor", "kind", "recognize")(
        data, ""
    )
    _check_template(profile.series_name, profile.series, "`series_name`")
    for n, pattern in enumerate(profile.keys, 1):
        _check_template(pattern.value, [pattern.pattern], f"`keys` no. {n}, `value`")
    for n, rule in enumerate(profile.headings, 1):
        wanted = rule.quantity.unit if rule.quantity else None
        if rule.unit and wanted and all(unit.measures != wanted.measures for unit in rule.unit.units):
            raise ProfileError(
                f"`headings` no. {n}: {rule.unit.units[0]} is no unit for it. Give one of {wanted.measures}."
            )
    return profile
