"""The units in which a heading, a row of units or a cell may give a quantity."""

import re
from math import pi

from drivecat.common.characters import plain

_LBF_N, _KGF_N, _INCH_M = 4.4482216152605, 9.80665, 0.0254

# For the unit that ends a key's name: its spellings, and those of other units, with their size in that unit.
# "kg cm" is left out of the torques, since it is also how people write an inertia in a hurry.
_SPELLINGS: dict[str, dict[str, float]] = {
    "s": {"s sec secs sek second seconds sekunde sekunden": 1, "ms msec msek": 1e-3, "us µs usec": 1e-6, "ns": 1e-9,
          "min": 60, "h": 3600},
    "h": {"h hr hrs hours std": 1},
    "rpm": {"rpm 1/min /min min-1 r/min u/min upm rev/min umin-1 rmin-1 revs/min": 1,
            "rps 1/s s-1 r/s u/s rev/s": 60, "rad/s rads-1 rad/sec": 30 / pi, "°/s deg/s grad/s deg/sec": 1 / 6,
            "°/min deg/min grad/min": 1 / 360},
    "nm": {"nm n-m": 1, "mnm": 1e-3, "ncm": 1e-2, "nmm": 1e-3, "danm": 10, "knm": 1e3, "kgfm": _KGF_N,
           "kgfcm": _KGF_N / 100, "lbfin lbin inlb inlbf inlbs lb-in in-lb lbf-in": _LBF_N * _INCH_M,
           "lbfft lbft ftlb ftlbf ftlbs lb-ft ft-lb lbf-ft": _LBF_N * _INCH_M * 12,
           "ozin ozfin oz-in inoz": _LBF_N * _INCH_M / 16},
    "n": {"n": 1, "dan": 10, "kn": 1e3, "kgf": _KGF_N, "lbf": _LBF_N},
    "kgm2": {"kgm2": 1, "kgcm2": 1e-4, "kgmm2": 1e-6, "gcm2": 1e-7},
    "kgcm2": {"kgcm2": 1, "kgm2": 1e4, "kgmm2": 1e-2, "gcm2": 1e-3},
    "mm": {"mm": 1, "µm um": 1e-3, "cm": 10, "m": 1e3, 'in inch "': _INCH_M * 1e3},
    "m_per_s": {"m/s m_per_s": 1, "mm/s": 1e-3, "m/min": 1 / 60},
    "kg": {"kg": 1, "g": 1e-3, "t": 1e3, "lb lbs": _LBF_N / _KGF_N},
    "kw": {"kw": 1, "w": 1e-3, "hp": 0.7457},
    "deg": {"° deg grad": 1, "rad": 180 / pi},
    "arcmin": {"arcmin '": 1},
    "nm_per_rad": {"nm/rad": 1, "nm/arcmin": 10_800 / pi},
    "per_hour": {"1/h /h h-1": 1},
    "hz": {"hz": 1, "khz": 1e3},
    "c": {"°c c degc ℃": 1},
    "db": {"db dba db(a)": 1},
}  # fmt: skip
_SIZES = {
    unit: {spelling: size for spellings, size in others.items() for spelling in spellings.split()}
    for unit, others in _SPELLINGS.items()
}
_SHARES = {"%": 1e-2, "percent": 1e-2, "pct": 1e-2, "prozent": 1e-2, "‰": 1e-3, "permille": 1e-3, "promille": 1e-3}
_NO_UNIT = ("", "-", "1")
_SAME = str.maketrans("²¹⁻μº", "21-µ°", " ·⋅∙*^.")
_BRACKETED = (r"(.*?)\s*\[([^\[\]]*)\]", r"(.*?)\s*\(((?:[^()]|\(A\))*)\)")
_GAP = r"\s+in\s+|[\s_/,]+|(?=[%‰])"


def _spelling(text: str) -> str:
    text = plain(text).strip()
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1]
    text = text.translate(_SAME)
    return text if text.startswith("MN") else text.lower()  # meganewtons are not millinewtons


def of_key(name: str) -> str | None:
    """The unit that ends the name of a key."""
    return max((unit for unit in _SIZES if name.endswith(f"_{unit}")), key=len, default=None)


def size(text: str, unit: str | None) -> float | None:
    """How many of `unit` one `text` is, or None if it measures something else. None as the unit is a plain number."""
    if unit is None:
        return 1 if _spelling(text) in _NO_UNIT else share(text)
    if (step := re.fullmatch(r"(0[.,]0*1) *(\D+)", text)) and (whole := size(step[2], unit)):  # as drives count
        return float(step[1].replace(",", ".")) * whole
    return _SIZES[unit].get(_spelling(text))


def share(text: str) -> float | None:
    """The size of a unit such as `%`, `% Mn` or `0.1 %`, as a part of the whole."""
    found = re.fullmatch(r"(0[.,]0*1)?\s*([%‰]|[a-z]+)([\sa-z_]*)", plain(text).strip("[]() ").lower())
    if not found or found[2] not in _SHARES:
        return None
    return float((found[1] or "1").replace(",", ".")) * _SHARES[found[2]]


def is_unit(text: str) -> bool:
    return share(text) is not None or any(_spelling(text) in sizes for sizes in _SIZES.values())


def is_blank(text: str) -> bool:
    return _spelling(text) in _NO_UNIT


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit in `Speed [rpm]`, `Speed (rpm)`, `n in 1/min`, `n / rpm`, `n/rpm` and `speed_rpm`.

    Whatever stands in brackets at the end is given as the unit, known or not. Without a unit, that is empty.
    """
    text = plain(heading).strip()[:200]
    for pattern in _BRACKETED:
        if found := re.fullmatch(pattern, text):
            return found[1], found[2].strip()
    for gap in re.finditer(_GAP, text):
        ending = text[gap.end() :]
        for unit in (ending, re.sub(r"_per_|_", "/", ending)):
            if gap.start() and is_unit(unit):
                return text[: gap.start()], unit
    return text, ""
