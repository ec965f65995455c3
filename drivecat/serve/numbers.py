"""Numbers as people type them into a field."""

import math
import re
from contextlib import suppress

_DECIMAL_COMMA = re.compile(r"[+-]?(0,\d+|\d*,(?!\d{3}$)\d+)")  # 1,500 may be either, and is refused


def typed_number(text: str) -> float | None:
    """With a decimal point or comma. A whole number stays an int, so that a file gets it as it was typed."""
    text = text.strip().replace("−", "-")
    with suppress(ValueError):
        number = float(text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text)
        if math.isfinite(number):
            return int(text) if re.fullmatch(r"[+-]?\d{1,15}", text) else number
    return None
