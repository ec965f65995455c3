"""The objects of a page in the order in which they are painted, with the forms unpacked."""

import ctypes
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, compress, islice, repeat
from typing import NamedTuple

import pypdfium2.raw as raw

from drivecat.extract.geometry import Box, Matrix, Point, box_around, then, transform
from drivecat.extract.pages.bulk import Handle, address, function, outputs, results, results_at
from drivecat.extract.pages.pdfium import View

TEXT, PATH, IMAGE, SHADING, FORM = (
    int(getattr(raw, f"FPDF_PAGEOBJ_{kind}")) for kind in ("TEXT", "PATH", "IMAGE", "SHADING", "FORM")
)
INKLESS = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
FAR_AWAY: Matrix = (1, 0, 0, 1, 1e6, 0)
LARGEST_UNIT = 10.0  # points
SAMPLE = 12  # objects of a layer that are drawn to see whether it is on
SAMPLE_PIXELS = 150


class Clip(NamedTuple):
    """Nothing shows outside `box`. If `is_box`, everything inside it does."""

    box: Box
    is_box: bool


class Frame(NamedTuple):
    """What an object takes from the page, and from the forms that hold it."""

    matrix: Matrix
    clip: Clip
    forms: tuple[Handle, ...] = ()
    is_opaque: bool = True


@dataclass(frozen=True)
class Contents:
    """Columns with an entry for each object. An object's place in them is its `order`: later ones cover earlier."""

    view: View
    handles: list[Handle]
    kinds: list[int]
    frames: list[Frame]

    def orders(self, *kinds: int) -> list[int]:
        return [order for order, kind in enumerate(self.kinds) if kind in kinds]

    def pick(self, orders: Iterable[int]) -> list[Handle]:
        return list(map(self.handles.__getitem__, orders))

    def boxes(self, orders: Sequence[int]) -> list[Box]:
        bounds = zip(*outputs("FPDFPageObj_GetBounds", self.pick(orders)), strict=True)
        return [transform(box, self.frames[order].matrix) for order, box in zip(orders, bounds, strict=True)]

    def clips(self, orders: Sequence[int]) -> list[Clip]:
        return _clips(self.pick(orders), [self.frames[order] for order in orders])

    def discard(self, orders: Iterable[int]) -> None:
        """Also moves them off the page, for PDFium skips text that repeats other text in the same place."""
        handles = self.pick(orders)
        switch(handles, on=False)
        results("FPDFPageObj_Transform", handles, *map(repeat, FAR_AWAY))

    @contextmanager
    def without(self, orders: Iterable[int]) -> Iterator[None]:
        """Meanwhile, pictures of the page lack these objects."""
        handles = self.pick(orders)
        handles = list(compress(handles, *outputs("FPDFPageObj_GetIsActive", handles)))
        switch(handles, on=False)
        try:
            yield
        finally:
            switch(handles, on=True)


def switch(handles: Iterable[Handle], on: bool) -> None:
    results("FPDFPageObj_SetIsActive", handles, repeat(on))


def read_contents(view: View) -> Contents:
    """Without text that has no ink, and what lies in a layer that is off."""
    contents = Contents(view, [], [], [])
    page = address(view.source.raw)
    handles = results_at("FPDFPage_GetObject", page, range(function("FPDFPage_CountObjects")(page)))
    _unpack(handles, Frame(view.matrix, Clip(view.box, True)), contents)
    unseen = _inkless(contents) | _in_layers_that_are_off(contents)
    if not unseen:
        return contents
    contents.discard(unseen)
    kept = [order for order in range(len(contents.handles)) if order not in unseen]
    return Contents(view, contents.pick(kept), [contents.kinds[n] for n in kept], [contents.frames[n] for n in kept])


def _unpack(handles: list[Handle], frame: Frame, contents: Contents) -> None:
    kinds = results("FPDFPageObj_GetType", handles)
    start = 0
    for end in [*(n for n, kind in enumerate(kinds) if kind == FORM), len(kinds)]:
        contents.handles.extend(handles[start:end])
        contents.kinds.extend(kinds[start:end])
        contents.frames.extend([frame] * (end - start))
        for form in handles[end : end + 1]:
            inner = results_at("FPDFFormObj_GetObject", form, range(function("FPDFFormObj_CountObjects")(form)))
            _undo_shrinking(form, inner)
            _unpack(inner, _frame_within(form, frame), contents)
        start = end + 1


def _undo_shrinking(form: Handle, inner: Sequence[Handle]) -> None:
    """PDFium loses glyphs that are very small in their form's units. So the form gets smaller units."""
    [(a, b, c, d, e, f)] = zip(*outputs("FPDFPageObj_GetMatrix", [form]), strict=True)
    wide, high = math.hypot(a, b), math.hypot(c, d)
    if max(wide, high) > LARGEST_UNIT and min(wide, high) > 0:
        for name in ("FPDFPageObj_Transform", "FPDFPageObj_TransformClipPath"):
            results(name, inner, *map(repeat, (wide, 0, 0, high, 0, 0)))
        matrix = raw.FS_MATRIX(a / wide, b / wide, c / high, d / high, e, f)
        function("FPDFPageObj_SetMatrix")(form, ctypes.byref(matrix))


