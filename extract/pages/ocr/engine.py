"""The two models of the OCR engine: one finds lines of text in a picture, and the other reads a line."""

import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np
import onnxruntime

from drivecat.extract.geometry import Box
from drivecat.extract.pages.ocr.pixels import Pixels

HEIGHT = 48  # pixels, of the recognizer's input
STRIDE = 8  # pixels of input for each step of its output
WIDEST = 3200
BAND_PIXELS = 1_000_000  # that the detector takes at a time, which bounds its memory
OVERLAP = 32
PLAIN_LETTERS = "abcdefghijklmnopqrstuvwxyz()/°012δ"
BRACKETS = str.maketrans("[{]}", "(())")
BLANK = 60  # grey levels between the darkest and the lightest pixel


class Letter(NamedTuple):
    """`x` is where the model saw it, in the picture's pixels, and `confidence` runs from 0 to 1."""

    text: str
    x: float
    confidence: float


class Line(NamedTuple):
    """`odds` has a row for each step along a picture of `width` pixels: for nothing, and then for `PLAIN_LETTERS`."""

    letters: list[Letter]
    odds: np.ndarray
    width: int

    @property
    def text(self) -> str:
        return "".join(letter.text for letter in self.letters)

    @property
    def confidence(self) -> float:
        """That of its least certain letter."""
        return min((letter.confidence for letter in self.letters if letter.text != " "), default=0)

    def odds_between(self, left: float, right: float) -> np.ndarray:
        step = self.width / len(self.odds)
        return self.odds[round(left / step) : round(right / step)]


class Engine:
    def __init__(self, detector: Path, recognizer: Path) -> None:
        cv2.setNumThreads(0)
        self._detector, self._recognizer = _load(detector), _load(recognizer)
        self._alphabet = ["", *self._recognizer.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
        places: dict[str, list[int]] = {}
        for place, char in enumerate(self._alphabet):
            places.setdefault(unicodedata.normalize("NFKD", char.translate(BRACKETS)).strip()[:1].lower(), []).append(
                place
            )
        self._plain = [places.get(char, []) for char in ("", *PLAIN_LETTERS)]

    def detect(self, picture: Pixels) -> list[Box]:
        """The boxes of the lines of text. It often misses a lone digit or dash."""
        high, wide = picture.shape
        padded = np.pad(picture, ((0, -high % 32), (0, -wide % 32)), mode="edge")
        is_text = np.zeros(padded.shape, np.uint8)
        rows = max(BAND_PIXELS // padded.shape[1] // 32, 2) * 32
        for top in range(0, high, rows):
            start = max(top - OVERLAP, 0)
            band = padded[start : top + rows + OVERLAP]
            if np.ptp(band) > BLANK:
                is_text[top : top + rows] = _run(self._detector, band)[0][top - start :][:rows] > 0.3
        cores = cv2.connectedComponentsWithStats(is_text)[2][1:].tolist()
        return [Box(x, y, x + w, y + h).grown(0.8 * w * h / (w + h)) for x, y, w, h, area in cores if area >= 6]

    def read(self, picture: Pixels, stretch: float = 1) -> Line:
        """The picture is not padded to a standard width, which makes a short figure five times as quick."""
        high, wide = picture.shape
        width = min(max(round(wide * stretch * HEIGHT / high / STRIDE), 2) * STRIDE, WIDEST)
        way = cv2.INTER_AREA if high > HEIGHT else cv2.INTER_CUBIC
        steps, odds = self._odds(np.asarray(cv2.resize(picture, (width, HEIGHT), interpolation=way), np.uint8))
        letters: list[Letter] = []
        before = 0
        for step, (best, confidence) in enumerate(steps):
            if best and best != before:
                letters.append(Letter(self._alphabet[best], (step + 0.5) * wide / len(steps), confidence))
            elif best:
                text, x, earlier = letters[-1]
                letters[-1] = Letter(text, x + wide / len(steps) / 2, max(earlier, confidence))
            before = best
        return Line(letters, odds, wide)

    def _odds(self, picture: Pixels) -> tuple[list[tuple[int, float]], np.ndarray]:
        """For each step along the picture: the likeliest place in the alphabet with its probability, and `odds`."""
        odds = _run(self._recognizer, picture)
        plain = np.stack([odds[:, places].sum(axis=1) for places in self._plain], axis=1)
        return list(zip(odds.argmax(axis=1).tolist(), odds.max(axis=1).tolist(), strict=True)), plain


def _load(model: Path) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1  # the build has a process for each core
    options.enable_mem_pattern = False  # it would keep a plan for each size of picture
    options.log_severity_level = 3
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


def _run(session: onnxruntime.InferenceSession, picture: Pixels) -> np.ndarray:
    colours = np.repeat(picture[None, None].astype(np.float32) / 127.5 - 1, 3, axis=1)
    return np.asarray(session.run(None, {session.get_inputs()[0].name: colours})[0][0])


@cache
def load_engine(detector: Path, recognizer: Path) -> Engine:
    return Engine(detector, recognizer)
