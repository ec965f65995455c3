"""Calls one PDFium function for a whole column of objects, in a loop that runs in C.

A page needs some ten calls for each glyph and path. Made one by one, they cost several times PDFium's own work.
Here a handle is a plain address, and each argument is a column with one entry for each call.
"""

import ctypes
from array import array
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice, repeat
from typing import Any

import pypdfium2.raw as raw

Handle = int
BATCH = 512  # calls

_as_pointer = ctypes.c_void_p.from_param


def address(pointer: Any) -> Handle:
    return ctypes.cast(pointer, ctypes.c_void_p).value or 0


@cache
def function(name: str) -> Any:
    """PDFium's function of that name, taking and giving addresses in place of pointers."""
    declared = getattr(raw, name)
    kinds = [
        kind if kind is None or issubclass(kind, ctypes._SimpleCData) else ctypes.c_void_p
        for kind in (declared.restype, *declared.argtypes)
    ]
    return ctypes.PYFUNCTYPE(*kinds)(address(declared))


@cache
def _unchecked(name: str) -> Any:
    """The function without ctypes' conversion of each argument, which takes longer than most calls do.

    It takes a plain number as a C int, so an address must come as `_as_pointer` gives it.
    """
    bare = ctypes.PYFUNCTYPE(function(name).restype)(address(getattr(raw, name)))
    bare.argtypes = None  # type: ignore[assignment]
    return bare


def results(name: str, *columns: Iterable[Any]) -> list[Any]:
    """What each call returns."""
    return list(map(function(name), *columns))


def results_at(name: str, owner: Handle, places: Iterable[int]) -> list[Any]:
    """What each call returns for a place in one page, text or form."""
    return list(map(_unchecked(name), repeat(_as_pointer(owner)), places))


def outputs(name: str, handles: Sequence[Handle]) -> list[list[Any]]:
    """What the calls write through their other arguments: a column for each number, or field of a structure."""
    return _written(name, len(handles), map(_as_pointer, handles))


def outputs_at(name: str, owner: Handle, places: Sequence[int]) -> list[list[Any]]:
    """Likewise, for places in one text."""
    return _written(name, len(places), repeat(_as_pointer(owner)), iter(places))


class _Room:
    """Where a batch of calls writes one of its arguments: a number, or a structure of `width` numbers."""

    def __init__(self, kind: Any) -> None:
        fields = [field for _, field in getattr(kind, "_fields_", [("", kind)])]
        self.width, size = len(fields), ctypes.sizeof(kind)
        self.numbers = array(fields[0]._type_, bytes(size * BATCH))
        start = self.numbers.buffer_info()[0]
        self.pointers = list(map(_as_pointer, range(start, start + size * BATCH, size)))


@cache
def _rooms(name: str, given: int) -> list[_Room]:
    """They serve every call. PDFium allows only one thread at a time, so no two calls meet."""
    return [_Room(pointer._type_) for pointer in getattr(raw, name).argtypes[given:]]


def _written(name: str, count: int, *arguments: Iterator[Any]) -> list[list[Any]]:
    rooms = _rooms(name, len(arguments))
    fields = [(room, field) for room in rooms for field in range(room.width)]
    columns: list[list[Any]] = [[] for _ in fields]
    for done in range(0, count, BATCH):
        size = min(BATCH, count - done)
        for room in rooms:  # a call that fails writes nothing, and so gives zeros
            ctypes.memset(room.pointers[0], 0, size * room.width * room.numbers.itemsize)
        batch = (islice(argument, size) for argument in arguments)
        deque(map(_unchecked(name), *batch, *(room.pointers for room in rooms)), maxlen=0)
        for column, (room, field) in zip(columns, fields, strict=True):
            column += room.numbers[field : size * room.width : room.width].tolist()
    return columns
