"""Characters that word processors and East Asian keyboards put in the place of plain ones."""

_FULL_WIDTH = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_LOOKALIKES = {
    "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000": " ",
    "\u200b\u200e\u200f\u2060\ufeff": "",
    "\u2010\u2011\u2013\u2212": "-",
    "\u2018\u2019": "'",
    "\u201c\u201d\u201e": '"',
}
_PLAIN = _FULL_WIDTH | {ord(odd): usual for odds, usual in _LOOKALIKES.items() for odd in odds}


def plain(text: str) -> str:
    """Unlike Unicode's own folding, this keeps raised digits: 10² must not become 102."""
    return text if text.isascii() else text.translate(_PLAIN)
