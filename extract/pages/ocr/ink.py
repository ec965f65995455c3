"""Tells the ink of a scan from its ground, whatever their colours, and the text from the rules. All is in pixels."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from drivecat.extract.geometry import Box
from drivecat.extract.pages.ocr import rules, uprights
from drivecat.extract.pages.ocr.pixels import CAP, Pixels, Place, as_pixels, flipped, grown, halved, morph, place_of
from drivecat.extract.pages.page import Rule

DARK = 110  # a ground darker than this has light text
FAINTEST_TEXT = 36  # grey levels from the ground


@dataclass(frozen=True)
class Ink:
    """`strength` is how far each pixel of text differs from `ground`, and `solid` marks the strokes of the text.

    `written` marks where the detector saw text, and `ruled` the rules.
    """

    grey: Pixels
    ground: Pixels
    strength: Pixels
    solid: Pixels
    written: Pixels
    ruled: Pixels
    horizontals: list[Rule]
    verticals: list[Rule]

    def turned(self) -> "Ink":
        """Its pictures, turned so that text which reads upwards is level."""
        pictures = (self.grey, self.ground, self.strength, self.solid, self.written, self.ruled)
        grey, ground, strength, solid, written, ruled = (np.rot90(picture, -1) for picture in pictures)
        return Ink(grey, ground, strength, solid, written, ruled, [], [])


def find_ink(grey: Pixels, lines: Sequence[Box]) -> Ink:
    """`lines` are the boxes in which the detector saw text."""
    smooth = as_pixels(cv2.GaussianBlur(grey, (0, 0), 0.7))
    places = [place_of(box) for box in sorted(lines, key=lambda box: -box.height)]
    large = [place for place in places if place[0].stop - place[0].start > rules.LARGE]
    ground = _ground(smooth)

    level, upright = rules.find_strokes(smooth, ground, as_pixels(cv2.absdiff(smooth, ground)), lines)
    horizontals, verticals = rules.as_rules(level, upright, lines)
    ruled = rules.paint(level, grey.shape) | flipped(rules.paint(upright, grey.shape[::-1]))

    written, is_light = np.zeros_like(grey), ground < DARK
    for place in places:
        ground[place], is_light[place] = _ground_of(smooth[place], ruled[place])
        written[place] = 1
    strength = _strength(smooth, ground, is_light, large)
    strength[ruled > 0] = 0
    strongest = grown(strength, CAP, 0.7 * CAP)
    solid = as_pixels((strength > FAINTEST_TEXT) & (strength > strongest // 2 - strongest // 10))
    verticals = [part for rule in verticals for part in uprights.beside_text(rule, horizontals, solid, ruled)]
    horizontals, verticals = uprights.with_unseen(horizontals, verticals, grey, solid & written)
    for at, start, end, _ in verticals:  # faint ones too part the text
        ruled[round(start) : round(end), min(round(at), ruled.shape[1] - 1)] = 1
    return Ink(grey, ground, strength, solid, written, ruled, horizontals, verticals)


def _ground(grey: Pixels) -> Pixels:
    """The colour of the nearest even area that is too large to be part of a letter."""
    small, cap = halved(grey), CAP / 2
    even = as_pixels(morph(small, cv2.MORPH_GRADIENT, 3, 3) < 22)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(even, connectivity=4)
    areas = stats[:, cv2.CC_STAT_AREA][np.asarray(labels, int)]
    is_ground = (even > 0) & ((areas > 6 * cap**2) | (areas > 0.4 * cap**2) & (small > DARK))
    if not is_ground.any():
        return np.full_like(grey, np.median(small))
    _, nearest = cv2.distanceTransformWithLabels(as_pixels(~is_ground), cv2.DIST_L1, 3, labelType=cv2.DIST_LABEL_PIXEL)
    filled = cv2.medianBlur(small[is_ground][np.asarray(nearest, int) - 1], 11)
    return as_pixels(cv2.resize(filled, grey.shape[::-1], interpolation=cv2.INTER_NEAREST))


def _ground_of(line: Pixels, ruled: Pixels) -> tuple[int, bool]:
    """The ground of a line of text, and whether the text is lighter. Most of the box is ground."""
    free = line[ruled == 0] if ruled.mean() < 0.8 else line
    darker, usual, lighter = np.percentile(free, (35, 50, 65))
    darkest, lightest = np.percentile(line[len(line) // 4 : len(line) - len(line) // 4], (3, 97))
    is_light = bool(lightest - usual > usual - darkest) and usual < 255 - 2 * FAINTEST_TEXT
    return int(darker if is_light else lighter), is_light


def _strength(grey: Pixels, ground: Pixels, is_light: np.ndarray, large: Sequence[Place]) -> Pixels:
    """Only what is narrow counts, so that a cell of another colour is no ink. Large letters are not narrow."""
    signed = np.where(is_light, cv2.subtract(grey, ground), cv2.subtract(ground, grey))
    light, dark = (morph(grey, hat, 1.3 * CAP, 1.3 * CAP) for hat in (cv2.MORPH_TOPHAT, cv2.MORPH_BLACKHAT))
    narrow = np.where(is_light, light, dark)
    for place in large:
        narrow[place] = 255
    return as_pixels(np.minimum(signed, narrow))
