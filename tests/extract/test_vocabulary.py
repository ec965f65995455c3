"""The words stand in the language files, each with one meaning, and name no vendor or product."""

import ast
import re
from collections import defaultdict
from pathlib import Path

import pytest

from drivecat import extract
from drivecat.extract.language.quantities import settings
from drivecat.extract.language.vocabulary import languages, listed, load, patterns_file, vocabulary, words_of
from drivecat.extract.profiles import profile_paths

NAMES = """apex neugart wittenstein alpha nidec shimpo harmonic stöber ruland mayr lovejoy nbk ktr rotex radex bowex
rexnord falk steelflex thomas omega viva kop maxon faulhaber giga kofon rathi carson autogard samiflex tollok hytrel
flender bonfiglioli sumitomo nabtesco huco miki dodge fenner parker thomson"""
TRADE = {"torque", "speed", "inertia", "bore", "rated", "max", "min", "size", "ratio", "stage", "coupling", "gearbox"}


def entries(*sections):
    """(language, key, words) of each phrase"""
    for language, content in languages().items():
        for section in sections:
            for key, text in content.get(section, {}).items():
                yield from ((language, key, words_of(phrase)) for phrase in listed(text))


@pytest.mark.parametrize("section", ["concepts", "stems", "units"])
def test_a_word_has_one_meaning_in_all_languages_together(section):
    meanings = defaultdict(dict)
    for language, key, words in entries(section):
        meanings[words][frozenset(key.split())] = language
    assert {words: own for words, own in meanings.items() if len(own) > 1} == {}


def test_a_plural_means_what_its_singular_does():
    meanings = vocabulary().meanings
    pairs = ((words, (*words[:-1], words[-1] + "s")) for words in meanings if len(words[-1]) > 3)
    assert [one for one, many in pairs if meanings.get(many, meanings[one]) != meanings[one]] == []


def test_all_languages_use_the_keys_of_english():
    english = languages()["en"]
    declared = {concept for key in english["concepts"] for concept in key.split()}
    assert {concept for _, key, _ in entries("concepts", "stems") for concept in key.split()} <= declared
    for quantity in settings()["quantities"].values():
        used = " ".join([*quantity.get("labels", ()), *quantity.get("weak", ()), quantity.get("also", "")])
        assert set(used.split()) <= declared
    patterns = str(patterns_file())
    assert {key for _, key, _ in entries("phrases") if f"<{key}>" not in patterns} == set()
    units = {"s", *(name for table in load("units.toml").values() for name in table)}
    assert {key for _, key, _ in entries("units")} <= units


@pytest.mark.parametrize("language", ["en", "de", "zh", "pt", "es", "fr", "it", "ja"])
def test_each_language_has_the_words_of_the_trade(language):
    own = {concept for name, key, _ in entries("concepts", "stems") if name == language for concept in key.split()}
    assert len(TRADE - own) <= 3  # it may share some with a related language


def test_no_vendor_or_product_is_a_word():
    vendors = (path.stem.split("-")[0] for path in profile_paths())
    known = {word for _, _, words in entries("concepts", "stems", "phrases") for word in words}
    assert known & set(words_of(f"{NAMES} {' '.join(vendors)}")) <= {"harmonic"}  # a kind of gear too


def patterns_in(path):
    """The text of each regular expression"""
    for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(call, ast.Call) and ast.unparse(call.func).startswith("re.") and call.args:
            parts = call.args[0].values if isinstance(call.args[0], ast.JoinedStr) else call.args[:1]
            yield from (part.value for part in parts if isinstance(part, ast.Constant))


@pytest.mark.parametrize("stage", ["grids", "language", "layouts", "context", "facts", "diagrams"])
def test_no_pattern_in_code_has_a_word(stage):
    found = {
        (path.name, word)
        for path in Path(extract.__file__).with_name(stage).glob("*.py")
        for pattern in patterns_in(path)
        for word in re.findall(r"[^\W\d_]{4,}", re.sub(r"\?P<\w+>|<\w+>|\[[^]]*\]|\\[A-Za-z]", " ", pattern))
    }
    assert found == set()
