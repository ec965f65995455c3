"""Finds the rules of a scan, and the edges of its shading. All is in pixels.

Each function finds level lines; on the flipped picture, it finds the upright ones.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import cv2
import numpy as np

from drivecat.extract.geometry import Box, overlap
from drivecat.extract.pages.ocr.pixels import CAP, Pixels, as_pixels, flipped, grown, halved, morph, place_of, stretches
from drivecat.extract.pages.page import Rule

BOLD = 28  # grey levels from the ground; a rule with fewer is faint
FAINTEST = 4
LARGE = 3.2 * CAP  # the height of a title's box
TOUCH = 0.4 * CAP
ECHO = 1.6 * CAP
LONG_LEVEL, LONG_UPRIGHT = 7 * CAP, 4 * CAP  # no stroke of a letter is so long


class Stroke(NamedTuple):
    """A line that may be a rule. Only a bold one has a `thickness`. `drift` is how far it strays from `at`."""

    at: float
    start: float
    end: float
    soft: bool
    thickness: float = 0
    drift: float = 0

    @property
    def length(self) -> float:
        return self.end - self.start


def find_strokes(grey: Pixels, ground: Pixels, difference: Pixels, lines: Sequence[Box]) -> tuple[list[Stroke], ...]:
    """The level and the upright ones. `difference` is that from the ground, and `lines` are the detector's boxes."""
    cores, titles = np.zeros_like(grey), np.zeros_like(grey)
    for box in lines:
        cores[place_of(box._replace(top=box.top + 0.25 * box.height, bottom=box.bottom - 0.25 * box.height))] = 1
        titles[place_of(box)] |= LARGE < box.height < box.width
    is_bold = grown(as_pixels(difference > 1.5 * BOLD), 7, 7)
    plain = halved(np.where(is_bold, ground, grey))
    level = [line for line in (*_bold(grey, difference), *_faint(plain)) if not _is_within(line, cores)]
    letters = (is_bold & cores).T
    upright = [line for line in _faint(flipped(plain)) if not _is_within(line, letters, 0.2)]
    upright += _bold(flipped(grey), flipped(difference))
    upright = [line for line in upright if not _is_within(line, titles.T)]
    level = [line for line in level if not _is_within(line, titles)]
    long_level = [line for line in level if line.length > LONG_LEVEL]
    upright = [line for line in upright if line.length > LONG_UPRIGHT] + _spanning(upright, LONG_UPRIGHT, long_level)
    return long_level + _spanning(level, LONG_LEVEL, upright), upright


def _is_within(line: Stroke, mask: Pixels, share: float = 0.5) -> bool:
    return bool(mask[min(int(line.at), len(mask) - 1), int(line.start) : int(line.end)].mean() > share)


def _ridges(grey: Pixels, high: float) -> Pixels:
    """How far each pixel stands out as part of something lower than this, dark or light."""
    return np.maximum(morph(grey, cv2.MORPH_BLACKHAT, 1, high), morph(grey, cv2.MORPH_TOPHAT, 1, high))


