"""A region of a page as a picture in which the text is level, upright and of a known size."""

import math
from dataclasses import dataclass

import cv2
import numpy as np

from drivecat.extract.geometry import Box
from drivecat.extract.pages.ocr.pixels import CAP, Pixels
from drivecat.extract.pages.pdfium import View

PREVIEW_PIXELS = 2.5e6
MOST_PIXELS = 20e6
MOST_SKEW = 6.0  # degrees


@dataclass(frozen=True)
class Scan:
    """`grey` shows `box`, turned back by `quarters` and then by `skew` radians about its middle."""

    grey: Pixels
    box: Box
    scale: float  # pixels to the point
    quarters: int
    skew: float

    def on_page(self, box: Box) -> Box:
        """From its pixels to the points of the page, as if that were not askew."""
        x, y, _, _ = self.box.turned(self.quarters)
        x0, top, x1, bottom = (at / self.scale for at in box)
        return Box(x + x0, y + top, x + x1, y + bottom).turned(-self.quarters)

    def upside_down(self) -> "Scan":
        return Scan(
            np.ascontiguousarray(self.grey[::-1, ::-1]), self.box, self.scale, (self.quarters + 2) % 4, self.skew
        )


def take_scan(view: View, box: Box, native_scale: float | None) -> Scan:
    """`native_scale` is the resolution of the image that fills the box, if one does. Only such a one can be askew."""
    area = box.width * box.height
    preview_scale = math.sqrt(PREVIEW_PIXELS / area)
    preview = _render(view, box, preview_scale, native_scale)
    marks = _marks(preview)
    quarters = int(_runs_downwards(marks))
    heights = marks[:, cv2.CC_STAT_WIDTH if quarters else cv2.CC_STAT_HEIGHT]
    skew = _skew(np.rot90(preview, quarters)) if native_scale else 0.0
    scale = min(preview_scale * CAP / _cap_height(heights), math.sqrt(MOST_PIXELS / area))
    grey = np.ascontiguousarray(np.rot90(_render(view, box, scale, native_scale), quarters))
    if skew:
        high, wide = grey.shape
        turn = cv2.getRotationMatrix2D((wide / 2, high / 2), math.degrees(skew), 1)
        grey = np.asarray(
            cv2.warpAffine(grey, turn, (wide, high), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)
        )
    return Scan(grey, box, scale, quarters, skew)


def _render(view: View, box: Box, scale: float, native_scale: float | None) -> Pixels:
    """PDFium blurs an image that it enlarges, so that is done here."""
    if not native_scale or native_scale >= scale:
        return np.asarray(view.picture(box, scale).convert("L"))
    native = np.asarray(view.picture(box, native_scale).convert("L"))
    size = round(box.width * scale), round(box.height * scale)
    return np.asarray(cv2.resize(native, size, interpolation=cv2.INTER_CUBIC), np.uint8)


def _marks(grey: Pixels) -> np.ndarray:
    """The left, top, width and height of each dark mark that may be a character."""
    dark = cv2.morphologyEx(grey, cv2.MORPH_BLACKHAT, np.ones((11, 11), np.uint8))
    strongest = cv2.dilate(dark, np.ones((9, 9), np.uint8))
    stats = cv2.connectedComponentsWithStats(((dark > 50) & (dark > strongest // 2)).astype(np.uint8))[2][1:]
    short, long = np.sort(stats[:, 2:4], axis=1).T
    return np.asarray(stats[(short >= 3) & (long >= 6) & (long < 80) & (long < 4 * short)])


def _cap_height(heights: np.ndarray) -> float:
    """Digits and capitals are the commonest of the taller marks."""
    if len(heights) < 5:
        return CAP
    usual = heights[(heights >= np.percentile(heights, 40)) & (heights <= np.percentile(heights, 90))]
    commonest = np.bincount(usual).argmax()
    return float(heights[abs(heights - commonest) <= 1].mean())


def _runs_downwards(marks: np.ndarray) -> bool:
    """Whether the nearest neighbour of most marks stands above or below it."""
    middles = marks[:, :2] + marks[:, 2:4] / 2
    if len(middles) < 10:
        return False
    sample = middles[:: len(middles) // 400 + 1]
    steps = abs(sample[:, None] - middles[None])
    distances = steps.sum(axis=2)
    distances[distances == 0] = np.inf
    across, down = steps[np.arange(len(sample)), distances.argmin(axis=1)].T
    return bool((down > across).mean() > 0.6)


def _skew(grey: np.ndarray) -> float:
    """The angle along which the level edges line up best."""
    ys, xs = np.nonzero(abs(np.diff(grey.astype(np.int16), axis=0)) > 30)
    if len(ys) < 100:
        return 0.0
    sample = np.random.default_rng(0).integers(len(ys), size=60_000)
    ys, xs = ys[sample] + grey.shape[1], xs[sample] - grey.shape[1] / 2

    def sharpness(degrees: float) -> float:
        return float(np.square(np.bincount(np.rint(ys - xs * math.tan(math.radians(degrees))).astype(int))).sum())

    rough = max(np.arange(-MOST_SKEW, MOST_SKEW, 0.1), key=sharpness)
    best = max(np.arange(rough - 0.1, rough + 0.1, 0.01), key=sharpness)
    return math.radians(best) if abs(best) > 0.04 else 0.0
