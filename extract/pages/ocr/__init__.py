"""Reads text that a page has only as a picture: takes a region of the page, and gives its characters and rules.

`../pictures.py` decides what needs it. Start at `placing.py`. All modules but this one need the extra `ocr`.
"""

import os
from collections.abc import Callable, Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path

MODELS_VARIABLE = "DRIVECAT_OCR_MODELS"
INSTALL = 'run `python -m pip install "drivecat[ocr]"`'

Words = Callable[[], Mapping[str, float]]  # gives the words and units to expect, each with its rarity in nats


@cache
def find_models() -> tuple[Path, Path] | None:
    """The models that detect and recognize text: RapidOCR's, or those in the folder that the user names."""
    engine = find_spec("rapidocr")
    if not engine or not engine.origin or not find_spec("onnxruntime") or not find_spec("cv2"):
        return None
    folder = Path(os.environ.get(MODELS_VARIABLE) or Path(engine.origin).parent / "models")
    detector, recognizer = (max(folder.glob(f"*{job}*.onnx"), default=None) for job in ("det", "rec"))
    return (detector, recognizer) if detector and recognizer else None


def engine_name() -> str | None:
    """Changes when the same picture may be read differently. None without OCR."""
    models = find_models()
    return " ".join(f"{model.name} {model.stat().st_size}" for model in models) if models else None
