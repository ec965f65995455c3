"""The words and units that a datasheet is likely to have, for the reading of blurred scans."""

import re
from itertools import product

from drivecat.extract.language.quantities import quantities
from drivecat.extract.language.vocabulary import fold, languages, load

RARER = 3.0  # nats by which a word is less to be expected if it is not English
_ARMS = ("m", "cm", "mm")


def trade_words() -> dict[str, float]:
    """Each word, without letter case and accents, each symbol, and each unit in brackets, with how rare it is."""
    words = {name: _words(language) for name, language in languages().items()}
    english = words["en"] | {f"{word}s" for word in words["en"] if len(word) > 3 and word[-1] != "s"}
    units = {f"({unit.replace('^', '')})" for unit in _units()}
    symbols = {symbol for quantity in quantities().values() for symbol in (*quantity.symbols, *quantity.hints)}
    return {word: RARER for each in words.values() for word in each} | dict.fromkeys(english | units | symbols, 0.0)


def _words(language: dict[str, dict[str, str]]) -> set[str]:
    texts = (text for section in ("concepts", "phrases", "units") for text in language.get(section, {}).values())
    return {fold(word) for text in texts for word in re.findall(r"[^\W\d_]+", text)}


def _units() -> list[str]:
    simple = load("units.toml")
    torques = [force + arm for force, arm in product(("N", "kN", "daN", "kgf"), _ARMS)] + ["mNm"]
    inertias = [f"{mass}{arm}2" for mass, arm in product(("kg", "g"), _ARMS)]
    stiffnesses = [f"{torque}/{angle}" for torque, angle in product(torques, simple["angle"])]
    names = (name for measures, units in simple.items() if measures not in ("ambiguous", "offsets") for name in units)
    return [*torques, *inertias, *stiffnesses, *(name for name in names if name != "MN")]
