"""The cache of pages holds data only, and damage to it costs only time."""

import json
import pickle
import zlib

import pytest

from drivecat.extract.cache import PageCache
from drivecat.extract.document import interpret, read_grids
from drivecat.extract.encoding import decode, encode
from drivecat.extract.geometry import Box
from tests.drawing import SHIPPED


def test_sheets_from_the_cache_give_the_same_document(root):
    sheets = read_grids(root / "raw_pdfs/apex-overview.pdf")
    assert interpret(decode(encode(sheets)), SHIPPED)[0] == interpret(sheets, SHIPPED)[0]


def test_collections_keep_their_types():
    value = [{(1, 2): {"a"}}, frozenset([3]), Box(1, 2, 3, float("inf")), None, "\ud800"]
    assert repr(decode(encode(value))) == repr(value)


@pytest.mark.parametrize("tag", ["os:system", "pool:subprocess", "cache:Path", "pool:Pool", "encoding:decode"])
def test_only_records_are_made(tag):
    with pytest.raises(ValueError, match="is not a record"):
        decode(zlib.compress(json.dumps([{tag: ["x"]}]).encode()))


@pytest.mark.parametrize("content", [b"", encode([Box(1, 2, 3, 4)])[:-3], pickle.dumps([1]), zlib.compress(b"7")])
def test_a_damaged_page_counts_as_missing(tmp_path, content):
    cache = PageCache(tmp_path)
    cache.keep_page(0, [Box(1, 2, 3, 4)])
    assert cache.page(0) == [Box(1, 2, 3, 4)]
    (tmp_path / "page-1").write_bytes(content)
    assert cache.page(0) == []