def _frame_within(form: Handle, outer: Frame) -> Frame:
    [matrix] = zip(*outputs("FPDFPageObj_GetMatrix", [form]), strict=True)
    is_opaque = outer.is_opaque and not function("FPDFPageObj_HasTransparency")(form)
    return Frame(then(matrix, outer.matrix), _clips([form], [outer])[0], (*outer.forms, form), is_opaque)


def _clips(handles: Sequence[Handle], frames: Sequence[Frame]) -> list[Clip]:
    """Objects under one clip share the segments of its innermost path, so the first of them stands for all."""
    stacks = results("FPDFPageObj_GetClipPath", handles)
    depths = results("FPDFClipPath_CountPaths", stacks)
    segment_of = function("FPDFClipPath_GetPathSegment")
    firsts: dict[Handle, int] = {}
    like = {n: firsts.setdefault(segment_of(stacks[n], depth - 1, 0), n) for n, depth in enumerate(depths) if depth > 0}
    paths = _clip_paths([(stacks[n], level) for n in firsts.values() for level in range(depths[n])])
    clips = {n: _clip(tuple(islice(paths, depths[n])), frames[n]) for n in firsts.values()}
    return [clips[like[n]] if n in like else frame.clip for n, frame in enumerate(frames)]


def _clip_paths(places: Sequence[tuple[Handle, int]]) -> Iterator[tuple[Point, ...]]:
    """The points of each path, given by its stack and its level in it."""
    stacks, levels = zip(*places, strict=True)
    counts = results("FPDFClipPath_CountPathSegments", stacks, levels)
    owners = (chain.from_iterable(map(repeat, column, counts)) for column in (stacks, levels))
    segments = results("FPDFClipPath_GetPathSegment", *owners, chain.from_iterable(map(range, counts)))
    points = zip(*outputs("FPDFPathSegment_GetPoint", segments), strict=True)
    yield from (tuple(islice(points, count)) for count in counts)


@lru_cache(64)  # some producers set the same clip anew for each glyph
def _clip(paths: tuple[tuple[Point, ...], ...], frame: Frame) -> Clip:
    box, is_box = frame.clip
    for points in filter(None, paths):
        box = box.within(transform(box_around(*zip(*points, strict=True)), frame.matrix))
        corners = {(round(x, 1), round(y, 1)) for x, y in points}
        is_box = is_box and len(corners) == 4 and all(len(set(axis)) == 2 for axis in zip(*corners, strict=True))
    return Clip(box, is_box)


def _inkless(contents: Contents) -> set[int]:
    texts = contents.orders(TEXT)
    modes = results("FPDFTextObj_GetTextRenderMode", contents.pick(texts))
    return {order for order, mode in zip(texts, modes, strict=True) if mode in INKLESS}


def _in_layers_that_are_off(contents: Contents) -> set[int]:
    """PDFium does not tell whether a layer is on, so a sample of each is drawn. Any form may be a layer too."""
    groups: dict[object, list[int]] = {}
    nested = [(form, order) for order, frame in enumerate(contents.frames) if frame.forms for form in frame.forms]
    for group, order in (*nested, *_layers(contents.handles)):
        groups.setdefault(group, []).append(order)
    if not groups:
        return set()
    with contents.without(range(len(contents.handles))):
        blank = [group for group in groups.values() if not _shows(contents, group[:: len(group) // SAMPLE + 1])]
        return {order for group in blank if len(group) < SAMPLE or not _shows(contents, group) for order in group}


def _layers(handles: Sequence[Handle]) -> list[tuple[object, int]]:
    """The layer and the order of each object that is in one."""
    counts = results("FPDFPageObj_CountMarks", handles)
    places = [(order, level) for order, count in enumerate(counts) if count for level in range(count)]
    marks = results("FPDFPageObj_GetMark", [handles[order] for order, _ in places], [level for _, level in places])
    layers = {
        mark: _text("FPDFPageObjMark_GetParamStringValue", mark, b"Name") or mark
        for mark in set(marks)
        if _text("FPDFPageObjMark_GetName", mark) == "OC"
    }
    return [(layers[mark], order) for (order, _), mark in zip(places, marks, strict=True) if mark in layers]


def _text(name: str, *arguments: object) -> str:
    buffer, length = ctypes.create_string_buffer(256), ctypes.c_ulong()
    function(name)(*arguments, buffer, len(buffer), ctypes.byref(length))
    return buffer.raw[: length.value].decode("utf-16-le", "replace").rstrip("\0")


def _shows(contents: Contents, orders: Sequence[int]) -> bool:
    """Whether these objects, drawn alone on paper of an unlikely colour, leave any mark."""
    x0, top, x1, bottom = zip(*contents.boxes(orders), strict=True)
    box = box_around(x0 + x1, top + bottom).grown(1).within(contents.view.box)
    if box.is_empty:
        return False
    switch(contents.pick(orders), on=True)
    picture = contents.view.picture(box, max(0.5, SAMPLE_PIXELS / max(box.width, box.height)), paper=(255, 0, 160))
    switch(contents.pick(orders), on=False)
    return picture.getcolors(1) is None or picture.getpixel((0, 0)) != (255, 0, 160)
