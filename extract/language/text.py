"""A cell's text, without the marks that `grids.words` puts round scripts."""

import re
import unicodedata
from functools import lru_cache

_EXPONENT = re.compile(
    r"(?<=10)\^\{ ?([-–] ?\d+)\}"  # 10⁻³
    r"|(?:(?<=[×xX·*\[(]10)|(?<=[×xX·*] 10))\^\{\+?(\d+)\}"  # ×10³
    r"|(?<=(?<![\d.,])10)\^\{(\d)\}(?= ?(?:[A-Za-z\[]))"  # 10³ Nm
    r"|(?:(?<=m)|(?<=[^a-z]s)|(?<=MN)|(?i:(?<=in|ft|[cg·.-]m)|(?<=sec|in\.|ft\.))|(?<=[GP]D|[WM][RrKk]))"
    r"\^\{(2|[-–] ?1)(?: [^}]*)?\}"  # kgm², GD², min⁻¹
)
_SUPERSCRIPT = re.compile(r"\^\{([^}]*)\}")
_SIGNS = "†‡§¶①-⑳➀-➉❶-❿■▲◆●★※"  # of footnotes
_MARK = re.compile(rf"※ ?\d\d?\b|[{_SIGNS}]|\*\d\d?\b\)?|\*+|\((?:\d\d?|[A-H])\)$|^\(\d\d?\)\s")
_LEVEL_MARK = re.compile(r"[*※]\d\d?\b|\*+|[†‡★※①-⑳]")
_STACKED_FRACTION = re.compile(r"\^\{(\d{1,2})\} ?[/⁄] ?(?:_\{(\d{1,2})\}|(\d{1,2}))|\^\{(\d{1,2})[/⁄](\d{1,2})\}")
_VULGAR = {ord(c): " " + unicodedata.normalize("NFKC", c).replace("⁄", "/") for c in "¼½¾⅛⅜⅝⅞"}
_RAISED = str.maketrans("0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾")


def _exponents(text: str) -> str:
    return _EXPONENT.sub(lambda m: "^" + re.sub(r"[-–] ?", "-", next(filter(None, m.groups()))), text)


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """One line without footnote marks. Exponents read `^2`, and subscripts `T_2N`."""
    if "{" in text:
        text = _STACKED_FRACTION.sub(lambda m: " " + "/".join(filter(None, m.groups())), text)
        text = re.sub(r"\^\{([o0])\}(?= ?[CF]\b)", "°", text).replace("^{°}", "°")
        text = re.sub(r"(?<=lb|oz|kg)_\{([fm])\}", r"\1", _SUPERSCRIPT.sub("", _exponents(text)))
        text = re.sub(r"_\{([^}]*)\}", lambda m: "_" + m[1].replace(" ", ""), text)
    text = re.sub(r"(?<=[a-zäöü])-\n(?=[a-zäöü])", "", text).replace("®", "").translate(_VULGAR)
    text = re.sub(r"\n([gh]$|[Ii]n\.?(?= ?\(mm\)|\nmm$|$))", r" [\1]", text)
    text = re.sub(r"(?<=\w) ?\* ?(?=10|c?m)", "·", text)
    if not text.endswith(("dB(A)", "dB (A)")) and not re.fullmatch(r"[\d.,]+ ?\(\d+\)", text):
        text = _MARK.sub("", text)
    return " ".join(text.split())


def marks(text: str) -> list[str]:
    """The footnote marks: `1` for ¹, ¹⁾ and ⁽¹⁾, or stars and other signs."""
    if text.isascii() and "^" not in text and "*" not in text:
        return []
    raised = " ".join(_SUPERSCRIPT.findall(_exponents(_STACKED_FRACTION.sub("", text))))
    return re.findall(r"\d+|[A-Za-z]|\*+|[†‡★①-⑳]", raised) + _LEVEL_MARK.findall(_SUPERSCRIPT.sub("", text))


def printed(text: str) -> str:
    """For people to read."""
    if "{" not in text:
        return text.replace("\n", " ")
    text = _SUPERSCRIPT.sub(lambda m: m[1].translate(_RAISED), text)
    return re.sub(r"_\{([^}]*)\}", r"\1", text).replace("\n", " ")
