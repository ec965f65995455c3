"""Calls one PDFium function for a whole column of objects, in a loop that runs in C.

A page needs some ten calls for each glyph and path. Made one by one, they cost several times PDFium's own work.
Here a handle is a plain address, and each argument is a column with one entry for each call.
"""

import ctypes
from array import array
from collections import deque
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import pypdfium2.raw as raw

Handle = int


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


def results(name: str, *columns: Iterable[Any]) -> list[Any]:
    """What each call returns."""
    return list(map(function(name), *columns))


def outputs(name: str, *columns: Sequence[Any]) -> list[list[Any]]:
    """What the calls write through their remaining arguments: a column for each number, or field of a structure."""
    count = len(columns[0])
    buffers, places = [], []
    for pointer in getattr(raw, name).argtypes[len(columns) :]:
        fields = [kind for _, kind in getattr(pointer._type_, "_fields_", [("", pointer._type_)])]
        size = ctypes.sizeof(pointer._type_)
        buffer = array(fields[0]._type_, bytes(size * count))
        start = buffer.buffer_info()[0]
        buffers.append((buffer, len(fields)))
        places.append(range(start, start + size * count, size))
    deque(map(function(name), *columns, *places), maxlen=0)
    return [buffer[field::width].tolist() for buffer, width in buffers for field in range(width)]
