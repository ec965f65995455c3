"""Tells the ink of a scan from its ground, whatever their colours, and the rules from the text. All is in pixels."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from drivecat.extract.geometry import Box
from drivecat.extract.pages.ocr.engine import Picture
from drivecat.extract.pages.ocr.scan import CAP
from drivecat.extract.pages.page import Rule

DARK = 110  # a ground darker than this has light text
FAINTEST_RULE = 8
FAINTEST_EDGE = 9
FAINTEST_TEXT = 40
TOUCH = 0.3 * CAP
LARGE = 3.2 * CAP  # the height of a title's box

Line = tuple[Rule, float]  # with its thickness
Place = tuple[slice, slice]  # rows and columns


@dataclass(frozen=True)
class Ink:
    """`strength` is how far each pixel of text differs from `ground`, and `solid` marks the strokes of the text.

    `written` marks where the detector saw text, and `ruled` the rules.
    """

    ground: Picture
    strength: Picture
    solid: Picture
    written: Picture
    ruled: Picture
    horizontals: list[Rule]
    verticals: list[Rule]

    def turned(self) -> "Ink":
        """Its pictures, turned so that text which reads upwards is level."""
        pictures = (self.ground, self.strength, self.solid, self.written, self.ruled)
        ground, strength, solid, written, ruled = (np.rot90(picture, -1) for picture in pictures)
        return Ink(ground, strength, solid, written, ruled, [], [])


def _block(wide: float, high: float) -> Picture:
    """Its sides are odd, so that nothing is shifted."""
    return np.ones((int(high) | 1, int(wide) | 1), np.uint8)


def _morph(picture: Picture, operation: int, wide: float, high: float) -> Picture:
    return np.asarray(cv2.morphologyEx(picture, operation, _block(wide, high)), np.uint8)


def _mask(condition: np.ndarray) -> Picture:
    return condition.view(np.uint8)


def find_ink(grey: Picture, lines: Sequence[Box]) -> Ink:
    """`lines` are the boxes in which the detector saw text."""
    smooth = np.asarray(cv2.GaussianBlur(grey, (0, 0), 0.7), np.uint8)
    places = [place_of(box) for box in sorted(lines, key=lambda box: -box.height)]
    ground, written, is_light = _ground(smooth), np.zeros_like(grey), np.zeros(grey.shape, bool)
    difference = np.asarray(cv2.absdiff(smooth, ground), np.uint8)
    is_light[ground < DARK] = True
    large = [place for place in places if place[0].stop - place[0].start > LARGE]
    for place in large:
        difference[place] = 0
    level, upright = _lines(smooth, difference), _lines(_flip(smooth), _flip(difference))
    cores = np.zeros_like(grey)
    for box in lines:
        cores[place_of(box._replace(top=box.top + 0.3 * box.height, bottom=box.bottom - 0.3 * box.height))] = 1
    level, upright = _network([line for line in level if not _through_text(line, cores)], upright)
    ruled = _paint(level, grey.shape) | _flip(_paint(upright, grey.shape[::-1]))
    for place in places:
        ground[place], is_light[place] = _ground_of(smooth[place], ruled[place])
        written[place] = 1
    strength = _strength(smooth, ground, is_light, large)
    strength[ruled > 0] = 0
    strongest = _morph(strength, cv2.MORPH_DILATE, CAP, 0.7 * CAP)
    solid = _mask((strength > FAINTEST_TEXT) & (strength > strongest // 2 - strongest // 16))
    horizontals = [rule for rule, _ in level] + _edges(smooth, ruled, solid & written)
    verticals = [rule for rule, _ in upright] + _edges(_flip(smooth), _flip(ruled), _flip(solid & written))
    return Ink(ground, strength, solid, written, ruled, horizontals, verticals)


def place_of(box: Box) -> Place:
    return slice(max(round(box.top), 0), round(box.bottom)), slice(max(round(box.x0), 0), round(box.x1))


def _ground_of(line: Picture, ruled: Picture) -> tuple[int, bool]:
    """The ground of a line of text, and whether the text is lighter. Most of the box is ground."""
    free = line[ruled == 0] if ruled.mean() < 0.8 else line
    darker, usual, lighter = np.percentile(free, (35, 50, 65))
    darkest, lightest = np.percentile(line[len(line) // 4 : len(line) - len(line) // 4], (3, 97))
    is_light = bool(lightest - usual > usual - darkest) and usual < 255 - 2 * FAINTEST_TEXT
    return int(darker if is_light else lighter), is_light


def _through_text(line: Line, cores: Picture) -> bool:
    """The letters of a blurred word run together like a rule."""
    at, start, end, _ = line[0]
    return bool(cores[min(int(at), len(cores) - 1), int(start) : int(end)].mean() > 0.6)


def _strength(grey: Picture, ground: Picture, is_light: np.ndarray, large: Sequence[Place]) -> Picture:
    """Only what is narrow counts, so that a cell of another colour is no ink. Large letters are not narrow."""
    signed = np.where(is_light, cv2.subtract(grey, ground), cv2.subtract(ground, grey))
    light, dark = (_morph(grey, hat, 1.3 * CAP, 1.3 * CAP) for hat in (cv2.MORPH_TOPHAT, cv2.MORPH_BLACKHAT))
    narrow = np.where(is_light, light, dark)
    for place in large:
        narrow[place] = 255
    return np.asarray(np.minimum(signed, narrow), np.uint8)


def _flip(picture: Picture) -> Picture:
    """Rows for columns, so that what finds level lines finds upright ones."""
    return np.asarray(cv2.transpose(picture), np.uint8)


def _ridges(grey: Picture, wide: float, high: float) -> Picture:
    """How far each pixel stands out as part of something narrower than this, dark or light."""
    return np.maximum(_morph(grey, cv2.MORPH_BLACKHAT, wide, high), _morph(grey, cv2.MORPH_TOPHAT, wide, high))


def _ground(grey: Picture) -> Picture:
    """The colour of the nearest even area that is too large to be part of a letter."""
    small = np.asarray(cv2.resize(grey, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA), np.uint8)
    cap = CAP / 2
    even = _mask(_morph(small, cv2.MORPH_GRADIENT, 3, 3) < 22)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(even, connectivity=4)
    areas = stats[:, cv2.CC_STAT_AREA][labels]
    is_ground = (even > 0) & ((areas > 6 * cap**2) | (areas > 0.4 * cap**2) & (small > DARK))
    if not is_ground.any():
        return np.full_like(grey, np.median(small))
    _, nearest = cv2.distanceTransformWithLabels(_mask(~is_ground), cv2.DIST_L1, 3, labelType=cv2.DIST_LABEL_PIXEL)
    filled = cv2.medianBlur(small[is_ground][nearest - 1], 11)
    return np.asarray(cv2.resize(filled, grey.shape[::-1], interpolation=cv2.INTER_NEAREST), np.uint8)


def _lines(grey: Picture, difference: Picture) -> list[Line]:
    """Thin level strokes that keep their strength along their length, as a row of letters does not."""
    ridge = np.minimum(difference, _ridges(grey, 1, 0.6 * CAP))
    steady = _morph(np.asarray(cv2.blur(ridge, (3, 1)), np.uint8), cv2.MORPH_OPEN, 1.25 * CAP, 1)
    peak = _morph(steady, cv2.MORPH_DILATE, 1, 0.35 * CAP)
    usual = np.asarray(cv2.blur(ridge, (2 * CAP + 1, 1)), np.uint8)
    found = _mask((steady > FAINTEST_RULE) & (steady > peak // 2) & (steady > usual // 2))
    return _strips(_morph(found, cv2.MORPH_CLOSE, 0.3 * CAP, 1))


def _strips(mask: Picture) -> list[Line]:
    _, _, stats, middles = cv2.connectedComponentsWithStats(mask)
    return [
        (Rule(y + 0.5, left, left + wide), area / wide)
        for (left, _, wide, high, area), (_, y) in zip(stats[1:].tolist(), middles[1:].tolist(), strict=True)
        if high < 0.7 * CAP + wide / 100
    ]


def _network(level: list[Line], upright: list[Line]) -> tuple[list[Line], list[Line]]:
    """The long lines, and the short ones that run between two others. The rest are strokes of large letters."""
    long_level = [line for line in level if line[0].end - line[0].start > 7 * CAP]
    long_upright = [line for line in upright if line[0].end - line[0].start > 5 * CAP]
    upright = long_upright + _spanning([line for line in upright if line not in long_upright], long_level)
    return long_level + _spanning([line for line in level if line not in long_level], upright), upright


def _spanning(lines: list[Line], across: list[Line]) -> list[Line]:
    if not across:
        return []
    ats, starts, ends = np.array([rule[:3] for rule, _ in across]).T
    found = []
    for line in lines:
        at, start, end, _ = line[0]
        met = ats[(starts - TOUCH < at) & (at < ends + TOUCH) & (start - TOUCH < ats) & (ats < end + TOUCH)]
        if len(met) > 1 and np.ptp(met) > CAP and _is_joined(line, met, across):
            found.append(line)
    return found


def _is_joined(line: Line, met: np.ndarray, across: list[Line]) -> bool:
    """A bracket in a tight row comes near both rules too, but stops short of them."""
    (_, start, end, _), _ = line
    reach = max(thickness for rule, thickness in across if rule.at in met) / 2 + 2
    return bool(start - met.min() < reach and met.max() - end < reach)


def _paint(lines: list[Line], shape: tuple[int, ...]) -> Picture:
    mask = np.zeros(shape, np.uint8)
    for (at, start, end, _), thickness in lines:
        reach = thickness / 2 + 1.8
        mask[max(round(at - reach), 0) : round(at + reach), max(int(start) - 2, 0) : int(end) + 2] = 1
    return mask


def _edges(grey: Picture, ruled: Picture, text: Picture) -> list[Rule]:
    """Level lines at which the ground changes its shade."""
    even = cv2.blur(grey, (CAP // 2 | 1, 1))
    near = _morph(ruled, cv2.MORPH_DILATE, 1, 1.2 * CAP) | _morph(text, cv2.MORPH_DILATE, 0.4 * CAP, 5)
    found = []
    for above, below in ((even[:-4], even[4:]), (even[4:], even[:-4])):
        step = _morph(np.asarray(cv2.subtract(above, below), np.uint8), cv2.MORPH_OPEN, 2 * CAP, 1)
        is_edge = _mask((step > FAINTEST_EDGE) & (step > _morph(step, cv2.MORPH_DILATE, 1, 9) // 2))
        is_edge = _morph(is_edge, cv2.MORPH_CLOSE, CAP, 1)
        for (at, start, end, _), _ in _strips(is_edge):
            if end - start > 3 * CAP and near[int(at) + 2, int(start) : int(end)].mean() < 0.4:
                found.append(Rule(at + 2, start, end, soft=True))
    return found
