"""Two separate pictures of a snippet, each as dark on white. All is in pixels."""

from collections.abc import Iterable

import cv2
import numpy as np

from drivecat.extract.pages.ocr.ink import Ink
from drivecat.extract.pages.ocr.pixels import CAP, Pixels
from drivecat.extract.pages.ocr.snippets import Snippet

BESIDE = 8  # that a cutout has to the left and right of its snippet
RIM = 2  # above and below it


class Cutter:
    def __init__(self, ink: Ink, snippets: Iterable[Snippet]) -> None:
        self._ink, self._claimed = ink, np.zeros(ink.grey.shape, np.uint8)
        for snippet in snippets:
            self._claimed[snippet.place] |= snippet.marks

    def as_printed(self, snippet: Snippet) -> Pixels:
        """The picture itself, less rules and other text. So it keeps a point or minus that was too faint to count."""
        own = self._own(snippet)
        grey = _cut(self._ink.grey, snippet).astype(np.float32)
        ground = float(np.median(_cut(self._ink.ground, snippet)[own]))
        depth = (grey - ground) * (1 if grey[own].mean() > ground else -1)
        ruled = _cut(self._ink.ruled, snippet) > 0
        walls = (ruled.mean(axis=0) > 0.5) | (depth.min(axis=0) > 0.4 * np.median(depth[own]))
        depth[:, :BESIDE][:, np.maximum.accumulate(walls[:BESIDE][::-1])[::-1]] = 0
        depth[:, -BESIDE:][:, np.maximum.accumulate(walls[-BESIDE:])] = 0
        depth[ruled | self._others(snippet)] = 0
        return _on_white(depth, own, 100)

    def as_ink(self, snippet: Snippet) -> Pixels:
        """What was taken for its ink, with more contrast."""
        own = self._own(snippet)
        depth = _cut(self._ink.strength, snippet).astype(np.float32)
        depth[:, : BESIDE - RIM] = depth[:, RIM - BESIDE :] = 0
        depth[self._others(snippet)] = 0
        return _on_white(depth, own, 75)

    def _own(self, snippet: Snippet) -> np.ndarray:
        return np.pad(snippet.marks, ((RIM, RIM), (BESIDE, BESIDE))) > 0

    def _others(self, snippet: Snippet) -> np.ndarray:
        own = self._own(snippet).view(np.uint8)
        others = cv2.dilate(_cut(self._claimed, snippet) & ~own, np.ones((5, 5), np.uint8))
        return np.asarray(others > cv2.dilate(own, np.ones((3, 3), np.uint8)))


def softened(cutout: Pixels) -> Pixels:
    """The engine reads coarse letters better without their edges."""
    return np.asarray(cv2.GaussianBlur(cutout, (0, 0), 1.2) * 0.7 + 76, np.uint8)


def with_room(cutout: Pixels, share: float) -> Pixels:
    """With margins above and below of this share of a line's height, as the engine expects them."""
    height = max(len(cutout) - 2 * RIM, 0.6 * CAP)
    room = max(round(share * min(height, 0.5 * (height + CAP)) + (height - len(cutout)) / 2), 0)
    return np.pad(cutout, ((room, room), (0, 0)), constant_values=255)


def _cut(picture: Pixels, snippet: Snippet) -> Pixels:
    """The margins may lie outside the picture."""
    rows = np.arange(snippet.top - RIM, snippet.bottom + RIM).clip(0, picture.shape[0] - 1)
    columns = np.arange(snippet.x0 - BESIDE, snippet.x1 + BESIDE).clip(0, picture.shape[1] - 1)
    return np.asarray(picture[np.ix_(rows, columns)])


def _on_white(depth: np.ndarray, own: np.ndarray, percentile: int) -> Pixels:
    full = max(float(np.percentile(depth[own], percentile)), 1)
    return np.asarray(255 - (depth * (255 / full)).clip(0, 255), np.uint8)