def _bold(grey: Pixels, difference: Pixels) -> Iterator[Stroke]:
    """Thin strokes that keep their strength along their length, as a row of letters does not."""
    ridge = np.minimum(difference, _ridges(grey, 0.6 * CAP))
    steady = morph(as_pixels(cv2.blur(ridge, (3, 1))), cv2.MORPH_OPEN, 1.25 * CAP, 1)
    usual = as_pixels(cv2.blur(ridge, (2 * CAP + 1, 1)))
    found = (steady > BOLD // 2) & (steady > grown(steady, 1, 0.35 * CAP) // 2) & (steady > usual // 2)
    for line in _strips(morph(as_pixels(found), cv2.MORPH_CLOSE, 0.3 * CAP, 1), 1):
        along = ridge[int(line.at), int(line.start) : int(line.end)]
        if line.length > LONG_UPRIGHT or np.percentile(along, 25) > 0.4 * np.percentile(along, 80):
            yield line


def _faint(plain: Pixels) -> Iterator[Stroke]:
    """`plain` is at half size, and has no bold ink. Evening it out along the lines takes the noise away."""
    even = as_pixels(cv2.blur(plain, (CAP // 2 | 1, 1)))
    step = as_pixels(cv2.absdiff(even[:-3], even[3:]))
    shaded = (plain[:-3] < 250)[::3, ::3]
    noise = float(np.median(step[::3, ::3][shaded])) if shaded.any() else 0
    least = max(FAINTEST, 3 * noise)
    for strength, is_edge in ((_ridges(even, 0.3 * CAP), False), (step, True)):
        steady = morph(strength, cv2.MORPH_OPEN, 0.55 * CAP, 1)
        found = (steady > (1.5 * least if is_edge else least)) & (steady > grown(steady, 1, 5) // 2)
        for line in _strips(morph(as_pixels(found), cv2.MORPH_CLOSE, 0.4 * CAP, 1), 2):
            yield Stroke(line.at + 3 * is_edge, line.start, line.end, soft=is_edge)


def _strips(mask: Pixels, scale: int) -> Iterator[Stroke]:
    _, _, stats, middles = cv2.connectedComponentsWithStats(mask)
    for (left, top, wide, high, area), (_, y) in zip(stats[1:].tolist(), middles[1:].tolist(), strict=True):
        if high * scale < 0.8 * CAP + wide * scale / 100:
            drift = max(high - area / wide - 2, 0) / 2 if wide > 2 * LONG_LEVEL else 0
            yield Stroke((y + 0.5) * scale, left * scale, (left + wide) * scale, False, area / wide, drift)
        elif scale > 1 and wide * scale > 2 * LONG_LEVEL:  # noise may tie a faint line to the next
            is_full = mask[top : top + high, left : left + wide].mean(axis=1) > 0.8
            for first, end in stretches(is_full):
                yield Stroke((top + (first + end) / 2) * scale, left * scale, (left + wide) * scale, False)


def _spanning(lines: Sequence[Stroke], longest: float, across: Sequence[Stroke]) -> list[Stroke]:
    """The short lines that run from one of those across to another. A bracket in a tight row stops short of them."""
    if not across:
        return []
    ats, starts, ends, _, thicknesses, _ = np.array(across).T
    found = []
    for line in (line for line in lines if line.length <= longest):
        reach = thicknesses / 2 + 4 if line.thickness else TOUCH
        is_met = (starts - TOUCH < line.at) & (line.at < ends + TOUCH)
        met = ats[is_met & (line.start - reach < ats) & (ats < line.end + reach)]
        if len(met) > 1 and np.ptp(met) > CAP:
            found.append(line._replace(start=max(line.start, met.min()), end=min(line.end, met.max())))
    return found


def as_rules(level: Sequence[Stroke], upright: Sequence[Stroke], lines: Sequence[Box]) -> tuple[list[Rule], list[Rule]]:
    """One rule for each line that the eye sees. An upright edge of shading parts columns as a rule does."""
    middles = np.array([(box.x0 + box.x1, box.top + box.bottom) for box in lines]).reshape(-1, 2) / 2
    horizontals, verticals = (
        _merged(level, middles),
        _merged([line._replace(soft=False) for line in upright], middles[:, ::-1]),
    )
    return _trimmed(horizontals, verticals), _trimmed(verticals, horizontals)


def _merged(lines: Sequence[Stroke], middles: np.ndarray) -> list[Rule]:
    """The best line takes in its two edges and its further pieces. `middles` are those of the text."""
    leaders: list[list[Stroke]] = []
    for line in sorted(lines, key=lambda line: -line.length * (8 if line.thickness else 1 if line.soft else 2)):
        near = (group for group in leaders if abs(group[0].at - line.at) < 0.55 * CAP)
        group = next(
            (g for g in near if any(overlap(o.start, o.end, line.start, line.end) > -3 * CAP for o in g)), None
        )
        if group:
            group.append(line)
        elif not any(_is_echo(line, other, middles) for g in leaders if abs(g[0].at - line.at) < ECHO for other in g):
            leaders.append([line])
    return [rule for group in leaders for rule in _joined(group)]


def _is_echo(line: Stroke, other: Stroke, middles: np.ndarray) -> bool:
    """A JPEG repeats a rule faintly beside it, where there is no room for text or none stands."""
    low, high = sorted((line.at, other.at))
    if overlap(line.start, line.end, other.start, other.end) < 0.5 * line.length:
        return False
    x, y = middles.T
    has_text = ((line.start < x) & (x < line.end) & (low < y) & (y < high)).any()
    return high - low < 0.9 * CAP or not has_text and not line.thickness and bool(other.thickness)


def _joined(group: Sequence[Stroke]) -> list[Rule]:
    soft = sum(line.length for line in group if not line.soft) < 0.15 * group[0].length
    rules: list[Rule] = []
    for line in sorted(group, key=lambda line: line.start):
        if rules and line.start < rules[-1].end + 0.6 * CAP:
            rules[-1] = rules[-1]._replace(end=max(rules[-1].end, line.end))
        else:
            rules.append(Rule(group[0].at, line.start, line.end, soft))
    return rules


def _trimmed(rules: Sequence[Rule], across: Sequence[Rule]) -> list[Rule]:
    """An end that lies near a rule across, or that only pokes into the next cell, stops at that rule."""
    found = []
    for rule in rules:
        ats = sorted(other.at for other in across if other.start - TOUCH < rule.at < other.end + TOUCH)
        start, end = -_stop(-rule.start, [-at for at in reversed(ats)]), _stop(rule.end, ats)
        found += [rule._replace(start=start, end=end)] if end - start > CAP else []
    return found


def _stop(end: float, ats: Sequence[float]) -> float:
    passed = max((at for at in ats if at < end + TOUCH), default=None)
    if passed is None:
        return end
    following = min((at for at in ats if at > passed), default=passed)
    return passed if end - passed < TOUCH or end - passed < min(0.8 * (following - passed), 1.6 * CAP) else end


def paint(lines: Sequence[Stroke], shape: tuple[int, ...]) -> Pixels:
    """Where the bold ones have their ink."""
    mask = np.zeros(shape, np.uint8)
    for line in (line for line in lines if line.thickness):
        reach = line.thickness / 2 + 1.8 + line.drift
        mask[place_of(Box(line.start - 2, line.at - reach, line.end + 2, line.at + reach))] = 1
    return mask
