"""Small operations on pictures, with the types that OpenCV leaves open."""

import cv2
import numpy as np
from numpy.typing import NDArray

from drivecat.extract.geometry import Box

Pixels = NDArray[np.uint8]  # grey levels, or 0 and 1, by row and column
Place = tuple[slice, slice]  # rows and columns

CAP = 20  # pixels; the height to which the digits of a scan's body text are brought


def place_of(box: Box) -> Place:
    return slice(max(round(box.top), 0), round(box.bottom)), slice(max(round(box.x0), 0), round(box.x1))


def as_pixels(array: np.ndarray) -> Pixels:
    return array.view(np.uint8) if array.dtype == bool else np.asarray(array, np.uint8)


def stretches(flags: np.ndarray | np.bool_) -> list[tuple[int, int]]:
    """The start and end of each run that is true."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def morph(picture: Pixels, operation: int, wide: float, high: float) -> Pixels:
    """With a block whose sides are odd, so that nothing is shifted."""
    return as_pixels(cv2.morphologyEx(picture, operation, np.ones((int(high) | 1, int(wide) | 1), np.uint8)))


def grown(picture: Pixels, wide: float, high: float) -> Pixels:
    return morph(picture, cv2.MORPH_DILATE, wide, high)


def halved(picture: Pixels) -> Pixels:
    return as_pixels(cv2.resize(picture, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA))


def flipped(picture: Pixels) -> Pixels:
    """Rows for columns, so that what finds level lines finds upright ones."""
    return as_pixels(cv2.transpose(picture))
